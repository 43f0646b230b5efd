"""What a publish must not lose or overwrite."""

import os
import shutil
import sqlite3
import stat
import subprocess
import sys

import pytest
from support import ACME

import motioncat
from motioncat.pipelines.publish.lock import build_lock

pytestmark = pytest.mark.usefixtures("quick_builds")
# Commits a change and dies, which leaves it in the log alone.
CRASHED_WRITER = """
import duckdb, os, sys
connection = duckdb.connect(sys.argv[1])
connection.execute("UPDATE guide_blocks SET c0_n = 1 WHERE model = 'TRH25VN'")
os._exit(0)
"""
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX permissions")


def beside(db, suffix):
    return db.with_name(f"{db.name}.{suffix}")


def test_a_stale_log_is_never_replayed_onto_a_new_file(small_db):
    subprocess.run([sys.executable, "-c", CRASHED_WRITER, small_db], check=True)
    assert beside(small_db, "wal").exists()
    summary = motioncat.build(small_db, sources=[ACME])
    assert "changed" not in summary.changes
    with motioncat.Catalog(small_db) as catalog:
        assert catalog.sql("FROM guide_blocks WHERE c0_n = 1") == []
    assert len(list(small_db.parent.glob("*.wal.stale-*"))) == 1


def test_a_deleted_database_comes_back_with_its_sources_and_history(small_db):
    motioncat.build(small_db, sources=[ACME])
    small_db.unlink()
    with motioncat.Catalog(small_db) as catalog:
        assert catalog.show("AX25").vendor == "Acme"
        assert len(catalog.diff(2).added) == 3


def test_a_word_in_the_path_does_not_make_a_damaged_file_look_busy(small_db, tmp_path):
    folder = shutil.copytree(small_db.parent, tmp_path / "locks already" / "blocks")
    (folder / small_db.name).write_bytes(b"rubbish" * 1000)
    assert motioncat.build(folder / small_db.name).published


@pytest.mark.parametrize("name", ["shop.db", "shop.duckdb", "notes.txt"])
def test_another_program_s_file_is_refused_and_left_alone(cli, tmp_path, name):
    path = tmp_path / name
    if name.endswith(".txt"):
        path.write_text("Order more grease.\n")
    else:
        sqlite3.connect(path).execute("CREATE TABLE orders (id)").connection.close()
    before = path.read_bytes()
    outcome = cli("build", "--db", path)
    assert (outcome.code, "another program's file" in outcome.err) == (1, True)
    assert (list(tmp_path.iterdir()), path.read_bytes()) == ([path], before)


@posix
def test_permissions_and_links_outlive_a_swap(small_db, cli, tmp_path):
    small_db.chmod(0o640)
    (link := tmp_path / "link.duckdb").symlink_to(small_db)
    motioncat.build(link, full=True)
    assert link.is_symlink()
    modes = [stat.S_IMODE(path.stat().st_mode) for path in (small_db, beside(small_db, "backup"))]
    assert modes == [0o640, 0o640]

    (target := tmp_path / "real.csv").touch(0o600)
    (out := tmp_path / "out.csv").symlink_to(target)
    assert cli("export", out, "--relation", "parts").code == 0
    assert out.is_symlink() and "TRH25VN" in target.read_text()
    assert stat.S_IMODE(target.stat().st_mode) == 0o600


@posix
def test_another_user_can_take_the_lock(tmp_path, monkeypatch):
    import fcntl

    db = tmp_path / "c.duckdb"
    with build_lock(db, print):
        assert stat.S_IMODE(beside(db, "lock").stat().st_mode) == 0o666
    beside(db, "lock").touch()
    monkeypatch.setattr(os, "access", lambda *_: False)  # as for a file of an earlier release
    with (
        build_lock(db, print),
        build_lock(db, print),
        beside(db, "lock").open() as rival,
        pytest.raises(BlockingIOError),
    ):
        fcntl.flock(rival, fcntl.LOCK_EX | fcntl.LOCK_NB)


def test_a_swap_that_fails_keeps_the_backup(small_db, monkeypatch):
    def held_open(old, new, replace=os.replace):
        if str(new) == str(small_db):
            raise PermissionError(13, "Access is denied", str(new))
        replace(old, new)

    before = beside(small_db, "backup").read_bytes()
    monkeypatch.setattr(os, "replace", held_open)
    with pytest.raises(motioncat.BuildError, match="Access is denied"):
        motioncat.build(small_db, sources=[ACME])
    assert beside(small_db, "backup").read_bytes() == before
