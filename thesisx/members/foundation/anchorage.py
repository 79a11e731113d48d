"""Whether the bars of a footing, a mat or a cap are long enough beyond the face."""

from dataclasses import dataclass
from typing import Any

from thesisx.inputs.geometry import across
from thesisx.mechanics.statics import GEOMETRY, STATICS
from thesisx.members.foundation.slab import SlabDesign
from thesisx.recording.work import Work
from thesisx.standards.aci318 import ACI318, development, foundations
from thesisx.units import Quantity, ft, inch, kip
from thesisx.working.results import Result, value_of, values_of
from thesisx.working.text import Words, prose


@dataclass(frozen=True)
class Layer:
    """The bars along one axis, in the top or the bottom."""

    axis: str
    is_top: bool
    bars: Result
    spacing: Result
    strength: Result


def check_anchorage(slab: SlabDesign, layer: Layer, moments: Any, M_u: Result) -> None:
    """`moments` pull these bars, at each face and under each combination."""
    L = slab.sides[layer.axis]
    faces = [
        (face.overhang(slab.base) * ft, float(each.max()) * kip * ft)
        for face, each in zip(slab.faces(layer.axis), moments, strict=True)
    ]
    faces = [(a, M) for a, M in faces if M > 1e-9 * M_u.value and _needs_bars(slab, layer, a, M)]
    if not faces:
        return
    lengths = _Lengths(slab, layer)

    def strain(face: tuple[Quantity, Quantity]) -> float:
        room = foundations.embedded_length(face[0], L.value, slab.c_c.value).m_as(inch)
        return lengths.needed(face[1]).m_as(inch) / max(room, 1e-9)

    overhang, moment = max(faces, key=strain)
    where = "top" if layer.is_top else "bottom"
    part = f"{layer.axis}{'.top' * layer.is_top}.anchorage"
    work = slab.start(part, f"Development of the bars along {layer.axis}, in the {where}")
    title, sources = "Distance from the face to the edge", [L, *slab.plan.inputs]
    a = work.value("overhang", overhang, title, "a", GEOMETRY, sources)
    room = work.step("room", foundations.embedded_length, own_symbols=["L"], a=a, L=L, c_c=slab.c_c)
    needed = lengths.record(work, moment, M_u)
    remark: Words = ""
    if not lengths.is_hooked and lengths.hook <= room.value < needed.value:
        template = "Standard hooks need {length}, and would do: give hooked: yes."
        remark = prose(template, length=lengths.hook)
    what = f"development of the {where} bars along {layer.axis}"
    work.check("length", what, needed, room, foundations.ANCHORAGE, remark)


def _needs_bars(slab: SlabDesign, layer: Layer, a: Quantity, M: Quantity) -> bool:
    """An overhang on the soil that plain concrete carries does not, as in a small pad.

    Categories D to F all but forbid plain footings, so there only a stub is spared.
    """
    if slab.is_cap or (a > slab.d.value and slab.loading.seismic.category in "DEF"):
        return True
    b, lamb = slab.sides[across(layer.axis)].value, value_of(slab.lightweight.get("lamb", 1.0))
    return bool(M > foundations.plain_moment(slab.f_prime_c.value, b, slab.h.value, lamb))


class _Lengths:
    def __init__(self, slab: SlabDesign, layer: Layer) -> None:
        self.layer = layer
        self.edition = edition = slab.sheet.edition(ACI318)
        bar, c_c, s = layer.bars.value.bar, slab.c_c.value, layer.spacing.value
        self.counts_excess = not slab.loading.is_seismic or development.may_count_excess(
            edition, slab.loading.seismic.category
        )
        self.is_hooked = slab.sheet.given(slab.slab, "hooked").value
        shared = {"f_y": slab.f_y, "f_prime_c": slab.f_prime_c, "d_b": bar.diameter}
        shared |= {"lamb": development.LIGHTWEIGHT_FACTOR} if slab.lightweight else {}
        below = slab.h.value - c_c - bar.diameter if layer.is_top else c_c
        self.straight = shared | development.straight_factors(edition, bar, slab.f_y.value, below)
        self.hooked = shared | development.hook_factors(edition, bar, slab.f_prime_c.value, c_c, s)
        self.cover: dict[str, Any] = {"c_c": slab.c_c, "d_b": bar.diameter, "s": layer.spacing}

    @property
    def hook(self) -> Quantity:
        return development.hooked_length(self.edition, **values_of(self.hooked))

    def _unhooked(self, M: Quantity) -> Quantity:
        k_s = development.needed_share(M, self.layer.strength.value) if self.counts_excess else 1.0
        c_b = development.splitting_distance(**values_of(self.cover))
        return development.straight_length(c_b=c_b, k_s=k_s, **values_of(self.straight))

    def _hook_governs(self, M: Quantity) -> bool:
        """A hook takes nothing from the straight length before it."""
        return bool(self.is_hooked and self.hook < self._unhooked(M))

    def needed(self, M: Quantity) -> Quantity:
        return self.hook if self._hook_governs(M) else self._unhooked(M)

    def record(self, work: Work, M: Quantity, M_u: Result) -> Result:
        if self._hook_governs(M):
            return work.step("ldh", development.hooked_length, **self.hooked)
        if self.counts_excess:
            title = "Greatest moment at this face"
            moment = work.value("Mu", M.to(kip * ft), title, "M_u", STATICS, [M_u])
            k_s = work.step("ks", development.needed_share, M_u=moment, phiM_n=self.layer.strength)
        else:
            title = "Share to be developed, which is all in this seismic category"
            k_s = work.value("ks", 1.0, title, "k_s", development.EXCESS)
        c_b = work.step("cb", development.splitting_distance, **self.cover)
        return work.step("ld", development.straight_length, c_b=c_b, k_s=k_s, **self.straight)
