"""A pier and a wall on a plain sheet, with no building behind them."""

import numpy as np
import pytest

from tests.support import walls
from tests.support.alone import entry_alone, sheet_alone
from thesisx.errors import InputError
from thesisx.inputs.shear_wall import STEEL_KEYS, Pier, ShearWall
from thesisx.members.wall.design import design_walls
from thesisx.members.wall.forces import CombinedLoading, LateralForces
from thesisx.members.wall.pier import check_pier
from thesisx.members.wall.sections import CROSS_SECTION_KEYS, add_zone
from thesisx.members.wall.wall_member import WallMember
from thesisx.units import ft, kip, quantity

approx = pytest.approx
FORCES = {"load": "wind", "axial": "300 kip", "shear": "200 kip", "moment": "4000 kip-ft"}


def _sheet():
    return sheet_alone(concrete="ACI 318-19", masonry="TMS 402-16")


def _pier(base, **keys):
    keys = {"name": "P", **base, **FORCES, **keys}
    return entry_alone(Pier, {key: value for key, value in keys.items() if value})


def _options(**keys):
    return entry_alone(ShearWall, {"yield_strength": "60 ksi", **keys}, "options")


def test_a_pier_has_the_shear_strength_of_a_hand_calculation():
    design = check_pier(_sheet(), _pier(walls.CONCRETE), _options(), 12 * ft, 5)
    # ACI 318-19 Eq. 11.5.4.3, in which hw/lw = 3 gives alpha_c = 2.
    V_n = (2 * 4000**0.5 + 2 * 0.31 / (12 * 12) * 60_000) * 240 * 12 / 1000
    assert design.checks["shear"].ratio == approx(200 / (0.75 * V_n))


@pytest.mark.parametrize(
    ("base", "edition", "detailing", "keys"),
    [
        (walls.CONCRETE, 2019, "special", {"load": "seismic", "displacement": "9 in"}),
        (walls.CONCRETE, 2019, "ordinary", {"vertical": None, "moment": "9000 kip-ft"}),
        (walls.MASONRY, 2016, "ordinary", {"grouting": "partial"}),
    ],
)
def test_a_pier_alone_has_the_checks_that_it_has_in_a_building(base, edition, detailing, keys):
    inside = walls.Section(base, edition, options={"detailing": detailing}, **keys).design
    story = inside.member.story_height.value[0], inside.member.story_count
    alone = check_pier(_sheet(), _pier(base, **keys), _options(detailing=detailing), *story)

    def outcomes(design):
        return {rule: (c.status, c.ratio, str(c.remark)) for rule, c in design.checks.items()}

    assert outcomes(alone) == outcomes(inside)


def test_a_pier_that_is_a_column_is_left_incomplete():
    sheet = _sheet()
    assert check_pier(sheet, _pier(walls.CONCRETE, length="1.5 ft"), _options(), 12 * ft, 1) is None
    assert [check.status for check in sheet.checks] == ["incomplete"] * 3


def test_a_pier_alone_must_give_its_height():
    with pytest.raises(InputError, match="height"):
        check_pier(_sheet(), _pier(walls.CONCRETE, height=None), _options(), 12 * ft, 1)


def test_a_wall_combines_the_loads_of_each_story():
    sheet, given = _sheet(), _pier(walls.CONCRETE, height="24 ft")

    def by_story(name, values, unit):
        value = quantity(np.array(values, float), unit)
        return sheet.values(name, ("2", "Roof"), value, name, name, "Given")

    wind = LateralForces(by_story("V", [150, 50], "kip"), by_story("M", [2400, 600], "kip*ft"))
    wall = WallMember(
        name="A",
        kind="Wall",
        material="concrete",
        detailing=sheet.value("detailing", "ordinary", "Detailing", "", "Given"),
        height=sheet.given(given, "height"),
        story_count=2,
        story_height=by_story("h", [12, 12], "ft"),
        starts_at_foot=True,
        loading=CombinedLoading(2005, {"D": by_story("D", [200, 100], "kip")}, {"wind": wind}),
        displacement=None,
        options=_options(),
    )
    add_zone(sheet, wall, 2, sheet.those_given(given, (*CROSS_SECTION_KEYS, *STEEL_KEYS)))
    (design,) = design_walls(sheet, [wall])
    assert design.by_story["Vu"].value.m_as(kip) == approx([1.6 * 150, 1.6 * 50])
    assert design.checks["axial"].demand.m_as(kip) == approx(1.4 * 200)
    assert design.workings["flexure"].case.name == "0.9D + 1.6W"
