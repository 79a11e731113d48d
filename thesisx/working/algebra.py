"""A sympy expression, in print and with quantities put into it. sympy is imported on use."""

import math
import operator
import sys
from collections.abc import Mapping
from functools import reduce
from typing import Any

import numpy as np
import pint

from thesisx.errors import UsageError
from thesisx.reduction import ROOT_OF_A_UNIT, has_a_root, reduced
from thesisx.units import is_quantity, magnitude, registry, unit_label
from thesisx.working.renderer import symbol_latex

_RELATIONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_RELATIONS |= {"==": operator.eq, "!=": operator.ne}


def is_algebra(item: object) -> bool:
    sympy = sys.modules.get("sympy")
    return sympy is not None and isinstance(item, sympy.Basic | sympy.MatrixBase)


def algebra_latex(expression: Any) -> str:
    """With its symbols spelled as a provision's are: `f_prime_c`, `phiM_n`."""
    import sympy

    names = {
        each: symbol_latex(each.name)
        for each in expression.atoms(sympy.Symbol)
        if each.name.isidentifier()
    }
    # Braces keep a power of f'c from being a second superscript.
    names = {
        each: f"{{{name}}}" if {"'", "^"} & set(name) else name for each, name in names.items()
    }
    return sympy.latex(expression, symbol_names=names).replace(r"\limits", "")


def algebra_value(expression: Any, values: Mapping[str, Any]) -> Any:
    """The value of an expression, or of the right side of `symbol = expression`."""
    import sympy

    if isinstance(expression, sympy.Equality):
        if not expression.lhs.is_Symbol or expression.lhs in expression.rhs.free_symbols:
            raise UsageError(
                "evaluate: this equation is not solved, since its left side is not one symbol "
                "alone; solve it first with sympy.solve(equation, unknown)"
            )
        expression = expression.rhs
    expression = expression.doit()
    needed = sorted(each.name for each in expression.free_symbols)
    if missing := [name for name in needed if name not in values]:
        raise UsageError(
            f"evaluate: no value was given for {', '.join(missing)}; "
            f"add {', '.join(f'{name}=...' for name in missing)}"
        )
    try:
        with np.errstate(all="raise", under="ignore"):
            return reduced(_value(expression, values), [values[name] for name in needed])
    except pint.DimensionalityError as error:
        raise UsageError(f"evaluate: {mismatch(error)}") from None
    except ArithmeticError:
        raise UsageError(
            "evaluate: these values give no real, finite result; look for a division by zero "
            "or the root of a negative number"
        ) from None


def mismatch(error: pint.DimensionalityError) -> str:
    """pint's complaint in a student's words."""

    def named(units: Any) -> str:
        value = reduced(registry.Quantity(1.0, units))
        label = unit_label(value.units) if is_quantity(value) else ""
        return f"a value in {label}" if label else "a plain number"

    try:
        one, other = named(error.units1), named(error.units2)
        is_root = has_a_root(error.units1) or has_a_root(error.units2)
    except (pint.PintError, TypeError, ValueError):
        return f"the units do not match ({error})"
    return (
        f"the units do not match: {one} cannot be added to, compared with or used as {other}; "
        + (ROOT_OF_A_UNIT if is_root else "look for a missing unit, factor or power")
    )


def _value(node: Any, values: Mapping[str, Any]) -> Any:
    import sympy

    if node.is_Symbol:
        return values[node.name]
    if node in (sympy.true, sympy.false):
        return bool(node)
    if node.is_number:
        if not (node.is_real and math.isfinite(node)):
            raise ArithmeticError
        return int(node) if node.is_Integer else float(node)
    if isinstance(node, sympy.Piecewise):
        for piece, condition in node.args:
            if _value(condition, values):
                return _value(piece, values)
        raise ArithmeticError
    parts = [_value(part, values) for part in node.args]
    if node.is_Relational:
        return bool(_RELATIONS[node.rel_op](*parts))
    if node.is_Pow:
        power = parts[0] ** reduced(parts[1])
        if np.iscomplexobj(magnitude(power)):
            raise ArithmeticError
        return power
    folds: dict[Any, Any] = {sympy.Add: operator.add, sympy.Mul: operator.mul}
    folds |= {sympy.Min: min, sympy.Max: max, sympy.And: operator.and_, sympy.Or: operator.or_}
    if node.func in folds:
        return reduce(folds[node.func], parts)
    if node.func is sympy.Abs:
        return abs(parts[0])
    result = node.func(*(part.m_as("") if is_quantity(part) else part for part in parts))
    if not result.is_number:
        raise UsageError(f"evaluate: {node} has no value; replace it by a formula with subs")
    return _value(result, values)
