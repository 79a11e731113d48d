"""Warnings for loads that were written for another edition or risk category, and were kept.

It is the same whether the change comes from `extends`, from `--edition` or from `--set`.
"""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from thesisx.errors import Problem
from thesisx.inputs.building import Building
from thesisx.inputs.document import Document
from thesisx.inputs.fields import Problems, Reads
from thesisx.inputs.project import Codes
from thesisx.standards.asce7 import ASCE7


@dataclass(frozen=True)
class _Basis:
    edition: str
    risk_category: str

    @property
    def year(self) -> int:
        return ASCE7.year(self.edition)


@dataclass(frozen=True)
class _Mapped:
    keys: str
    """A pattern."""
    source: Callable[[_Basis], Any]
    """Equal for two bases that share their values."""
    reason: str


_MAPPED = (
    _Mapped(
        r"wind\.speed|foundation\..*\.loads\.W[xy](\.\w+)?",
        lambda basis: basis.year > 2005 and (min(basis.year, 2016), basis.risk_category),
        "Wind speed is mapped at service level in ASCE 7-05. Later editions map it at strength "
        "level, by risk category, and 7-16 redrew the maps",
    ),
    _Mapped(
        r"gravity\.snow\.ground|(gravity|shear_wall)\..*\]\.snow|foundation\..*\.(snow|loads\.S)(\.\w+)?",
        lambda basis: basis.year >= 2022 and basis.risk_category,
        "Snow is mapped at service level through ASCE 7-16. ASCE 7-22 maps it at strength level, "
        "by risk category, and has smaller load factors to suit",
    ),
    _Mapped(
        r"seismic\.(S(s|1|MS|M1|DS|D1)|F[av])",
        lambda basis: basis.year,
        "Each edition has its own maps of seismic ground motion",
    ),
)


def kept_from_other_maps(building: Building) -> Problems:
    document = building.document
    now = _Basis(building.codes.loads, building.risk_category)
    history = list(_history(document, now))
    if all(basis == now for _, basis in history):
        return
    leaves = document.leaves()
    earlier = [(each, each.leaves(), basis) for each, basis in history]
    for mapped in _MAPPED:
        stale: dict[str, _Basis] = {}
        for key in (key for key in leaves if re.fullmatch(mapped.keys, key)):
            written, place = now, document.place(document.path_of(key))
            for each, values, basis in earlier:
                if values.get(key) != leaves[key] or each.place(each.path_of(key)) != place:
                    break
                written = basis
            if mapped.source(written) != mapped.source(now):
                stale[key] = written
        if stale:
            yield _warning(document, stale, now, mapped.reason)


def _history(document: Document, basis: _Basis) -> Iterator[tuple[Document, _Basis]]:
    """Each document that this one was made from, the nearest first, and what it was written for."""
    while earlier := document.changed_from or document.parent:
        document, codes = earlier, earlier.data.get("codes")
        edition = codes.get("loads") if isinstance(codes, dict) else None
        # A file that is only a part of a building is written for the one that extends it.
        basis = _Basis(
            _read(Codes.reads("loads"), edition) or basis.edition,
            _read(Building.reads("risk_category"), document.data.get("risk_category"))
            or basis.risk_category,
        )
        yield document, basis


def _read(reads: Reads | None, text: Any) -> str | None:
    with suppress(ValueError):
        return reads.read(text) if reads and isinstance(text, str) else None
    return None


def _warning(document: Document, stale: dict[str, _Basis], now: _Basis, reason: str) -> Problem:
    (first, written), others = next(iter(stale.items())), list(stale)[1:]
    then, used = written.edition, now.edition
    if written.risk_category != now.risk_category:
        then += f" in risk category {written.risk_category}"
        used += f" in risk category {now.risk_category}"
    message = f"was written for {then}, and is used with {used}"
    if others:
        more = f" and {len(others) - 2} more" if others[2:] else ""
        message += f", as {'are' if others[1:] else 'is'} {', '.join(others[:2])}{more}"
    return document.problem(document.path_of(first), f"{message}. {reason}; give the new value")
