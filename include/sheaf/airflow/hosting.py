"""What Airflow does for the console: says who is asking and what they may do, and starts DAG runs."""

from collections.abc import Mapping
from functools import partial

from airflow.api.common.trigger_dag import trigger_dag
from airflow.api_fastapi.app import get_auth_manager
from airflow.api_fastapi.auth.managers.base_auth_manager import ResourceMethod
from airflow.api_fastapi.auth.managers.models.base_user import BaseUser
from airflow.api_fastapi.auth.managers.models.resource_details import DagAccessEntity, DagDetails
from airflow.api_fastapi.core_api.security import GetUserDep
from airflow.configuration import conf
from airflow.exceptions import DagNotFound
from airflow.models.dag import DagModel
from airflow.utils.types import DagRunTriggeredByType

from sheaf.console.host import Host, Visitor
from sheaf.model.errors import SheafError

# The catalogue is this DAG's product, so the rights to the one are the rights to the other.
_GOVERNING_DAG = "consolidate"


def host() -> Host:
    return Host(_visitor, conf.get_mandatory_value("api", "secret_key"))


def _visitor(user: GetUserDep) -> Visitor:
    may_read, may_write = _may(user, "GET", _GOVERNING_DAG), _may(user, "PUT", _GOVERNING_DAG)
    return Visitor(user.get_name(), may_read, may_write, partial(_trigger, user))


def _may(user: BaseUser, method: ResourceMethod, dag_id: str, entity: DagAccessEntity | None = None) -> bool:
    details = DagDetails(id=dag_id, team_name=DagModel.get_team_name(dag_id))
    return get_auth_manager().is_authorized_dag(method=method, access_entity=entity, details=details, user=user)


def _trigger(user: BaseUser, dag_id: str, params: Mapping[str, object]) -> None:
    if not _may(user, "POST", dag_id, DagAccessEntity.RUN):
        raise SheafError(f"your role may not trigger {dag_id}", "Ask an administrator of Airflow.")
    if (dag := DagModel.get_dagmodel(dag_id)) and dag.is_paused:
        raise SheafError(f"the DAG {dag_id} is paused", "Switch it on in Airflow.")
    try:
        trigger_dag(
            dag_id,
            triggered_by=DagRunTriggeredByType.UI,
            triggering_user_name=user.get_name(),
            conf=dict(params),
            replace_microseconds=False,
        )
    except DagNotFound:
        raise SheafError(f"Airflow has no DAG {dag_id}", "A new source takes a few minutes to appear.") from None
