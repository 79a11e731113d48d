"""A frame's line of beams, solved under each combination and pattern of its loads."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from thesisx.inputs.gravity.steel_fields import CANTILEVER
from thesisx.inputs.gravity.steel_members import SteelFrame
from thesisx.mechanics.frame_line import FrameLine, Span, cantilever, load_patterns
from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.combinations import combinations_of
from thesisx.members.loads import Loading, Loads
from thesisx.members.steel.beam_loads import combined, uniform_loads
from thesisx.members.steel.girder import Bracing
from thesisx.members.steel.section import Steel
from thesisx.members.steel.segments import Segment
from thesisx.members.steel.service import GIVEN, service_combinations
from thesisx.recording.sheet import Sheet
from thesisx.standards.aisc360 import spans
from thesisx.standards.aisc360.shapes import Shape
from thesisx.standards.asce7.combinations import Combination
from thesisx.units import klf
from thesisx.working.results import Result, stack, value_of


@dataclass(frozen=True)
class Case:
    words: str
    spans: list[Span]
    """With any overhangs."""


@dataclass(frozen=True)
class Part:
    """A span, which has a number, or an overhang."""

    name: str
    L: Result
    loading: Loading
    number: str = ""


@dataclass(frozen=True)
class FrameColumns:
    """The columns that the beams are fixed to."""

    shape: Shape
    heights: list[Result]
    """Of the story below, and of the one above if there is one."""


class FrameLoads:
    def __init__(
        self,
        sheet: Sheet,
        frame: SteelFrame,
        loads: Loads,
        method: str,
        columns: FrameColumns | None,
        own: Result | None,
    ) -> None:
        self.sheet, self.frame, self.method = sheet, frame, method
        given = sheet.given(frame, "spans")
        self.lengths = sheet.numbered(
            "span", stack(given.value), "Length", "L", GEOMETRY, [given], "span"
        )
        shortest = min(self.lengths, key=value_of)
        self.loading = loads.on_line(sheet, frame, method, shortest, self_weight=own)
        self.left, self.right = (self._overhang(side, loads, own) for side in ("left", "right"))
        inner = [
            Part(f"span {key}", self.lengths[key], self.loading, key) for key in self.lengths.keys
        ]
        self.parts = [part for part in (self.left, *inner, self.right) if part]
        self.present = set(uniform_loads(self.loading))
        self.patterns = load_patterns(len(self.parts))
        self._combinations = combinations_of(sheet, method, self.present)
        self.column: Steel | None = None
        self.stiffness: list[Result] = []
        if columns:
            source = sheet.given(frame, "column")
            self.column = Steel(sheet.part("column"), columns.shape, method, source)
            self.stiffness = self._column_stiffness(self.column, columns.heights)
        self.spring = sum(k.value.magnitude for k in self.stiffness)
        self.bracing = Bracing(sheet, frame)

    def _overhang(self, side: str, loads: Loads, own: Result | None) -> Part | None:
        key = f"{side}_overhang"
        if not self.frame.gives(key):
            return None
        sheet = self.sheet.part(key)
        a = sheet.adopt("length", sheet.given(self.frame, key))
        loading = loads.on_line(sheet, self.frame, self.method, a, CANTILEVER, own)
        return Part(f"the {side} overhang", a, loading)

    def _column_stiffness(self, column: Steel, heights: list[Result]) -> list[Result]:
        I_c = column[f"I_{self.sheet.given(self.frame, 'column_axis').value}"]
        return [
            self.sheet.step(
                f"k_{side}",
                spans.column_stiffness,
                title=f"Stiffness of the {column.shape} {side}, with its far end fixed",
                symbol=f"k_{side}",
                I_c=I_c,
                h=h,
            )
            for side, h in zip(("below", "above"), heights, strict=False)
        ]

    def without_tips(self, values: Sequence[float]) -> Sequence[float]:
        """From one value for each part, the spans'. From one for each joint, the supports'."""
        return values[bool(self.left) : len(values) - bool(self.right)]

    def _solve(
        self,
        EI: float,
        combinations: Iterable[Combination],
        patterned: bool = True,
        is_strength: bool = False,
    ) -> list[Case]:
        line = FrameLine(self.lengths.value.magnitude, EI, self.spring)
        left, right = (part.L.value.magnitude if part else 0 for part in (self.left, self.right))
        uniform = [uniform_loads(part.loading) for part in self.parts]
        growth = [part.loading.growth if is_strength else 1 for part in self.parts]
        cases = []
        for each in combinations:
            full, dead = (
                [k * combined(loads, acting, klf) for k, loads in zip(growth, uniform, strict=True)]
                for acting in (each, each.only(["D"]))
            )
            words = "the given load" if GIVEN in self.present else each.only(self.present).name
            for pattern in filter(any, self.patterns[: None if patterned and full != dead else 1]):
                w = [a if on else b for a, b, on in zip(full, dead, pattern, strict=True)]
                if self.frame.is_cantilever:
                    solved = [cantilever(self.parts[0].L.value.magnitude, w[0])]
                else:
                    solved = line.solve_overhanging(w, left, right)
                cases.append(Case(f"{words}, in full on {self._where(pattern)}", solved))
        return cases

    def _where(self, pattern: tuple[bool, ...]) -> str:
        if all(pattern):
            return "every span"
        loaded = [part for part, on in zip(self.parts, pattern, strict=True) if on]
        inner = [part.number for part in loaded if part.number]
        words = [f"span{'s' * (len(inner) > 1)} {', '.join(inner)}"] if inner else []
        return " and ".join(words + [part.name for part in loaded if not part.number])

    def strength_cases(self, EI: float) -> list[Case]:
        if GIVEN in self.present:
            return self._solve(EI, [Combination({GIVEN: 1.0})], patterned=False)
        return self._solve(EI, self._combinations, is_strength=True)

    def service_cases(self, EI: float, kind: str) -> list[Case]:
        if kind == "live" and self.present == {"D"}:
            return []
        return self._solve(EI, service_combinations(self.sheet, self.method, self.present, kind))

    def segments(self, cases: list[Case], sense: int) -> list[Segment]:
        return [
            segment
            for case in cases
            for part, span in zip(self.parts, case.spans, strict=True)
            for segment in self.bracing.segments(f"{part.name}, under {case.words}", span, sense)
        ]
