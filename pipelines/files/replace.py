"""Writing files so that a reader sees the old content or the new, never half."""

import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path


@contextmanager
def replacing(path: Path, like: Path | None = None) -> Iterator[Path]:
    """Yield a temporary path beside `path`, and move it into place if the block succeeds.

    A symbolic link stays, and its target is replaced. The new file gets the permissions of the
    old one, or those of `like`.
    """
    path = Path(os.path.realpath(path))
    make_folder(path.parent)
    temporary = path.with_name(f".{path.stem}.{os.getpid()}.tmp{path.suffix}")
    try:
        yield temporary
        copy_access(like or path, temporary)
        temporary.replace(path)
    finally:
        temporary.unlink(missing_ok=True)


def copy_access(source: Path, target: Path) -> None:
    """Give `target` the mode of `source`, and its owner and group as far as the system allows."""
    if not source.exists():
        return
    status = source.stat()
    for owner in (status.st_uid, -1) if hasattr(os, "chown") else ():
        with suppress(OSError):
            os.chown(target, owner, status.st_gid)
            break
    with suppress(OSError):  # some network drives have no modes
        target.chmod(stat.S_IMODE(status.st_mode))


def make_folder(folder: Path) -> None:
    """Create a folder. Inside one that a team shares, the team can write to it too."""
    if folder.is_dir():
        return
    make_folder(folder.parent)
    folder.mkdir(exist_ok=True)
    mode = folder.parent.stat().st_mode
    if mode & stat.S_IWGRP and not mode & stat.S_ISVTX:
        copy_access(folder.parent, folder)


def write_text(path: Path, text: str) -> None:
    """Write UTF-8 with `\\n` line ends on every system."""
    with replacing(path) as temporary:
        temporary.write_bytes(text.encode("utf-8"))
