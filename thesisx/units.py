"""Units to calculate in, US and SI, and their printed names.

A number times a unit is a pint quantity: `30 * ft`, `(5 * kN * m).to(kip * ft)`. `lb`, `ton` and
`kgf` are forces. A temperature has no such product: write `quantity(70, "degF")`.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from typing import Any, TypeAlias

import pint

from thesisx.reduction import print_reduced
from thesisx.registry import registry as registry

__all__ = [
    "MN",
    "Btu",
    "GPa",
    "MPa",
    "N",
    "Pa",
    "Quantity",
    "cm",
    "degC",
    "degF",
    "degree",
    "dollar",
    "ft",
    "hertz",
    "hour",
    "inch",
    "kN",
    "kPa",
    "kelvin",
    "kgf",
    "kip",
    "klf",
    "ksf",
    "ksi",
    "lb",
    "lbf",
    "m",
    "mm",
    "month",
    "mph",
    "pcf",
    "plf",
    "psf",
    "psi",
    "quantity",
    "radian",
    "second",
    "ton",
    "watt",
    "week",
    "workday",
    "yard",
]

# pint's annotations cannot follow arithmetic or tell one dimension from another. Dimensions are
# checked at run time instead, when each provision converts its result to its declared unit.
Quantity: TypeAlias = Any
Unit: TypeAlias = Any

registry.formatter.default_format = "~P"
print_reduced()
for _definition in (
    "psf = force_pound / foot ** 2",
    "ksf = kip / foot ** 2",
    "pcf = force_pound / foot ** 3",
    "plf = force_pound / foot",
    "klf = kip / foot",
    "USD = [currency]",
    # A shift is no fixed number of hours, so a price by the hour cannot be applied to days.
    "workday = [working_time]",
    # Nor is a rental's week a fixed number of shifts, or its month a fixed number of weeks.
    "calendar_week = [weeks]",
    "calendar_month = [months]",
    "CSF = 100 * foot ** 2",
    "MSF = 1000 * foot ** 2",
    "CLF = 100 * foot",
    "MLF = 1000 * foot",
    "kgCO2e = [carbon]",
    "tCO2e = 1000 * kgCO2e",
    "MMBtu = 1e6 * Btu",
    "perm = grain / (hour * foot ** 2 * inch_Hg)",
    "rep = 1 / perm",
):
    registry.define(_definition)


@cache
def unit(name: str) -> Unit:
    """The unit called `name`. For the package's own constants: never pass it a user's text."""
    return registry.Unit(name)


def quantity(magnitude: Any, unit_name: str) -> Quantity:
    """A number, or an array of them, in the unit that pint calls so: `quantity(70, "degF")`."""
    return registry.Quantity(magnitude, unit(unit_name))


ft, inch = unit("ft"), unit("inch")
lbf, kip = unit("lbf"), unit("kip")
psf, ksf, psi, ksi = unit("psf"), unit("ksf"), unit("psi"), unit("ksi")
pcf, plf, klf = unit("pcf"), unit("plf"), unit("klf")
mph, second, hertz = unit("mph"), unit("s"), unit("Hz")
dollar, workday, degF = unit("USD"), unit("workday"), unit("degF")
week, month = unit("calendar_week"), unit("calendar_month")
yard, lb, ton = unit("yard"), lbf, unit("force_ton")
m, cm, mm = unit("m"), unit("cm"), unit("mm")
N, kN, MN, kgf = unit("N"), unit("kN"), unit("MN"), unit("force_kilogram")
Pa, kPa, MPa, GPa = unit("Pa"), unit("kPa"), unit("MPa"), unit("GPa")
degree, radian, hour = unit("degree"), unit("radian"), unit("hour")
Btu, watt, degC, kelvin = unit("Btu"), unit("W"), unit("degC"), unit("K")

# A reading of a thermometer, and the unit of the difference between two readings.
_DEGREES = {degF: unit("delta_degF"), degC: unit("delta_degC")}


def is_quantity(value: object) -> bool:
    return isinstance(value, pint.Quantity)


def is_unit(value: object) -> bool:
    return isinstance(value, pint.Unit)


def magnitude(value: Quantity) -> Any:
    """The number in a quantity, or a plain number as it is."""
    return value.magnitude if is_quantity(value) else value


def is_temperature(value: object) -> bool:
    """Whether it is a reading such as 70 °F, which pint will subtract but not scale."""
    return isinstance(value, pint.Quantity) and value.units in _DEGREES


def as_difference(units: Unit) -> Unit:
    """°F or °C as it stands in a compound unit, where it is a difference. Others are unchanged."""
    return _DEGREES.get(units, units)


def is_money(value: object) -> bool:
    """Whether it is a sum of money or a price."""
    return isinstance(value, pint.Quantity) and value.units._units.get("USD") == 1


def size(value: Quantity) -> Quantity:
    """The absolute value, to scale a tolerance by. A temperature's is its printed degrees."""
    if is_temperature(value):
        printed = as_printed(value)
        return registry.Quantity(abs(printed.magnitude), _DEGREES[printed.units])
    return abs(value)


_SYMBOLS = {
    "force_pound": "lb",
    "force_ton": "ton",
    "force_metric_ton": "t",
    "force_kilogram": "kg",
    "hour": "h",
    "day": "days",
    "workday": "days",
    "calendar_week": "weeks",
    "calendar_month": "months",
    "degree": "°",
    "USD": "$",
    "kgCO2e": "kgCO₂e",
    "tCO2e": "tCO₂e",
}
_CODES = {
    "degree_Fahrenheit": "degF",
    "degree_Celsius": "degC",
    "delta_degree_Fahrenheit": "delta_degF",
    "delta_degree_Celsius": "delta_degC",
    "day": "day",
}
# Engineers write kip·ft and h·ft²·°F, where pint sorts by the alphabet.
_PLACES = dict.fromkeys(("kip", "force_pound", "kilonewton", "newton", "hour"), -1)
_PLACES |= {"delta_degree_Fahrenheit": 1, "delta_degree_Celsius": 1, "kelvin": 1, "day": 2}
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def _spell(units: Unit, times: str, power: Any, symbol: Any) -> str:
    factors = sorted(units._units.items(), key=lambda item: (_PLACES.get(item[0], 0), item[0]))

    def side(sign: int) -> list[str]:
        return [
            symbol(name) + ("" if abs(exponent) == 1 else power(f"{abs(exponent):g}"))
            for name, exponent in factors
            if exponent * sign > 0
        ]

    above, below = times.join(side(1)), side(-1)
    if not below:
        return above
    return f"{above or 1}/" + (below[0] if len(below) == 1 else f"({times.join(below)})")


@cache
def unit_label(units: Unit) -> str:
    """The unit as printed: `kip·ft`, `in²`."""
    return (
        _spell(
            units,
            "·",
            lambda exponent: exponent.translate(_SUPERSCRIPTS),
            lambda name: _SYMBOLS.get(name) or registry.get_symbol(name).lstrip("Δ"),
        )
        .replace("1/days", "per day")
        .replace("/days", "/day")
        .replace("/weeks", "/week")
        .replace("/months", "/month")
    )


@cache
def unit_code(units: Unit) -> str:
    """The unit as stored in results: `kip*ft`, `in**2`."""
    return _spell(
        units,
        "*",
        lambda exponent: f"**{exponent}",
        lambda name: _CODES.get(name) or registry.get_symbol(name),
    )


# A unit that is not here is converted factor by factor: in²/ft becomes mm²/m.
_SI_PARTNERS = {
    "ft": "m",
    "yard": "m",
    "inch": "mm",
    "lbf": "N",
    "kip": "kN",
    "force_ton": "force_metric_ton",
    "kip*inch": "kN*m",
    "kip*inch**2": "kN*m**2",
    "kip*inch/ft": "kN",
    "lbf/yard**3": "force_kilogram/m**3",
    "lbf/inch**3": "MN/m**3",
    "kip/inch**3": "MN/m**3",
    "plf": "kN/m",
    "klf": "kN/m",
    "psf": "kPa",
    "ksf": "kPa",
    "psi": "MPa",
    "ksi": "MPa",
    "pcf": "kN/m**3",
    "mph": "m/s",
    "degF": "degC",
    "delta_degF": "delta_degC",
    "MMBtu": "kWh",
    "Btu/hour": "W",
    "Btu/(hour*ft**2)": "W/m**2",
    "Btu/(hour*ft**2*delta_degF)": "W/(m**2*K)",
    "Btu*inch/(hour*ft**2*delta_degF)": "W/(m*K)",
    "hour*ft**2*delta_degF/Btu": "m**2*K/W",
    "inHg": "Pa",
    "perm": "ng/(Pa*s*m**2)",
    "perm*inch": "ng/(Pa*s*m)",
    "rep": "Pa*s*m**2/ng",
    "grain": "g",
}
_system: ContextVar[str] = ContextVar("unit system", default="US")


@contextmanager
def printing_in(system: str | None) -> Iterator[None]:
    """Print quantities in `system`, US or SI, inside the block. Calculations are not affected.

    None keeps the system that is in use.
    """
    token = _system.set(system or _system.get())
    try:
        yield
    finally:
        _system.reset(token)


@cache
def _si_partners() -> dict[Unit, Unit]:
    return {unit(us): unit(si) for us, si in _SI_PARTNERS.items()}


@cache
def _si_partner(units: Unit) -> Unit:
    partners = _si_partners()
    if units in partners:
        return partners[units]
    partner = unit("")
    for name, exponent in units._units.items():
        partner *= partners.get(unit(name), unit(name)) ** exponent
    return partner


def as_printed(value: Any) -> Any:
    """`value` in the unit that the report prints it in."""
    if _system.get() == "SI" and is_quantity(value):
        return value.to(_si_partner(value.units))
    return value
