"""What footings and pile groups share: their place under the pedestal, and their shear."""

from thesisx.inputs.foundation.loads import Support
from thesisx.inputs.geometry import AXES
from thesisx.mechanics import foundation_statics as statics
from thesisx.mechanics.contact_pressure import Rectangle
from thesisx.recording.work import Work
from thesisx.standards.asce7 import combinations
from thesisx.studies.foundation.loading import Load, Loading
from thesisx.studies.foundation.sources import LATERAL_CHAPTERS, Footprint
from thesisx.studies.stage import StudySheet
from thesisx.units import ft
from thesisx.working.numbers import value_text
from thesisx.working.results import Result


def offset_of(sheet: StudySheet, support: Support) -> tuple[tuple[float, float], list[Result]]:
    """The foundation's centre in feet from the pedestal's, and the inputs that set it."""
    if support.offset is None:
        return (0.0, 0.0), []
    x, y = (sheet.given(support.offset, axis) for axis in AXES)
    return (x.value.m_as(ft), y.value.m_as(ft)), [x, y]


def require_on_slab(support: Support, key: str, slab: Rectangle, plan: Footprint) -> None:
    """`slab` is measured from the centre of the pedestal."""
    if plan.pedestal and not slab.holds(plan.pedestal):
        x, y = (value_text(plan.pedestal.side(axis) * ft) for axis in AXES)
        raise support.refuse(
            key, f"does not reach under all that it carries, {x} by {y}; enlarge it or move it"
        )


def check_lateral_data(stage: Work, support: Support, loading: Loading) -> None:
    """Wind or seismic loads that are typed in may need a section that the file lacks."""
    building = stage.sheet.building
    if loading.is_seismic and not building.seismic:
        reason = (
            "It is given seismic loads, which need the vertical effect and the redundancy factor, "
            "and the file has no seismic section."
        )
        basis = combinations.STRENGTH_SEISMIC
        stage.incomplete("seismic", "seismic combinations", reason, basis)
    shears = [loading.effects[key] for key in ("Vx", "Vy") if key in loading.effects]
    sheared = {case[0] for each in shears for case in each.keys if each.at(case).magnitude}
    if support.tied and sheared - set(LATERAL_CHAPTERS):
        stage.sheet.warn(
            f"{stage.label} is tied, and takes a shear from gravity load. The tie that holds that "
            "thrust is not checked."
        )
    lacking = [
        chapter
        for load, chapter in LATERAL_CHAPTERS.items()
        if load in sheared and not getattr(building, chapter)
    ]
    if support.tied and lacking:
        reason = (
            f"It is tied, so its shear passes to the whole building, and with no {lacking[0]} "
            "section the building's sliding is not checked."
        )
        stage.incomplete("slip.sliding", "sliding", reason, combinations.ALLOWABLE)


def horizontal_load(stage: Work, load: Load) -> Result:
    shears = [*filter(None, load.shear.values())]
    stage.steps += shears
    if len(shears) == 1:
        symbols = {"V": shears[0].symbol}
        return stage.step("H", statics.lone_shear, symbols=symbols, V=shears[0])
    symbols = {"V_x": "V_ax", "V_y": "V_ay"}
    return stage.step("H", statics.resultant_shear, symbols=symbols, V_x=shears[0], V_y=shears[1])
