"""Shear in a frame of a two-way slab: across its whole width, and round its columns."""

from dataclasses import dataclass, replace
from itertools import pairwise

from thesisx.inputs.gravity.concrete_slabs import TwoWaySlab
from thesisx.members.concrete.shear import ConcreteInShear, counts_steel
from thesisx.members.concrete.slab.column_band import check_band
from thesisx.members.concrete.slab.column_moments import interior_moment, summed_load_moment
from thesisx.members.concrete.slab.edge_beam import Spandrel, share_with_beam
from thesisx.members.concrete.slab.frame import Frame
from thesisx.members.concrete.slab.joint import Joint, PartialPair, Punched, punch
from thesisx.members.concrete.slab.loads import load_slab
from thesisx.members.concrete.slab.overhang import Overhang
from thesisx.members.concrete.slab.punching import mean_depth
from thesisx.members.concrete.slab.strips import Strip
from thesisx.members.loads import Loading, Loads
from thesisx.recording.work import Work
from thesisx.standards.aci318 import direct_design, overhangs, punching, shear, slabs
from thesisx.working.results import Result, Series, severity_of

_Spans = tuple[str, str | None]
"""The spans that meet at a column. An end column has one."""


def one_way(
    work: Work,
    slab: TwoWaySlab,
    frame: Frame,
    loading: Loading,
    lamb: Result,
    supports: list[list[Strip]],
    beyond: dict[int, Overhang],
) -> None:
    """At the longest span, with the slab's own depth and the least top steel at either end."""
    span = frame.clear_spans.key_of_largest()
    lightest = min(
        supports[int(span) - 1 : int(span) + 1],
        key=lambda strips: strips[0].A_s.value + strips[1].A_s.value,
    )
    d, ell_n, on = lightest[1].d, frame.clear_spans[span], work.part("one_way")
    V_u = on.step(
        "Vu", direct_design.one_way_shear, q_u=loading.combined, ell_2=frame.width, ell_n=ell_n, d=d
    )
    _check_one_way(work, slab, frame, lamb, lightest, V_u)
    for support, overhang in beyond.items():
        _check_one_way(overhang.work, slab, frame, lamb, supports[support - 1], overhang.V_u)


def _check_one_way(
    work: Work, slab: TwoWaySlab, frame: Frame, lamb: Result, strips: list[Strip], V_u: Result
) -> None:
    (column, middle), on = strips, work.part("one_way")
    concrete, A_s = ConcreteInShear(work.sheet.given(slab, "strength"), middle.d, lamb), None
    if counts_steel(work):
        A_s = on.step("As", direct_design.top_steel, A_s_cs=column.A_s, A_s_ms=middle.A_s)
    V_c = concrete.one_way(on, frame.width, A_s, "ell_2")
    phiV_c = on.step("phiVc", shear.design_shear, V_c=V_c)
    work.check("one_way_shear", "one-way shear", V_u, phiV_c, shear.ONE_WAY)


@dataclass(frozen=True)
class FrameJoints:
    """The columns of one frame."""

    slab: TwoWaySlab
    frame: Frame
    loads: Loads
    loading: Loading
    own: Result | None
    lamb: Result
    M_o: Series
    a_2: Result | None
    alpha_f: Result | None
    supports: list[list[Strip]]
    beyond: dict[int, Overhang]

    def check(self, work: Work) -> list[Punched]:
        """The worse end column, and the worst of those between."""
        keys = self.frame.spans.keys
        between = self._worst(work, list(pairwise(keys)))
        end = self._worst(work, [(keys[0], None), (keys[-1], None)])
        return [end.as_revised(work), between.as_revised(work)]

    def _worst(self, work: Work, columns: list[_Spans]) -> Punched:
        # Equal spans give equal joints, which need only one trial.
        lengths = self.frame.spans.at
        distinct = {
            (
                frozenset(lengths(key).magnitude for key in spans if key),
                spans if self.beyond and not spans[1] else None,
            ): spans
            for spans in columns[::-1]
        }
        spans, for_steel = self._choose(work, [*distinct.values()])
        earlier = len(work.checks)
        punched = self._with_steel(work, spans, for_steel)
        has_failed = any(check.failed for check in work.checks[earlier:])
        if spans[1] and self.loading.service is None and has_failed:
            kinder = work.trial()
            self._with_steel(kinder, spans, for_steel, all_dead=True)
            work.suspend_those_passing(
                kinder,
                "It fails if all but the slab's weight is live load, and passes if none is. "
                "Give dead and live in place of factored.",
            )
        beam, stiff = self.slab.edge_beam, slabs.LEAST_EDGE_BEAM_STIFFNESS
        if spans[1] or not (beam and self.alpha_f):
            return punched
        if self.alpha_f.value < stiff:
            work.sheet.unused(beam, "stirrups", "so slight a beam draws no shear from the slab")
            return punched
        b_w, h_b = work.given(beam, "width", "depth")
        f_y, stirrups = work.sheet.given(self.slab, "fy"), work.sheet.optional(beam, "stirrups")
        share_with_beam(self._at(work, spans)[0], Spandrel(b_w, h_b, f_y, stirrups), punched)
        return replace(punched, beam_steps=tuple(work.take()))

    def _choose(self, work: Work, columns: list[_Spans]) -> tuple[_Spans, _Spans]:
        """The column that is worst in punching, and the one whose top steel is."""
        if not columns[1:]:
            return columns[0], columns[0]
        ranks = {}
        for spans in columns:
            trial = work.trial()
            punched = self._with_steel(trial, spans, spans)
            ranks[spans] = severity_of(punched.checks), trial.checks[-1].severity
        worst = max(reversed(columns), key=lambda spans: ranks[spans][0])
        return worst, max([worst, *columns], key=lambda spans: ranks[spans][1])

    def _at(self, work: Work, spans: _Spans) -> tuple[Work, int]:
        (left, right), keys = spans, self.frame.spans.keys
        number = int(right) if right else 1 if left == keys[0] else len(keys) + 1
        return work.part("interior_column" if right else "end_column", f"support {number}"), number

    def _with_steel(
        self, work: Work, spans: _Spans, for_steel: _Spans, all_dead: bool = False
    ) -> Punched:
        punched = other = self._punch(work, spans, all_dead)
        on, number = self._at(work, for_steel)
        if for_steel != spans:
            other = self._punch(work.aside("other"), for_steel, all_dead)
            section = other.sections[0]
            work.steps.extend(
                [*other.load_steps, *section.outline.sides, section.outline.b_o, section.V_u]
            )
        along = int(self.frame.at_edge and bool(spans[1]))
        strip = self.supports[number - 1][0]
        check_band(on.part("band"), self.slab, self.frame, other, along, strip)
        return replace(punched, steel_steps=tuple(work.take()))

    def _punch(self, work: Work, spans: _Spans, all_dead: bool = False) -> Punched:
        slab, frame, (left, right) = self.slab, self.frame, spans
        on, number = self._at(work, spans)
        c_1, c_2, f_c, w_c = on.given(slab, "c1", "c2", "strength", "unit_weight")
        d = mean_depth(on, slab, slab.top_bars.bar.diameter if slab.top_bars else None)
        beyond, e = frame.spans[right] if right else c_1, None
        if overhang := self.beyond.get(number):
            beyond = on.step("lb", overhangs.mirrored_span, symbol="ell_b", ell_o=overhang.length)
            e = on.sheet.adopt("e", overhang.clear, symbol="e_1")
        area = on.step(
            "AT",
            direct_design.tributary_area,
            symbols={"ell_b": "c_1" if beyond is c_1 else "ell_b"},
            ell_a=frame.spans[left],
            ell_b=beyond,
            ell_2=frame.width,
        )
        # The column's own tributary area sets the reduction of its live load.
        shown = len(on.steps)
        carried = load_slab(on, slab, self.loads, area, self.own)
        if carried.combined.value == self.loading.combined.value:
            del on.steps[shown:]
        drop, h_drop = None, None
        if slab.drop_panel and self.a_2:
            a_1, h_drop = on.given(slab.drop_panel, "length", "projection")
            if not right:
                symbols = {"a": "a_1", "c": "c_1", "a_e": "a_1_e"}
                a_1 = on.step("drop_length", slabs.edge_drop, symbols=symbols, a=a_1, c=c_1)
            drop = a_1, self.a_2
        moments: PartialPair = (
            self._moment(on, spans, all_dead),
            self._crossing_moment(on, frame.spans[left], beyond, c_2) if frame.at_edge else None,
        )
        position = punching.POSITIONS[frame.at_edge + (not right)]
        column = c_1, c_2
        if frame.at_edge and right:
            # Direction 1 of an edge column points at the edge, which is across this frame.
            column, drop, moments = column[::-1], drop and drop[::-1], moments[::-1]
        joint = Joint(position, column, d, f_c, self.lamb, drop, h_drop, w_c, moments=moments)
        joint = replace(joint, overhangs=(e, None), loading=carried, area=area)
        return punch(on, joint, f"{slab.name}, support {number}", [])

    def _moment(self, work: Work, spans: _Spans, all_dead: bool) -> Result:
        (left, right), frame = spans, self.frame
        if not right:
            return work.step("Msc", direct_design.edge_transfer, M_o=self.M_o[left])
        shorter, longer = sorted((left, right), key=frame.clear_spans.at)
        clear = frame.clear_spans[longer], frame.clear_spans[shorter]
        if self.loading.service:
            return interior_moment(work, self.loading, frame.width, *clear)
        return summed_load_moment(work, self.slab, self.loading, all_dead, frame.width, *clear)

    def _crossing_moment(self, work: Work, ell_a: Result, ell_b: Result, c_2: Result) -> Result:
        """From the frame that ends at a column of this edge frame."""
        on, about = work.part("crossing"), "of the frame that ends here"
        width = on.step(
            "l2",
            direct_design.frame_width,
            title="Width of the frame that ends here",
            symbols={"ell_2a": "ell_a", "ell_2b": "c_1" if ell_b.symbol == "c_1" else "ell_b"},
            ell_2a=ell_a,
            ell_2b=ell_b,
            c_2=c_2,
        )
        span = self.frame.beside[0]
        ell_n = on.step(
            "ln", direct_design.clear_span, about=about, symbols={"c_1": "c_2"}, ell_1=span, c_1=c_2
        )
        q_u = self.loading.combined
        M_o = on.step(
            "Mo", direct_design.static_moment, about=about, q_u=q_u, ell_2=width, ell_n=ell_n
        )
        return on.step("Msc", direct_design.edge_transfer, about=about, symbol="M_sx", M_o=M_o)
