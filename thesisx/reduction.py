"""Finds the unit that an engineer expects for the result of any arithmetic on quantities."""

from collections.abc import Iterable
from functools import cache
from typing import Any, NamedTuple

import numpy as np
import pint
from pint.formatting import remove_custom_flags

from thesisx.registry import registry

_SMALL_SCALE = {"inch", "pound_force_per_square_inch", "kip_per_square_inch"}
_SMALL_SCALE |= {"millimeter", "centimeter", "megapascal", "gigapascal"}
_LARGE_FORCE = {"kip", "klf", "ksf", "kip_per_square_inch"}
_METRIC = ("meter", "newton", "pascal", "gram")
_SLOPES = ("inch/ft", "mm/m")
_STEEL_PER_WIDTH = ("inch**2/ft", "mm**2/m")
_LARGE_LENGTHS = {"inch": "foot", "millimeter": "meter", "centimeter": "meter"}
ROOT_OF_A_UNIT = (
    "for √f'c in psi write root_psi(f_c), and for any other empirical term take the bare number, "
    "as in number(h, ft)"
)
_LONGEST_IN_INCHES = 10
"""In feet: a longer result is a span or a height, and no deflection or dimension of a section."""
_LARGEST_IN_POUNDS = {"lbf": 1000, "lbf*ft": 1000, "plf": 10_000, "N": 1000, "N*m": 1000}


class _Choice(NamedTuple):
    """The units of one kind of value, each pair for a small force and for a large one."""

    of_member: tuple[str, str]
    of_section: tuple[str, str]
    """Where the value was worked from inches or millimeters."""


def _either(small: str, large: str) -> _Choice:
    return _Choice((small, large), (small, large))


# By the power of length that goes with one force.
_US = {
    2: _Choice(("lbf*ft**2", "kip*ft**2"), ("lbf*inch**2", "kip*inch**2")),
    1: _either("lbf*ft", "kip*ft"),
    0: _either("lbf", "kip"),
    -1: _Choice(("plf", "klf"), ("lbf/inch", "kip/inch")),
    -2: _Choice(("psf", "ksf"), ("psi", "ksi")),
    -3: _Choice(("pcf", "pcf"), ("lbf/inch**3", "kip/inch**3")),
}
_SI = {
    2: _either("kN*m**2", "kN*m**2"),
    1: _either("N*m", "kN*m"),
    0: _either("N", "kN"),
    -1: _either("kN/m", "kN/m"),
    -2: _Choice(("kPa", "kPa"), ("MPa", "MPa")),
    -3: _either("kN/m**3", "kN/m**3"),
}


@cache
def _powers(units: Any) -> tuple[float, float] | None:
    """The powers of force and of length in a unit, or None if it holds anything else."""
    dimensions = registry.get_dimensionality(units)
    force = dimensions["[mass]"]
    length = dimensions["[length]"] - force
    others = set(dimensions) - {"[mass]", "[length]", "[time]"}
    if others or abs(dimensions["[time]"] + 2 * force) > 1e-9:
        return None
    return round(force, 9), round(length, 9)


def _is_energy(name: str) -> bool:
    """Heat has the dimension of a moment, and must not be given its unit."""
    return any(registry.Unit(name).is_compatible_with(each) for each in ("J", "W"))


def reduced(value: Any, operands: Iterable[Any] = ()) -> Any:
    """`value` as a bare ratio, or in a usual unit. `operands` are what it was worked from.

    A unit that one of them has is kept, so that work in kip·in stays in kip·in.
    """
    if not isinstance(value, pint.Quantity):
        return value
    factors: dict[str, Any] = dict(value.units._units)
    is_simple = len(factors) == 1
    if value.dimensionless:
        is_angle_or_percent = is_simple and set(factors.values()) == {1}
        return value if is_angle_or_percent else value.m_as("")
    quantities = [each for each in operands if isinstance(each, pint.Quantity)]
    given = [each.units for each in quantities]
    force, length = _powers(value.units) or (None, None)
    if force == 0 and length is not None:
        keeps = not is_simple and (value.units in given or _is_per_width(value, quantities))
        return value if keeps else _in_lengths(value, length, factors)
    if value.units in given or (is_simple and set(factors.values()) == {1}):
        return value
    for units in given:
        if value.is_compatible_with(units):
            return value.to(units)
    if any(map(_is_energy, factors)):
        return _per_area_of_wall(value, factors).to_reduced_units()
    if force == 1 and length in _US:
        return _with_force(value, int(length), factors)
    return value.to_reduced_units()


def has_a_root(units: Any) -> bool:
    """Whether a unit is left under a root, as in psi^0.5, which no result should be."""
    powers = registry.Quantity(1, units).dimensionality.values()
    return any(round(power, 9) % 1 for power in powers)


def _is_per_width(value: Any, operands: list[Any]) -> bool:
    """Steel that was divided by one foot is in in²/ft. An area over any other length is a width."""
    lengths = [each for each in operands if each.units in map(registry.Unit, ("ft", "m"))]
    is_per_one = bool(lengths) and all(np.all(each.magnitude == 1) for each in lengths)
    return is_per_one and value.units in map(registry.Unit, _STEEL_PER_WIDTH)


def _per_area_of_wall(value: Any, factors: dict[str, float]) -> Any:
    """A conductivity over a thickness in millimeters is in W/(m²·K)."""
    units = value.units
    for small, large in _LARGE_LENGTHS.items():
        if small in factors and large in factors:
            units *= (registry.Unit(large) / registry.Unit(small)) ** factors[small]
    return value.to(units)


def _is_metric(factors: Iterable[str]) -> bool:
    return any(name.endswith(_METRIC) for name in factors)


def _largest(value: Any, unit: str) -> float:
    return float(np.max(np.abs(value.m_as(unit)), initial=0))


def _in_lengths(value: Any, power: float, factors: dict[str, float]) -> Any:
    small, large = ("mm", "m") if _is_metric(factors) else ("inch", "ft")
    # L/360 is a deflection, though L is in feet.
    is_short = power == 1 and 0 < _largest(value, large) < 1
    if len(factors) == 1 and not (is_short and value.units == registry.Unit(large)):
        return value
    of_section = not _SMALL_SCALE.isdisjoint(factors)
    if power == 1:
        of_section = is_short or (of_section and _largest(value, "ft") < _LONGEST_IN_INCHES)
    elif power in (2, 3) and factors.keys() <= {"inch", "foot", "millimeter", "meter"}:
        # A thickness times a length is an area of wall or slab, and times an area is its volume.
        most = _LONGEST_IN_INCHES if power == 2 else 1
        of_section = _largest(value, f"ft**{power:g}") < most
    return value.to(registry.Unit(small if of_section else large) ** power)


def _with_force(value: Any, power: int, factors: dict[str, float]) -> Any:
    is_metric = _is_metric(factors)
    choice = (_SI if is_metric else _US)[power]
    # An inch above the line is only a thickness, as in a slab's weight: 150 pcf × 6 in is 75 psf.
    of_section = any(
        name in _SMALL_SCALE and (power > 0 or exponent < 0 or _powers(name) != (0, 1))
        for name, exponent in factors.items()
    )
    small, large = choice.of_section if of_section else choice.of_member
    is_large = any(
        exponent > 0 and (name in _LARGE_FORCE or name.startswith("kilo"))
        for name, exponent in factors.items()
    )
    is_large = is_large or _largest(value, small) >= _LARGEST_IN_POUNDS.get(small, np.inf)
    return value.to(large if is_large else small)


def misleads(value: Any) -> bool:
    """Whether its number hides a factor: it is a ratio, or forces in its unit would cancel."""
    factors = value.units._units
    if len(factors) < 2 or value.units in map(registry.Unit, _SLOPES):
        return False
    forces = [(_powers(name) or (0, 0))[0] * exponent for name, exponent in factors.items()]
    return value.dimensionless or min(forces) < 0 < max(forces)


def as_meant(value: Any) -> Any:
    """Reduced, unless its unit is one that may have been asked for, such as kip·in or in²/ft."""
    if not isinstance(value, pint.Quantity) or misleads(value):
        return reduced(value)
    kinds = [_powers(name) for name in value.units._units]
    is_plain_pair = len(kinds) == 2 and set(kinds) <= {(1, 0), (0, 1)}
    if is_plain_pair and _powers(value.units) not in ((1, -2), (0, 2)):
        return value
    return value if len(kinds) == 1 or None in kinds else reduced(value)


def print_reduced() -> None:
    """Let `print` and f-strings reduce a quantity that would mislead. No value changes."""
    plain = registry.formatter.format_quantity

    def format_quantity(value: Any, spec: str = "", **options: Any) -> str:
        value = reduced(value) if misleads(value) else value
        if isinstance(value, pint.Quantity):
            return plain(value, spec, **options)
        number_spec = remove_custom_flags(spec)
        return plain(registry.Quantity(value), f"{number_spec}~P", **options).strip()

    registry.formatter.format_quantity = format_quantity
