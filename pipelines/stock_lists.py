"""Adding, answering, removing and refreshing stock lists, without building the catalog again."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ..schemas.errors import InputError
from ..schemas.fetched import is_address, today
from ..schemas.relations import FORMAT_VERSION
from ..schemas.storage import open_read_only
from .build import Report, Request, build, building
from .plan import Plan
from .publish.cross_reference import shelf_of
from .publish.database import publish_stock
from .publish.state import State, read_state
from .stock.fresh import from_its_source, refreshed, refuse_a_shrunk_list
from .stock.kept import KeptList, ListReader, Read, kept_lists, lists_in

_LONGEST_NAME = 60


class Upload(NamedTuple):
    """A list that has no place to be refreshed from."""

    filename: str
    content: bytes


@contextmanager
def _reading(db: Path) -> Iterator[tuple[list[KeptList], ListReader]]:
    with open_read_only(db)[0] as connection:
        yield lists_in(connection), ListReader(shelf_of(connection))


def refresh_stock(plan: Plan, state: State, report: Report) -> bool:
    """False if every list is as it was."""
    with _reading(plan.db) as (earlier, reader):
        lists = refreshed(earlier, reader, report, online=plan.online, force=plan.force)
    if lists != earlier:
        publish_stock(plan.db, state, lists, report)
    return lists != earlier


def _change(
    db: Path,
    name: str,
    report: Report,
    change: Callable[[KeptList | None, ListReader], Read | None],
) -> str:
    """Put what `change` gives in the place of the list of a name. Gives the name as it is kept."""
    with building(db, report):
        state = read_state(db)
        if not (state.current and state.format_version == FORMAT_VERSION):
            build(db, Request(), report)
            state = read_state(db)
        with _reading(db) as (earlier, reader):
            old = next((each for each in earlier if each.name.casefold() == name.casefold()), None)
            new = change(old, reader)
        lists = [new if each is old else each for each in earlier] + [new] * (old is None)
        publish_stock(db, state, [each for each in lists if each], report)
    return old.name if old else name


def add_list(
    db: Path,
    source: str | Upload,
    name: str,
    answers: Mapping[str, str],
    report: Report,
    *,
    force: bool = False,
) -> str:
    """From a path, an address or an upload. A namesake is replaced, and its answers stay."""
    name = " ".join(name.split())
    if not (0 < len(name) <= _LONGEST_NAME and name.isprintable()):
        raise InputError(f"Give the list a name of 1 to {_LONGEST_NAME} characters.")

    def add(old: KeptList | None, reader: ListReader) -> Read:
        new = KeptList(
            old.name if old else name, None, "", b"", today(), answers=old.answers if old else None
        )
        if isinstance(source, Upload):
            new = replace(new, filename=source.filename, content=source.content)
        else:
            address = source if is_address(source) else str(Path(source).absolute())
            new = from_its_source(replace(new, address=address))
        read = reader.read(new, answers)
        if not (read.found.lines or read.found.has_figures):
            raise InputError(
                f"{new.source or new.filename}: it has no column of stock or prices, and names no "
                "guide or screw. Nothing was changed."
            )
        if old and is_address(source) and not force:
            refuse_a_shrunk_list(old.lines, read, "add it with --force")
        return read

    return _change(db, name, report, add)


def answer_list(
    db: Path, name: str, answers: Mapping[str, str], report: Report, *, forget: bool = False
) -> str:
    """Read the kept copy with more answers, after those that are remembered or in their place."""

    def answer(old: KeptList | None, reader: ListReader) -> Read:
        kept = _required(db, old, name)
        return reader.read(replace(kept, answers=None) if forget else kept, answers)

    return _change(db, name, report, answer)


def remove_list(db: Path, name: str, report: Report) -> str:
    """With its copy and its answers. Its file is left as it is."""

    def remove(old: KeptList | None, _: ListReader) -> None:
        _required(db, old, name)

    return _change(db, name, report, remove)


def _required(db: Path, kept: KeptList | None, name: str) -> KeptList:
    if kept is None:
        known = ", ".join(each.name for each in kept_lists(db)) or "none"
        raise InputError(f"No stock list {name!r}. The lists are: {known}.")
    return kept
