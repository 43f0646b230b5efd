"""What lies on or beside a PDF's figures never becomes part of them."""

import pytest
from pdf_writer import table, write_pdf
from support import CASES

import motioncat
from motioncat.pipelines.extract.document import find_tables


def cells(path):
    (found,) = find_tables(path)[1]
    return found.cells


def test_footnote_marks_stay_raised_and_are_no_part_of_a_value(tmp_path):
    assert cells(CASES / "pdf" / "footnotes.pdf")[2:] == [
        ["AX20", "30¹", "-5", "21.0²", "34.0"],
        ["AX25³", "40", "-6", "29.5¹⁾", "46.0"],
    ]
    motioncat.extract(CASES / "pdf" / "footnotes.pdf", tmp_path)
    (tmp_path / "catalog.yaml").write_text(
        "{name: ax, vendor: Ax, title: Ax, series: {AX: {relation: guide_blocks}}, tables: {p001-1:"
        " {title: T, headings: [Model|A mm2|Clearance|C|J x10-4], rows: 3, into: guide_blocks,"
        " columns: [model, height_mm, ignore, c50_n kN, ignore]}}}"
    )
    parts = motioncat.check_source(tmp_path).parts
    assert [(part.model, part["height_mm"], part["c50_n"]) for part in parts[1:]] == [
        ("AX20", 30, 21_000),
        ("AX25", 40, 29_500),
    ]


@pytest.mark.parametrize("name", ["watermark", "tight-columns"])
def test_each_value_has_a_cell_of_its_own(name):
    assert cells(CASES / "pdf" / f"{name}.pdf") == [
        ["Model", "H", "W", "C", "C0"],
        ["AX15", "28", "34", "12.0", "20.0"],
        ["AX20", "30", "44", "21.0", "34.0"],
        ["AX25", "40", "48", "29.5", "46.0"],
        ["AX30", "45", "60", "38.7", "52.1"],
    ]


def test_long_numbers_do_not_fuse():
    row = cells(CASES / "pdf" / "long-numbers.pdf")[1]
    assert row == ["BX16", "1234567.89", "2345678.90", "3456789.01", "12"]


def test_an_upright_heading_keeps_its_lines_in_order():
    headings = cells(CASES / "pdf" / "upright-headings.pdf")[0]
    assert headings[3:] == ["Dynamic load rating C (kN)", "Static load rating C0 (kN)"]


def test_a_glyph_without_text_is_marked_and_reported(tmp_path):
    rows = [["Model", "H", "W"], ["AX15", "2\\001", "34"], ["AX20", "30", "44"]]
    said = []
    motioncat.extract(write_pdf(tmp_path / "a.pdf", table(rows)), tmp_path, progress=said.append)
    text = (tmp_path / "p001-1.tsv").read_text("utf-8")
    assert "\ufffd" in text and "cid" not in text
    assert "no text for 1 of its signs" in said[-1]
