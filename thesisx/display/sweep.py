"""A sweep's table and plot."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from thesisx.display import drawing
from thesisx.display.blocks import Picture
from thesisx.display.members import grouped
from thesisx.review.sweep import Point
from thesisx.units import as_printed, magnitude
from thesisx.working.numbers import is_number, value_text

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_NAMED_LINES = 8


def _columns(points: Sequence[Point]) -> list[tuple[Any, ...]]:
    return list(zip(*((*point.inputs, *point.results) for point in points), strict=True))


def _label(name: str, values: Sequence[Any]) -> str:
    return drawing.axis_label(name, next((value for value in values if value is not None), None))


def _cell(value: Any) -> Any:
    return (
        None
        if value is None
        else float(magnitude(as_printed(value)))
        if is_number(value)
        else value_text(value)
    )


def rows(names: Sequence[str], points: Sequence[Point]) -> Iterator[list[Any]]:
    """The header, then a row for each point. The last column says why a variant was refused."""
    yield [*map(_label, names, _columns(points)), "refused"]
    for point in points:
        yield [*map(_cell, (*point.inputs, *point.results)), point.refusal]


def plot(keys: Sequence[str], ids: Sequence[str], points: Sequence[Point]) -> Picture:
    """One plot a result, against the first input, with a line for each value of the second."""
    lines = grouped(points, lambda point: "".join(map(value_text, point.inputs[1:])))
    columns = _columns(points)

    def draw(figure: "Figure") -> None:
        from matplotlib import colormaps

        plots = figure.subplots(len(ids), sharex=True, squeeze=False)[:, 0]
        stride = -(-len(lines) // _MOST_NAMED_LINES)
        for index, (axes, id) in enumerate(zip(plots, ids, strict=True)):
            for number, (name, line) in enumerate(lines.items()):
                pairs = [
                    (_cell(p.inputs[0]), _cell(p.results[index]))
                    for p in line
                    if p.results[index] is not None
                ]
                color = colormaps["viridis"](0.85 * number / max(len(lines) - 1, 1))
                label = name if number % stride == 0 else None
                axes.plot(
                    *zip(*pairs, strict=True),
                    marker="o" if len(line) < 30 else "",
                    color=color,
                    label=label,
                )
            axes.set_ylabel(_label(id, columns[len(keys) + index]))
        plots[-1].set_xlabel(_label(keys[0], columns[0]))
        if keys[1:]:
            figure.legend(
                *plots[0].get_legend_handles_labels(), title=keys[1], loc="outside right upper"
            )

    return Picture("Sweep", draw, 1 + 2.3 * len(ids))
