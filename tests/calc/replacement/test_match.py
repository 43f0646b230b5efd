import pytest

from motioncat import InputError


def models(answer):
    return {candidate.model for candidate in answer.candidates}


def test_a_worn_block_and_a_caliper(cli):
    answer = cli(
        "match", "--height", "39,8", "--width", "48.2", "--hole-along", "35", "--format", "json"
    ).json
    found = {c["model"] for c in answer["candidates"]}
    assert {"TRH25VN", "TRH25VL", "HGH25CA", "WGL25CA", "HSR25R"} <= found
    assert not {"HGH25HA", "HGW25CC"} & found
    assert {(c["fit"], c["strength"]) for c in answer["candidates"]} == {("unverified", "unknown")}
    assert answer["next_measurement"] in ("length_mm", "body_length_mm")


def test_the_next_measurement_tells_the_rest_apart(catalog):
    answer = catalog.match(height_mm=40, width_mm=48, length_mm=84, to="HIWIN")
    assert {"HGH25CA", "CGH25CA"} <= models(answer)
    answer = catalog.match(height_mm=24, width_mm=34, length_mm=57, to="THK")
    assert {"SSR15XWY", "SR15W"} <= models(answer)
    answer = catalog.match(height_mm=33, width_mm=48, length_mm=83, body_length_mm=60.2, to="THK")
    assert models(answer) == {"SSR25XWY", "SSR25XWM"}
    assert answer.next_measurement is None
    assert "read the markings" in answer.notes[0]


def test_tolerance(catalog):
    measured = {"height_mm": 40, "width_mm": 48, "length_mm": 81, "to": "COMTOP"}
    assert not catalog.match(**measured).candidates
    assert models(catalog.match(**measured, tolerance_mm=1)) == {"TRH25VN"}


def test_nuts(catalog):
    answer = catalog.match(body_diameter_mm=28, bolt_circle_mm="3.8 cm", lead_mm=5)
    assert {"SFU01605-4", "FSIN1605-3.0P"} <= models(answer)
    assert {c.part["diameter_mm"] for c in answer.candidates} <= {15, 16}
    assert answer.next_measurement == "length_mm"


def test_an_unknown_value_rules_nothing_out(catalog):
    answer = catalog.match(
        height_mm=30, width_mm=44, hole_along_mm=50, body_length_mm=78, to="COMTOP"
    )
    assert models(answer) == {"TRH20VE"}
    assert "body length is unknown" in answer.candidates[0].notes[-1]


def test_no_match_names_the_near_misses(cli):
    assert (
        "HGH25CA has height 40 mm"
        in cli("match", "--height", "41.5", "--width", "48", "--length", "84").text
    )


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({}, "at least one"),
        ({"height_mm": -4}, "above zero"),
        ({"height_mm": "nan"}, "not a number"),
        ({"height_mm": "4 kg"}, "cannot be converted"),
        ({"height_mm": 40, "lead_mm": 5}, "has all of"),
        ({"mount_bolt": "big"}, "write it as M6"),
        ({"colour": "red"}, "cannot be matched"),
    ],
)
def test_bad_measurements(catalog, given, message):
    with pytest.raises(InputError, match=message):
        catalog.match(**given)


def test_a_slider_by_the_width_of_its_rail(cli):
    answer = cli(
        "match", "--rail-width", 43, "--length", 170, "--rollers", 4, "--format", "json"
    ).json
    assert "CS43-150-A" in {c["model"] for c in answer["candidates"]}


def test_an_end_support(catalog):
    assert "BK12" in models(catalog.match(bore_mm=12, axis_height_mm=25, hole_across_mm=46))
