import pytest
import xlsxwriter
import yaml
from pdf_writer import line, table, text, write_pdf

import motioncat

ROWS = [
    ["Model", "Height", "Width", "Load"],
    ["AX15", "24", "34", "104,000"],
    ["AX20", "28", "42", "9.5"],
    ["AX25", "33", "48", "12"],
]


def cells_of(document, **options):
    out = document.with_name("out")
    return [
        [row.split("\t") for row in (out / f"{each.table}.tsv").read_text("utf-8").splitlines()]
        for each in motioncat.extract(document, out, **options)
    ]


@pytest.mark.parametrize("ruled", [True, False])
@pytest.mark.parametrize("turn", ["", "0 1 -1 0 800 0 cm\n"], ids=["upright", "sideways"])
def test_a_table_is_read_cell_for_cell(tmp_path, ruled, turn):
    assert cells_of(write_pdf(tmp_path / "a.pdf", turn + table(ROWS, ruled))) == [ROWS]


def test_a_merged_cell_serves_each_of_its_rows(tmp_path):
    merged = [*ROWS[:2], ["AX20", None, "42", "9.5"], ROWS[3]]
    assert cells_of(write_pdf(tmp_path / "a.pdf", table(merged)))[0][2] == [
        "AX20",
        "24",
        "42",
        "9.5",
    ]


def test_two_models_in_a_cell_become_two_rows(tmp_path):
    stacked = [ROWS[0], [("AX15", "AX15L"), "24", ("34", "36"), ("8", "11")], *ROWS[2:]]
    [cells] = cells_of(write_pdf(tmp_path / "a.pdf", table(stacked)))
    assert cells[1:3] == [["AX15", "24", "34", "8"], ["AX15L", "24", "36", "11"]]


def test_wrapped_text_between_horizontal_rules_stays_in_its_cell(tmp_path):
    rules = "".join(line(50, y, 330, y) for y in range(700, 600, -24))
    wrapped = [ROWS[0], [("AX15", "long"), ("24", ""), ("34", ""), ("8", "")], *ROWS[2:]]
    [cells] = cells_of(write_pdf(tmp_path / "a.pdf", table(wrapped, ruled=False) + rules))
    assert cells[1:3] == [["AX15 long", "24", "34", "8"], ROWS[2]]


def test_cells_with_a_box_each(tmp_path):
    boxes = "".join(
        f"{x} {y} 67 21 re S\n" for x in range(50, 330, 70) for y in range(678, 600, -24)
    )
    rows = [*ROWS[:3], ["AX25 very long", "33", "48", "12"]]
    page = table(rows, ruled=False).replace("/F 9", "/F 9.5") + boxes
    assert cells_of(write_pdf(tmp_path / "a.pdf", page)) == [rows]


def test_a_subscript_stays_with_its_letter(tmp_path):
    page = table([["Model", "Height", "Width", "C"], *ROWS[1:]]) + text(271.6, 683, "100", size=6)
    assert cells_of(write_pdf(tmp_path / "a.pdf", page))[0][0][3] == "C100"


def test_a_table_continues_on_the_facing_page(tmp_path):
    right = [["Mass", "Pitch"], ["0.2", "60"], ["0.3", "60"], ["0.5", "80"]]
    document = write_pdf(tmp_path / "a.pdf", table(ROWS), table(right))
    assert cells_of(document) == [[a + b for a, b in zip(ROWS, right, strict=True)]]


def test_pages_are_chosen_and_recorded_and_empty_grids_skipped(tmp_path):
    document = write_pdf(tmp_path / "a.pdf", table(ROWS), table([[""] * 3] * 3), table(ROWS))
    said = []
    assert cells_of(document, pages="2-3", progress=said.append) == [ROWS]
    assert "Page 3 (2 of 2)" in said
    places = yaml.safe_load((tmp_path / "out" / "tables.yaml").read_text("utf-8"))["tables"]
    assert places["p003-1"]["page"] == 3
    assert places["p003-1"]["box_pt"][0] == 55


def test_a_workbook_gives_one_table_per_sheet(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        for name in ("Blocks", "More"):
            sheet = book.add_worksheet(name)
            for index, row in enumerate(ROWS):
                sheet.write_row(index, 0, row)
    assert cells_of(tmp_path / "a.xlsx") == [ROWS, ROWS]


SCAN = "q 500 0 0 500 0 0 cm BI /W 1 /H 1 /CS /G /BPC 8 ID a EI Q\n" + line(0, 0, 1, 1)
KEY = "<" + "ab" * 32 + ">"
LOCK = f"/ID [<01> <01>] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O {KEY} /U {KEY} >>"


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda path: write_pdf(path, SCAN), "scanned"),
        (lambda path: write_pdf(path, table(ROWS), trailer=LOCK), "encrypted"),
        (lambda path: path.write_bytes(b"%PDF-1.4\n1 0 obj\n<<"), "broken"),
    ],
)
def test_an_unreadable_pdf_gets_its_cause(cli, tmp_path, make, cause):
    make(tmp_path / "a.pdf")
    outcome = cli("extract", tmp_path / "a.pdf", "--out", tmp_path / "out")
    assert outcome.code == 2
    assert "a.pdf" in outcome.err
    assert cause in outcome.err
    assert not list(tmp_path.glob("out/*"))
