"""What the connections share: their members, and the list of their limit states."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from thesisx.inputs.gravity.steel_connections import Bolted, Connection
from thesisx.mechanics.statics import GEOMETRY, STATICS
from thesisx.members.loads import Loads
from thesisx.members.steel.bounds import check_bound
from thesisx.members.steel.section import Steel, Working
from thesisx.recording.sheet import Sheet
from thesisx.standards.aisc360 import AISC360, detailing, fasteners, strength
from thesisx.standards.aisc360.shapes import find_shape
from thesisx.standards.aisc360.strength import Factors
from thesisx.units import Quantity
from thesisx.working.citation import Basis
from thesisx.working.provision import Provision
from thesisx.working.results import Check, Result
from thesisx.working.text import Words, joined, prose

ROUNDED = 0.98
"""Admits a load or a dimension that was rounded, or given in SI."""
_METRIC_FILLET = 0.94
"""The standard writes 1/8 in as 3 mm, and 1/4 in as 6 mm."""


@dataclass(frozen=True)
class LimitState:
    title: str
    check: Check
    factor: float | None
    """φ or Ω, if a nominal strength was reduced by it."""


class Joint(Working):
    """A connection as it is checked, and afterwards as the notebook shows it."""

    def __init__(
        self, sheet: Sheet, connection: Connection, loads: Loads, kind: str, loaded_by: Any
    ) -> None:
        if loaded_by and connection.method not in (None, loaded_by.method):
            raise connection.refuse(
                "method", f"differs from that of {loaded_by.name}, which loads it; take it out"
            )
        super().__init__(sheet, loaded_by.method if loaded_by else loads.method(sheet, connection))
        self.connection, self.loads, self.name = connection, loads, connection.name
        self.label = f"{kind} {connection.name}"
        self.edition = sheet.edition(AISC360)
        self.parts: dict[str, list[Result]] = {}
        self.members: dict[str, Steel] = {}
        self.inputs: dict[str, Result] = {}
        self.states: list[LimitState] = []
        self.omitted: list[str] = []

    @property
    def checks(self) -> list[Check]:
        return [state.check for state in self.states]

    def __getitem__(self, key: str) -> Result:
        """An input, which then stands in the connection's table of data."""
        return self.inputs.setdefault(key, self.sheet.given(self.connection, key))

    def begin(self, heading: str) -> None:
        self.steps = self.parts[heading] = []

    def member(self, key: str, checked: Any, source: Result | None = None) -> Steel:
        """The steel of a member that was checked, or else of the shape that `key` names."""
        sheet = self.sheet.part(key)
        if checked:
            steel = Steel(sheet, checked.steel.shape, checked.steel.name, checked.steel.F_y)
        else:
            source = source or sheet.given(self.connection, key)
            steel = Steel(sheet, find_shape(source.value), source, None)
        self.members[key] = steel
        return steel

    def load(self, key: str, name: str, carried: Result | None) -> Any:
        """A load as given, or else the member's. None if there is neither."""
        source = self.sheet.optional(self.connection, key) or carried
        if source is None:
            return None
        title, symbol = self.connection.describe(key)
        self.inputs[key] = self.sheet.adopt(name, source, title, symbol)
        return self.inputs[key]

    def hold_to_member(
        self, key: str, member: Any, carried: Quantity | None, others: Iterable[Connection]
    ) -> None:
        """A given load below the member's leaves that one unchecked.

        Unless one of the `others`, the connections of this kind on that member, takes it.
        """
        if not member or carried is None or not self.connection.gives(key):
            return
        if member.method != self.method:
            self.sheet.warn(
                f"{self.label} is designed by {self.method} and {member.name} by {member.method}, "
                f"so its {key} was not compared with that member's."
            )
        elif all(each.gives(key) and getattr(each, key) < ROUNDED * carried for each in others):
            template = "{name} brings {R}, more than is given. Take {key} out, or raise it."
            reason = prose(template, name=member.name, R=carried, key=key)
            self.incomplete(f"member_{key}", f"The member's own {key}", reason, STATICS)

    def limit_state(
        self,
        name: str,
        title: str,
        demand: Result,
        provision: Provision[...],
        factors: Factors,
        /,
        **arguments: Any,
    ) -> Result:
        """Record a nominal strength, reduce it, and check it. The table shows the reduction."""
        nominal = self.step(f"{name}.nominal", provision, title=title, **arguments)
        available = self.reduce(name, title, nominal, factors)
        self.compare(name, title, demand, available, provision.basis, factors)
        return available

    def reduce(self, name: str, title: str, nominal: Result, factors: Factors) -> Result:
        symbol = "M_c" if nominal.symbol.startswith("M") else "R_c"
        quiet = Working(self.sheet, self.method)
        return quiet.available(f"{name}.available", nominal, factors, symbol, f"{title}, available")

    def compare(
        self,
        name: str,
        title: str,
        demand: Result,
        capacity: Result,
        basis: Basis,
        factors: Factors | None = None,
    ) -> Check:
        check = self.sheet.check(name, self._title(title), demand, capacity, basis)
        factor = (factors.phi if self.method == "LRFD" else factors.Omega) if factors else None
        self.states.append(LimitState(title, check, factor))
        return check

    def fail(self, name: str, title: str, reason: Words, basis: Basis) -> None:
        check = self.sheet.verdict(name, self._title(title), False, reason, basis)
        self.states.append(LimitState(title, check, None))

    def needless(self, name: str, title: str, reason: Words, basis: Basis) -> None:
        """A limit state that does not arise."""
        check = self.sheet.verdict(name, self._title(title), True, reason, basis)
        self.states.append(LimitState(title, check, None))

    def incomplete(self, name: str, title: str, reason: Words, basis: Basis) -> None:
        check = self.sheet.incomplete(name, self._title(title), reason, basis)
        self.states.append(LimitState(title, check, None))

    def bound(
        self, name: str, title: str, sizes: tuple[Result, Result], basis: Basis, *words: str
    ) -> None:
        """`check_bound`, as a limit state."""
        check = check_bound(self.sheet, name, self._title(title), *sizes, basis, *words)
        self.states.append(LimitState(title, check, None))

    def unresisted(self, name: str, title: str, demand: Result, reason: str, basis: Basis) -> None:
        """A demand that meets no strength."""
        check = self.sheet.check(name, self._title(title), demand, 0 * demand.value, basis, reason)
        self.states.append(LimitState(title, check, None))

    def need(self, name: str, title: str, size: Quantity, least: Quantity, basis: Basis) -> None:
        """Fail a dimension that is too small. One that is enough makes no row."""
        if size < ROUNDED * least:
            self.fail(name, title, prose("It is {a}, and needs {b}", a=size, b=least), basis)

    def warn_of_edges(self, distances: dict[str, Quantity]) -> None:
        """Down to one diameter, the standard leaves a short edge to the engineer."""
        least = detailing.least_edge(self["bolt_diameter"].value)
        for edge, distance in distances.items():
            if distance < ROUNDED * least:
                self.sheet.warn(
                    prose(
                        "{label} has its bolts {a} from {edge}, under the {b} of {clause}.",
                        label=self.label,
                        a=distance,
                        edge=edge,
                        b=least,
                        clause=self.sheet.cite(detailing.LEAST_EDGE),
                    )
                )

    def clear_web(self, name: str, title: str, steel: Steel) -> None:
        """The two lines of bolts must stand clear of a column's web and its fillets."""
        shape, d_b = steel.shape, self["bolt_diameter"].value
        taken = shape["t_w"] + 2 * (shape["k"] - shape["t_f"])
        self.need(
            name, title, self["gage"].value, taken + 2 * detailing.washer_reach(d_b), GEOMETRY
        )

    def size_weld(
        self, key: str, title: str, parts: list[Result], edge: Result | None = None
    ) -> None:
        """Fail a fillet that is too small for its `parts`, or too large for the `edge` it lines."""
        w = self[key].value
        least = fasteners.least_fillet(min(part.value for part in parts))
        if edge and w > 1.001 * (most := fasteners.greatest_fillet(edge.value)):
            reason = prose("So thin an edge takes at most {w}", w=most)
        elif parts[1:] and w < _METRIC_FILLET * least:
            reason = prose("Parts so thick need at least {w}", w=least)
        else:
            return
        self.fail(f"{key}_limits", title, reason, fasteners.FILLET_SIZES)

    def _title(self, title: str) -> str:
        return f"{self.label}: {title[0].lower()}{title[1:]}"

    def yield_stress(self, name: str, F_y: Result, factors: Factors) -> Result:
        return self.step(
            name, strength.available_stress, method=self.method, factors=factors, F_y=F_y
        )

    def bolt_data(self) -> tuple[Result, Result]:
        """The bolts' shear stress and the diameter of their holes."""
        assert isinstance(self.connection, Bolted)
        F_nv = self.sheet.step("Fnv", fasteners.shear_stress, grade=self["bolt_grade"])
        d_h = self.sheet.step("dh", fasteners.hole_diameter, d_b=self["bolt_diameter"])
        self.inputs |= {"F_nv": F_nv, "d_h": d_h}
        return F_nv, d_h

    def finish(self, *omitted: str) -> "Joint":
        self.omitted += omitted
        states = joined(list(self.omitted), "; ")
        label = self.label[0].lower() + self.label[1:]
        self.sheet.not_checked(prose("Of {label}: {states}.", label=label, states=states))
        return self
