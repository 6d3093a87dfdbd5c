-- Run once, when PostgreSQL's volume is new: a database and its owner for Airflow, and the same for the warehouse.
\getenv airflow_password AIRFLOW_DB_PASSWORD
\getenv sheaf_password SHEAF_DB_PASSWORD

CREATE ROLE airflow LOGIN PASSWORD :'airflow_password';
CREATE ROLE sheaf LOGIN PASSWORD :'sheaf_password';
CREATE DATABASE airflow OWNER airflow ENCODING 'UTF8' TEMPLATE template0;
CREATE DATABASE sheaf OWNER sheaf ENCODING 'UTF8' TEMPLATE template0;
REVOKE CONNECT ON DATABASE airflow, sheaf FROM PUBLIC;
