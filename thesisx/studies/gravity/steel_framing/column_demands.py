"""The stories of a steel column, and what its frames and connections hand to it."""

from thesisx.inputs.gravity.steel_connections import BasePlate, Splice
from thesisx.inputs.gravity.steel_members import SteelColumn
from thesisx.mechanics.tributary import added_loads
from thesisx.members.steel.column_loads import ColumnDemands, ColumnStory, FrameMoment
from thesisx.members.steel.frame import STEEL_FRAME
from thesisx.model.framing import ColumnLine
from thesisx.studies.gravity.building_loads import BuildingLoads
from thesisx.studies.stage import StudySheet
from thesisx.units import kip
from thesisx.working.results import Result

_OTHER_METHOD = "{} {} bends it, but is designed by {}. Use one method for both."


def demands_on(sheet: StudySheet, column: SteelColumn, loads: BuildingLoads) -> ColumnDemands:
    line, method = sheet.model.framing.columns[column.name], loads.method(sheet, column)
    moments, unknown, reactions = [], [], dict[str, Result]()
    for given in line.frames:
        frame = loads.results(STEEL_FRAME)[given.name]
        if frame.method != method and column.frame == frame.name:
            raise column.refuse("frame", f"is designed by {frame.method}; use one method for both")
        if frame.method != method:
            unknown.append(_OTHER_METHOD.format("Frame", frame.name, frame.method))
            continue
        assert frame.column and frame.envelope.M_column and given.level
        support = column.support if column.frame in (None, frame.name) else None
        M, R = (frame.at(each, support) for each in (frame.envelope.M_column, frame.envelope.R))
        moments.append(FrameMoment(frame.name, given.column_axis, M, frame.column.shape))
        # Frames that cross at one level may carry the same floor, so only the greater counts.
        reactions[given.level] = max(R, reactions.get(given.level, R), key=lambda each: each.value)
    # A takedown sums the floors itself, and may reduce their live load further than a frame does.
    if not column.takedown:
        reactions = _summed(sheet, reactions)
    stories = [_story(sheet, column, level, reactions) for level in line.levels or [None]]
    at_joints, unknown_at_joints = _from_connections(sheet, line, loads, method)
    return ColumnDemands(stories, moments, at_joints, unknown + unknown_at_joints)


def _summed(sheet: StudySheet, reactions: dict[str, Result]) -> dict[str, Result]:
    """Each level's reaction, with those of the levels above it."""
    sums: dict[str, Result] = {}
    above = None
    for level in (name for name in reversed(sheet.model.stories.names) if name in reactions):
        sums[level] = reactions[level]
        if above:
            sums[level] = sheet.step(
                f"frame_reactions[{level}]",
                added_loads("kip"),
                title=f"Reactions of the frames at level {level} and above",
                symbols={"Q": "R_sum", "Q_0": "R", "Q_1": "R_above"},
                Q_0=reactions[level],
                Q_1=above,
            )
        above = sums[level]
    return sums


def _story(
    sheet: StudySheet, column: SteelColumn, level: str | None, reactions: dict[str, Result]
) -> ColumnStory:
    stories = sheet.model.stories
    height: Result | None
    if level is not None and level in stories.names:
        above, height = stories.from_level_up(level), stories.height[level]
    else:
        above, height = stories.names, sheet.optional(column, "height")
    carried = (R for at, R in reactions.items() if at in above)
    reaction = max(carried, key=lambda R: round(R.value.m_as(kip), 6), default=None)
    # The file has no story below the base, so there the one above stands in for a height.
    return ColumnStory(level, height or stories.height[above[0]], reaction, bool(height))


def _from_connections(
    sheet: StudySheet, line: ColumnLine, loads: BuildingLoads, method: str
) -> tuple[list[Result], list[str]]:
    """A base plate's or a splice's moment is the column's. An end plate's is shared at a joint."""
    moments, unknown = [], []
    joints: list[BasePlate | Splice] = [*line.base_plates, *line.splices]
    for joint in (each for each in joints if each.moment):
        own = loads.method(sheet, joint) if joint.gives("axial") else method
        if own == method:
            moments.append(sheet.given(joint, "moment"))
        else:
            noun = "Splice" if isinstance(joint, Splice) else "Base plate"
            unknown.append(_OTHER_METHOD.format(noun, joint.name, own))
    frames = [frame.name for frame in line.frames]
    for plate in line.end_plates:
        if not (line.entry.gives("moment_x") or plate.frame in frames):
            unknown.append(
                f"End plate {plate.name} brings a moment to it. Give its share as moment_x, or 0 "
                "if another beam balances it."
            )
    return moments, unknown
