"""Slabs and planks that run on past their last support, against statics."""

import math

import pytest
from pytest import approx

from tests.support.concrete import Member
from tests.validation.concrete_examples import PLANK
from thesisx.display.blocks import to_blocks
from thesisx.display.gravity import concrete
from thesisx.errors import InputError

PLATE = {"spans": ["20 ft"] * 3, "spans_across": ["18 ft"] * 3, "c1": "24 in", "c2": "24 in"}
PLATE |= {"thickness": "8 in", "strength": "4900 psi", "dead": "20 psf", "live": "50 psf"}
W_U = (1.2 * 120 + 1.6 * 50) * 18 / 1000
M_O = W_U * 18**2 / 8
BAND = {"spans": ["24 ft"], "width": "20 ft", "thickness": "8 in", "live": "40 psf"}
BAND |= {"strength": "4900 psi", "transfer_strength": "3600 psi", "force": "480 kip"}
BAND |= {"bottom_bars": "#4 @ 24 in"}
BALCONY = {"span": "24 ft", "live": "60 psf", "overhang": "5 ft", "top_bars": "3 #4"}


def plate(**changes):
    return Member("two_way_slabs", PLATE, **changes)


def band(**changes):
    return Member("post_tensioned_slabs", BAND, **changes)


def plank(**changes):
    return Member("planks", PLANK | BALCONY, **changes)


@pytest.mark.parametrize("edition", ["05", "19"])
@pytest.mark.parametrize(
    ("key", "near", "far"), [("left_overhang", 1, 4), ("right_overhang", 4, 1)]
)
def test_the_overhang_of_a_plate_sets_the_moment_at_its_column(key, near, far, edition):
    a = plate(edition=edition, element="cantilever beam", **{key: "7 ft"}).proved()
    assert not a.faults
    assert a[f"Mu[support {near}]"] == approx(W_U * 6**2 / 2)
    assert a[f"Mu[support {far}]"] == approx(0.26 * M_O)
    assert a.check(f"{key}.one_way_shear").demand.m == approx(W_U * 6)
    assert a[f"{key}.h_min"] == approx(72 / 10)
    assert list(to_blocks(concrete.overhang_working(a.result)))


def test_a_short_overhang_leaves_the_end_span_to_govern():
    a = plate(left_overhang="1.5 ft", right_overhang="1.5 ft").proved()
    assert a["Mu[support 1]"] == approx(0.26 * M_O)
    assert a["end_column.bo"] == approx(2 * (6 + 24 + 6.625 / 2) + 30.625)


def test_the_end_column_carries_the_overhang():
    a = plate(left_overhang="6 ft", right_overhang="6 ft")
    assert (a["end_column.AT"], a["end_column.bo"]) == approx((16 * 18, 4 * 30.625))


def test_an_overhang_can_fail_and_can_be_too_long_for_the_method():
    assert plate(left_overhang="8 ft").faults == {"left_overhang.thickness": "fail"}
    weak = {"top_bars": "#5 @ 9 in", "thickness": "9 in"}
    assert plate(left_overhang="10 ft", **weak).statuses["flexure"] == "fail"
    assert plate(**weak | {"top_bars": "#5 @ 6 in"}).statuses["flexure"] == "pass"
    # Its moment is 0.65 Mo at 7.26 ft beyond the face.
    for length, status in (("8.2 ft", "pass"), ("8.3 ft", "incomplete")):
        assert plate(left_overhang=length).statuses["left_overhang.length"] == status


def test_a_lightweight_overhang_must_be_thicker():
    a = plate(left_overhang="6 ft", unit_weight="100 pcf", lightweight_factor="0.75", fy="40 ksi")
    assert a.proved()["left_overhang.h_min"] == approx(6 * 0.8 * 1.15)


@pytest.mark.parametrize("make", [plate, band])
def test_an_overhang_within_the_column_is_refused(make):
    with pytest.raises(InputError, match="within the column"):
        make(c1="24 in", left_overhang="1 ft")


@pytest.mark.parametrize("end", ["left", "right"])
def test_a_span_with_one_overhang_is_determinate(end):
    a = band(**{f"{end}_overhang": "8 ft"}).proved()
    # The tendons lift the overhang by as much as a drape of 3 in lifts the span.
    rise = 4 * 3 / 9
    assert a[f"w_bal[{end} overhang]"] == approx(8 * 480 * 0.25 / 24**2)
    assert [a["Msec[1]"], a["Msec[2]"]] == approx([0, 0], abs=1e-6)
    hogging, sagging = a.result.flexure
    assert hogging.M_u.m.max() == approx(3.68 * 8**2 / 2)
    middle = 61 if end == "left" else 20
    unloaded = (2.4 + 0.75 * 1.28) * 72 - 2.4 * 16
    assert sagging.M_u[middle].m == approx(max(3.68 * (72 - 16), unloaded))
    assert a["hogging.dp"] == approx(4 + rise)
    assert a["one_way.Vu"] == approx(3.68 * (12 + 32 / 24))


def test_a_long_overhang_of_a_post_tensioned_slab_fails_at_its_root_and_its_tip():
    a = band(right_overhang="18 ft", live="100 psf", top_bars="10 #4").proved()
    assert a.result.flexure[0].M_u.m.max() == approx(5.6 * 18**2 / 2) and a["y[2]"] == approx(7)
    EI = 57 * 70 * 240 * 8**3 / 12
    assert a["deflection_L"] == approx(2 / 12 * 216**3 * (3 * 216 + 4 * 288) / (24 * EI))
    assert a.check("live_deflection").capacity.m == approx(2 * 216 / 360)
    assert a.statuses["hogging.flexure"] == a.statuses["live_deflection"] == "fail"


def test_a_post_tensioned_slab_with_overhangs_can_pass():
    keys = {"spans": ["25 ft"] * 3, "c1": "24 in", "c2": "24 in", "top_bars": "12 #5"}
    a = band(left_overhang="7 ft", right_overhang="7 ft", force="300 kip", **keys).proved()
    assert not a.faults and not a.warnings
    assert a["end_column.AT"] >= 19.5 * 20 and a["end_column.bo"] == approx(4 * 30.625)
    stations = a.result.flexure[0].M_u.m
    assert stations == approx(stations[::-1], abs=1e-6)


def test_the_overhang_of_a_plank():
    a = plank().proved()
    assert not a.faults and not a.warnings
    w_u = 1.2 * 215 / 144 * 0.15 + 1.6 * 0.24
    assert a["overhang.Mu"] == approx(w_u * 12.5)
    assert a["overhang.phiMn"] == approx(0.9 * 36 * (6.75 - 36 / (1.7 * 5 * 48)) / 12)
    assert a["overhang.span_shear.Vu"] == approx(w_u * (12 + 12.5 / 24))
    S, P = 1666 / 4, a["Pe"]
    f_top = P / 215 - P * 2.5 / S
    assert a["overhang.ft"] == approx(1000 * ((0.224 + 0.24) * 150 / S - f_top), rel=1e-3)
    M_cre = S * (6 * math.sqrt(5000) / 1000 + f_top)
    assert a["overhang.shear.Vci"] == approx(max(0.6 * 5.4306 + M_cre / 30, 1.7 * 5.4306), rel=1e-4)
    EI = 57 * math.sqrt(5000) * 1666
    assert a["overhang.deflection_L"] == approx(0.02 * 60**3 * (180 + 4 * 288) / (24 * EI))
    # The slope at the end of the span, and the overhang's own curve.
    curvature = a["Po"] * 2.5 / (57 * math.sqrt(3500) * 1666)
    assert a["overhang.camber_p"] == approx(-curvature * (144 * 60 + 60**2 / 2))
    assert list(to_blocks(concrete.overhang_working(a.result)))
    topped = plank(topping={"thickness": "2 in"}, top_bars="4 #4", edition="19").proved()
    assert topped["overhang.d"] == approx(8.75) and not topped.faults


@pytest.mark.parametrize(
    ("changes", "id", "status"),
    [
        ({"top_bars": None}, "flexure", "fail"),
        ({"overhang": "8 ft"}, "flexure", "fail"),
        ({"top_bars": "2 #4"}, "least_steel", "fail"),
        ({"top_bars": "10 #8"}, "ductility", "fail"),
        ({"top_cover": "0.5 in"}, "cover", "fail"),
        ({"span": "8 ft"}, "uplift", "fail"),
        ({"overhang": "11 ft"}, "tension", "fail"),
        ({"overhang": "7 ft"}, "live_deflection", "incomplete"),
        ({"live": "600 psf"}, "shear", "fail"),
        ({"live": "400 psf"}, "span_shear", "fail"),
    ],
)
def test_limits_on_the_overhang_of_a_plank(changes, id, status):
    assert plank(**changes).statuses[f"overhang.{id}"] == status


def test_a_plank_that_is_all_cantilever_needs_top_bars_and_a_span_behind_it():
    alone = {"element": "cantilever beam", "span": "5 ft", "overhang": None}
    held, bare = plank(**alone).proved(), plank(top_bars=None, **alone)
    assert held.check("cantilever.flexure").ratio == approx(plank().check("overhang.flexure").ratio)
    assert held.statuses["cantilever"] == "incomplete"
    assert bare.statuses["cantilever.flexure"] == "fail"


def test_top_bars_with_no_overhang_are_warned_of():
    assert "top_bars has no effect" in plank(overhang=None).warnings
    assert "fy has no effect" in plank(top_bars=None, fy="50 ksi").warnings
