"""An axis is ordered with supports that last, rails that match, and nothing that is unknown."""

import pytest
import yaml
from support import CASES, REPO

ROUTER, LIFT = (
    yaml.safe_load((REPO / "examples" / f"{name}.yaml").read_text("utf-8"))
    for name in ("router", "lift")
)
TABLE = {
    "gravity": "10 m/s²",
    "life": "1000 km",
    "masses": [{"mass": "400 kg"}],
    "motion": {"stroke": "1000 mm", "duty": [{"name": "run", "speed": "0.1 m/s", "share": 1}]},
    "guides": {"rail_spacing": "400 mm", "block_spacing": "600 mm", "load_factor": 1},
}


def case(name):
    return yaml.safe_load((CASES / "axes" / f"{name}.yaml").read_text("utf-8"))


def one(catalog, axis, *names):
    result = catalog.size(axis, parts=names)
    (sized,) = result.guides + result.screws + result.nearest
    return sized


def guide_lines(result):
    return [line for line in result.order if line.kind in ("guide_block", "rail")]


def test_a_support_that_wears_out_fails_its_screw(catalog):
    sized = one(catalog, case("support-life"), "SFU01605-4", "THK BK12")
    # 250 kg at a load factor of 1.2, and 60 turns a minute; BK12 is rated 6.66 kN.
    hours = (6660 / (1.2 * 250 * 9.80665)) ** 3 * 1e6 / 3600
    assert sized.support.figure("life_h") == pytest.approx(hours, rel=0.01)
    assert (sized.passes, sized.governing.name) == (False, "fixed support's life")
    # THK prints no static rating, so the 3.25 kN allowed stand in for it.
    assert sized.support.figure("static_safety") == pytest.approx(3250 / 2600, rel=0.02)


@pytest.mark.slow
@pytest.mark.parametrize("maker", [None, "THK", "TBI"])
def test_screw_and_support_are_chosen_together(catalog, maker):
    result = catalog.size(case("support-life"), to=maker)
    screw, support = result.parts
    assert support.part["c_n"] >= 9700
    assert support.part["bore_mm"] < screw.figure("root_diameter_mm")
    assert support.part.model in [line.model for line in result.order]
    assert (
        result.weakest.figure("life_h") == min(s.figure("life_h") for s in result.parts) >= 10_000
    )
    assert result.to_dict()["weakest"]["model"] == result.weakest.part.model


def test_a_support_alone_is_tried_with_the_screws_that_it_takes(catalog):
    assert not catalog.size(case("support-life"), parts=["THK BK10"]).order
    order = catalog.size(case("support-life"), parts=["THK BK17"]).order
    assert [line.model for line in order[1:]] == ["BK17", "BF17"]


def test_a_finished_screw_is_not_given_supports_that_may_not_fit(catalog):
    axis = {key: TABLE[key] for key in ("life", "motion")} | {
        "masses": [{"mass": "10 kg"}],
        "motion": {"stroke": "200 mm", "speed": "0.1 m/s", "acceleration": "1 m/s²"},
        "screw": {"supports": "fixed-supported", "span": "300 mm"},
    }
    _, supports = catalog.size(axis, parts=["FSD1210C51R0600"]).order
    assert (supports.quantity, supports.complete) == (2, False)


@pytest.mark.slow
@pytest.mark.parametrize("temperature", ["300 °C", "-60 °C"])
def test_nothing_is_recommended_beyond_every_printed_temperature(catalog, temperature):
    result = catalog.size(case("too-hot") | {"temperature": temperature})
    assert result.guides == result.screws == result.recommended == result.order == ()


@pytest.mark.slow
def test_between_the_printed_limits_only_a_printed_one_counts(catalog):
    result = catalog.size(case("too-hot") | {"temperature": "90 °C"})
    assert result.guides
    assert all(sized.part["max_temperature_c"] >= 90 for sized in result.guides)
    assert result.screws == ()
    assert result.weakest is None


def test_a_part_has_the_limits_of_its_series_in_another_edition(catalog):
    assert catalog.show("EGW15CC")["max_temperature_c"] == 100
    (fact,) = catalog.sql("FROM facts WHERE model = 'EGW15CC' AND field = 'max_temperature_c'")
    assert (fact["status"], fact["catalog"], fact["line"]) == ("inherited", "hiwin", 1156)


@pytest.mark.parametrize(
    ("model", "code"),
    [
        ("SHS20V", "SHS20V 2 UU C0 + 1300L P-II"),
        ("HGH20CA", "HGH20CA2R1300ZAPII"),
        ("MHS20", "MHS20C2R1320T2P/W2"),
        ("MSA20S", "MSA20S 2 UU F1 +R 1300 -20 /20 P II"),
    ],
)
def test_rails_that_must_agree_in_height_are_a_matched_pair(catalog, model, code):
    (line,) = catalog.size(case("matched-rails"), parts=[model]).order
    assert (line.order_code, line.quantity, line.blocks_each) == (code, 2, 2)
    assert line.complete


@pytest.mark.parametrize(
    ("model", "kinds"),
    [
        ("HGH20CA", ["guide_block", "rail"]),
        ("R18212", ["guide_block", "rail"]),
        ("SHS20V", ["guide_block"]),  # THK's catalog shows only sets
        ("LLMHS15LA", ["guide_block"]),  # SKF prints no code for a part alone
    ],
)
def test_parts_are_loose_only_where_they_are_sold_so(catalog, model, kinds):
    axis = TABLE | {
        "masses": [{"mass": "20 kg"}],
        "motion": {"stroke": "0.2 m", "speed": "0.1 m/s", "acceleration": "1 m/s²"},
    }
    order = catalog.size(axis, parts=[model]).order
    assert [line.kind for line in order] == kinds
    assert all(line.complete for line in order)


def test_a_single_rail_has_no_mark_of_a_pair(catalog):
    axis = case("matched-rails") | {"masses": [{"mass": "20 kg"}], "forces": []}
    axis["guides"] = {"rails": 1, "block_spacing": "200 mm"}
    (line,) = catalog.size(axis, parts=["SHS20V"]).order
    assert line.order_code.endswith("L P")


@pytest.mark.parametrize(
    ("rows", "maker", "codes"),
    [
        ("HGH25CA,4\nHGR25 1300mm,2", "THK", [(2, "SHS25R 2 UU + 1300L")]),
        ("SHS25C,4\nSHS25 rail 900mm,2", "THK", [(2, "SHS25C 2 UU + 900L")]),
        ("HGH25CAZ0P,4\nHGR25R1300P,2", "THK", [(2, "SHS25R 2 SS + 1300L P-II")]),
        ("HSR25R2UU+1240LP-II,2", "IKO", [(2, "MHD25C2R1240SP/W2")]),  # its P is looser sideways
        ("HGH25CA,4\nHGR25 1300mm,2", "IKO", [(4, "MHD25C1HS1"), (2, "LWH25R1300BHS1")]),
    ],
)
def test_a_list_follows_the_same_rule(catalog, tmp_path, rows, maker, codes):
    (tmp_path / "list.csv").write_text(f"Part,Qty\n{rows}\n")
    order = catalog.bom(tmp_path / "list.csv", to=maker).order
    assert [(line.quantity, line.order_code) for line in order] == codes


def test_equiv_follows_the_same_rule(catalog):
    assert not catalog.compare("HGH25CA", "SHS25R").complete
    assert catalog.compare("HGH25CA L=1000", "SHS25R").complete
    notes = catalog.compare("HGH25CA2R1000Z0P", "SHS25R").notes
    assert [note.figures["mark"] for note in notes if note.code == "mark_a_pair"] == ["-II"]


def test_a_side_load_takes_the_makers_factors_or_the_worst(catalog):
    wall = TABLE | {"mounting": "wall"}
    stated, assumed = one(catalog, wall, "MSB25S"), one(catalog, wall, "NH25AN")
    assert stated.figure("static_safety") == pytest.approx(stated.part["c0_n"] / 1000)
    assert not stated.warnings
    # THK's SR takes 35% of its static rating sideways, and no loaded ball guide takes less.
    assert assumed.figure("static_safety") == pytest.approx(0.35 * assumed.part["c0_n"] / 1000)
    assert "are assumed" in assumed.warnings[0]
    assert catalog.compare("EGH25CA", "NS25AL").strength != "meets"


@pytest.mark.slow
@pytest.mark.parametrize("axis", [ROUTER, LIFT], ids=["router", "lift"])
def test_a_heavy_table_is_not_put_on_a_small_rail(catalog, axis):
    result = catalog.size(axis)
    assert result.parts[0].part["size"] >= 20
    assert "motioncat's own floor" in " ".join(result.first_picks[0].reasons)
    assert len({line.vendor for line in result.order}) == 1
    lifted = catalog.size(axis | {"guides": axis["guides"] | {"min_size": 0}, "screw": None})
    assert lifted.parts[0].part["size"] < 20
    screw = axis["screw"] | {"min_diameter": "30 mm"}
    raised = catalog.size(axis | {"guides": None, "screw": screw})
    assert raised.parts[0].part["diameter_mm"] >= 30


@pytest.mark.slow
def test_the_report_shows_the_support_and_the_weakest_part(cli, tmp_path):
    axis = CASES / "axes" / "support-life.yaml"
    text = cli("size", axis, "--to", "THK", "--report", tmp_path / "sheet.html").text
    sheet = (tmp_path / "sheet.html").read_text("utf-8")
    assert all(
        "The weakest part is the" in shown and "fixed support" in shown
        for shown in (" ".join(text.split()), sheet)
    )
    assert "L = (C / (fw·Fm))³·10⁶" in sheet
