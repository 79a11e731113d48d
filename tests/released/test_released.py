"""What each release handed to users still works: its notebooks, starter file and results.

Each folder here is the output of `thesisx new` and `thesisx calc --json` at one release. Never
edit one.
"""

import json
from functools import cache
from importlib import import_module
from pathlib import Path

import nbformat
import pytest

from tests.support.buildings import shipped
from thesisx import notebook
from thesisx.chapters import TITLES
from thesisx.inputs.reader import read_building
from thesisx.released import MOVED
from thesisx.review.difference import compare, read_results
from thesisx.studies.analysis import Analysis
from thesisx.units import ft

RELEASES = sorted(path.name for path in Path(__file__).parent.glob("format-*"))
# With the starter file, these reach every kind of member.
BUILDINGS = ("starter", "fairfield-redesign", "hilton", "pearl-redesign")


def folder(release):
    return Path(__file__).parent / release


@cache
def starter(release):
    return Analysis(read_building(folder(release) / "building.yaml"))


@pytest.mark.parametrize("chapter", TITLES)
@pytest.mark.parametrize("building", BUILDINGS)
@pytest.mark.parametrize("release", RELEASES)
def test_a_released_notebook_runs(release, building, chapter, monkeypatch):
    analysis = starter(release) if building == "starter" else shipped(building)
    shown = []
    monkeypatch.setattr(notebook, "analyse", lambda file: analysis)
    monkeypatch.setattr(notebook.showing, "display", lambda data, raw: shown.append(data))
    names = {}
    for cell in nbformat.read(folder(release) / "notebooks" / f"{chapter}.ipynb", 4).cells:
        if cell.cell_type == "code":
            exec(cell.source, names)
    assert any("$$" in each.get("text/markdown", "") for each in shown)


@pytest.mark.parametrize("release", RELEASES)
def test_stored_results_open_and_keep_their_ids_and_units(release):
    then = read_results(folder(release) / "results.json")
    now = json.loads(json.dumps(starter(release).to_json()))
    units = {id: item["unit"] for id, item in now["results"].items()}
    assert {id: units.get(id) for id in then["results"]} == {
        id: item["unit"] for id, item in then["results"].items()
    }
    assert {check["id"] for check in then["checks"]} <= {check["id"] for check in now["checks"]}
    assert then["checks"][0].keys() <= now["checks"][0].keys()
    assert compare(then, now).inputs == []


@pytest.mark.parametrize("former", MOVED)
def test_a_module_that_has_moved_is_found_by_its_former_name(former):
    assert import_module(former) is import_module(MOVED[former])


def test_an_author_still_records_steps_on_a_sheet_of_their_own():
    from thesisx.studies.sheet import Sheet

    from thesisx.standards import statics

    analysis = starter(RELEASES[0])
    sheet = Sheet("mine", analysis.inputs)
    h_s = sheet.step("hs", statics.story_height, z=27 * ft, z_below=15 * ft)
    assert (h_s.id, h_s.value, sheet.building) == ("mine.hs", 12 * ft, analysis.building)
