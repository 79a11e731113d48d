"""A column as part of a frame: sway, two moments at once, and shear."""

import math

import numpy as np
import pytest
from pytest import approx

from tests.support.concrete import Member
from tests.support.sections import oracle
from thesisx.display.blocks import to_blocks
from thesisx.display.gravity import concrete
from thesisx.errors import InputError
from thesisx.mechanics.section import Materials

COLUMN = {"width": "20 in", "depth": "16 in", "strength": "4000 psi", "bars": "8 #8"}
COLUMN |= {"factored": "400 kip", "length": "10 ft"}
SWAY = {"sway": "yes", "k": "1.5", "moment": "80 kip-ft"}
E_C = 57 * math.sqrt(4000)
P_C = math.pi**2 * 0.4 * E_C * 20 * 16**3 / 12 / 1.6 / 120**2
"""Between its ends, in the plane of its depth."""


def column(**changes):
    return Member("concrete_columns", COLUMN, **changes)


def test_sway_cannot_hide_a_column_that_fails_when_braced():
    thin = {"width": "12 in", "depth": "12 in", "bars": "4 #8", "length": "20 ft"}
    thin |= {"factored": None, "dead": "150 kip", "live": "70 kip"}
    braced, swaying = column(**thin), column(sway="yes", k="2", **thin).proved()
    assert braced.check("stability").ratio == approx(292 / 198, abs=0.01)
    assert swaying.check("stability").ratio == approx(4 * braced.check("stability").ratio)
    assert swaying.check("stability").failed and "1.47" in str(swaying.check("stability").remark)
    held = column(sway="yes", k="2", stability_index="0.1", **thin)
    assert held.check("stability").ratio == approx(braced.check("stability").ratio)


def test_a_slender_column_that_sways_is_incomplete_without_its_story():
    assert column(**SWAY).faults == {"sway": "incomplete"}
    alone = column(**SWAY | {"k": "3"})
    assert alone.check("stability").ratio == approx(400 / (0.75 * P_C / 9))
    assert set(alone.faults.values()) == {"incomplete"} and "stability" in alone.faults


def test_a_column_that_sways_is_short_only_by_its_own_k():
    assert column(sway="yes", length="6 ft").faults == {"sway": "incomplete"}
    assert not column(sway="yes", length="6 ft", k="1.2").faults
    assert column(sway="yes", length="6 ft", stability_index="0.1")["Mc"] > 0


@pytest.mark.parametrize(
    ("story", "M_end"),
    [
        ({"stability_index": "0.1"}, 80 / 0.9),
        ({"stability_index": "0.2", "sway_moment": "20 kip-ft"}, 60 + 20 / 0.8),
        ({"story_load": "6000 kip", "story_buckling_load": "80000 kip"}, 80 / 0.9),
        ({"second_order": "yes"}, 80),
    ],
)
def test_sway_magnifies_the_end_moment_and_the_length_magnifies_that(story, M_end):
    a = column(**SWAY, **story).proved()
    M_c = M_end / (1 - 400 / (0.75 * P_C))
    assert a["Mc"] == approx(M_c) and a.check("magnifier").demand == approx(M_c / 80)
    assert not a.faults


@pytest.mark.parametrize(
    ("edition", "story", "faults"),
    [
        ("14", {"stability_index": "0.2"}, {"magnifier": "fail"}),
        ("05", {"stability_index": "0.2"}, {}),
        ("14", {"stability_index": "0.4", "sway_moment": "5 kip-ft"}, {"sway": "incomplete"}),
        (
            "05",
            {"story_load": "7000 kip", "story_buckling_load": "15000 kip", "moment": "5 kip-ft"},
            {"story_stability": "fail"},
        ),
    ],
)
def test_the_limits_on_sway(edition, story, faults):
    assert column(edition=edition, **SWAY | story).faults == faults


@pytest.mark.parametrize(
    "story",
    [{"stability_index": "1"}, {"story_load": "900 kip", "story_buckling_load": "1000 kip"}],
)
def test_an_unstable_story_leaves_no_strength(story):
    a = column(**SWAY, **story, moment_across="10 kip-ft")
    assert a.check("sway").failed
    assert a.check("interaction").utilization == a.check("biaxial").utilization == math.inf


def test_a_column_of_a_moment_frame_is_not_assumed_braced():
    seismic = {"SDS": 0.1, "SD1": 0.05, "S1": 0.03, "system": "concrete ordinary moment frame"}
    assert column(building={"seismic": seismic}).faults == {"sway": "incomplete"}
    assert not column(building={"seismic": seismic}, sway="no").faults
    assert not column(building={"seismic": seismic}, length="8 ft").faults


def test_a_column_that_fails_in_axial_load_keeps_its_other_checks():
    light, heavy = (column(factored=f"{P} kip", moment="60 kip-ft") for P in (400, 900))
    assert heavy.statuses.keys() == light.statuses.keys()
    assert heavy.check("interaction").ratio >= heavy.check("axial").ratio > 1


@pytest.mark.parametrize(
    ("P_u", "M_h", "M_b"), [(400, 120, 90), (60, 100, -140), (550, 30, 150), (0, 80, 80)]
)
def test_two_moments_at_once_agree_with_concreteproperties(P_u, M_h, M_b):
    moments = {"moment": f"{M_h} kip-ft", "moment_across": f"{M_b} kip-ft"}
    a = column(factored=f"{P_u} kip", length="6 ft", **moments).proved()
    points = [(x, y) for x in (-7.625, 0, 7.625) for y in (-5.625, 0, 5.625) if x or y]
    outline = [(-10, -8), (10, -8), (10, 8), (-10, 8)]
    section = oracle(outline, points, [0.79] * 8, Materials(0.003, 3.4, 0.85, 60), (0, 0))
    low, high = 0.0, math.pi / 2
    for _ in range(9):
        found = section.ultimate_bending_capacity((low + high) / 2, a["biaxial.Pn"])
        steep = abs(found.m_y / found.m_x) > abs(M_b / M_h)
        low, high = (low, (low + high) / 2) if steep else ((low + high) / 2, high)
    assert a["biaxial.phiMn"] / a["biaxial.phi"] == approx(found.m_xy / 12, rel=0.01)
    assert a["biaxial.c"] == approx(found.d_n, rel=0.02)
    assert a.check("biaxial").ratio == approx(math.hypot(M_h, M_b) / a["biaxial.phiMn"])
    assert list(to_blocks(concrete.column_strength(a.result, a.result.planes[0])))


def test_two_moments_can_fail_a_column_that_carries_each():
    a = column(moment="170 kip-ft", moment_across="200 kip-ft", curvature="single", length="6 ft")
    assert a.faults == {"biaxial": "fail"}
    slight = column(moment="170 kip-ft", moment_across="0.1 kip-ft", length="6 ft")
    assert slight.check("biaxial").ratio == approx(slight.check("interaction").ratio, rel=2e-3)


def test_each_of_two_moments_is_magnified_in_its_own_plane():
    a = column(moment="10 kip-ft", moment_across="60 kip-ft", length="12 ft").proved()
    assert a["biaxial.Mu"] == approx(np.hypot(10 * a["delta"], 60 * a["across.delta"]))


def test_the_shear_of_the_end_moments():
    bent = {"moment": "150 kip-ft", "length": "6 ft", "moment_ratio": "0.8"}
    root, d = math.sqrt(4000) / 1000, 13.625
    V_c = 2 * (1 + 400 / (2 * 320)) * root * 20 * d
    wide = column(curvature="double", ties="#3 @ 16 in", **bent).proved()
    assert (wide["shear.Vu"], wide["shear.phiVn"]) == approx((45, 0.375 * V_c))
    assert wide.faults == {"shear": "fail"}
    close = column(curvature="double", ties="#3 @ 6 in", **bent).proved()
    assert close["shear.phiVn"] == approx(0.75 * (V_c + 0.22 * 60 * d / 6)) and not close.faults
    assert column(curvature="single", **bent)["shear.Vu"] == approx(5)
    for open_ended in ({"ties": "#3 @ 16 in"}, {"curvature": "double"}):
        assert column(**bent, **open_ended).faults == {"shear": "incomplete"}
    for ties, factor in (("#3 @ 3 in", 2), ("#3 @ 16 in", 8 * (2.37 / 272.5) ** (1 / 3) * 0.9201)):
        a = column(edition="19", ties=ties, **bent).proved()
        assert a["shear.Vc"] == approx(min(factor * root + 0.2, 5 * root) * 20 * d, rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "faults"),
    [
        ({"strength": "2000 psi", "factored": "100 kip"}, {"concrete_strength": "fail"}),
        ({"cover": "0.25 in"}, {"cover": "fail"}),
        ({"exposure": "weather"}, {"cover": "fail"}),
        ({"exposure": "weather", "ties": "#4 @ 12 in"}, {}),
        ({"length": None}, {"stability": "incomplete"}),
        ({"element": "cantilever beam"}, {"cantilever": "incomplete"}),
        ({"element": "edge column with cantilever"}, {}),
    ],
)
def test_what_a_column_may_not_pass_with(changes, faults):
    assert column(**changes).faults == faults


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        ({"length": None, "k": "2"}, "k has no effect"),
        ({"curvature": "double"}, "curvature has no effect"),
        ({"length": "5 ft", "sustained": "0.5"}, "the column is short"),
        ({"factored": None, "dead": "200 kip", "sustained": "0.1"}, "its dead load alone is"),
        ({"level": "2", "length": "8 ft"}, "in a story 15"),
        ({**SWAY, "story_load": "300 kip", "story_buckling_load": "9000 kip"}, "alone carries"),
        ({"factored": None, "dead": "10 kip", "live": "80 kip", "moment": "190 kip-ft"}, "help of"),
    ],
)
def test_warnings(changes, warning):
    assert warning in column(**changes).warnings and not column().warnings


def test_a_level_gives_the_length():
    assert column(length=None, level="3")["lu"] == 12.5


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"stability_index": "0.1"}, "goes with sway"),
        ({**SWAY, "story_load": "900 kip"}, "both of the story's sums"),
        ({**SWAY, "stability_index": "0.1", "second_order": "yes"}, "replaces stability_index"),
        ({**SWAY, "sway_moment": "9 kip-ft"}, "needs stability_index"),
        ({**SWAY, "stability_index": "0.1", "sway_moment": "90 kip-ft"}, "is a part of moment"),
    ],
)
def test_bad_input(changes, message):
    with pytest.raises(InputError, match=message):
        column(**changes)


def test_a_k_above_one_contradicts_a_braced_story():
    assert "only a column that sways" in column(k="1.3").warnings
    assert "only a column that sways" not in column(k="1.3", sway="yes").warnings
    assert "only a column that sways" not in column(k="1").warnings
