"""Loads reach the members and the ground, and the file is told where they do not."""

import random

import pytest
from pytest import approx

from tests.support.buildings import EDITIONS
from tests.support.gravity import FLOORS, Chapter
from tests.support.monotonic import assert_no_better
from thesisx.display.gravity import conclusion
from thesisx.errors import InputError
from thesisx.members.combinations import least_dead_factor

PARAPET = {"name": "P", "height": "6 ft", "length": "100 ft"}
SNOW = {"ground": "30 psf", "Ce": 1.0, "Ct": 1.0}
DRIFTED = SNOW | {"parapets": [PARAPET]}
DECK = {"name": "K", "floor": "Roof", "span": "6 ft", "capacity": "60 psf", "method": "ASD"}
CARRIES = [{"floor": "Office", "highest": "3"}, {"floor": "Roof", "level": "Roof"}]
COLUMN = {"name": "C", "area": "400 SF", "carries": CARRIES}
# Fig. 7.6-1, at three quarters for a parapet, in snow of 17.9 pcf.
H_D = 0.75 * (0.43 * 100 ** (1 / 3) * 40**0.25 - 1.5)


@pytest.mark.parametrize(
    ("distance", "load"),
    [(0, 21 + 17.9 * H_D), (2 * H_D, 21 + 17.9 * H_D / 2), (5 * H_D, 21)],
)
def test_a_member_and_a_takedown_carry_the_drift_that_they_name(distance, load):
    under = {"drift": "P", "drift_distance": f"{distance} ft"}
    column = COLUMN | {"carries": [CARRIES[0], CARRIES[1] | under]}
    found = Chapter(snow=DRIFTED, decks=[DECK | under], takedowns=[column]).proved()
    assert found["decks[K].S"] == approx(load)
    assert found["takedowns[C].base.S"] == approx(0.4 * load)
    assert found.analysis.check("gravity.decks[K].load").passed == (20 + load <= 60)
    assert not found.study.load_checks


@pytest.mark.parametrize(("half_width", "key"), [(15, "p_rafters"), (60, "peak")])
def test_a_member_under_a_gable_takes_the_worse_leeward_load(half_width, key):
    gable = {"name": "G", "slope": "1:12", "eave_to_ridge": f"{half_width} ft"}
    found = Chapter(snow=SNOW | {"gables": [gable]}, decks=[DECK | {"drift": "G"}]).proved()
    assert found["decks[K].S"] == found[f"snow.gables[G].{key}"] > 21


def test_a_drift_that_reaches_no_roof_member_is_incomplete():
    found = Chapter(snow=DRIFTED, decks=[DECK])
    assert found.analysis.check("gravity.snow.drifts").status == "incomplete"
    words = str(conclusion(found.study))
    assert "snow drift at P" in words and "carries its gravity load" not in words
    higher = DRIFTED | {"parapets": [PARAPET, PARAPET | {"name": "Q", "length": "200 ft"}]}
    assert Chapter(snow=higher, decks=[DECK | {"drift": "P"}]).study.load_checks
    assert not Chapter(snow=higher, decks=[DECK | {"drift": "Q"}]).study.load_checks


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"wind.parapet": "4 ft"}, "parapet of level Roof"),
        ({"wind.parapet": "1 ft"}, None),
        ({"levels.2.plan": {"x": "60 ft", "y": "80 ft"}}, "setback at level 3"),
    ],
)
def test_a_drift_that_the_geometry_shows_and_the_snow_leaves_out_is_incomplete(changes, words):
    remarks = [
        str(c.remark)
        for c in Chapter("ASCE 7-16", changes, snow=SNOW, decks=[DECK]).study.load_checks
    ]
    assert words in remarks[0] if words else not remarks


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"drift": "X"}, "write one of P"),
        ({"drift": "P", "floor": "Office"}, "lies on a roof"),
        ({"drift_distance": "3 ft"}, "needs a drift"),
    ],
)
def test_a_wrong_drift_is_explained(keys, message):
    with pytest.raises(InputError, match=message):
        Chapter(snow=DRIFTED, decks=[DECK | keys])


@pytest.mark.parametrize(("edition", "balanced"), [("ASCE 7-05", 20), ("ASCE 7-10", 14)])
def test_a_drift_lies_on_the_minimum_load_only_in_2005(edition, balanced):
    parapet = {"name": "P", "height": "4 ft", "length": "35 ft"}
    found = Chapter(edition, snow=SNOW | {"ground": "20 psf", "parapets": [parapet]}).proved()
    surcharge = 16.6 * 0.75 * (0.43 * 35 ** (1 / 3) * 30**0.25 - 1.5)
    assert found["snow.hb"] == approx(balanced / 16.6)
    assert found["snow.parapets[P].peak"] == approx(balanced + surcharge)


@pytest.mark.parametrize(
    ("keys", "C_s", "words"),
    [
        ({"roof_R": 10}, 1, "not taken as slippery"),
        ({"roof_R": 30}, 40 / 65, None),
        ({}, 40 / 65, "give gravity.snow.roof_R"),
        ({"roof_R": 10, "Ct": 1.1}, 40 / 60, "roof_R has no effect"),
    ],
)
def test_snow_slides_off_a_warm_roof_only_if_it_is_well_insulated(keys, C_s, words):
    roof = FLOORS[1] | {"slope": "30 deg", "slippery": "yes"}
    found = Chapter(floors=[roof], snow=SNOW | keys).proved()
    assert found["floors[Roof].Cs"] == approx(C_s)
    assert words in found.notes if words else "warning" not in found.notes


@pytest.mark.parametrize(("parapets", "weight"), [("yes", 0.015 * 400 * 4), ("no", 0)])
def test_the_take_off_carries_the_cladding_up_a_parapet(parapets, weight):
    takeoff = {"floors": CARRIES, "cladding": [{"weight": "15 psf"}], "parapets": parapets}
    found = Chapter(changes={"wind.parapet": "4 ft"}, takeoff=takeoff).proved()
    assert found["takeoff.cladding[Roof]"] == approx(0.015 * 400 * 6.25 + weight)


def column(**keys):
    return {"takedowns": [COLUMN | keys]}


def weighed(area, **keys):
    return {"takeoff": {"floors": [CARRIES[0] | {"area": area}, CARRIES[1]], **keys}}


def snow(**keys):
    return {"snow": {"ground": "30 psf", **keys}}


STUDS = {"name": "S", "capacity": "900 kip", "method": "ASD"}
ON_FLOOR = STUDS | {"floor": "Office", "tributary_area": "500 SF"}
CENTERED = {f"levels.{n}.mass_center": {"x": "50 ft", "y": "30 ft"} for n in (0, 1)}
WALL = {"name": "W", "direction": "x", "x": "9 ft", "y": "9 ft", "length": "15 ft"}
WALL |= {"thickness": "8 in", "material": "concrete", "strength": "4 ksi"}
PIER = {"name": "C", "takedown": "C", "width": "20 in", "depth": "20 in", "bars": "8 #9"}
PIER |= {"strength": "4 ksi"}
CONCRETE = {"codes.concrete": "ACI 318-19"}
BASEMENT = [*CARRIES, {"floor": "Office", "level": "Base"}]


@pytest.mark.parametrize(
    ("gravity", "changes", "words"),
    [
        (column(), {}, None),
        ({"snow": None}, {}, "Roof carries no snow"),
        ({"floors": FLOORS[:1]}, {}, "Snow reaches nothing"),
        (column(carries=CARRIES[1:]), {}, "No takedown carries Office"),
        (column(carries=[{"floor": "Office", "level": "2"}, CARRIES[1]]), {}, "nothing at level 3"),
        (column(carries=CARRIES[:1]), {}, "ends at level 3 and carries no roof"),
        (column(carries=BASEMENT, self_weight="1 klf"), {}, "no weight of its own below Base"),
        (column(area="12000 SF"), {}, "more floor than the plan has"),
        (column(walls=["W"]), {"walls": [WALL | {"bottom": "2"}]}, "loads level 2, but its walls"),
        (column(walls=["W"]), {"walls": [WALL]}, None),
        (column(walls=["W"], element="column"), {"walls": [WALL]}, "reduces the live load more"),
        (column(element="other", reduce_live="no"), {}, "element has no effect"),
        (column(carries=[each | {"area": "9 SF"} for each in CARRIES]), {}, "area has no effect"),
        (column(), {"levels.0.weight": "400 kip"}, "At level 2, the given weight is under half"),
        (column() | {"concrete_columns": [PIER]}, CONCRETE, "has no self_weight"),
        (column() | {"studs": [STUDS | {"takedown": "C", "dead": "9 kip"}]}, {}, "no foundation"),
        (weighed("6700 SF"), {}, "At level 2 to 3, the take-off covers as little as 70%"),
        (column() | {"studs": [STUDS | {"takedown": "C", "level": "Base"}]}, {}, "the basement"),
        (weighed("6700 SF"), CENTERED, None),
        (weighed("9000 SF"), {}, None),
        (weighed("11000 SF"), {}, "more floor than the plan has area"),
        (weighed("9600 SF"), {"levels.1.weight": "800 kip"}, "At level 3, the take-off is over"),
        (weighed("9600 SF", concrete="110 pcf"), {}, "concrete has no effect"),
        (weighed("9600 SF", concrete="60 pcf"), {}, "lightest structural concrete"),
        ({"method": "ASD"}, {}, "method has no effect"),
        ({"decks": [DECK | {"reduce_live": "yes"}]}, {}, "reduce_live has no effect"),
        ({"studs": [ON_FLOOR | {"element": "other", "reduce_live": "yes"}]}, {}, None),
        ({"studs": [ON_FLOOR | {"element": "other", "reduce_live": "no"}]}, {}, "element has no"),
        ({"studs": [ON_FLOOR | {"level": "2"}]}, {}, "level has no effect"),
        (
            {"floors": [FLOORS[1], {"name": "F", "superimposed": "9 psf", "live": "5 psf"}]},
            {},
            "dwelling",
        ),
        (snow(Ce=0.7), {}, "below the 0.9"),
        (snow(Ce=1.0, exposure="sheltered"), {}, "below the 1.1"),
        (snow(Ce=1.1, exposure="sheltered"), {}, "exposure has no effect"),
        (snow(terrain="D"), {}, "would give Ce = 1, not 0.9"),
        (snow(terrain="B"), {}, None),
        (snow(Ct=1.0, thermal="unheated"), {}, "below the 1.2"),
        (snow(Ct=1.0), {}, None),
        (snow(Ct=1.0), {"codes.loads": "ASCE 7-22"}, "below the 1.05"),
        (snow(roof_R=30), {"codes.loads": "ASCE 7-22"}, None),
        (snow(roof_R=30), {}, "roof_R has no effect"),
        (snow(importance=1.0), {"risk_category": "IV"}, "below the 1.2"),
        (snow(importance=1.2), {}, "Wind and seismic loads keep"),
        (snow(winter_wind=0.4), {}, "winter_wind has no effect"),
        (snow(winter_wind=0.1, parapets=[PARAPET]), {"codes.loads": "ASCE 7-22"}, "seldom falls"),
    ],
)
def test_a_load_left_behind_or_an_idle_key_is_warned_of(gravity, changes, words):
    given = {key: item for key, item in (snow() | gravity).items() if item is not None}
    notes = Chapter(changes=changes, **given).notes
    assert words in notes if words else "warning" not in notes


@pytest.mark.parametrize(("level", "floors"), [("Base", 3), (None, 3), ("2", 2)])
def test_a_member_at_the_base_takes_the_floor_there(level, floors):
    studs = STUDS | {"takedown": "C"} | ({"level": level} if level else {})
    found = Chapter(studs=[studs], **column(carries=BASEMENT))
    assert found["studs[S].D"] == approx(0.4 * (110 * floors + 20))


@pytest.mark.parametrize(
    ("method", "SDS", "factor"), [("LRFD", 1, 0.7), ("ASD", 1, 0.46), ("LRFD", 0.12, 0.9)]
)
def test_the_least_factor_on_dead_load(method, SDS, factor):
    sheet = Chapter(changes={"seismic.SDS": SDS}).analysis.sheet("gravity").scrap()
    assert least_dead_factor(sheet, method).value == approx(factor)


@pytest.mark.parametrize(
    ("occupancy", "width", "span", "w_L"),
    [
        # PL/4 = wL²/8, with the share of a 2.5 ft square that falls on the member.
        ("office", 4, 12, 2 * 2 / 12),
        ("office", 2, 12, 2 * 2 * 0.8 / 12),
        ("office", 4, 25, 4 * 0.050),
        ("garage", 2, 12, 2 * 3 / 12),
        ("residential", 4, 12, 4 * 0.040),
    ],
)
def test_the_concentrated_load_governs_a_small_member(occupancy, width, span, w_L):
    joist = STUDS | {"floor": "Office", "tributary_width": f"{width} ft", "span": f"{span} ft"}
    floors = [FLOORS[0] | {"occupancy": occupancy}]
    found = Chapter(floors=floors, joists=[joist | {"capacity": "1 klf"}]).proved()
    assert found["joists[S].L"] == approx(w_L)


def test_a_sloping_slab_weighs_more_per_area_of_plan():
    roof = {"name": "R", "roof": "yes", "slope": "9:12", "layers": FLOORS[0]["layers"]}
    found = Chapter(floors=[roof | {"superimposed": "10 psf"}]).proved()
    assert found["floors[R].D"] == approx(100 * 15 / 12 + 10)
    assert "slope by 1.25" in found.notes


USES = ("office", "garage", "lobby", "light storage", "residential")


def random_takedown(draw, more=None):
    """The same building for the same seed, but for the quantity `more`, which is raised."""

    def amount(name, low, high):
        return round(draw.uniform(low, high) * (1.3 if name == more else 1), 3)

    floors = [
        {"name": use, "superimposed": f"{amount('dead', 20, 150)} psf", "occupancy": use}
        for use in USES
    ]
    floors.append({"name": "Roof", "superimposed": f"{amount('dead', 10, 90)} psf", "roof": "yes"})
    carries = [
        {"floor": draw.choice(USES), "level": level, "area": f"{amount('area', 20, 900)} SF"}
        for level in draw.choices(["Base", "2", "3"], k=draw.randint(1, 5))
    ]
    carries.append({"floor": "Roof", "level": "Roof", "area": f"{amount('area', 20, 900)} SF"})
    # Two reversals are the standard's own, and are kept out: a taller wall makes a narrower drift,
    # and a wall that the snow nearly buries holds none.
    carries[-1] |= {"drift": "P"}
    parapet = PARAPET | {"height": f"{amount('parapet', 4, 9)} ft"}
    method = draw.choice(["LRFD", "ASD"])
    return {
        "edition": draw.choice(EDITIONS),
        "changes": {"seismic.SDS": amount("SDS", 0.05, 2), "seismic.SD1": 0.05},
        "floors": floors,
        "snow": {
            "ground": f"{amount('snow', 5, 80)} psf",
            "parapets": [parapet],
            "winter_wind": 0.5,
        },
        "takedowns": [{"name": "C", "carries": carries}],
        "studs": [STUDS | {"takedown": "C", "method": method, "capacity": "200 kip"}],
    }


@pytest.mark.parametrize("seed", range(8))
def test_every_load_reaches_the_foot_and_more_of_it_never_helps(seed):
    given = random_takedown(random.Random(seed))
    easier = Chapter(**given)
    dead = {floor["name"]: float(floor["superimposed"].split()[0]) for floor in given["floors"]}
    entries = given["takedowns"][0]["carries"]
    entered = sum(dead[each["floor"]] * float(each["area"].split()[0]) for each in entries)
    assert easier["takedowns[C].base.D"] == approx(entered / 1000) == easier["studs[S].D"]
    for more in ("dead", "area", "snow", "parapet", "SDS"):
        harder = Chapter(**random_takedown(random.Random(seed), more))
        assert_no_better(easier.analysis, harder.analysis, "gravity.studs")


STEP = {"name": "S", "height": "12.5 ft", "upper_length": "60 ft", "lower_length": "30 ft"}


@pytest.mark.parametrize("key", [None, "height", "upper_length", "lower_length"])
def test_a_step_is_held_to_the_setback_that_the_levels_show(key):
    setback = {"levels.2.plan": {"x": "60 ft", "y": "80 ft"}}
    notes = Chapter(changes=setback, snow=SNOW | {"steps": [STEP | {key or "name": "9 ft"}]}).notes
    assert notes.count("drift may be too small") == bool(key)
    assert (f"steps[S].{key} is 9" in notes) == bool(key)


@pytest.mark.parametrize(("length", "warned"), [(80, False), (40, True)])
def test_a_parapet_s_upwind_length_is_held_to_the_roof(length, warned):
    given = SNOW | {"parapets": [PARAPET | {"length": f"{length} ft"}]}
    notes = Chapter(changes={"wind.parapet": "6 ft"}, snow=given).notes
    assert ("drift may be too small" in notes) == warned
