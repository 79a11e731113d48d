"""Each kind of steel or proprietary member, on a sheet with no building behind it."""

import pytest
from pytest import approx

from tests.support.alone import entry_alone, sheet_alone
from tests.support.steel import END_PLATE, One
from thesisx.errors import InputError
from thesisx.inputs.gravity.proprietary import DBeam, Deck, Joist, Studs
from thesisx.inputs.gravity.steel_connections import BasePlate, EndPlate, Seat, Splice
from thesisx.inputs.gravity.steel_members import SteelBeam, SteelColumn, SteelFrame
from thesisx.members.d_beam import check_d_beam
from thesisx.members.kind import kinds
from thesisx.members.loads import Loads
from thesisx.members.steel.beam_column import Bending, Demand, check_length
from thesisx.members.steel.frame import check_frame
from thesisx.members.steel.frame_loads import FrameColumns
from thesisx.members.steel.section import Steel
from thesisx.recording.work import Work
from thesisx.standards.aisc360.shapes import find_shape
from thesisx.units import ft, kip, klf

LINE = {"shape": "W18x50", "dead": "1 klf", "live": "1.5 klf", "self_weight": "no"}
PLATE = {"size": "22 in", "thickness": "2 in", "strength": "4 ksi"}
SEAT = {"angle": "L6x4x5/8", "length": "8 in", "bolts": 4}
SPLICE = {"width": "9 in", "thickness": "1/2 in", "bolts": 6, "moment": "150 kip-ft"}
MAKERS = {"span": "6 ft", "method": "ASD"}
ENTRIES = {
    "steel_beams": (SteelBeam, LINE | {"span": "20 ft", "overhang": "6 ft", "shape": "auto"}),
    "steel_frames": (SteelFrame, LINE | {"spans": ["30 ft", "24 ft"]}),
    "steel_columns": (
        SteelColumn,
        {"shape": "auto W14", "height": "14 ft", "dead": "300 kip", "moment_x": "90 kip-ft"},
    ),
    "base_plates": (BasePlate, PLATE | {"column": "W12x96", "axial": "376 kip"}),
    "end_plates": (EndPlate, END_PLATE | {"column": "W14x99"}),
    "seats": (Seat, SEAT | {"beam": "W16x50", "reaction": "50 kip"}),
    "splices": (Splice, SPLICE | {"upper": "W14x99", "lower": "W14x176", "axial": "100 kip"}),
    "decks": (Deck, MAKERS | {"dead": "40 psf", "capacity": "60 psf"}),
    "joists": (Joist, MAKERS | {"dead": "100 plf", "live": "90 plf", "capacity": "300 plf"}),
    "studs": (Studs, {"method": "ASD", "dead": "5 kip", "count": 2, "capacity": "4 kip"}),
}


def steel_sheet():
    return sheet_alone(steel="AISC 360-22")


def entry(section, keys):
    return entry_alone(section, {"name": "M"} | {k: v for k, v in keys.items() if v is not None})


def checks_alone(kind, **changes):
    (section, keys), sheet = ENTRIES[kind], steel_sheet()
    kinds()[kind].check(sheet, entry(section, keys | changes), Loads())
    return {check.id.removeprefix("member."): check for check in sheet.checks}


def given(sheet, name, value):
    return sheet.value(f"given.{name}", value, name, name, "Given")


@pytest.mark.parametrize("kind", ENTRIES)
def test_a_member_alone_fares_as_it_does_in_a_building(kind):
    alone, listed = (
        [(id, str(check.title), check.status, check.ratio) for id, check in checks.items()]
        for checks in (checks_alone(kind), One(kind, ENTRIES[kind][1]).checks)
    )
    assert alone == listed
    assert any(ratio for *_, ratio in alone)


@pytest.mark.parametrize(
    ("kind", "changes", "message"),
    [
        ("steel_frames", {"column": "W14x99", "level": "2"}, "column: needs a building"),
        ("steel_columns", {"frame": "F"}, "frame: needs a building"),
        ("steel_columns", {"takedown": "T"}, "takedown: needs a building"),
        ("steel_columns", {"level": "2"}, "level: needs a building"),
        ("steel_columns", {"height": None}, "height: is missing"),
        ("base_plates", {"column": "C1"}, "column: .*needs a building"),
        ("base_plates", {"axial": None}, "axial: is missing"),
        ("end_plates", {"frame": "F", "beam": None}, "frame: needs a building"),
        ("end_plates", {"beam": None}, "beam: is missing"),
        ("end_plates", {"column": "C1"}, "column: .*needs a building"),
        ("seats", {"beam": "B1"}, "beam: .*needs a building"),
        ("splices", {"lower": "C1"}, "lower: .*needs a building"),
    ],
)
def test_a_member_alone_refuses_what_only_a_building_has(kind, changes, message):
    with pytest.raises(InputError, match=message):
        checks_alone(kind, **changes)


def test_a_frame_alone_takes_the_columns_that_it_is_handed():
    sheet, keys = steel_sheet(), LINE | {"spans": ["30 ft"], "column": "W14x99"}
    columns = FrameColumns(find_shape("W14x99"), [given(sheet, "h", 12 * ft)])
    frame = check_frame(sheet, entry(SteelFrame, keys), Loads(), columns)
    # The fixed-end moment is shared by the column's 4EI/h and the symmetric beam's 2EI/L.
    column, beam = 4 * 1110 / 12, 2 * 800 / 30
    expected = 3.6 * 30**2 / 12 * column / (column + beam)
    assert frame.envelope.M_column["1"].value.m_as("kip*ft") == approx(expected)


def test_a_shape_is_checked_from_its_demands_alone():
    """Example H.1B of the AISC Design Examples v16.0, with a shear added."""
    work = Work(sheet := steel_sheet())
    bending = {
        "x": Bending(given(sheet, "M_x", 250 * kip * ft), V=given(sheet, "V", 30 * kip)),
        "y": Bending(given(sheet, "M_y", 80 * kip * ft)),
    }
    K = dict.fromkeys("xy", given(sheet, "K", 1.0))
    demand = Demand(given(sheet, "P", 400 * kip), bending, given(sheet, "L", 14 * ft), K)
    check_length(work, Steel(sheet, find_shape("W14x99"), "LRFD"), demand)
    ratios = {check.id: check.ratio for check in work.checks}
    assert ratios["member.compression"] == approx(400 / 1130, rel=0.005)
    assert ratios["member.combined"] == approx(0.929, rel=0.005)
    assert ratios["member.x.shear"] == approx(30 / (0.6 * 50 * 14.2 * 0.485))


def test_a_d_beam_alone_needs_its_load_before_grouting():
    beam = entry(DBeam, {"shape": "DB9x46", "span": "12 ft", "dead": "1.9 klf", "live": "0.6 klf"})
    with pytest.raises(InputError, match="floor: is missing"):
        check_d_beam(steel_sheet(), beam, Loads())
    sheet = steel_sheet()
    check_d_beam(sheet, beam, Loads(), given(sheet, "w", 1.6 * klf))
    moments = [check.demand.m_as("kip*ft") for check in sheet.checks[:2]]
    assert moments == approx([1.6 * 12**2 / 8, 2.5 * 12**2 / 8])
