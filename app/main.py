"""The `motioncat` command."""

import atexit
import gc
import os
import sys
import threading
from pathlib import Path

import click

from .. import MotioncatError, __version__
from ..queries.user_sql import QUERY_THREAD
from ..schemas.storage import DB_VARIABLE
from .terminal.commands import building, charting, data, finding, lists, lookup, sizing, sources
from .terminal.options import db_option
from .terminal.streams import prepare_streams, report

_INTERRUPTED = 130
_PIPE_CLOSED = 141
_OBJECTS_PER_COLLECTION = 200_000


@click.group(context_settings={"help_option_names": ["--help", "-h"]})
@click.version_option(__version__, message="motioncat %(version)s")
@db_option
def motioncat(db: Path | None) -> None:
    """A vendor-neutral catalog of linear guides and ball screws.

    Start with: motioncat equiv MGN12H
    """
    if db:
        os.environ[DB_VARIABLE] = str(db)


for _module in (building, charting, data, finding, lists, lookup, sizing, sources):
    for _command in vars(_module).values():
        if isinstance(_command, click.Command):
            motioncat.add_command(_command)


def main() -> None:
    """Run the command line. Errors, Ctrl-C and a closed pipe end without a traceback."""
    prepare_streams()
    # Commands make many objects and few cycles. Frozen ones are not walked again on exit.
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    atexit.register(gc.freeze)
    try:
        with motioncat.make_context("motioncat", sys.argv[1:]) as context:
            motioncat.invoke(context)
        sys.stdout.flush()
    except click.exceptions.Exit as done:
        sys.exit(done.exit_code)
    except click.ClickException as error:
        error.show()
        sys.exit(error.exit_code)
    except MotioncatError as error:
        report(f"motioncat: {error}")
        sys.exit(error.exit_code)
    except KeyboardInterrupt:
        if any(thread.name == QUERY_THREAD for thread in threading.enumerate()):
            os._exit(_INTERRUPTED)  # DuckDB would wait at exit for a query that never ends
        sys.exit(_INTERRUPTED)
    except BrokenPipeError:
        _drop_output()
        sys.exit(_PIPE_CLOSED)
    except OSError as error:
        _drop_output()
        place = error.filename or "the output cannot be written"
        report(f"motioncat: {place}: {error.strerror or error}.")
        sys.exit(1)
    sys.exit(0)


def _drop_output() -> None:
    """Python flushes stdout again on exit, and would complain a second time."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
