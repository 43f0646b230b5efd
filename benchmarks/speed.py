"""Every speed target as a ratio, from whole processes timed in one run. Needs a POSIX system.

Run: python benchmarks/speed.py [NSK_PDF]
"""

import compileall
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from statistics import median
from typing import NamedTuple

from generated import REPO, write_bom, write_catalog
from serving import compare_serving

from motioncat.pipelines.orchestration.assets import build_assets
from motioncat.pipelines.plan import Plan, with_bundled

Command = Sequence[object]
BARE_QUERY = """
import duckdb, sys
duckdb.connect(sys.argv[1], read_only=True).execute("FROM guide_blocks WHERE size = 25").fetchall()
"""
EMPTY_RUN = """
import dagster as dg, sys
assets = [dg.asset(name=f"a{i}")(lambda: dg.MaterializeResult()) for i in range(int(sys.argv[1]))]
dg.materialize(assets, run_config={"loggers": {"console": {"config": {"log_level": "CRITICAL"}}}})
"""
# With the schedule's own run config, and its events stored as the daemon stores them.
SCHEDULED_RUN = """
import dagster as dg, os, shutil, sys, tempfile
from motioncat.pipelines import definitions
shutil.rmtree(sys.argv[1] + ".work")
(schedule,) = definitions.defs.schedules
(request,) = schedule.evaluate_tick(dg.build_schedule_context()).run_requests
job = definitions.defs.resolve_job_def(schedule.job_name)
home = tempfile.mkdtemp(dir=os.path.dirname(sys.argv[1]))
with dg.DagsterInstance.local_temp(home) as instance:
    assert "in_process" in request.run_config["execution"]["config"]
    assert job.execute_in_process(instance=instance).success
"""
DEFAULT_TABLES = """
import pdfplumber, sys
for page in pdfplumber.open(sys.argv[1]).pages:
    page.extract_tables()
    page.close()
"""
MEMORY_TARGET_MB = 2000


class Cost(NamedTuple):
    seconds: float
    peak_mb: float


def motioncat(*arguments: object) -> Command:
    return ("-m", "motioncat", *arguments)


def run(command: Command) -> Cost:
    with tempfile.TemporaryFile() as errors:
        start = time.perf_counter()
        child = subprocess.Popen(
            [sys.executable, *map(str, command)], stdout=subprocess.DEVNULL, stderr=errors
        )
        _, status, usage = os.wait4(child.pid, 0)
        seconds, child.returncode = time.perf_counter() - start, status
        if status:
            errors.seek(0)
            sys.exit(f"{command} failed: {errors.read().decode()}")
    return Cost(seconds, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))


def compare(name: str, target: float, work: Command, against: Command, repeats: int) -> float:
    """Print one row, and return the work's peak memory. Turns alternate, so drift hits both."""
    turns = [(run(work), run(against)) for _ in range(repeats)]
    own, other = (median(turn[side].seconds for turn in turns) for side in (0, 1))
    verdict = "met" if own / other <= target else "**missed**"
    print(
        f"| {name} | {own:.2f} s | {other:.2f} s | {own / other:.2f}× | {target:g}× | {verdict} |",
        flush=True,
    )
    return max(turn[0].peak_mb for turn in turns)


def measure(folder: Path, pdf: Path | None) -> None:
    db = folder / "bundled.duckdb"
    refresh = motioncat("build", "--db", db)
    run(refresh)
    full, equiv = (*refresh, "--full"), motioncat("equiv", "SSR25XWY", "--db", db)
    bom = motioncat("bom", write_bom(folder / "bom.csv", db, 10_000), "--db", db)
    size = motioncat("size", REPO / "examples" / "router.yaml", "--db", db)
    assets = sum(len(each.keys) for each in build_assets(Plan(db, with_bundled([]))))
    long_list = write_bom(folder / "long.csv", db, 100_000)
    as_json, long_bom = (
        (*bom, "--format", "json"),
        motioncat("bom", long_list, "--db", db, "--format", "json"),
    )
    print("| Work, and what it is set against | Work | Against | Ratio | Target | |")
    print("|---|--:|--:|--:|--:|---|")
    compare("cold `equiv`; a bare Python with one query", 1.5, equiv, ("-c", BARE_QUERY, db), 15)
    compare("`bom` of 10,000 lines; cold `equiv`", 6, bom, equiv, 3)
    list_mb = compare("`bom` of 100,000 lines as JSON; of 10,000", 10, long_bom, as_json, 1)
    compare("`size` over the catalog; cold `equiv`", 4, size, equiv, 7)
    compare(f"full `build`; {assets} empty Dagster assets", 3, full, ("-c", EMPTY_RUN, assets), 1)
    os.environ["MOTIONCAT_DB"] = str(db)
    compare("a scheduled run that redoes all; full `build`", 2, ("-c", SCHEDULED_RUN, db), full, 1)
    compare("`build` with nothing changed; full `build`", 0.25, refresh, full, 1)
    compare_serving(db)
    if pdf:
        extract = motioncat("extract", pdf, "--out", folder / "tables")
        compare(
            "`extract` of the PDF; `extract_tables`", 1.5, extract, ("-c", DEFAULT_TABLES, pdf), 1
        )
    small, large = (
        motioncat(
            "build", "--db", folder / f"{n}.duckdb", "--source", write_catalog(folder / str(n), n)
        )
        for n in (5000, 50_000)
    )
    peak_mb = compare("`build` of 50,000 parts; of 5,000", 12, large, small, 1)
    crowded = (*equiv[:-1], folder / "50000.duckdb")
    compare("cold `equiv` among 50,000 parts; as bundled", 2, crowded, equiv, 7)
    print(
        f"\nThe list of 100,000 lines peaked at {list_mb:,.0f} MB; the target is 500 MB."
        f"\nThe build of 50,000 parts peaked at {peak_mb:,.0f} MB; the target is "
        f"{MEMORY_TARGET_MB:,} MB."
    )
    if not pdf:
        print("`extract` was not measured: name the NSK catalog with `make bench PDF=FILE`.")


if __name__ == "__main__":
    # As an install does; where PYTHONDONTWRITEBYTECODE is set, every run would compile again.
    for name in ("app", "calc", "pipelines", "queries", "schemas"):
        compileall.compile_dir(REPO / name, quiet=1)
    scratch = Path(tempfile.mkdtemp())
    document = Path(sys.argv[1]).resolve() if sys.argv[1:] else None
    os.chdir(scratch)  # `-m` would let the checkout's folders shadow other packages
    try:
        measure(scratch, document)
    finally:
        shutil.rmtree(scratch)
