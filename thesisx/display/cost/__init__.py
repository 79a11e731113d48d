"""The cost chapter's tables, figures and summary."""

from datetime import date

from thesisx.display.blocks import Table
from thesisx.display.cost.figures import cost_chart, gantt_chart
from thesisx.display.cost.tables import (
    activity_table,
    carbon_table,
    cost_table,
    credit_table,
    crew_table,
    date_text,
    group_table,
    price_table,
    quantity_table,
    rating_table,
    time_table,
    wall_table,
)
from thesisx.display.tables import values_table
from thesisx.display.wording import counted, sentences
from thesisx.studies.cost import CostStudy
from thesisx.studies.cost.estimate import Estimate
from thesisx.studies.cost.schedule import Schedule
from thesisx.studies.cost.scorecard import NO_RATING, Score
from thesisx.working.text import Text, joined, prose

__all__ = [
    "activity_table",
    "carbon_table",
    "conclusion",
    "cost_chart",
    "cost_table",
    "credit_table",
    "crew_table",
    "criteria",
    "gantt_chart",
    "group_table",
    "price_table",
    "quantity_table",
    "rating_table",
    "summary",
    "time_table",
    "wall_table",
]

_MOST_NAMED = 8


def _cost(estimate: Estimate) -> Text:
    text = prose(
        "The work estimated costs {C}, or {c} of floor.", C=estimate.total, c=estimate.per_area
    )
    if len(estimate.lines) > 1 and estimate.subtotal.value:
        share = float(estimate.dearest.cost.value / estimate.subtotal.value)
        text += f" Its largest item is {estimate.dearest.name}, at {share:.0%}."
    if estimate.carbon:
        text += prose(" Its embodied carbon is {E}", E=estimate.carbon)
        whole = all(line.carbon for line in estimate.lines)
        text += "." if whole else ", counting only the items that have a factor."
    return text


def _time(schedule: Schedule) -> Text:
    days = float(schedule.duration.value.magnitude)
    text = Text() + f"The schedule takes {counted(days, 'working day')}"
    if dates := schedule.dates:
        first, last = dates.calendar.span(0, days)[0], date.fromisoformat(dates.finish.value)
        text += f", from {date_text(first)} to {date_text(last)}"
        text += " (the author's date)" if dates.finish.ours else ""
    return text + "."


def critical_path(schedule: Schedule) -> Text:
    count = len(schedule.critical)
    if count > _MOST_NAMED:
        return Text() + f"{count} of the {len(schedule.D)} activities are critical."
    names = joined(list(schedule.critical), "; ")
    return prose("The critical activities, in the order that they start: {names}.", names=names)


def rating(score: Score) -> Text:
    text = prose("The scorecard earns {N} points", N=score.points)
    if score.possible:
        text += prose(" of a possible {N}", N=score.possible)
    if score.rating.value == NO_RATING:
        text += ", which reaches no rating"
    else:
        text += prose(", which reaches the rating {name}", name=score.rating)
    if score.next_rating:
        more = score.thresholds.at(score.next_rating) - score.points.value
        text += prose("; {name} needs {more} more", name=score.next_rating, more=more)
    return text + "."


def summary(cost: CostStudy) -> Text:
    return sentences(
        _cost(cost.estimate) if cost.estimate else None,
        _time(cost.schedule) if cost.schedule else None,
        rating(cost.score) if cost.score else None,
    )


conclusion = summary


def criteria(cost: CostStudy) -> list[Table]:
    rows = [
        *(cost.estimate.factors if cost.estimate else []),
        *(cost.schedule.dates.inputs if cost.schedule and cost.schedule.dates else []),
    ]
    return [values_table("Basis of the estimate and the schedule", rows)]
