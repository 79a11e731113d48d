"""The forces that act together in a wall of a core, in each signed case of the lateral load.

Load across the wall makes it a flange, and load along it a web. The envelopes alone would put its
axial force and its shear at their peaks at once. Units are kip and inch.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from thesisx.studies.stage import StudySheet
from thesisx.studies.torsion.load_cases import effects_in, labelled
from thesisx.working.results import Result, Series

if TYPE_CHECKING:
    from thesisx.model.elements import Element
    from thesisx.studies.torsion import TorsionStudy
    from thesisx.studies.torsion.demands import Effects


@dataclass(frozen=True)
class SignedForces:
    """Of one lateral load. Arrays are by case, element and story, and tension is positive."""

    names: list[str]
    shear: np.ndarray
    foot: np.ndarray
    head: np.ndarray
    axial: np.ndarray
    basis: str
    sources: list[Result | Series | None]


@dataclass(frozen=True)
class Concurrent:
    """The cases of one load that can govern a wall. Each story has its own, in its own order."""

    load: SignedForces
    cases: np.ndarray
    """By place in that order and by story, the position in `load.names`."""
    forces: np.ndarray
    """The compression, and the sizes of the shear and the moment, each shaped like `cases`."""
    share: Series
    """k, such that no case has P/Pmax + M/Mmax, or the like for shear, above 1 + k."""


def signed_forces(torsion: "TorsionStudy") -> dict[str, SignedForces]:
    """By lateral load, under the method or the methods that the design takes."""
    method, found = torsion.method.value, {}
    for name, load in (("wind", torsion.wind), ("seismic", torsion.seismic)):
        if not load:
            continue
        chosen = {method: load.envelopes[method]} if method in load.envelopes else load.envelopes
        cases = [
            case
            for label, each in chosen.items()
            for case in (labelled(f"{label},", each.cases) if len(chosen) > 1 else each.cases)
        ]
        effects = effects_in(cases, lambda f: np.array([f.shear, f.foot, f.head, f.axial]))
        shear, foot, head, axial = effects.swapaxes(0, 1)
        basis = " and ".join(each.basis for each in chosen.values())
        sources = [source for each in chosen.values() for source in each.sources]
        names = [case.name for case in cases]
        found[name] = SignedForces(names, shear, foot, head, axial, basis, sources)
    return found


def _over_peak(forces: np.ndarray) -> np.ndarray:
    peak = np.abs(forces).max(axis=0)
    return np.round(np.divide(forces, peak, out=np.zeros_like(forces), where=peak > 1e-9), 9)


def _unsurpassed(measures: Sequence[np.ndarray]) -> np.ndarray:
    """By case and story, whether no other case is as severe by every measure. Ties keep one."""
    reaches = np.all([each[:, None] >= each for each in measures], axis=0)
    earlier = np.tri(len(reaches), k=-1, dtype=bool).T[..., None]
    return ~np.any(reaches & (earlier | ~reaches.swapaxes(0, 1)), axis=0)


def _governing(P: np.ndarray, V: np.ndarray, M: np.ndarray) -> np.ndarray:
    """Shear strength falls as M/V rises, so that is a measure too. Short lists are padded."""
    bending = V, M, np.round(np.arctan2(M, V), 6)
    kept = _unsurpassed([P, *bending]) | _unsurpassed([-P, *bending])
    return np.argsort(~kept, axis=0, kind="stable")[: kept.sum(axis=0).max()]


def concurrent(
    sheet: StudySheet, name: str, load: SignedForces, wall: "Element", peaks: "Effects"
) -> Concurrent:
    """The cases are shares of the recorded peaks, which a review may replace."""
    shear, foot, head, axial = (
        each[:, wall.index, wall.span] for each in (load.shear, load.foot, load.head, load.axial)
    )
    P, V, M = map(_over_peak, (-axial, np.abs(shear), np.maximum(np.abs(foot), np.abs(head))))
    assert peaks.axial is not None
    forces = np.array(
        [
            P * peaks.axial.value.m_as("kip"),
            V * peaks.shear.value.m_as("kip"),
            M * peaks.moment.value.m_as("kip*inch"),
        ]
    )
    share = sheet.values(
        f"{name}_concurrence[{wall.name}]",
        wall.stories,
        np.clip((np.abs(P) + np.maximum(V, M)).max(axis=0) - 1, 0, 1),
        f"Share of one peak {name} force that can act with another",
        "k",
        load.basis,
        load.sources,
        "below level",
    )
    cases = _governing(P, V, M)
    return Concurrent(load, cases, np.take_along_axis(forces, cases[None], axis=1), share)
