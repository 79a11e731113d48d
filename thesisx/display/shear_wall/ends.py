"""Tables of the stress, the boundary elements and the ties at the ends of concrete walls."""

from typing import Any

from thesisx.display.blocks import Row, Table
from thesisx.display.shear_wall.tables import cited, found, place
from thesisx.display.tables import judged, story_range
from thesisx.members.wall.design import WallDesign
from thesisx.members.wall.governing_case import GoverningCase
from thesisx.standards.rebar import BY_SIZE
from thesisx.studies.shear_wall import ShearWallStudy
from thesisx.working.text import Text, prose, symbol


def _is_over(design: WallDesign) -> bool:
    return design.workings["edge"].results["stress_ratio"].value > 1


def stress_table(walls: ShearWallStudy) -> Table:
    designs = walls.under("edge")
    symbols = {"Pu": "P_u", "Mu": "M_u", "stress": "f_c"}
    if any("f_core" in design.workings["edge"].results for design in designs):
        symbols["f_core"] = "f_ce"
    return Table.of_rows(
        "Greatest stress at the extreme fiber of each concrete wall",
        [
            {
                **place(design, "edge"),
                **found(design.workings["edge"], **symbols, stress_limit="f_lim"),
                "Over": "Yes" if _is_over(design) else "No",
            }
            for design in designs
        ],
    )


def _stories(design: WallDesign, positions: set[int] | None) -> str:
    if positions is None:
        return "Does not apply"
    stories = design.member.stories
    return story_range(stories[min(positions) : max(positions) + 1]) if positions else "None"


def confinement_table(walls: ShearWallStudy) -> Table:
    return Table.of_rows(
        "Stories that need boundary elements, by each test",
        [
            {
                "Wall": design.member.name,
                "By stress": _stories(design, test.by_stress),
                symbol("c"): test.displacement and test.displacement.results["c"],
                symbol("c_lim"): test.displacement and test.displacement.results["c_limit"],
                "By displacement": _stories(design, test.by_displacement),
                "Test used": test.method.value.capitalize(),
            }
            for design in walls.designs
            if (test := design.boundary)
        ],
    )


def boundary_verdict(design: WallDesign) -> Text:
    """What the stress at a wall's edge means for it."""
    if not _is_over(design):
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
    def row(design: WallDesign) -> Row:
        at = design.workings["boundary"]
        length, spacing = length_and_spacing(at)
        return {
            "Wall": design.member.name,
            "Levels": _stories(design, design.member.confined),
            "Length": length,
            "Width": at.t,
            "Hoops": prose("{bar} @ {s}", bar=str(BY_SIZE[at.hoop_size]), s=spacing),
            "Legs across": at.results["legs_across"],
            "Legs along": at.results["legs_along"],
            **judged(design.checks["boundary"]),
        }

    return Table.of_rows(
        cited(
            "Boundary elements at both ends of each wall that needs them", walls.checks("boundary")
        ),
        [*map(row, walls.under("boundary"))],
    )


def ties_table(walls: ShearWallStudy) -> Table:
    designs = [d for d in walls.under("ties") if "s_max" in d.workings["ties"].results]
    clauses = {design.workings["ties"].results["s_max"].basis for design in designs}
    return Table.of_rows(
        f"Ties that the end bars need outside the boundary elements ({'; '.join(clauses)})",
        [
            {
                "Wall": design.member.name,
                "Level": design.workings["ties"].story,
                **found(
                    design.workings["ties"], rho_end="rho_end", rho_tie="rho_tie", s_max="s_max"
                ),
                "Given": (check := design.checks.get("ties")) and check.demand,
            }
            for design in designs
        ],
    )
