"""An author's provisions and checks. A 30 ft beam under 2.9 klf has wL²/8 = 326.25 kip-ft."""

import math
import sys

import numpy as np
import pytest
from IPython.core.interactiveshell import InteractiveShell

from thesisx.errors import UnknownId, UsageError
from thesisx.notebook import analyse, because, own_sheet, provision
from thesisx.recording.watch import watch
from thesisx.units import ft, inch, kip, klf, ksi, quantity
from thesisx.working.derivation import Equation, derive


@pytest.fixture
def analysis():
    return analyse()


@pytest.fixture
def mine(analysis):
    return own_sheet(analysis, "mine")


@pytest.fixture
def define(monkeypatch):
    """The provision `f(w, L)` with this body, defined in a cell."""
    monkeypatch.setitem(sys.modules, "__main__", sys.modules["__main__"])
    shell = InteractiveShell()
    shell.user_ns.update(provision=provision, math=math, np=np, ft=ft, kip=kip, because=because)

    def define(body, declared='"T", "Statics"'):
        source = f"@provision({declared})\ndef f(w, L):\n    " + body.replace("\n", "\n    ")
        shell.run_cell(source).raise_error()
        return shell.user_ns["f"]

    define.names = shell.user_ns
    return define


def working(result):
    lines = derive(result).lines
    return " ".join(each.latex if isinstance(each, Equation) else str(each) for each in lines)


@pytest.mark.parametrize(
    "body, kip_ft, printed",
    [
        ("return w * L**2 / 8", 326.25, r"\frac{w\,L^{2}}{8}"),
        ("M = (w * L**2 / 8).to(kip * ft)\nreturn M", 326.25, "326"),
        ("return w * math.sqrt(L**4) / 8", 326.25, r"\sqrt"),
        ("return w * np.sqrt(pow(L, 4)) / 8", 326.25, r"\sqrt"),
        ("return min(w * L**2 / 8, 200 * kip * ft)", 200, "governs"),
        ("return max([w * L**2 / 8, 200 * kip * ft])", 326.25, r"\max"),
        ("return w * L**2 / math.pi", 2610 / math.pi, r"\pi"),
        ("M: float = w * L**2\nM /= 8\nreturn M", 326.25, r"\frac{M}{8}"),
        ("if L > 40 * ft:\n    return w * L**2 / 10\nreturn w * L**2 / 8", 326.25, "Since"),
        ("if 9 * ft < L < 40 * ft:\n    return w * L**2 / 10\nreturn w * L**2", 261, "Since"),
        ("k = 8 if L > 9 * ft else 12\nreturn w * L**2 / k", 326.25, "Since"),
    ],
)
def test_everyday_python_gives_the_number_and_its_working(mine, define, body, kip_ft, printed):
    result = mine.step("M", define(body), w=2.9 * klf, L=30 * ft)
    assert result.value.units == kip * ft
    assert result.value.magnitude == pytest.approx(kip_ft)
    assert printed in working(result)


@pytest.mark.parametrize(
    "body, remedy",
    [
        ("M = w * L**2 / 8", "return one"),
        ("if L > 9 * ft:\n    return w", "return one"),
        ("return w * L^2 / 8", r"power with \*\*"),
        ("return w * L**2 / 8 + L", "units do not agree"),
        ("return w * math.sin(L / L)", "pass it in as an argument"),
        ("return w * L.magnitude", r"number\(L, ft\)"),
        ("print(w)\nreturn w", "one `name = formula` to a line"),
        ("because('at $5 a foot')\nreturn w", "only around a symbol"),
        ("return w, L", "return one value"),
        ("return L > 9 * ft", "check"),
        ("return 'OK'", "must return one number"),
        ("return w * span", "span.*make it an argument"),
        ("return w / (L - L)", "division by zero"),
        ("return scipy.sqrt(L)", "import it first"),
    ],
)
def test_a_formula_that_cannot_work_says_what_to_change(mine, define, body, remedy):
    with pytest.raises(UsageError, match=remedy):
        mine.step("M", define(body), w=2.9 * klf, L=30 * ft)
    assert not mine.entries


@pytest.mark.parametrize("unit", ['"kip-in"', '"kip*inch"', "kip * ft / ft * inch"])
def test_the_declared_unit_is_read_as_an_engineer_writes_it(define, unit):
    define.names["inch"] = inch
    moment = define("return w * L**2 / 8", f'"T", "Statics", {unit}')
    assert moment(2.9 * klf, 30 * ft).magnitude == pytest.approx(326.25 * 12)


def test_a_wrong_unit_or_argument_is_named(mine, define):
    moment = define("return w * L**2 / 8", '"T", "Statics", "kip"')
    for arguments, remedy in [
        ({"w": 1 * klf, "L": 9 * ft}, "gives kip·ft, which cannot be converted to the kip"),
        ({"w": 1, "L": 9}, "gives a pure number"),
        ({"w": 1 * klf, "L": "9 ft"}, "with no quotes"),
        ({"w": 1 * klf}, "also needs L"),
        ({"w": 1 * klf, "l": 9 * ft}, "no argument l; it takes w, L"),
    ]:
        with pytest.raises(UsageError, match=remedy):
            mine.step("M", moment, **arguments)
    with pytest.raises(UsageError, match="root_psi"):
        define("return math.sqrt(w) * L", '"T", "ACI", "kip"')(4 * ksi, 9 * inch**2)
    with pytest.raises(UsageError, match="is not a unit"):
        provision("T", "Statics", "kip feets)")
    with pytest.raises(UsageError, match="needs a title"):
        provision(lambda: 1)
    with pytest.raises(UsageError, match="@provision"):
        mine.step("M", lambda: 1)


def test_a_title_prints_as_written_and_a_ratio_has_no_unit(mine, define):
    title = "From $5 to $x$ {each}"
    ratio = define("return w / L", f'"{title}", "Mine"')
    result = mine.step("r", ratio, w=326.25 * kip * ft, L=0.9 * 5173.5 * ksi * inch**3)
    assert result.value == pytest.approx(0.841, abs=5e-4)
    assert {kind for kind, _ in result.title.runs} == {"text"} and str(result.title) == title


def test_the_working_keeps_the_variables_that_the_step_was_made_with(mine, define):
    define.names["k"] = 8
    result = mine.step("M", define("return w * L**2 / k"), w=2.9 * klf, L=30 * ft)
    define.names["k"] = 777
    assert "777" not in working(result) and "326" in working(result)


def test_own_results_and_checks_belong_to_the_analysis(analysis, mine, define):
    line = mine.step("w", define("return w * L"), w=analysis["wind.qh"], L=4 * ft)
    check = mine.check("flexure", "Flexure", 326.25 * kip * ft, 2400 * kip * inch, "I3.2")
    assert analysis["mine.w"] is line and line.sources == [analysis["wind.qh"]]
    assert check.failed and check.ratio == pytest.approx(326.25 / 200)
    stored = analysis.to_json(["wind"])
    assert "mine.w" in stored["results"] and stored["checks"][-1]["id"] == "mine.flexure"
    with pytest.raises(UnknownId, match=r"did you mean mine\.w"):
        analysis["mine.ww"]


def test_a_check_of_unlike_things_is_refused(mine):
    with pytest.raises(UsageError, match="demand is in kip and the capacity is a pure number"):
        mine.check("shear", "Shear", 5 * kip, 9, "G2")
    with pytest.raises(UsageError, match="needs a title, a demand and a capacity"):
        mine.check("shear", 5 * kip, 9 * kip, "G2")
    assert mine.check("r", "Ratio", 6 * inch / ft, 1, "G2").ratio == pytest.approx(0.5)


def test_a_cell_may_run_again_but_a_build_gives_an_id_one_value(analysis, mine, monkeypatch):
    mine.check("shear", "Shear", 5 * kip, 4 * kip, "G2")
    own_sheet(analysis, "mine").check("shear", "Shear", 5 * kip, 10 * kip, "G2")
    assert [check.ratio for check in mine.checks] == [0.5]
    monkeypatch.setattr(watch, "opened", [])
    mine.check("shear", "Shear", 5 * kip, 10 * kip, "G2")
    with pytest.raises(UsageError, match="recorded twice"):
        mine.check("shear", "Shear", 5 * kip, 4 * kip, "G2")


@pytest.mark.parametrize("name", ["wind", "input", "my beam", "a.b", "", 3])
def test_a_sheets_name_must_be_free_and_one_word(analysis, name):
    with pytest.raises(UsageError, match="name the sheet"):
        own_sheet(analysis, name)


def test_a_percentage_is_checked_against_a_plain_number(mine):
    assert mine.check("drift", "Drift", quantity(1, "percent"), 0.02, "Mine").ratio == 0.5
