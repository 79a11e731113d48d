"""A steel beam's shear and reactions, and its web under concentrated forces."""

from dataclasses import dataclass
from typing import Any

from thesisx.mechanics import statics
from thesisx.mechanics.frame_line import support_reactions
from thesisx.mechanics.statics import GEOMETRY, STATICS
from thesisx.members.steel import girder
from thesisx.members.steel.beam_loads import BeamLoads, Case, Part, combined
from thesisx.members.steel.bending import shear_strength
from thesisx.members.steel.girder import Force, Sidesway, check_web
from thesisx.members.steel.section import Steel
from thesisx.members.steel.segments import SAGGING
from thesisx.recording.sheet import Sheet
from thesisx.recording.work import Work
from thesisx.standards.aisc360 import cantilevers, spans
from thesisx.units import Quantity, ft, kip, quantity
from thesisx.working.results import Result


@dataclass(frozen=True)
class End:
    """What the beam hands to a connection at its end. With an overhang, that is the back end."""

    R_r: Result
    lesser: Quantity
    """The greatest reaction at the more lightly loaded end."""
    uplift: Result | None = None


def check_shear(work: Work, loads: BeamLoads, steel: Steel) -> End:
    front = None
    if loads.overhang:
        V_r, end, front = _overhanging(work, loads)
    elif loads.beam.is_cantilever:
        case = max(loads.cases, key=lambda each: loads.solve(each)[0].reactions[0])
        arm = loads.on_cantilever(work, "reaction", case)
        V_r = _root_shear(work, "Vr", arm, "V_r", "Required shear strength")
        end = End(V_r, V_r.value)
    else:
        V_r, end = _simple(work, loads)
    length = max(part.L.value for part in loads.parts)
    is_even = not (loads.points or loads.overhang or loads.beam.is_cantilever)
    V_c, clause = shear_strength(work, steel, length / 2 if is_even else length)
    work.check("shear", "shear", V_r, V_c, clause)
    if loads.overhang and front:
        girder.check_uplift(work, loads.beam, end.uplift)
        girder.check_support_web(work, loads.beam, steel, front, loads.overhang.L.value)
    _check_point_loads(work, loads, steel)
    return end


def _simple(work: Work, loads: BeamLoads) -> tuple[Result, End]:
    if not loads.points:
        w = loads.main.loading.combined
        V_r = work.step("Vr", spans.end_shear, own_symbols=["w"], w=w, L=loads.main.L)
        return V_r, End(V_r, V_r.value)
    reactions = [loads.solve(case)[0].reactions for case in loads.cases]
    (left, right), case = max(zip(reactions, loads.cases, strict=True), key=lambda r: max(r[0]))
    V_r = loads.end_shear(work, "Vr", "reaction", case, left >= right, about=loads.words(case))
    return V_r, End(V_r, min(map(max, zip(*reactions, strict=True))) * kip)


def _root_shear(
    work: Work, name: str, arm: dict[str, Any], symbol: str, title: str | None = None
) -> Result:
    loads = {key: arm[key] for key in ("w", "a", "P_i") if key in arm}
    return work.step(
        name, statics.root_shear, title=title, symbol=symbol, own_symbols=["w", "a"], **loads
    )


def _overhanging(work: Work, loads: BeamLoads) -> tuple[Result, End, Result]:
    """The greatest shear, the back end, and the reaction at the support of the overhang."""

    def terms(use: str, case: Case, left: bool) -> tuple[dict[str, Any], dict[str, Any]]:
        title = f"Shear at the {'left' if left else 'right'} end, without the overhang"
        V_s = loads.end_shear(work, f"{use}.Vs", use, case, left, title=title, symbol="V_s")
        arm = loads.on_cantilever(work, use, case)
        return {"V_s": V_s, "M_o": loads.overhang_moment(work, use, arm), "L": loads.main.L}, arm

    solved = [(case, loads.solve(case)) for case in loads.cases]
    by_back = sorted(solved, key=lambda each: each[1][0].reactions[0])
    behind, _ = terms("back", by_back[-1][0], True)
    back = work.step("R_back", cantilevers.back_reaction, symbol="R_back", **behind)
    uplift = None
    if by_back[0][1][0].reactions[0] < -1e-9:
        uplift = work.step("Tr", cantilevers.back_uplift, **terms("lift", by_back[0][0], True)[0])
    shears: dict[str, Any] = {}
    case = max(solved, key=lambda each: support_reactions(each[1])[1])[0]
    beside, arm = terms("front", case, False)
    shears["V_i"] = work.step("front.Vi", cantilevers.inner_shear, **beside)
    shears["V_o"] = _root_shear(work, "front.Vo", arm, "V_o")
    front = work.step("R_front", cantilevers.front_reaction, symbol="R_front", **shears)
    # Another combination may govern the shear on one side, if the two parts' loads differ in kind.
    greatest = {
        "V_i": max(spans[0].reactions[1] for _, spans in solved) * kip,
        "V_o": max(spans[1].reactions[0] for _, spans in solved) * kip,
    }
    for symbol, size in greatest.items():
        if size > 1.000001 * shears[symbol].value:
            title = shears[symbol].title + ", under the combination that governs it"
            name, sources = symbol.replace("_", ""), [shears[symbol]]
            shears[symbol] = work.value(name, size, title, symbol, STATICS, sources)
    V_r = work.step("Vr", cantilevers.greatest_shear, R_back=back, **shears)
    return V_r, End(back, back.value, uplift), front


def _check_point_loads(work: Work, loads: BeamLoads, steel: Steel) -> None:
    """Checks the web under each, and keeps the working of the worst."""
    whole = sum(part.L.value.magnitude for part in loads.parts)
    earlier, worked = work.take(), []
    for part in loads.parts:
        for number, point in part.points.items():
            given = loads.beam.point_loads[int(number) - 1]
            web = work.part(f"point_loads[{number}]")
            sheet, at = web.sheet, point["at"].value.magnitude
            if given.gives("stiffened") and sheet.given(given, "stiffened").value:
                sheet.unused(given, "bearing", "the web is stiffened")
                continue
            size = max(combined(point, case.combination, kip) for case in loads.cases) * kip
            title = f"Greatest combination of point load {number}"
            R_r = web.value("Rr", size, title, "R_r", STATICS, point.values())
            bearing = sheet.optional(given, "bearing")
            sway = _sidesway(sheet, loads, part, at, R_r) if bearing else None
            force = Force(
                f"under point load {number}", R_r, bearing, min(at, whole - at) * ft, sway
            )
            worked.append((check_web(web, steel, force), web.take()))
            if not bearing:
                sheet.not_checked(
                    "Sidesway of a beam's web under a point load that gives no bearing, and so is "
                    "taken to hold both flanges in line."
                )
    work.steps += earlier + (max(worked, key=lambda each: each[0])[1] if worked else [])


def _sidesway(sheet: Sheet, loads: BeamLoads, part: Part, at: float, R: Result) -> Sidesway | None:
    L, spacings = part.L.value.magnitude, loads.bracing.spacing
    longest = max(L if spacing is None else min(spacing, L) for spacing in spacings.values())
    if part.name != "span" or not longest:
        return None
    moment = quantity(max(abs(loads.solve(case)[0].moment(at)) for case in loads.cases), "kip*ft")
    return Sidesway(
        sheet.value("Lb", longest * ft, "Unbraced length of a flange", "L_b", GEOMETRY, [part.L]),
        sheet.value("M", moment, "Moment at the load", "M", STATICS, [R]),
        is_held=spacings[SAGGING] == 0,
    )
