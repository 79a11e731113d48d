"""Evaluates a student's expression, and restates it as arithmetic on operands with symbols.

Whatever is not arithmetic, such as a look-up or a call of their own, is evaluated once and stands
as one operand. What is left has no side effects, so the working may evaluate any part of it again.
"""

import ast
import math
from collections.abc import Callable
from typing import Any

import numpy as np

from thesisx.errors import UsageError
from thesisx.reduction import as_meant, reduced
from thesisx.units import as_difference, degree, is_quantity, is_unit, quantity, registry
from thesisx.working import maths
from thesisx.working.derivation import OPPOSITES
from thesisx.working.expression import evaluate
from thesisx.working.numbers import is_number
from thesisx.working.renderer import TRIGONOMETRY, bracketed, symbol_latex
from thesisx.working.results import Result, Series, value_of

_ARITHMETIC = ast.Add | ast.Sub | ast.Mult | ast.Div | ast.Pow
_EXTREMES = ("least", "greatest")
_ARGUMENTS = {"number": 2, "interpolate": 3}
# By identity and not by name, since a student's own `sqrt` may be anything.
_TYPESET: dict[int, str] = {
    id(function): name
    for name, functions in {
        "least": (min, maths.least),
        "greatest": (max, maths.greatest),
        "abs": (abs, math.fabs, np.abs),
        "ln": (math.log, np.log, maths.ln),
        "log10": (math.log10, np.log10),
        **{n: [getattr(m, n) for m in (math, np, maths)] for n in ("sqrt", "exp", "ceil", "floor")},
        **{n: (getattr(math, n.replace("arc", "a")), getattr(np, n)) for n in TRIGONOMETRY},
        **{n: [getattr(maths, n)] for n in ("number", "root_psi", "total", "interpolate")},
    }.items()
    for function in functions
}


def _on_ratios(function: Callable[..., Any]) -> Callable[..., Any]:
    """Rounding works on the magnitude, which in a ratio such as ft/in is not its value."""

    def bare(value: Any) -> Any:
        is_ratio = is_quantity(value) and value.dimensionless
        return reduced(value) if is_ratio else value

    return lambda *values, **options: function(*map(bare, values), **options)


def _converted(value: Any, units: Any) -> Any:
    return registry.Quantity(value).to(units)


class Operands:
    """Reads the expressions of one statement, in the notebook's `namespace`."""

    def __init__(self, namespace: dict[str, Any]) -> None:
        self.namespace = namespace
        self.names: dict[str, Any] = {"converted": _converted, "number": maths.number}
        self.symbols: dict[str, str] = {}
        self.originals: dict[str, Any] = {}
        """Each operand as it was found, which may be a result and not yet its value."""
        self.unspelled: set[str] = set()
        """The operands that have no symbol."""
        self.reasons: list[ast.Compare | str] = []
        """What decided each choice that was met."""

    def value(self, tree: ast.expr) -> Any:
        if isinstance(tree, ast.Name):
            return self.originals[tree.id]
        return evaluate(tree, self.names)

    def quantities(self) -> list[Any]:
        """Those whose units a result may take. A unit that was written out comes first."""
        values = self.names.values()
        written = [registry.Quantity(1, value) for value in values if is_unit(value)]
        return [*written, *(as_meant(value) for value in values if is_quantity(value))]

    def is_spelled(self, tree: ast.AST) -> bool:
        return not any(getattr(node, "id", "") in self.unspelled for node in ast.walk(tree))

    def is_literal(self, tree: ast.expr) -> bool:
        return isinstance(tree, ast.Name) and tree.id.startswith("_")

    def operand(self, item: Any, symbol: str | None, prefix: str = "x") -> ast.Name:
        """With the prefix `_`, it is printed as its value in the formula too."""
        is_pi = symbol == r"\pi" and isinstance(item, float) and item == math.pi
        name = "pi" if is_pi else f"{prefix}{len(self.names)}"
        self.originals[name], self.names[name] = item, value_of(item)
        # Two values under one symbol, such as the spans of two beams, would read as one.
        twins = (self.names[other] for other, each in self.symbols.items() if each == symbol)
        if symbol is None or (symbol and any(twin is not value_of(item) for twin in twins)):
            self.unspelled.add(name)
        if symbol is not None:
            self.symbols[name] = symbol
        return ast.Name(name, ast.Load())

    def literal(self, value: Any) -> ast.Name:
        return self.operand(value, "", "_")

    def run(self, node: ast.expr) -> Any:
        return eval(compile(ast.Expression(node), "<render>", "eval"), self.namespace)

    def read(self, node: ast.expr) -> ast.expr:
        match node:
            case ast.Constant(value=value) if is_number(value):
                return self.literal(value)
            case ast.Name(id=name):
                item = self.run(node)
                return self.literal(item) if is_unit(item) else self.operand(item, name_latex(name))
            case ast.UnaryOp(op=ast.USub() | ast.UAdd() as op, operand=operand):
                tree = ast.UnaryOp(op, self.read(operand))
                return self.literal(self.value(tree)) if self.is_literal(tree.operand) else tree
            case ast.BinOp(left=left, op=op, right=right):
                return self.combined(self.read(left), op, self.read(right))
            case ast.IfExp(test=test, body=body, orelse=orelse):
                return self.read(body if self.decide(test) else orelse)
            case ast.Compare() | ast.BoolOp():
                return self.operand(self.decide(node), None)
            case ast.Call() if not _unpacks(node):
                return self.call(node)
            case ast.List(elts=parts) if not any(isinstance(each, ast.Starred) for each in parts):
                return self.operand([self.value(self.read(part)) for part in parts], None)
            case ast.Attribute(value=owner, attr=name):
                return self.attribute(self.read(owner), name)
            case ast.Subscript(value=ast.Name(id=name), slice=ast.Constant() | ast.Name() as at):
                item = self.run(node)
                return self.operand(item, _own_symbol(item) or _indexed(name, at))
        item = self.run(node)
        return self.operand(item, _own_symbol(item))

    def combined(self, left: ast.expr, op: ast.operator, right: ast.expr) -> ast.expr:
        if isinstance(op, ast.Mult | ast.Div) and is_unit(units := self.value(right)):
            # In h·ft²·°F/Btu or 1/°F, a degree can only be a difference. 70 * degF may be either.
            is_compound = isinstance(op, ast.Div) or hasattr(self.value(left), "dimensionality")
            if is_compound and as_difference(units) != units:
                right = self.literal(as_difference(units))
        tree = ast.BinOp(left, op, right)
        if not isinstance(op, _ARITHMETIC):
            return self.operand(self.value(tree), None)
        if not self.is_literal(right):
            return tree
        scales = isinstance(op, ast.Mult | ast.Div) and is_unit(self.value(right))
        if self.is_literal(left) and (
            scales or (isinstance(op, ast.Pow) and is_unit(self.value(left)))
        ):
            return self.literal(self.value(tree))
        # Python reads q * 4 * ft as (q * 4) * ft, where the student wrote q times 4 ft.
        is_product = isinstance(left, ast.BinOp) and isinstance(left.op, ast.Mult)
        if scales and isinstance(left, ast.BinOp) and is_product and self.is_literal(left.right):
            return ast.BinOp(left.left, left.op, self.combined(left.right, op, right))
        return tree

    def attribute(self, owner: ast.expr, name: str) -> ast.expr:
        item = self.value(owner)
        if name in ("magnitude", "m") and is_number(item):
            # A ratio that an earlier line reduced is a plain number.
            if not is_quantity(item):
                return owner
            return _call("number", owner, self.literal(item.units))
        found = getattr(item, name)
        if name == "value" and isinstance(item, Result | Series) and isinstance(owner, ast.Name):
            return self.operand(found, self.symbols.get(owner.id))
        return self.operand(found, _own_symbol(found) or name_latex(name))

    def call(self, node: ast.Call) -> ast.expr:
        if isinstance(node.func, ast.Attribute):
            owner, name = self.read(node.func.value), node.func.attr
            item = self.value(owner)
            converts = name in ("to", "m_as") and len(node.args) == 1 and not node.keywords
            if converts and is_number(value_of(item)):
                asked = self.run(node.args[0])
                units = _converted(value_of(item), asked).units
                tree = _call("converted", owner, self.literal(units))
                self.operand(self.value(tree), None)
                return tree if name == "to" else self.attribute(tree, "magnitude")
            function = getattr(item, name)
        else:
            function, name = self.run(node.func), getattr(node.func, "id", "")
        if not (node.args or node.keywords) and isinstance(node.func, ast.Name):
            return self.operand(self.run(node), None)
        arguments = [self.read(argument) for argument in node.args]
        typeset = _TYPESET.get(id(function), "")
        count = len(arguments)
        fits = count > 1 if typeset in _EXTREMES else count == _ARGUMENTS.get(typeset, 1)
        # One name cannot stand for both math.ceil and numpy.ceil.
        if (
            typeset
            and fits
            and not node.keywords
            and self.originals.setdefault(typeset, function) is function
        ):
            self.names[typeset] = function if typeset == "number" else _on_ratios(function)
            return _call(typeset, *arguments)
        values = [self.value(argument) for argument in arguments]
        options = {each.arg or "": self.value(self.read(each.value)) for each in node.keywords}
        if function is round or function is np.round:
            function, values = _on_ratios(function), [*map(value_of, values)]
        if function is math.radians and any(getattr(v, "units", 1) == degree for v in values):
            raise UsageError(
                "this angle has its unit, so math.radians would convert it twice; use it as it "
                "is, as in math.sin(theta)"
            )
        item = function(*values, **options)
        if function is quantity and self.is_literal(arguments[0] if arguments else node):
            return self.literal(item)
        symbol = _own_symbol(item)
        if not symbol and isinstance(node.func, ast.Name) and not options:
            symbol = self.call_symbol(name, arguments)
        return self.operand(item, symbol)

    def call_symbol(self, name: str, arguments: list[ast.expr]) -> str | None:
        """`f(a, b)`, where each argument is a symbol alone."""
        symbols = [self.symbols.get(getattr(each, "id", ""), "") for each in arguments]
        return name_latex(name) + bracketed(r",\ ".join(symbols)) if all(symbols) else None

    def decide(self, test: ast.expr) -> Any:
        """The value of a condition. `reasons` gains the true statements that settled it."""
        match test:
            case ast.BoolOp(op=op, values=[*earlier, last]):
                start = len(self.reasons)
                for part in (*earlier, last):
                    latest = len(self.reasons)
                    outcome = self.decide(part)
                    if np.ndim(outcome) and part is last:
                        break
                    if bool(outcome) == isinstance(op, ast.Or):
                        del self.reasons[start:latest]
                        break
                return outcome
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return not self.decide(operand)
            case ast.Compare(ops=ops) if all(type(op) in OPPOSITES for op in ops):
                return self.compared(test)
        outcome = self.run(test) if isinstance(test, ast.Compare) else self.value(self.read(test))
        outcome = outcome.value if isinstance(outcome, Result) else outcome
        if isinstance(outcome, bool | np.bool_):
            self.reasons.append(_in_words(test, outcome))
        return outcome

    def compared(self, test: ast.Compare) -> Any:
        start, left = len(self.reasons), self.read(test.left)
        for op, other in zip(test.ops, test.comparators, strict=True):
            right = self.read(other)
            outcome = self.value(ast.Compare(left, [op], [right]))
            if not isinstance(outcome, bool | np.bool_):
                if other is test.comparators[-1]:
                    return outcome
                outcome = bool(outcome)
            fact = ast.Compare(left, [op if outcome else OPPOSITES[type(op)]()], [right])
            is_numerical = all(is_number(value_of(self.value(side))) for side in (left, right))
            if not outcome:
                del self.reasons[start:]
            if is_numerical and self.is_spelled(fact):
                self.reasons.append(fact)
            else:
                self.reasons.append(_in_words(test, outcome))
            if not outcome:
                break
            left = right
        return outcome


def _in_words(test: ast.expr, outcome: Any) -> str:
    return f"{ast.unparse(test)} is {'true' if outcome else 'false'}"


def _unpacks(call: ast.Call) -> bool:
    starred = any(isinstance(argument, ast.Starred) for argument in call.args)
    return starred or any(keyword.arg is None for keyword in call.keywords)


def _call(name: str, *arguments: ast.expr) -> ast.Call:
    return ast.Call(ast.Name(name, ast.Load()), list(arguments), [])


def name_latex(name: str) -> str:
    return symbol_latex(name.strip("_") or "x")


def _own_symbol(item: Any) -> str | None:
    return symbol_latex(item.symbol) if isinstance(item, Result) and item.symbol else None


def _indexed(name: str, index: ast.Constant | ast.Name) -> str | None:
    if isinstance(index, ast.Name):
        return rf"{name_latex(name)}\left[{name_latex(index.id)}\right]"
    return rf"{name_latex(name)}\left[{index.value}\right]" if type(index.value) is int else None
