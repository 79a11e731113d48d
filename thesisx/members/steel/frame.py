"""A continuous steel beam, or one floor of a moment frame, under patterned gravity load."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from thesisx.inputs.gravity.steel_fields import CANTILEVER
from thesisx.inputs.gravity.steel_members import SteelFrame
from thesisx.mechanics.frame_line import sag, support_reactions, unbalanced_moments
from thesisx.mechanics.statics import GEOMETRY, STATICS
from thesisx.members.kind import Kind
from thesisx.members.loads import Loading, Loads
from thesisx.members.steel import girder
from thesisx.members.steel.bending import shear_strength
from thesisx.members.steel.frame_loads import Case, FrameColumns, FrameLoads
from thesisx.members.steel.section import CheckedMember, Screen, Steel, choose, weigh
from thesisx.members.steel.segments import HOGGING, SAGGING, without_repeats, worst_segment
from thesisx.members.steel.service import GIVEN, service_snow
from thesisx.recording.sheet import Sheet
from thesisx.recording.work import Work
from thesisx.standards.aisc360 import spans
from thesisx.standards.aisc360.shapes import Shape
from thesisx.units import ft, quantity
from thesisx.working.results import Result, Series

ANALYSIS = "Slope-deflection"
_SENSES = {"negative": HOGGING, "positive": SAGGING}


@dataclass(frozen=True)
class Envelope:
    """The greatest size of each effect over the cases."""

    lengths: Series
    M_positive: Series
    M_negative: Series
    M_reversed: Series
    """The positive moment at each support."""
    V: Series
    R: Series
    uplift: Series
    M_column: Series | None


@dataclass(frozen=True)
class Frame(CheckedMember):
    loading: Loading
    overhangs: dict[str, Loading]
    column: Steel | None
    stiffness: list[Result]
    cases: list[Case]
    envelope: Envelope
    flexure: dict[str, list[Result]]
    shear: list[Result]
    deflection: list[Result]

    def at(self, series: Series, support: int | None) -> Result:
        """As `at_support`, but the worst for a support that it lacks, as a cantilever's tip."""
        spans = self.cases[0].spans
        count = len(spans) + 1 - sum(bool(span.free) for span in spans)
        return at_support(series, support if support and support <= count else None)


def at_support(series: Series, support: int | None) -> Result:
    """The row of one support, counted from 1, or else of the worst."""
    return series[str(support) if support else series.key_of_largest()]


def check_frame(
    sheet: Sheet, frame: SteelFrame, loads: Loads, columns: FrameColumns | None = None
) -> Frame:
    if columns is None:
        frame.stand_alone("column")
    method = loads.method(sheet, frame)

    def check(steel: Steel) -> Frame:
        own = girder.own_weight(frame, steel)
        return _check(FrameLoads(steel.sheet, frame, loads, method, columns, own), steel)

    def screen(steel: Steel) -> Screen:
        line = FrameLoads(steel.sheet, frame, loads, method, columns, None)
        # The weight of the spans, which is not yet known, lifts an overhang.
        kinds = ["live"] if frame.overhangs else list(girder.DEFLECTION_WORDS)

        def could_pass(shape: Shape) -> bool:
            EI = girder.rigidity(shape.numbers["I_x"])
            return all(
                girder.could_deflect(
                    shape, case.spans, getattr(frame, f"{kind}_deflection"), line.spring
                )
                for kind in ([] if GIVEN in line.present else kinds)
                for case in line.service_cases(EI, kind)
            ) and all(
                girder.could_bend(shape, steel, line.segments([case], sense))
                for case in line.strength_cases(EI)
                for sense in _SENSES.values()
            )

        line.patterns = line.patterns[:3]
        return could_pass

    return choose(sheet, frame, method, f"Frame {frame.name}", check, screen)


def _check(line: FrameLoads, steel: Steel) -> Frame:
    sheet, frame = line.sheet, line.frame
    work = Work(sheet, f"Frame {frame.name} ({steel.shape})")
    EI = girder.rigidity(steel["I_x"].value.magnitude)
    overhangs = [part for part in (line.left, line.right) if part]
    sources: list[Any] = [line.loading.combined, line.lengths, steel["I_x"], *line.stiffness]
    sources += [result for part in overhangs for result in (part.L, part.loading.combined)]
    combined = [*sources, None if GIVEN in line.present else sheet.vertical_acceleration]
    cases = line.strength_cases(EI)
    flexure = _check_flexure(work, line, steel, cases, combined)
    envelope = _envelope(line, cases, combined)
    V_r = work.adopt("Vr", at_support(envelope.V, None), symbol="V_r")
    lengths = [part.L.value for part in line.parts]
    work.check("shear", "shear", V_r, *shear_strength(work, steel, max(lengths)))
    shear, deflection = work.take(), service_snow(sheet, line.loading.service)
    for kind in girder.DEFLECTION_WORDS:
        _check_deflection(work, line, EI, kind, sources)
    deflection += work.take()
    _check_supports(work, line, steel, envelope)
    _note_limits(work, line)
    parts: list[Any] = [line.lengths, *(part.L for part in overhangs)]
    whole = sum(lengths, 0 * ft)
    length = sheet.value("length", whole, "Length of the line", "L", GEOMETRY, parts)
    return Frame(
        frame.name,
        steel,
        length,
        weigh(frame, steel, length),
        work.checks,
        line.loading,
        {part.name: part.loading for part in overhangs},
        line.column,
        line.stiffness,
        cases,
        envelope,
        flexure,
        shear + work.take(),
        deflection,
    )


def _check_flexure(
    whole: Work, line: FrameLoads, steel: Steel, cases: list[Case], sources: list[Any]
) -> dict[str, list[Result]]:
    flexure: dict[str, list[Result]] = {}
    for name, sense in _SENSES.items():
        work, title = whole.part(name), f"{name} moment"
        if segment := worst_segment(line.segments(cases, sense), steel):
            words = f"Required flexural strength in {segment.case}"
            demand = quantity(segment.demand, "kip*ft")
            M_r = work.value("Mr", demand, words, "M_r", ANALYSIS, sources)
            girder.check_flexure(work, line.frame, steel, segment, M_r, sense, title)
            flexure[name] = without_repeats(work.take(), flexure.get("negative", ()))
        else:
            work.sheet.unused(line.frame, girder.BRACING_KEYS[sense], f"it has no {name} moment")
            if line.frame.overhangs or line.frame.is_cantilever:
                reason = "The whole line is in negative moment"
                work.verdict("flexure", title, True, reason, STATICS)
    if not flexure:
        raise line.frame.refuse(None, "has a load of zero; give it one")
    return flexure


def _check_supports(work: Work, line: FrameLoads, steel: Steel, envelope: Envelope) -> None:
    """A continuous beam rests on its supports, where a frame is joined to its columns."""
    sheet, frame = line.sheet, line.frame
    uplift = at_support(envelope.uplift, None)
    lifts = uplift.value.magnitude > 1e-9
    if line.parts[1:]:
        girder.check_uplift(work, frame, uplift if lifts else None)
    else:
        sheet.unused(frame, "hold_down", "a single span cannot lift a support")
    if line.stiffness or len(line.parts) == 1:
        sheet.unused(frame, ("bearing", "stiffened"), "the beam runs over no simple support")
        return
    keys = envelope.R.keys
    inner = envelope.R.only(keys[not line.left : len(keys) - (not line.right)])
    R_r = work.adopt("Rr", at_support(inner, None), symbol="R_r")
    from_end = min(line.parts[0].L.value, line.parts[-1].L.value)
    girder.check_support_web(work, frame, steel, R_r, from_end)


def _note_limits(work: Work, line: FrameLoads) -> None:
    sheet, frame = line.sheet, line.frame
    girder.note_scope(sheet, frame, line.present, bool(frame.overhangs) or frame.is_cantilever)
    if GIVEN in line.present and line.parts[1:]:
        girder.leave_pattern_incomplete(work)
    if frame.element == CANTILEVER and not (frame.overhangs or frame.is_cantilever):
        reason = "No span is marked as the cantilever. Give it as left_overhang or right_overhang."
        work.incomplete("cantilever", "cantilever", reason, STATICS)
    if line.stiffness:
        sheet.not_checked("Of steel frames: sway, and any share of the wind or seismic load.")
    else:
        sheet.unused(frame, ("column_axis", "level"), "the frame has no column")


def _envelope(line: FrameLoads, cases: list[Case], sources: list[Any]) -> Envelope:
    def greatest(
        name: str, rows: Any, unit: str, title: str, symbol: str, row: str = "support"
    ) -> Series:
        sizes = line.without_tips(np.maximum(np.max(rows, axis=0), 0) + 0.0)
        return line.sheet.numbered(
            name, quantity(sizes, unit), title, symbol, ANALYSIS, sources, row
        )

    def at_supports(ends: list[tuple[float, float]]) -> Any:
        left, right = np.transpose(ends)
        return np.maximum(np.append(left, 0), np.append(0, right))

    solved = [case.spans for case in cases]
    crests = [[span.moment(span.crest(0, span.length)) for span in each] for each in solved]
    hogging = [at_supports([(-span.left, -span.right) for span in each]) for each in solved]
    sagging = [at_supports([(span.left, span.right) for span in each]) for each in solved]
    shears = [at_supports(np.abs([span.reactions for span in each]).tolist()) for each in solved]
    reactions = np.array([support_reactions(each) for each in solved])
    M_column = None
    if line.stiffness:
        joints = np.abs([unbalanced_moments(each) for each in solved])
        M_joint = greatest("M_joint", joints, "kip*ft", "Unbalanced moment", "M_j")
        stiffness: dict[str, Any] = dict(zip(("k_below", "k_above"), line.stiffness, strict=False))
        M_column = line.sheet.steps(
            "M_column", spans.column_moment, M_joint.keys, row="support", M_j=M_joint, **stiffness
        )
    return Envelope(
        line.lengths,
        greatest("M_positive", crests, "kip*ft", "Greatest positive moment", "M_pos", "span"),
        greatest("M_negative", hogging, "kip*ft", "Greatest negative moment", "M_neg"),
        greatest("M_reversed", sagging, "kip*ft", "Greatest positive moment", "M_rev"),
        greatest("V", shears, "kip", "Greatest shear", "V"),
        greatest("R", reactions, "kip", "Greatest reaction", "R"),
        greatest("uplift_at", -reactions, "kip", "Greatest uplift", "T_r"),
        M_column,
    )


def _check_deflection(
    work: Work, line: FrameLoads, EI: float, kind: str, sources: list[Any]
) -> None:
    found = [
        (sag(case.spans, index, EI, line.spring), case.spans[index], part, case.words)
        for case in line.service_cases(EI, kind)
        for index, part in enumerate(line.parts)
    ]
    if not found:
        return
    size, span, part, words = max(
        found, key=lambda each: round(each[0] / each[1].length / (2 if each[1].free else 1), 12)
    )
    name, title = f"{kind}_deflection", girder.DEFLECTION_WORDS[kind].capitalize()
    if GIVEN in line.present:
        name, title = f"{name}_bound", f"Bound on the {title.lower()}"
    title, symbol = f"{title} of {part.name}, under {words}", f"Delta_{kind[0].upper()}"
    Delta = work.value(name, quantity(12 * size, "inch"), title, symbol, ANALYSIS, sources)
    limit = girder.deflection_limit(work, line.frame, kind, part.L, bool(span.free))
    girder.check_deflection(work, line.frame, kind, Delta, limit)


STEEL_FRAME = Kind("steel_frames", "Steel frames", check_frame)
