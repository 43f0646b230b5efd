"""The makers' own results, to 1% unless stated. Single formulas are in the doctests too."""

import pytest
from support import DATA, KGF_N

from motioncat.calc import drive, life, roller_guides, screws


def near(expected, tolerance=0.01):
    return pytest.approx(expected, rel=tolerance)


def sized(cli, name):
    answer = cli("size", DATA / "axes" / f"{name}.yaml", "--format", "json").json
    (result,) = answer["guides"] + answer["screws"]
    return result | {"loads_n": [phase["axial_n"] for phase in answer["phases"]]}


def test_guide_lives():
    comtop_km = life.guide_life_km(33510, 2614, factor=1 / 1.5)
    assert (comtop_km, life.travel_hours(comtop_km, 3000, 4)) == near((31211, 21674))
    assert life.guide_life_km(38740, 2290, factor=1 / 2) == near(30258)  # HIWIN


def test_rollon_with_coefficients_from_the_database(catalog):
    specs = {
        row["quantity"]: row["upper"] for row in catalog.query("series_limits", model="NSW43-3")
    }
    divisors = (specs["wiper_friction_divisor"], specs["seal_friction_divisor"])
    assert roller_guides.drive_force_n(100, specs["roller_friction"], divisors) == near(7.54, 0.001)
    assert roller_guides.height_offset_mm(500, specs["tilt_angle"]) == near(1.5)
    assert roller_guides.misalignment_deg(specs["misalignment_offset"], 3600) == near(0.062)


def test_screw_formulas_on_the_printed_inputs():
    assert life.screw_rating_needed_n(60 * 455 * 25000, 330, 1.2) == near(3487)
    assert screws.buckling_load_n(35.05, 1100, 4, 21000, 0.5) == near(25300)
    assert screws.pretension_n(0.047, 35.05, 1300, 21000) == near(729)
    assert drive.preload_torque_nm(380, 10, 0.3) + drive.drive_torque_nm(1140, 10, 0.9) == near(
        2.198
    )
    assert life.mean_load_n([217, 7.35, -203], [750, 4500, 750]) == near(132.4)
    assert life.revolution_hours(life.screw_life_rev(1170 * 9.8, 132.4, 2.5), 1714) == near(404000)
    torques = [1105, 600, 1265, 1275, 610, 1125, 0]
    assert drive.rms_torque_nm(torques, [1, 5, 1, 0.2, 5.8, 0.2, 6.8]) == near(606)
    # THK averages one direction alone: 550 N, 17 N and nothing, over 75, 850 and 75 mm each way.
    one_way_n = life.mean_load_n([550, 17, 0, 0, 516], [75, 850, 75, 925, 75])
    assert one_way_n == near(225)
    assert life.revolution_hours(life.screw_life_rev(5400, 225, 1.5), 400) == near(171000)


def test_thk_four_block_table(cli):
    result = sized(cli, "thk_table")
    blocks = result["blocks"]
    assert [block["rest_load_n"] for block in blocks] == near([2891, 4459, 3479, 1911])
    assert [block["mean_load_n"] for block in blocks] == near([2940.1, 4492.2, 3520.4, 1985.5])
    assert [block["life_km"] for block in blocks] == near([73700, 20600, 43000, 239000])
    assert (result["peak_load_n"], result["static_safety"]) == near((7958.9, 10.2))


def test_pmi_machine_tool(cli):
    result = sized(cli, "pmi_machine_tool")
    in_kgf = {
        "mean_load_n": 330,
        "ca_needed_n": 3487,
        "buckling_load_n": 25300,
        "shaft_stiffness_n_um": 62.3,
        "nut_stiffness_n_um": 108.7,
        "pretension_n": 729,
        "drive_torque_nm": 2.198,
    }
    assert {key: result[key] / KGF_N for key in in_kgf} == near(in_kgf)
    plain = {
        "mean_speed_rpm": 455,
        "critical_speed_rpm": 4540,
        "thermal_growth_mm": 0.047,
        "life_h": 83700,
    }
    assert {key: result[key] for key in plain} == near(plain)
    assert result["grade"] == "C4"


def test_pmi_fast_horizontal(cli):
    result = sized(cli, "pmi_horizontal")
    assert result["loads_n"][:3] == near([217, 7.35, -203], 0.011)  # PMI rounds 2.78 m/s² to 2.8
    assert (result["mean_speed_rpm"], result["life_h"]) == near((1714, 413000))
    assert (result["buckling_load_n"] / KGF_N, result["rms_torque_nm"]) == near((1917, 1.10))


def test_pmi_vertical(cli):
    result = sized(cli, "pmi_vertical")
    assert result["loads_n"][:6] == near([2958, 3395, 3833, 3903, 3465, 3028])
    assert (result["mean_load_n"], result["mean_speed_rpm"], result["ca_needed_n"]) == near(
        (3436, 450, 33576)
    )
    assert result["buckling_load_n"] / KGF_N == near(4751)


def test_thk_screw(cli):
    result = sized(cli, "thk_screw")
    assert result["loads_n"][:3] == pytest.approx([550, 17, -516], abs=1)
    assert result["buckling_load_n"] == near(15500, 0.03)
    assert (
        result["critical_speed_rpm"],
        result["peak_torque_nm"],
        result["rms_torque_nm"],
    ) == near((2180, 4.73, 1.305))
    assert result["life_h"] == near(171000 / 2, 0.02)  # both directions together halve THK's life
    assert any("averaged together" in assumption for assumption in result["assumptions"])


def test_thk_vertical_guide_with_a_payload_one_way(cli):
    result = sized(cli, "thk_vertical_guide")
    keys = ("peak_load_n", "static_safety", "mean_load_n", "life_km")
    assert [result[key] for key in keys] == near([1731.3, 19.9, 1495, 68_200])


def test_thk_vertical_screw(cli):
    result = sized(cli, "thk_vertical_screw")
    assert result["loads_n"][:6] == near([585, 510, 435, 395, 470, 545])
    keys = ("mean_load_n", "life_rev", "life_h", "critical_speed_rpm", "inertia_kg_m2")
    assert [result[key] for key in keys] == near([492, 2.34e9, 65_000, 3852, 1.58e-4])
    assert result["peak_torque_nm"] == near(1.1)


def test_hiwins_examples(catalog):
    # The guide catalog's HGH30CA at 2.29 kN with a load factor of 2.
    assert life.guide_life_km(38_740, 2290, factor=1 / 2) == near(30_258)
    # The screw catalog's example 4.5-3: 2966 kgf on a rating of 5674 kgf.
    assert life.screw_life_rev(5674 * KGF_N, 2966 * KGF_N) == near(7e6)
