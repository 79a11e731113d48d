"""Deck, joists and bearing studs, against the capacity in their maker's table."""

from collections.abc import Iterable
from dataclasses import dataclass

from thesisx.inputs.gravity.proprietary import Deck, Joist, Studs
from thesisx.inputs.gravity.steel_fields import CANTILEVER
from thesisx.mechanics import tributary
from thesisx.members.kind import Kind
from thesisx.members.loads import Loading, Loads
from thesisx.members.steel.bounds import check_bound
from thesisx.members.steel.service import transient_load
from thesisx.recording.sheet import Sheet
from thesisx.recording.work import Work
from thesisx.working.results import Result
from thesisx.working.text import prose

_BASIS = "Maker's table"
_ROUNDING = 1.02


@dataclass(frozen=True)
class CatalogMember:
    label: str
    steps: list[Result]


def check_deck(
    sheet: Sheet, deck: Deck, loads: Loads, joists: Iterable[Joist] = ()
) -> CatalogMember:
    """`joists` are those that it spans between."""
    span = sheet.given(deck, "span")
    loading = loads.on_area(sheet, deck, loads.method(sheet, deck), area=None)
    work = _work(sheet, "Deck", deck)
    capacity = _check_uniform_load(work, deck, loading)
    _warn_of_wider_joists(sheet, deck, joists)
    sheet.not_checked("Deck: wind uplift, diaphragm shear, concentrated and construction loads.")
    return CatalogMember(work.label, [span, *loading.steps, capacity])


def _warn_of_wider_joists(sheet: Sheet, deck: Deck, joists: Iterable[Joist]) -> None:
    """The maker's capacity holds at `span`, which the joists under the same floor also show."""
    for joist in joists:
        if joist.tributary_width > _ROUNDING * deck.span:
            words = (
                "{key} is {span}, but joist {name} carries {width} of that floor. Unless it is a "
                "girder, the deck spans farther than its capacity allows for."
            )
            sizes = {"span": deck.span, "width": joist.tributary_width}
            sheet.warn(prose(words, key=deck.key("span"), name=joist.name, **sizes))


def check_joist(sheet: Sheet, joist: Joist, loads: Loads) -> CatalogMember:
    span, own = sheet.given(joist, "span"), sheet.optional(joist, "self_weight")
    loading = loads.on_line(sheet, joist, loads.method(sheet, joist), span, self_weight=own)
    work = _work(sheet, "Joist", joist)
    capacity = _check_uniform_load(work, joist, loading)
    deflection = _check_joist_deflection(work, joist, loading)
    sheet.not_checked("Joists: wind uplift, bridging, vibration, and loads that are not uniform.")
    return CatalogMember(work.label, [span, *loading.steps, capacity, *deflection])


def _check_joist_deflection(work: Work, joist: Joist, loading: Loading) -> list[Result]:
    sheet, title = work.sheet, "load for deflection"
    limit = sheet.optional(joist, "live_capacity")
    steps = transient_load(sheet, loading.service) if loading.service else [loading.combined]
    if not steps:
        sheet.unused(joist, "live_capacity", "all its load is dead load")
        return []
    if limit is None:
        reason = "Give live_capacity, the maker's load at the deflection limit."
        work.incomplete("deflection", title, reason, _BASIS)
        return []
    if limit.value > joist.capacity:
        sheet.warn(f"{joist.key('live_capacity')} is over the joist's whole capacity.")
    if loading.service:
        work.check("deflection", title, steps[-1], limit, _BASIS)
    else:
        assumed, remedy = "If all of it is live", "Give dead and live in place of factored."
        check_bound(work, "deflection", title, steps[-1], limit, _BASIS, assumed, remedy)
    return [*(step for step in steps if step not in loading.steps), limit]


def _check_uniform_load(work: Work, member: Deck | Joist, loading: Loading) -> Result:
    capacity = work.sheet.given(member, "capacity")
    work.check("load", "uniform load", loading.combined, capacity, _BASIS)
    if member.element == CANTILEVER:
        reason = (
            "A maker's table is for a span between supports, with a quarter of a cantilever's "
            "moment. If capacity is the maker's for this cantilever, write element: other."
        )
        work.incomplete("cantilever", "cantilever", reason, _BASIS)
    return capacity


def check_studs(sheet: Sheet, studs: Studs, loads: Loads) -> CatalogMember:
    loading = loads.on_point(sheet, studs, loads.method(sheet, studs), element="other")
    work, capacity = _work(sheet, "Studs", studs), sheet.given(studs, "capacity")
    each = sheet.step(
        "P",
        tributary.equal_share,
        title="Load on one stud",
        own_symbols=["P"],
        P=loading.combined,
        n=sheet.given(studs, "count"),
    )
    work.check("axial", "axial load", each, capacity, _BASIS)
    sheet.not_checked(
        "Studs: bending, bracing and bearing on the track, beyond what the maker's capacity covers."
    )
    return CatalogMember(work.label, [*loading.steps, each, capacity])


def _work(sheet: Sheet, noun: str, member: Deck | Joist | Studs) -> Work:
    return Work(sheet, f"{noun} {member.name}" + (f" ({member.product})" if member.product else ""))


DECK = Kind("decks", "Deck", check_deck)
JOIST = Kind("joists", "Joists", check_joist)
STUDS = Kind("studs", "Bearing studs", check_studs)
