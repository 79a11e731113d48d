"""Files of members alone, with no plan and no levels."""

import pytest
from typer.testing import CliRunner

from tests.support import walls
from tests.support.buildings import OFFICE, analyse, as_yaml, changed, notes, value
from tests.support.foundations import BEAM as GRADE_BEAM
from tests.support.foundations import FOOTING, GROUP, PILE
from thesisx.cli import app
from thesisx.display.blocks import to_blocks
from thesisx.display.frame import Frame
from thesisx.display.markdown import to_markdown
from thesisx.errors import InputError

BEAM = {"name": "B", "shape": "W18x35", "span": "24 ft", "dead": "1 klf", "live": "0.8 klf"}
ONE_BEAM = {"gravity": {"steel_beams": [{**BEAM, "unbraced_length": 0}]}}
MOMENT = "gravity.steel_beams[B].Mr"
FORCES = {"load": "wind", "axial": "500 kip", "shear": "200 kip", "moment": "4000 kip-ft"}
ONE_PIER = {"shear_wall": {"piers": [{"name": "P", **walls.CONCRETE, **FORCES}]}}
ONE_FOOTING = {"foundation": {"soil": {"bearing": "4 ksf"}, "footings": [FOOTING]}}
SNOW = {"gravity": {"snow": {"ground": "20 psf", "Ce": 1, "Ct": 1}}}
FACADE = {"outside_temperature": "10 F", "assemblies": [{"name": "Wall", "U": "U-0.05"}]}


def refusals(changes, base):
    with pytest.raises(InputError) as caught:
        analyse(changes, base).to_json()
    return {problem.key: problem.message for problem in caught.value.problems}


def page(analysis):
    frame = Frame(analysis, analysis.parts)
    blocks = to_blocks([frame.summary(None), frame.criteria(), frame.conclusions([])])
    return "\n".join(map(to_markdown, blocks))


def test_a_beam_needs_nothing_else():
    analysis = analyse(base=ONE_BEAM)
    assert value(analysis, MOMENT) == pytest.approx((1.2 * 1.035 + 1.6 * 0.8) * 24**2 / 8)
    assert value(analysis, "gravity.steel_beams[B].Mc") == pytest.approx(0.9 * 50 * 66.5 / 12)
    assert analysis.chapters == ["gravity"] and not analysis.model.levels.names
    assert not [key for key in analysis.to_json()["inputs"] if not key.startswith("gravity.")]


def test_only_an_edition_that_is_used_and_not_named_is_stated():
    said = notes(analyse(base=ONE_BEAM), "gravity")
    assert "the latest, AISC 360-22, is used" in said and "the latest, ASCE 7-22, is used" in said
    assert "ACI" not in said and "risk category" not in said
    named = analyse({"codes.steel": "AISC 360-10"}, ONE_BEAM)
    assert named.checks[0].clause.startswith("AISC 360-10")
    assert "AISC 360," not in notes(named, "gravity") and "ASCE 7-22" in notes(named, "gravity")


def test_the_risk_category_is_stated_where_snow_reads_it():
    usual = analyse({"codes.loads": "ASCE 7-16"}, SNOW)
    assert value(usual, "gravity.snow.pf") == pytest.approx(0.7 * 20)
    assert "no risk category, so II is used" in notes(usual, "gravity")
    assert "| Risk category | II |" in page(usual)
    essential = usual.changed({"risk_category": "IV"})
    assert value(essential, "gravity.snow.pf") == pytest.approx(0.7 * 1.2 * 20)
    assert "risk category" not in notes(essential, "gravity")


def test_a_sloped_roof_of_unknown_width_takes_rain_on_snow():
    roof = {"name": "R", "roof": "yes", "slope": "1:12"}
    roof["layers"] = [{"name": "Deck", "weight": "10 psf"}]
    changes = {"codes.loads": "ASCE 7-16", "gravity.floors": [roof], "gravity.snow.Ce": 1.2}
    alone, housed = analyse(changes, SNOW), analyse(changes, OFFICE | SNOW)
    assert value(alone, "gravity.floors[R].S") == pytest.approx(0.7 * 1.2 * 20 + 5)
    assert "R takes rain on snow" in notes(alone, "gravity")
    # 4.8° is steeper than 120 ft / 50, which leaves the minimum load.
    assert value(housed, "gravity.floors[R].S") == pytest.approx(20)


def test_a_whole_building_takes_no_edition_for_granted():
    assert "is missing" in refusals(ONE_BEAM, OFFICE)["codes.steel"]
    assert list(refusals({"codes": None, "risk_category": None}, OFFICE)) == [
        "codes",
        "risk_category",
    ]
    assert "names no" not in notes(analyse(), "wind")


@pytest.mark.parametrize(
    ("key", "section"),
    [
        ("wind", OFFICE["wind"]),
        ("seismic", OFFICE["seismic"]),
        ("grade", "3 ft"),
        ("gravity.takedowns", [{"name": "C", "carries": [{"dead": "5 kip"}]}]),
        ("shear_wall.schedule", [{"vertical": "#5 @ 12 in"}]),
    ],
)
def test_what_needs_a_building_asks_for_one(key, section):
    found = refusals({key: section}, ONE_BEAM)
    assert set(found) == {"project", "codes", "risk_category", "plan", "levels"}
    assert f"A file with {key} is of a whole building" in found["levels"]


@pytest.mark.parametrize("level", ["2", "Base"])
def test_a_level_cannot_be_named(level):
    column = {"name": "C", "shape": "W10x49", "dead": "90 kip", "level": level}
    found = refusals({}, {"gravity": {"steel_columns": [column]}})
    assert "the file lists none" in found["gravity.steel_columns[C].level"]


def test_a_list_outside_its_section_is_the_only_error():
    assert refusals({}, ONE_BEAM["gravity"]) == {
        "steel_beams": "is not a known key here; put it under gravity"
    }


def test_a_concrete_column_of_no_length_is_incomplete():
    column = {"name": "C", "width": "16 in", "depth": "16 in", "bars": "8 #8", "strength": "4 ksi"}
    base = {"gravity": {"concrete_columns": [column | {"dead": "200 kip"}]}}
    assert "incomplete" in {check.status for check in analyse(base=base).checks}
    assert all(
        c.passed for c in analyse({"gravity.concrete_columns.0.length": "9 ft"}, base).checks
    )


def test_a_footing_bears_on_its_soil_and_says_nothing_of_a_building():
    analysis = analyse(base=ONE_FOOTING)
    assert value(analysis, "foundation.footings[F].qmax") == pytest.approx(276 / 80)
    assert "building" not in notes(analysis, "foundation")


def test_piles_and_a_grade_beam_stand_alone():
    group = analyse(base={"foundation": {"piles": [PILE], "pile_groups": [GROUP]}})
    assert value(group, "foundation.pile_count") == 400 / 100
    beam = GRADE_BEAM | {"stirrups": "#4 @ 12 in", "loads": {"D": "2 klf"}}
    spanning = analyse(base={"foundation": {"grade_beams": [beam]}})
    moment = 1.4 * (2 + 0.15 * 20 * 30 / 144) * 20**2 / 8
    assert any(getattr(c.demand, "m", 0) == pytest.approx(moment) for c in spanning.checks)
    assert "warning" not in notes(spanning, "foundation")


def test_a_pier_alone_is_checked_as_in_a_building_of_its_stories():
    changes = {"shear_wall.detailing": "special", "shear_wall.piers.0.load": "seismic"}
    alone = analyse(changes | {"shear_wall.piers.0.story_height": "10 ft"}, ONE_PIER)
    levels = [{"name": str(n), "elevation": f"{10 * n} ft"} for n in range(1, 7)]
    around = {"levels": levels, "wind": None, "seismic": None, "codes.concrete": "ACI 318-19"}
    housed = analyse(changes | around, OFFICE | ONE_PIER)
    assert value(alone, "shear_wall.shear.omega_v[P]") == pytest.approx(0.9 + 6 / 10)
    ours, theirs = ([(c.id, c.status, c.ratio) for c in a.checks] for a in (alone, housed))
    assert ours == theirs
    assert "At the foot" in str(alone.checks[0].remark)
    assert "Below level 1" in str(housed.checks[0].remark)


def test_with_no_story_height_only_what_floors_could_cure_is_incomplete():
    tall = analyse({"shear_wall.piers.0.shear": "2000 kip"}, ONE_PIER)
    assert tall.check("shear_wall.shear[P]").failed
    buckling = tall.check("shear_wall.slenderness[P]")
    assert buckling.status == "incomplete" and "Give story_height" in str(buckling.remark)
    assert tall.study("shear_wall")["P"].checks["slenderness"].status == "incomplete"
    assert "taken as one story" in notes(tall, "shear_wall")
    for key, height, status in (("story_height", "60 ft", "fail"), ("height", "12 ft", "pass")):
        known = analyse({f"shear_wall.piers.0.{key}": height}, ONE_PIER)
        assert known.check("shear_wall.slenderness[P]").status == status


def test_a_seismic_pier_says_that_it_is_taken_as_ordinary():
    seismic = analyse({"shear_wall.piers.0.load": "seismic"}, ONE_PIER)
    assert "checked as ordinary walls" in notes(seismic, "shear_wall")
    assert "ordinary" not in notes(analyse(base=ONE_PIER), "shear_wall")


@pytest.mark.parametrize(
    ("key", "given", "base", "words"),
    [
        ("height", None, ONE_PIER, "is missing"),
        ("story_height", "61 ft", ONE_PIER, "more than the wall's height"),
        ("story_height", "12 ft", OFFICE | ONE_PIER, "comes from the levels"),
    ],
)
def test_the_heights_of_a_pier_are_refused(key, given, base, words):
    found = refusals({f"shear_wall.piers.0.{key}": given}, base)
    assert words in found[f"shear_wall.piers[P].{key}"]


def test_a_facade_alone_needs_its_area():
    assert "no plan" in refusals({}, {"facade": FACADE})["facade.area"]
    wall = analyse(
        {"facade.area": "1000 sf", "facade.inside_temperature": "70 F"}, {"facade": FACADE}
    )
    assert value(wall, "facade.heat_loss") == pytest.approx(0.05 * 1000 * 60)


def test_the_report_states_the_editions_and_describes_no_building():
    beam, pier, office = page(analyse(base=ONE_BEAM)), page(analyse(base=ONE_PIER)), page(analyse())
    assert "the latest, AISC 360-22, is used" in beam and "Load combinations" in beam
    assert "the latest, ACI 318-19, is used" in pier and "Load combinations" not in pier
    for words in ("in plan", "The origin", "not included", "Design data"):
        assert words in office and words not in beam


def test_the_commands_take_a_file_of_members(tmp_path):
    file = tmp_path / "lintel.yaml"
    file.write_text(as_yaml(changed(ONE_BEAM, {"claims": {MOMENT: "178.6 kip-ft"}})))

    def said(command, *options):
        result = CliRunner().invoke(app, [command, str(file), *options])
        assert result.exit_code == 0, result.output
        return result.output

    span = "gravity.steel_beams[B].span"
    listing = said("calc")
    assert listing.startswith("lintel\n") and "AISC 360-22, is used" in listing
    assert "needs a wind section" not in listing
    assert "181.6" in said("explain", MOMENT)
    assert "was left out" in said("review")
    assert "-75.0%" in said("diff", "--set", f"{span}=12 ft", "--edition", "AISC 360-16")
    assert "12.0,45.396" in said("sweep", "--vary", f"{span}=12 ft,24 ft", "--result", MOMENT)
