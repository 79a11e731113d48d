"""Durations, the critical path and the calendar."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from typing import Any

import numpy as np

from thesisx.inputs.cost import Cost
from thesisx.inputs.cost.schedule import LONGEST_SCHEDULE, Activity, read_date
from thesisx.mechanics import critical_path, estimating
from thesisx.mechanics.critical_path import CRITICAL_PATH, Link, Network
from thesisx.mechanics.working_calendar import Calendar
from thesisx.studies.stage import StudySheet
from thesisx.units import quantity, workday
from thesisx.working.provision import Provision
from thesisx.working.results import Result, Series

CALENDAR = "Working calendar"


@dataclass(frozen=True)
class Passes:
    """One activity's early start and late finish, each worked from the link that sets it."""

    activity: str
    forward: Result | None
    """None if the start of the work sets it, and no link."""
    backward: Result | None


@dataclass(frozen=True)
class Dates:
    inputs: list[Result]
    calendar: Calendar
    spans: dict[str, tuple[date, date]]
    """The first and the last day of each activity, at its earliest."""
    finish: Result
    elapsed: Result


@dataclass(frozen=True)
class Schedule:
    network: Network
    D: Series
    ES: Series
    EF: Series
    LS: Series
    LF: Series
    TF: Series
    FF: Series
    critical: list[str]
    duration: Result
    dates: Dates | None
    passes: Passes


def schedule(sheet: StudySheet, cost: Cost, crew_days: dict[str, Result]) -> Schedule | None:
    """`crew_days` is by item, for those that have a daily output."""
    if cost.activities:
        network: Network = cost.network
        days = {each.name: _duration(sheet, cost, each, crew_days) for each in cost.activities}
        links = [sheet.given(each, "after") for each in cost.activities if each.after]
        _check_coverage(sheet, cost, crew_days)
        if cost.counts_weeks:
            links.append(sheet.given(cost, "days_per_week"))
            sheet.note(
                f"In the schedule, a week is {cost.days_per_week} working days and a month is "
                "52/12 weeks. Each duration and lag is rounded up to whole working days."
            )
    elif crew_days:
        sheet.note(
            "The file lists no activities, so the items that have a daily output are built one "
            "after another, each by one crew."
        )
        names, links = list(crew_days), []
        network = {name: [Link(names[n - 1])] if n else [] for n, name in enumerate(names)}
        days = {
            name: sheet.step(
                f"activity[{name}].duration", estimating.whole_days, about=name, D_c=D_c
            )
            for name, D_c in crew_days.items()
        }
    else:
        sheet.not_checked("The schedule. The file gives no activities and no daily outputs.")
        return None
    return _critical_path(sheet, cost, network, Series.of("durations", days), links)


def _duration(
    sheet: StudySheet, cost: Cost, activity: Activity, crew_days: dict[str, Result]
) -> Result:
    id = f"activity[{activity.name}].duration"
    if given := sheet.optional(activity, "duration"):
        if given.value.units == workday:
            return sheet.adopt(id, given, f"Duration, {activity.name}")
        n_d = int(cost.days_per_week)
        step = estimating.TO_WORKING_DAYS[given.value.units]
        return sheet.step(id, step, about=activity.name, T=given, n_d=n_d)
    D_j = Series.of("crew_days", {name: crew_days[name] for name in activity.builds})
    n = sheet.optional(activity, "crews") or 1
    return sheet.step(id, estimating.duration, about=activity.name, D_j=D_j, n=n)


def _check_coverage(sheet: StudySheet, cost: Cost, crew_days: dict[str, Result]) -> None:
    built = [name for activity in cost.activities for name in activity.builds]
    if twice := [name for name in crew_days if built.count(name) > 1]:
        sheet.warn(f"More than one activity builds the whole of {', '.join(twice)}.")
    if unused := [name for name in crew_days if name not in built]:
        sheet.note(f"No activity takes its duration from the daily output of {', '.join(unused)}.")


def _critical_path(
    sheet: StudySheet, cost: Cost, network: Network, D: Series, links: list[Result]
) -> Schedule:
    names = D.keys
    times = critical_path.solve(
        network,
        dict(zip(names, D.value.m_as(workday).tolist(), strict=True)),
        lambda name, time: sheet.in_force(name, quantity(time, "workday")).magnitude,
    )
    if times.finish > LONGEST_SCHEDULE:
        message = f"take over {LONGEST_SCHEDULE:,} working days; check the durations and outputs"
        raise cost.refuse("activities" if cost.activities else "items", message)

    def record(name: str, days: Mapping[str, float], title: str, symbol: str) -> Series:
        values = quantity(np.array([days[key] for key in names], float), "workday")
        return sheet.values(name, names, values, title, symbol, CRITICAL_PATH, [D, *links], "")

    ES = record("early_start", times.early_start, "Early start", "ES")
    EF = sheet.steps("early_finish", critical_path.early_finish, names, row="", ES=ES, D=D)
    last = EF.at(EF.key_of_largest())
    duration = sheet.value(
        "duration", last, "Duration of the work, the last early finish", "D_T", CRITICAL_PATH, [EF]
    )
    LF = record("late_finish", times.late_finish, "Late finish", "LF")
    LS = sheet.steps("late_start", critical_path.late_start, names, row="", LF=LF, D=D)
    TF = sheet.steps("total_float", critical_path.total_float, names, row="", LS=LS, ES=ES)
    FF = record("free_float", times.free_float, "Free float", "FF")
    # An author's duration or time can leave every activity some float, or some less than none.
    least = max(0, TF.value.magnitude.min())
    critical = [name for name in names if TF.at(name).magnitude <= least]
    critical.sort(key=lambda name: (ES.at(name).magnitude, EF.at(name).magnitude))
    sheet.value("critical", ", ".join(critical), "Critical activities", "", CRITICAL_PATH, [TF])
    dates = _dates(sheet, cost, ES, EF, duration) if cost.start else None
    passes = work_passes(sheet, network, D, {"ES": ES, "EF": EF, "LS": LS, "LF": LF}, links)
    return Schedule(network, D, ES, EF, LS, LF, TF, FF, critical, duration, dates, passes)


def _dates(sheet: StudySheet, cost: Cost, ES: Series, EF: Series, duration: Result) -> Dates:
    start, week = sheet.given(cost, "start"), sheet.given(cost, "days_per_week")
    inputs = [start, week, *([sheet.given(cost, "holidays")] if cost.holidays else [])]
    calendar = Calendar(start.value, int(week.value), cost.holidays)
    names = ES.keys
    spans = {name: calendar.span(ES.at(name).magnitude, EF.at(name).magnitude) for name in names}
    for end, (name, times) in enumerate((("start", ES), ("finish", EF))):
        days = np.array([spans[key][end].isoformat() for key in names])
        title = f"Date of the early {name}"
        sheet.values(f"early_{name}_date", names, days, title, "", CALENDAR, [times, *inputs], "")
    first, last = calendar.span(0, duration.value.magnitude)

    def read_finish(typed: str) -> str:
        if (day := read_date(typed)) < first:
            raise ValueError(f"is before the first day of the work; write {first} or later")
        return day.isoformat()

    title, sources = "Last day of the work", [duration, *inputs]
    finish = sheet.value("finish", last.isoformat(), title, "", CALENDAR, sources, read=read_finish)
    elapsed = float((date.fromisoformat(finish.value) - first).days + 1)
    title = "Calendar days from the first day to the last"
    return Dates(
        inputs,
        calendar,
        spans,
        finish,
        sheet.value("calendar_days", elapsed, title, "", CALENDAR, [finish, start]),
    )


@dataclass(frozen=True)
class _Hold:
    """A link that sets one of an activity's times."""

    other: str
    link: Link
    step: Provision[...]
    time: Series


def work_passes(
    sheet: StudySheet, network: Network, D: Series, times: dict[str, Series], links: list[Result]
) -> Passes:
    """`times` holds ES, EF, LS and LF."""
    forward: dict[str, _Hold] = {}
    backward: dict[str, _Hold] = {}
    step: Provision[...]
    days = {key: dict(zip(D.keys, T.value.magnitude, strict=True)) for key, T in times.items()}
    for name, waits in network.items():
        for link in waits:
            before, leaves, meets = link.before, link.kind[0], link.kind[1]
            if days["E" + leaves][before] + link.lag == days["E" + meets][name]:
                step = (
                    critical_path.start_by_finish if meets == "F" else critical_path.start_by_start
                )
                forward[name] = _Hold(before, link, step, times["E" + leaves])
            if days["L" + leaves][before] + link.lag == days["L" + meets][name]:
                step = (
                    critical_path.finish_by_finish
                    if leaves == "F"
                    else critical_path.finish_by_start
                )
                backward[before] = _Hold(name, link, step, times["L" + meets])
    activity = max(
        D.keys, key=lambda n: ((n in forward) + (n in backward), days["LS"][n] - days["ES"][n])
    )

    def work(id: str, hold: _Hold | None, side: str, words: str) -> Result | None:
        if not hold:
            return None
        lag = sheet.value(
            f"{id}_lag", float(hold.link.lag) * workday, "Lag", "lag", CRITICAL_PATH, links
        )
        time = hold.time[hold.other]
        arguments: dict[str, Any] = {f"T_{side}": time, "lag": lag}
        if "D" in hold.step.parameters:
            arguments["D"] = D[activity]
        about = f"{activity}, by its {hold.link.kind} link {words} {hold.other}"
        symbols = {f"T_{side}": f"{time.symbol}_{side}"}
        return sheet.step(id, hold.step, about=about, symbols=symbols, **arguments)

    return Passes(
        activity,
        work("forward_pass", forward.get(activity), "p", "from"),
        work("backward_pass", backward.get(activity), "s", "to"),
    )
