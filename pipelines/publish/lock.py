"""One build of a database at a time, whoever starts it."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from ...schemas.storage import beside
from ..files.replace import make_folder

_WAITING = "Waiting for another build of this database"
# The file is empty, and anyone who may replace the database must be able to lock it.
_ANYONE = 0o666
_held_by_reading: set[Path] = set()


@contextmanager
def build_lock(db: Path, report: Callable[[str], None]) -> Iterator[None]:
    """May be nested. The system frees the lock if its holder is killed."""
    make_folder(db.parent)
    path = beside(db, "lock")
    if sys.platform != "win32" and path.exists() and not os.access(path, os.W_OK):
        with _lock_by_reading(path, report):
            yield
        return
    lock = FileLock(path, mode=_ANYONE, is_singleton=True)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        report(_WAITING)
        lock.acquire()
    try:
        yield
    finally:
        lock.release()


@contextmanager
def _lock_by_reading(path: Path, report: Callable[[str], None]) -> Iterator[None]:
    """The same lock on another user's file, which FileLock would open for writing."""
    import fcntl

    if path in _held_by_reading:
        yield
        return
    with path.open("rb") as file:
        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            report(_WAITING)
            fcntl.flock(file, fcntl.LOCK_EX)
        _held_by_reading.add(path)
        try:
            yield
        finally:
            _held_by_reading.discard(path)
