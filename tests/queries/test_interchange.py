from itertools import permutations

import pytest
from python_calamine import CalamineWorkbook

from motioncat import InputError
from motioncat.calc.replacement.fit import compare_fit


def row_of(chart, model):
    return next(
        r for r in chart.rows if any(p.model == model for ps in r.parts.values() for p in ps)
    )


def test_a_row_holds_the_parts_that_mount_alike(catalog):
    row = row_of(catalog.chart(size=25), "HGH25CA")
    assert row.mounting == "height 40; offset 12.5; 4×M6 tapped on 35×35; rail 23, M6 at 60"
    assert "HSR25R" in [part.model for part in row.parts["THK"]]
    assert "HGH25HA" not in [part.model for part in row.parts["HIWIN"]]


@pytest.mark.parametrize("kind", ["ball_nut", "end_support"])
def test_any_two_in_a_row_replace_each_other(catalog, kind):
    rows = catalog.chart(kind).rows
    assert len(rows) > 10
    for row in rows:
        parts = [part for own in row.parts.values() for part in own]
        assert {compare_fit(*pair).fit for pair in permutations(parts, 2)} == {"drop_in"}


def test_the_workbook_has_a_column_for_each_maker(cli, tmp_path):
    out = tmp_path / "chart.xlsx"
    assert (
        cli("chart", "--size", 12, "--vendor", "hiwin", "--vendor", "THK", "--out", out).code == 0
    )
    headings, *rows = CalamineWorkbook.from_path(out).get_sheet_by_index(0).to_python()
    assert headings == ["Size", "Mounting", "HIWIN", "THK"]
    assert any("MGN12H: 3.72 / 5.88" in row[2] and "SRS12N" in row[3] for row in rows)


@pytest.mark.parametrize("wrong", [{"kind": "bolt"}, {"size": "big"}, {"vendors": ["nobody"]}])
def test_bad_filters_are_refused(catalog, wrong):
    with pytest.raises(InputError):
        catalog.chart(**wrong)
