"""A steel beam: a simple span, with or without an overhang, or a cantilever."""

from dataclasses import dataclass

import numpy as np

from thesisx.inputs.gravity.steel_members import SteelBeam
from thesisx.mechanics import statics
from thesisx.mechanics.frame_line import Span
from thesisx.mechanics.statics import GEOMETRY, STATICS
from thesisx.members.kind import Kind
from thesisx.members.loads import Loading, Loads
from thesisx.members.steel import girder
from thesisx.members.steel.beam_deflection import check_deflections
from thesisx.members.steel.beam_loads import BeamLoads, Point
from thesisx.members.steel.beam_shear import End, check_shear
from thesisx.members.steel.bending import buckles_laterally
from thesisx.members.steel.section import Steel
from thesisx.members.steel.segments import HOGGING, SAGGING, Segment, without_repeats, worst_segment
from thesisx.members.steel.selection import CheckedMember, Screen, choose, weigh
from thesisx.members.steel.service import GIVEN
from thesisx.recording.sheet import Sheet
from thesisx.recording.work import Work
from thesisx.standards.aisc360 import spans
from thesisx.units import quantity
from thesisx.working.results import Result

_REQUIRED = "Required flexural strength"


@dataclass(frozen=True)
class Beam(CheckedMember):
    loading: Loading
    overhang: Loading | None
    point_loads: list[Point]
    diagrams: list[list[Span]]
    """In kip and ft. With an overhang every case, and otherwise the one that governs flexure."""
    end: End
    root_moment: Result | None
    """Of a cantilever, at its fixed end."""
    flexure: list[Result]
    shear: list[Result]
    deflection: list[Result]


def check_beam(sheet: Sheet, beam: SteelBeam, loads: Loads) -> Beam:
    method = loads.method(sheet, beam)

    def check(steel: Steel) -> Beam:
        own = girder.own_weight(beam, steel)
        return _check(BeamLoads(steel.sheet, beam, loads, method, own), steel)

    def screen(steel: Steel) -> Screen:
        loaded = BeamLoads(steel.sheet, beam, loads, method, None)
        found = [*loaded.segments(SAGGING), *loaded.segments(HOGGING, -1)]
        # Camber, or the weight of the beam itself on the other part, lessens the total.
        kinds = ["live"] if beam.gives("camber") or beam.overhang else ["live", "total"]
        sagging = [
            (loaded.solve(case), getattr(beam, f"{kind}_deflection"))
            for kind in ([] if GIVEN in loaded.present else kinds)
            for case in loaded.service_cases(kind)
        ]
        return lambda shape: (
            all(girder.could_deflect(shape, *each) for each in sagging)
            and girder.could_bend(shape, steel, found)
        )

    return choose(sheet, beam, method, f"Beam {beam.name}", check, screen)


def _check(loaded: BeamLoads, steel: Steel) -> Beam:
    sheet, beam = loaded.sheet, loaded.beam
    work = Work(sheet, f"Beam {beam.name} ({steel.shape})")
    root: Result | None = None
    segment: Segment | None
    if beam.is_cantilever:
        segment, root = _check_cantilever(work, loaded, steel, "flexure")
    else:
        segment = _check_span(work, loaded, steel)
    cases = [segment.case] if segment else []
    if loaded.overhang:
        _check_overhang(work, loaded, steel)
        cases = loaded.cases
    if not cases:
        raise beam.refuse(None, "has a load of zero; give it one")
    flexure = without_repeats(work.take())
    end = check_shear(work, loaded, steel)
    shear = work.take()
    check_deflections(work, loaded, steel["I_x"])
    girder.note_scope(sheet, beam, loaded.present, bool(loaded.overhang or root))
    _warn_of_idle_keys(loaded, steel)
    length = loaded.main.L
    if loaded.overhang:
        parts = [length, loaded.overhang.L]
        whole = length.value + loaded.overhang.L.value
        length = sheet.value("length", whole, "Length with the overhang", "L_t", GEOMETRY, parts)
    return Beam(
        beam.name,
        steel,
        length,
        weigh(beam, steel, length),
        work.checks,
        loaded.main.loading,
        loaded.overhang.loading if loaded.overhang else None,
        loaded.points,
        [loaded.solve(case) for case in cases],
        end,
        root,
        flexure,
        shear,
        work.take(),
    )


def _check_span(work: Work, loaded: BeamLoads, steel: Steel) -> Segment | None:
    part, title = loaded.main, "positive moment" if loaded.overhang else "flexure"
    segment = worst_segment(loaded.segments(SAGGING), steel)
    if segment is None:
        reason = "The overhang keeps the whole span in negative moment"
        work.verdict("flexure", title, True, reason, STATICS)
        return None
    span = loaded.solve(segment.case)[0]
    x = span.crest(0, span.length)
    at_crest = np.isclose(span.moment(x), segment.demand)
    name, named = ("Mr", {"title": _REQUIRED, "symbol": "M_r"}) if at_crest else ("Mmax", {})
    if part.points or loaded.overhang:
        arguments = loaded.record(work, part, "moment", segment.case)
        if loaded.overhang:
            arm = loaded.on_cantilever(work, "moment", segment.case)
            arguments["M_o"] = loaded.overhang_moment(work, "moment", arm)
        arguments |= part.section_at(work, "moment", x, "Place where the shear changes sign")
        named["about"] = loaded.words(segment.case)
        M_r = work.step(name, spans.moment_at, L=part.L, **named, **arguments)
    else:
        M_r = work.step(
            name,
            spans.midspan_moment,
            own_symbols=["w"],
            w=part.loading.combined,
            L=part.L,
            **named,
        )
    if not at_crest:
        words = f"{_REQUIRED}, in the unbraced length that governs"
        demand = quantity(segment.demand, "kip*ft")
        M_r = work.value("Mr", demand, words, "M_r", STATICS, [M_r])
    girder.check_flexure(work, loaded.beam, steel, segment, M_r, SAGGING, title)
    return segment


def _check_cantilever(
    work: Work, loaded: BeamLoads, steel: Steel, title: str
) -> tuple[Segment, Result]:
    segment = max(loaded.segments(HOGGING, -1), key=lambda each: each.demand, default=None)
    if segment is None:
        raise loaded.beam.refuse(None, "has a load of zero on its cantilever; give it one")
    arm = loaded.on_cantilever(work, "root" if loaded.overhang else "moment", segment.case)
    words = f"{_REQUIRED} of the {loaded.parts[-1].name}"
    M_r = work.step("Mr", statics.root_moment, title=words, symbol="M_r", **arm)
    girder.check_flexure(work, loaded.beam, steel, segment, M_r, HOGGING, title)
    return segment, M_r


def _check_overhang(work: Work, loaded: BeamLoads, steel: Steel) -> None:
    """The bottom flange, on each side of the support."""
    _, root = _check_cantilever(work.part("overhang"), loaded, steel, "flexure of the overhang")
    behind, segment = work.part("negative"), worst_segment(loaded.segments(HOGGING), steel)
    assert segment
    words = f"{_REQUIRED} in negative moment in the span, {loaded.words(segment.case)}"
    demand = quantity(segment.demand, "kip*ft")
    M_r = behind.value("Mr", demand, words, "M_r", STATICS, [root])
    title = "negative moment in the span"
    girder.check_flexure(behind, loaded.beam, steel, segment, M_r, HOGGING, title)
    if GIVEN in loaded.present:
        girder.leave_pattern_incomplete(work)


def _warn_of_idle_keys(loaded: BeamLoads, steel: Steel) -> None:
    sheet, beam = loaded.sheet, loaded.beam
    senses = [HOGGING] if beam.is_cantilever else [SAGGING, HOGGING][: len(loaded.parts)]
    if not buckles_laterally(steel) or all(loaded.bracing.spacing[s] == 0 for s in senses):
        sheet.unused(beam, "Cb", "the beam cannot buckle sideways")
    if not beam.overhang:
        sheet.unused(beam, ("bearing", "stiffened", "hold_down"), "the beam has no overhang")
    if beam.is_cantilever:
        reason = "a cantilever's bottom flange is the one that buckles (bottom_unbraced_length)"
        sheet.unused(beam, "unbraced_length", reason)
        sheet.unused(beam, "camber", "a cantilever's camber is not counted")
    elif not (beam.overhang or any(point.bearing for point in beam.point_loads)):
        sheet.unused(beam, "bottom_unbraced_length", "the bottom flange is in tension")
    if GIVEN in loaded.present:
        sheet.unused(beam, "camber", "the dead load is not given")


STEEL_BEAM = Kind("steel_beams", "Steel beams", check_beam)
