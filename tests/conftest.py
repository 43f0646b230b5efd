import copy
import gc
import os
import shutil

import pytest
from filelock import FileLock
from hypothesis import settings
from support import DATA, run_cli, run_steps

import motioncat
from motioncat.pipelines.plan import Plan, fingerprints, with_bundled
from motioncat.schemas.kinds import SWAPS
from motioncat.schemas.storage import BUNDLE_VARIABLE, checksum, database_path

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
gc.disable()  # until the end of each test

SMALL_BUNDLE = DATA / "small_bundle"
SLOW_FIXTURES = {"own_db", "small_db", "browser"}
SLOW_PATHS = (
    "tests/project/",
    "tests/app/web/",
    "tests/pipelines/publish/",
    "tests/pipelines/files/test_limits",
)


def pytest_collection_modifyitems(items):
    # The longest test goes first. It needs no bundled database, which the others then wait for.
    items.sort(key=lambda item: "test_celery" not in item.nodeid)
    for item in items:
        if SLOW_FIXTURES & set(item.fixturenames) or item.nodeid.startswith(SLOW_PATHS):
            item.add_marker("slow")


def pytest_runtest_logfinish():
    """What outlives a test, as the imports and the catalog do, is never walked again."""
    gc.collect()
    gc.freeze()


def built_once(config, name):
    """A database of the current bundle. Workers and later runs share it while its inputs last."""
    shelf = config.cache.mkdir(name)
    inputs = fingerprints(Plan(shelf, with_bundled([])))
    path = shelf / checksum((), repr(inputs))[:16] / "catalog.duckdb"
    with FileLock(shelf.with_suffix(".lock")):
        if not path.exists():
            shutil.rmtree(shelf)
            motioncat.build(path)
    return path


@pytest.fixture(scope="session")
def db(pytestconfig):
    """A database of the bundled catalogs. Tests must not change it."""
    with pytest.MonkeyPatch.context() as patch:
        patch.delenv(BUNDLE_VARIABLE, raising=False)
        return built_once(pytestconfig, "bundled")


@pytest.fixture(scope="session")
def catalog(db):
    with motioncat.Catalog(db) as opened:
        yield opened


@pytest.fixture
def cli(db, catalog, capsys, monkeypatch):
    """Runs the command line in this process, at 80 columns. The shared database stays open."""

    def open_catalog(path, **options):
        if database_path(path) != db:
            return motioncat.Catalog(path, **options)
        borrowed = copy.copy(catalog)
        borrowed.close = lambda: None
        return borrowed

    monkeypatch.setattr("motioncat.app.terminal.options.Catalog", open_catalog)
    if BUNDLE_VARIABLE not in os.environ:  # or the small bundle would be built into the shared file
        monkeypatch.setenv("MOTIONCAT_DB", str(db))
    monkeypatch.setenv("COLUMNS", "80")
    return lambda *arguments: run_cli(arguments, capsys, monkeypatch)


@pytest.fixture
def own_db(db, tmp_path):
    """A copy of the bundled database, with its work folder, that a test may change."""
    shutil.copytree(db.parent, tmp_path / "data")
    return tmp_path / "data" / db.name


@pytest.fixture(scope="session")
def small_original(pytestconfig):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv(BUNDLE_VARIABLE, str(SMALL_BUNDLE))
        return built_once(pytestconfig, "small")


@pytest.fixture
def small_db(small_original, tmp_path, monkeypatch):
    """As `own_db`, with two tables of one catalog for a bundle, so that builds are quick."""
    monkeypatch.setenv(BUNDLE_VARIABLE, str(SMALL_BUNDLE))
    shutil.copytree(small_original.parent, tmp_path / "data")
    monkeypatch.setenv("MOTIONCAT_DB", str(tmp_path / "data" / small_original.name))
    return tmp_path / "data" / small_original.name


@pytest.fixture
def quick_builds(monkeypatch):
    """For tests of what a build publishes. Dagster's records and SQL comments take half of one."""
    monkeypatch.setattr("motioncat.schemas.ddl._comments", lambda *_: "")
    monkeypatch.setattr("motioncat.pipelines.orchestration.in_process.run_graph", run_steps)


@pytest.fixture
def own(small_db):
    """A client of a server that may change its catalog, and that catalog."""
    from fastapi.testclient import TestClient

    from motioncat.app.web.server import create_app

    with (
        motioncat.Catalog(small_db) as catalog,
        TestClient(create_app(catalog), base_url="http://localhost") as client,
    ):
        yield client, catalog


class PartsByKind(dict):
    def __repr__(self):
        return "<all parts>"  # or a failing property would print every one


@pytest.fixture(scope="session")
def parts(catalog):
    """Every part that is cross-referenced, by kind."""
    store = catalog._current().shelf.parts
    return PartsByKind({kind: store.every(kind) for kind in SWAPS})
