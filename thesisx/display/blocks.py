"""What can be shown, and its form as plain data, which the notebooks hand to the exporters."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from thesisx.units import as_printed, is_quantity, magnitude, printing_in, unit_label
from thesisx.working.algebra import algebra_latex, is_algebra
from thesisx.working.derivation import Equation, derive
from thesisx.working.numbers import FIGURES, column_text, is_number, value_text
from thesisx.working.renderer import symbol_latex
from thesisx.working.results import Result, Series, value_of
from thesisx.working.text import Text, Words, as_text, prose, symbol

if TYPE_CHECKING:
    import pandas
    from matplotlib.figure import Figure

MIME_TYPE = "application/vnd.thesisx+json"
TOKEN = "shown"
"""The key under which a block of a user's notebook has its number in the build's ledger."""

Block = dict[str, Any]
Runs = list[list[str]]
"""Pairs of a kind (`text`, `math`, a check's status, or `link` to a result id) and its content."""

_LONGEST_UNWRAPPED_CELL = 26
_MOST_LINKS = 12
_MARK = "†"
"""On a cell that holds the author's value."""


@dataclass(frozen=True)
class Heading:
    text: Words
    level: int = 2
    numbered: bool = True


@dataclass(frozen=True)
class Label:
    """A few bold words over a run of steps. It is not numbered and not in the contents."""

    text: Words


@dataclass(frozen=True)
class Bullets:
    items: Sequence[Words]


@dataclass(frozen=True)
class Formula:
    """Algebra with no values, such as a stage of a sympy derivation. Never a user's text."""

    title: Words
    latex: str
    basis: str = ""


@dataclass(frozen=True)
class Column:
    """Numbers of one kind share their unit and decimals; `mixed` prints each with its own."""

    header: Words
    cells: Any
    figures: int = FIGURES
    mixed: bool = False

    def __post_init__(self) -> None:
        if isinstance(self.cells, Iterator):
            object.__setattr__(self, "cells", list(self.cells))

    def entries(self) -> list[Any]:
        cells = self.cells.value if isinstance(self.cells, Series) else self.cells
        return [value_of(cell) for cell in cells]


@dataclass(frozen=True)
class Header:
    """The key of a cell in a `Row`, where its `Column` needs more than words."""

    words: Words
    figures: int = FIGURES
    mixed: bool = False


def mixed(words: Words) -> Header:
    return Header(words, mixed=True)


Row = dict[Words | Header, Any]


@dataclass(frozen=True)
class Table:
    caption: Words
    columns: Sequence[Column]

    @classmethod
    def of_rows(cls, caption: Words, rows: Sequence[Row]) -> "Table":
        """For a list of things, such as members. Every row has the same headers."""
        columns = []
        for key in rows[0] if rows else ():
            header = key if isinstance(key, Header) else Header(key)
            cells = [row[key] for row in rows]
            columns.append(Column(header.words, cells, header.figures, header.mixed))
        return cls(caption, columns)

    def filled(self) -> "Table":
        """The first column, and the others that hold anything."""
        others = [c for c in self.columns[1:] if any(cell is not None for cell in c.entries())]
        return Table(self.caption, [*self.columns[:1], *others])

    @property
    def units(self) -> str | None:
        """US or SI, if it holds a result, which knows its building's."""
        cells = (
            cell
            for column in self.columns
            for cell in ([column.cells] if isinstance(column.cells, Series) else column.cells)
        )
        return next((cell.units for cell in cells if isinstance(cell, Result | Series)), None)

    def frame(self) -> "pandas.DataFrame":
        """The table for pandas, with unrounded numbers and the units in the headers."""
        import pandas

        frame = {}
        with printing_in(self.units):
            for column in self.columns:
                header, numbers = _numbers(column)
                frame[str(header)] = _texts(column) if numbers is None else numbers
        return pandas.DataFrame(frame)


@dataclass(frozen=True)
class Picture:
    """`draw` fills a matplotlib figure as wide as the text and `height` inches tall."""

    caption: Words
    draw: Callable[["Figure"], None]
    height: float = 3.6


def runs(content: Any) -> Runs:
    result: Runs = []
    for kind, item in as_text(content).runs:
        if kind == "value":
            kind, item = "text", value_text(item)
        elif kind == "symbol":
            kind, item = "math", symbol_latex(item)
        if kind == "text" and result and result[-1][0] == "text":
            result[-1][1] += item
        elif item:
            result.append([kind, item])
    return result


def to_blocks(items: Iterable[Any]) -> Iterator[Block]:
    """Results become their working, and words a paragraph. Lists are opened; None is skipped."""
    for item in items:
        match item:
            case None:
                pass
            case str() | Text():
                yield {"type": "paragraph", "text": runs(item)}
            case Result():
                yield from _overridden(item, item.ours) if item.ours else [_step(item)]
            case Heading(text, level, numbered):
                yield {"type": "heading", "text": runs(text), "level": level, "numbered": numbered}
            case Label(text):
                yield {"type": "label", "text": runs(text)}
            case Bullets(entries):
                if entries:
                    yield {"type": "bullets", "entries": [runs(entry) for entry in entries]}
            case Formula(title, latex, basis):
                lines = [{"math": latex}]
                yield {
                    "type": "step",
                    "id": "",
                    "title": runs(title),
                    "basis": basis,
                    "lines": lines,
                }
            case Table(caption, columns):
                if columns and columns[0].entries():
                    yield {
                        "type": "table",
                        "caption": runs(caption),
                        "columns": [*map(_column, columns)],
                    }
                    yield from to_blocks(map(_footnote, _overrides_in(columns)))
            case Picture():
                from thesisx.display.drawing import to_svg

                yield {"type": "figure", "caption": runs(item.caption), "svg": to_svg(item)}
            case {"type": _}:
                yield item
            case _ if is_algebra(item):
                yield from to_blocks([Formula("", algebra_latex(item))])
            case Iterable():
                yield from to_blocks(item)
            case _:
                raise TypeError(f"cannot show a {type(item).__name__}")


def origin_words(result: Result) -> str:
    """Where a value comes from: its clause, or whether the file gives or assumes it."""
    has_basis = result.origin in ("calculated", "overridden")
    return result.basis if has_basis else result.origin.capitalize()


def _overridden(result: Result, ours: Result) -> Iterator[Block]:
    """The author's value and reason, and then our working, which alone stands under the clause."""
    block = _step(replace(result, origin="calculated"))
    if not is_number(result.value):
        block["lines"] = [{"text": runs(prose("It is taken as {value}.", value=result.value))}]
    reason = {"text": runs(f"Reason: {result.reason}")}
    yield block | {"lines": [*block["lines"], reason], "given": True}
    yield unused_step(ours)


def unused_step(ours: Result) -> Block:
    """The working of a result that is overridden. Its id leads to the author's value."""
    return _step(replace(ours, title=ours.title + ", as calculated and not used")) | {"id": ""}


def _is_override(cell: Any) -> bool:
    return isinstance(cell, Result) and cell.ours is not None


def _overrides_in(columns: Sequence[Column]) -> Iterable[Result]:
    cells = (cell for column in columns for cell in column.cells)
    return {cell.id: cell for cell in cells if _is_override(cell)}.values()


def _footnote(result: Result) -> Text:
    return prose(
        "{mark} {title}: {value} is the author's value, in place of the calculated {ours}. "
        "Reason: {reason}",
        mark=_MARK,
        title=result.title,
        value=result.value,
        ours=result.ours,
        reason=result.reason,
    )


def working_lines(lines: Iterable[Equation | Text]) -> list[Block]:
    return [
        {"math": line.latex, "blank": line.blank}
        if isinstance(line, Equation)
        else {"text": runs(line)}
        for line in lines
    ]


def _step(result: Result) -> Block:
    derivation = derive(result)
    return {
        "type": "step",
        "id": result.id,
        "title": runs(result.title),
        "basis": derivation.basis if result.origin == "calculated" else origin_words(result),
        "lines": working_lines(derivation.lines),
        "given": result.origin != "calculated",
        "sources": [
            [parent.id, runs(symbol(parent.symbol) if parent.symbol else parent.title)]
            for parent in result.parents
            if isinstance(parent, Result)
        ][:_MOST_LINKS],
    }


def _numbers(column: Column) -> tuple[Text, list[float | None] | None]:
    """The header with its unit, and the bare numbers if the column is one of numbers."""
    header, cells = as_text(column.header), column.entries()
    present = [cell for cell in cells if cell is not None]
    if column.mixed or not present or not all(map(is_number, present)):
        return header, None
    if not is_quantity(present[0]):
        return header, [None if cell is None else float(cell) for cell in cells]
    units = as_printed(present[0]).units
    numbers = [None if cell is None else float(magnitude(cell.to(units))) for cell in cells]
    return header + f" ({unit_label(units)})", numbers


def _texts(column: Column) -> list[str | None]:
    return [None if cell is None else str(as_text(cell)) for cell in column.entries()]


def _given(column: Column) -> list[bool]:
    """For each cell, whether it is a label or an input, which a worksheet leaves in place."""

    def is_given(cell: Any) -> bool:
        if isinstance(cell, Result):
            return cell.origin != "calculated"
        if isinstance(cell, Text):
            return all(kind in ("text", "symbol") for kind, _ in cell.runs)
        return cell is None or (isinstance(cell, str) and not column.mixed)

    if isinstance(column.cells, Series):
        is_input = column.cells.is_input
        return [is_input or _is_override(row) for row in column.cells]
    return list(map(is_given, column.cells))


def _column(column: Column) -> Block:
    header, numbers = _numbers(column)
    if numbers is not None:
        cells = [runs(text) for text in column_text(numbers, column.figures)]
    else:
        cells = [runs("–" if cell is None else cell) for cell in column.entries()]
    for cell, item in zip(cells, column.cells, strict=True):
        if _is_override(item):
            # In front, so that the decimal points stay in line.
            cell.insert(0, ["text", _MARK])
    longest = max(
        sum(3 if kind in ("math", "link") else len(text) for kind, text in cell) for cell in cells
    )
    wraps = longest > _LONGEST_UNWRAPPED_CELL
    right = numbers is not None or (column.mixed and not wraps)
    return {
        "header": runs(header),
        "name": str(header),
        "values": numbers or _texts(column),
        "given": _given(column),
        "cells": cells,
        "align": "right" if right else "left",
        "share": round(longest**0.7, 1) if wraps else 0,
    }
