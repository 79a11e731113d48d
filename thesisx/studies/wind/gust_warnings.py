"""Holds the frequency, damping and gust factor that are used to what the rest of the file shows."""

from thesisx.inputs.geometry import AXES
from thesisx.inputs.torsion import Frame
from thesisx.inputs.wind import Wind
from thesisx.mechanics.rigidity import natural_frequency
from thesisx.standards.asce7.gust import standard_gust_factor
from thesisx.studies.stage import StudySheet
from thesisx.studies.wind.dynamics import OTHER, STEEL_FRAME, ImpliedStructure, implied_structure
from thesisx.studies.wind.gust import Gust, gust_factor_at
from thesisx.studies.wind.profile import Profile
from thesisx.units import Quantity, hertz, is_quantity
from thesisx.working.text import Text, prose

_APART = 1.25
"""The ratio of two frequencies that is too much to put down to a model's assumptions."""
_ABOVE_APPROXIMATE = 2.0
"""The approximate frequency is a lower bound, which an analysis may pass by this factor."""
_USUAL_DAMPING = {"steel": 0.01, "concrete or masonry": 0.02}
_MORE_DAMPING = 1.5
_ROUNDING = 0.01


def warn_of_gusts(sheet: StudySheet, wind: Wind, profile: Profile, gusts: dict[str, Gust]) -> None:
    for axis, gust in gusts.items():
        shown = implied_structure(sheet, axis, profile.exposed, profile.h)
        _given_factor(sheet, axis, gust)
        if gust.dynamics.is_flexible:
            _damping(sheet, wind, axis, shown)
        else:
            reason = f"the building is not flexible along {axis}"
            sheet.unused(getattr(wind, axis), "shear_center_offset", reason)
        if lower := _lower_frequency(sheet, wind, axis, gust, shown):
            n_1, source, remedy = lower
            if isinstance(wind.gust_factor, float):
                remedy += " Take wind.gust_factor out too."
            G = gust_factor_at(sheet, wind, axis, profile, n_1)
            if G > (1 + _ROUNDING) * gust.G.value:
                words = (
                    "Along {axis} the building is taken {taken}, but {source} {n_1}. At that "
                    "frequency the gust-effect factor is {G}, not {used}. {remedy}"
                )
                found = {"source": source, "n_1": n_1, "G": G, "remedy": remedy}
                sheet.warn(prose(words, axis=axis, taken=_taken(gust), used=gust.G, **found))
    _unused(sheet, wind, gusts)


def _taken(gust: Gust) -> Text:
    dynamics = gust.dynamics
    if dynamics.is_flexible:
        return prose("to sway at {n_1}", n_1=dynamics.n_1)
    return Text() + ("as rigid" if dynamics.kind else "to suit its given gust-effect factor")


def _lower_frequency(
    sheet: StudySheet, wind: Wind, axis: str, gust: Gust, shown: ImpliedStructure | None
) -> tuple[Quantity, str, str] | None:
    """A flexible frequency well below the one used, with its source and the remedy."""
    dynamics = gust.dynamics
    used = dynamics.n_1.value if dynamics.n_1 else None

    def is_lower(n_1: Quantity, margin: float) -> bool:
        return bool(n_1 < 1 * hertz and (not dynamics.is_flexible or used > margin * n_1))

    if dynamics.modelled is not None and is_lower(dynamics.modelled, _APART):
        remedy = "Write frequency: model under wind to use it."
        return dynamics.modelled, "the stiffness model's frequency is", remedy
    differs = shown and shown.structure not in (OTHER, wind.structure)
    if shown and differs and dynamics.is_approximate and is_lower(shown.n_a, 1 + _ROUNDING):
        source = f"the rest of the file shows the structure '{shown.structure}', which gives"
        return shown.n_a, source, "Take wind.structure out, or give the frequency."
    if dynamics.modelled is not None or isinstance(wind.giving_frequency(axis).frequency, str):
        return None
    seismic = sheet.building.seismic
    section = seismic.giving(axis, "period") if seismic else None
    period = section.period if section else None
    if period is not None and is_quantity(period):
        n_1 = natural_frequency(period)
        if is_lower(n_1, _ABOVE_APPROXIMATE):
            remedy = "Unless it is stiffer in wind, give that as wind.frequency."
            return n_1, "the file's seismic period makes its frequency", remedy
    given = wind.giving_frequency(axis).frequency
    if shown and given and shown.n_a < min(1 * hertz, given / _ABOVE_APPROXIMATE):
        remedy = "Check that wind.frequency is in hertz, and is not the period."
        return shown.n_a, "the approximate frequency is", remedy
    return None


def _given_factor(sheet: StudySheet, axis: str, gust: Gust) -> None:
    if gust.least is None:
        return
    least = gust.least.value
    if not gust.dynamics.is_flexible:
        least = min(least, standard_gust_factor())
    if gust.G.value < (1 - _ROUNDING) * least:
        words = (
            "The file's gust-effect factor, {G}, is used, and is below the {least} that the "
            "standard allows along {axis}. Take wind.gust_factor out to have it calculated."
        )
        sheet.warn(prose(words, G=gust.G, least=least, axis=axis))


def _damping(sheet: StudySheet, wind: Wind, axis: str, shown: ImpliedStructure | None) -> None:
    frames = any(isinstance(e.entry, Frame) and e.axis == axis for e in sheet.model.elements)
    framed = frames or STEEL_FRAME in (wind.structure, shown and shown.structure)
    material = "steel" if framed and not sheet.model.walls else "concrete or masonry"
    usual = _USUAL_DAMPING[material]
    if wind.damping > _MORE_DAMPING * usual:
        sheet.warn(
            f"wind.damping is {100 * wind.damping:g}%, where {usual:.0%} is usual for {material} "
            "in wind. More damping lowers the gust-effect factor."
        )


def _unused(sheet: StudySheet, wind: Wind, gusts: dict[str, Gust]) -> None:
    dynamics = [gust.dynamics for gust in gusts.values()]
    if not any(each.is_flexible for each in dynamics):
        sheet.unused(wind, "damping", "the building is not taken as flexible")
    if not any(each.is_approximate for each in dynamics):
        sheet.unused(wind, "structure", "the approximate frequency is not used")
    if all(wind.giving_frequency(axis) is not wind for axis in AXES):
        sheet.unused(wind, "frequency", "each direction gives its own")
