"""What a wall itself weighs on its foundation."""

from typing import TYPE_CHECKING, Any

from thesisx.inputs.walls import Wall
from thesisx.mechanics import foundation_statics as statics
from thesisx.studies.gravity.wall_loads import unit_weights
from thesisx.studies.stage import StudySheet
from thesisx.studies.wall_sections import wall_column
from thesisx.working.results import Result

if TYPE_CHECKING:
    from thesisx.studies.analysis import Analysis


def weigh_wall(
    sheet: StudySheet, analysis: "Analysis", wall: Wall, h_0: Result | None = None
) -> list[Result]:
    """Its weight above the base, and that of its lowest section over a height `h_0` below it."""
    gamma, ell = (
        unit_weights(sheet, sheet.model.walls[wall.name]),
        wall_column(sheet, wall, "length"),
    )
    t, h = wall_column(sheet, wall, "thickness"), analysis.model.stories.height.only(ell.keys)
    weights = [sheet.step("weight", statics.wall_weight, gamma_i=gamma, ell_i=ell, t_i=t, h_i=h)]
    if h_0:
        foot, symbols = ell.keys[0], {"h_0": h_0.symbol}
        section: dict[str, Any] = {
            "gamma": gamma[foot],
            "ell_w": ell[foot],
            "t": t[foot],
            "h_0": h_0,
        }
        weights.append(sheet.step("stem_weight", statics.stem_weight, symbols=symbols, **section))
    return weights
