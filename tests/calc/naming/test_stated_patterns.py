"""Blocks that are not loaded, but that a table says mount as a loaded one."""

import csv
import re

import pytest
from fastapi.testclient import TestClient
from support import shared

from motioncat import InputError, UnknownPartError
from motioncat.app.web.server import create_app

# HGH25CA on its rail, from HIWIN's catalog.
HGH25CA = {
    "rail_width_mm": 23, "height_mm": 40, "width_mm": 48, "hole_across_mm": 35,
    "hole_along_mm": 35, "mount_bolt": "M6", "rail_pitch_mm": 60, "rail_bolt": "M6",
}  # fmt: skip


@pytest.mark.parametrize(
    ("text", "pattern"),
    [
        ("KUVE25-B-H", "HGH25CA"),
        ("INA kwve 30 b hl", "HGH30HA"),
        ("RUE35-E-H", "RGH35CA"),
        ("LRXD25", "RGH25CA"),
        ("LAH25EL-C", "HGW25CC"),
    ],
)
def test_a_distributors_word_leads_to_the_pattern_and_proves_no_fit(catalog, text, pattern):
    answer = catalog.equiv(text)
    assert (answer.hearsay.pattern, answer.candidates[0].model) == (pattern, pattern)
    assert "FLI" in answer.hearsay.source
    assert {candidate.fit for candidate in answer.candidates} == {"unverified"}
    assert answer.pick is None
    assert catalog.compare(text, pattern).fit == "unverified"


def test_measurements_settle_the_fit(catalog):
    assert catalog.equiv("KUVE25-B-H").hearsay.to_measure == HGH25CA
    some = catalog.equiv("KUVE25-B-H", measured=HGH25CA | {"rail_bolt": None})
    assert [(c.fit, c.unverified) for c in some.candidates[:1]] == [("unverified", ("rail_bolt",))]
    settled = catalog.equiv("KUVE25-B-H", measured=HGH25CA)
    assert (settled.pick.model, settled.pick.fit, settled.pick.strength) == (
        "HGH25CA", "drop_in", "unknown",
    )  # fmt: skip


def test_a_measurement_that_contradicts_the_table_wins(catalog):
    answer = catalog.equiv("KUVE25-B-H", measured=HGH25CA | {"height_mm": 36})
    assert "contradicted" in [note.code for note in answer.notes]
    assert {candidate.part["height_mm"] for candidate in answer.candidates} == {36}


def test_a_contradicted_table_is_not_repeated_as_the_answer(cli):
    told = cli("equiv", "KUVE25-B-H", "--height", "36").text
    assert told.startswith("INA KUVE25-B-H is not loaded, and does not measure as HGH25CA")


def test_no_part_is_suggested_for_a_block_of_which_no_hole_is_known(cli):
    assert cli("equiv", "SNS25").text.startswith("Only the ratings of Rexroth SNS25 are loaded.")


def test_a_block_with_two_holes_has_no_spacing_along_to_measure(catalog):
    to_measure = catalog.equiv("KWVE25-B-ESC").hearsay.to_measure
    assert to_measure.keys() == HGH25CA.keys() - {"hole_along_mm"}


@pytest.mark.parametrize(
    ("text", "pattern"),
    [
        ("0442-513-01", "MGN..C"),
        ("R0443 813 00", "MGW..C"),
        ("Bosch 1651 214 20", "HGW..CC"),
        ("1851-223-10", "RGW..CC"),
        ("1824 423 10", "RGH..HA"),
    ],
)
def test_rexroths_numbers_are_read_with_or_without_their_letter(catalog, text, pattern):
    assert catalog.equiv(text).hearsay.pattern == pattern


def test_a_loaded_roller_block_keeps_its_own_figures(catalog):
    assert {catalog.show(text).model for text in ("R1851 223 10", "R 1851 223 10")} == {"R18512"}


@pytest.mark.parametrize(
    ("text", "kind", "loaded"),
    [
        ("LSH25HN", "guide block", ("LSH25BK-HN", "LSH25BK-F3N")),
        ("LSH25HN1X220S20AH-M6", "guide block", ("LSH25BK-HN", "LSH25BK-F3N")),
        ("LSD20F1N", "guide block", ("LSD20BK-F3N",)),
        ("LSH25RL", "rail", ("LSH25",)),
        ("LSD30HN", "guide block", ()),
    ],
)
def test_a_series_that_is_loaded_in_part_suggests_what_it_has(catalog, text, kind, loaded):
    found = catalog.resolve(text)
    assert (found.part, found.choices) == (None, loaded)
    assert found.notes[0].startswith(f"It is a {kind} of Airtac")
    assert all(model in found.notes[0] for model in loaded)


def test_a_life_says_that_its_rating_is_second_hand(catalog):
    assert "second-hand" in catalog.life("FNS25", "3 kN").warnings[0]
    assert not catalog.life("HGH25CA", "3 kN").warnings


def test_a_size_digit_that_no_source_explains_only_suggests(catalog):
    asked = catalog.equiv("R1651 214 20")
    assert asked.pick is None
    assert next(iter(asked.hearsay.rail_widths_mm.items())) == ("HGW25CC", 23)
    assert (
        catalog.equiv("R1651 214 20", measured={"rail_width_mm": 20}).hearsay.pattern == "HGW20CC"
    )
    with pytest.raises(InputError, match="rail 26 mm wide"):
        catalog.equiv("R1651 214 20", measured={"rail_width_mm": 26})


def test_rexroths_ratings_judge_the_strength_and_are_never_offered(catalog):
    first = catalog.equiv("R1651 214 20", measured={"rail_width_mm": 23}).candidates[0]
    assert first.model == "HGW25CC"
    assert first.dynamic_ratio == pytest.approx(34_900 / 1.26 / 28_600, abs=0.001)
    offered = "FROM equivalents WHERE candidate_vendor = 'Rexroth' AND candidate LIKE 'FNS%'"
    assert not catalog.sql(offered)


@pytest.mark.parametrize("text", ["LAH25ANZ", "LH251000ANC2-**P53"])
def test_a_makers_own_statement_gives_a_drop_in(catalog, text):
    pick = catalog.equiv(text).pick
    assert (pick.vendor, pick.model, pick.fit) == ("NSK", "NH25AN", "drop_in")


@pytest.mark.parametrize("text", ["KUVE25-B-S", "R1994 814 10", "KUVE99-B-H"])
def test_what_the_table_does_not_name_leads_nowhere(catalog, text):
    with pytest.raises(UnknownPartError):
        catalog.equiv(text)


@pytest.mark.parametrize(
    ("text", "measured", "message"),
    [
        ("HGH25CA", {"height_mm": 40}, "are loaded"),
        ("KUVE25-B-H", {"lead_mm": 5}, "settles nothing"),
        ("KUVE25-B-H", {"height_mm": "tall"}, "tall"),
    ],
)
def test_bad_measurements_are_refused(catalog, text, measured, message):
    with pytest.raises(InputError, match=message):
        catalog.equiv(text, measured=measured)


def test_a_list_asks_with_a_suggestion_and_orders_nothing(cli, tmp_path):
    (path := tmp_path / "list.csv").write_text("Part,Qty\nKUVE25-B-H,4\nR1651 214 20,2\n")
    assert cli("bom", path, "--format", "json").json["order"] == []
    asked = cli("bom", path).text
    assert "--settle KUVE25BH=HGH25CA" in asked
    assert "--settle R165121420=HGW25CC" in asked


def test_the_page_takes_the_measurements_and_a_load(catalog):
    client = TestClient(create_app(catalog, ()), base_url="http://localhost")
    asked = client.get("/parts/KUVE25-B-H").text
    assert all(f'name="{field}"' in asked for field in HGH25CA)
    assert "40 mm (to measure)" in asked
    assert "drop-in" not in asked
    settled = client.get("/parts/KUVE25-B-H", params=HGH25CA | {"load": "3 kN"}).text
    assert "drop-in" in settled
    assert "78,700 km" in settled  # 50 km × (34,900 N / 3,000 N)³
    assert "Give a load" not in settled


def test_each_entry_for_a_series_without_figures_leads_to_its_row(catalog):
    with shared("catalogs/fli-guide-equivalences.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    checked = 0
    for row in rows:
        pattern, size = row["hiwin_pattern"], "12" if row["hiwin_pattern"][0] == "M" else "25"
        for entry in filter(None, row["INA"].split(";")):
            answer = catalog.equiv(re.sub(r"\.\.", size, entry))
            assert answer.hearsay.pattern == pattern.replace("..", size), entry
            checked += 1
        if re.match(r"0[0-9]|16", number := row["Rexroth"][:4]):
            assert catalog.equiv(f"R{number}").hearsay.pattern == pattern
    assert checked > 30
