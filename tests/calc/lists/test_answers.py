"""Every question is settled by what it prints, and the file stays as it was."""

import io
import re
import shlex
import zipfile

import pytest
import xlwt
from list_files import WRITERS, Row, Table
from list_generator import Generator, held_by
from support import CASES

from motioncat import InputError

TYPED = {"N": "2", "MM": "600", "MODEL": "SFU1605", "COLUMN": "2", "TEXT": '"{rail}"'}
PLACEHOLDER = re.compile(rf"(?<=[ =])({'|'.join(TYPED)})$")


def bom_of(catalog, text, **answers):
    return catalog.bom(io.StringIO(text), answers=answers)


@pytest.mark.parametrize(
    "path",
    sorted(path for path in (CASES / "orders").iterdir() if path.name != "expected.csv"),
    ids=lambda path: path.name,
)
def test_the_printed_flags_settle_their_question(cli, path):
    def questions(*flags):
        return cli("bom", path, *flags, "--format", "json").json["decisions"]

    for asked in questions():
        assert asked["answers"]
        flags = PLACEHOLDER.sub(lambda found: TYPED[found[0]], asked["answers"][0]["flags"])
        flags = flags.format(rail=f"1 x {asked['text']} 900mm, rail only")
        left = [(each["lines"], each["code"]) for each in questions(*shlex.split(flags))]
        assert (asked["lines"], asked["code"]) not in left, flags


def test_some_answer_to_a_generated_lists_question_gives_its_machine(catalog, tmp_path):
    asked = 0
    for generator in map(Generator, range(250)):
        if generator.twist not in ("two count columns", "levels", "hidden row", "either part"):
            continue
        made = generator.write(tmp_path)
        answers = [a.values for d in catalog.bom(made.path).decisions for a in d.answers]
        orders = (catalog.bom(made.path, answers=values).order for values in answers)
        asked += bool(answers)
        assert not answers or made.machine in map(held_by, orders), made.twist
    assert asked > 10


def test_a_lines_part_count_and_length_can_be_changed(catalog):
    answers = {"part.2": "HGR25", "count.2": 3, "length.2": "1.2 m", "add": "6 x HGH25CA"}
    bom = bom_of(catalog, "Part,Qty\nHGR20 500mm,2\n", **answers)
    assert str(bom.machine) == "3 rails (3,600 mm), 6 blocks, 2 to a rail"


@pytest.mark.parametrize(
    ("answers", "message"),
    [
        ({"count.9": 2}, "the list has no line 9"),
        ({"count.2": "many"}, "write a whole number"),
        ({"length.2": "long"}, "write it as 400"),
        ({"count.x": 2}, "name a row as 5"),
        ({"colour.2": "red"}, "No answer 'colour.2'"),
        ({"counts": "some"}, "say total"),
        ({"add": "bolts"}, "names no part"),
    ],
)
def test_a_bad_answer_is_refused(catalog, answers, message):
    with pytest.raises(InputError, match=message):
        bom_of(catalog, "Part,Qty\nHGR20 500mm,2\n", **answers)


def test_the_answer_opens_with_what_was_read_and_counts_the_rest(cli, tmp_path):
    path = tmp_path / "list.csv"
    path.write_text("Part,Qty\nHGR20 1760mm,2\nHGH20CA,4\nM5 bolt,40\nBall screw 2010 1m,1\n")
    out = cli("bom", path).out
    assert "2 rails (3,520 mm), 4 blocks, 2 to a rail" in out.splitlines()[0]
    assert out.index("Ball screw 2010") < out.index("Order")
    assert "M5 bolt" not in out
    assert "M5 bolt" in cli("bom", path, "--all").out


def write_xls(path, tables):
    workbook = xlwt.Workbook()
    sheet = workbook.add_sheet("List")
    for number, row in enumerate(tables[0].rows):
        sheet.row(number).hidden = row.is_hidden
        for column, cell in enumerate(row.cells):
            sheet.write(number, column, cell, xlwt.easyxf(f"font: struck_out {int(row.is_struck)}"))
    workbook.save(path)


@pytest.mark.parametrize("name", ["list.xlsx", "list.ods", "list.xls", "list.html"])
def test_struck_and_hidden_rows_are_not_ordered_and_stay_so(catalog, tmp_path, name):
    rows = [
        Row(["Part", "Qty"], is_header=True),
        Row(["BK12", "1"]),
        Row(["BK15", "2"], is_struck=True),
        Row(["BK20", "4"], is_hidden=True),
    ]
    WRITERS.get(name, write_xls)(tmp_path / name, [Table("", rows)])
    bom = catalog.bom(tmp_path / name, out=tmp_path / "out.xlsx")
    assert held_by(bom.order) == {"supports": 1}
    assert [decision.rows for decision in bom.decisions] == [(4,)]
    with zipfile.ZipFile(tmp_path / "out.xlsx") as archive:
        assert b"<strike/>" in archive.read("xl/styles.xml")
        sheets = (archive.read(n) for n in archive.namelist() if "worksheets/sheet" in n)
        assert any(b'<row r="4" ' in xml and b'hidden="1"' in xml for xml in sheets)
