"""The `overrides` section: results that the author replaces with values of their own."""

from collections.abc import Callable, Sequence
from typing import Any

from pydantic import model_validator

from thesisx.inputs.fields import Section, Words, entry, one_of
from thesisx.inputs.quantities import Kind, read_number, read_quantity
from thesisx.units import is_quantity, registry, unit_code
from thesisx.working.numbers import is_number, value_text


class Override(Section):
    value: Words = entry(
        "The author's value", note="In any unit that fits the result, or one of its words."
    )
    reason: Words = entry("Why it replaces the calculated value")

    @model_validator(mode="before")
    @classmethod
    def _is_whole(cls, given: Any) -> Any:
        if isinstance(given, str):
            raise ValueError(f"has no reason; write {{value: {given}, reason: ...}}")
        return given

    def read_like(self, ours: Any, choices: Sequence[str] = ()) -> Any:
        """The value, in the form of the calculated one. One in words is among `choices`."""
        if not is_number(ours):
            return self.read_by(one_of(*choices).read)
        number = self.read_by(lambda typed: read_number_like(ours, typed))
        return int(number) if isinstance(ours, int) and number == int(number) else number

    def read_by(self, read: Callable[[str], Any]) -> Any:
        try:
            return read(self.value)
        except ValueError as error:
            raise self.refuse("value", str(error)) from None


def kind_of(ours: Any) -> Kind | None:
    """None for a pure number."""
    if not is_quantity(ours) or ours.dimensionless:
        return None
    return Kind("a value of this result", str(ours.units), value_text(ours))


def read_number_like(ours: Any, typed: str) -> Any:
    """A typed number or quantity, in the unit of `ours`. Any fault is a `ValueError`."""
    if kind := kind_of(ours):
        return read_quantity(typed, kind)
    number = read_number(typed, {"%": 0.01, "g": 1.0, "x": 1.0, "times": 1.0})
    if not is_quantity(ours):
        return number
    is_bare_percent = unit_code(ours.units) == "%" and "%" not in typed
    return registry.Quantity(number, "percent" if is_bare_percent else "").to(ours.units)
