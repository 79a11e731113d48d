"""One activity's early start and late finish, each worked from the link that sets it."""

from dataclasses import dataclass
from typing import Any

from thesisx.mechanics import critical_path
from thesisx.mechanics.critical_path import CRITICAL_PATH, Link, Network
from thesisx.studies.stage import StudySheet
from thesisx.units import workday
from thesisx.working.provision import Provision
from thesisx.working.results import Result, Series


@dataclass(frozen=True)
class Passes:
    activity: str
    forward: Result | None
    """None if the start of the work sets it, and no link."""
    backward: Result | None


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
