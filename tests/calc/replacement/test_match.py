import pytest

from motioncat import InputError


def models(answer):
    return {candidate.model for candidate in answer.candidates}


def test_a_worn_block_and_a_caliper(cli):
    answer = cli(
        "match", "--height", "39,8", "--width", "48.2", "--hole-along", "35", "--format", "json"
    ).json
    assert {c["model"] for c in answer["candidates"]} == {
        "TRH25VN",
        "TRH25VL",
        "HGH25CA",
        "WGL25CA",
    }
    assert {(c["fit"], c["strength"]) for c in answer["candidates"]} == {("unverified", "unknown")}
    assert answer["next_measurement"] == "length_mm"  # 80, 92, 84 and 84


def test_the_next_measurement_tells_the_rest_apart(catalog):
    answer = catalog.match(height_mm=40, width_mm=48, length_mm=84)
    assert models(answer) == {"HGH25CA", "WGL25CA"}
    assert answer.next_measurement is None
    assert "read the markings" in answer.notes[0]


def test_tolerance(catalog):
    assert not catalog.match(height_mm=40, width_mm=48, length_mm=81).candidates
    assert models(catalog.match(height_mm=40, width_mm=48, length_mm=81, tolerance_mm=1)) == {
        "TRH25VN"
    }


def test_nuts(catalog):
    answer = catalog.match(body_diameter_mm=28, bolt_circle_mm="3.8 cm", lead_mm=5)
    assert models(answer) == {"SFU01605-4", "FSIN1605-3.0P"}
    assert answer.next_measurement == "length_mm"


def test_an_unknown_value_rules_nothing_out(catalog):
    answer = catalog.match(height_mm=30, width_mm=44, hole_along_mm=50, body_length_mm=78)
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
