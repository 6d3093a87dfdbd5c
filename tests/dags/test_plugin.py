import pytest
from fastapi import FastAPI
from fastapi.testclient import TestClient

from sheaf.airflow import plugin


@pytest.mark.parametrize("root", ["", "/etl"])
def test_the_console_is_found_without_the_last_slash(root):
    airflow = FastAPI(root_path=root)
    airflow.get("/{path:path}")(lambda path: path)
    for each in plugin.middlewares():
        airflow.add_middleware(each["middleware"])
    with TestClient(airflow) as client:
        reached = [client.get(f"{root}/{path}").json() for path in ("sheaf", "sheaf/", "plugin/sheaf")]
    assert reached == ["sheaf/", "sheaf/", "plugin/sheaf"]
