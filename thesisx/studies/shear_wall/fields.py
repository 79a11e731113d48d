"""What the rules can read of a wall, in each story and load case. Units are kip and inch."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import numpy as np

from thesisx.mechanics.section import ReinforcedSection
from thesisx.mechanics.statics import STATICS
from thesisx.mechanics.wall_statics import COMPATIBILITY
from thesisx.standards.aci318.wall_shear import PROBABLE_YIELD_FACTOR
from thesisx.standards.aci318.wall_steel import END_ZONE_SHARE, end_zone_height
from thesisx.studies.shear_wall.bars import (
    AREAS,
    DIAMETERS,
    end_length,
    end_pitch,
    end_ratio,
    steel_within,
)
from thesisx.studies.shear_wall.core_shares import CoreShare
from thesisx.studies.shear_wall.members import Member, Zone, spaced
from thesisx.units import inch, ksi


@dataclass(frozen=True)
class Field:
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


def _at_foot(member: Member, name: str) -> np.ndarray:
    """A force in the member's lowest section, in each seismic case."""
    loading = member.loading
    return getattr(loading, name)[0, loading.seismic]


def _foot_strength(member: Member, yield_factor: float) -> float:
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
    factors = [case.combination.factor("D") for case in loading.cases if case.combination]
    return _by_story(zone, loading.gravity["D"].value.m_as("kip")) * factors


def _given(zone: Zone, key: str, unit: str = "") -> float:
    """Zero if the file does not give it."""
    value: Any = zone.inputs[key].value if key in zone.inputs else 0
    return value.m_as(unit) if unit and value else value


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


def _core_fields(own: Mapping[str, Field]) -> dict[str, Field]:
    """What a wall takes from the whole section of its core, some of it in place of its own."""
    share = cache(CoreShare)

    def read(name: str, otherwise: Callable[[Zone], Any] = lambda z: 0.0) -> Any:
        def of(zone: Zone) -> Any:
            if zone.member.core is None:
                return otherwise(zone)
            return share(zone.member).by_case(name, zone.rows)

        return of

    def static(name: str, unit: str, title: str, symbol: str) -> Field:
        return Field(read(name), unit, title, symbol, basis=STATICS)

    replaced = ("c", "c_s", "M_u0", "M_n0", "M_pr0")
    return {
        **{name: replace(own[name], read=read(name, own[name].read)) for name in replaced},
        "in_core": Field(lambda z: z.member.core is not None),
        "joined": Field(read("joined", lambda z: False)),
        "edges_held": Field(read("edges_held", lambda z: False)),
        "trimmed": Field(read("trimmed", lambda z: False)),
        "as_flange": Field(lambda z: [[i in z.member.confined_as_flange] for i in z.span]),
        "P_core": static("P_core", "kip", "Factored load on the core's effective section", "P_uc"),
        "P_s_core": static("P_s", "kip", "D + 0.75L on the core's effective section", "P"),
        "d_core": static("d_t", "inch", "Depth of the core's farthest bars", "d_t"),
        "a_core": static("span", "inch", "The core's moment over its shear", "a_c"),
        "f_core": static("stress", "ksi", "Stress at this end of the effective section", "f_ce"),
        "V_web": static("V_web", "kip", "Factored shear in the web at the joint", "V_web"),
        "ell_web": static("ell_web", "inch", "Length of that web", "ell_web"),
        "k_joint": static(
            "k_joint", "", "Shear flow in this wall there, VQ/I, over the web's mean", "k_j"
        ),
        "P_web": static("P_web", "kip", "This web's share of the load on the core", "P_uw"),
        "A_nc_core": Field(
            read("A_nc"), "inch**2", "Its share of the core's area in compression", "A_nc"
        ),
    }


def make_fields() -> dict[str, Field]:
    own = _own_fields()
    return own | _core_fields(own)


def _own_fields() -> dict[str, Field]:
    foot = cache(_foot_strength)
    steel, area = ("vertical", "ends", "curtains", "length"), "inch**2"
    vertical, horizontal, hoops = ("vertical",), ("horizontal",), ("hoops",)
    return {
        "ell_w": Field(lambda z: z.shape.length, "inch"),
        "t": Field(lambda z: z.shape.thickness, "inch"),
        "f_c": Field(lambda z: z.shape.strength, "ksi"),
        "f_y": Field(lambda z: z.shape.yield_strength, "ksi"),
        "h_w": Field(lambda z: z.member.height.value.m_as(inch), "inch"),
        "h_s": Field(lambda z: _by_story(z, z.member.heights), "inch"),
        "delta_u": Field(
            lambda z: z.member.displacement.value.m_as(inch) if z.member.displacement else 0, "inch"
        ),
        "P_u": Field(lambda z: forces_in(z, "P"), "kip"),
        "V_u": Field(lambda z: forces_in(z, "V"), "kip"),
        "M_u": Field(lambda z: forces_in(z, "M"), "kip*inch"),
        "P_uD": Field(_sustained, "kip", "Factored load that is sustained", "P_uD", basis=STATICS),
        "N": Field(lambda z: z.member.story_count),
        "seismic": Field(lambda z: z.member.loading.seismic),
        "has_seismic": Field(lambda z: z.member.loading.seismic.any()),
        "lateral": Field(lambda z: [bool(case.lateral) for case in z.member.loading.cases]),
        "special": Field(lambda z: z.member.special),
        "intermediate": Field(lambda z: z.member.detailing.value == "intermediate"),
        "masonry": Field(lambda z: z.shape.material == "masonry"),
        "partly_grouted": Field(lambda z: z.shape.partly_grouted),
        "at_foot": Field(lambda z: [[i == 0 and z.member.starts_at_foot] for i in z.span]),
        "in_end_zone": Field(_in_end_zone),
        "confined": Field(lambda z: [[i in z.member.confined] for i in z.span]),
        "by_displacement": Field(lambda z: z.member.by_displacement),
        "crushing_strain": Field(lambda z: z.strength.section.materials.crushing_strain),
        "yield_strain": Field(lambda z: z.strength.section.materials.yield_strain),
        "n_c": Field(lambda z: z.shape.curtains, "", "Curtains", "n_c", ("curtains",)),
        "A_l": Field(lambda z: AREAS[z.bars.vertical.size], area, "Vertical bar", "A_b", vertical),
        "d_l": Field(
            lambda z: DIAMETERS[z.bars.vertical.size], "inch", "Vertical bar", "d_b", vertical
        ),
        "s_l": Field(
            lambda z: z.bars.vertical.spacing, "inch", "Vertical bars' spacing", "s_l", vertical
        ),
        "A_t": Field(
            lambda z: AREAS[z.bars.horizontal.size], area, "Horizontal bar", "A_b", horizontal
        ),
        "d_t": Field(
            lambda z: DIAMETERS[z.bars.horizontal.size], "inch", "Horizontal bar", "d_b", horizontal
        ),
        "s_t": Field(
            lambda z: z.bars.horizontal.spacing,
            "inch",
            "Horizontal bars' spacing",
            "s_t",
            horizontal,
        ),
        "d_max": Field(_largest_bar, "inch", "Largest bar", "d_b", (*steel, *horizontal)),
        "d_far": Field(
            lambda z: z.strength.section.extreme_depth,
            "inch",
            "Depth of the farthest bars",
            "d_t",
            steel,
        ),
        "A_st": Field(
            lambda z: z.strength.section.bar_areas.sum(),
            area,
            "Area of all the vertical bars",
            "A_st",
            steel,
        ),
        "A_end": Field(
            lambda z: steel_within(z.strength.section, END_ZONE_SHARE),
            area,
            "Steel near each end",
            "A_end",
            steel,
        ),
        "rho_end": Field(
            lambda z: end_ratio(z.shape, z.bars),
            "",
            "Ratio of the steel at each end",
            "rho_end",
            steel,
        ),
        "ell_end": Field(
            lambda z: end_length(z.shape, z.bars),
            "inch",
            "Length that the end bars take up",
            "ell_end",
            steel,
        ),
        "d_end": Field(_confined_bar, "inch", "Smallest bar at the end", "d_b", steel),
        "d_outer": Field(
            lambda z: DIAMETERS[(z.bars.ends or z.bars.vertical).size],
            "inch",
            "Bar at the end",
            "d_b",
            steel,
        ),
        "A_hoop": Field(
            lambda z: AREAS[_hoop_size(z)], area, "Area of one leg of a hoop", "A_b", hoops
        ),
        "s_hoop": Field(
            lambda z: (spaced(z.inputs, "hoops") or (0, 0))[1],
            "inch",
            "Spacing of the hoops",
            "s",
            hoops,
        ),
        "has_ends": Field(lambda z: z.bars.ends is not None),
        "n_end": Field(lambda z: z.shape.end_bars_across, "", "End bars across", "n_v", steel),
        "A_outer": Field(
            lambda z: AREAS[(z.bars.ends or z.bars.vertical).size], area, "End bar", "A_b", steel
        ),
        "s_end": Field(
            lambda z: end_pitch(z.shape, z.bars.ends), "inch", "End bars' spacing", "s_end", steel
        ),
        "lightweight": Field(lambda z: "unit_weight" in z.inputs),
        "w_c": Field(
            lambda z: _given(z, "unit_weight", "pcf"), "pcf", "Unit weight", "w_c", ("unit_weight",)
        ),
        "hoop_size": Field(_hoop_size),
        "legs": Field(
            lambda z: _given(z, "hoop_legs"), "", "Legs across the wall", "n", ("hoop_legs",)
        ),
        "ell_be": Field(
            lambda z: _given(z, "boundary_length", "inch"),
            "inch",
            "Length of the boundary element",
            "ell_be",
            ("boundary_length",),
        ),
        "c": Field(
            lambda z: _neutral_axis(z.strength.section, forces_in(z, "P")),
            "inch",
            "Depth of the neutral axis under $P_u$",
            "c",
        ),
        "c_s": Field(_ductility_depth, "inch", "Depth of the neutral axis under that load", "c"),
        "P_s": Field(lambda z: _by_story(z, z.member.loading.ductility_axial), "kip"),
        "M_u0": Field(
            lambda z: _at_foot(z.member, "M").max(initial=0) / 12,
            "kip*ft",
            "Seismic moment at the foot of the wall, or of its core",
            "M_u0",
            basis=STATICS,
        ),
        "M_n0": Field(
            lambda z: foot(z.member, 1) / 12,
            "kip*ft",
            "Greatest nominal moment at the foot of the wall, or of its core",
            "M_n0",
        ),
        "M_pr0": Field(
            lambda z: foot(z.member, PROBABLE_YIELD_FACTOR) / 12,
            "kip*ft",
            "Probable moment at that foot, with 1.25$f_y$",
            "M_pr0",
        ),
    }
