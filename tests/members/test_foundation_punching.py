"""Shear near edges and corners, around piles, and at the faces of a deep cap."""

import math

import numpy as np
import pytest
from pytest import approx

from tests.support.buildings import value
from tests.support.foundations import (
    CAP,
    assert_prints_truly,
    at,
    checks,
    footing,
    pile_group,
    warnings,
)
from thesisx.mechanics.contact_pressure import Rectangle
from thesisx.members.foundation.punching import perimeters

ROOT = math.sqrt(4000)


def of(analysis, name):
    return value(analysis, f"foundation.footings[F].punching.{name}")


def of_cap(analysis, name):
    return value(analysis, f"foundation.pile_groups[G].cap.{name}")


def at_a_property_line(x, y=0, **changes):
    entry = {"size": {"x": "8 ft", "y": "8 ft"}, "thickness": "16 in", "bars": "#8 @ 6 in"}
    entry |= {"pedestal": {"x": "14 in", "y": "14 in"}, "offset": {"x": f"{x} ft", "y": f"{y} ft"}}
    entry |= {"loads": {"D": "120 kip", "L": "60 kip"}, "top_bars": "#5 @ 12 in"}
    return footing(entry | changes, soil={"bearing": "14 ksf"})


@pytest.mark.parametrize(("x", "y"), [(2.9, 0), (-2.9, 0), (0, 2.9), (0, -2.9)])
def test_a_column_near_an_edge_punches_on_three_sides(x, y):
    a = at_a_property_line(x, y)
    # In inches from the near edge. The pressure is a triangle, with 15.36 kip of the footing's own.
    N, b_1, b_2 = 255.36, 26.2, 26
    contact = 3 * (48 - 240 * 34.8 / N)
    s = (np.arange(2000) + 0.5) * b_1 / 2000
    inside = (2 * N / (96 * contact) * (1 - s / contact) - 15.36 / 96**2) * b_2 * b_1 / 2000
    centroid = b_1 - b_1**2 / 78.4
    M = 240 * (13.2 - centroid) - inside @ (s - centroid)
    J = (
        2 * (b_1**3 + b_1 * 12**2 + b_1 * 12 * (centroid - b_1 / 2) ** 2)
        + 312 * (b_1 - centroid) ** 2
    )
    share, direct = 1 - 1 / (1 + 2 / 3 * math.sqrt(b_1 / b_2)), (240 - inside.sum()) / (78.4 * 12)
    assert of(a, "bo") == approx(78.4)
    assert of(a, "vuv") == approx(1000 * direct) == approx(196, abs=1)
    assert of(a, "vu") == approx(1000 * (direct - share * M * centroid / J)) == approx(256, abs=1)
    assert checks(a)["footings[F].punching.shear"].failed
    if x + y > 0:
        assert_prints_truly(a)


def test_the_stress_grows_steadily_as_the_closed_section_runs_off_the_edge():
    stresses = [of(at_a_property_line(x), "vu") for x in (2.9, 2.91, 2.92, 2.93, 3.4)]
    assert stresses == sorted(stresses) and stresses[3] < 1.05 * stresses[0]


@pytest.mark.parametrize(("x", "y", "pull"), [(1, 1, 1), (-1, 1, 1), (1, -1, -1)])
def test_a_column_at_a_corner_punches_on_two_sides_about_their_principal_axes(x, y, pull):
    """The moments center the load, so that the pressure is even."""
    live = {
        "P": f"{100 * pull} kip",
        "Mx": f"{300 * pull * x} kip-ft",
        "My": f"{300 * pull * y} kip-ft",
    }
    a = at_a_property_line(3 * x, 3 * y, loads={"L": live})
    P, b = 160, 5 + 14 + 6
    V = P * (1 - b**2 / 96**2)
    # From the corner, along either axis: the centroid is at 0.75 b, and the soil's center at 48.
    M = P * (48 - 0.75 * b) + (P - V) * 0.25 * b
    share = 1 - 1 / (1 + 2 / 3 * math.sqrt(0.3))
    v_u = V / (24 * b) + share * M * math.sqrt(2) * (b / math.sqrt(8)) / b**3
    assert of(a, "bo") == approx(50)
    assert of(a, "vu") == approx(1000 * v_u, rel=1e-3)
    assert_prints_truly(a)


@pytest.mark.parametrize(("share", "warns"), [(0.15, False), (0.25, True), (0.35, False)])
def test_a_corner_that_passes_only_about_its_principal_axes_is_warned_of(share, warns):
    live = {"P": f"{100 * share} kip", "Mx": f"{300 * share} kip-ft"}
    a = at_a_property_line(3, 3, loads={"L": live | {"My": f"{-100 * share} kip-ft"}})
    assert (of(a, "vu") < 0.75 * 4 * ROOT < of(a, "vu_parallel")) == warns
    assert ("axes parallel to its sides" in warnings(a)) == warns


@pytest.mark.parametrize(
    ("x", "y", "side", "positions"),
    [
        (0, 0, 10, ["interior"]),
        (0, 0, 7, ["interior"]),
        (0, 0, 5, ["interior"]),
        (0.1, 0, 5, ["interior", "edge"]),
        (-0.1, 0.1, 5, ["interior", "edge", "edge", "corner"]),
        (0, 0, 3, []),
        (2, 0, 10, ["interior"]),
        (2.1, 0, 10, ["interior", "edge"]),
        (1, 1, 8, ["interior", "corner"]),
        (0.5, 0.5, 12, ["interior"]),
        (1.5, 1.5, 9, ["interior", "corner"]),
        (4, 0, 10, ["edge"]),
        (4, 4, 10, ["corner"]),
    ],
)
def test_the_sections_that_are_tried(x, y, side, positions):
    found = perimeters(Rectangle.centred(x, y, 2, 2), Rectangle.centred(0, 0, side, side), 1.0)
    assert [each.position for each in found] == positions


@pytest.mark.parametrize(("side", "thickness"), [(4, 18), (6, 24), (8, 16)])
def test_the_stress_grows_steadily_as_a_column_moves_to_a_corner(side, thickness):
    """The moments center the load, so that the soil under the column does not relieve it."""
    stresses = []
    for offset in np.linspace(0, (side - 14 / 12) / 2 - 1e-3, 14):
        moment = f"{150 * offset} kip-ft"
        entry = {"size": dict.fromkeys("xy", f"{side} ft"), "thickness": f"{thickness} in"}
        entry["loads"] = {"D": {"P": "150 kip", "Mx": moment, "My": moment}}
        stresses.append(of(at_a_property_line(offset, offset, **entry), "vu"))
    steps = np.divide(stresses[1:], stresses[:-1])
    assert steps.min() > 1 and steps.max() < 1.45


def test_a_column_in_the_middle_of_a_small_cap_keeps_the_closed_section():
    a = pile_group({"grid": {"x": 3, "y": 2}, "cap": CAP})
    assert of_cap(a, "punching.bo") == approx(4 * (18 + 24))


def test_a_column_at_the_edge_of_a_cap():
    places = at((0.5, -3), (0.5, 3), (6, -3), (6, 3))
    a = pile_group({"positions": places, "cap": CAP | {"edge": "12 in", "top_bars": "#6 @ 9 in"}})
    assert of_cap(a, "punching.bo") == approx(2 * (18 + 12) + 42)
    assert of_cap(a, "punching.Vu") == approx(520)
    assert_prints_truly(a)


def test_a_pile_that_is_a_little_out_of_line_is_still_at_the_corner():
    places = at((-4, -4), (-4.1, 4.1), (4.1, -4.1), (4, 4))
    a = pile_group(
        {
            "positions": places,
            "cap": CAP,
            "loads.D": {"P": "300 kip", "Mx": "200 kip-ft", "My": "200 kip-ft"},
        }
    )
    assert of_cap(a, "pile_punching.bo") == approx(9 * math.pi + 2 * 16.2)


@pytest.mark.parametrize(
    ("layout", "piles", "b_o"),
    [
        ({"grid": {"x": 2, "y": 2}}, 2, 18 * math.pi + 30 + 30),
        ({"grid": {"x": 3, "y": 3}}, 2, 9 * math.pi + 30 + 30),
        ({"grid": {"x": 4, "y": 4}}, 4, 9 * math.pi + 60 + 30),
        ({"grid": {"x": 2, "y": 2}, "cap": CAP | {"edge": "5 ft"}}, 2, 36 * math.pi + 60),
        (
            {
                "positions": at((4, 1), (5.5, -1), (-4, -1), (-5.5, 1)),
                "cap": CAP | {"edge": "9 ft"},
            },
            2,
            36 * math.pi + 60,
        ),
    ],
)
def test_piles_whose_sections_overlap_punch_together(layout, piles, b_o):
    spacing = {"spacing": "2.5 ft"} if "grid" in layout else {}
    a = pile_group({"cap": CAP} | spacing | layout)
    assert of_cap(a, "group_punching.bo") == approx(b_o)
    each = 520 / value(a, "foundation.pile_groups[G].piles")
    assert of_cap(a, "group_punching.Vu") == approx(piles * each)
    if piles == 4:
        assert_prints_truly(a)


@pytest.mark.parametrize(
    ("spacing", "k_v"), [(2.5, 10), (3.5, 1.6 * (3.5 - 2.5 * 0.625) * 2.06), (5, 2), (8, 2)]
)
def test_one_way_shear_at_the_face_of_a_deep_cap(spacing, k_v):
    a = pile_group({"grid": {"x": 2, "y": 2}, "spacing": f"{spacing} ft", "cap": CAP})
    strength = 0.75 * k_v * ROOT * (12 * spacing + 30) * 24 / 1000
    assert checks(a)["pile_groups[G].cap.x.face.shear"].ratio == approx(260 / strength)
    assert_prints_truly(a)


@pytest.mark.parametrize("spacing", [1.55, 2.5, 3, 6])
def test_two_way_shear_at_the_faces_of_a_deep_cap(spacing):
    a = pile_group({"grid": {"x": 2, "y": 2}, "spacing": f"{spacing} ft", "cap": CAP})
    w = min(6 * spacing - 9 + 3, 12)
    # CRSI writes it on the column's own perimeter; at w = d/2 it is ACI's strength.
    v_c = min(24 / w * (1 + 24 / 18) * 2, 32) * ROOT
    assert of_cap(a, "face_punching.phiVc") == approx(0.75 * v_c * 72 * 24 / 1000)


@pytest.mark.parametrize(("x", "y"), [(3, 2), (2, 3)])
def test_near_piles_along_one_axis_do_not_strengthen_the_other_faces(x, y):
    # The nearest piles are 27 in and 9 in from the faces. CRSI averages the two ratios.
    v_c = 48 / ((30 + 12) / 2) * (1 + 48 / 18) * 2 * ROOT
    wide = pile_group(
        {"grid": {"x": x, "y": y}, "cap": CAP | {"thickness": "56 in", "edge": "2 ft"}}
    )
    assert of_cap(wide, "face_punching.phiVc") == approx(0.75 * v_c * 72 * 48 / 1000)
    assert_prints_truly(wide)


@pytest.mark.parametrize("load", [1000, -1000])
def test_a_corner_pile_can_shear_off_a_cap_that_passes_every_other_section(load):
    cap = CAP | {"thickness": "40 in", "edge": "21 in", "top_bars": "#8 @ 8 in"}
    loads = {"L": f"{load * 0.75} kip"}
    a = pile_group({"grid": {"x": 2, "y": 2}, "cap": cap, "loads": loads})
    found = {id: check for id, check in checks(a).items() if id.endswith(".shear")}
    width = 2 * (21 * math.sqrt(2) + 6 + 13)
    corner = found.pop("pile_groups[G].cap.corner.shear")
    assert corner.ratio == approx(300 / (0.75 * 2 * ROOT * width * 32 / 1000))
    assert corner.failed and all(check.passed for check in found.values())
    assert_prints_truly(a)


@pytest.mark.parametrize(
    "changes",
    [
        {"grid": {"x": 3, "y": 1}},
        {"grid": {"x": 2, "y": 2}, "pedestal": {"x": "4 ft", "y": "4 ft"}},
    ],
)
def test_a_single_row_and_piles_under_the_pedestal_have_no_corner_section(changes):
    assert "pile_groups[G].cap.corner.shear" not in checks(pile_group(changes | {"cap": CAP}))


def test_a_cap_whose_piles_stand_inside_every_section_can_still_fail_in_shear():
    cap = CAP | {"thickness": "44 in"}
    heavy = {"grid": {"x": 2, "y": 1}, "spacing": "5 ft", "loads.D": "1000 kip", "cap": cap}
    found = checks(pile_group(heavy, {"capacity": "600 kip"}))
    assert "pile_groups[G].cap.x.shear" not in found
    k_v = 36 / 24 * (3.5 - 2.5 * 24 / 36) * (1.9 + 0.1 * 36 / 24)
    assert found["pile_groups[G].cap.x.face.shear"].ratio == approx(700 / (0.81 * k_v * ROOT))
    assert found["pile_groups[G].cap.x.face.shear"].failed
