import math

import pytest
from pytest import approx

from tests.support.buildings import analyse, value
from tests.support.gravity import FLOORS, Chapter
from thesisx.errors import InputError
from thesisx.studies.stage import StudySheet
from thesisx.studies.weights import floor_area, story_loads

# The plan is 9,600 SF and 400 ft round. The stories are 15, 12.5 and 12.5 ft high.
BARE = {"floors": [{"floor": "Office", "highest": "3"}, {"floor": "Roof", "level": "Roof"}]}
UNWEIGHED = {f"levels.{index}.weight": None for index in range(3)}
WALL = {
    "name": "A",
    "direction": "x",
    "x": "60 ft",
    "y": "0 ft",
    "length": "20 ft",
    "thickness": "12 in",
    "material": "concrete",
    "strength": "4000 psi",
    "top": "3",
    "changes": [{"above": "2", "length": "10 ft"}],
}


def by_level(found, id):
    return [found[f"takeoff.{id}[{level}]"] for level in ("2", "3", "Roof")]


@pytest.mark.parametrize(
    ("stories", "heights", "walls"),
    [
        ("split", [13.75, 12.5, 6.25], [31.875, 9.375, 0]),
        ("to level above", [15, 12.5, 12.5], [45, 18.75, 0]),
    ],
)
def test_each_part_by_hand(stories, heights, walls):
    takeoff = {
        **BARE,
        "stories": stories,
        "columns": [
            {"count": 10, "width": "24 in"},
            {"count": 2, "width": "12 in", "depth": "24 in"},
            {"count": 4, "diameter": "24 in"},
            {"count": 4, "weight": "100 plf"},
        ],
        "cladding": [{"weight": "20 psf"}, {"weight": "10 psf", "length": "100 ft"}],
        "weights": [{"level": "Roof", "equipment": "30 kip", "slab": "8 kip"}],
    }
    found = Chapter(changes={"walls": [WALL]}, takeoff=takeoff).proved()
    parts = {
        "slab": [960, 960, 200],
        "superimposed": [96, 96, 0],
        "columns": [(7 + 0.6 * math.pi) * height for height in heights],
        "cladding": [9 * height for height in heights],
        "walls": walls,
        "equipment": [0, 0, 30],
    }
    for part, weights in parts.items():
        assert by_level(found, part) == approx(weights)
    assert found["takeoff.W"] == approx(sum(map(sum, parts.values())))


def test_walls_take_their_own_unit_weight_or_are_left_out():
    masonry = {"walls": [WALL | {"material": "masonry"}]}
    assert Chapter(changes=masonry, takeoff=BARE)["takeoff.story_walls[2]"] == approx(37.5)
    assert "takeoff.walls" not in Chapter(changes=masonry, takeoff=BARE | {"shear_walls": "no"})


def test_a_base_floor_takes_the_lower_half_of_the_first_story():
    takeoff = {
        "floors": [{"floor": "Office", "lowest": "Base"}],
        "columns": [{"count": 10, "weight": "100 plf"}],
    }
    found = Chapter(takeoff=takeoff).proved()
    assert found["takeoff.W"] == approx(4 * 1056 + 40)
    assert found["takeoff.weight[Base]"] == approx(1056 + 7.5)


def test_a_setback_has_its_own_area_and_perimeter():
    setback = {"levels.2.plan": {"x": "50 ft", "y": "40 ft"}}
    found = Chapter(changes=setback, takeoff=BARE | {"cladding": [{"weight": "10 psf"}]})
    assert found["takeoff.slab[Roof]"] == approx(40)
    assert found["takeoff.story_cladding[Roof]"] == approx(22.5)


@pytest.mark.parametrize(
    ("floor", "added"),
    [
        ({"occupancy": "light storage"}, 31.25),
        ({"occupancy": "light manufacturing"}, 0),
        ({"occupancy": "garage"}, 0),
        ({"partitions": "15 psf"}, 10),
        ({"partitions": "0"}, 0),
    ],
)
def test_storage_and_partitions_count_in_the_seismic_weight(floor, added):
    found = Chapter(floors=[FLOORS[0] | floor, FLOORS[1]], takeoff=BARE).proved()
    assert found["takeoff.dead[2]"] == approx(1056)
    assert found["takeoff.weight[2]"] == approx(1056 + 9.6 * added)


@pytest.mark.parametrize(
    ("edition", "ground", "added"),
    [("ASCE 7-16", 42, 0), ("ASCE 7-05", 50, 7), ("ASCE 7-22", 60, 0), ("ASCE 7-22", 100, 10.5)],
)
def test_only_heavy_snow_counts_in_the_seismic_weight(edition, ground, added):
    found = Chapter(edition, snow={"ground": f"{ground} psf", "Ct": 1}, takeoff=BARE).proved()
    assert found["takeoff.weight[Roof]"] == approx(192 + 9.6 * added)


def test_a_steep_roof_counts_the_snow_of_a_flat_one_in_the_seismic_weight():
    floors = [FLOORS[0], FLOORS[1] | {"slope": "50 deg"}]
    found = Chapter(floors=floors, snow={"ground": "50 psf"}, takeoff=BARE).proved()
    assert found["floors[Roof].S"] == approx(17.5)
    assert found["takeoff.weight[Roof]"] == approx(192 + 9.6 * 0.2 * 35)


def test_the_seismic_chapter_takes_the_weights_that_the_file_leaves_out():
    assert value(Chapter(changes=UNWEIGHED, takeoff=BARE).analysis, "seismic.W") == approx(2304)
    one = Chapter(changes={"levels.2.weight": None}, takeoff=BARE).analysis
    assert value(one, "seismic.W") == approx(1400 + 1350 + 192)
    assert "gravity.floors[Roof].self_weight" in [r.id for r in one["seismic.W"].lineage()]


def test_a_level_that_nothing_weighs_is_refused():
    takeoff = {"floors": BARE["floors"][:1], "columns": [{"count": 4, "width": "12 in"}]}
    found = Chapter(changes=UNWEIGHED, takeoff=takeoff)
    assert "no floor in the take-off: Roof" in found.notes
    assert story_loads(StudySheet("cost", found.analysis)) is None
    with pytest.raises(InputError, match=r"levels\[Roof\]\.weight: is missing.*gravity\.takeoff"):
        found.analysis.study("seismic")


@pytest.mark.parametrize(("given", "warns"), [(1010, False), (1000, True), (2000, False)])
def test_given_weights_well_below_the_takeoff_draw_a_warning(given, warns):
    found = Chapter(changes=UNWEIGHED | {"levels.0.weight": f"{given} kip"}, takeoff=BARE)
    assert found["takeoff.difference[2]"] == approx(1056 - given)
    assert ("seismic load may be too low" in found.notes) == warns


def test_story_loads_and_floor_area_for_the_other_chapters():
    floors = [{"floor": "Office", "highest": "3", "area": "5000 SF"}]
    takeoff = {"floors": floors, "weights": [{"level": "Roof", "slab": "100 kip"}]}
    analysis = Chapter(takeoff=takeoff).analysis
    loads = story_loads(StudySheet("cost", analysis))
    assert loads.D.value.magnitude == approx([1200, 650, 100])
    assert loads.L.value.magnitude == approx([500, 250, 0])
    assert floor_area(StudySheet("cost", analysis)).value.magnitude == approx(19600)
    plain = analyse()
    assert story_loads(StudySheet("cost", plain)) is None
    assert floor_area(StudySheet("cost", plain)).value.magnitude == approx(28800)


@pytest.mark.parametrize(
    ("takeoff", "message"),
    [
        ({"columns": [{"count": 1, "width": "1 ft"}]}, "nothing to weigh"),
        (BARE | {"columns": [{"count": 1}]}, "just one of width"),
        (
            BARE | {"columns": [{"count": 1, "diameter": "1 ft", "depth": "1 ft"}]},
            "goes with width",
        ),
        (BARE | {"cladding": [{"weight": "9 psf", "level": "Base"}]}, "no story below it"),
        ({"weights": [{"level": "2"}]}, "has no weight"),
        (
            {"floors": [{"floor": "Office"}, {"floor": "Roof", "level": "Roof"}]},
            "all of level Roof",
        ),
    ],
)
def test_a_bad_takeoff_is_refused(takeoff, message):
    with pytest.raises(InputError, match=message):
        Chapter(takeoff=takeoff)
