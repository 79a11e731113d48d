"""Shear friction in masonry, worked by hand. The usual wall has eleven #5 bars in its 240 in."""

import pytest

from tests.support.buildings import check, notes, stories, value
from tests.support.printed import assert_chapter_is_true
from tests.support.walls import four_walls, masonry, two_cores

approx = pytest.approx
CLAMPING = 11 * 0.31 * 60
END_BARS = {"vertical": "#8 @ 240 in", "P": 100, "V": 50}


def _strength(wall):
    return wall.printed_truly("sliding").check("sliding").capacity.magnitude


@pytest.mark.parametrize("edition", [2016, 2022])
@pytest.mark.parametrize(("joints", "mu"), [("smooth", 0.7), ("rough", 1.0)])
def test_a_squat_wall(edition, joints, mu):
    wall = masonry(edition, P=50, M=2000, options={"masonry_joints": joints})
    assert _strength(wall) == approx(0.8 * mu * (CLAMPING + 50))


def test_a_slender_wall_and_one_between():
    block = 100 + 0.79 * 60 + 0.79 * 2.0
    slender, squat = 0.42 * block / 0.64, 0.7 * (2 * 0.79 * 60 + 100)
    assert _strength(masonry(**END_BARS, M=1500)) == approx(0.8 * slender, rel=0.005)
    assert _strength(masonry(**END_BARS, M=750)) == approx(0.4 * (slender + squat), rel=0.005)
    assert _strength(masonry(2022, P=50, M=4000)) == approx(0.8 * 0.65 * (0.75 * CLAMPING + 50))


def test_a_wall_that_is_strong_in_shear_can_slide():
    keys = {"P": 20, "V": 160, "M": 800}
    wall = masonry(**keys)
    assert wall.check("shear").passed and wall.check("flexure").passed
    assert wall.check("sliding").ratio == approx(160 / (0.56 * (CLAMPING + 20)))
    remark = str(wall.check("sliding").remark)
    assert "would do" in remark and "masonry_joints: rough" in remark
    assert masonry(**keys, options={"masonry_joints": "rough"}).check("sliding").passed
    assert "masonry_joints" not in str(masonry(**keys | {"V": 190}).check("sliding").remark)


def test_tension_can_leave_no_friction():
    found = masonry(P=-250, M=100).check("sliding")
    assert found.failed and found.ratio is None


def test_an_earlier_edition_has_no_such_check():
    wall = masonry(2013, options={"masonry_joints": "rough"})
    assert "sliding" not in wall.design.checks
    assert "masonry_joints" in notes(wall.analysis, "shear_wall")


def test_bars_are_chosen_against_sliding():
    def build(edition):
        changes = {"levels": stories(1, 10, 2500), "wind": None, "codes.masonry": edition}
        changes |= {"seismic.system": "building frame, ordinary masonry"}
        keys = {"material": "masonry", "strength": "2500 psi", "length": "40 ft"}
        return four_walls(changes, **keys)

    earlier, later = build("TMS 402-13"), build("TMS 402-16")
    assert 0.8 < check(later, "shear_wall.sliding[A]").ratio <= 1
    assert value(later, "shear_wall.flexure.Ast[A]") > value(earlier, "shear_wall.flexure.Ast[A]")


def test_the_webs_of_a_core_share_its_clamping():
    changes = {"levels": stories(4), "wind": {"speed": "150 mph", "exposure": "C"}, "seismic": None}
    keys = {"material": "masonry", "strength": "2000 psi", "thickness": "8 in"}
    shape = [("Web", "y", -3, -5, 10), ("Flange", "x", 0, 0, 6), ("East", "y", 3, -5, 10)]
    analysis = two_cores(shape, changes, [{"vertical": "#5 @ 24 in"}], **keys)
    assert value(analysis, "shear_wall.sliding.Pweb[Web1]") == approx(
        0.9 * 0.130 * 8 / 12 * 48 * 26 / 2
    )
    # With the flange in compression the zone lies within it, and the webs' far bars all yield.
    block = 0.9 * 0.130 * 8 / 12 * 48 * 26 + 10 * 0.31 * 60
    area = value(analysis, "shear_wall.sliding.Anc_core[Web1]")
    assert area == approx(block / (0.64 * 2.0) / 2, rel=0.2)
    assert_chapter_is_true(analysis, "shear_wall")
