"""Tables of the walls, their loads, their bars and their checks."""

from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import Any

import numpy as np

from thesisx.display.blocks import Column, Row, Table, mixed
from thesisx.display.members import grouped
from thesisx.display.shear_wall.cores import core_forces_table, section_label
from thesisx.display.tables import compared, judged, ratio_text, story_range, verdict
from thesisx.display.wording import upper_first
from thesisx.members.wall.design import WallDesign
from thesisx.members.wall.forces import MARKS
from thesisx.members.wall.governing_case import GoverningCase
from thesisx.members.wall.wall_member import WallMember, Zone
from thesisx.studies.shear_wall import ShearWallStudy
from thesisx.units import inch, kip, ksi, magnitude, quantity
from thesisx.working.results import Check, Series
from thesisx.working.text import Text, prose, symbol

_MOST_LAYERS_LISTED = 16
_MOST_STORIES_LISTED = 16
_BY_COMBINATION = ("axial", "joint", "sliding", "slenderness")


def found(at: GoverningCase, **symbols: str) -> Row:
    """The results of these names, where the working has them, each under its symbol."""
    return {symbol(header): at.results.get(name) for name, header in symbols.items()}


def place(design: WallDesign, rule: str) -> Row:
    at = design.workings[rule]
    return {"Wall": design.member.name, "Level": at.story, "Combination": at.case.name}


def cited(caption: str, checks: Sequence[Check]) -> str:
    return f"{caption} ({'; '.join(dict.fromkeys(check.clause for check in checks))})"


def members_table(walls: ShearWallStudy) -> Table:
    def row(member: WallMember) -> Row:
        inputs = member.zones[0].inputs
        step = member.weight[member.stories[0]].working if member.weight else None
        return {
            "Wall": member.name,
            "Material": member.material.capitalize(),
            "Detailing": member.detailing.value.capitalize(),
            "Length": inputs["length"],
            "Thickness": inputs["thickness"],
            "Height": member.height,
            "Strength": inputs["strength"],
            "Unit weight": step.arguments["gamma"] if step else None,
        }

    rows = [row(design.member) for design in walls.designs]
    return Table.of_rows("The walls, in their lowest story", rows)


def _listed_stories(design: WallDesign) -> tuple[list[str], str]:
    """From the top down. A tall wall lists some stories, and always those that govern."""
    stories = design.member.stories
    step = -(-len(stories) // _MOST_STORIES_LISTED)
    kept = {*stories[::step], stories[-1], *(at.story for at in design.workings.values())}
    return [story for story in stories[::-1] if story in kept], "" if step == 1 else "selected "


def _story_columns(stories: Sequence[str], columns: Mapping[str, Series | None]) -> list[Column]:
    return [
        Column(symbol(header), series.only(stories)) for header, series in columns.items() if series
    ]


def loads_table(design: WallDesign) -> Table | None:
    loading = design.member.loading
    if design.is_other or not loading.gravity:
        return None
    columns: dict[str, Series | None] = {f"P_{k}": load for k, load in loading.gravity.items()}
    for load, forces in loading.lateral.items():
        mark = MARKS[load]
        columns |= {
            f"P_{mark}": forces.axial,
            f"V_{mark}": forces.shear,
            f"M_{mark}": forces.moment,
        }
    stories, selected = _listed_stories(design)
    return Table(
        f"Unfactored forces in wall {design.member.name}, in {selected}stories below each level",
        [Column("Level", stories), *_story_columns(stories, columns)],
    )


def piers_table(walls: ShearWallStudy) -> Table:
    return Table.of_rows(
        "Factored forces that the file gives, with compression positive",
        [
            {
                "Pier": design.member.name,
                "Level": design.member.stories[0],
                "Load": str(design.member.loading.cases[0].lateral).capitalize(),
                **found(design.workings["shear"], Pu="P_u", Vu="V_u", Mu="M_u"),
            }
            for design in walls.piers
        ],
    )


def _bar_cells(zone: Zone) -> tuple[Any, ...]:
    def marked(key: str, text: Any) -> Text:
        return Text() + text + ("*" if zone.chooses(key) else "")

    bars = zone.bars
    return (
        story_range(zone.member.stories[zone.rows]),
        str(zone.shape.curtains),
        marked("vertical", bars.vertical.text),
        marked("horizontal", bars.horizontal.text),
        marked("ends", str(bars.ends)) if bars.ends else None,
    )


def bar_schedule(walls: ShearWallStudy) -> Table:
    """Walls with the same bars throughout share their rows."""
    members = (design.member for design in walls.designs)
    alike = grouped(members, lambda member: tuple(map(_bar_cells, member.zones)))
    rows = [
        (", ".join(each.name for each in named) if index == 0 else "", *cells)
        for zones, named in alike.items()
        for index, cells in enumerate(zones)
    ]
    headers = ("Wall", "Levels", "Curtains", "Vertical", "Horizontal", "At each end")
    chosen = any("*" in str(cell) for row in rows for cell in row[3:])
    return Table(
        "Bars in each curtain of the web, and in all at each end"
        + (". Those marked * were chosen here" if chosen else ", as given"),
        [Column(header, [row[index] for row in rows]) for index, header in enumerate(headers)],
    )


def thickness_table(walls: ShearWallStudy) -> Table:
    return Table.of_rows(
        "Thickness of the concrete walls, in the story that governs shear",
        [
            {
                "Wall": design.member.name,
                "Level": (at := design.workings["shear"]).story,
                **found(at, t_pre="t_pre", t_req="t_req", t_min="t_min"),
                "Provided": at.t,
            }
            for design in walls.designs
            if design.member.material == "concrete"
        ],
    )


def shear_table(walls: ShearWallStudy) -> Table:
    return Table.of_rows(
        cited("Shear in each wall's worst story", walls.checks("shear")),
        [
            {
                **place(design, "shear"),
                "Shear": design.checks["shear"].demand,
                **found(design.workings["shear"], Vn="V_n", phiVn="phiV_n"),
                **judged(design.checks["shear"]),
            }
            for design in walls.under("shear")
        ],
    )


def flexure_table(walls: ShearWallStudy) -> Table:
    """The walls of a core share a row."""
    sections = walls.sections
    firsts = (d for d in walls.designs if not d.member.core or d in sections)
    designs = [each for design in firsts for each in (design, design.others.get("flexure")) if each]
    return Table.of_rows(
        cited("Bending in each wall's worst story", [each.checks["flexure"] for each in designs]),
        [
            {
                **place(design, "flexure"),
                "Wall": section_label(design) if design.member.core else design.member.name,
                **found(design.workings["flexure"], Pu="P_u", Mu="M_u", phiMn="phiM_n"),
                **judged(design.checks["flexure"]),
            }
            for design in designs
        ],
    )


def _figures(check: Check) -> str:
    figures = () if check.demand is None else (check.demand, check.capacity)
    return " ".join(f"{magnitude(each):.5g}" for each in figures)


def rule_table(walls: ShearWallStudy, rule: str, caption: str) -> Table:
    """Each wall's closest limit under one rule. Walls with the same numbers share a row."""

    def key(design: WallDesign) -> tuple[str, str, str]:
        check = design.checks[rule]
        what = str(check.title).removeprefix(f"{design.member.label}: ")
        return upper_first(what), design.workings[rule].story, _figures(check)

    alike = grouped((design for design in walls.with_others if rule in design.checks), key)
    limits_differ = rule == "axial" and len({what for what, _, _ in alike}) > 1
    rows = []
    for (what, story, _), designs in alike.items():
        check = designs[0].checks[rule]
        row: Row = {"Wall": ", ".join(each.member.name for each in designs), "Level": story}
        if rule in _BY_COMBINATION:
            row["Combination"] = designs[0].workings[rule].case.name
        if rule not in _BY_COMBINATION or limits_differ:
            row["Limit"] = what
        rows.append(row | compared(check) | judged(check))
    return Table.of_rows(cited(caption, walls.checks(rule)), rows)


def limits_table(walls: ShearWallStudy, design: WallDesign, *rules: str) -> Table:
    """Every limit of some rules, for one wall."""
    limits = [limit for r in rules if r in design.workings for limit in design.workings[r].limits]
    return Table.of_rows(
        f"{design.member.label} against each limit",
        [
            {
                "Limit": limit.title.capitalize(),
                mixed("Demand"): limit.demand,
                mixed("Capacity"): limit.capacity,
                mixed("Ratio"): ratio_text(float(limit.ratio)),
                "Verdict": verdict("pass" if limit.is_met else "fail"),
                "Clause": walls.sheet.cite(limit.basis),
            }
            for limit in limits
        ],
    )


def story_table(design: WallDesign) -> Table | None:
    if design.is_other or len(design.member.stories) == 1:
        return None
    stories, selected = _listed_stories(design)
    results = design.by_story

    def ratios(name: str, capacity: str) -> Column:
        values = [results[name].at(s) if results[capacity].at(s).m > 0 else np.inf for s in stories]
        return Column("Ratio", [*map(ratio_text, values)], mixed=True)

    demand = "V_e" if "Ve" in design.workings["shear"].results else "V_u"
    shear = {demand: results["Vu"], "phiV_n": results["phiVn"]}
    bending = {"P_u": results["Pu"], "M_u": results["Mu"], "phiM_n": results["phiMn"]}
    return Table(
        f"{design.member.label} in {selected or 'all its '}stories, each in its worst combinations"
        + (", with the author's values" if design.has_authors_values("shear", "flexure") else "")
        + (f". Bending is that of core {core.name}" if (core := design.member.core) else ""),
        [
            Column("Level", stories),
            *_story_columns(stories, shear),
            ratios("shear_ratio", "phiVn"),
            *_story_columns(stories, bending),
            ratios("flexure_ratio", "phiMn"),
        ],
    )


def bar_forces_table(design: WallDesign) -> Table | None:
    """A row for each layer. In a long wall, a row for each run of layers in the same state."""
    section, state = design.bending.strength.section, design.bending.state
    if state is None:
        return None
    if design.member.core:
        return core_forces_table(design)
    layers, depths, areas = section.layers(state.c), section.bar_depths, section.bar_areas
    every = list(range(len(depths)))
    groups = [[index] for index in every]
    if len(depths) > _MOST_LAYERS_LISTED:
        yielded = np.abs(layers.stress) >= section.materials.yield_stress
        kinds = list(
            zip(
                yielded,
                layers.strain > 0,
                areas,
                depths < section.block_depth(state.c),
                strict=True,
            )
        )
        groups = [list(run) for _, run in groupby(every, key=kinds.__getitem__)]
    moments = layers.force * (section.depth / 2 - depths) / 12

    def mean(values: np.ndarray, unit: Any = 1) -> list[Any]:
        return [*(float(values[group].mean()) * unit for group in groups), None]

    def summed(values: np.ndarray, unit: Any) -> list[Any]:
        return [float(values[group].sum()) * unit for group in [*groups, every]]

    spans = [story_range([str(index + 1) for index in group]) for group in groups]
    caption = prose(
        "Forces in the bars of {wall}, with compression positive and displaced material deducted. "
        "Their sums are $F_s$ and, about the wall's middle, $M_s$",
        wall=f"{design.member.kind.lower()} {design.member.name}",
    )
    prefix = "Mean " if len(groups) < len(depths) else ""
    return Table(
        caption,
        [
            Column("Layer", [*spans, "Sum"]),
            Column(f"{prefix}depth".capitalize(), mean(depths, inch)),
            Column("Area", summed(areas, inch**2)),
            Column(f"{prefix}strain".capitalize(), mean(np.round(layers.strain, 5)), 3),
            Column(f"{prefix}stress".capitalize(), mean(layers.stress, ksi), 3),
            Column("Force", summed(layers.force, kip)),
            Column("Moment", summed(moments, quantity(1, "kip*ft"))),
        ],
    )
