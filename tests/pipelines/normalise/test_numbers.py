import pytest
from support import KGF_N

from motioncat.calc.units import convert
from motioncat.pipelines.normalise.engine.numbers import parse_limits, parse_number


@pytest.mark.parametrize(
    ("text", "marks", "expected"),
    [
        ("16,436", (".", ","), 16436),
        ("1,070,533", (".", ","), 1070533),
        ("16,436", (",", None), 16.436),
        ("1 234,5", (",", " "), 1234.5),
        ("−3,4", (",", None), -3.4),
    ],
)
def test_numbers(text, marks, expected):
    assert parse_number(text, *marks) == expected


@pytest.mark.parametrize("text", ["104,00", "11 8", "0,123", "1.2.3", "nan", "inf", "1_0", "", "٣"])
def test_damaged_numbers_are_refused(text):
    with pytest.raises(ValueError, match="not a number"):
        parse_number(text, ".", ",")


@pytest.mark.parametrize(
    ("text", "decimal", "expected"),
    [
        ("±0,03", ",", (-0.03, 0.03)),
        (r"$\pm 0,1$", ",", (-0.1, 0.1)),
        ("0 -0.015", ".", (-0.015, 0)),
        (r"$\begin{matrix} 0 \\ -0.04 \end{matrix}$", ".", (-0.04, 0)),
        ("-12~-5", ".", (-12, -5)),
        ("-10...-4", ".", (-10, -4)),
        ("-4...+4", ".", (-4, 4)),
        ("+0.2 -0.10", ".", (-0.1, 0.2)),
        ("+0.15 0", ".", (0, 0.15)),
        ("1.0-1.3", ".", (1, 1.3)),
        ("2.5 - 7.0", ".", (2.5, 7)),
        ("<0.005", ".", (None, 0.005)),
        ("60~", ".", (60, None)),
    ],
)
def test_limits(text, decimal, expected):
    assert parse_limits(text, decimal) == expected


@pytest.mark.parametrize("text", ["11 8", "0 05", "1~2~3", "±"])
def test_damaged_limits_are_refused(text):
    with pytest.raises(ValueError, match="not a number or a pair"):
        parse_limits(text)


@pytest.mark.parametrize(
    ("unit", "target", "factor"),
    [
        ("kgf", "N", KGF_N),
        ("kN", "N", 1000),
        ("kgf·mm", "N·m", KGF_N / 1000),
        ("kgf-m", "N·m", KGF_N),
        ("kN·m", "N·m", 1000),
        ("N·cm", "N·m", 0.01),
        ("Nm", "N·m", 1),
        ("kgf/µm", "N/µm", KGF_N),
        ("m/s2", "m/s²", 1),
    ],
)
def test_units(unit, target, factor):
    assert convert(2, unit, target) == pytest.approx(2 * factor)


@pytest.mark.parametrize("text", ["9.5E+00", "９．５"])
def test_numbers_as_spreadsheets_and_east_asian_print_write_them(text):
    assert parse_number(text) == 9.5
