"""Bending with axial load, by strain compatibility."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from thesisx.mechanics import wall_statics
from thesisx.mechanics.section import Interaction, ReinforcedSection, State
from thesisx.members.wall import concrete, masonry
from thesisx.members.wall.governing_case import GoverningCase, WallCase
from thesisx.members.wall.limit_states import CaseTable, Limit
from thesisx.members.wall.wall_member import Zone
from thesisx.standards.aci318 import axial_flexure as aci
from thesisx.standards.tms402 import axial_flexure as tms
from thesisx.units import inch, kip, quantity
from thesisx.working.results import Result
from thesisx.working.text import prose

BASIS = {"concrete": aci.STRAIN_COMPATIBILITY, "masonry": tms.ASSUMPTIONS}
_REMEDY = "Lengthen the wall, or add walls to share the moment."


@dataclass(frozen=True)
class Bending:
    """The section in the governing case. `state` is None if the axial load alone is too much."""

    strength: Interaction
    state: State | None
    tension_controlled: float


def moment_ratios(table: CaseTable) -> tuple[np.ndarray, np.ndarray]:
    """Mu over φ Mn in every row, and φ Mn in kip·inch.

    Where there is no φ Mn, the ratio is that along the line from the origin.
    """
    each = [zone.strength.moment_capacity(table["P_u"][table.rows[zone]]) for zone in table.zones]
    capacities = np.concatenate(each)
    ratios = table["M_u"] / np.where(capacities > 0, capacities, 1)
    for zone in table.zones:
        rows = table.rows[zone]
        if (beyond := capacities[rows] <= 0).any():
            forces = table["P_u"][rows][beyond], table["M_u"][rows][beyond]
            ratios[rows][beyond] = zone.strength.radial_ratio(*forces)
    return ratios, capacities


def carries(zone: Zone, strength: Interaction, margin: float) -> bool:
    loading = zone.member.loading
    capacity = strength.moment_capacity(loading.P[zone.rows])
    return bool(((capacity > 0) & (loading.M[zone.rows] <= margin * capacity)).all())


def constant(phi: float) -> Callable[[Any], Any]:
    """φ, whatever the strain."""
    return lambda strain: np.full(np.shape(strain), phi)


def work_bending(at: WallCase) -> Bending:
    """Record the working of one case, and put its limit on `at`."""
    zone, is_concrete = at.zone, at.member.material == "concrete"
    at.begin("forces", "P_u", "M_u")
    at.begin("section")
    t, symbols = (at.t, {}) if is_concrete else masonry.net_thickness(at)
    at.begin("cap")
    cap = concrete.axial_cap(at) if is_concrete else masonry.axial_cap(at, t, symbols)
    strength = replace(zone.strength, axial_cap=cap.value.m_as(kip))
    state = zone.strength.at(at.P_u.value.m_as(kip))
    at.begin("section")
    if (ours := state) and (phi := at.authors_factor("phi")):
        state = replace(zone.strength, phi=constant(phi)).at(at.P_u.value.m_as(kip))
        if state is None:
            lone_phi(at, strength.phi(ours.tensile_strain))
    if state is None:
        capacity = no_strength(at, [at.P_u, cap, at.A_st])
    else:
        capacity = _design_moment(at, state, t, symbols)
    at.limits = [Limit("flexure", "bending", at.M_u, capacity, BASIS[at.member.material], _REMEDY)]
    return bending_of(at, strength, state)


def bending_of(at: GoverningCase, strength: Interaction, state: State | None) -> Bending:
    if state and "c" in at.authored:
        state = strength.section.state(at.results["c"].value.m_as(inch))
    yielding = strength.section.materials.yield_strain
    limit = aci.tension_controlled_strain(at.edition, yielding)
    return Bending(strength, state, limit if at.member.material == "concrete" else yielding + 0.003)


def lone_phi(at: GoverningCase, ours: float) -> None:
    """Where the author's φ is what leaves no strength, it has no strain to be found from."""
    at.value("phi", float(ours), "Strength reduction factor", "phi", BASIS[at.member.material])


def no_strength(at: GoverningCase, sources: list[Any]) -> Result:
    title = "Moment strength, since the axial load alone is too much"
    nothing = quantity(0.0, "kip*ft")
    return at.value("phiMn", nothing, title, "phiM_n", wall_statics.COMPATIBILITY, sources)


def neutral_axis(at: GoverningCase, state: State, sources: list[Any]) -> Result:
    title = prose("Depth of the neutral axis, found by trial so that $phiP_n$ = $P_u$")
    return at.value("c", state.c * inch, title, "c", BASIS[at.member.material], sources)


def block_factor(at: GoverningCase) -> tuple[Result, dict[str, str]]:
    """With the spelling of the material's strength."""
    if at.member.material == "concrete":
        return at.step("beta1", aci.block_factor, f_prime_c=at.f_c), {}
    title = "Stress block factor"
    beta_1 = at.value("beta1", tms.BLOCK_FACTOR, title, "beta_1", tms.ASSUMPTIONS)
    return beta_1, {"f_prime_c": "f_prime_m"}


def balance(
    at: GoverningCase,
    section: ReinforcedSection,
    state: State,
    C: Result,
    force: float,
    moment: float,
    d_t: Result,
) -> tuple[Result, Result]:
    """Record the bars' force and moment, and the axial strength. Returns that moment, and φ."""
    materials, basis, c = section.materials, BASIS[at.member.material], at.results["c"]
    at.begin(None)
    F_s = at.value("Fs", force * kip, "Net force in the bars", "F_s", basis, [c])
    title = "Moment of the bars' forces"
    M_s = at.value("Ms", quantity(moment / 12, "kip*ft"), title, "M_s", basis, [c])
    at.begin("strength")
    crushing = materials.crushing_strain
    strain = at.step("epsilon_t", wall_statics.tensile_strain, _crushing=crushing, d_t=d_t, c=c)
    phi = at.step(
        "phi",
        aci.flexure_phi if at.member.material == "concrete" else tms.flexure_phi,
        epsilon_t=strain,
        epsilon_ty=materials.yield_strain,
    )
    # With no axial load the sum is only the solver's rounding error.
    if abs(state.axial) > 1e-5 * C.value.m_as(kip):
        at.step("phiPn", wall_statics.balanced_axial, phi=phi, C=C, F_s=F_s)
    return M_s, phi


def _design_moment(at: WallCase, state: State, t: Any, symbols: dict[str, str]) -> Any:
    section = at.zone.strength.section
    c = neutral_axis(at, state, [at.P_u, at.A_st, *at.zone.inputs.values()])
    beta_1, spelled = block_factor(at)
    a = at.step("a", wall_statics.block_depth, beta_1=beta_1, c=c, ell_w=at.ell_w)
    intensity = round(section.materials.block_stress / at.zone.shape.strength, 6)
    block = {"symbols": symbols | spelled, "_intensity": intensity, "f_prime_c": at.f_c}
    C = at.step("C", wall_statics.block_force, **block, a=a, t=t)
    forces = section.layers(c.value.m_as(inch)).force
    moment = float(forces @ (section.depth / 2 - section.bar_depths))
    M_s, phi = balance(at, section, state, C, float(forces.sum()), moment, at.d_far)
    M_n = at.step("Mn", wall_statics.nominal_moment, C=C, ell_w=at.ell_w, a=a, M_s=M_s)
    return at.step("phiMn", wall_statics.design_moment, phi=phi, M_n=M_n)
