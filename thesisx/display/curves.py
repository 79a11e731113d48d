"""A student's own curves, in the house style."""

from collections.abc import Iterable, Mapping
from itertools import cycle
from typing import TYPE_CHECKING, Any

import numpy as np
import pint

from thesisx.display.blocks import Picture
from thesisx.display.drawing import GREY, LINE_STYLES, RED, axis_label, legend_above, plotted
from thesisx.errors import UsageError
from thesisx.reduction import as_meant, reduced
from thesisx.units import is_quantity, magnitude, registry
from thesisx.working.algebra import mismatch
from thesisx.working.numbers import is_number, value_text
from thesisx.working.results import Check, Series, value_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_POINTS = 41
_MOST_MARKERS = 15
_MOST_LEVEL_NAMES = 20
_STYLES = (*LINE_STYLES, {"color": GREY, "linestyle": "-."})


def plot(
    curves: Any,
    over: Any = None,
    *,
    label: str = "",
    over_label: str = "",
    limit: Any = None,
    mark: Any = None,
    caption: str = "",
) -> Picture:
    """A figure of one curve, or of several in a dict by name. The axes get their units.

        plot(moment, over=(10 * ft, 40 * ft), label="Moment", over_label="Span", mark=30 * ft)
        plot({"x": analysis.series("wind.x.force"), "y": analysis.series("wind.y.force")})

    A curve is a list of values, one for each of `over`, or a function of one of them. For a
    function, `over` may be the two ends of a range. A series needs no `over`: it is drawn up the
    page, level by level. `limit` draws a line at that value. `mark` puts a point on the first
    curve at that value of `over`, or at that level; a pair `(x, y)` puts it anywhere.
    """
    named = dict(curves) if isinstance(curves, Mapping) else {"": curves}
    if not named:
        raise UsageError("plot: there is no curve to draw")
    first = next(iter(named.values()))
    levels = first.keys if isinstance(first, Series) else ()
    if over is None and not levels:
        raise UsageError("plot: say what the curve is drawn over, as in over=(10 * ft, 40 * ft)")
    places: Any = np.arange(len(levels)) if over is None else _array(_on(levels, over), "over")
    if len(places) == 2 and all(map(callable, named.values())):
        ends = np.linspace(magnitude(places[0]), magnitude(places[1]), _POINTS)
        places = registry.Quantity(ends, places.units) if is_quantity(places) else ends
    lines: dict[str, Any] = {}
    for name, curve in named.items():
        values = [curve(place) for place in places] if callable(curve) else _on(levels, curve)
        what = f"the curve {name}".strip()
        lines[str(name)] = _array(values, what, next(iter(lines.values()), None))
        if len(values) != len(places):
            raise UsageError(f"plot: {what} has {len(values)} values, and over has {len(places)}")
    sample = next(iter(lines.values()))
    bound = None if limit is None else _array([limit], "limit", sample)[0]
    point = None if mark is None else _point(mark, first, places, sample)

    def draw(figure: "Figure") -> None:
        axes = figure.subplots()

        def trace(place: Any, value: Any, **style: Any) -> None:
            pair = plotted(place), plotted(value)
            axes.plot(*(pair[::-1] if levels else pair), **style)

        marker = "o" if levels or len(places) <= _MOST_MARKERS else ""
        for (name, values), style in zip(lines.items(), cycle(_STYLES)):
            trace(places, values, label=name, marker=marker, **style)
        if bound is not None:
            rule = axes.axvline if levels else axes.axhline
            rule(plotted(bound), color=RED, linewidth=1, label=f"Limit, {value_text(bound)}")
        if point is not None:
            where = mark if isinstance(mark, str) else value_text(point[0])
            words = f"{value_text(point[1])} at {where}"
            trace(*point, color="black", marker="o", markersize=6, linestyle="", label=words)
        along, across = (axes.yaxis, axes.xaxis) if levels else (axes.xaxis, axes.yaxis)
        for axis, name, values in ((along, over_label, places), (across, label, sample)):
            axis.set_label_text(axis_label(str(name), values).strip())
            axis.set_major_formatter("{x:,.10g}")
        if over is None:
            every = -(-len(levels) // _MOST_LEVEL_NAMES)
            along.set_ticks(places[::-every], levels[::-every])
            along.set_label_text(over_label or "Level")
        _take_in_zero(axes, bool(levels))
        if axes.get_legend_handles_labels()[1]:
            legend_above(figure, axes)

    return Picture(str(caption), draw, 3.7 if levels else 3.2)


def _take_in_zero(axes: "Axes", upright: bool) -> None:
    """So that a small change looks small."""
    get, put = (axes.get_xlim, axes.set_xlim) if upright else (axes.get_ylim, axes.set_ylim)
    low, high = axes.dataLim.intervalx if upright else axes.dataLim.intervaly
    if low >= 0 and high > 0:
        put(0, max(get()[1], 1.05 * high))


def _on(levels: tuple[str, ...], curve: Any) -> Any:
    """A curve's values, which for a series are taken at the levels of the first."""
    if isinstance(curve, Series):
        if missing := [level for level in levels if level not in curve.keys]:
            raise UsageError(f"plot: {curve.id} has no row {missing[0]}; draw it in its own plot")
        return (curve.only(levels) if levels else curve).value
    is_single = is_number(curve) and not np.ndim(magnitude(curve))
    if is_single or isinstance(curve, str) or not isinstance(curve, Iterable):
        raise UsageError(
            f"plot: {value_text(value_of(curve))} is one value; a curve and over each need a list"
        )
    return list(curve)


def _array(items: Any, what: str, like: Any = None) -> Any:
    """One array, in the unit of `like` or else of its own largest value."""
    values = [item.utilization if isinstance(item, Check) else value_of(item) for item in items]
    if not values or not all(is_number(each) and not np.ndim(magnitude(each)) for each in values):
        raise UsageError(
            f"plot: {what} must give numbers or quantities; a function must return one"
        )
    quantities = [registry.Quantity(value) for value in values]
    try:
        if like is None:
            like = max(quantities, key=lambda each: abs(each.m_as(quantities[0].units)))
            like = reduced(like, [as_meant(like)])
        units = registry.Quantity(like).units
        numbers = np.array([each.m_as(units) for each in quantities], dtype=float)
    except pint.DimensionalityError as error:
        raise UsageError(f"plot: in {what}, {mismatch(error)}") from None
    return registry.Quantity(numbers, units) if is_quantity(like) else numbers


def _point(mark: Any, curve: Any, places: Any, values: Any) -> tuple[Any, Any]:
    if isinstance(mark, tuple | list) and len(mark) == 2:
        return _array(mark[:1], "mark", places)[0], _array(mark[1:], "mark", values)[0]
    if isinstance(curve, Series):
        if mark not in curve.keys:
            raise UsageError(f"plot: mark must be one of the levels {', '.join(curve.keys)}")
        return places[curve.keys.index(mark)], values[curve.keys.index(mark)]
    place = _array([mark], "mark", places)[0]
    if callable(curve):
        return place, _array([curve(place)], "mark", values)[0]
    if not places.min() <= place <= places.max():
        raise UsageError(f"plot: the mark at {value_text(place)} is beyond the ends of the curve")
    order = np.argsort(magnitude(places))
    return place, np.interp(place, places[order], values[order])
