"""A core as one flanged section."""

import json

import numpy as np
import pytest

from tests.support.buildings import check, notes, shipped, stories, value
from tests.support.printed import assert_chapter_is_true
from tests.support.sections import oracle
from tests.support.walls import two_cores
from thesisx.display import shear_wall as view
from thesisx.display.blocks import to_blocks
from thesisx.members.wall.core_bending import segments_of
from thesisx.members.wall.limit_states import CaseTable
from thesisx.standards.aci318 import axial_flexure as aci
from thesisx.standards.tms402 import axial_flexure as tms
from thesisx.studies.shear_wall import SEISMIC_RATIOS, core_forces
from thesisx.studies.torsion.load_cases import effects_in
from thesisx.units import ksi

approx = pytest.approx
pytestmark = pytest.mark.filterwarnings("ignore::UserWarning", "ignore::DeprecationWarning")
BARS = {"vertical": "#6 @ 12 in", "horizontal": "#5 @ 12 in", "ends": "8 #9"}
LOADED = [BARS | {"dead": "1 klf", "live": "0.3 klf"}]
WIND = {"wind": {"speed": "150 mph", "exposure": "C"}, "seismic": None}
CONCRETE = aci.materials(4 * ksi, 60 * ksi)
# About the point where the center lines of the web and the flange cross, in inches.
TEE = [(-6, -240), (6, -240), (6, -6), (144, -6), (144, 6), (-144, 6), (-144, -6), (-6, -6)]
ELL = [(-6, -240), (6, -240), (6, -6), (168, -6), (168, 6), (-6, 6)]


def _bars(start, stop, axis):
    """Those of `BARS`, in two curtains: four rows at 6 in at each end, and the web's between."""
    ends = np.array([3, 9, 15, 21])
    count = int(np.ceil((stop - start - 42) / 12))
    web = np.linspace(start + 21, stop - 21, count + 1)[1:-1]
    rows = [(at, 1.0) for at in (*(start + ends), *(stop - ends))] + [(at, 0.44) for at in web]
    return [((at, side)[:: 1 - 2 * axis], area) for at, area in rows for side in (-3.4, 3.4)]


def _library(polygon, flange, origin):
    # The library cannot hold two bars in one place, so those of the web's top row are moved.
    web = [((x / 3, y), area) if y > -4 else ((x, y), area) for (x, y), area in _bars(-240, 0, 1)]
    points, areas = zip(*web, *_bars(*flange, 0), strict=True)
    return oracle(polygon, points, areas, CONCRETE, origin)


@pytest.fixture(scope="module")
def tee():
    return two_cores("T", rows=LOADED)


def test_a_tee_needs_a_boundary_element_at_the_tip_of_its_web(tee):
    dead = 44 * (8 * 1.0 + 0.150 * 96)
    P_u = (1.2 + 0.2 * 0.6) * dead + 44 * 8 * 0.3
    theirs = _library(TEE, (-144, 144), (0, 0)).ultimate_bending_capacity(theta=np.pi, n=P_u)
    assert value(tee, "shear_wall.displacement_test.Pcore[Web1]") == approx(P_u)
    assert value(tee, "shear_wall.displacement_test.c[Web1]") == approx(theirs.d_n, rel=0.005)
    assert theirs.d_n == approx(104, abs=1.5)
    assert value(tee, "shear_wall.boundary.needed[Web1]") == "yes"
    assert value(tee, "shear_wall.boundary.length_min[Web1]") == approx(theirs.d_n - 24, rel=0.01)
    assert not tee.study("shear_wall")["Flange1"].member.confined_as_flange


def test_the_design_shear_of_a_special_web_rests_on_the_strength_with_its_flange(tee):
    P_u, origin = 1.32 * 44 * 22.4 + 105.6, (0, -120 * 20 / 44)
    theirs = _library(TEE, (-144, 144), origin).ultimate_bending_capacity(theta=np.pi, n=P_u)
    assert value(tee, "shear_wall.shear.Mn0[Web1]") == approx(abs(theirs.m_x) / 12, rel=0.005)
    whole = value(tee, "torsion.core.seismic.y.moment[1]")
    assert value(tee, "shear_wall.shear.Mu0[Web1]") == approx(whole)


def test_the_strength_of_an_l_agrees_with_concreteproperties():
    analysis = two_cores("L", WIND, LOADED)

    def found(name):
        return value(analysis, f"shear_wall.flexure.{name}[Web1]")

    origin = (84 * 14 / 34, -120 * 20 / 34)
    turn = (np.radians(found("angle")) + np.pi / 2) % (2 * np.pi) - np.pi
    theirs = _library(ELL, (0, 168), origin).ultimate_bending_capacity(
        turn, found("Pu") / found("phi")
    )
    along = np.array([found("Mux"), found("Muy")]) / found("Mu")
    assert found("Pu") == approx(0.9 * 34 * 22.4)
    assert [theirs.m_y, theirs.m_x] == approx(12 * found("Mn") * along, abs=0.12 * found("Mn"))
    assert min(abs(along)) > 0.05


@pytest.mark.parametrize("method", ["model", "hand", "larger"])
def test_the_signed_cases_give_the_envelopes(method):
    wind = {"wind": WIND["wind"], "torsion.design": method}
    analysis = two_cores("C", wind, LOADED)
    torsion = analysis.study("torsion")
    for envelope in (*torsion.wind.envelopes.values(), *torsion.seismic.envelopes.values()):
        for effect in (lambda f: f.shear, lambda f: f.foot + 50 * f.axial):
            assert effects_in(envelope.cases, effect).max(axis=0) == approx(envelope.of(effect))
    core = analysis.study("shear_wall")["Web1"].member.core
    for load in ("wind", "seismic"):
        moments = segments_of(core)[0].moments(load)[0].max(axis=0) / 12
        totals = [value(analysis, f"torsion.core.{load}.{axis}.moment[1]") for axis in "xy"]
        assert moments == approx(totals)


def test_each_wall_of_a_core_carries_its_verdict(tee):
    for rule in ("flexure", "axial"):
        web, flange = (check(tee, f"shear_wall.{rule}[{name}]") for name in ("Web1", "Flange1"))
        assert web.ratio == flange.ratio and "core 1" in str(web.title)
        assert flange.parents[1].id.endswith("[Flange1]")
    area, steel = 12 * (288 + 234), 2 * 16 + 0.88 * (20 + 16)
    cap = 0.52 * (3.4 * (area - steel) + 60 * steel)
    assert check(tee, "shear_wall.axial[Web1]").capacity.magnitude == approx(cap)
    design = tee.study("shear_wall")["Flange1"]
    assert design.by_story["flexure_ratio"].value.max() == design.checks["flexure"].ratio
    seismic = design.by_story["seismic_ratio"].value
    assert seismic[0] == approx(design.checks["flexure"].ratio, rel=0.015)
    assert tee.of(SEISMIC_RATIOS)["Flange1"].value == approx(seismic)
    assert value(tee, "shear_wall.flexure.alone.phiMn[Web1]") < value(
        tee, "shear_wall.flexure.phiMn[Web1]"
    )
    assert_chapter_is_true(tee, "shear_wall")
    json.dumps(tee.to_json(["shear_wall"]), allow_nan=False)


def test_the_forces_in_the_table_sum_to_the_working(tee):
    design = tee.study("shear_wall")["Web1"]
    C, _, F_s, M_s, M_x, M_y = (
        c.cells[-1].magnitude for c in view.bar_forces_table(design).columns[3:]
    )
    found = {name: result.value for name, result in design.workings["flexure"].results.items()}
    assert found["phi"] * (C + F_s) == approx(found["Pu"].magnitude, abs=1)
    assert M_s == approx(found["Ms"].magnitude, abs=0.5)
    scale = (found["Mn"] / found["Mu"]).magnitude
    expected = [scale * found[name].magnitude for name in ("Mux", "Muy")]
    assert [M_x, M_y] == approx(expected, abs=1e-3 * found["Mn"].magnitude)


WIDE = [("Web", "y", 0, -5, 10), ("Flange", "x", 0, 0, 26)]


def _effective_widths(analysis, story=0):
    """Of the flange, in compression and in tension."""
    member = analysis.study("shear_wall")["Flange1"].member
    (segment,) = (p for p in segments_of(member.core) if p.rows.start <= story < p.rows.stop)
    return segment.section.square.effective.shares[0][[1, 3], 1] * 26 * 12


@pytest.mark.parametrize(
    ("changes", "keys", "story", "widths"),
    [
        ({}, {}, 0, [12 + 2 * 72] * 2),
        ({}, {}, 1, [12 + 2 * 72] * 2),
        ({"codes.concrete": "ACI 318-19"}, {}, 1, [12 + 2 * 36] * 2),
        ({}, {"material": "masonry", "thickness": "7.625 in"}, 0, [7.625 + 96, 7.625 + 216]),
        ({"codes.masonry": "TMS 402-05"}, {"material": "masonry"}, 0, [12 + 144] * 2),
    ],
)
def test_the_effective_flange_of_each_standard(changes, keys, story, widths):
    analysis = two_cores(WIDE, WIND | {"levels": stories(2)} | changes, **keys)
    assert _effective_widths(analysis, story) == approx(widths)
    assert_chapter_is_true(analysis, "shear_wall", "SI")


def test_a_wide_flange_lends_only_its_effective_bars_and_load():
    """Heavy bars in the flange and light ones in the web make the flange's tension govern."""
    rows = [{"vertical": "#4 @ 18 in", "dead": "2 klf"}]
    shape = [("Web", "y", -13, -4, 8), ("Flange", "x", 0, 0, 26), ("East", "y", 13, -4, 8)]
    shape.append(("South", "x", 0, -8, 26))
    analysis = two_cores(shape, WIND | {"levels": stories(2)}, rows)
    at = analysis.study("shear_wall")["Web1"].workings["flexure"]
    share = 2 * (72 + 6) / 312
    assert at.spot.side in (1, 3) and at.results["bf"].value.magnitude == approx(6)
    assert at.results["Pu"].value.magnitude == approx(0.9 * (4 + 3.6) * (16 + 52 * share))
    assert_chapter_is_true(analysis, "shear_wall")
    assert list(to_blocks([view.section_drawing(analysis.study("shear_wall")["Web1"])]))


def test_the_stress_test_takes_the_effective_section():
    rows = [{"vertical": "#5 @ 12 in"}]
    analysis = two_cores(WIDE, {"levels": stories(2, weight=900)}, rows)
    flange, stem = 156 * 12, 114 * 12
    y = 63 * stem / (flange + stem)
    inertia = 156 * 144 + flange * y**2 + 114**3 + stem * (63 - y) ** 2
    web, beside = 1.32 * 3.6 * 10, 1.32 * 3.6 * 13
    moment = 12 * value(analysis, "torsion.core.seismic.y.moment[1]") + web * (60 - y) - beside * y
    expected = (web + beside) / (flange + stem) + moment * (120 - y) / inertia
    assert value(analysis, "shear_wall.edge.f_core[Web1]") == approx(expected, rel=1e-3)


def test_the_limit_on_masonry_steel_counts_the_flange_in_tension():
    keys = {"material": "masonry", "strength": "2000 psi"}
    system = {"seismic.system": "building frame, special masonry"}
    shape = [("Web", "y", 0, -10, 20), ("Flange", "x", 0, 0, 12)]
    analysis = two_cores(shape, system, [{"vertical": "#6 @ 16 in", "dead": "1 klf"}], **keys)
    web = [(0, -y) for y in np.linspace(4, 236, 16)]
    flange = [(x, 0) for x in np.linspace(-68, 68, 10)]
    outline = [(x if abs(x) < 7 else x / 2, y) for x, y in TEE]
    materials = tms.materials(2.0, 60, "concrete")
    materials = type(materials)(**vars(materials) | {"bars_carry_compression": True})
    library = oracle(outline, web + flange, [0.44] * 26, materials, (0, 0))
    P = 32 * (8 + 0.130 * 96)
    found = check(analysis, "shear_wall.ductility[Web1]")
    assert found.demand.magnitude == approx(
        library.ultimate_bending_capacity(np.pi, P).d_n, rel=0.005
    )
    assert found.capacity.magnitude == approx(240 * 0.0025 / (0.0025 + 4 * 60 / 29000))
    assert found.failed
    assert_chapter_is_true(analysis, "shear_wall")


def test_an_element_at_a_flanged_end_takes_in_the_flange():
    shape = [("Web", "y", 0, -10, 20), ("Flange", "x", 0, 0, 5)]
    for dead, needed in (("1 klf", False), ("14 klf", True)):
        analysis = two_cores(shape, rows=[{"dead": dead, "vertical": "#5 @ 12 in"}])
        assert bool(analysis.study("shear_wall")["Flange1"].member.confined_as_flange) == needed
    assert value(analysis, "shear_wall.boundary.length_min[Flange1]") == approx(30)
    assert_chapter_is_true(analysis, "shear_wall")


def test_the_joint_of_a_tee_carries_v_q_over_i(tee):
    centroid = 20 * 10 / 44
    inertia = 20**3 / 12 + 20 * (10 - centroid) ** 2 + 24 * centroid**2
    V = value(tee, "torsion.design.seismic.shear[Web1][1]")
    joint = check(tee, "shear_wall.joint[Web1]")
    assert joint.demand.magnitude == approx(V * 24 * centroid / inertia * 12)
    assert joint.capacity.magnitude == approx(0.75 * 1.4 * 0.62 * 12 * 60)


def test_the_joint_of_a_c_carries_what_its_leg_gains_in_the_lateral_model():
    analysis = two_cores("C", WIND, LOADED)
    wind = analysis.study("shear_wall")["Web1"].member.core.laterals["wind"]
    # The model joins the walls at the floors, so a floor takes half of the story on each side.
    gained = np.abs(wind.axial[:, 0, 3] - wind.axial[:, 0, 4]).max()
    table = CaseTable([analysis.study("shear_wall")["Web1"].member])
    flows = np.nan_to_num(table["k_joint"] * table["V_web"] / np.maximum(table["ell_web"], 1))
    flow = table.of(table.members[0], flows)[3:5].max(axis=1).mean()
    assert 144 * flow == approx(gained, rel=0.01)


@pytest.mark.parametrize("material", ["concrete", "masonry"])
def test_shear_is_the_worst_of_every_signed_case(material, monkeypatch):
    def ratios():
        rows = [{"vertical": "#6 @ 16 in", "horizontal": "#4 @ 16 in"}]
        analysis = two_cores("C", {"wind": WIND["wind"]}, rows, material=material)
        walls = analysis.study("shear_wall").walls
        stories = [design.by_story["shear_ratio"].value for design in walls]
        checks = [each.utilization or 0 for each in analysis.sheet("shear_wall").checks]
        return np.append(stories, checks), len(walls[0].member.loading.cases)

    found, few = ratios()
    monkeypatch.setattr(core_forces, "_governing", lambda P, V, M: np.indices(P.shape)[0])
    every, many = ratios()
    assert few < many and found == approx(every)


def test_the_case_that_shear_names_gives_its_forces():
    analysis = two_cores("C", WIND, LOADED)
    at = analysis.study("shear_wall")["Web1"].workings["shear"]
    cases = analysis.study("torsion").wind.envelopes["model"].cases
    named = [case for case in cases if case.name == at.case.pattern]
    (forces,) = effects_in(named, lambda f: np.array([-f.axial, f.shear])[:, 0, at.position])
    found = [value(analysis, f"shear_wall.shear.{each}_accompanying[Web1]") for each in "PV"]
    assert found == approx([forces[0], abs(forces[1])])
    assert forces[0] < 0


def test_a_weak_joint_fails_and_chosen_bars_do_not():
    wind = {"wind.speed": "230 mph", "wind.exposure": "D"}
    light = [{"walls": ["Flange1"], "horizontal": "#3 @ 18 in", "curtains": 1}]
    assert check(two_cores("box", WIND | wind, light), "shear_wall.joint[Flange1]").failed
    assert all(each.passed for each in two_cores("box", WIND | wind).sheet("shear_wall").checks)


@pytest.mark.parametrize("shape", ["T", "L", "C"])
def test_bars_chosen_for_a_core_pass_and_are_not_wasteful(shape):
    analysis = two_cores(shape, WIND | {"wind.speed": "170 mph"})
    assert [each.id for each in analysis.sheet("shear_wall").checks if not each.passed] == []
    assert check(analysis, "shear_wall.flexure[Web1]").ratio > 0.85


def test_a_wall_that_outlasts_its_core_is_a_section_by_itself():
    analysis = two_cores("C", WIND | {"walls.1.top": "5"}, LOADED)
    segments = segments_of(analysis.study("shear_wall")["Web1"].member.core)
    assert [(p.walls, p.rows.start) for p in segments] == [((0, 1, 2), 0), ((0,), 5), ((2,), 5)]
    ratios = analysis.study("shear_wall")["Web1"].by_story["flexure_ratio"].value
    assert len(ratios) == 8 and np.all((ratios > 0) & (ratios < 1))


def test_a_core_of_two_materials_is_left_incomplete():
    analysis = two_cores("T", {"walls.1.material": "masonry"})
    assert analysis.study("shear_wall")["Web1"].member.core is None
    assert "of two materials" in notes(analysis, "shear_wall")
    statuses = [check(analysis, f"shear_wall.{rule}[Web1]").status for rule in ("joint", "flanges")]
    assert statuses == ["incomplete"] * 2
    assert check(analysis, "shear_wall.joint[Web2]").passed


def test_gravity_load_on_one_wall_can_leave_a_core_no_strength():
    rows = [BARS, {"walls": ["Web1"], "dead": "50 klf"}]
    analysis = two_cores("T", WIND, rows)
    walls = analysis.study("shear_wall")
    assert check(analysis, "shear_wall.flexure[Flange1]").utilization == np.inf
    assert "core 1, with no strength left" in str(view.summary(walls))
    assert list(to_blocks([view.section_drawing(walls["Web1"]), view.interaction(walls["Web1"])]))
    json.dumps(analysis.to_json(["shear_wall"]), allow_nan=False)


def test_the_failures_list_a_core_once():
    walls = two_cores("T", WIND, [{"vertical": "#4 @ 18 in"}]).study("shear_wall")
    titles = [str(each) for each in view.failures_table(walls).columns[0].cells]
    assert sum(title.startswith("Bending of core") for title in titles) == 2


def test_no_wall_of_a_shipped_core_fails_as_a_rectangle():
    designs = [d for d in shipped("hilton").study("shear_wall").walls if d.member.core]
    assert any(not design.alone.limits[0].is_met for design in designs)
    assert all(design.checks[rule].passed for design in designs for rule in ("flexure", "axial"))


def test_a_replaced_peak_shear_reaches_the_wall(tee):
    peak = "torsion.design.seismic.shear[Web1][1]"
    doubled = tee.with_overrides({peak: 2 * tee[peak].value})
    assert value(doubled, "shear_wall.Vu[Web1][1]") == approx(2 * value(tee, peak))
