"""A provision: one function that gives both a number and its printed working."""

import ast
import inspect
import math
import textwrap
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property, update_wrapper
from typing import Any, Generic, ParamSpec

import numpy as np

from thesisx.errors import OutOfRange
from thesisx.units import is_quantity, registry, unit
from thesisx.working.citation import Basis
from thesisx.working.journal import opened

Arguments = ParamSpec("Arguments")


@dataclass(frozen=True)
class Source:
    statements: list[ast.stmt]
    symbol: str
    has_branches: bool


class Provision(Generic[Arguments]):
    """Calling it returns the value alone, in the declared unit, and typesets nothing."""

    is_a_users = False
    """Its intermediate values then take the units that `%%render` would give them."""

    def __init__(
        self,
        function: Callable[Arguments, Any],
        title: str,
        basis: Basis,
        unit_name: str,
        symbols: Mapping[str, str],
    ) -> None:
        self.function = function
        self.title = title
        self.basis = basis
        self.unit_name = unit_name
        self.symbols = symbols
        self.parameters = inspect.signature(function).parameters
        self.defaults = {
            n: p.default for n, p in self.parameters.items() if p.default is not p.empty
        }
        update_wrapper(self, function)

    def __call__(self, *args: Arguments.args, **kwargs: Arguments.kwargs) -> Any:
        try:
            with np.errstate(divide="raise", invalid="raise", over="raise"):
                value = self.finish(self.function(*args, **kwargs))
        except ArithmeticError as error:
            raise OutOfRange(
                "these values give no finite result; check them for a zero or a wrong unit"
            ) from error
        if journal := opened.journal:
            journal.unrecorded.append((self.function, value))
        return value

    def variant(
        self,
        title: str = "",
        basis: Basis = "",
        unit: str = "",
        symbols: Mapping[str, str] | None = None,
    ) -> "Provision[Arguments]":
        """The same equation, with whichever of these are given in place of its own."""
        return Provision(
            self.function,
            title or self.title,
            basis or self.basis,
            unit or self.unit_name,
            symbols or self.symbols,
        )

    def finish(self, value: Any) -> Any:
        """The function's value in the declared unit."""
        if isinstance(value, str | bool):
            return value
        if self.unit_name == "percent":
            value = registry.Quantity(value)
        if self.unit_name or is_quantity(value):
            value = value.m_as(unit(self.unit_name))
        is_single = isinstance(value, float) or np.ndim(value) == 0
        if not (math.isfinite(value) if is_single else np.isfinite(value).all()):
            raise ArithmeticError
        if is_single:
            # Binary noise must not cross a limit: 2/3 × 0.3 is 0.2, not 0.19999999999999998.
            value = float(f"{value:.14g}")
        return registry.Quantity(value, unit(self.unit_name)) if self.unit_name else value

    @cached_property
    def source(self) -> Source:
        definition = ast.parse(textwrap.dedent(inspect.getsource(self.function))).body[0]
        assert isinstance(definition, ast.FunctionDef)
        *statements, last = definition.body
        if not (isinstance(last, ast.Return) and isinstance(last.value, ast.Name)):
            raise TypeError(f"provision {definition.name} must end by returning a name")
        has_branches = any(isinstance(node, ast.If) for node in ast.walk(definition))
        return Source(statements, last.value.id, has_branches)


def provision(
    title: str, basis: Basis, unit: str = "", symbols: Mapping[str, str] | None = None
) -> Callable[[Callable[Arguments, Any]], Provision[Arguments]]:
    """Declare a provision, with its result's unit. `title` is a `prose` template.

    The body holds assignments to single names, `if` statements, calls of `require`, `because`
    and `under`, and last a `return` of a name. An argument `edition` receives the year of the
    cited standard. A name that starts with `_` gets no line and is printed as its value.
    `symbols` gives the LaTeX of a name that cannot spell its own symbol.
    """
    return lambda function: Provision(function, title, basis, unit, symbols or {})
