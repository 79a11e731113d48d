"""An override that reaches only a part of what its author may expect says so."""

import pytest

from tests.support.buildings import analyse, notes, value
from thesisx.display import gravity as gravity_view
from thesisx.display import torsion as torsion_view
from thesisx.errors import InputError
from thesisx.inputs.reader import EXAMPLE, read_building
from thesisx.studies.analysis import Analysis

GROUP = "foundation.pile_groups[A]"
ONE_SENSE = f"{GROUP}.allowable[D + 0.7Ey + 0.7Ev].My"
COLUMN = "gravity.concrete_columns[C1]"
DOUBT = "Another may then govern"


@pytest.fixture(scope="module")
def example():
    return Analysis(read_building(EXAMPLE))


@pytest.fixture(scope="module")
def weak_piles(example):
    weak = example.changed({"foundation.piles[Auger-cast].capacity": "60 ton"})
    assert weak.check(f"{GROUP}.compression").failed
    return weak


def scaled(analysis, id, factor):
    return analysis.overridden({id: factor * analysis[id].value}, reason="From a test")


def test_a_pile_does_not_pass_while_the_opposite_earthquake_would_fail_it(weak_piles):
    mine = scaled(weak_piles, ONE_SENSE, 0.3)
    check = mine.check(f"{GROUP}.compression")
    assert check.status == "incomplete" and check.ratio < 1
    assert DOUBT in str(check.remark) and DOUBT in notes(mine, "foundation")
    assert weak_piles.check(check.id).failed


def test_a_lower_unfactored_load_reaches_every_case(weak_piles):
    mine = scaled(weak_piles, f"{GROUP}.My[Ey]", 0.3)
    assert mine.check(f"{GROUP}.compression").passed and DOUBT not in notes(mine, "foundation")


def test_no_case_can_fail_if_the_worst_calculated_one_passes(example):
    mine = scaled(example, ONE_SENSE, 0.3)
    assert mine.check(f"{GROUP}.compression").passed and DOUBT not in notes(mine, "foundation")


def test_a_lower_greatest_load_passes_with_a_warning(example):
    heavy = example.changed({"gravity.takedowns[C1].area": "1600 SF"})
    assert heavy.check(f"{COLUMN}.axial").failed
    mine = scaled(heavy, f"{COLUMN}.Pu", 0.5)
    assert mine.check(f"{COLUMN}.axial").passed and DOUBT in notes(mine, "gravity")


@pytest.mark.parametrize(
    ("id", "words"),
    [
        ("wind.x.base_shear", "wind.x.base_shear changes the shear below level 2 alone"),
        ("seismic.x.shear[Roof]", "override seismic.x.base_shear or the forces"),
        ("wind.qh", "does not reach the windward wall"),
        ("wind.x.design_shear", "does not reach the walls"),
    ],
)
def test_a_load_that_is_changed_in_part_is_warned_of(id, words):
    assert words in notes(scaled(analyse(), id, 2), id.partition(".")[0])


@pytest.mark.parametrize("id", ["wind.Kd", "seismic.x.base_shear"])
def test_the_remedy_changes_every_force_with_no_warning(id):
    ours, chapter = analyse(), id.partition(".")[0]
    mine, force = scaled(ours, id, 1.1), f"{chapter}.x.force[Roof]"
    assert value(mine, force) == pytest.approx(1.1 * value(ours, force))
    assert "author's" not in notes(mine, chapter)


@pytest.mark.parametrize(("load", "words"), [("seismic", "1.00%"), ("wind", "1/100")])
def test_the_summary_gives_the_authors_drift_ratio_as_the_authors(example, load, words):
    mine = example.overridden({f"torsion.{load}.x.max_drift_ratio": 0.01}, reason="From a test")
    assert f"{words} (the author's value)" in str(torsion_view.summary(mine.study("torsion")))
    assert "author" not in str(torsion_view.summary(example.study("torsion")))


def test_the_authors_snow_load_is_not_put_down_to_a_rule(example):
    mine = scaled(example, "gravity.snow.design", 2)
    assert "set by the minimum" in str(gravity_view.summary(example.study("gravity")))
    assert "set by" not in str(gravity_view.summary(mine.study("gravity")))


@pytest.mark.parametrize(("name", "is_checked"), [("phiPn", False), ("slender.phiPn", True)])
def test_a_strength_that_no_check_uses_is_warned_of(example, name, is_checked):
    mine = scaled(example, f"{COLUMN}.{name}", 0.3)
    assert mine.check(f"{COLUMN}.interaction").failed == is_checked
    assert ("no check of its member" in notes(mine, "gravity")) != is_checked


def test_a_result_of_an_own_sheet_is_changed_in_its_notebook(example):
    with pytest.raises(InputError, match="your own sheet cannot be overridden, so change its step"):
        example.overridden({"composite.Mu": "3 kip-ft"}, reason="From a test")
