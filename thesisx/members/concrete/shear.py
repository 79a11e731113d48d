"""What the concrete alone carries in shear, in one way and in two."""

from dataclasses import dataclass
from typing import Any

from thesisx.recording.work import Work
from thesisx.standards.aci318 import ACI318, shear
from thesisx.working.results import Result


def counts_steel(work: Work) -> bool:
    """Whether the strength in one-way shear depends on the tension steel."""
    return shear.has_size_effect(work.sheet.edition(ACI318))


@dataclass(frozen=True)
class ConcreteInShear:
    f_c: Result
    d: Result
    lamb: Result | None = None
    size_effect: Result | bool = True
    """False for a footing, which is exempt; or the factor, if it has been worked already."""

    def one_way(self, work: Work, b_w: Result, A_s: Result | None, width: str = "b_w") -> Result:
        """Vc without stirrups. `A_s` is needed if `counts_steel`, and `width` spells `b_w`."""
        web = {"symbols": {"b_w": width}, "b_w": b_w, "d": self.d}
        rho_w = None
        if counts_steel(work):
            rho_w = work.step("rho_w", shear.tension_steel_ratio, A_s=A_s, **web)
        return work.step("Vc", shear.one_way_strength, rho_w=rho_w, **self._terms(work), **web)

    def two_way(
        self, work: Work, beta: Result | float, alpha_s: Result | float, b_o: Result
    ) -> Result:
        """vc, a stress."""
        section = {"beta": beta, "alpha_s": alpha_s, "d": self.d, "b_o": b_o}
        return work.step("vc", shear.two_way_stress, **self._terms(work), **section)

    def _terms(self, work: Work) -> dict[str, Any]:
        lamb_s = self.size_effect
        if lamb_s is True:
            sized = shear.has_size_effect(work.sheet.edition(ACI318))
            lamb_s = sized and work.step("lambda_s", shear.size_effect, d=self.d)
        terms = {"f_prime_c": self.f_c, "lamb": self.lamb, "lamb_s": lamb_s}
        return {name: term for name, term in terms.items() if term}
