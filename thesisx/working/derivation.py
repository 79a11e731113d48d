"""Replays a step's provision, statement by statement, as the lines of a hand calculation."""

import ast
from bisect import bisect_left
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from thesisx.reduction import as_meant, reduced
from thesisx.units import as_printed, is_quantity, is_unit, magnitude, size, unit_label
from thesisx.working.expression import Substituted, Symbolic, called, evaluate, tidy
from thesisx.working.layout import equation_latex
from thesisx.working.numbers import FIGURES, is_number, value_latex
from thesisx.working.renderer import symbol_latex
from thesisx.working.results import Result, Step, value_of
from thesisx.working.text import Text, joined, prose

_BLANK = r"\text{" + "…" * 12 + "}"
_MOST_FIGURES = 10
_READING_TOLERANCE = 1e-3
_RELATIONS = {
    ast.Lt: "<",
    ast.LtE: r"\le",
    ast.Gt: ">",
    ast.GtE: r"\ge",
    ast.Eq: "=",
    ast.NotEq: r"\ne",
}
OPPOSITES = {
    ast.Lt: ast.GtE,
    ast.LtE: ast.Gt,
    ast.Gt: ast.LtE,
    ast.GtE: ast.Lt,
    ast.Eq: ast.NotEq,
    ast.NotEq: ast.Eq,
}
_EXTREMES = ("least", "greatest")


@dataclass(frozen=True)
class Equation:
    """`symbol = formula = substitution = result`, less the stages that would repeat."""

    symbol: str
    result: str
    formula: str = ""
    substitutions: tuple[str, ...] = ()

    @property
    def stages(self) -> list[str]:
        working = dict.fromkeys((self.formula, *self.substitutions))
        return [*(s for s in working if s not in ("", self.symbol, self.result)), self.result]

    @property
    def latex(self) -> str:
        return equation_latex(self.symbol, self.stages)

    @property
    def blank(self) -> str:
        """The formula alone, for a student to substitute into."""
        is_bare = self.formula in ("", self.symbol, self.result)
        return equation_latex(self.symbol, [_BLANK] if is_bare else [self.formula, _BLANK])


@dataclass
class Derivation:
    basis: str
    lines: list[Equation | Text] = field(default_factory=list)


def derive(result: Result) -> Derivation:
    """The working of a result. One that no provision gave is printed as a value alone."""
    if result.step is None:
        if not (is_number(result.value) and result.symbol):
            return Derivation(result.basis, [prose("{value}", value=result)])
        value = value_latex(as_printed(result.value))
        return Derivation(result.basis, [Equation(symbol_latex(result.symbol), value)])
    replay = _Replay(result.step, Derivation(result.basis))
    replay.run(result.step.provision.source.statements)
    return replay.derivation


def _math(latex: str) -> Text:
    return Text((("math", latex),))


def _is_lookup(node: ast.expr) -> bool:
    return any(isinstance(part, ast.Subscript) for part in ast.walk(node)) or isinstance(
        node, ast.Attribute
    )


class Writer:
    """Writes the lines of working for expressions whose names all have values."""

    symbolic, substituted = Symbolic, Substituted

    def __init__(
        self, names: dict[str, Any], symbols: Mapping[str, str], derivation: Derivation, unit: str
    ) -> None:
        self.names = names
        self.symbols = symbols
        self.derivation = derivation
        self.unit_name = unit

    def say(self, line: Equation | Text) -> None:
        self.derivation.lines.append(line)

    def formula(self, node: ast.expr) -> str:
        return self.symbolic(node, self.names, self.symbols).latex

    def tidied(self, node: ast.expr) -> Any:
        return tidy(evaluate(node, self.names))

    def calculate(self, symbol: str, node: ast.expr, value: Any) -> None:
        result = value_latex(as_printed(value))
        if isinstance(node, ast.Call) and called(node) == "interpolate":
            self.interpolate(symbol, node, value)
        elif _is_lookup(node):
            self.say(Equation(symbol, result))
        else:
            substituted = self.substitute(node, value, self.names)
            stages = (substituted.latex, *self.compared_values(node))
            self.say(Equation(symbol, result, self.formula(node), stages))
            remarks = [*self.fixed_units(node), *self.governing(node)]
            remarks += [Text() + f"summed over {n} rows" for n in set(substituted.long_sums)]
            if remarks:
                self.say(Text() + "(" + joined(remarks, "; ") + ")")

    def substitute(self, node: ast.expr, value: Any, names: dict[str, Any]) -> Substituted:
        """Substitute with the fewest figures from which a reader can get the result."""
        return self.faithful(node, value, names) or self.substituted(node, names)

    def faithful(self, node: ast.expr, value: Any, names: dict[str, Any]) -> Substituted | None:
        for figures in range(FIGURES, _MOST_FIGURES + 1):
            substituted = self.substituted(node, names, figures)
            try:
                if abs(substituted.redone() - value) <= _READING_TOLERANCE * size(value):
                    return substituted
            except (ArithmeticError, ValueError):
                continue
        return None

    def compared_values(self, node: ast.expr) -> list[str]:
        """For a minimum or maximum of expressions, the stage that has the value of each."""
        if not (isinstance(node, ast.Call) and called(node) in _EXTREMES):
            return []
        if all(isinstance(argument, ast.Name | ast.Constant) for argument in node.args):
            return []
        values = [self.tidied(argument) for argument in node.args]
        if is_quantity(values[0]):
            units = self.unit_name
            fits = units and values[0].is_compatible_with(units)
            values = [value.to(units if fits else values[0].units) for value in values]
        names = {f"v{index}": value for index, value in enumerate(values)}
        call = ast.Call(node.func, [ast.Name(name, ast.Load()) for name in names], [])
        return [self.substituted(call, {**self.names, **names}).latex]

    def governing(self, node: ast.AST) -> Iterator[Text]:
        if called(node) == "total":
            return
        if not (isinstance(node, ast.Call) and called(node) in _EXTREMES):
            for child in ast.iter_child_nodes(node):
                yield from self.governing(child)
            return
        value = evaluate(node, self.names)
        winner = min(node.args, key=lambda argument: abs(evaluate(argument, self.names) - value))
        if called(winner) not in _EXTREMES:
            yield _math(self.formula(winner)) + " governs"
        yield from self.governing(winner)

    def fixed_units(self, node: ast.expr) -> Iterator[Text]:
        fixed = {
            self.formula(part.args[0]): unit_label(evaluate(part.args[1], self.names))
            for part in ast.walk(node)
            if isinstance(part, ast.Call) and called(part) == "number"
        }
        for formula, label in fixed.items():
            if label:
                yield _math(formula) + f" in {label}"

    def interpolate(self, symbol: str, node: ast.Call, value: Any) -> None:
        at, rows, values = (evaluate(argument, self.names) for argument in node.args)
        at = tidy(at)
        reading = _math(self.valued(node.args[0], FIGURES))
        index = bisect_left(rows, at)
        if index in (0, len(rows)) or rows[index] == at:
            row = rows[min(index, len(rows) - 1)]
            self.say(
                prose(
                    "At {reading}, the table's entry for {row} applies:", reading=reading, row=row
                )
            )
            self.say(Equation(symbol, value_latex(value)))
            return
        names = {"x": at, "x1": rows[index - 1], "x2": rows[index]}
        names |= {"y1": values[index - 1], "y2": values[index]}
        self.say(
            prose(
                "At {reading}, between the table's entries for {x1} and {x2}:",
                reading=reading,
                **names,
            )
        )
        line = ast.parse("y1 + (y2 - y1) * ((x - x1) / (x2 - x1))", mode="eval").body
        substitution = self.substitute(line, value, names).latex
        self.say(Equation(symbol, value_latex(value), "", (substitution,)))

    def comparison(self, fact: ast.Compare) -> str:
        sides = (fact.left, fact.comparators[0])
        left, right = (as_printed(self.tidied(side)) for side in sides)
        figures = FIGURES
        while (
            left != right
            and figures < _MOST_FIGURES
            and value_latex(left, figures) == value_latex(right, figures)
        ):
            figures += 1
        relation = _RELATIONS[type(fact.ops[0])]
        return f" {relation} ".join(self.valued(side, figures) for side in sides)

    def valued(self, node: ast.expr, figures: int) -> str:
        """`formula = value`, or the value alone if the formula is only that."""
        value = value_latex(as_printed(self.tidied(node)), figures)
        formula = self.formula(node).replace(r"\frac", r"\tfrac")
        return value if formula == value else f"{formula} = {value}"


class _Replay(Writer):
    def __init__(self, step: Step, derivation: Derivation) -> None:
        provision = step.provision
        names = {**provision.function.__globals__, **provision.defaults}
        names.update({name: value_of(item) for name, item in step.arguments.items()})
        if provision.is_a_users:
            names = {name: as_meant(value) for name, value in names.items()}
        super().__init__(names, step.symbols, derivation, provision.unit_name)
        self.step = step

    def tidied(self, node: ast.expr) -> Any:
        return self.in_usual_unit(evaluate(node, self.names), node)

    def in_usual_unit(self, value: Any, node: ast.expr) -> Any:
        if not self.step.provision.is_a_users:
            return tidy(value)
        terms = [self.names.get(part.id) for part in ast.walk(node) if isinstance(part, ast.Name)]
        # A value that is typed with its unit, such as 0.5 * ft, keeps it.
        is_typed = all(map(is_unit, terms))
        return as_meant(value) if is_typed else reduced(value, terms)

    def run(self, statements: list[ast.stmt]) -> None:
        for statement in statements:
            match statement:
                case ast.Assign(targets=[ast.Name(id=name)], value=node):
                    self.assign(name, node)
                case ast.If():
                    self.branch(statement)
                case ast.Expr(value=ast.Call(args=[node]) as call) if called(call) == "because":
                    self.say(prose(evaluate(node, self.names), **self.names))
                case ast.Expr(value=ast.Call(args=[node]) as call) if called(call) == "under":
                    self.derivation.basis = self.step.cite(evaluate(node, self.names))
                case ast.Expr(value=node) if isinstance(node, ast.Constant):
                    pass
                case ast.Expr(value=node) if called(node) == "require":
                    pass
                case _:
                    raise TypeError(f"a provision cannot show `{ast.unparse(statement)}`")

    def assign(self, name: str, node: ast.expr) -> None:
        value = evaluate(node, self.names)
        provision = self.step.provision
        is_last = name == provision.source.symbol
        value = provision.finish(value) if is_last else self.in_usual_unit(value, node)
        symbol = symbol_latex(self.step.symbols.get(name, name))
        shown = not name.startswith("_")
        if shown and isinstance(value, str):
            self.say(Equation(symbol, rf"\text{{{value}}}"))
        elif shown and is_number(value) and not np.ndim(magnitude(value)):
            self.calculate(symbol, node, value)
        # Anything else, such as a row of a table, only serves the lines that follow.
        self.names[name] = value

    def branch(self, statement: ast.If) -> None:
        facts: list[ast.Compare] = []
        while True:
            holds = bool(evaluate(statement.test, self.names))
            failed_facts = [] if holds else facts
            found = list(self.facts(statement.test))
            # In a ladder on one value, the nearest rungs say all that the earlier ones do.
            subjects = {ast.dump(fact.left) for fact in found}
            facts = [f for f in facts if not failed_facts or ast.dump(f.left) not in subjects]
            facts += found
            match statement.orelse:
                case [ast.If() as following] if not holds:
                    statement = following
                case _:
                    break
        body = statement.body if holds else statement.orelse
        if facts and body:
            reasons = [_math(self.comparison(fact)) for fact in facts]
            self.say(Text() + "Since " + joined(reasons, last=" and ") + ":")
        self.run(body)

    def facts(self, test: ast.expr) -> Iterator[ast.Compare]:
        """The true numerical comparisons that decided `test`."""
        if isinstance(test, ast.BoolOp):
            outcome = bool(evaluate(test, self.names))
            deciding = isinstance(test.op, ast.Or) == outcome
            for part in test.values:
                if bool(evaluate(part, self.names)) == outcome:
                    yield from self.facts(part)
                    if deciding:
                        return
        elif isinstance(test, ast.Compare) and self.is_numerical(test):
            (relation,) = test.ops
            if not evaluate(test, self.names):
                relation = OPPOSITES[type(relation)]()
            yield ast.Compare(test.left, [relation], test.comparators)

    def is_numerical(self, test: ast.Compare) -> bool:
        # The edition is in the citation, so it needs no reason of its own.
        if type(test.ops[0]) not in _RELATIONS or ast.unparse(test.left) == "edition":
            return False
        return not isinstance(evaluate(test.left, self.names), str | bool)
