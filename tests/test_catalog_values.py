"""The bundled database against figures read from the catalogs."""

from collections import defaultdict

import pytest
from support import read_checks

EXPECTED = defaultdict(list)
for check in read_checks("values.csv"):
    EXPECTED[check["view"], check["model"]].append((check["column"], check["expected"]))


def agrees(value, expected):
    if expected == "NULL" or value is None:
        return expected == "NULL" and value is None
    if isinstance(value, str):
        return value == expected
    return value == pytest.approx(float(expected), rel=0.005)


@pytest.mark.parametrize(("view", "model"), [key for key in EXPECTED if key[0] == "guide_blocks"])
def test_sampled_values(catalog, view, model):
    (row,) = catalog.sql(f"SELECT * FROM {view} WHERE model = ?", [model])
    wrong = {
        column: (row[column], expected)
        for column, expected in EXPECTED[view, model]
        if not any(agrees(row[column], choice) for choice in expected.split("|"))
    }
    assert not wrong


def test_block_counts(catalog):
    rows = catalog.sql("SELECT vendor, count(*) AS n FROM guide_blocks GROUP BY vendor")
    assert {row["vendor"]: row["n"] for row in rows} == {
        "COMTOP": 73,
        "WFL": 30,
        "THK": 11,
        "HIWIN": 91,
    }


@pytest.mark.parametrize(
    ("model", "field", "expected"),
    [
        ("TRS15VS", "length_mm", 39.3),  # its row is shifted left
        ("TRS15VS", "hole_along_mm", None),
        ("TRS20VS", "hole_along_mm", None),  # must not inherit from TRS15VE above it
        ("TRS15VN", "body_length_mm", 39.5),  # printed in the last column
        ("TRS15VN", "rail_pitch_mm", 60),
        ("TRH25VE", "hole_along_mm", 50),
        ("TRH25VE", "body_length_mm", None),  # lost, and not the 71 above it
        ("TRS15FS", "hole_count", 2),
        ("TRS15FN", "hole_along_mm", 26),  # printed on the short block's row
        ("SSR15XV", "length_mm", 41),
        ("SSR15XV", "body_length_mm", None),  # the single L1 is the long block's
        ("SSR15XV", "grease_nipple", "Painonippa PB1021B"),  # two words, not two values
        ("SSR20XV", "mount_bolt", "M5"),
        ("SSR25XTBY", "mount_style", "through"),
        ("SSR25XTBY", "m_pitch_nm", 150),
        ("WFL45CC", "rail_bolt", "M12"),
    ],
)
def test_damaged_layouts_are_read_right(catalog, model, field, expected):
    assert catalog.show(model)[field] == expected
