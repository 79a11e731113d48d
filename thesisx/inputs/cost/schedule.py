"""The activities of the schedule, and the links between them."""

import re
from collections.abc import Collection
from contextlib import suppress
from datetime import date
from typing import TYPE_CHECKING, Annotated, Any

from pydantic import BeforeValidator

from thesisx.inputs.fields import (
    Count,
    Name,
    Problems,
    Reads,
    Section,
    Words,
    entry,
    optional,
    suggest,
)
from thesisx.inputs.quantities import DURATION, read_amount, read_quantity
from thesisx.mechanics.critical_path import Link
from thesisx.mechanics.estimating import TO_WORKING_DAYS
from thesisx.units import Quantity

if TYPE_CHECKING:
    from thesisx.inputs.building import Building

LONGEST_SCHEDULE = 20_000
"""In working days."""

_DATE = re.compile(r"((?:19|20|21)\d\d-\d\d-\d\d)(?:[ T]00:00:00)?")
# The sign stands apart from the name, so that a missing `Pour-2` is not taken for `Pour` less 2.
_LINK = re.compile(
    r"(.+?)(?: (FS|SS|FF|SF))?"
    r"(?:(?(2) ?| )([-+−]) ?(\d{1,5}) ?(?:d|days?|(wks?|weeks?|mos?|months?))?)?",
    re.IGNORECASE,
)


def read_date(text: str) -> date:
    try:
        return date.fromisoformat(match[1] if (match := _DATE.fullmatch(text)) else "")
    except ValueError:
        raise ValueError(
            f"'{text}' is not a date; write the year first, as in 2009-02-26"
        ) from None


def _read_duration(text: str) -> Quantity:
    """In working days, or in the weeks or months that the schedule converts."""
    with suppress(ValueError):
        if (time := read_amount(text, "")).units in TO_WORKING_DAYS and time.magnitude >= 0:
            return time
    days = read_quantity(text, DURATION)
    if days.magnitude % 1 or not 0 <= days.magnitude <= LONGEST_SCHEDULE:
        raise ValueError(f"is {text}; write whole working days, from 0 to {LONGEST_SCHEDULE:,}")
    return days


def _as_list(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


Date = Annotated[date, Reads(read_date, "a date, as in 2009-02-26", is_text=True)]
Duration = Annotated[
    Quantity,
    Reads(_read_duration, "working days, weeks or months, as in 12 days or 2 weeks", DURATION),
]


def read_link(text: str, names: Collection[str], days_per_week: int = 5) -> Link:
    """`Frame`, `Frame + 3 days` or `Frame SS + 5`. The name may be none of `names`."""
    match = _LINK.fullmatch(text)
    if text in names or not match:
        return Link(text)
    lag = int(match[4] or 0)
    if match[5]:
        time = read_amount(f"{lag} {match[5]}", "")
        lag = int(TO_WORKING_DAYS[time.units](time, days_per_week).magnitude)
    return Link(match[1], (match[2] or "FS").upper(), lag if match[3] == "+" else -lag)


class Activity(Section):
    name: Name = entry("Activity")
    duration: Duration | None = optional(
        "Duration", "D", note="Without it, from the crew output of its `items`."
    )
    items: Annotated[tuple[Name, ...], BeforeValidator(_as_list)] = entry(
        "Items that it builds", default=(), note="Without it, the item of the same name."
    )
    crews: Count = entry("Number of crews", "n", "1")
    after: Annotated[tuple[Words, ...], BeforeValidator(_as_list)] = entry(
        "Predecessors",
        default=(),
        note="Each a name, with any link (FS, SS, FF, SF) and lag: `Frame SS + 5 days`.",
    )

    @property
    def builds(self) -> tuple[str, ...]:
        """The items whose crew-days give its duration."""
        return () if self.gives("duration") else tuple(dict.fromkeys(self.items)) or (self.name,)

    def uses_calendar(self, names: Collection[str]) -> bool:
        """Whether its duration or a lag is in weeks or months."""
        links = (_LINK.fullmatch(text) for text in self.after if text not in names)
        is_long = self.duration is not None and self.duration.units in TO_WORKING_DAYS
        return is_long or any(link and link[5] for link in links)

    def problems(self, building: "Building") -> Problems:
        assert building.cost is not None
        if self.gives("duration"):
            message = "is not used when the duration is given; keep one of them"
            yield from self.if_given(message, "items", "crews")
        items = building.cost.items_by_name
        for name in self.builds:
            if name not in items and not self.items:
                message = "is missing; give it, as in 12 days, or list the items that it builds"
                yield self.problem("duration", message)
            elif name not in items:
                remedy = suggest(name, items, "check its name")
                yield self.problem("items", f"'{name}' is not an item; {remedy}")
            elif not items[name].gives("daily_output"):
                message = f"the item {name} has no daily_output; give it one, or give a duration"
                yield self.problem("items", message)
