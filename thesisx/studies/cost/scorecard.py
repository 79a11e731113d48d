"""The points of a sustainability scorecard, and the rating that they reach."""

from dataclasses import dataclass

from thesisx.inputs.cost.scorecard import Credit, Scorecard
from thesisx.inputs.fields import one_of
from thesisx.mechanics import estimating
from thesisx.standards import leed
from thesisx.studies.stage import StudySheet
from thesisx.working.results import Check, Result, Series

NO_RATING = "None"


@dataclass(frozen=True)
class Score:
    system: str
    credits: tuple[Credit, ...]
    earned: Series
    categories: dict[str, Result]
    points: Result
    possible: Result | None
    thresholds: Series
    rating: Result
    next_rating: str | None
    check: Check | None


def score(sheet: StudySheet, card: Scorecard) -> Score:
    basis = card.system or "The file's ratings"
    source = sheet.given(card, "system") if card.system else None
    earned = sheet.column(card.credits, "points")

    def add(name: str, title: str, parts: Series, symbol: str = "N") -> Result:

        return sheet.step(name, estimating.tally, title=title, symbol=symbol, n_j=parts)

    members: dict[str, list[str]] = {}
    for credit in card.credits:
        if credit.category:
            members.setdefault(credit.category, []).append(credit.name)
    categories = {
        name: add(f"category[{name}]", f"Points, {name}", earned.only(credits))
        for name, credits in members.items()
    }
    points = add("points", "Points earned", earned)
    possible = None
    if card.system:
        most = float(leed.SYSTEMS[card.system].possible)
        possible = sheet.value("points_possible", most, "Points possible", "N_max", basis, [source])
    elif all(credit.gives("possible") for credit in card.credits):
        each = sheet.column(card.credits, "possible")
        possible = add("points_possible", "Points possible", each, "N_max")
    needed = {
        name: sheet.value(
            f"points_needed[{name}]", float(least), f"Points for {name}", "", basis, [source]
        )
        for name, least in card.thresholds.items()
    }
    reached = [name for name, least in needed.items() if points.value >= least.value]
    thresholds = Series.of("points_needed", needed)
    rating = sheet.value(
        "rating",
        reached[-1] if reached else NO_RATING,
        "Rating reached",
        "",
        basis,
        [points, thresholds],
        read=one_of(*needed, NO_RATING).read,
    )
    check = None
    if target := card.sought:
        check = sheet.check(
            "target", f"Points for the rating {target}", needed[target], points, basis
        )
    sheet.not_checked("The prerequisites of the rating system, and whether each credit is earned.")
    ratings = [NO_RATING, *needed, None]
    following = ratings[ratings.index(rating.value) + 1]
    return Score(
        basis,
        card.credits,
        earned,
        categories,
        points,
        possible,
        thresholds,
        rating,
        following,
        check,
    )
