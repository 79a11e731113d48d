"""The gravity load on the walls: what the schedule gives, and how it is summed."""

from thesisx.display.blocks import Label, Table
from thesisx.display.tables import story_range
from thesisx.inputs.gravity.members import SERVICE_KEYS
from thesisx.members.combinations import LOAD_NAMES
from thesisx.members.wall.design import WallDesign
from thesisx.studies.shear_wall import ShearWallStudy
from thesisx.working.results import Result


def line_loads_table(walls: ShearWallStudy) -> Table | None:
    sheet = walls.sheet
    keys = {key: LOAD_NAMES[load].removesuffix(" load") for load, key in SERVICE_KEYS.items()}
    keys["unit_weight"] = "Unit weight"
    rows = [row for row in sheet.building.shear_wall.schedule if any(map(row.gives, keys))]
    if not (rows and walls.walls):
        return None
    levels = sheet.model.levels.names
    return Table.of_rows(
        "Loads that the schedule puts on the walls at each level. A later row overrides an earlier",
        [
            {
                "Walls": ", ".join(row.walls) or "All",
                "Levels": story_range(
                    [*dict.fromkeys([row.lowest or levels[0], row.highest or levels[-1]])]
                ),
                **{
                    header: sheet.optional(row, key)
                    for key, header in keys.items()
                    if any(each.gives(key) for each in rows)
                },
            }
            for row in rows
        ],
    )


def gravity_working(walls: ShearWallStudy) -> list[Label | Result]:
    """The loads at the foot of one wall: of those that carry floors, the most heavily loaded."""

    def load(design: WallDesign) -> tuple[bool, float]:
        """A schedule's load is worked here alone, and a takedown's in its own chapter."""
        member = design.member
        scheduled = any(each.id.startswith("shear_wall") for each in member.floors.values())
        return scheduled, member.loading.gravity["D"].value.magnitude[0]

    if not walls.walls:
        return []
    member = max(walls.walls, key=load).member
    foot, dead = member.stories[0], member.loading.gravity["D"]
    assert member.weight is not None
    floors = {
        k: each[foot]
        for k, each in member.floors.items()
        if k in member.loading.gravity and foot in each.keys
    }
    steps = [member.weight[foot], floors.pop("D", None), dead[foot], *floors.values()]
    return [Label(f"{member.label}: gravity load below level {foot}"), *filter(None, steps)]
