"""From the mapped accelerations to SDS and SD1, with each given value held to those before it."""

from dataclasses import dataclass
from typing import Any

from thesisx.inputs.seismic import Seismic
from thesisx.standards.asce7 import ASCE7, ground_motion
from thesisx.studies.stage import StudySheet
from thesisx.working.provision import Provision
from thesisx.working.results import Check, Result
from thesisx.working.text import Text, joined, prose

_TOLERANCE = 0.01
_TITLE = "Agreement of the given ground motion"


@dataclass(frozen=True)
class Accelerations:
    steps: list[Result]
    S_DS: Result
    S_D1: Result
    checks: list[Check]


def design_accelerations(sheet: StudySheet, seismic: Seismic, raised: bool) -> Accelerations:
    """`raised` is whether SM1 takes the 50% of Supplement 3."""
    chain = _Chain(sheet, seismic)
    S_S, S_1 = sheet.optional(seismic, "Ss"), sheet.given(seismic, "S1")
    F_a = chain.coefficient("Fa", ground_motion.short_site_coefficient, S_S=S_S)
    F_v = chain.coefficient("Fv", ground_motion.long_site_coefficient, S_1=S_1)
    S_MS = chain.link("SMS", ground_motion.short_site_acceleration, F_a=F_a, S_S=S_S)
    S_M1 = chain.link("SM1", ground_motion.long_site_acceleration, F_v=F_v, S_1=S_1, raised=raised)
    S_DS = chain.link("SDS", ground_motion.short_design_acceleration, S_MS=S_MS)
    S_D1 = chain.link("SD1", ground_motion.long_design_acceleration, S_M1=S_M1)
    assert S_DS and S_D1, "the reader asks for enough to reach both"
    return Accelerations(chain.steps, S_DS, S_D1, chain.checks(raised))


def _rounding(value: float) -> float:
    """The most that a printed value may be off, taking it to have two decimals at least."""
    return 0.005 if round(value, 2) == value else 0.0005


class _Chain:
    def __init__(self, sheet: StudySheet, seismic: Seismic) -> None:
        self.sheet, self.seismic = sheet, seismic
        self.steps: list[Result] = []
        self.compared: list[str] = []
        self.too_low: list[Text] = []

    def coefficient(
        self, key: str, provision: Provision[...], **mapped: Result | None
    ) -> Result | None:
        sheet, seismic = self.sheet, self.seismic
        if sheet.edition(ASCE7) >= 2022:
            sheet.unused(seismic, key, "ASCE 7-22 has no site coefficients")
            return None
        if None in mapped.values():
            sheet.unused(seismic, key, "the file gives no Ss")
            return None
        if not (seismic.Ss or seismic.gives(key)):
            return None
        site_class = sheet.optional(seismic, "site_class")
        if seismic.site_class == "F" and any(map(seismic.gives, seismic.in_place_of_table(key))):
            site_class = None
        if site_class is None and seismic.gives(key):
            sheet.warn(
                f"seismic.{key} is used as given. With no site class from A to E, it cannot be "
                "compared with the table."
            )
        elif site_class is None and key == "Fa":
            sheet.warn(
                "seismic.Ss is not compared with SMS or SDS, since the file gives no site class "
                "from A to E."
            )
        return self.link(key, provision, site_class=site_class, **mapped)

    def link(self, key: str, provision: Provision[...], **arguments: Any) -> Result | None:
        """The file's value if it has one, or else ours if the values before it are known."""
        given, ours = self.sheet.optional(self.seismic, key), None
        if all(argument is not None for argument in arguments.values()):
            name, about = (f"{key}_calculated", "for comparison") if given else (key, None)
            ours = self.sheet.step(name, provision, about=about, **arguments)
            self.steps.append(ours)
        if given and ours:
            self._compare(key, given, ours)
        return self.sheet.adopt(key, given) if given else ours

    def _compare(self, key: str, given: Result, ours: Result) -> None:
        self.compared.append(key)
        sources = [each.value for each in ours.parents if isinstance(each.value, float)]
        carried = 0 if key in ("Fa", "Fv") else sum(_rounding(each) / each for each in sources)
        if abs(given.value - ours.value) <= _rounding(given.value) + ours.value * (
            _TOLERANCE + carried
        ):
            return
        words = "seismic.{key} is {given}, but the values before it give {ours}."
        finding = prose(words, key=key, given=given.value, ours=ours.value)
        self.sheet.warn(
            finding + " The file's value is used. Check that all come from one site class, "
            "edition and risk category."
        )
        if given.value < ours.value:
            self.too_low.append(finding)

    def checks(self, raised: bool) -> list[Check]:
        if not self.compared:
            return []
        if self.too_low:
            reason = joined(self.too_low, " ")
            if raised:
                reason += " On this site SM1 includes the 50% of Supplement 3."
            reason += " Correct the file; for the values of a site study, give SDS and SD1 alone."
        else:
            words = "None of the given values ({keys}) is below what those before it give."
            reason = prose(words, keys=", ".join(self.compared))
        basis = ground_motion.SHORT_DESIGN
        return [self.sheet.verdict("ground_motion", _TITLE, not self.too_low, reason, basis)]
