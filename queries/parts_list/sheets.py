"""A checked bill of materials as tables: every original cell, with the verdicts beside it."""

from collections import defaultdict

from ...schemas.sheet import Original, OutputSheet, Sheet
from .results import Bom, BomLine

HEADINGS = (
    "Status",
    "Part",
    "Choices",
    "Replacement",
    "Fit",
    "Strength",
    "Dynamic ratio",
    "Static ratio",
    "Order code",
    "Notes",
)


def verdict_cells(line: BomLine) -> list[Original]:
    """One line's cells under HEADINGS."""
    part = f"{line.vendor} {line.model}" if line.model else line.named or ""
    own: list[Original] = [line.status, part, ", ".join(line.choices)]
    if (best := line.best) is None:
        return [*own, "", "", "", "", "", "", " ".join(line.notes)]
    differences = (
        [f"Differs: {'; '.join(map(best.describe, best.differences))}."] if best.differences else []
    )
    ratios = [
        "" if ratio is None else round(ratio, 3)
        for ratio in (best.dynamic_ratio, best.static_ratio)
    ]
    notes = " ".join((f"{best.verdict}.", *line.notes, *differences, *best.notes))
    replacement = f"{best.vendor} {best.model}"
    return [*own, replacement, best.fit, best.strength, *ratios, best.order_code or "", notes]


def output_sheets(bom: Bom) -> list[OutputSheet]:
    """Every sheet of the input; those that were checked gain the verdict columns."""
    by_row: dict[tuple[str | None, int], list[BomLine]] = defaultdict(list)
    for line in bom.lines:
        by_row[line.sheet, line.row].append(line)
    return [_with_verdicts(bom, sheet, by_row) for sheet in bom.sheets]


def _with_verdicts(
    bom: Bom, sheet: Sheet, by_row: dict[tuple[str | None, int], list[BomLine]]
) -> OutputSheet:
    rows: list[list[Original]] = [list(row) for row in sheet.originals or sheet.rows]
    layout = bom.layouts.get(sheet.name)
    if layout is None:
        return OutputSheet(sheet.name, rows, source=sheet)
    width = len(rows[0])
    for number, row in enumerate(rows, start=1):
        # Two parts in a cell stay on one row, a line each, so that totals still add up.
        verdicts = [verdict_cells(line) for line in by_row.get((sheet.name, number), ())]
        if len(verdicts) > 1:
            row += [
                "\n".join(map(str, cells)) if any(cells) else ""
                for cells in zip(*verdicts, strict=True)
            ]
        else:
            row += verdicts[0] if verdicts else [""] * len(HEADINGS)
    if layout.header is None:
        rows.insert(0, [*[""] * width, *HEADINGS])
    else:
        rows[layout.header][width:] = HEADINGS
    return OutputSheet(
        sheet.name, rows, layout.header or 0, width, sheet, int(layout.header is None)
    )
