# One image for all of Airflow's components; see docs/production.md.
FROM python:3.11-slim-bookworm AS build
COPY . /source
# requirements.txt also pins the tools for development, so it only constrains.
RUN python -m venv /opt/sheaf \
    && /opt/sheaf/bin/pip install --no-cache-dir --constraint /source/requirements.txt "/source[production]"

FROM python:3.11-slim-bookworm
COPY --from=build /opt/sheaf /opt/sheaf
ENV PATH=/opt/sheaf/bin:$PATH
ENV SHEAF_PROJECT=/project
ENV AIRFLOW_HOME=/airflow
ENV AIRFLOW__CORE__DAGS_FOLDER=/project/dags
ENV AIRFLOW__CORE__PLUGINS_FOLDER=/project/plugins
# The DAG files and the plugin come with the image, so an upgrade renews them. A new volume takes its folder's owner.
RUN useradd --uid 50000 --create-home --user-group sheaf \
    && sheaf init /project \
    && install -d -o sheaf -g sheaf /project/var /airflow /airflow/logs
USER 50000:50000
WORKDIR /project
CMD ["sheaf", "--help"]
