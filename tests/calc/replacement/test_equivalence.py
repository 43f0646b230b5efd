import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import read_checks

from motioncat import InputError
from motioncat.calc.replacement.equivalence import compare
from motioncat.calc.replacement.fit import FIT_ORDER, RULES
from motioncat.calc.replacement.strength import STRENGTH_ORDER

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
    original = catalog.show("SSR30XW").doubting("rail_bolt")
    verdict = compare(original, catalog.show("TRS30VN"))
    assert (verdict.fit, verdict.unverified) == ("unverified", ("rail_bolt",))


def test_a_nut_is_no_replacement_for_a_block(catalog):
    with pytest.raises(InputError, match="cannot be compared"):
        catalog.compare("TRH25VN", "SFU1605")


def test_to_keeps_one_vendor(catalog):
    assert {c.vendor for c in catalog.equiv("SSR25XWY", to="wfl").candidates} == {"WFL"}
    with pytest.raises(InputError, match="No vendor 'nobody'"):
        catalog.equiv("SSR25XWY", to="nobody")


@pytest.mark.parametrize(
    ("original", "candidate", "fit", "strength"),
    [
        ("NSW43-3", "RV43G-3", "drop_in", "meets"),
        ("NSW43-3", "CS43-120", "rework", "meets"),
        ("NSW28-4A", "NSW28-4B", "drop_in", "depends"),  # Mzd and Mzs are swapped
        ("NSD43-3A", "NSD43-3B", "drop_in", "depends"),  # cannot be turned over
        ("NSW43-3", "NSA43-3", "redesign", "lower"),
        ("ULC-02000/2/NSW43-3", "RP43G-3", "drop_in", "meets"),  # in a U rail it floats
        ("NSW43-3", "TRH35VN", "redesign", "depends"),
        ("FSIN2505-4.0P", "SFU02505-4", "drop_in", "meets"),  # 6.5 and 6.6 both take M6
        ("SFE02020-3", "FSKW2020-3.6P", "unverified", "unknown"),
        ("FSVW2505-2.5P", "RSVW2505-2.5P", "rework", "meets"),
        ("FSD2505C51R0600", "FSD2505C51R1000", "rework", "meets"),
        ("FSD2505C51R0600", "FSD2510C51R0600", "redesign", "meets"),
        ("SSR25XW", "TRS25VN", "unverified", "lower"),  # the Y rail is not certain
    ],
)
def test_every_family(catalog, original, candidate, fit, strength):
    verdict = catalog.compare(original, candidate)
    assert (verdict.fit, verdict.strength) == (fit, strength)


def test_without_a_drop_in_the_nearest_say_what_is_in_the_way(catalog):
    answer = catalog.equiv("SFU10020")
    assert not answer.drop_ins
    assert answer.candidates[0].model == "SFU08020-4"
    assert ("diameter_mm", 100, 80) in [
        tuple(vars(d).values()) for d in answer.candidates[0].differences
    ]
    assert {c.vendor for c in catalog.equiv("TRH25VN", to="Rollon").candidates} == {"Rollon"}


def test_ranking_is_by_fit_then_strength(catalog):
    candidates = catalog.equiv("WGL25CA", everything=True).candidates
    ranks = [(FIT_ORDER.index(c.fit), STRENGTH_ORDER.index(c.strength)) for c in candidates]
    assert len(ranks) == 205 + 222 - 1
    assert ranks == sorted(ranks)


@pytest.mark.slow
def test_sql_gives_the_same_drop_ins(catalog, parts):
    in_sql = {
        (r["original"], r["candidate"], r["dynamic_ratio"])
        for r in catalog.sql("FROM drop_in_pairs")
    }
    in_python = {
        (part.model, candidate.model, candidate.dynamic_ratio)
        for group in parts.values()
        for part in group
        for candidate in catalog.equiv(part.model).drop_ins
    }
    assert {pair[:2] for pair in in_sql} == {pair[:2] for pair in in_python}
    assert ("SSR25XV", "TRS25VS", None) in in_sql & in_python


def test_a_fully_known_part_is_a_drop_in_for_itself(parts):
    known = [p for group in parts.values() for p in group if not p.suspect and p.series != "SFE"]
    assert len(known) > 500
    assert {(c.fit, c.strength) for c in map(compare, known, known)} == {("drop_in", "meets")}


@given(data=st.data())
def test_guide_fit_is_symmetric(parts, data):
    guides = parts["guide_block"] + parts["roller_slider"]
    first = data.draw(st.sampled_from(guides))
    for second in guides:
        if second["size"] == first["size"]:
            assert compare(first, second).fit == compare(second, first).fit


def test_a_list_gets_the_first_of_the_equivalents(catalog, tmp_path):
    models = [part.model for kind in RULES for part in catalog.browse(kind)[::7]]
    (tmp_path / "list.txt").write_text("\n".join(models), "utf-8")
    lines = catalog.bom(tmp_path / "list.txt").lines
    assert [line.best.model for line in lines] == [
        catalog.equiv(model).candidates[0].model for model in models
    ]
