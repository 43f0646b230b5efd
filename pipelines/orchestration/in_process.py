"""Running the Dagster graph in this process, with its failures as plain messages."""

import dagster as dg
import polars

from ...schemas.errors import BuildError, MotioncatError
from ..plan import Plan
from .assets import Report, build_assets

_QUIET = {"loggers": {"console": {"config": {"log_level": "CRITICAL"}}}}


def run_graph(plan: Plan, report: Report) -> None:
    """Materialise every asset, or raise BuildError with the cause."""
    assets = build_assets(plan, report)
    with dg.DagsterInstance.ephemeral(settings={"telemetry": {"enabled": False}}) as instance:
        try:
            dg.materialize(assets, instance=instance, run_config=_QUIET)
        except dg.DagsterExecutionInterruptedError as error:
            raise KeyboardInterrupt from error
        except polars.exceptions.PolarsError as error:
            raise BuildError(f"{plan.work}: {error}. This folder can be deleted safely.") from error
        except MotioncatError as error:
            raise BuildError(str(error)) from error
        except dg.DagsterError as error:
            if violations := _failed_checks(instance):
                raise BuildError(violations) from error
            raise


def _failed_checks(instance: dg.DagsterInstance) -> str:
    run_id = instance.get_runs()[0].run_id
    entries = instance.all_logs(run_id, of_type=dg.DagsterEventType.ASSET_CHECK_EVALUATION)
    checks = (entry.get_dagster_event().asset_check_evaluation_data for entry in entries)
    return "\n".join(check.description or "" for check in checks if not check.passed)
