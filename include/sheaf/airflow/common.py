"""What all of Sheaf's DAGs and tasks have in common."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from typing import Any

from airflow.sdk.exceptions import AirflowFailException

from sheaf.model.errors import HeldError, SettingsError

DAG_OPTIONS: dict[str, Any] = {
    "start_date": datetime(1990, 1, 1, tzinfo=UTC),  # a backfill cannot reach back beyond this
    "catchup": False,  # a missed night is covered by the cursor
    "max_active_runs": 1,
    "is_paused_upon_creation": False,  # `enabled` in the source file is the switch
}
# A DAG's `default_args`. A task that works through records sets a longer timeout, such as LONG_TIMEOUT.
TASK_OPTIONS: dict[str, Any] = {
    "retries": 2,
    "retry_delay": timedelta(minutes=1),
    "execution_timeout": timedelta(minutes=30),
}
LONG_TIMEOUT = timedelta(hours=12)  # such a task commits batch by batch, so its next try goes on where it stopped


@contextmanager
def final_if_futile() -> Iterator[None]:
    """What only an operator can mend is not tried again."""
    try:
        yield
    except (SettingsError, HeldError) as error:
        raise AirflowFailException(str(error)) from None
