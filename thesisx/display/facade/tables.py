"""The facade chapter's tables."""

from thesisx.display.blocks import Column, Header, Table, mixed, origin_words
from thesisx.display.cost.tables import bare_costs
from thesisx.display.tables import cells_of, level_table, ratio_text
from thesisx.studies.facade import FacadeStudy
from thesisx.studies.facade.cladding import ZONES, Cladding
from thesisx.studies.facade.options import Option
from thesisx.working.results import Result
from thesisx.working.text import as_text, prose, symbol


def _source(R: Result) -> str:
    """Where a layer's resistance comes from, or the conductivity that gave it."""
    return origin_words(R.step.arguments["k"] if R.step else R)


def layer_table(facade: FacadeStudy, option: Option) -> Table | None:
    layers = option.layers
    if not layers:
        return None
    keys = layers.R_j.keys
    framing = layers.framing.members if layers.framing else {}
    columns = [
        Column("Layer", keys),
        Column(prose("$t$"), [layers.thickness.get(key) for key in keys], figures=3),
        Column(prose("$R$"), layers.R_j),
        Column(prose("Framing $R$"), [framing.get(key) for key in keys], figures=3),
        Column(prose("$R_x$"), [*layers.R_x, layers.R]),
        Column(prose("$T_x$"), [*layers.temperature, facade.climate.T_i], figures=3),
        Column(prose("Source of $R$"), [_source(R) for R in layers.R_j]),
    ]
    return Table(f"The layers of {option.name}, from the outside in", columns).filled()


def window_table(option: Option) -> Table | None:
    windows = option.windows
    if not windows:
        return None
    return Table(
        f"The opaque wall and the openings of {option.name}",
        [
            Column("Part", ["Opaque wall", *windows.A_g.keys]),
            Column("Area", [windows.A_w, *windows.A_g]),
            Column(prose("$U$"), [option.U_wall, *windows.U_g], figures=3),
        ],
    )


def glaser_table(option: Option) -> Table | None:
    vapour = option.diffusion
    if not vapour:
        return None
    faces = vapour.faces
    return Table(
        f"Vapour pressure at the inner face of each layer of {option.name}",
        [
            Column("Layer", vapour.M.keys),
            Column(prose("$M$"), vapour.M, figures=3),
            Column(prose("$Z_x$"), faces.Z_x, figures=4),
            Column(prose("$T_x$"), faces.T, figures=3),
            Column(prose("$p_x$"), faces.p, figures=3),
            Column(prose("$p_s$"), faces.p_s, figures=3),
            Column(prose("$p_x$/$p_s$"), (faces.p.value / faces.p_s.value).m_as(""), figures=2),
        ],
    )


def moisture_table(facade: FacadeStudy) -> Table:
    margin = facade.climate.dew_margin.value
    return Table.of_rows(
        "Condensation in each option. Water forms where a ratio is over 1",
        [
            {
                "Assembly": option.name,
                mixed(prose("Surface, $DeltaT_s$/$DeltaT_d$")): ratio_text(
                    float(option.layers.surface_fall.value / margin)
                )
                if margin
                else None,
                mixed(prose("Inside, $p_x$/$p_s$")): (vapour := option.diffusion)
                and ratio_text(vapour.ratio),
                "Plane nearest to saturation": vapour and vapour.place,
                Header("Rate", 3): vapour and vapour.rate,
            }
            for option in facade.options
            if facade.others and option.layers
        ],
    ).filled()


def cladding_table(cladding: Cladding) -> Table:
    return Table(
        "Design wind pressures on the wall cladding. Suction is negative",
        [
            Column("Case", [about.capitalize() for about in ZONES.values()]),
            Column(prose("$GC_p$"), list(cladding.GC_p.values()), figures=3),
            Column(prose("$p$"), list(cladding.p.values()), figures=3),
        ],
    )


def cladding_by_level(facade: FacadeStudy) -> Table | None:
    cladding = facade.cladding
    if not (cladding and cladding.q_z and cladding.inward):
        return None
    return level_table(
        "Inward design pressure on the cladding at each level",
        facade.stories,
        ("Elevation", facade.stories.elevation),
        (prose("$q_z$"), cladding.q_z),
        (prose("$p$"), cladding.inward),
    )


def construction_table(facade: FacadeStudy) -> Table | None:
    table = Table.of_rows(
        "Bare cost, and the time that one crew takes",
        [
            {
                "Assembly": option.name,
                **bare_costs(option.construction.prices),
                mixed("Cost"): option.construction.cost,
                "Output": option.construction.output,
                "Time": option.construction.days,
            }
            for option in facade.options
        ],
    ).filled()
    return table if table.columns[1:] else None


def ranking_table(facade: FacadeStudy) -> Table:
    def ranks(name: str) -> str:
        return "/".join(
            str(as_text(cells_of(each, [name])[0] or "–")) for each in facade.ranks.values()
        )

    return Table.of_rows(
        f"The options side by side, with their ranks by {', '.join(facade.ranks)}",
        [
            {
                "Assembly": option.name + " (used)" * (option is facade.used),
                symbol("U"): option.U,
                symbol("q"): option.heat_loss,
                symbol("Q"): option.annual_heat_loss,
                Header(symbol("r_q"), 3): facade.heat_ratio[option.name],
                mixed("Cost"): option.construction.cost,
                "Time": option.construction.days,
                mixed("Ranks"): ranks(option.name),
            }
            for option in sorted(facade.options, key=lambda option: option.U.value)
        ],
    ).filled()
