"""A post-tensioned frame once its tendons are laid out: what its strength checks start from."""

from dataclasses import dataclass

import numpy as np

from thesisx.members.combinations import Service
from thesisx.members.concrete.post_tensioned.stresses import LEFT, RIGHT, Stations
from thesisx.members.loads import Loading
from thesisx.units import Quantity, ft, inch
from thesisx.working.results import Result, Series


@dataclass(frozen=True)
class TendonFrame:
    spans: Series
    """With the overhangs."""
    c_1: Result | None
    b: Result
    h: Result
    f_c: Result
    stations: Stations
    heights: Series
    """Of the tendons, at the supports and the tips."""
    drape: Series
    P_e: Result
    f_se: Result
    A_ps: Result
    balanced: Series
    loading: Loading
    w_D: Result
    w_L: Result
    is_patterned: bool

    @property
    def service(self) -> Service:
        assert self.loading.service
        return self.loading.service

    @property
    def bays(self) -> Series:
        """The spans between columns."""
        return self.spans.only([key for key in self.spans.keys if key not in (LEFT, RIGHT)])

    @property
    def midspan_heights(self) -> Quantity:
        return (self.heights.value[:-1] + self.heights.value[1:]) / 2 - self.drape.value

    def tendon_heights(self) -> np.ndarray:
        """At each station, in inches. A tendon is laid no lower than it is at midspan."""
        span, ends = self.stations.span, self.heights.value.m_as(inch)
        t = self.stations.x / self.spans.value.m_as(ft)[span]
        chord = ends[span] + (ends[span + 1] - ends[span]) * t
        parabola = chord - 4 * self.drape.value.m_as(inch)[span] * t * (1 - t)
        lowest = np.minimum(self.midspan_heights.m_as(inch), np.minimum(ends[:-1], ends[1:]))
        return np.maximum(parabola, lowest[span])
