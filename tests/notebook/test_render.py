"""`%%render`: what it prints is true, and is what the notebook then holds."""

import random
import re
import subprocess
import sys

import pytest

from tests.support.printed import calculate
from thesisx.units import ft, inch, kip, kN, m, plf

BEAM = """
A_s = 7.68 * inch**2; F_y = 50 * ksi; f_c = 4 * ksi; b_e = 90 * inch; d = 15.7 * inch
t = 6.25 * inch; L = 30 * ft; w_u = 2.9 * klf; E = 29000 * ksi; I = 800 * inch**4
"""
FLEXURE = """
T = A_s * F_y  # Steel in tension
a = T / (0.85 * f_c * b_e)
phi = 0.9
M_n = T * (d / 2 + t - a / 2)
M_u = w_u * L**2 / 8
ratio = M_u / (phi * M_n)
Delta = 5 * w_u * L**4 / (384 * E * I)
"""
M_N = 384 * (7.85 + 6.25 - 384 / (0.85 * 4 * 90) / 2) / 12
RATIO = 2.9 * 30**2 / 8 / (0.9 * M_N)


@pytest.fixture
def render(notebook):
    notebook.run(BEAM)
    return lambda cell, options="": notebook.run(f"%%render {options}\n{cell}")


def equations(notebook):
    lines = (line for block in notebook.blocks for line in block.get("lines", ()))
    return [re.sub(r"\\(begin|end)\{aligned\}|\{\}", "", n["math"]) for n in lines if "math" in n]


def assert_true(equation):
    """A reader who works the substitution gets the printed result."""
    *_, substitution, result = equation.split("=")
    assert float(calculate(substitution) / calculate(result)) == pytest.approx(1, abs=2e-3), (
        equation
    )


def test_a_composite_beam(notebook, render):
    render(FLEXURE)
    printed = equations(notebook)
    assert [each.rpartition("= ")[2] for each in printed] == [
        *(r"384\ \text{kip}", r"1.255\ \text{in}", "0.9", r"431.1\ \text{kip·ft}"),
        *(r"326.25\ \text{kip·ft}", "0.8408", r"2.278\ \text{in}"),
    ]
    for each in printed[:2] + printed[3:]:
        assert_true(each)
    assert notebook.blocks[0]["title"] == [["text", "Steel in tension"]]
    names = notebook.names
    assert isinstance(names["ratio"], float) and names["ratio"] == pytest.approx(RATIO)
    assert names["M_n"].units == kip * ft and names["M_n"].magnitude == pytest.approx(M_N)
    assert names["Delta"].units == inch
    notebook.run("same = ratio.to('dimensionless').magnitude")
    assert names["same"] == pytest.approx(RATIO)


def test_any_arithmetic_reads_back_to_its_result(notebook, render):
    chance = random.Random(1)

    def ratio(depth):
        if not depth:
            return chance.choice(["(L / d)", "2", "-1.5", "k", "(3 * inch / t)", "(f_c / psi)"])
        form = chance.choice(
            [
                "{} + {}",
                "({} - 3 * {})",
                "{} * {}",
                "{} / ({})",
                "-({})",
                "({}) ** 2",
                "abs({}) ** 0.5",
            ]
        )
        return form.format(ratio(depth - 1), ratio(depth - 1))

    notebook.run("k = -0.37")
    for _ in range(60):
        render(f"x = ({ratio(3)} + 0.123) * w_u * 2 * ft")
        (equation,) = equations(notebook)
        assert_true(equation.replace(r"\Bigl", r"\left").replace(r"\Bigr", r"\right"))


def test_a_unit_is_a_unit_and_a_variable_is_greek(render):
    page = render("f = 4000 * psi\nv = 2 * (f / psi) ** 0.5 * psi")
    assert r"\psi" not in page and page.endswith(r"126.5\ \text{psi}$$")
    assert r"x = \psi\,\phi = 0.7 \times 0.9 = 0.63" in render(
        "psi = 0.7; phi = 0.9; x = psi * phi"
    )


@pytest.mark.parametrize(
    ("line", "ending"),
    [
        ("x = (w_u * L**2 / 8).to(kip * inch)", r"\text{3,915}\ \text{kip·in}"),
        ("x = (L / 360).to('ft')", r"0.08333\ \text{ft}"),
        ("x = L / 360", r"1\ \text{in}"),
        ("x = 0.31 * inch**2 / ft", r"x = 0.31\ \text{in²/ft}"),
        ("x = 4000 * psi", r"$$x = 4000\ \text{psi}"),
        ("x = 1.234567 * ft", r"x = 1.234567\ \text{ft}"),
        ("x = 0.00256 * (psf / mph**2) * (100 * mph) ** 2", r"25.6\ \text{psf}"),
        ("x = 5 * kN / m * (6 * m) ** 2 / 8", r"22.5\ \text{kN·m}"),
        ("x = math.sin(30 * degree) * L", r"15\ \text{ft}"),
        ("x = math.log10(L / (3.6 * inch))", "= 2"),
        ("x = round(L / t, 1)", "x = 57.6"),
        ("import numpy\nx = numpy.ceil(L / t)", "= 58"),
        ("x = 2 * (f_c / psi) ** 0.5 * psi", r"126.5\ \text{psi}"),
        ("x = 2 * root_psi(f_c)", r"126.5\ \text{psi}"),
        ("x = L / 7  # hc: -f .1f", r"4.3\ \text{ft}"),
        ("x = 2 * L  # hc: -p", r"x = 60\ \text{ft}"),
        ("x = 2 * L  # hc: --mode no_num", r"x = 2\,L = 60\ \text{ft}"),
        ("L *= 2", r"L = L \times 2 = 30\ \text{ft} \times 2 = 60\ \text{ft}"),
        ("2 * L", r"$$2\,L = 2 \times 30\ \text{ft} = 60\ \text{ft}"),
        ("x = [L, 2 * L]", r"\left[30\ \text{ft},\ 60\ \text{ft}\right]"),
    ],
)
def test_results(render, line, ending):
    assert render(line).endswith(ending + "$$")


def test_a_value_from_a_plain_cell_is_substituted_reduced(notebook, render):
    notebook.run("r = 10 * kip * ft / (4 * inch**3 * 60 * ksi)\nM = 12 * inch**3 * F_y")
    assert r"= 0.5 \times 50\ \text{kip·ft} = 25\ \text{kip·ft}" in render("x = r * M")


def test_results_are_operands(notebook, render):
    page = render("q = analysis['wind.qh']\nw = q * 4 * ft / analysis['wind.Kd']")
    q_h = notebook.names["analysis"]["wind.qh"]
    assert r"w = \frac{q \times 4\ \text{ft}}{K_{d}}" in page and notebook.names["q"] is q_h
    assert notebook.names["w"].units == plf
    assert notebook.names["w"].magnitude == pytest.approx(q_h.value.magnitude * 4 / 0.85)
    page = render("x = analysis['wind.x.base_shear'] - analysis['wind.y.base_shear']")
    assert equations(notebook)[0].count("=") == 2 and "wind.y.base" in page


def test_an_si_building_prints_in_si_unless_asked(notebook):
    notebook.start({"units": "SI"}).run(BEAM + "%render M = w_u * L**2 / 8")
    assert calculate(equations(notebook)[0].rpartition("=")[2]).units == kN * m
    assert_true(equations(notebook)[0])
    assert notebook.run("%render x = L.to(inch)").endswith(r"360\ \text{in}$$")


@pytest.mark.parametrize(
    ("limit", "reason", "taken"),
    [
        (20, r"Since $L = 30\ \text{ft} > c = 20\ \text{ft}$:", 1),
        (30, r"\le c = 30\ \text{ft}$ and $L = 30\ \text{ft} = c", 2),
        (40, r"$L = 30\ \text{ft} \ne c = 40\ \text{ft}$:", 3),
    ],
)
def test_only_the_branch_that_is_taken_prints(notebook, render, limit, reason, taken):
    page = render(
        f"c = {limit} * ft\nif L > c:\n    # word1\n    x = 1\nelif L == c:  # word2\n    x = 2\n"
        "else:\n    x = 3  # word3"
    )
    assert reason in page and re.findall(r"word(\d)", page) == [str(taken)]
    assert notebook.names["x"] == taken


def test_conditions_and_extremes(render):
    assert r"ok is false, since $L = 30\ \text{ft} \ge d" in render("ok = 0 * ft < L < d")
    assert "ok is true, since" in render("ok = L > d or 1 / 0")
    assert "($d$ governs)" in render("x = min(L, d)")
    assert render("x = L if L < d else d").endswith(r"$$x = d = 15.7\ \text{in}$$")


def test_loops(notebook, render):
    page = render("s = 0\nfor i in [1, 2]:\n    s += i")
    assert "With i = 2:" in page and page.endswith("1 + 2 = 3$$")
    assert render("s = 0\nfor i in range(101):\n    s += i").endswith(r"s = \text{5,050}$$")
    assert "the loop ends" in render("n = 0\nwhile n < 2:\n    n += 1")
    assert render("n = 0\nwhile n < 20:\n    n += 1").endswith("n = 20$$")
    page = render("for n in range(9):\n    r = n * L / d\n    if n == 2:\n        break")
    assert page.endswith("r = 45.86$$") and notebook.names["n"] == 2


def test_a_call_runs_once_and_is_not_taken_for_ours(notebook, render):
    page = render("calls = []\ndef sqrt(x):\n    calls.append(x)\n    return 7\nx = 2 * sqrt(L)")
    assert notebook.names["calls"] == [30 * ft]
    assert r"\sqrt" not in page and page.endswith(r"2 \times 7 = 14$$")


def test_what_has_no_typeset_form_prints_as_typed(notebook, render):
    page = render(
        "a, b = 7, 2\na, b = b, a\nx = b % a\ny = math.inf\nname = '$\\\\a{'\nu = kip * ft"
    )
    assert "x = b % a\n\n$$x = 1$$" in page and "y = inf" in page
    assert equations(notebook)[2:] == ["a = b = 2", "b = a = 7", "x = 1"]
    assert {"text": [["text", r"name = $\a{"]]} in [b["lines"][0] for b in notebook.blocks]


def test_comments_are_text(notebook, render):
    words = r"{{ 7*7 }} $\input{x}$ <b> 50% #x"
    render(f"## {words}\n# {words}\nx = 1  # {words}\ny = 2  # hc: -i\n# hc: ignore = True\nz = 3")
    heading, paragraph, step = notebook.blocks
    assert heading["text"] == paragraph["text"] == step["title"] == [["text", words]]
    assert equations(notebook) == ["x = 1"] and notebook.names["z"] == 3
    assert "{1 + 1}" in notebook.run("%render x = 1  # {1 + 1}")


def test_handcalcs_arguments(notebook, render):
    cell = "b = 6 * ft\nA = b**2"
    assert render(cell, "inputs={'b': 2}").endswith(r"4\ \text{ft²}$$")
    assert render(cell, "inputs={'b': 36 * inch}").startswith(r"$$b = 3\ \text{ft}$$")
    assert render(cell, "params").endswith(r"36\ \text{ft²}$$")
    assert "never assigns" in notebook.refusal("%%render inputs={'c': 2}\n" + cell)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        (
            "x = L + w_u",
            "a value in ft cannot be added to, compared with or used as a value in klf",
        ),
        ("x = L.to(kip)", "units do not match"),
        ("x = math.sqrt(L)", "write (...) ** 0.5"),
        ("if L > 3: pass", "give it a unit"),
        ("x = L ^ 2", "a power as **"),
        ("x = 2L", "cannot read this"),
        ("x = span", "span has no value"),
        ("x = 70 * degF", "quantity(70"),
        ("x = analysis['wind.q_h']", "wind.q_h"),
        ("x = 1 / 0", "division by zero"),
    ],
)
def test_an_error_names_its_line(notebook, render, line, words):
    place, message = notebook.refusal(f"%%render\ny = 1\n{line}").split("\n", 1)
    assert place == f"%%render, line 3: {line}" and words in message


def test_importing_the_units_alone_is_enough():
    program = (
        "from IPython.core.interactiveshell import InteractiveShell as Shell\n"
        "Shell.instance().run_cell('from thesisx.units import ft\\nimport handcalcs')\n"
        "print(Shell.instance().find_cell_magic('render').__module__)"
    )
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert done.stdout.strip() == "thesisx.notebook.render"
