"""The gravity load on a wall, from its takedown and its schedule."""

import pytest

from tests.support.buildings import notes, value
from tests.support.printed import assert_chapter_is_true
from tests.support.walls import four_walls
from thesisx.studies.gravity.wall_loads import floor_loads
from thesisx.studies.stage import StudySheet

approx = pytest.approx
WEIGHT = 0.150 * 20 * 40


def _loaded(*rows, lowest="2", **takedown):
    floors = [{"name": "Floor", "superimposed": "100 psf", "live": "50 psf"}]
    carries = [{"floor": "Floor", "lowest": lowest, "highest": "Roof"}]
    takedown = {"name": "T", "walls": ["A"], "area": "400 SF", "carries": carries, **takedown}
    gravity = {"floors": floors, "takedowns": [takedown]}
    return four_walls({"gravity": gravity, "shear_wall.schedule": list(rows)})


def test_a_row_replaces_the_takedown_at_its_own_levels_alone():
    analysis = _loaded({"walls": ["A"], "lowest": "Roof", "dead": "0.3 klf"})
    assert value(analysis, "shear_wall.D[A][2]") == approx(WEIGHT + 40 + 40 + 6)
    assert value(analysis, "shear_wall.floor_dead[A][Roof]") == approx(6)
    assert "replaces a greater one from takedown T, at level Roof" in notes(analysis, "shear_wall")
    assert_chapter_is_true(analysis, "shear_wall")


def test_a_row_at_a_low_level_leaves_the_stories_above_it_alone():
    analysis = _loaded({"highest": "2", "dead": "3 klf"})
    loads = [value(analysis, f"shear_wall.floor_dead[A][{level}]") for level in ("2", "3", "Roof")]
    assert loads == approx([140, 80, 40])
    assert value(analysis, "shear_wall.floor_dead[B][3]") == 0
    assert "replaces a greater" not in notes(analysis, "shear_wall")
    assert_chapter_is_true(analysis, "shear_wall", "SI")


def test_the_live_load_that_is_kept_is_reduced_as_the_takedown_reduces_it():
    whole = value(_loaded(), "shear_wall.L[A][2]")
    assert whole < 3 * 20
    kept = value(_loaded({"lowest": "Roof", "live": "0 klf"}), "shear_wall.L[A][2]")
    assert kept == approx(whole * 2 / 3)


def test_a_floor_at_the_base_still_reaches_the_foundation():
    analysis = _loaded({"lowest": "Roof", "dead": "3 klf"}, lowest="Base")
    sheet = StudySheet("foundation", analysis)
    dead = floor_loads(sheet, analysis.model.walls["A"])["D"]
    assert dead.at(dead.keys[0]).magnitude == approx(3 * 40 + 60)
    assert value(analysis, "shear_wall.D[A][2]") == approx(WEIGHT + 2 * 40 + 60)
