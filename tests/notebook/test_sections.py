"""The sections of the chapters by name, and inputs and names by id."""

from dataclasses import replace
from types import SimpleNamespace

import pytest

from tests.support.buildings import analyse
from tests.support.lateral import walled
from thesisx.display import sections
from thesisx.errors import UnknownId
from thesisx.members.kind import Kind, kinds
from thesisx.studies.gravity import Checked
from thesisx.units import mph


def beam(name, span):
    loads = {"dead": "0.5 klf", "live": "0.5 klf", "unbraced_length": 0}
    return {"name": name, "shape": "W18x35", "span": span, **loads}


def studs(name, load):
    return {"name": name, "dead": load, "live": "1 kip", "capacity": "9 kip", "method": "ASD"}


MEMBERS = {
    "codes.steel": "AISC 360-16",
    "gravity.steel_beams": [beam("Short", "20 ft"), beam("Long", "30 ft")],
    "gravity.studs": [studs("Light", "1 kip"), studs("Heavy", "4 kip")],
}


@pytest.fixture
def office(notebook):
    notebook.start(MEMBERS).run("show = Show(analysis)")
    return notebook


def test_a_section_shows_its_own_steps_and_no_others(office):
    office.run('show.section("wind.velocity_pressure")')
    assert [block["id"] for block in office.blocks] == ["wind.Kh", "wind.qh"]


@pytest.mark.parametrize("name", ["gravity.planks", "gravity.joists", "gravity.snow_load"])
def test_a_section_with_nothing_in_it_shows_nothing(office, name):
    assert office.run(f'show.section("{name}")') == ""


@pytest.mark.parametrize(
    ("kind", "governing", "other"), [("steel_beams", "Long", "Short"), ("studs", "Heavy", "Light")]
)
def test_the_governing_member_is_worked_unless_another_is_named(office, kind, governing, other):
    for argument, worked in (("", governing), (f', "{other}"', other)):
        office.run(f'show.section("gravity.{kind}"{argument})')
        ids = [block["id"] for block in office.blocks if block["type"] == "step"]
        assert ids and all(f"{kind}[{worked}]" in id for id in ids)


def test_any_wall_can_be_named(office):
    analysis = office.names["analysis"] = walled({"codes.concrete": "ACI 318-19"})
    for wall in analysis.names("torsion.rigidity")[:2]:
        office.run(f'Show(analysis).section("shear_wall.shear", "{wall}")')
        assert f"shear_wall.shear.phiVn[{wall}]" in [block.get("id") for block in office.blocks]


def test_a_new_kind_of_member_has_a_section_with_no_function_of_its_own(monkeypatch):
    lintel, analysis = Kind("lintels", "Lintels", print), analyse(MEMBERS)
    monkeypatch.setitem(kinds(), "lintels", lintel)
    found = SimpleNamespace(label="Lintel L1", steps=[analysis["wind.qh"]])
    study = analysis.study("gravity")
    study = replace(study, checked=[Checked(lintel, "L1", found, study.checks("studs"))])
    ((label, steps),) = sections.sections_of("gravity")["gravity.lintels"](study)
    assert (label.text, steps) == (found.label, found.steps)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ('"wind.velocity_presure"', "did you mean wind.velocity_pressure?"),
        ('"velocity_pressure"', "did you mean wind.velocity_pressure?"),
        ('"wind"', "\n  wind.site\n  wind.factors\n"),
        ('"wind.qh"', 'wind.qh is a result, which show(analysis["wind.qh"]) prints'),
        ('"wind._private"', "there is no section wind._private"),
        ('"wind.view"', "there is no section wind.view"),
        ('"roofs"', "starts with its chapter, one of gravity, wind,"),
        ("3", "a section is named in quotes"),
        ('"facade.heat_loss"', "the facade chapter needs a facade section"),
        ('"gravity.steel_beams", "Heavy"', "no member Heavy; the building file lists Short, Long"),
        ('"gravity.planks", "P1"', "no member P1; the building file lists none"),
        ('"gravity.dead_load", "Long"', "leave out the member"),
        ('"gravity.result", "Long"', "leave out the member"),
        ('"wind.site", "Long"', "leave out the member"),
    ],
)
def test_a_mistake_gets_its_remedy(office, arguments, words):
    assert words in office.refusal(f"show.section({arguments})")


def test_an_input_is_found_by_its_id_before_any_chapter_is_worked():
    assert analyse()["input.wind.speed"].value == 110 * mph
    with pytest.raises(UnknownId, match=r"did you mean input\.wind\.speed"):
        analyse()["input.wind.sped"]


def test_names_are_those_in_the_brackets_of_an_id():
    analysis = analyse(MEMBERS)
    assert analysis.names("gravity.steel_beams") == ["Short", "Long"]
    assert analysis.names("wind.x.force") == ["2", "3", "Roof"]
    assert analysis.names("gravity.planks") == analysis.names("cost.item") == []
