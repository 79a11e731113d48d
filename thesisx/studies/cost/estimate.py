"""The cost, the crew time and the embodied carbon of the line items."""

from dataclasses import dataclass

from thesisx.inputs.cost import Cost
from thesisx.inputs.cost.items import BARE_COSTS, Item
from thesisx.mechanics import estimating
from thesisx.mechanics.estimating import in_unit
from thesisx.studies.cost.takeoff import TakeOff
from thesisx.studies.stage import StudySheet
from thesisx.working.results import Result, Series

OTHER = "Other"


@dataclass(frozen=True)
class Line:
    name: str
    group: str | None
    source: str | None
    """What the model's quantity is called in the file."""
    quantity: Result
    bare_costs: dict[str, Result]
    bare: Result | None
    price: Result
    cost: Result
    output: Result | None
    crew_days: Result | None
    carbon_factor: Result | None
    carbon: Result | None


@dataclass(frozen=True)
class Estimate:
    lines: list[Line]
    walls: dict[str, dict[str, Result]]
    groups: dict[str, Result]
    subtotal: Result
    factors: list[Result]
    total: Result
    floor_area: Result
    per_area: Result
    carbon: Result | None

    @property
    def dearest(self) -> Line:
        return max(self.lines, key=lambda line: line.cost.value)


def estimate(sheet: StudySheet, cost: Cost, takeoff: TakeOff) -> Estimate:
    quantities = takeoff.quantities(cost.items)
    lines = [
        _line(sheet.part(f"item[{item.name}]"), cost, item, quantities[item.name])
        for item in cost.items
    ]
    costs = Series.of("costs", {line.name: line.cost for line in lines})
    members: dict[str, list[str]] = {}
    for line in lines if any(line.group for line in lines) else ():
        members.setdefault(line.group or OTHER, []).append(line.name)
    groups = {
        name: sheet.step(f"group[{name}]", estimating.subtotal, about=name, C_j=costs.only(names))
        for name, names in members.items()
    }
    subtotal = sheet.step("subtotal", estimating.subtotal, C_j=costs)
    f_L, f_T = sheet.given(cost, "location_factor"), sheet.given(cost, "time_factor")
    total = sheet.step("total", estimating.adjusted_cost, C_s=subtotal, f_L=f_L, f_T=f_T)
    A_f = takeoff.floor_area
    per_area = sheet.step("per_area", estimating.cost_per_area, C_T=total, A_f=A_f)
    marked_up = [line.name for line in lines if line.price.working]
    if marked_up and not cost.gives("overhead_and_profit"):
        which = ", ".join(marked_up) if len(marked_up) < len(lines) else "any item"
        sheet.note(f"No overhead and profit is added to {which}. The file gives no markup.")
    if not marked_up:
        sheet.unused(cost, "overhead_and_profit", "every item has a unit price that includes it")
    factors = [*([sheet.given(cost, "overhead_and_profit")] if marked_up else []), f_L, f_T]
    carbon = _carbon(sheet, lines)
    return Estimate(lines, takeoff.walls, groups, subtotal, factors, total, A_f, per_area, carbon)


def _line(sheet: StudySheet, cost: Cost, item: Item, Q: Result) -> Line:
    about = item.name
    parts = sheet.those_given(item, BARE_COSTS)
    bare = None
    if parts:
        c_j = Series.of("bare", parts)
        bare = sheet.step(
            "bare", in_unit(estimating.bare_price, c_j.value.units), about=about, c_j=c_j
        )
    if given := sheet.optional(item, "unit_price"):
        price = sheet.adopt("unit_price", given, given.title + f", {about}")
        if bare and price.value < bare.value:
            sheet.warn(f"The unit price of {item.name} is below its bare cost.")
    else:
        assert bare is not None
        step = in_unit(estimating.marked_up_price, bare.value.units)
        markup = sheet.given(cost, "overhead_and_profit")
        price = sheet.step("unit_price", step, about=about, c_b=bare, m_OP=markup)
    C = sheet.step("cost", estimating.cost, about=about, Q=Q, c=price)
    P, e = sheet.optional(item, "daily_output"), sheet.optional(item, "carbon")
    days = sheet.step("crew_days", estimating.crew_days, about=about, Q=Q, P=P) if P else None
    E = sheet.step("carbon", estimating.carbon, about=about, Q=Q, e=e) if e else None
    source = item.quantity if item.from_model else None
    return Line(item.name, item.group, source, Q, parts, bare, price, C, P, days, e, E)


def _carbon(sheet: StudySheet, lines: list[Line]) -> Result | None:
    counted = {line.name: line.carbon for line in lines if line.carbon}
    if not counted:
        return None
    if left_out := [line.name for line in lines if not line.carbon]:
        sheet.not_checked(
            f"The embodied carbon of {', '.join(left_out)}. The file gives no factor, so the "
            "total leaves it out."
        )
    return sheet.step("carbon", estimating.total_carbon, E_j=Series.of("carbon", counted))
