"""Loads and schedules of the foundations."""

from collections.abc import Sequence
from typing import Any

from thesisx.display.blocks import Column, Row, Table, mixed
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


def _outcome(works: list[Work]) -> Row:
    checks = checks_of(works)
    return {
        mixed("Worst ratio"): ratio_text(highest_ratio(checks)),
        "Verdict": verdict(status_of(checks)) if checks else "Not needed",
    }


def load_tables(member: SupportDesign) -> list[Table]:
    """Each load where it acts, and their sums under the foundation if they have a moment."""
    loading, title = member.loading, member.title
    weights = [each for each in loading.sources if _is_weight(each)]
    others: list[Row] = [
        {
            "Case": each.case,
            "From": each.words,
            **{symbol(SYMBOLS[key]): each.effects.get(key) for key in EFFECTS},
        }
        for each in loading.sources
        if not _is_weight(each)
    ]
    tables = [
        _weights_table(f"{title}: unfactored gravity loads", weights),
        Table.of_rows(f"{title}: unfactored shears and moments on its top", others).filled(),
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
    return Table(caption, columns).filled()


def _named(member: SupportDesign | GradeBeamDesign) -> Row:
    return {"Name": member.entry.name, "Number": member.entry.count}


def group_schedule(caption: str, groups: Sequence[GroupDesign]) -> Table:
    are_piers = any(each.shaft.kind == "pier" for each in groups)
    return Table.of_rows(
        caption,
        [
            {
                **_named(each),
                symbol("P_a"): each.loading.allowable.P.max() * each.R_max.value.units,
                "Piers each" if are_piers else "Piles each": each.n,
                symbol("d_p"): each.shaft.d_p if are_piers else None,
                symbol("L_p"): each.shaft.length if are_piers else None,
                symbol("R_max"): each.R_max,
                symbol("Q_a"): each.shaft.Q_a,
                symbol("T_max"): each.T_max,
                "Verdict": _outcome(each.soil)["Verdict"],
            }
            for each in groups
        ],
    ).filled()


def _slab(member: Any, slab: Any) -> Row:
    return {
        **_named(member),
        **{symbol(f"L_{axis}"): member.base.side(axis) * ft for axis in AXES},
        symbol("h"): slab.thickness,
        "Bottom bars": slab.bars,
    }


def cap_schedule(caption: str, groups: Sequence[GroupDesign]) -> Table:
    rows = [_slab(each, each.entry.cap) | _outcome(each.concrete) for each in groups if each.base]
    return Table.of_rows(caption, rows).filled()


def footing_schedule(caption: str, footings: Sequence[FootingDesign]) -> Table:
    return Table.of_rows(
        caption,
        [
            {
                **_slab(each, each.entry),
                symbol("q_max"): each.bearing and each.bearing.q_max,
                **_outcome(each.soil + each.concrete),
            }
            for each in footings
        ],
    ).filled()


def beam_schedule(beams: Sequence[GradeBeamDesign]) -> Table:
    return Table.of_rows(
        "Schedule of the grade beams",
        [
            {
                **_named(each),
                "Span": each.entry.span,
                symbol("b_w"): each.entry.width,
                symbol("h"): each.entry.depth,
                symbol("w_u"): each.w_u,
                **_outcome(each.stages),
            }
            for each in beams
        ],
    )
