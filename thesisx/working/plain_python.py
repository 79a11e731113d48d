"""Rewrites a function of everyday Python in the form that working is printed from."""

import ast
import builtins
import copy
import inspect
import math
import textwrap
from collections.abc import Callable, Mapping
from itertools import pairwise
from typing import Any

import numpy as np

from thesisx.errors import UsageError
from thesisx.working import maths
from thesisx.working.provision import Source

PRINTED_FUNCTIONS: dict[str, Any] = {
    **{
        name: function
        for name, function in inspect.getmembers(maths, inspect.isfunction)
        if function.__module__ == maths.__name__ and not name.startswith("_")
    },
    "abs": abs,
}
_ALIKE: dict[str, tuple[Any, ...]] = {
    "sqrt": (math.sqrt, np.sqrt),
    "exp": (math.exp, np.exp),
    "ln": (math.log, np.log),
    "ceil": (math.ceil, np.ceil),
    "floor": (math.floor, np.floor),
    "least": (min, np.minimum),
    "greatest": (max, np.maximum),
    "total": (sum, np.sum),
    "abs": (math.fabs, np.abs),
}
_STATEMENTS = ("require", "because", "under")
_OPERATORS = (ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow)
_OUTSIDE = "work that value out before the step, and pass it in as an argument"


def visible_names(function: Callable[..., Any]) -> dict[str, Any]:
    """What the function's body can reach, as it stands at this moment."""
    cells = zip(function.__code__.co_freevars, function.__closure__ or (), strict=True)
    return {**function.__globals__, **{name: cell.cell_contents for name, cell in cells}}


def definition_of(function: Any) -> ast.FunctionDef:
    if not inspect.isfunction(function) or function.__name__ == "<lambda>":
        raise UsageError("@provision goes on the line above a function that starts with def")
    try:
        definition = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]
    except (OSError, SyntaxError):
        definition = None
    if not isinstance(definition, ast.FunctionDef):
        raise UsageError(
            f"the text of {function.__name__} cannot be read, so its working cannot be printed; "
            "define it in a notebook's cell or in a file"
        )
    if definition.args.vararg or definition.args.kwarg or definition.args.posonlyargs:
        raise UsageError(f"{definition.name}: give each argument a plain name, as in (w_u, L)")
    return definition


def rewritten(definition: ast.FunctionDef, names: Mapping[str, Any]) -> Source:
    """Assignments and `if` statements that leave the result in one name."""
    rewriter = _Rewriter(definition, names)
    statements = rewriter.block(copy.deepcopy(definition.body), must_return=True)
    nodes = (node for each in statements for node in ast.walk(ast.fix_missing_locations(each)))
    has_branches = any(isinstance(node, ast.If) for node in nodes)
    return Source(statements, rewriter.symbol, has_branches)


def has_only_symbols(words: str) -> bool:
    """Whether each `$` in them opens or closes a name, as in `$K_z$`."""
    parts = words.split("$")
    return len(parts) % 2 == 1 and all(part.isidentifier() for part in parts[1::2])


def _returns(statement: ast.stmt) -> bool:
    return any(isinstance(node, ast.Return) for node in ast.walk(statement))


def _call(name: str, arguments: list[ast.expr]) -> ast.Call:
    return ast.Call(ast.Name(name, ast.Load()), arguments, [])


class _Rewriter(ast.NodeTransformer):
    def __init__(self, definition: ast.FunctionDef, names: Mapping[str, Any]) -> None:
        self.name = definition.name
        nodes = list(ast.walk(definition))
        assigned = {n.id for n in nodes if isinstance(n, ast.Name) and isinstance(n.ctx, ast.Store)}
        self.own = assigned | {node.arg for node in nodes if isinstance(node, ast.arg)}
        self.names = {**PRINTED_FUNCTIONS, **vars(builtins), **names}
        returns = sorted((n for n in nodes if isinstance(n, ast.Return)), key=lambda n: n.lineno)
        last = returns[-1].value if returns else None
        named = last.id if isinstance(last, ast.Name) and last.id in assigned else ""
        self.symbol = named if named[:1].isalpha() else self.name.strip("_") or "x"
        if self.symbol in PRINTED_FUNCTIONS:
            self.symbol = "x"

    def refuse(self, node: ast.AST, remedy: str) -> UsageError:
        line = ast.unparse(node).partition("\n")[0]
        return UsageError(f"{self.name}: `{line}` cannot be printed as working; {remedy}")

    def block(self, statements: list[ast.stmt], must_return: bool) -> list[ast.stmt]:
        done: list[ast.stmt] = []
        for index, statement in enumerate(statements):
            match statement:
                case ast.Return(value=ast.Name(id=name)) if name == self.symbol:
                    return done
                case ast.Return(value=ast.expr() as value):
                    return [*done, self.assignment(self.symbol, value)]
                case ast.If() if _returns(statement):
                    # What follows an early return belongs to the branches that do not return.
                    rest = statements[index + 1 :]
                    body = self.block([*statement.body, *copy.deepcopy(rest)], True)
                    orelse = self.block([*statement.orelse, *rest], True)
                    return [*done, self.branches(statement.test, body, orelse)]
                case ast.If(test=test, body=body, orelse=orelse):
                    body, orelse = self.block(body, False), self.block(orelse, False)
                    done.append(self.branches(test, body, orelse))
                case _:
                    done += self.simple(statement)
        if must_return:
            raise UsageError(
                f"{self.name} can end without a result; make its last line return one, as in "
                "`return M_u`"
            )
        return done

    def branches(self, test: ast.expr, body: list[ast.stmt], orelse: list[ast.stmt]) -> ast.If:
        return ast.If(self.visit(test), body or [ast.Expr(ast.Constant(""))], orelse)

    def simple(self, statement: ast.stmt) -> list[ast.stmt]:
        match statement:
            case ast.Pass() | ast.Expr(value=ast.Constant()):
                return []
            case ast.Assign(targets=[ast.Name(id=name)], value=value):
                return [self.assignment(name, value)]
            case ast.AnnAssign(target=ast.Name(id=name), value=ast.expr() as value):
                return [self.assignment(name, value)]
            case ast.AugAssign(target=ast.Name(id=name), op=op, value=value):
                return [self.assignment(name, ast.BinOp(ast.Name(name, ast.Load()), op, value))]
            case ast.Expr(value=ast.Call() as call) if (
                name := self.printed_name(call.func)
            ) in _STATEMENTS:
                if name == "because" and not has_only_symbols(ast.unparse(call)):
                    raise self.refuse(call, "write $ only around a symbol, as in $M_u$")
                return [ast.Expr(ast.Call(ast.Name(name, ast.Load()), call.args, call.keywords))]
            case ast.Import() | ast.ImportFrom():
                raise self.refuse(statement, "move it above the function")
        raise self.refuse(
            statement, "write one `name = formula` to a line, with `if` for the cases, and `return`"
        )

    def assignment(self, name: str, value: ast.expr) -> ast.stmt:
        if isinstance(value, ast.IfExp):
            body, orelse = self.assignment(name, value.body), self.assignment(name, value.orelse)
            return self.branches(value.test, [body], [orelse])
        if isinstance(value, ast.Compare | ast.BoolOp):
            raise self.refuse(value, "return a number, and compare it with the sheet's check(...)")
        if isinstance(value, ast.Tuple) and name == self.symbol:
            raise self.refuse(value, "return one value, and write a provision for each other one")
        return ast.Assign([ast.Name(name, ast.Store())], self.visit(value), lineno=0)

    def meaning(self, node: ast.expr) -> Any:
        """What a name such as `math.sqrt` stands for outside the function, or None."""
        if isinstance(node, ast.Attribute):
            owner = self.meaning(node.value)
            return getattr(owner, node.attr, None) if inspect.ismodule(owner) else None
        is_outer = isinstance(node, ast.Name) and node.id not in self.own
        return self.names.get(node.id) if is_outer else None  # type: ignore[attr-defined]

    def printed_name(self, node: ast.expr) -> str:
        function = self.meaning(node)
        for name, ours in PRINTED_FUNCTIONS.items():
            if any(function is each for each in (ours, *_ALIKE.get(name, ()))):
                return name
        return ""

    def visit_Call(self, node: ast.Call) -> ast.expr:
        match node:
            case ast.Call(func=ast.Attribute(value=value, attr="to"), args=[_]):
                # A conversion changes no value, and the result takes the declared unit.
                return self.visit(value)
            case ast.Call(func=ast.Attribute(value=value, attr="m_as"), args=[unit]):
                if not isinstance(unit, ast.Constant):
                    return _call("number", [self.visit(value), self.visit(unit)])
            case ast.Call(args=[base, power]) if self.meaning(node.func) in (pow, math.pow):
                return ast.BinOp(self.visit(base), ast.Pow(), self.visit(power))
        name, arguments = self.printed_name(node.func), node.args
        if name in ("least", "greatest") and isinstance(
            listed := next(iter(arguments), None), ast.List | ast.Tuple
        ):
            arguments = listed.elts
        if not name or node.keywords or (name == "ln" and len(arguments) > 1):
            root = next((n.id for n in ast.walk(node.func) if isinstance(n, ast.Name)), "")
            if root and root not in self.own and root not in self.names:
                raise self.refuse(node, f"{root} is not defined, so import it first")
            raise self.refuse(
                node, f"use sqrt, min, max, abs, exp, ln, ceil or floor, or else {_OUTSIDE}"
            )
        if name == "interpolate":
            return _call(name, [self.visit(arguments[0]), *arguments[1:]])
        return _call(name, [self.visit(argument) for argument in arguments])

    def visit_Attribute(self, node: ast.Attribute) -> ast.expr:
        if node.attr in ("magnitude", "m"):
            raise self.refuse(node, "for the bare number in a unit, write number(L, ft)")
        if node.attr == "value" and isinstance(node.value, ast.Name):
            return node.value
        if isinstance(value := self.meaning(node), float):
            return ast.Name("pi", ast.Load()) if value == math.pi else ast.Constant(value)
        return node

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        if isinstance(node.op, ast.BitXor):
            raise self.refuse(node, "write a power with **, as in L**2")
        if not isinstance(node.op, _OPERATORS):
            raise self.refuse(node, "use +, -, *, / and **, and floor(a / b) to round down")
        return self.generic_visit(node)

    def visit_Compare(self, node: ast.Compare) -> ast.expr:
        sides = [self.visit(side) for side in (node.left, *node.comparators)]
        terms: list[ast.expr] = [
            ast.Compare(copy.deepcopy(left), [op], [right])
            for op, (left, right) in zip(node.ops, pairwise(sides), strict=True)
        ]
        return ast.BoolOp(ast.And(), terms) if terms[1:] else terms[0]

    def visit_IfExp(self, node: ast.IfExp) -> ast.expr:
        raise self.refuse(node, "give it a line and a name of its own")
