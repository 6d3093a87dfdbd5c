"""A catalogue to give out, and `sheaf serve` on a thread."""

import threading
from contextlib import contextmanager

from sheaf.model.decision import Signature
from sheaf.pipeline import outlet, review
from sheaf.pipeline.consolidate import consolidate
from sheaf.pipeline.harvest import harvest
from sheaf.publish.server import app
from sheaf.publish.server.oai import Identity
from support import OTHER_TITLE, table

OPS = Signature("ops")
CHINESE = {"id": "c", "title": "稻田土壤有机碳的长期变化", "authors": "王小明; 欧阳芳", "container": "土壤科学学报"}
THESIS = {"id": "t", "type": "thesis", "title": "Tides <and> sediment & salt", "authors": "Okafor, D", "container": ""}
PEAT = {"id": "p", "title": "Ten years of peat growth in a fen", "authors": "Lind, Ida"}
MOSS = {"id": "m", "title": "Mosses of the northern uplands", "authors": "Berg, Nils"}


def fill(site):
    """Works 1 to 4 are live, 5 was merged into 2, and 6 is withdrawn."""
    tables = [("a", [{}, {"id": "2", "title": OTHER_TITLE}]), ("知网", [CHINESE]), ("A", [THESIS]), ("a", [PEAT, MOSS])]
    for source, content in [*((source, table(*rows)) for source, rows in tables), ("a", deletion("m"))]:
        site.drop(source, content)
        harvest(site.project, source)
        consolidate(site.project)
    review.merge(site.project, ["a:2", "a:p"], OPS)
    return site


def deletion(source_id):
    return f'{{"source_id": "{source_id}", "id": "{source_id}", "type": "other", "title": "", "status": "deleted"}}\n'


@contextmanager
def served(site, url=None):
    with outlet.opened(site.project) as catalogue, app.listen("127.0.0.1", 0) as socket:
        server = app.server(app.application(catalogue, Identity("Fenwold", "ops@example.org", "example.org"), url))
        (thread := threading.Thread(target=server.run, args=([socket],))).start()
        try:
            yield f"http://127.0.0.1:{socket.getsockname()[1]}"
        finally:
            server.should_exit = True
            thread.join()
