"""A remedy that is printed cures the wall when it is put in the file."""

import re

import pytest

from tests.support.buildings import check, stories, value
from tests.support.walls import concrete, four_walls, special, two_cores

WIND = {"wind": {"speed": "170 mph", "exposure": "C"}, "seismic": None}
_CHANGE = re.compile(
    r"(#\d+ @ [\d.]+ in)(?:, with (\d+ #\d+) at each end,)?"
    r"(?: at levels? (\w+)(?: to (\w+))?)?(?: in walls? (\w+(?:, \w+)*))?"
)


def _rows_of(remark, wall):
    """The remedy as rows of the schedule, read as a user would read it."""
    words = str(remark).replace("\xa0", " ")
    assert words.endswith("would do.") and "No practical" not in words, words
    _, *parts = re.split(r"(?i)(vertical|horizontal) bars of ", words)
    rows = []
    for key, changes in zip(parts[::2], parts[1::2], strict=True):
        for bars, ends, lowest, highest, walls in _CHANGE.findall(changes):
            row = {key.lower(): bars, "ends": ends, "lowest": lowest, "highest": highest or lowest}
            rows.append(
                {k: v for k, v in row.items() if v} | {"walls": (walls or wall).split(", ")}
            )
    return rows


def _failures(analysis, *walls):
    designs = analysis.study("shear_wall")
    return [c.id for wall in walls for c in designs[wall].checks.values() if not c.passed]


STEPPED = [
    {"highest": "3", "vertical": "#6 @ 12 in", "horizontal": "#4 @ 18 in"},
    {"lowest": "4", "vertical": "#4 @ 18 in", "horizontal": "#4 @ 12 in"},
]


@pytest.mark.parametrize(
    ("shape", "walls"), [("T", ["Web1", "Flange1"]), ("C", ["Web1", "Flange1", "East1"])]
)
def test_the_remedy_for_a_core_cures_every_story_of_every_wall(shape, walls):
    weak = two_cores(shape, WIND, STEPPED)
    assert check(weak, "shear_wall.flexure[Web1]").failed
    rows = _rows_of(check(weak, "shear_wall.flexure[Web1]").remark, "Web1")
    assert {row.get("lowest") for row in rows} >= {"1", "4"}
    assert _failures(two_cores(shape, WIND, STEPPED + rows), *walls) == []


@pytest.mark.parametrize(
    ("changes", "keys"),
    [
        (WIND | {"wind.speed": "150 mph"}, {}),
        ({"wind": None, "seismic.SD1": 0.4, "seismic.SDS": 0.7}, {"thickness": "18 in"}),
    ],
)
def test_the_remedy_for_a_wall_cures_every_story(changes, keys):
    def build(rows):
        building = {"levels": stories(8), "shear_wall.schedule": rows}
        return four_walls(building | changes, length="24 ft", **keys)

    weak = build(STEPPED)
    rows = _rows_of(check(weak, "shear_wall.flexure[A]").remark, "A")
    assert _failures(weak, "A") and _failures(build(STEPPED + rows), "A") == []


def test_no_bars_are_named_for_one_story_if_they_cannot_cure_another():
    rows = [{"highest": "4", "vertical": "#11 @ 6 in"}, {"lowest": "5", "vertical": "#4 @ 18 in"}]
    changes = {"levels": stories(20), "shear_wall.schedule": rows}
    design = four_walls(WIND | changes).study("shear_wall")["A"]
    remarks = " ".join(str(each.remark) for each in design.checks.values())
    assert design.workings["flexure"].story == "5"
    assert "No practical bars can help" in remarks and "would do" not in remarks


def test_bars_for_bending_are_not_named_while_shear_is_beyond_them():
    remark = str(concrete(V=1500, M=16000).check("flexure").remark)
    assert "shear still fails" in remark and "would do" not in remark


def test_bars_that_suffice_are_left_as_they_are():
    remark = str(concrete(M=16000, horizontal="#7 @ 6 in").check("flexure").remark)
    assert "would do" in remark and "orizontal" not in remark


def test_a_failure_that_the_other_shear_equation_cures_says_so():
    keys = {"V": 640, "M": 60000, "ends": "30 #11"}
    assert "shear_equation: simplified" in str(concrete(**keys).check("shear").remark)
    assert concrete(**keys, options={"shear_equation": "simplified"}).check("shear").passed
    assert "shear_equation" not in str(concrete(**keys | {"V": 900}).check("shear").remark)


def test_a_failure_that_the_other_boundary_test_cures_says_so():
    keys = {"M": 9000, "displacement": "3 in", "hoops": "#4 @ 12 in"}
    by_stress = special(**keys, options={"boundary_test": "stress"})
    assert "boundary_test: displacement" in str(by_stress.check("boundary").remark)
    assert "boundary" not in special(**keys).design.checks


def test_a_failure_that_the_cap_on_sds_cures_says_so():
    site = {"seismic.SDS": 1.4, "seismic.SD1": 0.7, "seismic.S1": 0.5, "seismic.redundancy": 1}
    rows = {"shear_wall.schedule": [{"vertical": "#5 @ 10 in"}], "wind": None}
    uncapped, capped = (
        check(four_walls(site | rows | cap, length="24 ft"), "shear_wall.flexure[A]")
        for cap in ({}, {"seismic.cap_SDS": "yes"})
    )
    assert uncapped.failed and capped.passed, (uncapped.ratio, capped.ratio)
    assert "cap_SDS" in str(uncapped.remark)


@pytest.mark.parametrize("in_cores", [False, True])
def test_the_remedy_for_a_partly_grouted_wall_allows_for_the_load_that_its_grout_draws(in_cores):
    def build(rows):
        given = {"vertical": "#4 @ 48 in", "grouting": "partial", "dead": "1 klf"}
        changes = WIND | {"levels": stories(4), "codes.masonry": "TMS 402-22"}
        changes |= {} if in_cores else {f"walls.{index}.core": None for index in range(6)}
        keys = {"material": "masonry", "strength": "3000 psi", "thickness": "11.625 in"}
        changes["wind.speed"] = "150 mph" if in_cores else "185 mph"
        return two_cores("C", changes, [given, *rows], **keys)

    weak = build([])
    cured = build(_rows_of(check(weak, "shear_wall.flexure[Web1]").remark, "Web1"))
    assert _failures(cured, "Web1") == []
    if not in_cores:
        before, after = (value(each, "shear_wall.Mu[Web1][1]") for each in (weak, cured))
        assert after > 1.05 * before


def test_a_remedy_says_what_it_leaves_failing():
    keys = {"V": 100, "M": 14000, "displacement": "8 in"}
    assert str(special(**keys).check("flexure").remark).endswith("would do.")
    remark = str(special(**keys, hoops="#4 @ 12 in").check("flexure").remark)
    assert "would do. They do not cure the " in remark
