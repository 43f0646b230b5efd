"""Builds in processes of their own, which can be killed. They share one import of Dagster."""

import multiprocessing
import os
import signal
from functools import partial

# What Dagster and the checks import only once a step runs.
LATE_IMPORTS = ["alembic.script", "pandera.polars", "sqlalchemy.dialects.sqlite", "structlog"]
KILLED = -signal.SIGKILL if os.name == "posix" else signal.SIGTERM


def started(work, *, killed_before=None):
    """A process that does some work in the test's environment. The work must pickle.

    It dies without any cleaning up just before a name would get the ending `killed_before`.
    """
    context = multiprocessing.get_context("forkserver" if os.name == "posix" else "spawn")
    build_imports = ["motioncat.pipelines.orchestration.in_process", *LATE_IMPORTS]
    context.set_forkserver_preload(build_imports)
    process = context.Process(target=_run, args=(dict(os.environ), work, killed_before))
    process.start()
    return process


def _run(environment, work, killed_before):
    os.environ.clear()
    os.environ.update(environment)
    if killed_before:
        _die_before_a_move_to(killed_before)
    work()


def exit_code(process):
    process.join()
    return process.exitcode


def _die_before_a_move_to(ending):
    def dying(move, old, new):
        if str(new).endswith(ending):
            os.kill(os.getpid(), abs(KILLED))
        return move(old, new)

    os.rename, os.replace = partial(dying, os.rename), partial(dying, os.replace)
