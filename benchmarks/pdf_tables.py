"""How many expected rows of some PDFs `extract` gives cell for cell, beside pdfplumber's defaults.

Run: python benchmarks/pdf_tables.py FOLDER

FOLDER holds NAME.pdf with NAME.expected.csv or NAME.N.expected.csv. White space is ignored.
"""

import csv
import sys
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

import pdfplumber

from motioncat.pipelines.extract.document import find_tables


def as_counter(rows: Iterable[Iterable[str | None]]) -> Counter[tuple[str, ...]]:
    return Counter(tuple("".join((cell or "").split()) for cell in row) for row in rows)


def score(pdf: Path) -> tuple[int, int, int]:
    """Rows expected, rows that motioncat gives, and rows that pdfplumber's defaults give."""
    expected: Counter[tuple[str, ...]] = Counter()
    for path in pdf.parent.glob(f"{pdf.stem}.*expected.csv"):
        with path.open(encoding="utf-8", newline="") as file:
            expected += as_counter(csv.reader(file))
    own = as_counter(row for table in find_tables(pdf)[1] for row in table.cells)
    with pdfplumber.open(pdf) as opened:
        default = as_counter(r for page in opened.pages for t in page.extract_tables() for r in t)
    return expected.total(), (expected & own).total(), (expected & default).total()


if __name__ == "__main__":
    scores = {pdf.name: score(pdf) for pdf in sorted(Path(sys.argv[1]).glob("*.pdf"))}
    scores["all"] = tuple(map(sum, zip(*scores.values(), strict=True)))
    print("| File | Rows | motioncat | pdfplumber |\n|---|--:|--:|--:|")
    for name, counts in scores.items():
        print(f"| {name} | {' | '.join(map(str, counts))} |")
