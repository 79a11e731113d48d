"""The seismic chapter's verdicts again, with the irregularities that the model shows."""

from thesisx.inputs.geometry import AXES
from thesisx.standards.asce7 import ASCE7, irregularities, systems
from thesisx.studies.configuration.irregularity import Irregularity
from thesisx.studies.seismic import SeismicStudy, permitted
from thesisx.studies.seismic.irregularities import Irregularities
from thesisx.studies.stage import StudySheet
from thesisx.working.results import Check


def check_found(
    sheet: StudySheet, seismic: SeismicStudy, irregularity: Irregularity
) -> list[Check]:
    edition, category = sheet.edition(ASCE7), seismic.site.category.value
    declared, found = seismic.irregularities.types, irregularity.found
    if new := irregularities.undeclared(edition, found, declared):
        # Below category C, little of the standard turns on an irregularity.
        say = sheet.note if category in "AB" else sheet.warn
        say(
            f"The analysis finds irregularity {irregularities.in_words(edition, new)}, which the "
            "file does not declare. Add it to seismic.irregularities."
        )
    checks = [_weak_story(sheet, seismic, irregularity)]
    if category in "DEF":
        # One that the file declares has had its verdict in the seismic chapter.
        checks += _procedures(sheet, seismic, irregularity)
        checks.append(_configuration(sheet, category, Irregularities(found - declared)))
    return [check for check in checks if check]


def _procedures(
    sheet: StudySheet, seismic: SeismicStudy, irregularity: Irregularity
) -> list[Check]:
    return [
        permitted.check_procedure(
            sheet.part(along.axis),
            f"Equivalent lateral force procedure along {along.axis}, with what the model shows",
            seismic.site,
            along.system,
            seismic.height,
            along.response.T,
            frozenset(irregularity.types),
        )
        for along in seismic.directions
        if not any(each.id.endswith("procedure") and each.failed for each in along.checks)
    ]


def _configuration(sheet: StudySheet, category: str, found: Irregularities) -> Check:
    title = "Configuration that the model shows"
    barred = permitted.check_configuration(sheet, "configuration", title, category, found)
    reason = f"It shows no undeclared irregularity that category {category} prohibits."
    return barred or sheet.verdict("configuration", title, True, reason, systems.BARRED)


def _weak_story(
    sheet: StudySheet, seismic: SeismicStudy, irregularity: Irregularity
) -> Check | None:
    category, count = seismic.site.category.value, len(seismic.stories.names)
    low = category in "BC" and systems.weak_story_permitted(count, seismic.height.value)
    if category == "A" or count == 1 or irregularities.EXTREME_WEAK in seismic.irregularities.types:
        return None
    title, found = "Weak story", Irregularities(irregularity.found)
    if check := permitted.check_weak_story(sheet, title, category, seismic.height, found):
        return check
    lacking = irregularity.strengths.lacking
    if lacking and not low:
        axes = " and ".join(axis for axis in AXES if axis in lacking)
        needs = ", and ".join(dict.fromkeys(lacking.values()))
        reason = f"The strengths of the stories along {axes} are not known. Give {needs}."
        return sheet.incomplete("weak_story", title, reason, irregularities.VERTICAL)
    if category in "DEF" or low:
        return None
    reason = "No story has under 65% of the strength of the story above."
    return sheet.verdict("weak_story", title, True, reason, systems.WEAK_STORY)
