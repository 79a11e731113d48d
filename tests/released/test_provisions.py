"""An author's program still finds every released provision, and calls it as before.

Each line of `provisions.txt` is a module of `standards` or `mechanics` at commit ae2f1bc, then its
public names, with the named arguments of each function. Never edit it.
"""

import inspect
from importlib import import_module
from pathlib import Path

import pytest

from thesisx.released import GONE
from thesisx.units import ft, inch, kip

LINES = Path(__file__).with_name("provisions.txt").read_text(encoding="utf-8").splitlines()
RELEASED = {module: names for module, *names in map(str.split, LINES)}


@pytest.mark.parametrize("module", RELEASED)
def test_a_released_module_keeps_its_names_and_their_arguments(module):
    for entry in RELEASED[module]:
        name, is_function, arguments = entry.partition("(")
        found = getattr(import_module(module), name)
        if is_function:
            then = arguments.removesuffix(")").replace(",", " ").split()
            parameters = inspect.signature(found).parameters.values()
            now = [each for each in parameters if each.kind is not each.VAR_POSITIONAL]
            assert [each.name for each in now[: len(then)]] == then, name
            assert all(each.default is not each.empty for each in now[len(then) :]), name


@pytest.mark.parametrize("module", GONE)
def test_a_module_answers_only_to_the_names_that_it_had(module):
    assert not vars(import_module(module)).keys() & GONE[module].split()
    with pytest.raises(AttributeError, match="has no attribute 'block_depth'"):
        _ = import_module(module).block_depth


def test_provisions_that_have_left_their_modules_give_what_they_gave():
    from thesisx.standards.wall_statics import accompanying_moment

    from thesisx.standards.aci318.foundations import beam_depth, pile_perimeter
    from thesisx.standards.aisc360.splice import least_compression
    from thesisx.standards.asce7 import drift, systems

    assert beam_depth(h=24 * inch, c_c=3 * inch, d_s=0.5 * inch, d_b=1 * inch) == 20 * inch
    pile = {"d_p": 12 * inch, "d": 20 * inch, "square": True}
    assert pile_perimeter(**pile, sides="corner", e_p=15 * inch) == 62 * inch
    assert least_compression(method="ASD", P_D=100 * kip) == 60 * kip
    assert drift.p_delta_factor(theta=0.2, theta_max=0.25) == 1.25
    assert accompanying_moment(k=0.5, F_peak=80 * kip * ft) == 40 * kip * ft
    assert " ".join(systems.IRREGULARITIES) == "H1a H1b H2 H3 H4 H5 V1a V1b V2 V3 V4 V5a V5b"
