"""The sections of the chapter on cost and schedule."""

from collections.abc import Iterator

from thesisx.display import cost as view
from thesisx.display.blocks import Bullets
from thesisx.display.tables import checks_table, values_table
from thesisx.studies.cost import CostStudy


def quantities(cost: CostStudy) -> Iterator[object]:
    if priced := cost.estimate:
        for walls in priced.walls.values():
            yield max(walls.values(), key=lambda measure: measure.value, default=None)
        yield view.wall_table(priced), view.quantity_table(priced)


def estimate(cost: CostStudy) -> Iterator[object]:
    if priced := cost.estimate:
        dearest = priced.dearest
        yield view.price_table(priced)
        marked_up = [line for line in priced.lines if line.price.working]
        example = max(marked_up, key=lambda line: line.cost.value, default=dearest)
        if example is not dearest:
            yield example.bare, example.price
        yield dearest.quantity.working and dearest.quantity, dearest.bare, dearest.price
        yield dearest.cost, view.cost_table(priced)
        yield view.group_table(priced), view.cost_chart(priced)


def total(cost: CostStudy) -> Iterator[object]:
    if priced := cost.estimate:
        yield priced.subtotal, priced.total
        yield priced.per_area


def durations(cost: CostStudy) -> Iterator[object]:
    priced = cost.estimate
    if priced and (timed := [line.crew_days for line in priced.lines if line.crew_days]):
        yield max(timed, key=lambda days: days.value), view.crew_table(priced)
        calculated = [days for days in cost.schedule.D if days.working] if cost.schedule else []
        yield max(calculated, key=lambda days: days.value, default=None)


def activities(cost: CostStudy) -> Iterator[object]:
    if cost.schedule:
        yield view.activity_table(cost.schedule)


def critical_path(cost: CostStudy) -> Iterator[object]:
    if schedule := cost.schedule:
        passes, name = schedule.passes, schedule.passes.activity
        yield (
            passes.forward,
            schedule.EF[name],
            passes.backward,
            schedule.LS[name],
            schedule.TF[name],
        )
        yield view.time_table(schedule), schedule.duration, view.critical_path(schedule)
        if dates := schedule.dates:
            yield values_table("The working calendar", [*dates.inputs, dates.finish, dates.elapsed])
        yield view.gantt_chart(schedule)


def carbon(cost: CostStudy) -> Iterator[object]:
    if (priced := cost.estimate) and priced.carbon:
        released = [line.carbon for line in priced.lines if line.carbon]
        yield max(released, key=lambda each: each.value), view.carbon_table(priced), priced.carbon


def scorecard(cost: CostStudy) -> Iterator[object]:
    if score := cost.score:
        yield view.credit_table(score), score.points
        yield (
            values_table("Points by category", score.categories.values()),
            view.rating_table(score),
        )
        yield view.rating(score), checks_table("The rating sought", filter(None, [score.check]))


def result(cost: CostStudy, limits: Bullets) -> Iterator[object]:
    yield view.conclusion(cost), limits
