"""What steel members hand to one another."""

from collections.abc import Callable
from typing import Any

from thesisx.inputs.gravity.proprietary import Deck
from thesisx.inputs.gravity.steel_connections import BasePlate, EndPlate, Seat, Splice
from thesisx.inputs.gravity.steel_members import SteelColumn, SteelFrame
from thesisx.mechanics.statics import STATICS
from thesisx.members.catalog import DECK, CatalogMember, check_deck
from thesisx.members.steel.base_plate import BASE_PLATE, check_base_plate
from thesisx.members.steel.beam import STEEL_BEAM
from thesisx.members.steel.column import STEEL_COLUMN, Column, check_column
from thesisx.members.steel.end_plate import END_PLATE, check_end_plate
from thesisx.members.steel.frame import STEEL_FRAME, Frame, check_frame
from thesisx.members.steel.frame_loads import FrameColumns
from thesisx.members.steel.joint import Joint
from thesisx.members.steel.seat import SEAT, check_seat
from thesisx.members.steel.splice import SPLICE, check_splice
from thesisx.studies.gravity.building_loads import BuildingLoads
from thesisx.studies.gravity.steel_framing.column_demands import demands_on
from thesisx.studies.stage import StudySheet
from thesisx.working.results import Result, stack


def _frame(sheet: StudySheet, frame: SteelFrame, loads: BuildingLoads) -> Frame:
    stories, columns = sheet.model.stories, None
    if shape := sheet.model.framing.column_shape(frame):
        below_and_above = stories.from_level_up(sheet.given(frame, "level").value)[:2]
        columns = FrameColumns(shape, [stories.height[story] for story in below_and_above])
    return check_frame(sheet, frame, loads, columns)


def _column(sheet: StudySheet, column: SteelColumn, loads: BuildingLoads) -> Column:
    return check_column(sheet, column, loads, demands_on(sheet, column, loads))


def _base_plate(sheet: StudySheet, plate: BasePlate, loads: BuildingLoads) -> Joint:
    line = sheet.model.framing.columns.get(plate.column)
    if line is None:
        return check_base_plate(sheet, plate, loads)
    if not plate.gives("axial"):
        _warn_of_lower_stories(sheet, plate, line.entry, loads)
    column = loads.results(STEEL_COLUMN)[plate.column]
    return check_base_plate(sheet, plate, loads, column, line.base_plates, bool(line.frames))


def _warn_of_lower_stories(
    sheet: StudySheet, plate: BasePlate, column: SteelColumn, loads: BuildingLoads
) -> None:
    """The plate takes the load of a column that starts part of the way up its takedown."""
    takedown = loads.takedowns.get(column.takedown or "")
    if takedown and takedown.at(None).D.value > takedown.at(column.level).D.value:
        sheet.warn(
            f"Base plate {plate.name} takes the load below level {column.level}, but takedown "
            f"{takedown.name} gathers more on its way down. For a plate at its foot, name the "
            "lowest column."
        )


def _end_plate(sheet: StudySheet, plate: EndPlate, loads: BuildingLoads) -> Joint:
    framing, columns = sheet.model.framing, loads.results(STEEL_COLUMN)
    frame = loads.results(STEEL_FRAME).get(plate.frame or "")
    member = frame or loads.results(STEEL_BEAM).get(plate.beam or "")
    in_frame = (columns[name] for name in framing.columns_in_frame_of(plate))
    flanged = (each for each in in_frame if each.steel.shape.is_i_shape)
    most_loaded = max(flanged, key=lambda each: each.P_foot.value, default=None)
    column = columns.get(framing.column_named_by(plate) or "", most_loaded)
    return check_end_plate(sheet, plate, loads, member, column, framing.plates_beside(plate))


def _seat(sheet: StudySheet, seat: Seat, loads: BuildingLoads) -> Joint:
    beam = loads.results(STEEL_BEAM).get(seat.beam)
    column = loads.results(STEEL_COLUMN).get(seat.column or "")
    return check_seat(sheet, seat, loads, beam, column, sheet.model.framing.seats_under(seat.beam))


def _splice(sheet: StudySheet, splice: Splice, loads: BuildingLoads) -> Joint:
    above, below = map(loads.results(STEEL_COLUMN).get, (splice.upper, splice.lower))
    line = sheet.model.framing.columns.get(splice.upper)
    others = [each for each in line.splices if each.upper == splice.upper] if line else []
    return check_splice(sheet, splice, loads, above, below, others)


def _deck(sheet: StudySheet, deck: Deck, loads: BuildingLoads) -> CatalogMember:
    return check_deck(sheet, deck, loads, sheet.model.framing.joists_under(deck))


PLACED: dict[str, Callable[[StudySheet, Any, BuildingLoads], Any]] = {
    STEEL_FRAME.key: _frame,
    STEEL_COLUMN.key: _column,
    BASE_PLATE.key: _base_plate,
    END_PLATE.key: _end_plate,
    SEAT.key: _seat,
    SPLICE.key: _splice,
    DECK.key: _deck,
}
"""By list, the checks of the kinds that need more of the building than their loads."""


def total_weight(sheet: StudySheet, loads: BuildingLoads) -> Result | None:
    """Record the weight of the listed beams and columns, without their connections."""
    kinds = (loads.results(STEEL_BEAM), loads.results(STEEL_FRAME), loads.results(STEEL_COLUMN))
    weights = [member.weight for members in kinds for member in members.values()]
    if not weights:
        return None
    total = stack([weight.value for weight in weights]).sum()
    title = "Weight of the listed steel members"
    return sheet.value("steel_weight", total, title, "W_s", STATICS, weights)
