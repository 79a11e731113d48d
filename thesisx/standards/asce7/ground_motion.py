"""Seismic: site coefficients, the design spectrum and the design category."""

from typing import Annotated

from thesisx.standards.asce7 import ASCE7
from thesisx.units import Quantity, second
from thesisx.working.citation import SAME
from thesisx.working.maths import because, greatest, interpolate, number, require, under
from thesisx.working.provision import provision

SHORT_COEFFICIENT = ASCE7.clause("Site coefficient Fa", "Table 11.4-1", SAME, SAME, None)
LONG_COEFFICIENT = ASCE7.clause("Site coefficient Fv", "Table 11.4-2", SAME, SAME, None)
SITE_STUDY = ASCE7.clause("Exceptions to a site-specific study", None, None, "11.4.8", None)
SOFT_CLAY = ASCE7.clause(
    "Site Class E under Supplement 3", None, None, "11.4.8, Supplement 3?", None
)
SHORT_SITE = ASCE7.clause("Site acceleration SMS", "Eq. 11.4-1", SAME, SAME, None)
LONG_SITE = ASCE7.clause("Site acceleration SM1", "Eq. 11.4-2", SAME, SAME, None)
SHORT_DESIGN = ASCE7.clause("Design acceleration SDS", "Eq. 11.4-3", SAME, SAME, "Eq. 11.4-1?")
LONG_DESIGN = ASCE7.clause("Design acceleration SD1", "Eq. 11.4-4", SAME, SAME, "Eq. 11.4-2?")
SPECTRUM = ASCE7.clause("Design spectrum", "11.4.5?", SAME, "11.4.6?", "11.4.5.2?")
IMPORTANCE = ASCE7.clause("Seismic importance factor", "Table 11.5-1", "Table 1.5-2", SAME, SAME)
SHORT_CATEGORY = ASCE7.clause("Design category from SDS", "Table 11.6-1", SAME, SAME, SAME)
LONG_CATEGORY = ASCE7.clause("Design category from SD1", "Table 11.6-2", SAME, SAME, SAME)
CATEGORY = ASCE7.clause("Seismic design category", "11.6", SAME, SAME, SAME)

_LETTER_CLASSES = ("A", "B", "C", "D", "E", "F")
_CLASSES_2016 = ("B-estimated", "D-default")
_CLASSES_2022 = ("BC", "CD", "DE")
SITE_CLASSES = (*_LETTER_CLASSES, *_CLASSES_2016, *_CLASSES_2022)

Category = Annotated[str, ("A", "B", "C", "D", "E", "F")]
"""With the words that an override may give it."""
_Table = tuple[tuple[float, ...], dict[str, tuple[float, ...]]]
_FA_THROUGH_2010: _Table = (
    (0.25, 0.5, 0.75, 1.0, 1.25),
    {
        "A": (0.8,) * 5,
        "B": (1.0,) * 5,
        "C": (1.2, 1.2, 1.1, 1.0, 1.0),
        "D": (1.6, 1.4, 1.2, 1.1, 1.0),
        "E": (2.5, 1.7, 1.2, 0.9, 0.9),
    },
)
_FV_THROUGH_2010: _Table = (
    (0.1, 0.2, 0.3, 0.4, 0.5),
    {
        "A": (0.8,) * 5,
        "B": (1.0,) * 5,
        "C": (1.7, 1.6, 1.5, 1.4, 1.3),
        "D": (2.4, 2.0, 1.8, 1.6, 1.5),
        "E": (3.5, 3.2, 2.8, 2.4, 2.4),
    },
)
_FA_2016: _Table = (
    (0.25, 0.5, 0.75, 1.0, 1.25, 1.5),
    {
        "A": (0.8,) * 6,
        "B": (0.9,) * 6,
        "B-estimated": (1.0,) * 6,
        "C": (1.3, 1.3, 1.2, 1.2, 1.2, 1.2),
        "D": (1.6, 1.4, 1.2, 1.1, 1.0, 1.0),
        # From Ss = 1.0 the table has no entry, and §11.4.8 lends Class C's.
        "E": (2.4, 1.7, 1.3, 1.2, 1.2, 1.2),
    },
)
_FV_2016: _Table = (
    (0.1, 0.2, 0.3, 0.4, 0.5, 0.6),
    {
        "A": (0.8,) * 6,
        "B": (0.8,) * 6,
        "B-estimated": (1.0,) * 6,
        "C": (1.5, 1.5, 1.5, 1.5, 1.5, 1.4),
        "D": (2.4, 2.2, 2.0, 1.9, 1.8, 1.7),
        # From S1 = 0.2 these are the values of Supplement 1.
        "E": (4.2, 3.3, 2.8, 2.4, 2.2, 2.0),
    },
)
_IMPORTANCE = {"I": 1.0, "II": 1.0, "III": 1.25, "IV": 1.5}
_NEEDS_STUDY = "Site Class F needs a site response analysis; give its SDS and SD1 in place of Ss"


def site_classes_of(edition: int) -> tuple[str, ...]:
    added = {2016: _CLASSES_2016, 2022: (*_CLASSES_2022, "D-default")}
    return _LETTER_CLASSES + added.get(edition, ())


def _row(site_class: str) -> str:
    return site_class.removesuffix("-default")


def long_period_exception(edition: int, site_class: str | None, S_1: float) -> str | None:
    """The site class, D or E, if ASCE 7-16 wants a site study of it for the size of S1."""
    row = _row(site_class or "")
    return row if edition == 2016 and row in ("D", "E") and S_1 >= 0.2 else None


def short_period_exception(edition: int, site_class: str | None, S_S: float | None) -> bool:
    """Whether ASCE 7-16 wants a site study for the size of Ss."""
    return edition == 2016 and site_class == "E" and S_S is not None and S_S >= 1.0


@provision("Short-period site coefficient", SHORT_COEFFICIENT)
def short_site_coefficient(edition: int, site_class: str, S_S: float) -> float:
    require(site_class != "F", _NEEDS_STUDY, "site_class")
    table = _FA_2016 if edition >= 2016 else _FA_THROUGH_2010
    because("Site Class {site_class}.")
    if short_period_exception(edition, site_class, S_S):
        under(SITE_STUDY)
        because("With $S_S$ of 1.0 or more, Class C's coefficient is used.")
    if site_class == "D-default":
        F_a_D = interpolate(S_S, table[0], table[1]["D"])
        F_a = greatest(F_a_D, 1.2)
    else:
        F_a = interpolate(S_S, table[0], table[1][site_class])
    return F_a


@provision("Long-period site coefficient", LONG_COEFFICIENT)
def long_site_coefficient(edition: int, site_class: str, S_1: float) -> float:
    require(site_class != "F", _NEEDS_STUDY, "site_class")
    table = _FV_2016 if edition >= 2016 else _FV_THROUGH_2010
    because("Site Class {site_class}.")
    F_v = interpolate(S_1, table[0], table[1][_row(site_class)])
    return F_v


@provision("Site acceleration at short periods, in g", SHORT_SITE)
def short_site_acceleration(F_a: float, S_S: float) -> float:
    S_MS = F_a * S_S
    return S_MS


@provision("Site acceleration at 1 s, in g", LONG_SITE)
def long_site_acceleration(F_v: float, S_1: float, raised: bool = False) -> float:
    if raised:
        under(SITE_STUDY)
        because("On Site Class D with $S_1$ of 0.2 or more, Supplement 3 adds 50%.")
        S_M1 = 1.5 * F_v * S_1
    else:
        S_M1 = F_v * S_1
    return S_M1


@provision("Design acceleration at short periods, in g", SHORT_DESIGN)
def short_design_acceleration(S_MS: float) -> float:
    S_DS = 2 / 3 * S_MS
    return S_DS


@provision("Design acceleration at 1 s, in g", LONG_DESIGN)
def long_design_acceleration(S_M1: float) -> float:
    S_D1 = 2 / 3 * S_M1
    return S_D1


@provision("Period at the end of the plateau", SPECTRUM, "s")
def plateau_end(S_D1: float, S_DS: float) -> Quantity:
    T_S = S_D1 / S_DS * second
    return T_S


@provision("Period at the start of the plateau", SPECTRUM, "s")
def plateau_start(T_S: Quantity) -> Quantity:
    T_0 = 0.2 * T_S
    return T_0


@provision("Design spectral acceleration, in g", SPECTRUM)
def spectral_acceleration(
    T: Quantity, S_DS: float, S_D1: float, T_0: Quantity, T_S: Quantity, T_L: Quantity | None
) -> float:
    if T < T_0:
        S_a = S_DS * (0.4 + 0.6 * (T / T_0))
    elif T <= T_S:
        S_a = S_DS
    elif T_L is None or T <= T_L:
        S_a = S_D1 / number(T, second)
    else:
        S_a = S_D1 * number(T_L, second) / number(T, second) ** 2
    return S_a


@provision("Seismic importance factor", IMPORTANCE)
def importance_factor(risk_category: str) -> float:
    because("Risk category {risk_category}.")
    I_e = _IMPORTANCE[risk_category]
    return I_e


def _letters(risk_category: str) -> str:
    return "ACDD" if risk_category == "IV" else "ABCD"


@provision("Design category from the short-period acceleration", SHORT_CATEGORY)
def short_period_category(S_DS: float, risk_category: str) -> Category:
    _by_row = _letters(risk_category)
    if S_DS < 0.167:
        SDC_S = _by_row[0]
    elif S_DS < 0.33:
        SDC_S = _by_row[1]
    elif S_DS < 0.5:
        SDC_S = _by_row[2]
    else:
        SDC_S = _by_row[3]
    return SDC_S


@provision("Design category from the 1 s acceleration", LONG_CATEGORY)
def long_period_category(S_D1: float, risk_category: str) -> Category:
    _by_row = _letters(risk_category)
    if S_D1 < 0.067:
        SDC_1 = _by_row[0]
    elif S_D1 < 0.133:
        SDC_1 = _by_row[1]
    elif S_D1 < 0.2:
        SDC_1 = _by_row[2]
    else:
        SDC_1 = _by_row[3]
    return SDC_1


@provision("Seismic design category", CATEGORY)
def design_category(SDC_S: str, SDC_1: str, S_1: float, risk_category: str) -> Category:
    if S_1 >= 0.75:
        because("Near a major fault, the risk category ({risk_category}) alone decides.")
        SDC = "F" if risk_category == "IV" else "E"
    else:
        because("The more severe of {SDC_S} and {SDC_1} governs.")
        SDC = max(SDC_S, SDC_1)
    return SDC
