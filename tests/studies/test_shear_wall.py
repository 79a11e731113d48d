"""From the lateral analysis to checked walls: loads, the choice of bars, remedies and input."""

import json

import numpy as np
import pytest

from tests.support.buildings import analyse, check, notes, shipped, stories, value
from tests.support.printed import assert_chapter_is_true
from tests.support.walls import CONCRETE, concrete, four_walls, masonry
from thesisx.display import shear_wall as view
from thesisx.display.blocks import to_blocks
from thesisx.errors import InputError
from thesisx.inputs.document import plain
from thesisx.members.wall import bars

approx = pytest.approx
ORDINARY = {"seismic.system": "building frame, ordinary concrete"}
WEIGHT = 0.150 * 20 * 40


def _schedule(*rows):
    return {"shear_wall.schedule": list(rows)}


def _cases(analysis, wall="A"):
    loading = analysis.study("shear_wall")[wall].member.loading
    forces = zip(loading.P[0], loading.V[0], loading.M[0] / 12, strict=True)
    return dict(zip((case.name for case in loading.cases), forces, strict=True))


@pytest.mark.parametrize(("edition", "wind", "term"), [("7-05", 1.6, "1.6W"), ("7-16", 1, "W")])
def test_forces_are_factored_by_the_edition(edition, wind, term):
    loads = _schedule({"dead": "2 klf"}, {"live": "1 klf", "highest": "3"})
    analysis = four_walls({"codes.loads": f"ASCE {edition}", "seismic.redundancy": 1.3, **loads})
    D, L, cases = WEIGHT + 3 * 40, 2 * 20, _cases(analysis)

    def lateral(load, factor):
        return [
            factor * value(analysis, f"torsion.design.{load}.{x}[A][2]")
            for x in ("shear", "moment")
        ]

    assert cases["1.2D + 1.6L"] == approx([1.2 * D + 1.6 * L, 0, 0])
    assert cases[f"0.9D + {term}"] == approx([0.9 * D, *lateral("wind", wind)])
    assert cases["1.2D + Ev + Eh + L"] == approx([1.28 * D + L, *lateral("seismic", 1.3)])
    assert cases["0.9D − Ev + Eh"] == approx([0.82 * D, *lateral("seismic", 1.3)])
    assert "0.9D − Ev + Eh" in str(check(analysis, "shear_wall.flexure[A]").remark)


def test_with_no_gravity_data_a_wall_carries_its_own_weight():
    analysis = four_walls({"seismic": None})
    assert value(analysis, "shear_wall.D[A][2]") == approx(WEIGHT)
    assert "own weight alone" in notes(analysis, "shear_wall")
    assert not any("Eh" in name for name in _cases(analysis))


def test_the_takedown_loads_a_wall_unless_the_schedule_does():
    floors = [{"name": "Floor", "superimposed": "100 psf", "live": "50 psf"}]
    carries = [{"floor": "Floor", "lowest": "2", "highest": "3"}]
    takedown = {"name": "T", "walls": ["A", "B"], "area": "200 SF", "carries": carries}
    gravity = {"gravity": {"floors": floors, "takedowns": [takedown]}}
    analysis = four_walls(gravity | _schedule({"walls": ["B"], "dead": "1 klf"}))
    assert value(analysis, "shear_wall.D[A][2]") == approx(WEIGHT + 40)
    assert value(analysis, "shear_wall.D[A][Roof]") == approx(0.150 * 20 * 12.5)
    assert value(analysis, "shear_wall.D[B][2]") == approx(WEIGHT + 60)
    assert value(analysis, "shear_wall.L[B][2]") == value(analysis, "shear_wall.L[A][2]") > 0


@pytest.mark.parametrize(
    ("changes", "material", "grade"),
    [
        (ORDINARY, "concrete", "ordinary"),
        ({}, "concrete", "special"),
        ({"seismic": None}, "concrete", "ordinary"),
        ({"seismic.system": "steel not detailed for seismic"}, "concrete", "ordinary"),
        ({"seismic.system": "steel not detailed for seismic"}, "masonry", "intermediate"),
        (
            {"seismic.system": "steel ordinary moment frame", "seismic.SDS": 0.9},
            "concrete",
            "special",
        ),
        ({"seismic.y": {"system": "bearing wall, ordinary concrete"}}, "concrete", "ordinary"),
    ],
)
def test_detailing_follows_the_seismic_design(changes, material, grade):
    assert value(four_walls(changes, material=material), "shear_wall.detailing[A]") == grade


def test_less_detailing_than_the_system_needs_is_warned_of():
    analysis = four_walls({"shear_wall.detailing": "ordinary"})
    assert "assumes special walls" in notes(analysis, "shear_wall")


def _random_building(seed):
    random = np.random.default_rng(seed)
    material = ("concrete", "masonry")[seed % 2]
    grade = ("ordinary", "special")[seed // 2 % 2]
    changes = {
        "levels": stories(int(random.integers(2, 7)), weight=int(random.integers(500, 900))),
        "seismic.system": f"building frame, {grade} {material}",
        "codes.concrete": f"ACI 318-{('11', '14', '19')[seed % 3]}",
        "walls.0.changes": [{"above": "1", "strength": "3000 psi"}],
        **_schedule({"dead": f"{random.uniform(0, 2):.2f} klf"}),
    }
    return four_walls(
        changes, material=material, length=f"{random.integers(26, 36)} ft", thickness="16 in"
    )


@pytest.mark.parametrize("seed", range(4))
def test_chosen_bars_pass_and_the_tables_agree_with_the_working(seed):
    analysis = _random_building(seed)
    walls = analysis.study("shear_wall")
    assert [each.id for each in walls.sheet.checks if not each.passed] == []
    assert "lightest practical bars" in notes(analysis, "shear_wall")
    for design in walls.designs:
        for rule in ("shear", "flexure"):
            tabulated = design.by_story[f"{rule}_ratio"].value.max()
            assert design.checks[rule].ratio == approx(tabulated, rel=1e-3)
    assert walls["1"].checks["flexure"].ratio == approx(walls["2"].checks["flexure"].ratio)
    if walls["A"].member.special:
        assert_chapter_is_true(analysis, "shear_wall", ("US", "SI")[seed % 2])
    json.dumps(analysis.to_json(["shear_wall"]), allow_nan=False)


@pytest.mark.parametrize("moment", [9000, 14000, 20000])
def test_chosen_bars_are_not_wasteful(moment):
    wall = concrete(V=700, M=moment, vertical=None, horizontal=None)
    assert 0.88 < wall.check("flexure").ratio <= 1
    assert 0.85 < max(wall.check("shear").ratio, wall.limit("steel", "horizontal").ratio) <= 1
    assert all(each.passed for each in wall.design.checks.values())


def test_chosen_bars_lighten_with_height():
    analysis = four_walls({"levels": stories(16), **ORDINARY}, length="26 ft")
    steel = [
        z.strength.section.bar_areas.sum() for z in analysis.study("shear_wall")["A"].member.zones
    ]
    assert len(steel) > 2 and steel == sorted(steel, reverse=True)


@pytest.mark.parametrize("make", [concrete, masonry])
def test_the_bars_that_a_remedy_names_do_fix_the_wall(make):
    forces = {"V": 900, "M": 16000} if make is concrete else {"V": 280, "M": 6500, "P": 100}
    weak = make(**forces)
    horizontal = str(weak.check("shear").remark).split("bars of ")[1].removesuffix(" would do.")
    vertical, ends = str(weak.check("flexure").remark).split("bars of ")[1].split(", with ")
    fixed = make(**forces, horizontal=horizontal, vertical=vertical, ends=ends.split(" at ")[0])
    assert fixed.check("shear").passed and fixed.check("flexure").passed


def test_a_hopeless_wall_says_so():
    remark = str(concrete(M=90000, vertical=None).check("flexure").remark)
    assert "No practical bars can help. Lengthen the wall" in remark


def test_a_later_row_of_the_schedule_overrides_and_a_pier_inherits():
    rows = _schedule(
        {"vertical": "#6 @ 12 in", "horizontal": "#5 @ 12 in"},
        {"walls": ["A"], "lowest": "3", "vertical": "#4 @ 12 in"},
    )
    forces = {"load": "wind", "axial": "10 kip", "shear": "-50 kip", "moment": "-900 kip-ft"}
    pier = {"name": "P", "wall": "A", "level": "3", **forces}
    analysis = four_walls(rows | {"shear_wall.piers": [pier]})
    found = [
        value(analysis, f"shear_wall.vertical{key}")
        for key in ("[A][2]", "[A][3]", "[B][3]", "[P][3]")
    ]
    assert found == ["#6 @ 12 in", "#4 @ 12 in", "#6 @ 12 in", "#4 @ 12 in"]
    assert check(analysis, "shear_wall.flexure[P]").demand.magnitude == 900
    alone = four_walls(rows | {"shear_wall.piers": [pier], "shear_wall.piers_only": "yes"})
    assert [design.member.name for design in alone.study("shear_wall").designs] == ["P"]


def test_si_input_gives_the_same_wall():
    metric = {
        "length": "6.096 m",
        "thickness": "304.8 mm",
        "strength": "27.579 MPa",
        "vertical": "#5 @ 304.8 mm",
    }
    ratios = [
        {k: c.ratio or 0 for k, c in concrete(**keys).design.checks.items()}
        for keys in ({}, metric)
    ]
    assert ratios[1] == approx(ratios[0], rel=1e-5)


def test_confinement_by_stress_runs_on_until_the_lower_stress():
    analysis = four_walls(
        {"levels": stories(14, weight=1500), "shear_wall.boundary_test": "stress"}
    )
    design = analysis.study("shear_wall")["A"]
    stress = design.by_story["stress"].value.magnitude
    assert ((stress > 0.6) & (stress < 0.8)).any()
    assert design.member.confined == set(np.flatnonzero(stress >= 0.6))


def test_a_wall_of_a_box_takes_its_peaks_in_different_cases():
    places = {0: (50, 40), 1: (70, 40), 2: (60, 30), 3: (60, 50)}
    box = {
        f"walls.{n}.{axis}": f"{at} ft"
        for n, xy in places.items()
        for axis, at in zip("xy", xy, strict=True)
    }
    analysis = four_walls(box | ORDINARY | {"wind": None}, core="Box")
    P, V, M = (
        value(analysis, f"torsion.design.seismic.{x}[A][2]") for x in ("axial", "shear", "moment")
    )
    loading = analysis.study("shear_wall")["A"].member.loading
    own = [case.name == "0.9D − Ev + Eh" for case in loading.cases]
    axial, shear, moment = (each[0, own] for each in (loading.P, loading.V, loading.M / 12))
    assert [axial.min(), axial.max()] == approx([0.82 * WEIGHT - P, 0.82 * WEIGHT + P])
    assert [shear.max(), moment.max()] == approx([V, M])
    k = value(analysis, "shear_wall.seismic_concurrence[A][2]")
    assert 0 <= k < 0.7 and shear[axial.argmin()] <= (k + 1e-6) * V
    assert_chapter_is_true(analysis, "shear_wall")


def test_overturning_lifts_one_flange_of_a_core():
    """Fairfield's stair B is a box whose flanges, walls 4 and 5, are 110 in apart."""
    analysis = shipped("fairfield-redesign")

    def seismic(effect, wall):
        return value(analysis, f"torsion.design.seismic.{effect}[{wall}][2]")

    P, D = seismic("axial", 5), value(analysis, "shear_wall.D[5][2]")
    resisted = P * 110 / 12 + seismic("moment", "C") + seismic("moment", "F")
    assert resisted == approx(value(analysis, "torsion.core.seismic.y.moment[Stair B]"), rel=0.02)
    assert value(analysis, "shear_wall.axial.Tu[5]") > P - D > 0
    assert "core Stair B" in str(check(analysis, "shear_wall.axial[5]").title)


def test_bending_is_worked_once_even_if_no_worst_case_has_any_strength():
    analysis = four_walls(ORDINARY | _schedule({"dead": "165 klf", "vertical": "#5 @ 12 in"}))
    walls = analysis.study("shear_wall")
    worst, carried = walls.worked_in_bending()
    assert worst.bending.state is None
    assert carried.bending.state and "a ratio of" in str(view.outcome(carried, "flexure"))


def test_the_summary_names_every_wall_that_fails_and_the_worst():
    rows = _schedule(
        {"dead": "165 klf", "vertical": "#5 @ 12 in"}, {"walls": ["1"], "dead": "190 klf"}
    )
    walls = four_walls(ORDINARY | rows).study("shear_wall")
    words = "These fail in bending: A, B, 1, 2. The worst is wall 1, with no strength left."
    assert words in str(view.summary(walls))
    assert [design.member.name for design in walls.governing("flexure")] == ["1"]
    assert "no strength left" in view.story_table(walls["1"]).columns[-1].cells


def test_a_wall_that_stands_on_a_level_gets_no_displacement_test():
    wall = {"name": "E", "direction": "y", "x": "60 ft", "y": "40 ft", "length": "10 ft"}
    others = plain(four_walls().building.document.data)
    walls = [*others["walls"], others["walls"][0] | wall | {"bottom": "2"}]
    analysis = analyse({"walls": walls}, others)
    tests = [value(analysis, f"shear_wall.boundary.test[{name}]") for name in "AE"]
    assert tests == ["displacement", "stress"]


def test_lumping_the_bars_of_a_long_wall_keeps_its_strength(monkeypatch):
    shape = bars.Shape("concrete", 2019, 1400, 20, 5, 60, 2)

    def capacity():
        return bars.strength_of.__wrapped__(shape, bars.Spaced(6, 6), None).at(5000).moment

    lumped = capacity()
    monkeypatch.setattr(bars, "_MOST_WEB_LAYERS", 1000)
    assert lumped == approx(capacity(), rel=1e-3)


def test_a_wall_with_no_standard_is_incomplete():
    neither = four_walls({"codes.concrete": None})
    assert neither.missing("shear_wall") == "an edition of ACI 318 as codes.concrete"
    mixed = four_walls({"codes.masonry": None, "walls.0.material": "masonry"})
    for rule in ("shear", "flexure", "axial"):
        found = check(mixed, f"shear_wall.{rule}[A]")
        assert found.status == "incomplete" and "an edition of TMS 402" in str(found.remark)
    conclusion = str(view.conclusion(mixed.study("shear_wall")))
    assert "incomplete: A." in conclusion and "Every wall" not in conclusion
    assert len(mixed.study("shear_wall").designs) == 3
    assert "list of walls" in analyse().missing("shear_wall")
    assert "wind or seismic" in four_walls({"wind": None, "seismic": None}).missing("shear_wall")


@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        ({"length": "20 in"}, "as a column"),
        ({"thickness": "2 in"}, "too thin"),
        ({"ends": "90 #9"}, "past its middle"),
    ],
)
def test_what_is_no_wall_is_incomplete(keys, reason):
    analysis = concrete(**keys).analysis
    walls = analysis.study("shear_wall")
    assert [each.status for each in walls.sheet.checks] == ["incomplete"] * 3
    assert reason in str(check(analysis, "shear_wall.flexure[P]").remark)
    assert str(view.summary(walls)) == "No wall could be checked."
    tables = (view.members_table, view.bar_schedule, view.shear_table, view.boundary_table)
    assert not list(to_blocks(table(walls) for table in tables))


@pytest.mark.parametrize("make", [concrete, masonry])
def test_a_section_with_no_forces_passes(make):
    wall = make(P=0, V=0, M=0, load="seismic", options={"detailing": "special"}).printed_truly()
    assert wall.check("shear").ratio == wall.check("flexure").ratio == 0


_PIER = {"name": "P", "load": "wind", "axial": "1 kip", "shear": "1 kip", "moment": "1 kip-ft"}


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (_schedule({"walls": ["Z"]}), "'Z' is not a wall"),
        (_schedule({"lowest": "9"}), "'9' is not a level"),
        (_schedule({"lowest": "Roof", "highest": "2"}), "swap the two"),
        (_schedule({"vertical": "#8 @ 1 in"}), "wider spacing"),
        (_schedule({"boundary_length": "3 in"}), "8 in or more"),
        (_schedule({"curtains": 3}), "one of 1; 2"),
        ({"shear_wall.yield_strength": "60 psi"}, "ksi"),
        ({"shear_wall.piers_only": "yes"}, "list some piers"),
        ({"shear_wall.piers": [_PIER]}, "name the pier's wall"),
        ({"shear_wall.piers": [_PIER | CONCRETE | {"name": "A"}]}, "name of a wall"),
        ({"shear_wall.piers": [_PIER | {"wall": "A", "material": "masonry"}]}, "differs from"),
        (
            {"walls.0.top": "3", "shear_wall.piers": [_PIER | {"wall": "A", "level": "Roof"}]},
            "no story of wall A",
        ),
    ],
)
def test_bad_input_is_refused(changes, message):
    with pytest.raises(InputError, match=message):
        four_walls(changes)
