"""Steel connections. Each names its members, and takes their loads, or gives shapes and loads."""

from typing import TYPE_CHECKING

from thesisx.inputs.fields import (
    Capacity,
    Count,
    Flag,
    Name,
    Problems,
    Rectangle,
    SteelStress,
    Strength,
    Weight,
    entry,
    optional,
)
from thesisx.inputs.gravity.steel_fields import (
    MEMBER_FAMILIES,
    Angle,
    BoltDiameter,
    BoltGrade,
    MomentSize,
    Part,
    YieldStress,
)
from thesisx.inputs.gravity.steel_members import (
    SteelPart,
    frame_problems,
    listed,
    member_or_shape_problems,
)
from thesisx.standards.aisc360.detailing import LEAST_SPACING
from thesisx.standards.aisc360.shapes import I_SHAPES
from thesisx.units import Quantity, inch

if TYPE_CHECKING:
    from thesisx.inputs.building import Building

_COLUMN = "A steel column's name, or a shape."
_COMBINED = "Already combined. Without it, the named member's."
_BEYOND_FRICTION = "Needed where friction does not carry the shear of a column that bends."
_MOST_BOLTS = 40


class Connection(SteelPart):
    Fy: YieldStress = entry("Yield stress of the plate or angle", "F_y", "36 ksi")

    def unloaded(self, key: str, building: "Building", among: str, load: str) -> Problems:
        if not listed(building, among, getattr(self, key)):
            yield from self.missing(f"give it, or name a member of gravity.{among}", load)

    def unpaired(self, key: str) -> Problems:
        count = getattr(self, key)
        if count and (count % 2 or count > _MOST_BOLTS):
            yield self.problem(key, f"is {count}; write an even number up to {_MOST_BOLTS}")


class Pier(Rectangle):
    sides = ("length", "width")

    length: Part = entry("Length of the support", "N_2")
    width: Part = entry("Width of the support", "B_2")


class BasePlate(Connection, Rectangle):
    sides = ("length", "width")

    column: Name = entry("Column", note=_COLUMN)
    axial: Capacity | None = optional("Axial load", "P_r", _COMBINED)
    moment: MomentSize | None = optional(
        "Moment about the major axis", "M_r", "Already combined, and acting with that load."
    )
    length: Part = entry("Length, along the column's depth", "N")
    width: Part = entry("Width", "B")
    size: Part | None = optional("Side of a square plate", "B", "In place of `length` and `width`.")
    thickness: Part = entry("Thickness", "t_p")
    strength: Strength = entry("Strength of the concrete", "f_prime_c")
    pier: Pier | None = optional("Concrete support", note="Without it, the plate's size.")
    rods: Count = entry("Number of anchor rods", "n", "4", "Half are on each side.")
    rod_diameter: Part | None = optional("Diameter of the rods", "d_b", "With `moment`.")
    rod_edge: Part | None = optional("From the rods to the plate's end", "l_e", "With `moment`.")
    rod_Fu: SteelStress = entry("Tensile strength of the rods", "F_u", "58 ksi")
    anchorage: Capacity | None = optional(
        "Available strength of the concrete's hold on the rods of one side",
        "T_c",
        "By the plate's method. Needed where a moment pulls on the rods.",
    )
    shear_strength: Capacity | None = optional("Available shear strength", "V_c", _BEYOND_FRICTION)

    def problems(self, building: "Building") -> Problems:
        yield from member_or_shape_problems(
            self, "column", building, "steel_columns", MEMBER_FAMILIES
        )
        yield from self.unloaded("column", building, "steel_columns", "axial")
        yield from self.unpaired("rods")
        if self.moment:
            yield from self.missing("a moment may pull on the rods", "rod_diameter", "rod_edge")
        if self.rod_edge and self.rod_edge >= self.length / 2:
            yield self.problem("rod_edge", "reaches the plate's centre; make it smaller")
        for key in ("length", "width"):
            if self.pier and getattr(self.pier, key) < getattr(self, key):
                yield self.pier.problem(key, "is less than the plate's; make it at least that")


class Bolted(Connection):
    bolt_diameter: BoltDiameter = entry("Diameter of the bolts", "d_b", "3/4 in")
    bolt_grade: BoltGrade = entry("Grade of the bolts", default="A325-N")

    def crowded(self, spacings: tuple[str, ...], edges: tuple[str, ...]) -> Problems:
        for key in spacings:
            if getattr(self, key) < 0.999 * LEAST_SPACING * self.bolt_diameter:
                yield self.problem(key, "is under 2-2/3 bolt diameters; make it larger")
        for key in edges:
            if getattr(self, key) < self.bolt_diameter:
                yield self.problem(key, "is under one bolt diameter; make it larger")

    def too_narrow(self, width: Quantity, gage: Quantity) -> Problems:
        if width < 0.999 * (gage + 2 * self.bolt_diameter):
            yield self.problem("width", "leaves under one bolt diameter beside the bolts; widen it")


class EndPlate(Bolted):
    frame: Name | None = optional("Steel frame", note="It gives the beam and its loads.")
    support: Count | None = optional(
        "Its place in the frame, from 1 at the left", note="Without it, the worst."
    )
    beam: Name | None = optional(
        "Beam", note="A steel beam's name or a shape, in place of `frame`."
    )
    column: Name | None = optional("Column", note=f"{_COLUMN} Without it, the frame's.")
    moment: MomentSize | None = optional("Moment", "M_r", _COMBINED)
    shear: Weight | None = optional("Shear", "V_r", _COMBINED)
    axial: Weight | None = optional("Axial load in the column", "P_r", _COMBINED)
    width: Part = entry("Width of the plate", "b")
    thickness: Part = entry("Thickness of the plate", "t_p")
    gage: Part = entry("Distance between the lines of bolts", "g")
    pitch: Part = entry("From the tension flange's faces to the bolts", "p_f")
    edge: Part = entry("From the outer bolts to the plate's end", "l_e", "1.5 in")
    flange_weld: Part | None = optional("Fillet weld around the flange", "w")
    groove_weld: Flag = entry(
        "Whether the flanges have complete-penetration welds",
        default="no",
        note="In place of `flange_weld`.",
    )
    web_weld: Part | None = optional("Fillet weld on each side of the web", "w")
    stiffeners: Part | None = optional(
        "Thickness of the column's stiffeners", "t_s", "At both flanges, of the plate's steel."
    )

    def problems(self, building: "Building") -> Problems:
        yield from frame_problems(self, building)
        yield from member_or_shape_problems(self, "beam", building, "steel_beams", I_SHAPES)
        yield from member_or_shape_problems(self, "column", building, "steel_columns", I_SHAPES)
        yield from self.crowded(("gage",), ("pitch", "edge"))
        yield from self.too_narrow(self.width, self.gage)
        beam = listed(building, "steel_beams", self.beam)
        if not self.frame and not (beam and beam.is_cantilever):
            yield from self.missing("give it, or name a frame", "beam", "moment", "shear")
        elif self.frame and self.beam:
            yield self.problem("beam", "comes from the frame; take one of the two out")
        frame = listed(building, "steel_frames", self.frame)
        if frame and (frame.column_axis == "y" or frame.shape.family not in I_SHAPES):
            yield self.problem("frame", "must have I-shaped beams that meet the columns' flanges")
        if self.stiffeners and self.stiffeners >= 2 * self.pitch:
            yield self.problem("stiffeners", "would cover the bolts; make them thinner")


class Seat(Bolted):
    beam: Name = entry("Beam", note="A steel beam's name, or a shape.")
    reaction: Capacity | None = optional("Reaction", "R_r", _COMBINED)
    column: Name | None = optional("Column whose web holds the seat", note=_COLUMN)
    angle: Angle = entry("Seat angle", note="Its longer leg is upright.")
    length: Part = entry("Length of the angle", "L_a")
    bolts: Count | None = optional("Number of bolts to the support", "n", "In rows 3 in apart.")
    weld: Part | None = optional("Fillet weld at each end", "w", "In place of `bolts`.")

    def problems(self, building: "Building") -> Problems:
        yield from member_or_shape_problems(self, "beam", building, "steel_beams", I_SHAPES)
        yield from member_or_shape_problems(self, "column", building, "steel_columns", I_SHAPES)
        yield from self.unloaded("beam", building, "steel_beams", "reaction")
        if self.gives("bolts") == self.gives("weld"):
            yield self.problem(None, "must be bolted or welded; give one of bolts and weld")
        if self.bolts and not 2 <= self.bolts <= 9:
            yield self.problem("bolts", f"is {self.bolts}; a seat has room for 2 to 9")
        if self.bolts and self.bolt_diameter > 1.126 * inch:
            yield self.problem("bolt_diameter", "is too large for rows 3 in apart; use 1-1/8 in")


class Splice(Bolted):
    upper: Name = entry("Upper column", note=_COLUMN)
    lower: Name = entry("Lower column", note=_COLUMN)
    axial: Weight | None = optional("Axial load", "P_r", _COMBINED)
    moment: MomentSize | None = optional("Moment about the major axis", "M_r", _COMBINED)
    width: Part = entry("Width of each flange plate", "b")
    thickness: Part = entry("Thickness of each flange plate", "t_p")
    bolts: Count = entry("Number of bolts from one plate to one column", "n", note="In two lines.")
    gage: Part = entry("Distance between the lines of bolts", "g", "5.5 in")
    spacing: Part = entry("Distance between the rows of bolts", "s", "3 in")
    edge: Part = entry("From the last bolts to an end", "l_e", "1.5 in")
    weld: Part | None = optional(
        "Fillet weld to the lower column", "w", "Without it, both sides are bolted."
    )
    weld_length: Part | None = optional("Length of weld on one plate", "l_w")
    shear_strength: Capacity | None = optional("Available shear strength", "V_c", _BEYOND_FRICTION)

    def problems(self, building: "Building") -> Problems:
        for key in ("upper", "lower"):
            yield from member_or_shape_problems(self, key, building, "steel_columns", I_SHAPES)
        yield from self.unloaded("upper", building, "steel_columns", "axial")
        yield from self.unpaired("bolts")
        yield from self.crowded(("gage", "spacing"), ("edge",))
        yield from self.too_narrow(self.width, self.gage)
        if self.gives("weld") or self.gives("weld_length"):
            yield from self.missing("a weld needs a size and a length", "weld", "weld_length")
