"""Tables of the stress, the boundary elements and the ties at the ends of concrete walls."""

from typing import Any

from thesisx.display.blocks import Column, Table
from thesisx.display.shear_wall.tables import cited, found, names, places, verdicts
from thesisx.display.tables import story_range
from thesisx.members.wall.design import WallDesign
from thesisx.members.wall.governing_case import GoverningCase
from thesisx.standards.rebar import BY_SIZE
from thesisx.studies.shear_wall import ShearWallStudy
from thesisx.working.text import Text, prose


def stress_table(walls: ShearWallStudy) -> Table:
    designs = walls.under("edge")
    results = {"Pu": "P_u", "Mu": "M_u", "stress": "f_c"}
    if any("f_core" in design.workings["edge"].results for design in designs):
        results["f_core"] = "f_ce"
    results["stress_limit"] = "f_lim"
    ratios = [design.workings["edge"].results["stress_ratio"].value for design in designs]
    return Table(
        "Greatest stress at the extreme fiber of each concrete wall",
        [
            *places(designs, "edge"),
            *(found(designs, "edge", name, header) for name, header in results.items()),
            Column("Over", ["Yes" if ratio > 1 else "No" for ratio in ratios]),
        ],
    )


def _stories(design: WallDesign, positions: set[int] | None) -> str:
    if positions is None:
        return "Does not apply"
    stories = design.member.stories
    return story_range(stories[min(positions) : max(positions) + 1]) if positions else "None"


def confinement_table(walls: ShearWallStudy) -> Table:
    designs = [design for design in walls.designs if design.boundary]
    tests = [(design, design.boundary) for design in designs if design.boundary]

    def at_foot(name: str) -> list[Any]:
        return [test.displacement and test.displacement.results[name] for _, test in tests]

    return Table(
        "Stories that need boundary elements, by each test",
        [
            names(designs),
            Column("By stress", [_stories(design, test.by_stress) for design, test in tests]),
            Column(prose("$c$"), at_foot("c")),
            Column(prose("$c_lim$"), at_foot("c_limit")),
            Column("By displacement", [_stories(d, test.by_displacement) for d, test in tests]),
            Column("Test used", [test.method.value.capitalize() for _, test in tests]),
        ],
    )


def boundary_verdict(design: WallDesign) -> Text:
    """What the stress at a wall's edge means for it."""
    results = design.workings["edge"].results
    if results["stress_ratio"].value <= 1:
        return prose("The stress is within the limit, so this test asks for no boundary elements.")
    if design.boundary:
        return prose("The stress is over the limit, so this test asks for boundary elements.")
    if design.member.special:
        return prose("The stress is over the limit, but the rule is for seismic load alone.")
    return prose(
        "The stress is over the limit. A special wall would need boundary elements; an ordinary "
        "wall, such as this one, does not."
    )


def length_and_spacing(at: GoverningCase) -> tuple[Any, Any]:
    """Of a boundary element and its hoops, whether given or chosen."""
    results = at.results
    return results.get("length") or results["ell_be"], results.get("s") or results["s_hoop"]


def boundary_table(walls: ShearWallStudy) -> Table:
    designs, checks = walls.under("boundary"), walls.checks("boundary")
    workings = [design.workings["boundary"] for design in designs]
    hoops = [
        prose("{bar} @ {s}", bar=str(BY_SIZE[at.hoop_size]), s=length_and_spacing(at)[1])
        for at in workings
    ]
    return Table(
        cited("Boundary elements at both ends of each wall that needs them", checks),
        [
            names(designs),
            Column("Levels", [_stories(design, design.member.confined) for design in designs]),
            Column("Length", [length_and_spacing(at)[0] for at in workings]),
            Column("Width", [at.t for at in workings]),
            Column("Hoops", hoops),
            Column("Legs across", [at.results["legs_across"] for at in workings]),
            Column("Legs along", [at.results["legs_along"] for at in workings]),
            *verdicts(checks),
        ],
    )


def ties_table(walls: ShearWallStudy) -> Table:
    designs = [d for d in walls.under("ties") if "s_max" in d.workings["ties"].results]
    results = {"rho_end": "rho_end", "rho_tie": "rho_tie", "s_max": "s_max"}
    checks = [design.checks.get("ties") for design in designs]
    clauses = {design.workings["ties"].results["s_max"].basis for design in designs}
    return Table(
        f"Ties that the end bars need outside the boundary elements ({'; '.join(clauses)})",
        [
            *places(designs, "ties")[:2],
            *(found(designs, "ties", name, header) for name, header in results.items()),
            Column("Given", [check and check.demand for check in checks]),
        ],
    )
