import os
import shutil
import subprocess
import sys

import dagster as dg
import duckdb
import pytest
import yaml
from processes import LATE_IMPORTS
from support import ACME, REPO, copy_folder, edit, run_steps

import motioncat
from motioncat.pipelines.orchestration import in_process
from motioncat.pipelines.orchestration.automation import JOB_NAME, definitions_for
from motioncat.pipelines.orchestration.runs import step_of_run
from motioncat.pipelines.plan import Plan

DEFINITIONS = "motioncat.pipelines.definitions"


@pytest.fixture
def source(small_db, tmp_path, monkeypatch):
    folder = copy_folder(ACME, tmp_path)
    with monkeypatch.context() as patch:
        patch.setattr(in_process, "run_graph", run_steps)
        motioncat.build(small_db, sources=[folder])
    return folder


@pytest.mark.usefixtures("quick_builds")
def test_history_records_parts_values_and_pairs(cli, small_db, source):
    first = cli("diff", "--db", small_db, "--format", "json").json
    assert [row["model"] for row in first["added"]] == ["AX15", "AX20", "AX25"]
    assert ("AX25", "TRH25VN") in {(p["model"], p["candidate"]) for p in first["pairs_gained"]}

    edit(source / "t001.tsv", "AX25\t40", "AX25\t41")
    motioncat.build(small_db)
    motioncat.build(small_db, full=True)
    second = cli("diff", "--db", small_db, "--format", "json").json
    assert second["publish"] == first["publish"] + 1
    assert [(c["model"], c["field"], c["old"], c["new"]) for c in second["changed"]] == [
        ("AX25", "height_mm", "40", "41")
    ]
    assert ("AX25", "TRH25VN") in {(p["model"], p["candidate"]) for p in second["pairs_lost"]}
    assert cli("diff", first["publish"], "--db", small_db, "--format", "json").json == first


def test_only_a_changed_catalog_is_read_again(small_db, source):
    assert not motioncat.build(small_db).published
    edit(source / "t001.tsv", "\t34.0\t", "\t34.5\t")
    said = []
    motioncat.build(small_db, progress=said.append)
    assert [line for line in said if "read and checked" in line] == ["acme: read and checked"]


@pytest.mark.usefixtures("quick_builds")
def test_an_upgraded_package_refreshes_and_keeps_sources_and_history(small_db, source):
    with duckdb.connect(small_db) as connection:
        connection.execute("UPDATE meta SET value = 'older' WHERE key = 'bundled_checksum'")
        connection.execute("UPDATE sources SET fingerprint = 'older' WHERE folder IS NULL")
        connection.execute("UPDATE guide_blocks SET height_mm = 39 WHERE model = 'TRH25VN'")
    with motioncat.Catalog(small_db) as catalog:
        assert catalog.show("TRH25VN")["height_mm"] == 40
        assert catalog.show("AX25").vendor == "Acme"
        assert len(catalog.diff(2).added) == 3


def test_the_schedule_asks_for_a_run_each_day(small_db):
    definitions = definitions_for(small_db)
    schedule = definitions.resolve_schedule_def("daily_refresh")
    context = dg.build_schedule_context(repository_def=definitions.get_repository_def())
    assert schedule.cron_schedule == "0 3 * * *"
    assert len(schedule.evaluate_tick(context).run_requests) == 1


def test_the_sensor_asks_once_for_each_change(small_db, source):
    definitions = definitions_for(small_db)
    cursor = None

    def runs():
        nonlocal cursor
        context = dg.build_sensor_context(cursor=cursor, definitions=definitions)
        tick = definitions.resolve_sensor_def("source_changes").evaluate_tick(context)
        cursor = tick.cursor
        return len(tick.run_requests)

    assert runs() == 0
    edit(source / "t001.tsv", "\t34.0\t", "\t34.5\t")
    assert (runs(), runs()) == (1, 0)


def test_a_scheduled_run_uses_one_process(small_db):
    (schedule,) = definitions_for(small_db).schedules
    (request,) = schedule.evaluate_tick(dg.build_schedule_context()).run_requests
    assert request.run_config == {"execution": {"config": {"in_process": {}}}}


def test_the_job_runs_on_the_multiprocess_executor(small_db, source, tmp_path):
    edit(source / "t001.tsv", "\t34.0\t", "\t34.5\t")
    shutil.copy(REPO / "dagster.yaml", tmp_path)
    # Each step has a process of its own, but need not import Dagster again.
    forked = {"start_method": {"forkserver": {"preload_modules": [DEFINITIONS, *LATE_IMPORTS]}}}
    config = {"execution": {"config": {"multiprocess": {} if os.name == "nt" else forked}}}
    execute = ("job", "execute", "-j", JOB_NAME, "-m", DEFINITIONS)
    (tmp_path / "run.yaml").write_text(yaml.safe_dump(config))
    run = subprocess.run(
        [sys.executable, "-m", "dagster", *execute, "--config", "run.yaml"],
        env=os.environ | {"MOTIONCAT_DB": str(small_db), "DAGSTER_HOME": str(tmp_path)},
        cwd=tmp_path,
        capture_output=True,
        text=True,
    )
    assert run.returncode == 0, run.stderr[-2000:]
    assert "multiprocess executor" in run.stderr
    with duckdb.connect(small_db, read_only=True) as connection:
        rating = connection.execute("SELECT c0_n FROM guide_blocks WHERE model = 'AX20'")
        assert rating.fetchall() == [(34_500,)]
        height = connection.execute("SELECT height_mm FROM guide_blocks WHERE model = 'TRH25VN'")
        assert height.fetchall() == [(40,)]


class Sensor:
    """The sensor on an instance of its own, with a cursor that lasts between ticks."""

    def __init__(self, db):
        self.definitions, self.cursor = definitions_for(db), None
        self.instance = dg.DagsterInstance.ephemeral()

    def tick(self):
        context = dg.build_sensor_context(self.instance, self.cursor, definitions=self.definitions)
        result = self.definitions.resolve_sensor_def("source_changes").evaluate_tick(context)
        self.cursor = result.cursor
        return result.run_requests

    def start(self, request):
        job = self.definitions.resolve_job_def(JOB_NAME)
        status = dg.DagsterRunStatus.STARTED
        return self.instance.create_run_for_job(job, tags=request.tags, status=status).run_id

    def run(self, request):
        job = self.definitions.resolve_job_def(JOB_NAME)
        return job.execute_in_process(
            instance=self.instance, tags=request.tags, raise_on_error=False
        )


@pytest.mark.parametrize("harm", [lambda db: db.unlink(), lambda db: db.write_bytes(b"x" * 9000)])
def test_the_sensor_asks_when_the_database_is_gone_or_corrupt(small_db, harm):
    sensor = Sensor(small_db)
    assert sensor.tick() == []
    harm(small_db)
    (request,) = sensor.tick()
    assert request.run_config == {"execution": {"config": {"in_process": {}}}}
    assert sensor.tick() == []


@pytest.mark.skipif(os.name != "posix", reason="looks for a process by its number")
def test_the_sensor_asks_again_after_an_interrupted_run(small_db, monkeypatch):
    small_db.unlink()
    sensor = Sensor(small_db)
    with subprocess.Popen([sys.executable, "-c", "input()"], stdin=subprocess.PIPE) as worker:
        run_id = sensor.start(*sensor.tick())
        with monkeypatch.context() as patch:
            patch.setattr(os, "getpid", lambda: worker.pid)
            with step_of_run(Plan(small_db, ()), run_id):
                pass
        assert sensor.tick() == []
        worker.kill()
    assert len(sensor.tick()) == 1


def test_the_sensor_asks_again_after_a_fault_but_not_after_bad_data(small_db, source, monkeypatch):
    edit(source / "t001.tsv", "\t34.0\t", "\tthirty\t")
    sensor = Sensor(small_db)
    with monkeypatch.context() as patch:
        patch.setattr("motioncat.pipelines.orchestration.assets.snapshot_raw", lambda *_: 1 / 0)
        assert not sensor.run(*sensor.tick()).success
    assert not sensor.run(*sensor.tick()).success
    assert sensor.tick() == []
