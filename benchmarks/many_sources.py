"""How long Airflow takes over the DAG files of a project with many sources.

python benchmarks/many_sources.py [SOURCES]
"""

import os
import sys
import tempfile
import time
from pathlib import Path

from measuring import measure, target
from sheaf.demo.oai_server import Repository, dublin_core, serving
from sites import new_project


def parse(project: Path) -> None:
    """Airflow itself is imported first, as it is in the DAG processor."""
    os.environ |= {"AIRFLOW_HOME": str(project / "var" / "airflow"), "SHEAF_PROJECT": str(project)}
    os.environ["AIRFLOW__LOGGING__LOGGING_LEVEL"] = "WARNING"
    from airflow.dag_processing.dagbag import DagBag

    began = time.monotonic()
    bag = DagBag(project / "dags")
    seconds = time.monotonic() - began
    target(f"{len(bag.dags)} DAGs parse in {seconds:.1f} s", is_met=seconds < 5 and not bag.import_errors)


def main(number: int) -> None:
    with tempfile.TemporaryDirectory() as folder, serving(Repository()) as repository:
        repository.put("1", dublin_core(title="Biochar in flooded paddy soil"), "2020-01-01T00:00:00Z")
        source = {"protocol": "oai", "url": repository.url, "delay": 0}
        project = new_project(Path(folder), **{f"repository{n}": source for n in range(number)})
        measure(f"the first night of {number} OAI-PMH sources", project, "run")
        measure("a night with no changes", project, "run")
        target("under 3 s", is_met=measure("the same, one source", project, "run", "repository0").seconds < 3)
        parse(project)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 300)
