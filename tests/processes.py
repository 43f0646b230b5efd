"""Builds in processes of their own, which can be killed. They share one import of Dagster."""

import multiprocessing
import os
import signal
from functools import partial

import motioncat
from motioncat.pipelines.build import change_catalog
from motioncat.pipelines.drafting.typed import typed_catalog_for, typed_row
from motioncat.pipelines.publish.staging import catalogs_folder

# What Dagster and the checks import only once a step runs.
LATE_IMPORTS = ["alembic.script", "pandera.polars", "sqlalchemy.dialects.sqlite", "structlog"]
KILLED = -signal.SIGKILL if os.name == "posix" else signal.SIGTERM


def started(function, *arguments):
    """A process that runs a function of this module, with the test's environment."""
    context = multiprocessing.get_context("forkserver" if os.name == "posix" else "spawn")
    build_imports = ["motioncat.pipelines.orchestration.in_process", *LATE_IMPORTS]
    context.set_forkserver_preload(build_imports)
    process = context.Process(target=_run, args=(dict(os.environ), function, arguments))
    process.start()
    return process


def _run(environment, function, arguments):
    os.environ.clear()
    os.environ.update(environment)
    function(*arguments)


def exit_code(process):
    process.join()
    return process.exitcode


def die_before_a_move_to(ending):
    """From now on, the process dies without any cleaning up before a name would get this ending."""

    def dying(move, old, new):
        if str(new).endswith(ending):
            os.kill(os.getpid(), abs(KILLED))
        return move(old, new)

    os.rename, os.replace = partial(dying, os.rename), partial(dying, os.replace)


def build(db, source, killed_before=None):
    if killed_before:
        die_before_a_move_to(killed_before)
    motioncat.build(db, sources=[source])


def type_in(db, model, killed_before):
    die_before_a_move_to(killed_before)
    own = typed_catalog_for(catalogs_folder(db), "Zed", "guide_blocks")
    row = typed_row("guide_blocks", {"model": model, "height_mm": "30"})
    change_catalog(db, own.folder, partial(own.put, row=row), print)
