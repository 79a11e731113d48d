"""A cached notebook or a kept kernel never gives a stale or a leaked number."""

import csv
import json
import re

import openpyxl
import pytest

from tests.support.buildings import OFFICE, as_yaml, changed
from tests.support.reports import own_wind_notebook
from thesisx.publish.build import build
from thesisx.publish.chapters import Kernels
from thesisx.publish.job import Options

FORMULA = '=HYPERLINK("x")'


@pytest.fixture(scope="module")
def kernels():
    with Kernels(2) as kept:
        yield kept


def built(file, changes, kernels, out="out", **options):
    """The report and the results, and the chapters that were run for them."""
    file.write_text(as_yaml(changed(OFFICE, changes)), encoding="utf-8")
    stages = []
    folder = build(
        file, Options(file.parent / out, ("html",), **options), kernels, stages.append
    ).folder
    page = re.sub(
        r"font/woff2;base64,[^)]*", "", (folder / "report.html").read_text(encoding="utf-8")
    )
    ran = {stage.split()[1] for stage in stages if stage.startswith("running")}
    return (page, (folder / "results.json").read_text(encoding="utf-8")), ran


def test_cached_parallel_and_kept_builds_equal_a_cold_one(tmp_path, kernels):
    file = tmp_path / "office.yaml"
    assert built(file, {"units": "SI", "wind.speed": "150 mph"}, kernels)[1] == {"wind", "seismic"}
    first, ran = built(file, {}, kernels)
    assert ran == {"wind", "seismic"}
    assert built(file, {}, kernels) == (first, set())
    final = {"project.name": "Annex", "seismic.SDS": 0.3}
    assert built(file, {"project.name": "Annex"}, kernels)[1] == set()
    warm, ran = built(file, final, kernels)
    assert ran == {"seismic"}
    cold, _ = built(file, final, None, out="cold")
    assert warm == cold != first
    assert built(file, final, kernels, force=True)[1] == {"wind", "seismic"}


def test_nothing_that_a_users_notebook_sets_reaches_the_next_build(tmp_path, kernels):
    leak = "import thesisx.standards.asce7.gust as gust, builtins"
    own_wind_notebook(
        tmp_path,
        leak,
        "print('found' + str(hasattr(builtins, 'leak')))",
        "builtins.leak = gust.g_Q = 9",
    )
    changes = {"wind.gust_factor": "calculated"}
    for name in ("first", "second"):
        (page, _), _ = built(
            tmp_path / f"{name}.yaml", changes, kernels, notebooks=tmp_path, only=("wind",)
        )
        assert "foundFalse" in page
    (page, _), _ = built(tmp_path / "third.yaml", changes, kernels, only=("wind",))
    assert "1.7 \\times 3.4" in page and "1.7 \\times 9" not in page


def test_tables_are_written_as_csv_and_a_workbook_with_text_as_text(tmp_path, kernels):
    (_, results), _ = built(tmp_path / "office.yaml", {"levels.2.name": FORMULA}, kernels)
    force = json.loads(results)["results"][f"seismic.x.force[{FORMULA}]"]["value"]
    folder = tmp_path / "out" / "office"
    (path,) = folder.glob("tables/*seismic-story-forces*.csv")
    with path.open(encoding="utf-8-sig") as file:
        top = next(csv.DictReader(file))
    assert (top["Level"], float(top["F_x (kip)"])) == (f"'{FORMULA}", force)
    book = openpyxl.load_workbook(folder / "tables.xlsx")
    assert len(book.sheetnames) == len(list(folder.glob("tables/*"))) + 1
    cell = book[f"Table {path.name.split('-')[0]}"]["A2"]
    assert (cell.value, cell.data_type) == (FORMULA, "s")


def test_a_kept_review_equals_a_fresh_one(tmp_path, kernels):
    file, stored = tmp_path / "office.yaml", tmp_path / "out" / "office" / "review.json"
    # Table 26.10-1 gives Kz = 1.04 here, so this is 0.00256 Kz V², with no Kd.
    claims = {"claims": {"wind.qh": "32.3 psf"}}
    built(file, claims, kernels)
    assert "Kd" in json.loads(stored.read_text(encoding="utf-8"))["claims"][0]["hint"]
    renamed = claims | {"project.name": "Annex"}
    assert built(file, renamed, kernels)[0] == built(file, renamed, kernels, out="cold")[0]
    built(file, claims | {"wind.speed": "119.3 mph"}, kernels)
    assert json.loads(stored.read_text(encoding="utf-8"))["claims"][0]["agrees"]
