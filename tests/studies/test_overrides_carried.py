"""Studies go on from an author's value, where a table, a search or a solver found the result."""

from datetime import date

import numpy as np
import pytest

from tests.support.buildings import notes, value
from thesisx.display import cost as cost_view
from thesisx.errors import InputError
from thesisx.inputs.reader import EXAMPLE, read_building
from thesisx.mechanics.critical_path import Link, solve
from thesisx.standards.aisc360.shapes import find_shape
from thesisx.studies.analysis import Analysis
from thesisx.studies.torsion import RESPONSE
from thesisx.units import kip, quantity

BEAM = "gravity.steel_beams[Skylight]"
COLUMN = "gravity.concrete_columns[C1]"
PILES = "foundation.pile_groups[C1]"
IDLE = "changes no other result"


@pytest.fixture(scope="module")
def example():
    return Analysis(read_building(EXAMPLE))


def given(analysis, id, typed):
    return analysis.overridden({id: typed}, reason="From a test")


def scaled(analysis, id, factor):
    return given(analysis, id, factor * analysis[id].value)


def growth(mine, ours, id):
    return value(mine, id) / value(ours, id)


def test_the_facades_u_factor_is_that_of_the_assembly_in_use(example):
    mine = scaled(example, "facade.U", 2)
    assert growth(mine, example, "facade.heat_loss") == pytest.approx(2)
    assert mine["facade.U"].ours.value == example["facade.U"].value
    assert mine.study("facade").used.U.value == mine["facade.U"].value
    assert IDLE not in notes(mine, "facade")


def test_a_result_from_which_nothing_follows_is_replaced_wherever_it_stands(example):
    mine = given(example, "facade.cost", "$1000")
    assert mine.study("facade").used.construction.cost.value.magnitude == 1000
    assert IDLE in notes(mine, "facade")


@pytest.mark.parametrize(
    ("id", "repeated"),
    [
        ("wind.x.base_shear", "wind.x.shear[2]"),
        ("wind.x.moment[2]", "wind.x.overturning"),
        ("seismic.x.overturning", "seismic.x.moment[2]"),
        ("gravity.takedowns[C1].base.D", "gravity.takedowns[C1].D[2]"),
    ],
)
def test_one_quantity_under_two_ids_has_one_value(example, id, repeated):
    assert growth(scaled(example, id, 1.5), example, repeated) == pytest.approx(1.5)


@pytest.mark.parametrize("load", ["wind", "seismic"])
def test_a_story_shear_adds_to_the_overturning_moment(example, load):
    mine = scaled(example, f"{load}.x.shear[2]", 2)
    more = value(example, f"{load}.x.shear[2]") * example.model.stories.height.at("2").m_as("ft")
    id = f"{load}.x.overturning"
    assert value(mine, id) == pytest.approx(value(example, id) + more)


def test_the_walls_of_the_model_carry_the_authors_story_shear(example):
    mine = scaled(example, "seismic.x.shear[3]", 1.5)
    response = mine.of(RESPONSE)
    forces = response.seismic.hand["x"].loading.forces_in(response.solver.stiffness).centered
    along = [element.axis == "x" for element in response.layout.elements]
    shears = mine.series("seismic.x.shear").value.m_as(kip)
    assert forces.shear[along].sum(axis=0) == pytest.approx(shears)


@pytest.mark.parametrize(
    ("method", "id", "load"),
    [
        ("hand", "torsion.seismic.{}.shear", "seismic"),
        ("hand", "torsion.wind.shear", "wind"),
        ("model", "torsion.model.seismic.{}.shear", "seismic"),
    ],
)
def test_a_walls_shear_reaches_its_design_shear_and_moment(example, method, id, load):
    ours = example.changed({"torsion.design": method})
    mine = scaled(ours, f"{id.format(ours.model.walls['A'].axis)}[A][2]", 2)
    shear, moment = (f"torsion.design.{load}.{name}[A][2]" for name in ("shear", "moment"))
    assert growth(mine, ours, shear) == pytest.approx(2, rel=0.01)
    height = ours.model.stories.height.at("2").m_as("ft")
    more = value(mine, moment) - value(ours, moment)
    assert more == pytest.approx(value(ours, shear) * height, rel=0.01)
    assert growth(mine, ours, f"torsion.design.{load}.shear[A][3]") == pytest.approx(1)


def test_the_share_of_the_buckling_load_sets_the_second_order_drift(example):
    half, beyond = (given(example, "torsion.wind.theta", theta) for theta in (0.5, 0.9))
    leaning, stiffness = half.of(RESPONSE).wind.p_delta.factored, half.of(RESPONSE).solver.stiffness
    assert stiffness.buckling(leaning.gravity)[-1] == pytest.approx(0.5, rel=1e-5)
    assert growth(beyond, half, "torsion.wind.x.second_order_drift[2]") == pytest.approx(1)


@pytest.mark.parametrize(("load", "check"), [("seismic", "drift"), ("wind", "story_drift")])
def test_the_greatest_drift_ratio_is_the_one_checked(example, load, check):
    mine, id = scaled(example, f"torsion.{load}.x.max_drift_ratio", 3), f"torsion.{load}.x.{check}"
    assert mine.check(id).ratio == pytest.approx(3 * example.check(id).ratio)


def test_an_elastic_drift_moves_the_floors_above_it(example):
    mine = scaled(example, "torsion.seismic.x.elastic_drift[2]", 2)
    top = "torsion.seismic.x.elastic_displacement[Roof]"
    more = value(example, "torsion.seismic.x.elastic_drift[2]")
    assert value(mine, top) - value(example, top) == pytest.approx(more, rel=0.01)


def test_a_count_of_piles_brings_its_pattern(example):
    mine = given(example, f"{PILES}.piles", 9)
    assert len(mine.series(f"{PILES}.reaction")) == 9
    assert value(mine, f"{PILES}.cap.Lx") == value(mine, f"{PILES}.cap.Ly")
    assert value(mine, f"{PILES}.Rmax") < value(example, f"{PILES}.Rmax")
    with pytest.raises(InputError, match="no usual pattern has 13 piles; write 12 or 15"):
        given(example, f"{PILES}.piles", 13)


def test_a_demand_enters_the_choice_of_a_shape(example):
    mine = given(example, f"{BEAM}.Mr", "100 kip-ft")
    # At 50 ksi, 100 kip-ft needs a plastic modulus of 1200 / (0.9 × 50).
    assert find_shape(value(mine, f"{BEAM}.shape")).numbers["Z_x"] >= 1200 / 45
    assert mine.check(f"{BEAM}.flexure").passed
    assert "picked without" not in notes(mine, "gravity")


def test_a_strength_is_checked_on_the_shape_picked_without_it(example):
    mine = given(example, f"{BEAM}.Mc", "1 kip-ft")
    assert value(mine, f"{BEAM}.shape") == value(example, f"{BEAM}.shape")
    assert mine.check(f"{BEAM}.flexure").ratio == pytest.approx(value(example, f"{BEAM}.Mr"))
    assert f"picked without the author's {BEAM}.Mc" in notes(mine, "gravity")


def test_a_picked_shape_can_be_replaced_but_not_a_named_one(example):
    assert value(given(example, f"{BEAM}.shape", "w16x26"), f"{BEAM}.Zx") == pytest.approx(44.2)
    with pytest.raises(InputError, match="cannot be checked here"):
        given(example, f"{BEAM}.shape", "L4x4x1/4")
    named = example.changed({f"{BEAM}.shape": "W16x26", f"{BEAM}.max_depth": None})
    with pytest.raises(InputError, match=r"change gravity.steel_beams\[Skylight\].shape"):
        given(named, f"{BEAM}.shape", "W8x10")


def test_a_combined_load_reaches_a_beam_with_a_point_load(example):
    span = example[f"{BEAM}.span"].value
    point = [{"at": f"{span.m_as('ft') / 2} ft", "dead": "2 kip"}]
    ours = example.changed({f"{BEAM}.point_loads": point})
    mine = given(ours, f"{BEAM}.wu", "3 klf")
    expected = 3 * span.m_as("ft") ** 2 / 8 + 1.2 * 2 * span.m_as("ft") / 4
    assert value(mine, f"{BEAM}.Mr") == pytest.approx(expected)


@pytest.mark.parametrize("name", ["phi", "Pn", "phiMn"])
def test_a_columns_strength_keeps_the_eccentricity_of_its_load(example, name):
    mine = scaled(example, f"{COLUMN}.slender.{name}", 0.8)
    for id in ("phiPn", "phiMn"):
        assert growth(mine, example, f"{COLUMN}.slender.{id}") == pytest.approx(0.8)


def test_a_time_that_is_settled_holds_back_what_waits_for_it():
    network, days = {"A": [], "B": [Link("A")], "C": []}, {"A": 5, "B": 3, "C": 4}
    times = solve(network, days, lambda name, time: {"early_finish[A]": 7}.get(name, time))
    assert (times.early_start["B"], times.finish, times.free_float["C"]) == (7, 10, 6)


def test_a_longer_duration_moves_the_late_times(example):
    days = example["cost.duration"].value + quantity(10, "workday")
    mine = given(example, "cost.duration", days)
    assert np.all(mine.series("cost.total_float").value.magnitude == 10)
    assert value(mine, "cost.critical") == value(example, "cost.critical")


def test_the_last_day_is_a_date_after_the_first(example):
    mine = given(example, "cost.finish", "2027-06-01")
    assert value(mine, "cost.calendar_days") == (date(2027, 6, 1) - date(2027, 3, 1)).days + 1
    assert "2027 (the author's date)" in str(cost_view.summary(mine.study("cost")))
    for typed, words in (("soon", "is not a date"), ("2020-01-01", "before the first day")):
        with pytest.raises(InputError, match=words):
            given(example, "cost.finish", typed)
