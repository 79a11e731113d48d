"""Writes the working of one line that a student typed."""

import ast
import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from thesisx.reduction import ROOT_OF_A_UNIT, as_meant, has_a_root, reduced
from thesisx.units import as_printed, is_quantity, is_unit, magnitude, registry
from thesisx.working.algebra import algebra_latex, is_algebra
from thesisx.working.derivation import Derivation, Equation, Writer
from thesisx.working.expression import LONGEST_WRITTEN_SUM, Substituted, Symbolic, called
from thesisx.working.numbers import is_number, unit_latex, value_latex
from thesisx.working.operands import Operands
from thesisx.working.renderer import Atom
from thesisx.working.results import value_of
from thesisx.working.text import Text, joined

Line = Equation | Text
_ALL_FIGURES = 12
_TWO_TURNS = 4 * math.pi
_FOUR_DIGITS = re.compile(r"\\text\{(\d),(\d{3}(?:\.\d+)?)\}")


class _AsTyped:
    """A provision may drop the unit of an empirical term. A student's formula keeps every one."""

    def visit_BinOp(self: Any, node: ast.BinOp) -> ast.AST:
        return self.generic_visit(node)

    def visit_Name(self: Any, node: ast.Name) -> ast.expr:
        value = self.names[node.id]
        if is_unit(value):
            return self.placeholder(Atom(unit_latex(value), True, True), value)
        is_literal = node.id.startswith("_")
        if is_literal and not is_quantity(value):
            name = self.visit_Constant(ast.Constant(value))
        else:
            name = super().visit_Name(node)  # type: ignore[misc]
        if is_literal:
            # A typed 4000 needs no comma, and is easier to find in the cell without one.
            atom = self.atoms[name.id]
            self.atoms[name.id] = replace(atom, latex=_FOUR_DIGITS.sub(r"\1\2", atom.latex))
        return name

    def call_converted(self: Any, value: ast.expr, unit: ast.expr) -> ast.AST:
        return self.visit(value)


class _Symbolic(_AsTyped, Symbolic):
    pass


class _Substituted(_AsTyped, Substituted):  # type: ignore[misc]
    def value(self, node: ast.expr) -> Any:
        value = super().value(node)
        return as_meant(value) if isinstance(node, ast.Name) else value


class OwnWriter(Writer):
    """Where it cannot typeset a formula, or prove a substitution, it leaves that out."""

    symbolic, substituted = _Symbolic, _Substituted

    def __init__(self, operands: Operands, options: dict[str, Any]) -> None:
        super().__init__(operands.names, operands.symbols, Derivation(""), "")
        self.operands = operands
        self.options = options

    def tidied(self, node: ast.expr) -> Any:
        return value_of(self.finished(node))

    def finished(self, tree: ast.expr) -> Any:
        """The value, in the unit that was asked for, or else in a usual one."""
        value = self.operands.value(tree)
        if self.operands.is_literal(tree) or called(tree) == "converted":
            return value
        if isinstance(tree, ast.Name):
            return as_meant(value)
        return reduced(value, self.operands.quantities())

    def substitute(self, node: ast.expr, value: Any, names: dict[str, Any]) -> Substituted:
        if faithful := self.faithful(node, value, names):
            return faithful
        raise ValueError("the printed values do not give the result")

    def reasons(self) -> Text:
        """Why the branches were taken, since this was last asked."""
        said = []
        for reason in dict.fromkeys(self.operands.reasons):
            if isinstance(reason, str):
                said.append(Text() + reason)
                continue
            # An infinite limit has no printed form.
            with suppress(ArithmeticError, TypeError, ValueError):
                said.append(Text((("math", self.comparison(reason)),)))
        self.operands.reasons.clear()
        return joined(said, last=" and ")

    def lines(self, name: str, symbol: str, tree: ast.expr, source: str, item: Any) -> list[Line]:
        """`source` is the statement as typed, which stands in for what cannot be typeset."""
        value, why = value_of(item), self.reasons()
        if isinstance(value, bool | np.bool_):
            verdict = f"{name or source} is {'true' if value else 'false'}"
            return [Text() + verdict + (Text() + ", since " + why if why else "") + "."]
        lines: list[Line] = [Text() + "Since " + why + ":"] if why else []
        if is_algebra(value):
            return [*lines, Equation(symbol, algebra_latex(value))]
        shown = value if called(tree) == "converted" else as_printed(value)
        result = self.result_latex(shown)
        if result is None:
            is_plain = isinstance(value, str | complex | float) or is_quantity(value)
            words = value if isinstance(value, str) else str(value)
            return [*lines, Text() + (f"{name} = {words}" if is_plain and name else source)]
        if self.options.get("param_line"):
            return [*lines, Equation(symbol, result)]
        first, *remarks = self.working(symbol, tree, value)
        if not isinstance(first, Equation):
            return [*lines, first, *remarks]
        mode = str(self.options.get("mode") or "").split()
        if not self.operands.is_spelled(tree) or not (first.formula or first.substitutions):
            is_list = isinstance(value, list | tuple) and isinstance(tree, ast.Name)
            lines += [] if is_list else [Text() + source]
            mode, remarks = [*mode, "no_sym"], []
        formula = "" if "no_sym" in mode else first.formula
        substitutions = () if "no_num" in mode else first.substitutions
        if isinstance(tree, ast.Name):
            substitutions = ()
        if self.operands.is_literal(tree) and getattr(shown, "units", 1) == getattr(
            value, "units", 1
        ):
            # An input keeps every digit that was typed.
            formula, result = "", result if "format_code" in self.options else formula or result
        remarks += [Text() + f"({caution})" for caution in self.cautions(tree, value)]
        return [*lines, Equation(symbol, result, formula, substitutions), *remarks]

    def cautions(self, tree: ast.expr, value: Any) -> Iterator[str]:
        """Where the line is worked as it was typed, but can hardly have been meant so."""
        if is_quantity(value) and has_a_root(value.units):
            yield f"A unit is left under a root: {ROOT_OF_A_UNIT}"
        angles = [
            self.tidied(node.args[0])
            for node in ast.walk(tree)
            if isinstance(node, ast.Call) and called(node) in ("sin", "cos", "tan")
        ]
        if any(not is_quantity(angle) and np.any(np.abs(angle) > _TWO_TURNS) for angle in angles):
            yield "An angle with no unit is in radians; for degrees write 30 * degree"

    def working(self, symbol: str, tree: ast.expr, value: Any) -> list[Line]:
        while isinstance(tree, ast.Call) and called(tree) == "converted":
            tree = tree.args[0]
        self.derivation.lines.clear()
        # Any value at all may stand in a student's line, and none may stop the cell here.
        with suppress(Exception):
            self.calculate(symbol, tree, value)
            return list(self.derivation.lines)
        with suppress(Exception):
            return [Equation(symbol, "", self.formula(tree))]
        return [Equation(symbol, "")]

    def result_latex(self, value: Any) -> str | None:
        """A finite number or quantity, or a list of them. Anything else has none."""
        if isinstance(value, list | tuple) or (_is_numerical(value) and np.ndim(magnitude(value))):
            is_long = len(value) > LONGEST_WRITTEN_SUM
            kept = [*value[: LONGEST_WRITTEN_SUM - 2], value[-1]] if is_long else list(value)
            entries = [self.result_latex(as_printed(as_meant(value_of(each)))) for each in kept]
            if is_long:
                entries.insert(-1, r"\ldots")
            if None in entries:
                return None
            return r"\left[" + r",\ ".join(filter(None, entries)) + r"\right]"
        if not (is_number(value) and np.isrealobj(magnitude(value))):
            return None
        if code := self.options.get("format_code"):
            with suppress(ArithmeticError, TypeError, ValueError):
                rounded = float(format(float(magnitude(value)), code).replace(",", ""))
                units = registry.Quantity(value).units
                return value_latex(registry.Quantity(rounded, units), _ALL_FIGURES)
        return value_latex(value) if math.isfinite(magnitude(value)) else None


def _is_numerical(value: Any) -> bool:
    return is_quantity(value) or isinstance(value, np.ndarray)
