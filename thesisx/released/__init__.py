"""All that exists only for programs and notebooks written against an earlier release.

`tests/released/` holds it to what those users have.
"""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

MOVED = {
    "thesisx.standards.foundation_statics": "thesisx.mechanics.foundation_statics",
    "thesisx.standards.gravity": "thesisx.mechanics.tributary",
    "thesisx.standards.statics": "thesisx.mechanics.statics",
    "thesisx.standards.takeoff": "thesisx.mechanics.takeoff",
    "thesisx.standards.wall_materials": "thesisx.standards.thermal_resistances",
    "thesisx.standards.wall_statics": "thesisx.released.wall_statics",
    "thesisx.studies.sheet": "thesisx.released.sheet",
    "thesisx.studies.stored": "thesisx.recording.stored",
}
"""The modules that an author needed for steps of their own: the provisions and the sheet."""


class _FormerNames:
    """Imports a module that has moved, when it is asked for by its former name."""

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in MOVED else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(MOVED[module.__name__])


def keep_former_names() -> None:
    sys.meta_path.append(_FormerNames())
