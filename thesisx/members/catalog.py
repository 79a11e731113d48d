"""Deck, joists and bearing studs, against the capacity in their maker's table."""

from dataclasses import dataclass

from thesisx.inputs.gravity.proprietary import Deck, Joist, Studs
from thesisx.inputs.gravity.steel_fields import CANTILEVER
from thesisx.mechanics import tributary
from thesisx.members.kind import Kind
from thesisx.members.loads import Loading, Loads
from thesisx.members.steel.bounds import check_bound
from thesisx.members.steel.service import transient_load
from thesisx.recording.sheet import Sheet
from thesisx.working.results import Result
from thesisx.working.text import prose

_BASIS = "Maker's table"
_ROUNDING = 1.02


@dataclass(frozen=True)
class Rated:
    label: str
    steps: list[Result]


def check_deck(sheet: Sheet, deck: Deck, loads: Loads) -> Rated:
    span = sheet.given(deck, "span")
    loading = loads.on_area(sheet, deck, loads.method(sheet, deck), area=None)
    label = _label("Deck", deck)
    capacity = sheet.given(deck, "capacity")
    sheet.check("load", f"{label}: uniform load", loading.combined, capacity, _BASIS)
    _leave_cantilever_incomplete(sheet, deck, label)
    _warn_of_wider_joists(sheet, deck)
    sheet.not_checked("Deck: wind uplift, diaphragm shear, concentrated and construction loads.")
    return Rated(label, [span, *loading.steps, capacity])


def _warn_of_wider_joists(sheet: Sheet, deck: Deck) -> None:
    """The maker's capacity holds at `span`, which the joists under the same floor also show."""
    given = sheet.building.gravity
    assert given
    if deck is not max((d for d in given.decks if d.floor == deck.floor), key=lambda d: d.span):
        return
    for joist in (each for each in given.joists if deck.floor and each.floor == deck.floor):
        if joist.tributary_width > _ROUNDING * deck.span:
            words = (
                "{key} is {span}, but joist {name} carries {width} of that floor. Unless it is a "
                "girder, the deck spans farther than its capacity allows for."
            )
            sizes = {"span": deck.span, "width": joist.tributary_width}
            sheet.warn(prose(words, key=deck.key("span"), name=joist.name, **sizes))


def check_joist(sheet: Sheet, joist: Joist, loads: Loads) -> Rated:
    span, own = sheet.given(joist, "span"), sheet.optional(joist, "self_weight")
    loading = loads.on_line(sheet, joist, loads.method(sheet, joist), span, self_weight=own)
    label, capacity = _label("Joist", joist), sheet.given(joist, "capacity")
    sheet.check("load", f"{label}: uniform load", loading.combined, capacity, _BASIS)
    _leave_cantilever_incomplete(sheet, joist, label)
    deflection = _check_joist_deflection(sheet, joist, loading, label)
    sheet.not_checked("Joists: wind uplift, bridging, vibration, and loads that are not uniform.")
    return Rated(label, [span, *loading.steps, capacity, *deflection])


def _check_joist_deflection(
    sheet: Sheet, joist: Joist, loading: Loading, label: str
) -> list[Result]:
    title, limit = f"{label}: load for deflection", sheet.optional(joist, "live_capacity")
    steps = transient_load(sheet, loading.service) if loading.service else [loading.combined]
    if not steps:
        sheet.unused(joist, "live_capacity", "all its load is dead load")
        return []
    if limit is None:
        reason = "Give live_capacity, the maker's load at the deflection limit."
        sheet.incomplete("deflection", title, reason, _BASIS)
        return []
    if limit.value > joist.capacity:
        sheet.warn(f"{joist.key('live_capacity')} is over the joist's whole capacity.")
    if loading.service:
        sheet.check("deflection", title, steps[-1], limit, _BASIS)
    else:
        assumed, remedy = "If all of it is live", "Give dead and live in place of factored."
        check_bound(sheet, "deflection", title, steps[-1], limit, _BASIS, assumed, remedy)
    return [*(step for step in steps if step not in loading.steps), limit]


def _leave_cantilever_incomplete(sheet: Sheet, member: Deck | Joist, label: str) -> None:
    if member.element == CANTILEVER:
        reason = (
            "A maker's table is for a span between supports, with a quarter of a cantilever's "
            "moment. If capacity is the maker's for this cantilever, write element: other."
        )
        sheet.incomplete("cantilever", f"{label}: cantilever", reason, _BASIS)


def check_studs(sheet: Sheet, studs: Studs, loads: Loads) -> Rated:
    loading = loads.on_point(sheet, studs, loads.method(sheet, studs), element="other")
    label, capacity = _label("Studs", studs), sheet.given(studs, "capacity")
    each = sheet.step(
        "P",
        tributary.equal_share,
        title="Load on one stud",
        symbols={"P": loading.combined.symbol},
        P=loading.combined,
        n=sheet.given(studs, "count"),
    )
    sheet.check("axial", f"{label}: axial load", each, capacity, _BASIS)
    sheet.not_checked(
        "Studs: bending, bracing and bearing on the track, beyond what the maker's capacity covers."
    )
    return Rated(label, [*loading.steps, each, capacity])


def _label(noun: str, member: Deck | Joist | Studs) -> str:
    return f"{noun} {member.name}" + (f" ({member.product})" if member.product else "")


DECK = Kind("decks", "Deck", check_deck)
JOIST = Kind("joists", "Joists", check_joist)
STUDS = Kind("studs", "Bearing studs", check_studs)
