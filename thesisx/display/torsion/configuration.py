"""The working and the tables of the vertical irregularities, the floors and the load path."""

from collections.abc import Iterator
from typing import Any

from thesisx.display.blocks import Label
from thesisx.display.tables import checks_table, level_table, values_table
from thesisx.display.torsion.drift import leaning_table
from thesisx.studies.configuration.strengths import Strengths
from thesisx.studies.torsion import TorsionStudy
from thesisx.working.results import Result, worst_check


def vertical(torsion: TorsionStudy) -> Iterator[Any]:
    """For each axis: the worst story of each test in full, then every story."""
    if torsion.seismic is None:
        return
    irregularity = torsion.seismic.irregularity
    if any(each.strength for each in irregularity.vertical.values()):
        yield _wall_strengths(irregularity.strengths)
    for axis, each in irregularity.vertical.items():
        if each.tests:
            yield Label(f"Load along {axis}")
            yield [test.steps for test in each.tests]
            columns = [column for test in each.tests for column in test.columns]
            caption = f"Each story against those above it, for load along {axis}"
            yield level_table(caption, torsion.stories, *columns)


def _wall_strengths(strengths: Strengths) -> list[Result]:
    """The working of one wall's strength for each way in which it was found."""
    lowest = (series[series.keys[0]] for series in reversed(strengths.by_element.values()))
    examples = {V_n.step.provision.function: V_n for V_n in lowest if V_n.step}.values()
    return [
        step
        for V_n in examples
        for step in (*V_n.lineage(), V_n)
        if step.id.startswith("torsion.seismic.strength.")
    ]


def floors(torsion: TorsionStudy) -> list[Any]:
    return [torsion.floors.steps, checks_table("The floors' proportions", torsion.floors.checks)]


def wind_p_delta(torsion: TorsionStudy) -> Iterator[Any]:
    """The loads and their shares of the buckling loads; then what they add, if it counts."""
    if torsion.wind is None:
        return
    found, lowest = torsion.wind.p_delta, torsion.stories.names[0]
    if found.factored and found.service:
        yield [found.factored.P[lowest], found.service.P[lowest]]
        shares = [*found.shares, found.factored.theta, found.service.theta]
        yield values_table("The share of the buckling load that gravity takes up", shares)
        if found.added:
            shear = max((a.shear for a in found.added.values()), key=lambda V: V.value.max())
            yield [shear[shear.key_of_largest()]]
            yield leaning_table(torsion.stories, found.factored.P, found.added)
            yield [step for each in found.added.values() for step in (each.moment, each.ratio)]
        yield [found.factor, *found.check.parents[1:]]
    yield checks_table("Stability under wind", [found.check])


def other_strengths(torsion: TorsionStudy) -> list[Any]:
    """The factored shear of the worst frame, strap wall or spring in full, then every check."""
    path = torsion.load_path
    worst = worst_check(path.strength.values())
    shears = [path.shears[name] for name, check in path.strength.items() if check is worst]
    caption = "Strength of the frames, strap walls and springs"
    return [*shears, checks_table(caption, path.strength.values())]


def supports(torsion: TorsionStudy) -> Any:
    caption = "The members under the elements that stand on a level"
    return checks_table(caption, torsion.load_path.supports)
