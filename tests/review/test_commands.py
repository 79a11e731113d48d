import csv
import io
import json

import pytest

from tests.support.buildings import ROOT, analyse, value
from tests.test_cli import run, write
from thesisx import notebook
from thesisx.errors import InputError
from thesisx.inputs.reader import read_building
from thesisx.units import mph

GRANBY = ROOT / "params" / "granby.yaml"
WRONG = {
    "claims": {"wind.qh": "27.5 psf", "seismic.x.Cs": "0.6667", "seismic.x.base_shear": "2500 kip"}
}


def test_review_of_one_file(tmp_path):
    file = write(tmp_path / "a.yaml", WRONG)
    right, wrong, _ = json.loads(run("review", file, "--json").stdout)["claims"]
    assert right | {"difference": 0} == {
        "id": "wind.qh",
        "claimed": 27.5,
        "computed": pytest.approx(27.477, rel=1e-4),
        "unit": "psf",
        "agrees": True,
        "hint": "",
        "difference": 0,
        "cause": "",
    }
    assert wrong["agrees"] is False
    done = run("review", file)
    assert (
        done.exit_code == 0 and "2 of the 3 reported values are disputed; 1 of those" in done.stdout
    )
    assert run("review", file, "--strict").exit_code == 1
    assert run("review", file, "--tolerance", "5").exit_code == 2


def test_review_of_a_class_goes_past_a_bad_file(tmp_path):
    write(tmp_path / "ann.yaml", WRONG)
    write(tmp_path / "bad.yaml", {"plan": None})
    done = run("review", tmp_path, "--csv", tmp_path / "class.csv")
    _, first, second = done.stdout.splitlines()
    assert (
        first.split()[1:6] == ["3", "1", "1", "1", "seismic.x.Cs."]
        and "could not be used" in second
    )
    assert done.exit_code == 2 and len((tmp_path / "class.csv").read_text().splitlines()) == 4
    assert [
        "error" in each for each in json.loads(run("review", tmp_path, "--json").stdout)["files"]
    ] == [False, True]


def test_explain_goes_from_the_inputs_to_the_result():
    text = run("explain", GRANBY, "seismic.x.base_shear").stdout
    places = [
        text.index(part)
        for part in (
            "seismic.Ss",
            "S_MS = F_a S_S = 1.6 × 0.118",
            "governs",
            "= 0.01 × 84,528 kip = 845.28 kip",
        )
    ]
    assert places == sorted(places) and "\\" not in text and "wind" not in text
    assert "levels[7].weight" in run("explain", GRANBY, "seismic.W", "--all").stdout
    done = run("explain", GRANBY, "seismic.x.base_sheer")
    assert done.exit_code == 2 and "did you mean seismic.x.base_shear?" in done.stderr


def test_diff_of_files_and_of_results(tmp_path):
    first = write(tmp_path / "a.yaml", {"seismic.system": "steel ordinary moment frame"})
    second = write(
        tmp_path / "b.yaml",
        {"seismic.system": "steel ordinary moment frame", "seismic.SDS": 0.8, "plan.x": "36.576 m"},
    )
    difference = json.loads(run("diff", first, second, "--json").stdout)
    assert [change["id"] for change in difference["inputs"]] == ["seismic.SDS"]
    assert "seismic.x.system" in [change["id"] for change in difference["flipped_checks"]]
    assert not any(change["id"].startswith("wind") for change in difference["results"])
    for file in (first, second):
        file.with_suffix(".json").write_text(run("calc", file, "--json").stdout)
    assert (
        run("diff", first.with_suffix(".json"), second.with_suffix(".json")).stdout
        == run("diff", first, second).stdout
    )
    assert run("diff", first, first).stdout.count("none") == 3
    (tmp_path / "other.json").write_text("[1]")
    assert run("diff", first, tmp_path / "other.json").exit_code == 2


def test_diff_of_two_editions(tmp_path):
    file = write(tmp_path / "a.yaml", {"codes.loads": "ASCE 7-05"})
    (line,) = (
        each
        for each in run("diff", file, "--edition", "7-10").stdout.splitlines()
        if "x.factored_wind_shear" in each
    )
    assert line.endswith("-37.5%")
    assert run("diff", file).exit_code == run("diff", file, "--edition", "7-98").exit_code == 2


def test_sweep(tmp_path):
    options = (
        "--vary",
        "wind.speed=55 mph:110 mph:2",
        "--vary",
        "wind.exposure=C,D",
        "--result",
        "wind.qh",
    )
    done = run("sweep", write(tmp_path / "a.yaml"), *options, "--plot", tmp_path / "plot.png")
    header, *rows = csv.reader(io.StringIO(done.stdout))
    assert header[:3] == ["wind.speed (mph)", "wind.exposure", "wind.qh (psf)"]
    assert [float(row[2]) for row in rows[::2]] == pytest.approx([27.477 / 4, 27.477], rel=1e-4)
    assert (tmp_path / "plot.png").read_bytes().startswith(b"\x89PNG")


def test_a_sweep_records_a_refused_variant_and_refuses_a_bad_option(tmp_path):
    file = write(tmp_path / "a.yaml")
    done = run(
        "sweep", file, "--vary", "levels[Roof].elevation=50 ft,1,400 ft", "--result", "wind.qh"
    )
    assert '1400.0,,"wind.frequency: is missing' in done.stdout
    for option in (
        "wind.sped=1,2",
        "wind.speed=90:100:3",
        "wind.speed=90 mph:99 mph:1",
        "levels[9].weight=1 k",
    ):
        assert run("sweep", file, "--vary", option, "--result", "wind.qh").exit_code == 2


@pytest.mark.parametrize(
    "changes",
    [
        {"seismic.SDS": 0.9},
        {"seismic.system": "steel special moment frame"},
        {"wind.speed": "99 mph"},
        {"plan.y": "70 ft"},
    ],
)
def test_a_changed_analysis_equals_one_read_afresh(changes):
    tall = {"levels.2.elevation": "90 ft"}
    before = analyse(tall)
    before.to_json()
    assert (
        before.changed(changes).to_json() == analyse(tall | changes).to_json() != before.to_json()
    )


def test_variants_are_seeded_distinct_and_whole(tmp_path):
    file = write(tmp_path / "a.yaml", WRONG | {"levels.0.name": "010"})
    (tmp_path / "names.txt").write_text("Student 002\nTeam É\n", encoding="utf-8")
    assert run("variants", file, "--count", 3, "--out", tmp_path / "one").exit_code == 0
    assert (
        run(
            "variants", file, "--names", tmp_path / "names.txt", "--out", tmp_path / "two"
        ).exit_code
        == 0
    )
    assert (tmp_path / "one/student-002.yaml").read_text() == (
        tmp_path / "two/student-002.yaml"
    ).read_text()
    buildings = [read_building(path) for path in (tmp_path / "one").iterdir()]
    assert len({(each.wind.speed.magnitude, each.seismic.SDS) for each in buildings}) == 3
    assert all(
        99 <= each.wind.speed.magnitude <= 121 and not each.claims and each.level_names[0] == "010"
        for each in buildings
    )
    assert "exists already" in run("variants", file, "--count", 1, "--out", tmp_path / "one").stderr


def test_the_python_api(tmp_path, monkeypatch):
    shown = []
    monkeypatch.setattr(
        notebook.showing, "display", lambda data, raw: shown.append(data["text/markdown"])
    )
    monkeypatch.setenv("THESISX_BUILDING", str(write(tmp_path / "a.yaml")))
    analysis = notebook.analyse()
    faster = analysis.changed({"wind.speed": 220 * mph, "levels[Roof].weight": "1250 kip"})
    assert value(faster, "wind.qh") == pytest.approx(4 * value(analysis, "wind.qh"))
    show = notebook.Show(faster)
    show(faster["seismic.W"], faster.check("seismic.x.system"))
    show.steps("wind.qh")
    show.table("seismic.x.force", "wind.x.force")
    assert (
        "4,000" in shown[0] and "Pass" in shown[0] and "220" in shown[1] and "| Roof |" in shown[2]
    )
    with pytest.raises(InputError, match="has no unit"):
        analysis.changed({"wind.speed": 120})
