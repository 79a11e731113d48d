"""Sliders with units, and a figure that is drawn again when one of them moves."""

import base64
import inspect
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import pint
from IPython.display import display
from IPython.utils.capture import capture_output

from thesisx.display.blocks import MIME_TYPE
from thesisx.display.markdown import inline
from thesisx.errors import InputError, OutOfRange, ThesisxError, UsageError
from thesisx.notebook.screen import notebook_units, put
from thesisx.reduction import as_meant, reduced
from thesisx.units import as_printed, is_quantity, magnitude, printing_in, registry
from thesisx.working.algebra import mismatch
from thesisx.working.numbers import is_number, value_text
from thesisx.working.results import value_of

_FEWEST_STEPS = 15
_MOST_STEPS = 1000


@dataclass(frozen=True)
class Slider:
    """The values that an input may take, and the position at which it starts."""

    values: Sequence[Any]
    start: int = 0
    is_range: bool = True


def slider(low: Any, high: Any = None, *, start: Any = None, step: Any = None) -> Slider:
    """An input of `what_if` that runs from `low` to `high`, in round steps of the printed unit.

        slider(90 * mph, 180 * mph, start=analysis["input.wind.speed"])
        slider(["B", "C", "D"], start="C")

    The range grows to take in `start`. Whole numbers with no unit give whole numbers, so write
    `slider(1.0, 2.0)` for fractions. A list in place of the ends gives a menu.
    """
    low, high, start, step = map(value_of, (low, high, start, step))
    if high is None and isinstance(low, list | tuple | range) and low:
        choices = [value_of(each) for each in low]
        if start is not None and start not in choices:
            choices.append(start)
        return Slider(choices, 0 if start is None else choices.index(start), is_range=False)
    start = low if start is None else start
    given = [low, high, start, *([] if step is None else [step])]
    if not all(is_number(each) and math.isfinite(magnitude(each)) for each in given):
        raise UsageError("slider: give its two ends as numbers, as in slider(90 * mph, 180 * mph)")
    own = registry.Quantity(low).units
    with printing_in(notebook_units()):
        printed = as_printed(registry.Quantity(low)).units
    try:
        first, last, begin = (registry.Quantity(each).m_as(printed) for each in given[:3])
        stride = None if step is None else (registry.Quantity(low) + step).m_as(printed) - first
    except pint.DimensionalityError as error:
        raise UsageError(f"slider: {mismatch(error)}") from None
    if first >= last:
        raise UsageError("slider: the low end must come first, and be less than the high end")
    is_whole = all(isinstance(each, int) for each in given)
    first, last, origin = min(first, begin), max(last, begin), 0 if stride is None else first
    if stride is None:
        stride = max(_round_step(last - first), 1 if is_whole else 0)
    if not stride >= (last - first) / _MOST_STEPS:
        raise UsageError(f"slider: step must be positive, and give at most {_MOST_STEPS} steps")
    counts = range(math.ceil((first - origin) / stride), math.floor((last - origin) / stride) + 1)
    stops = {float(f"{n:.12g}") for n in (first, last, *(origin + c * stride for c in counts))}
    below = sorted(n for n in stops if n < begin and not math.isclose(n, begin))
    above = sorted(n for n in stops if n > begin and not math.isclose(n, begin))

    def value(number: float) -> Any:
        if is_quantity(low):
            return registry.Quantity(number, printed).to(own)
        return round(number) if is_whole else number

    return Slider([*map(value, below), start, *map(value, above)], len(below))


def _round_step(extent: float) -> float:
    decade = 10.0 ** math.floor(math.log10(extent / _FEWEST_STEPS))
    return next(n * decade for n in (5, 2, 1) if n * decade <= extent / _FEWEST_STEPS * (1 + 1e-9))


def what_if(draw: Callable[..., Any], /, **inputs: Slider | Sequence[Any]) -> None:
    """Show what `draw` returns, under a control for each input, and again when one is changed.

        def draw(speed, exposure):
            windier = analysis.changed({"wind.speed": speed, "wind.exposure": exposure})
            return plot(windier.series("wind.x.force"), label="Force")

        what_if(draw, speed=slider(90 * mph, 180 * mph), exposure=["B", "C", "D"])

    An input is a `slider` or a list of choices, under the name of an argument of `draw`. `draw`
    returns anything that `show` takes. If it refuses an input, its message is shown instead.
    """
    import ipywidgets

    sliders = _checked(draw, inputs)
    controls = {}
    for name, each in sliders.items():
        with printing_in(notebook_units()):
            options = [(value_text(value), index) for index, value in enumerate(each.values)]
        kind = ipywidgets.SelectionSlider if each.is_range else ipywidgets.Dropdown
        controls[name] = kind(
            options=options,
            value=each.start,
            description=name.replace("_", " "),
            style={"description_width": "9em"},
            layout={"width": "32em" if each.is_range else "22em", "max_width": "95%"},
            **({"continuous_update": False} if each.is_range else {}),
        )

    def drawn(is_first: bool) -> dict[str, Any]:
        values = {name: sliders[name].values[control.value] for name, control in controls.items()}
        try:
            return _drawing(draw, values)
        except Exception as error:
            # A fault in the student's code stops the cell. Later there is no cell to stop.
            if is_first and not isinstance(error, InputError | OutOfRange):
                raise
            kind = "" if isinstance(error, ThesisxError) else f"{type(error).__name__}: "
            message = f"{kind}{error}"
        words = ["**These values cannot be used.**", *_paragraphs(message)]
        return {"text/markdown": "\n\n".join(words)}

    first = drawn(is_first=True)
    panel = ipywidgets.VBox(list(controls.values()))
    display({**panel._repr_mimebundle_(), MIME_TYPE: {"blocks": []}}, raw=True)
    # A display that is updated needs no Output widget, on which a run with no browser can hang.
    handle = display(first, raw=True, display_id=True)
    for control in controls.values():
        control.observe(lambda _: handle.update(drawn(is_first=False), raw=True), "value")


def _checked(draw: Any, inputs: Mapping[str, Any]) -> dict[str, Slider]:
    if not callable(draw):
        raise UsageError("what_if: give the function itself, as in what_if(draw, ...), uncalled")
    for name, each in inputs.items():
        if not (isinstance(each, Slider) or (isinstance(each, list | range) and each)):
            raise UsageError(f"what_if: {name} must be a slider(low, high) or a list of choices")
    try:
        inspect.signature(draw).bind(**inputs)
    except TypeError as error:
        raise UsageError(
            f"what_if: the inputs must have the names of the function's arguments ({error})"
        ) from None
    return {
        name: each if isinstance(each, Slider) else slider(each) for name, each in inputs.items()
    }


def _drawing(draw: Callable[..., Any], values: Mapping[str, Any]) -> dict[str, Any]:
    """All that `draw` shows, prints or returns, as one output."""
    from ipywidgets.widgets.interaction import show_inline_matplotlib_plots

    with capture_output(stderr=False) as captured, printing_in(notebook_units()):
        result = draw(**values)
        show_inline_matplotlib_plots()
        for item in result if isinstance(result, tuple) else [result]:
            if is_number(item):
                put(value_text(reduced(item, [as_meant(item)])))
            elif hasattr(item, "_ipython_display_") or hasattr(item, "to_html"):
                display(item)
            elif not hasattr(item, "savefig"):
                put(item)
    pieces, blocks = _paragraphs(captured.stdout), []
    for data in (output.data for output in captured.outputs):
        pieces += _markdown(data)
        for block in data.get(MIME_TYPE, {}).get("blocks", ()):
            is_figure = block["type"] == "figure"
            blocks.append({"svg": data.get("image/svg+xml"), **block} if is_figure else block)
    return {"text/markdown": "\n\n".join(filter(None, pieces)), MIME_TYPE: {"blocks": blocks}}


def _paragraphs(text: str) -> list[str]:
    return [inline([["text", line]]) for line in text.splitlines()]


def _markdown(data: Mapping[str, Any]) -> list[str]:
    for kind in ("image/svg+xml", "image/png"):
        if image := data.get(kind):
            if kind == "image/svg+xml" or isinstance(image, bytes):
                content = image if isinstance(image, bytes) else image.encode()
                image = base64.b64encode(content).decode()
            return [f'<img alt="Figure" src="data:{kind};base64,{image.strip()}">']
    rich = data.get("text/markdown", data.get("text/html"))
    return _paragraphs(data.get("text/plain", "")) if rich is None else [rich]
