"""Tables of a core as one section."""

from typing import Any

import numpy as np

from thesisx.display.blocks import Column, Table, mixed
from thesisx.display.tables import ratio_text
from thesisx.mechanics.flanged_section import BentSection
from thesisx.members.wall.core_bending import WHOLE
from thesisx.members.wall.core_case import CoreCase
from thesisx.members.wall.design import WallDesign
from thesisx.studies.shear_wall import ShearWallStudy
from thesisx.units import ft, inch, kip, quantity
from thesisx.working.text import prose, symbol


def section_label(design: WallDesign) -> str:
    core = design.member.core
    return f"Core {core.name}" if core else design.member.label


def bent_section(design: WallDesign) -> tuple[CoreCase, BentSection]:
    at, bent = design.workings["flexure"], design.bending.strength.section
    assert isinstance(at, CoreCase) and isinstance(bent, BentSection)
    return at, bent


def core_forces_table(design: WallDesign) -> Table:
    """A row for each wall. The sums balance the load, and point the way that it does."""
    at, bent = bent_section(design)
    assert design.bending.state is not None
    parts = bent.by_plate(design.bending.state.c)
    block = bent.materials.block_stress * parts["area"]
    moments = (bent.materials.block_stress * parts["area_moment"] + parts["moment"]) / 12

    def summed(values: np.ndarray, unit: Any) -> list[Any]:
        """To four figures of the largest, so that what is next to nothing prints as zero."""
        every = np.append(values, values.sum())
        decimals = 3 - int(np.log10(max(np.abs(every).max(), 1)))
        return [round(float(each), max(decimals, 0)) * unit for each in every]

    lengths = bent.effective.shares[0][0] * [zone.shape.length / 12 for zone in at.segment.zones]
    axes = range(2) if at.spot.side == WHOLE else [at.spot.side % 2]
    kip_ft = quantity(1, "kip*ft")
    caption = prose(
        "Forces in the walls of core {name}, with compression positive. Moments are about the "
        "gravity load. $M_s$ is the bars' in the direction of $M_u$, and the last {columns} of the "
        "block and the bars together",
        name=at.segment.core.name,
        columns="two columns are those" if len(axes) == 2 else "column is that",
    )
    return Table(
        caption,
        [
            Column("Wall", [*(member.name for member in at.segment.members), "Sum"]),
            Column("Length counted", [*(float(each) * ft for each in lengths), None]),
            Column(symbol("A_c"), summed(parts["area"], inch**2)),
            Column(symbol("C"), summed(block, kip)),
            Column(symbol("A_s"), summed(parts["steel"], inch**2)),
            Column(symbol("F_s"), summed(parts["force"], kip)),
            Column(symbol("M_s"), summed(parts["moment"] @ bent.toward / 12, kip_ft)),
            *(Column(symbol(f"M_n{'xy'[i]}"), summed(moments[:, i], kip_ft)) for i in axes),
        ],
    )


def core_walls_table(walls: ShearWallStudy) -> Table:
    """What each wall gains by acting with the others."""
    return Table.of_rows(
        "Ratio in bending of each core, which is the check, and of its walls as rectangles",
        [
            {
                "Wall": design.member.name,
                "Core": design.member.core and design.member.core.name,
                mixed("As one section"): ratio_text(design.ratio("flexure")),
                mixed("As a rectangle"): ratio_text(
                    float(np.nan_to_num(design.alone.limits[0].ratio, nan=np.inf, posinf=np.inf))
                ),
            }
            for design in walls.designs
            if design.alone
        ],
    )
