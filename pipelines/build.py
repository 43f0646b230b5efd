"""`motioncat build`: deciding what to build, running the graph, and summing up."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

from filelock import FileLock, Timeout

from ..schemas.errors import BuildError, InputError
from ..schemas.storage import open_read_only
from .curated_csv import write_curated
from .plan import Plan, beside, name_catalogs


@dataclass(frozen=True)
class BuildSummary:
    """What the database holds after a build."""

    database: str
    parts: int
    findings: int
    parts_by_kind: dict[str, int]
    parts_by_vendor: dict[str, int]
    findings_by_status: dict[str, int]


def stored_folders(db: Path) -> list[Path]:
    """The folders that users added to this database."""
    if not db.exists():
        return []
    with open_read_only(db)[0] as connection:
        rows = connection.execute("SELECT folder FROM sources WHERE folder IS NOT NULL").fetchall()
    return [Path(folder) for (folder,) in rows]


def build(
    db: Path,
    sources: Iterable[Path],
    *,
    full: bool,
    curated: Path | None,
    report: Callable[[str], None],
) -> BuildSummary:
    """Bring the database up to date with the bundled and the added catalogs."""
    added = [folder.resolve() for folder in sources]
    for folder in added:
        if not (folder / "catalog.yaml").is_file():
            raise InputError(f"{folder}: not a catalog folder: there is no catalog.yaml in it.")
    try:
        db.parent.mkdir(parents=True, exist_ok=True)
        lock = FileLock(beside(db, "lock"))
        try:
            lock.acquire(blocking=False)
        except Timeout:
            report("Waiting for another build of this database")
            lock.acquire()
        try:
            from .run import run_graph

            folders = dict.fromkeys([*stored_folders(db), *added])
            run_graph(Plan(db, name_catalogs(folders), full), report)
            if curated:
                write_curated(db, curated)
        finally:
            lock.release()
    except InputError as error:
        raise BuildError(str(error)) from error
    except OSError as error:
        raise BuildError(f"{error.filename or db}: {error.strerror or error}.") from error
    return _summarise(db)


def _summarise(db: Path) -> BuildSummary:
    with open_read_only(db)[0] as connection:
        kinds, vendors, statuses = (
            dict(
                connection.execute(
                    f"SELECT {by}, count(*) FROM {of} GROUP BY 1 ORDER BY 1"
                ).fetchall()
            )
            for by, of in (("kind", "parts"), ("vendor", "parts"), ("status", "findings"))
        )
    return BuildSummary(
        str(db), sum(kinds.values()), sum(statuses.values()), kinds, vendors, statuses
    )
