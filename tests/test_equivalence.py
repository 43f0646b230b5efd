import pytest
from support import read_checks

from motioncat import InputError

PAIRS = read_checks("pairs.csv")


@pytest.mark.parametrize("pair", PAIRS, ids=lambda pair: f"{pair['original']}-{pair['candidate']}")
def test_sampled_pairs(catalog, pair):
    verdict = catalog.compare(pair["original"], pair["candidate"])
    assert (verdict.fit, verdict.strength) == (pair["fit"], pair["strength"])
    expected = (
        pytest.approx(float(pair["dynamic_ratio"]), abs=0.002) if pair["dynamic_ratio"] else None
    )
    assert verdict.dynamic_ratio == expected


def test_drop_ins_of_the_demo_part(catalog):
    answer = catalog.equiv("SSR25XWY")
    assert [(c.model, c.strength) for c in answer.drop_ins] == [
        ("TRS25VN", "lower"),
        ("WGR25TA", "lower"),
        ("EGH25CA", "lower"),
    ]
    assert all("rail is replaced too" in c.notes[0] for c in answer.drop_ins)


def test_every_differing_hole_is_named(catalog):
    verdict = catalog.compare("SSR20XTB", "TRS20FN")
    assert {(d.field, d.original, d.candidate) for d in verdict.differences} == {
        ("mount_bolt", "M5", "M6"),
        ("mount_style", "through", "tapped"),
    }


def test_verdict_names_the_worst_shortfall(catalog):
    verdict = catalog.compare("EGH30CA", "SSR30XW")
    # Yaw: 0.21 kN·m against 0.55.
    assert verdict.shortfalls[0].rating == "yaw_moment"
    assert "yaw moment rating at 38%" in verdict.verdict


def test_notes_say_what_else_matters(catalog):
    notes = " ".join(catalog.compare("TRS25VN", "SSR25XWY").notes)
    assert "3 mm longer" in notes
    assert "rail height is 18 mm against 20" in notes
    assert "80 °C" in notes


def test_a_suspect_dimension_leaves_the_fit_unverified(catalog):
    from motioncat.calc.equivalence import compare

    original = catalog.show("SSR30XW").doubting("rail_bolt")
    verdict = compare(original, catalog.show("TRS30VN"))
    assert (verdict.fit, verdict.unverified) == ("unverified", ("rail_bolt",))


def test_a_rail_is_no_replacement_for_a_block(catalog):
    with pytest.raises(InputError, match="cannot be compared"):
        catalog.compare("TRH25VN", "HGR20")


def test_to_keeps_one_vendor(catalog):
    assert {c.vendor for c in catalog.equiv("SSR25XWY", to="wfl").candidates} == {"WFL"}
    with pytest.raises(InputError, match="No vendor 'nobody'"):
        catalog.equiv("SSR25XWY", to="nobody")
