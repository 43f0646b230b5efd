"""What became of the Dagster runs that the sensor asked for."""

import os
import time

import dagster as dg

STATE_TAG = "motioncat/state"
_MOST_TRIES = 5
_SILENT_S = 3600
_WORKING = (dg.DagsterRunStatus.STARTED, dg.DagsterRunStatus.CANCELING)


def should_try_again(instance: dg.DagsterInstance, state: str) -> bool:
    """Whether the last run for this state was cut short, rather than stopped by the data."""
    runs = instance.get_runs(dg.RunsFilter(tags={STATE_TAG: state}), limit=_MOST_TRIES)
    if not 0 < len(runs) < _MOST_TRIES:
        return False
    if runs[0].status != dg.DagsterRunStatus.FAILURE:
        return runs[0].status == dg.DagsterRunStatus.CANCELED
    failures = instance.all_logs(runs[0].run_id, of_type=dg.DagsterEventType.STEP_FAILURE)
    errors = (str(entry.get_dagster_event().step_failure_data.error) for entry in failures)
    return all("Interrupt" in error or "Crash" in error for error in errors)


def cancel_abandoned(instance: dg.DagsterInstance, job_name: str) -> None:
    """Close the runs whose process is gone. Dagster leaves them started for ever."""
    for run in instance.get_runs(dg.RunsFilter(job_name=job_name, statuses=list(_WORKING))):
        if _is_abandoned(instance, run):
            instance.report_run_canceled(run, "Its process ended before the run did.")


def _is_abandoned(instance: dg.DagsterInstance, run: dg.DagsterRun) -> bool:
    entries = instance.all_logs(run.run_id)
    if not entries or time.time() - entries[-1].timestamp > _SILENT_S:
        return True
    events = (entry.dagster_event for entry in entries if entry.dagster_event)
    process = next((e.pid for e in events if e.event_type == dg.DagsterEventType.RUN_START), None)
    is_local = os.name == "posix" and isinstance(instance.run_launcher, dg.DefaultRunLauncher)
    return is_local and process is not None and not _is_alive(process)


def _is_alive(process: int) -> bool:
    try:
        os.kill(process, 0)
    except OSError as error:
        return isinstance(error, PermissionError)
    return True
