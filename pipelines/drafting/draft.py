"""`sources new`: extracting a document, and drafting its recipe for the user to confirm."""

import json
import re
import shutil
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ...calc.text.names import name_key
from ...schemas.errata import ERRATA_NAME
from ...schemas.errors import InputError
from ...schemas.recipe import RECIPE_NAME
from ..extract.document import find_tables, write_tables
from ..extract.table import FoundTable
from ..files.replace import write_text
from . import guessing
from .guessing import Guess

_FEWEST_FIELDS = 3
_OPENING = """\
# A draft, guessed from the headings. Check every column against the document's drawings, since
# makers use the same letters for different things. `motioncat sources check` previews the parts.
# Delete the next line when you have confirmed it all; until then it cannot be built.
draft: true
format: 1
name: {name}
vendor: {vendor}
title: {title}
# edition: "2026"
"""
_AFTER_LETTERS = {"guide_blocks": r"\D*(?P<size>\d\d?)?.*", "ball_nuts": ".*"}
_USUAL_VALUES = {
    "guide_blocks": (
        "rating_basis_km: 50",
        "reverse_dynamic_factor: 1, reverse_static_factor: 1",
        "lateral_dynamic_factor: 1, lateral_static_factor: 1",
    ),
    "ball_nuts": ("mounting: flange, ball_return: inside",),
}


@dataclass(frozen=True)
class Draft:
    """What `sources new` wrote. `proposed` maps each table it could read to its fields."""

    recipe: str
    tables: int
    proposed: dict[str, list[str]]


@dataclass
class _Proposal:
    table: FoundTable
    heading_rows: int
    relation: str
    marks: guessing.Marks
    models: list[str]
    join: str = ""
    columns: list[tuple[str, Guess]] = field(default_factory=list)
    taken: set[str] = field(default_factory=set)


def draft_source(
    document: Path,
    folder: Path,
    vendor: str | None,
    pages: Sequence[int],
    direct: bool,
    report: Callable[[str], None],
) -> Draft:
    """With `direct`, the document is copied in and read on every build, instead of cut into TSV."""
    if (folder / RECIPE_NAME).exists():
        raise InputError(
            f"{folder / RECIPE_NAME}: already exists. Use another folder, or `motioncat extract`."
        )
    manifest, tables = find_tables(document, pages, report)
    proposals: list[_Proposal] = []
    for table in tables:
        if proposal := _propose(table, proposals):
            proposals.append(proposal)
    vendor = vendor or folder.resolve().name
    name = re.sub(r"^(?![a-z])", "catalog_", re.sub(r"[^a-z0-9]", "", name_key(vendor).lower()))[
        :60
    ]
    text = _OPENING.format(name=name, vendor=_quoted(vendor), title=_quoted(document.stem))
    if direct:
        text += f"document: {_quoted('*' + document.suffix.lower())}\n"
        text += f"pages: {_quoted(', '.join(map(str, pages)))}\n" if pages else ""
    relations = dict.fromkeys(proposal.relation for proposal in proposals) or ["guide_blocks"]
    text += "\nseries:\n" + "".join(_series_text(relation, proposals) for relation in relations)
    text += "\ntables:" + ("".join(map(_table_text, proposals)) or " {}\n")
    skipped = [t.id for t in tables if t.id not in (p.table.id for p in proposals)]
    text += (
        "".join(
            [
                "\nskipped:\n",
                *(f"  {name}: not recognised as a table of parts\n" for name in skipped),
            ]
        )
        if skipped
        else ""
    )
    try:
        write_text(folder / RECIPE_NAME, text)
        if not (folder / ERRATA_NAME).exists():
            write_text(folder / ERRATA_NAME, "format: 1\nerrata: []\n")
        if not direct:
            write_tables(document, folder, manifest, tables, None)
        elif not (folder / document.name).exists():
            shutil.copyfile(document, folder / document.name)
    except OSError as error:
        raise InputError(f"{folder}: cannot be written: {error.strerror}.") from error
    proposed = {
        p.table.id: [f for _, guess in p.columns for f in sorted(guess.fields) if "." not in f]
        for p in proposals
    }
    return Draft(str(folder / RECIPE_NAME), len(tables), proposed)


def _propose(table: FoundTable, earlier: list[_Proposal]) -> _Proposal | None:
    count = guessing.heading_rows(table.cells)
    body = table.cells[count:]
    if not count or not body:
        return None
    headings, columns = guessing.column_headings(table.cells[:count]), list(zip(*body, strict=True))
    model_column = next(
        (
            i
            for i in (0, len(columns) - 1, 1)
            if i < len(columns) and guessing.is_model_column(columns[i])
        ),
        None,
    )
    models = [] if model_column is None else list(columns[model_column])
    proposal = _Proposal(
        table, count, guessing.guess_relation(headings), guessing.guess_marks(body), models
    )
    creators = [other for other in earlier if not other.join]
    if models:
        partner = next((other for other in creators if set(models) & set(other.models)), None)
        proposal.join = "join: [model]" if partner else ""
    elif partner := next(
        (other for other in creators[::-1] if len(other.models) == len(body)), None
    ):
        proposal.join = f"join_rows_of: {partner.table.id}"
    else:
        return None
    if partner:
        proposal.relation, proposal.taken = partner.relation, set(partner.taken)
    for index, (heading, cells) in enumerate(zip(headings, columns, strict=True)):
        guess = Guess("model")
        if index != model_column:
            guess = guessing.guess_column(
                proposal.relation, heading, cells, proposal.marks, proposal.taken
            )
        proposal.taken |= guess.fields
        proposal.columns.append((heading[0] or heading[1], guess))
    known = sum("." not in (guess.field or "") for _, guess in proposal.columns)
    return proposal if known >= _FEWEST_FIELDS else None


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def _series_text(relation: str, proposals: list[_Proposal]) -> str:
    """A series for each run of letters that models begin with, since the checks work by series."""
    models = (m for p in proposals if p.relation == relation for m in p.models if m)
    starts = dict.fromkeys(re.split("[^A-Za-z]", "".join(m.split()))[0] for m in models) or [""]
    lines: list[str] = []
    for letters in starts:
        designation = f"designation: '{letters}(?![A-Za-z]){_AFTER_LETTERS[relation]}'"
        name = _quoted(letters or relation)
        if lines:
            lines.append(f"  {name}: {{<<: *{relation}, {designation}}}")
            continue
        lines += [f"  {name}: &{relation}", f"    relation: {relation}", f"    {designation}"]
        lines += ["    # State what the text says, with the page or line that says it:"]
        lines += ["    # values:"]
        lines += [f"    #   - {{page: 1, set: {{{usual}}}}}" for usual in _USUAL_VALUES[relation]]
    return "\n".join(lines) + "\n"


def _table_text(proposal: _Proposal) -> str:
    cells, (decimal, thousands) = proposal.table.cells, proposal.marks
    lines = [f"\n  {proposal.table.id}:", f"title: Table {proposal.table.id}", "headings:"]
    for row in cells[: proposal.heading_rows]:
        lines.append(f"  - {_quoted('|'.join(cell.replace('|', '') for cell in row))}")
    lines += [f"rows: {len(cells) - proposal.heading_rows}", f"decimal: {_quoted(decimal)}"]
    lines += [f"thousands: {_quoted(thousands)}"] if thousands else []
    body_columns = enumerate(zip(*cells[proposal.heading_rows :], strict=True), start=1)
    if gaps := [str(number) for number, column in body_columns if column[0] and not all(column)]:
        lines.append(
            f"# If blank cells repeat the one above: merged: [{{columns: '{', '.join(gaps)}'}}]"
        )
    lines += [f"into: {proposal.relation}", *filter(None, [proposal.join]), "columns:"]
    for heading, guess in proposal.columns:
        rule = " ".join(filter(None, (guess.field, guess.unit)))
        rule = f"{{remove: ' ', pattern: '{guess.pattern}'}}" if guess.pattern else rule
        lines.append(
            f"  - {rule}  # {heading}" + (f". CHECK: {guess.doubt}" if guess.doubt else "")
        )
    return "\n    ".join(lines) + "\n"
