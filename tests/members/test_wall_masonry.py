"""Expected values are worked by hand. The usual wall is 240 × 7.625 in, and √f′m is 50 psi."""

import pytest

from tests.support.buildings import notes, value
from tests.support.walls import masonry

approx = pytest.approx
AREA = 240 * 7.625
STEEL_SHEAR = 0.5 * 0.31 / 24 * 60 * 240


@pytest.mark.parametrize(
    ("moment", "ratio", "cap"), [(500, 0.125, 6), (2500, 0.625, 5), (6000, 1, 4)]
)
def test_shear(moment, ratio, cap):
    wall = masonry(P=100, M=moment).printed_truly("shear")
    own = (4 - 1.75 * ratio) * AREA * 0.05 + 25
    assert wall["shear.Vn_max"] == approx(cap * AREA * 0.05)
    assert wall["shear.phiVn"] == approx(0.8 * (own + STEEL_SHEAR))
    heavy = masonry(P=100, M=moment, horizontal="#6 @ 8 in")
    assert heavy["shear.Vn"] == approx(cap * AREA * 0.05)


def test_tension_cannot_make_the_masonry_share_negative():
    assert masonry(P=-1000).printed_truly("shear")["shear.Vn"] == approx(STEEL_SHEAR)


@pytest.mark.parametrize(
    ("edition", "factor"), [(2011, 1), (2013, 0.75), (2016, 0.75), (2022, 0.7)]
)
def test_partial_grouting(edition, factor):
    wall = masonry(edition, P=0, grouting="partial").printed_truly("shear")
    net = 240 * (2.5 + 5.125 / 3)
    assert wall["shear.Anv"] == approx(net)
    assert wall["shear.Vn"] == approx(factor * min(2.25 * net * 0.05 + STEEL_SHEAR, 4 * net * 0.05))
    assert wall["flexure.phiMn"] < masonry(edition, P=0)["flexure.phiMn"]


def test_a_special_wall_is_designed_for_the_shear_at_its_bending_strength():
    def demand(moment, load="seismic"):
        return (
            masonry(detailing="special", P=0, M=moment, load=load).check("shear").demand.magnitude
        )

    M_n = masonry(P=0)["flexure.Mn"]
    assert demand(1800) == approx(200 * 1.25 * M_n / 1800, rel=0.002)
    assert demand(300) == demand(0) == approx(2.5 * 0.8 * 200)
    assert demand(300, "wind") == 200


@pytest.mark.parametrize(("units", "strain"), [("concrete", 0.0025), ("clay", 0.0035)])
def test_bending_with_one_bar_at_each_end(units, strain):
    wall = masonry(P=90, vertical="#8 @ 240 in", options={"masonry_units": units}).printed_truly(
        "flexure"
    )
    tension, displaced = 0.79 * 60, 0.79 * 2.0
    block = 100 + tension + displaced
    a = block / (0.8 * 2.5 * 7.625)
    moment = block * (120 - a / 2) + (tension - displaced) * 116
    assert wall["flexure.phiMn"] == approx(0.9 * moment / 12)
    assert wall["flexure.epsilon_t"] == approx(strain * (236 / (a / 0.8) - 1))


@pytest.mark.parametrize(("edition", "phi"), [(2016, 0.9), (2022, 0.65)])
@pytest.mark.parametrize("thickness", [7.625, 5.625])
def test_axial_strength_with_slenderness(edition, phi, thickness):
    slenderness = 180 / (thickness / 12**0.5)
    factor = 1 - (slenderness / 140) ** 2 if thickness > 7 else (70 / slenderness) ** 2
    wall = masonry(edition, thickness=f"{thickness} in").printed_truly("axial")
    net = 240 * thickness - 11 * 0.31
    assert wall.check("axial").capacity.magnitude == approx(phi * 0.64 * 2.5 * net * factor)


def test_least_steel():
    light = {"V": 20, "M": 300, "vertical": "#4 @ 32 in", "horizontal": "#4 @ 32 in"}
    assert masonry(**light)["steel.rho_t_min"] == approx(0.2 / (120 * 7.625))
    wall = masonry(detailing="special", **light).printed_truly("steel")
    assert wall["steel.rho_l_min"] == 0.0007
    assert wall["steel.rho_t_min"] == approx(0.002 - 0.2 / (32 * 7.625))
    assert not wall.check("steel").passed
    sheared = masonry(P=0, V=280, M=6000)
    required = (350 - 2.25 * AREA * 0.05) / (0.5 * 60 * AREA)
    assert sheared["steel.rho_l_min"] == approx(required / 3)


@pytest.mark.parametrize(
    ("detailing", "length", "most"),
    [("ordinary", 240, 120), ("intermediate", 240, 48), ("special", 240, 48), ("special", 96, 32)],
)
def test_spacing(detailing, length, most):
    wall = masonry(detailing=detailing, length=f"{length} in")
    assert wall.limit("spacing", "vertical").capacity.value.magnitude == approx(most)


def test_a_bar_may_be_an_eighth_of_the_nominal_thickness():
    assert masonry(vertical="#8 @ 24 in").check("spacing").passed
    assert not masonry(vertical="#9 @ 24 in").check("spacing").passed


@pytest.mark.parametrize(
    ("detailing", "moment", "alpha"),
    [
        ("ordinary", 6000, 1.5),
        ("intermediate", 6000, 3),
        ("special", 6000, 4),
        ("special", 2000, 1.5),
    ],
)
def test_most_steel(detailing, moment, alpha):
    """The commentary's closed form for evenly spread bars marks the limit."""
    share = 0.0025 / (0.0025 + alpha * 60 / 29000)
    pull = 60 * (alpha * 60 / 29000 - 0.0025) / (0.0025 + alpha * 60 / 29000)
    most_axial = (0.64 * 2.5 * share - 0.31 / (8 * 7.625) * pull) * 7.625 * 236

    def passes(axial):
        wall = masonry(detailing=detailing, P=axial, M=moment, vertical="#5 @ 8 in")
        return wall.printed_truly("ductility").check("ductility").passed

    assert passes(most_axial - 25) and not passes(most_axial + 25)


def test_the_2022_edition_limits_only_the_steel_of_ductile_walls():
    assert "ductility" not in masonry(2022).design.checks
    assert "ductility" in masonry(2022, "special").design.checks


def test_strengths_are_held_to_the_limits_of_masonry():
    wall = masonry(strength="8000 psi", options={"yield_strength": "80 ksi"})
    assert value(wall.analysis, "shear_wall.fm[P][2]") == 4000
    assert wall["flexure.phiMn"] == masonry(strength="4000 psi")["flexure.phiMn"]
    assert "checked at that limit" in notes(wall.analysis, "shear_wall")
    assert "Bars in masonry with" in notes(wall.analysis, "shear_wall")
    assert wall.check("masonry_strength").passed
    assert masonry(strength="1000 psi").check("masonry_strength").failed


def test_no_concrete_rule_touches_masonry():
    wall = masonry(detailing="special", load="seismic", changes={"codes.concrete": "ACI 318-19"})
    assert {each.name for each in wall.analysis.sheet("shear_wall").standards} == {"TMS 402"}


@pytest.mark.parametrize(("axial", "helps"), [(1250, True), (1330, False)])
def test_less_steel_is_advised_only_where_it_can_help(axial, helps):
    """The block at the limiting depth carries 0.64 × 2.5 × 7.625 × 0.446 × 236 = 1,285 kip."""
    check = masonry(P=axial, vertical="#7 @ 8 in").check("ductility")
    assert not check.passed and ("Vertical bars of #4 @ 48" in str(check.remark)) == helps
    assert masonry(P=axial, vertical="#4 @ 48 in").check("ductility").passed == helps


def test_a_remedy_says_when_its_bars_break_the_limit_on_steel():
    wall = masonry(detailing="special", P=750, M=9500)
    assert str(wall.check("flexure").remark).endswith("break the limit on steel in masonry.")
