"""A member's shape, given or the lightest that passes, its steel, and its available strength."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

from thesisx.inputs.gravity.steel_members import SteelMember
from thesisx.recording.sheet import Sheet
from thesisx.recording.work import Work
from thesisx.standards.aisc360 import AISC360, spans, strength
from thesisx.standards.aisc360.shapes import DATABASE, PROPERTIES, Shape
from thesisx.standards.aisc360.strength import Factors
from thesisx.working.results import Check, Result
from thesisx.working.text import Words, prose

_IDS = {"A_g": "Ag", "weight": "unit_weight"}
Screen = Callable[[Shape], bool]
"""A quick test that every passing shape meets, and most failing ones do not."""


class Steel:
    """`steel["Z_x"]` records a property when it is first needed, so only those used are listed."""

    def __init__(
        self,
        sheet: Sheet,
        shape: Shape,
        method: str,
        source: Result | None = None,
        F_y: Result | None = None,
    ) -> None:
        """`method` is LRFD or ASD, and `source` is the input that named the shape."""
        self.sheet, self.shape, self.method, self.source = sheet, shape, method, source
        self.edition = sheet.edition(AISC360)
        self.name = sheet.value("shape", shape.name, "Shape", "", DATABASE, [source])
        if F_y:
            self.F_y = sheet.adopt("Fy", F_y)
        else:
            stress, grade = strength.usual_grade(self.edition, shape.family)
            basis = f"{grade}, by default"
            self.F_y = sheet.value("Fy", stress, "Yield stress", "F_y", basis, [self.name])
        self._recorded: dict[str, Result] = {}

    def __getitem__(self, symbol: str) -> Result:
        if symbol not in self._recorded:
            self._recorded[symbol] = self.F_y if symbol == "F_y" else self._record(symbol)
        return self._recorded[symbol]

    def trial(self) -> "Steel":
        """The same on scrap paper."""
        return Steel(self.sheet.scrap(), self.shape, self.method, self.name, self.F_y)

    def pick(self, *symbols: str) -> dict[str, Any]:
        """Properties as the arguments of a provision."""
        return {symbol: self[symbol] for symbol in symbols}

    @property
    def properties(self) -> list[Result]:
        order = [*PROPERTIES, "lamb_f", "lamb_w", "F_u"]
        return [self.name, self.F_y, *(self._recorded[s] for s in order if s in self._recorded)]

    def _record(self, symbol: str) -> Result:
        if symbol == "F_u":
            return tensile_strength(self.sheet, self.F_y)
        if symbol == "lamb_f" and self.shape.is_i_shape:
            return self.sheet.step("flange_ratio", strength.flange_ratio, **self.pick("b_f", "t_f"))
        if symbol == "lamb_f":
            return self._ratio("flange", "b", symbol)
        if symbol == "lamb_w":
            return self._ratio("web", "d" if self.shape.is_round else "h", symbol)
        name, title = _IDS.get(symbol, symbol.replace("_", "")), PROPERTIES[symbol][2]
        printed = "w_s" if symbol == "weight" else symbol
        return self.sheet.value(name, self.shape[symbol], title, printed, DATABASE, [self.name])

    def _ratio(self, part: str, width: str, symbol: str) -> Result:
        t = self["t_w" if self.shape.is_i_shape else "t"]
        return self.sheet.step(
            f"{part}_ratio",
            strength.width_ratio,
            title=f"Width-to-thickness ratio of the {'wall' if self.shape.is_round else part}",
            symbols={"lamb": symbol, "b": width, "t": t.symbol},
            b=self[width],
            t=t,
        )


def tensile_strength(sheet: Sheet, F_y: Result) -> Result:
    F_u = strength.tensile_strength(F_y.value)
    return sheet.value("Fu", F_u, "Tensile strength", "F_u", "Usual for the yield stress", [F_y])


def available(
    work: Work,
    method: str,
    name: str,
    nominal: Result,
    factors: Factors,
    symbol: str,
    title: Words | None = None,
) -> Result:
    """The design strength of LRFD, or the allowable strength of ASD."""
    is_moment = nominal.value.is_compatible_with("kip*ft")
    provision = strength.available_moment if is_moment else strength.available_force
    term = {"M_n" if is_moment else "R_n": nominal}
    return work.step(
        name,
        provision,
        title=title,
        symbol=symbol,
        own_symbols=term,
        method=method,
        factors=factors,
        **term,
    )


@dataclass(frozen=True)
class CheckedMember:
    """What a beam, a frame and a column have in common, once they are checked."""

    name: str
    steel: Steel
    length: Result
    weight: Result
    checks: list[Check]

    @property
    def method(self) -> str:
        return self.steel.method


Checked = TypeVar("Checked", bound=CheckedMember)


def choose(
    sheet: Sheet,
    member: SteelMember,
    method: str,
    label: str,
    check: Callable[[Steel], Checked],
    make_screen: Callable[[Steel], Screen],
    fits: Screen = lambda shape: True,
) -> Checked:
    """Run `check` on the member's shape. If no `auto` shape passes, the heaviest is checked."""

    def steel_of(sheet: Sheet, shape: Shape) -> Steel:
        source, F_y = sheet.given(member, "shape"), sheet.optional(member, "Fy")
        return Steel(sheet, shape, method, source, F_y)

    _warn_of_grade(sheet, member)
    if isinstance(member.shape, Shape):
        return check(steel_of(sheet, member.shape))
    limit = sheet.optional(member, "max_depth")
    deepest = limit.value.m_as("inch") + 1e-6 if limit else float("inf")
    shapes = [s for s in member.shape.shapes() if s.numbers["d"] <= deepest and fits(s)]
    if not shapes:
        raise member.refuse("max_depth" if limit else "shape", "leaves no shape to pick; relax it")

    def passes(shape: Shape) -> bool:
        # An incomplete check wants an input, not a heavier shape.
        return not any(each.failed for each in check(steel_of(sheet.scrap(), shape)).checks)

    screen = make_screen(steel_of(sheet.scrap(), shapes[0]))
    lightest = next((shape for shape in shapes if screen(shape) and passes(shape)), None)
    if lightest is None:
        reason = prose(
            "None of the {n} shapes passes, so the heaviest is shown", n=str(len(shapes))
        )
        sheet.verdict("selection", f"{label}: choice of a shape", False, reason, DATABASE)
    earlier = set(sheet.entries) if sheet.inputs.authored else set()
    checked = check(steel_of(sheet, lightest or shapes[-1]))
    _refuse_overrides(sheet, earlier, f"name one in {member.key('shape')}")
    return checked


def _refuse_overrides(sheet: Sheet, earlier: set[str], remedy: str) -> None:
    """One value cannot stand for a result of every shape that was tried."""
    for id, override in sheet.inputs.authored.items():
        if sheet.find(id) and not {id, id.rpartition("[")[0]} & earlier:
            message = f"cannot be overridden while the shape is picked by trial; first {remedy}"
            raise override.refuse(None, message)


def _warn_of_grade(sheet: Sheet, member: SteelMember) -> None:
    usual = strength.STRONGEST_GRADES.get(member.shape.family)
    if usual and member.Fy and member.Fy > 1.01 * usual:
        template = "{key} is over {Fy}, the most of the usual grades for this kind of shape."
        sheet.warn(prose(template, key=member.key("Fy"), Fy=usual))


def weigh(member: SteelMember, steel: Steel, length: Result) -> Result:
    count = steel.sheet.optional(member, "count") or 1
    return steel.sheet.step(
        "weight", spans.member_weight, own_symbols=["L"], n=count, L=length, w_s=steel["weight"]
    )
