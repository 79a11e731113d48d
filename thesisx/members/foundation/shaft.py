"""What one pile or one drilled pier may carry."""

from dataclasses import dataclass
from typing import Any

from thesisx.inputs.foundation import Materials, Soil
from thesisx.inputs.foundation.members import Pier, Pile
from thesisx.mechanics import foundation_statics as statics
from thesisx.members.concrete import code_limits
from thesisx.members.concrete.bars import steel_area
from thesisx.recording.work import Work
from thesisx.standards.aci318 import ACI318, foundations
from thesisx.units import kip
from thesisx.working.results import Result
from thesisx.working.text import prose


@dataclass(frozen=True)
class Shaft:
    """A pile, whose capacities the file gives."""

    kind: str
    d_p: Result
    square: bool
    length: Result | None
    Q_a: Result
    T_a: Result | None
    H_a: Result | None
    M_a: Result | None
    inputs: list[Result]

    def follow_compression(self, work: Work, R_max: Result, use: str) -> None:
        """Record what else follows from the greatest compression."""

    def check_pull(self, work: Work, T_u: Result) -> None:
        """Check the shaft itself under the greatest factored uplift."""

    def uplift_ratios(self, uplift: Any, gamma_D: Any) -> Any:
        """Ranks the combinations by their uplift, in kip."""
        return uplift

    def uplift_capacity(self, work: Work, gamma_D: Result) -> Result | None:
        return self.T_a


@dataclass(frozen=True)
class DrilledShaft(Shaft):
    materials: Materials
    f_s: Result | None
    Q_p: Result | None
    Q_t: Result | None
    L_0: Result | None
    volume: Result
    A_s: Result | None

    def follow_compression(self, work: Work, R_max: Result, use: str) -> None:
        sheet = work.sheet
        if self.f_s:
            work.step(
                "length_required",
                statics.pier_length,
                symbols={"R": "R_max"},
                R=R_max,
                f_s=self.f_s,
                d_p=self.d_p,
                L_0=self.L_0,
                Q_p=self.Q_p,
            )
        if not sheet.names_edition(ACI318):
            reason = "The file gives no codes.concrete."
            work.incomplete("shaft", "concrete of the shaft", reason, ACI318.name)
            return
        f_prime_c, steel = sheet.given(self.materials, "strength"), {}
        code_limits.check_strength(work, f_prime_c.value, use, if_broken=True)
        if self.A_s:
            steel = {"A_s": self.A_s, "f_y": sheet.given(self.materials, "fy")}
            work.steps.append(self.A_s)
            code_limits.check_yield(work, steel["f_y"].value, if_broken=True)
        Q_c = work.step(
            "shaft_capacity", foundations.shaft_capacity, f_prime_c=f_prime_c, d_p=self.d_p, **steel
        )
        work.check("shaft", "concrete of the shaft", R_max, Q_c, foundations.SHAFT)

    def check_pull(self, work: Work, T_u: Result) -> None:
        what = "bars of the shaft in tension"
        if not (self.A_s and work.sheet.names_edition(ACI318)):
            lacking = "codes.concrete" if self.A_s else "bars for it"
            template = "It is pulled by {T}, and the file gives no {lacking}."
            work.incomplete("tension", what, prose(template, T=T_u, lacking=lacking), ACI318.name)
            return
        f_y = work.sheet.given(self.materials, "fy")
        strength = work.step("phiTn", foundations.tension_strength, A_s=self.A_s, f_y=f_y)
        work.check("tension", what, T_u, strength, foundations.TENSION)

    def uplift_ratios(self, uplift: Any, gamma_D: Any) -> Any:
        weight = (self.materials.unit_weight * self.volume.value).m_as(kip)
        return uplift / (gamma_D * weight + (self.Q_t.value.m_as(kip) if self.Q_t else 0.0))

    def uplift_capacity(self, work: Work, gamma_D: Result) -> Result:
        work.steps += [self.volume, *filter(None, [self.Q_t])]
        gamma_c = work.sheet.given(self.materials, "unit_weight")
        weight = {"gamma_D": gamma_D, "gamma_c": gamma_c, "V_p": self.volume}
        return work.step("Ta", statics.pier_uplift, **weight, Q_t=self.Q_t)


def pile_shaft(work: Work, pile: Pile) -> Shaft:
    d_p, Q_a, shape = work.given(pile, "size", "capacity", "shape")
    keys = ("tension", "lateral", "moment", "length")
    T_a, H_a, M_a, length = (work.sheet.optional(pile, key) for key in keys)
    inputs = [d_p, Q_a, *filter(None, (T_a, H_a, M_a))]
    return Shaft("pile", d_p, shape.value == "square", length, Q_a, T_a, H_a, M_a, inputs)


def pier_shaft(work: Work, pier: Pier, soil: Soil, materials: Materials) -> DrilledShaft:
    sheet = work.sheet
    d_p, L_p = work.given(pier, "diameter", "length")
    bell, H_a, M_a, bars = (sheet.optional(pier, k) for k in ("bell", "lateral", "moment", "bars"))
    q_p, f_s, f_t = (
        sheet.optional(soil, key) for key in ("end_bearing", "skin_friction", "uplift_friction")
    )
    L_0 = sheet.given(pier, "friction_below") if f_s or f_t else None
    side: dict[str, Any] = {"d_p": d_p, "L_p": L_p, "L_0": L_0}
    tip = bell or d_p
    Q_p = q_p and work.step("Qp", statics.end_bearing, own_symbols=["d_p"], q_p=q_p, d_p=tip)
    Q_s = f_s and work.step("Qs", statics.skin_friction, f_s=f_s, **side)
    if Q_p and Q_s:
        Q_a = work.step("Qa", statics.pier_capacity, Q_p=Q_p, Q_s=Q_s)
    else:
        Q_a = sheet.adopt("Qa", work.steps[-1], symbol="Q_a")
    symbols = {"Q_s": "Q_t", "f_s": "f_t"}
    Q_t = f_t and sheet.step(
        "Qt", statics.skin_friction, about="in uplift", symbols=symbols, f_s=f_t, **side
    )
    volume = sheet.step("volume", statics.shaft_volume, d_p=d_p, L_p=L_p)
    inputs = [d_p, L_p, *filter(None, (bell, bars, L_0, H_a, M_a, q_p, f_s, f_t))]
    A_s = bars and steel_area(sheet.part("bars"), bars, d_p)
    if bars and sheet.names_edition(ACI318):
        ring, c_c = bars.value, sheet.given(materials, "cover")
        cage = {"c_c": c_c, "d_b": ring.bar.diameter, "n_b": ring.count}
        s = sheet.step("bars.s", foundations.ring_spacing, d_p=d_p, **cage)
        code_limits.check_footing_cover(work, c_c, ring.bar, on_soil=True)
        code_limits.check_crowding(work, "the shaft", ring.bar, s)
    return DrilledShaft(
        "pier",
        d_p,
        False,
        L_p,
        Q_a,
        None,
        H_a,
        M_a,
        inputs,
        materials,
        f_s,
        Q_p,
        Q_t,
        L_0,
        volume,
        A_s,
    )
