import math

import pytest

from tests.support.buildings import analyse
from tests.support.steel import YEARS, One, beam, column, steel_building
from thesisx.errors import InputError
from thesisx.members.steel.segments import strength_ceiling
from thesisx.standards.aisc360 import compression, flexure, shear
from thesisx.standards.aisc360.shapes import family_shapes
from thesisx.units import ft, inch, ksi

approx = pytest.approx
FLOORS = [{"name": "Office", "superimposed": "80 psf", "live": "50 psf"}]
TAKEDOWNS = [{"name": "T", "area": "600 SF", "carries": [{"floor": "Office"}]}]
FRAME = {
    "shape": "W18x50",
    "spans": ["30 ft"] * 3,
    "dead": "1 klf",
    "live": "1.5 klf",
    "self_weight": "no",
}


true = One.proved


def test_the_shapes_that_the_standard_lists_as_exceptions():
    def named(test):
        return {shape.name for shape in family_shapes("W") if test(shape)}

    def noncompact(s):
        ratio = s.numbers["b_f"] / 2 / s.numbers["t_f"]
        M_p = 50 * ksi * s["Z_x"]
        return ratio > 8 and flexure.flange_buckling(M_p, 50 * ksi, s["S_x"], ratio) < 0.99999 * M_p

    flanges = "W21x48 W14x99 W14x90 W12x65 W10x12 W8x31 W8x10 W6x15 W6x9 W6x8.5"
    assert named(noncompact) == set(flanges.split())
    webs = "W44x230 W40x149 W36x135 W33x118 W30x90 W24x55 W16x26 W12x14"
    slender = named(lambda s: not shear.is_stocky(s.numbers["h"] / s.numbers["t_w"], 50 * ksi))
    assert slender == set(webs.split())


@pytest.mark.parametrize("year", YEARS)
def test_shear_of_thin_webs_by_edition(year):
    assert true(beam("W16x26", 10, 1, 1, year))["Vc"] == approx(0.9 * 0.6 * 50 * 15.7 * 0.25)
    member = true(beam("M12x10", 10, 0.1, 0.1, year, Fy="50 ksi"))
    ratio = member["web_ratio"]
    k_v = 5.34 if year >= "16" else 5
    expected = 1.1 * math.sqrt(k_v * 580) / ratio if year >= "16" else 1.51 * 5 * 580 / ratio**2
    assert member["Cv"] == approx(expected)
    # A hollow section keeps kv = 5 and the elastic branch in every edition.
    member = beam("HSS24x8x1/4", 10, 1, 1, year, Fy="50 ksi")
    assert member["Vn"] == approx(0.6 * 50 * 2 * 23.3 * 0.233 * 1.51 * 5 * 580 / 100**2)


def test_cb_is_capped_only_in_2005():
    moments = [each * ft * inch**2 * ksi for each in (100, 10, 5, 10)]
    assert flexure.gradient_factor(2005, *moments) == 3
    assert flexure.gradient_factor(2010, *moments) == approx(1250 / 330)


@pytest.mark.parametrize("year", YEARS)
def test_hollow_beams_by_edition(year):
    member = true(beam("HSS20x4x1/4", 40, 0.1, 0.1, year, unbraced_length=None, Fy="50 ksi", Cb=1))
    M_p, M_y, ratio = member["Mp"], 50 * member["Sx"] / 12, member["web_ratio"] / 580**0.5
    share = (ratio - 2.42) / (5.70 - 2.42) if year == "22" else 0.305 * ratio - 0.738
    assert member["M_WLB"] == approx(M_p - (M_p - M_y) * share)
    assert ("M_LTB" in member) == (year >= "16")
    if year >= "16":
        torsion = 29000 * member["ry"] * math.sqrt(member["J"] * member["Ag"]) / 144
        L_p, L_r = 0.13 * torsion / M_p, 2 * torsion / (0.7 * M_y)
        assert member["M_LTB"] == approx(M_p - (M_p - 0.7 * M_y) * (40 - L_p) / (L_r - L_p))
        long = true(beam("HSS20x4x1/4", 250, 0.01, 0, year, unbraced_length=None, Cb=1))
        assert long["Mn"] == approx(2 * torsion / 250)
    noncompact = true(beam("HSS10x6x3/16", 21, 0.1, 0.1, year, Fy="46 ksi"))
    assert noncompact["Mc"] == approx(57.0, rel=0.005)


def test_braces_that_do_not_divide_the_span_take_the_least_cb():
    member = true(beam("W18x50", 35, 0.45, 0.75, unbraced_length="14 ft"))
    assert (member["Cb"], member["Lb"]) == (1, 14)
    assert beam("W18x50", 35, 0.45, 0.75, unbraced_length=None)["Cb"] == approx(1.136, abs=1e-3)


def test_a_segment_away_from_the_peak_can_govern():
    loads = [{"at": "10 ft", "dead": "20 kip"}, {"at": "20 ft", "dead": "1 kip"}]
    member = true(beam("W16x26", 40, 0, 0, unbraced_length="20 ft", point_loads=loads))
    assert member["Mr"] == approx(1.4 * 15.5 * 10)
    loads = [{"at": "5 ft", "dead": "40 kip"}, {"at": "35 ft", "dead": "30 kip"}]
    member = true(beam("W16x26", 40, 0, 0, unbraced_length="10 ft", point_loads=loads))
    # The left reaction is 38.75 kip, and the nearly uniform moment from 10 to 20 ft governs.
    assert (member["Mmax"], member["Mr"]) == approx((1.4 * 193.75, 1.4 * 187.5))
    assert member["Vr"] == approx(1.4 * 38.75)


def test_point_loads_pick_a_combination_for_the_whole_beam():
    loads = [{"at": "15 ft", "live": "10 kip"}, {"at": "19 ft", "snow": "30 kip"}]
    member = true(beam("W18x50", 20, 1, 0, point_loads=loads))
    assert member["Vr"] == approx(1.2 * 10 + 10 * 0.75 + 1.6 * 30 * 0.95)
    combined = [{"at": "10 ft", "factored": "10 kip"}]
    keys = {"shape": "W18x50", "span": "20 ft", "factored": "2 klf", "point_loads": combined}
    member = true(One("steel_beams", keys))
    assert member["Mr"] == approx(150)


def test_own_weight_and_the_weight_of_steel():
    member = beam("W18x50", 30, 1, 0, self_weight=None, count=4)
    assert (member["D"], member["weight"]) == approx((1.05, 6))
    assert "live_deflection_check" not in member.checks


def test_own_weight_as_the_only_dead_load():
    simple = true(One("steel_beams", {"shape": "W18x50", "span": "30 ft", "live": "1 klf"}))
    line = One("steel_frames", {"shape": "W18x50", "spans": ["30 ft"], "live": "1 klf"})
    assert (simple["Mr"], line["positive.Mr"]) == approx((1.66 * 112.5, 1.66 * 112.5))
    assert simple["total_deflection"] == approx(line["total_deflection"])


@pytest.mark.parametrize(("span", "dead", "camber"), [(35, 1, 1.0), (35, 0.6, 0), (24, 6, 0)])
def test_camber_is_most_of_the_dead_deflection_where_it_is_worth_having(span, dead, camber):
    member = true(beam("W18x50", span, dead, 0.5, camber="auto"))
    assert member["dead_deflection"] == approx(22.5 * dead * span**4 / (29000 * 800))
    assert member["camber"] == camber
    assert member["net_deflection"] == approx(member["total_deflection"] - camber)


def test_too_much_camber_earns_a_warning_and_no_credit():
    member = beam("W18x50", 35, 0.45, 0.75, camber="3 in")
    assert member["net_deflection"] == approx(member["live_deflection"])
    assert "more camber" in member.notes


def test_si_input_gives_the_same_beam():
    keys = {"span": "10.668 m", "dead": "6.567 kN/m", "live": "10.945 kN/m", "Fy": "344.74 MPa"}
    si = One("steel_beams", {"shape": "W18x50", "unbraced_length": "5334 mm", **keys})
    us = beam("W18x50", 35, 0.45, 0.75, unbraced_length="17.5 ft", self_weight=None)
    assert [c.ratio for c in si.checks.values()] == approx(
        [c.ratio for c in us.checks.values()], rel=1e-3
    )


@pytest.mark.parametrize(
    ("kind", "keys"),
    [
        ("steel_beams", {"span": "24 ft", "dead": "0.5 klf", "live": "0.4 klf"}),
        ("steel_frames", {**FRAME, "spans": ["12 ft", "20 ft"], "column": "W8x31", "level": 2}),
        ("steel_columns", {"height": "14 ft", "factored": "150 kip", "moment_y": "20 kip-ft"}),
    ],
)
def test_auto_picks_the_lightest_that_passes(kind, keys):
    chosen = One(kind, keys | {"shape": "auto W10"})
    assert not chosen.failed
    lighter = [
        {**keys, "name": shape.name, "shape": shape.name}
        for shape in family_shapes("W")
        if shape.name.startswith("W10x") and shape.weight < chosen.result.steel.shape.weight
    ]
    assert len(lighter) > 3
    members = steel_building(**{kind: lighter}).study("gravity").checked
    assert not any(member.worst.passed for member in members)


def test_the_screen_of_auto_is_never_below_the_strength():
    for shape in family_shapes("W")[::12]:
        for length in (8, 20, 60):
            M_cr = shape["S_x"] * flexure.buckling_stress(
                1, length * ft, *(shape[symbol] for symbol in ("r_ts", "J", "S_x", "h_o"))
            )
            M_n = min(M_cr, 50 * ksi * shape["Z_x"]).m_as("kip*ft")
            assert M_n - 1e-9 <= strength_ceiling(shape, 50, length, 1) <= 1.12 * M_n


def test_auto_reports_that_nothing_passes():
    member = beam("auto", 40, 3, 3, max_depth="8.5 in")
    assert {"selection", "flexure"} <= set(member.failed)
    with pytest.raises(InputError, match="max_depth: leaves no shape"):
        beam("auto", 40, 3, 3, max_depth="2 in")
    square = column("auto HSS", 12, factored="200 kip").result.steel.shape
    assert square["d"] == square["b_f"]


def test_a_continuous_beam_under_patterned_load():
    member = true(One("steel_frames", FRAME | {"unbraced_length": 0}))
    dead, live = 1.2 * 900, 1.6 * 1.5 * 900
    assert member["M_negative[2]"] == approx(0.1 * dead + 7 / 60 * live)
    assert member["M_positive[2]"] == approx(0.025 * dead + 0.075 * live)
    assert member["V[2]"] == approx((0.6 * dead + 37 / 60 * live) / 30)
    assert member["live_deflection"] == approx(0.0099 * 1.5 * 30**4 * 1728 / 29000 / 800, rel=0.01)
    # The floor braces only the top flange.
    assert (member["positive.Mc"], member["negative.Lb"]) == approx((378.75, 30))
    assert member["negative.Mc"] < 378.75
    braced = One("steel_frames", FRAME | {"bottom_unbraced_length": "5 ft"})
    assert braced["negative.Mc"] == approx(378.75)


def test_a_greater_negative_moment_earns_the_top_flange_only_its_share_of_cb():
    keys = {"shape": "W18x50", "spans": ["30 ft"], "factored": "2 klf"}
    keys |= {"column": "W14x398", "level": 2}
    # With neither flange braced, the span buckles at one load, whichever moment is checked.
    bare = One("steel_frames", keys)
    buckling = bare.checks["negative.flexure"].ratio
    assert bare["negative.Cb"] > 2
    assert bare.checks["positive.flexure"].ratio == approx(buckling)
    # Braces on the bottom flange do not hold the top one, and must not weaken it.
    braced = true(One("steel_frames", keys | {"bottom_unbraced_length": "5 ft"}))
    assert braced.checks["positive.flexure"].ratio == approx(buckling)
    # Eq. F2-4 with rts = 1.98 in, J = 1.24 in⁴, Sx = 88.9 in³ and ho = 17.4 in.
    assert braced["positive.Fcr"] == approx(15.16 * braced["positive.Cb"], rel=2e-3)


def test_a_column_must_be_the_one_that_its_frame_was_analysed_with():
    frame = {"name": "F", "shape": "W18x50", "spans": ["30 ft"], "factored": "2 klf"}
    frames = [frame | {"column": "W14x90", "level": 2}]
    keys = {"shape": "W14x90", "level": 2, "factored": "300 kip", "frame": "F"}
    assert "stiffer" not in One("steel_columns", keys, steel_frames=frames).notes
    assert "stiffer" in One("steel_columns", keys | {"shape": "W14x99"}, steel_frames=frames).notes
    with pytest.raises(InputError, match="second_order: is not true"):
        One("steel_columns", keys | {"second_order": "yes"}, steel_frames=frames)


def test_a_column_taller_than_its_story_weighs_its_whole_height():
    assert column("W14x90", 27.5, level=2)["weight"] == approx(0.090 * 27.5)
    assert column("W14x90", 13, level=2)["weight"] == approx(0.090 * 15)


def test_a_short_end_span_lifts_off():
    assert "lifts off" in One("steel_frames", FRAME | {"spans": ["6 ft", "30 ft"]}).notes
    assert "lifts off" not in One("steel_frames", FRAME).notes


def test_a_portal_shares_its_moment_with_its_columns():
    keys = {"shape": "W18x50", "spans": ["30 ft"], "factored": "2 klf", "column": "W14x90"}
    frames = [{"name": "F", "level": 2, **keys}]
    loaded = {"shape": "W14x90", "level": 2, "factored": "300 kip", "frame": "F", "support": 1}
    member = true(One("steel_columns", loaded, steel_frames=frames))
    below, above, girder = 4 * 999 / 15, 4 * 999 / 12.5, 2 * 800 / 30
    assert member["x.Mnt"] == approx(150 * above / (below + above + girder))
    roof = One("steel_frames", keys | {"level": "Roof", "column_axis": "y"})
    assert roof["M_column[2]"] == approx(150 / (1 + girder / (4 * 362 / 12.5)))
    assert "sway" in roof.notes


@pytest.mark.parametrize("year", YEARS)
def test_slender_elements_by_edition(year):
    web, flange = true(column("W16x31", 5, year)), true(column("HP14x73", 5, year, Fy="65 ksi"))
    thin = true(column("HSS26x0.313", 10, year, Fy="46 ksi"))
    assert thin["Ae"] / thin["Ag"] == approx(0.038 * 29000 / 46 / (26 / 0.291) + 2 / 3)
    true(column("HSS12x8x3/16", 24, year))
    assert ("Q" in web) == (year <= "10")
    if year <= "10":
        # f = 41.25 ksi leaves 11.55 in of the 14.22 in web.
        assert (web["he"], web["Q"], web["Pn"]) == approx((11.55, 0.9197, 351.7), rel=2e-3)
        assert flange["Q"] == approx(1.415 - 0.74 * 14.6 / 1.01 * math.sqrt(65 / 29000))
    else:
        q = 1.49 * 0.56 * math.sqrt(29000 / flange["Fcr"]) / (14.6 / 1.01)
        assert flange["Ae"] == approx(21.4 - 2 * 14.6 * 0.505 * (1 - (1 - 0.22 * q) * q))
        assert web["Pn"] == approx(347.7, rel=1e-3)


def test_the_2005_effective_widths_of_a_published_hollow_column():
    # AISC Design Examples v13, E.10, with f = Fy.
    widths = [
        compression.width_at_stress(compression.WALL, b * inch, 0.174 * inch, b / 0.174, 46 * ksi)
        for b in (7.48, 11.5, 5)
    ]
    assert [each.magnitude for each in widths] == approx([6.53, 7.18, 5], rel=2e-3)
    assert compression.reduced_stress(0.729, 86, 38.7 * ksi, 46 * ksi).m == approx(23.3, rel=2e-3)
    assert compression.reduced_stress(0.729, 140, 14.6 * ksi, 46 * ksi).m == approx(0.877 * 14.6)


@pytest.mark.parametrize(
    ("shape", "year", "F_y"),
    [
        ("HSS6x6x1/4", "10", 46),
        ("HSS6x6x1/4", "16", 50),
        ("HSS6x0.25", "05", 42),
        ("Pipe6STD", "22", 35),
    ],
)
def test_the_usual_grade(shape, year, F_y):
    assert column(shape, 10, year)["Fy"] == F_y


def test_hollow_beam_columns():
    member = true(column("HSS12x8x3/16", 10, "16", moment_x="20 kip-ft", moment_y="10 kip-ft"))
    # About y, the flange is the 12 in wall: 11.5 in wide, of which 6.93 in is effective.
    S_e = (member["Iy"] - 2 * (11.5 - 6.93) * 0.174 * 3.913**2) / 4
    assert member["y.Mn"] == approx(50 * S_e / 12, rel=2e-3)
    compact, thin = (true(column(s, 10, moment_x="9 kip-ft")) for s in ("Pipe8STD", "HSS16x0.25"))
    assert compact["x.Mn"] == approx(35 * compact["Zx"] / 12)
    assert thin["x.Mn"] == approx((0.021 * 29000 * 0.233 / 16 + 46) * thin["Sx"] / 12)


@pytest.mark.parametrize(("method", "alpha"), [("LRFD", 1), ("ASD", 1.6)])
def test_amplification_and_both_interaction_equations(method, alpha):
    P_e1 = math.pi**2 * 29000 * 171 / 168**2
    for axial in (20, 100):
        keys = {"factored": f"{axial} kip", "moment_x": "40 kip-ft"}
        member = true(column("W10x33", 14, method=method, **keys))
        assert member["x.Mr"] == approx(40 / (1 - alpha * axial / P_e1))
        p, m = axial / member["Pc"], member["x.Mr"] / member["x.Mc"]
        assert member["interaction"] == approx(p / 2 + m if axial == 20 else p + 8 / 9 * m)
    assert column("W10x33", 14, method=method, Cm=0.6, **keys)["x.B1"] == 1


def test_a_buckled_column_fails_without_an_error():
    member = column("W8x10", 30, factored="200 kip", moment_y="1 kip-ft")
    assert member.failed == ["compression", "combined"]
    assert "advises at most 200" in member.notes


def test_effective_lengths():
    # AISC Design Examples v16.0, E.1D.
    member = column("W14x90", 30, Ky=0.5, torsional_length="15 ft")
    assert member["Pc"] == approx(927, rel=2e-3)


def test_a_tall_upper_story_can_govern_a_column():
    member = {"name": "C", "shape": "W8x31", "takedown": "T", "highest": "Roof"}
    gravity = {"floors": FLOORS, "takedowns": TAKEDOWNS, "steel_columns": [member]}
    changes = {"codes.steel": "AISC 360-16", "gravity": gravity}
    for roof, level in ((40, "2"), (58, "Roof")):
        analysis = analyse(changes | {"levels.2.elevation": f"{roof} ft"})
        (result,) = analysis.study("gravity").members("steel_columns")
        assert result.story.level == level
        assert result.foot.combined.value.m == approx(
            analysis["gravity.takedowns[T].Pu[2]"].value.m
        )
        assert result.weight.value.m == approx(0.031 * roof)


BEAM = {"shape": "W18x50", "span": "20 ft", "dead": "1 klf"}
COLUMN = {"shape": "W14x90", "height": "12 ft", "dead": "100 kip"}


@pytest.mark.parametrize(
    ("kind", "keys", "message"),
    [
        ("steel_beams", BEAM | {"shape": "W18x51"}, "did you mean W18x50"),
        ("steel_beams", BEAM | {"shape": "C15x50"}, "cannot be checked here"),
        ("steel_beams", BEAM | {"shape": "auto W15"}, "names no shapes"),
        ("steel_beams", BEAM | {"max_depth": "18 in"}, "only an auto shape"),
        ("steel_beams", BEAM | {"Fy": "50 psi"}, "from 25 to 70 ksi"),
        ("steel_beams", BEAM | {"unbraced_length": "25 ft"}, "longer than the span"),
        ("steel_beams", BEAM | {"live_deflection": "1 in"}, "live_deflection"),
        ("steel_beams", BEAM | {"point_loads": [{"at": "20 ft", "dead": "1 k"}]}, "in the span"),
        (
            "steel_beams",
            BEAM | {"point_loads": [{"at": "5 ft", "factored": "1 k"}]},
            "dead or live",
        ),
        ("steel_beams", BEAM | {"dead": "0 klf", "self_weight": "no"}, "load of zero"),
        ("steel_frames", FRAME | {"spans": []}, "1 to 12 spans"),
        ("steel_frames", FRAME | {"column": "W14x90"}, "level: is missing"),
        ("steel_frames", FRAME | {"column": "C9", "level": 2}, "gravity.steel_columns"),
        ("steel_columns", COLUMN | {"height": None}, "height: is missing"),
        ("steel_columns", COLUMN | {"highest": "Roof"}, "needs a takedown"),
        ("steel_columns", COLUMN | {"frame": "F"}, "not in gravity.steel_frames"),
        ("steel_columns", COLUMN | {"support": 2}, "needs a frame"),
    ],
)
def test_bad_input_gets_a_remedy(kind, keys, message):
    with pytest.raises(InputError, match=message):
        One(kind, keys)
