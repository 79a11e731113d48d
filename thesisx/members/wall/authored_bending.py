"""The author's values in bending and in a core's axial load, which no rule's arrays hold."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from thesisx.members.wall.authored import admit, alike, instead, say_where
from thesisx.members.wall.core_bending import CoreBending, Surface, Worst
from thesisx.members.wall.flexure import constant
from thesisx.members.wall.governing_case import GoverningCase, WallCase
from thesisx.working.results import Result
from thesisx.working.text import prose

_OF_STRENGTH = ("phi", "c", "Mn", "phiMn")
_IN_BENDING = (*_OF_STRENGTH, "Mu", "Ac", "C", "Fs", "Ms", "zC", "epsilon_t", "phiPn")
_IN_A_RECTANGLE = ("Pu", "a")
_MOST_IMBALANCE = 0.01
"""Of the force in the compression block."""
_IN_AXIAL_LOAD = ("Pu", "phiPn_max", "Po", "slenderness")
Masks = dict[str, np.ndarray]


def admit_bending(at: GoverningCase) -> None:
    def closed(name: str) -> tuple[str, str] | None:
        if name in _IN_BENDING or (name in _IN_A_RECTANGLE and not at.member.core):
            return None
        is_load = name in ("PEv", "Pu", "Mx", "My", "Mux", "Muy") or name.endswith("_core")
        others = ("Mu",) if name[0] == "M" else ("Pu",) if not at.member.core else _OF_STRENGTH
        why = "the section's forces are brought into balance without it"
        return why, instead(at, others if is_load else _OF_STRENGTH, "change the section")

    admit(at, closed)
    if at.own_values and {"C", "Fs"} <= at.results.keys():
        _warn_of_imbalance(at)


def _warn_of_imbalance(at: GoverningCase) -> None:
    phi, C, F_s, P_u = (at.results[name].value for name in ("phi", "C", "Fs", "Pu"))
    if abs(phi * (C + F_s) - P_u) > _MOST_IMBALANCE * abs(C):
        words = (
            "With the author's values the forces in {owner} do not balance in bending: $phiP_n$ is "
            "{ours}, under a load of {load}."
        )
        at.sheet.warn(prose(words, owner=at.owner, ours=phi * (C + F_s), load=P_u))


def admit_core_axial(at: GoverningCase) -> None:
    why = "the core's other stories are worked without it"
    words = why, instead(at, _IN_AXIAL_LOAD[:2], "")
    admit(at, lambda name: None if name in _IN_AXIAL_LOAD else words)


def admit_shared(at: GoverningCase, first: GoverningCase) -> None:
    why = f"it repeats the working of wall {first.wall}, which is part of the same section"
    admit(at, lambda name: (why, instead(first, [name], "")))


def _moment(at: GoverningCase, name: str) -> float:
    return float(at.results[name].value.m_as("kip*inch"))


def _with_authors(
    at: GoverningCase,
    moments: np.ndarray,
    capacities: np.ndarray,
    place: tuple[int, ...] | None,
    with_phi: Callable[[float], np.ndarray],
) -> tuple[np.ndarray, np.ndarray, Masks]:
    """Arrays are by story and then by case. `place` is that of `at`, if it is among them."""
    own, covered = np.zeros(moments.shape, bool), {}
    same_moment = same_strength = own
    if place:
        own[place] = True
        story = own.any(axis=tuple(range(1, own.ndim)), keepdims=True)
        same_moment = story & alike(moments, moments[place])
        same_strength = own | (story & alike(capacities, capacities[place]) & (capacities > 0))
    if (phi := at.authored.get("phi")) and phi.ours:
        # A case has our φ if that one value gives it the strength that it has.
        covered["phi"] = own | (alike(with_phi(phi.ours.value), capacities) & (capacities > 0))
        capacities = np.where(covered["phi"], with_phi(phi.value), capacities)
    if "Mu" in at.authored:
        covered["Mu"], moments = same_moment, np.where(same_moment, _moment(at, "Mu"), moments)
    for name in at.authored.keys() - covered.keys():
        covered[name] = same_strength
        if name != "phiPn":
            capacities = np.where(same_strength, _moment(at, "phiMn"), capacities)
    return moments, capacities, covered


def bend_again(at: WallCase, ratios: np.ndarray, capacities: np.ndarray, forces: Masks) -> None:
    """Put the author's values in these columns of a wall that stands alone, in kip and inch."""
    table, member = at.table, at.member
    ratio, capacity, P, M = (
        table.of(member, each) for each in (ratios, capacities, forces["P_u"], forces["M_u"])
    )

    def with_phi(phi: float) -> np.ndarray:
        curves = ((replace(zone.strength, phi=constant(phi)), zone.rows) for zone in member.zones)
        return np.concatenate([curve.moment_capacity(P[rows]) for curve, rows in curves])

    M[:], capacity[:], at.covered = _with_authors(at, M, capacity, at.place, with_phi)
    if "Pu" in at.authored:
        P[at.covered["Pu"]] = at.results["Pu"].value.m_as("kip")
    ratio[:] = np.divide(M, capacity, out=np.maximum(ratio, 1), where=capacity > 0)
    say_where(at, table.of(member, table["lateral"]))


class AuthoredBending(CoreBending):
    """A segment of a core under the author's values in some cases, each with its side and place."""

    def __init__(self, plain: CoreBending, cases: Sequence[tuple[GoverningCase, int, Any]]) -> None:
        super().__init__(plain.segment, plain.section)
        self.plain, self.cases = plain, cases
        self._covered: dict[int, list[tuple[Result, str, np.ndarray]]] = {}
        self.by_side = {surface.side: surface for surface in self._altered()}

    def _with_phi(self, phi: float, side: int) -> np.ndarray:
        bending = CoreBending(self.segment, replace(self.section, phi=constant(phi)))
        return next(each.capacities for each in bending.surfaces() if each.side == side)

    def _altered(self) -> Iterator[Surface]:
        for surface in self.plain.surfaces():
            _, moments, capacities, side = surface
            self._covered[side] = []
            for at, its_side, place in self.cases:
                moments, capacities, covered = _with_authors(
                    at,
                    moments,
                    capacities,
                    place if side == its_side else None,
                    lambda phi, side=side: self._with_phi(phi, side),  # type: ignore[misc]
                )
                for name, mask in covered.items():
                    self._covered[side].append((at.authored[name], name, mask))
                    shape = len(at.member.stories), mask.shape[1]
                    known = at.covered.setdefault(name, np.zeros(shape, bool))
                    known[self.segment.rows] |= mask.any(axis=-1)
            yield surface._replace(moments=moments, capacities=capacities)

    def surfaces(self) -> Iterator[Surface]:
        return iter(self.by_side.values())

    @cached_property
    def worst(self) -> Worst:
        return self.find_worst()

    def values_at(self, side: int, place: Any) -> dict[str, Result]:
        return {name: result for result, name, mask in self._covered[side] if mask[place]}


def press_again(at: GoverningCase, loads: np.ndarray, caps: np.ndarray, place: Any) -> np.ndarray:
    """A core's ratios in axial load, by story and combination, with the author's values."""
    story = (np.arange(len(loads)) == place[0])[:, None]
    same_load, same_cap = story & alike(loads, loads[place]), alike(caps, caps[place])
    at.covered = {name: same_load if name == "Pu" else same_cap for name in at.authored}
    P_u, cap = (at.results[name].value.m_as("kip") for name in ("Pu", "phiPn_max"))
    with np.errstate(divide="ignore"):
        return np.where(same_load, P_u, loads) / np.where(same_cap, cap, caps)
