import shutil

import pytest
from hypothesis import settings
from support import run_cli

import motioncat
from motioncat.calc.fit import RULES

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def db(tmp_path_factory):
    """A database of the bundled catalogs, built once. Tests must not change it."""
    path = tmp_path_factory.mktemp("bundled") / "catalog.duckdb"
    motioncat.build(path)
    return path


@pytest.fixture(scope="session")
def catalog(db):
    with motioncat.Catalog(db) as opened:
        yield opened


@pytest.fixture
def cli(db, capsys, monkeypatch):
    """Runs the command line in this process, at 80 columns."""
    monkeypatch.setenv("MOTIONCAT_DB", str(db))
    monkeypatch.setenv("COLUMNS", "80")
    return lambda *arguments: run_cli(arguments, capsys, monkeypatch)


@pytest.fixture
def own_db(db, tmp_path):
    """A copy of the bundled database, with its work folder, that a test may change."""
    shutil.copytree(db.parent, tmp_path / "data")
    return tmp_path / "data" / db.name


class PartsByKind(dict):
    def __repr__(self):
        return "<all parts>"  # or a failing property would print every one


@pytest.fixture(scope="session")
def parts(catalog):
    """Every part that is cross-referenced, by kind."""
    store = catalog._current().parts
    return PartsByKind({kind: store.select(kind) for kind in RULES})
