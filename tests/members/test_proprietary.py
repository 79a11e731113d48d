"""D-beams, deck, joists and studs, and what the chapter says of its members."""

import pytest
from pytest import approx

from tests.support.buildings import check
from tests.support.gravity import FLOORS, Chapter
from thesisx.display import gravity as view
from thesisx.display.blocks import to_blocks
from thesisx.display.gravity import loads, takedown, takeoff
from thesisx.errors import InputError
from thesisx.units import printing_in

BEAM = {"name": "B", "span": "12 ft", "floor": "Office", "tributary_width": "15 ft"}
SECTION = {
    "Is": "100 in4",
    "S_top": "20 in3",
    "S_bottom": "36 in3",
    "It": "300 in4",
    "St_top": "60 in3",
    "St_bottom": "72 in3",
    "tw": "0.5 in",
    "b": "4 in",
}


def ratio(found, id):
    return check(found.analysis, f"gravity.{id}").ratio


def test_a_d_beam_by_hand():
    beam = BEAM | {"section": SECTION, "self_weight": "100 plf", "deflection_limit": 480}
    found = Chapter(d_beams=[beam]).proved()
    # 1.6 klf comes before grouting, and 0.9 klf after it.
    expected = {
        "steel_flexure": 28.8 / 50,
        "composite_flexure": 45 / 150,
        "flange_stress": (9.6 + 2.7) / 45,
        "concrete_stress": 3.24 * 3605 / 29000 / 1.8,
        "shear": 7.5 / 20,
        "later_deflection": 5 * 0.075 * 144**4 / (384 * 29000 * 300) / 0.3,
    }
    assert {id: ratio(found, f"d_beams[B].{id}") for id in expected} == approx(expected, rel=1e-4)


def test_a_long_d_beam_fails_and_the_summary_says_so():
    beams = [
        BEAM | {"shape": "db 9 x 46"},
        BEAM | {"name": "C", "shape": "DB8x35", "span": "18 ft"},
    ]
    found = Chapter(d_beams=beams)
    assert found["d_beams[C].live_factor"] == approx(0.25 + 15 / 540**0.5)
    assert found.study.hardest_worked("d_beams").name == "C"
    assert "1 of the 2 members checked fails. D-beam C: " in str(view.summary(found.study))


@pytest.mark.parametrize(
    ("beam", "message"),
    [
        (BEAM, "needs either a shape"),
        (BEAM | {"section": SECTION | {"S_top": "40 in3"}}, "exceeds S_bottom"),
        (BEAM | {"section": SECTION | {"Is": "400 in4"}}, "exceeds It"),
        (BEAM | {"shape": "DB9x99"}, "DB9x46"),
        ({"name": "B", "span": "9 ft", "shape": "DB9x46", "dead": "1 klf"}, "floor with layers"),
    ],
)
def test_a_bad_d_beam_is_refused(beam, message):
    with pytest.raises(InputError, match=message):
        Chapter(d_beams=[beam])


@pytest.mark.parametrize(("method", "load"), [("ASD", 55), ("LRFD", 80)])
def test_deck_is_loaded_by_the_method_of_its_table(method, load):
    deck = {"name": "D", "floor": "Roof", "span": "6 ft", "capacity": "60 psf", "method": method}
    found = Chapter(snow={"ground": "50 psf"}, decks=[deck]).proved()
    assert ratio(found, "decks[D].load") == approx(load / 60)


def test_deck_takes_partitions_and_no_reduction():
    deck = {"name": "D", "floor": "Office", "span": "9 ft", "capacity": "200 psf", "method": "ASD"}
    found = Chapter(floors=[FLOORS[0] | {"partitions": "15 psf"}], decks=[deck]).proved()
    assert found["decks[D].qa"] == approx(175)


def test_a_joist_is_checked_for_load_and_deflection():
    joist = {"name": "J", "span": "40 ft", "capacity": "400 plf", "method": "ASD"}
    loaded = joist | {"floor": "Roof", "tributary_width": "10 ft", "self_weight": "10 plf"}
    found = Chapter(joists=[loaded | {"live_capacity": "100 plf"}]).proved()
    assert ratio(found, "joists[J].load") == approx((200 + 10 + 160) / 400)
    assert ratio(found, "joists[J].deflection") == approx(1.6)
    given = Chapter(joists=[joist | {"factored": "300 plf", "live_capacity": "100 plf"}])
    assert ratio(given, "joists[J].load") == approx(0.75)
    assert check(given.analysis, "gravity.joists[J].deflection").status == "incomplete"


def test_studs_share_their_load():
    studs = {"name": "S", "floor": "Office", "tributary_area": "900 SF", "count": 15}
    found = Chapter(studs=[studs | {"capacity": "10 kip", "method": "ASD"}]).proved()
    assert ratio(found, "studs[S].axial") == approx((110 + 37.5) * 0.9 / 15 / 10)
    assert "The one member checked carries" in str(view.conclusion(found.study))


@pytest.mark.parametrize("units", ["US", "SI"])
def test_tables_and_figures_that_no_shipped_building_has(units):
    snow = {
        "ground": "80 psf",
        "winter_wind": 0.5,
        "steps": [
            {"name": "$a$", "height": "9 ft", "upper_length": "90 ft", "lower_length": "9 ft"}
        ],
        "gables": [{"name": "G", "slope": "4:12", "eave_to_ridge": "30 ft"}],
    }
    study = Chapter(
        "ASCE 7-22",
        snow=snow,
        takeoff={
            "floors": [{"floor": "Roof", "level": "Base"}],
            "columns": [{"count": 4, "width": "1 ft"}],
        },
        takedowns=[{"name": "C", "carries": [{"level": "Base", "dead": "5 kip"}]}],
    ).study
    shown = [
        *map(loads.drift_diagram, loads.worked_drifts(study)),
        takeoff.weight_diagram(study.takeoff, study.stories),
        takedown.takedown_diagram(study),
        takeoff.weight_table(study.takeoff),
        takedown.takedown_table(study.takedowns["C"]),
        takeoff.working(study.takeoff, takeoff.typical_level(study.takeoff)),
        takedown.working(study.takedowns["C"]),
    ]
    with printing_in(units):
        kinds = [block["type"] for block in to_blocks(shown)]
    assert kinds[:7] == ["figure"] * 4 + ["table"] * 2 + ["step"]


JOIST = {"name": "J", "span": "30 ft", "capacity": "276 plf", "method": "ASD", "dead": "120 plf"}


@pytest.mark.parametrize(
    ("edition", "loads", "deflecting"),
    [
        # AISC Design Examples v16.0, III-1, has 137 plf on its 18K5.
        ("ASCE 7-22", {"snow": "195.6 plf"}, 137),
        ("ASCE 7-16", {"snow": "195.6 plf"}, 195.6),
        ("ASCE 7-22", {"snow": "100 plf", "roof_live": "80 plf", "live": "50 plf"}, 130),
        ("ASCE 7-22", {"snow": "200 plf", "roof_live": "80 plf", "live": "50 plf"}, 190),
    ],
)
def test_a_joist_deflects_under_live_load_with_the_greater_roof_load(edition, loads, deflecting):
    found = Chapter(edition, joists=[JOIST | loads | {"live_capacity": "161 plf"}]).proved()
    assert ratio(found, "joists[J].deflection") == approx(deflecting / 161, rel=1e-3)


def test_a_joist_s_deflection_needs_the_maker_s_load():
    def status(**keys):
        found = Chapter(joists=[{key: v for key, v in (JOIST | keys).items() if v}])
        return check(found.analysis, "gravity.joists[J].deflection").status

    assert status(live="50 plf") == "incomplete"
    assert status(dead=None, factored="150 plf", live_capacity="161 plf") == "pass"
    idle = Chapter(joists=[JOIST | {"live_capacity": "161 plf"}])
    assert "live_capacity has no effect" in idle.notes


def test_a_maker_s_table_does_not_prove_a_cantilever():
    deck = {"name": "D", "floor": "Roof", "span": "6 ft", "capacity": "60 psf", "method": "ASD"}
    arm = {"element": "cantilever beam"}
    found = Chapter(joists=[JOIST | arm], decks=[deck | arm])
    for member in ("joists[J]", "decks[D]"):
        assert check(found.analysis, f"gravity.{member}.cantilever").status == "incomplete"


def test_a_cantilevered_d_beam_has_only_its_steel():
    beam = BEAM | {"section": SECTION, "self_weight": "100 plf", "element": "cantilever beam"}
    found = Chapter(d_beams=[beam]).proved()
    expected = {
        "steel_flexure": 1.6 * 72 / 50,
        "composite_flexure": 2.5 * 72 / 50,
        "shear": 30 / 2 / 20,
        "later_deflection": 0.075 * 144**4 / (8 * 29000 * 100) / 0.8,
    }
    assert {id: ratio(found, f"d_beams[B].{id}") for id in expected} == approx(expected)
    assert check(found.analysis, "gravity.d_beams[B].flange_stress").status == "incomplete"
    simple = Chapter(d_beams=[beam | {"element": "beam"}]).analysis.sheet("gravity")
    cantilever = found.analysis.sheet("gravity")
    assert simple.entries.keys() <= cantilever.entries.keys()
    assert {each.id for each in simple.checks} == {each.id for each in cantilever.checks}


@pytest.mark.parametrize(("edition", "share"), [("ASCE 7-16", 1), ("ASCE 7-22", 0.7)])
def test_a_d_beam_deflects_under_service_loads(edition, share):
    beam = BEAM | {"section": SECTION, "snow": "1 klf"}
    found = Chapter(edition, d_beams=[beam]).proved()
    w = (0.9 + share) / 12
    assert found["d_beams[B].deflection_sup"] == approx(5 * w * 144**4 / (384 * 29000 * 300))


def test_a_d_beam_outside_its_maker_s_table_is_warned_of():
    beam = BEAM | {"shape": "DB9x46"}
    assert "d_beams[B]" not in Chapter(d_beams=[beam]).notes
    odd = Chapter(d_beams=[beam | {"Fy": "65 ksi", "grout": "3 ksi", "deflection_limit": 120}])
    assert all(f"d_beams[B].{key} is" in odd.notes for key in ("Fy", "grout", "deflection_limit"))
