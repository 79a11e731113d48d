"""Four piles 10 ft apart: a moment M along one axis adds M/20 to a pile."""

import pytest
from pytest import approx

from tests.support.buildings import OFFICE, value
from tests.support.foundations import assert_prints_truly, footing, pile_group

SQUARE = {"grid": {"x": 2, "y": 2}, "spacing": "10 ft"}


def both_ways(load, M_x, M_y, building):
    loads = {f"{load}x": {"Mx": f"{M_x} kip-ft"}, f"{load}y": {"My": f"{M_y} kip-ft"}}
    return pile_group(SQUARE | {"loads": {"D": "100 kip"} | loads}, building=building)


def extremes(a):
    return [value(a, f"foundation.pile_groups[G].{name}") for name in ("Rmax", "Tmax")]


def site(S_DS, S_D1=0.05, **more):
    return {"seismic": OFFICE["seismic"] | {"SDS": S_DS, "SD1": S_D1, "redundancy": 1.0} | more}


@pytest.mark.parametrize(
    ("edition", "M_y", "added"),
    [("ASCE 7-05", -1000, 75), ("ASCE 7-22", 1000, 0.6 * 75), ("ASCE 7-05", 200, 50)],
)
def test_a_corner_pile_takes_three_quarters_of_both_winds(edition, M_y, added):
    a = both_ways("W", 1000, M_y, {"codes.loads": edition})
    assert extremes(a) == approx([25 + added, added - 15])


def test_a_corner_of_a_footing_takes_three_quarters_of_both_winds():
    loads = {"D": "176 kip", "Wx": {"Mx": "100 kip-ft"}, "Wy": {"My": "80 kip-ft"}}
    a = footing({"loads": loads}, {"codes.loads": "ASCE 7-05"})
    corner = 2.2 + 75 / (8 * 10**2 / 6) + 60 / (10 * 8**2 / 6)
    assert value(a, "foundation.footings[F].qmax") == approx(corner)
    assert_prints_truly(a)


@pytest.mark.parametrize(
    ("S_DS", "more", "across"),
    [(0.4, {}, 0), (0.4, {"irregularities": ["H5"]}, 0.3), (1.0, {"redundancy": 1.3}, 0.3)],
)
def test_seismic_load_acts_both_ways_in_category_d_or_with_skewed_frames(S_DS, more, across):
    a = both_ways("E", 800, 1000, site(S_DS, **more))
    added, E_v = 0.7 * more.get("redundancy", 1) * (50 + across * 40), 0.14 * S_DS * 25
    assert extremes(a) == approx([25 + E_v + added, added - 15 + E_v])
    if S_DS == 1:
        assert_prints_truly(a)


@pytest.mark.parametrize(
    ("edition", "S_DS", "S_D1", "acts"),
    [
        ("ASCE 7-16", 1.0, 0.4, True),
        ("ASCE 7-16", 0.3, 0.1, False),
        ("ASCE 7-10", 0.3, 0.1, True),
        ("ASCE 7-10", 0.125, 0.1, False),
        ("ASCE 7-10", 0.15, 0.05, False),
    ],
)
def test_the_vertical_seismic_effect_reaches_a_gravity_column(edition, S_DS, S_D1, acts):
    a = footing(
        {"loads": {"D": "400 kip", "L": "40 kip"}}, site(S_DS, S_D1) | {"codes.loads": edition}
    )
    E_v = 0.2 * S_DS * 400 * acts
    assert value(a, "foundation.footings[F].Pa") == approx(max(440, 430 + 0.525 * E_v))
    assert value(a, "foundation.footings[F].Pu") == approx(max(560, 520 + E_v))
