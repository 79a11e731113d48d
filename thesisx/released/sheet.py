"""`thesisx.studies.sheet`, whose sheet also had the building."""

from thesisx.recording import sheet
from thesisx.recording.inputs import Inputs

__all__ = ["Inputs", "Sheet"]


class Sheet(sheet.Sheet):
    def __init__(self, chapter: str, inputs: Inputs) -> None:
        super().__init__(chapter, inputs)
        self.building = inputs.file
