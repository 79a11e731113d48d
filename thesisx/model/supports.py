"""What stands on each footing, mat, pile group, pier and grade beam, and what stands on none."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from thesisx.inputs.building import Building
from thesisx.inputs.foundation import loads, members
from thesisx.inputs.geometry import across
from thesisx.inputs.gravity.references import levels_from_base
from thesisx.mechanics.contact_pressure import Rectangle
from thesisx.mechanics.footprint import Footprint
from thesisx.model.elements import Element, Wall
from thesisx.model.takedowns import Takedown
from thesisx.recording.sheet import Sheet
from thesisx.units import ft


@dataclass(frozen=True, eq=False)
class Support:
    entry: loads.Support
    named_walls: tuple[Wall, ...]
    """Those that its entry names, which set its footprint."""
    walls: tuple[Wall, ...]
    """All that stand on it: the named ones, or else the one wall of its takedown."""
    takedown: Takedown | None
    """None if it has none, or if that load comes down through its wall."""
    unfounded_walls: tuple[Wall, ...]
    """Those of its takedown that reach the ground, and that no entry names."""

    def footprint(self, sheet: Sheet) -> Footprint:
        """Of its named walls. The pedestal is the rectangle around them."""
        if not self.named_walls:
            return Footprint()
        inputs, outlines, faces = [], {}, []
        for wall in self.named_walls:
            section = wall.section(sheet, wall.stories[0])
            center = [sheet.given(wall.entry, "x"), sheet.given(wall.entry, "y")]
            inputs += (given := [*center, section.length, section.thickness])
            x, y, length, thickness = (each.value.m_as(ft) for each in given)
            sides = {wall.axis: length, across(wall.axis): thickness}
            outlines[wall.name] = Rectangle.centred(x, y, sides["x"], sides["y"])
            # Under masonry the critical section is halfway between the wall's center and its face.
            sides[across(wall.axis)] /= 2 if wall.material == "masonry" else 1
            faces.append(Rectangle.centred(x, y, sides["x"], sides["y"]))
        around = Rectangle.around(faces)
        x, y = around.middle("x"), around.middle("y")
        outlines = {name: outline.moved(-x, -y) for name, outline in outlines.items()}
        directions = {wall.name: wall.axis for wall in self.named_walls}
        return Footprint(around.moved(-x, -y), outlines, directions, inputs)


@dataclass(frozen=True, eq=False)
class GradeBeam:
    entry: members.GradeBeam
    takedown: Takedown | None
    carried_ends: int
    """How many ends of its spans rest on a support."""


class Supports:
    """`supports[name]` is a footing, a mat, or a group of piles or piers."""

    def __init__(
        self, building: Building, elements: Sequence[Element], takedowns: Mapping[str, Takedown]
    ) -> None:
        foundation, gravity = building.foundation, building.gravity
        entries, beams = (foundation.supports, foundation.grade_beams) if foundation else ((), ())
        walls = {each.name: each for each in elements if isinstance(each, Wall)}
        named = {e.name: tuple(walls[w.name] for w in e.carried_walls(building)) for e in entries}
        free = {wall for wall in walls.values() if not wall.stands_on}.difference(*named.values())
        claims = [each.takedown for each in entries]
        self._by_name: dict[str, Support] = {}
        for entry in entries:
            takedown = takedowns[entry.takedown] if entry.takedown else None
            linked = tuple(wall for wall in takedown.walls if wall in free) if takedown else ()
            is_plain = not (entry.walls or entry.loads or entry.share) and entry.count == 1
            rivals = claims.count(entry.takedown)
            if is_plain and len(linked) == rivals == 1 and not linked[0].core:
                support = Support(entry, (), linked, None, linked)
            else:
                support = Support(entry, named[entry.name], named[entry.name], takedown, linked)
            self._by_name[entry.name] = support
        self.grade_beams = [
            GradeBeam(
                beam,
                takedowns[beam.takedown] if beam.takedown else None,
                sum(each.count * each.beams.count(beam.name) for each in entries),
            )
            for beam in beams
        ]
        founded = {wall.name for each in self._by_name.values() for wall in each.walls}
        self.bare_elements = [e for e in elements if not e.stands_on and e.name not in founded]
        """The walls and the frames on the ground that stand on none of them."""
        claims += [beam.takedown for beam in beams]
        self.bare_takedowns = [t for t in takedowns.values() if not (t.walls or t.name in claims)]
        """Those of columns that reach none of them."""
        steel, concrete = (gravity.steel_columns, gravity.concrete_columns) if gravity else ((), ())
        self.loose_columns = [each.name for each in (*steel, *concrete) if not each.takedown]
        """With no takedown, so that nothing can be found under them."""
        lowest = (None, *levels_from_base(building)[:2])
        self.ground_columns = [each for each in concrete if each.takedown and each.level in lowest]
        """The concrete columns whose feet are on the support of their takedown."""
        self.wall_takedowns = {w.name: t for t in takedowns.values() for w in t.walls}
        """By the name of the wall that each loads."""

    def __getitem__(self, name: str) -> Support:
        return self._by_name[name]
