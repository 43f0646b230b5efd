"""A changed or misdescribed table must fail with its place named, not be misread."""

import pytest
from support import ACME, copy_folder, edit

from motioncat import MotioncatError
from motioncat.pipelines.normalise.tables import normalise
from motioncat.pipelines.raw.source import load_source


@pytest.fixture
def folder(tmp_path):
    return copy_folder(ACME, tmp_path)


def read(folder):
    return {name: f.to_dicts() for name, f in normalise(load_source(folder), "acme").items()}


def write_erratum(folder, status, cell):
    text = f"errata:\n- {{table: t001, status: {status}, reason: Because., cells: [{{{cell}}}]}}\n"
    (folder / "errata.yaml").write_text(text)


def test_values_are_converted_and_traced(folder):
    tables = read(folder)
    assert [row["c50_n"] for row in tables["guide_blocks"]] == [12000, 21000, 29000]
    (fact,) = (f for f in tables["facts"] if (f["model"], f["field"]) == ("AX20", "c50_n"))
    assert (fact["printed"], fact["printed_unit"], fact["status"]) == ("21.0", "kN", "printed")
    assert (fact["line"], fact["table_row"], fact["table_column"]) == (3, 3, 14)


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        (
            "t001.tsv",
            "C0 (kN)",
            "C0 (kgf)",
            r"t001.tsv, row 1, column 15: the heading is 'C0 \(kgf",
        ),
        ("t001.tsv", "AX15", "AX12\nAX15", "t001.tsv: has 4 rows .* expects 3"),
        ("t001.tsv", "21.0", "21,0", "t001.tsv, row 3, column 14: c50_n: '21,0' is not a number"),
        (
            "t001.tsv",
            "AX20",
            "BX20",
            "row 3, column 1: 'BX20' matches the designation of no series",
        ),
        ("t001.tsv", "AX20", "", "row 3: the row has no designation"),
        (
            "catalog.yaml",
            "rows: 3",
            "rows: 3\n    decimals: ','",
            r"line \d+, key tables.t001.decimals: unknown key; did you mean decimal",
        ),
        ("catalog.yaml", "- c0_n kN", "- c0 kN", "guide_blocks has no field 'c0'"),
        (
            "catalog.yaml",
            "- c0_n kN",
            "- c0_n mm",
            "column 15: c0_n: 'mm' cannot be converted to N",
        ),
        ("catalog.yaml", "- c0_n kN", "- c0_n 9**9**9", "is not a unit"),
        ("catalog.yaml", "      - m_yaw_nm\n", "", "has 18 columns, but the recipe reads 17"),
        ("catalog.yaml", "vendor: Acme", "vendor: Acme\nvendor: Other", "'vendor' is given twice"),
        (
            "catalog.yaml",
            "vendor: Acme",
            "vendor: [Acme",
            r"catalog.yaml, line \d+: not valid YAML",
        ),
        ("catalog.yaml", "(?P<size>", "((?P<size>", "not a regular expression"),
        (
            "tables.yaml",
            "  t001:",
            "  t002: {rows: 1, columns: 2}\n  t001:",
            "t002 .* neither loaded nor skipped",
        ),
    ],
)
def test_errors_name_the_place_and_cause(folder, file, old, new, message):
    edit(folder / file, old, new)
    with pytest.raises(MotioncatError, match=message):
        read(folder)


def test_a_recipe_cannot_run_code(folder, tmp_path):
    edit(folder / "catalog.yaml", "Acme\n", f"!!python/object/apply:os.mkdir ['{tmp_path}/x']\n")
    with pytest.raises(MotioncatError, match="key vendor"):
        read(folder)
    assert not (tmp_path / "x").exists()


def test_a_correction_keeps_the_printed_text(folder):
    edit(folder / "t001.tsv", "21.0", "2 1.0")
    write_erratum(folder, "corrected", "row: 3, column: 14, printed: 2 1.0, value: 21.0")
    tables = read(folder)
    assert tables["guide_blocks"][1]["c50_n"] == 21000
    (finding,) = tables["findings"]
    assert (finding["status"], finding["printed"]) == ("corrected", "2 1.0")


def test_doubt_spreads_to_derived_values(folder):
    write_erratum(folder, "suspect", "row: 3, column: 13, printed: 6")
    row = read(folder)["guide_blocks"][1]
    assert (row["rail_bolt"], row["suspect_fields"]) == ("M5", "rail_bolt,rail_hole_mm")
    assert row["mounting_key"] is None


def test_a_blank_cell_is_null_with_a_finding(folder):
    edit(folder / "t001.tsv", "\t21.0\t", "\t\t")
    tables = read(folder)
    assert tables["guide_blocks"][1]["c50_n"] is None
    assert {(f["field"], f["status"]) for f in tables["findings"]} == {
        ("c50_n", "unreadable"),
        ("c100_n", "unreadable"),
    }


@pytest.mark.parametrize(
    "cell",
    ["row: 3, column: 14, printed: 22.0", "row: 3, column: 14, printed: 21.0, only: [AX25]"],
)
def test_a_stale_erratum_fails_the_build(folder, cell):
    write_erratum(folder, "suspect", cell)
    with pytest.raises(MotioncatError, match="errata.yaml, erratum 1 no longer matches"):
        read(folder)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252", "cp1254"])
def test_files_as_windows_saves_them(folder, encoding):
    clean = read(folder)
    for path in (folder / "catalog.yaml", folder / "t001.tsv"):
        path.write_bytes(path.read_text("utf-8").replace("\n", "\r\n").encode(encoding))
    assert read(folder) == clean
