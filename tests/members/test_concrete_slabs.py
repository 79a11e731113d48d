import math
import random

import numpy as np
import pytest
from pytest import approx

from tests.support.buildings import analyse, check, notes, shipped, value
from tests.support.printed import assert_chapter_is_true
from tests.validation.concrete_examples import member
from thesisx.display.blocks import to_blocks
from thesisx.display.gravity import concrete, concrete_figures
from thesisx.errors import InputError
from thesisx.standards.aci318 import flexure, shear, slabs
from thesisx.units import ft, inch, ksi, psi

JOINT = {"c1": "20 in", "c2": "16 in", "thickness": "9 in", "effective_depth": "8 in"}
JOINT |= {"strength": "4900 psi", "shear": "80 kip"}
FRAME = {"spans": ["20 ft", "24 ft", "22 ft", "21 ft"], "spans_across": ["18 ft", "20 ft", "22 ft"]}
FRAME |= {"c1": "20 in", "c2": "16 in", "thickness": "9 in", "strength": "4900 psi"}
FRAME |= {"dead": "20 psf", "live": "50 psf"}
DROP = {"length": "8 ft", "width": "8 ft", "projection": "3 in"}
P, F = "gravity.punching[M].", "gravity.two_way_slabs[M]."
Q_U = 1.2 * (112.5 + 20) + 1.6 * 50


def joint(edition="14", **changes):
    return member("punching", JOINT, edition, **changes)


def frame(edition="14", **changes):
    return member("two_way_slabs", FRAME, edition, **changes)


def failures(analysis):
    return {each.id.split("].")[1] for each in analysis.sheet("gravity").checks if not each.passed}


@pytest.mark.parametrize(
    ("changes", "v_c"),
    [
        ({}, 4 * 70),
        ({"c1": "64 in"}, 3 * 70),
        ({"c2": "60 in", "c1": "60 in", "position": "corner"}, (2 + 20 * 8 / 128) * 70),
        ({"c2": "60 in", "c1": "60 in", "position": "edge"}, (2 + 30 * 8 / 196) * 70),
        ({"strength": "12000 psi"}, 400),
        ({"lightweight_factor": "0.75"}, 3 * 70),
    ],
)
def test_each_limit_on_two_way_strength(changes, v_c):
    assert value(joint(**changes), P + "vc") == approx(v_c)


@pytest.mark.parametrize(("edition", "factor"), [("14", 1), ("19", 0.877)])
def test_size_effect(edition, factor):
    deep = joint(edition, thickness="18 in", effective_depth="16 in")
    assert value(deep, P + "vc") == approx(280 * factor, rel=1e-3)
    assert value(joint(edition), P + "vc") == approx(280)


@pytest.mark.parametrize("position", ["interior", "edge", "corner"])
def test_the_stress_with_moments_is_that_of_the_section_summed_in_pieces(position):
    draw = random.Random(position)
    for _ in range(4):
        c_1, c_2, M_1, M_2 = (*draw.sample(range(12, 40), 2), *draw.sample(range(-150, 150), 2))
        b_1, b_2 = (
            c_1 + (8 if position == "interior" else 4),
            c_2 + (4 if position == "corner" else 8),
        )
        faces = [(0, b_2, b_1, b_2), (b_1, 0, b_1, b_2), (0, 0, b_1, 0), (0, 0, 0, b_2)]
        faces = faces[: {"interior": 4, "edge": 3, "corner": 2}[position]]
        t = (np.arange(2000) + 0.5) / 2000
        points = np.concatenate([np.outer(1 - t, f[:2]) + np.outer(t, f[2:]) for f in faces])
        lengths = np.array([math.dist(f[:2], f[2:]) for f in faces])
        areas = np.repeat(lengths * 8 / 2000, 2000)
        centre = areas @ points / areas.sum()
        twist = [sum(abs(f[2 + n] - f[n]) for f in faces) * 8**3 / 12 for n in (0, 1)]
        J = areas @ (points - centre) ** 2 + twist
        share = 1 - 1 / (1 + 2 / 3 * np.sqrt([b_1 / b_2, b_2 / b_1]))
        stress = 80 / areas.sum() + (points - centre) @ (share * [12 * M_1, 12 * M_2] / J)
        a = joint(
            position=position,
            c1=f"{c_1} in",
            c2=f"{c_2} in",
            moment=f"{M_1} kip-ft",
            moment_across=f"{M_2} kip-ft",
        )
        id = "vu_parallel" if position == "corner" else "vu"
        assert value(a, P + id) == approx(1000 * np.abs(stress).max(), rel=1e-3)
    for units in ("US", "SI"):
        assert_chapter_is_true(a, "gravity", units)
    assert list(
        to_blocks([concrete_figures.punching_perimeter(*a.study("gravity").members("punching"))])
    )


@pytest.mark.parametrize(
    ("edition", "changes", "v_c"),
    [
        ("14", {}, 3.5 * 70 + 60),
        ("11", {"strength": "6000 psi"}, 3.5 * 70 + 60),
        ("14", {"strength": "5500 psi"}, 3.5 * 70 + 60),
        ("14", {"strength": "8100 psi"}, 4 * 90),
        ("05", {"strength": "6000 psi"}, 3.5 * math.sqrt(5000) + 60),
        ("14", {"c1": "42 in", "c2": "42 in"}, (1.5 + 40 * 8 / 200) * 70 + 60),
        ("14", {"precompression_across": "900 psi"}, 3.5 * 70 + 150),
        ("11", {"precompression_across": "900 psi"}, 3.5 * 70 + 0.3 * 350),
        ("19", {"thickness": "18 in", "effective_depth": "16 in"}, 3.5 * 70 + 60),
        ("14", {"edge_distance": "3 ft"}, 3.5 * 70 + 60),
        ("14", {"edge_distance": "2.9 ft"}, 280),
        ("14", {"position": "edge"}, 280),
        ("14", {"precompression_across": "120 psi"}, 280),
    ],
)
def test_a_prestressed_slab(edition, changes, v_c):
    a = joint(edition, precompression="200 psi", **changes)
    assert value(a, P + "vc") == approx(v_c)
    assert ("prestress is not counted" in notes(a, "gravity")) == (v_c == 280)
    assert_chapter_is_true(a, "gravity")


def test_a_drop_panel_is_checked_at_both_sections():
    a = joint(shear=None, live="100 psf", tributary_area="500 SF", drop_panel=DROP)
    q_u = (1.2 * 112.5 + 160) / 1000
    assert (value(a, P + "bo"), value(a, P + "drop.bo")) == (2 * 31 + 2 * 27, 4 * 104)
    assert value(a, P + "Vu") == approx(q_u * (500 - 31 * 27 / 144) + 1.2 * 0.15 * 64 / 4)
    assert value(a, P + "drop.Vu") == approx(q_u * (500 - (104 / 12) ** 2))
    assert check(a, P + "punching").ratio != check(a, P + "drop.punching").ratio


@pytest.mark.parametrize(("layers", "dead"), [("50 psf", 122.5), ("130 psf", 140)])
def test_a_slab_weighs_what_it_does_or_its_floors_layers_if_more(layers, dead):
    floor = {"name": "F", "layers": [{"name": "Slab", "weight": layers}], "live": "50 psf"}
    keys = {key: item for key, item in JOINT.items() if key != "shear"}
    a = analyse(
        {
            "codes.concrete": "ACI 318-14",
            "gravity.floors": [floor | {"superimposed": "10 psf"}],
            "gravity.punching": [keys | {"name": "M", "floor": "F", "tributary_area": "300 SF"}],
        }
    )
    assert value(a, P + "D") == approx(dead)


def test_the_moments_of_a_frame_satisfy_statics_and_mirror():
    a, mirror = frame(), frame(spans=FRAME["spans"][::-1], spans_across=FRAME["spans_across"][::-1])
    for span, length in enumerate((20, 24, 22, 21), 1):
        M_o = Q_U * 21 * (length - 20 / 12) ** 2 / 8000
        assert value(a, f"{F}Mo[{span}]") == approx(M_o)
        ends = sum(value(a, f"{F}Mu[support {span + n}]") for n in (0, 1))
        assert value(a, f"{F}Mu[span {span}]") + ends / 2 >= M_o * (1 - 1e-9)
        for id in ("column_strip.As_req[span {}]", "middle_strip.phiMn[span {}]"):
            assert value(a, F + id.format(span)) == approx(value(mirror, F + id.format(5 - span)))
    ratios = [[each.ratio for each in one.sheet("gravity").checks] for one in (a, mirror)]
    assert ratios[0] == approx(ratios[1])
    assert value(a, F + "Mu[support 2]") == approx(0.65 * value(a, F + "Mo[2]"))
    assert value(a, F + "column_strip.b[span 1]") == 120
    assert value(a, F + "column_strip.b[span 2]") == 126


def test_the_required_steel_carries_the_moment():
    a = frame()
    A_s, b, d, M_u = (
        value(a, f"{F}column_strip.{id}[support 3]") for id in ("As_req", "b", "d", "Mu")
    )
    assert d == 9 - 0.75 - 0.625 / 2
    assert 0.9 * A_s * 60 * (d - A_s * 60 / (1.7 * 4.9 * b)) / 12 == approx(M_u)
    assert value(a, F + "column_strip.n[support 3]") == math.ceil(A_s / 0.31)
    short = frame(spans=["18 ft"] * 3)
    assert value(short, F + "column_strip.d[span 1]") == 9 - 0.75 - 1.5 * 0.625


def test_the_columns_of_a_frame_take_their_moments():
    a = frame(spans=["20 ft", "24 ft", "20 ft"])
    dead, long, short = 1.2 * 132.5, 24 - 20 / 12, 20 - 20 / 12
    expected = 0.07 * 21 * ((dead + 40) * long**2 - dead * short**2) / 1000
    assert value(a, F + "interior_column.Msc") == approx(expected)
    assert value(a, F + "end_column.Msc") == approx(0.3 * value(a, F + "Mo[1]"))
    assert value(a, F + "end_column.AT") == approx((10 + 10 / 12) * 21)


def test_an_edge_frame_has_corner_and_edge_columns():
    a = frame("19", line="1", drop_panel=DROP)
    (slab,) = a.study("gravity").members("two_way_slabs")
    assert value(a, F + "l2") == approx(9 + 8 / 12)
    assert value(a, F + "column_strip.b[span 1]") == 54 + 8
    assert [each.joint.position for each in slab.joints] == ["corner", "edge"]
    d = 9 - 0.75 - 0.625 + 3
    assert value(a, F + "interior_column.bo") == approx(2 * (16 + d / 2) + 20 + d)
    # The frames that end at these columns span 18 ft, and bend them by 0.3 Mo.
    M_o = Q_U * (18 - 16 / 12) ** 2 / 8000
    assert value(a, F + "interior_column.crossing.Msc") == approx(0.3 * 22 * M_o)
    assert value(a, F + "end_column.crossing.Msc") == approx(0.3 * (21 + 20 / 12) / 2 * M_o)
    assert all(all(each.joint.moments) for each in slab.joints)
    for units in ("US", "SI"):
        assert_chapter_is_true(a, "gravity", units)


def test_an_edge_beam_takes_moment_from_the_column_strip():
    a = frame(edge_beam={"width": "14 in", "depth": "24 in"})
    C = (1 - 0.63 * 14 / 24) * 14**3 * 8 + (1 - 0.63 * 9 / 15) * 9**3 * 5
    beta_t = C / (2 * 252 * 9**3 / 12)
    M_o = value(a, F + "Mo[1]")
    assert value(a, F + "column_strip.Mu[support 1]") == approx((1 - 0.1 * beta_t) * 0.3 * M_o)
    assert value(a, F + "Mu[span 1]") == approx(0.5 * M_o)
    assert (
        value(frame(edge_beam={"width": "36 in", "depth": "48 in"}), F + "exterior_share") == 0.75
    )
    assert_chapter_is_true(a, "gravity")


@pytest.mark.parametrize(
    ("drop", "depth", "divisor"),
    [
        (DROP, 3, 33),
        (DROP | {"projection": "12 in"}, 9.5, 33),
        (DROP | {"projection": "2 in"}, 0, 30),
        (DROP | {"length": "7.9 ft"}, 0, 30),
    ],
)
def test_only_a_drop_that_is_large_enough_counts(drop, depth, divisor):
    a = frame(drop_panel=drop)
    assert value(a, F + "column_strip.d[support 2]") == approx(7.9375 + depth)
    assert value(a, F + "h_min") == approx((288 - 20) / divisor)


@pytest.mark.parametrize(
    ("edition", "f_y", "drops", "free_edge", "expected"),
    [
        (2014, 40, False, True, 360 / 33),
        (2014, 75, True, False, 360 / 34),
        (2019, 80, False, False, 360 / 30),
        (2019, 70, False, True, (360 / 30 + 360 / 27) / 2),
    ],
)
def test_least_thickness(edition, f_y, drops, free_edge, expected):
    assert slabs.least_thickness(edition, 30 * ft, f_y * ksi, drops, free_edge).m == approx(
        expected
    )
    assert slabs.least_thickness(edition, 6 * ft, f_y * ksi, drops, free_edge).m == 5 - drops


@pytest.mark.parametrize(
    ("changes", "failed"),
    [
        ({}, set()),
        ({"spans_across": ["11 ft"] * 3}, {"panel_ratio"}),
        ({"spans": ["24 ft", "16 ft", "24 ft"]}, set()),
        ({"spans": ["24 ft", "15.9 ft", "24 ft"]}, {"span_change"}),
        ({"thickness": "8.9 in"}, {"thickness"}),
        ({"top_bars": "#5 @ 12 in"}, {"flexure"}),
        ({"bottom_bars": "#8 @ 19 in"}, {"spacing"}),
        ({"bottom_bars": "#3 @ 8 in"}, {"flexure", "least_steel"}),
        ({"bottom_bars": "#9 @ 4 in"}, {"ductility"}),
    ],
)
def test_limits_of_a_frame(changes, failed):
    assert failures(frame(**{"c2": "30 in"} | changes)) == failed


def test_an_overloaded_frame_fails_and_can_still_be_shown():
    a = frame(live="3000 psf")
    assert {"live_ratio", "flexure", "one_way_shear", "end_column.punching"} <= failures(a)
    assert "no steel would save" in str(check(a, F + "flexure").remark)
    assert (
        len(list(to_blocks(concrete.strip_tables(*a.study("gravity").members("two_way_slabs")))))
        == 2
    )


def test_borgatas_bays_differ_too_much_for_the_method():
    id = "gravity.two_way_slabs[Casino frame A].span_change"
    assert check(shipped("borgata"), id).ratio == approx(3 * 9 / 26)
    assert "only an estimate" in notes(shipped("borgata"), "gravity")


def test_one_way_shear_by_edition():
    section = 4900 * psi, 100 * inch, 10 * inch
    assert shear.one_way_strength(2014, *section, 0.001).m == approx(140)
    assert shear.one_way_strength(2019, *section, 0.001, lamb_s=0.9).m == approx(0.72 * 70)
    assert shear.one_way_strength(2019, *section, 0.5).m == approx(350)
    assert shear.one_way_strength(2014, 14000 * psi, *section[1:], 0.001).m == approx(200)


@pytest.mark.parametrize(
    ("edition", "f_y", "ratio"),
    [
        (2014, 40, 0.002),
        (2014, 60, 0.0018),
        (2014, 75, 0.00144),
        (2014, 80, 0.0014),
        (2019, 80, 0.0018),
    ],
)
def test_least_slab_steel(edition, f_y, ratio):
    assert flexure.slab_minimum_steel(edition, f_y * ksi, 10 * inch, 10 * inch).m == approx(
        100 * ratio
    )


def test_least_beam_steel_and_strain():
    for f_c, stress in ((4000, 200), (4900, 210)):
        least = flexure.beam_minimum_steel(f_c * psi, 60 * ksi, 12 * inch, 20 * inch)
        assert least.m == approx(stress * 240 / 60000)
    assert flexure.least_strain(2014, 60 * ksi) == 0.004
    assert flexure.least_strain(2019, 58 * ksi) == approx(0.005)


@pytest.mark.parametrize(
    ("make", "changes", "message"),
    [
        (joint, {"live": "40 psf"}, "replaces the loads"),
        (joint, {"shear": None, "live": "40 psf"}, "tributary_area"),
        (joint, {"shear": None, "live": "40 psf", "tributary_area": "2 SF"}, "lies within"),
        (joint, {"effective_depth": "9 in"}, "less than the slab's thickness"),
        (joint, {"effective_depth": None, "cover": "9 in"}, "deeper than the slab"),
        (joint, {"drop_panel": DROP | {"width": "2 ft"}}, "must exceed the column"),
        (joint, {"precompression_across": "200 psi"}, "goes with precompression"),
        (frame, {"fy": "100 ksi"}, "above 80 ksi"),
        (joint, {"unit_weight": "110 pcf"}, "lightweight_factor"),
        (frame, {"spans": ["20 ft"] * 2}, "direct design method needs"),
        (frame, {"spans": []}, "list from 3 to 12"),
        (frame, {"line": "5"}, "from 1 to 4"),
        (frame, {"c1": "19 ft"}, "no slab between"),
        (frame, {"edge_beam": {"width": "12 in", "depth": "9 in"}}, "includes the slab"),
    ],
)
def test_bad_input(make, changes, message):
    with pytest.raises(InputError, match=message):
        make(**changes).study("gravity")


def test_a_concrete_member_needs_its_standard():
    with pytest.raises(InputError, match=r"needs codes\.concrete"):
        analyse({"gravity.punching": [JOINT | {"name": "M"}]})


def test_the_section_round_a_drop_takes_the_moment_too():
    a = joint(drop_panel=DROP, moment="200 kip-ft")
    J_c = 8 * 104**3 * 2 / 3 + 104 * 8**3 / 6
    assert value(a, P + "drop.vu") == approx(80_000 / (416 * 8) + 0.4 * 2.4e6 * 52 / J_c)
    edge = joint(drop_panel=DROP, moment="200 kip-ft", position="edge")
    # From the slab's edge to the centroid of each three-sided section.
    inner, outer = 25.5 - 25.5**2 / (51 + 27), 100 - 100**2 / (200 + 104)
    assert value(edge, P + "drop.M1") == approx(200 - 80 * (outer - inner) / 12)


def test_a_square_panel_takes_the_depth_of_the_inner_bars():
    a = frame(spans=["22 ft"] * 3)
    assert value(a, F + "column_strip.d[span 1]") == 9 - 0.75 - 1.5 * 0.625


def test_the_bars_over_a_column_pass_it_the_rest_of_its_moment():
    a = frame(top_bars="#5 @ 12 in")
    M_o = Q_U * 21 * (21 - 20 / 12) ** 2 / 8000
    M_f = 0.3 * M_o / (1 + 2 / 3 * math.sqrt((20 + 7.625 / 2) / (16 + 7.625)))
    band = check(a, F + "end_column.band.steel")
    A_s = band.demand.magnitude
    assert 0.9 * A_s * 60 * (7.9375 - A_s * 60 / (1.7 * 4.9 * 43)) / 12 == approx(M_f)
    assert band.capacity.magnitude == approx(0.31 * 43 / 12)
    assert not check(frame(top_bars="#5 @ 14 in"), F + "end_column.band.steel").passed
    assert "too thin" in str(check(frame(live="900 psf"), F + "end_column.band.steel").remark)


@pytest.mark.parametrize(("live", "needed"), [(50, True), (0, False)])
def test_the_last_edition_asks_for_top_steel_against_punching(live, needed):
    a = frame("19", spans=["24 ft"] * 3, live=f"{live} psf", dead="0 psf")
    q_u, d = max(1.2 * 112.5 + 1.6 * live, 1.4 * 112.5), 7.625
    V_u = q_u * (24 * 21 - (20 + d) * (16 + d) / 144)
    assert (V_u / (102.5 * d) > 0.75 * 2 * 70) == needed
    least = 5 * V_u / d * 43 / (0.75 * 40 * 60_000)
    assert value(a, F + "interior_column.band.As_min") == approx(least * needed)
    assert_chapter_is_true(a, "gravity")


@pytest.mark.parametrize("bars", [{"top_bars": "#5 @ 12 in"}, {"bottom_bars": "#4 @ 12 in"}])
def test_the_static_moment_that_is_worked_is_one_that_the_governing_strip_uses(bars):
    spans = ["22 ft", "24 ft", "21 ft"]
    (slab,) = frame(spans=spans, **bars).study("gravity").members("two_way_slabs")
    used = [each.id for each in concrete.governing_place(slab).M_u.parents]
    assert f"{F}Mo[{concrete.governing_span(slab)}]" in used
