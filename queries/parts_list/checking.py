"""A bill of materials, line by line against the catalog."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ...calc.codes.reading import OrderCode
from ...calc.replacement.equivalence import Candidate
from ...calc.text.names import name_key
from ...calc.text.resolve import Mention, Name
from ...calc.text.vocabulary import is_about_screws, may_name_a_part
from ...schemas.errors import InputError
from ...schemas.sheet import ERROR_TEXTS, Sheet
from ..naming import MAX_TEXT_LENGTH
from ..replacing import Original
from ..snapshot import Snapshot
from .cells import filled_rows
from .layout import Layout, column_index, find_layout, without_links
from .results import Bom, BomLine


class BomChecker:
    """Checks lists against one snapshot. `settled` maps ambiguous words to the model meant."""

    def __init__(self, snapshot: Snapshot, vendor: str | None, settled: Mapping[str, str]) -> None:
        self._snapshot, self._vendor = snapshot, vendor
        self._settled = {name_key(words): model for words, model in settled.items()}
        self._mentions: dict[tuple[str, bool], list[Mention]] = {}
        self._verdicts: dict[tuple[str, bool], list[BomLine]] = {}
        self._best: dict[tuple[Name, object], Candidate | None] = {}

    def check(
        self, name: str, sheets: Sequence[Sheet], sheet: str | None, column: str | None
    ) -> Bom:
        """Check the sheet asked for, or else every visible one that names a part."""
        filled = [
            replace(each, rows=filled_rows(each))
            for each in sheets
            if not each.refusal and any(cell.strip() for row in each.rows for cell in row)
        ]
        refusals = [s.refusal for s in sheets if s.refusal and not s.hidden]
        if refusals and not (sheet and filled):
            raise InputError(refusals[0])
        if not filled:
            raise InputError(f"{name}: the list is empty.")
        layouts = {
            each.name: find_layout(each.rows, self._named_in, index)
            for each in _choose_sheets(name, sheets, filled, sheet)
            if (index := column_index(each.rows, column) if column else None) is not None
            or not column
        }
        if not layouts:
            headings = filled[0].rows[find_layout(filled[0].rows, self._named_in).header or 0]
            known = ", ".join(filter(None, map(str.strip, headings)))
            raise InputError(
                f"{name}: no column {column!r}. Give a letter, a number or one of: {known}."
            )
        layouts = {n: layout for n, layout in layouts.items() if layout.evidence} or dict(
            [next(iter(layouts.items()))]
        )
        lines = [
            line for s in filled if s.name in layouts for line in self._lines(s, layouts[s.name])
        ]
        notes = [_describe(each, layouts.get(each.name)) for each in filled]
        return Bom(tuple(lines), tuple(notes), tuple(sheets), layouts)

    def _find(self, cell: str, row: Sequence[str]) -> list[Mention]:
        key = (cell, is_about_screws(" ".join(row)))
        if key not in self._mentions:
            text = without_links(cell)[:MAX_TEXT_LENGTH]
            self._mentions[key] = self._snapshot.naming.resolver.mentions(text, screw_line=key[1])
        return self._mentions[key]

    def _named_in(self, cell: str, row: Sequence[str]) -> dict[str, float]:
        if cell.strip().isdigit() and len(cell.strip()) not in (4, 5):
            return {}
        return {mention.text: 1 if mention.name else 0.5 for mention in self._find(cell, row)}

    def _lines(self, sheet: Sheet, layout: Layout) -> Iterator[BomLine]:
        first = 0 if layout.header is None else layout.header + 1
        for number, row in enumerate(sheet.rows[first:], start=first + 1):
            text = row[layout.column].strip()
            if not any(map(str.strip, row)):
                continue
            mentions = self._find(text, row)
            elsewhere = [] if mentions else [c.strip() for c in row if self._names_a_part(c, row)]
            if elsewhere and not text:
                text = elsewhere[0]
                mentions = self._find(text, row)
            if mentions:
                key = (text, is_about_screws(" ".join(row)))
                if key not in self._verdicts:
                    distinct = {mention.text: mention for mention in mentions}.values()
                    self._verdicts[key] = [self._judge(text, mention) for mention in distinct]
                yield from (replace(v, sheet=sheet.name, row=number) for v in self._verdicts[key])
                continue
            notes = tuple(f"Another column names a part: {cell}" for cell in elsewhere[:1])
            line = BomLine(sheet.name, number, text, "ignored", notes=notes)
            if text in ERROR_TEXTS:
                note = f"The cell holds the error {text}: mend its formula, or type the part."
                line = replace(line, status="unknown", notes=(note, *notes))
            elif may_name_a_part(without_links(text), " ".join(row), alone=len(row) == 1):
                choices = self._snapshot.naming.suggest(text[:MAX_TEXT_LENGTH])
                line = replace(line, status="unknown", choices=choices)
            yield line

    def _names_a_part(self, cell: str, row: Sequence[str]) -> bool:
        worded = len(cell) > 4 and not cell.isalpha() and any(map(str.isalpha, cell))
        return worded and any(mention.status == "matched" for mention in self._find(cell, row))

    def _judge(self, text: str, mention: Mention) -> BomLine:
        named = mention.text
        if mention.status != "matched" and (model := self._settled.get(named)):
            chosen = self._snapshot.naming.require(model)[1]
            mention = replace(chosen, notes=(f"{named} was settled as {model}.", *chosen.notes))
        line = BomLine(
            None, 0, text, mention.status, named, choices=mention.choices, notes=mention.notes
        )
        if mention.name is None or mention.status != "matched":
            return line
        line = replace(line, vendor=mention.name.vendor, model=mention.name.model)
        try:
            original = Original.of(self._snapshot, mention.name, mention)
        except InputError as refusal:
            original = Original.of(self._snapshot, mention.name, replace(mention, code=OrderCode()))
            line = replace(line, notes=(*line.notes, f"{refusal} Its options were left out."))
        key = (mention.name, original.part.values.get("rail_option"))
        if key not in self._best:
            self._best[key] = original.best(self._vendor)
        if (best := self._best[key]) is None:
            return replace(line, notes=(*line.notes, "Nothing in the catalog replaces it."))
        if best.part is original.part:
            return replace(line, best=best, notes=(*line.notes, f"Already a {best.vendor} part."))
        return replace(line, best=original.with_code(best))


def _choose_sheets(
    name: str, sheets: Sequence[Sheet], filled: list[Sheet], wanted: str | None
) -> list[Sheet]:
    if wanted is None:
        return [sheet for sheet in filled if not sheet.hidden] or filled
    chosen = [sheet for sheet in sheets if sheet.name and name_key(sheet.name) == name_key(wanted)]
    if not chosen and wanted.isdecimal() and 0 < int(wanted) <= len(sheets):
        chosen = [sheets[int(wanted) - 1]]
    if not chosen:
        names = ", ".join(sheet.name for sheet in sheets if sheet.name) or "none: it is a text file"
        raise InputError(f"{name}: no sheet {wanted!r}. Its sheets are {names}.")
    usable = [sheet for sheet in filled if sheet.name == chosen[0].name]
    if not usable:
        raise InputError(chosen[0].refusal or f"{name}: sheet {chosen[0].name} is empty.")
    return usable


def _describe(sheet: Sheet, layout: Layout | None) -> str:
    if layout is None:
        return f"Sheet {sheet.name} ({len(sheet.rows)} rows) was not checked; --sheet picks it."
    where = f"Sheet {sheet.name}: parts" if sheet.name else "Parts"
    if layout.header is None:
        return f"{where} were read from column {layout.column + 1}; there is no header."
    heading = sheet.rows[layout.header][layout.column].strip()
    return (
        f"{where} were read from column {layout.column + 1} ({heading}), under the header in "
        f"row {layout.header + 1}."
    )
