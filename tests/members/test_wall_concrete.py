"""Expected values are worked by hand, in lb and inch. The usual wall is 240 × 12 in, of 4 ksi."""

import pytest

from tests.support.buildings import notes
from tests.support.walls import concrete, special

approx = pytest.approx
ROOT, AREA, RHO = 4000**0.5, 2880, 0.62 / 144
TD = 12 * 192


@pytest.mark.parametrize("edition", [2005, 2008, 2011, 2014])
def test_detailed_shear_takes_the_lower_of_two_cracking_loads(edition):
    wall = concrete(edition, M=12000)
    web = 3.3 * ROOT * TD + 300e3 * 192 / (4 * 240)
    span = 12000 * 12 / 200 - 120
    flexural = (0.6 * ROOT + 240 * (1.25 * ROOT + 0.2 * 300e3 / AREA) / (span - 120)) * TD
    assert flexural < web == approx(wall["shear.Vcw"] * 1000)
    assert wall["shear.Vn"] * 1000 == approx(flexural + RHO * 60000 * TD)
    assert wall.check("shear").ratio == approx(200 / (0.75 * wall["shear.Vn"]))


@pytest.mark.parametrize("moment", [1000, 4000])
def test_a_short_shear_span_leaves_web_cracking_alone(moment):
    wall = concrete(M=moment).printed_truly("shear")
    assert wall["shear.Vc"] == wall["shear.Vcw"]


def test_the_critical_section_moves_up_only_from_the_foot():
    assert concrete(M=12000)["shear.shear_span"] == approx(50)
    assert concrete(M=12000, level="3")["shear.shear_span"] == approx(60)


@pytest.mark.parametrize(("axial", "factor"), [(300, 1), (-360, 0.75), (-2000, 0)])
def test_tension_lowers_the_concrete_share(axial, factor):
    simple = concrete(P=axial, options={"shear_equation": "simplified"}).printed_truly("shear")
    assert simple["shear.Vc"] * 1000 == approx(2 * factor * ROOT * TD)
    assert concrete(2019, P=axial).printed_truly("shear")["shear.Vc"] * 1000 == approx(
        2 * factor * ROOT * AREA
    )


@pytest.mark.parametrize(("height", "alpha"), [(20, 3), (30, 3), (35, 2.5), (40, 2), (90, 2)])
def test_the_concrete_share_falls_with_slenderness(height, alpha):
    wall = concrete(2019, height=f"{height} ft")
    assert wall["shear.Vn"] * 1000 == approx((alpha * ROOT + RHO * 60000) * AREA)


def test_the_seismic_equation_can_be_asked_for_and_warns_of_tension():
    wall = concrete(2005, P=-50, options={"shear_equation": "seismic"})
    assert wall["shear.Vn"] * 1000 == approx((2 * ROOT + RHO * 60000) * AREA)
    assert wall.check("shear").clause == "ACI 318-05 §21.7.4.1"
    assert "no allowance for net tension" in notes(wall.analysis, "shear_wall")


@pytest.mark.parametrize(("edition", "cap"), [(2014, 10 * ROOT * TD), (2019, 8 * ROOT * AREA)])
def test_shear_is_capped_and_the_remedy_is_thickness(edition, cap):
    wall = concrete(edition, V=1500, horizontal="#8 @ 6 in")
    assert wall["shear.Vn"] * 1000 == approx(cap)
    assert "at least 17" in str(wall.check("shear").remark)
    assert (
        concrete(edition, V=1500, horizontal="#8 @ 6 in", thickness="17 in").check("shear").passed
    )


def test_shear_counts_on_limited_strengths():
    strong = {"strength": "14000 psi", "options": {"yield_strength": "80 ksi"}}
    wall = concrete(2019, **strong).printed_truly("shear")
    assert wall["shear.Vn"] * 1000 == approx((2 * 100 + RHO * 60000) * AREA)
    assert special(2019, **strong)["shear.Vn"] * 1000 == approx((2 * 100 + RHO * 80000) * AREA)


def test_preliminary_thickness():
    wall = concrete()
    assert wall["shear.t_pre"] == approx(200e3 / (0.75 * 3 * ROOT * 240))
    assert wall["shear.t_min"] == approx(15 * 12 / 25)


@pytest.mark.parametrize(("moment", "phi"), [(8000, 0.75), (1000, 0.6), (0, 0.6)])
def test_phi_drops_if_a_special_wall_could_fail_in_shear_first(moment, phi):
    assert special(2014, M=moment).printed_truly("shear")["shear.phi"] == phi
    assert special(2014, M=moment, load="wind")["shear.phi"] == 0.75


@pytest.mark.parametrize(
    ("edition", "height", "moment", "factor"),
    [
        (2014, 60, 10000, 1),
        (2019, 30, 10000, 1),
        (2019, 35, 10000, 1.5),
        (2019, 60, 10000, 1.5 * (0.9 + 0.007 * 720 / 10)),
        (2019, 100, 10000, 1.5 * (1.3 + 0.007 * 1200 / 30)),
        (2019, 400, 10000, 1.5 * 1.8),
        (2019, 60, 2000, 3),
        (2019, 60, 0, 3),
    ],
)
def test_amplified_shear(edition, height, moment, factor):
    wall = special(edition, M=moment, height=f"{height} ft")
    assert wall.check("shear").demand.magnitude == approx(200 * factor)


def test_axial_strength_in_compression_and_tension():
    steel = 21 * 0.62
    cap = 0.8 * 0.65 * (0.85 * 4 * (AREA - steel) + 60 * steel)
    assert concrete().check("axial").capacity.magnitude == approx(cap)
    assert concrete(P=-100).check("axial").capacity.magnitude == approx(0.9 * 60 * steel)


@pytest.mark.parametrize("axial", [-800, 6000])
def test_too_much_axial_load_leaves_no_moment_strength(axial):
    wall = concrete(P=axial)
    assert not wall.check("axial").passed
    assert (wall.check("flexure").passed, wall.check("flexure").ratio) == (False, None)


@pytest.mark.parametrize(
    ("shear", "bars", "grade", "least"),
    [
        (50, "#5 @ 12 in", 60, (0.0020, 0.0012)),
        (50, "#6 @ 12 in", 60, (0.0025, 0.0015)),
        (50, "#5 @ 12 in", 40, (0.0025, 0.0015)),
        (140, "#5 @ 12 in", 60, (0.0025, 0.0025)),
    ],
)
def test_least_steel_of_an_ordinary_wall(shear, bars, grade, least):
    """Half of φVc is 137 kip."""
    options = {"yield_strength": f"{grade} ksi"}
    wall = concrete(2019, V=shear, vertical=bars, horizontal=bars, options=options)
    assert (wall["steel.rho_t_min"], wall["steel.rho_l_min"]) == least


def test_a_squat_wall_needs_vertical_steel_for_its_shear():
    squat = {"height": "20 ft", "horizontal": "#6 @ 12 in"}
    rho = 0.88 / 144
    assert concrete(2019, V=1080, **squat)["steel.rho_l_min"] == approx(
        (1080e3 / 0.75 / AREA - 3 * ROOT) / 60000
    )
    assert concrete(2019, V=1300, **squat)["steel.rho_l_min"] == approx(
        0.0025 + 0.75 * (rho - 0.0025)
    )
    assert special(2014, **squat)["steel.rho_l_min"] == approx(rho)
    assert not special(2014, **squat).check("steel").passed


@pytest.mark.parametrize(
    ("edition", "shear", "least"),
    [(2014, 180, (0.002, 0.0012)), (2019, 180, (0.002, 0.0025)), (2014, 185, (0.0025, 0.0025))],
)
def test_least_steel_of_a_special_wall(edition, shear, least):
    wall = special(edition, V=shear)
    assert (wall["steel.rho_t_min"], wall["steel.rho_l_min"]) == least


def test_only_the_foot_of_a_slender_2019_wall_needs_steel_at_its_ends():
    limit = special(2019).limit("steel", "ends")
    assert limit.demand.value.magnitude == approx(6 * ROOT / 60000 * 36 * 12)
    assert limit.capacity.value.magnitude == approx(3 * 0.62)
    assert special(2019, ends="6 #7").check("steel").passed
    for wall in (special(2014), special(2019, height="39 ft"), special(2019, level="Roof")):
        assert len(wall.design.workings["steel"].limits) == 2


@pytest.mark.parametrize(
    ("edition", "shear", "most"),
    [(2011, 5, (18, 18)), (2011, 60, (9.6, 16)), (2019, 40, (18, 18)), (2019, 80, (9.6, 16))],
)
def test_spacing_tightens_in_a_short_wall_at_high_shear(edition, shear, most):
    wall = concrete(edition, length="48 in", V=shear, M=200, P=50).printed_truly("spacing")
    found = [
        wall.limit("spacing", way).capacity.value.magnitude for way in ("horizontal", "vertical")
    ]
    assert found == approx(most)


def test_a_thin_wall_limits_the_spacing():
    assert concrete(thickness="5 in").check("spacing").capacity.magnitude == 15


@pytest.mark.parametrize(
    ("make", "edition", "thickness", "shear", "needed"),
    [
        (concrete, 2014, 10, 900, 1),
        (concrete, 2014, 11, 10, 2),
        (special, 2011, 8, 240, 1),
        (special, 2011, 8, 245, 2),
        (special, 2014, 8, 10, 2),
    ],
)
def test_curtains(make, edition, thickness, shear, needed):
    wall = make(edition, thickness=f"{thickness} in", V=shear, curtains=1)
    assert wall["curtains.required"] == needed
    assert wall.check("curtains").passed == (needed == 1)


@pytest.mark.parametrize(("moment", "needed"), [(6600, "no"), (6700, "yes")])
def test_boundary_elements_by_stress(moment, needed):
    wall = special(M=moment)
    assert wall["edge.stress"] == approx(300 / AREA + moment * 12 / (12 * 240**2 / 6))
    assert (wall["boundary.test"], wall["boundary.needed"]) == ("stress", needed)


@pytest.mark.parametrize(
    ("edition", "displacement", "limit"),
    [(2011, 1, 0.4 / 0.007), (2011, 14.4, 20), (2014, 1, 0.4 / 0.0075), (2014, 14.4, 20 / 1.5)],
)
def test_boundary_elements_by_displacement(edition, displacement, limit):
    wall = special(edition, displacement=f"{displacement} in", M=9000).printed_truly()
    assert wall["displacement_test.c_limit"] == approx(limit)
    assert 20 < wall["displacement_test.c"] < 50
    assert wall["boundary.needed"] == ("yes" if displacement > 1 else "no")


def test_the_stress_test_decides_where_asked_for_or_where_the_other_does_not_apply():
    keys = {"displacement": "1 in", "M": 9000}
    assert special(options={"boundary_test": "stress"}, **keys)["boundary.needed"] == "yes"
    assert special(height="30 ft", **keys)["boundary.test"] == "stress"
    assert special(2011, height="30 ft", **keys)["boundary.test"] == "displacement"


def test_an_ordinary_wall_has_a_stress_but_no_boundary_check():
    wall = concrete(M=9000, load="seismic")
    assert wall["edge.stress"] > 0.8 and "boundary" not in wall.design.checks


@pytest.mark.parametrize(("edition", "spacing"), [(2005, 3), (2008, 3.75), (2019, 3.75)])
def test_a_chosen_boundary_element(edition, spacing):
    wall = special(edition, P=2000, M=9000).printed_truly("boundary")
    c, length = wall["boundary.c"], wall["boundary.length"]
    assert c - 24 == approx(wall["boundary.length_min"]) and 0 <= length - (c - 24) < 2
    assert wall["boundary.s"] == spacing
    share = max(0.09, 0.3 * (12 * length / (9 * (length - 3)) - 1)) if edition > 2011 else 0.09
    assert wall["boundary.rho_sh"] == approx(share * 4 / 60)
    assert wall["boundary.legs_across"] * 0.2 >= share * 4 / 60 * spacing * (length - 3)


def test_given_boundary_steel_is_checked():
    given = {"ends": "12 #9", "boundary_length": "48 in", "hoops": "#4 @ 4 in", "hoop_legs": 9}
    forces = {"P": 1500, "M": 9000}
    assert special(**forces, **given).check("boundary").passed
    for key, weak in (("boundary_length", "20 in"), ("hoops", "#6 @ 5 in"), ("hoop_legs", 4)):
        assert not special(**forces, **given | {key: weak}).check("boundary").passed


def test_width_of_a_boundary_element():
    assert special(2014, M=9000)["boundary.b_min"] == approx(180 / 16)
    deep = special(2014, M=9000, P=4500).printed_truly("boundary")
    assert deep["boundary.c"] > 90 and deep["boundary.b_min"] == 12


def test_heavy_end_bars_need_ties():
    def tied(edition, **keys):
        return special(edition, ends="8 #7", hoops="#3 @ 7 in", **keys).check("ties")

    assert tied(2011).capacity.magnitude == 8
    assert tied(2014).capacity.magnitude == approx(6 * 0.875) and not tied(2014).passed
    assert tied(2014, level="Roof").capacity.magnitude == approx(8 * 0.875)
    assert tied(2019, options={"yield_strength": "80 ksi"}).capacity.magnitude == approx(5 * 0.875)
    assert "s_max" not in special().design.workings["ties"].results


@pytest.mark.parametrize("edition", [2014, 2019])
def test_under_wind_a_special_wall_is_no_stronger_than_an_ordinary_one(edition):
    """A tension of 500 psi or more leaves the concrete no share."""
    options = {"shear_equation": "simplified"}
    wall = special(edition, options, P=-1500, load="wind").printed_truly("shear")
    assert wall["shear.Vn"] * 1000 == approx(RHO * 60000 * (TD if edition < 2019 else AREA))


def test_a_squat_special_wall_matches_its_horizontal_steel_at_low_shear_too():
    wall = special(2014, V=50, M=500, height="20 ft", vertical="#4 @ 18 in").printed_truly("steel")
    assert wall["steel.rho_l_min"] == approx(RHO) and not wall.check("steel").passed


@pytest.mark.parametrize(
    ("make", "edition", "strength", "steel", "broken"),
    [
        (concrete, 2019, "2000 psi", "60 ksi", "concrete_strength"),
        (concrete, 2014, "17 MPa", "80 ksi", None),
        (special, 2019, "2500 psi", "60 ksi", "concrete_strength"),
        (special, 2014, "4000 psi", "75 ksi", "bar_grade"),
        (special, 2014, "21 MPa", "420 MPa", None),
    ],
)
def test_materials_outside_the_standard_fail(make, edition, strength, steel, broken):
    checks = make(edition, strength=strength, options={"yield_strength": steel}).design.checks
    failed = [rule for rule in ("concrete_strength", "bar_grade") if checks[rule].failed]
    assert failed == ([broken] if broken else [])
    assert checks["flexure"].ratio > 0


def test_the_remedy_for_shear_allows_for_the_vertical_bars_that_stay():
    """Heavy end bars raise Mpr, and so the design shear."""
    keys = {"V": 330, "M": 9000, "ends": "12 #10"}
    remark = str(special(**keys, horizontal="#4 @ 12 in").check("shear").remark)
    bars = remark.split("bars of ")[1].removesuffix(" would do.")
    assert special(**keys, horizontal=bars).check("shear").passed
