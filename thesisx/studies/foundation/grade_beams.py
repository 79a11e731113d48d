"""A grade beam under uniform load, spanning between piers or caps with no help from the soil."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from thesisx.inputs.foundation import Foundation
from thesisx.inputs.foundation.loads import GRAVITY_CASES
from thesisx.inputs.foundation.members import GradeBeam
from thesisx.inputs.walls import Wall
from thesisx.mechanics import foundation_statics as statics
from thesisx.members.combinations import LOAD_NAMES, Service, combine
from thesisx.recording.work import Work, checks_of
from thesisx.standards.aci318 import foundations
from thesisx.studies.foundation.beam_strength import BeamStrength
from thesisx.studies.foundation.wall_weight import weigh_wall
from thesisx.studies.stage import StudySheet
from thesisx.studies.wall_sections import wall_column
from thesisx.working.results import Check, Result, Series

if TYPE_CHECKING:
    from thesisx.studies.analysis import Analysis


@dataclass(frozen=True)
class Beam:
    entry: GradeBeam
    inputs: list[Result]
    w_u: Result
    at_end: dict[str, Result]
    """The reaction of half a span, for each gravity load case."""
    at_inner: dict[str, Result]
    """The same at an inner support, which draws more from a continuous beam."""
    volume: Result
    stages: list[Work]

    @property
    def checks(self) -> list[Check]:
        return checks_of(self.stages)

    def reactions(self, is_inner: bool) -> dict[str, Result]:
        return self.at_inner if is_inner else self.at_end


def design_beam(
    sheet: StudySheet, analysis: "Analysis", foundation: Foundation, beam: GradeBeam, use: str
) -> Beam:
    keys = ("span", "width", "depth", "bars", "stirrups")
    ell, b, h, *_ = inputs = [sheet.given(beam, key) for key in keys]
    inputs += filter(None, [sheet.optional(beam, "top_bars")])
    loading = Work(sheet, f"Grade beam {beam.name}", "Loads")
    loads = _line_loads(loading, analysis, foundation, beam)
    w_u = combine(
        sheet,
        "wu",
        Service(loads["D"], loads.get("L"), loads.get("Lr"), loads.get("S")),
        "LRFD",
        "w_u",
    )
    loading.steps.append(w_u)
    reactions = {
        case: sheet.step(f"reaction.{case}", statics.beam_reaction, w=w, ell=ell)
        for case, w in loads.items()
    }
    inner = reactions
    if sheet.given(beam, "continuous").value:
        inner = {
            case: sheet.step(f"inner_reaction.{case}", foundations.inner_reaction, w=w, ell=ell)
            for case, w in loads.items()
        }
    volume = sheet.step(
        "volume", statics.block_volume, symbols={"L_x": "ell", "L_y": "b_w"}, L_x=ell, L_y=b, h=h
    )
    stages = [loading, *BeamStrength(loading, foundation, beam, w_u, use).check(loads)]
    return Beam(beam, inputs, w_u, reactions, inner, volume, stages)


def _line_loads(
    stage: Work, analysis: "Analysis", foundation: Foundation, beam: GradeBeam
) -> dict[str, Result]:
    sheet = stage.sheet
    own = stage.step(
        "self_weight",
        statics.beam_weight,
        gamma_c=sheet.given(foundation, "unit_weight"),
        b_w=sheet.given(beam, "width"),
        h=sheet.given(beam, "depth"),
    )
    takedown = analysis.study("gravity").takedowns[beam.takedown] if beam.takedown else None
    wall = takedown.base.present if takedown else {}
    walls = [each for each in sheet.building.walls if takedown and each.name in takedown.walls]
    lengths = [sheet.given(beam, "span"), *(_foot_length(sheet, each) for each in walls)]
    length = sheet.optional(beam, "wall_length") or min(lengths, key=lambda each: each.value)
    weights = [own, _wall_weight(stage, analysis, walls)] if walls else [own]
    loads = {}
    for case in GRAVITY_CASES:
        terms = [*(weights if case == "D" else ()), sheet.optional(beam.loads, case)]
        if case in wall:
            title = f"{LOAD_NAMES[case]} of takedown {beam.takedown}"
            terms.append(
                stage.step(
                    f"wall.{case}", statics.spread_load, title=title, P=wall[case], ell_w=length
                )
            )
        if rows := {term.id: term for term in terms if term}:
            loads[case] = stage.step(
                case,
                statics.summed_line_load,
                title=LOAD_NAMES[case],
                symbols={"w": f"w_{case}"},
                w_i=Series.of(case, rows),
            )
    return loads


def _wall_weight(stage: Work, analysis: "Analysis", walls: list[Wall]) -> Result:
    """Along the heaviest of a takedown's walls, since the takedown leaves their weight out."""
    weights = []
    for wall in walls:
        sheet = stage.sheet.part(f"wall[{wall.name}]")
        (W,), ell_w = weigh_wall(sheet, analysis, wall), _foot_length(sheet, wall)
        title = f"Weight of wall {wall.name}, along it"
        weights.append(sheet.step("w", statics.spread_load, title=title, P=W, ell_w=ell_w))
    stage.steps.append(heaviest := max(weights, key=lambda weight: weight.value))
    return heaviest


def _foot_length(sheet: StudySheet, wall: Wall) -> Result:
    return next(iter(wall_column(sheet, wall, "length")))
