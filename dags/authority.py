"""The Airflow DAG that keeps persons and venues up to the works."""

from sheaf.airflow.authority import authority_dag
from sheaf.airflow.dags import project_of

dag = authority_dag(project_of(__file__), schedule="0 5 * * *")
