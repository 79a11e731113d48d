"""What-if cells: their sliders, and the figures that they draw."""

import base64
import re

import pytest
from IPython.utils.capture import capture_output
from ipywidgets.widgets.widget import _instances
from matplotlib.figure import Figure

from tests.support.buildings import analyse
from thesisx.errors import UsageError
from thesisx.notebook import plot, slider
from thesisx.units import ft, inch, kip, klf, mph, printing_in, psf, quantity

WIND = """
seen = []
def draw(speed, exposure):
    seen.append((speed, exposure))
    windier = analysis.changed({"wind.speed": speed, "wind.exposure": exposure})
    return plot(windier.series("wind.x.force"), label="Force"), windier["wind.qh"]
what_if(draw, speed=slider(0 * mph, 180 * mph, start=113 * mph), exposure=["B", "C", "D"])
"""


def controls(notebook):
    view = notebook.outputs[0]["application/vnd.jupyter.widget-view+json"]
    return _instances[view["model_id"]].children


def moved(control, label):
    with capture_output() as captured:
        control.label = label.replace(" ", "\N{NO-BREAK SPACE}")
    (output,) = captured.outputs
    assert output.update
    return output.data["text/markdown"]


def test_it_draws_once_and_again_in_place_when_a_slider_is_released(notebook):
    page = notebook.run(WIND)
    assert notebook.names["seen"] == [(113 * mph, "B")] and r"113\ \text{mph}" in page
    assert b"<svg" in base64.b64decode(re.search('base64,(.*?)"', page)[1])
    assert [block["type"] for block in notebook.blocks] == ["figure", "step"]
    speed, exposure = controls(notebook)
    assert not speed.continuous_update
    assert r"150\ \text{mph}" in moved(speed, "150 mph")
    moved(exposure, "D")
    assert notebook.names["seen"][1:] == [(150 * mph, "B"), (150 * mph, "D")]
    refused = moved(speed, "0 mph")
    assert "cannot be used" in refused and "wind.speed" in refused and "<img" not in refused
    assert "<img" in moved(speed, "90 mph")


def test_an_si_building_gets_round_si_steps(notebook):
    notebook.start({"units": "SI"}).run(WIND)
    speed, _ = controls(notebook)
    moved(speed, "50 m/s")
    assert notebook.names["seen"][-1][0].m_as(mph) == pytest.approx(50 / 0.44704)


def test_what_draw_shows_or_prints_is_redrawn_too(notebook):
    page = notebook.run(
        "def draw(n):\n    print('$n$', n)\n    Show(analysis)(f'{6 // n} each')\n"
        "    return n * ft\nwhat_if(draw, n=slider(0, 3, start=2))"
    )
    assert "3 each" in page and "2 ft" in page and "$n$" not in page and len(notebook.outputs) == 2
    assert "ZeroDivisionError" in moved(controls(notebook)[0], "0")


@pytest.mark.parametrize(
    ("cell", "words"),
    [
        ("what_if(3, n=[1])", "the function itself"),
        ("what_if(lambda n: n, n=3)", "n must be a slider"),
        ("what_if(lambda n: n, k=[1])", "names of the function's arguments"),
        ("slider(90 * mph, 180)", "units do not match"),
        ("slider(2, 1)", "low end"),
        ("slider('90 mph', '180 mph')", "as numbers"),
        ("slider(1, 2, step=0)", "step must be positive"),
    ],
)
def test_a_mistake_is_said_plainly(notebook, cell, words):
    assert words in notebook.refusal(cell)


def test_a_sliders_stops():
    assert slider(1, 4).values == [1, 2, 3, 4]
    assert slider(0.5, 1.0, step=0.25, start=0.6).values == [0.5, 0.6, 0.75, 1.0]
    wider = slider(10 * ft, 12 * ft, step=12 * inch, start=14 * ft)
    assert [each.m_as(ft) for each in wider.values] == [10, 11, 12, 13, 14] and wider.start == 4
    assert slider(["B", "C"], start="C").start == 1
    cold = slider(quantity(-10, "degF"), quantity(20, "degF"))
    assert [each.magnitude for each in cold.values[:2]] == [-10, -8]


def drawn(picture):
    figure = Figure()
    picture.draw(figure)
    return figure.axes[0]


def moment(span):
    return 2 * klf * span**2 / 8


def test_a_function_with_its_limit_and_mark():
    picture = plot(moment, (10 * ft, 40 * ft), label="M", limit=3600 * kip * inch, mark=360 * inch)
    curve, limit, mark = (axes := drawn(picture)).lines
    assert curve.get_xydata()[[0, -1]].tolist() == [[10, 25], [40, 400]]
    assert limit.get_ydata()[0] == pytest.approx(300)
    assert mark.get_xydata()[0] == pytest.approx([30, 225])
    assert (axes.get_xlabel(), axes.get_ylabel()) == ("(ft)", "M (kip·ft)")
    with printing_in("SI"):
        axes = drawn(picture)
    assert axes.get_ylabel() == "M (kN·m)"
    assert axes.lines[1].get_ydata()[0] == pytest.approx(300 * 1.355818)


def test_lists_share_the_unit_of_the_first():
    axes = drawn(plot({"a": [1 * ft, 3 * ft], "b": [12 * inch, 24 * inch]}, [1, 2], mark=1.5))
    assert [line.get_ydata().tolist() for line in axes.lines] == [[1, 3], [1, 2], [2]]


def test_a_series_is_drawn_up_the_page():
    force = analyse().series("wind.x.force")
    axes = drawn(plot(force, mark="3"))
    assert axes.lines[0].get_xdata().tolist() == force.value.magnitude.tolist()
    ticks = {tick.get_text(): tick.get_position()[1] for tick in axes.get_yticklabels()}
    assert ticks == {"2": 0, "3": 1, "Roof": 2}
    axes = drawn(plot(force, [15 * ft, 27.5 * ft, 40 * ft]))
    assert axes.lines[0].get_ydata().tolist() == [15, 27.5, 40]


@pytest.mark.parametrize(
    ("arguments", "options", "words"),
    [
        ((moment,), {}, "drawn over"),
        (([1, 2], [1, 2, 3]), {}, "2 values, and over has 3"),
        ((3 * ft, [1, 2]), {}, "one value"),
        ((lambda x: None, (1, 2)), {}, "must return one"),
        ((moment, (1 * ft, 2 * ft)), {"limit": 3 * psf}, "in limit, the units do not match"),
        (([1, 2], [1, 2]), {"mark": 3}, "beyond the ends"),
    ],
)
def test_a_plot_that_cannot_be_drawn(arguments, options, words):
    with pytest.raises(UsageError, match=words):
        plot(*arguments, **options)


def test_a_plot_prints_by_itself(notebook):
    notebook.run("plot([1, 2], [1, 2], caption='Mine')")
    assert "<svg" in notebook.outputs[0]["image/svg+xml"]
    assert notebook.blocks == [{"type": "figure", "caption": [["text", "Mine"]]}]
