"""Punching shear at one joint: the least section round the column, and that round its drop."""

from dataclasses import dataclass, replace
from itertools import product

from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.combinations import candidates, combine, governing
from thesisx.members.concrete.corner_punching import Point, corner_axes
from thesisx.members.loads import Loading
from thesisx.recording.work import Work
from thesisx.standards.aci318 import ACI318, punching, shear
from thesisx.units import Quantity, inch
from thesisx.working.results import Check, Result
from thesisx.working.text import prose

Pair = tuple[Result, Result]
"""In direction 1, then in direction 2."""
PartialPair = tuple[Result | None, Result | None]


@dataclass(frozen=True)
class Joint:
    """Where a slab meets a column. It has a `loading` on an `area`, or else a given `shear`.

    Toward an edge that `position` names, a moment is about the centroid of the section round the
    column, and a drop starts at the column's outer face. Otherwise both are about its center.
    """

    position: str
    column: Pair
    d: Result
    f_c: Result
    lamb: Result
    drop: Pair | None = None
    h_drop: Result | None = None
    w_c: Result | None = None
    overhangs: PartialPair = (None, None)
    """From the column's face to the slab's edge. Without one, flush or far, by `position`."""
    moments: PartialPair = (None, None)
    f_pc: Result | None = None
    loading: Loading | None = None
    area: Result | None = None
    shear: Result | None = None

    def edge(self, n: int) -> Quantity | None:
        """From the column's center back to the slab's edge, in direction `n`, counted from 0."""
        if overhang := self.overhangs[n]:
            return (self.column[n].value / 2 + overhang.value).to(inch)
        return self.column[n].value / 2 if punching.AT_EDGE[self.position][n] else None

    def inner_face(self, support: Pair, n: int) -> Quantity:
        """From the column's center to the inner face of the column or of the drop."""
        if punching.AT_EDGE[self.position][n]:
            return support[n].value - self.column[n].value / 2
        return support[n].value / 2


@dataclass(frozen=True)
class Outline:
    """A critical section in plan."""

    sides: Pair
    b_o: Result
    open_ended: tuple[bool, bool]
    """Whether it runs out to the slab's edge, in each direction."""
    reach: tuple[Quantity, Quantity]
    """From the column's center to its inner faces."""

    @property
    def position(self) -> str:
        return ("interior", "edge", "corner")[sum(self.open_ended)]

    def centroid(self, n: int) -> Quantity:
        """From the column's center, inward."""
        shape = self.open_ended[n], not self.open_ended[1 - n]
        return self.reach[n] - punching.centroid(self.sides[n].value, self.b_o.value, *shape)


@dataclass(frozen=True)
class CriticalSection:
    around: str
    outline: Outline
    d: Result
    V_u: Result
    v_u: Result
    phiV_c: Result
    worst_point: Point | None
    """None where the stress is uniform."""
    stress_steps: list[Result]
    strength_steps: list[Result]
    check: Check

    @property
    def sides(self) -> Pair:
        return self.outline.sides

    @property
    def b_o(self) -> Result:
        return self.outline.b_o


@dataclass(frozen=True)
class Punched:
    name: str
    joint: Joint
    inputs: list[Result]
    load_steps: list[Result]
    sections: list[CriticalSection]
    steel_steps: tuple[Result, ...] = ()
    """The top bars over the column, where a frame gives them."""
    beam_steps: tuple[Result, ...] = ()
    """The edge beam, where it may carry the shear in place of the slab."""

    @property
    def checks(self) -> list[Check]:
        return [section.check for section in self.sections]

    def as_revised(self, work: Work) -> "Punched":
        """The same joint, with its checks as they stand."""
        latest = {check.id: check for check in work.checks}
        sections = [replace(each, check=latest[each.check.id]) for each in self.sections]
        return replace(self, sections=sections)


def punch(work: Work, joint: Joint, name: str, inputs: list[Result]) -> Punched:
    work.sheet.not_checked(
        "Punching shear: openings near columns, shear reinforcement, and the drift that a joint "
        "must survive in an earthquake."
    )
    q_u = joint.loading.combined if joint.loading else None
    if not (joint.drop and joint.h_drop):
        load_steps = work.take()
        return Punched(name, joint, inputs, load_steps, [_section(work, joint, joint.column, q_u)])
    d = work.step("d_drop", punching.depth_in_drop, d_0=joint.d, h_drop=joint.h_drop)
    q_with_drop, weight = _with_drop(work, joint) or (q_u, None)
    load_steps = work.take()
    # The tendons' force spreads over the drop, so the slab's precompression does not hold in it.
    inner = _section(work, replace(joint, d=d, f_pc=None), joint.column, q_with_drop, weight)
    outer = _section(work.part("drop"), joint, joint.drop, q_u, within=inner.outline)
    return Punched(name, joint, inputs, load_steps, [inner, outer])


def _with_drop(work: Work, joint: Joint) -> Pair | None:
    """The slab's factored load and the drop's weight, by the combination worst for their sum."""
    if not (joint.loading and (service := joint.loading.service)):
        return None
    assert joint.drop and joint.h_drop and joint.w_c and joint.area
    a_1, a_2 = joint.drop
    loads = {load: each.value for load, each in service.present.items()}
    loads["D"] = loads["D"] + (
        joint.w_c.value * a_1.value * a_2.value * joint.h_drop.value / joint.area.value
    )
    worst = max(
        candidates(work.sheet, "LRFD", service),
        key=lambda each: sum(each.factor(load) * q.m_as("psf") for load, q in loads.items()),
    )
    q_u = joint.loading.combined
    if worst.factors != governing(work.sheet, "LRFD", service).factors:
        title = "Factored load, by the combination that governs with the drop"
        q_u = work.keep(combine(work.sheet, "qu_drop", service, "LRFD", "q_u", title, worst))
    return q_u, work.step(
        "drop_weight",
        punching.drop_weight,
        symbols={"a_1": a_1.symbol, "a_2": a_2.symbol},
        gamma_D=worst.factor("D"),
        w_c=joint.w_c,
        a_1=a_1,
        a_2=a_2,
        h_drop=joint.h_drop,
    )


def _section(
    work: Work,
    joint: Joint,
    support: Pair,
    q_u: Result | None,
    weight: Result | None = None,
    within: Outline | None = None,
) -> CriticalSection:
    """`within` is the section round the column, if this one is round the drop."""
    outline = _least_outline(work, joint, support)
    b_1, b_2 = outline.sides
    if q_u:
        V_u = work.step(
            "Vu", punching.tributary_shear, q_u=q_u, A_T=joint.area, b_1=b_1, b_2=b_2, W_u=weight
        )
    else:
        assert joint.shear
        V_u = work.sheet.adopt("Vu", joint.shear)
    M_1, M_2 = (_about_centroid(work, joint, outline, within or outline, V_u, n) for n in (0, 1))
    v_u, point, parallel = _stress(work, outline, joint.d, V_u, (M_1, M_2))
    stress_steps = work.take()
    v_c = _strength(work, joint, support, outline)
    phiv_c = work.step("phivc", shear.design_shear_stress, v_c=v_c)
    V_c = work.step("Vc", shear.two_way_strength, v_c=v_c, b_o=outline.b_o, d=joint.d)
    phiV_c = work.step("phiVc", shear.design_shear, V_c=V_c)
    basis = punching.PRESTRESSED if joint.f_pc in v_c.parents else shear.TWO_WAY
    around = "drop panel" if within else "column"
    words = "About its principal axes; axes parallel to its sides give {v}"
    remark = prose(words, v=parallel) if parallel else ""
    check = work.check("punching", f"punching round the {around}", v_u, phiv_c, basis, remark)
    if parallel and check.passed and parallel.value > phiv_c.value:
        _warn_of_parallel_axes(work, around, parallel, phiv_c)
    return CriticalSection(
        around, outline, joint.d, V_u, v_u, phiV_c, point, stress_steps, work.take(), check
    )


def _warn_of_parallel_axes(work: Work, around: str, v_u: Result, phiv_c: Result) -> None:
    words = (
        "{it} passes round the {around} only by the principal axes of ACI 421.1R. Axes parallel to "
        "the section's sides, as textbooks take them, give {v_u} against {phiv_c}."
    )
    work.sheet.warn(prose(words, it=work.label, around=around, v_u=v_u, phiv_c=phiv_c))


def _least_outline(work: Work, joint: Joint, support: Pair) -> Outline:
    """The section closes round the support or runs out to an edge, whichever is shorter."""
    d = joint.d
    reach = (joint.inner_face(support, 0) + d.value / 2, joint.inner_face(support, 1) + d.value / 2)
    edges = joint.edge(0), joint.edge(1)

    def length(open_ended: tuple[bool, ...]) -> Quantity:
        b_1, b_2 = (
            reach[n] + edges[n] if open_ended[n] else support[n].value + d.value for n in (0, 1)
        )
        return round((2 - open_ended[1]) * b_1 + (2 - open_ended[0]) * b_2, 9)

    choices = [(False,) if edge is None else (False, True) for edge in edges]
    one, two = min(product(*choices), key=length)
    sides = []
    for n, is_open in enumerate((one, two)):
        c, beyond = support[n], joint.overhangs[n] if is_open else None
        if beyond and support is not joint.column:
            clear = edges[n] + joint.inner_face(support, n) - c.value
            title, sources = "Distance from the drop to the slab's edge", [beyond, c]
            beyond = work.keep(work.sheet.value(f"e{n + 1}", clear, title, "e", GEOMETRY, sources))
        symbols = {"b": f"b_{n + 1}", "c": c.symbol, "e": beyond.symbol if beyond else "e"}
        named = {"about": f"direction {n + 1}", "symbols": symbols}
        sides.append(
            work.step(f"b{n + 1}", punching.side, c=c, d=d, at_edge=is_open, e=beyond, **named)
        )
    # The two faces of a three-sided section are those that run to the edge.
    b_1, b_2 = sides[::-1] if two and not one else sides
    position = ("interior", "edge", "corner")[one + two]
    symbols = {"b_1": b_1.symbol, "b_2": b_2.symbol}
    b_o = work.step("bo", punching.perimeter, symbols=symbols, b_1=b_1, b_2=b_2, position=position)
    return Outline((sides[0], sides[1]), b_o, (one, two), reach)


def _about_centroid(
    work: Work, joint: Joint, outline: Outline, inner: Outline, V_u: Result, n: int
) -> Result | None:
    moment = joint.moments[n]
    origin = inner.centroid(n) if punching.AT_EDGE[joint.position][n] else 0 * inch
    shift = round((outline.centroid(n) - origin).to(inch), 9)
    if moment is None or not shift.magnitude:
        return moment
    title = f"Distance in to this section's centroid, direction {n + 1}"
    sources = [*outline.sides, *inner.sides, *joint.column]
    g = work.keep(work.sheet.value(f"g{n + 1}", shift, title, "g", GEOMETRY, sources))
    symbols = {"M_u": moment.symbol, "M_g": f"M_g{n + 1}"}
    return work.step(
        f"M{n + 1}", punching.shifted_moment, symbols=symbols, M_u=moment, V_u=V_u, g=g
    )


def _stress(
    work: Work, outline: Outline, d: Result, V_u: Result, moments: PartialPair
) -> tuple[Result, Point | None, Result | None]:
    """The greatest stress, where it is, and at a corner the stress about axes along its sides."""
    direct = {"V_u": V_u, "b_o": outline.b_o, "d": d}
    if not any(moments):
        return (
            work.step("vu", punching.direct_stress, symbols={"v_uv": "v_u"}, **direct),
            None,
            None,
        )
    v_uv = work.step("vu_direct", punching.direct_stress, **direct)
    if outline.position != "corner":
        return *_about_sides(work, "vu", outline, d, v_uv, moments), None
    # Textbooks take axes parallel to the sides, so that stress is recorded for comparison.
    parallel, _ = _about_sides(replace(work, steps=[]), "vu_parallel", outline, d, v_uv, moments)
    axes = corner_axes(work.sheet, *outline.sides, outline.b_o, d)
    steps, point = axes.worst(v_uv, *moments)
    work.steps.extend([*axes.steps, *steps])
    return steps[-1], point, parallel


def _about_sides(
    work: Work, name: str, outline: Outline, d: Result, v_uv: Result, moments: PartialPair
) -> tuple[Result, Point]:
    transfers = {
        n: _transfer(work, outline, d, n, moment)
        for n, moment in zip((1, 2), moments, strict=True)
        if moment
    }

    def stress_at(point: tuple[bool, ...]) -> float:
        values = {n: {name: r.value for name, r in each.items()} for n, each in transfers.items()}
        added = (punching.moment_stress(**each, inner=point[n - 1]) for n, each in values.items())
        return round(abs(sum(added, v_uv.value)).magnitude, 9)

    # The fourth corner of the section at a corner column is off the slab.
    points = [p for p in product((True, False), repeat=2) if any(p) or not all(outline.open_ended)]
    worst = max(points, key=stress_at)
    added = {
        f"v_uM{n}": work.step(
            f"vu_moment{n}",
            punching.moment_stress,
            about=f"direction {n}",
            symbols={**_symbols(n), "v_uM": f"v_uM{n}", "M_u": each["M_u"].symbol},
            inner=worst[n - 1],
            **each,
        )
        for n, each in transfers.items()
    }
    return work.step(name, punching.combined_stress, v_uv=v_uv, **added), (worst[0], worst[1])


def _symbols(n: int) -> dict[str, str]:
    return {"b_1": f"b_{n}", "b_2": f"b_{3 - n}", "c_AB": "c_AB" if n == 1 else "c_BC"}


def _transfer(work: Work, outline: Outline, d: Result, n: int, moment: Result) -> dict[str, Result]:
    """What `moment_stress` needs for the moment in direction `n`."""
    b_1, b_2 = outline.sides[n - 1], outline.sides[2 - n]
    shape = {"open_ended": outline.open_ended[n - 1], "two_sided": not outline.open_ended[2 - n]}
    named = {"about": f"direction {n}", "symbols": _symbols(n), "b_1": b_1}
    gamma_v = work.step(f"gamma_v{n}", punching.shear_share, b_2=b_2, **named)
    c_AB = work.step(f"centroid{n}", punching.centroid, b_o=outline.b_o, **shape, **named)
    J_c = work.step(f"Jc{n}", punching.polar_moment, b_2=b_2, d=d, c_AB=c_AB, **shape, **named)
    return {"gamma_v": gamma_v, "M_u": moment, "c_AB": c_AB, "b_1": b_1, "J_c": J_c}


def _strength(work: Work, joint: Joint, support: Pair, outline: Outline) -> Result:
    factor = shear.POSITION_FACTORS[outline.position]
    title = f"Factor for the position of the column, {outline.position}"
    alpha_s = work.keep(work.sheet.value("alpha_s", factor, title, "alpha_s", shear.TWO_WAY))
    common = {"f_prime_c": joint.f_c, "alpha_s": alpha_s, "d": joint.d, "lamb": joint.lamb}
    common["b_o"] = outline.b_o

    def plain(on: Work) -> Result:
        c_1, c_2 = support
        symbols = {"c_1": c_1.symbol, "c_2": c_2.symbol}
        beta = on.step("beta", shear.support_aspect, symbols=symbols, c_1=c_1, c_2=c_2)
        sized = shear.has_size_effect(on.sheet.edition(ACI318))
        lamb_s = on.step("lambda_s", shear.size_effect, d=joint.d) if sized else None
        return on.step("vc", shear.two_way_stress, beta=beta, lamb_s=lamb_s, **common)

    def prestressed(on: Work) -> Result:
        return on.step("vc", punching.prestressed_stress, f_pc=joint.f_pc, **common)

    if joint.f_pc is None:
        return plain(work)
    # The prestressed strength caps f'c, so it can be the less. From ACI 318-14 it is an option.
    if (
        work.sheet.edition(ACI318) >= 2014
        and plain(work.trial()).value > prestressed(work.trial()).value
    ):
        return plain(work)
    return prestressed(work)
