"""Runs a student's cell statement by statement, and gives the working of each as it goes."""

import ast
import itertools
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pint

from thesisx.errors import ThesisxError, UsageError
from thesisx.units import is_quantity, magnitude, registry
from thesisx.working.algebra import mismatch
from thesisx.working.cell_text import INPUT_RESOLVER, comments_by_line, session_options
from thesisx.working.derivation import Equation
from thesisx.working.expression import called
from thesisx.working.numbers import is_number, value_text
from thesisx.working.operands import Operands, name_latex
from thesisx.working.own_lines import Line, OwnWriter
from thesisx.working.results import value_of
from thesisx.working.text import Text, joined

_PASSES_SHOWN = 6
_SILENT = (
    *(ast.Import, ast.ImportFrom, ast.FunctionDef, ast.ClassDef),
    *(ast.Pass, ast.Delete, ast.Assert, ast.Global),
)
_LOOP_ENDED = "When the loop has ended:"
_REST = "__rest_of_the_loop__"
_TAKE_NO_UNITS = {
    "sqrt": "math.sqrt takes no units; write (...) ** 0.5",
    "ceil": "To round up to a whole foot, write ceil(B / ft) * ft",
    "floor": "To round down to a whole inch, write floor(s / inch) * inch",
    "atan2": "math.atan2 takes no units; write math.atan(rise / run)",
}


@dataclass(frozen=True)
class Passage:
    """One step of working; or with no lines, a paragraph, or a heading of that level."""

    words: str
    lines: list[Line] = field(default_factory=list)
    level: int = 0


class Ratio(float):
    """A reduced ratio, which a later line may still treat as the quantity that it was."""

    def __getattr__(self, name: str) -> Any:
        if name in ("m", "magnitude", "m_as", "to") or name.startswith("to_"):
            return getattr(registry.Quantity(float(self)), name)
        raise AttributeError(f"a ratio is a plain number, and has no {name}")


class Cell:
    """`first_line` is the number that the editor gives the first line of `source`."""

    def __init__(
        self,
        source: str,
        namespace: dict[str, Any],
        emit: Callable[[Passage], None],
        file: str = "<render>",
        first_line: int = 1,
    ) -> None:
        self.source, self.namespace, self.emit = source, namespace, emit
        self.file, self.first_line = file, first_line
        self.rows = source.split("\n")
        try:
            compile(source, file, "exec")
        except SyntaxError as error:
            raise self.error(error.lineno or 1, f"Python cannot read this: {error.msg}") from None
        self.statements = ast.parse(source).body
        self.comments = comments_by_line(source)
        self.options = session_options()
        self.waiting: list[Line] = []
        """Remarks that belong to the next step."""
        self.last_value: Any = None

    def run(self) -> Any:
        """Returns what the last line gave, if that is to be displayed and has no working."""
        try:
            self.run_all(self.statements)
        finally:
            self.namespace.pop(INPUT_RESOLVER, None)
        self.read_comments(len(self.rows) + 1, 0)
        self.step("", [])
        return None if self.source.rstrip().endswith(";") else self.last_value

    def error(self, line: int, message: str) -> UsageError:
        typed = self.rows[min(line, len(self.rows)) - 1].strip()
        return UsageError(f"%%render, line {line + self.first_line - 1}: {typed}\n{message}")

    @contextmanager
    def blamed_on(self, node: ast.stmt) -> Iterator[None]:
        try:
            yield
        except Exception as error:
            # Within a statement that ran whole, the traceback knows the line better.
            line, trace = node.lineno, error.__traceback__
            while trace:
                line = trace.tb_lineno if trace.tb_frame.f_code.co_filename == self.file else line
                trace = trace.tb_next
            raise self.error(line, _explained(error, node)) from error

    def run_all(self, statements: list[ast.stmt]) -> None:
        for statement in statements:
            self.last_value = None
            self.read_comments(statement.lineno, statement.col_offset)
            if isinstance(statement, ast.If):
                self.branch(statement)
            elif isinstance(statement, ast.For) and not _jumps(statement):
                self.repeat_for(statement)
            elif isinstance(statement, ast.While) and not _jumps(statement):
                self.repeat_while(statement)
            else:
                with self.blamed_on(statement):
                    self.simple(statement)

    def read_comments(self, line: int, column: int) -> None:
        """Those that stand above this line, less any that end a deeper block."""
        above = range(line - 1, 0, -1)
        clear = itertools.takewhile(lambda n: self.rows[n - 1].strip()[:1] in ("", "#"), above)
        words: list[str] = []
        for number in [*reversed(list(clear)), 0]:
            comment = self.comments.pop(number, None)
            text = comment.text if comment and comment.column <= column else ""
            options = comment.options if comment and text else None
            if text.strip() and not text.startswith("#") and options is None:
                words.append(text.strip())
                continue
            self.say(" ".join(words))
            words = []
            if options is not None:
                self.options = session_options() | options
            elif text.startswith("#"):
                self.say(text.strip("# "), 2 if text[1:2] != "#" else 3)

    def say(self, words: str, level: int = 0) -> None:
        if not words or self.options.get("ignore"):
            return
        if self.waiting and not level:
            self.waiting.append(Text() + words)
        else:
            self.step("", [])
            self.emit(Passage(words, level=level))

    def step(self, title: str, lines: list[Line]) -> None:
        lines, self.waiting = [*self.waiting, *lines], []
        if lines and not self.options.get("ignore"):
            self.emit(Passage(title, lines))

    def beside(self, statement: ast.stmt) -> tuple[str, dict[str, Any]]:
        """The words and the options in the comments on a statement's own lines."""
        words, options = [], dict(self.options)
        last = statement.end_lineno or statement.lineno
        following = self.rows[last - 1].encode()[statement.end_col_offset :].strip(b"; \t")
        for line in range(statement.lineno, last + (following[:1] == b"#")):
            if comment := self.comments.get(line):
                options |= comment.options or {}
                words += [comment.text.strip()] * (comment.options is None)
        return " ".join(words), options

    def simple(self, statement: ast.stmt) -> None:
        match statement:
            case ast.Assign(targets=targets, value=node) if _all_names(targets):
                self.assign(statement, [(targets, node)])
            case ast.Assign(targets=[ast.Tuple(elts=targets)], value=ast.Tuple(elts=nodes)) if (
                _all_names(targets)
                and len(targets) == len(nodes)
                and not any(isinstance(node, ast.Starred) for node in nodes)
            ):
                self.assign(statement, [([t], n) for t, n in zip(targets, nodes, strict=True)])
            case ast.AnnAssign(target=ast.Name() as target, value=ast.expr() as node):
                self.assign(statement, [([target], node)])
            case ast.AugAssign(target=ast.Name(id=name) as target, op=op, value=node) if _is_single(
                self.namespace.get(name)
            ):
                before = ast.copy_location(ast.Name(name, ast.Load()), target)
                self.assign(statement, [([target], ast.BinOp(before, op, node))])
            case ast.Expr(value=ast.Constant(value=str(words))):
                self.say(" ".join(words.split()))
            case ast.Expr(value=node):
                self.assign(statement, [([], node)])
            case _:
                self.whole(statement)
                if not (isinstance(statement, _SILENT) or self.beside(statement)[1].get("ignore")):
                    self.outcome(statement, ast.unparse(statement))

    def assign(self, statement: ast.stmt, pairs: list[tuple[list[Any], ast.expr]]) -> None:
        """Every value is found before any name changes, as in `a, b = b, a`."""
        title, options = self.beside(statement)
        found: dict[str, Any] = {}
        lines: list[Line] = []
        for targets, node in pairs:
            writer = OwnWriter(operands := Operands(self.namespace), options)
            tree = operands.read(node)
            if called(node) == INPUT_RESOLVER:
                tree = operands.literal(operands.value(tree))
            raw = operands.value(tree)
            value = raw if _asks_for_a_unit(node) else writer.finished(tree)
            names = [target.id for target in targets]
            found |= dict.fromkeys(names, _kept(raw, value))
            if not (names or _is_single(value) or isinstance(value, bool | np.bool_)):
                self.last_value = value
            elif not options.get("ignore"):
                symbol = " = ".join(map(name_latex, names))
                source = " = ".join([*names, ast.unparse(node)])
                lines += writer.lines(" = ".join(names), symbol, tree, source, value)
        self.namespace.update(found)
        if lines:
            self.step(title, [*map(_with_a_left_side, lines)])

    def whole(self, statement: ast.stmt) -> None:
        module = ast.fix_missing_locations(ast.Module([statement], []))
        exec(compile(module, self.file, "exec"), self.namespace)

    def outcome(self, statement: ast.stmt, words: str) -> None:
        """Print the numbers that a statement with no working has left, in usual units."""
        lines: list[Line] = [Text() + row for row in words.split("\n")]
        for name in dict.fromkeys(_assigned(statement)):
            if _is_single(raw := self.namespace.get(name)):
                writer = OwnWriter(operands := Operands(self.namespace), {"param_line": True})
                tree = operands.operand(raw, name_latex(name))
                value = self.namespace[name] = _kept(raw, writer.finished(tree))
                lines += writer.lines(name, name_latex(name), tree, name, value)
        self.step("", lines)

    def holds(self, statement: ast.If | ast.While, reasons: list[Text]) -> bool:
        with self.blamed_on(statement):
            writer = OwnWriter(Operands(self.namespace), self.options)
            outcome = bool(writer.operands.decide(statement.test))
            reasons += filter(None, [writer.reasons()])
        return outcome

    def since(self, reasons: list[Text], ending: str = ":") -> None:
        if reasons:
            self.waiting.append(Text() + "Since " + joined(reasons, last=" and ") + ending)

    def branch(self, statement: ast.If) -> None:
        reasons: list[Text] = []
        while not (holds := self.holds(statement, reasons)):
            match statement.orelse:
                case [ast.If() as following]:
                    statement = following
                case _:
                    break
        if body := statement.body if holds else statement.orelse:
            self.since(reasons)
            header = self.comments.get(body[0].lineno - 1)
            if header and not header.stands_alone and header.options is None:
                self.say(header.text.strip() if body[0].lineno > statement.lineno else "")
        self.run_all(body)

    def repeat_for(self, loop: ast.For) -> None:
        """The first passes with their working, and the rest at Python's own speed."""
        with self.blamed_on(loop):
            items = iter(Operands(self.namespace).run(loop.iter))
        for count in itertools.count():
            with self.blamed_on(loop):
                taken = list(itertools.islice(items, 1))
                if taken and count == _PASSES_SHOWN:
                    rest = ast.For(loop.target, _rest(), loop.body, loop.orelse)
                    self.run_on(ast.copy_location(rest, loop), itertools.chain(taken, items))
                    return self.outcome(loop, _LOOP_ENDED)
                naming = ast.For(loop.target, _rest(), [ast.Pass()], [])
                self.run_on(ast.copy_location(naming, loop), taken)
            if not taken:
                return self.run_all(loop.orelse)
            self.waiting.append(Text() + f"With {ast.unparse(loop.target)} = {_brief(taken[0])}:")
            self.run_all(loop.body)

    def repeat_while(self, loop: ast.While) -> None:
        for _ in range(_PASSES_SHOWN):
            reasons: list[Text] = []
            if not self.holds(loop, reasons):
                self.since(reasons, ", the loop ends.")
                self.step("", [])
                return self.run_all(loop.orelse)
            self.since(reasons)
            self.run_all(loop.body)
        with self.blamed_on(loop):
            self.whole(loop)
        return self.outcome(loop, _LOOP_ENDED)

    def run_on(self, loop: ast.stmt, items: Any) -> None:
        self.namespace[_REST] = items
        try:
            self.whole(loop)
        finally:
            del self.namespace[_REST]


def _kept(raw: Any, finished: Any) -> Any:
    return Ratio(finished) if is_quantity(raw) and isinstance(finished, int | float) else finished


def _rest() -> ast.Name:
    return ast.Name(_REST, ast.Load())


def _brief(item: Any) -> str:
    return value_text(value_of(item)) if _is_single(item) or isinstance(item, str) else str(item)


def _all_names(targets: list[ast.expr]) -> bool:
    return all(isinstance(target, ast.Name) for target in targets)


def _is_single(item: Any) -> bool:
    return is_number(value_of(item)) and not np.ndim(magnitude(value_of(item)))


def _jumps(loop: ast.stmt) -> bool:
    return any(isinstance(node, ast.Break | ast.Continue) for node in ast.walk(loop))


def _asks_for_a_unit(node: ast.expr) -> bool:
    """As `x.to_base_units()` does."""
    return isinstance(node, ast.Call) and getattr(node.func, "attr", "").startswith("to_")


def _assigned(node: ast.AST) -> Iterator[str]:
    if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
        yield node.id
    elif not isinstance(node, ast.FunctionDef | ast.ClassDef | ast.Lambda | ast.comprehension):
        for child in ast.iter_child_nodes(node):
            yield from _assigned(child)


def _with_a_left_side(line: Line) -> Line:
    """An expression that is assigned to no name starts from its formula."""
    if not isinstance(line, Equation) or line.symbol:
        return line
    if len(line.stages) == 1:
        return Equation(r"\text{value}", line.result)
    first, *substitutions, result = line.stages
    return Equation(first, result, "", tuple(substitutions))


def _explained(error: Exception, statement: ast.stmt) -> str:
    nodes = list(ast.walk(statement))
    if isinstance(error, ThesisxError):
        return str(error)
    if isinstance(error, TypeError) and any(isinstance(node, ast.BitXor) for node in nodes):
        return "Python writes a power as **, and not as ^"
    if isinstance(error, pint.DimensionalityError):
        names = {getattr(node, "id", "") or getattr(node, "attr", "") for node in nodes}
        needs_a_number = str(error.units2) in ("", "dimensionless")
        hints = [hint for name, hint in _TAKE_NO_UNITS.items() if name in names and needs_a_number]
        return ". ".join([mismatch(error), *hints])
    if isinstance(error, pint.OffsetUnitCalculusError):
        return (
            'a temperature cannot be multiplied; write quantity(70, "degF"), and use differences, '
            'such as T_i - T_o or quantity(60, "delta_degF"). A mean is T_o + (T_i - T_o) / 2'
        )
    if isinstance(error, ValueError) and str(error).startswith("Cannot compare"):
        return "the units do not match: a quantity is compared with a plain number; give it a unit"
    if isinstance(error, NameError):
        return (
            f"{error.name} has no value; assign it above, or if it is a unit, import it from "
            "thesisx.units"
        )
    return f"{type(error).__name__}: {error}"
