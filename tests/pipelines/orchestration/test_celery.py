"""The refresh on two Celery workers, with a Redis server of its own on loopback."""

import os
import shutil
import signal
import socket
import subprocess
import sys
import time
from contextlib import ExitStack, suppress
from importlib.util import find_spec

import duckdb
import pytest
from support import ACME, REPO, copy_folder, edit

import motioncat
from motioncat.pipelines.publish.lock import build_lock

DEFINITIONS = "motioncat.pipelines.orchestration.celery_definitions"
PATIENCE_S = 240
STEP_TIMEOUT_S = 300  # the usual 600 s would outlast the patience, even with this much gone by


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def wait_for(condition, what):
    deadline = time.monotonic() + PATIENCE_S
    while not (found := condition()):
        assert time.monotonic() < deadline, f"waited in vain for {what}"
        time.sleep(0.2)
    return found


def kill(process):
    with suppress(ProcessLookupError):
        os.killpg(process.pid, signal.SIGKILL)
    process.wait()


def let_time_pass(port, seconds):
    """Backdates the steps that workers have taken, in the place of waiting for their timeout."""
    import redis

    with redis.Redis("127.0.0.1", port) as broker:
        for step in broker.zrange("unacked_index", 0, -1):
            broker.zincrby("unacked_index", -seconds, step)


def contents(db):
    """Every row of every table, but for the time of each publish."""
    with duckdb.connect(db, read_only=True) as connection:
        tables = connection.execute("SELECT table_name FROM duckdb_tables()").fetchall()
        columns = "COLUMNS(lambda name: name <> 'published_at')"
        return {
            name: connection.execute(f"SELECT {columns} FROM {name} ORDER BY ALL").fetchall()
            for (name,) in tables
        }


@pytest.mark.usefixtures("quick_builds")
def test_the_refresh_outlives_a_killed_worker(small_db, tmp_path):
    if not (shutil.which("redis-server") and find_spec("dagster_celery")):
        assert not os.environ.get("REQUIRE_BROKER"), "no redis-server, or no extra `celery`"
        pytest.skip("needs redis-server and the extra `celery`")
    source = copy_folder(ACME, tmp_path)
    motioncat.build(small_db, sources=[source])
    plain_db = shutil.copytree(small_db.parent, tmp_path / "plain") / small_db.name
    edit(source / "t001.tsv", "\t34.0\t", "\t34.5\t")
    shutil.copy(REPO / "dagster.yaml", tmp_path)
    port = free_port()
    variables = os.environ | {
        "DAGSTER_HOME": str(tmp_path),
        "MOTIONCAT_BROKER": f"redis://127.0.0.1:{port}/0",
        "MOTIONCAT_STEP_TIMEOUT": str(STEP_TIMEOUT_S),
        "PYTHONUNBUFFERED": "1",
    }

    with ExitStack() as started:

        def start(name, *command):
            log = started.enter_context((tmp_path / f"{name}.log").open("wb"))
            process = subprocess.Popen(
                command, env=variables, cwd=tmp_path, stdout=log, stderr=log, start_new_session=True
            )
            started.callback(kill, process)
            return process

        def log_of(name):
            return (tmp_path / f"{name}.log").read_text("utf-8", "replace")

        start("redis", "redis-server", "--bind", "127.0.0.1", "--port", str(port), "--save", "")
        wait_for(lambda: "Ready to accept" in log_of("redis"), "the broker")
        worker = (sys.executable, "-m", "motioncat", "dagster", "--worker")
        workers = {name: start(name, *worker) for name in ("first", "second")}
        wait_for(lambda: all(" ready." in log_of(name) for name in workers), "the workers")

        def publishers():
            return [name for name in workers if 'execution of step "database"' in log_of(name)]

        # The lock holds the last step, so that its worker is sure to die in the middle of it.
        with build_lock(small_db, print):
            launch = ("dagster_dg_cli.cli", "launch", "--job", "refresh", "-m", DEFINITIONS)
            run = start("run", sys.executable, "-m", *launch)
            wait_for(lambda: publishers() or run.poll() is not None, "the last step")
            assert publishers(), log_of("run")[-3000:]
            kill(workers[publishers()[0]])
        let_time_pass(port, STEP_TIMEOUT_S)
        assert run.wait(PATIENCE_S) == 0, log_of("run")[-3000:]
        assert publishers() == ["first", "second"]

    assert motioncat.build(plain_db).published
    assert contents(small_db) == contents(plain_db)
    with motioncat.Catalog(small_db) as catalog:
        assert catalog.show("AX20")["c0_n"] == 34_500


def test_a_worker_needs_a_redis_broker(cli, monkeypatch):
    monkeypatch.setenv("MOTIONCAT_BROKER", "")
    assert "needs --broker" in cli("dagster", "--worker").err
    assert "must name a Redis server" in " ".join(cli("dagster", "--broker", "x").err.split())
