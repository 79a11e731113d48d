"""One length of a column under axial force, and any bending."""

from dataclasses import dataclass, replace
from typing import Any

from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.steel.axial import compressive_strength
from thesisx.members.steel.bending import buckles_laterally, flexural_strength, shear_strength
from thesisx.members.steel.section import Steel, Working, scratch
from thesisx.recording.sheet import Sheet
from thesisx.standards.aisc360 import compression, flexure, interaction, strength
from thesisx.working.results import Result
from thesisx.working.text import prose

_AXIS_WORDS = {"x": "major", "y": "minor"}
_USUAL_GRADIENTS = {
    1.14: "a uniform load along it",
    1.67: "a moment at one end alone",
    2.17: "a moment at one end with the other fixed",
}


@dataclass(frozen=True)
class Bending:
    """About one axis."""

    M: Result
    C_m: Result | None
    """None if the moment is of second order already."""


@dataclass(frozen=True)
class Demand:
    """What acts on the length, and how it is held. Without `L_cz` or `C_b`, the safe value."""

    method: str
    P_r: Result
    bending: dict[str, Bending]
    L: Result
    K: dict[str, Result]
    L_cz: Result | None = None
    C_b: Result | None = None


@dataclass(frozen=True)
class Strength:
    P_r: Result
    P_c: Result
    axial: list[Result]
    bending: dict[str, list[Result]]
    interaction: list[Result]


def check_length(
    sheet: Sheet, steel: Steel, demand: Demand, label: str, remedies: bool = True
) -> Strength:
    def remedy(name: str, fails: bool) -> str:
        return _remedy(steel, demand, name) if fails and remedies else ""

    axial, combined, L = Working(sheet, demand.method), Working(sheet, demand.method), demand.L
    L_cx, L_cy = (
        axial.step(
            f"Lc{axis}",
            compression.effective_length,
            about=f"{words} axis",
            symbols={"K": f"K_{axis}", "L_c": f"L_c{axis}"},
            K=demand.K[axis],
            L=L,
        )
        for axis, words in _AXIS_WORDS.items()
    )
    P_r = sheet.adopt("Pr", demand.P_r, "Required compressive strength", "P_r")
    P_c, clause = compressive_strength(axial, steel, L_cx, L_cy, demand.L_cz or L)
    remark = remedy("compression", P_r.value > P_c.value)
    sheet.check("compression", f"{label}: compression", P_r, P_c, clause, remark)
    if (slenderness := axial.steps[2]).value > compression.ADVISED_SLENDERNESS:
        template = "{label} has a slenderness of {s}; the standard advises at most 200."
        sheet.warn(prose(template, label=label, s=slenderness))
    bending = {axis: Working(sheet.part(axis), demand.method) for axis in demand.bending}
    terms: dict[str, Any] = {}
    for axis, work in bending.items():
        terms[f"M_r{axis}"] = _amplify(work, steel, axis, demand, P_r)
        terms[f"M_c{axis}"] = flexural_strength(work, steel, L, _gradient(work, demand), axis)
    title = f"{label}: axial force with flexure"
    if buckled := [axis for axis in bending if not terms[f"M_r{axis}"]]:
        reason = "The axial force is over the elastic buckling load"
        M = demand.bending[buckled[0]].M
        sheet.check("combined", title, M, 0 * M.value, interaction.AMPLIFIER, reason)
    elif terms:
        m = combined.step("flexural_ratio", interaction.flexural_ratio, **terms)
        U = combined.step("interaction", interaction.interaction, P_r=P_r, P_c=P_c, m=m)
        remark = remedy("combined", U.value > 1)
        sheet.check("combined", title, U, 1.0, interaction.COMBINED, remark)
    for axis, work in bending.items():
        _check_shear_and_sway(work, steel, axis, demand, label)
    steps = {axis: work.steps for axis, work in bending.items()}
    return Strength(P_r, P_c, axial.steps, steps, combined.steps)


def _gradient(work: Working, demand: Demand) -> Result:
    if demand.C_b:
        return work.sheet.adopt("Cb", demand.C_b)
    return work.sheet.value("Cb", 1.0, "Moment gradient factor", "C_b", flexure.GENERAL)


def _amplify(work: Working, steel: Steel, axis: str, demand: Demand, P_r: Result) -> Result | None:
    """The second-order moment, or None if the column buckles."""
    sheet, bending = work.sheet, demand.bending[axis]
    if bending.C_m is None:
        return work.keep(sheet.adopt("Mr", bending.M, "Required flexural strength", "M_r"))
    M_nt = work.keep(sheet.adopt("Mnt", bending.M, symbol="M_nt"))
    P_e1 = work.step("Pe1", interaction.euler_load, I=steel[f"I_{axis}"], L=demand.L)
    alpha = strength.LOAD_LEVELS[work.method]
    if alpha * P_r.value >= P_e1.value:
        return None
    B_1 = work.step("B1", interaction.amplifier, C_m=bending.C_m, alpha=alpha, P_r=P_r, P_e1=P_e1)
    return work.step("Mr", interaction.amplified_moment, B_1=B_1, M_nt=M_nt)


def _check_shear_and_sway(
    work: Working, steel: Steel, axis: str, demand: Demand, label: str
) -> None:
    sheet, bending, L = work.sheet, demand.bending[axis], demand.L
    symbols = {"M": "M_nt" if bending.C_m else "M_r"}
    V_r = work.step("Vr", interaction.column_shear, symbols=symbols, M=bending.M, L=L)
    V_c, clause = shear_strength(work, steel, L.value, axis)
    sheet.check("shear", f"{label}: shear with bending about {axis}", V_r, V_c, clause)
    if bending.C_m and demand.K[axis].value > 1:
        reason = (
            f"K{axis} over 1 means that the story sways, and B2 needs the whole story. Give a "
            "moment from a second-order analysis, with second_order: yes."
        )
        sheet.incomplete("sway", f"{label}: sway about {axis}", reason, interaction.SWAY)


def _remedy(steel: Steel, demand: Demand, name: str) -> str:
    """The first option that the file leaves out and with which the check passes, once re-run."""
    notes = scratch(steel.sheet)
    options: dict[str, Demand] = {}
    K_y = demand.K["y"].value
    if steel.shape.is_i_shape and demand.L_cz is None and K_y < 1:
        L_cz = notes.value("Lcz", K_y * demand.L.value, "", "L_cz", GEOMETRY)
        words = "If its braces also stop twist (torsional_length of Ky times its height)"
        options[words] = replace(demand, L_cz=L_cz)
    if name == "combined" and "x" in demand.bending and not demand.C_b and buckles_laterally(steel):
        for C_b, loading in _USUAL_GRADIENTS.items():
            factor = notes.value(f"Cb{C_b}", C_b, "", "C_b", flexure.GENERAL)
            options[f"Cb is taken as 1. With Cb: {C_b}, as for {loading}"] = replace(
                demand, C_b=factor
            )
    for words, option in options.items():
        trial = scratch(steel.sheet)
        check_length(trial, Steel(trial, steel.shape, steel.name, steel.F_y), option, "", False)
        (check,) = (each for each in trial.checks if each.id == f"{trial.prefix}.{name}")
        if check.passed:
            return f"{words}, the ratio is {check.ratio:.2f}."
    return ""
