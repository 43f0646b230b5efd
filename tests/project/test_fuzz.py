"""Parsers meet nonsense with their own error, and never with a wrong or endless number."""

import io
import math
from contextlib import suppress

import yaml
from hypothesis import example, given
from hypothesis import strategies as st

from motioncat import InputError, PartNotFoundError
from motioncat.calc.text.amounts import parse_amount
from motioncat.pipelines.drafting.plan import plan_tables
from motioncat.pipelines.drafting.recipe_plan import RecipePlan
from motioncat.pipelines.drafting.recipe_text import recipe_text
from motioncat.pipelines.extract.table import table_from_lines
from motioncat.pipelines.normalise.engine.numbers import parse_limits, parse_number

SCRAPS = [*"0159.,-+±~≤>/ e−²٣", "...", "e99", "000", r"\pm", "nan", "inf"]
UNITS = ["kgf", "N", "mm", "m", "min", "°C", "dB", "%", "^9", "^-1", "^0", "·", "/", "*", "pi", "_"]
CODES = [
    "SSR20 W 2 UU C1 + 580L P M-II",
    "TRS20VN-2-580-P-Z1-II",
    "EGH20CA2R3250Z0C",
    "SFU1605 L300",
    "TLC28-1040/2/NSW28-4B",
]
MARKS = st.sampled_from([(".", None), (",", None), (".", ","), (",", "."), (",", " ")])


def jumble(pieces):
    return st.lists(st.sampled_from(pieces), max_size=8).map("".join)


@given(jumble(SCRAPS), MARKS)
def test_a_cell_is_finite_and_ordered_or_refused(text, marks):
    with suppress(ValueError):
        assert math.isfinite(parse_number(text, *marks))
    with suppress(ValueError):
        ends = [end for end in parse_limits(text, *marks) if end is not None]
        assert ends and ends == sorted(ends)


@given(st.integers(0, 10**12), MARKS)
def test_a_number_reads_back_in_any_marks(hundredths, marks):
    decimal, thousands = marks
    whole = f"{hundredths // 100:,}".replace(",", thousands or "")
    assert parse_number(f"{whole}{decimal}{hundredths % 100:02}", *marks) == hundredths / 100


@given(jumble(SCRAPS) | st.just("5"), jumble(UNITS), st.sampled_from(["N", "mm", "°C", ""]))
@example("5", "kgf^0", "N")
def test_an_amount_is_finite_or_refused(number, unit, wanted):
    with suppress(ValueError):
        assert math.isfinite(parse_amount(f"{number} {unit}", wanted))


@given(st.sampled_from(CODES), st.integers(0, 30), st.integers(0, 4), jumble([*"0129 -+/LPUZ²٣"]))
def test_a_mistyped_order_code_is_answered_or_refused(catalog, code, place, cut, typo):
    with suppress(InputError, PartNotFoundError):
        answer = catalog.equiv(code[:place] + typo + code[place + cut :], to="COMTOP")
        for candidate in answer.drop_ins:
            if candidate.order_code:
                assert catalog.resolve(candidate.order_code).part.model == candidate.model


LINE_SCRAPS = [*"0159.,-x×/( =²٣", "mm", "M", "L", " pcs", "1e9", "999999999999", "个", "шт"]


@given(st.sampled_from(["MGN12H", "HGR20", "SFU1605"]), *[jumble(LINE_SCRAPS)] * 4)
def test_any_length_and_quantity_is_whole_and_sane_or_left_open(
    catalog, part, before, after, length, count
):
    text = f"Part\tLength\tQty\n{before} {part} {after}\t{length}\t{count}\n"
    bom = catalog.bom(io.StringIO(text))
    for line in (*bom.lines, *bom.order):
        assert line.length_mm is None or 0 < line.length_mm <= 1_000_000
        assert line.quantity is None or (isinstance(line.quantity, int) and line.quantity >= 0)


TABLE_SCRAPS = [
    "ZX15",
    "ZX20 ZX20L",
    "15",
    "28",
    "34",
    "60",
    "0",
    "12,5",
    "M4x5",
    "-",
    "",
    "〃",
    "7x11x9",
    "Type",
]


@given(
    st.lists(
        st.lists(st.sampled_from(TABLE_SCRAPS), min_size=6, max_size=6), min_size=1, max_size=4
    )
)
def test_any_table_is_planned_or_passed_over(cells):
    if table := table_from_lines(1, cells, list(range(1, len(cells) + 1))):
        plan = RecipePlan("Z", "z", plan_tables([table]), [table.id])
        assert yaml.safe_load(recipe_text(plan))["vendor"] == "Z"
