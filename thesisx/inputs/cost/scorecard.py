"""The sustainability scorecard."""

from typing import TYPE_CHECKING, Annotated

from thesisx.inputs.fields import (
    Name,
    Problems,
    Section,
    between,
    entry,
    one_of,
    optional,
    repeated,
    squeezed,
)
from thesisx.standards import leed

if TYPE_CHECKING:
    from thesisx.inputs.building import Building

Points = Annotated[float, between(0, 10_000)]


class Credit(Section):
    name: Name = entry("Credit")
    category: Name | None = optional("Category")
    points: Points = entry("Points earned", "n")
    possible: Points | None = optional("Points possible", "n_max")

    def problems(self, building: "Building") -> Problems:
        if self.possible is not None and self.points > self.possible:
            yield self.problem(
                "points", f"is more than the {self.possible:g} possible; correct one"
            )


class Scorecard(Section):
    system: Annotated[str, one_of(*leed.SYSTEMS, aliases=leed.ALIASES)] | None = optional(
        "Rating system"
    )
    ratings: dict[Name, Points] = entry(
        "Ratings", default={}, note="In place of `system`: from each rating to its least points."
    )
    target: Name | None = optional("Rating sought", note="The points are checked for it.")
    credits: tuple[Credit, ...] = entry("Credits")

    @property
    def thresholds(self) -> dict[str, float]:
        """From the lowest rating up."""
        ratings = leed.SYSTEMS[self.system].ratings if self.system else self.ratings
        return dict(sorted(ratings.items(), key=lambda rating: rating[1]))

    @property
    def sought(self) -> str | None:
        """The target, as the ratings spell it."""
        wanted = self.target and squeezed(self.target)
        return next((name for name in self.thresholds if squeezed(name) == wanted), None)

    def problems(self, building: "Building") -> Problems:
        yield from repeated(self.credits, "name")
        if not self.credits:
            yield self.problem("credits", "is empty; list at least one")
        if bool(self.system) == bool(self.ratings):
            yield self.problem(None, "needs its ratings once; give either system or ratings")
        elif self.target and not self.sought:
            message = f"'{self.target}' is not a rating; write one of {', '.join(self.thresholds)}"
            yield self.problem("target", message)
        if self.system:
            most = leed.SYSTEMS[self.system].possible
            if sum(max(credit.points, credit.possible or 0) for credit in self.credits) > most:
                message = f"hold more than the {most} points of {self.system}; check them"
                yield self.problem("credits", message)
