"""Condensation inside a wall, by the Glaser method."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from thesisx.inputs.facade import OUTSIDE_FILM, Assembly, Facade, Layer
from thesisx.mechanics import heat_flow, moisture
from thesisx.studies.facade.climate import Air, Climate, moist_air, saturation_at
from thesisx.studies.facade.layers import Layers, running_totals
from thesisx.studies.stage import StudySheet
from thesisx.units import Quantity, quantity
from thesisx.working.journal import searching
from thesisx.working.results import Result, Series, values_of
from thesisx.working.text import prose

# Saturation pressure sags between a layer's faces, so water can collect inside thick insulation.
_SLICES = 20
# It stands for zero, whose resistance is infinite. A smaller one changes no printed pressure.
_TIGHT = quantity(1e-6, "perm")


@dataclass(frozen=True)
class Season:
    """The weather that the method is applied to."""

    inputs: list[Result]
    T_o: Result
    difference: Result
    outside: Air


@dataclass(frozen=True)
class Plane:
    """One plane through the wall, or the inner face of every layer."""

    R_x: Any
    Z_x: Any
    T: Any
    p_s: Any
    p: Any


@dataclass(frozen=True)
class Profile:
    """Closely spaced points, from the outer surface to the inner one."""

    position: Any
    """In layers: 1.5 is halfway through the second."""
    R_x: Quantity
    Z_x: Quantity
    saturation: Quantity
    unchecked: Quantity
    """The vapour pressure if nothing condensed."""
    corners: list[int]
    """Where water collects."""
    actual: Quantity


@dataclass(frozen=True)
class Diffusion:
    M: Series
    Z_j: Series
    Z_T: Result
    faces: Plane
    profile: Profile
    place: Result
    worst: Plane
    rate: Result | None
    rate_inputs: list[Result]

    @property
    def ratio(self) -> float:
        return float(self.worst.p.value / self.worst.p_s.value)


def has_permeances(assembly: Assembly) -> bool:
    return bool(assembly.layers) and all(layer.gives("permeance") for layer in assembly.layers)


def season(sheet: StudySheet, facade: Facade, climate: Climate) -> Season:
    T_o, difference = climate.T_o, climate.difference
    if month := sheet.optional(facade, "coldest_month"):
        T_o = month
        difference = sheet.step(
            "coldest_month_difference",
            heat_flow.temperature_difference,
            title="Temperature difference in the coldest month",
            symbols={"T_o": "T_m", "DeltaT": "DeltaT_m"},
            T_i=climate.T_i,
            T_o=T_o,
        )
    phi_o = sheet.given(facade, "outside_humidity")
    return Season([T_o, phi_o], T_o, difference, moist_air(sheet, T_o, phi_o, "outside"))


def _permeance(sheet: StudySheet, layer: Layer) -> Result:
    given = sheet.given(layer, "permeance")
    if given.value.magnitude:
        return given
    title = f"Permeance that stands for zero, {layer.label}"
    return sheet.value(f"M[{layer.label}]", _TIGHT, title, "M", moisture.GLASER, [given])


def _explain_tight_layers(sheet: StudySheet, assembly: Assembly, tight: list[int]) -> None:
    names = ", ".join(assembly.layers[n].label for n in tight)
    template = (
        "{wall}: no vapour passes through {names}. A permeance of {M} stands for zero, and the "
        "joints are taken as sealed."
    )
    sheet.note(prose(template, wall=assembly.name, names=names, M=_TIGHT))
    if tight[-1] - tight[0] >= len(tight):
        sheet.warn(
            f"{assembly.name}: what lies between the layers of zero permeance ({names}) cannot "
            "dry, and its vapour pressure depends on their leaks, which are taken as equal. Give "
            "each the permeance of the layer with its joints."
        )


class _Wall:
    def __init__(
        self,
        sheet: StudySheet,
        assembly: Assembly,
        layers: Layers,
        climate: Climate,
        season: Season,
    ) -> None:
        self.sheet, self.layers, self.names = sheet, layers, layers.names
        self.M = Series.of("M", {n.label: _permeance(sheet, n) for n in assembly.layers})
        self.tight = [n for n, layer in enumerate(assembly.layers) if not layer.permeance]
        if self.tight:
            _explain_tight_layers(sheet, assembly, self.tight)
        self.Z_j = sheet.steps("Z", moisture.vapour_resistance, self.names, row="", M=self.M)
        Z_T = sheet.step("Z_total", moisture.in_series, Z_j=self.Z_j)
        self.Z_x = running_totals(
            sheet, "Z_to", self.Z_j, moisture.in_series, "Vapour resistance from the outside", "Z_x"
        )
        self.heat: dict[str, Any] = {
            "T_o": season.T_o,
            "DeltaT": season.difference,
            "R_T": layers.R,
        }
        self.vapour: dict[str, Any] = {"p_o": season.outside.p, "p_i": climate.inside.p, "Z_T": Z_T}
        self.symbols = {"T_o": season.T_o.symbol, "DeltaT": season.difference.symbol}

    def faces(self) -> Plane:
        sheet, names, row = self.sheet.example(), self.names, "at the inner face of"
        R_x = self.layers.R_x.only(names)
        T = sheet.steps(
            "temperature",
            heat_flow.temperature,
            names,
            row=row,
            symbols=self.symbols,
            R_x=R_x,
            **self.heat,
        )
        p_s = sheet.values(
            "saturation_pressure",
            names,
            moisture.saturation_pressure(T.value),
            "Saturation pressure",
            "p_s",
            moisture.PSYCHROMETRICS,
            [T],
            row,
        )
        p = sheet.steps(
            "vapor_pressure", moisture.pressure_at, names, row=row, Z_x=self.Z_x, **self.vapour
        )
        return Plane(R_x, self.Z_x, T, p_s, p)

    def is_sealed(self, point: int) -> bool:
        """Whether a point is inside vapour-tight material, where no water can collect."""
        return point // _SLICES in self.tight and (point - 1) // _SLICES in self.tight

    def profile(self) -> Profile:
        count = len(self.names)
        position = np.arange(count * _SLICES + 1) / _SLICES
        R = self.layers.R_x.only((OUTSIDE_FILM, *self.names)).value
        R_x = np.interp(position, range(count + 1), R.magnitude) * R.units
        Z = np.interp(position, range(count + 1), np.append(0, self.Z_x.value.m_as("rep")))
        Z_x = quantity(Z, "rep")
        T = heat_flow.temperature(R_x=R_x, **values_of(self.heat))
        p = moisture.pressure_at(Z_x=Z_x, **values_of(self.vapour))
        saturation = moisture.saturation_pressure(T)
        limit = np.concatenate([p.magnitude[:1], saturation.magnitude[1:-1], p.magnitude[-1:]])
        limit[[n for n in range(len(limit)) if self.is_sealed(n)]] += p.magnitude.max()
        line = moisture.taut_line(Z.tolist(), limit.tolist())
        actual = np.interp(Z, Z[line], limit[line]) * p.units
        return Profile(position, R_x, Z_x, saturation, p, line[1:-1], actual)

    def place(self, point: int) -> str:
        layer, part = divmod(point, _SLICES)
        if part:
            return f"{part / _SLICES:.0%} of the way in through {self.names[layer]}"
        return f"the inner face of {self.names[layer - 1]}"

    def plane(self, profile: Profile, point: int) -> Plane:
        sheet, about = self.sheet.part("worst"), f"at {self.place(point)}"
        R_x, Z_x = (
            sheet.value(
                name,
                values[point],
                f"{title} from the outside, {about}",
                f"{name}_x",
                moisture.GLASER,
                [parts],
            )
            for name, title, values, parts in (
                ("R", "Resistance", profile.R_x, self.layers.R_x),
                ("Z", "Vapour resistance", profile.Z_x, self.Z_x),
            )
        )
        T = sheet.step(
            "temperature",
            heat_flow.temperature,
            about=about,
            symbols=self.symbols,
            R_x=R_x,
            **self.heat,
        )
        p_s = saturation_at(sheet, "saturation_pressure", T, "at that temperature", "p_s")
        p = sheet.step("vapor_pressure", moisture.pressure_at, Z_x=Z_x, **self.vapour)
        return Plane(R_x, Z_x, T, p_s, p)

    def wet_zone(self, profile: Profile, faces: Plane) -> dict[str, Result]:
        """The saturation pressure and vapour resistance at each end of the zone that is wet."""
        ends = {}
        for end, side, point in (
            (1, "outer", profile.corners[0]),
            (2, "inner", profile.corners[-1]),
        ):
            for name, title, values in (
                ("p", "Saturation pressure", profile.saturation),
                ("Z", "Vapour resistance", profile.Z_x),
            ):
                ends[f"{name}_{end}"] = self.sheet.value(
                    f"wet.{name}{end}",
                    values[point],
                    f"{title} at the {side} end, {self.place(point)}",
                    f"{name}_{end}",
                    moisture.GLASER,
                    [faces.p_s, faces.p],
                )
        return ends


def diffusion(
    sheet: StudySheet, assembly: Assembly, layers: Layers, climate: Climate, season: Season
) -> Diffusion:
    wall = _Wall(sheet, assembly, layers, climate, season)
    faces = wall.faces()
    with searching():
        profile = wall.profile()
    ratios = (profile.unchecked / profile.saturation).m_as("")
    # A dry wall is reported at one of its faces, where the table can be checked by eye.
    points = [n for n in range(1, len(ratios)) if n % _SLICES == 0 or ratios[n] > 1]
    points = [n for n in points if not wall.is_sealed(n)]
    point = max(points, key=lambda n: round(ratios[n], 9))
    place = sheet.value(
        "place",
        wall.place(point),
        "Plane nearest to saturation",
        "",
        moisture.GLASER,
        [faces.p, faces.p_s],
    )
    worst = wall.plane(profile, point)
    # A wet inner surface takes vapour straight from the room, at a rate that no layer sets.
    ends: dict[str, Any] = (
        wall.wet_zone(profile, faces) if profile.corners and ratios[-1] <= 1 else {}
    )
    rate = sheet.step("rate", moisture.condensation_rate, **ends, **wall.vapour) if ends else None
    Z_T = wall.vapour["Z_T"]
    return Diffusion(wall.M, wall.Z_j, Z_T, faces, profile, place, worst, rate, list(ends.values()))
