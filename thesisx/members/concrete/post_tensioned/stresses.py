"""The moments that the tendons of a post-tensioned slab leave unbalanced, and their stresses."""

from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from thesisx.mechanics.frame_line import FrameLine, Span, sag, support_reactions
from thesisx.recording.work import Work
from thesisx.standards.aci318 import load_balancing as balancing
from thesisx.units import Quantity, ft, klf, quantity
from thesisx.working.provision import Provision
from thesisx.working.results import Result, Series
from thesisx.working.text import Text, prose

ANALYSIS = "Continuous beam"
LEFT, RIGHT = "left overhang", "right overhang"
"""The keys of the overhangs, among the spans of a frame."""
_STATIONS = 41
_WHEN = {"transfer": "at transfer", "sustained": "under dead load", "service": "under full load"}

Limit = tuple[Provision[...], dict[str, Any]]


@dataclass(frozen=True)
class LoadStage:
    """The net moment along the frame at one time, and the working where it is greatest."""

    name: str
    where: Text
    least: Quantity
    most: Quantity
    P: Result
    steps: list[Result]


class Stations:
    """Moments at stations from face to face of the columns, and out to each tip, in kip and ft."""

    def __init__(self, spans: Series, c_1: Result | None) -> None:
        lengths, face = spans.value.m_as(ft), c_1.value.m_as(ft) / 2 if c_1 else 0.0
        self.keys, self.geometry = spans.keys, (spans, c_1)
        left, right = (np.array(self.keys) == key for key in (LEFT, RIGHT))
        self.is_overhang = left | right
        starts, ends = face * ~left, lengths - face * ~right
        self.clear = ends - starts
        self.span = np.repeat(np.arange(len(lengths)), _STATIONS)
        self.x = np.linspace(starts, ends, _STATIONS).T.ravel()
        self.along = np.append(0, lengths.cumsum())[self.span] + self.x
        self._line = FrameLine(lengths[~self.is_overhang], EI=1.0)
        self.overhangs = float(lengths[left].sum()), float(lengths[right].sum())
        unit_loads = [self._solve(one) for one in np.eye(len(lengths))]
        self.influences = np.array(
            [
                [spans[span].moment(x) for spans in unit_loads]
                for span, x in zip(self.span.tolist(), self.x.tolist(), strict=True)
            ]
        )
        """Stations by spans: the moment under a unit load on that span."""
        by_span = self.x.reshape(len(lengths), -1)
        self.sags = np.array(
            [
                np.concatenate([_sags(spans, n, x) for n, x in enumerate(by_span)])
                for spans in unit_loads
            ]
        ).T
        """The same for the deflection, with a unit stiffness."""
        all_loaded = self._solve(np.ones(len(lengths)))
        self.reactions = support_reactions(all_loaded)
        """Under a unit load on every span, as is `greatest_shear`."""
        self.greatest_shear = max(
            abs(each.shear(x[end]))
            for each, x in zip(all_loaded, by_span, strict=True)
            for end in (0, -1)
        )

    def _solve(self, loads: np.ndarray) -> list[Span]:
        return self._line.solve_overhanging(loads.tolist(), *self.overhangs)

    def at_supports(self, loads: Series) -> np.ndarray:
        spans = self._solve(loads.value.m_as(klf))
        return np.array([spans[0].left, *(each.right for each in spans)])

    def moments(self, load: Result | Series) -> np.ndarray:
        return (self.influences * load.value.m_as(klf)).sum(axis=1)

    def envelope(self, live: Quantity, patterned: bool) -> tuple[np.ndarray, np.ndarray]:
        """The least and the greatest moment at each station."""
        full = live.m_as(klf) * self.influences.sum(axis=1)
        if not patterned:
            return full, full
        each = balancing.PATTERN_SHARE * live.m_as(klf) * self.influences
        least, most = each.clip(max=0).sum(axis=1), each.clip(min=0).sum(axis=1)
        return np.minimum(full, least), np.maximum(full, most)

    def record(
        self,
        work: Work,
        station: int,
        name: str,
        title: str,
        moments: np.ndarray,
        load: Result | Series,
    ) -> Result:
        """The one of these moments that is at a station."""
        moment = quantity(round(float(moments[station]), 9), "kip*ft")
        sources = [load, *self.geometry]
        return work.sheet.value(f"M{name}", moment, title, f"M_{name}", ANALYSIS, sources)

    def place(self, station: int) -> Text:
        x, span = round(self.x[station], 6) * ft, self.keys[self.span[station]]
        words = "{x} into the {span}" if span in (LEFT, RIGHT) else "{x} into span {span}"
        return prose(words, x=x, span=span)


def _sags(spans: list[Span], index: int, x: np.ndarray) -> np.ndarray:
    """With a unit stiffness. An overhang also turns with the span behind it."""
    span = spans[index]
    if not span.free:
        return np.asarray(span.deflection(x, 1.0))
    share = x / span.length if span.free == "right" else 1 - x / span.length
    return np.asarray(span.deflection(x, 1.0) + share * sag(spans, index, 1.0))


@dataclass(frozen=True)
class Stresses:
    work: Work
    stations: Stations
    A: Result
    S: Result
    P_e: Result
    balanced: Series

    def stage(
        self,
        name: str,
        P: Result,
        dead: Result,
        live: tuple[Result, tuple[np.ndarray, np.ndarray]] | None,
        compression: Limit,
        tension: Limit,
    ) -> LoadStage:
        work, stations = self.work.part(name), self.stations
        lift = float(P.value / self.P_e.value) * stations.moments(self.balanced)
        permanent = stations.moments(dead) - lift
        w_L, envelope = live or (None, (0 * permanent, 0 * permanent))
        net = permanent + np.array(envelope)
        side, station = divmod(int(np.argmax(np.abs(net).round(9))), len(permanent))
        M = self.net(work, P, dead, w_L, envelope[side], station)
        where = stations.place(station)
        for kind, stress, (limit, arguments) in zip(
            ("compression", "tension"),
            self.extremes(work, P, M),
            (compression, tension),
            strict=True,
        ):
            allowed = work.step(f"{kind}_limit", limit, **arguments)
            work.check(kind, f"{kind} {_WHEN[name]}", stress, allowed, limit.basis)
        least, most = (quantity(moments, "kip*ft") for moments in net)
        return LoadStage(_WHEN[name], where, least, most, P, work.take())

    def net(
        self,
        work: Work,
        P: Result,
        dead: Result,
        live: Result | None,
        live_moments: np.ndarray,
        station: int,
    ) -> Result:
        record, moments = partial(self.stations.record, work, station), self.stations.moments
        return work.step(
            "M",
            balancing.net_moment,
            about=self.stations.place(station),
            M_D=record("D", "Moment from dead load", moments(dead), dead),
            M_L=live and record("L", "Moment from live load", live_moments, live),
            M_bal=record("bal", "Balanced moment", moments(self.balanced), self.balanced),
            P_i=None if P is self.P_e else P,
            P_e=self.P_e,
        )

    def extremes(self, work: Work, P: Result, M: Result) -> tuple[Result, Result]:
        section = {"own_symbols": ["P"], "P": P, "A": self.A, "M": M, "S": self.S}
        return (
            work.step("fc", balancing.greatest_compression, **section),
            work.step("ft", balancing.greatest_tension, **section),
        )
