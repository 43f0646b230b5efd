import errno
import os
import shutil
import subprocess
import sys
from functools import partial

import duckdb
import pytest
from processes import KILLED, exit_code, started
from support import ACME, copy_folder, edit

import motioncat


def building(db, source):
    return partial(motioncat.build, db, sources=[source])


def vendors(db):
    with motioncat.Catalog(db) as catalog:
        return {row["vendor"] for row in catalog.sql("SELECT vendor FROM parts")}


@pytest.mark.parametrize("ending", ["acme.json", "facts.parquet", ".duckdb"])
@pytest.mark.usefixtures("quick_builds")
def test_a_killed_build_leaves_the_last_catalog_and_the_next_one_finishes(small_db, ending):
    before = small_db.read_bytes()
    assert exit_code(started(building(small_db, ACME), killed_before=ending)) == KILLED
    assert small_db.read_bytes() == before
    motioncat.build(small_db, sources=[ACME])
    assert "Acme" in vendors(small_db)
    assert not list(small_db.parent.glob(".*.tmp*"))


@pytest.mark.skipif(os.name != "posix", reason="needs a limit on file size")
def test_a_write_that_runs_out_of_room_changes_nothing(small_db):
    capped = (
        "import resource, signal; signal.signal(signal.SIGXFSZ, signal.SIG_IGN);"
        "resource.setrlimit(resource.RLIMIT_FSIZE, (1_500_000, 1_500_000));"
        "from motioncat.__main__ import start; start()"
    )
    before = small_db.read_bytes()
    command = [sys.executable, "-c", capped, "build", "--source", ACME, "--db", small_db]
    failed = subprocess.run(command, capture_output=True, text=True)
    assert failed.returncode == 1
    assert "too large" in failed.stderr
    assert "Traceback" not in failed.stderr
    assert small_db.read_bytes() == before


def test_a_disk_that_is_full_at_the_last_moment_changes_nothing(small_db, monkeypatch):
    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    before = small_db.read_bytes()
    monkeypatch.setattr(shutil, "copyfile", full)
    with pytest.raises(motioncat.BuildError, match="No space left"):
        motioncat.build(small_db, sources=[ACME])
    assert small_db.read_bytes() == before


def test_two_builds_at_once_keep_both_sources(small_db, tmp_path):
    other = copy_folder(ACME, tmp_path)
    edit(other / "catalog.yaml", "name: acme\nvendor: Acme", "name: other\nvendor: Other")
    builds = [started(building(small_db, folder)) for folder in (ACME, other)]
    assert [exit_code(build) for build in builds] == [0, 0]
    assert {"Acme", "Other"} <= vendors(small_db)


@pytest.mark.usefixtures("quick_builds")
def test_a_foreign_reader_keeps_its_catalog_through_the_swap(small_db):
    with duckdb.connect(small_db, read_only=True) as reader:
        motioncat.build(small_db, sources=[ACME])
        assert reader.execute("FROM parts WHERE vendor = 'Acme'").fetchall() == []
        assert "Acme" in vendors(small_db)


@pytest.mark.usefixtures("quick_builds")
def test_a_vanished_source_stops_the_build_and_keeps_its_parts(cli, small_db, tmp_path):
    folder = copy_folder(ACME, tmp_path)
    motioncat.build(small_db, sources=[folder])
    shutil.rmtree(folder)
    outcome = cli("build", "--db", small_db)
    assert outcome.code == 1
    assert "sources remove acme" in " ".join(outcome.err.split())
    assert "Acme" in vendors(small_db)


@pytest.mark.usefixtures("quick_builds")
def test_a_corrupt_database_is_set_aside_and_its_history_restored(cli, small_db):
    motioncat.build(small_db, sources=[ACME])
    small_db.write_bytes(b"rubbish" * 1000)
    outcome = cli("show", "AX25", "--db", small_db)
    assert outcome.code != 0
    assert "motioncat build" in " ".join(outcome.err.split())
    motioncat.build(small_db)
    assert len(cli("diff", "--db", small_db, "--format", "json").json["added"]) == 3
    assert [p.read_bytes()[:7] for p in small_db.parent.glob("*.damaged-*")] == [b"rubbish"]


@pytest.mark.parametrize("command", [("build", "--full"), ("show", "TRH25VN")])
def test_a_newer_database_is_left_alone(cli, small_db, command):
    with duckdb.connect(small_db) as connection:
        connection.execute("UPDATE meta SET value = '99' WHERE key = 'format_version'")
    before = small_db.read_bytes()
    outcome = cli(*command, "--db", small_db)
    assert outcome.code != 0
    assert "newer" in outcome.err
    assert small_db.read_bytes() == before


@pytest.mark.usefixtures("quick_builds")
def test_dropping_many_parts_needs_force(small_db, tmp_path):
    folder = copy_folder(ACME, tmp_path)
    motioncat.build(small_db, sources=[folder])
    edit(folder / "catalog.yaml", "vendor: Acme", "vendor: Other")
    with pytest.raises(motioncat.BuildError, match="--force"):
        motioncat.build(small_db)
    assert "Acme" in vendors(small_db)
    motioncat.build(small_db, force=True)
    assert "Acme" not in vendors(small_db)


def test_a_build_killed_before_its_backup_has_published_whole(small_db):
    assert exit_code(started(building(small_db, ACME), killed_before=".backup")) == KILLED
    assert "Acme" in vendors(small_db)
    assert not motioncat.build(small_db).published
