# Sheaf on Airflow's Celery executor. Run `make secrets` first; see docs/production.md.

x-service: &service
  restart: unless-stopped
  security_opt: ["no-new-privileges:true"]
  logging:
    driver: local  # which rotates

x-sheaf: &sheaf
  <<: *service
  image: sheaf-etl:local
  pull_policy: never  # `init` builds it
  init: true
  cap_drop: [ALL]
  env_file: sheaf.env
  environment: &environment
    SHEAF_DATABASE_URL: postgresql://sheaf:${SHEAF_DB_PASSWORD:?run make secrets}@postgres:5432/sheaf
    SHEAF_PARTITIONS: ${SHEAF_PARTITIONS:-4}
    AIRFLOW__CORE__EXECUTOR: CeleryExecutor
    AIRFLOW__CORE__AUTH_MANAGER: airflow.providers.fab.auth_manager.fab_auth_manager.FabAuthManager
    AIRFLOW__CORE__EXECUTION_API_SERVER_URL: http://api-server:8080/execution/
    AIRFLOW__CORE__FERNET_KEY: ${FERNET_KEY:?run make secrets}
    AIRFLOW__CORE__LOAD_EXAMPLES: "False"
    AIRFLOW__DATABASE__SQL_ALCHEMY_CONN: &airflow-database postgresql+psycopg://airflow:${AIRFLOW_DB_PASSWORD:?run make secrets}@postgres:5432/airflow
    AIRFLOW__DATABASE__SQL_ALCHEMY_CONN_ASYNC: *airflow-database  # else it asks for a second driver
    AIRFLOW__API__BASE_URL: ${AIRFLOW_URL:-http://localhost:8080}
    AIRFLOW__API__SECRET_KEY: ${API_SECRET_KEY:?run make secrets}
    AIRFLOW__API_AUTH__JWT_SECRET: ${JWT_SECRET:?run make secrets}
    AIRFLOW__CELERY__BROKER_URL: redis://:${REDIS_PASSWORD:?run make secrets}@redis:6379/0
    AIRFLOW__CELERY__WORKER_CONCURRENCY: ${WORKER_CONCURRENCY:-2}
    # Longer than any `time_limit`, or Redis would hand a running pull to a second worker.
    AIRFLOW__CELERY_BROKER_TRANSPORT_OPTIONS__VISIBILITY_TIMEOUT: "950400"
    AIRFLOW__DAG_PROCESSOR__REFRESH_INTERVAL: "30"
    AIRFLOW__WORKERS__EXECUTION_API_TIMEOUT: "30"  # on a busy host, the API server's first answer takes over the default 5 s
    # How soon the task of a dead worker is given up, and so tried again.
    AIRFLOW__SCHEDULER__TASK_INSTANCE_HEARTBEAT_TIMEOUT: "60"
  volumes:
    - ${PROJECT:-.}/include:/project/include:ro
    - ${PROJECT:-.}/drops:/project/drops:ro
    - downloads:/project/var
    - logs:/airflow/logs  # shared, so no component has to serve its logs
  depends_on:
    init: {condition: service_completed_successfully}

x-check: &check
  interval: 30s
  timeout: 30s
  retries: 5
  start_period: 2m

services:
  postgres:
    <<: *service
    image: postgres:16-bookworm
    user: postgres
    # Sheaf's locks last as long as their connections, so a worker that vanishes must be noticed.
    # A first load writes gigabytes of log, and the default would force a checkpoint every minute.
    command: [postgres, -c, max_connections=200, -c, tcp_keepalives_idle=60, -c, tcp_keepalives_interval=10,
              -c, shared_buffers=512MB, -c, max_wal_size=8GB, -c, checkpoint_timeout=15min, -c, random_page_cost=1.1]
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run make secrets}
      AIRFLOW_DB_PASSWORD: ${AIRFLOW_DB_PASSWORD:?run make secrets}
      SHEAF_DB_PASSWORD: ${SHEAF_DB_PASSWORD:?run make secrets}
    ports: ["127.0.0.1:${POSTGRES_PORT:-5432}:5432"]
    shm_size: 256mb
    volumes:
      - postgres:/var/lib/postgresql/data
      - ./deploy/databases.sql:/docker-entrypoint-initdb.d/databases.sql:ro
    healthcheck:
      <<: *check
      interval: 5s
      # Over TCP, on which the server that first runs databases.sql does not listen.
      test: [CMD, pg_isready, --host, "localhost", --port, "5432"]

  redis:
    <<: *service
    image: redis:7.2-bookworm
    user: redis
    command: [redis-server, --appendonly, "yes", --requirepass, "${REDIS_PASSWORD:?run make secrets}"]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?run make secrets}
    volumes: ["redis:/data"]
    healthcheck:
      <<: *check
      interval: 5s
      test: [CMD-SHELL, "redis-cli -p 6379 ping | grep -q PONG"]

  # Runs at every start, and changes nothing that is already in place.
  init:
    <<: *sheaf
    build: .
    pull_policy: build
    restart: "no"
    environment:
      <<: *environment
      ADMIN_PASSWORD: ${ADMIN_PASSWORD:?run make secrets}
    command:
      - sh
      - -ec
      - |
        airflow db migrate
        airflow users create --username admin --password "$$ADMIN_PASSWORD" --role Admin \
          --firstname Sheaf --lastname Admin --email admin@example.org
        # Without this a viewer's menu lacks the console.
        airflow roles add-perms Viewer --action can_read --resource Plugins
    depends_on:
      postgres: {condition: service_healthy}
      redis: {condition: service_healthy}

  api-server:
    <<: *sheaf
    command: [airflow, api-server]
    ports: ["127.0.0.1:${AIRFLOW_PORT:-8080}:8080"]
    healthcheck:
      <<: *check
      test: [CMD, python, -c, "import urllib.request as r; r.urlopen('http://localhost:8080/api/v2/monitor/health')"]

  scheduler:
    <<: *sheaf
    command: [airflow, scheduler, --skip-serve-logs]
    healthcheck:
      <<: *check
      test: [CMD, airflow, jobs, check, --job-type, SchedulerJob, --local]

  dag-processor:
    <<: *sheaf
    command: [airflow, dag-processor]
    healthcheck:
      <<: *check
      test: [CMD, airflow, jobs, check, --job-type, DagProcessorJob, --local]

  triggerer:
    <<: *sheaf
    command: [airflow, triggerer, --skip-serve-logs]
    healthcheck:
      <<: *check
      test: [CMD, airflow, jobs, check, --job-type, TriggererJob, --local]

  worker:
    <<: *sheaf
    command: [sh, -c, 'exec airflow celery worker --skip-serve-logs --celery-hostname "$$HOSTNAME"']
    deploy:
      replicas: ${WORKERS:-2}
    stop_grace_period: 1m  # a task that takes longer is cut short, and tried again
    healthcheck:
      <<: *check
      test:
        - CMD-SHELL
        - celery --app airflow.providers.celery.executors.celery_executor.app inspect ping --timeout 10 --destination "celery@$$HOSTNAME"
    depends_on:
      api-server: {condition: service_healthy}

volumes:
  postgres:
  redis:
  logs:
  downloads:
