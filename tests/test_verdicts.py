"""The three verdicts, wherever they are counted or printed."""

import json
import math

import pytest

from tests.support.buildings import OFFICE, analyse, as_yaml, changed, shipped, shipped_with
from tests.test_cli import run
from thesisx.display.frame import Frame
from thesisx.display.tables import ratio_text
from thesisx.recording.sheet import Sheet
from thesisx.review.difference import compare
from thesisx.units import kip
from thesisx.working.results import Tally, highest_ratio, status_of, worst_check

# Cladding with no rating: its one check is incomplete.
UNRATED = changed(
    OFFICE,
    {
        "seismic": None,
        "facade": {"outside_temperature": "10 F", "assemblies": [{"name": "Glass", "U": "U-0.4"}]},
    },
)
RATING = "facade.assemblies.0.allowable_pressure"


@pytest.fixture
def checks():
    sheet = Sheet("gravity", analyse().inputs)
    sheet.check("near", "Near", 99 * kip, 100 * kip, "Statics")
    sheet.incomplete("unknown", "Unknown", "No bars are given.", "Statics")
    sheet.check("over", "Over", 300 * kip, 100 * kip, "Statics")
    sheet.check("nothing", "Nothing", 1 * kip, 0 * kip, "Statics")
    return sheet.checks


def test_a_member_takes_the_verdict_of_its_worst_check(checks):
    assert [status_of(checks[:n]) for n in (1, 2, 3)] == ["pass", "incomplete", "fail"]
    assert [each.passed for each in checks] == [True, False, False, False]
    assert str(Tally.of(checks)) == "2 of 4 checks fail, and 1 is incomplete"


def test_no_capacity_is_worse_than_any_ratio(checks):
    assert highest_ratio(checks[:3]) == 3
    assert highest_ratio(checks) == math.inf and worst_check(checks) is checks[-1]
    assert ratio_text(highest_ratio(checks)) == "no strength left"


@pytest.mark.parametrize(("rating", "status"), [(None, "incomplete"), ("90 psf", "pass")])
def test_an_incomplete_check_is_stored_counted_and_trips_strict(rating, status, tmp_path):
    file = tmp_path / "office.yaml"
    file.write_text(as_yaml(changed(UNRATED, {RATING: rating})), encoding="utf-8")
    (stored,) = json.loads(run("calc", file, "--json").stdout)["checks"]
    assert (stored["status"], stored["passed"]) == (status, status == "pass")
    done = run("calc", file, "--strict")
    assert done.exit_code == (status != "pass")
    assert ("0 of 1 checks fail, and 1 is incomplete" in done.stdout) == (status != "pass")


def test_the_summary_does_not_call_it_a_pass_or_a_failure():
    frame = Frame(analyse(base=UNRATED), ["facade"])
    assert str(frame.tally()) == "The one check is required but incomplete."


def test_a_build_and_its_index_count_it(tmp_path):
    for name, rating in (("rated", "90 psf"), ("unrated", None)):
        text = as_yaml(changed(UNRATED, {RATING: rating}))
        (tmp_path / f"{name}.yaml").write_text(text, encoding="utf-8")
    out = tmp_path / "out"
    options = ("--only", "facade", "--format", "html", "--jobs", "1", "--strict")
    done = run("build", tmp_path, "--out", out, *options)
    assert done.exit_code == 1 and done.stderr.count("1 is incomplete") == 1
    index = (out / "index.html").read_text(encoding="utf-8")
    assert index.count('<td class="right incomplete">1</td>') == 1
    report = (out / "unrated" / "report.html").read_text(encoding="utf-8")
    assert "Checks that are required and incomplete" in report


def test_a_diff_tells_an_incomplete_check_from_a_failed_one():
    unrated, weak = (analyse({RATING: each}, UNRATED).to_json() for each in (None, "1 psf"))
    assert [each.id for each in compare(unrated, weak).flipped_checks] == ["facade.wind_pressure"]
    released = {**weak, "checks": [{"id": "facade.wind_pressure", "passed": False}]}
    assert compare(released, weak).flipped_checks == []


def test_words_for_a_chapter_that_cannot_run_are_warned_of(tmp_path):
    (tmp_path / "words.md").write_text("The piles are long.", encoding="utf-8")
    chapters = {part: {"discussion": "words.md"} for part in ("wind", "foundation")}
    file = tmp_path / "office.yaml"
    file.write_text(as_yaml(changed(OFFICE, {"report.chapters": chapters})), encoding="utf-8")
    said = run("calc", file).stderr
    assert "report.chapters.foundation: is not printed" in said and "chapters.wind" not in said


def test_a_wall_failure_that_the_models_period_cures_says_so():
    by_Ta = shipped_with("fairfield", {"seismic.period": None, "assumed": None})
    bending, steel = (by_Ta.check(f"shear_wall.{id}") for id in ("flexure[West]", "ductility[A]"))
    cured = shipped("fairfield").check(bending.id)
    assert bending.failed and cured.passed
    assert f"It passes at {cured.ratio:.2f} with seismic.period: model" in str(bending.remark)
    assert steel.failed and "seismic.period" not in str(steel.remark)
