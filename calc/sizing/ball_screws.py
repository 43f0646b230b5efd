"""Sizing one ball screw on an axis."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from .. import life, screws
from ..part import Part
from .common import Case, check_life, load_factor
from .outcome import Sized, n
from .screw_drive import size_drive

if TYPE_CHECKING:
    from .axis import Screw


def size_screw(
    part: Part, case: Case, screw: "Screw", shaft: Part | None, deviations_um: Mapping[str, float]
) -> Sized:
    """Every check of a screw. `deviations_um` gives each lead grade's error over the stroke."""
    sized = Sized(part)
    sized.series["Axial load"] = [phase.axial_n for phase in case.cycle.phases]
    peak_n = max(map(abs, sized.series["Axial load"]))
    sized.step(
        "peak_load_n",
        "Peak axial load",
        "F = m·a + weight + forces ± friction",
        "see the phases",
        peak_n,
        "N",
    )
    _size_life(sized, case, screw)
    _size_static(sized, case, peak_n)
    lead_mm, top_m_s = sized.use("lead_mm"), case.cycle.top_speed_m_s
    numbers = f"60,000·{n(top_m_s)} / {n(lead_mm)}"
    top_rpm = sized.step(
        "top_speed_rpm",
        "Highest speed",
        "n = v / lead",
        numbers,
        screws.speed_rpm(top_m_s, lead_mm),
        "rpm",
    )
    root_mm, ball_mm = _section_mm(sized)
    _size_speed(sized, case, screw, root_mm, ball_mm, top_rpm)
    _size_strength(sized, case, screw, root_mm, size_drive(sized, case, screw, top_rpm))
    _size_stiffness(sized, case, screw, root_mm)
    _size_supply(sized, screw, shaft, deviations_um)
    return sized


def _size_life(sized: Sized, case: Case, screw: "Screw") -> None:
    cycle, lead_mm, rating_n = case.cycle, sized.use("lead_mm"), sized.use("ca_n")
    loads_n = sized.series["Axial load"]
    terms = zip(loads_n, cycle.distances_mm, strict=True)
    cubes = " + ".join(f"{n(abs(load))}³·{n(distance)}" for load, distance in terms if distance)
    mean_n = life.mean_load_n(loads_n, cycle.distances_mm)
    sized.step(
        "mean_load_n",
        "Mean load",
        "Fm = ∛(Σ F³·l / Σ l)",
        f"∛(({cubes}) / {n(sum(cycle.distances_mm))})",
        mean_n,
        "N",
    )
    sized.assumptions.append(
        "Loads of both directions are averaged together. Some makers average each direction "
        "alone, which gives a longer life."
    )
    speeds_rpm = (screws.speed_rpm((p.start_m_s + p.end_m_s) / 2, lead_mm) for p in cycle.phases)
    mean_rpm = screws.mean_speed_rpm(speeds_rpm, (phase.time_s for phase in cycle.phases))
    numbers = f"60·{n(sum(cycle.distances_mm))} / ({n(lead_mm)}·{n(cycle.time_s)})"
    sized.step("mean_speed_rpm", "Mean speed", "Nm = Σ n·t / Σ t", numbers, mean_rpm, "rpm")
    factor, wanted = load_factor(sized, case, screw.load_factor), case.axis.life
    wanted_rev = wanted.value * (60 * mean_rpm if wanted.unit == "h" else 1e6 / lead_mm)
    needed_n = life.screw_rating_needed_n(wanted_rev, mean_n, factor)
    numbers = f"∛({n(wanted_rev)} / 10⁶)·{n(mean_n)}·{n(factor)}"
    sized.step(
        "ca_needed_n", "Dynamic rating needed", "Ca = ∛(L / 10⁶)·Fm·fw", numbers, needed_n, "N"
    )
    life_rev = life.screw_life_rev(rating_n, mean_n, factor)
    numbers = f"({n(rating_n)} / ({n(mean_n)}·{n(factor)}))³·10⁶"
    sized.step("life_rev", "Life in revolutions", "L = (Ca / (Fm·fw))³·10⁶", numbers, life_rev)
    numbers = f"{n(life_rev)}·{n(lead_mm)} / 10⁶"
    check_life(
        sized,
        case,
        sized.step(
            "life_km", "Life", "L·lead / 10⁶", numbers, life.revolution_km(life_rev, lead_mm), "km"
        ),
    )
    if screw.preload:
        sized.assumptions.append(
            "Preload adds torque and stiffness here; as in the catalogs, it is left out of "
            "the life."
        )


def _size_static(sized: Sized, case: Case, peak_n: float) -> None:
    part = sized.part
    if part.number("c0a_n") is None and part.values.get("catalog") is None:
        sized.warnings.append("No static rating is given, so static safety is not checked.")
        return
    rating_n = sized.use("c0a_n")
    safety = life.static_safety(rating_n, peak_n)
    sized.step(
        "static_safety", "Static safety", "fs = C0a / F", f"{n(rating_n)} / {n(peak_n)}", safety
    )
    sized.check("static safety", safety, case.axis.static_safety)
    if part.number("fixed_bearing_c0_n"):
        sized.check("fixed bearing's static rating", sized.use("fixed_bearing_c0_n"), peak_n, "N")


def _section_mm(sized: Sized) -> tuple[float, float]:
    """The root and ball diameters, estimated on the safe side where they are not given."""
    diameter_mm, part = sized.use("diameter_mm"), sized.part
    known_ball = part.number("ball_mm") is not None
    ball_mm = (
        sized.use("ball_mm")
        if known_ball
        else screws.largest_ball_mm(diameter_mm, sized.use("lead_mm"))
    )
    if root_mm := part.number("root_diameter_mm"):
        return sized.step("root_diameter_mm", "Root diameter", "given", "", root_mm, "mm"), ball_mm
    root_mm = screws.safe_root_diameter_mm(diameter_mm, ball_mm)
    sized.step(
        "root_diameter_mm",
        "Root diameter, estimated",
        "dr = d - ball",
        f"{n(diameter_mm)} - {n(ball_mm)}",
        root_mm,
        "mm",
    )
    ball = "its ball" if known_ball else "the largest ball that such a screw takes"
    sized.assumptions.append(
        "The root diameter is not printed. It is estimated on the safe side, as the "
        f"diameter less {ball}."
    )
    return root_mm, ball_mm


def _size_speed(
    sized: Sized, case: Case, screw: "Screw", root_mm: float, ball_mm: float, top_rpm: float
) -> None:
    f = case.coefficients.safest(sized, "whirl_coefficient", condition=screw.supports)
    allowed_rpm = screws.critical_speed_rpm(root_mm, screw.span, f)
    numbers = f"{n(f)}·{n(root_mm)} / {n(screw.span)}²·10⁷"
    sized.step(
        "critical_speed_rpm",
        f"Speed allowed, {screw.supports}",
        "n = f·dr / L²·10⁷",
        numbers,
        allowed_rpm,
        "rpm",
    )
    sized.check("critical speed", allowed_rpm, top_rpm, "rpm")
    diameter_mm = sized.use("diameter_mm")
    dmn = screws.dmn_mm_rpm(diameter_mm, ball_mm, top_rpm)
    sized.step(
        "dmn_mm_rpm",
        "dm·n",
        "(d + ball/4)·n",
        f"({n(diameter_mm)} + {n(ball_mm)}/4)·{n(top_rpm)}",
        dmn,
        "mm·rpm",
    )
    sized.check(
        "dm·n", case.coefficients.safest(sized, "dmn_limit", condition=screw.finish), dmn, "mm·rpm"
    )
    if sized.part.number("max_speed_rpm"):
        sized.check("nut speed", sized.use("max_speed_rpm"), top_rpm, "rpm")


def _size_strength(
    sized: Sized, case: Case, screw: "Screw", root_mm: float, torque_nm: float
) -> None:
    safest, peak_n = case.coefficients.safest, sized.figures["peak_load_n"]
    supports, length_mm = (
        screw.buckling_supports or screw.supports,
        screw.buckling_length or screw.span,
    )
    euler = safest(sized, "buckling_factor", condition=supports)
    modulus, margin = safest(sized, "elastic_modulus"), safest(sized, "buckling_margin")
    allowed_n = screws.buckling_load_n(root_mm, length_mm, euler, modulus, margin)
    numbers = f"{margin:g}·π²·{euler:g}·{n(modulus)}·π·{n(root_mm)}⁴ / (64·{n(length_mm)}²)"
    sized.step(
        "buckling_load_n",
        f"Load allowed against buckling, {supports}",
        "P = α·π²·N·E·I / L²",
        numbers,
        allowed_n,
        "N",
    )
    sized.check("buckling", allowed_n, peak_n, "N")
    stress = screws.stress_mpa(peak_n, torque_nm, root_mm)
    sized.step(
        "stress_mpa",
        "Stress in the root",
        "√(σ² + 3τ²)",
        f"F {n(peak_n)} N, T {n(torque_nm)} N·m",
        stress,
        "MPa",
    )
    sized.check("stress", safest(sized, "allowed_stress"), stress, "MPa")


def _size_stiffness(sized: Sized, case: Case, screw: "Screw", root_mm: float) -> None:
    modulus, both = (
        case.coefficients.safest(sized, "elastic_modulus"),
        screw.supports == "fixed-fixed",
    )
    shaft = screws.shaft_stiffness_n_um(root_mm, screw.span, modulus, both_ends_fixed=both)
    times = "4·" if both else ""
    numbers = f"{times}π·{n(root_mm)}²/4·{n(modulus)} / {n(screw.span)} / 1000"
    sized.step(
        "shaft_stiffness_n_um",
        "Shaft stiffness, at its least",
        f"Ks = {times}A·E / L",
        numbers,
        shaft,
        "N/µm",
    )
    tabulated, share = (
        sized.part.number("stiffness_n_um"),
        sized.part.number("stiffness_load_share"),
    )
    if tabulated and not share:
        share = 0.3
        sized.assumptions.append(
            "The nut's stiffness is taken as tabulated at 0.3 Ca, as is usual; its catalog "
            "does not say."
        )
    if tabulated and share:
        load_n, rating_n = screw.preload or sized.figures["peak_load_n"], sized.use("ca_n")
        nut = screws.nut_stiffness_n_um(tabulated, load_n, rating_n, share)
        numbers = f"0.8·{n(tabulated)}·∛({n(load_n)} / ({share:g}·{n(rating_n)}))"
        sized.step(
            "nut_stiffness_n_um", "Nut stiffness", "Kn = 0.8·K·∛(F / (ε·Ca))", numbers, nut, "N/µm"
        )
        springs = (shaft, nut, *filter(None, [screw.bearing_stiffness]))
        label = "System stiffness" + ("" if screw.bearing_stiffness else ", without the bearings")
        numbers = f"1 / ({' + '.join(f'1/{n(each)}' for each in springs)})"
        sized.step(
            "system_stiffness_n_um",
            label,
            "K = 1 / Σ 1/Ki",
            numbers,
            screws.system_stiffness_n_um(*springs),
            "N/µm",
        )
    if screw.warming:
        expansion = case.coefficients.safest(sized, "thermal_expansion", max)
        growth_mm = screws.thermal_growth_mm(screw.span, screw.warming, expansion)
        sized.step(
            "thermal_growth_mm",
            "Thermal growth",
            "ΔL = ρ·θ·L",
            f"{expansion:g}·{n(screw.warming)}·{n(screw.span)}",
            growth_mm,
            "mm",
        )
        numbers = f"{n(growth_mm)}·{n(modulus)}·π·{n(root_mm)}²/4 / {n(screw.span)}"
        sized.step(
            "pretension_n",
            "Pretension that cancels it",
            "F = ΔL·E·A / L",
            numbers,
            screws.pretension_n(growth_mm, root_mm, screw.span, modulus),
            "N",
        )


def _size_supply(
    sized: Sized, screw: "Screw", shaft: Part | None, deviations_um: Mapping[str, float]
) -> None:
    """Whether it can be had so long, and so accurate."""
    part = sized.part
    if part.number("thread_length_mm"):
        sized.limit("thread length", sized.use("thread_length_mm"), screw.span, "mm")
    if longest_mm := shaft and shaft.number("max_length_mm"):
        sized.limit("shaft length", longest_mm, screw.length or screw.span, "mm")
    if screw.lead:
        sized.limit(
            "lead", screw.lead, sized.use("lead_mm"), "mm", least=sized.use("lead_mm") < screw.lead
        )
    if not screw.accuracy:
        return
    allowed_um = 1000 * screw.accuracy
    sized.grade = screws.loosest_grade(deviations_um, allowed_um)
    offered = (
        str(shaft["grades"]).replace(",", " ").split()
        if shaft and shaft["grades"]
        else deviations_um
    )
    best_um = part.number("mean_deviation_um") or min(
        (deviations_um[g] for g in offered if g in deviations_um), default=None
    )
    if best_um is None:
        sized.warnings.append(
            "No lead accuracy is tabulated for this length, so it is not checked."
        )
        return
    sized.limit("lead error allowed", allowed_um, best_um, "µm")
    if sized.grade:
        label = f"Lead deviation of grade {sized.grade}, the loosest that will do"
        sized.step(
            "lead_deviation_um",
            label,
            "from the lead accuracy table",
            "",
            deviations_um[sized.grade],
            "µm",
        )
