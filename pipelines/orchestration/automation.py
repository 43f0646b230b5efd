"""The Dagster definitions of one database: the graph, a daily schedule and a sensor."""

import json
from pathlib import Path

import dagster as dg

from ...schemas.errors import MotioncatError
from ..build import needs_build
from ..plan import Plan, fingerprints, with_bundled
from ..publish.state import read_state
from .assets import build_assets

JOB_NAME = "refresh"


def definitions_for(db: Path) -> dg.Definitions:
    """The assets of the catalogs that the database has now, and what keeps them fresh."""
    job = dg.define_asset_job(JOB_NAME, description="Rebuild whatever changed, and publish.")
    daily = dg.ScheduleDefinition(
        name="daily_refresh",
        job=job,
        cron_schedule="0 3 * * *",
        execution_timezone="UTC",
        default_status=dg.DefaultScheduleStatus.RUNNING,
    )

    @dg.sensor(job=job, minimum_interval_seconds=60, default_status=dg.DefaultSensorStatus.RUNNING)
    def source_changes(context: dg.SensorEvaluationContext) -> dg.SensorResult | dg.SkipReason:
        """Asks for one run per new state of the source folders' checksums."""
        try:
            state = read_state(db)
            plan = Plan(db, with_bundled(state.added))
            current = fingerprints(plan)
        except MotioncatError as error:
            return dg.SkipReason(str(error))
        # The cursor keeps a failing edition from being tried again every minute.
        checksums = json.dumps(current)
        wanted = needs_build(plan, state, current) and checksums != context.cursor
        return dg.SensorResult(run_requests=[dg.RunRequest()] if wanted else [], cursor=checksums)

    return dg.Definitions(
        assets=build_assets(Plan(db, with_bundled(read_state(db).added))),
        jobs=[job],
        schedules=[daily],
        sensors=[source_changes],
    )
