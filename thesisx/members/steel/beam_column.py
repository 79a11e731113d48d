"""One length of a column under axial force, and any bending."""

from dataclasses import dataclass, replace
from typing import Any

from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.steel.axial import compressive_strength
from thesisx.members.steel.bending import buckles_laterally, flexural_strength, shear_strength
from thesisx.members.steel.section import Steel
from thesisx.recording.work import Work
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
    C_m: Result | None = None
    """None if the moment is of second order already."""
    V: Result | None = None
    """Without it, the shear of that moment at both ends."""


@dataclass(frozen=True)
class Demand:
    """What acts on the length, and how it is held. Without `L_cz` or `C_b`, the safe value."""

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


def check_length(work: Work, steel: Steel, demand: Demand, remedies: bool = True) -> Strength:
    """Needs no entry of a file: `steel` is a shape on the work's sheet."""

    def remedy(name: str, fails: bool) -> str:
        return _remedy(steel, demand, name) if fails and remedies else ""

    sheet, L = work.sheet, demand.L
    L_cx, L_cy = (
        work.step(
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
    P_c, clause = compressive_strength(work, steel, L_cx, L_cy, demand.L_cz or L)
    remark = remedy("compression", P_r.value > P_c.value)
    work.check("compression", "compression", P_r, P_c, clause, remark)
    axial = work.take()
    if (slenderness := axial[2]).value > compression.ADVISED_SLENDERNESS:
        template = "{label} has a slenderness of {s}; the standard advises at most 200."
        sheet.warn(prose(template, label=work.label, s=slenderness))
    bending: dict[str, list[Result]] = {}
    terms: dict[str, Any] = {}
    for axis in demand.bending:
        part = work.part(axis)
        terms[f"M_r{axis}"] = _amplify(part, steel, axis, demand, P_r)
        terms[f"M_c{axis}"] = flexural_strength(part, steel, L, _gradient(part, demand), axis)
        bending[axis] = work.take()
    title = "axial force with flexure"
    if buckled := [axis for axis in bending if not terms[f"M_r{axis}"]]:
        reason = "The axial force is over the elastic buckling load"
        M = demand.bending[buckled[0]].M
        work.check("combined", title, M, 0 * M.value, interaction.AMPLIFIER, reason)
    elif terms:
        m = work.step("flexural_ratio", interaction.flexural_ratio, **terms)
        U = work.step("interaction", interaction.interaction, P_r=P_r, P_c=P_c, m=m)
        remark = remedy("combined", U.value > 1)
        work.check("combined", title, U, 1.0, interaction.COMBINED, remark)
    combined = work.take()
    for axis, steps in bending.items():
        _check_shear_and_sway(work.part(axis), steel, axis, demand)
        steps += work.take()
    return Strength(P_r, P_c, axial, bending, combined)


def _gradient(work: Work, demand: Demand) -> Result:
    if demand.C_b:
        return work.sheet.adopt("Cb", demand.C_b)
    return work.sheet.value("Cb", 1.0, "Moment gradient factor", "C_b", flexure.GENERAL)


def _amplify(work: Work, steel: Steel, axis: str, demand: Demand, P_r: Result) -> Result | None:
    """The second-order moment, or None if the column buckles."""
    bending = demand.bending[axis]
    if bending.C_m is None:
        return work.adopt("Mr", bending.M, "Required flexural strength", "M_r")
    M_nt = work.adopt("Mnt", bending.M, symbol="M_nt")
    P_e1 = work.step("Pe1", interaction.euler_load, I=steel[f"I_{axis}"], L=demand.L)
    alpha = strength.LOAD_LEVELS[steel.method]
    if alpha * P_r.value >= P_e1.value:
        return None
    B_1 = work.step("B1", interaction.amplifier, C_m=bending.C_m, alpha=alpha, P_r=P_r, P_e1=P_e1)
    return work.step("Mr", interaction.amplified_moment, B_1=B_1, M_nt=M_nt)


def _check_shear_and_sway(work: Work, steel: Steel, axis: str, demand: Demand) -> None:
    bending, L = demand.bending[axis], demand.L
    if bending.V:
        V_r = work.adopt("Vr", bending.V, "Required shear strength", "V_r")
    else:
        symbols = {"M": "M_nt" if bending.C_m else "M_r"}
        V_r = work.step("Vr", interaction.column_shear, symbols=symbols, M=bending.M, L=L)
    V_c, clause = shear_strength(work, steel, L.value, axis)
    work.check("shear", f"shear with bending about {axis}", V_r, V_c, clause)
    if bending.C_m and demand.K[axis].value > 1:
        reason = (
            f"K{axis} over 1 means that the story sways, and B2 needs the whole story. Give a "
            "moment from a second-order analysis, with second_order: yes."
        )
        work.incomplete("sway", f"sway about {axis}", reason, interaction.SWAY)


def _remedy(steel: Steel, demand: Demand, name: str) -> str:
    """The first option that the file leaves out and with which the check passes, once re-run."""
    notes = steel.sheet.scrap()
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
        trial = steel.trial()
        check_length(work := Work(trial.sheet), trial, option, remedies=False)
        (check,) = (each for each in work.checks if each.id == f"{trial.sheet.prefix}.{name}")
        if check.passed:
            return f"{words}, the ratio is {check.ratio:.2f}."
    return ""
