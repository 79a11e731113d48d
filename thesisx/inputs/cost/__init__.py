"""The `cost` section."""

from functools import cached_property
from typing import TYPE_CHECKING, Annotated

from thesisx.inputs.cost.items import Item
from thesisx.inputs.cost.schedule import Activity, Date, read_link
from thesisx.inputs.cost.scorecard import Scorecard
from thesisx.inputs.fields import (
    Area,
    Problems,
    Section,
    entry,
    one_of,
    optional,
    proportion,
    repeated,
    suggest,
)
from thesisx.mechanics.critical_path import Link, find_cycle

if TYPE_CHECKING:
    from thesisx.inputs.building import Building

_MOST_ENTRIES = 500
_LINK_FORM = "check its name, and write links as in [Piles, Frame SS + 5 days]"
Factor = Annotated[float, proportion(0.1, 10)]


class Cost(Section):
    items: tuple[Item, ...] = entry("Line items", default=())
    floor_area: Area | None = optional(
        "Gross floor area", "A_f", note="Without it, that of the take-off or of the plans."
    )
    overhead_and_profit: Annotated[float, proportion(0, 0.99)] = entry(
        "Overhead and profit", "m_OP", "0%", note="On the bare cost of items with no `unit_price`."
    )
    location_factor: Factor = entry(
        "Location factor", "f_L", "1", note="The city's cost index over that of the prices."
    )
    time_factor: Factor = entry(
        "Time factor", "f_T", "1", note="The cost index at construction over that of the prices."
    )
    activities: tuple[Activity, ...] = entry("Activities of the schedule", default=())
    start: Date | None = optional(
        "Start of the work", note="Without it, the schedule has no dates."
    )
    days_per_week: Annotated[str, one_of("4", "5", "6", "7")] = entry(
        "Working days in a week",
        default="5",
        note="From Monday. It also converts weeks and months.",
    )
    holidays: tuple[Date, ...] = entry("Holidays", default=())
    scorecard: Scorecard | None = optional("Sustainability scorecard")

    @cached_property
    def items_by_name(self) -> dict[str, Item]:
        return {item.name: item for item in self.items}

    @cached_property
    def network(self) -> dict[str, list[Link]]:
        names = {activity.name for activity in self.activities}
        days = int(self.days_per_week)
        return {
            each.name: [read_link(text, names, days) for text in each.after]
            for each in self.activities
        }

    @property
    def counts_weeks(self) -> bool:
        return any(activity.uses_calendar(self.network) for activity in self.activities)

    def problems(self, building: "Building") -> Problems:
        if not (self.items or self.activities or self.scorecard):
            yield self.problem(None, "is empty; give items, activities or a scorecard")
        for key in ("items", "activities"):
            if len(getattr(self, key)) > _MOST_ENTRIES:
                yield self.problem(key, f"has too many entries; list {_MOST_ENTRIES} at most")
                return
            yield from repeated(getattr(self, key), "name")
        for key in ("holidays", "days_per_week"):
            if self.gives(key) and not (self.start or (key != "holidays" and self.counts_weeks)):
                yield self.problem(key, "needs dates; give the start, as in 2009-02-26")
        yield from self._broken_links()

    def _broken_links(self) -> Problems:
        activities = {activity.name: activity for activity in self.activities}
        for name, links in self.network.items():
            if stray := next((link for link in links if link.before not in activities), None):
                remedy = suggest(stray.before, activities, _LINK_FORM)
                message = f"'{stray.before}' is not an activity; {remedy}"
                yield activities[name].problem("after", message)
        if cycle := find_cycle(self.network):
            chain = ", which comes before ".join(cycle[1:])
            message = f"makes a cycle: {cycle[0]} comes before {chain}; remove one of these links"
            yield activities[cycle[0]].problem("after", message)
