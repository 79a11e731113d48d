"""The tables of the concrete members."""

from collections.abc import Sequence
from typing import Any

from thesisx.display.blocks import Column, Label, Picture, Table
from thesisx.display.gravity.concrete_figures import tendon_moment_diagram
from thesisx.display.interaction import control_points_table, interaction_diagram
from thesisx.display.tables import values_table
from thesisx.members.concrete.column.bending import Bending
from thesisx.members.concrete.column.tied import CheckedColumn
from thesisx.members.concrete.plank.hollow_core import CheckedPlank
from thesisx.members.concrete.post_tensioned.slab import PostTensioned
from thesisx.members.concrete.slab.joint import Punched
from thesisx.members.concrete.slab.two_way import Place, TwoWay
from thesisx.units import quantity
from thesisx.working.results import Result, severity_of
from thesisx.working.text import Text, prose, symbol


def hardest_worked_column(members: Sequence[CheckedColumn]) -> CheckedColumn | None:
    """By strength alone, since the detailing of every column is near some limit."""
    return max(members, key=lambda each: severity_of(each.strength_checks), default=None)


def most_loaded_column(members: Sequence[CheckedColumn]) -> CheckedColumn | None:
    """The one whose axial load is nearest to its cap."""
    return max(members, key=lambda each: each.strength_checks[0].severity, default=None)


def worse_plane(column: CheckedColumn) -> Bending:
    return max(column.planes, key=lambda each: each.severity)


def slenderness_finding(bending: Bending) -> Text | None:
    test = bending.slenderness
    if test is None:
        return None
    return prose(
        "In the plane of its {side}, the column is {kind}: its slenderness is {ratio}, against a "
        "limit of {limit}.",
        side=bending.plane.name,
        kind="slender" if test.is_slender else "short",
        ratio=test.ratio,
        limit=test.limit,
    )


def column_strength(column: CheckedColumn, bending: Bending) -> list[Any]:
    """The points of the interaction diagram, the diagram, and the strength at the load."""
    where = f"column {column.name}, in the plane of its {bending.plane.name}"
    along_width, along_depth = column.bar_faces
    sheared = max(
        column.planes, key=lambda each: severity_of(each.checks[-1:] if each.shear_steps else [])
    )
    return [
        prose(
            "It has {one} bars in each face along its width and {other} in each along its depth, "
            "counting the corners, with their centres {inset} from the faces.",
            one=str(along_width),
            other=str(along_depth),
            inset=column.bar_inset,
        ),
        control_points_table(f"Strength of {where}", bending.strength, bending.points),
        _column_diagram(f"Interaction diagram of {where}", column, bending),
        values_table("Strength at the eccentricity of the load", bending.capacity),
        *_labeled("Bending about both axes at once", column.biaxial_steps),
        *_labeled(f"Shear in the plane of its {sheared.plane.name}", sheared.shear_steps),
    ]


def _labeled(label: str, steps: Sequence[Result]) -> list[Any]:
    return [Label(label), list(steps)] if steps else []


def _column_diagram(caption: str, column: CheckedColumn, bending: Bending) -> Picture:
    P_u, M_2 = column.loading.combined.value, bending.plane.M_2
    demands = {"Factored load": (P_u, M_2.value if M_2 else quantity(0.0, "kip*ft"))}
    if bending.M_u and bending.M_u is not M_2:
        demands["With slenderness"] = (P_u, bending.M_u.value)
    return interaction_diagram(caption, bending.strength, demands)


def columns_table(members: Sequence[CheckedColumn]) -> Table:
    tests = [[each.slenderness for each in column.planes if each.slenderness] for column in members]
    return Table(
        "Concrete columns",
        [
            Column("Column", [column.name for column in members]),
            Column("Bars", [column.bars for column in members]),
            Column(symbol("rho_g"), [column.rho_g for column in members], 3),
            Column(symbol("P_u"), [column.loading.combined for column in members]),
            Column(symbol("P_o"), [column.P_o for column in members]),
            Column(symbol("phiP_n_max"), [column.cap for column in members]),
            Column(
                "Length",
                [
                    None if not each else "Slender" if any(t.is_slender for t in each) else "Short"
                    for each in tests
                ],
            ),
        ],
    )


def worst_joint(joints: Sequence[Punched]) -> Punched:
    return max(joints, key=lambda each: severity_of(each.checks))


def unlike_joints(joints: Sequence[Punched], first: Punched) -> list[Punched]:
    """One joint of each shape, to be drawn."""
    shapes: dict[tuple[str, bool], Punched] = {}
    for each in (first, *joints):
        shapes.setdefault((each.sections[0].outline.position, each.joint.drop is None), each)
    return list(shapes.values())


def punching_working(joint: Punched) -> list[Any]:
    shown: list[Any] = [joint.load_steps]
    for section in joint.sections:
        shown += [Label(f"Stress round the {section.around}"), section.stress_steps]
        shown += [Label(f"Strength round the {section.around}"), section.strength_steps]
    shown += _labeled("The edge beam, in place of the slab", joint.beam_steps)
    shown += _labeled("Top bars over the column", joint.steel_steps)
    return shown


def prestressed_working(joints: Sequence[Punched], worked: Punched) -> list[Any]:
    """The strength of one prestressed slab, unless the `worked` joint has shown it."""
    prestressed = [each for each in joints if each.joint.f_pc]
    if worked.joint.f_pc or not prestressed:
        return []
    joint = worst_joint(prestressed)
    label = Label(f"Strength of the prestressed slab at {joint.name}")
    return [label, joint.joint.f_pc, joint.sections[-1].strength_steps]


def punching_table(caption: str, joints: Sequence[Punched]) -> Table:
    rows = [(joint, section) for joint in joints for section in joint.sections]
    return Table(
        caption,
        [
            Column("Column", [joint.name for joint, _ in rows]),
            Column("Position", [section.outline.position.capitalize() for _, section in rows]),
            Column("Round the", [section.around for _, section in rows]),
            Column(symbol("d"), [section.outline.d for _, section in rows]),
            Column(symbol("b_o"), [section.outline.b_o for _, section in rows]),
            Column(symbol("V_u"), [section.V_u for _, section in rows]),
            Column(symbol("phiV_c"), [section.phiV_c for _, section in rows]),
        ],
    )


def governing_place(slab: TwoWay) -> Place:
    return next(place for place in slab.places if place.name == slab.governing.place)


def governing_span(slab: TwoWay) -> str:
    """The span of the governing strip, or at a support the one beside it with the larger Mo."""
    kind, number = slab.governing.place.split()
    beside = [number] if kind == "span" else [str(int(number) - 1), number]
    return max((key for key in beside if key in slab.M_o.keys), key=slab.M_o.at)


def frame_moments_table(slab: TwoWay) -> Table:
    places = slab.places
    spans = [place.name.removeprefix("span ") for place in places]
    return Table(
        f"Moments along slab {slab.name}, negative at the supports and positive in the spans",
        [
            Column("Place", [place.name.capitalize() for place in places]),
            Column(symbol("M_o"), [slab.M_o.at(s) if s in slab.M_o.keys else None for s in spans]),
            Column(symbol("M_u"), [place.M_u for place in places]),
            Column(symbol("k_cs"), [place.share for place in places], 3),
            Column(symbol("M_cs"), [place.strips[0].M_u for place in places]),
            Column(symbol("M_ms"), [place.strips[1].M_u for place in places]),
        ],
    )


def strip_tables(slab: TwoWay) -> list[Table]:
    tables = []
    for strips in zip(*(place.strips for place in slab.places), strict=True):
        bars = [
            Text() + f"{each.given.bar} @ " + each.given.spacing
            if each.given
            else each.bar.counted(each.n.value)
            for each in strips
        ]
        tables.append(
            Table(
                f"Steel in the {strips[0].name} of slab {slab.name}: on top at the supports, and "
                "at the bottom in the spans",
                [
                    Column("Place", [each.place.capitalize() for each in strips]),
                    Column(symbol("b"), [each.b for each in strips]),
                    Column(symbol("d"), [each.d for each in strips]),
                    Column(symbol("A_s_req"), [each.A_s_req for each in strips], 3),
                    Column(symbol("A_s_min"), [each.A_s_min for each in strips], 3),
                    Column("Bars", bars),
                    Column(symbol("M_u"), [each.M_u for each in strips]),
                    Column(symbol("phiM_n"), [each.phiM_n for each in strips]),
                ],
            )
        )
    return tables


def overhang_working(member: TwoWay | CheckedPlank) -> list[Any]:
    return _labeled(f"The overhang of {member.name}", member.overhang_steps)


def tendon_strength(slab: PostTensioned) -> list[Any]:
    """The working in flexure, and the factored moments against the strength."""
    shown = [_labeled(f"Where it is worst in {each.sense}", each.steps) for each in slab.flexure]
    return [*shown, tendon_moment_diagram(slab)]


def tendon_shear(slab: PostTensioned) -> list[Any]:
    shown = _labeled("Across the frame", slab.shear_steps)
    if not slab.joints:
        return shown
    joint = worst_joint(slab.joints)
    shown += [Label(f"Punching at {joint.name}"), *punching_working(joint)]
    return [*shown, punching_table(f"Critical sections of slab {slab.name}", slab.joints)]


def balancing_table(slab: PostTensioned) -> Table:
    return Table(
        f"Load that the tendons of slab {slab.name} balance",
        [
            Column("Span", [key.capitalize() for key in slab.spans.keys]),
            Column(symbol("ell"), slab.spans),
            Column(symbol("a"), slab.drape),
            Column(symbol("w_bal"), slab.balanced),
            Column("Share of the slab's weight", slab.share, 2),
        ],
    )
