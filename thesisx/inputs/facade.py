"""The `facade` section."""

from typing import TYPE_CHECKING, Annotated

from thesisx.inputs import quantities
from thesisx.inputs.fields import (
    Area,
    Fraction,
    Name,
    PressureCapacity,
    Problems,
    Reads,
    Section,
    Size,
    entry,
    measure,
    one_of,
    optional,
    proportion,
    repeated,
)
from thesisx.inputs.quantities import Kind, read_quantity
from thesisx.standards.thermal_resistances import ALIASES, MATERIALS
from thesisx.units import Quantity

if TYPE_CHECKING:
    from thesisx.inputs.building import Building

OUTSIDE_FILM, INSIDE_FILM = "Outside air film", "Inside air film"
_MOST = {"assemblies": 12, "layers": 30, "windows": 50}


def _read_temperature(text: str) -> Quantity:
    value = read_quantity(text, quantities.TEMPERATURE)
    if not -80 <= value.magnitude <= 150:
        raise ValueError(f"is {text}; write an air temperature from -80 to 150 F (-62 to 65 C)")
    return value


Temperature = Annotated[Quantity, Reads(_read_temperature, "a temperature, as in 70 F or 21 C")]
Resistance = Annotated[Quantity, measure(quantities.RESISTANCE, zero=True)]
Film = Annotated[Quantity, measure(quantities.RESISTANCE)]
Transmittance = Annotated[Quantity, measure(quantities.TRANSMITTANCE)]
Humidity = Annotated[float, proportion(0.01, 1)]

AreaPrice = Annotated[
    Quantity, measure(Kind("a price by area", "USD/ft**2", "$10.92/SF or $118/m2"), zero=True)
]
AreaOutput = Annotated[
    Quantity, measure(Kind("an area for each day", "ft**2/workday", "540 SF/day or 50 m2/day"))
]


def _too_many(section: Section, key: str) -> Problems:
    if len(getattr(section, key)) > _MOST[key]:
        yield section.problem(key, f"has too many entries; list {_MOST[key]} at most")


class Substance(Section):
    """What a layer, or the framing across it, is made of."""

    material: Annotated[str, one_of(*MATERIALS, aliases=ALIASES)] | None = optional(
        "Material", note="One of `material`, `conductivity` and `R` is needed."
    )
    conductivity: Annotated[Quantity, measure(quantities.CONDUCTIVITY)] | None = optional(
        "Thermal conductivity", "k"
    )
    R: Resistance | None = optional("Thermal resistance", "R", note="Of the whole thickness.")

    @property
    def needs_thickness(self) -> bool:
        return self.gives("conductivity") or bool(
            self.material and MATERIALS[self.material].per_inch
        )

    def problems(self, building: "Building") -> Problems:
        given = [key for key in ("material", "conductivity", "R") if self.gives(key)]
        if len(given) != 1:
            fault = f"has both {given[0]} and {given[1]}" if given else "has no thermal resistance"
            yield self.problem(None, f"{fault}; give one of material, conductivity and R")


class Layer(Substance):
    name: Name | None = optional("Layer", note="Without it, the material's name.")
    thickness: Size | None = optional("Thickness", "t")
    permeance: Annotated[Quantity, measure(quantities.PERMEANCE, zero=True)] | None = optional(
        "Vapour permeance",
        "M",
        note="The Glaser method needs it for every layer. Foil or glass is 0.",
    )
    framing: Substance | None = optional("Framing that crosses the layer")

    @property
    def label(self) -> str:
        return self.name or (self.material or "").capitalize()

    def problems(self, building: "Building") -> Problems:
        yield from super().problems(building)
        if not self.label:
            yield self.problem("name", "is missing; name the layer")
        parts = (self, self.framing) if self.framing else (self,)
        if self.thickness is None and any(part.needs_thickness for part in parts):
            yield self.problem("thickness", "is missing; the resistance depends on it, so give it")
        for material in (part.material for part in parts if part.material):
            span = MATERIALS[material].inches
            if span and self.thickness and not span[0] <= self.thickness.m_as("inch") <= span[1]:
                message = (
                    f"is outside the {span[0]:g} to {span[1]:g} in for which the table gives the "
                    f"R of {material}; give this layer's R in place of its material"
                )
                yield self.problem("thickness", message)


class Window(Section):
    name: Name = entry("Window or door")
    U: Transmittance = entry("U-factor", "U_g", note="Of the whole product, with its frame.")
    area: Area | None = optional("Area", "A_g")
    fraction: Fraction | None = optional(
        "Share of the gross area", "a_g", note="In place of `area`. Or a percentage."
    )

    def problems(self, building: "Building") -> Problems:
        if self.gives("area") == self.gives("fraction"):
            yield self.problem(None, "needs its size once; give either area or fraction")


class Assembly(Section):
    name: Name = entry("Assembly")
    layers: tuple[Layer, ...] = entry(
        "Layers", default=(), note="From the outside in, without the air films."
    )
    U: Transmittance | None = optional(
        "Rated U-factor", "U_w", note="In place of `layers`, as for a tested curtain wall."
    )
    framing_fraction: Fraction | None = optional(
        "Share of the opaque area that is framing", "a_f", note="Or a percentage."
    )
    windows: tuple[Window, ...] = entry("Windows and doors", default=())
    material: AreaPrice | None = optional(
        "Material cost", "c_m", note="The prices are for the gross area, windows included."
    )
    labor: AreaPrice | None = optional("Labour cost", "c_l")
    equipment: AreaPrice | None = optional("Equipment cost", "c_e")
    daily_output: AreaOutput | None = optional("Output of one crew", "P")
    allowable_pressure: PressureCapacity | None = optional(
        "Allowable wind pressure", "p_r", note="The rating, at allowable stress level."
    )

    def problems(self, building: "Building") -> Problems:
        yield from _too_many(self, "layers")
        yield from _too_many(self, "windows")
        yield from repeated(self.windows, "name")
        if bool(self.layers) == self.gives("U"):
            yield self.problem(None, "needs its resistance once; give either layers or a rated U")
        if any(layer.framing for layer in self.layers) != self.gives("framing_fraction"):
            message = "goes with a layer that has framing; give both or neither"
            yield self.problem("framing_fraction", message)
        seen = {OUTSIDE_FILM, INSIDE_FILM}
        for layer in self.layers:
            if layer.label and layer.label in seen:
                message = "is that of an earlier layer or an air film; each needs its own name"
                yield layer.problem("name", message)
            seen.add(layer.label)


class Facade(Section):
    assemblies: tuple[Assembly, ...] = entry("Wall assemblies", note="The options to compare.")
    use: Name | None = optional("Assembly that the building uses", note="Without it, the first.")
    area: Area | None = optional(
        "Gross area of the facade", "A", note="Without it, every wall of every story."
    )
    outside_temperature: Temperature = entry("Outdoor design temperature", "T_o", note="In winter.")
    inside_temperature: Temperature = entry("Indoor temperature", "T_i", "70 F")
    inside_humidity: Humidity = entry("Indoor relative humidity", "phi_i", "30%")
    outside_humidity: Humidity = entry(
        "Outdoor relative humidity", "phi_o", "80%", note="Only the Glaser method uses it."
    )
    coldest_month: Temperature | None = optional(
        "Mean temperature of the coldest month",
        "T_m",
        note="For the Glaser method. Without it, the design temperature, which is more severe.",
    )
    degree_days: Annotated[Quantity, measure(quantities.DEGREE_DAYS)] | None = optional(
        "Heating degree-days in a year", "HDD"
    )
    outside_film: Film = entry("Resistance of the outside air film", "R_so", "R-0.17")
    inside_film: Film = entry("Resistance of the inside air film", "R_si", "R-0.68")
    U_limit: Transmittance | None = optional(
        "Greatest U-factor of the opaque wall", "U_max", note="From the energy code."
    )
    wind_area: Area = entry(
        "Effective wind area of the cladding",
        "A_e",
        "10 SF",
        note="The span times its width, or times a third of the span if that is more.",
    )

    @property
    def used(self) -> Assembly:
        return next(each for each in self.assemblies if self.use in (None, each.name))

    def problems(self, building: "Building") -> Problems:
        yield from _too_many(self, "assemblies")
        yield from repeated(self.assemblies, "name")
        names = [each.name for each in self.assemblies]
        if not names:
            yield self.problem("assemblies", "is empty; list at least one")
        elif self.use and self.use not in names:
            message = f"'{self.use}' is not an assembly; write one of {', '.join(names)}"
            yield self.problem("use", message)
        for key in ("outside_temperature", "coldest_month"):
            if self.gives(key) and getattr(self, key) >= self.inside_temperature:
                message = "is not below the indoor temperature; give a winter one"
                yield self.problem(key, message)
        if self.coldest_month is not None and self.coldest_month < self.outside_temperature:
            message = "is colder than the design temperature; check that the two are not swapped"
            yield self.problem("coldest_month", message)
