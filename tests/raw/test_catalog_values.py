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


@pytest.mark.parametrize(("view", "model"), EXPECTED)
def test_sampled_values(catalog, view, model):
    (row,) = catalog.sql(f"FROM {view} WHERE model = ? AND vendor <> 'TBI'", [model])
    wrong = {
        column: (row[column], expected)
        for column, expected in EXPECTED[view, model]
        if not any(agrees(row[column], choice) for choice in expected.split("|"))
    }
    assert not wrong


def test_more_sampled_values(catalog):
    checks = read_checks("more-values.csv")
    views = {view: catalog.sql(f"FROM {view}") for view in {check["view"] for check in checks}}
    rows = {(view, row["vendor"], row["model"]): row for view in views for row in views[view]}
    wrong = [
        (check, value)
        for check in checks
        for value in [rows[check["view"], check["vendor"], check["model"]][check["column"]]]
        if not any(agrees(value, choice) for choice in check["expected"].split("|"))
    ]
    assert wrong == []


def test_block_counts(catalog):
    rows = catalog.sql("SELECT catalog, count(*) FROM guide_blocks GROUP BY catalog")
    counts = dict(tuple(row.values()) for row in rows)
    expected = {"comtop": 73, "wfl": 30, "thk": 11, "nsk_nh_ns": 62, "skf_llm": 14}
    assert counts.items() >= expected.items()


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
        ("SSR25XTBY", "m_pitch_nm", 258),
        ("WFL45CC", "rail_bolt", "M12"),
    ],
)
def test_damaged_layouts_are_read_right(catalog, model, field, expected):
    assert catalog.show(model)[field] == expected


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("count(*) FROM roller_sliders", 222),
        ("count(*) FROM ball_nuts WHERE series = 'SFU' AND vendor = 'COMTOP'", 27),
        ("count(*) FROM ball_nuts WHERE series = 'SFE' AND ca_n IS NULL", 16),
        ("count(*) FROM ball_nuts WHERE vendor = 'PMI'", 83),
        ("count(*) FROM screw_assemblies", 27),
        ("count(*) FROM screw_shafts WHERE vendor = 'PMI'", 31),
        ("diameter_mm FROM ball_nuts WHERE model = 'SFU01604-4' AND vendor = 'COMTOP'", 16),
        ("diameter_mm FROM ball_nuts WHERE model = 'RSVW2005-2.5P'", 20),
        ("length_mm FROM ball_nuts WHERE model = 'FSVW2505-5.0P'", 60),
        ("max_length_mm FROM screw_shafts WHERE model = 'R2806B'", 4400),
        ("max_length_mm FROM screw_shafts WHERE model = '4R3232D'", 5700),
        ("mean_deviation_um FROM screw_assemblies WHERE model = 'FSD1510C51R0500'", 25),
        ("fixed_bearing_c_n FROM screw_assemblies WHERE model = 'FSD2020C51R0600'", 6100),
        ("hole_count FROM roller_sliders WHERE model = 'NSA63-5'", 6),
        ("second_hole_along_mm FROM roller_sliders WHERE model = 'NSA43-3'", 114),
        ("c0_radial_n FROM roller_sliders WHERE model = 'RDU28G-5B'", 3024),
        ("c0_axial_n FROM slider_rails WHERE model = 'NSW43-3' AND rail_model = 'TLC43'", 1570),
        ("c0_axial_n FROM slider_rails WHERE model = 'NSW43-3' AND rail_model = 'ULC43'", 0),
        ("count(*) FROM slider_rails WHERE model = 'NSA43-3' AND rail_model NOT LIKE 'K%'", 0),
        ("rail_bolt FROM rails WHERE model = 'TLV63'", "M10"),
        ("max_length_mm FROM rails WHERE model = 'SSR15X'", 2500),
        ("rail_height_mm FROM rails WHERE model = 'HGR20'", 17.5),
        ("mass_kg FROM rollers WHERE model = 'RGAV43R'", 0.05),
        ("holding_force_n FROM accessories WHERE model = 'HK2808A'", 1200),
        ("value FROM drawing_values WHERE model = 'TRH15VL' AND symbol = 'T1'", 9.5),
        ("round(torque_nm, 2) FROM bolt_torques WHERE entry = 'W 15 M4'", 4.12),
        ("height_lower_mm FROM accuracy_classes WHERE entry = 'TR 45 SP'", -0.03),
        ("height_upper_mm FROM accuracy_classes WHERE entry = 'SSR 20 H'", 0.03),
        ("offset_lower_mm FROM accuracy_classes WHERE entry = 'W 25 UP'", -0.01),
        ("clearance_lower_um FROM preload_classes WHERE entry = 'SSR 15 C1'", -10),
        ("preload_share FROM preload_classes WHERE entry = 'TR 25 Z1'", 0.02),
        ("clearance_upper_um FROM preload_classes WHERE entry = 'W ZF'", 10),
        ("upper FROM series_specs WHERE entry = 'W running_parallelism P 500 700'", 7),
        ("upper FROM series_specs WHERE entry = 'SF axial_play P0 ground 4 14'", 0.015),
        ("lower FROM series_specs WHERE entry = 'SSR 20 seal_length_change none'", -4.5),
        ("upper FROM series_specs WHERE entry = 'CS 43 hole_offset_limits ULV'", 0.6),
        ("deviation_300_um FROM lead_accuracy WHERE vendor = 'PMI' AND grade = 'C7'", 50),
        # The two makers really differ in these rows.
        (
            "list(mean_deviation_um ORDER BY vendor) FROM lead_accuracy "
            "WHERE entry = 'C3 3150 4000' AND vendor IN ('COMTOP', 'PMI')",
            [60, 62],
        ),
    ],
)
def test_tables_of_every_kind(catalog, query, expected):
    assert [list(row.values()) for row in catalog.sql(f"SELECT {query}")] == [[expected]]


@pytest.mark.parametrize(
    ("relation", "entry", "field", "printed", "value"),
    [
        ("bolt_torques", "TR M12 iron", "torque_nm", "1 1800", 118),
        ("lead_accuracy", "C5 500 630", "mean_deviation_um", "60", 30),
    ],
)
def test_corrections_come_with_their_errata(catalog, relation, entry, field, printed, value):
    (row,) = catalog.sql(f"FROM {relation} WHERE vendor = 'COMTOP' AND entry = ?", [entry])
    (finding,) = catalog.findings(vendor="COMTOP", model=entry, field=field)
    assert (row[field], finding["printed"], finding["status"]) == (value, printed, "corrected")
