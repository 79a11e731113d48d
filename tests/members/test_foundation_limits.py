"""Whether the bars and the piles fit, the materials are allowed, and the keys are used."""

import math

import pytest
from pytest import approx

from tests.support.buildings import OFFICE, value
from tests.support.foundations import (
    CAP,
    FOOTING,
    GROUP,
    PILE,
    SOIL,
    WALLS,
    assert_prints_truly,
    beam,
    checks,
    faults,
    footing,
    founded,
    pier,
    pile_group,
    warnings,
)
from thesisx.display import foundation as view

ROOT = math.sqrt(4000)
SMALL = {"size": {"x": "4 ft", "y": "4 ft"}, "thickness": "14 in", "bars": "3 #8"}
SMALL |= {"pedestal": {"x": "12 in", "y": "12 in"}, "loads": {"D": "125 kip"}}
ROCK = {"bearing": "12 ksf"}
LENGTH = "footings[F].x.anchorage.length"


def test_a_small_footing_lacks_the_length_to_develop_its_bars():
    a = footing(SMALL, soil=ROCK)
    M_u = 175 / 4 * 1.5**2 / 2
    strength = 0.9 * 2.37 * 60 * (10 - 2.37 * 60 / (3.4 * 48) / 2) / 12
    assert checks(a)[LENGTH].ratio == approx(3 / 40 * 60000 / ROOT / 2.5 * M_u / strength / 15)
    longer = footing(SMALL | {"loads.D": "160 kip"}, soil=ROCK)
    assert checks(longer)[LENGTH].failed
    assert "give hooked: yes" in str(checks(longer)[LENGTH].remark)
    assert_prints_truly(a)


@pytest.mark.parametrize(
    ("concrete", "bars", "length"),
    [
        ("ACI 318-14", "3 #8", 0.7 * 60000 / (50 * ROOT)),
        ("ACI 318-19", "3 #8", 60000 * (4 / 15 + 0.6) / (55 * ROOT)),
        ("ACI 318-19", "3 #9", 60000 * (4 / 15 + 0.6) / (55 * ROOT) * 1.128**1.5),
    ],
)
def test_a_hook_shortens_it(concrete, bars, length):
    changes = SMALL | {"loads.D": "250 kip", "hooked": "yes", "bars": bars}
    a = footing(changes, concrete=concrete, soil=ROCK)
    assert checks(a)[LENGTH].demand.magnitude == approx(length)
    assert_prints_truly(a)


def test_no_hook_is_offered_that_would_not_fit():
    found = checks(footing(SMALL | {"loads.D": "250 kip", "bars": "2 #11"}, soil=ROCK))[LENGTH]
    assert found.failed and not found.remark


def test_top_bars_over_deep_concrete_need_more_length():
    def length(thickness):
        loads = {"D": "10 kip", "Wx": {"P": "-900 kip"}}
        a = footing({"loads": loads, "top_bars": "#6 @ 12 in", "thickness": thickness})
        return checks(a)["footings[F].x.top.anchorage.length"].demand.magnitude

    assert length("15 in") == approx(3 / 40 * 60000 / ROOT * 0.8 / 2.5 * 0.75)
    assert length("24 in") == approx(1.3 * length("15 in"))


@pytest.mark.parametrize(("load", "is_checked"), [("50 kip", False), ("400 kip", True)])
def test_a_stub_that_plain_concrete_carries_needs_no_development(load, is_checked):
    stub = SMALL | {"size": {"x": "2.5 ft", "y": "4 ft"}, "loads.D": load}
    assert (LENGTH in checks(footing(stub, soil=ROCK))) == is_checked


def in_category(category):
    S_DS, S_D1 = {"B": (0.3, 0.1), "C": (0.4, 0.15), "D": (0.8, 0.3)}[category]
    return {"seismic": OFFICE["seismic"] | {"SDS": S_DS, "SD1": S_D1}}


@pytest.mark.parametrize(
    ("load", "category", "fails"), [(25, "C", False), (50, "C", True), (25, "D", True)]
)
def test_a_small_pad_may_stand_as_plain_concrete(load, category, fails):
    """Plain, it carries 8.7 kip-ft. The moment is 5.8 kip-ft under the lesser load."""
    pad = {"size": {"x": "3 ft", "y": "3 ft"}, "thickness": "12 in", "bars": "3 #5"}
    a = footing(SMALL | pad | {"loads.D": f"{load} kip"}, in_category(category), soil=ROCK)
    assert (LENGTH in faults(a)) == fails


@pytest.mark.parametrize(
    ("concrete", "category", "resists", "is_reduced"),
    [
        ("ACI 318-14", "C", True, True),
        ("ACI 318-14", "D", True, False),
        ("ACI 318-19", "B", True, True),
        ("ACI 318-19", "C", True, False),
        ("ACI 318-19", "D", False, True),
    ],
)
def test_bars_that_resist_seismic_force_are_developed_in_full(
    concrete, category, resists, is_reduced
):
    changes = SMALL | ({"loads.Ex": {"Mx": "1 kip-ft"}} if resists else {})
    a = footing(changes, in_category(category), concrete, ROCK)
    whole = 3 / 40 * 60000 / ROOT / 2.5
    needed = checks(a)[LENGTH].demand.magnitude
    assert needed < 0.6 * whole if is_reduced else needed == approx(whole)
    assert_prints_truly(a)


@pytest.mark.parametrize(
    "changes",
    [{"span": "1 ft"}, {"continuous": "yes", "top_bars": "2 #8", "loads": {"L": "9 klf"}}],
)
def test_a_deep_or_patterned_beam_with_no_effective_depth_fails(changes):
    a = beam(changes | {"depth": "3.5 in"})
    assert faults(a)["grade_beams[B].depth"] == "fail"
    assert_prints_truly(a)


def test_a_combination_that_does_not_govern_has_its_ids():
    a = footing({"loads.Wx": {"Mx": "10 kip-ft"}})
    assert value(a, "foundation.footings[F].strength[1.2D + L − Wx].Mx") == approx(-10)
    assert value(a, "foundation.footings[F].strength[1.2D + L − Wx].P") == approx(311.2)


@pytest.mark.parametrize(
    ("make", "usual", "unlikely", "words"),
    [
        (lambda load: pile_group(pile={"capacity": load}), "200 ton", "2000 ton", "of that size"),
        (lambda bell: pier({"bell": bell}), "9 ft", "10 ft", "three times the shaft"),
        (
            lambda key: footing({"loads.Wx": {key: "5 kip"}, "tied": "yes"}),
            "Vx",
            "P",
            "tied has no effect",
        ),
        (
            lambda rows: pile_group(
                {"grid": {"x": 4, "y": rows}, "loads.Wy": {"My": "9 kip-ft"}},
                {"moment": "20 kip-ft"},
            ),
            1,
            2,
            "moment has no effect",
        ),
        (
            lambda case: footing({f"loads.{case}": {"Vx": "50 kip"}, "tied": "yes"}),
            "Wx",
            "D",
            "thrust is not checked",
        ),
    ],
)
def test_warnings_on_each_side_of_their_limits(make, usual, unlikely, words):
    assert words in warnings(make(unlikely)) and words not in warnings(make(usual))


def test_bearing_under_the_pedestal_and_its_dowels():
    name, heavy = "footings[F].pedestal.crushing", {"loads": {"D": "1100 kip"}}
    a = footing(heavy)
    assert checks(a)[name].ratio == approx(1540 / (0.65 * 2 * 3.4 * 324))
    assert "pedestal.dowels" in str(checks(a)[name].remark)
    a = footing(heavy | {"pedestal.dowels": "8 #8"})
    assert checks(a)[name].ratio == approx(1540 / (0.65 * (2 * 3.4 * 324 + 6.32 * 60)))
    assert_prints_truly(a)
    at_edge = footing({"offset": {"x": "4 ft", "y": "0 ft"}})
    assert checks(at_edge)[name].capacity.magnitude == approx(0.65 * 24 / 18 * 3.4 * 324)


def test_bearing_over_a_pile():
    a = pile_group({"grid": {"x": 2, "y": 2}, "cap": CAP | {"edge": "10 in"}})
    strength = 0.65 * 10 / 6 * 3.4 * 36 * math.pi
    assert checks(a)["pile_groups[G].cap.head.crushing"].ratio == approx(130 / strength)


@pytest.mark.parametrize(
    ("changes", "more", "broken"),
    [
        ({}, {"cover": "75 mm", "strength": "2500 psi"}, set()),
        ({}, {"cover": "2 in"}, {"cover"}),
        ({"strength": "2400 psi"}, {}, {"concrete_strength"}),
        ({"bars": "#4 @ 1.25 in"}, {}, {"x.clear_spacing", "y.clear_spacing"}),
        ({"bars": "#4 @ 1.5 in"}, {}, set()),
        ({"bars": "63 #4"}, {}, {"x.clear_spacing"}),
    ],
)
def test_the_limits_on_a_footing(changes, more, broken):
    assert faults(footing(changes, **more)).keys() == {f"footings[F].{id}" for id in broken}


def test_aci_318_19_asks_more_of_the_concrete_in_category_d():
    site = {"seismic": OFFICE["seismic"] | {"SDS": 1.0, "SD1": 0.5}}
    for concrete, fails in (("ACI 318-19", True), ("ACI 318-14", False)):
        found = faults(footing({"strength": "2500 psi"}, site, concrete))
        assert ("footings[F].concrete_strength" in found) == fails


@pytest.mark.parametrize(
    ("changes", "broken"),
    [
        ({"edge": "10 in", "embedment": "3 in"}, set()),
        ({"edge": "9 in"}, {"edge"}),
        ({"embedment": "2 in"}, {"embedment"}),
    ],
)
def test_the_piles_must_be_held_by_the_cap(changes, broken):
    a = pile_group({"grid": {"x": 3, "y": 3}, "cap": CAP | changes})
    assert faults(a).keys() == {f"pile_groups[G].cap.{id}" for id in broken}


def test_the_bars_of_a_pier_must_fit_around_it():
    assert not faults(pier({"bars": "30 #8"}))
    assert faults(pier({"bars": "48 #8"})) == {"piers[P].clear_spacing": "fail"}


def test_a_group_needs_a_cap_and_a_lone_pile_does_not():
    assert faults(pile_group()) == {f"pile_groups[G].cap.{x}.flexure": "incomplete" for x in "xy"}
    assert not faults(pile_group({"loads": {"D": "50 kip"}}))


def test_a_pedestal_does_not_hide_a_wall_that_overhangs():
    found = faults(footing({"walls": ["A"]}, {"walls": WALLS}))
    assert found["footings[F].fit"] == "fail"


def test_light_concrete_is_weaker_in_shear():
    light, normal = footing(unit_weight="100 pcf"), footing()
    for name in ("x.phiVc", "punching.phivc"):
        id = f"foundation.footings[F].{name}"
        assert value(light, id) == approx(0.75 * value(normal, id))
    id = "foundation.grade_beams[B].Vc"
    assert value(beam(unit_weight="100 pcf"), id) == approx(0.75 * value(beam(), id))
    assert_prints_truly(light)


ON_SOIL = {"soil": {"bearing": "6 ksf"}, "footings": [FOOTING]}
ON_PILES = {"piles": [PILE], "pile_groups": [GROUP]}


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: founded(ON_PILES | {"soil": {"bearing": "4 ksf"}}), "soil.bearing has no effect"),
        (lambda: founded(ON_PILES | {"soil": {"friction": 0.3}}), "soil.friction has no effect"),
        (lambda: founded(ON_PILES | {"soil": SOIL}), "end_bearing has no effect"),
        (lambda: founded(ON_PILES | {"cover": "3 in"}), "cover has no effect"),
        (lambda: founded(ON_SOIL | {"piles": [PILE]}), "No group uses these kinds of pile: P"),
        (lambda: founded(ON_SOIL | {"depth": "9 ft"}), "depth has no effect"),
        (lambda: founded(ON_SOIL | {"held_at_base": "yes"}), "held_at_base has no effect"),
        (lambda: founded(ON_SOIL | {"reduce_overturning": "yes"}), "overturning has no effect"),
        (lambda: pier({"bell": "5 ft"}, {"skin_friction": "2 ksf"}), "bell has no effect"),
        (lambda: pier({}, {"end_bearing": "50 ksf"}), "friction_below has no effect"),
        (lambda: pier({"spacing": "9 ft"}), "spacing has no effect"),
        (lambda: pile_group({"grid": {"x": 5, "y": 1, "spacing_y": "4 ft"}}), "y has no effect"),
        (lambda: beam({"top_bars": "3 #6"}), "top_bars has no effect"),
        (lambda: footing(soil={"bearing": "6 ksf", "friction": 0.8}), "friction is over 0.7"),
        (lambda: footing(soil={"bearing": "4000 ksf"}), "check its unit"),
        (lambda: pier({}, SOIL | {"uplift_friction": "2 ksf"}), "more than the friction"),
        (lambda: pile_group(pile={"tension": "60 ton"}), "more than the capacity"),
        (lambda: footing(unit_weight="200 pcf"), "more than that of normal concrete"),
        (lambda: footing(dead_load="5000 kip"), "the levels weigh 3,750"),
        (lambda: pile_group({"spacing": "2.5 ft"}), "less than three widths apart"),
        (lambda: footing({"count": 150}), "they overlap"),
    ],
)
def test_warnings(make, words):
    assert words in warnings(make())


def test_ordinary_foundations_pass_with_no_warning():
    for a in (footing(), pile_group({"cap": CAP}), pier(), beam()):
        assert not faults(a) and not warnings(a)
        assert "pass every check" in str(view.conclusion(a.study("foundation")))


def test_the_conclusion_names_the_worst_failure_and_counts_what_is_incomplete():
    def conclusion(a):
        return str(view.conclusion(a.study("foundation")))

    assert "none fails, and 2 are incomplete" in conclusion(footing({"bars": None}))
    lifted = pile_group({"grid": {"x": 2, "y": 1}, "loads.Wx": "-400 kip"})
    assert "tension in a pile fails, with no strength left" in conclusion(lifted)
