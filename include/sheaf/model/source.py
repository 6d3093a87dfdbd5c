"""A source's settings, as written in its YAML file."""

import re
from typing import Annotated, Any, Literal, Self

from croniter import croniter
from pydantic import AfterValidator, BeforeValidator, Field, ValidationError, model_validator

from sheaf.model.checks import Check
from sheaf.model.errors import SettingsError
from sheaf.model.mapping import Mapping, TextLayout
from sheaf.model.ranking import Declared
from sheaf.model.record import Record
from sheaf.model.settings import Day, Encoding, Patience, Seconds, Settings, Several, Share, explained, several

DEFAULT_TRUST = 0.8
PRESETS = {
    "@hourly": "0 * * * *",
    "@daily": "0 0 * * *",
    "@weekly": "0 0 * * 0",
    "@monthly": "0 0 1 * *",
    "@yearly": "0 0 1 1 *",
}


def _cron(schedule: str) -> str:
    # Checked here because Airflow takes down every DAG of a file for one bad schedule.
    cron = PRESETS.get(schedule, schedule)
    if len(cron.split()) != 5 or not croniter.is_valid(cron, strict=True):
        raise ValueError(f'should be a cron line such as "0 2 * * *", null, or one of {", ".join(PRESETS)}')
    return cron


Cron = Annotated[str, AfterValidator(_cron)]
Identity = Literal["provider", "content", "doi", "link", "title"]


class Treatment(Settings):
    """The settings that decide what becomes of a source's deliveries. The warehouse keeps a copy of these alone."""

    format: str | None = None
    encoding: Encoding | None = None
    identity: Identity = "provider"
    members: Several = ()
    deletions: Several = ()
    mapping: Mapping = {}
    text: TextLayout | None = None
    date_order: Literal["dmy", "mdy"] | None = None
    checks: Annotated[tuple[Check, ...], BeforeValidator(several)] = ()
    review: bool = False
    tolerance: Share = 0.5
    trust: float = Field(default=DEFAULT_TRUST, gt=0, le=1)
    preferred_for: Several = ()
    distinct: bool = False

    @model_validator(mode="after")
    def _has_one_way_of_reading(self) -> Self:
        if len(records := self.mapping.get("records", ())) > 1 or (records and len(records[0].path) != 1):
            raise ValueError("should have one path as `records` in `mapping`")
        if sum(map(bool, (self.format, self.text, records))) > 1:
            raise ValueError("should have only one of `format`, `text`, and `records` in `mapping`")
        return self

    def trust_in(self, record: Record) -> float:
        """In a journal for which the source is preferred, it outweighs any one other source."""
        return self.trust + any(mark in self.preferred_for for mark in (record.container, *record.issn))

    def reads_like(self, other: "Treatment") -> bool:
        weights = {"trust", "preferred_for", "distinct"}
        return self.model_dump(exclude=weights) == other.model_dump(exclude=weights)


class Source(Treatment):
    name: str
    protocol: str
    url: str = Field(min_length=1)
    enabled: bool = True
    schedule: Cron | None = "0 2 * * *"
    time_limit: Patience = 72_000  # under the day after which Celery, by default, hands a task out again
    declares: Declared = Declared()

    # Reconciliation
    reconcile: Cron | None = "0 5 * * 0"
    max_drop: Share = 0.1
    refetch: Share = 0.1

    # Connections
    delay: Seconds = 1
    retries: int = Field(default=5, ge=0)
    timeout: Patience = 60
    deadline: Patience = 600
    contact: str | None = None
    hosts: Several = ()
    headers: dict[str, str] = {}
    proxy: str | None = None
    ca_bundle: str | None = None
    user: str | None = None
    password: str | None = Field(default=None, repr=False)
    key_file: str | None = None
    host_key: Several = ()
    known_hosts: str | None = None
    name_encoding: Encoding = "utf-8"

    # Lists: oai and api
    overlap: float = Field(default=86_400, ge=0, le=10 * 365 * 86_400)
    since: Day | None = None
    step: int | None = Field(default=None, ge=1, le=36_500)
    allow_repeats: bool = False
    prefix: str = "oai_dc"
    set: Several = ()
    granularity: Literal["day", "second"] | None = None
    full_list: bool = False
    prefix_with_token: bool = False
    start: str | None = None
    next: str | None = None
    total: str | None = None
    holes: int | None = Field(default=None, ge=1)

    # Pages: crawl and feed
    follow: bool | None = None
    preset: Literal["ojs3", "magtech"] | None = None
    archive_links: str | None = None
    issue_links: str | None = None
    article_links: str | None = None
    toc: dict[str, str] = {}
    online_first: Several = ()
    not_found: str | None = None
    revisit: int = Field(default=2, ge=0)

    # File drops: folder, ftp and sftp
    pattern: Several = ()
    exclude: Several = ()
    subfolders: bool = True
    settle: Seconds = 5
    marker: str | None = None
    order: Literal["series", "name", "time"] = "series"
    snapshot: bool = False

    @property
    def earliest(self) -> str:
        """`since` as a stamp."""
        return f"{self.since}T00:00:00Z" if self.since else ""

    @property
    def treatment(self) -> Treatment:
        return Treatment(**{key: getattr(self, key) for key in Treatment.model_fields})


def parse_source(name: str, settings: object) -> Source:
    if not re.fullmatch(r"\w[\w.-]{0,99}", name) or ".." in name:
        raise SettingsError(f"{name!r} cannot name a source", "Rename the file, using letters, digits, _ and - only.")
    if not isinstance(settings, dict):
        raise SettingsError(
            "it holds no settings",
            "Write at least `protocol: ...` and `url: ...`, each with a plain colon and a space.",
        )
    if "name" in settings:
        raise SettingsError("unknown key 'name'", "A source has the name of its file.")
    # A source that is pulled only by hand is not reconciled on a schedule either, unless it says so.
    implied: dict[str, Any] = {} if settings.get("schedule", True) else {"reconcile": None}
    try:
        return Source.model_validate({"name": name} | implied | settings)
    except ValidationError as error:
        raise explained(error) from None
