"""The exercises of the shipped notebooks run on any building, and agree with our results."""

import re
from functools import cache

import nbformat
import pytest
from IPython.utils.capture import capture_output
from ipywidgets.widgets.widget import _instances

from tests.support.buildings import OFFICE, ROOT, analyse, changed
from tests.support.lateral import PERIMETER, frame
from thesisx.chapters import TITLES
from thesisx.inputs.reader import EXAMPLE, read_building
from thesisx.notebook import Show
from thesisx.studies.analysis import Analysis

WIDGET = "application/vnd.jupyter.widget-view+json"
RATED_FACADE = {"outside_temperature": "-10 C", "assemblies": [{"name": "Glass", "U": "U-0.4"}]}
FRAMES = [
    frame("South", "x", 60, 0),
    frame("North", "x", 60, 80, bays=2),
    frame("West", "y", 0, 40),
    frame("East", "y", 120, 40),
]
HILL = {"shape": "ridge", "height": "200 ft", "half_length": "500 ft", "distance": "50 ft"}
VARIANTS = {
    "7-05 in SI, with frames, a schedule and no seismic data": {
        "codes.loads": "ASCE 7-05",
        "units": "SI",
        "risk_category": "IV",
        "seismic": None,
        "torsion.frames": FRAMES,
        "facade": RATED_FACADE,
        "cost.activities": [{"name": "Frame", "duration": "20 days"}],
    },
    "7-10 in SI, with walls and no wind": {
        "codes": {"loads": "ASCE 7-10", "concrete": "ACI 318-14"},
        "units": "SI",
        "wind": None,
        "walls": PERIMETER,
        "torsion.rigidity": "story fixed",
        "gravity.snow": {"ground": "30 psf", "terrain": "B"},
        "foundation.soil.bearing": "4 ksf",
    },
    "7-22 on a hill": {
        "codes.loads": "ASCE 7-22",
        "wind.topography": HILL,
        "wind.ground_elevation": "5000 ft",
    },
    "7-10 with wind alone": {"codes.loads": "ASCE 7-10", "seismic": None, "wind.Kzt": 1.2},
    "members alone": {
        **dict.fromkeys(OFFICE),
        "facade": {**RATED_FACADE, "area": "1000 SF"},
    },
}


@cache
def example():
    return Analysis(read_building(EXAMPLE))


def exercises(chapter):
    cells = nbformat.read(ROOT / "notebooks" / f"{chapter}.ipynb", 4).cells
    _, _, imports, *code = (cell for cell in cells if cell.cell_type == "code")
    tagged = (cell for cell in code if "exercise" in cell.metadata.get("tags", ()))
    return [imports.source, *(cell.source for cell in tagged)]


def opened_on(notebook, analysis):
    """With only the names that the first cells of a shipped notebook give."""
    notebook.names.clear()
    notebook.shell.init_user_ns()
    notebook.names.update(__name__="__main__", analysis=analysis, show=Show(analysis), Show=Show)
    return notebook


def run_and_compare(notebook, cell):
    page = notebook.run(cell)
    assert page.count("| They agree |") == len(re.findall(r"\bcompare\(", cell)) or (
        cell.startswith("for wall in") and not notebook.names["analysis"].building.walls
    ), page
    assert "what_if(" not in cell or "<img" in page, page


@pytest.mark.parametrize("chapter", TITLES)
def test_on_the_example_they_agree_and_every_slider_redraws(notebook, chapter):
    opened_on(notebook, example())
    moves = 0
    for cell in exercises(chapter):
        run_and_compare(notebook, cell)
        for view in (data[WIDGET] for data in notebook.outputs if WIDGET in data):
            pages = [notebook.outputs[-1]["text/markdown"]]
            for control in _instances[view["model_id"]].children:
                with capture_output() as captured:
                    control.index = len(control.options) - 1
                page = captured.outputs[0].data["text/markdown"]
                assert "<img" in page and page not in pages
                pages.append(page)
                moves += 1
    assert moves
    # A student goes back to a formula after the cells below it have set their own names.
    for cell in exercises(chapter):
        if cell.startswith("%%render"):
            run_and_compare(notebook, cell)


@pytest.mark.parametrize("variant", VARIANTS)
def test_they_agree_whatever_the_edition_the_units_and_what_is_absent(notebook, variant):
    analysis = analyse(VARIANTS[variant])
    assert analysis.chapters
    for chapter in analysis.chapters:
        opened_on(notebook, analysis)
        for cell in exercises(chapter):
            run_and_compare(notebook, cell)


def test_the_base_shear_differs_where_a_further_bound_governs_as_its_words_say(notebook):
    near_fault = {"seismic.S1": 0.9, "seismic.SDS": 1.0, "seismic.SD1": 0.6}
    tall = changed(OFFICE, {"levels.2.elevation": "600 ft", "wind": None})
    analysis = analyse(near_fault, tall)
    assert analysis["seismic.x.Cs"].value == pytest.approx(0.5 * 0.9 / 6)
    imports, formula = exercises("seismic")[:2]
    opened_on(notebook, analysis).run(imports)
    assert "Yours is lower" in notebook.run(formula)
