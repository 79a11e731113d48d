"""The values that the concrete members share, each held to the range that ACI 318 covers."""

from dataclasses import replace
from typing import TYPE_CHECKING, Annotated

from thesisx.inputs import quantities
from thesisx.inputs.fields import Problems, Reads, Section, measure, one_of
from thesisx.inputs.quantities import Kind
from thesisx.standards.aci318 import ACI318
from thesisx.units import Quantity, ksi, quantity
from thesisx.working.numbers import value_text

if TYPE_CHECKING:
    from thesisx.inputs.building import Building

MOST_SPANS = 12


def within(kind: Kind, low: float, high: float) -> Reads:
    """A quantity from `low` to `high`, in the unit of its kind."""
    reads = measure(kind)

    def read(text: str) -> Quantity:
        value = reads.read(text)
        if not low <= value.magnitude <= high:
            least, most = (value_text(quantity(end, kind.unit)) for end in (low, high))
            raise ValueError(f"is {text}; write a value from {least} to {most}")
        return value

    return replace(reads, read=read)


ConcreteStrength = Annotated[Quantity, within(quantities.STRENGTH, 2000, 20_000)]
BarStrength = Annotated[Quantity, within(quantities.STEEL_STRESS, 30, 100)]
ConcreteWeight = Annotated[Quantity, within(quantities.UNIT_WEIGHT, 85, 200)]
Dimension = Annotated[Quantity, within(quantities.SIZE, 0.25, 600)]
Span = Annotated[Quantity, within(quantities.LENGTH, 3, 150)]
Overhang = Annotated[Quantity, within(quantities.LENGTH, 0.5, 50)]


Exposure = Annotated[str, one_of("interior", "weather")]


def needs_standard(member: Section, building: "Building") -> Problems:
    if building.codes.concrete is None:
        editions = ", ".join(ACI318.editions.values())
        yield member.problem(None, f"needs codes.concrete; add one of {editions}")


def grade_problems(member: Section, f_y: Quantity, building: "Building") -> Problems:
    if building.codes.concrete and building.edition(ACI318) < 2019 and f_y > 80 * ksi:
        yield member.problem(
            "fy", f"is above 80 ksi, the most that {building.codes.concrete} allows; write 80 ksi"
        )


def span_count(member: Section, key: str, fewest: int, why: str = "") -> Problems:
    count = len(getattr(member, key))
    if not fewest <= count <= MOST_SPANS:
        yield member.problem(key, f"has {count}; list from {fewest} to {MOST_SPANS} spans{why}")
