"""The keys by which a member is loaded, where they go unused or leave a load behind."""

from thesisx.inputs.gravity import Gravity
from thesisx.inputs.gravity.concrete_columns import ConcreteColumn
from thesisx.inputs.gravity.concrete_prestressed import Plank
from thesisx.inputs.gravity.concrete_slabs import Punching
from thesisx.inputs.gravity.members import SERVICE_KEYS, Loaded, PointLoaded
from thesisx.inputs.gravity.proprietary import Deck, Studs
from thesisx.inputs.gravity.steel_fields import CANTILEVER
from thesisx.members.loads import FloorLoad
from thesisx.model.takedowns import Takedown
from thesisx.standards.asce7.live_load import REDUCIBLE
from thesisx.studies.stage import StudySheet


def warn_of_members(sheet: StudySheet, gravity: Gravity, floors: dict[str, FloorLoad]) -> None:
    if not sheet.inputs.has_read(gravity, "method"):
        sheet.unused(gravity, "method", "no takedown or member takes its method from it")
    for member in gravity.members:
        # A plank's load is never reduced, as its own checks say.
        if not isinstance(member, Plank):
            _reduction(sheet, member, floors.get(member.floor or ""))
        if isinstance(member, PointLoaded) and member.takedown:
            _beside_takedown(sheet, sheet.model.takedowns[member.takedown], member)
    if not sheet.building.wind:
        for roof in gravity.floors:
            sheet.unused(roof, "uplift_capacity", "the file has no wind section")
    for studs in gravity.studs:
        if not studs.takedown:
            sheet.unused(studs, "level", "it only picks a story of a takedown")


def _reduction(sheet: StudySheet, member: Loaded, floor: FloorLoad | None) -> None:
    is_deck = isinstance(member, Deck)
    by_element = bool(floor and floor.L_0 and floor.rule in REDUCIBLE) and not is_deck
    reason = "it carries no floor whose live load is reduced"
    if not (by_element or (floor and floor.R_2 and not is_deck)):
        sheet.unused(member, "reduce_live", reason)
    # A cantilever has other statics, whatever it carries.
    is_cantilever = member.element == CANTILEVER and not isinstance(member, Studs | Punching)
    if not (is_cantilever or (by_element and member.reduce_live)):
        sheet.unused(member, "element", reason)


def _beside_takedown(sheet: StudySheet, takedown: Takedown, member: PointLoaded) -> None:
    if added := [key for key in SERVICE_KEYS.values() if getattr(member, key)]:
        sheet.warn(
            f"The {' and '.join(added)} load of {member.listed_as} is not in takedown "
            f"{takedown.name}, so it reaches no story below and no foundation."
        )
    if member.level and member.level not in takedown.levels:
        sheet.warn(
            f"{member.listed_as} stands below {member.level}, but takedown {takedown.name} "
            "carries nothing there. Add the floor over the basement to it."
        )
    weighed = takedown.entry.gives("self_weight") or any(each.dead for each, _ in takedown.carries)
    is_concrete = isinstance(member, ConcreteColumn)
    if is_concrete and not (weighed or takedown.walls or "dead" in added):
        sheet.warn(
            f"Takedown {takedown.name} has no self_weight, so the weight of {member.listed_as} "
            "is not counted."
        )
