"""The footing is 10 ft by 8 ft by 2 ft: it weighs 24 kip, or 0.3 ksf, and d is 20 in."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from tests.support.buildings import OFFICE, notes, value
from tests.support.foundations import FOOTING, assert_prints_truly, checks, faults, footing, founded
from thesisx.display.foundation.tables import footing_schedule
from thesisx.errors import InputError

ROOT = math.sqrt(4000)


def of(analysis, name):
    return value(analysis, f"foundation.footings[F].{name}")


def test_a_concentric_footing():
    a = footing()
    q_u = (1.2 * 176 + 1.6 * 100) / 80
    assert of(a, "qmax") == approx(276 / 80)
    assert of(a, "area_required") == approx(276 / 6)
    assert of(a, "x.Mu") == approx(q_u * 8 * 4.25**2 / 2)
    assert of(a, "y.Mu") == approx(q_u * 10 * 3.25**2 / 2)
    assert of(a, "x.Vu") == approx(q_u * 8 * (4.25 - 20 / 12))
    assert of(a, "x.phiVc") == approx(0.75 * 2 * ROOT * 96 * 20 / 1000)
    assert of(a, "punching.Vu") == approx(q_u * (80 - (38 / 12) ** 2))
    assert of(a, "x.As") == approx(0.79 * 96 / 10)
    assert of(a, "y.As_band") == approx(of(a, "y.As_required") * 2 * 1.25 / 2.25)
    assert "footings[F].x.band" not in checks(a)
    assert value(a, "foundation.concrete_volume") == approx(160)
    assert all(check.passed for check in checks(a).values())
    assert_prints_truly(a)


def test_aci_318_19_weakens_one_way_shear_but_spares_a_footing_the_size_effect():
    old, new = footing(), footing(concrete="ACI 318-19")
    assert of(new, "x.phiVc") == approx(of(old, "x.phiVc") * 4 * (0.079 / 20) ** (1 / 3))
    assert of(new, "punching.phivc") == of(old, "punching.phivc") == approx(0.75 * 4 * ROOT)
    assert "13.2.6.2" in notes(new, "foundation")
    assert_prints_truly(new)


@pytest.mark.parametrize(
    ("M_x", "M_y", "gross"),
    [
        (200, 0, 2.5 * 1.6),
        (-600, 0, 2 * 200 / (3 * 8 * 2)),
        (0, 400, 2 * 200 / (3 * 10 * 2)),
        (100, 80, 2.5 * 1.6),
        (600, -500, 6 * 200 / (8 * 6)),
    ],
)
def test_bearing_with_eccentricity(M_x, M_y, gross):
    dead = {"P": "176 kip", "Mx": f"{M_x} kip-ft", "My": f"{M_y} kip-ft"}
    a = footing({"loads": {"D": dead}, "top_bars": "#6 @ 12 in"})
    assert of(a, "qmax") == approx(gross - 0.3)
    assert checks(a)["footings[F].bearing"].passed == (gross - 0.3 <= 6)
    assert_prints_truly(a)


def test_a_trapezoid_of_pressure_and_the_moment_on_the_punching_section():
    a = footing({"loads": {"D": {"P": "200 kip", "Mx": "-100 kip-ft"}}})
    edge, face, section = (3.5 + 140 * s / (8 * 1000 / 12) for s in (5, 0.75, 0.75 + 20 / 12))
    assert of(a, "x.Mu") == approx(8 * 4.25**2 * (face / 2 + (edge - face) / 3))
    assert of(a, "x.Vu") == approx(8 * (4.25 - 20 / 12) * (edge + section) / 2)
    J = 20 * 38**3 / 6 + 38 * 20**3 / 6 + 20 * 38**3 / 2
    direct = 3500 * (80 - (38 / 12) ** 2) / (4 * 38 * 20)
    crossing = 140 * (1 - (38 / 12) ** 4 / (8 * 1000))
    assert of(a, "punching.vu") == approx(direct + 0.4 * crossing * 12000 * 19 / J)


def test_a_lifted_overhang_hangs_from_the_column():
    loads = {"loads": {"D": {"P": "176 kip", "Mx": "800 kip-ft"}}}
    a = footing(loads | {"top_bars": "#6 @ 12 in"})
    # The contact is 3 ft long, so all of the 280 kip acts on the overhang, 4 ft from the centre.
    own = 1.4 * 0.3 * 8 * 4.25**2 / 2
    assert of(a, "x.Mu") == approx(280 * 3.25 - own)
    assert checks(a)["footings[F].x.top.flexure"].demand.magnitude == approx(own)
    assert checks(footing(loads))["footings[F].x.top.flexure"].utilization == math.inf


def test_an_offset_column():
    a = footing({"loads": {"D": "176 kip"}, "offset": {"x": "-1 ft", "y": "0 ft"}})
    assert of(a, "ex") == approx(176 / 200)
    centre = 1.4 * 176 * (1 / 80 + 12 / 8000)
    assert of(a, "punching.Vu") == approx(1.4 * 176 - centre * (38 / 12) ** 2)
    assert of(a, "punching.x.Msc") == approx(1.4 * 176 * (38 / 12) ** 4 / 8000)
    assert_prints_truly(a)


@pytest.mark.parametrize(("edition", "factor"), [("ASCE 7-05", 1.0), ("ASCE 7-22", 0.6)])
def test_overturning_and_sliding_take_the_least_dead_load(edition, factor):
    wind = {"P": "-20 kip", "Vx": "30 kip", "Mx": "100 kip-ft"}
    a = footing({"loads.Wx": wind}, {"codes.loads": edition})
    N, found = 0.6 * 200 - factor * 20, checks(a)
    assert found["footings[F].x.overturning"].ratio == approx(factor * 160 / (N * 5))
    assert found["footings[F].slip.sliding"].ratio == approx(factor * 30 / (0.4 * N))
    assert_prints_truly(a)


def test_sliding_is_left_out_when_tied_and_incomplete_with_no_friction():
    wind = {"loads.Wx": {"Vx": "30 kip", "Vy": "40 kip"}}
    assert of(footing(wind), "slip.H") == approx(30)
    tied = wind | {"tied": "yes"}
    assert "footings[F].slip.sliding" not in checks(footing(tied, {"wind": OFFICE["wind"]}))
    lacking = {"footings[F].slip.sliding": "incomplete"}
    assert faults(footing(wind, soil={"bearing": "4 ksf"})) == lacking
    # With no wind section, the building that it is tied to is not checked either.
    assert faults(footing(tied)) == lacking


def test_seismic_load_takes_the_vertical_effect_and_the_redundancy_factor():
    loads = {"loads.Ey": {"My": "200 kip-ft"}}
    a = footing(loads, {"seismic": OFFICE["seismic"] | {"redundancy": 1.3}})
    N = (0.6 - 0.7 * 0.2 * 0.4) * 200
    assert checks(a)["footings[F].y.overturning"].ratio == approx(0.7 * 1.3 * 200 / (N * 4))
    assert faults(footing(loads)) == {"footings[F].seismic": "incomplete"}


@pytest.mark.parametrize(
    ("wind", "lost"),
    [({"Mx": "1100 kip-ft"}, "x.overturning"), ({"P": "-250 kip"}, "uplift.check")],
)
def test_a_footing_that_overturns_or_lifts_keeps_its_other_checks(wind, lost):
    a = footing({"loads.Wx": wind | {"Vx": "1 kip"}, "top_bars": "#8 @ 10 in"})
    found = checks(a)
    assert found[f"footings[F].{lost}"].failed
    assert found["footings[F].bearing"].utilization == math.inf
    assert "Under the other combinations it reaches" in str(found["footings[F].bearing"].remark)
    assert checks(footing()).keys() | {"footings[F].slip.sliding"} <= found.keys()
    assert_prints_truly(a)


def test_a_stable_footing_that_lifts_under_a_strength_combination_is_designed_for_the_pull():
    loads = {"D": "76 kip", "L": "250 kip", "Wx": {"P": "-96 kip"}}
    a = footing({"loads": loads, "top_bars": "#4 @ 12 in"})
    assert checks(a)["footings[F].uplift.check"].ratio == approx(96 / 100)
    assert of(a, "x.Mu") == approx((1.2 * 76 + 1.6 * 250) / 10 * 4.25**2 / 2)
    pull = 96 - 0.9 * 76
    assert checks(a)["footings[F].x.top.flexure"].demand.magnitude == approx(
        pull / 10 * 4.25**2 / 2
    )
    assert not faults(a)
    assert faults(footing({"loads": loads})).keys() == {
        f"footings[F].{x}.top.flexure" for x in "xy"
    }
    assert faults(footing({"loads": loads, "thickness": "3 in"}))["footings[F].depth"] == "fail"
    assert_prints_truly(a)


def test_a_stable_footing_that_tips_under_a_strength_combination_bears_on_its_toe():
    a = footing({"loads": {"D": "176 kip", "Wx": {"Mx": "950 kip-ft"}}, "top_bars": "#6 @ 12 in"})
    assert checks(a)["footings[F].x.overturning"].ratio == approx(0.95)
    # It takes 190 kip at the toe to balance 950 kip-ft, of which the column gives 0.9 × 176.
    weight = (190 - 0.9 * 176) / 10
    hanging = checks(a)["footings[F].x.top.flexure"].demand.magnitude
    assert hanging == approx(weight * 4.25**2 / 2)
    assert of(a, "x.Mu") == approx(190 * 4.25 - hanging, rel=1e-3)
    assert_prints_truly(a)


@pytest.mark.parametrize(("changes", "concrete"), [({"bars": None}, "ACI 318-14"), ({}, None)])
def test_concrete_that_the_file_does_not_describe_is_incomplete(changes, concrete):
    lacking = {f"footings[F].{axis}.flexure": "incomplete" for axis in "xy"}
    assert faults(footing(changes, concrete=concrete)) == lacking


def test_a_thin_or_over_reinforced_footing_fails():
    found = checks(a := footing({"thickness": "9 in", "bars": "#11 @ 4 in"}))
    assert not found["footings[F].depth"].passed
    assert not found["footings[F].x.ductility"].passed
    # The steel is elastic: find the neutral axis by bisection.
    A_s, d = 1.56 * 24, 9 - 3 - 1.41
    c = brentq(lambda c: 3.4 * 96 * 0.85 * c - A_s * 87 * (d - c) / c, 0.1, d)
    strength = 0.65 * 3.4 * 96 * 0.85 * c * (d - 0.425 * c) / 12
    assert found["footings[F].x.flexure"].capacity.magnitude == approx(strength)
    assert_prints_truly(a)


@pytest.mark.parametrize("seed", range(6))
def test_mirroring_and_turning_change_no_ratio(seed):
    M_x, M_y, V, x = np.random.default_rng(seed).uniform(-1, 1, 4) * (300, 200, 20, 1)

    def ratios(first, second, sign):
        loads = {f"M{first}": f"{sign * M_x} kip-ft", f"M{second}": f"{M_y} kip-ft"}
        changes = {
            "size": {first: "10 ft", second: "8 ft"},
            "offset": {first: f"{sign * x} ft", second: "0 ft"},
            "loads.L": {"P": "50 kip", f"V{first}": f"{sign * V} kip", **loads},
            "top_bars": "8 #6",
        }
        return sorted(check.ratio for check in checks(footing(changes)).values())

    assert ratios("x", "y", -1) == approx(ratios("x", "y", 1))
    assert ratios("y", "x", 1) == approx(ratios("x", "y", 1))


def test_si_input_gives_the_same_answer():
    metric = {"size": {"x": "3.048 m", "y": "2438.4 mm"}, "thickness": "609.6 mm"}
    metric["loads"] = {"D": "782.887 kN", "L": "444.822 kN"}
    ours, theirs = ([c.ratio for c in checks(footing(each)).values()] for each in ({}, metric))
    assert ours == approx(theirs, rel=1e-5)


def wall(name, y, **more):
    section = {"length": "20 ft", "thickness": "12 in", "material": "concrete"}
    place = {"name": name, "direction": "x", "x": "60 ft", "y": f"{y} ft"}
    return place | section | {"strength": "4000 psi"} | more


def mat(walls, changes=None, building=None):
    entry = {"name": "M", "walls": [each["name"] for each in walls], "thickness": "30 in"}
    entry |= {"size": {"x": "30 ft", "y": "20 ft"}, "bars": "#8 @ 12 in", "top_bars": "30 #7"}
    foundation = {"soil": {"bearing": "4 ksf"}, "mats": [entry | (changes or {})]}
    return founded(foundation, {"walls": walls} | (building or {}))


def test_a_mat_takes_each_wall_at_its_own_centre():
    a = mat([wall("A", 34), wall("B", 46, top="2")])
    tall, short = 0.15 * 20 * 40, 0.15 * 20 * 15
    assert value(a, "foundation.mats[M].P[D]") == approx(tall + short)
    assert value(a, "foundation.mats[M].My[D]") == approx(6 * (short - tall))
    q_u = 1.4 * (165 / 600 + 450 * 5.5 / (30 * 20**3 / 12))
    assert value(a, "foundation.mats[M].span.Mu") == approx(q_u * 11**2 / 8)
    assert value(a, "foundation.mats[M].span.Vu") == approx(q_u * (5.5 - 26 / 12))
    assert value(a, "foundation.mats[M].span.As") == approx(0.6)
    assert_prints_truly(a)


@pytest.mark.parametrize(("material", "overhang"), [("concrete", 9.5), ("masonry", 9.75)])
def test_the_critical_section_is_inside_a_masonry_wall(material, overhang):
    a = mat([wall("A", 40, material=material)])
    assert value(a, "foundation.mats[M].y.overhang") == approx(overhang)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"loads": None}, r"footings\[F\]: carries nothing"),
        ({"loads": {"D": "0 kip"}}, "carries nothing"),
        ({"loads": {"D": "400"}}, r"loads.D.*unit"),
        ({"pedestal": None}, "pedestal: is missing"),
        ({"pedestal.x": "11 ft"}, "size: does not reach under"),
        ({"thickness": "4 in"}, "thickness: the cover and the bars leave no depth"),
        ({"bars": "eight"}, "bars: cannot read"),
        ({"bars": None, "top_bars": "8 #5"}, "bars: is missing"),
        ({"takedown": "C9"}, "not in gravity.takedowns"),
        ({"walls": ["Z"]}, "is not a wall or a core"),
        ({"beams": ["GB"]}, "is not a grade beam"),
        ({"share": "50%"}, "nothing to share"),
    ],
)
def test_bad_footings(changes, message):
    with pytest.raises(InputError, match=message):
        footing(changes).study("foundation")


def test_bad_walls_and_soil():
    core = [wall("A", 34, core="Stair"), wall("B", 46, core="Stair")]
    assert value(mat(core, {"walls": ["Stair"]}), "foundation.mats[M].P[D]") == approx(240)
    with pytest.raises(InputError, match="name the whole core"):
        mat(core, {"walls": ["A"]})
    with pytest.raises(InputError, match="stands on level 2"):
        mat([wall("A", 40, bottom="2")])
    with pytest.raises(InputError, match="bearing: is missing"):
        founded({"footings": [FOOTING]})
    twice = [FOOTING | {"name": name, "walls": ["A"]} for name in "FG"]
    with pytest.raises(InputError, match="stands on F already"):
        founded({"soil": {"bearing": "4 ksf"}, "footings": twice}, {"walls": [wall("A", 40)]})


@pytest.mark.parametrize(
    ("bars", "spacing"),
    [("#11 @ 18 in", None), ("#11 @ 24 in", 24), ("8 #8", None), ("7 #8", 113 / 6), ("1 #8", 120)],
)
def test_bars_may_be_18_in_apart(bars, spacing):
    check = checks(footing({"bars": bars})).get("footings[F].y.spacing")
    assert (check and check.ratio) == (spacing and approx(spacing / 18))


def test_the_grade_of_the_bars_is_limited_by_edition():
    foundation = {"fy": "100 ksi", "soil": {"bearing": "6 ksf"}, "footings": [FOOTING]}
    assert "footings[F].bar_grade" not in checks(founded(foundation, concrete="ACI 318-19"))
    assert faults(founded(foundation)) == {"footings[F].bar_grade": "fail"}


def test_aci_318_19_takes_the_top_bars_for_shear_where_they_are_in_tension():
    changes = {"loads": {"D": {"P": "176 kip", "Mx": "800 kip-ft"}}, "top_bars": "#4 @ 12 in"}
    a = footing(changes, concrete="ACI 318-19")
    assert of(a, "x.reversed.Vu") == approx(-1.4 * 0.3 * 8 * (4.25 - 20 / 12))
    assert of(a, "x.reversed.phiVc") == approx(0.75 * 8 * (0.2 / 240) ** (1 / 3) * ROOT * 1.92)
    assert_prints_truly(a)
    a = mat([wall("A", 34), wall("B", 46)], building={"codes.concrete": "ACI 318-19"})
    assert value(a, "foundation.mats[M].span.rho_w") == approx(0.6 / (12 * 26))


@pytest.mark.parametrize(
    ("walls", "is_open"),
    [
        ([wall("A", 40)], False),
        ([wall("A", 34), wall("B", 46)], False),
        ([wall("A", 34), wall("B", 40, direction="y", x="50 ft", length="12 ft")], True),
        ([wall(name, 40, x=f"{x} ft", length="6 ft") for name, x in (("A", 50), ("B", 70))], True),
    ],
)
def test_a_mat_under_an_l_or_under_walls_in_line_is_incomplete(walls, is_open):
    a = mat(walls)
    assert faults(a) == ({"mats[M].opening": "incomplete"} if is_open else {})
    assert (verdict_of(a.study("foundation").mats) == "Incomplete") == is_open


def verdict_of(footings):
    return str(next(iter(footing_schedule("", footings).columns[-1].entries())))


def test_a_footing_with_no_bars_does_not_pass_in_the_schedule():
    assert verdict_of(footing().study("foundation").footings) == "Pass"
    assert verdict_of(footing({"bars": None}).study("foundation").footings) == "Incomplete"
