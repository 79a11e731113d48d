"""The stiffness of each element, and the model that they make. No load enters here."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from thesisx.inputs.torsion import Frame, StrapWall
from thesisx.inputs.walls import Wall
from thesisx.mechanics import rigidity
from thesisx.mechanics.diaphragm import Array, Joint, Model, Panel, Spring
from thesisx.standards.aisc360.shapes import DATABASE
from thesisx.studies.stage import StudySheet
from thesisx.studies.stiffness.core_joints import find_joints
from thesisx.studies.stiffness.layout import Element, Layout
from thesisx.studies.stiffness.wall_runs import Run, stiffness_runs
from thesisx.units import inch, kip, ksi
from thesisx.working.results import Result, Series, stack, value_of

MODEL_BASIS = "Stiffness model"


@dataclass(frozen=True)
class Structure:
    layout: Layout
    runs: dict[str, list[Run]]
    """For each wall."""
    story_stiffness: dict[str, Series]
    """For each other element."""

    @cached_property
    def lengths(self) -> Array:
        """Of each element in each story, in inches: zero where it is absent, and for a spring."""
        table = np.zeros((len(self.layout.elements), len(self.layout.heights)))
        for element in self.layout.elements:
            match element.section:
                case Frame(bays=count, span=each) | StrapWall(panels=count, length=each):
                    table[element.index, element.span] = count * each.m_as(inch)
                case Wall(name=name):
                    runs = self.runs[name]
                    lengths = [run.section.length.value.m_as(inch) for run in runs]
                    counts = [len(run.stories) for run in runs]
                    table[element.index, element.span] = np.repeat(lengths, counts)
        return table


@dataclass(frozen=True)
class Solver:
    model: Model
    freedoms: Result
    """It rests on every input of the model, so it stands for them as a source."""
    cracking: list[Result]
    joints: list[Joint]


def describe_structure(sheet: StudySheet, layout: Layout) -> Structure:
    runs, stiffness = {}, {}
    for element in layout.elements:
        if isinstance(wall := element.section, Wall):
            runs[wall.name] = stiffness_runs(sheet, wall)
        else:
            stiffness[element.name] = _story_stiffness(sheet, element, layout.stories.height)
    return Structure(layout, runs, stiffness)


def _story_stiffness(sheet: StudySheet, element: Element, heights: Series) -> Series:
    section, name, keys = element.section, f"story_stiffness[{element.name}]", element.stories
    row = f"{element.label}, below level"
    if isinstance(section, Frame):
        return _frame_stiffness(sheet, element, section, heights)
    if isinstance(section, StrapWall):
        n, A_s, L = (sheet.given(section, key) for key in ("panels", "strap_area", "length"))
        return sheet.steps(
            name, rigidity.strap_stiffness, keys, row=row, n=n, A_s=A_s, L=L, h_s=heights
        )
    k = sheet.given(section, "stiffness")
    value = np.ones(len(keys)) * k.value
    return sheet.values(name, keys, value, "Story stiffness", "k", "Given", [k], row=row)


def _frame_stiffness(sheet: StudySheet, element: Element, frame: Frame, heights: Series) -> Series:
    name, keys, row = frame.name, element.stories, f"{element.label}, below level"
    inertia = {}
    for member in ("column", "beam"):
        shape = sheet.given(frame, member)
        title = f"Moment of inertia of a {member}, {shape.value}"
        inertia[member] = sheet.value(
            f"{member}_inertia[{name}]",
            shape.value["I_x"],
            title,
            f"I_{member[0]}",
            DATABASE,
            [shape],
        )
    n, L, feet = (sheet.given(frame, key) for key in ("bays", "span", "feet"))
    K_c = sheet.steps(
        f"column_stiffness[{name}]",
        rigidity.column_stiffness,
        keys,
        row=row,
        n=n,
        I_c=inertia["column"],
        h_s=heights,
    )
    K_b = sheet.step(
        f"beam_stiffness[{name}]",
        rigidity.beam_stiffness,
        about=element.label,
        n=n,
        I_b=inertia["beam"],
        L=L,
    )

    def call(story: str) -> Any:
        foot = feet if story == keys[0] else "beams"
        arguments = {"K_c": K_c[story], "K_b": K_b, "h_s": heights[story], "foot": foot}
        return rigidity.frame_stiffness, arguments | {"is_top": story == keys[-1]}

    return sheet.rows(f"story_stiffness[{name}]", keys, evaluated(keys, call), call, row=row)


def evaluated(keys: tuple[str, ...], call: Any) -> Any:
    """The values of the steps that `call` gives, as one array."""
    return stack(
        [
            provision(**{name: value_of(item) for name, item in arguments.items()})
            for provision, arguments in map(call, keys)
        ]
    )


def build_model(sheet: StudySheet, structure: Structure, *, service: bool = False) -> Solver:
    """The model with cracked walls: at strength level, or under service load."""
    layout = structure.layout
    factors: dict[str, Result] = {}
    panels, springs = [], []
    sources: list[Result | Series] = [layout.stories.height]
    stiffness = layout.spread(structure.story_stiffness, kip / inch)
    for element in layout.elements:
        sources += [element.x, element.y]
        if isinstance(wall := element.section, Wall):
            factor = _cracking(sheet, wall, service, factors)
            runs = structure.runs[wall.name]
            panels.append(_panel(element, runs, factor.value, len(layout.heights)))
            sources += [r for run in runs for r in (run.section.length, run.t, run.E)]
        else:
            springs.append(Spring(element.line, stiffness[element.index]))
            sources.append(structure.story_stiffness[element.name])
    joints = find_joints(layout.elements, panels)
    freedoms = sheet.value(
        "service.freedoms" if service else "model.freedoms",
        3 * len(layout.heights),
        "Freedoms of the model under service load" if service else "Freedoms of the model",
        "N",
        MODEL_BASIS,
        [*sources, *factors.values()],
    )
    try:
        with np.errstate(divide="raise", invalid="raise", over="raise"):
            model = Model(layout.heights, panels, springs, joints)
    except (np.linalg.LinAlgError, FloatingPointError):
        raise sheet.building.refuse(
            "walls" if panels else "torsion",
            "the stiffnesses are too far apart to solve; check the sizes for a wrong unit",
        ) from None
    return Solver(model, freedoms, list(factors.values()), joints)


def _cracking(sheet: StudySheet, wall: Wall, service: bool, known: dict[str, Result]) -> Result:
    own = sheet.optional(wall, "cracking")
    name = f"cracking[{wall.name}]" if own else "cracking"
    about = f"wall {wall.name}" if own else None
    if name not in known:
        c_r = own or sheet.given(sheet.building.torsion, "cracking")
        if service:
            known[name] = sheet.step(
                f"service.{name}", rigidity.service_cracking, about=about, c_r=c_r
            )
        else:
            known[name] = sheet.adopt(f"model.{name}", c_r, about and f"Cracking factor, {about}")
    return known[name]


def _panel(element: Element, runs: list[Run], cracking: float, count: int) -> Panel:
    sections = [
        (
            run.section.length.value.m_as(inch),
            run.t.value.m_as(inch),
            cracking * run.E.value.m_as(ksi),
        )
        for run in runs
    ]
    table = np.zeros((count, 3))
    table[element.span] = np.repeat(sections, [len(run.stories) for run in runs], axis=0)
    return Panel(element.line, *table.T)
