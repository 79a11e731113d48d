"""A sheet with no building behind it, and a member's input by itself."""

from tests.support.buildings import as_yaml
from thesisx.errors import InputError, Problem
from thesisx.inputs.project import Codes
from thesisx.inputs.reader import parse_document
from thesisx.recording.inputs import Inputs
from thesisx.recording.sheet import Sheet


class Editions:
    units = "US"

    def __init__(self, codes):
        self.codes = entry_alone(Codes, {"loads": "ASCE 7-16", **codes})

    def names_edition(self, standard):
        return getattr(self.codes, standard.code_key) is not None

    def edition(self, standard):
        return standard.year(getattr(self.codes, standard.code_key))

    def assumption(self, key):
        return None

    def refuse(self, field, message):
        return InputError([Problem("alone", None, field or "", message)])


def sheet_alone(**codes):
    """`codes` are as in a file: `steel="AISC 360-16"`."""
    sheet = Sheet("member", Inputs(Editions(codes)))
    sheet.vertical_acceleration = None
    return sheet


def entry_alone(section, keys, key="member"):
    """`keys` read as one input class. Two entries on one sheet each need their own `key`."""
    document = parse_document(as_yaml({key: keys}), "alone.yaml")
    entry = section.model_validate(document.data[key])
    list(entry.locate(document, (key,)))
    return entry
