"""A steel member passes only on what the file shows: its factors, its links and its webs."""

import math

import pytest
from pytest import approx

from tests.support.buildings import OFFICE, value
from tests.support.steel import END_PLATE, YEARS, One, beam, column, steel_building
from thesisx.standards.aisc360 import concentrated, detailing, shear
from thesisx.units import ft, inch, ksi

FLOORS = [{"name": "Office", "superimposed": "80 psf", "live": "50 psf"}]
FRAME = {"name": "F", "shape": "W24x76", "spans": ["32 ft", "32 ft"], "floor": "Office"}
FRAME |= {"tributary_width": "25 ft", "unbraced_length": 0, "column": "M", "level": 2}
POST = {"shape": "W10x33", "height": "14 ft", "dead": "100 kip", "live": "50 kip"}
PLATE = {"column": "C", "length": "24 in", "width": "22 in", "thickness": "2 in"}
PLATE |= {"strength": "4 ksi"}
RODS = {"rod_diameter": "1 in", "rod_edge": "2.75 in"}
SPLICE = {"upper": "U", "lower": "C", "width": "9 in", "thickness": "1/2 in", "bolts": 6}
SEAT = {"beam": "B", "angle": "L6x4x5/8", "length": "8 in", "bolts": 4}
C = {"name": "C", "shape": "W14x99", "height": "12 ft", "dead": "200 kip"}


def framed(frame=None, **keys):
    frames = [FRAME | (frame or {})]
    return One("steel_columns", POST | keys, floors=FLOORS, steel_frames=frames)


@pytest.mark.parametrize(("given", "used"), [(3, 12.5 / 11), (1.14, 1.14), (1.05, 1.05)])
def test_a_given_cb_is_held_to_the_diagram(given, used):
    member = beam("W18x50", 30, 0.5, 0.8, unbraced_length=None, Cb=given).proved()
    assert member["Cb"] == approx(used)
    assert (".Cb is" in member.notes) == (given == 3)
    assert f"unbraced_length: 0), the ratio is {1.88 * 112.5 / 378.75:.2f}" in member.remark(
        "flexure"
    )


def test_with_braces_of_unknown_places_cb_is_held_to_their_best():
    member = beam("W18x50", 35, 0.45, 0.75, unbraced_length="14 ft", Cb=2).proved()
    # From midspan toward a support, the moment is 1 − (x / 17.5)² of its peak.
    assert member["Cb"] == approx(12.5 / (2.5 + 3 * 0.96 + 4 * 0.84 + 3 * 0.64))
    assert beam("W18x50", 35, 0.45, 0.75, unbraced_length="14 ft", Cb=1.1)["Cb"] == 1.1


def test_a_brace_near_a_support_is_no_worse_than_none():
    braced, bare = (beam("W18x50", 30, 0.5, 0.8, unbraced_length=L_b) for L_b in ("29 ft", None))
    # In its worst place the length is central, with quarter points 7.25 ft from midspan.
    assert braced.proved()["Cb"] == approx(12.5 / (6.5 + 6 * (1 - (7.25 / 15) ** 2)))
    assert braced["Mc"] > bare["Mc"]


def test_camber_is_offered_only_where_it_cures():
    name = "total_deflection_check"
    offered = beam("W18x50", 35, 1, 0.5).remark(name)
    assert f"is {beam('W18x50', 35, 1, 0.5, camber='auto').checks[name].ratio:.2f}" in offered
    assert not beam("W18x50", 35, 1, 1.5).remark(name)


@pytest.mark.parametrize(("edition", "share"), [("ASCE 7-16", 1), ("ASCE 7-22", 0.7)])
@pytest.mark.parametrize("kind", ["steel_beams", "steel_frames"])
def test_snow_deflects_a_beam_at_service_level(kind, edition, share):
    span = {"span": "30 ft"} if kind == "steel_beams" else {"spans": ["30 ft"]}
    keys = {"shape": "W18x50", "snow": "1 klf", **span}
    member = One(kind, keys, changes={"codes.loads": edition}).proved()
    unit = 22.5 * 30**4 / (29000 * 800)
    assert member["live_deflection"] == approx(share * unit)
    assert member["total_deflection"] == approx((share + 0.05) * unit)
    assert any(step.id.endswith("S_service") for step in member.result.deflection) == (share < 1)


def test_the_shear_buckling_of_a_thin_round_wall():
    # AISC Design Examples v16.0, G.5, has 112 ksi and 73.0 ksi before the cap.
    def stress(L_v):
        return shear.round_stress(500 * ksi, 16 * inch, 16 / 45.8 * inch, L_v * ft).m

    assert (stress(16), stress(100)) == approx((112, 73.0), rel=5e-3)
    assert beam("Pipe8XS", 16, 0.3, 0.9).proved()["Vn"] == approx(0.6 * 35 * 11.9 / 2)


@pytest.mark.parametrize("kind", ["steel_beams", "steel_frames"])
def test_a_combined_load_bounds_the_deflection(kind):
    def member(load, method="LRFD"):
        span = {"span": "30 ft"} if kind == "steel_beams" else {"spans": ["30 ft"]}
        keys = {"shape": "W18x50", "factored": f"{load} klf", "unbraced_length": 0, **span}
        return One(kind, keys, method=method).proved()

    # 1.27 klf deflects it by L/360, and 1.91 klf by L/240.
    assert member(1.25).incomplete == []
    assert member(1.3).incomplete == ["live_deflection_check"]
    assert member(1, "ASD").incomplete == ["live_deflection_check"]
    assert len(member(2).incomplete) == 2


def test_a_combined_load_cannot_be_patterned():
    keys = {"shape": "W18x50", "factored": "0.5 klf"}
    assert One("steel_frames", keys | {"spans": ["20 ft"] * 2}).incomplete == ["pattern"]
    overhang = {"span": "20 ft", "overhang": "4 ft"}
    assert One("steel_beams", keys | overhang).proved().incomplete == ["pattern"]


def loaded_web(size, shape="W24x55", at="12 ft", **point):
    loads = [{"at": at, "dead": f"{size / 1.4} kip", **point}]
    return beam(shape, 24, 0, 0, point_loads=loads).proved()


def test_the_web_under_a_point_load():
    # AISC Design Examples v16.0, J.7.
    member = loaded_web(66, bearing="7.5 in")
    assert member["point_loads[1].Ry"] == approx(248, rel=0.005)
    assert member["point_loads[1].Rcr"] == approx(212, rel=0.005)
    rho = 21.58 * 7.01 / (0.395 * 288)
    sway = 0.85 * 960000 * 0.395**3 * 0.505 / 21.58**2 * (1 + 0.4 * rho**3)
    assert member.checks["point_loads[1].web"].ratio == approx(66 / sway)
    assert loaded_web(110, bearing="7.5 in")["point_loads[1].Cr"] == 480000
    assert "point_loads[1].Rsw" not in beam(
        "W24x55",
        24,
        0,
        0,
        bottom_unbraced_length="8 ft",
        point_loads=[{"at": "8 ft", "dead": "9 kip", "bearing": "4 in"}],
    )
    free = concentrated.web_sidesway(1e3 * ksi, 1 * inch, 1 * inch, 10 * inch, 1.5, False)
    assert free.m == approx(10 * 0.4 * 1.5**3)


def test_a_web_with_no_bearing_given_passes_only_if_it_needs_none():
    # With no length of bearing, the web yields at 50 × 0.395 × 5 × 1.01 = 99.7 kip.
    assert loaded_web(99).checks["point_loads[1].web"].passed
    assert loaded_web(101).incomplete == ["point_loads[1].web"]
    assert not loaded_web(101, stiffened="yes").incomplete
    near_end = loaded_web(55, at="0.5 ft")
    assert near_end["point_loads[1].Ry"] == approx(50 * 0.395 * 2.5 * 1.01)
    assert near_end["point_loads[1].Rcr"] == approx(loaded_web(9)["point_loads[1].Rcr"] / 2)


def test_hollow_beams_under_a_point_load():
    tube = loaded_web(20, "HSS12x6x1/4", bearing="4 in")
    assert tube["point_loads[1].Rc"] == approx(2 * 50 * 0.233 * (7.5 * 0.233 + 4))
    assert loaded_web(5, "Pipe12STD").incomplete == ["point_loads[1].web"]


def test_a_continuous_beam_s_web_over_its_support():
    keys = {"shape": "W18x50", "spans": ["30 ft"] * 2, "dead": "2 klf", "self_weight": "no"}
    assert One("steel_frames", keys).incomplete == ["support.web"]
    assert not One("steel_frames", keys | {"stiffened": "yes"}).incomplete
    member = One("steel_frames", keys | {"bearing": "6 in"}).proved()
    assert member["Rr"] == approx(1.25 * 2.8 * 30)
    assert member["support.Ry"] == approx(50 * 0.355 * (5 * 0.972 + 6))


@pytest.mark.parametrize("year", YEARS)
def test_a_column_twists_over_its_whole_height_unless_told(year):
    keys = {"Kx": 0.25, "Ky": 0.25, "factored": "1000 kip"}
    member = column("W14x90", 40, year, **keys).proved()
    F_e = (math.pi**2 * 29000 * 16000 / 480**2 + 11200 * 4.06) / (999 + 362)
    assert member["Pc"] == approx(0.9 * 26.5 * 50 * 0.658 ** (50 / F_e))
    assert member.checks["compression"].clause.endswith("E4")
    held = column("W14x90", 40, year, torsional_length="10 ft", **keys)
    assert (member.failed, held.failed) == (["compression"], [])
    assert f"ratio is {held.checks['compression'].ratio:.2f}" in member.remark("compression")
    assert "Ky is below 0.5" in member.notes
    assert "Fez" not in column("HSS8x8x1/2", 40, year, **keys)
    assert column("W16x31", 20, year, Ky=0.2).proved()["Fez"] < 30


def test_a_beam_column_says_when_cb_would_cure_it():
    keys = {"factored": "30 kip", "moment_x": "90 kip-ft", "moment_y": "12 kip-ft"}
    member = column("W10x33", 14, **keys).proved()
    assert member.failed == ["combined"]
    # AISC Design Examples v16.0, H.4.
    assert "Cb: 1.14" in member.remark("combined")
    assert "0.98" in member.remark("combined")
    assert not column("W10x33", 14, **keys | {"moment_x": "140 kip-ft"}).remark("combined")
    assert member["x.Vr"] == approx(2 * 90 / 14)


def test_a_column_s_factors_are_held_to_the_standard_and_to_its_frame():
    bent = {"moment_x": "9 kip-ft", "Cb": 4}
    assert column("W10x33", 14, "05", **bent)["x.Cb"] == 3
    assert "the most that end moments give" in column("W10x33", 14, **bent).notes
    member = framed(Cb=3, Cm=0.2).proved()
    # The far end takes half the moment, in double curvature.
    assert member["x.Cb"] == approx(12.5 / (2.5 + 3 * 0.625 + 4 * 0.25 + 3 * 0.125), abs=0.005)
    assert member["x.Cm"] == approx(0.6 - 0.4 * 0.5)
    assert "well below the story's" in column("W10x33", 8, level=2).notes


def test_a_column_that_sways_needs_a_second_order_moment():
    keys = {"moment_x": "20 kip-ft", "Kx": 1.6}
    assert column("W10x33", 14, **keys).incomplete == ["x.sway"]
    assert not column("W10x33", 14, second_order="yes", **keys).incomplete
    assert not column("W10x33", 14, **keys | {"Kx": 1, "Ky": 1.6}).incomplete


def test_a_frame_bends_the_column_that_it_names():
    once = framed().proved()
    twice = One("steel_columns", POST | {"frame": "F"}, floors=FLOORS, steel_frames=[FRAME])
    moment = value(once.analysis, "gravity.steel_frames[F].M_column[1]")
    assert once["x.Mnt"] == twice["x.Mnt"] == moment
    assert once.failed == ["combined"]
    assert framed(support=2)["x.Mnt"] < moment
    assert framed(moment_x="5 kip-ft")["x.Mnt"] == moment
    assert framed(moment_x="90 kip-ft")["x.Mnt"] == 90
    assert framed({"column_axis": "y"})["y.Mnt"] > 0
    assert framed({"method": "ASD"}).incomplete == ["combined"]


def test_a_column_lighter_than_its_frame_assumed_is_warned_of():
    keys = POST | {"frame": "F"}
    frames = [FRAME | {"column": "W14x90"}]
    assert (
        "restrains frame F less"
        in One("steel_columns", keys, floors=FLOORS, steel_frames=frames).notes
    )


def test_a_column_carries_at_least_its_frame_s_reaction():
    member = framed(dead="10 kip", live=None)
    assert member["Pr"] == value(member.analysis, "gravity.steel_frames[F].R[2]") > 100
    assert "its frames bring" in member.notes
    assert framed()["Pr"] == approx(200)


BASEMENT = {
    "floors": [
        {"name": "Lobby", "superimposed": "100 psf", "occupancy": "lobby"},
        {"name": "Office", "superimposed": "70 psf", "live": "50 psf"},
    ],
    "takedowns": [
        {
            "name": "T",
            "area": "900 SF",
            "reduce_live": "no",
            "carries": [{"floor": "Lobby", "level": "Base"}, {"floor": "Office", "level": 2}],
        }
    ],
}


@pytest.mark.parametrize("keys", [{"level": "Base"}, {}, {"highest": 2}])
def test_the_foot_of_a_takedown_is_below_the_base(keys):
    post = {"name": "C", "shape": "W8x28", "takedown": "T", "height": "13 ft", **keys}
    studs = {"name": "S", "takedown": "T", "capacity": "9 kip", "method": "LRFD"}
    studs |= {"level": "Base"} if "level" in keys else {}
    analysis = steel_building(
        steel_columns=[post],
        base_plates=[PLATE | {"name": "P"}],
        splices=[SPLICE | {"name": "X", "upper": "C", "lower": "W8x31"}],
        studs=[studs],
        **BASEMENT,
    )
    ids = ("steel_columns[C].Pr", "base_plates[P].Pr", "splices[X].Pr", "studs[S].P")
    foot = 0.9 * (1.2 * 170 + 1.6 * 150)
    assert [value(analysis, f"gravity.{id}") for id in ids] == approx([foot] * 4)


def test_a_basement_story_needs_its_height():
    keys = {"shape": "W14x90", "takedown": "T"}
    assert One("steel_columns", keys, **BASEMENT).incomplete == ["height"]
    above = One("steel_columns", keys | {"level": 2}, **BASEMENT)
    assert (above.incomplete, above["Pr"]) == ([], approx(0.9 * (1.2 * 70 + 1.6 * 50)))


def test_the_vertical_seismic_effect_reaches_every_member():
    line = {"name": "M", "shape": "W18x50", "dead": "1 klf", "self_weight": "no"}
    rated = {"name": "M", "method": "LRFD", "span": "20 ft"}
    site = OFFICE["seismic"] | {"SDS": 1.5, "SD1": 0.7, "S1": 0.6}
    analysis = steel_building(
        changes={"seismic": site},
        floors=[{"name": "F", "layers": [{"name": "Plank", "weight": "100 psf"}], "live": "0 psf"}],
        steel_beams=[
            line | {"span": "20 ft"},
            line | {"name": "B", "span": "20 ft", "point_loads": [{"at": "10 ft", "dead": "2 k"}]},
            line | {"name": "O", "span": "20 ft", "overhang": "10 ft"},
        ],
        steel_frames=[line | {"spans": ["20 ft"] * 2}],
        steel_columns=[C, C | {"name": "U"}],
        base_plates=[PLATE | {"name": "M"}],
        seats=[SEAT | {"name": "M"}],
        splices=[SPLICE | {"name": "M"}],
        joists=[rated | {"dead": "1 klf", "capacity": "2 klf"}],
        d_beams=[
            {"name": "M", "shape": "DB9x46", "span": "10 ft", "floor": "F"}
            | {"tributary_width": "10 ft"}
        ],
    )
    factor = 1.2 + 0.2 * 1.5
    expected = {
        "steel_beams[M].Mr": 50 * factor,
        "steel_beams[B].Mr": 60 * factor,
        "steel_beams[O].overhang.Mr": 50 * factor,
        "steel_frames[M].negative.Mr": 50 * factor,
        "steel_columns[C].Pr": 200 * factor,
        "base_plates[M].Pr": 200 * factor,
        "seats[M].Rr": 11 * factor,
        "splices[M].P_min": 200 * (0.9 - 0.2 * 1.5),
        "joists[M].wu": factor,
        "d_beams[M].MTL": 12.5 * (1 + 0.14 * 1.5),
        "d_beams[M].deflection_sup": 0,
    }
    assert {id: value(analysis, f"gravity.{id}") for id in expected} == approx(expected)


def bent_by(kind, keys, **own):
    return One("steel_columns", C | {"name": "M"} | own, **{kind: [keys | {"name": "J"}]})


def test_a_connection_s_moment_reaches_its_column():
    moment = {"moment": "150 kip-ft"}
    assert bent_by("base_plates", PLATE | RODS | moment | {"column": "M"})["x.Mnt"] == 150
    splice = SPLICE | moment | {"upper": "W14x90", "lower": "M", "axial": "100 kip"}
    assert bent_by("splices", splice)["x.Mnt"] == 150
    plate = END_PLATE | {"column": "M"}
    assert bent_by("end_plates", plate).incomplete == ["combined"]
    assert not bent_by("end_plates", plate, moment_x="0 kip-ft").incomplete


def test_a_load_given_below_the_member_s_leaves_that_one_unchecked():
    light = PLATE | {"axial": "100 kip"}
    assert One("base_plates", light, steel_columns=[C]).incomplete == ["member_axial"]
    both = steel_building(
        steel_columns=[C], base_plates=[light | {"name": "A"}, PLATE | {"name": "B"}]
    )
    assert all(check.passed for check in both.sheet("gravity").checks)
    girder = {"name": "B", "shape": "W18x50", "span": "20 ft", "self_weight": "no"}
    girders = [girder | {"point_loads": [{"at": "5 ft", "dead": "20 kip"}]}]
    for reaction, incomplete in ((7, []), (6, ["member_reaction"])):
        seat = One("seats", SEAT | {"reaction": f"{reaction} kip"}, steel_beams=girders)
        assert seat.incomplete == incomplete


@pytest.mark.parametrize(("dead", "status"), [(150, "pass"), (300, "incomplete"), (900, "fail")])
def test_the_lower_column_carries_the_upper(dead, status):
    columns = [C, C | {"name": "U", "dead": f"{dead} kip"}]
    assert One("splices", SPLICE, steel_columns=columns).checks["column_load"].status == status


def test_a_seat_or_a_base_plate_shows_a_load_that_its_column_lacks():
    light = [C | {"dead": "20 kip"}]
    seat = SEAT | {"beam": "W16x50", "reaction": "40 kip", "column": "C"}
    for kind, keys in (("seats", seat), ("base_plates", PLATE | {"axial": "40 kip"})):
        assert One(kind, keys, steel_columns=light).incomplete == ["column_load"]
    assert not One("seats", seat, steel_columns=[C]).incomplete


@pytest.mark.parametrize(
    ("kind", "keys", "ends"), [("base_plates", PLATE, 1), ("splices", SPLICE | {"upper": "C"}, 2)]
)
def test_the_shear_of_a_column_that_bends_crosses_its_joints(kind, keys, ends):
    def joint(dead, **more):
        bent = C | {"dead": f"{dead} kip", "moment_x": "120 kip-ft"}
        return One(kind, keys | more, steel_columns=[bent]).proved()

    needed = 10 * ends / (0.3 * 0.9)
    assert joint(1.01 * needed).checks["shear"].passed
    assert joint(0.99 * needed).incomplete == ["shear"]
    assert joint(9, shear_strength="40 kip").checks["shear"].ratio == approx(ends / 4)


def test_a_splice_under_a_moment_about_y():
    # 0.9 × 200 kip keeps a 14.6 in flange closed up to 36.5 kip·ft.
    for moment, status in ((36, "pass"), (37, "incomplete")):
        columns = [C, C | {"name": "U", "moment_y": f"{moment} kip-ft"}]
        member = One("splices", SPLICE, steel_columns=columns).proved()
        assert member.checks["minor_moment"].status == status


def test_rods_that_pull_need_their_anchorage():
    keys = PLATE | RODS | {"column": "W12x96", "axial": "300 kip", "moment": "280 kip-ft"}
    member = One("base_plates", keys)
    assert member.incomplete == ["anchorage"]
    anchored = One("base_plates", keys | {"anchorage": "50 kip"})
    assert anchored.checks["anchorage"].ratio == approx(member["Tr"] / 50)
    assert not One("base_plates", keys | {"moment": "50 kip-ft"}).incomplete
    assert "tension_thickness" in One("base_plates", keys | {"rod_edge": "6 in"}).incomplete
    pipe = One("base_plates", keys | {"column": "HSS10x0.5"}).proved()
    assert pipe["x"] == approx(9.25 - 4)
    crushed = One("base_plates", keys | {"moment": "2000 kip-ft"}).proved()
    assert crushed["fp"] == approx(0.65 * 0.85 * 4)
    assert crushed["Tr"] == approx((24000 + 300 * 9.25) / (21.25 / 2) - 300)


def test_a_free_standing_column_bends_its_base():
    bent = C | {"moment_x": "50 kip-ft", "second_order": "yes"}
    assert not One("base_plates", PLATE, steel_columns=[bent]).incomplete
    assert One("base_plates", PLATE, steel_columns=[bent | {"Kx": 2.1}]).incomplete


@pytest.mark.parametrize(("spans", "status"), [((30, 30), "pass"), ((8, 40), "incomplete")])
def test_an_end_plate_whose_moment_reverses(spans, status):
    frame = {"name": "F", "shape": "W18x50", "spans": [f"{span} ft" for span in spans]}
    frame |= {"dead": "1 klf", "live": "1 klf", "column": "W14x99", "level": 2}
    keys = END_PLATE | {"frame": "F", "support": 1, "beam": None, "moment": None, "shear": None}
    post = C | {"frame": "F", "dead": "600 kip"}
    member = One("end_plates", keys, steel_frames=[frame], steel_columns=[post])
    assert member.checks["reversal"].status == status
    assert member["Pr"] == approx(840)


LOOSE_SPLICE = SPLICE | {"upper": "W14x99", "lower": "W14x176", "axial": "100 kip"}
WELD = {"weld": "1/4 in", "weld_length": "20 in"}
BENT_PLATE = PLATE | RODS | {"column": "W12x96", "axial": "300 kip", "moment": "280 kip-ft"}
ON_COLUMN = END_PLATE | {"column": "W14x99"}


@pytest.mark.parametrize(
    ("kind", "keys", "key", "good", "bad", "check"),
    [
        ("end_plates", END_PLATE, "pitch", "38 mm", "1.25 in", "pitch"),
        ("end_plates", END_PLATE, "flange_weld", "1/2 in", "5/8 in", "pitch"),
        ("end_plates", END_PLATE | {"web_weld": "3/8 in"}, "gage", "3.25 in", "3 in", "gage"),
        ("end_plates", ON_COLUMN, "gage", "3.75 in", "3.5 in", "column_gage"),
        ("end_plates", ON_COLUMN, "stiffeners", "3/8 in", "1/4 in", "stiffener_size"),
        ("end_plates", ON_COLUMN, "stiffeners", "1.5 in", "2 in", "stiffener_room"),
        ("splices", LOOSE_SPLICE, "gage", "3.5 in", "3 in", "gage"),
        ("splices", LOOSE_SPLICE, "spacing", "12 in", "13 in", "spacing"),
        ("splices", LOOSE_SPLICE, "edge", "6 in", "7 in", "edge"),
        ("splices", LOOSE_SPLICE | WELD, "width", "15 in", "15.5 in", "weld_room"),
        ("base_plates", BENT_PLATE, "rod_edge", "1 in", "3/4 in", "rod_edge"),
        ("base_plates", BENT_PLATE, "rod_edge", "4.5 in", "5 in", "rod_clearance"),
        ("base_plates", BENT_PLATE, "rods", 16, 18, "rod_room"),
    ],
)
def test_bolts_welds_and_plates_must_fit(kind, keys, key, good, bad, check):
    assert check not in One(kind, keys | {key: good}).checks
    assert check in One(kind, keys | {key: bad}).failed


def test_the_tables_of_edge_distance_and_pitch():
    sizes = (0.5, 0.75, 0.875, 1, 1.125, 1.25, 1.5)
    edges = [detailing.least_edge(d * inch).m for d in sizes]
    assert edges == [0.75, 1, 1.125, 1.25, 1.5, 1.625, 1.875]
    assert [detailing.least_pitch(d * inch).m for d in (1, 1.125)] == [1.5, 1.875]
    assert "1 in from the plate's sides" in One("end_plates", END_PLATE).notes.replace("\xa0", " ")
    assert "warning" not in One("end_plates", END_PLATE | {"width": "8 in"}).notes


def test_the_metal_behind_a_weld_and_a_long_run():
    seat = SEAT | {"beam": "W16x50", "reaction": "30 kip", "bolts": None, "weld": "5/16 in"}
    member = One("seats", seat | {"column": "W12x40"}).proved()
    # The Manual's least thickness is 3.09 D / Fu.
    share = member["support_rupture.nominal"] / member["welds.nominal"]
    assert share == approx(0.295 / (3.09 * 5 / 65), rel=2e-3)
    for length, effective in ((50, 50), (100, 80), (200, 90)):
        splice = One("splices", LOOSE_SPLICE | WELD | {"weld_length": f"{length} in"}).proved()
        assert splice["weld.available"] == approx(1.392 * 4 * effective, rel=1e-3)
        assert splice["weld_base.nominal"] == approx(0.6 * 58 * 0.5 * length)


BEAM = {"shape": "W18x50", "span": "20 ft", "dead": "1 klf", "live": "1 klf", "unbraced_length": 0}
COMBINED = BEAM | {"dead": None, "live": None, "factored": "1 klf"}
LINE = BEAM | {"span": None, "spans": ["20 ft"]}
PINNED = PLATE | {"column": "W12x96", "axial": "300 kip"}
WELDED_SEAT = SEAT | {"beam": "W16x50", "reaction": "9 kip", "bolts": None, "weld": "1/4 in"}
WIDE = END_PLATE | {"width": "8 in"}


@pytest.mark.parametrize(
    ("kind", "keys", "key", "given"),
    [
        ("steel_beams", BEAM, "Cb", 1.1),
        ("steel_beams", BEAM, "bottom_unbraced_length", "5 ft"),
        ("steel_beams", BEAM, "hold_down", "5 kip"),
        ("steel_beams", BEAM, "total_deflection", "L/100"),
        ("steel_beams", BEAM | {"live": None}, "live_deflection", "L/480"),
        ("steel_beams", BEAM | {"shape": "Pipe12STD"}, "Fy", "65 ksi"),
        ("steel_beams", COMBINED, "camber", "1 in"),
        ("steel_beams", COMBINED, "self_weight", "yes"),
        ("steel_frames", LINE, "level", 2),
        ("steel_frames", LINE, "column_axis", "y"),
        ("steel_frames", LINE, "bottom_unbraced_length", "5 ft"),
        ("steel_frames", LINE, "bearing", "5 in"),
        ("steel_columns", POST, "Cb", 1.5),
        ("steel_columns", POST, "Cm", 0.6),
        ("steel_columns", POST, "second_order", "yes"),
        ("steel_columns", POST | {"shape": "HSS8x8x1/2"}, "torsional_length", "9 ft"),
        ("base_plates", PINNED, "rod_diameter", "1 in"),
        ("seats", WELDED_SEAT, "bolt_grade", "A490"),
        ("end_plates", WIDE, "stiffeners", "1/2 in"),
        ("end_plates", WIDE | {"groove_weld": "yes"}, "flange_weld", "1/2 in"),
    ],
)
def test_a_key_that_is_idle_or_out_of_range_is_warned_of(kind, keys, key, given):
    assert "warning" not in One(kind, keys).notes
    assert f"warning: gravity.{kind}[M].{key} " in One(kind, keys | {key: given}).notes


@pytest.mark.parametrize("year", YEARS)
def test_a_column_braced_alike_against_twist_has_the_manual_s_strength(year):
    # Table 4-1a of the Manual lists 1,130 kip for a W14x90 at 8 ft.
    F_e = math.pi**2 * 29000 / (96 / 3.70) ** 2
    flexural = 0.9 * 26.5 * 50 * 0.658 ** (50 / F_e)
    assert flexural == approx(1130, rel=5e-3)
    plain = column("W14x90", 8, year, torsional_length="8 ft")
    assert (plain["Pc"], "Fez" in plain) == (approx(flexural), False)
    assert "torsional_length has no effect" in plain.notes
    # Eq. E4-2 alone would make this one weaker for its brace.
    braced = column("W14x90", 8, year, Ky=0.5).proved()
    assert braced["Fez"] < F_e
    assert braced["Pc"] == approx(flexural)
    assert "warning" not in column("W14x90", 8, year, torsional_length="16 ft").notes


def test_a_frame_that_pulls_on_a_column_needs_a_hold_down():
    def uplift(**keys):
        frame = FRAME | {"name": "M", "column": "W14x90"} | keys
        return One("steel_frames", frame, floors=FLOORS).checks["uplift"].status

    short = {"spans": ["6 ft", "32 ft"]}
    assert (uplift(), uplift(**short)) == ("pass", "incomplete")
    assert uplift(**short, hold_down="5 kip") == "fail"
    assert uplift(**short, hold_down="200 kip") == "pass"


def test_a_column_carries_the_frames_of_every_floor_above_it():
    span = {"shape": "W24x76", "spans": ["30 ft"], "factored": "4 klf", "column": "M"}
    levels = {"A": 2, "B": 2, "C": 3, "D": "Roof"}
    frames = [span | {"name": name, "level": level} for name, level in levels.items()]
    for level, floors in ((2, 3), (3, 2), ("Roof", 1)):
        keys = {"shape": "W14x90", "level": level, "dead": "5 kip"}
        member = One("steel_columns", keys, steel_frames=frames).proved()
        assert member["Pr"] == approx(floors * 4 * 30 / 2)


def test_a_cantilevered_column_needs_the_length_factor_of_one():
    assert column("W14x90", 12, element="cantilever beam").incomplete == ["cantilever"]
    assert not column("W14x90", 12, element="cantilever beam", Kx=2.1).incomplete


@pytest.mark.parametrize(("level", "warned"), [(2, False), (None, False), ("Roof", True)])
def test_a_base_plate_part_of_the_way_up_a_takedown_is_warned_of(level, warned):
    takedown = {"name": "T", "area": "300 SF", "carries": [{"floor": "Office"}]}
    post = {"name": "C", "shape": "W14x99", "takedown": "T"} | ({"level": level} if level else {})
    plate = One("base_plates", PLATE, floors=FLOORS, takedowns=[takedown], steel_columns=[post])
    assert ("gathers more" in plate.notes) == warned


@pytest.mark.parametrize(("Fu", "warned"), [(150, False), (180, True)])
def test_rods_stronger_than_any_usual_grade_are_warned_of(Fu, warned):
    keys = PINNED | RODS | {"moment": "50 kip-ft", "rod_Fu": f"{Fu} ksi"}
    assert ("rod_Fu is over" in One("base_plates", keys).notes) == warned
