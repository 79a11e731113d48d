"""Each kind of foundation on a plain sheet, with no building behind it."""

import math

import pytest
from pytest import approx

from tests.support import foundations as given
from tests.support.alone import entry_alone, sheet_alone
from thesisx.inputs.foundation import Materials, Soil
from thesisx.inputs.foundation.members import Footing, GradeBeam, Pier, Pile, PileGroup
from thesisx.members.foundation.demands import Demands, Source
from thesisx.members.foundation.footing import design_footing
from thesisx.members.foundation.grade_beam import BearingWall, design_grade_beam
from thesisx.members.foundation.group import design_piers, design_piles
from thesisx.units import ft, kip


@pytest.fixture
def sheet():
    return sheet_alone(concrete="ACI 318-14")


@pytest.fixture
def materials():
    return entry_alone(Materials, {"strength": "4 ksi"}, "materials")


def soil(**keys):
    return entry_alone(Soil, keys, "soil")


def load(sheet, name, value):
    return sheet.part("above").value(name, value, name, name, "Given")


def footing(sheet, materials, demands, **keys):
    entry = entry_alone(Footing, given.FOOTING | keys)
    return design_footing(sheet, entry, soil(bearing="6 ksf", friction=0.4), materials, demands)


def test_a_footing_alone_has_the_checks_that_it_has_in_a_building(sheet, materials):
    alone = footing(sheet, materials, Demands())
    (built,) = given.footing().study("foundation").footings
    assert alone.bearing.q_max.value.m_as("ksf") == approx(276 / 80)
    assert [(str(c.title), c.ratio) for c in alone.checks] == [
        (str(c.title), c.ratio) for c in built.checks
    ]


def test_loads_that_are_handed_in_add_to_those_of_the_entry(sheet, materials):
    effects = {"P": load(sheet, "P", 24 * kip), "Mx": load(sheet, "M", 100 * kip * ft)}
    found = footing(sheet, materials, Demands([Source("Column", "D", effects)]))
    assert found.bearing.q_max.value.m_as("ksf") == approx(300 / 80 + 100 / (8 * 10**2 / 6))


@pytest.mark.parametrize(("checked", "statuses"), [((), ["incomplete"]), (("W",), [])])
def test_a_tied_footing_needs_the_building_checked_for_sliding(sheet, materials, checked, statuses):
    wind = Source("Frame", "Wx", {"Vx": load(sheet, "V", 10 * kip)})
    found = footing(sheet, materials, Demands([wind], sliding_checked=checked), tied="yes")
    assert [c.status for c in found.checks if c.id.endswith("sliding")] == statuses


def test_piles_alone_share_the_load_and_the_weight_of_their_cap(sheet, materials):
    group = entry_alone(PileGroup, given.GROUP | {"cap": given.CAP, "grid": {"x": 3, "y": 2}})
    found = design_piles(sheet, group, entry_alone(Pile, given.PILE, "pile"), materials, Demands())
    assert found.R_max.value.m_as("kip") == approx((400 + 0.15 * 8.5 * 5.5 * 32 / 12) / 6)
    # Two piles stand 27 in beyond the face, each with a sixth of 1.2 D + 1.6 L.
    assert sheet.find("member.cap.x.Mu").value.m_as("kip*ft") == approx(2 * 520 / 6 * 2.25)


def test_a_pier_alone_bears_on_its_tip_and_its_side(sheet, materials):
    pier = entry_alone(Pier, given.PIER)
    found = design_piers(sheet, pier, soil(**given.SOIL), materials, Demands())
    assert found.shaft.Q_a.value.m_as("kip") == approx(20 * math.pi * 9 / 4 + math.pi * 3 * 30)
    assert found.R_max.value.m_as("kip") == approx(300)


def test_a_grade_beam_alone_carries_a_wall_over_its_span(sheet, materials):
    wall = BearingWall("the wall", {"D": load(sheet, "P", 20 * kip)})
    found = design_grade_beam(sheet, entry_alone(GradeBeam, given.BEAM), materials, wall)
    w_u = 1.2 * (3.375 + 0.625 + 1) + 1.6 * 1
    assert found.at_end["D"].value.m_as("kip") == approx(5 * 10)
    assert sheet.find("member.span.Mu").value.m_as("kip*ft") == approx(w_u * 20**2 / 8)
