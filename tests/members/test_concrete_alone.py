"""Each concrete member on a plain sheet, with no building behind it."""

import math

import pytest
from pytest import approx

from tests.support.alone import entry_alone, sheet_alone
from tests.support.concrete import Member
from tests.validation.concrete_examples import PLANK
from thesisx.inputs.gravity.concrete_columns import ConcreteColumn
from thesisx.inputs.gravity.concrete_prestressed import Plank, PostTensionedSlab
from thesisx.inputs.gravity.concrete_slabs import Punching, TwoWaySlab
from thesisx.inputs.reinforcement import BarGroup, SpacedBars
from thesisx.members.concrete.beam import BeamSection, ConcreteBeam
from thesisx.members.concrete.column.tied import check_column
from thesisx.members.kind import kinds
from thesisx.members.loads import Loads
from thesisx.recording.work import Work
from thesisx.standards.rebar import BARS
from thesisx.units import ft, inch, kip, ksi, pcf

COLUMN = {"size": "16 in", "strength": "4 ksi", "bars": "8 #8", "factored": "400 kip"}
SLAB = {"c1": "20 in", "c2": "16 in", "thickness": "9 in", "strength": "4900 psi"}
JOINT = SLAB | {"effective_depth": "8 in", "shear": "80 kip", "moment": "30 kip-ft"}
FRAME = SLAB | {"spans": ["20 ft"] * 3, "spans_across": ["18 ft"] * 3, "live": "50 psf"}
TENSIONED = {"spans": ["25 ft"] * 2, "width": "20 ft", "thickness": "8 in", "live": "40 psf"}
TENSIONED |= {"strength": "4900 psi", "transfer_strength": "3600 psi", "force": "300 kip"}
SQUASH = 0.85 * 4 * (256 - 6.32) + 60 * 6.32
STATIC_MOMENT = (1.2 * 0.1125 + 1.6 * 0.05) * 18 * (20 - 20 / 12) ** 2 / 8

MEMBERS = [
    ("concrete_columns", ConcreteColumn, COLUMN | {"length": "20 ft"}, "Po", SQUASH * kip),
    ("punching", Punching, JOINT, "vu_direct", 80 / (104 * 8) * ksi),
    ("two_way_slabs", TwoWaySlab, FRAME, "Mo[1]", STATIC_MOMENT * kip * ft),
    ("post_tensioned_slabs", PostTensionedSlab, TENSIONED, "fpc", 300 / 1920 * ksi),
    ("planks", Plank, PLANK | {"span": "30 ft", "live": "60 psf"}, "ML", 27 * kip * ft),
]


@pytest.mark.parametrize(("kind", "section", "keys", "id", "expected"), MEMBERS)
def test_a_member_alone_agrees_with_statics_and_with_itself_in_a_building(
    kind, section, keys, id, expected
):
    sheet = sheet_alone(concrete="ACI 318-14")
    kinds()[kind].check(sheet, entry_alone(section, {"name": "M", **keys}), Loads())
    assert sheet.find(f"member.{id}").value.m_as(expected.units) == approx(expected.magnitude)
    placed = Member(kind, keys)
    ratios = {each.id.removeprefix("member."): each.ratio for each in sheet.checks}
    assert ratios == {name: placed.check(name).ratio for name in placed.statuses}


def test_a_column_is_told_of_its_story():
    sheet = sheet_alone(concrete="ACI 318-14")
    height = sheet.value("height", 20 * ft, "Height of the story", "h_s", "Given")
    column = entry_alone(ConcreteColumn, {"name": "C", **COLUMN})
    checked = check_column(sheet, column, Loads(), height, in_moment_frames=True)
    assert sheet.find("member.lu").value == 20 * ft
    assert {each.id: each.status for each in checked.checks}["member.sway"] == "incomplete"


def test_a_beam_is_checked_from_its_section_and_its_demands():
    sheet = sheet_alone(concrete="ACI 318-14")

    def given(symbol, value):
        return sheet.value(f"given.{symbol}", value, symbol, symbol, "Given")

    sizes = {"b": 12 * inch, "h": 24 * inch, "c_c": 1.5 * inch, "f_c": 4 * ksi, "f_y": 60 * ksi}
    sizes |= {"w_c": 150 * pcf, "stirrups": SpacedBars(BARS[4], 10 * inch)}
    work, bars = Work(sheet, "Beam"), given("bars", BarGroup(count=3, bar=BARS[8]))
    beam = ConcreteBeam(work, BeamSection(**{key: given(key, v) for key, v in sizes.items()}))
    span = work.part("span")
    d = beam.effective_depth(span, bars)
    A_s = beam.check_flexure(span, "in the span", bars, d, given("M_u", 180 * kip * ft))
    beam.check_shear(work, given("V_u", 50 * kip), A_s, d, given("n_l", 2))
    checks = {each.id: each for each in work.checks}
    arm = 21.5 - 2.37 * 60 / (0.85 * 4 * 12) / 2
    assert checks["member.span.flexure"].capacity.m_as("kip*inch") == approx(0.9 * 2.37 * 60 * arm)
    V_n = 2 * math.sqrt(4000) * 12 * 21.5 / 1000 + 0.4 * 60 * 21.5 / 10
    assert checks["member.shear"].capacity.m_as("kip") == approx(0.75 * V_n)
    assert all(each.passed for each in work.checks)
