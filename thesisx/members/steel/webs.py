"""A beam's web under a point load, or over a support."""

from dataclasses import dataclass
from typing import Any

from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.steel.bounds import check_bound
from thesisx.members.steel.section import Steel, available
from thesisx.recording.work import Work
from thesisx.standards.aisc360 import concentrated
from thesisx.standards.aisc360.strength import Factors
from thesisx.units import Quantity, inch
from thesisx.working.provision import Provision
from thesisx.working.results import Result

_REMEDY = "Give its bearing, or stiffened: yes if stiffeners or a web connection take it."


@dataclass(frozen=True)
class Sidesway:
    """What J10.4 needs to know of a load on the compression flange."""

    L_b: Result
    M: Result
    is_held: bool
    """Whether the loaded flange is held against rotation."""


@dataclass(frozen=True)
class Force:
    where: str
    R_r: Result
    bearing: Result | None
    from_end: Quantity
    sidesway: Sidesway | None = None


def check_web(work: Work, steel: Steel, force: Force) -> float:
    """Records the check `web`, and returns the force over the strength that was found."""
    sheet, title, basis = work.sheet, f"web {force.where}", concentrated.GENERAL
    if steel.shape.is_round:
        reason = "The wall of a round section is not checked under a concentrated force. Give "
        work.incomplete("web", title, reason + "stiffened: yes if a plate takes it.", basis)
        return 0.0
    l_b = force.bearing or sheet.value("lb", 0 * inch, "Length of bearing", "l_b", GEOMETRY)
    R_c = _strength(work, steel, force, l_b)
    if force.bearing:
        work.check("web", title, force.R_r, R_c, basis)
    else:
        assumed = "With no length of bearing"
        check_bound(work, "web", title, force.R_r, R_c, basis, assumed, _REMEDY)
    return (force.R_r.value / R_c.value).m_as("")


def _strength(work: Work, steel: Steel, force: Force, l_b: Result) -> Result:
    def reduced(mark: str, provision: Provision[...], factors: Factors, **more: Any) -> Result:
        R_n = work.step(f"R{mark}_nominal", provision, about=force.where, symbols=symbols, **more)
        return available(work, steel.method, f"R{mark}", R_n, factors, f"R_{mark}")

    # A tube has two webs, and each has the one thickness for its flange too.
    is_open = steel.shape.is_i_shape
    t_w, t_f = (steel[symbol if is_open else "t"] for symbol in ("t_w", "t_f"))
    symbols = {"t_w": t_w.symbol, "t_f": t_f.symbol}
    k = steel["k"] if is_open else work.step("k", concentrated.corner_radius, t=t_w)
    F_y, d = steel.F_y, steel["d"]
    yielding = concentrated.web_yielding if force.from_end > d.value else concentrated.end_yielding
    R_y = reduced("y", yielding, concentrated.YIELDING_FACTORS, F_y=F_y, t_w=t_w, k=k, l_b=l_b)
    plates = {"t_w": t_w, "t_f": t_f}
    crippling: Provision[...] = concentrated.web_crippling
    first = {"F_y": F_y}
    if force.from_end < d.value / 2:
        R_0 = work.step("R0", concentrated.crippling_base, symbols=symbols, **first, **plates)
        crippling, first = concentrated.end_crippling, {"R_0": R_0}
    factors = concentrated.CRIPPLING_FACTORS
    R_cr = reduced("cr", crippling, factors, d=d, l_b=l_b, **first, **plates)
    R_sw, sway = None, force.sidesway
    if sway and is_open:
        web = steel.pick("h", "t_w")
        rho = work.step("rho", concentrated.sidesway_ratio, L_b=sway.L_b, b_f=steel["b_f"], **web)
        if concentrated.sways(rho.value, sway.is_held):
            C_r = work.step(
                "Cr",
                concentrated.sidesway_coefficient,
                method=steel.method,
                M=sway.M,
                **steel.pick("F_y", "S_x"),
            )
            more = web | {"C_r": C_r, "t_f": t_f, "rho": rho, "is_held": sway.is_held}
            R_sw = reduced("sw", concentrated.web_sidesway, concentrated.SIDESWAY_FACTORS, **more)
    return work.step(
        "Rc", concentrated.weakest_state, R_y=R_y, R_cr=R_cr, R_sw=R_sw, is_tube=not is_open
    )
