"""The `project` and `codes` sections."""

from contextlib import suppress
from typing import Annotated, Any

from thesisx.errors import UsageError
from thesisx.inputs.fields import Reads, Section, Words, entry, one_of, optional
from thesisx.standards.aci318 import ACI318
from thesisx.standards.aisc360 import AISC360
from thesisx.standards.asce7 import ASCE7
from thesisx.standards.tms402 import TMS402
from thesisx.working.citation import Standard


class Project(Section):
    name: Words = entry("Building name")
    location: Words | None = optional("Location")
    description: Words | None = optional("Description of the building")
    source: Words | None = optional("Source of the data", note="Cited in the references.")
    prepared_by: Words | None = optional("Prepared by")
    checked_by: Words | None = optional("Checked by")
    date: Words | None = optional("Date", note="Without it, the day of the build.")
    revision: Words = entry("Revision", default="0")
    paper: Annotated[str, one_of("Letter", "A4")] | None = optional(
        "Paper size of the PDF", note="Without it, A4 for SI units, else Letter."
    )


def _edition_of(standard: Standard) -> Reads:
    aliases = {}
    for year, label in standard.editions.items():
        publisher, number = label.split(" ", 1)
        for alias in (number, f"{label[:-2]}{year}", f"{publisher}/SEI {number}"):
            aliases[alias] = label
    return one_of(*standard.editions.values(), aliases=aliases)


class Codes(Section):
    loads: Annotated[str, _edition_of(ASCE7)] = entry("Loads standard")
    concrete: Annotated[str, _edition_of(ACI318)] | None = optional("Concrete standard")
    steel: Annotated[str, _edition_of(AISC360)] | None = optional("Steel standard")
    masonry: Annotated[str, _edition_of(TMS402)] | None = optional("Masonry standard")


def _latest(title: str, standard: Standard) -> Any:
    return entry(title, default=standard.editions[max(standard.editions)])


class LatestCodes(Codes):
    loads: Annotated[str, _edition_of(ASCE7)] = _latest("Loads standard", ASCE7)
    concrete: Annotated[str, _edition_of(ACI318)] = _latest("Concrete standard", ACI318)
    steel: Annotated[str, _edition_of(AISC360)] = _latest("Steel standard", AISC360)
    masonry: Annotated[str, _edition_of(TMS402)] = _latest("Masonry standard", TMS402)


def code_key_of(label: str) -> str:
    """The key under `codes` that takes this edition."""
    for key in Codes.model_fields:
        with suppress(ValueError):
            if (reads := Codes.reads(key)) and reads.read(label):
                return key
    raise UsageError(
        f"'{label}' is not a known edition; write one such as 'ASCE 7-16' or 'ACI 318-19'"
    )
