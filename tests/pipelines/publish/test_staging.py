"""A change to an added catalog, cut short at each step: the old state or the new one is whole."""

import os
import shutil
from functools import partial
from pathlib import Path

import pytest
from processes import KILLED, exit_code, started
from support import ACME, copy_folder, edit

import motioncat
from motioncat.pipelines.build import change_catalog
from motioncat.pipelines.drafting.typed import typed_catalog_for, typed_row
from motioncat.pipelines.orchestration import in_process
from motioncat.pipelines.orchestration.in_process import run_graph
from motioncat.pipelines.publish.staging import catalogs_folder, pending_of, stage

pytestmark = pytest.mark.usefixtures("quick_builds")
OLD, NEW = {"ZX15"}, {"ZX15", "ZX20"}
# The name that something is about to be given, in the order of a change.
STEPS = (".pending", "catalog.duckdb", "catalog.duckdb.backup", ".earlier", "typed_guide_blocks")


def zed(db):
    return typed_catalog_for(catalogs_folder(db), "Zed", "guide_blocks")


def writer(db, model, height_mm="30"):
    return partial(
        zed(db).put, row=typed_row("guide_blocks", {"model": model, "height_mm": height_mm})
    )


def type_in(db, model):
    change_catalog(db, zed(db).folder, writer(db, model), lambda _: None)


def published(db):
    with motioncat.Catalog(db) as catalog:
        return {part.model for part in catalog.browse("guide_block", vendor="Zed")}


def assert_the_next_build_gives(db, models):
    assert published(db) in (OLD, NEW)
    motioncat.build(db)
    assert published(db) == set(zed(db).rows()) == models
    assert [path.name for path in catalogs_folder(db).iterdir()] == [zed(db).folder.name]


def before_each_step(monkeypatch, action):
    def moving(path, target):
        if step := next((step for step in STEPS if Path(target).name.endswith(step)), None):
            action(step)
        os.replace(path, target)  # noqa: PTH105 - Path's own is patched
        return Path(target)

    for method in ("rename", "replace"):
        monkeypatch.setattr(Path, method, moving)


@pytest.fixture(scope="module")
def typed_in(tmp_path_factory):
    """One place, since a database knows its folders by their paths, and a copy to reset it from."""
    return tmp_path_factory.mktemp("typed") / "data", tmp_path_factory.mktemp("typed") / "copy"


@pytest.fixture
def db(small_db, typed_in):
    place, copy = typed_in
    shutil.rmtree(place, ignore_errors=True)
    shutil.copytree(copy if copy.exists() else small_db.parent, place)
    if not copy.exists():
        type_in(place / small_db.name, "ZX15")
        shutil.copytree(place, copy)
    return place / small_db.name


@pytest.mark.parametrize("step", STEPS)
def test_an_interrupt_loses_nothing(db, monkeypatch, step):
    def interrupt(now):
        if now == step:
            raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(in_process, "run_graph", run_graph)  # Dagster handles the interrupt too
        before_each_step(patch, interrupt)
        type_in(db, "ZX20")
    assert_the_next_build_gives(db, OLD if step == STEPS[0] else NEW)


def test_a_kill_loses_nothing(db, monkeypatch, tmp_path):
    """A kill leaves the files as they are at that moment, so a copy of them stands for it."""
    with monkeypatch.context() as patch:
        before_each_step(patch, lambda step: shutil.copytree(db.parent, tmp_path / f"at{step}"))
        type_in(db, "ZX20")
    for step in STEPS:
        shutil.rmtree(db.parent)
        shutil.move(tmp_path / f"at{step}", db.parent)
        assert_the_next_build_gives(db, OLD if step == STEPS[0] else NEW)


def test_a_process_that_is_killed_between_the_two_folders(db):
    assert exit_code(started(partial(type_in, db, "ZX20"), killed_before=STEPS[-1])) == KILLED
    assert_the_next_build_gives(db, NEW)


def test_another_catalogs_fault_costs_no_typed_part(db, tmp_path):
    other = copy_folder(ACME, tmp_path)
    motioncat.build(db, sources=[other])
    edit(other / "t001.tsv", "\t34.0\t", "\tthirty\t")
    with pytest.raises(motioncat.BuildError, match="t001"):
        type_in(db, "ZX25")
    assert set(zed(db).rows()) == OLD

    stage(zed(db).folder, writer(db, "ZX20"))
    with pytest.raises(motioncat.BuildError, match="is kept for the next build"):
        motioncat.build(db)
    edit(other / "t001.tsv", "\tthirty\t", "\t34.0\t")
    assert_the_next_build_gives(db, NEW)


def test_a_leftover_that_cannot_be_built_is_set_aside_and_named(db):
    stage(zed(db).folder, writer(db, "ZX20", height_mm="9999"))
    said = []
    motioncat.build(db, progress=said.append)
    assert any("cannot be published, and is kept as" in line for line in said)
    assert published(db) == OLD
    assert not pending_of(zed(db).folder).exists()


def test_a_folder_that_was_never_published_is_named(small_db):
    copy_folder(ACME, catalogs_folder(small_db))
    said = []
    motioncat.build(small_db, progress=said.append)
    assert any("acme is not in the database" in line for line in said)
