"""The flexural strength of a section with one layer of tension steel.

A `row`, as in `[span 1]`, ends each id where one sheet holds the same work for several places.
"""

from dataclasses import dataclass, field
from typing import Any

from thesisx.recording.work import Work
from thesisx.standards.aci318 import ACI318, axial_flexure, flexure
from thesisx.working.results import Result


def strain_and_phi(
    work: Work, a: Result, beta_1: Result, d: Result, epsilon_ty: Result | float, row: str = ""
) -> tuple[Result, Result]:
    """For any shape of stress block `a`, and for bars or strands at the depth `d`."""
    strain = work.step(
        f"strain{row}", flexure.steel_strain, own_symbols=["d"], a=a, beta_1=beta_1, d=d
    )
    phi = work.step(f"phi{row}", axial_flexure.flexure_phi, epsilon_t=strain, epsilon_ty=epsilon_ty)
    return strain, phi


@dataclass(frozen=True)
class Bending:
    required: Result | None
    """The steel that the moment needs, if any area can carry it."""
    strength: Result


@dataclass(frozen=True)
class RectangularSection:
    b: Result
    d: Result
    f_c: Result
    f_y: Result
    symbols: dict[str, str] = field(default_factory=dict)
    """How the working spells `b` and `M_u`, if not so."""

    def required_steel(self, work: Work, name: str, M_u: Result) -> Result | None:
        """None if no area of steel would do."""
        if not flexure.is_deep_enough(M_u.value, self.f_c.value, self.b.value, self.d.value):
            return None
        return work.step(
            name, flexure.required_steel, M_u=M_u, d=self.d, f_y=self.f_y, **self._block
        )

    def yield_strength(
        self, work: Work, A_s: Result, beta_1: Result, epsilon_ty: Result, row: str = ""
    ) -> tuple[Result, Result]:
        """The steel's strain and φMn, for a caller that holds the strain to its least itself."""
        a = self._block_depth(work, A_s, row)
        strain, phi = strain_and_phi(work, a, beta_1, self.d, epsilon_ty, row)
        return strain, self._design_moment(work, A_s, self.f_y, a, phi, row)

    def check(self, work: Work, what: str, M_u: Result, A_s: Result) -> Bending:
        """The least strain and φ are shown only where they matter."""
        sheet, d, f_y = work.sheet, self.d, self.f_y
        required = self.required_steel(work, "As_required", M_u)
        a = self._block_depth(work, work.keep(A_s))
        beta_1 = sheet.step("beta1", axial_flexure.block_factor, f_prime_c=self.f_c)
        strain = work.step("epsilon_t", flexure.steel_strain, a=a, beta_1=beta_1, d=d)
        if strain.value < flexure.least_strain(sheet.edition(ACI318), f_y.value):
            least = work.step("epsilon_min", flexure.least_strain, f_y=f_y)
            work.check("ductility", f"{what}, steel strain", least, strain, flexure.DUCTILITY)
        epsilon_ty = sheet.step("epsilon_ty", axial_flexure.yield_strain, f_y=f_y)
        phi = sheet.step("phi", axial_flexure.flexure_phi, epsilon_t=strain, epsilon_ty=epsilon_ty)
        if phi.value < axial_flexure.PHI_TENSION:
            work.keep(phi)
        f_s = f_y
        if strain.value < epsilon_ty.value:
            block = {"A_s": A_s, **self._block}
            a = work.step("a_elastic", flexure.elastic_block_depth, d=d, beta_1=beta_1, **block)
            f_s = work.step("fs", flexure.elastic_steel_stress, a=a, **block)
        strength = self._design_moment(work, A_s, f_s, a, phi)
        work.check("flexure", what, M_u, strength, flexure.FLEXURE)
        return Bending(required, strength)

    @property
    def _block(self) -> dict[str, Any]:
        return {"f_prime_c": self.f_c, "b": self.b, "symbols": self.symbols}

    def _block_depth(self, work: Work, A_s: Result, row: str = "") -> Result:
        return work.step(f"a{row}", flexure.block_depth, A_s=A_s, f_y=self.f_y, **self._block)

    def _design_moment(
        self, work: Work, A_s: Result, f_s: Result, a: Result, phi: Result, row: str = ""
    ) -> Result:
        M_n = work.step(
            f"Mn{row}", flexure.nominal_moment, own_symbols=["f_y"], A_s=A_s, f_y=f_s, d=self.d, a=a
        )
        return work.step(f"phiMn{row}", flexure.design_moment, phi=phi, M_n=M_n)
