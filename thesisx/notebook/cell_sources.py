"""Which versions of a building a cell draws on, for output that holds no result: text or a plot."""

import ast
import re
from collections.abc import Mapping
from types import FunctionType
from typing import Any

from thesisx.notebook.provenance import Owners, Provenance

_MAKES_A_VERSION = {"analyse", "changed", "overridden", "with_overrides", "carrying"}
_MAGIC = re.compile(r"^[%!].*$", re.MULTILINE)


class CellSources:
    """Follows the notebook's variables from statement to statement."""

    def __init__(self, provenance: Provenance, variables: Mapping[str, Any]) -> None:
        self.provenance, self.variables = provenance, variables
        self._derived: dict[str, set[Owners]] = {}

    def _of(self, name: str) -> set[Owners]:
        return self.provenance.of(self.variables.get(name)) or self._derived.get(name, set())

    def after(self, source: str, made: set[Owners]) -> set[Owners]:
        """Of a cell that has just run, and in which the versions in `made` were opened."""
        try:
            statements = ast.parse(_MAGIC.sub("", source)).body
        except SyntaxError:
            return made.union(*map(self._of, re.findall(r"\w+", source)))
        shown: set[Owners] = set()
        for statement in statements:
            nodes = list(ast.walk(statement))
            names = [node for node in nodes if isinstance(node, ast.Name)]
            read = {node.id for node in names if isinstance(node.ctx, ast.Load)}
            found: set[Owners] = set().union(*map(self._of, read))
            attributes = {node.attr for node in nodes if isinstance(node, ast.Attribute)}
            if (read | attributes) & _MAKES_A_VERSION or any(map(self._is_users_function, read)):
                found |= made
            for node in names:
                if isinstance(node.ctx, ast.Store):
                    kept = (
                        () if isinstance(statement, ast.Assign) else self._derived.get(node.id, ())
                    )
                    self._derived[node.id] = found.union(kept)
            for name in filter(self._is_container, _altered(nodes)):
                self._derived[name] = found | self._derived.get(name, set())
            # Under %%render an assignment prints.
            if not isinstance(statement, ast.Assign) or source.startswith("%%"):
                shown |= found
        return shown or made

    def _is_users_function(self, name: str) -> bool:
        value = self.variables.get(name)
        return isinstance(value, FunctionType) and value.__module__ == "__main__"

    def _is_container(self, name: str) -> bool:
        value = self.variables.get(name)
        is_drawn = type(value).__module__.startswith(("matplotlib", "pandas", "numpy"))
        return is_drawn or isinstance(value, list | dict | set)


def _altered(nodes: list[ast.AST]) -> set[str]:
    """The variables that a statement may add to, as in `rows.append(...)` or `rows[key] = ...`."""
    owners = [
        node.func.value
        for node in nodes
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute) and node.args
    ]
    owners += [
        node.value
        for node in nodes
        if isinstance(node, ast.Subscript) and isinstance(node.ctx, ast.Store)
    ]
    return {owner.id for owner in owners if isinstance(owner, ast.Name)}
