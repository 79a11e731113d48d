"""Slips of the pen in one equation, each made by changing the provision's own source."""

import ast
import copy
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

from thesisx.units import Quantity, is_quantity, is_unit, ksi, magnitude, registry
from thesisx.working.expression import called
from thesisx.working.provision import Provision


@dataclass(frozen=True)
class Slip:
    words: str
    """A format string over the symbols of the step."""
    likelihood: float
    function: Callable[..., Any]


HELPFUL_SIGN = "the helpful sign"


def _root_ksi(strength: Quantity) -> Quantity:
    return registry.Quantity(strength.m_as(ksi) ** 0.5, ksi)


def _in_kips_and_feet(value: Any) -> Any:
    for name in ("kip*ft", "kip", "ft"):
        if is_quantity(value) and value.is_compatible_with(name):
            return value.to(name)
    return value


def _added(left: Any, right: Any) -> Any:
    """The sum of two bare numbers, with the unit that their product has."""
    left, right = _in_kips_and_feet(left), _in_kips_and_feet(right)
    total = magnitude(left) + magnitude(right)
    return total * getattr(left * right, "units", 1)


_HELPERS = {"_root_ksi": _root_ksi, "_added": _added, "_lesser": min}


def _spelled(node: ast.expr) -> str:
    """An expression in plain words, with each name left as a field to fill."""

    class Fields(ast.NodeTransformer):
        def visit_Call(self, node: ast.Call) -> ast.AST:
            if called(node) == "number":
                return self.visit(node.args[0])
            names = {"root_psi": "√", "sqrt": "√", "least": "min", "greatest": "max", "total": "Σ"}
            name = ast.Name(names.get(called(node), called(node)))
            return ast.Call(name, [self.visit(argument) for argument in node.args], [])

        def visit_Name(self, node: ast.Name) -> ast.AST:
            return ast.Name(f"{{{node.id}}}")

        def visit_Constant(self, node: ast.Constant) -> ast.AST:
            if isinstance(node.value, float) and round(node.value, 1) == node.value < 1:
                return ast.Name(f"{node.value:.2f}")
            return node

    return ast.unparse(Fields().visit(copy.deepcopy(node))).replace(" ** ", "^").replace(" * ", " ")


def _name(identifier: str) -> ast.Name:
    return ast.Name(identifier, ast.Load())


def _changes(
    node: ast.AST, names: dict[str, Any], is_outer: bool
) -> Iterator[tuple[str, float, ast.AST]]:
    """Each way to get this node wrong: the words, how common it is, and the wrong node."""

    def is_factor(side: ast.expr) -> bool:
        if isinstance(side, ast.Name):
            return not is_unit(names.get(side.id))
        return isinstance(side, ast.Constant) or (
            isinstance(side, ast.BinOp)
            and all(isinstance(s, ast.Constant) for s in (side.left, side.right))
        )

    match node:
        case ast.Call(args=[one, other]) if (
            called(node) == "greatest" and called(one) == called(other) == "abs"
        ):
            words = f"the lesser of {_spelled(one)} and {_spelled(other)} was taken: {HELPFUL_SIGN}"
            yield words, 0.1, ast.Call(_name("_lesser"), [one, other], [])
        case ast.Call(args=arguments) if called(node) in ("least", "greatest"):
            for index, argument in enumerate(arguments):
                rest = arguments[:index] + arguments[index + 1 :]
                limit = "minimum" if called(node) == "greatest" else "upper limit"
                yield (
                    f"the {limit} {_spelled(argument)} was left out",
                    0.05,
                    ast.Call(node.func, rest, []),
                )
        case ast.BinOp(left, ast.Mult(), right):
            for dropped, kept in ((left, right), (right, left)):
                if is_factor(dropped):
                    yield (
                        f"the factor {_spelled(dropped)} was left out",
                        0.04 if is_outer else 0.006,
                        kept,
                    )
            if isinstance(left, ast.Name) and isinstance(right, ast.Name) and is_factor(right):
                words = f"{_spelled(left)} and {_spelled(right)} were added, not multiplied"
                yield words, 0.004, ast.Call(_name("_added"), [left, right], [])
        case ast.BinOp(left, ast.Div(), right):
            if is_factor(right):
                yield f"the division by {_spelled(right)} was left out", 0.015, left
            if isinstance(left, ast.Name) and isinstance(right, ast.Name):
                words = f"the ratio {_spelled(node)} was taken upside down"
                yield words, 0.02, ast.BinOp(right, ast.Div(), left)
            if (
                isinstance(right, ast.Name)
                and isinstance(left, ast.BinOp)
                and isinstance(left.op, ast.Sub)
            ):
                words = (
                    f"the difference was divided by {_spelled(left.left)}, not by {_spelled(right)}"
                )
                yield words, 0.03, ast.BinOp(left, ast.Div(), left.left)
        case ast.BinOp(left, ast.Add() | ast.Sub() as operator, right):
            opposite = ast.Sub() if isinstance(operator, ast.Add) else ast.Add()
            yield (
                f"{_spelled(right)} was taken with the wrong sign",
                0.02,
                ast.BinOp(left, opposite, right),
            )
            yield f"the term {_spelled(right)} was left out", 0.01, left
            if isinstance(operator, ast.Add):
                yield f"the term {_spelled(left)} was left out", 0.005, right
            if isinstance(right, ast.Name):
                half = ast.BinOp(right, ast.Div(), ast.Constant(2))
                yield (
                    f"only half of {_spelled(right)} was taken",
                    0.01,
                    ast.BinOp(left, operator, half),
                )
        case ast.BinOp(left, ast.Pow(), right):
            words = f"{_spelled(left)} was multiplied by {_spelled(right)}, not raised to it"
            yield words, 0.008, ast.BinOp(left, ast.Mult(), right)
            yield f"the power {_spelled(right)} was left out", 0.008, left
        case ast.If(test) if not re.search(r"\b(edition|None)\b", ast.unparse(test)):
            inverted = ast.If(ast.UnaryOp(ast.Not(), test), node.body, node.orelse)
            yield f"the wrong side of the condition {_spelled(test)} was taken", 0.008, inverted


def _compiled(
    provision: Provision[...], statements: list[ast.stmt], **replaced: Any
) -> Callable[..., Any]:
    # The source is the package's own or a running notebook's, and never the text of a file.
    module: Any = ast.parse(f"def slipped(*, {', '.join(provision.parameters) or '_=0'}): pass")
    module.body[0].body = [*statements, ast.Return(_name(provision.source.symbol))]
    names = {**provision.function.__globals__, **_HELPERS, **replaced}
    exec(compile(ast.fix_missing_locations(module), "<slip>", "exec"), names)
    return names["slipped"]


class _Swap(ast.NodeTransformer):
    def __init__(self, old: ast.AST, new: ast.AST) -> None:
        self.old, self.new = ast.dump(old), new

    def visit(self, node: ast.AST) -> ast.AST:
        # A student who misreads a term misreads it wherever it stands.
        return copy.deepcopy(self.new) if ast.dump(node) == self.old else self.generic_visit(node)


def _products(node: ast.expr) -> Iterator[ast.AST]:
    """The products whose factors scale the whole expression. Those are the ones most forgotten."""
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div):
        yield node
        yield from _products(node.left)


@cache
def takes_root(provision: Provision[...]) -> bool:
    """Whether it takes the root of a strength, which is only right in psi."""
    nodes = (node for each in provision.source.statements for node in ast.walk(each))
    return any(called(node) == "root_psi" for node in nodes)


@cache
def slips_in(provision: Provision[...]) -> list[Slip]:
    statements = [s for s in provision.source.statements if not isinstance(s, ast.Expr)]
    nodes = {ast.dump(node): node for statement in statements for node in ast.walk(statement)}
    outer = {
        product
        for node in nodes.values()
        if isinstance(node, ast.Assign)
        for product in _products(node.value)
    }
    slips = []
    if takes_root(provision):
        function = _compiled(provision, statements, root_psi=_root_ksi)
        slips.append(Slip("√f'c was taken in ksi, not psi", 0.1, function))
    for node in nodes.values():
        for words, likelihood, wrong in _changes(
            node, provision.function.__globals__, node in outer
        ):
            changed: Any = [_Swap(node, wrong).visit(copy.deepcopy(each)) for each in statements]
            slips.append(Slip(words, likelihood, _compiled(provision, changed)))
    return slips
