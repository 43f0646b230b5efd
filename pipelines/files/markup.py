"""Tables in Markdown, and in HTML as spreadsheets and browsers save it."""

import re
from html.parser import HTMLParser

from ...schemas.sheet import Sheet, Span, squared
from .limits import MAX_COLUMNS, check_shape

_RULE = re.compile(r"^ *\|? *:?-+:? *(\| *:?-+:? *)+\|? *$|^ *\| *:?-+:? *\| *$", re.MULTILINE)
_LINK = re.compile(r"!?\[([^\]]*)\]\([^)]*\)")
_STYLE = re.compile(
    r"\*\*|`|</?(?:b|i|em|strong|sub|sup|br|span|a|img)\b[^<>]*>|^ *(?:[-*+]|\d+\.) +(?:\[.\] )?"
)


def is_markdown(text: str, suffix: str) -> bool:
    """By the file's ending, or by the rule under a table's headings."""
    return suffix.lower() in (".md", ".markdown") or ("|" in text and bool(_RULE.search(text)))


def markdown_sheet(where: str, text: str) -> Sheet:
    """A row for each line. One outside the tables has one cell, and a title has none."""
    lines = text.rstrip("\n").split("\n")
    rows: list[list[str]] = []
    headers = []
    for index, line in enumerate(lines):
        if _RULE.match(line) or line.lstrip().startswith("#"):
            rows.append([])
            headers += [index - 1] if index and _RULE.match(line) else []
        else:
            cells = re.split(r"(?<!\\)\|", line.strip().removeprefix("|").removesuffix("|"))
            rows.append(
                [
                    _STYLE.sub(" ", _LINK.sub(r"\1", cell)).replace("\\", "").strip()
                    for cell in cells
                ]
            )
    check_shape(where, len(rows), max(map(len, rows)))
    return Sheet(None, squared(rows), list(range(1, len(rows) + 1)), headers=tuple(headers))


def html_sheet(where: str, text: str) -> Sheet:
    """The rows of every table, one under another."""
    parser = _Tables(where)
    parser.feed(text)
    parser.close()
    rows = squared([[" ".join(cell.split()) for cell in row] for row in parser.rows])
    return Sheet(None, rows, list(range(1, len(rows) + 1)), merged=tuple(parser.merged))


class _Tables(HTMLParser):
    def __init__(self, where: str) -> None:
        super().__init__()
        self._where = where
        self.rows: list[list[str]] = []
        self.merged: list[Span] = []
        self._open_spans: list[Span] = []
        self._column: int | None = None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "tr":
            self.rows.append([])
            self._column = None
            self._open_spans = [
                span for span in self._open_spans if span[1][0] >= len(self.rows) - 1
            ]
        elif tag in ("td", "th") and self.rows:
            self._start_cell(*(_count(dict(attrs).get(name)) for name in ("rowspan", "colspan")))
        elif tag in ("style", "script"):
            self._column = None
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")

    def _start_cell(self, height: int, width: int) -> None:
        row, cells = len(self.rows) - 1, self.rows[-1]
        while any(left <= len(cells) <= right for (_, left), (_, right) in self._open_spans):
            cells.append("")
        self._column = len(cells)
        cells += [""] * width
        check_shape(self._where, len(self.rows), len(cells))
        if height > 1:
            span = (row, self._column), (row + height - 1, len(cells) - 1)
            self.merged.append(span)
            self._open_spans.append(span)

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "tr", "table"):
            self._column = None

    def handle_data(self, data: str) -> None:
        if self._column is not None:
            self.rows[-1][self._column] += data


def _count(text: str | None) -> int:
    return min(int(text), MAX_COLUMNS) or 1 if text and text.isdecimal() and len(text) < 9 else 1
