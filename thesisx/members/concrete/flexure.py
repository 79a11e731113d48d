"""The flexural strength of a section with one layer of tension steel."""

from dataclasses import dataclass
from typing import Any

from thesisx.recording.work import Work
from thesisx.standards.aci318 import ACI318, axial_flexure, flexure, foundations
from thesisx.working.results import Result


@dataclass(frozen=True)
class Bending:
    required: Result | None
    """The steel that the moment needs, if any area can carry it."""
    strength: Result


def check_bending(
    stage: Work, what: str, M_u: Result, A_s: Result, section: dict[str, Result]
) -> Bending:
    """`section` has `b`, `d`, `f_prime_c` and `f_y`."""
    sheet = stage.sheet
    b, d, f_prime_c, f_y = (section[key] for key in ("b", "d", "f_prime_c", "f_y"))
    required = None
    if flexure.is_deep_enough(M_u.value, f_prime_c.value, b.value, d.value):
        required = stage.step("As_required", flexure.required_steel, M_u=M_u, **section)
    stage.steps.append(A_s)
    a = stage.step("a", flexure.block_depth, A_s=A_s, f_y=f_y, f_prime_c=f_prime_c, b=b)
    beta_1 = sheet.step("beta1", axial_flexure.block_factor, f_prime_c=f_prime_c)
    strain = stage.step("epsilon_t", flexure.steel_strain, a=a, beta_1=beta_1, d=d)
    if strain.value < flexure.least_strain(sheet.edition(ACI318), f_y.value):
        least = stage.step("epsilon_min", flexure.least_strain, f_y=f_y)
        stage.check("ductility", f"{what}, steel strain", least, strain, flexure.DUCTILITY)
    epsilon_ty = sheet.step("epsilon_ty", axial_flexure.yield_strain, f_y=f_y)
    phi = sheet.step("phi", axial_flexure.flexure_phi, epsilon_t=strain, epsilon_ty=epsilon_ty)
    if phi.value < axial_flexure.PHI_TENSION:
        stage.steps.append(phi)
    f_s = f_y
    if strain.value < epsilon_ty.value:
        block: dict[str, Any] = {"A_s": A_s, "f_prime_c": f_prime_c, "b": b}
        a = stage.step("a_elastic", foundations.elastic_block_depth, d=d, beta_1=beta_1, **block)
        f_s = stage.step("fs", foundations.elastic_steel_stress, a=a, **block)
    symbols = {"f_y": f_s.symbol}
    M_n = stage.step("Mn", flexure.nominal_moment, symbols=symbols, A_s=A_s, f_y=f_s, d=d, a=a)
    strength = stage.step("phiMn", flexure.design_moment, phi=phi, M_n=M_n)
    stage.check("flexure", what, M_u, strength, flexure.FLEXURE)
    return Bending(required, strength)
