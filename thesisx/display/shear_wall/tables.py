"""Tables of the walls, their loads, their bars and their checks."""

from collections.abc import Sequence
from itertools import groupby
from typing import Any

import numpy as np

from thesisx.display.blocks import Column, Table
from thesisx.display.shear_wall.cores import core_forces_table, section_label
from thesisx.display.tables import ratio_text, story_range, verdict
from thesisx.members.wall.design import WallDesign
from thesisx.members.wall.forces import MARKS
from thesisx.members.wall.wall_member import WallMember, Zone
from thesisx.studies.shear_wall import ShearWallStudy
from thesisx.units import inch, kip, ksi, magnitude, quantity
from thesisx.working.results import Check, Series
from thesisx.working.text import Text, prose, symbol

_MOST_LAYERS_LISTED = 16
_MOST_STORIES_LISTED = 16
_BY_COMBINATION = ("axial", "joint", "sliding", "slenderness")


def names(designs: Sequence[WallDesign]) -> Column:
    return Column("Wall", [design.member.name for design in designs])


def found(designs: Sequence[WallDesign], rule: str, name: str, header: str) -> Column:
    """A result of each wall's working under a rule, where it has one."""
    return Column(symbol(header), [design.workings[rule].results.get(name) for design in designs])


def places(designs: Sequence[WallDesign], rule: str) -> list[Column]:
    workings = [design.workings[rule] for design in designs]
    return [
        names(designs),
        Column("Level", [at.story for at in workings]),
        Column("Combination", [at.case.name for at in workings]),
    ]


def verdicts(checks: Sequence[Check]) -> list[Column]:
    return [
        Column("Ratio", [ratio_text(check.utilization) for check in checks], mixed=True),
        Column("Verdict", [verdict(check.status) for check in checks]),
    ]


def cited(caption: str, checks: Sequence[Check]) -> str:
    return f"{caption} ({'; '.join(dict.fromkeys(check.clause for check in checks))})"


def _unit_weight(member: WallMember) -> Any:
    step = member.weight[member.stories[0]].step if member.weight else None
    return step.arguments["gamma"] if step else None


def members_table(walls: ShearWallStudy) -> Table:
    members = [design.member for design in walls.designs]
    inputs = [member.zones[0].inputs for member in members]
    return Table(
        "The walls, in their lowest story",
        [
            names(walls.designs),
            Column("Material", [member.material.capitalize() for member in members]),
            Column("Detailing", [member.detailing.value.capitalize() for member in members]),
            Column("Length", [each["length"] for each in inputs]),
            Column("Thickness", [each["thickness"] for each in inputs]),
            Column("Height", [member.height for member in members]),
            Column("Strength", [each["strength"] for each in inputs]),
            Column("Unit weight", [_unit_weight(member) for member in members]),
        ],
    )


def _listed_stories(design: WallDesign) -> tuple[list[str], str]:
    """From the top down. A tall wall lists some stories, and always those that govern."""
    stories = design.member.stories
    step = -(-len(stories) // _MOST_STORIES_LISTED)
    kept = {*stories[::step], stories[-1], *(at.story for at in design.workings.values())}
    return [story for story in stories[::-1] if story in kept], "" if step == 1 else "selected "


def _story_columns(stories: Sequence[str], columns: dict[str, Series | None]) -> list[Column]:
    return [
        Column(symbol(header), [series.at(story) for story in stories])
        for header, series in columns.items()
        if series
    ]


def loads_table(design: WallDesign) -> Table | None:
    loading = design.member.loading
    if not loading.gravity:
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
    piers = walls.piers
    return Table(
        "Factored forces that the file gives, with compression positive",
        [
            Column("Pier", [design.member.name for design in piers]),
            Column("Level", [design.member.stories[0] for design in piers]),
            Column("Load", [str(d.member.loading.cases[0].lateral).capitalize() for d in piers]),
            *(found(piers, "shear", name, f"{name[0]}_u") for name in ("Pu", "Vu", "Mu")),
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
    alike: dict[tuple[Any, ...], list[str]] = {}
    for design in walls.designs:
        cells = tuple(map(_bar_cells, design.member.zones))
        alike.setdefault(cells, []).append(design.member.name)
    rows = [
        (", ".join(named) if index == 0 else "", *cells)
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
    designs = [design for design in walls.designs if design.member.material == "concrete"]
    return Table(
        "Thickness of the concrete walls, in the story that governs shear",
        [
            *places(designs, "shear")[:2],
            *(found(designs, "shear", name, name) for name in ("t_pre", "t_req", "t_min")),
            Column("Provided", [design.workings["shear"].t for design in designs]),
        ],
    )


def shear_table(walls: ShearWallStudy) -> Table:
    designs, checks = walls.designs, walls.checks("shear")
    return Table(
        cited("Shear in each wall's worst story", checks),
        [
            *places(designs, "shear"),
            Column("Shear", [check.demand for check in checks]),
            found(designs, "shear", "Vn", "V_n"),
            found(designs, "shear", "phiVn", "phiV_n"),
            *verdicts(checks),
        ],
    )


def flexure_table(walls: ShearWallStudy) -> Table:
    """The walls of a core share a row."""
    sections = walls.sections
    designs = [d for d in walls.designs if not d.member.core or d in sections]
    checks = [design.checks["flexure"] for design in designs]
    results = {"Pu": "P_u", "Mu": "M_u", "phiMn": "phiM_n"}
    return Table(
        cited("Bending in each wall's worst story", checks),
        [
            Column("Wall", [section_label(d) if d.member.core else d.member.name for d in designs]),
            *places(designs, "flexure")[1:],
            *(found(designs, "flexure", name, header) for name, header in results.items()),
            *verdicts(checks),
        ],
    )


def _figures(check: Check) -> str:
    figures = () if check.demand is None else (check.demand, check.capacity)
    return " ".join(f"{magnitude(each):.5g}" for each in figures)


def rule_table(walls: ShearWallStudy, rule: str, caption: str) -> Table:
    """Each wall's closest limit under one rule. Walls with the same numbers share a row."""
    alike: dict[tuple[str, ...], list[WallDesign]] = {}
    for design in walls.designs:
        if check := design.checks.get(rule):
            what = str(check.title).removeprefix(f"{design.member.label}: ")
            what = what[0].upper() + what[1:]
            key = (what, design.workings[rule].story, _figures(check))
            alike.setdefault(key, []).append(design)
    firsts = [designs[0] for designs in alike.values()]
    checks = [design.checks[rule] for design in firsts]
    what_column = Column("Limit", [key[0] for key in alike])
    return Table(
        cited(caption, walls.checks(rule)),
        [
            Column("Wall", [", ".join(d.member.name for d in each) for each in alike.values()]),
            *places(firsts, rule)[1:2],
            places(firsts, rule)[2] if rule in _BY_COMBINATION else what_column,
            *([what_column] if rule == "axial" and len({k[0] for k in alike}) > 1 else []),
            Column("Demand", [check.demand for check in checks], mixed=True),
            Column("Capacity", [check.capacity for check in checks], mixed=True),
            *verdicts(checks),
        ],
    )


def limits_table(walls: ShearWallStudy, design: WallDesign, *rules: str) -> Table:
    """Every limit of some rules, for one wall."""
    limits = [limit for r in rules if r in design.workings for limit in design.workings[r].limits]
    return Table(
        f"{design.member.label} against each limit",
        [
            Column("Limit", [limit.title.capitalize() for limit in limits]),
            Column("Demand", [limit.demand for limit in limits], mixed=True),
            Column("Capacity", [limit.capacity for limit in limits], mixed=True),
            Column("Ratio", [ratio_text(float(limit.ratio)) for limit in limits], mixed=True),
            Column("Verdict", [verdict("pass" if limit.is_met else "fail") for limit in limits]),
            Column("Clause", [walls.sheet.cite(limit.basis) for limit in limits]),
        ],
    )


def story_table(design: WallDesign) -> Table | None:
    if len(design.member.stories) == 1:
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
        + (f". Bending is that of core {core.name}" if (core := design.member.core) else ""),
        [
            Column("Level", stories),
            *_story_columns(stories, dict(shear)),
            ratios("shear_ratio", "phiVn"),
            *_story_columns(stories, dict(bending)),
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
