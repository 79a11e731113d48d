"""The unit in which a student's result is printed."""

import pytest

from thesisx.reduction import reduced
from thesisx.units import ft, inch, kip, klf, ksi, quantity, unit


@pytest.mark.parametrize(
    ("number", "worked", "expected", "usual"),
    [
        (12, "ksi*inch**3", 1, "kip*ft"),
        (0.001, "klf*ft**4/(ksi*inch**4)", 1.728, "inch"),
        (1, "ksi*inch**2/(ksi*ft)", 1 / 12, "inch"),
        (30, "kip/klf", 30, "ft"),
        (3, "kip/klf", 3, "ft"),
        (0.125, "ft", 1.5, "inch"),
        (300, "inch", 300, "inch"),
        (20, "psf", 20, "psf"),
        (20, "psf*ft", 20, "plf"),
        (20, "psf*ft**2", 20, "lbf"),
        (2000, "psf*ft**2", 2, "kip"),
        (2000, "plf*ft**2", 2, "kip*ft"),
        (900, "pcf*inch", 75, "psf"),
        (4, "kip/ft**2", 4, "ksf"),
        (1, "kip*ft/inch**3", 12, "ksi"),
        (50, "lbf/inch**2", 50, "psi"),
        (5, "ksi*inch", 5, "kip/inch"),
        (5, "ksi*inch**4", 5, "kip*inch**2"),
        (1, "kip*ft/ksi", 12, "inch**3"),
        (50, "kip/ksf", 50, "ft**2"),
        (1, "ft*inch", 12, "inch**2"),
        (1200, "ft*inch", 100, "ft**2"),
        (1e6, "MPa*mm**3", 1, "kN*m"),
        (1, "kN*m/mm**3", 1e6, "MPa"),
        (3, "kN/m**2", 3, "kPa"),
        (3, "kPa*m", 3, "kN/m"),
        (1e-9, "kN*m**3/(MPa*mm**4)", 1000, "mm"),
        (1, "Btu*day/hour", 24, "Btu"),
        (27, "USD*ft**3/yard**3", 1, "USD"),
        (19, "hour*ft**2*delta_degF/Btu", 19, "hour*ft**2*delta_degF/Btu"),
        (30, "degree", 30, "degree"),
        (70, "degF", 70, "degF"),
    ],
)
def test_usual_units(number, worked, expected, usual):
    value = reduced(quantity(number, worked))
    assert value.units == unit(usual) and value.magnitude == pytest.approx(expected)


@pytest.mark.parametrize("name", ["kip*inch", "inch**2/ft", "lbf/ft"])
def test_the_unit_of_an_operand_is_kept(name):
    assert reduced(quantity(2, name), [quantity(1, name)]).units == unit(name)


def test_print_reduces_only_what_would_mislead():
    ratio = 10 * kip * ft / (4 * inch**3 * 60 * ksi)
    assert f"{ratio:.3f}" == "0.500" and float(str(ratio)) == pytest.approx(0.5)
    assert ratio.magnitude == pytest.approx(1 / 24)
    assert f"{1 * klf * ft**4 / (ksi * inch**4) / 1728:.2f~P}" == "1.00 in"
    assert (str(0.25 * inch / ft), str(5 * kip * inch)) == ("0.25 in/ft", "5 in·kip")
