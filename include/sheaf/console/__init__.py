"""The operators' web pages. They know nothing of Airflow but what `host` describes."""
