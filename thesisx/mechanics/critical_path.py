"""The critical path method, on a network with the four kinds of link and their lags.

Times are working days from the start of the first day, so an activity of 5 days that starts at 0
finishes at 5.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter

from thesisx.units import Quantity
from thesisx.working.provision import provision

CRITICAL_PATH = "Critical path method"


@dataclass(frozen=True)
class Link:
    before: str
    kind: str = "FS"
    """The end of `before`, then the end of the activity that waits: S for start, F for finish."""
    lag: int = 0


Network = Mapping[str, Sequence[Link]]


@dataclass(frozen=True)
class Times:
    early_start: dict[str, float]
    late_finish: dict[str, float]
    free_float: dict[str, float]
    finish: float


def _sorter(network: Network) -> TopologicalSorter[str]:
    return TopologicalSorter({name: [n.before for n in links] for name, links in network.items()})


def find_cycle(network: Network) -> list[str] | None:
    """Activities of which each comes before the next, the first and the last being the same."""
    try:
        _sorter(network).prepare()
    except CycleError as error:
        return list(error.args[1])
    return None


def solve(
    network: Network,
    days: Mapping[str, float],
    settle: Callable[[str, float], float] = lambda name, time: time,
) -> Times:
    """`settle` is given each time as it is found, such as `early_start[Walls]` or `duration`, and
    gives the one to go on from."""
    order = list(_sorter(network).static_order())
    early_start: dict[str, float] = {}
    early: dict[tuple[str, str], float] = {}
    for name in order:
        starts = (
            early[link.before, link.kind[0]] + link.lag - days[name] * (link.kind[1] == "F")
            for link in network[name]
        )
        early_start[name] = max([0, *starts])
        early[name, "S"] = settle(f"early_start[{name}]", early_start[name])
        early[name, "F"] = settle(f"early_finish[{name}]", early[name, "S"] + days[name])
    finish = settle("duration", max(early[name, "F"] for name in order))
    late_finish = dict.fromkeys(order, finish)
    free = {name: finish - early[name, "F"] for name in order}
    for name in reversed(order):
        late = {"F": settle(f"late_finish[{name}]", late_finish[name])}
        late["S"] = settle(f"late_start[{name}]", late["F"] - days[name])
        for link in network[name]:
            before, leaves, meets = link.before, link.kind[0], link.kind[1]
            latest = late[meets] - link.lag + days[before] * (leaves == "S")
            late_finish[before] = min(late_finish[before], latest)
            free[before] = min(free[before], early[name, meets] - link.lag - early[before, leaves])
    return Times(early_start, late_finish, free, finish)


@provision("Early start", CRITICAL_PATH, "workday")
def start_by_start(T_p: Quantity, lag: Quantity) -> Quantity:
    ES = T_p + lag
    return ES


@provision("Early start", CRITICAL_PATH, "workday")
def start_by_finish(T_p: Quantity, lag: Quantity, D: Quantity) -> Quantity:
    ES = T_p + lag - D
    return ES


@provision("Late finish", CRITICAL_PATH, "workday")
def finish_by_finish(T_s: Quantity, lag: Quantity) -> Quantity:
    LF = T_s - lag
    return LF


@provision("Late finish", CRITICAL_PATH, "workday")
def finish_by_start(T_s: Quantity, lag: Quantity, D: Quantity) -> Quantity:
    LF = T_s - lag + D
    return LF


@provision("Early finish", CRITICAL_PATH, "workday")
def early_finish(ES: Quantity, D: Quantity) -> Quantity:
    EF = ES + D
    return EF


@provision("Late start", CRITICAL_PATH, "workday")
def late_start(LF: Quantity, D: Quantity) -> Quantity:
    LS = LF - D
    return LS


@provision("Total float", CRITICAL_PATH, "workday")
def total_float(LS: Quantity, ES: Quantity) -> Quantity:
    TF = LS - ES
    return TF
