"""A provision that a user wrote. It works, or says what to change."""

import ast
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from types import FunctionType
from typing import Any

import pint

from thesisx.errors import ThesisxError, UsageError
from thesisx.reduction import ROOT_OF_A_UNIT, as_meant, has_a_root, reduced
from thesisx.units import Unit, is_quantity, is_unit, registry, unit, unit_label
from thesisx.working.citation import Basis, Clause
from thesisx.working.maths import pi
from thesisx.working.numbers import is_number
from thesisx.working.plain_python import (
    PRINTED_FUNCTIONS,
    definition_of,
    rewritten,
    visible_names,
)
from thesisx.working.provision import Provision
from thesisx.working.results import value_of, values_of

_EXAMPLE = '@provision("Midspan moment", "Statics", "kip*ft")'


class OwnProvision(Provision[...]):
    """Calling it gives the value alone. A sheet's `step` also records the working."""

    def __init__(
        self,
        function: Callable[..., Any],
        title: str,
        basis: Basis,
        unit_name: str,
        symbols: Mapping[str, str],
    ) -> None:
        self.definition = definition_of(function)
        super().__init__(function, title, basis, unit_name, symbols)

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        if len(args) > len(self.parameters):
            raise UsageError(f"{self.definition.name} takes {', '.join(self.parameters)}")
        values = values_of(dict(zip(self.parameters, args, strict=False)) | kwargs)
        return self.settled(values)(**values)

    def variant(self, *args: Any, **kwargs: Any) -> "OwnProvision":
        return as_own(super().variant(*args, **kwargs))

    def settled(self, values: Mapping[str, Any]) -> Provision[...]:
        """An ordinary provision that is known to work for these values.

        It keeps the notebook's variables as they stand, since its working is printed later.
        """
        self._check_arguments(values)
        visible = visible_names(self.function)
        source = rewritten(self.definition, visible)
        nodes = [node for statement in source.statements for node in ast.walk(statement)]
        used = {node.id for node in nodes if isinstance(node, ast.Name)}
        called = {ast.unparse(node.func) for node in nodes if isinstance(node, ast.Call)}
        names = {"pi": pi} | {name: value_of(visible[name]) for name in used if name in visible}
        names |= {name: PRINTED_FUNCTIONS[name] for name in called if name in PRINTED_FUNCTIONS}
        module: Any = ast.parse(f"def formula(*, {', '.join(self.parameters) or '_=0'}): pass")
        module.body[0].body = [*source.statements, ast.Return(ast.Name(source.symbol, ast.Load()))]
        made: dict[str, FunctionType] = {}
        exec(compile(ast.fix_missing_locations(module), "<provision>", "exec"), names, made)
        function = made["formula"]
        function.__kwdefaults__ = {"_": 0} | values_of(self.defaults)
        function.__name__ = self.definition.name
        # Its source is then that of the function as it was written.
        function.__wrapped__ = self.function  # type: ignore[attr-defined]
        with explained(self.definition.name):
            value = function(**values)
        unit_name = self._unit_for(value, values.values())
        settled: Provision[...] = Provision(
            function, self.title, self.basis, unit_name, self.symbols
        )
        settled.source, settled.defaults = source, values_of(self.defaults)
        settled.is_a_users = True
        return settled

    def _check_arguments(self, values: Mapping[str, Any]) -> None:
        name, takes = self.definition.name, ", ".join(self.parameters) or "nothing"
        for key, value in values.items():
            if key not in self.parameters:
                raise UsageError(f"{name} has no argument {key}; it takes {takes}")
            if value is None or is_unit(value) or is_number_in_quotes(value):
                raise UsageError(
                    f"{name}: {key} is {value!r}, which is no number; write a number times its "
                    "unit, with no quotes, as in 30 * ft"
                )
        if missing := [key for key in self.parameters if key not in {**self.defaults, **values}]:
            raise UsageError(f"{name} also needs {', '.join(missing)}; add {missing[0]}=...")

    def _unit_for(self, value: Any, arguments: Iterable[Any]) -> str:
        name, declared = self.definition.name, self.unit_name
        if isinstance(value, bool | str) or not (is_number(value) or hasattr(value, "shape")):
            raise UsageError(f"{name} gives {value!r}; a provision must return one number")
        value = reduced(value, map(as_meant, arguments))
        if is_quantity(value) and has_a_root(value.units) and not has_a_root(unit(declared)):
            raise UsageError(f"{name} takes the root of a unit; {ROOT_OF_A_UNIT}")
        if not declared:
            return f"{value.units:D}" if is_quantity(value) else ""
        if is_quantity(value) and not value.is_compatible_with(unit(declared)):
            raise UsageError(
                f"{name} gives {unit_label(value.units)}, which cannot be converted to the "
                f"{unit_label(unit(declared))} that @provision declares; correct the formula, "
                "the unit of an argument or the declared unit"
            )
        if not is_quantity(value) and declared != "percent":
            raise UsageError(
                f"{name} gives a pure number, but @provision declares "
                f"{unit_label(unit(declared))}; give each argument its unit, as in 30 * ft, or "
                "declare none"
            )
        return declared


def is_number_in_quotes(value: Any) -> bool:
    return isinstance(value, str) and bool(re.match(r"\s*-?[\d.]+(\s|$)", value))


@contextmanager
def explained(name: str) -> Iterator[None]:
    """Turns what a user's formula raises into what to change."""
    try:
        yield
    except ThesisxError as error:
        raise UsageError(f"{name}: {error}") from None
    except pint.DimensionalityError as error:
        one, other = (str(each) or "a pure number" for each in (error.units1, error.units2))
        raise UsageError(
            f"{name}: the units do not agree ({one} against {other}); terms that are added or "
            "compared need one kind of unit, so look for a number that lacks its own"
        ) from None
    except NameError as error:
        raise UsageError(f"{name}: {error}; make it an argument, or define it first") from None
    except ArithmeticError:
        raise UsageError(f"{name} has no finite result; look for a division by zero") from None
    except (TypeError, ValueError, LookupError, AttributeError) as error:
        raise UsageError(
            f"{name}: {error}; check that each value is a number with its unit, and that each "
            "line is plain arithmetic"
        ) from None


def as_own(other: Provision[...]) -> OwnProvision:
    if isinstance(other, OwnProvision):
        return other
    return OwnProvision(
        other.function, other.title, other.basis, _unit_name(other.unit_name), other.symbols
    )


def _unit_name(declared: Any) -> str:
    if is_unit(declared):
        return f"{declared:D}".replace("dimensionless", "")
    try:
        # Engineers write kip-ft, in2 and lb, which pint reads otherwise or not at all.
        spelled = re.sub(r"(?<=[a-z])-(?=[a-zA-Z])", "*", declared.strip())
        spelled = re.sub(r"\b(in|ft|mm|m)(\d)\b", r"\1**\2", re.sub(r"\blbs?\b", "lbf", spelled))
        return _unit_name(registry.Unit(spelled)) if spelled else ""
    except Exception:  # pint's parser raises errors of every kind.
        raise UsageError(
            f'{declared!r} is not a unit; write one such as "kip*ft", "ksi" or "inch**2"'
        ) from None


def provision(
    title: str, clause: Basis = "", unit: str | Unit = ""
) -> Callable[[Callable[..., Any]], OwnProvision]:
    """Make a function into a formula whose working can be printed.

        @provision("Midspan moment", "Statics", "kip*ft")
        def moment(w_u, L):
            M_u = w_u * L**2 / 8
            return M_u

    `title` and `clause` print as you write them. `unit` is the unit of the result; left out, a
    usual one is chosen. The names are the symbols. The body may hold assignments, `if` and
    `return`, and may call `sqrt`, `min`, `max`, `abs`, `exp`, `ln`, `ceil` and `floor`.
    """
    if not isinstance(title, str) or not isinstance(clause, str | Clause):
        raise UsageError(f"@provision needs a title and a clause in quotes, as in {_EXAMPLE}")
    unit_name = _unit_name(unit)
    return lambda function: OwnProvision(function, title, clause, unit_name, {})
