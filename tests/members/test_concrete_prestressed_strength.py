"""The strength of post-tensioned slabs, and of planks with little prestress."""

import math
import re

import pytest
from pytest import approx

from tests.support.concrete import Member
from tests.validation.concrete_examples import PLANK
from thesisx.display.blocks import to_blocks
from thesisx.display.gravity import concrete
from thesisx.errors import InputError

BAYS = {"spans": ["28 ft"] * 3, "width": "28 ft", "c1": "24 in", "thickness": "9 in"}
BAYS |= {"strength": "8000 psi", "transfer_strength": "5600 psi", "balance": "65%"}
BAYS |= {"dead": "20 psf", "live": "80 psf"}
SLAB = {"spans": ["25 ft", "25 ft"], "width": "20 ft", "thickness": "8 in", "live": "40 psf"}
SLAB |= {"strength": "4900 psi", "transfer_strength": "3600 psi", "force": "300 kip"}
SOUND = {"c1": "24 in", "c2": "24 in", "top_bars": "12 #5", "bottom_bars": "#4 @ 24 in"}
A_PS = 300 / 175


def slab(**changes):
    return Member("post_tensioned_slabs", SLAB, **changes)


def plank(**changes):
    return Member("planks", PLANK | {"span": "30 ft", "live": "60 psf"}, **changes)


def test_a_slab_whose_stresses_pass_can_fail_at_the_face_of_a_column():
    a = Member("post_tensioned_slabs", BAYS, bottom_bars="#5 @ 8 in").proved()
    assert a.faults == {"hogging.flexure": "fail", "punching": "incomplete"}
    # Three equal spans have 0.1 w l² at a column. The face in the middle span is the worse.
    w_u, P = 0.287 * 28, 18 * 0.153 * 175
    M_sec = 0.1 * 8 * P * (5.25 + 7) / 24 - P * 3.5 / 12
    assert a["hogging.Mu"] == approx(w_u * (0.1 * 28**2 - 27 / 2) - M_sec)
    # The clear span is 34.7 thicknesses, and that between centers 37.3.
    older = Member("post_tensioned_slabs", BAYS, "11")
    assert (a["hogging.fps"], older["hogging.fps"]) == approx((235, 205))
    assert (a["hogging.phiMn"], older["hogging.phiMn"]) == approx((460, 412), abs=1)
    count = int(re.search(r"with (\d+) #4", str(a.check("hogging.flexure").remark))[1])
    for bars, status in ((count, "pass"), (count - 1, "fail")):
        given = Member("post_tensioned_slabs", BAYS, top_bars=f"{bars} #4")
        assert given.statuses["hogging.flexure"] == status


def test_more_load_does_not_cure_a_span_by_raising_its_least_steel():
    thin = {"spans": ["24 ft"], "strength": "8000 psi", "force": "250 kip"}
    light, heavier, heavy = (slab(live=f"{live} psf", **thin) for live in (1, 20, 60))
    ratios = [each.check("sagging.flexure").ratio for each in (light, heavier, heavy)]
    assert ratios == sorted(ratios) and ratios[0] > 1
    assert heavy.statuses["sagging.flexure"] == "incomplete"
    assert "Give bottom_bars" in str(heavy.proved().check("sagging.flexure").remark)
    given = slab(live="60 psf", bottom_bars="#5 @ 6 in", **thin)
    assert given.statuses["sagging.flexure"] == given.statuses["bottom_steel"] == "pass"


def test_a_slab_that_is_fully_described_can_pass():
    a = slab(**SOUND).proved()
    assert not a.faults and not a.warnings
    assert list(to_blocks([concrete.tendon_strength(a.result), concrete.tendon_shear(a.result)]))


def test_two_equal_spans_have_the_secondary_moment_of_a_propped_beam():
    a = slab()
    M_sec = 300 * 4.5 / 12 - 300 * 3 / 12
    assert [a[f"Msec[{n}]"] for n in (1, 2, 3)] == approx([0, M_sec, 0])
    assert a["hogging.Mu"] == approx((1.2 * 2 + 1.6 * 0.8) * 625 / 8 - M_sec)
    T_p, T_s = A_PS * min(185 + 4.9 * 240 * 7 / (300 * A_PS), 205), 1.8 * 60
    lever = 7 - (T_p + T_s) / (1.7 * 4.9 * 240)
    assert a["hogging.phiMn"] == approx(0.9 * (T_p + T_s) * lever / 12)
    # The check at the worst station is the one that the scan of the frame found.
    for each in a.result.flexure:
        assert (each.M_u / each.phiM_n).max().m == approx(a.check(f"{each.sense}.flexure").ratio)


@pytest.mark.parametrize(
    ("changes", "f_ps"),
    [
        ({"spans": ["23 ft"]}, 185 + 4.9 * 240 * 7 / (100 * A_PS)),
        ({"spans": ["24 ft"]}, 185 + 4.9 * 240 * 7 / (300 * A_PS)),
        ({"spans": ["24 ft"], "c1": "12 in"}, 185 + 4.9 * 240 * 7 / (100 * A_PS)),
        ({"spans": ["23 ft"], "strength": "8000 psi"}, 235),
        ({"spans": ["23 ft"], "strength": "8000 psi", "effective_stress": "190 ksi"}, 243),
        ({"spans": ["23 ft"], "effective_stress": "130 ksi"}, 130),
    ],
)
def test_the_stress_in_the_tendons(changes, f_ps):
    a = slab(**changes).proved()
    assert a["sagging.fps"] == approx(f_ps) and "hogging.flexure" not in a.statuses


def test_heavy_live_load_is_patterned_for_strength():
    a = slab(spans=["25 ft"] * 3, live="150 psf")
    hogging, sagging = a.result.flexure
    middle, M_sec = len(a.result.x) // 2, a["Msec[2]"]
    assert sagging.M_u[middle].m == approx((0.025 * 2.4 + 0.075 * 0.75 * 4.8) * 625 + M_sec)
    assert hogging.M_u[middle].m == approx(-(0.025 * 2.4 - 0.05 * 0.75 * 4.8) * 625 - M_sec)


def test_a_short_span_between_long_ones_needs_its_top_bars_throughout():
    assert "must reach farther" in slab(spans=["30 ft", "12 ft", "30 ft"]).notes
    assert "must reach farther" not in slab().notes


def test_bars_that_cannot_yield_are_not_counted():
    a = slab(bottom_bars="#9 @ 3 in").proved()
    assert a["sagging.Ase"] < a["As_bottom"] and a["sagging.strain"] == approx(60 / 29000)


def test_shear_and_deflection_of_two_equal_spans():
    a, w_u = slab(**SOUND), 3.68
    assert a["one_way.Vu"] == approx(w_u * (5 / 8 * 25 - 1))
    assert a["one_way.phiVc"] == approx(0.75 * 0.14 * 240 * 6.4)
    assert a["interior_column.AT"] == approx(1.25 * 25 * 20)
    assert a["interior_column.vc"] == approx(3.5 * 70 + 0.3 * (156.25 + 125) / 2)
    assert a["end_column.Msc"] == approx(0.3 * (w_u - 1.44) * 23**2 / 8)
    # With one of two spans loaded, the greatest deflection is 0.0092 w l⁴ / EI.
    EI = 57 * 70 * 240 * 8**3 / 12
    assert a["deflection_L"] == approx(0.00915 * 0.8 / 12 * 300**4 / EI, rel=3e-3)
    creep = 2 * (2 - 1.44) / 12 * 300**4 / (185 * EI)
    assert a["deflection_later"] == approx(a["deflection_L"] + creep, rel=0.01)
    assert slab(brittle_finishes="yes").check("later_deflection").capacity.m == approx(300 / 480)


def test_a_lightweight_slab_is_softer_and_weaker_in_shear():
    a = slab(unit_weight="110 pcf").proved()
    assert a["Ec"] == approx(33 * 110**1.5 * 0.07)
    assert a["one_way.phiVc"] == approx(0.75 * slab()["one_way.phiVc"])


def test_punching_that_the_file_lists_stands_for_the_slabs_own():
    joint = {"name": "J", "c1": "24 in", "c2": "24 in", "thickness": "8 in", "shear": "90 kip"}
    joint |= {"strength": "4900 psi", "precompression": "300 psi"}
    a = slab(building={"gravity.punching": [joint]})
    assert "punching" not in a.statuses and "claims more precompression" in a.warnings
    other = slab(building={"gravity.punching": [joint | {"thickness": "9 in"}]})
    assert other.statuses["punching"] == "incomplete"


@pytest.mark.parametrize(
    ("changes", "failed"),
    [
        ({"tendon_top": "0.1 in"}, "tendon_cover"),
        ({"tendon_bottom": "0.9 in"}, "tendon_cover"),
        ({"exposure": "weather"}, "cover"),
        ({"effective_stress": "200 ksi", "losses": "25%"}, "strand_stress"),
        ({"effective_stress": "190 ksi", "edition": "08"}, "strand_stress"),
        ({"transfer_strength": "2200 psi"}, "transfer_strength"),
        ({"fy": "100 ksi"}, "bar_grade"),
        ({"top_bars": "8 #4"}, "top_steel"),
        ({"top_bars": "3 #9"}, "top_bars"),
        ({"top_bars": "40 #4"}, "top_spacing"),
        ({"bottom_bars": "#3 @ 48 in", "live": "120 psf"}, "bottom_steel"),
    ],
)
def test_limits_on_a_post_tensioned_slab(changes, failed):
    assert slab(**SOUND | changes).statuses[failed] == "fail"


def test_what_a_post_tensioned_slab_is_warned_of_or_refused():
    assert "usually leave" in slab(effective_stress="190 ksi").warnings
    assert "tendon_top has no effect" in slab(spans=["20 ft"], tendon_top="2 in").warnings
    assert slab(element="cantilever beam").statuses["cantilever"] == "incomplete"
    for changes, message in (({"c2": "2 ft"}, "both sides"), ({"cover": "4 in"}, "less than half")):
        with pytest.raises(InputError, match=message):
            slab(**changes)


def test_little_prestress_does_not_excuse_a_plank_from_shear():
    heavy = {"span": "14 ft", "web_width": "10 in", "strands": "6"}
    heavy |= {"dead": "100 psf", "live": "350 psf"}
    low, high = (plank(jacking=share, **heavy).proved() for share in ("60%", "62%"))
    assert low["fse"] < 135 < high["fse"] and low.statuses.keys() == high.statuses.keys()
    assert low.check("shear.strength").ratio > high.check("shear.strength").ratio > 1.45
    assert low["fps"] == high["fps"] < low["fps_strain"]


@pytest.mark.parametrize("strands", [4, 7, 14])
def test_strain_compatibility_balances_the_section(strands):
    a = plank(strands=str(strands), jacking="55%", strain_compatibility="yes").proved()
    depth, strain = 0.8 * a["c"], a["fse"] / 28500 + 0.003 * (6.5 / a["c"] - 1)
    stress = 28500 * strain if strain <= 0.0086 else 270 - 0.04 / (strain - 0.007)
    block = 48 * min(depth, 1) + (215 - 96) / 6 * max(depth - 1, 0)
    assert a["fps"] == approx(stress) == approx(4.25 * block / (strands * 0.153), rel=1e-4)


def test_the_short_equation_is_not_used_where_the_cores_make_it_too_high():
    a = plank(strands="14").proved()
    assert a["fps"] == a["fps_strain"] < a["fps_equation"]


def test_a_failure_that_strain_compatibility_cures_says_so():
    near, far = (plank(live=f"{live} psf") for live in (122, 150))
    assert near.check("flexure").failed and "would pass" in str(near.check("flexure").remark)
    assert plank(live="122 psf", strain_compatibility="yes").check("flexure").passed
    assert "would pass" not in str(far.check("flexure").remark)


def test_the_floor_on_shear_is_lower_with_very_little_prestress():
    a = plank(edition="19", jacking="55%", strands="14", span="12 ft")
    assert a["fse"] < 108
    assert a.result.shear.phiV_ci[-1].m >= 0.75 * 1.7 * math.sqrt(5000) * 0.078 * (1 - 1e-9)
    assert a.result.shear.phiV_ci[-1].m < 0.75 * 2 * math.sqrt(5000) * 0.078


@pytest.mark.parametrize(
    ("changes", "failed"),
    [
        ({"strand_height": "0.8 in"}, "cover"),
        ({"strands": "30"}, "strand_spacing"),
        ({"inertia": "1900 in4"}, "section"),
        ({"flange": "3.9 in"}, "section"),
        ({"transfer_strength": "2000 psi"}, "transfer_strength"),
        ({"topping": {"thickness": "2 in", "strength": "2000 psi"}}, "topping.concrete_strength"),
    ],
)
def test_limits_on_a_plank(changes, failed):
    assert not plank().faults and plank(**changes).statuses[failed] == "fail"


def test_keys_that_do_nothing_for_a_plank_are_warned_of():
    floors = {"gravity.floors": [{"name": "F", "superimposed": "5 psf", "live": "40 psf"}]}
    warnings = plank(floor="F", building=floors, element="beam", reduce_live="no").warnings
    assert "element has no effect" in warnings and "reduce_live has no effect" in warnings


@pytest.mark.parametrize("make", [slab, plank])
@pytest.mark.parametrize(("loads", "share"), [("ASCE 7-16", 1), ("ASCE 7-22", 0.7)])
def test_snow_at_strength_level_is_brought_to_service_level(make, loads, share):
    snowed = make(live=None, snow="50 psf", building={"codes.loads": loads}).proved()
    assert snowed["deflection_L"] == approx(share * make(live="50 psf")["deflection_L"])
