"""An order is the list's machine, or a part of it with a question."""

import csv
import io
from collections import Counter
from dataclasses import replace

import pytest
from list_generator import Generator, held_by, verdict
from support import CASES

from motioncat.calc.lists.patterns import PATTERNS, patterns_for
from motioncat.calc.lists.rows import RowReader

ORDERS = CASES / "orders"
COUNTED = ("blocks", "rails", "rail_mm", "screws", "screw_mm", "supports")
with (ORDERS / "expected.csv").open(encoding="utf-8") as file:
    EXPECTED = list(csv.DictReader(file))


def bom_of(catalog, text, **choices):
    return catalog.bom(io.StringIO(text), **choices)


@pytest.mark.parametrize("case", EXPECTED, ids=lambda case: case["file"])
def test_each_kind_of_fault(catalog, case):
    settled = dict([case["settle"].split("=")]) if case["settle"] else {}
    bom = catalog.bom(ORDERS / case["file"], settled=settled)
    held = held_by(bom.order)
    machine = +Counter({key: int(case[key]) if case[key] else held[key] for key in COUNTED})
    allowed = {"order": {"right"}, "ask": {"asked"}, "either": {"right", "asked"}}[case["then"]]
    assert verdict(bom, machine) in allowed


def test_a_list_is_summed_up_as_its_lines_say(catalog):
    bom = bom_of(catalog, "Part,Qty\nSFU1605 500mm,1\nLinear rail,2\nBolt M5x20,8\nWasher M5,8\n")
    assert bom.counts == {"matched": 1, "ambiguous": 0, "unknown": 1, "ignored": 2}
    assert bom.held_lines == 1
    assert [line.status for line in bom.lines] == ["matched", "unknown", "ignored", "ignored"]
    assert [line.held for line in bom.lines] == [False, True, False, False]
    assert replace(bom, lines=bom.lines[:3]).counts["ignored"] == 1


@pytest.mark.parametrize("first_seed", range(0, 300, 100))
def test_a_generated_list_gives_its_machine_or_asks(catalog, tmp_path, first_seed):
    for seed in range(first_seed, first_seed + 100):
        made = Generator(seed).write(tmp_path)
        bom = catalog.bom(made.path)
        assert verdict(bom, made.machine) != "wrong", seed
        assert made.twist or not bom.decisions, seed


@pytest.mark.parametrize("pattern", PATTERNS, ids=lambda pattern: pattern.name)
def test_a_pattern_alone_reads_its_example(catalog, pattern):
    reader = RowReader(catalog._current().naming, {})
    (thing,) = reader.describe((pattern.example,), frozenset()).things
    assert patterns_for(thing.said) == [pattern]


@pytest.mark.parametrize(
    "form",
    [
        "{} x2",
        "2x {}",
        "{} 2pcs",
        "{} - 2 pcs",
        "{} - qty 2",
        "{} (X axis) 2 pcs",
        "{} 600mm x2",
        "2 {} L=600",
    ],
)
def test_no_name_swallows_a_count_or_a_length(catalog, form):
    kinds = (
        "kind IN ('rail', 'ball_nut', 'guide_block')" if "600" in form else "kind NOT LIKE '%shaft'"
    )
    one_of_each_series = (
        f"SELECT vendor, min(model) AS model FROM parts WHERE {kinds} GROUP BY vendor, series"
    )
    spelling = catalog._current().naming.resolver.spelling
    texts = [form.format(spelling(**row)) for row in catalog.sql(one_of_each_series)]
    lines = bom_of(catalog, "Part\tNote\n" + "".join(f"{text}\t\n" for text in texts)).lines
    read = [(line.text, line.quantity, line.length_mm) for line in lines]
    assert read == [(text, 2, 600 if "600" in form else None) for text in texts]


@pytest.mark.parametrize(
    ("text", "machine"),
    [
        pytest.param(
            "2 x HGR20 1000mm,\nPart,Qty\nHGH20CA,4\n",
            {"rails": 2, "rail_mm": 2000, "blocks": 4},
            id="a line above the header",
        ),
        pytest.param(
            "Length axis,Width axis,Totals,\n2,.,2,HGR20 x 900mm\n4,.,4,HGH20CA\n8,8,16,M5 nut\n",
            {"rails": 2, "rail_mm": 1800, "blocks": 4},
            id="a column that sums the assemblies",
        ),
        pytest.param(
            "X axis:\nMGN9C 150mm, 2 pcs\nMagnet: length=2mm, 2 pcs\nSummary:\nPower supply\n"
            "MGN9C 150mm, 2 pcs\n",
            {"rails": 2, "rail_mm": 300, "blocks": 2},
            id="a summary under a title",
        ),
        pytest.param(
            "2 mgn12h 300mm\n2 leadscrew-mgn12 blocks (printed)\n12 m3x8 shcs (fasten mgn12)\n"
            "32 2020 M3 nut\n",
            {"rails": 2, "rail_mm": 600, "blocks": 2},
            id="things named after a guide",
        ),
        pytest.param(
            "Part,Qty\nSFU1605 600mm,2\nSFU1605 nut,2\nSFU1605 total,2\n",
            {"screws": 2, "screw_mm": 1200},
            id="the nuts of screws, and their sum",
        ),
        pytest.param(
            "Part,Length,Qty\nHGR20,1.20E+03,２\nHGH20CA,,4.0E+00\n",
            {"rails": 2, "rail_mm": 2400, "blocks": 4},
            id="numbers in full width, or with an exponent",
        ),
    ],
)
def test_what_is_certain_raises_no_question(catalog, text, machine):
    bom = bom_of(catalog, text)
    assert (held_by(bom.order), bom.decisions) == (machine, ())


@pytest.mark.parametrize(
    ("text", "row"),
    [
        ("Part,Qty\nBK12,1\nBF12,1\nLeadscrew 16 x 935mm,1\n", 4),
        ("Part,Qty\nHGH20CA,4\nTotal SFU1605 600mm,2\n", 3),
        ("Part,Qty,Notes\nX axis,2,MGN12H 400mm\nM3 nut,4,\n", 2),
        ("1x 500mm 1605 ballscrew with SK12 bearing blocks\n", 1),
    ],
)
def test_a_hint_of_a_part_that_no_line_has_is_asked_about(catalog, text, row):
    assert any(row in decision.rows for decision in bom_of(catalog, text).decisions)


def test_semicolons_inside_the_cells_of_a_comma_table_split_nothing(catalog):
    text = "Part,Qty,Note\n" + "".join(f"BK12,{count},left;right\n" for count in range(1, 11))
    assert [line.quantity for line in bom_of(catalog, text).lines] == list(range(1, 11))


@pytest.mark.parametrize(
    ("title", "ordered", "is_asked"),
    [
        ("Printed parts", 0, False),
        ("3D printed parts list", 0, False),
        ("Druckteile", 0, False),
        ("Non-printed parts list (possibly incomplete!)", 16, False),
        ("Not 3D printed", 16, False),
        ("Nicht gedruckte Teile", 16, False),
        ("Pièces non imprimées", 16, False),
        ("非打印件", 16, False),
        ("Everything but the printed parts", 0, True),
        ("Hardware for the printed frame", 0, True),
        ("Parts that cannot be printed", 0, True),
    ],
)
@pytest.mark.parametrize(
    "form", ["## {}\n\n* 16x LM8UU Bearing\n* 4x M3 nut\n", "Part,Qty\n{},\nLM8UU,16\nM3 nut,4\n"]
)
def test_only_a_plain_title_says_that_parts_are_made(catalog, form, title, ordered, is_asked):
    bom = bom_of(catalog, form.format(title))
    assert (sum(line.quantity for line in bom.order), bool(bom.decisions)) == (ordered, is_asked)


@pytest.mark.parametrize(
    ("title", "rows", "asked"),
    [
        ("Linearführungen", "Lin Y,1\nLin X,1\nM5x20 Schraube,40", {3, 4}),
        ("Ball screws", "X axis,1\nCoupler,1", {3}),
        ("Linear bearings", "8 mm,4", {3}),
        ("Linear guides", "MGN12H 300mm,2\nSundries,1", set()),
        ("Tools to align the linear guides", "Dial gauge,1", set()),
    ],
)
def test_a_title_of_guides_over_no_guide_is_asked_about(catalog, title, rows, asked):
    bom = bom_of(catalog, f"Part,Qty\n{title},\n{rows}\nFrame,\nBeam,2\n")
    assert {row for decision in bom.decisions for row in decision.rows} == asked


@pytest.mark.parametrize("lead_in", ["Printed parts:", "These are printed in PETG:"])
def test_a_line_that_leads_in_to_printed_parts_raises_a_question(catalog, lead_in):
    bom = bom_of(catalog, f"{lead_in}\n2x MGN12H carriage\nHardware:\n4x LM8UU\n")
    assert [line.quantity for line in bom.order] == [4]
    assert [list(decision.rows) for decision in bom.decisions] == [[2]]


def test_a_question_quotes_the_cell_that_reads_like_a_part(catalog):
    bom = bom_of(catalog, "Type,Description,Qty\nBearing,XQ8 Linear Bearing,10\nNut,M3,4\n")
    assert bom.lines[0].text == "XQ8 Linear Bearing"


@pytest.mark.parametrize(
    ("text", "length_mm"),
    [
        ("SFU1204 ball screw w/ XQ 20CA rail and carriage 200mm", None),
        ("SFU1605 500mm + linear rail 400mm", 500),
        ("SFU1605 500mm, linear rail 400mm", 500),
        ("Linear rails 400mm and SFU1605 500mm", 500),
        ("SFU1605 ball screw linear guide set 400mm", 400),
        ("Kugelgewindetrieb SFU1605 500mm mit Linearführung", 500),
        ("SFU1605 500mm with 4 linear bearings", 500),
        ("MGN12H 400mm with ball screw", 400),
        ("BK12 + ball screw 500mm", None),
    ],
)
def test_a_part_without_a_name_beside_a_named_one_is_asked_about(catalog, text, length_mm):
    named, unnamed = bom_of(catalog, f"Part\tQty\n{text}\t2\n").lines
    assert (named.status, named.length_mm, unnamed.status) == ("matched", length_mm, "unknown")


@pytest.mark.parametrize(
    "text",
    [
        "BK12 ball screw support",
        "SFU1605 500mm with ball screw support",
        "SFU1605 500mm + DIN rail",
        "SFU1605 500mm (between the rails)",
        "MGN12H 400mm with linear bearings",
        "MGN12H 400mm and lead screw 300mm",
        "MGN12H 400mm B0ABC12DEF",
        "LM8UU and smooth rods",
    ],
)
def test_other_words_beside_a_named_part_change_nothing(catalog, text):
    bom = bom_of(catalog, f"Part\tQty\n{text}\t2\n")
    assert ([(line.quantity, line.complete) for line in bom.order], bom.decisions) == (
        [(2, True)],
        (),
    )


@pytest.mark.parametrize(
    ("text", "is_asked"),
    [
        ("LM8UU linear bearing 8mm shaft", True),
        ("Linear bearing pillow block 8mm", True),
        ("Flange mount linear bearing 12mm", True),
        ("Smooth rods with linear bearings", True),
        ("Stepper motor with ball screw 200mm", True),
        ("Linear motion slide 200mm", True),
        ("Supported rail with bearing blocks", True),
        ("Supported round rail 16mm and 4 blocks", True),
        ("Smooth rod bearings 8mm", True),
        ("Supported rail 1000mm", False),
        ("Rail support block", False),
        ("Rod end bearing", False),
        ("Printed carriage with linear bearings", False),
        ("Linear bearing holder", False),
        ("Pillow block 8mm", False),
        ("Stepper motor with lead screw", False),
    ],
)
def test_a_sellers_title_is_not_ignored_for_one_of_its_words(catalog, text, is_asked):
    bom = bom_of(catalog, f"Part\tQty\n{text}\t2\nM3 nut\t4\n")
    assert (bom.order, bool(bom.decisions)) == ((), is_asked)


@pytest.mark.parametrize("headings", ["Item,CAD model,Qty", "품목,CAD 타입 / 사양,수량"])
def test_a_heading_of_prices_hides_no_column_of_names(catalog, headings):
    bom = bom_of(catalog, f"{headings}\nJ1 bearing,LM8UU,3\nBolt,M3x8,20\n")
    assert (str(bom.machine), bom.decisions) == ("3 bushings", ())


@pytest.mark.parametrize(
    ("known", "open_mate"),
    [
        ("HGR25R1000,2", "KUVE25-B-H,4"),
        ("HGR25R1000,2", "HGW25CX,4"),
        ("MGN12 rail 300mm,2", "Linear carriage,2"),
        ("LSH25RLX1000,2", "LSH25HN,4"),
        ("HGH25CA,4", "TKVD25 1000mm,2"),
        ("HGH25CA,4", "Linear rail 25mm 1000mm,2"),
        ("HGH25CA,4", "L1H251000,2"),
        ("TRH25VN,4", "HGR25R1000,2"),
    ],
)
def test_rails_or_blocks_wait_for_the_open_line_that_may_be_their_mate(catalog, known, open_mate):
    bom = bom_of(catalog, f"Part,Qty\n{known}\n{open_mate}\nSFU1605 500mm,1\n")
    assert [line.kind for line in bom.order] == ["ball_nut"]
    assert [line.held for line in bom.lines] == [True, True, False]
    assert [question.rows for question in bom.decisions] == [(3,)]


@pytest.mark.parametrize(
    ("rows", "answers"),
    [
        ("HGR25R1000,2\nHGH25CA,4\nKUVE25-B-H,4\nTKVD25 1000mm,2", {}),
        ("HGR25R1000,2\nHGH25CA,2\nLinear rail 300mm,1", {}),
        ("MGN12H 300mm,2\nKUVE25-B-H,4", {}),
        ("SFU1605 500mm,1\nBall screw 300mm,1", {}),
        ("HGR25R1000,2\nSSEB13-270,2", {}),
        ("HGR25R1000,2\nKUVE25-B-H,4", {"skip.3": "yes"}),
        ("HGR25R1000,2\nKUVE25-B-H,4", {"part.3": "HGH25CA"}),
        ("HGR25R1000,2\nTRH25VN,4", {"keep.2": "yes"}),
    ],
)
def test_a_line_does_not_wait_for_one_that_it_has_no_need_of(catalog, rows, answers):
    assert not bom_of(catalog, f"Part,Qty\n{rows}\n", answers=answers).lines[0].held


@pytest.mark.parametrize(
    "rows",
    [
        "HGR25R1000,2\nHGH25CA,2\nHGW25CX,2",  # one block to a rail, or two
        "HGH25CA,4\nHGR25R1000,1\nLinear rail 25mm 800mm,1",  # four, or two
        "SFU1605 ball nut,1\nBall screw shaft 500mm,1",
    ],
)
def test_nothing_is_ordered_whose_code_the_open_line_may_change(catalog, rows):
    bom = bom_of(catalog, f"Part,Qty\n{rows}\n")
    assert (bom.order, len(bom.decisions)) == ((), 1)
