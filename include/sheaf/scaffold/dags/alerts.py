"""The Airflow DAG that notices stale sources and sends alerts."""

from sheaf.airflow.alerting import alerts_dag
from sheaf.airflow.dags import project_of

dag = alerts_dag(project_of(__file__))
