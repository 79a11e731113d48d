"""Shear in a frame of a two-way slab: across its whole width, and round its columns."""

from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from thesisx.inputs.gravity.concrete_slabs import TwoWaySlab
from thesisx.inputs.reinforcement import SpacedBars
from thesisx.members.concrete.shear import ConcreteInShear, counts_steel
from thesisx.members.concrete.slab.frame import Frame, Overhang
from thesisx.members.concrete.slab.joint import Joint, PartialPair, Punched, punch
from thesisx.members.concrete.slab.loads import (
    interior_moment,
    load_slab,
    own_weight,
    with_live_load,
)
from thesisx.members.concrete.slab.punching import mean_depth
from thesisx.members.concrete.slab.strips import Strip, check_band
from thesisx.members.loads import Loading, Loads
from thesisx.recording.work import Work
from thesisx.standards.aci318 import direct_design, edge_beams, overhangs, punching, shear, slabs
from thesisx.standards.rebar import BARS
from thesisx.working.results import Check, Result, Series, severity_of, worst_check
from thesisx.working.text import prose

_Spans = tuple[str, str | None]
"""The spans that meet at a column. An end column has one."""


@dataclass(frozen=True)
class FrameShear:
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

    def check_one_way(self, work: Work) -> None:
        """At the longest span, with the slab's own depth and the least top steel at either end."""
        frame, span = self.frame, self.frame.clear_spans.key_of_largest()
        lightest = min(
            self.supports[int(span) - 1 : int(span) + 1],
            key=lambda strips: strips[0].A_s.value + strips[1].A_s.value,
        )
        q_u, d, ell_n = self.loading.combined, lightest[1].d, frame.clear_spans[span]
        V_u = work.step(
            "one_way.Vu", direct_design.one_way_shear, q_u=q_u, ell_2=frame.width, ell_n=ell_n, d=d
        )
        self._one_way(work, lightest, V_u)
        for support, overhang in self.beyond.items():
            self._one_way(overhang.work, self.supports[support - 1], overhang.V_u)

    def _one_way(self, work: Work, strips: list[Strip], V_u: Result) -> None:
        (column, middle), on, A_s = strips, work.part("one_way"), None
        concrete = ConcreteInShear(work.sheet.given(self.slab, "strength"), middle.d, self.lamb)
        if counts_steel(work):
            A_s = on.step("As", direct_design.top_steel, A_s_cs=column.A_s, A_s_ms=middle.A_s)
        V_c = concrete.one_way(on, self.frame.width, A_s, "ell_2")
        phiV_c = on.step("phiVc", shear.design_shear, V_c=V_c)
        work.check("one_way_shear", "one-way shear", V_u, phiV_c, shear.ONE_WAY)

    def check_columns(self, work: Work) -> list[Punched]:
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
        _share_with_beam(self._at(work, spans)[0], self.slab, punched)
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
        # Given only the factored sum, the dead load lies between the slab's weight and all of it.
        q_u, gamma_D = self.loading.combined, with_live_load(work).factor("D")
        D = None if all_dead else own_weight(work, self.slab)
        dead: dict[str, Any] = {"gamma_D": 1.0, "D": q_u}
        if D and gamma_D * D.value <= q_u.value:
            about = "with all but the slab's weight taken as live load"
            dead = {"about": about, "own_symbols": ["D"], "gamma_D": gamma_D, "D": D}
        sizes = {"ell_2": frame.width, "ell_n": clear[0], "ell_s": clear[1]}
        return work.step("Msc", direct_design.interior_transfer, q_u=q_u, **dead, **sizes)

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


def _share_with_beam(work: Work, slab: TwoWaySlab, punched: Punched) -> None:
    """Revise an end column's punching checks by what the edge beam can carry.

    The slab alone or the beam alone must carry the shear and the moment. Their strengths are not
    added, since the slab punches before the beam's stirrups yield.
    """
    beam = slab.edge_beam
    assert beam
    b_w, h_b = work.given(beam, "width", "depth")
    f_y, stirrups = work.sheet.given(slab, "fy"), work.sheet.optional(beam, "stirrups")
    overloaded = [check for check in punched.checks if check.failed]
    if not (overloaded or stirrups):
        return
    bars = stirrups.value if stirrups else None
    carried = _carry(work.part("beam"), punched, b_w, h_b, f_y, bars)
    if carried is None or (carried.failed and not stirrups):
        for check in overloaded:
            work.revise(check, remark="The edge beam is too small to carry it in the slab's place")
    elif stirrups:
        for check in punched.checks:
            if carried.severity < check.severity:
                work.revise(
                    check,
                    status=carried.status,
                    demand=carried.demand,
                    capacity=carried.capacity,
                    ratio=carried.ratio,
                    clause=carried.clause,
                    parents=carried.parents,
                    remark=prose("The edge beam takes the slab's place, and ") + carried.remark,
                )
    else:
        for check in overloaded:
            work.suspend(
                check,
                "The slab alone cannot carry it. The edge beam is large enough to, in shear and "
                "torsion; give its stirrups.",
            )


def _carry(
    work: Work, punched: Punched, b_w: Result, h_b: Result, f_y: Result, stirrups: SpacedBars | None
) -> Check | None:
    """The worst of the beam's checks, which is not recorded. None if no stirrup fits in it."""
    joint, section = punched.joint, punched.sections[0]
    d_t = (stirrups.bar if stirrups else BARS[4]).diameter
    if edge_beams.stirrup_side(min(b_w.value, h_b.value), d_t).magnitude <= 0:
        return None
    n = 1 if joint.position == "corner" else 2
    V_b = work.step("Vu", edge_beams.beam_shear, V_u=section.V_u, n=n)
    b_1, b_2 = section.outline.sides
    gamma_v = work.step("gamma_v", punching.shear_share, b_1=b_1, b_2=b_2)
    T_b = work.step("Tu", edge_beams.beam_torsion, gamma_v=gamma_v, M_sc=joint.moments[0], n=n)
    web = {"b_w": b_w, "d": work.step("d", edge_beams.beam_depth, h_b=h_b)}
    hoop = {
        name: work.step(
            name.replace("_", ""),
            edge_beams.stirrup_side,
            symbol=name,
            own_symbols=["b"],
            b=side,
            d_t=d_t,
        )
        for name, side in (("x_o", b_w), ("y_o", h_b))
    }
    concrete = {"f_prime_c": joint.f_c, "lamb": joint.lamb}
    v_b = work.step("vu", edge_beams.combined_stress, V_b=V_b, T_b=T_b, **web, **hoop)
    v_max = work.step("v_max", edge_beams.stress_limit, **concrete)
    scrap = work.trial()
    scrap.check("size", "", v_b, v_max, edge_beams.SECTION_LIMIT, "its size governs")
    if stirrups:
        V_s = work.step("Vs", edge_beams.stirrup_shear, V_b=V_b, **concrete, **web)
        common = {"V_s": V_s, "f_prime_c": joint.f_c, **web, **hoop}
        s, legs = stirrups.spacing, 2 * stirrups.bar.area
        A_req = work.step("A_req", edge_beams.stirrup_area, T_b=T_b, f_y=f_y, s=s, **common)
        s_max = work.step("s_max", edge_beams.greatest_spacing, **common)
        A_l = work.step("Al", edge_beams.longitudinal_steel, T_b=T_b, f_y=f_y, **hoop)
        remark = "its stirrups govern. It needs {A_l} of bars along it for torsion"
        scrap.check("area", "", A_req, legs, edge_beams.STIRRUPS, prose(remark, A_l=A_l))
        scrap.check("spacing", "", s, s_max, edge_beams.SPACING, prose(remark, A_l=A_l))
    return worst_check(scrap.checks)
