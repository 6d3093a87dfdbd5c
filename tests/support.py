"""What the tests share."""

import io
import json
import os
import sys
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import NamedTuple

import pytest
import sqlalchemy
import yaml

from sheaf.clean.record import clean
from sheaf.formats.document import Document
from sheaf.formats.treated import read_as
from sheaf.model.entry import Entry
from sheaf.model.source import Treatment
from sheaf.pipeline import catalogue, status
from sheaf.pipeline.consolidate import consolidate
from sheaf.pipeline.harvest import harvest
from sheaf.pipeline.project import Project
from sheaf.pipeline.reconcile import reconcile
from sheaf.pipeline.scaffold import scaffold
from sheaf.warehouse.works import load as load_works

ROOT = Path(__file__).parents[1]
SAMPLES = Path(__file__).parent / "samples"
REAL_DATA = ROOT.parent / "shared" / "data"
SHEAF = [sys.executable, "-m", "sheaf"]

needs_real_data = pytest.mark.skipif(not REAL_DATA.is_dir(), reason="real providers' files are not in ../shared/data")

_clock = count(1_700_000_000, 60)


class Result(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def lines(self):
        return [json.loads(line) for line in self.out.splitlines()]


@dataclass
class Site:
    """A project, and short ways to feed it and look into it."""

    project: Project

    @classmethod
    def create(cls, root, database_url=None):
        scaffold(root)
        for example in root.glob("include/sources/*"):
            example.unlink()
        return cls(Project(root, database_url))

    @property
    def root(self):
        return self.project.root

    @property
    def env(self):
        """For a `sheaf` process that works on this site."""
        return os.environ | {"SHEAF_PROJECT": str(self.root), "SHEAF_DATABASE_URL": self.project.database_url or ""}

    def add_source(self, name, **settings):
        (self.project.sources_folder / f"{name}.yaml").write_text(yaml.safe_dump(settings))

    def add_oai(self, name, repository, **settings):
        self.add_web(name, "oai", settings.pop("url", repository.url), **settings)

    def add_web(self, name, protocol, url, **settings):
        self.add_source(name, **{"protocol": protocol, "url": url, "delay": 0, "retries": 0} | settings)

    def add_folder(self, name, **settings):
        (self.root / "drops" / name).mkdir(parents=True, exist_ok=True)
        self.add_source(name, **{"protocol": "folder", "url": f"drops/{name}", "settle": 0} | settings)

    def drop(self, source, content, name=None, modified=None):
        """Puts a file in a source's folder, dated later than the one before."""
        if source not in self.project.source_names:
            self.add_folder(source)
        modified = modified or next(_clock)
        path = self.root / "drops" / source / (name or f"{modified}.csv")
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        os.utime(path, (modified, modified))
        return path

    def run(self):
        for name in self.project.source_names:
            harvest(self.project, name)
        return consolidate(self.project)

    def reconcile(self, name, **options):
        """The findings, once they have been consolidated."""
        findings = reconcile(self.project, name, **options).findings
        consolidate(self.project)
        return findings

    def titles(self):
        """Of the live records, by their source's IDs."""
        listings = catalogue.all_records(self.project)
        return {each.key.source_id: each.state.record.title for each in listings if each.state.record}

    def cursor(self):
        return self.sql("SELECT cursor FROM sources")[0][0]

    def records(self):
        return {str(listing.key): listing for listing in catalogue.all_records(self.project)}

    def statuses(self):
        return {key: listing.state.status for key, listing in self.records().items()}

    def works(self):
        """As the tables have them just now. Exports give them as they were last fused."""
        ids = [id_ for (id_,) in self.sql("SELECT id FROM works ORDER BY id")]
        with self.project.warehouse() as warehouse, warehouse.reading() as db:
            return {work.id: work for work in load_works(db, ids)}

    def clusters(self):
        return {work.id: " ".join(map(str, work.members)) for work in self.works().values()}

    def contents(self):
        """Everything in the catalogue but the work IDs."""
        return {work.members: (work.record, work.provenance) for work in self.works().values()}

    def pulls(self, source):
        return status.history(self.project, source)

    def health(self, source):
        return next(row for row in status.status(self.project).sources if row.source == source)

    def sql(self, query):
        with self.project.warehouse() as warehouse, warehouse.writing() as db:
            result = db.execute(sqlalchemy.text(query))
            return [tuple(row) for row in result] if result.returns_rows else None


TITLE = "Effects of biochar on organic carbon in flooded paddy fields"
OTHER_TITLE = "Reading habits of night-shift workers in three public libraries"


def table(*rows):
    """A CSV file of articles. Each row is a dict of what differs from one and the same article."""
    base = {"id": "1", "type": "article", "title": TITLE, "authors": "Müller, Anna; Rossi, Elena", "year": "2020"}
    base |= {"container": "Journal of Soil Science", "volume": "", "issue": "", "pages": "", "doi": "", "abstract": ""}
    lines = [base.keys(), *((base | row).values() for row in rows)]
    return "".join(",".join(f'"{cell}"' for cell in line) + "\n" for line in lines)


def entries(content, format_name=None, encoding=None, **settings):
    data = content if isinstance(content, bytes) else content.encode()
    return list(read_as(Document(io.BytesIO(data), encoding), Treatment(format=format_name, **settings)))


def records(content, **options):
    return [clean(entry) for entry in entries(content, **options) if not entry.deleted and not entry.error]


def sample(name):
    return (SAMPLES / name).read_text(encoding="utf-8")


def example(name):
    """The settings of a source that ships with Sheaf, switched on."""
    return yaml.safe_load((ROOT / "include" / "sources" / f"{name}.yaml").read_text("utf-8")) | {"enabled": True}


def record(**fields):
    """A record cleaned from values as a table would give them."""
    listed = {field: value if isinstance(value, list) else [value] for field, value in fields.items() if value}
    return clean(Entry(1, "", lists_names=True, fields=listed))


def counts(pull):
    return {
        name: n for name in ("received", "stored", "unchanged", "quarantined", "deleted") if (n := getattr(pull, name))
    }
