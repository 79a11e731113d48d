"""The stiffness model is worked once, below the loads that use it."""

import pytest

from tests.support.buildings import value
from tests.support.lateral import PERIMETER, shaft, walled
from thesisx.errors import InputError
from thesisx.studies.stiffness import solver

MODELED = {"seismic.period": "model", "wind.frequency": "model"}


def test_the_chapters_share_one_model_at_each_level_of_load(monkeypatch):
    built, build = [], solver.StiffnessModel
    monkeypatch.setattr(solver, "StiffnessModel", lambda *parts: built.append(1) or build(*parts))
    a = walled(MODELED)
    assert a["seismic.x.T1"].parents == (a["torsion.model.x.period"],)
    assert a["wind.y.T1"].parents == (a["torsion.service.y.period"],)
    a.changed({"wind.speed": "130 mph"}).sheet("torsion")
    assert len(built) == 2


def test_an_override_of_the_stiffness_reaches_the_loads():
    a = walled(MODELED)
    T_1 = value(a, "seismic.x.T1")
    softer = a.with_overrides({"torsion.model.cracking": value(a, "torsion.model.cracking") / 4})
    assert value(softer, "seismic.x.T1") == pytest.approx(2 * T_1)


def test_wind_runs_where_the_walls_hold_only_one_way():
    a = walled({"walls": [wall for wall in PERIMETER if wall["direction"] == "x"]})
    assert value(a, "wind.y.base_shear") == value(walled(), "wind.y.base_shear")
    with pytest.raises(InputError, match="nothing resists load along y"):
        a.sheet("torsion")


def test_the_building_knows_where_the_walls_of_a_core_meet():
    model = walled({"walls": [*PERIMETER, *shaft("Stair", 30, 20, 10, 12, "SWE")]}).model
    south, west, east = (wall.index for wall in model.cores["Stair"])
    assert {(joint.first, joint.second) for joint in model.joints} == {(south, west), (south, east)}
    assert all(joint.stories.all() for joint in model.joints)
