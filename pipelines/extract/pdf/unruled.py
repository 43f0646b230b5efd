"""Tables whose columns are only white space."""

from collections.abc import Iterator
from itertools import pairwise
from statistics import median

from .grid import Cell, Grid, is_body_row, without_empty
from .page import Page, Rule
from .words import Word, is_numeric, joined, lines_of, phrases_of, words_of

Band = list[Word]  # the phrases of one row
Span = tuple[float, float]
_WIDEST_ROW_GAP = 3.2  # in font sizes
_MOST_HEADING_ROWS = 8
_PROSE_WORDS = 7
_LEAST_FILLED = 0.55
_LEAST_RULED = 0.8
_WIDEST_SPACE = 0.4  # in font sizes


def unruled_grids(page: Page) -> Iterator[Grid]:
    """Every run of aligned rows, with the headings above it."""
    bands = _bands(page.words)
    start = taken = 0
    while start < len(bands):
        end = _run_end(bands, start)
        body = bands[start:end]
        columns = _columns(body) if len(body) >= 2 else []
        if _is_table(body, columns):
            rows = _headings(bands[taken:start], body[0], columns) + body
            rows = _unwrapped(rows, columns, page.horizontals)
            yield without_empty(
                Grid([_cells(band, columns) for band in rows], [_top(b) for b in rows], page.number)
            )
            taken = end
        start = max(taken, start + 1)


def _unwrapped(rows: list[Band], columns: list[Span], rules: list[Rule]) -> list[Band]:
    """Where a rule parts every row from the next, a sparse line under no rule is wrapped text."""
    centre = sum(columns[0]) / 2
    levels = [rule.position for rule in rules if rule.start <= centre <= rule.end]
    ruled = [
        any(upper[0].middle < level < lower[0].middle for level in levels)
        for upper, lower in pairwise(rows)
    ]
    wrapped = [
        not parted and len(_spans(band)) <= len(columns) / 2
        for band, parted in zip(rows[1:], ruled, strict=True)
    ]
    if sum(ruled) < max(3, _LEAST_RULED * wrapped.count(False)):
        return rows
    whole = rows[:1]
    for band, is_wrapped in zip(rows[1:], wrapped, strict=True):
        whole.append(whole.pop() + band if is_wrapped else band)
    return whole


def _top(band: Band) -> float:
    return min(phrase.top for phrase in band)


def _gap(upper: Band, lower: Band) -> float:
    """The white space between two rows, in font sizes."""
    return (_top(lower) - max(p.bottom for p in upper)) / median(p.size for p in lower)


def _bands(words: list[Word]) -> list[Band]:
    """Rows. A line that overlaps the one above, as a value centred between two does, joins it."""
    bands: list[Band] = []
    previous: list[Word] = []
    for line in lines_of(words):
        close = previous and line[0].middle - previous[0].middle < 0.72 * min(
            line[0].size, previous[0].size
        )
        if close:
            bands[-1] += phrases_of(line)
        else:
            bands.append(phrases_of(line))
        previous = line
    return bands


def _is_row(band: Band) -> bool:
    prose = sum(len(phrase.text.split()) >= _PROSE_WORDS for phrase in band)
    return len(_spans(band)) >= 2 and (prose == 0 or len(band) >= prose + 2)


def _has_figures(band: Band) -> bool:
    return is_body_row([[phrase] for phrase in band])


def _run_end(bands: list[Band], start: int) -> int:
    """Rows of figures run on over a label or two, but not into the headings of another table."""
    if not _is_row(bands[start]):
        return start
    figures = _has_figures(bands[start])
    end = start + 1
    for index in range(start + 1, len(bands)):
        band = bands[index]
        if _gap(bands[index - 1], band) > _WIDEST_ROW_GAP or index - end >= 2:
            break
        if not _is_row(band):
            columns = _columns(bands[start:end])
            if (
                len(columns) < 2
                or sum(_overlap(span, (band[0].x0, band[-1].x1)) > 0 for span in columns) > 1
            ):
                break
        elif _has_figures(band) != figures and (not figures or _gap(bands[index - 1], band) > 1.2):
            # Words above figures are headings; they are picked up with the figures.
            return start if not figures and end - start <= _MOST_HEADING_ROWS else end
        else:
            end = index + 1
    return end


def _spans(phrases: list[Word]) -> list[Span]:
    spans: list[Span] = []
    for phrase in sorted(phrases, key=lambda phrase: phrase.x0):
        if spans and phrase.x0 < spans[-1][1]:
            spans[-1] = (spans[-1][0], max(spans[-1][1], phrase.x1))
        else:
            spans.append((phrase.x0, phrase.x1))
    return spans


def _overlap(first: Span, second: Span) -> float:
    return min(first[1], second[1]) - max(first[0], second[0])


def _columns(body: list[Band]) -> list[Span]:
    """The stretches that text covers. The fullest rows set them; a phrase across two is ignored."""
    columns: list[Span] = []
    for band in sorted(body, key=lambda band: -len(_spans(band))):
        for span in _spans(band):
            hits = [index for index, column in enumerate(columns) if _overlap(column, span) > 0]
            if not hits:
                columns.append(span)
            elif len(hits) == 1:
                columns[hits[0]] = (
                    min(columns[hits[0]][0], span[0]),
                    max(columns[hits[0]][1], span[1]),
                )
    return _without_strays(sorted(columns), body)


def _without_strays(columns: list[Span], body: list[Band]) -> list[Span]:
    """Two close stretches that no row fills both of are one column, unevenly aligned."""
    size = median(phrase.size for band in body for phrase in band)
    for left, right in pairwise(columns):
        both = any(
            all(any(_overlap(side, (p.x0, p.x1)) > 0 for p in band) for side in (left, right))
            for band in body
        )
        if not both and right[0] - left[1] < size:
            merged = [column for column in columns if column not in (left, right)]
            return _without_strays(sorted([*merged, (left[0], right[1])]), body)
    return columns


def _cut_at_columns(phrase: Word, columns: list[Span]) -> list[Word]:
    """Part a phrase whose words each lie in a column, with more than a space between columns."""
    words = words_of(phrase.letters) if " " in phrase.text else []
    pieces: dict[int, list[Word]] = {}
    for word in words:
        hits = [i for i, column in enumerate(columns) if _overlap(column, (word.x0, word.x1)) > 0]
        if len(hits) != 1:
            return [phrase]
        pieces.setdefault(hits[0], []).append(word)
    parts = [joined(piece, " ") for piece in pieces.values()]
    apart = all(right.x0 - left.x1 > _WIDEST_SPACE * phrase.size for left, right in pairwise(parts))
    return parts if len(parts) > 1 and apart else [phrase]


def _cells(band: Band, columns: list[Span]) -> list[Cell]:
    cells: list[Cell] = [[] for _ in columns]
    for phrase in (piece for whole in band for piece in _cut_at_columns(whole, columns)):
        overlaps = [_overlap(column, (phrase.x0, phrase.x1)) for column in columns]
        covered = [index for index, overlap in enumerate(overlaps) if overlap > 0.5 * phrase.size]
        cells[covered[0] if covered else overlaps.index(max(overlaps))].append(phrase)
    return cells


def _is_table(body: list[Band], columns: list[Span]) -> bool:
    if len(columns) < 2:
        return False
    rows = [_cells(band, columns) for band in body if _is_row(band)]
    filled = sum(map(bool, (cell for row in rows for cell in row))) / (len(rows) * len(columns))
    phrases = [phrase for band in body for phrase in band]
    if any(is_numeric(phrase.text) for phrase in body[0]):
        return filled >= _LEAST_FILLED and len(rows) * len(columns) >= 6
    wordy = median(len(phrase.text.split()) for phrase in phrases) > 3
    return len(rows) >= 4 and len(columns) >= 3 and filled >= 0.8 and not wordy


def _headings(above: list[Band], first: Band, columns: list[Span]) -> list[Band]:
    """The rows just above the figures, up to a caption or a gap."""
    headings: list[Band] = []
    width = (columns[0][0], columns[-1][1])
    for band in reversed(above[-_MOST_HEADING_ROWS:]):
        band = [
            phrase for phrase in band if _overlap(width, (phrase.x0, phrase.x1)) > -2 * phrase.size
        ]
        if not band or _gap(band, headings[0] if headings else first) > _WIDEST_ROW_GAP:
            break
        widest = max(phrase.x1 - phrase.x0 for phrase in band)
        larger = min(phrase.size for phrase in band) > 1.3 * median(phrase.size for phrase in first)
        if (
            larger
            or (widest > 0.45 * (width[1] - width[0]) and len(columns) > 2)
            or any(len(p.text.split()) >= _PROSE_WORDS for p in band)
        ):
            break
        headings.insert(0, band)
    return headings
