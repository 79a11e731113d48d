"""The resistance of a wall of layers, and the temperatures through it."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from thesisx.inputs.facade import INSIDE_FILM, OUTSIDE_FILM, Assembly, Layer, Substance
from thesisx.mechanics import heat_flow
from thesisx.standards import thermal_resistances
from thesisx.studies.facade.climate import Climate
from thesisx.studies.stage import StudySheet
from thesisx.units import quantity, registry
from thesisx.working.provision import Provision
from thesisx.working.results import Result, Series
from thesisx.working.text import prose

# Below this share of its layer's resistance, framing also draws heat in from the sides.
_LEAST_FRAMING_SHARE = 0.1


@dataclass(frozen=True)
class Framing:
    fraction: Result
    members: dict[str, Result]
    """The resistance of the framing in each layer that it crosses."""
    R: Result
    understated: bool
    """Whether it conducts too well for parallel paths."""


@dataclass(frozen=True)
class Layers:
    """Each series runs from the outside air film inward. A position is a layer's inner face."""

    names: tuple[str, ...]
    """The layers alone, without the films."""
    thickness: dict[str, Result | None]
    R_j: Series
    R_x: Series
    R: Result
    framing: Framing | None
    U: Result
    temperature: Series
    surface_fall: Result


def running_totals(
    sheet: StudySheet, name: str, parts: Series, step: Provision[...], title: str, symbol: str
) -> Series:
    """The sum of `parts` from the first to each. `step` is a sum over its one argument."""
    (argument,) = step.parameters

    def call(key: str) -> tuple[Provision[...], dict[str, Any]]:
        return step, {argument: parts.only(parts.keys[: parts.keys.index(key) + 1])}

    sums = registry.Quantity(np.cumsum(parts.value.magnitude), parts.value.units)
    symbols = {step.source.symbol: symbol}
    return sheet.rows(
        name, parts.keys, sums, call, title=title, row="to the inner face of", symbols=symbols
    )


def wall_layers(sheet: StudySheet, assembly: Assembly, climate: Climate) -> Layers:
    layers = {layer.label: layer for layer in assembly.layers}
    resistances = {
        OUTSIDE_FILM: climate.R_so,
        **{
            name: _resistance(sheet.part(f"layer[{name}]"), layer, layer, name)
            for name, layer in layers.items()
        },
        INSIDE_FILM: climate.R_si,
    }
    R_j = Series.of("R", resistances)
    about = "between the framing" if assembly.gives("framing_fraction") else None
    R = sheet.step("R", heat_flow.in_series, about=about, R_j=R_j)
    R_x = running_totals(
        sheet,
        "resistance_to",
        R_j.only(R_j.keys[:-1]),
        heat_flow.in_series,
        "Resistance from the outside",
        "R_x",
    )
    framing = _framing(sheet, assembly, resistances)
    if framing:
        U = sheet.step(
            "U_wall", heat_flow.framed_transmittance, R_T=R, R_f=framing.R, a_f=framing.fraction
        )
    else:
        U = sheet.step("U_wall", heat_flow.transmittance, R_T=R)
    temperature = sheet.steps(
        "temperature",
        heat_flow.temperature,
        R_x.keys,
        row="at the inner face of",
        T_o=climate.T_o,
        DeltaT=climate.difference,
        R_x=R_x,
        R_T=R,
    )
    coldest = framing.R if framing and framing.R.value < R.value else R
    fall = sheet.step(
        "surface_fall",
        heat_flow.surface_fall,
        about=None if coldest is R else "over the framing",
        own_symbols=["R_T"],
        DeltaT=climate.difference,
        R_si=climate.R_si,
        R_T=coldest,
    )
    thickness = {name: sheet.optional(layer, "thickness") for name, layer in layers.items()}
    return Layers(tuple(layers), thickness, R_j, R_x, R, framing, U, temperature, fall)


def _resistance(sheet: StudySheet, substance: Substance, layer: Layer, about: str) -> Result:
    title = prose("Thermal resistance, {about}", about=about)
    if R := sheet.optional(substance, "R"):
        return sheet.adopt("R", R, title)
    k = sheet.optional(substance, "conductivity")
    if k is None:
        name = sheet.given(substance, "material")
        material, source = thermal_resistances.MATERIALS[name.value], thermal_resistances.SOURCE
        if not material.per_inch:
            R_table = quantity(material.R, heat_flow.R_UNIT)
            return sheet.value("R", R_table, title, "R", source, [name])
        k_table = quantity(1 / material.R, heat_flow.K_UNIT)
        k = sheet.value("k", k_table, f"Conductivity of {name.value}", "k", source, [name])
    t = sheet.given(layer, "thickness")
    return sheet.step("R", heat_flow.layer_resistance, title=title, t=t, k=k)


def _framing(
    sheet: StudySheet, assembly: Assembly, resistances: dict[str, Result]
) -> Framing | None:
    members = {
        layer.label: _resistance(
            sheet.part(f"layer[{layer.label}].framing"),
            layer.framing,
            layer,
            f"framing across {layer.label}",
        )
        for layer in assembly.layers
        if layer.framing
    }
    if not members:
        return None
    bridged = [
        name
        for name, member in members.items()
        if member.value < _LEAST_FRAMING_SHARE * resistances[name].value
    ]
    for name in bridged:
        sheet.warn(
            f"{assembly.name}: the framing across {name} conducts so well that parallel paths "
            "understate the heat flow. For steel studs, give the layer the effective R of "
            "studs and insulation together, and no framing."
        )
    R = sheet.step(
        "R_framing",
        heat_flow.in_series,
        about="through the framing",
        symbol="R_f",
        R_j=Series.of("R", resistances | members),
    )
    return Framing(sheet.given(assembly, "framing_fraction"), members, R, bool(bridged))
