"""The comparison of a redesign with the existing building. It has no notebook."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from thesisx.display import drawing
from thesisx.display.blocks import Picture, Table, mixed
from thesisx.display.wording import lower_first
from thesisx.studies.comparison import Comparison, Row
from thesisx.working.text import Text, joined, prose

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_SMALLEST_CHANGE = 0.05
_HEADLINE = (
    "Seismic weight",
    "Seismic base shear, x",
    "Piles",
    "Facade U-value",
    "Cost",
    "Duration",
)


def _percent(row: Row) -> float | None:
    return row.change.value.magnitude if row.change else None


def _signed(percent: float | None) -> str | None:
    if percent is None:
        return None
    return "0%" if abs(percent) < _SMALLEST_CHANGE else f"{percent:+,.1f}%".replace("-", "−")


def _changed(comparison: Comparison) -> list[Row]:
    return [row for row in comparison.rows if abs(_percent(row) or 0) >= _SMALLEST_CHANGE]


def body(comparison: Comparison) -> Iterator[Any]:
    rows, changed = comparison.rows, _changed(comparison)
    if not rows:
        yield summary(comparison)
        return
    yield prose(
        "The existing building is {name}. Both designs were calculated by the same steps. Each "
        "change is a percentage of the existing value, never of the new one.",
        name=comparison.existing_name,
    )
    yield next((row.change for row in changed), None)
    yield Table.of_rows(
        "The redesign against the existing building",
        [
            {
                "Quantity": row.title,
                mixed("Existing"): row.existing,
                mixed("Redesign"): row.redesign,
                mixed("Change"): _signed(_percent(row)),
            }
            for row in rows
        ],
    )
    if changed:
        yield _chart(changed)
    yield conclusion(comparison)


def _chart(rows: list[Row]) -> Picture:
    percents = [_percent(row) or 0 for row in rows]
    # One huge change would flatten the others, so its bar is cut short and its label is not.
    longest = max(100.0, 1.5 * sorted(map(abs, percents))[(len(percents) - 1) // 2])

    def draw(figure: "Figure") -> None:
        axes = figure.subplots()
        colors = [drawing.ORANGE if percent > 0 else drawing.BLUE for percent in percents]
        bars = axes.barh(
            [row.title for row in rows], [min(p, longest) for p in percents], 0.6, color=colors
        )
        axes.bar_label(bars, [_signed(percent) or "" for percent in percents], padding=3)
        axes.axvline(0, color="black", linewidth=0.8)
        axes.invert_yaxis()
        axes.grid(False, axis="y")
        axes.use_sticky_edges = False
        axes.margins(x=0.2, y=0.02)
        axes.set_xlabel("Change from the existing building (%)")

    cut = f"; bars end at {longest:.0f}%" if max(percents) > longest else ""
    return Picture(f"What the redesign changes{cut}", draw, 0.8 + 0.22 * len(rows))


def summary(comparison: Comparison) -> Text:
    if not comparison.rows:
        return prose("The redesign could not be compared with the file that it extends.")
    changed = _changed(comparison)
    leading = [row for row in changed if row.title in _HEADLINE] or changed[:4]
    if not leading:
        return prose(
            "None of the compared results differs from those of {name}.",
            name=comparison.existing_name,
        )
    parts = [f"{_in_a_sentence(row.title)} by {_signed(_percent(row))}" for row in leading]
    return prose(
        "Against {name}, the redesign changes {changes}.",
        name=comparison.existing_name,
        changes=joined(parts, last=" and "),
    )


def conclusion(comparison: Comparison) -> Text:
    if comparison.tallies is None:
        return summary(comparison)
    before, after = comparison.tallies
    return summary(comparison) + f" In the existing building {before}. In the redesign {after}."


def criteria(comparison: Comparison) -> list[Table]:
    return []


def _in_a_sentence(title: str) -> str:
    what, _, which = title.partition(", ")
    ending = "" if not which else f" along {which}" if len(which) == 1 else f" of {which}"
    return lower_first(what) + ending
