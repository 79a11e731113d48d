"""The moments and reactions that frames and connections hand to a column."""

from dataclasses import dataclass, field

from thesisx.inputs.gravity.steel_connections import BasePlate, Splice
from thesisx.inputs.gravity.steel_members import SteelColumn, listed
from thesisx.mechanics.tributary import added_loads
from thesisx.members.loads import Loads
from thesisx.members.steel.beam_column import Bending
from thesisx.members.steel.bounds import warn_of_excess
from thesisx.members.steel.frame import Frame
from thesisx.recording.sheet import Sheet
from thesisx.standards.aisc360 import AISC360, flexure, interaction
from thesisx.working.results import Result

_FAR_END_FIXED = {"C_m": 0.4, "C_b": 2.17}
"""Of a frame's column, whose far end takes half the moment in double curvature."""
_MOST_FROM_END_MOMENTS = 2.27
_ROUNDING = 1.02


@dataclass
class Received:
    frames: list[Frame] = field(default_factory=list)
    reactions: dict[str, Result] = field(default_factory=dict)
    """The least load that the frames put in the story below each of their levels."""
    bending: dict[str, Bending] = field(default_factory=dict)
    C_b: Result | None = None
    unknown: list[str] = field(default_factory=list)
    """Why a moment that the file shows could not be taken, each as a sentence."""

    @property
    def moments(self) -> dict[str, Result]:
        return {axis: each.M for axis, each in self.bending.items()}


def received_by(sheet: Sheet, column: SteelColumn, loads: Loads, method: str) -> Received:
    """About each axis, the greatest of the moments that the file gives or implies."""
    found = Received()
    offers = [(axis, M) for axis in "xy" if (M := sheet.optional(column, f"moment_{axis}"))]
    from_frames, by_level = [], dict[str, Result]()
    for given in column.frames(sheet.building):
        frame = loads.checked["steel_frames"][given.name]
        if frame.method != method and column.frame == frame.name:
            raise column.refuse("frame", f"is designed by {frame.method}; use one method for both")
        if frame.method != method:
            found.unknown.append(_other_method(f"Frame {frame.name}", frame.method))
            continue
        support = column.support if column.frame in (None, frame.name) else None
        from_frames.append(frame.at(frame.envelope.M_column, support))
        offers.append((frame.column_axis, from_frames[-1]))
        found.frames.append(frame)
        # Frames that cross at one level may carry the same floor, so only the greater counts.
        R, level = frame.at(frame.envelope.R, support), frame.level
        by_level[level] = max(R, by_level.get(level, R), key=lambda each: each.value)
    # A takedown sums the floors itself, and may reduce their live load further than a frame does.
    found.reactions = by_level if column.takedown else _summed(sheet, loads, by_level)
    offers += [("x", M) for M in _from_connections(sheet, column, loads, method, found)]
    for axis in "xy":
        sizes = [M for about, M in offers if about == axis and M.value.magnitude]
        if not sizes:
            continue
        M = max(sizes, key=lambda each: each.value)
        own = sheet.optional(column, f"moment_{axis}")
        if own and M is not own:
            sheet.unused(column, f"moment_{axis}", "a frame or a connection brings a greater one")
        found.bending[axis] = Bending(M, _moment_factor(sheet, column, axis, M in from_frames))
    if "x" in found.bending:
        found.C_b = _gradient(sheet, column, found.bending["x"].M in from_frames)
    else:
        sheet.unused(column, "Cb", "the column has no moment about x")
    if not any(each.C_m for each in found.bending.values()):
        sheet.unused(column, "Cm", "the column has no moment to amplify")
    if not found.bending:
        sheet.unused(column, "second_order", "the column has no moment")
    return found


def _summed(sheet: Sheet, loads: Loads, reactions: dict[str, Result]) -> dict[str, Result]:
    """Each level's reaction, with those of the levels above it."""
    sums: dict[str, Result] = {}
    above = None
    for level in (name for name in reversed(loads.stories.names) if name in reactions):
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


def _other_method(source: str, method: str) -> str:
    return f"{source} bends it, but is designed by {method}. Use one method for both."


def _from_connections(
    sheet: Sheet, column: SteelColumn, loads: Loads, method: str, found: Received
) -> list[Result]:
    """A base plate's or a splice's moment is the column's. An end plate's is shared at a joint."""
    gravity, name = sheet.building.gravity, column.name
    assert gravity
    moments = []
    joints: list[tuple[str, BasePlate | Splice]] = [
        *(("Base plate", plate) for plate in gravity.base_plates if plate.column == name),
        *(("Splice", each) for each in gravity.splices if name in (each.upper, each.lower)),
    ]
    for noun, joint in joints:
        if not joint.moment:
            continue
        own = loads.method(sheet, joint) if joint.gives("axial") else method
        if own == method:
            moments.append(sheet.given(joint, "moment"))
        else:
            found.unknown.append(_other_method(f"{noun} {joint.name}", own))
    for plate in gravity.end_plates:
        frame = listed(sheet.building, "steel_frames", plate.frame)
        is_known = column.gives("moment_x") or frame in column.frames(sheet.building)
        if plate.column == name and not is_known:
            found.unknown.append(
                f"End plate {plate.name} brings a moment to it. Give its share as moment_x, or 0 "
                "if another beam balances it."
            )
    return moments


def _moment_factor(sheet: Sheet, column: SteelColumn, axis: str, from_frame: bool) -> Result | None:
    if not from_frame and sheet.given(column, "second_order").value:
        return None
    given, least = sheet.given(column, "Cm"), _FAR_END_FIXED["C_m"]
    if not from_frame or given.value >= least:
        return given
    title, basis = "Equivalent moment factor, with the far end fixed", interaction.AMPLIFIER
    C_m = sheet.value(f"{axis}.Cm", least, title, "C_m", basis, [given])
    warn_of_excess(sheet, given, C_m, "the frame's moment diagram")
    return C_m


def _gradient(sheet: Sheet, column: SteelColumn, from_frame: bool) -> Result | None:
    given = sheet.optional(column, "Cb")
    if given is None:
        return None
    most, source = flexure.greatest_gradient(sheet.edition(AISC360)), "the standard"
    if from_frame:
        most, source = _FAR_END_FIXED["C_b"], "the frame's moment diagram"
    if given.value > (_ROUNDING if from_frame else 1) * most:
        C_b = sheet.value(
            "Cb_most", most, "Moment gradient factor", "C_b", flexure.GENERAL, [given]
        )
        warn_of_excess(sheet, given, C_b, source)
        return C_b
    if given.value > _ROUNDING * _MOST_FROM_END_MOMENTS:
        sheet.warn(
            f"{column.key('Cb')} is over {_MOST_FROM_END_MOMENTS}, the most that end moments give."
        )
    return given
