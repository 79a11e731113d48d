"""Says what stands in for the editions and the risk category that a file of members leaves out."""

from thesisx.inputs.building import Building
from thesisx.recording.sheet import Sheet
from thesisx.working.citation import Standard
from thesisx.working.results import Result


def default_edition(building: Building, standard: Standard) -> str | None:
    """A sentence, if the file does not name the edition that is used."""
    if building.codes.gives(standard.code_key) or not building.names_edition(standard):
        return None
    return (
        f"The file names no edition of {standard.name}, so the latest, "
        f"{standard.editions[building.edition(standard)]}, is used; "
        f"codes.{standard.code_key} sets it."
    )


def note_defaults(sheet: Sheet, building: Building) -> None:
    """Of those that the work on this sheet rests on."""
    for standard in sorted(sheet.standards, key=lambda each: each.name):
        if words := default_edition(building, standard):
            sheet.note(words)
    risk = sheet.inputs.used.get("input.risk_category")
    if risk and risk.origin == "default":
        results = (entry for entry in sheet.entries.values() if isinstance(entry, Result))
        if any(risk in result.parents for result in results):
            sheet.note(
                f"The file names no risk category, so {risk.value} is used; risk_category sets it."
            )
