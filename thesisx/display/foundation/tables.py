"""Loads and schedules of the foundations."""

from collections.abc import Sequence
from typing import Any

from thesisx.display.blocks import Column, Table
from thesisx.display.tables import ratio_text, verdict
from thesisx.inputs.foundation.loads import EFFECTS, GRAVITY_CASES
from thesisx.inputs.geometry import AXES
from thesisx.members.foundation.demands import Source
from thesisx.members.foundation.footing import FootingDesign
from thesisx.members.foundation.grade_beam import GradeBeamDesign
from thesisx.members.foundation.group import GroupDesign
from thesisx.members.foundation.loading import SYMBOLS
from thesisx.members.foundation.support import SupportDesign
from thesisx.recording.work import Work, checks_of
from thesisx.units import ft
from thesisx.working.results import highest_ratio, status_of
from thesisx.working.text import symbol


def _filled(columns: list[Column]) -> list[Column]:
    """The first column, and the others that hold anything."""
    others = [each for each in columns[1:] if any(cell is not None for cell in each.entries())]
    return [columns[0], *others]


def _outcome(works: list[list[Work]]) -> list[Column]:
    checks = [checks_of(each) for each in works]
    ratios = [ratio_text(highest_ratio(each)) for each in checks]
    verdicts = [verdict(status_of(each)) if each else "Not needed" for each in checks]
    return [Column("Worst ratio", ratios, mixed=True), Column("Verdict", verdicts)]


def load_tables(member: SupportDesign) -> list[Table]:
    """Each load where it acts, and their sums under the foundation if they have a moment."""
    loading, title = member.loading, member.title
    weights = [each for each in loading.sources if _is_weight(each)]
    others = [each for each in loading.sources if not _is_weight(each)]
    columns = [Column("Case", [s.case for s in others]), Column("From", [s.words for s in others])]
    columns += [Column(symbol(SYMBOLS[k]), [s.effects.get(k) for s in others]) for k in EFFECTS]
    tables = [
        _weights_table(f"{title}: unfactored gravity loads", weights),
        Table(f"{title}: unfactored shears and moments on its top", _filled(columns)),
    ]
    return [*tables, total_loads(member)] if loading.has_moment else tables


def total_loads(member: SupportDesign) -> Table:
    loading = member.loading
    sums = [Column(symbol(SYMBOLS[key]), each) for key, each in loading.effects.items()]
    caption = f"{member.title}: all the unfactored loads, about the centre of its underside"
    return Table(caption, [Column("Case", loading.cases), *sums])


def _is_weight(source: Source) -> bool:
    return source.case in GRAVITY_CASES and list(source.effects) == ["P"]


def _weights_table(caption: str, sources: list[Source]) -> Table:
    """A row for each column, wall or beam, with its place from the centre of them all."""
    places = {each.words: each for each in sources}
    columns = [Column("From", list(places))]
    for axis in AXES:
        feet = [round(getattr(each, axis), 9) for each in places.values()]
        columns += [Column(symbol(axis), [each * ft for each in feet])] if any(feet) else []
    for case in GRAVITY_CASES:
        sums: dict[str, Any] = {}
        for each in sources:
            if each.case == case:
                sums[each.words] = each.effects["P"].value + sums.get(each.words, 0)
        columns.append(Column(case, [sums.get(words) for words in places]))
    return Table(caption, _filled(columns))


def _names(members: Sequence[SupportDesign | GradeBeamDesign]) -> list[Column]:
    return [
        Column("Name", [each.entry.name for each in members]),
        Column("Number", [each.entry.count for each in members]),
    ]


def group_schedule(caption: str, groups: Sequence[GroupDesign]) -> Table:
    are_piers = any(each.shaft.kind == "pier" for each in groups)
    columns = [
        *_names(groups),
        Column(
            symbol("P_a"),
            [each.loading.allowable.P.max() * each.R_max.value.units for each in groups],
        ),
        Column("Piers each" if are_piers else "Piles each", [each.n for each in groups]),
        Column(symbol("d_p"), [each.shaft.d_p if are_piers else None for each in groups]),
        Column(symbol("L_p"), [each.shaft.length if are_piers else None for each in groups]),
        Column(symbol("R_max"), [each.R_max for each in groups]),
        Column(symbol("Q_a"), [each.shaft.Q_a for each in groups]),
        Column(symbol("T_max"), [each.T_max for each in groups]),
        _outcome([each.soil for each in groups])[1],
    ]
    return Table(caption, _filled(columns))


def _slab_columns(members: Sequence[Any], slabs: Sequence[Any]) -> list[Column]:
    return [
        *_names(members),
        *(Column(symbol(f"L_{a}"), [each.base.side(a) * ft for each in members]) for a in AXES),
        Column(symbol("h"), [slab.thickness for slab in slabs]),
        Column("Bottom bars", [slab.bars for slab in slabs]),
    ]


def cap_schedule(caption: str, groups: Sequence[GroupDesign]) -> Table:
    capped = [each for each in groups if each.base]
    columns = _slab_columns(capped, [each.entry.cap for each in capped])
    return Table(caption, _filled(columns + _outcome([each.concrete for each in capped])))


def footing_schedule(caption: str, footings: Sequence[FootingDesign]) -> Table:
    columns = _slab_columns(footings, [each.entry for each in footings])
    columns.append(
        Column(symbol("q_max"), [each.bearing and each.bearing.q_max for each in footings])
    )
    return Table(
        caption, _filled(columns + _outcome([each.soil + each.concrete for each in footings]))
    )


def beam_schedule(beams: Sequence[GradeBeamDesign]) -> Table:
    columns = [
        *_names(beams),
        Column("Span", [each.entry.span for each in beams]),
        Column(symbol("b_w"), [each.entry.width for each in beams]),
        Column(symbol("h"), [each.entry.depth for each in beams]),
        Column(symbol("w_u"), [each.w_u for each in beams]),
        *_outcome([each.stages for each in beams]),
    ]
    return Table("Schedule of the grade beams", columns)
