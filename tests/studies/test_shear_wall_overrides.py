"""The author's values in the design of a wall: where they hold, and what they may not hide."""

import html

import pytest

from tests.support.buildings import notes, stories, value
from tests.support.printed import assert_working_is_true
from tests.support.walls import concrete, four_walls, masonry, special, two_cores
from thesisx.display import shear_wall as view
from thesisx.display.blocks import to_blocks
from thesisx.display.markdown import to_markdown
from thesisx.display.sections import shear_wall as sections
from thesisx.errors import InputError
from thesisx.studies.shear_wall import SEISMIC_RATIOS

approx = pytest.approx
BARS = {"vertical": "#6 @ 12 in", "horizontal": "#5 @ 12 in", "ends": "8 #9", "dead": "1 klf"}
STORIES = ("2", "3", "Roof")


def overridden(analysis, values):
    mine = {f"shear_wall.{id}": each for id, each in values.items()}
    return analysis.overridden(mine, reason="By test")


def of(analysis, id):
    return value(analysis, f"shear_wall.{id}")


def checks(analysis):
    return {c.id.removeprefix("shear_wall."): c for c in analysis.sheet("shear_wall").checks}


def printed(*items):
    return html.unescape("\n".join(map(to_markdown, to_blocks(items))))


def assert_steps_are_true(analysis):
    """Redo, from the page, each working that holds one of the author's values."""
    designs = analysis.study("shear_wall").with_others
    cases = {at for design in designs for at in design.workings.values() if at.authored}
    cases |= {other.workings[rule] for d in designs for rule, other in d.others.items()}
    assert sum(assert_working_is_true(each) for at in cases for each in at.results.values())


@pytest.fixture(scope="module")
def walls():
    """Special walls, 20 ft by 12 in and 40 ft high, with the same bars in every story."""
    return four_walls({"wind": None, "shear_wall": {"schedule": [BARS], "boundary_test": "stress"}})


@pytest.fixture(scope="module")
def cores():
    return two_cores("T", {"levels": stories(3, weight=900)}, rows=[BARS])


def test_a_factor_holds_in_the_whole_wall_and_in_no_other(walls):
    mine = overridden(walls, {"shear.alpha_c[A]": 3, "shear.phi[A]": 0.5})
    V_n = 240 * 12 * (3 * 4000**0.5 + 2 * 0.31 / 144 * 60000) / 1000
    assert [of(mine, f"phiVn[A][{story}]") for story in STORIES] == approx([0.5 * V_n] * 3)
    check = checks(mine)["shear[A]"]
    assert check.ratio == approx(of(walls, "shear.Ve[A]") / (0.5 * V_n))
    assert check.overrides == ["shear_wall.shear.alpha_c[A]", "shear_wall.shear.phi[A]"]
    assert checks(mine).keys() == checks(walls).keys()
    assert checks(mine)["shear[B]"].ratio == checks(walls)["shear[B]"].ratio
    assert not checks(mine)["shear[B]"].overrides
    assert "of wall A, in every story and load case" in notes(mine, "shear_wall")
    assert_steps_are_true(mine)


def test_a_story_with_other_bars_keeps_its_strength_and_its_failure():
    rows = [
        BARS,
        {"lowest": "3", "horizontal": "#3 @ 18 in"},
        {"highest": "2", "horizontal": "#4 @ 18 in"},
    ]
    ours = four_walls(
        {"wind": None, "seismic.SDS": 1.0, "seismic.SD1": 0.6, "shear_wall.schedule": rows}
    )
    assert of(ours, "shear_ratio[A][2]") > of(ours, "shear_ratio[A][3]") > 1
    mine = overridden(ours, {"shear.Vn[A]": "3000 kip"})
    assert [of(mine, f"Vn[A][{story}]") for story in STORIES] == approx(
        [3000, of(ours, "Vn[A][3]"), of(ours, "Vn[A][Roof]")]
    )
    assert checks(mine)["shear[A]"].passed
    other = checks(mine)["shear.others[A]"]
    assert other.failed and other.ratio == approx(of(ours, "shear_ratio[A][3]"))
    assert str(other.remark).startswith("Below level 3")
    study = mine.study("shear_wall")
    assert "These fail in shear: A, B" in str(view.summary(study))
    assert "lack strength in their own plane: A, B" in str(view.conclusion(study))
    page = printed(*list(sections.shear(study))[:-1])
    assert "Wall A, below level 3" in page and "the worst other case" in page
    assert "holds for that one check of wall A, below level 2" in page
    assert "| A | 3 |" in printed(view.shear_table(study))
    assert_steps_are_true(mine)


def test_the_other_case_takes_the_values_that_hold_in_it(walls):
    mine = overridden(walls, {"shear.Ve[A]": "1 kip", "shear.phiVn[A]": "100 kip"})
    assert checks(mine)["shear[A]"].ratio == approx(0.01)
    assert checks(mine)["shear.others[A]"].ratio == approx(of(walls, "Vu[A][3]") / 100)
    assert of(mine, "shear_ratio[A][2]") == approx(0.01)
    with pytest.raises(InputError, match="cannot be overridden"):
        overridden(mine, {"shear.others.Ve[A]": "1 kip"})


def test_the_stability_limit_reads_the_ratio_that_the_chapter_prints(walls):
    walls.of(SEISMIC_RATIOS)
    mine = overridden(walls, {"shear.Vn[A]": "100 kip"})
    expected = of(walls, "shear.Vu[A]") / (0.75 * 100)
    assert of(mine, "seismic_ratio[A][2]") == approx(expected)
    assert mine.of(SEISMIC_RATIOS)["A"].at("2") == approx(expected)
    assert "would do" not in str(checks(mine)["shear[A]"].remark)


@pytest.mark.parametrize(("factor", "has_other"), [(0.5, False), (3, True)])
def test_a_moment_strength_is_that_of_one_case(walls, factor, has_other):
    phiM_n = factor * walls["shear_wall.flexure.phiMn[A]"].value
    mine, ratio = overridden(walls, {"flexure.phiMn[A]": phiM_n}), checks(walls)["flexure[A]"].ratio
    assert checks(mine)["flexure[A]"].ratio == approx(ratio / factor)
    assert ("flexure.others[A]" in checks(mine)) == has_other
    worst = checks(mine)["flexure.others[A]" if has_other else "flexure[A]"]
    assert of(mine, "flexure_ratio[A][2]") == approx(worst.ratio)
    assert of(mine, "flexure_ratio[A][3]") == of(walls, "flexure_ratio[A][3]")
    if has_other:
        assert str(worst.remark).startswith("Below level 2, 1.2D")
        assert 0.8 * ratio < worst.ratio < ratio
    assert_steps_are_true(mine)


@pytest.mark.parametrize(
    ("building", "wall", "top"), [("walls", "A", "Roof"), ("cores", "Web1", "3")]
)
def test_the_section_is_balanced_with_the_authors_phi(request, building, wall, top):
    ours = request.getfixturevalue(building)
    mine = overridden(ours, {f"flexure.phi[{wall}]": 0.6})
    assert of(mine, f"flexure.phiPn[{wall}]") == approx(of(ours, f"flexure.Pu[{wall}]"), rel=1e-4)
    assert of(mine, f"flexure.phiMn[{wall}]") == approx(0.6 * of(mine, f"flexure.Mn[{wall}]"))
    # The top story has next to no axial load, so its strength follows the factor.
    id = f"phiMn[{wall}][{top}]"
    assert of(mine, id) == approx(of(ours, id) * 0.6 / 0.9, rel=0.04)
    assert "do not balance" not in notes(mine, "shear_wall")
    assert_steps_are_true(mine)


def test_a_phi_that_leaves_no_strength_fails():
    pier = concrete(P=-600, M=100)
    assert pier.check("flexure").passed
    assert checks(overridden(pier.analysis, {"flexure.phi[P]": 0.5}))["flexure[P]"].failed


def test_a_depth_of_the_authors_reaches_the_bars_and_its_imbalance_is_warned_of():
    mine = overridden(concrete().analysis, {"flexure.c[P]": "60 in"})
    assert of(mine, "flexure.C[P]") == approx(0.85 * 4 * 0.85 * 60 * 12)
    assert mine.study("shear_wall")["P"].bending.state.c == 60
    assert "do not balance" in notes(mine, "shear_wall")


def test_a_core_shares_the_value_and_checks_its_other_directions(cores):
    mine, ratio = (
        overridden(cores, {"flexure.phiMn[Web1]": "1e6 kip-ft"}),
        checks(cores)["flexure[Web1]"].ratio,
    )
    for wall in ("Web1", "Flange1"):
        assert checks(mine)[f"flexure[{wall}]"].ratio == approx(of(cores, "flexure.Mu[Web1]") / 1e6)
        other = checks(mine)[f"flexure.others[{wall}]"]
        assert 0.9 * ratio < other.ratio <= ratio * 1.001
        assert of(mine, f"flexure_ratio[{wall}][1]") == approx(other.ratio)
    assert "flexure.others[Web2]" not in checks(mine)
    assert_steps_are_true(mine)


def test_a_cores_other_case_in_axial_load_has_the_authors_strength(cores):
    mine = overridden(cores, {"axial.Pu[Web1]": "1 kip", "axial.phiPn_max[Web1]": "100 kip"})
    dead = 44 * 3 * (1 + 0.150 * 12)
    assert checks(mine)["axial[Flange1]"].ratio == approx(0.01)
    assert checks(mine)["axial.others[Flange1]"].ratio == approx((1.2 + 0.2 * 0.6) * dead / 100)


def test_the_limit_on_stress_decides_which_stories_are_confined(walls):
    stress = [walls[f"shear_wall.stress[A][{story}]"].value for story in STORIES]
    assert not walls.study("shear_wall")["A"].member.confined
    mine = overridden(walls, {"edge.stress_limit[A]": 0.99 * stress[1]})
    assert mine.study("shear_wall")["A"].member.confined == {0, 1}
    longer = overridden(mine, {"boundary.length_min[A]": "1 in", "boundary.b_min[A]": "24 in"})
    assert checks(longer)["boundary[A]"].ratio == approx(2)
    assert_steps_are_true(longer)


def test_a_lower_stress_in_one_case_leaves_the_others_to_ask_for_confinement(walls):
    limit = 0.5 * walls["shear_wall.stress[A][2]"].value
    mine = overridden(walls, {"edge.stress_limit[A]": limit, "edge.stress[A]": "1 psi"})
    assert of(mine, "boundary.needed[A]") == "yes"
    assert "asks for boundary elements" in printed(*sections.edge_stress(mine.study("shear_wall")))


def test_the_test_by_displacement_takes_the_authors_limit():
    pier = special(displacement="6 in", P=2500, options={"boundary_test": "displacement"})
    assert pier["boundary.needed"] == "yes"
    mine = overridden(pier.analysis, {"displacement_test.c_limit[P]": "200 in"})
    assert of(mine, "boundary.needed[P]") == "no"


@pytest.mark.parametrize(
    ("pier", "id", "typed", "ratio"),
    [
        (concrete, "shear.Vc", "100 kip", 200 / (0.75 * (100 + 2 * 0.31 / 12 * 60 * 192))),
        (concrete, "slenderness.phiPn", "200 kip", 300 / 200),
        (special, "steel.rho_l", 0.001, 0.0025 / 0.001),
        (masonry, "shear.Vnm", "100 kip", 200 / (0.8 * (100 + 0.5 * 0.31 / 24 * 60 * 240))),
        (masonry, "sliding.Vnf", "125 kip", 200 / (0.8 * 125)),
        (masonry, "spacing.s_l_max", "16 in", 24 / 16),
        (masonry, "axial.phiPn_max", "600 kip", 300 / 600),
    ],
)
def test_a_pier_is_checked_with_the_value(pier, id, typed, ratio):
    mine = overridden(pier().analysis, {f"{id}[P]": typed})
    assert checks(mine)[f"{id.partition('.')[0]}[P]"].ratio == approx(ratio)
    assert_steps_are_true(mine)


def test_a_force_that_the_equation_does_not_take_is_warned_of(walls):
    assert "changes no other result" in notes(
        overridden(walls, {"shear.Pu[A]": "400 kip"}), "shear_wall"
    )


def test_chosen_bars_stay_as_they_were():
    pier = concrete(V=600, horizontal=None)
    mine = overridden(pier.analysis, {"shear.Vc[P]": "1 kip"})
    assert of(mine, "horizontal[P][2]") == value(pier.analysis, "shear_wall.horizontal[P][2]")
    assert pier.check("shear").passed and checks(mine)["shear[P]"].failed
    assert "The bars that the program chooses" in notes(mine, "shear_wall")


@pytest.mark.parametrize(
    ("building", "id", "typed", "words"),
    [
        ("walls", "shear.PEv[A]", "1 kip", "override shear_wall.shear.Pu[A]"),
        ("walls", "flexure.beta1[A]", 0.7, "override shear_wall.flexure.phi[A] or"),
        ("walls", "Vn[A][2]", "1 kip", "override shear_wall.shear.Vn[A]"),
        ("walls", "shear.s_t[A]", "6 in", "only describes the layout"),
        ("walls", "steel.rho_l[A]", -0.01, "below zero"),
        ("walls", "flexure.phi[A]", 0, "more than zero"),
        ("cores", "flexure.phiMn[Flange1]", "1 kip-ft", "override shear_wall.flexure.phiMn[Web1]"),
        ("cores", "flexure.alone.Mn[Web1]", "1 kip-ft", "which is no check"),
        ("pier", "shear.Vu[P]", "1 kip", "change shear_wall.piers[P].shear"),
    ],
)
def test_what_cannot_be_carried_is_refused_with_its_remedy(request, building, id, typed, words):
    ours = concrete().analysis if building == "pier" else request.getfixturevalue(building)
    with pytest.raises(InputError) as raised:
        overridden(ours, {id: typed})
    assert words in raised.value.problems[0].message
