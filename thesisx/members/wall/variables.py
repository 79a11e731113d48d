"""What the rules can read of a wall, in each story and load case. Units are kip and inch."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, partial
from operator import attrgetter
from typing import Any

import numpy as np

from thesisx.mechanics.section import ReinforcedSection
from thesisx.mechanics.statics import STATICS
from thesisx.mechanics.wall_statics import COMPATIBILITY
from thesisx.members.wall.bars import (
    AREAS,
    DIAMETERS,
    end_length,
    end_pitch,
    end_ratio,
    steel_within,
)
from thesisx.members.wall.core_shares import CoreShare
from thesisx.members.wall.sections import spaced
from thesisx.members.wall.wall_member import WallMember, Zone
from thesisx.standards.aci318.wall_shear import PROBABLE_YIELD_FACTOR
from thesisx.standards.aci318.wall_steel import END_ZONE_SHARE, end_zone_height
from thesisx.units import inch, ksi

_AREA = "inch**2"


@dataclass(frozen=True)
class Variable:
    """A column of the table. `read` gives one value for a zone, or one a story and case."""

    read: Callable[[Zone], Any]
    unit: str = ""
    title: str = ""
    symbol: str = ""
    keys: tuple[str, ...] = ()
    """The inputs that it comes from. With none, it comes from the section and its forces."""
    basis: str = COMPATIBILITY


def forces_in(zone: Zone, name: str) -> np.ndarray:
    return getattr(zone.member.loading, name)[zone.rows]


def _by_story(zone: Zone, values: Any) -> np.ndarray:
    return np.asarray(values)[zone.rows, None]


def _on_curve(section: ReinforcedSection, axial: Any, what: str) -> Any:
    curve = section.curve
    return np.interp(axial, np.maximum.accumulate(curve.axial), getattr(curve, what))


def _neutral_axis(section: ReinforcedSection, axial: Any) -> Any:
    return np.minimum(_on_curve(section, axial, "c"), section.depth)


def _with(section: ReinforcedSection, **materials: Any) -> ReinforcedSection:
    return replace(section, materials=replace(section.materials, **materials))


def _ductility_depth(zone: Zone) -> Any:
    # For this limit alone, untied bars may be counted in compression.
    section = _with(zone.strength.section, bars_carry_compression=True)
    return _neutral_axis(section, _by_story(zone, zone.member.loading.ductility_axial))


def _at_foot(member: WallMember, name: str) -> np.ndarray:
    """A force in the member's lowest section, in each seismic case."""
    loading = member.loading
    return getattr(loading, name)[0, loading.seismic]


def _foot_strength(member: WallMember, yield_factor: float) -> float:
    section = member.zones[0].strength.section
    if yield_factor != 1:
        section = _with(section, yield_stress=yield_factor * section.materials.yield_stress)
    return float(_on_curve(section, _at_foot(member, "P"), "moment").max(initial=0))


def _in_end_zone(zone: Zone) -> np.ndarray:
    """Whether each story starts in the height above the foot where a slender wall yields."""
    member = zone.member
    M, V = (_at_foot(member, name).max(initial=0) for name in "MV")
    heights = np.array(member.heights)
    if member.core and V:
        share = CoreShare(member)
        M = max(M, V * share.span[0, share.seismic].max())
    reach = end_zone_height(member.zones[0].shape.length, M, V)
    return _by_story(zone, (np.cumsum(heights) - heights < reach) & member.starts_at_foot)


def _sustained(zone: Zone) -> np.ndarray:
    """The factored dead load. All of a given force is taken as sustained."""
    loading = zone.member.loading
    if not loading.gravity:
        return np.maximum(loading.P, 0)
    factors = [case.factors["D"] for case in loading.cases]
    return _by_story(zone, loading.gravity["D"].value.m_as("kip")) * factors


def _from_key(key: str, unit: str, title: str, symbol: str) -> Variable:
    """Zero if the file does not give it."""

    def read(zone: Zone) -> Any:
        value: Any = zone.inputs[key].value if key in zone.inputs else 0
        return value.m_as(unit) if unit and value else value

    return Variable(read, unit, title, symbol, (key,))


def _hoop_size(zone: Zone) -> float:
    hoops = spaced(zone.inputs, "hoops")
    return hoops.size if hoops else 4 if zone.shape.strength * ksi <= 6 * ksi else 5


def _confined_bar(zone: Zone) -> float:
    """The smallest bar in the boundary element, which holds web bars unless end bars fill it."""
    vertical, ends = zone.bars.vertical.size, zone.bars.ends
    if ends is None:
        return DIAMETERS[vertical]
    return DIAMETERS[ends.size if zone.shape.boundary_length else min(ends.size, vertical)]


def _largest_bar(zone: Zone) -> float:
    bars = zone.bars
    return DIAMETERS[max(each.size for each in (bars.vertical, bars.horizontal, bars.ends) if each)]


def _of_forces_and_section() -> dict[str, Variable]:
    return {
        "ell_w": Variable(lambda z: z.shape.length, "inch"),
        "t": Variable(lambda z: z.shape.thickness, "inch"),
        "f_c": Variable(lambda z: z.shape.strength, "ksi"),
        "f_y": Variable(lambda z: z.shape.yield_strength, "ksi"),
        "h_w": Variable(lambda z: z.member.height.value.m_as(inch), "inch"),
        "h_s": Variable(lambda z: _by_story(z, z.member.heights), "inch"),
        "delta_u": Variable(
            lambda z: z.member.displacement.value.m_as(inch) if z.member.displacement else 0, "inch"
        ),
        "P_u": Variable(lambda z: forces_in(z, "P"), "kip"),
        "V_u": Variable(lambda z: forces_in(z, "V"), "kip"),
        "M_u": Variable(lambda z: forces_in(z, "M"), "kip*inch"),
        "P_uD": Variable(_sustained, "kip", "Factored load that is sustained", "P_uD", (), STATICS),
        "P_s": Variable(lambda z: _by_story(z, z.member.loading.ductility_axial), "kip"),
        "N": Variable(lambda z: z.member.story_count),
        "seismic": Variable(lambda z: z.member.loading.seismic),
        "has_seismic": Variable(lambda z: z.member.loading.has_seismic),
        "lateral": Variable(lambda z: [bool(case.lateral) for case in z.member.loading.cases]),
        "special": Variable(lambda z: z.member.special),
        "intermediate": Variable(lambda z: z.member.detailing.value == "intermediate"),
        "masonry": Variable(lambda z: z.shape.material == "masonry"),
        "partly_grouted": Variable(lambda z: z.shape.partly_grouted),
        "lightweight": Variable(lambda z: "unit_weight" in z.inputs),
        "w_c": _from_key("unit_weight", "pcf", "Unit weight", "w_c"),
        "at_foot": Variable(lambda z: [[i == 0 and z.member.starts_at_foot] for i in z.span]),
        "in_end_zone": Variable(_in_end_zone),
        "confined": Variable(lambda z: [[i in z.member.confined] for i in z.span]),
        "as_flange": Variable(lambda z: [[i in z.member.confined_as_flange] for i in z.span]),
        "by_displacement": Variable(lambda z: z.member.by_displacement),
        "in_core": Variable(lambda z: z.member.core is not None),
        "crushing_strain": Variable(lambda z: z.strength.section.materials.crushing_strain),
        "yield_strain": Variable(lambda z: z.strength.section.materials.yield_strain),
    }


def _of_web(key: str, mark: str) -> dict[str, Variable]:
    bars, title, keys = attrgetter(f"bars.{key}"), f"{key.capitalize()} bar", (key,)
    spacing = f"{title}s' spacing"
    return {
        f"A_{mark}": Variable(lambda z: AREAS[bars(z).size], _AREA, title, "A_b", keys),
        f"d_{mark}": Variable(lambda z: DIAMETERS[bars(z).size], "inch", title, "d_b", keys),
        f"s_{mark}": Variable(lambda z: bars(z).spacing, "inch", spacing, f"s_{mark}", keys),
    }


def _of_steel() -> dict[str, Variable]:
    keys, hoops = ("vertical", "ends", "curtains", "length"), ("hoops",)
    steel = partial(Variable, keys=keys)

    def outer(zone: Zone) -> float:
        return (zone.bars.ends or zone.bars.vertical).size

    def total(zone: Zone) -> float:
        return zone.strength.section.bar_areas.sum()

    def near_end(zone: Zone) -> float:
        return steel_within(zone.strength.section, END_ZONE_SHARE)

    return {
        "n_c": Variable(lambda z: z.shape.curtains, "", "Curtains", "n_c", ("curtains",)),
        "d_max": Variable(_largest_bar, "inch", "Largest bar", "d_b", (*keys, "horizontal")),
        "d_far": steel(
            lambda z: z.strength.section.extreme_depth, "inch", "Depth of the farthest bars", "d_t"
        ),
        "A_st": steel(total, _AREA, "Area of all the vertical bars", "A_st"),
        "A_end": steel(near_end, _AREA, "Steel near each end", "A_end"),
        "rho_end": steel(
            lambda z: end_ratio(z.shape, z.bars), "", "Ratio of the steel at each end", "rho_end"
        ),
        "ell_end": steel(
            lambda z: end_length(z.shape, z.bars),
            "inch",
            "Length that the end bars take up",
            "ell_end",
        ),
        "has_ends": Variable(lambda z: z.bars.ends is not None),
        "n_end": steel(lambda z: z.shape.end_bars_across, "", "End bars across", "n_v"),
        "s_end": steel(
            lambda z: end_pitch(z.shape, z.bars.ends), "inch", "End bars' spacing", "s_end"
        ),
        "d_end": steel(_confined_bar, "inch", "Smallest bar at the end", "d_b"),
        "d_outer": steel(lambda z: DIAMETERS[outer(z)], "inch", "Bar at the end", "d_b"),
        "A_outer": steel(lambda z: AREAS[outer(z)], _AREA, "End bar", "A_b"),
        "hoop_size": Variable(_hoop_size),
        "A_hoop": Variable(
            lambda z: AREAS[_hoop_size(z)], _AREA, "Area of one leg of a hoop", "A_b", hoops
        ),
        "s_hoop": Variable(
            lambda z: (spaced(z.inputs, "hoops") or (0, 0))[1],
            "inch",
            "Spacing of the hoops",
            "s",
            hoops,
        ),
        "legs": _from_key("hoop_legs", "", "Legs across the wall", "n"),
        "ell_be": _from_key("boundary_length", "inch", "Length of the boundary element", "ell_be"),
    }


def _of_core() -> dict[str, Variable]:
    """What a wall takes from the whole section of its core, some of it in place of its own."""
    share, foot = cache(CoreShare), cache(_foot_strength)

    def read(of_core: Callable[[CoreShare], Any], alone: Callable[[Zone], Any]) -> Any:
        def of(zone: Zone) -> Any:
            if zone.member.core is None:
                return alone(zone)
            return share(zone.member).by_case(of_core(share(zone.member)), zone.rows)

        return of

    def static(of_core: Callable[[CoreShare], Any], unit: str, title: str, symbol: str) -> Variable:
        return Variable(read(of_core, lambda z: 0.0), unit, title, symbol, basis=STATICS)

    c = read(
        lambda s: s.deepest["c"], lambda z: _neutral_axis(z.strength.section, forces_in(z, "P"))
    )
    c_s = read(lambda s: s.ductility["c"], _ductility_depth)
    M_u0 = read(lambda s: s.M_u0, lambda z: _at_foot(z.member, "M").max(initial=0) / 12)
    M_n0 = read(lambda s: s.M_n0, lambda z: foot(z.member, 1) / 12)
    M_pr0 = read(lambda s: s.M_pr0, lambda z: foot(z.member, PROBABLE_YIELD_FACTOR) / 12)
    at_foot, effective = "at the foot of the wall, or of its core", "the core's effective section"
    flow = "Shear flow in this wall there, VQ/I, over the web's mean"
    pressed = "Its share of the core's area in compression"
    return {
        "c": Variable(c, "inch", "Depth of the neutral axis under $P_u$", "c"),
        "c_s": Variable(c_s, "inch", "Depth of the neutral axis under that load", "c"),
        "M_u0": Variable(M_u0, "kip*ft", f"Seismic moment {at_foot}", "M_u0", basis=STATICS),
        "M_n0": Variable(M_n0, "kip*ft", f"Greatest nominal moment {at_foot}", "M_n0"),
        "M_pr0": Variable(M_pr0, "kip*ft", "Probable moment at that foot, with 1.25$f_y$", "M_pr0"),
        "joined": Variable(read(lambda s: s.joined, lambda z: False)),
        "edges_held": Variable(read(lambda s: s.edges_held, lambda z: False)),
        "trimmed": Variable(read(lambda s: s.trimmed, lambda z: False)),
        "P_core": static(lambda s: s.deepest["P"], "kip", f"Factored load on {effective}", "P_uc"),
        "P_s_core": static(lambda s: s.ductility["P"], "kip", f"D + 0.75L on {effective}", "P"),
        "d_core": static(
            lambda s: s.ductility["d_t"], "inch", "Depth of the core's farthest bars", "d_t"
        ),
        "a_core": static(lambda s: s.span, "inch", "The core's moment over its shear", "a_c"),
        "f_core": static(
            lambda s: s.stress, "ksi", "Stress at this end of the effective section", "f_ce"
        ),
        "V_web": static(
            lambda s: s.joints["V"], "kip", "Factored shear in the web at the joint", "V_web"
        ),
        "ell_web": static(lambda s: s.joints["ell"], "inch", "Length of that web", "ell_web"),
        "k_joint": static(lambda s: s.joints["k"], "", flow, "k_j"),
        "P_web": static(
            lambda s: s.clamping["P"], "kip", "This web's share of the load on the core", "P_uw"
        ),
        "A_nc_core": Variable(
            read(lambda s: s.clamping["A_nc"], lambda z: 0.0), _AREA, pressed, "A_nc"
        ),
    }


def make_variables() -> dict[str, Variable]:
    """Some of them remember what they have read, so each table needs its own."""
    return _PLAIN | _of_core()


_PLAIN = (
    _of_forces_and_section() | _of_web("vertical", "l") | _of_web("horizontal", "t") | _of_steel()
)
