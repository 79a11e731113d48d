"""Punching near an edge, at a corner and beside an edge beam, and the limits on a slab."""

import math
import random

import numpy as np
import pytest
from pytest import approx

from tests.support.concrete import Member
from thesisx.display.blocks import to_blocks
from thesisx.display.gravity import concrete, concrete_figures

JOINT = {"c1": "18 in", "c2": "18 in", "thickness": "8 in", "strength": "4000 psi"}
JOINT |= {"shear": "60 kip"}
D = 8 - 0.75 - 0.625
FRAME = {"spans": ["24 ft"] * 3, "spans_across": ["20 ft"] * 3, "c1": "16 in", "c2": "16 in"}
FRAME |= {"thickness": "9.5 in", "strength": "4000 psi", "dead": "20 psf", "live": "60 psf"}
BEAM = {"width": "14 in", "depth": "24 in"}
DROP = {"length": "6 ft", "width": "6 ft", "projection": "3 in"}


def joint(**changes):
    return Member("punching", JOINT, **changes)


def frame(**changes):
    return Member("two_way_slabs", FRAME, **changes)


def test_two_gravity_moments_add_about_the_weak_axis_of_a_corner():
    a = joint(position="corner", shear="25 kip", moment="25 kip-ft", moment_across="25 kip-ft")
    b = 18 + D / 2
    share = 1 - 1 / (1 + 2 / 3 * math.sqrt(0.3))
    v_u = 25 / (2 * b * D) + share * 300 * math.sqrt(2) * (b / math.sqrt(8)) / (D * b**3 / 12)
    assert a["vu"] == approx(1000 * v_u) == approx(248, abs=1)
    assert a.faults == {"punching": "fail"}
    assert "180.7" in str(a.proved().check("punching").remark)


@pytest.mark.parametrize("seed", range(5))
def test_the_principal_axes_are_those_of_the_section_summed_in_pieces(seed):
    draw = random.Random(seed)
    c_1, c_2, M_1, M_2 = (*draw.sample(range(12, 48), 2), *draw.sample(range(-90, 90), 2))
    b_1, b_2, t = c_1 + D / 2, c_2 + D / 2, (np.arange(4000) + 0.5) / 4000
    points = np.concatenate([np.c_[b_1 * t, b_2 + 0 * t], np.c_[b_1 + 0 * t, b_2 * t]])
    areas = np.repeat([b_1, b_2], 4000) * D / 4000
    points -= areas @ points / areas.sum()
    J, axes = np.linalg.eigh(points.T @ (areas[:, None] * points))
    across, along = np.ptp(points @ axes, axis=0)
    shares = np.array([1 - 1 / (1 + 2 / 3 * math.sqrt(max(across / along - 0.2, 0))), 0.4])
    stress = 60 / areas.sum() + points @ axes @ (shares * ([12 * M_1, 12 * M_2] @ axes) / J)
    moments = {"moment": f"{M_1} kip-ft", "moment_across": f"{M_2} kip-ft"}
    a = joint(position="corner", c1=f"{c_1} in", c2=f"{c_2} in", **moments)
    assert a.proved()["vu"] == approx(1000 * abs(stress).max(), rel=2e-3)


@pytest.mark.parametrize(
    ("size", "status", "warned"), [(20, "pass", 0), (30, "pass", 1), (45, "fail", 0)]
)
def test_a_corner_that_passes_only_about_its_principal_axes_is_warned_of(size, status, warned):
    moments = {"moment": f"{size} kip-ft", "moment_across": f"-{size} kip-ft"}
    a = joint(position="corner", shear="0 kip", **moments)
    assert a.statuses["punching"] == status
    assert ("only by the principal axes" in a.warnings) == warned


@pytest.mark.parametrize(
    ("changes", "b_o", "alpha_s"),
    [
        ({"edge_distance": "15 in"}, 2 * (33 + D / 2) + 18 + D, 30),
        ({"edge_distance": "16 in"}, 4 * (18 + D), 40),
        ({"edge_distance": "16 in", "position": "edge"}, 4 * (18 + D), 40),
        ({"edge_distance_across": "6 in", "c1": "12 in"}, 2 * (24 + D / 2) + 12 + D, 30),
        ({"edge_distance_across": "6 in", "position": "edge"}, 18 + 24 + D, 20),
        ({"edge_distance": "5 ft", "position": "corner"}, 2 * (18 + D / 2) + 18 + D, 30),
    ],
)
def test_the_section_near_an_edge_is_the_shortest(changes, b_o, alpha_s):
    a = joint(moment="30 kip-ft", moment_across="10 kip-ft", **changes).proved()
    assert (a["bo"], a["alpha_s"]) == approx((b_o, alpha_s))
    assert list(to_blocks([concrete_figures.punching_perimeter(a.result)]))


def test_a_column_near_an_edge_loads_its_section_off_center():
    a = joint(edge_distance="6 in", moment="0 kip-ft")
    b_1, b_2 = 24 + D / 2, 18 + D
    c_AB = b_1**2 / (2 * b_1 + b_2)
    J_c = 2 * ((D * b_1**3 + b_1 * D**3) / 12 + b_1 * D * (b_1 / 2 - c_AB) ** 2) + b_2 * D * c_AB**2
    share, M = 1 - 1 / (1 + 2 / 3 * math.sqrt(b_1 / b_2)), 60 * (9 + D / 2 - c_AB)
    assert a["vu"] == approx(1000 * (60 / ((2 * b_1 + b_2) * D) + share * M * (b_1 - c_AB) / J_c))


def test_a_drop_may_reach_the_edge_where_its_column_does_not():
    a = joint(edge_distance="20 in", drop_panel=DROP, moment="20 kip-ft").proved()
    assert a["bo"] == approx(4 * (21 + D))
    assert a["drop.bo"] == approx(2 * (20 + 9 + 36 + D / 2) + 72 + D)
    assert list(to_blocks([concrete_figures.punching_perimeter(a.result)]))


@pytest.mark.parametrize(
    ("changes", "missing"),
    [
        ({}, None),
        ({"position": "edge"}, "Give moment."),
        ({"position": "edge", "moment": "0 kip-ft"}, None),
        ({"position": "corner", "moment": "5 kip-ft"}, "Give moment_across."),
        ({"edge_distance": "6 in"}, "Give moment."),
    ],
)
def test_a_column_at_an_edge_does_not_pass_without_its_moment(changes, missing):
    a = joint(shear="20 kip", **changes)
    assert a.faults == ({"moment_transfer": "incomplete"} if missing else {})
    assert not missing or str(a.check("moment_transfer").remark).endswith(missing)


def test_light_concrete_gets_no_more_than_its_own_factor():
    a = joint(unit_weight="100 pcf", lightweight_factor="1", shear="115 kip").proved()
    assert a["vc"] == approx(0.75 * 4 * math.sqrt(4000))
    assert a.faults == {"punching": "fail"} and "0.75 at most" in a.warnings
    assert not joint(unit_weight="115 pcf", lightweight_factor="0.85").warnings
    light = frame(unit_weight="100 pcf", lightweight_factor="1", edition="19")
    assert light["interior_column.vc"] == approx(a["vc"])


@pytest.mark.parametrize(
    ("make", "changes", "failed"),
    [
        (joint, {"strength": "2400 psi"}, "concrete_strength"),
        (joint, {"cover": "0.5 in"}, "cover"),
        (joint, {"exposure": "weather"}, "cover"),
        (joint, {"effective_depth": "7.25 in"}, "cover"),
        (frame, {"cover": "0.5 in"}, "cover"),
        (frame, {"exposure": "weather", "cover": "1.5 in", "top_bars": "#6 @ 4 in"}, "cover"),
        (frame, {"bottom_bars": "#4 @ 1.25 in"}, "clear_spacing"),
        (frame, {"strength": "2400 psi"}, "concrete_strength"),
    ],
)
def test_limits_on_materials_and_fit(make, changes, failed):
    assert make().statuses[failed] == "pass" and make(**changes).statuses[failed] == "fail"


def test_a_depth_that_only_one_layer_can_have_is_warned_of():
    assert "mean of both layers" in joint(effective_depth="7 in").warnings
    assert not joint(effective_depth="6.75 in").warnings


def test_a_fin_does_not_lift_punching():
    alone = frame().check("end_column.punching")
    for width in ("3 in", "4 in"):
        finned = frame(edge_beam={"width": width, "depth": "30 in"}).check("end_column.punching")
        assert finned.failed and finned.ratio == alone.ratio == approx(1.27, abs=0.01)
        assert "too small" in str(finned.remark)


def test_a_slight_beam_is_not_counted_and_a_slab_that_needs_none_passes():
    slight = frame(edge_beam={"width": "14 in", "depth": "11 in", "stirrups": "#4 @ 4 in"})
    assert (
        slight.check("end_column.punching").failed and "stirrups has no effect" in slight.warnings
    )
    assert not frame(edge_beam=BEAM, c1="24 in", c2="24 in").faults


def test_a_real_beam_carries_the_end_column_once_its_stirrups_are_known():
    assert frame(edge_beam=BEAM).statuses["end_column.punching"] == "incomplete"
    a = frame(edge_beam=BEAM | {"stirrups": "#4 @ 6 in"}).proved()
    V, T = a["end_column.Vu"] / 2, a["end_column.gamma_v1"] * a["end_column.Msc"] * 6
    A_oh, p_h, root = 10.5 * 20.5, 62, math.sqrt(4000) / 1000
    v_b = math.hypot(V / (14 * 21.5), T * p_h / (1.7 * A_oh**2))
    assert a["end_column.beam.vu"] == approx(1000 * v_b)
    assert a["end_column.beam.v_max"] == approx(7500 * root)
    A_t = T / 0.75 * 6 / (2 * 0.85 * A_oh * 60)
    A_v = (V / 0.75 - 2 * root * 14 * 21.5) * 6 / (60 * 21.5)
    assert a["end_column.beam.A_req"] == approx(A_v + 2 * A_t)
    assert a["end_column.beam.Al"] == approx(A_t / 6 * p_h)
    assert a.check("end_column.punching").ratio == approx(6 / (p_h / 8))
    assert list(to_blocks(concrete.punching_working(a.result.joints[0])))
    assert frame(edge_beam=BEAM | {"stirrups": "#3 @ 12 in"}).check("end_column.punching").failed


@pytest.mark.parametrize(("load", "status"), [(240, "pass"), (295, "incomplete"), (330, "fail")])
def test_a_factored_load_bounds_the_moment_on_a_column(load, status):
    a = frame(dead=None, live=None, factored=f"{load} psf").proved()
    dead, l_n = 1.2 * 118.75, 24 - 16 / 12
    assert a["interior_column.Msc"] == approx(0.07 * 20 * 0.5 * (load - dead) * l_n**2 / 1000)
    assert a.statuses["interior_column.punching"] == status
    assert a.check("live_ratio").demand == approx((load - dead) / 1.6 / 118.75)


def test_a_factored_load_that_is_out_of_reason():
    loads = {"dead": None, "live": None}
    assert frame(factored="600 psf", **loads).statuses["live_ratio"] == "incomplete"
    assert "must include its own weight" in frame(factored="160 psf", **loads).warnings


def test_a_column_takes_the_moment_of_its_live_load_though_dead_load_alone_is_heavier():
    a = frame(dead="300 psf", live="40 psf").proved()
    assert a["qu"] == approx(1.4 * 418.75)
    assert a["interior_column.Msc"] == approx(0.07 * 20 * 0.8 * 40 * (24 - 16 / 12) ** 2 / 1000)


def test_a_heavy_drop_takes_the_combination_that_is_worst_with_it():
    loads = {"shear": None, "live": "13 psf", "tributary_area": "200 SF"}
    a = joint(drop_panel=DROP | {"projection": "8 in"}, **loads).proved()
    assert a["qu"] == approx(120 + 1.6 * 13)
    assert a["Vu"] == approx(1.4 * (0.1 * (200 - (26 + D) ** 2 / 144) + 3.6))


def test_the_top_steel_is_checked_where_it_is_worst_though_punching_is_worst_elsewhere():
    spans = ["25 ft", "25 ft", "21 ft"]
    a = frame(spans=spans, top_bars="#5 @ 8 in", live="150 psf", line="1").proved()
    assert "support 2" in str(a.check("interior_column.punching").title)
    assert "support 3" in str(a.check("interior_column.band.steel").title)
    dead, long, short = 1.2 * 138.75, 25 - 16 / 12, 21 - 16 / 12
    M_sc = 0.07 * (10 + 8 / 12) * ((dead + 120) * long**2 - dead * short**2) / 1000
    share = 1 / (1 + 2 / 3 * math.sqrt((16 + 8.125) / (16 + 8.125 / 2)))
    assert a["interior_column.band.Mu"] == approx(share * M_sc)


def test_an_edge_too_far_to_matter_is_warned_of():
    assert "does not reach that edge" in joint(position="edge", edge_distance="5 ft").warnings


def test_a_grade_outside_the_table_of_thickness():
    assert frame(fy="33 ksi").proved()["h_min"] == approx((288 - 16) / 33)
    assert frame(fy="80 ksi", thickness="11 in").statuses["thickness"] == "incomplete"
    assert frame(fy="80 ksi").statuses["thickness"] == "fail"


def test_a_slab_is_not_taken_for_a_cantilever_or_a_column():
    assert frame(element="cantilever beam").statuses["cantilever"] == "incomplete"
    floors = {"gravity.floors": [{"name": "F", "superimposed": "5 psf", "live": "50 psf"}]}
    assert (
        "whose element factor is 1" in frame(floor="F", element="column", building=floors).warnings
    )
    assert not frame(floor="F", element="two-way slab", building=floors).warnings
