"""Ev = 0.2 SDS D on gravity members and takedowns. Expected values are worked in the tests."""

import pytest

from tests.support.gravity import Chapter
from tests.support.steel import END_PLATE
from thesisx.working.derivation import derive

DECK = {"name": "K", "span": "8 ft", "capacity": "900 psf"}
HEAVY = {"dead": "200 psf", "live": "40 psf", "snow": "20 psf"}
COLUMN = {"name": "C", "area": "500 SF", "carries": [{"floor": "Office"}], "reduce_live": "no"}


def shaken(edition="ASCE 7-16", SDS=1.5, SD1=0.6, S1=0.5, **gravity):
    seismic = {"SDS": SDS, "SD1": SD1, "S1": S1, "system": "building frame, special concrete"}
    return Chapter(edition, {"seismic": seismic}, **gravity)


def deck(method, **loads):
    return [{**DECK, "method": method, **loads}]


@pytest.mark.parametrize(
    ("edition", "method", "expected"),
    [
        ("ASCE 7-05", "LRFD", 1.5 * 200 + 40 + 0.2 * 20),
        ("ASCE 7-16", "LRFD", 1.5 * 200 + 40 + 0.2 * 20),
        ("ASCE 7-22", "LRFD", 1.5 * 200 + 40 + 0.15 * 20),
        ("ASCE 7-10", "ASD", (1 + 0.105 * 1.5) * 200 + 0.75 * 40 + 0.75 * 20),
        ("ASCE 7-22", "ASD", (1 + 0.105 * 1.5) * 200 + 0.75 * 40 + 0.1 * 20),
    ],
)
def test_a_member_takes_the_vertical_effect_by_edition(edition, method, expected):
    chapter = shaken(edition, decks=deck(method, **HEAVY)).proved()
    assert chapter["decks[K].qu" if method == "LRFD" else "decks[K].qa"] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("method", "loads", "expected"),
    [
        ("LRFD", {}, 1.5 * 200),
        ("LRFD", {"snow": "10 psf"}, 1.5 * 200 + 0.2 * 10),
        ("ASD", {"live": "5 psf"}, (1 + 0.14 * 1.5) * 200),
        ("ASD", {"live": "40 psf"}, (1 + 0.105 * 1.5) * 200 + 0.75 * 40),
        ("LRFD", {"live": "150 psf"}, 1.2 * 200 + 1.6 * 150),
    ],
)
def test_the_worst_combination_governs_with_or_without_it(method, loads, expected):
    chapter = shaken(decks=deck(method, dead="200 psf", **loads)).proved()
    assert chapter["decks[K].qu" if method == "LRFD" else "decks[K].qa"] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("edition", "SDS", "SD1", "applies"),
    [
        ("ASCE 7-10", 0.125, 0.15, False),
        ("ASCE 7-10", 0.13, 0.15, True),
        ("ASCE 7-10", 0.16, 0.05, False),
        ("ASCE 7-10", 0.3, 0.1, True),
        ("ASCE 7-16", 0.3, 0.1, False),
        ("ASCE 7-16", 0.125, 0.15, True),
        ("ASCE 7-22", 0.3, 0.1, False),
    ],
)
def test_the_exceptions_of_each_edition(edition, SDS, SD1, applies):
    chapter = shaken(edition, SDS, SD1, 0.05, decks=deck("ASD", dead="100 psf"))
    assert chapter["decks[K].qa"] == pytest.approx(100 * (1 + 0.14 * SDS * applies))
    assert ("taken as zero" in str(chapter.study.vertical_seismic)) != applies


def test_a_takedown_combines_it_and_hands_on_plain_dead_load():
    chapter = shaken(takedowns=[COLUMN]).proved()
    D, L = 3 * 500 * 0.110, 3 * 500 * 0.050
    assert chapter["takedowns[C].base.D"] == pytest.approx(D)
    assert chapter["takedowns[C].Pu[2]"] == pytest.approx(1.5 * D + L)
    assert chapter.study.takedowns["C"].combination == "1.2D + Ev + L"
    (line,) = derive(chapter.analysis["gravity.takedowns[C].Pu[2]"]).lines
    assert "DS" in line.formula and "1.5" in line.substitutions[0]


def test_a_changed_or_overridden_ground_motion_reaches_the_members():
    analysis = shaken(decks=deck("LRFD", dead="100 psf")).analysis
    for other in (
        analysis.changed({"seismic.SDS": "2"}),
        analysis.with_overrides({"seismic.SDS": 2.0}),
    ):
        assert other["gravity.decks[K].qu"].value.magnitude == pytest.approx(160)
    assert "input.seismic.SDS" in {each.id for each in analysis["gravity.decks[K].qu"].lineage()}


def test_a_ground_motion_that_cannot_be_found_leaves_it_incomplete():
    seismic = {
        "Ss": 1.0,
        "S1": 0.4,
        "site_class": "F",
        "system": "building frame, special concrete",
    }
    chapter = Chapter(changes={"seismic": seismic}, decks=deck("LRFD", dead="100 psf"))
    assert chapter.analysis.check("gravity.vertical_seismic").status == "incomplete"


LOW = {"SDS": 1.3, "SD1": 0.6, "S1": 0.5, "site_class": "C", "irregularities": []}
LOW |= {"system": "building frame, special concrete", "redundancy": 1.0, "cap_SDS": "yes"}
WEIGHED = {f"levels.{n}.weight": None for n in range(3)}


@pytest.mark.parametrize(
    ("edition", "changes", "S_DS"),
    [
        ("ASCE 7-16", {}, 1.0),
        ("ASCE 7-22", {"seismic": LOW | {"SDS": 1.6}}, 0.7 * 1.6),
        ("ASCE 7-16", WEIGHED, 1.0),
        ("ASCE 7-16", {"seismic.cap_SDS": "no"}, 1.3),
        ("ASCE 7-10", {}, 1.3),
        ("ASCE 7-16", {"risk_category": "III"}, 1.3),
        ("ASCE 7-16", {"seismic.period": "0.6 s", "levels.2.elevation": "50 ft"}, 1.3),
        ("ASCE 7-16", {"levels.0.weight": "3000 kip"}, 1.3),
    ],
)
def test_the_cap_reaches_the_members_wherever_it_reaches_the_walls(edition, changes, S_DS):
    gravity = {"decks": deck("ASD", dead="100 psf"), "takeoff": {"floors": [{"floor": "Office"}]}}
    chapter = Chapter(edition, {"seismic": LOW} | changes, **gravity).proved()
    assert chapter["decks[K].qa"] == pytest.approx(100 * (1 + 0.14 * S_DS))
    assert chapter.analysis.study("seismic").site.S_DS_vertical.value == pytest.approx(S_DS)
    assert ("capped" in str(chapter.study.vertical_seismic)) == (S_DS < 1.3)


def test_a_change_that_forfeits_the_cap_reaches_the_members():
    analysis = Chapter("ASCE 7-22", {"seismic": LOW}, decks=deck("LRFD", dead="100 psf")).analysis
    assert analysis["gravity.decks[K].qu"].value.magnitude == pytest.approx(140)
    other = analysis.changed({"seismic.R": "2.5"})
    assert other["gravity.decks[K].qu"].value.magnitude == pytest.approx(146)


def test_it_reaches_studs_and_the_end_plate_of_a_cantilever():
    arm = {"name": "B", "shape": "W18x50", "span": "10 ft", "element": "cantilever beam"}
    plate = {key: END_PLATE[key] for key in END_PLATE if key not in ("moment", "shear")}
    studs = {"name": "S", "dead": "40 kip", "count": 8, "capacity": "6 kip", "method": "ASD"}
    seismic = LOW | {"SDS": 1.5, "cap_SDS": "no"}
    chapter = Chapter(
        changes={"seismic": seismic, "codes.steel": "AISC 360-16"},
        steel_beams=[arm | {"dead": "2 klf", "self_weight": "no"}],
        end_plates=[plate | {"name": "E", "beam": "B"}],
        studs=[studs],
    ).proved()
    assert chapter["end_plates[E].Mr"] == pytest.approx(1.5 * 2 * 10**2 / 2)
    assert chapter["end_plates[E].Vr"] == pytest.approx(1.5 * 2 * 10)
    assert chapter["studs[S].P"] == pytest.approx(1.21 * 40 / 8)
    assert chapter.analysis.check("gravity.studs[S].axial").failed
