"""Holds a concrete member's materials, cover and bar spacing to the limits of ACI 318.

A limit that is met has no ratio: cover and grade are usually at their limit, and a ratio of 1.00
would pass for the member's worst. `label` names the member, as in `Column C1`.
"""

from thesisx.recording.sheet import Sheet
from thesisx.standards.aci318 import ACI318, limits
from thesisx.standards.rebar import Bar
from thesisx.units import Quantity, ksi
from thesisx.working.citation import Basis
from thesisx.working.results import Check
from thesisx.working.text import Words, prose

_METRIC_ROUNDING = 0.02
"""The metric standard has 17 MPa for 2,500 psi, 420 MPa for 60 ksi and 75 mm for 3 in."""


def meets(provided: Quantity, required: Quantity) -> bool:
    return bool(provided >= required * (1 - _METRIC_ROUNDING))


def _hold(
    sheet: Sheet,
    name: str,
    title: str,
    required: Quantity,
    provided: Quantity,
    reason: Words,
    basis: Basis,
) -> Check:
    """A limit that is broken has its ratio, so that it ranks fairly among the failures."""
    if meets(provided, required):
        return sheet.verdict(name, title, True, reason, basis)
    return sheet.check(name, title, required, provided, basis, reason)


def check_strength(
    sheet: Sheet,
    label: str,
    f_prime_c: Quantity,
    use: str = "general",
    f_y: Quantity = 60 * ksi,
    name: str = "concrete_strength",
) -> Check:
    least = limits.least_strength(sheet.edition(ACI318), use, f_y)
    reason = prose("It is {given}, and must be {least} or more", given=f_prime_c, least=least)
    title = f"{label}: least strength of the concrete"
    return _hold(sheet, name, title, least, f_prime_c, reason, limits.LEAST_STRENGTH)


def check_yield(
    sheet: Sheet, label: str, f_y: Quantity, use: str = "general", name: str = "bar_grade"
) -> Check:
    most = limits.greatest_yield(sheet.edition(ACI318), use)
    reason = prose("It is {given}, and may be {most} at most", given=f_y, most=most)
    title = f"{label}: greatest yield strength of the bars"
    return _hold(sheet, name, title, f_y, most, reason, limits.GREATEST_YIELD)


def check_cover(
    sheet: Sheet,
    label: str,
    cover: Quantity,
    least: Quantity,
    name: str = "cover",
    over: str = "the bars",
) -> Check:
    """`least` comes from `limits.least_cover` or `limits.least_prestressed_cover`."""
    reason = prose("It is {given}, and must be {least} or more", given=cover, least=least)
    title = f"{label}: cover over {over}"
    return _hold(sheet, name, title, least, cover, reason, limits.COVER)


def check_spacing(
    sheet: Sheet, label: str, bar: Bar, spacing: Quantity, name: str = "clear_spacing"
) -> Check:
    """`spacing` is between the centers of the bars of one layer."""
    clear, least = spacing - bar.diameter, limits.least_layer_spacing(bar.diameter)
    reason = prose(
        "The {bar} bars are {clear} apart, and need {least}", bar=str(bar), clear=clear, least=least
    )
    title = f"{label}: clear spacing of the bars"
    return _hold(sheet, name, title, least, clear, reason, limits.LAYER_SPACING)
