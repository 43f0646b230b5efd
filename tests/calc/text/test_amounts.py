import pytest
from hypothesis import given
from hypothesis import strategies as st

from motioncat.calc.text.amounts import parse_amount
from motioncat.calc.text.measures import take_count, take_length_mm
from motioncat.calc.text.names import fold
from motioncat.calc.units import USUAL_FACTORS, _line


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("2kn", "N", 2000),
        ("450 lbs", "N", 450 * 4.44822),
        ("450 lbs", "kg", 450 * 0.453592),
        ("600ipm", "m/s", 600 * 0.0254 / 60),
        ("3.175 mm", "mm", 3.175),
        ("1.2500 N", "N", 1.25),
        ("2.614 kN", "N", 2614),
    ],
)
def test_amounts_as_people_write_them(text, unit, value):
    assert parse_amount(text, unit) == pytest.approx(value, rel=1e-5)


@pytest.mark.parametrize("text", ["1.250 N", "2.614 N", "1.200 N", "1,250 N", "1.250 kN"])
def test_a_point_that_may_part_thousands_is_refused(text):
    with pytest.raises(ValueError, match="could be"):
        parse_amount(text, "N")


@pytest.mark.parametrize(
    ("text", "length_mm"),
    [
        (" L=600", 600),
        ("-450 with nut", 450),
        (" 1400mm", 1400),
        ("(0.5M)", 500),
        (", barra 2M", 2000),
        (" 1,5 m", 1500),
        (" L=1 200 mm", 1200),
        (" 1.200 mm", 1200),
        (" длина 800 мм", 800),
        (" 长度350", 350),
        (" 40 cm", 400),
        (" lead 5mm", None),
        (" 300mm and 400mm", None),
        (" 100x50", None),
        (" 120 m/min", None),
    ],
)
def test_lengths(text, length_mm):
    assert take_length_mm(fold(text), follows_name=True).value == length_mm


@given(st.lists(st.sampled_from([*"0159.,= -xLM(", "mm", "pcs", "шт"]) | st.text(max_size=2)))
def test_any_text_gives_a_sane_length_and_count_or_none(pieces):
    text = fold("".join(pieces))
    length, count = take_length_mm(text, follows_name=True), take_count(text)
    assert length.rest == text if length.value is None else 30 <= length.value <= 20_000
    assert count.rest == text if count.value is None else count.value > 0


@pytest.mark.parametrize(("units", "factor"), USUAL_FACTORS.items())
def test_the_usual_factors_are_pints(units, factor):
    assert _line(*units) == pytest.approx((factor, 0))
