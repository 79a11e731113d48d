"""The limits on materials and fit, against the values that ACI 318 tabulates."""

import pytest

from thesisx.members.concrete.code_limits import meets
from thesisx.standards.aci318 import limits
from thesisx.standards.rebar import BARS
from thesisx.units import inch, ksi, pcf, psi, quantity


@pytest.mark.parametrize(
    ("element", "exposure", "bar", "cover"),
    [
        ("slab", "interior", 11, 0.75),
        ("wall", "interior", 14, 1.5),
        ("column", "interior", 3, 1.5),
        ("wall", "weather", 5, 1.5),
        ("slab", "weather", 6, 2),
        ("footing", "earth", 4, 3),
    ],
)
def test_least_cover(element, exposure, bar, cover):
    assert limits.least_cover(element, exposure, BARS[bar]) == cover * inch


def test_least_strength_and_greatest_yield():
    assert limits.least_strength(2005) == 2500 * psi
    assert limits.least_strength(2014, "special") == 3000 * psi
    assert limits.least_strength(2019, "special", 100 * ksi) == 5000 * psi
    assert limits.least_strength(2019, "seismic foundation") == 3000 * psi
    assert [limits.greatest_yield(year).m_as(ksi) for year in (2014, 2019)] == [80, 100]
    assert limits.greatest_yield(2014, "special") == limits.greatest_yield(2019, "shear")


@pytest.mark.parametrize(
    ("weight", "factor"), [(95, 0.75), (100, 0.75), (110, 0.85), (120, 0.9), (134, 1), (150, 1)]
)
def test_lightweight_factor(weight, factor):
    assert limits.greatest_lightweight_factor(weight * pcf) == pytest.approx(factor)


def test_the_metric_values_of_a_limit_meet_it():
    assert meets(quantity(17, "MPa"), 2500 * psi)
    assert meets(quantity(75, "mm"), 3 * inch)
    assert meets(60 * ksi, quantity(420, "MPa"))
    assert not meets(2400 * psi, 2500 * psi)
