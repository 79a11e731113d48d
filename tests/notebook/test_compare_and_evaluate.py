"""A student's value beside ours, and their algebra with quantities in it."""

import pytest
import sympy

from thesisx.errors import UsageError
from thesisx.notebook import evaluate
from thesisx.units import ft, inch, kip, klf, ksi, psi

w, L, E, I, b, d, A, f_y, f_c, M = sympy.symbols("w L E I b d A f_y f_c M", positive=True)


@pytest.mark.parametrize(
    ("call", "row"),
    [
        ("24 * inch, 2 * ft", "| 2 ft | 2 ft | 0 ft | They agree |"),
        ("100.5 * psf, 100 * psf", "| 0.5 psf (+0.50%) | They agree within 1% |"),
        ("100.001, 100", "| 0.001 (under 0.01%) |"),
        ("98 * psf, 100 * psf", "| −2 psf (−2.00%) | **Yours is lower** |"),
        ("1 * psf, 0 * psf", "| 1 psf | **Yours is higher** |"),
        ("10 * kip * ft / (4 * inch**3 * 60 * ksi), 0.5", "| 0.5 | 0.5 | 0 | They agree |"),
        ("20, analysis['wind.qh']", "**Wrong dimension**: yours has no unit"),
        ("20 * plf, analysis['wind.qh']", "**Wrong dimension**: yours has one length too many"),
        ("20 * ft, 0.5", "ours is a plain number"),
        ("20 * ft, 2 * second", "cannot be converted"),
        ("'D', 'C'", "**They differ**"),
        ("quantity(10, 'degC'), quantity(50, 'degF')", "They agree |"),
    ],
)
def test_compare(notebook, call, row):
    assert row in notebook.run(f"compare({call})")


def test_compare_with_a_series_a_check_and_in_si(notebook):
    page = notebook.run("F = analysis.series('wind.x.force')\ncompare(F.value * [1, 1, 2], F)")
    assert page.count("They agree") == 2 and "+100.00%" in page.splitlines()[-1]
    assert "has 3 rows" in notebook.refusal("compare(1 * kip, F)")
    assert "not its id" in notebook.refusal("compare(1 * psf, 'wind.qh')")
    assert "is a NoneType" in notebook.refusal("compare(None, 1)")
    assert "| 4.448 kN |" in notebook.start({"units": "SI"}).run("compare(1 * kip, 1 * kip)")


def test_a_deflection_comes_out_in_inches():
    given = {"w": 2.9 * klf, "L": 30 * ft, "E": 29000 * ksi, "I": 800 * inch**4}
    value = evaluate(sympy.Eq(d, 5 * w * L**4 / (384 * E * I)), **given)
    assert value.units == inch
    assert value.magnitude == pytest.approx(5 * 2.9 / 12 * 360**4 / (384 * 29000 * 800))


def test_the_steel_that_a_moment_needs():
    roots = sympy.solve(sympy.Eq(M, A * f_y * (d - A * f_y / (1.7 * f_c * b))), A)
    # 3 in² gives a = 180 / (0.85 × 4 × 12) = 4.412 in, and M = 180 (20 − 2.206) = 3,203 kip·in.
    given = {"M": 3203 / 12 * kip * ft, "f_y": 60 * ksi, "f_c": 4000 * psi, "b": 1 * ft}
    least = min(evaluate(roots, d=20 * inch, **given))
    assert least.units == inch**2 and least.magnitude == pytest.approx(3, rel=1e-4)
    with pytest.raises(UsageError, match="no real, finite result"):
        evaluate(roots, d=5 * inch, **given)


def test_roots_branches_and_functions():
    (span,) = sympy.solve(sympy.Eq(M, w * L**2 / 8), L, dict=True)
    assert evaluate(span, M=225 * kip * ft, w=2 * klf).m_as(ft) == pytest.approx(30)
    assert (
        evaluate(b ** sympy.Rational(1, 3) * d ** sympy.Rational(2, 3), b=8 * ft, d=1 * ft)
        == 2 * ft
    )
    steps = sympy.Piecewise((b, b < d), (sympy.Max(d, L), True))
    assert evaluate(steps, b=6 * inch, d=1 * ft, L=2 * ft) == 6 * inch
    assert evaluate(steps, b=18 * inch, d=1 * ft, L=2 * ft) == 2 * ft
    assert evaluate(sympy.log(b / d), b=12 * inch, d=1 * ft) == pytest.approx(0)


@pytest.mark.parametrize(
    ("expression", "given", "words"),
    [
        (w * L, {"w": 1 * klf}, "no value was given for L"),
        (w + L, {"w": 1 * klf, "L": 1 * ft}, "units do not match"),
        (sympy.Eq(w * L, M), {}, "not solved"),
        (w, {"w": "1 klf"}, "w must be a number"),
        ("w * L", {}, "must be a sympy expression"),
        ([], {}, "no solution"),
    ],
)
def test_what_cannot_be_evaluated(expression, given, words):
    with pytest.raises(UsageError, match=words):
        evaluate(expression, **given)


@pytest.mark.parametrize("form", ["{}", "Show(analysis)({})"])
def test_an_equation_is_a_step_with_our_symbols(notebook, form):
    notebook.run("import sympy\nM, f = sympy.symbols('phiM_n f_prime_c')")
    assert notebook.run(form.format("sympy.Eq(M, f**2)")) == r"$$\phi M_{n} = {f'_{c}}^{2}$$"
    assert [block["type"] for block in notebook.blocks] == ["step"]
