"""The cost chapter's tables."""

from collections.abc import Mapping
from datetime import date

from thesisx.display.blocks import Column, Header, Row, Table, mixed
from thesisx.inputs.cost.items import WALL_AREA, WALL_VOLUME
from thesisx.mechanics.critical_path import Link
from thesisx.studies.cost.estimate import Estimate, Line
from thesisx.studies.cost.schedule import Schedule
from thesisx.studies.cost.scorecard import Score
from thesisx.working.results import Result

_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")


def date_text(day: date, year: bool = True) -> str:
    """The same in every locale."""
    return (
        f"{day.day}\N{NO-BREAK SPACE}{_MONTHS[day.month - 1]}"
        + f"\N{NO-BREAK SPACE}{day.year}" * year
    )


def _share(part: Result, whole: Result) -> Row:
    total = whole.value.magnitude
    return {mixed("Share"): f"{part.value.magnitude / total:.1%}" if total else None}


def bare_costs(costs: Mapping[str, Result]) -> Row:
    titles = {"material": "Material", "labor": "Labour", "equipment": "Equipment"}
    return {mixed(title): costs.get(key) for key, title in titles.items()}


def wall_table(estimate: Estimate) -> Table:
    areas, volumes = estimate.walls[WALL_AREA], estimate.walls[WALL_VOLUME]
    return Table.of_rows(
        "The walls, measured over their whole height with no deduction for openings",
        [
            {"Wall": name, "Face area": areas.get(name), "Volume": volumes.get(name)}
            for name in areas | volumes
        ],
    ).filled()


def quantity_table(estimate: Estimate) -> Table:
    def row(line: Line) -> Row:
        scaled = line.quantity.step and line.quantity.step.arguments
        return {
            "Item": line.name,
            "Taken from": line.source,
            mixed("Measure"): scaled and scaled["Q_0"],
            mixed("Times"): scaled and scaled["m"],
            mixed("Quantity"): line.quantity,
        }

    rows = [row(line) for line in estimate.lines if line.source]
    return Table.of_rows("Quantities taken from the model", rows).filled()


def price_table(estimate: Estimate) -> Table:
    return Table.of_rows(
        "Unit costs, bare and with overhead and profit",
        [
            {
                "Item": line.name,
                **bare_costs(line.bare_costs),
                mixed("Bare"): line.bare,
                mixed("Unit price"): line.price,
            }
            for line in estimate.lines
            if line.bare
        ],
    ).filled()


def cost_table(estimate: Estimate) -> Table:
    rows = [
        *((line.name, line.group, line.quantity, line.price, line.cost) for line in estimate.lines),
        ("Sum", "" if estimate.groups else None, "", "", estimate.subtotal),
    ]
    return Table.of_rows(
        "The cost of each item",
        [
            {
                "Item": name,
                "Group": group,
                mixed("Quantity"): quantity,
                mixed("Unit price"): price,
                mixed("Cost"): cost,
                **_share(cost, estimate.subtotal),
            }
            for name, group, quantity, price, cost in rows
        ],
    ).filled()


def group_table(estimate: Estimate) -> Table:
    return Table.of_rows(
        "The cost of each group of items",
        [
            {"Group": group, mixed("Cost"): cost, **_share(cost, estimate.subtotal)}
            for group, cost in estimate.groups.items()
        ],
    ).filled()


def crew_table(estimate: Estimate) -> Table:
    return Table.of_rows(
        "The time that one crew takes over each item",
        [
            {
                "Item": line.name,
                mixed("Quantity"): line.quantity,
                mixed("Daily output"): line.output,
                Header("Crew time", 3): line.crew_days,
            }
            for line in estimate.lines
            if line.crew_days
        ],
    ).filled()


def carbon_table(estimate: Estimate) -> Table | None:
    if not estimate.carbon:
        return None
    return Table.of_rows(
        "The embodied carbon of each item",
        [
            {
                "Item": line.name,
                mixed("Quantity"): line.quantity,
                mixed("Factor"): line.carbon_factor,
                "Carbon": line.carbon,
                **_share(line.carbon, estimate.carbon),
            }
            for line in estimate.lines
            if line.carbon
        ],
    ).filled()


def _link_text(link: Link) -> str:
    kind = f" {link.kind}" if link.kind != "FS" or link.lag else ""
    return link.before + kind + f" {'+' if link.lag > 0 else '−'} {abs(link.lag)}" * bool(link.lag)


def activity_table(schedule: Schedule) -> Table:
    names, dates = schedule.D.keys, schedule.dates
    return Table(
        "The activities, their links and their earliest dates"
        if dates
        else "The activities and their links",
        [
            Column("Activity", names),
            Column("Duration", schedule.D),
            Column(
                "After",
                ["; ".join(map(_link_text, schedule.network[name])) or None for name in names],
            ),
            *(
                Column(
                    title,
                    [dates and date_text(dates.spans[name][end]) for name in names],
                    mixed=True,
                )
                for end, title in enumerate(("First day", "Last day"))
            ),
        ],
    ).filled()


def time_table(schedule: Schedule) -> Table:
    names = schedule.D.keys
    times = {"ES": schedule.ES, "EF": schedule.EF, "LS": schedule.LS, "LF": schedule.LF}
    times |= {"Total float": schedule.TF, "Free float": schedule.FF}
    return Table(
        "Early and late times and float, in working days",
        [
            Column("Activity", names),
            *(Column(header, series.value.magnitude) for header, series in times.items()),
            Column("Critical", [name in schedule.critical for name in names]),
        ],
    )


def credit_table(score: Score) -> Table:
    return Table(
        "The credits of the scorecard",
        [
            Column("Credit", score.earned.keys),
            Column("Category", [credit.category for credit in score.credits]),
            Column("Points", score.earned),
            Column("Possible", [credit.possible for credit in score.credits]),
        ],
    ).filled()


def rating_table(score: Score) -> Table:
    least = score.thresholds
    return Table(
        f"The points that each rating needs ({score.system})",
        [
            Column("Rating", least.keys),
            Column("Least points", least),
            Column("Reached", [bool(score.points.value >= each) for each in least.value]),
        ],
    )
