import math

import pytest
from pytest import approx

from tests.support.buildings import check, notes, value
from tests.support.printed import assert_chapter_is_true
from tests.validation.concrete_examples import PLANK, member
from thesisx.errors import InputError
from thesisx.standards.aci318 import precast
from thesisx.units import ksi

SLAB = {"spans": ["25 ft", "25 ft"], "width": "20 ft", "thickness": "8 in", "live": "40 psf"}
SLAB |= {"strength": "4900 psi", "transfer_strength": "3600 psi", "force": "300 kip"}
S, K = "gravity.post_tensioned_slabs[M].", "gravity.planks[M]."
TOPPING = {"thickness": "2 in"}


def slab(**changes):
    return member("post_tensioned_slabs", SLAB, **changes)


def plank(edition="14", **changes):
    return member("planks", PLANK | {"span": "30 ft", "live": "60 psf"}, edition, **changes)


def is_true(analysis):
    for units in ("US", "SI"):
        assert_chapter_is_true(analysis, "gravity", units)


def test_two_equal_spans_have_the_moment_of_a_propped_beam():
    a = slab()
    balanced = 8 * 300 * (4.5 / 12) / 25**2
    assert value(a, S + "w_bal[1]") == approx(balanced)
    for stage, load, P in (
        ("transfer", 2 - balanced / 0.92, 300 / 0.92),
        ("sustained", 2 - balanced, 300),
        ("service", 2.8 - balanced, 300),
    ):
        M = load * 25**2 / 8
        assert value(a, f"{S}{stage}.M") == approx(-M)
        assert value(a, f"{S}{stage}.fc") == approx(1000 * (P / 1920 + 12 * M / 2560))
        assert value(a, f"{S}{stage}.ft") == approx(1000 * max(12 * M / 2560 - P / 1920, 0))
    limits = [each.capacity.magnitude for each in a.sheet("gravity").checks[1:7]]
    assert limits == approx([2160, 180, 2205, 420, 2940, 420])
    is_true(a)


def test_a_balanced_slab_is_evenly_compressed():
    # 8 P a / l² is the slab's 2 klf in each span.
    a = slab(
        spans=["20 ft", "25 ft", "20 ft"], force="400 kip", drapes=["3 in", "4.6875 in", "3 in"]
    )
    assert value(a, S + "sustained.fc") == approx(400_000 / 1920)
    assert value(a, S + "sustained.ft") == 0
    is_true(a)


def test_stresses_are_taken_at_the_faces_of_the_columns():
    load = 2.8 - 1.44
    assert value(slab(c1="2 ft"), S + "service.M") == approx(load * (3 / 8 * 25 * 24 - 24**2 / 2))


def test_heavy_live_load_is_patterned():
    light, heavy = (slab(spans=["25 ft"] * 3, live=live) for live in ("75 psf", "150 psf"))
    assert "patterned" not in notes(light, "gravity")
    # Three equal spans: 0.1 w l² with all loaded, and 0.075 w l² in the middle with it alone.
    assert value(light, S + "service.ML") == approx(-0.1 * 1.5 * 625)
    (checked,) = heavy.study("gravity").members("post_tensioned_slabs")
    middle = len(checked.x) // 2
    live = checked.stages[2].most[middle] - checked.stages[1].most[middle]
    assert live.magnitude == approx(0.75 * 0.075 * 3 * 625)


def test_tendons_are_counted_out_for_the_balance_or_the_precompression():
    assert value(slab(force=None), S + "tendons") == math.ceil(0.75 * 2 * 625 / 3 / 26.775)
    few = slab(force=None, balance="20%")
    assert value(few, S + "tendons") == math.ceil(0.125 * 1920 / 26.775)
    assert check(few, S + "precompression").passed
    assert not check(slab(force="230 kip"), S + "precompression").passed
    is_true(few)


def test_bonded_steel():
    assert value(slab(), S + "As_column") == approx(0.00075 * 8 * 300)
    assert value(slab(), S + "As_span") == 0
    a = slab(spans=["25 ft"])
    f_t, f_c = value(a, S + "service.ft"), value(a, S + "service.fc")
    assert value(a, S + "As_span") == approx(f_t**2 / (f_t + f_c) * 8 * 240 / 2 / 30_000)


def test_the_losses_of_a_plank():
    a = plank(dead="20 psf")
    P, M_sw, E_ci, E_c = 1.071 * 189, 215 / 144 * 0.15 * 1350, 57 * 3500**0.5, 57 * 5000**0.5
    f_cir = 0.9 * (P / 215 + P * 2.5**2 / 1666) - M_sw * 2.5 / 1666
    ES, CR = 28500 * f_cir / E_ci, 2 * 28500 / E_c * (f_cir - 0.08 * 1350 * 2.5 / 1666)
    SH = 8.2e-6 * 28500 * (1 - 0.06 * 1.92) * 30
    # The handbook's table has C = 0.75 at 70%.
    RE = 0.75 * (5 - 0.04 * (ES + CR + SH))
    assert value(a, K + "fse") == approx(189 - ES - CR - SH - RE, rel=1e-3)
    assert value(a, K + "Po") == approx(1.071 * (189 - ES))


def test_the_stresses_of_a_plank_hold_its_prestress_and_its_moment():
    a = plank()
    top, bottom, P = (value(a, K + id) for id in ("service.ftop", "service.fb", "Pe"))
    assert (top + bottom) / 2 * 215 == approx(1000 * P)
    moment = (215 / 144 * 150 + 240) * 30**2 / 8 * 12
    assert (top - bottom) / 2 * 416.5 + 2500 * P == approx(moment)


def test_a_topping_acts_only_once_it_has_hardened():
    a = plank(topping=TOPPING)
    # The handbook lists 3,071 in⁴ and 5.29 in for the 4HC8+2.
    assert (value(a, K + "Ic"), value(a, K + "ybc")) == approx((3071, 5.29), rel=1e-3)
    change = value(a, K + "sustained.fb") - value(a, K + "service.fb")
    assert change == approx(240 * 1350 / (3071 / 5.29), rel=2e-3)
    assert value(a, K + "shear.phiVnh") == approx(0.75 * 0.08 * 48 * 8.5)
    is_true(a)


@pytest.mark.parametrize(("live", "grade"), [(100, "U"), (135, "T"), (170, "C")])
def test_a_cracked_plank_deflects_more(live, grade):
    a = plank(live=f"{live} psf")
    uncracked = 5 * value(a, K + "wL") / 12 * 360**4 / (384 * 57 * 5000**0.5 * 1666)
    assert value(a, K + "class") == grade
    assert check(a, K + "service.tension").passed == (grade != "C")
    assert (value(a, K + "deflection_L") == approx(uncracked)) == (grade == "U")
    assert value(a, K + "deflection_L") >= uncracked * (1 - 1e-9)
    is_true(a)


@pytest.mark.parametrize(
    ("edition", "share", "floor"), [("05", 0.6, 1.7), ("08", 0.7, 1.7), ("19", 0.7, 2)]
)
def test_what_the_editions_change_in_a_plank(edition, share, floor):
    a = plank(edition, span="36 ft")
    assert value(a, K + "release.end.compression_limit") == approx(share * 3500)
    (checked,) = a.study("gravity").members("planks")
    assert checked.shear.phiV_ci[-1].m == approx(0.75 * floor * 5000**0.5 * 12 * 6.5 / 1000)


@pytest.mark.parametrize(("edition", "share"), [("05", 1), ("08", 0.5)])
def test_a_deep_plank_loses_half_its_web_shear(edition, share):
    deep = {"thickness": "16 in", "area": "346 in2", "inertia": "11300 in4", "span": "12 ft"}
    a = plank(edition, live="900 psf", **deep)
    V_ci, V_cw, V_c = (value(a, f"{K}shear.{id}") for id in ("Vci", "Vcw", "Vc"))
    assert V_c == approx(min(V_ci, share * V_cw))
    is_true(a)


def test_a_short_plank_cannot_develop_its_strands():
    a = plank(span="8 ft", live="900 psf")
    x, f_se, f_ps, ell_d = (value(a, K + id) for id in ("development.x", "fse", "fps", "ld"))
    assert ell_d == approx((f_ps - 2 / 3 * f_se) * 0.5)
    assert value(a, K + "development.fpx") == approx(min(6 * x, f_se + 2 * (x - f_se / 6)))
    assert check(a, K + "development").ratio > check(a, K + "flexure").ratio
    is_true(a)


def test_a_block_below_the_flange_is_in_equilibrium():
    a = plank()
    depth, b_m = value(a, K + "a"), (215 - 96) / 6
    assert 4.25 * (48 + b_m * (depth - 1)) == approx(1.071 * value(a, K + "fps"))
    assert value(plank(strands="4"), K + "a") < 1 < depth


def test_brittle_finishes_halve_the_allowed_movement():
    limits = [check(plank(brittle_finishes=flag), K + "later_deflection") for flag in ("no", "yes")]
    assert [each.capacity.magnitude for each in limits] == approx([1.5, 0.75])


@pytest.mark.parametrize(
    ("make", "changes", "message"),
    [
        (slab, {"live": None, "factored": "200 psf"}, "no service stresses"),
        (slab, {"transfer_strength": "6000 psi"}, "above strength"),
        (slab, {"drapes": ["4 in"]}, "one for each"),
        (slab, {"drapes": ["4 in", "5 in"]}, "span 2 below"),
        (slab, {"tendon_top": "4 in"}, "less than half"),
        (slab, {"balance": "80%"}, "no effect with force"),
        (plank, {"area": "215 SF"}, "solid plank"),
        (plank, {"inertia": "166 in4"}, "does not suit"),
        (plank, {"strand": "1 in"}, "write 3/8 in"),
        (plank, {"strand_height": "5 in"}, "below the centroid"),
        (plank, {"strands": "500"}, "too many"),
        (plank, {"unit_weight": "110 pcf"}, "not covered"),
    ],
)
def test_bad_input(make, changes, message):
    with pytest.raises(InputError, match=message):
        make(**changes)


def test_a_metric_strand_is_its_inch_size():
    assert value(plank(strand="15.2 mm"), K + "Aps") == approx(7 * 0.217)


def test_the_root_of_the_strength_is_capped_in_shear():
    a = plank(strength="14400 psi", span="36 ft")
    assert value(a, K + "shear.Vcw") == approx((350 + 0.3 * value(a, K + "shear.fpc")) * 0.078)
    assert value(a, K + "shear.Mcre") == approx(416.5 * (600 + value(a, K + "shear.fbd")) / 12_000)
    (checked,) = a.study("gravity").members("planks")
    assert checked.shear.phiV_ci[-1].m == approx(0.75 * 170 * 0.078)


def test_a_plank_that_its_dead_load_cracks_gets_no_long_term_pass():
    short, long = (
        plank(span="12 ft", dead="1170 psf", live="5 psf"),
        plank(dead="135 psf", live="5 psf"),
    )
    assert value(short, K + "class") == value(long, K + "class") == "T"
    assert check(short, K + "later_deflection").status == "incomplete"
    assert check(long, K + "later_deflection").failed


@pytest.mark.parametrize(("jacking", "C"), [(0.66, 0.57), (0.75, 1.0), (0.8, 1.28)])
def test_relaxation_follows_the_table_of_zia_and_others(jacking, C):
    loss = precast.relaxation_loss(jacking, 10 * ksi, 10 * ksi, 5 * ksi)
    assert loss.m_as(ksi) == approx(4 * C, rel=0.015)
