"""`bom --out` gives users their own data back."""

import re
import zipfile
from xml.etree import ElementTree

import xlsxwriter
from python_calamine import CalamineWorkbook, SheetVisibleEnum
from support import CASES

from motioncat.pipelines.files.workbook import read_sheets


def written(catalog, name, out):
    bom = catalog.bom(CASES / "lists" / name, out=out)
    return bom, {sheet.name: sheet for sheet in read_sheets(out)}


def test_numbers_keep_their_digits_and_formats(catalog, tmp_path):
    sheet = written(catalog, "types.xlsx", tmp_path / "out.xlsx")[1]["Sheet"]
    (source,) = read_sheets(CASES / "lists" / "types.xlsx")
    assert sheet.rows[1][1:3] == ["4012345678901", "000123"]
    assert sheet.originals[1][1:5] == [4012345678901, 123, 0.15, 12.5]
    assert [sheet.details[1, column].number_format for column in (1, 2)] == ["0", "000000"]
    assert all(sheet.details[place] == detail for place, detail in source.details.items())
    assert (sheet.rows[1][8], sheet.details[1, 9].formula) == ("#N/A", "E2*2")
    catalog.bom(CASES / "lists" / "types.xlsx", out=tmp_path / "out.csv")
    assert "HGH25CA,4012345678901,000123," in (tmp_path / "out.csv").read_text("utf-8")


def test_error_cells_are_reported_and_kept(catalog, tmp_path):
    bom, sheets = written(catalog, "errcell.xlsx", tmp_path / "out.xlsx")
    assert [(line.text, line.status) for line in bom.lines[1:]] == [
        ("#N/A", "unknown"),
        ("#REF!", "unknown"),
    ]
    assert [row[1] for row in sheets["Sheet"].rows[2:]] == ["#N/A", "#REF!"]


def test_a_hidden_sheet_stays_hidden(catalog, tmp_path):
    catalog.bom(CASES / "lists" / "hidden.xlsx", out=tmp_path / "out.xlsx")
    about = CalamineWorkbook.from_path(tmp_path / "out.xlsx").sheets_metadata
    assert [sheet.name for sheet in about if sheet.visible != SheetVisibleEnum.Visible] == ["Costs"]


def test_sheets_keep_names_that_nearly_clash(catalog, tmp_path):
    assert {"A (3)", "A", "A "} <= written(catalog, "sheetnames.xlsx", tmp_path / "o.xlsx")[
        1
    ].keys()


def test_a_large_hidden_sheet_does_not_stop_the_visible_one(catalog):
    assert [line.model for line in catalog.bom(CASES / "lists" / "bigother.xlsx").lines] == [
        "HGH25CA"
    ]


def test_text_that_looks_like_markup_stays_text(catalog, tmp_path):
    sheets = written(catalog, "rich.csv", tmp_path / "out.xlsx")[1]
    ElementTree.fromstring(zipfile.ZipFile(tmp_path / "out.xlsx").read("xl/sharedStrings.xml"))
    assert sheets["Parts"].rows[1][1] == "<r>a & b</r>"


def test_text_past_the_cell_limit_is_reported(catalog, tmp_path):
    (tmp_path / "in.csv").write_text(f"Part,Note\nHGH25CA,{'word ' * 8000}\n")
    notes = catalog.bom(tmp_path / "in.csv", out=tmp_path / "out.xlsx").notes
    assert re.search("row 2, column 2: the text is cut at .* 32,767", notes[-1])


def test_merged_cells_count_for_each_row_and_stay_merged(catalog, tmp_path):
    bom, sheets = written(catalog, "merged.xlsx", tmp_path / "out.xlsx")
    assert [(line.row, line.model) for line in bom.lines] == [(2, "HGH25CA"), (3, "HGH25CA")]
    assert sheets["Sheet"].merged == (((1, 1), (2, 1)),)


def test_a_tall_row_is_one_line(catalog, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "tall.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        sheet.merge_range("A1:A2", "HGH25CA")
        sheet.write("A3", "HGH20CA")
    assert [line.row for line in catalog.bom(tmp_path / "tall.xlsx").lines] == [1, 3]


def test_ditto_marks_repeat_the_cell_above_and_swallow_no_row(catalog, tmp_path):
    models = [line.model for line in catalog.bom(CASES / "lists" / "ditto.csv").lines]
    assert models == ["HGH25CA", "HGH20CA", "HGH15CA", "SFU01605-4"]
    (tmp_path / "in.csv").write_text(
        'Part,Qty,Note\nHGH25CA,2,"a,\nb,"\n",4,\nSFU1605,1,"\nof steel"\n'
    )
    (sheet,) = read_sheets(tmp_path / "in.csv")
    assert [row[2] for row in sheet.rows[1:]] == ["a,\nb,", "", "\nof steel"]
    assert [line.model for line in catalog.bom(tmp_path / "in.csv").lines][:2] == ["HGH25CA"] * 2


def test_chinese_or_japanese_may_touch_a_model(catalog):
    models = [line.model for line in catalog.bom(CASES / "lists" / "cjk.csv").lines]
    assert models == ["HGH25CA", "HGH20CA", "SFU01605-4", "SSR25XWY", "HGH25CA"]
