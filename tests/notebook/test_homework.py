"""A student's homework comes out in the units of the textbook, and a slip is pointed out."""

import pytest

from thesisx.units import ft, inch, kip, quantity

CONCRETE = "f_c = 4000 * psi; b = 12 * inch; d = 20 * inch"
SHEET = '__name__ = "__main__"; mine = own_sheet(analysis, "mine")'


@pytest.mark.parametrize(
    ("formula", "number", "unit"),
    [
        ("30 * ft * 20 * ft * 6 * inch", 300, "ft**3"),
        ("1 * ft * (12 * inch)**2 / 6", 288, "inch**3"),
        ("0.0018 * 8 * inch * 12 * inch / ft", 0.1728, "inch**2/ft"),
        ("50 * inch**2 / (2 * ft)", 50 / 24, "inch"),
        ("0.04 * watt / (m * kelvin) / (100 * mm)", 0.4, "W/(m**2*K)"),
        ("1 / (20 * hour * ft**2 * degF / Btu)", 0.05, "Btu/(hour*ft**2*delta_degF)"),
        ("6.5e-6 / degF * quantity(80, 'delta_degF') * 100 * ft", 0.624, "inch"),
    ],
)
def test_a_result_has_the_textbooks_unit(notebook, formula, number, unit):
    notebook.run(f"%%render\nx = {formula}")
    assert notebook.names["x"].units == quantity(1, unit).units
    assert notebook.names["x"].magnitude == pytest.approx(number)


def test_a_temperature_is_an_input_like_any_other(notebook):
    page = notebook.run('%%render\nT_i = quantity(70, "degF")')
    assert "70" in page and "quantity" not in page


@pytest.mark.parametrize(
    ("slip", "right", "remark"),
    [
        ("2 * sqrt(f_c) * b * d", "2 * root_psi(f_c) * b * d", "left under a root"),
        ("b * math.sin(30)", "b * math.sin(30 * degree) * math.cos(math.pi)", "in radians"),
    ],
)
def test_a_line_that_can_hardly_be_meant_has_a_remark(notebook, slip, right, remark):
    notebook.run(CONCRETE)
    assert remark in notebook.run(f"%%render\nx = {slip}")
    assert remark not in notebook.run(f"%%render\nx = {right}")


@pytest.mark.parametrize(
    ("cell", "remedy"),
    [
        ("%%render\nx = 2 * sqrt(f_c) * b * d + 3 * kip", "root_psi(f_c)"),
        ("%%render\nx = math.radians(30 * degree)", "convert it twice"),
        ("%%render\nx = ceil(8.2 * ft)", "ceil(B / ft) * ft"),
        ("%%render\nx = math.atan2(b, d)", "math.atan(rise / run)"),
        ("%%render\nx = 70 * degF", 'quantity(60, "delta_degF")'),
        ('compare("30 psf", 30 * psf)', "no quotes"),
    ],
)
def test_a_slip_is_refused_with_its_remedy(notebook, cell, remedy):
    notebook.run(CONCRETE)
    assert remedy in notebook.refusal(cell)


def test_compare_points_to_a_unit_under_a_root(notebook):
    assert "under a root" in notebook.run(f"{CONCRETE}\ncompare(2 * sqrt(f_c) * b * d, 30 * kip)")


def test_a_provision_with_no_unit_refuses_the_root_of_one(notebook):
    notebook.run(f'{CONCRETE}\n@provision("Shear")\ndef V_c(f_c):\n    return sqrt(f_c) * b * d')
    assert notebook.refusal("V_c(f_c)").startswith("V_c takes the root of a unit")


def test_a_provision_has_the_units_that_render_gives(notebook):
    notebook.run(SHEET)
    page = notebook.run("""
@provision("Moment")
def moment(P, L, M_1):
    e = L / 360
    w = 150 * pcf * 1 * ft * 24 * inch
    return P * L + M_1
mine.step("M", moment, P=10 * kip, L=30 * ft, M_1=100 * kip * inch)
""")
    assert "0.08333" not in page and "plf" in page
    value = notebook.names["analysis"]["mine.M"].value
    assert (value.magnitude, value.units) == (pytest.approx(3700), kip * inch)


def test_show_gives_a_frame_as_a_table(notebook):
    notebook.names["lengths"] = [1 * ft, 2 * inch]
    notebook.run("""
import pandas
frame = pandas.DataFrame({"L": lengths, "n": [3, None], "ok": [True, False]}, index=["A", "B"])
Show(analysis)(frame)
""")
    (table,) = notebook.blocks
    values = [column["values"] for column in table["columns"]]
    assert [values[0], *values[2:]] == [["A", "B"], [3, None], ["True", "False"]]
    assert [each.split() for each in values[1]] == [["1", "ft"], ["2", "in"]]


def test_a_member_with_no_strength_left_has_no_ratio(notebook):
    notebook.run(
        'column = member("concrete column", size=16 * inch, strength=4 * ksi, bars="8 #8", '
        "factored=600 * kip, length=30 * ft)"
    )
    assert repr(notebook.names["column"]).endswith("moment, no strength left)")
