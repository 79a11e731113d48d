"""Cantilevers and overhangs, against the closed forms of beam theory."""

import pytest
from pytest import approx

from tests.support.steel import END_PLATE, One, beam
from thesisx.errors import InputError

EI = 29000 * 800 / 144
"""Of a W18x50, in kip·ft²."""
ARM = {"element": "cantilever beam", "unbraced_length": None}
SEAT = {"beam": "B", "angle": "L6x4x5/8", "length": "8 in", "bolts": 4}
BACK_SPAN = {"name": "B", "shape": "W18x50", "span": "20 ft", "dead": "1 klf", "live": "2 klf"}
BACK_SPAN |= {"self_weight": "no", "unbraced_length": 0}


def overhanging(length, **keys):
    return One("steel_beams", BACK_SPAN | {"name": "M", "overhang": f"{length} ft"} | keys)


def test_a_cantilever_is_worked_as_one():
    member = beam("W16x26", 12, 1.3, 1.4, element="cantilever beam", self_weight=None).proved()
    w = 1.2 * 1.326 + 1.6 * 1.4
    assert (member["Mr"], member["Vr"]) == approx((w * 72, w * 12))
    assert member["live_deflection"] == approx(1.4 / 12 * 144**4 / (8 * 29000 * 301))
    assert member["live_deflection_limit"] == approx(2 * 144 / 360)
    assert member.failed == ["flexure", "total_deflection_check"]
    # The floor braces only the top flange, which is in tension.
    assert (member["Lb"], member["Cb"]) == (12, 1)
    assert "unbraced_length has no effect" in member.notes


def test_the_bottom_flange_s_braces_serve_a_cantilever_and_a_given_cb_does_not():
    braced = beam("W16x26", 12, 0.5, 0.5, bottom_unbraced_length="3 ft", **ARM)
    assert braced["Mc"] == approx(0.9 * 50 * 44.2 / 12)
    hopeful = beam("W16x26", 12, 0.5, 0.5, Cb=2.3, **ARM)
    assert hopeful["Cb"] == 1
    assert "Cb is 2.3, but" in hopeful.notes


def test_point_loads_on_a_cantilever():
    loads = [{"at": "10 ft", "live": "3 kip"}, {"at": "4 ft", "live": "5 kip"}]
    member = beam("W18x50", 10, 0, 0, point_loads=loads, **ARM).proved()
    assert (member["Mr"], member["Vr"]) == approx((1.6 * 50, 1.6 * 8))
    assert member["live_deflection"] == approx(12 * (3 * 1000 / 3 + 5 * 16 * 26 / 6) / EI)
    with pytest.raises(InputError, match="is past the tip"):
        beam("W18x50", 9, 0, 0, point_loads=loads, **ARM)


def test_an_overhang_under_patterned_load():
    member = overhanging(8).proved()
    full, dead = 4.4, 1.2
    left = full * 10 - dead * 32 / 20
    assert (member["R_back"], member["Mr"]) == approx((left, left**2 / (2 * full)))
    assert (member["overhang.Mr"], member["negative.Mr"]) == approx((full * 32, full * 32))
    assert member["Vr"] == approx(full * 10 + full * 32 / 20)
    assert member["R_front"] == approx(full * 28**2 / 40)
    assert member["live_deflection"] == approx(12 * 5 * 2 * 20**4 / (384 * EI))
    # AISC Manual, Table 3-23: w a³ (4 L + 3 a) / 24 EI, less w L³ a / 24 EI from the span.
    tip = 8**3 * (80 + 24) / (24 * EI)
    assert member["overhang.live_deflection"] == approx(12 * 2 * tip)
    assert member["overhang.total_deflection"] == approx(12 * (3 * tip - 20**3 * 8 / (24 * EI)))
    assert member["overhang.live_deflection_limit"] == approx(2 * 96 / 360)
    assert member.checks["uplift"].passed
    assert member["weight"] == approx(0.050 * 28)


def test_point_loads_on_both_sides_of_the_support():
    loads = [{"at": "5 ft", "dead": "8 kip"}, {"at": "26 ft", "live": "4 kip"}]
    member = overhanging(6, dead="0 klf", live=None, point_loads=loads).proved()
    assert (member["Mr"], member["overhang.Mr"]) == approx((1.4 * 30, 1.6 * 24))
    alone = 4 * 36 * 26 / (3 * EI)
    assert member["overhang.live_deflection"] == approx(12 * alone)
    lift = 8 * 5 * 15 * 25 * 6 / (6 * 20 * EI)
    assert member["overhang.total_deflection"] == approx(12 * (alone - lift))
    assert member["Vr"] == approx(1.4 * 6)


def test_uplift_needs_a_hold_down():
    pull = 4.4 * 14**2 / 2 / 20 - 1.2 * 10
    bare = overhanging(14).proved()
    assert bare["Tr"] == approx(pull)
    assert "uplift" in bare.incomplete
    assert overhanging(14, hold_down="10 kip").checks["uplift"].ratio == approx(pull / 10)
    assert "uplift" in overhanging(14, hold_down="9 kip").failed


def test_an_overhang_that_outweighs_its_span():
    member = overhanging(22, live=None).proved()
    assert "negative moment" in member.remark("flexure")
    assert member["Tr"] == approx(1.4 * (22**2 / 40 - 10))


def test_an_overhang_reduces_its_live_load_for_its_own_area():
    floors = [{"name": "F", "superimposed": "80 psf", "live": "50 psf"}]
    keys = {"shape": "W18x50", "span": "30 ft", "overhang": "6 ft", "floor": "F"}
    member = One("steel_beams", keys | {"tributary_width": "20 ft"}, floors=floors).proved()
    assert (member["L"], member["overhang.L"]) == approx((0.25 + 15 / 1200**0.5, 1))


@pytest.mark.parametrize("side", ["left", "right"])
def test_a_frame_with_an_overhang_is_that_beam(side):
    keys = BACK_SPAN | {"name": "M", "span": None, "spans": ["20 ft"], f"{side}_overhang": "14 ft"}
    frame, single = One("steel_frames", keys).proved(), overhanging(14)
    root, back = (1, 2) if side == "left" else (2, 1)
    pairs = {
        f"M_negative[{root}]": "overhang.Mr",
        "M_positive[1]": "Mr",
        f"R[{root}]": "R_front",
        f"R[{back}]": "R_back",
        f"uplift_at[{back}]": "Tr",
        "Vr": "Vr",
        "live_deflection": "overhang.live_deflection",
        "live_deflection_limit": "overhang.live_deflection_limit",
        "negative.Mc": "overhang.Mc",
        "weight": "weight",
    }
    assert [frame[id] for id in pairs] == approx([single[id] for id in pairs.values()])
    assert "uplift" in frame.incomplete


def test_a_frame_that_is_called_a_cantilever():
    keys = {"shape": "W18x50", "spans": ["10 ft"], "dead": "1 klf", "self_weight": "no", **ARM}
    member = One("steel_frames", keys | {"column": "W14x90", "level": "Roof"}).proved()
    assert (member["negative.Mr"], member["M_column[1]"]) == approx((70, 70))
    spring = 4 * 29000 * 999 / 144 / 12.5
    assert member["total_deflection"] == approx(12 * (10**4 / (8 * EI) + 50 / spring * 10))
    post = {"shape": "W14x90", "level": "Roof", "dead": "50 kip", "frame": "F", "support": 2}
    frames = [keys | {"name": "F", "column": "M", "level": "Roof", "unbraced_length": 0}]
    assert One("steel_columns", post, steel_frames=frames)["x.Mnt"] == approx(70)
    assert "cantilever" in One("steel_frames", keys | {"spans": ["10 ft"] * 2}).incomplete


def test_a_seat_holds_neither_a_moment_nor_uplift():
    def seat(**keys):
        girder = {key: v for key, v in (BACK_SPAN | keys).items() if v is not None}
        return One("seats", SEAT, steel_beams=[girder])

    assert seat(span="6 ft", **ARM).failed == ["moment"]
    assert seat(overhang="14 ft").failed == ["uplift"]
    bearing = seat(overhang="8 ft")
    assert (bearing.failed, bearing["Rr"]) == ([], approx(44 - 1.2 * 32 / 20))


def test_an_end_plate_takes_the_root_of_a_cantilever():
    girder = BACK_SPAN | {"span": "10 ft", "element": "cantilever beam"}
    keys = END_PLATE | {"beam": "B", "moment": None, "shear": None}
    member = One("end_plates", keys, steel_beams=[girder]).proved()
    assert (member["Mr"], member["Vr"]) == approx((220, 44))
    low = One("end_plates", keys | {"moment": "55 kip-ft", "shear": "22 kip"}, steel_beams=[girder])
    assert {"member_moment", "member_shear"} <= set(low.incomplete)


@pytest.mark.parametrize("keys", [{"overhang": "7 ft"}, {"span": "8 ft", **ARM}])
def test_auto_picks_the_lightest_that_passes(keys):
    keys = BACK_SPAN | {"name": "M", "dead": "0.4 klf", "live": "0.5 klf"} | keys
    chosen = One("steel_beams", keys | {"shape": "auto W10"})
    series = [f"W10x{weight}" for weight in (12, 15, 17, 19, 22, 26, 30)]
    first = next(name for name in series if not One("steel_beams", keys | {"shape": name}).failed)
    assert chosen["shape"] == first != series[0]
