import json
import math

import pytest

from tests.support.buildings import OFFICE, ROOT, analyse_text, shipped, value
from tests.support.steel import END_PLATE, YEARS, One
from thesisx.errors import InputError
from thesisx.standards.aisc360 import concentrated, fasteners
from thesisx.standards.aisc360.shapes import find_shape
from thesisx.units import inch, ksi

approx = pytest.approx
PLATE = {
    "column": "W12x96",
    "axial": "376 kip",
    "length": "24 in",
    "width": "22 in",
    "thickness": "2 in",
    "strength": "4 ksi",
}
RODS = {"rod_diameter": "1 in", "rod_edge": "2.75 in"}
SEAT = {"beam": "W16x50", "reaction": "50 kip", "angle": "L6x4x5/8", "length": "8 in", "bolts": 4}
SPLICE = {
    "upper": "W14x99",
    "lower": "W14x176",
    "axial": "100 kip",
    "moment": "150 kip-ft",
    "width": "9 in",
    "thickness": "1/2 in",
    "bolts": 6,
}


def joint(kind, keys, *args, **others):
    return One(kind, keys, *args, **others).proved()


@pytest.mark.parametrize("year", YEARS)
def test_bearing_on_concrete_by_edition(year):
    phi, Omega = (0.60, 2.50) if year == "05" else (0.65, 2.31)
    P_p = 0.85 * 4 * 24 * 22
    assert One("base_plates", PLATE, year)["Pc"] == approx(phi * P_p)
    wide = PLATE | {"pier": {"length": "8 ft", "width": "8 ft"}}
    assert One("base_plates", wide, year, "ASD")["Pc"] == approx(2 * P_p / Omega)


def test_a_narrow_pier_confines_only_as_far_as_its_near_edge():
    member = joint("base_plates", PLATE | {"pier": {"length": "8 ft", "width": "33 in"}})
    assert member["Pp"] == approx(1.5 * 0.85 * 4 * 24 * 22)


def test_the_cantilevers_of_small_plates_and_hollow_columns():
    small = joint("base_plates", PLATE | {"length": "14 in", "width": "14 in"})
    assert small["cantilever"] == approx(math.sqrt(12.7 * 12.2) / 4)
    assert joint("base_plates", PLATE | {"column": "HSS10x6x1/2"})["n"] == approx(11 - 0.95 * 3)
    assert joint("base_plates", PLATE | {"column": "HSS10x0.5"})["m"] == approx(12 - 0.8 * 5)


@pytest.mark.parametrize("moment", [100, 280, 450])
def test_a_bent_plate_is_in_equilibrium(moment):
    member = joint("base_plates", PLATE | RODS | {"moment": f"{moment} kip-ft", "axial": "300 kip"})
    pull = member["Tr"] if member.checks["rods"].ratio else 0
    push = member["fp"] * 22 * member["Y"]
    assert push - pull == approx(300)
    assert push * (12 - member["Y"] / 2) + pull * 9.25 == approx(12 * moment)
    assert (pull > 0) == (moment > 100)
    if pull:
        assert member["rods.available"] == approx(0.75 * 2 * 0.75 * 58 * math.pi / 4)


def test_a_bearing_strip_shorter_than_the_cantilever():
    member = joint("base_plates", PLATE | RODS | {"moment": "80 kip-ft", "axial": "30 kip"})
    f_p, Y = member["fp"], member["Y"]
    assert Y < 6.12
    assert member["t_req"] == approx(2.11 * math.sqrt(f_p * Y * (6.12 - Y / 2) / 36), rel=2e-3)


@pytest.mark.parametrize(
    ("keys", "failed"),
    [
        ({"width": "10 in"}, "size"),
        ({"axial": "2000 kip"}, "bearing"),
        (RODS | {"axial": "2000 kip", "moment": "10 kip-ft"}, "bearing"),
        (RODS | {"moment": "2000 kip-ft"}, "overturning"),
        (RODS | {"axial": "1100 kip", "moment": "64 kip-ft"}, "rods"),
        ({"thickness": "1 in"}, "thickness"),
    ],
)
def test_a_poor_base_plate_fails_without_an_error(keys, failed):
    assert failed in One("base_plates", PLATE | keys).failed


def test_the_column_side_of_an_end_plate():
    member = joint("end_plates", END_PLATE | {"column": "W14x99"})
    # s = 4.48 in and c = 3.57 in, with arms of 19.215 in and 15.645 in.
    assert member["Yc"] == approx(56.8 + 80.6 + 2.75, rel=2e-3)
    assert member["tfc_req"] == approx(math.sqrt(1.11 * 3696 / (45 * 140.1)), rel=2e-3)
    assert member["web_yielding.available"] == approx(50 * 0.485 * (5 * 1.38 + 2.57))
    assert member["web_buckling.available"] == approx(0.9 * 24 * 0.1141 * 1204 / 11.44, rel=1e-3)
    assert member["panel_zone.available"] == approx(0.9 * 0.6 * 50 * 14.2 * 0.485)
    assert member.failed == ["column_flange"]
    assert "panel_zone_axial" in member.incomplete


def test_the_web_under_an_interior_force():
    # AISC Design Examples v16.0, J.7.
    s, F_y, l_b = find_shape("W24x55"), 50 * ksi, 7.5 * inch
    assert concentrated.web_yielding(F_y, s["t_w"], s["k"], l_b).m == approx(248, rel=0.005)
    crippling = concentrated.web_crippling(F_y, s["t_w"], s["t_f"], s["d"], l_b)
    assert crippling.m == approx(282, rel=0.005)


def test_stiffeners_relieve_the_flange_and_the_web():
    weak = END_PLATE | {"column": "W14x68"}
    assert {"column_flange", "web_buckling"} <= set(One("end_plates", weak).failed)
    member = joint("end_plates", weak | {"stiffeners": "1/2 in"})
    s, p_s = math.sqrt(10 * 5.5) / 2, (3.57 - 0.5) / 2
    assert member["Yc"] == approx(34.86 * (5 * (1 / s + 1 / p_s) + 2 * (s + p_s) / 5.5))
    assert member["Fw"] == approx(member["Ff"] - 0.9 * 36 * 0.5 * (7.5 - 0.415 - 1.5))
    assert member.failed == ["panel_zone"]


@pytest.mark.parametrize(
    ("year", "method", "share"),
    [("10", "LRFD", 1), ("10", "ASD", 1 / 0.6), ("16", "ASD", 1.6)],
)
def test_axial_load_weakens_the_panel_zone(year, method, share):
    member = joint("end_plates", END_PLATE | {"column": "W14x99", "axial": "700 kip"}, year, method)
    expected = 0.6 * 50 * 14.2 * 0.485 * (1.4 - share * 700 / (50 * 29.1))
    assert member["panel_zone.nominal"] == approx(expected)


@pytest.mark.parametrize(
    ("keys", "failed"),
    [
        ({"thickness": "1/4 in"}, "prying"),
        ({"thickness": "0.288 in", "bolt_diameter": "0.879 in", "pitch": "3 in"}, "prying"),
        ({"beam": "W14x90"}, "fit"),
        ({"beam": "W16x26", "gage": "6 in", "width": "9 in"}, "fit"),
        ({"column": "W16x26"}, "column_fit"),
        ({"flange_weld": "1/4 in"}, "flange_weld"),
        ({"web_weld": "1/4 in"}, "web_weld_size"),
    ],
)
def test_a_poor_end_plate_fails_without_an_error(keys, failed):
    assert failed in One("end_plates", END_PLATE | keys).failed


def test_an_end_plate_says_what_it_left_out():
    member = One("end_plates", END_PLATE)
    assert member.incomplete == ["flange_weld", "web_weld"]
    assert "no column is given" in member.notes
    welded = joint("end_plates", END_PLATE | {"groove_weld": "yes", "web_weld": "3/8 in"})
    assert not welded.incomplete + welded.failed
    # Each fillet is 18/2 − 0.57 in long, on a web of 0.355 in.
    assert welded["web_rupture.nominal"] == approx(0.6 * 65 * 0.355 * 8.43)


def test_bolts_by_edition():
    assert [fasteners.shear_stress(year, "A490-X").m for year in (2005, 2010)] == [75, 84]
    assert [fasteners.hole_diameter(year, 1 * inch).m for year in (2010, 2016)] == [1.0625, 1.125]
    assert fasteners.hole_diameter(2016, 0.875 * inch).m == 0.9375
    fillers = [(2005, 0.25), (2005, 0.75), (2010, 0.5), (2010, 0.75)]
    assert [fasteners.filler_factor(year, t * inch) for year, t in fillers] == [1, 0.8, 0.9, 0.85]
    assert One("seats", SEAT | {"bolt_grade": "group 120 x"})["Fnv"] == 68


@pytest.mark.parametrize("method", ["LRFD", "ASD"])
@pytest.mark.parametrize("reaction", [66, 84])
def test_the_needed_bearing_just_carries_the_reaction(method, reaction):
    reaction /= 1.5 if method == "ASD" else 1
    member = joint("seats", SEAT | {"reaction": f"{reaction} kip"}, method=method)
    s, F_y = find_shape("W16x50"), 50 * ksi
    crippling = concentrated.end_crippling(
        concentrated.crippling_base(F_y, s["t_w"], s["t_f"]),
        s["t_w"],
        s["t_f"],
        s["d"],
        member["lc"] * inch,
    )
    assert crippling.m * (0.75 if method == "LRFD" else 0.5) == approx(reaction)
    yielding = 50 * 0.38 * (2.5 * 1.03 + member["ly"])
    assert yielding / (1 if method == "LRFD" else 1.5) == approx(reaction)


def test_thick_and_overloaded_seats():
    assert "leg_flexure" not in joint("seats", SEAT | {"angle": "L8x4x1"}).checks
    member = joint("seats", SEAT | {"reaction": "150 kip", "column": "W8x31"})
    assert {"web_crippling", "bearing_length", "leg_flexure", "fit"} <= set(member.failed)
    assert member["column_bearing.nominal"] == approx(4 * 2.4 * 0.75 * 0.285 * 65)


def test_a_splice_in_tension():
    member = joint("splices", SPLICE | {"weld": "1/4 in", "weld_length": "20 in"})
    assert member["Tf"] == approx(150 * 12 / 13.42 - 50)
    assert member["Apb"] == approx(2 * 14.6 * 0.78 + 12.58 * 0.485)
    expected = {
        "plate_yielding": 0.9 * 36 * 4.5,
        "plate_rupture": 0.75 * 58 * 7.25 * 0.5,
        "block_shear": 0.75 * (0.6 * 36 * 7.5 + 58 * 2.625 * 0.5),
        "bolt_shear": 0.9 * 6 * 17.9,
        "plate_bearing": 0.75 * 29 * (2 * 1.3125 + 4 * 1.8),
        "weld": 1.392 * 4 * 20,
    }
    assert {name: member[f"{name}.available"] for name in expected} == approx(expected, rel=1e-3)
    assert not member.failed


def test_the_flange_of_a_spliced_column_can_tear():
    # W14x43: 8 in by 0.53 in, so 1.625 in of the flange is left outside the holes.
    keys = {"upper": "W14x43", "lower": "W14x53", "thickness": "1 in", "moment": "220 kip-ft"}
    member = joint("splices", SPLICE | keys | {"bolts": 4, "bolt_grade": "A490-X"})
    assert member["flange_rupture.nominal"] == approx(65 * 6.25 * 0.53)
    assert member["flange_block_shear.nominal"] == approx(65 * 0.53 * (0.6 * 6.375 + 1.625))
    assert "flange_block_shear" in member.failed


@pytest.mark.parametrize(
    ("year", "bolts", "stress"),
    [("16", 26, 54), ("16", 28, 0.833 * 54), ("05", 34, 48), ("05", 36, 0.8 * 48)],
)
def test_a_long_splice_loses_bolt_strength(year, bolts, stress):
    member = joint("splices", SPLICE | {"lower": "W14x99", "bolts": bolts}, year)
    assert member["bolt_shear.nominal"] == approx(bolts * stress * 0.4418, rel=1e-3)


def test_a_splice_with_its_own_axial_load_keeps_the_moment_of_its_column():
    bent = {"name": "C", "shape": "W14x99", "height": "12 ft", "dead": "200 kip"}
    columns = [bent | {"moment_x": "150 kip-ft"}]
    member = joint("splices", SPLICE | {"upper": "C", "moment": None}, steel_columns=columns)
    assert member["Tf"] == approx(150 * 12 / 13.42 - 50)
    assert "smaller axial load" in member.notes


WELDED_SEAT = SEAT | {"bolts": None, "column": "W14x176"}
WELDED_SPLICE = SPLICE | {"weld_length": "30 in"}


@pytest.mark.parametrize(
    ("kind", "keys", "key", "good", "bad"),
    [
        ("seats", WELDED_SEAT, "weld", "9/16 in", "5/8 in"),
        ("seats", WELDED_SEAT, "weld", "6 mm", "3/16 in"),
        ("splices", WELDED_SPLICE, "weld", "7/16 in", "1/2 in"),
        ("splices", WELDED_SPLICE, "weld", "3/16 in", "1/8 in"),
        ("end_plates", END_PLATE, "flange_weld", "1/4 in", "3/16 in"),
    ],
)
def test_a_fillet_must_suit_the_parts_that_it_joins(kind, keys, key, good, bad):
    assert f"{key}_limits" not in One(kind, keys | {key: good}).checks
    assert f"{key}_limits" in One(kind, keys | {key: bad}).failed


def test_a_seat_cannot_count_on_bolts_that_do_not_fit():
    # The Manual puts one row of three on a 4 in leg, and three rows on an 8 in one.
    short = SEAT | {"angle": "L4x4x5/8"}
    assert "bolt_room" not in One("seats", short | {"bolts": 3}).checks
    assert "bolt_room" in One("seats", short | {"bolts": 6}).failed
    assert "bolt_room" not in One("seats", SEAT | {"angle": "L8x4x1", "bolts": 9}).checks


@pytest.mark.parametrize(("method", "level"), [("LRFD", 1), ("ASD", 1.5)])
def test_a_light_moment_does_not_excuse_a_small_flange_weld(method, level):
    keys = END_PLATE | {"moment": "50 kip-ft", "flange_weld": "1/4 in"}
    member = joint("end_plates", keys, method=method)
    assert member.checks["flange_weld"].demand.m == approx(0.6 * 50 * 7.5 * 0.57 / level)


@pytest.mark.parametrize(("level", "length"), [(2, 5 * 1.38 + 2.57), ("Roof", 2.5 * 1.38 + 1.57)])
def test_the_web_yields_sooner_at_the_top_of_a_column(level, length):
    frame = {"name": "F", "shape": "W18x50", "spans": ["30 ft"], "factored": "3 klf"}
    frames = [frame | {"column": "W14x99", "level": level}]
    keys = END_PLATE | {"frame": "F", "beam": None, "moment": None, "shear": None}
    member = joint("end_plates", keys, steel_frames=frames)
    assert member["web_yielding.nominal"] == approx(50 * 0.485 * length)


@pytest.mark.parametrize(("F_y", "F_u"), [("27 ksi", 45), ("235 MPa", 52), ("248 MPa", 58)])
def test_a_mild_steel_is_not_given_the_tensile_strength_of_a36(F_y, F_u):
    assert One("splices", SPLICE | {"Fy": F_y})["Fu"] == F_u


def test_splices_of_unlike_columns():
    deep = SPLICE | {"upper": "W12x65"}
    member = joint("splices", deep)
    assert "flange_bearing" in member.failed
    assert "butt plate" in str(member.checks["flange_bearing"].remark)
    assert "bolt_shear" in One("splices", deep, "05").incomplete
    assert "fit" in One("splices", SPLICE | {"upper": "W14x22"}).failed


def test_a_splice_in_compression_only_holds_the_columns():
    columns = [{"name": "C", "shape": "W14x99", "height": "12 ft", "dead": "200 kip"}]
    keys = SPLICE | {"upper": "C", "axial": None, "moment": None}
    member = joint("splices", keys, steel_columns=columns)
    assert (member["Pr"], member["P_min"], member["Tf"]) == approx((280, 180, 0))
    assert "only hold the columns in line" in member.notes


def test_connections_take_their_loads_from_their_members():
    fairfield = shipped("fairfield-redesign")
    for ours, source in {
        "base_plates[Interior].Pr": "takedowns[Interior].Pu[2]",
        "splices[Interior].Pr": "takedowns[Interior].Pu[7]",
        "end_plates[Interior].Mr": "steel_frames[D].M_negative[2]",
        "seats[Edge].Rr": "steel_beams[Edge].Vr",
    }.items():
        assert value(fairfield, f"gravity.{ours}") == approx(value(fairfield, f"gravity.{source}"))


def test_a_connection_follows_the_method_of_its_member():
    columns = [
        {"name": "C", "shape": "W12x96", "height": "9 ft", "dead": "90 kip", "method": "ASD"}
    ]
    keys = PLATE | {"column": "C", "axial": None}
    member = One("base_plates", keys, steel_columns=columns)
    assert (member.result.method, member["Pr"]) == ("ASD", 90)
    with pytest.raises(InputError, match="method: differs from that of C"):
        One("base_plates", keys | {"method": "LRFD"}, steel_columns=columns)


@pytest.mark.parametrize(
    ("kind", "keys", "message"),
    [
        ("base_plates", PLATE | {"axial": None}, "axial: is missing"),
        ("base_plates", PLATE | {"moment": "10 kip-ft"}, "rod_diameter: is missing"),
        ("base_plates", PLATE | {"pier": {"length": "20 in", "width": "30 in"}}, "less than the"),
        ("base_plates", PLATE | {"rods": 3}, "even number"),
        ("base_plates", PLATE | {"rod_edge": "12 in"}, "reaches the plate's centre"),
        ("end_plates", END_PLATE | {"moment": None}, "or name a frame"),
        ("end_plates", END_PLATE | {"beam": "HSS8x8x1/2"}, "cannot be checked here"),
        ("end_plates", END_PLATE | {"gage": "2 in"}, "2-2/3 bolt diameters"),
        ("end_plates", END_PLATE | {"width": "6 in"}, "widen it"),
        ("end_plates", END_PLATE | {"bolt_diameter": "3 in"}, "1/2 to 1-1/2 in"),
        ("seats", SEAT | {"weld": "1/4 in"}, "one of bolts and weld"),
        ("seats", SEAT | {"angle": "W8x10"}, "use one of L"),
        ("splices", SPLICE | {"weld": "1/4 in"}, "weld_length: is missing"),
    ],
)
def test_bad_input_gets_a_remedy(kind, keys, message):
    with pytest.raises(InputError, match=message):
        One(kind, keys)


def test_the_example_of_the_manual_passes():
    page = (ROOT / "docs" / "gravity-steel.md").read_text(encoding="utf-8")
    rest = {key: OFFICE[key] for key in ("project", "risk_category", "plan", "levels")}
    text = "".join(f"{key}: {json.dumps(item)}\n" for key, item in rest.items())
    analysis = analyse_text(text + page.split("```yaml\n")[1].split("```")[0])
    assert [check.id for check in analysis.sheet("gravity").checks if not check.passed] == []
    members = ("steel_beams[B1]", "steel_frames[F1]", "steel_columns[C1]")
    weights = [value(analysis, f"gravity.{member}.weight") for member in members]
    assert weights[1:] == approx([50 * 0.062, 40 * 0.090])
    assert value(analysis, "gravity.steel_weight") == approx(sum(weights))
