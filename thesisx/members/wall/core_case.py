"""The cases that govern a core, in bending and in axial load, and their working for each wall."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from thesisx.mechanics import wall_statics
from thesisx.mechanics.flanged_section import BentSection
from thesisx.mechanics.section import Interaction, State
from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.combinations import LOAD_NAMES
from thesisx.members.wall import authored, authored_bending, flexure
from thesisx.members.wall.authored_bending import AuthoredBending
from thesisx.members.wall.core_bending import WHOLE, CoreBending, segments_of, unit_vectors
from thesisx.members.wall.flexure import Bending
from thesisx.members.wall.forces import MARKS
from thesisx.members.wall.governing_case import GoverningCase
from thesisx.members.wall.limit_states import Limit
from thesisx.members.wall.wall_member import Core, WallMember
from thesisx.recording.sheet import Sheet
from thesisx.standards.aci318 import axial_flexure as aci
from thesisx.standards.aci318 import wall_flanges
from thesisx.standards.tms402 import axial_flexure as tms
from thesisx.standards.tms402 import flanges as masonry_flanges
from thesisx.units import inch, kip, quantity
from thesisx.working.results import Result, Series
from thesisx.working.text import prose

REMEDY = "Widen the core, or add walls."


@dataclass(frozen=True)
class Spot:
    """One story and combination of a segment of a core."""

    bending: CoreBending
    row: int
    column: int

    @property
    def position(self) -> int:
        return int(self.bending.segment.rows.start + self.row)

    @property
    def side(self) -> int:
        return int(self.bending.worst.side[self.row, self.column])

    @property
    def place(self) -> tuple[int, int, int]:
        """With the case of the lateral load."""
        return self.row, self.column, int(self.bending.worst.pattern[self.row, self.column])

    @property
    def loads(self) -> np.ndarray:
        return self.bending.segment.loads[self.row, self.column]

    @property
    def moment(self) -> np.ndarray:
        return self.bending.demands[self.place]


class CoreCase(GoverningCase):
    def __init__(self, sheet: Sheet, member: WallMember, spot: Spot, in_bending: bool) -> None:
        self.spot, self.segment = spot, spot.bending.segment
        case = self.segment.core.cases[spot.column]
        if in_bending:
            case = spot.bending.case(spot.row, spot.column)
        super().__init__(sheet, member, spot.position, case)
        self.in_bending = in_bending
        self.f_c = self.segment.weakest.inputs["strength"]

    @property
    def owner(self) -> str:
        return f"core {self.segment.core.name}"

    def shared_with(self, member: WallMember) -> "CoreCase":
        """The same results, under the ids of another wall of the section."""
        other = CoreCase(self.sheet, member, self.spot, self.in_bending)
        for name, result in self.results.items():
            other.adopt(name, result)
        other.stages = self.stages
        own = {result: other.results[name] for name, result in self.results.items()}
        other.limits = [
            replace(x, demand=own[x.demand], capacity=own[x.capacity]) for x in self.limits
        ]
        return other

    def geometry(self, name: str, value: Any, title: str, symbol: str) -> Result:
        return self.value(name, value, title, symbol, GEOMETRY, self.segment.core.sources)


def _axial_load(at: CoreCase, shares: np.ndarray | None = None) -> Result:
    """`shares` are the effective ones of the walls' lengths, if they are not whole."""
    members = at.segment.members

    def on_section(load: str) -> Result | None:
        has = [load in member.loading.gravity for member in members]
        if not any(has):
            return None
        own = {m.name: m.loading.gravity[load][at.story] for m in np.array(members)[has]}
        return at.step(
            f"P{load}_core",
            wall_statics.section_load,
            title=f"{LOAD_NAMES[load]} on the section",
            symbol=f"P_{load}",
            P_i=Series.of("P", own),
            k_i=None if shares is None else shares[has],
        )

    return at.segment.core.loading.record_axial(at, on_section)


def _moment(at: CoreCase, name: str, axis: int, sense: int = 1) -> Result:
    """The factored moment that presses on the + side of an axis, or with `sense` on either."""
    core, load, letter = at.segment.core, str(at.case.lateral), "xy"[axis]
    size = sense * float(at.spot.moment[axis]) / core.factors[at.spot.column]
    # What is left of a moment that symmetry cancels is rounding error.
    size = size if abs(size) > 1e-9 * np.abs(at.spot.moment).max() else 0.0
    own = f"M_{MARKS[load]}"
    title = f"{load.capitalize()} moment on the section, toward {'+' if sense > 0 else '−'}{letter}"
    lateral, value = core.laterals[load], quantity(size / 12, "kip*ft")
    M = at.value(f"M{letter}", value, title, own + letter, lateral.basis, lateral.sources)
    spelled = {"M_u": f"M_{name[1:]}", own: own + letter}
    return core.loading.record_factored(at, name, "M", M, **spelled)


def _design_moment(at: CoreCase) -> Result:
    if not at.case.lateral:
        return at.value("Mu", quantity(0.0, "kip*ft"), "No lateral load", "M_u", "Statics")
    if (side := at.spot.side) != WHOLE:
        return _moment(at, "Mu", side % 2, 1 if side < 2 else -1)
    M_ux, M_uy = _moment(at, "Mux", 0), _moment(at, "Muy", 1)
    return at.step("Mu", wall_statics.resultant_moment, M_ux=M_ux, M_uy=M_uy)


def _overhangs(at: CoreCase) -> None:
    """Those of the wall whose flange is the narrowest. The table of walls has the others."""
    _, zone = min(
        zip(at.segment.overhangs, at.segment.zones, strict=True), key=lambda each: each[0]
    )
    if zone.shape.material == "masonry":
        b_fc = at.step("bfc", masonry_flanges.compression_overhang, t=zone.inputs["thickness"])
        at.step("bft", masonry_flanges.tension_overhang, b_fc=b_fc, h_s=at.h_s)
    else:
        above = zone.member.story_height.value[at.position :].sum()
        at.step("bf", wall_flanges.overhang, h_w=zone.member.height, h_above=above)


def _axial_cap(at: CoreCase) -> Result:
    section, shape = at.spot.bending.section, at.zone.shape
    area = section.outline.area * inch**2
    steel = float(section.areas.sum()) * inch**2
    A_st = at.geometry("Ast", steel, "Area of all the section's vertical bars", "A_st")
    if shape.material == "concrete":
        A_g = at.geometry("Ag", area, "Gross area of the section", "A_g")
        P_o = at.step("Po", aci.squash_load, f_prime_c=at.f_c, A_g=A_g, A_st=A_st, f_y=at.f_y)
        return at.step("phiPn_max", aci.axial_cap, P_o=P_o)
    A_n = at.geometry("An", area, "Net area of the section", "A_n")
    t = at.segment.thinnest.inputs["thickness"]
    C_P = at.step("slenderness", tms.slenderness_factor, h_s=at.h_s, t=t)
    sizes = {"f_prime_m": at.f_c, "A_n": A_n, "A_st": A_st, "C_P": C_P}
    return at.step("phiPn_max", tms.axial_cap, phi=tms.compression_phi(shape.edition), **sizes)


def work_axial(at: CoreCase) -> None:
    at.begin("strength")
    P_u, cap = _axial_load(at), _axial_cap(at)
    basis = aci.AXIAL_CAP if at.member.material == "concrete" else tms.AXIAL
    remedy = f"Thicken the walls, or use stronger {at.member.material}."
    title = f"axial load on core {at.segment.core.name}"
    at.limits = [Limit("compression", title, P_u, cap, basis, remedy)]


def work_bending(at: CoreCase) -> flexure.Bending:
    spot, section = at.spot, at.spot.bending.section
    if phi := at.authors_factor("phi"):
        section = replace(section, phi=flexure.constant(phi))
    if spot.side == WHOLE:
        bent, shares = section.resisting(spot.loads, unit_vectors(spot.moment)), None
    else:
        bent = section.along(spot.side, spot.loads)
        shares = bent.effective.shares[0][0]
    at.begin("forces")
    P_u, M_u = _axial_load(at, shares), _design_moment(at)
    at.begin("cap")
    cap = _axial_cap(at)
    at.begin("section")
    _overhangs(at)
    strength = Interaction(bent, spot.bending.section.phi, cap.value.m_as(kip))
    has_strength = spot.bending.worst.capacity[spot.row, spot.column] > 0
    state = bent.at_axial(P_u.value.m_as(kip), section.phi) if has_strength else None
    if phi and has_strength and not state and (ours := strength.at(P_u.value.m_as(kip))):
        flexure.lone_phi(at, strength.phi(ours.tensile_strain))
    if state is None:
        capacity = flexure.no_strength(at, [P_u, cap])
    else:
        capacity = _strength(at, bent, state, P_u)
    title, basis = f"bending of core {at.segment.core.name}", flexure.BASIS[at.member.material]
    at.limits = [Limit("flexure", title, M_u, capacity, basis, REMEDY)]
    return flexure.bending_of(at, strength, state)


def _strength(at: CoreCase, bent: BentSection, state: State, P_u: Result) -> Result:
    basis, sources = flexure.BASIS[at.member.material], [P_u, *at.segment.core.sources]
    if at.spot.side == WHOLE:
        title = "Direction of the compressed edge, in degrees from +x, found by trial"
        degrees = round(float(np.degrees(bent.effective.angles[0])), 6) % 360
        moments = [at.results[name] for name in ("Mux", "Muy") if name in at.results]
        sources.append(at.value("angle", degrees, title, "theta", basis, [*sources, *moments]))
    c = flexure.neutral_axis(at, state, sources)
    beta_1, symbols = flexure.block_factor(at)
    a = at.step("a", wall_statics.flanged_block_depth, beta_1=beta_1, c=c)
    parts: Mapping[str, Any] = {
        k: v.sum(axis=0) for k, v in bent.by_plate(c.value.m_as(inch)).items()
    }

    def found(name: str, value: Any, title: str, symbol: str) -> Result:
        return at.value(name, value, prose(title), symbol, basis, [a])

    A_c = found("Ac", float(parts["area"]) * inch**2, "Area within $a$ of that edge", "A_c")
    intensity = round(bent.materials.block_stress / at.segment.weakest.shape.strength, 6)
    block = {"symbols": symbols, "_intensity": intensity, "f_prime_c": at.f_c, "A_c": A_c}
    C = at.step("C", wall_statics.flanged_block_force, **block)
    arm = float(parts["area_moment"] @ bent.toward / max(parts["area"], 1e-12)) * inch
    z_C = found("zC", arm, "Its lever arm from the gravity load, in the direction of $M_u$", "z_C")
    d_t = found("d_far", bent.extreme_depth * inch, "Depth of the farthest bars", "d_t")
    moment = float(parts["moment"] @ bent.toward)
    M_s, phi = flexure.balance(at, bent, state, C, float(parts["force"]), moment, d_t)
    M_n = at.step("Mn", wall_statics.flanged_moment, C=C, z_C=z_C, M_s=M_s)
    return at.step("phiMn", wall_statics.design_moment, phi=phi, M_n=M_n)


@dataclass(frozen=True)
class CoreVerdict:
    """For one wall, from the sections that it is part of."""

    workings: dict[str, CoreCase]
    bending: Bending
    by_story: dict[str, np.ndarray]
    others: dict[str, tuple[CoreCase, Bending]]
    """By rule, the case that the author's values leave worse than the one that governed."""


def _worst(segments: list[CoreBending], ratios: np.ndarray) -> tuple[Spot, tuple[int, int]]:
    """With its story and combination in `ratios`, which covers all the segments."""
    story, column = divmod(int(ratios.argmax()), ratios.shape[1])
    segment, row = [(each, row) for each in segments for row in range(len(each.axial))][story]
    return Spot(segment, row, column), (story, column)


def _stacked(segments: list[CoreBending], name: str) -> np.ndarray:
    return np.concatenate([getattr(each.worst, name) for each in segments])


class CoreDesigner:
    """A case is worked once. The other walls of its section take its results as their own."""

    def __init__(self, sheet: Sheet, core: Core) -> None:
        self.sheet = sheet
        self.segments = [CoreBending(segment) for segment in segments_of(core)]
        self._bent: dict[tuple[str, Spot], tuple[CoreCase, Bending]] = {}
        self._pressed: dict[tuple[str, Spot], CoreCase] = {}
        self._governing: dict[WallMember, tuple[CoreCase, Bending]] = {}
        self._authored = {each: each for each in self.segments}
        if sheet.is_overridden:
            self._carry_authors_values(core)

    @property
    def as_checked(self) -> list[CoreBending]:
        """Its segments, with any of the author's values."""
        return list(self._authored.values())

    def _segments_of(self, member: WallMember) -> list[CoreBending]:
        return [each for each in self.segments if member in each.segment.members]

    def _bend(self, member: WallMember) -> tuple[CoreCase, Bending]:
        if member not in self._governing:
            segments = self._segments_of(member)
            spot = _worst(segments, _stacked(segments, "severity"))[0]
            at, _ = self._governing[member] = self._work_bending("flexure", member, spot, {})
            if (first := self._bent["flexure", spot][0]) is at:
                authored_bending.admit_bending(at)
            else:
                authored_bending.admit_shared(at, first)
        return self._governing[member]

    def _work_bending(
        self, part: str, member: WallMember, spot: Spot, taken: Mapping[str, Result]
    ) -> tuple[CoreCase, Bending]:
        if (part, spot) in self._bent:
            at, bending = self._bent[part, spot]
            return at.shared_with(member), bending
        at = CoreCase(self.sheet.part(part), member, spot, in_bending=True)
        at.taken = taken
        return self._bent.setdefault((part, spot), (at, work_bending(at)))

    def _carry_authors_values(self, core: Core) -> None:
        """Every wall's case is worked first, since one wall's value may reach another's stories."""
        cases = [at for at, _ in map(self._bend, core.members) if at.own_values]
        for plain in self.segments:
            reaching = [
                (at, at.spot.side, at.spot.place if at.spot.bending is plain else None)
                for at in cases
                if at.member in plain.segment.members
            ]
            if reaching:
                self._authored[plain] = AuthoredBending(plain, reaching)
        lateral = np.array([bool(case.lateral) for case in core.cases])
        for at in cases:
            authored.say_where(at, lateral if at.case.lateral else True)

    def _other_bending(
        self, at: CoreCase, segments: list[CoreBending]
    ) -> tuple[CoreCase, Bending] | None:
        if segments == self._segments_of(at.member):
            return None
        spot, place = _worst(segments, ranks := _stacked(segments, "severity"))
        own = self._authored[at.spot.bending] if at.authored else at.spot.bending
        surface = next(each for each in own.surfaces() if each.side == at.spot.side)
        moment, capacity = surface.moments[at.spot.place], surface.capacities[at.spot.place]
        rank = moment / capacity if capacity > 0 else ranks[at.position, at.spot.column]
        if not authored.is_worse(ranks[place], rank):
            return None
        altered = spot.bending if isinstance(spot.bending, AuthoredBending) else None
        taken = altered.values_at(spot.side, spot.place) if altered else {}
        return self._work_bending("flexure.others", at.member, spot, taken)

    def _work_axial(
        self, part: str, member: WallMember, spot: Spot, taken: Mapping[str, Result]
    ) -> CoreCase:
        if (part, spot) in self._pressed:
            return self._pressed[part, spot].shared_with(member)
        at = CoreCase(self.sheet.part(part), member, spot, in_bending=False)
        at.taken = taken
        work_axial(at)
        return self._pressed.setdefault((part, spot), at)

    def _press(self, member: WallMember) -> tuple[CoreCase, CoreCase | None]:
        """The case that governs axial load, and any that the author's values leave worse."""
        segments = self._segments_of(member)
        loads = np.concatenate([each.axial for each in segments])
        caps = np.concatenate([each.caps for each in segments])[:, None] + np.zeros(loads.shape)
        spot, place = _worst(segments, loads / caps)
        at = self._work_axial("axial", member, spot, {})
        if (first := self._pressed["axial", spot]) is at:
            authored_bending.admit_core_axial(at)
        else:
            authored_bending.admit_shared(at, first)
        if not at.authored:
            return at, None
        ratios = authored_bending.press_again(at, loads, caps, place)
        if first is at:
            authored.say_where(at)
        other, there = _worst(segments, ratios)
        if not authored.is_worse(ratios[there], ratios[place]):
            return at, None
        return at, self._work_axial("axial.others", member, other, authored.values_at(at, there))

    def verdict_on(self, member: WallMember) -> CoreVerdict:
        segments = [self._authored[each] for each in self._segments_of(member)]
        axial, moment, capacity, ratio, ranks, pattern, side = (
            _stacked(segments, name)
            for name in ("axial", "moment", "capacity", "ratio", "severity", "pattern", "side")
        )
        (bent, bending), others = self._bend(member), {}
        if other := self._other_bending(bent, segments):
            others["flexure"] = other
        # The table takes the exact solution where there is one, not the contour's.
        for at, its in ((bent, bending), *others.values()):
            place = at.position, at.spot.column
            if (pattern[place], side[place]) == (at.spot.place[2], at.spot.side):
                capacity[place] = at.results["phiMn"].value.m_as("kip*inch")
                if its.state and capacity[place] > 0:
                    ratio[place] = at.limits[0].ratio
        pressed, worse = self._press(member)
        if worse:
            others["axial"] = worse, bending
        columns = {"Pu": axial, "Mu": moment / 12, "phiMn": capacity / 12, "flexure_ratio": ratio}
        worst = np.arange(len(ratio)), ranks.argmax(axis=1)
        by_story = {name: column[worst] for name, column in columns.items()}
        return CoreVerdict({"flexure": bent, "axial": pressed}, bending, by_story, others)
