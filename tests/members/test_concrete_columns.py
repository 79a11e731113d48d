import math

import pytest
from pytest import approx

from tests.support.buildings import check, shipped, value
from tests.support.printed import assert_chapter_is_true
from tests.validation.concrete_examples import member
from thesisx.display.gravity import summary
from thesisx.errors import InputError

COLUMN = {"width": "20 in", "depth": "16 in", "strength": "4000 psi", "bars": "8 #8"}
COLUMN |= {"factored": "400 kip"}
ID = "gravity.concrete_columns[M]."
EDITIONS = ("05", "08", "11", "14", "19")


def column(edition="14", **changes):
    return member("concrete_columns", COLUMN, edition, **changes)


def ids(analysis):
    return {each.id.removeprefix(ID) for each in analysis.sheet("gravity").checks}


def test_hiltons_ground_floor_column_fails_and_the_summary_says_so():
    hilton = shipped("hilton")
    axial = check(hilton, "gravity.concrete_columns[F-5.2 ground floor].axial")
    assert not axial.passed and axial.ratio == approx(1458 / 1401, rel=1e-3)
    assert check(hilton, "gravity.concrete_columns[F-5.2 6th floor].axial").passed
    assert "Column F-5.2 ground floor: axial load" in str(summary(hilton.study("gravity")))


def test_a_takedown_gives_the_load_and_the_length():
    borgata, id = shipped("borgata"), "gravity.concrete_columns[TK-T1 floor 25]."
    assert value(borgata, id + "D") == value(borgata, "gravity.takedowns[TK-T1].D[26]")
    assert value(borgata, id + "slenderness") == approx(8.75 * 12 / (0.3 * 18))


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize(
    ("curvature", "ratio", "limit", "C_m"),
    [("single", 0.5, 28, 0.8), ("double", 0.25, 37, 0.5), ("double", 1, 40, 0.2)],
)
def test_the_sign_of_the_end_moments_changes_but_not_the_result(
    edition, curvature, ratio, limit, C_m
):
    a = column(
        edition, length="17 ft", moment="80 kip-ft", curvature=curvature, moment_ratio=str(ratio)
    )
    positive = (curvature == "single") == (edition < "14")
    assert value(a, ID + "moment_ratio") == (ratio if positive else -ratio)
    assert value(a, ID + "slenderness_limit") == approx(limit)
    assert value(a, ID + "Cm") == approx(max(C_m, 0.4) if edition == "05" else C_m)
    assert ("magnifier" in ids(a)) == (edition != "05")


def test_the_moment_of_a_slender_column_is_magnified_in_each_plane():
    a = column(length="14 ft", moment="20 kip-ft")
    E_c, I_se = 57 * math.sqrt(4000), 6 * 0.79 * (8 - 2.375) ** 2
    I_g = 20 * 16**3 / 12
    P_c = math.pi**2 * max(0.4 * E_c * I_g, 0.2 * E_c * I_g + 29000 * I_se) / 1.6 / 168**2
    least = 400 * (0.6 + 0.03 * 16) / 12
    assert value(a, ID + "Mc") == approx(least / (1 - 400 / (0.75 * P_c)))
    assert value(a, ID + "across.M2_min") == approx(400 * (0.6 + 0.03 * 20) / 12)
    assert {"interaction", "across.interaction"} <= ids(a)
    for units in ("US", "SI"):
        assert_chapter_is_true(a, "gravity", units)


def test_heavy_bars_give_the_other_stiffness():
    a = column(length="14 ft", bars="8 #14")
    I_se = 6 * 2.25 * (8 - 2 - 1.693 / 2) ** 2
    expected = (0.2 * 57 * math.sqrt(4000) * 20 * 16**3 / 12 + 29000 * I_se) / 1.6
    assert value(a, ID + "EI") == approx(expected)


def test_a_short_column_with_no_moment_has_no_bending_check():
    assert not {"interaction", "stability"} & ids(column(length="8 ft"))
    assert check(column(), ID + "stability").status == "incomplete"


def test_an_unstable_column_fails():
    a = column(length="40 ft", moment="10 kip-ft")
    assert check(a, ID + "stability").failed
    assert [check(a, ID + id).utilization for id in ("magnifier", "interaction")] == [math.inf] * 2
    assert not check(column("05", length="41 ft", factored="20 kip"), ID + "magnifier").passed


def test_moment_and_eccentricity_agree_whatever_the_sign_or_the_units():
    expected = value(column(moment="200 kip-ft"), ID + "phiPn")
    for changes in ({"moment": "-200 kip-ft"}, {"eccentricity": "152.4 mm", "depth": "406.4 mm"}):
        assert value(column(**changes), ID + "phiPn") == approx(expected)


def test_a_small_eccentricity_meets_the_cap_and_no_load_leaves_bending_alone():
    a = column(eccentricity="0.1 in")
    assert value(a, ID + "phiPn") == approx(value(a, ID + "phiPn_max"))
    beam = column(factored="0 kip", moment="100 kip-ft", bars="4 #8")
    # Two bars in tension, with a lever arm a little under their depth.
    capacity = check(beam, ID + "interaction").capacity.magnitude
    assert capacity == approx(0.9 * 1.58 * 60 * (13.625 - 0.7) / 12, rel=0.05)


@pytest.mark.parametrize(
    ("changes", "failed"),
    [
        ({"ties": "#3 @ 16 in"}, set()),
        ({"bars": "4 #8"}, {"least_steel"}),
        ({"bars": "12 #14"}, {"most_steel", "bar_spacing"}),
        ({"ties": "#3 @ 17 in"}, {"tie_spacing"}),
        ({"bars": "8 #6", "ties": "#3 @ 13 in"}, {"tie_spacing"}),
        ({"bars": "4 #11", "ties": "#3 @ 12 in"}, {"tie_size"}),
        ({"bars": "4 #10", "ties": "#3 @ 12 in"}, set()),
    ],
)
def test_limits_on_bars_and_ties(changes, failed):
    checks = column(length="6 ft", **changes).sheet("gravity").checks
    assert {each.id.removeprefix(ID) for each in checks if not each.passed} == failed


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"bars": "5 #8"}, "even number"),
        ({"bars": "80 #11"}, "do not fit"),
        ({"cover": "9 in"}, "do not fit"),
        ({"bars_per_face": "5"}, "from 2 to 4"),
        ({"moment": "1 kip-ft", "eccentricity": "1 in"}, "replaces moment"),
        ({"strength": "4 psi"}, "from 2,000"),
        ({"sway": "yes", "k": "0.8"}, "below 1"),
        ({"factored": None}, "has no load"),
    ],
)
def test_bad_input(changes, message):
    with pytest.raises(InputError, match=message):
        column(**changes)


def test_dead_load_alone_is_tried_where_it_comes_nearer_to_buckling():
    loads = {"factored": None, "dead": "300 kip", "length": "13.5 ft"}
    a = column(live="45 kip", **loads)
    stiffness = 0.4 * 57 * math.sqrt(4000) * 20 * 16**3 / 12
    for id, P_u, beta in (("", 432, 360 / 432), ("dead_alone.", 420, 1)):
        P_c = math.pi**2 * stiffness / (1 + beta) / 162**2
        assert value(a, f"{ID}{id}delta") == approx(1 / (1 - P_u / (0.75 * P_c)))
    assert check(a, ID + "magnifier").demand == value(a, ID + "dead_alone.delta")
    assert_chapter_is_true(a, "gravity")
    for live in ("30 kip", "80 kip"):
        a = column(live=live, **loads)
        assert check(a, ID + "magnifier").demand == value(a, ID + "delta")


def test_a_given_sustained_share_is_used_with_service_loads():
    a = column(factored=None, dead="100 kip", live="150 kip", sustained="90%", length="14 ft")
    assert value(a, ID + "beta_dns") == approx(0.9)


def test_only_the_last_edition_allows_bars_above_80_ksi():
    assert value(column("19", fy="100 ksi"), ID + "Po") == approx(3.4 * (320 - 6.32) + 80 * 6.32)
    with pytest.raises(InputError, match="above 80 ksi"):
        column("14", fy="100 ksi")
