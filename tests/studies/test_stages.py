"""A stage is worked again exactly when something that it read, or rests on, has changed."""

import random

import pytest

from tests.support.buildings import analyse
from thesisx.errors import InputError
from thesisx.inputs.reader import EXAMPLE, read_building
from thesisx.inputs.reads import WHOLE_FILE, noting
from thesisx.review.diagnosis import review
from thesisx.studies.analysis import Analysis
from thesisx.studies.chapters import STAGES
from thesisx.studies.seismic import SEISMIC
from thesisx.studies.wind import WIND


@pytest.fixture(scope="module")
def example():
    analysis = Analysis(read_building(EXAMPLE))
    analysis.sheets()
    return analysis


def kept(analysis, other):
    return {name for name, stage in STAGES.items() if other.of(stage) is analysis.of(stage)}


def test_a_change_works_only_the_stages_that_read_it(example):
    assert kept(example, example.changed({"project.name": "Annex"})) == set(STAGES)
    repriced = example.changed({"cost.location_factor": 1.23})
    assert kept(example, repriced) == set(STAGES) - {"cost"}
    shaken = kept(example, example.changed({"seismic.TL": "6 s"}))
    assert "wind" in shaken and not {"seismic", "torsion", "shear_wall"} & shaken


def test_a_default_that_was_read_counts_when_the_file_comes_to_give_it():
    analysis = analyse()
    qh = analysis["wind.qh"].value
    assert analysis.changed({"wind.Kzt": 1.2})["wind.qh"].value / qh == pytest.approx(1.2)


def test_a_section_that_was_found_missing_counts_when_it_comes():
    calm = analyse({"wind": None})
    assert calm.of(SEISMIC).x.comparison is None
    assert calm.changed({"wind": {"speed": "110 mph", "exposure": "C"}}).of(SEISMIC).x.comparison


def test_what_an_earlier_reader_left_in_a_cache_still_counts():
    analysis = analyse()
    analysis.of(WIND)
    for reach in (lambda: analysis.model.stories, lambda: analysis.building.level_names):
        with noting() as footprint:
            reach()
        assert "levels" in footprint.keys


def test_an_override_works_only_the_stages_that_rest_on_it(example):
    force = "wind.x.force[Roof]"
    other = example.with_overrides({force: 2 * example[force].value})
    assert other[force].value == 2 * example[force].value
    assert "gravity" in kept(example, other) and "torsion" not in kept(example, other)


def test_no_chapter_reads_the_whole_file(example):
    assert not [name for name in STAGES if WHOLE_FILE in example.footprint(STAGES[name]).keys]


def test_a_changed_analysis_equals_a_fresh_one(example):
    leaves = example.building.document.leaves()
    sized = [key for key, text in leaves.items() if str(text).split(" ")[0].isdigit()]
    by_section = {}
    for key in random.Random(13).sample(sized, len(sized)):
        by_section.setdefault(key.split(".")[0].split("[")[0], key)
    compared = 0
    for key in by_section.values():
        number, _, unit = leaves[key].partition(" ")
        try:
            other = example.changed({key: f"{int(number) + 1} {unit}"})
        except InputError:
            continue
        assert other.to_json() == Analysis(other.building).to_json(), key
        compared += 1
    assert compared >= 6


def test_the_review_of_one_chapter_does_not_read_the_others(example):
    claimed = example.changed({"claims": {"wind.qh": "99 psf", "cost.total": "$1"}})
    with noting() as footprint:
        assert [each.agrees for each in review(claimed, parts=["wind"])] == [False]
    assert not {WHOLE_FILE, "cost"} & footprint.keys
