"""Puts Sheaf's console into Airflow's UI."""

from airflow.plugins_manager import AirflowPlugin

from sheaf.airflow import plugin


class SheafConsole(AirflowPlugin):
    name = "sheaf"
    fastapi_apps = plugin.apps(__file__)
    fastapi_root_middlewares = plugin.middlewares()
    external_views = plugin.views()
