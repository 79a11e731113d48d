"""`thesisx.studies.sheet`, whose sheet also had the building."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from thesisx.errors import UsageError
from thesisx.recording.inputs import Inputs
from thesisx.recording.own import OwnSheet
from thesisx.working.derivation import derive
from thesisx.working.own_provision import OwnProvision
from thesisx.working.provision import Provision

__all__ = ["Inputs", "Sheet"]


class Sheet(OwnSheet):
    def __init__(self, chapter: str, inputs: Inputs) -> None:
        super().__init__(chapter, inputs)
        self.building = inputs.file

    def _settled(
        self, name: str, provision: Any, arguments: dict[str, Any], value: Callable[[Any], Any]
    ) -> Provision[...]:
        """A provision that works as it stands, such as one that gives words, is not refused."""
        try:
            return super()._settled(name, provision, arguments, value)
        except UsageError:
            with suppress(Exception):
                if not isinstance(provision, OwnProvision):
                    derive(self._for_trial().step(name, provision, **arguments))
                    return provision
            raise
