"""What would fix a wall that fails.

Bars are chosen again for every story of the wall, or of its whole core, and every rule is applied
to them. They are named only if nothing is left that fails for want of strength or of room. The
bars of a partly grouted wall set its stiffness, so its forces are found again with them.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from thesisx.members.wall import boundary, flexure, masonry
from thesisx.members.wall.bar_selection import choose_bars
from thesisx.members.wall.bars import Bars
from thesisx.members.wall.core_bending import CoreBending, segments_of, severity
from thesisx.members.wall.governing_case import GoverningCase
from thesisx.members.wall.limit_states import HIGHEST_PASS, CaseTable, Limit, screen
from thesisx.members.wall.rules import RULES
from thesisx.members.wall.wall_member import LIGHTEST, WallMember, Zone, cores_of
from thesisx.recording.sheet import Sheet
from thesisx.units import inch
from thesisx.working.text import Text, as_text, joined, prose

_BARS = ("vertical", "horizontal", "ends")
_STRENGTHS = ("flexure", "axial", "shear", "joint", "sliding", "ductility")
"""A failure of one of these asks for other bars."""
_APART = ("thickness", "curtains", "boundary", "ties")
"""These have keys of their own, so they stand against a remedy only if it is what breaks them."""
_WHAT_FAILS = {
    "flexure": "bending",
    "axial": "axial load",
    "shear": "shear",
    "joint": "shear at a joint",
    "sliding": "sliding",
    "ductility": "the limit on steel in masonry",
    "slenderness": "buckling out of plane",
    "steel": "the least steel",
    "spacing": "the spacing of the bars",
    "fit": "the room for the bars",
    "curtains": "the number of curtains",
    "boundary": "the boundary element",
    "ties": "the spacing of the ties",
    "thickness": "the least thickness",
}
Unit = tuple[WallMember, ...]
"""A wall, or the walls of a core."""
Ratios = tuple[str, WallMember, np.ndarray]
"""A rule, a wall, and its ratio in each story."""
Failures = dict[str, tuple[WallMember, int]]
"""By rule, the wall and the position of the story in which it fails the most."""
Cells = list[tuple[str, tuple[str, ...], float]]
"""A wall's name, some of its stories, and the spacing of the grouted cells there, in inches."""
Reanalysis = Callable[[Cells], Mapping[str, WallMember]]
"""Gives the walls, by name, under the forces that they draw with those cells."""
_MOST_REANALYSES = 5


def _unit(member: WallMember) -> Unit:
    return tuple(member.core.members) if member.core else (member,)


def _freed(unit: Unit, may_lighten: bool, loaded: Unit = ()) -> Unit:
    """Copies in which every bar is to be chosen. `loaded` is the same walls under other forces."""
    loaded = loaded or unit
    copies = [replace(m, zones=[], confined=set(), confined_as_flange=set()) for m in loaded]
    for member, copy in zip(unit, copies, strict=True):
        for zone in member.zones:
            inputs = {key: result for key, result in zone.inputs.items() if key not in _BARS}
            spread = inputs.get("boundary_length")
            shape = replace(zone.shape, boundary_length=spread.value.m_as(inch) if spread else None)
            least = Bars(LIGHTEST, zone.bars.horizontal) if may_lighten else zone.bars
            copy.zones.append(replace(zone, member=copy, inputs=inputs, shape=shape, least=least))
    if loaded[0].core:
        loaded[0].core.with_members(copies)
    return tuple(copies)


def _regrouting(unit: Unit, copies: Unit) -> Cells:
    """Where a remedy would change the grouted cells."""
    return [
        (member.name, member.stories[zone.rows], new.bars.vertical.spacing)
        for member, copy in zip(unit, copies, strict=True)
        for zone, new in zip(member.zones, copy.zones, strict=True)
        if member.kind == "Wall" and zone.shape.partly_grouted and _callout(new.bars, zone, True)
        if zone.chooses("vertical") or new.bars.vertical.spacing != zone.bars.vertical.spacing
    ]


def _by_story(table: CaseTable, rule: str, column: np.ndarray) -> Iterator[Ratios]:
    for member in table.members:
        if not (member.core and rule in ("flexure", "axial")):
            yield rule, member, np.nan_to_num(table.of(member, column)).max(axis=1)


def _in_strength(sheet: Sheet, table: CaseTable) -> Iterator[Ratios]:
    yield from _by_story(table, "flexure", severity(*flexure.moment_ratios(table)))
    yield from _by_story(table, "shear", screen(sheet, table, RULES[table.material][0]).ratio)
    for core in cores_of(table.members):
        for segment in segments_of(core):
            ratios = CoreBending(segment).worst.severity.max(axis=1)
            yield "flexure", segment.members[0], np.pad(ratios, (segment.rows.start, 0))


def _in_other_rules(sheet: Sheet, table: CaseTable) -> Iterator[Ratios]:
    rules = RULES[table.material][1:]
    if table.material == "concrete":
        stress = screen(sheet, table, boundary.STRESS).steps["stress_ratio"]
        boundary.find_confined(sheet.scrap().part("remedy"), table, stress)
        rules += boundary.RULES
    for rule in rules:
        yield from _by_story(table, rule.name, screen(sheet, table, rule).ratio)


def _failures(sheet: Sheet, units: Sequence[Unit]) -> dict[Unit, Failures]:
    """A unit that still lacks strength is not put through the other rules."""
    found: dict[Unit, Failures] = {unit: {} for unit in units}
    for test in (_in_strength, _in_other_rules):
        members = [member for unit in units if not found[unit] for member in unit]
        every = test(sheet, CaseTable(members)) if members else ()
        for rule, member, ratios in sorted(every, key=lambda each: each[2].max()):
            if ratios.max() > HIGHEST_PASS:
                found[_unit(member)][rule] = member, int(ratios.argmax())
    return found


class Remedies:
    """For members that are all of one material."""

    def __init__(
        self,
        sheet: Sheet,
        workings: Mapping[WallMember, Mapping[str, GoverningCase]],
        tests: Mapping[WallMember, boundary.BoundaryTest],
        reanalyze: Reanalysis | None,
    ) -> None:
        self.sheet, self.workings, self.tests = sheet, workings, tests
        self.failed: dict[Unit, set[str]] = {}
        for member, cases in workings.items():
            self.failed.setdefault(_unit(member), set()).update(
                rule for rule, at in cases.items() if not all(x.is_met for x in at.limits)
            )
        self.copies = {
            unit: _freed(unit, may_lighten="ductility" in failed)
            for unit, failed in self.failed.items()
            if failed.intersection(_STRENGTHS)
        }
        self.left: dict[Unit, Failures] = {}
        if self.copies:
            members = [member for unit in self.copies.values() for member in unit]
            choose_bars(sheet, members)
            self.left = _failures(sheet, list(self.copies.values()))
        if reanalyze:
            for unit in self.copies:
                self._regrout(unit, reanalyze)

    def _regrout(self, unit: Unit, reanalyze: Reanalysis) -> None:
        """Choose again under the forces that the new cells draw, until the cells stay the same."""
        analyzed: Cells = []
        for _ in range(_MOST_REANALYSES):
            copies = self.copies[unit]
            if self.left[copies] or (cells := _regrouting(unit, copies)) == analyzed:
                return
            walls, analyzed = reanalyze(cells), cells
            loaded = tuple(walls[member.name] for member in unit)
            self.copies[unit] = copies = _freed(copies, may_lighten=False, loaded=loaded)
            choose_bars(self.sheet, copies)
            self.left |= _failures(self.sheet, [copies])
        if not self.left[copies] and _regrouting(unit, copies) != analyzed:
            self.left[copies] = {"flexure": (copies[0], 0)}

    def advice(self, rule: str, at: GoverningCase, limit: Limit) -> Text:
        unit = _unit(at.member)
        if rule not in _STRENGTHS:
            return self._other_test(rule, at.member) or as_text(limit.remedy)
        old = self.failed[unit].intersection(_APART)
        left = {key: each for key, each in self.left[self.copies[unit]].items() if key not in old}
        bars = None if left else _named(rule, self.failed[unit], unit, self.copies[unit])
        text = bars or _beyond_bars(rule, at, limit, left)
        if bars and (rest := [_WHAT_FAILS[key] for key in self.left[self.copies[unit]]]):
            text += f" They do not cure {' or '.join(rest)}."
        if rule == "shear" and (other := self._other_equations.get(at.member)):
            text += f" As it is, it passes with shear_equation: {other}, which is permitted."
        if rule == "sliding" and self._holds_if_rough(at.member):
            text += " As it is, it passes on roughened concrete, with masonry_joints: rough."
        return text

    def _holds_if_rough(self, member: WallMember) -> bool:
        table = CaseTable([member], {"masonry_joints": "rough"})
        return not (screen(self.sheet, table, masonry.SLIDING).ratio > HIGHEST_PASS).any()

    @cached_property
    def _other_equations(self) -> dict[WallMember, str]:
        """Before ACI 318-19, an ordinary wall may take either the detailed or the simple Vc."""
        weak = [
            member
            for member, cases in self.workings.items()
            if member.material == "concrete"
            and member.edition < 2019
            and not cases["shear"].limits[0].is_met
        ]
        found: dict[WallMember, str] = {}
        given = next(iter(self.workings)).options.shear_equation
        for other in (each for each in ("simplified", "general") if each != given):
            passing = weak
            for rule in RULES["concrete"]:
                if passing and rule.name in ("shear", "steel", "spacing"):
                    table = CaseTable(passing, {"shear_equation": other})
                    over = screen(self.sheet, table, rule).ratio > HIGHEST_PASS
                    passing = [member for member in passing if not over[table.rows[member]].any()]
            found |= dict.fromkeys(passing, other)
        return found

    def _other_test(self, rule: str, member: WallMember) -> Text | None:
        test = self.tests.get(member)
        if rule != "boundary" or not test or member.confined_as_flange:
            return None
        other, stories = "displacement", test.by_displacement
        if member.by_displacement:
            other, stories = "stress", test.by_stress
        if stories != set():
            return None
        return as_text(f"It needs none with boundary_test: {other}, which the standard permits.")


def _beyond_bars(rule: str, at: GoverningCase, limit: Limit, left: Failures) -> Text:
    core = at.member.core
    text = as_text(f"No practical bars can help{f' core {core.name}' if core else ''}")
    needed = at.results.get("t_req")
    if needed and needed.value > at.t.value:
        t = float(math.ceil(needed.value.m_as(inch))) * inch
        return text + prose(". This shear needs a thickness of at least {t}, or more walls.", t=t)
    if rule != "ductility" and left.keys() == {"ductility"}:
        return text + ": those that are strong enough break the limit on steel in masonry."
    is_own = rule in left and (rule == "flexure" or left[rule][0].name == at.member.name)
    if left and not is_own:
        other = rule if rule in left else next(each for each in _WHAT_FAILS if each in left)
        member, position = left[other]
        wall = f" in wall {member.name}" if core and other != "flexure" else ""
        text += f": with the best of them, {_WHAT_FAILS[other]} still fails{wall} "
        place = member.place(member.stories[position])
        return text + f"{place}. Change the size or the layout of the walls."
    if rule in ("shear", "joint"):
        grout = "Grout it fully, or thicken" if at.zone.shape.partly_grouted else "Thicken"
        return text + f". {grout} or lengthen the wall."
    if limit.name == "tension":
        return text + ". Lessen the overturning, or add dead load."
    return text + ". " + limit.remedy


def _callout(bars: Bars, zone: Zone, vertical: bool) -> Text | None:
    """The new bars of one direction, if the file must be changed to have them."""
    if not vertical:
        changed = bars.horizontal != zone.bars.horizontal and not zone.chooses("horizontal")
        return bars.horizontal.text if changed else None
    if (bars.vertical, bars.ends) == (zone.bars.vertical, zone.bars.ends):
        return None
    if bars.ends:
        return bars.vertical.text + f", with {bars.ends} at each end,"
    return bars.vertical.text + (", with no end bars," if zone.bars.ends else "")


def _changes(unit: Unit, copies: Unit, vertical: bool) -> Text | None:
    """Each change with its levels and its walls, where it is not for all of them."""
    walls: dict[tuple[Text, str], list[str]] = {}
    for member, copy in zip(unit, copies, strict=True):
        runs: list[tuple[Text | None, tuple[str, ...]]] = []
        for zone, new in zip(member.zones, copy.zones, strict=True):
            callout, stories = _callout(new.bars, zone, vertical), member.stories[zone.rows]
            if runs and str(runs[-1][0]) == str(callout):
                stories = runs.pop()[1] + stories
            runs.append((callout, stories))
        for callout, stories in runs:
            first, last = stories[0], stories[-1]
            levels = f" at levels {first} to {last}" if stories[1:] else f" at level {first}"
            if callout:
                walls.setdefault((callout, levels if runs[1:] else ""), []).append(member.name)
    parts = [
        callout
        + levels
        + (f" in wall{'s' * (len(names) > 1)} {', '.join(names)}" if unit[1:] else "")
        for (callout, levels), names in walls.items()
    ]
    return joined(parts, "; ", "; and ") if parts else None


def _named(rule: str, failed: set[str], unit: Unit, copies: Unit) -> Text | None:
    vertical, horizontal = _changes(unit, copies, True), _changes(unit, copies, False)
    if vertical and horizontal:
        if rule in ("shear", "joint") and "flexure" in failed:
            template = (
                "With the vertical bars named for bending, horizontal bars of {new} would do."
            )
            return prose(template, new=horizontal)
        template = "Vertical bars of {vertical} and horizontal bars of {horizontal} would do."
        return prose(template, vertical=vertical, horizontal=horizontal)
    if vertical:
        return prose("Vertical bars of {new} would do.", new=vertical)
    return horizontal and prose("Horizontal bars of {new} would do.", new=horizontal)
