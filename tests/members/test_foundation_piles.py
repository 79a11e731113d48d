"""The piles are 12 in round, and carry 100 kip. The cap has d = 24 in."""

import math

import numpy as np
import pytest
from pytest import approx

from tests.support.buildings import value
from tests.support.foundations import (
    CAP,
    SOIL,
    assert_prints_truly,
    at,
    beam,
    checks,
    faults,
    pier,
    pile_group,
)
from thesisx.errors import InputError

ROOT = math.sqrt(4000)


def of(analysis, name):
    return value(analysis, f"foundation.pile_groups[G].{name}")


@pytest.mark.parametrize(
    ("changes", "needed", "piles"),
    [
        ({}, 4, 4),
        ({"loads.L": "101 kip"}, 5, 5),
        ({"cap": CAP}, 4, 5),
        ({"least": 6}, 4, 6),
        ({"loads.L": "950 kip"}, 13, 15),
        ({"loads": {"D": "50 kip"}}, 1, 1),
        ({"loads": {"D": {"P": "50 kip", "Mx": "9 kip-ft"}}}, 1, 2),
        ({"loads": {"D": {"P": "50 kip", "My": "9 kip-ft"}}}, 1, 3),
    ],
)
def test_the_number_of_piles(changes, needed, piles):
    a = pile_group(changes | {"count": 7})
    assert (of(a, "piles_needed"), of(a, "piles")) == (needed, piles)
    assert value(a, "foundation.pile_count") == 7 * piles
    assert checks(a)["pile_groups[G].compression"].passed


def test_uplift_and_shear_add_piles_only_where_their_capacity_is_given():
    lifted = {"loads": {"D": "100 kip", "Wx": {"P": "-200 kip", "Vx": "50 kip"}}}
    assert of(pile_group(lifted), "piles") == 3
    assert of(pile_group(lifted, {"tension": "10 kip"}), "piles") == 6
    assert of(pile_group(lifted, {"lateral": "4 kip"}), "piles") == 8
    unheld = checks(pile_group(lifted))
    assert unheld["pile_groups[G].uplift.tension"].demand.magnitude == approx(20)
    assert unheld["pile_groups[G].uplift.tension"].utilization == math.inf
    assert unheld["pile_groups[G].slip.sliding"].status == "incomplete"
    assert not checks(pile_group(lifted, {"tension": "0 kip"}))[
        "pile_groups[G].uplift.tension"
    ].passed


def test_a_grid_under_wind():
    wind = {"Mx": "1500 kip-ft", "Vx": "60 kip"}
    changes = {"grid": {"x": 3, "y": 2}, "spacing": "4 ft", "loads.Wx": wind, "cap": CAP}
    a = pile_group(changes, {"tension": "20 kip", "lateral": "5 kip", "length": "40 ft"})
    dead, M = 300 + 0.15 * 10.5 * 6.5 * 32 / 12, 1500 + 60 * 32 / 12
    assert of(a, "Rmax") == approx(dead / 6 + 0.6 * M * 4 / 64)
    assert of(a, "Tmax") == approx(0.6 * M * 4 / 64 - 0.6 * dead / 6)
    assert of(a, "in_tension") == 4
    assert checks(a)["pile_groups[G].slip.sliding"].ratio == approx(36 / 30)
    assert value(a, "foundation.pile_length") == approx(240)
    assert_prints_truly(a)


@pytest.mark.parametrize("seed", range(6))
def test_the_printed_reactions_of_an_unsymmetric_group_are_in_equilibrium(seed):
    random = np.random.default_rng(seed)
    points = np.array([(0, 0), (5, 0), (10, 0), (0, 5), (0, 10)]) + random.uniform(
        -1.5, 1.5, (5, 2)
    )
    M_x, M_y = random.uniform(-400, 400, 2)
    loads = {"D": {"P": "250 kip", "Mx": f"{M_x} kip-ft", "My": f"{M_y} kip-ft"}}
    a = pile_group({"positions": at(*points), "loads": loads, "cap": CAP | {"top_bars": "9 #6"}})
    R = np.array([of(a, f"reaction[{n}]") for n in range(1, 6)]) - of(a, "cap.weight") / 5
    assert (R.sum(), *(R @ points)) == approx((250, M_x, M_y))
    if not seed:
        assert_prints_truly(a)


@pytest.mark.parametrize("points", [[(-3, -4), (3, 4)], [(-5, 0), (5, 0)]])
def test_one_row_takes_the_moment_along_it_and_fails_under_one_across_it(points):
    x, y = np.array(points[1]) / 5
    along = {"P": "100 kip", "Mx": f"{50 * x} kip-ft", "My": f"{50 * y} kip-ft"}
    a = pile_group({"positions": at(*points), "loads": {"D": along}})
    assert of(a, "Rmax") == approx(55)
    assert "pile_groups[G].row.moment" not in checks(a)
    assert_prints_truly(a)
    across = {"P": "100 kip", "Mx": f"{-50 * y} kip-ft", "My": f"{50 * x} kip-ft"}
    a = pile_group({"positions": at(*points), "loads": {"D": across}})
    assert of(a, "Rmax") == approx(50)
    assert of(a, "row.M") == approx(50)
    assert checks(a)["pile_groups[G].row.moment"].utilization == math.inf
    a = pile_group({"positions": at(*points), "loads": {"D": across}}, {"moment": "40 kip-ft"})
    assert checks(a)["pile_groups[G].row.moment"].ratio == approx(50 / 80)


@pytest.mark.parametrize(("moment", "passed"), [(1500, True), (6000, False)])
def test_tension_must_stay_in_the_rows_made_for_it(moment, passed):
    grid = {"x": 5, "y": 5, "tension_rows": 1}
    a = pile_group({"grid": grid, "loads.Wx": {"Mx": f"{moment} kip-ft"}}, {"tension": "99 kip"})
    assert of(a, "made_for_tension") == 16
    assert checks(a)["pile_groups[G].uplift.inner"].passed == passed


@pytest.mark.parametrize(("spacing", "share"), [(6.5, 1), (6, 0.75), (5.5, 0.5), (4.5, 0)])
def test_a_pile_that_straddles_the_section_counts_in_part(spacing, share):
    a = pile_group({"grid": {"x": 2, "y": 2}, "spacing": f"{spacing} ft", "cap": CAP})
    assert of(a, "cap.x.Mu") == approx(260 * (spacing / 2 - 0.75))
    if share:
        assert of(a, "cap.y.Vu") == approx(260 * share)
    else:
        assert "pile_groups[G].cap.y.shear" not in checks(a)
    assert of(a, "cap.y.face.Vu") == approx(260)


def test_two_way_shear_in_a_cap():
    changes = {"grid": {"x": 3, "y": 3}, "cap": CAP}
    a = pile_group(changes)
    assert of(a, "cap.punching.Vu") == approx(520 * 8 / 9)
    assert of(a, "cap.punching.phivc") == approx(0.75 * 4 * ROOT)
    assert of(a, "cap.pile_punching.bo") == approx(math.pi * 36 / 4 + 30)
    assert of(pile_group(changes, {"shape": "square"}), "cap.pile_punching.bo") == approx(36 + 30)
    wide = pile_group(changes | {"cap": CAP | {"edge": "4 ft"}})
    assert of(wide, "cap.pile_punching.bo") == approx(math.pi * 36)
    new = pile_group(changes, concrete="ACI 318-19")
    assert of(new, "cap.punching.phivc") == approx(0.75 * 4 * ROOT * math.sqrt(2 / 3.4))
    assert_prints_truly(new)


TIP, SIDE = 45 * math.pi, 90 * math.pi


@pytest.mark.parametrize(
    ("soil", "bell", "capacity", "length"),
    [
        (SOIL, None, TIP + SIDE, 10 + (300 - TIP) / (3 * math.pi)),
        (SOIL, "6 ft", 4 * TIP + SIDE, 10),
        ({"skin_friction": "1 ksf"}, None, SIDE, 10 + 100 / math.pi),
        ({"end_bearing": "20 ksf"}, None, TIP, None),
    ],
)
def test_a_drilled_pier(soil, bell, capacity, length):
    a = pier({"bell": bell, "count": 3}, soil)
    assert checks(a)["piers[P].compression"].ratio == approx(300 / capacity)
    assert checks(a)["piers[P].shaft"].ratio == approx(300 / (1.2 * math.pi * 18**2))
    if length:
        assert value(a, "foundation.piers[P].length_required") == approx(length)
    assert value(a, "foundation.pier_length") == approx(120)
    assert value(a, "foundation.pier_volume") == approx(120 * math.pi * 2.25)
    assert "foundation.pile_count" not in a.to_json()["results"]
    assert_prints_truly(a)


@pytest.mark.parametrize("friction", [0, 0.5])
def test_a_pier_in_uplift(friction):
    soil = SOIL | ({"uplift_friction": f"{friction} ksf"} if friction else {})
    a = pier({"loads.Wx": "-300 kip"}, soil, None)
    held = 0.6 * 0.15 * 40 * math.pi * 2.25 + friction * SIDE
    assert checks(a)["piers[P].uplift.tension"].ratio == approx(60 / held)
    assert faults(a)["piers[P].shaft"] == faults(a)["piers[P].bars.tension"] == "incomplete"
    assert_prints_truly(a)


def test_the_bars_of_a_pier_carry_its_factored_uplift_and_add_to_its_shaft():
    pulled = {"loads.Wx": "-300 kip"}
    assert faults(pier(pulled))["piers[P].bars.tension"] == "incomplete"
    a = pier(pulled | {"bars": "6 #8"})
    assert checks(a)["piers[P].bars.tension"].ratio == approx((300 - 180) / (0.9 * 4.74 * 60))
    assert value(a, "foundation.piers[P].shaft_capacity") == approx(1.2 * math.pi * 324 + 24 * 4.74)
    assert "piers[P].bars.tension" not in checks(pier())
    assert_prints_truly(a)


def test_a_moment_on_a_lone_pier_needs_its_allowable_moment():
    bent = {"loads.Wx": {"Mx": "100 kip-ft"}}
    assert faults(pier(bent)) == {"piers[P].row.moment": "fail"}
    assert checks(pier(bent | {"moment": "120 kip-ft"}))["piers[P].row.moment"].ratio == approx(0.5)
    assert_prints_truly(pier(bent | {"moment": "120 kip-ft"}))


def test_a_simple_grade_beam_and_its_piers():
    a = beam()
    found = checks(a)
    strength = 0.9 * 3.95 * 60 * (26 - 3.95 * 60 / (0.85 * 4 * 20) / 2) / 12
    assert found["grade_beams[B].span.flexure"].ratio == approx(6.4 * 400 / 8 / strength)
    shear = 0.75 * (2 * ROOT * 20 * 26 / 1000 + 0.4 * 60 * 26 / 12)
    assert found["grade_beams[B].shear"].ratio == approx(6.4 * (10 - 26 / 12) / shear)
    assert found["grade_beams[B].stirrups"].ratio == approx(50 * 20 * 12 / 60000 / 0.4)
    assert found["grade_beams[B].spacing"].ratio == approx(12 / 13)
    assert value(a, "foundation.piers[P].Rmax") == approx(300 + 5 * 20)
    assert_prints_truly(a)


def test_a_continuous_grade_beam():
    a = beam({"continuous": "yes", "top_bars": "4 #8"})
    assert value(a, "foundation.grade_beams[B].span.Mu") == approx(2560 / 11)
    assert value(a, "foundation.grade_beams[B].support.Mu") == approx(2560 / 9)
    assert value(a, "foundation.grade_beams[B].Vu") == approx(6.4 * (11.5 - 26 / 12))
    assert value(a, "foundation.piers[P].Rmax") == approx(300 + 1.15 * 5 * 20)
    assert_prints_truly(a)


def test_stirrups_at_their_limits():
    def V_c(stirrups):
        return value(beam({"stirrups": stirrups}, "ACI 318-19"), "foundation.grade_beams[B].Vc")

    assert V_c("#4 @ 12 in") == approx(2 * ROOT * 0.52)
    assert V_c("#4 @ 30 in") == approx(8 * (2 / 3.6) ** 0.5 * (3.95 / 520) ** (1 / 3) * ROOT * 0.52)
    heavy = beam({"loads.D": "20 klf", "stirrups": "#4 @ 1 in"})
    assert value(heavy, "foundation.grade_beams[B].s_max") == approx(6.5)
    assert value(heavy, "foundation.grade_beams[B].Vs") == approx(8 * ROOT * 0.52)
    assert "grade_beams[B].spacing" not in checks(beam({"loads": None}))


def test_a_beam_with_much_live_load_is_analyzed():
    a = beam({"continuous": "yes", "top_bars": "4 #8", "loads.L": "13 klf"})
    dead, live = 1.2 * 4 * 400, 1.6 * 13 * 400
    # The coefficients of equal spans, as in AISC's Table 3-22: three spans, and then two.
    assert value(a, "foundation.grade_beams[B].span.Mu") == approx(
        0.08 * dead + 0.1013 * live, 3e-3
    )
    assert value(a, "foundation.grade_beams[B].support.Mu") == approx((dead + live) / 8)
    assert value(a, "foundation.grade_beams[B].Vu") == approx(25.6 * (12.5 - 26 / 12))
    assert_prints_truly(a)


def test_a_deep_beam_is_incomplete_and_keeps_the_limits_that_it_must_meet():
    a = beam({"span": "10 ft", "stirrups": "#4 @ 5 in"})
    assert faults(a) == {"grade_beams[B].shear": "incomplete"}
    assert checks(a)["grade_beams[B].shear_limit"].ratio == approx(32 / (7.5 * ROOT * 0.52))
    assert checks(a)["grade_beams[B].stirrups"].ratio == approx(0.0025 * 20 * 5 / 0.4)
    assert checks(a)["grade_beams[B].spacing"].ratio == approx(25 / 26)
    assert (
        faults(beam({"span": "10 ft", "loads.L": "20 klf"}))["grade_beams[B].span.flexure"]
        == "fail"
    )
    assert_prints_truly(a)


@pytest.mark.parametrize(
    ("changes", "concrete", "found"),
    [
        ({}, "ACI 318-19", {}),
        ({"bars": "8 #8"}, "ACI 318-14", {"span.clear_spacing": "fail"}),
        ({"bars": "7 #8"}, "ACI 318-14", {}),
        ({"width": "31 in", "stirrups": "#5 @ 12 in"}, "ACI 318-19", {"legs": "fail"}),
        ({"width": "31 in", "stirrups": "#5 @ 12 in"}, "ACI 318-14", {}),
        ({"width": "31 in", "legs": 3}, "ACI 318-19", {}),
        ({"span": "41 ft", "loads": None}, "ACI 318-14", {"deflection": "incomplete"}),
        ({"span": "40 ft", "loads": None}, "ACI 318-14", {}),
        ({}, None, {"span.flexure": "incomplete"}),
    ],
)
def test_the_limits_on_a_grade_beam(changes, concrete, found):
    of_beam = {
        id: status for id, status in faults(beam(changes, concrete)).items() if "beams" in id
    }
    assert of_beam == {f"grade_beams[B].{id}": status for id, status in found.items()}


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"pile": "Q"}, "is not under foundation.piles"),
        ({"grid": {"x": 40, "y": 40}}, "the most is 1,000"),
        ({"loads.D": "1e9 kip"}, "split it into smaller groups"),
        ({"spacing": "6 in"}, "spacing: makes them overlap"),
        ({"positions": at((0, 0), (0.5, 0))}, "positions: makes two of them overlap"),
        ({"positions": at((0, 0)), "spacing": "3 ft"}, "does not go with positions"),
        ({"grid": {"x": 2, "y": 2}, "least": 3}, "does not go with a layout"),
        ({"cap": CAP | {"edge": "5 in"}}, "edge: leaves them sticking out"),
        ({"cap": CAP, "pedestal": None}, "pedestal: is missing"),
    ],
)
def test_bad_groups(changes, message):
    with pytest.raises(InputError, match=message):
        pile_group(changes).study("foundation")


def test_bad_piers_and_beams():
    with pytest.raises(InputError, match="nothing for piers"):
        pier(soil={})
    with pytest.raises(InputError, match="below the tip"):
        pier({"friction_below": "50 ft"})
    with pytest.raises(InputError, match="narrower than the shaft"):
        pier({"bell": "2 ft"})
    with pytest.raises(InputError, match="top_bars: is missing"):
        beam({"continuous": "yes"})


def test_bells_may_not_overlap():
    pair = {"grid": {"x": 2, "y": 1}, "spacing": "7 ft"}
    assert checks(pier(pair | {"bell": "7 ft"}))
    with pytest.raises(InputError, match="bell: overlaps"):
        checks(pier(pair | {"bell": "8 ft"}))
