"""Seeded members of every kind: a harder one never fares better, and no load is lost."""

import random
from dataclasses import dataclass

import pytest
from pytest import approx

from tests.support.monotonic import assert_no_better
from tests.support.steel import YEARS, One
from thesisx.mechanics.frame_line import support_reactions

SEEDS = range(2)
BEAMS = ("W8x10", "W12x26", "W16x26", "W18x50", "W21x48", "W24x76", "M12x10", "S12x35")
TUBES = ("HSS12x6x1/4", "HSS20x4x1/4", "HSS8x8x3/16", "Pipe8STD", "HSS16x0.25")
COLUMNS = ("W8x31", "W10x33", "W14x90", "W14x176", "W16x31", "HP14x73")
FLOORS = [{"name": "F", "layers": [{"name": "Plank", "weight": "60 psf"}], "live": "50 psf"}]


@dataclass(frozen=True)
class Size:
    number: float
    unit: str = ""

    def __str__(self):
        return f"{self.number:.6f} {self.unit}".strip()


@dataclass(frozen=True)
class Harder:
    """One key, times a factor. `relieved` matches the checks that this truly eases."""

    key: str
    factor: float
    relieved: str | None = None


class Draw(random.Random):
    def size(self, low, high, unit=""):
        """As likely to be doubled as halved."""
        return Size(low * (high / low) ** self.random(), unit)

    def maybe(self, item):
        return self.choice([None, item])

    def more(self, key, relieved=None):
        return Harder(key, self.uniform(1.05, 2.5), relieved)

    def less(self, key, relieved=None):
        return Harder(key, self.uniform(0.72, 0.98), relieved)

    def line_loads(self):
        variable = {key: self.maybe(self.size(0.05, 3, "klf")) for key in ("snow", "roof_live")}
        return {"dead": self.size(0.05, 3, "klf"), "live": self.size(0.05, 3, "klf"), **variable}

    def bracing(self, span):
        """Braces at eighths, quarters or halves, so that twice the distance takes some away."""
        keys = ("unbraced_length", "bottom_unbraced_length")
        return {key: Size(span.number / self.choice([2, 4, 8]), "ft") for key in keys}


def simple_beam(draw, **more):
    span = draw.size(6, 45, "ft")
    keys = {"shape": draw.choice(BEAMS + TUBES), "span": span, "Fy": draw.size(36, 65, "ksi")}
    point = {"at": Size(span.number * draw.uniform(0.02, 0.98), "ft")}
    point |= {"live": draw.size(1, 90, "kip"), "bearing": draw.maybe(draw.size(2, 9, "in"))}
    keys |= draw.line_loads() | draw.bracing(span) | {"point_loads": draw.maybe([point])}
    keys |= {"Cb": draw.maybe(draw.size(1, 3))} | more
    loads = [draw.more(key) for key in ("dead", "live", "snow", "point_loads.live")]
    braces = [Harder(key, 2) for key in ("unbraced_length", "bottom_unbraced_length")]
    return "steel_beams", keys, [*loads, *braces, draw.less("Fy")]


def cantilever(draw):
    return simple_beam(draw, element="cantilever beam")


def overhanging_beam(draw):
    kind, keys, changes = simple_beam(draw, hold_down=draw.maybe(draw.size(1, 30, "kip")))
    keys["overhang"] = Size(keys["span"].number * draw.uniform(0.1, 0.9), "ft")
    # Load on one side of a support lifts the other side, and holds the far end down.
    lever = r"uplift|total_deflection|\]\.flexure|negative"
    eased = [draw.more(key, lever) for key in ("dead", "point_loads.live")]
    return kind, keys, [*eased, draw.more("live"), *changes[4:]]


def frame(draw):
    span = draw.size(10, 40, "ft")
    keys = {"shape": draw.choice(BEAMS + TUBES), "Fy": draw.size(36, 65, "ksi")}
    keys["spans"] = [Size(span.number / draw.choice([1, 1, 2]), "ft") for _ in range(2)] + [span]
    keys |= {f"{side}_overhang": draw.maybe(draw.size(2, 12, "ft")) for side in ("left", "right")}
    keys |= draw.choice([{}, {"column": draw.choice(COLUMNS), "level": 2}])
    keys |= draw.line_loads() | draw.bracing(span)
    # Dead load on the spans holds their ends down, and lifts an overhang.
    loads = [draw.more("dead", "uplift|total_deflection"), draw.more("live"), draw.less("Fy")]
    braces = [Harder(key, 2) for key in ("unbraced_length", "bottom_unbraced_length")]
    return "steel_frames", keys, loads + braces


def column(draw):
    keys = {"shape": draw.choice(COLUMNS + TUBES), "height": draw.size(6, 35, "ft")}
    keys |= {"dead": draw.size(5, 500, "kip"), "live": draw.size(5, 500, "kip")}
    keys |= {f"moment_{axis}": draw.maybe(draw.size(2, 200, "kip-ft")) for axis in "xy"}
    keys |= {f"K{axis}": draw.size(0.3, 1.9) for axis in "xy"} | {"Fy": draw.size(36, 65, "ksi")}
    keys |= {"torsional_length": draw.maybe(draw.size(5, 35, "ft"))}
    more = ("dead", "live", "moment_x", "moment_y", "Kx", "Ky", "torsional_length")
    # The same end moments need less shear over a greater height.
    return (
        "steel_columns",
        keys,
        [*map(draw.more, more), draw.more("height", "shear"), draw.less("Fy")],
    )


def base_plate(draw):
    keys = {"column": draw.choice(COLUMNS + TUBES), "axial": draw.size(20, 2500, "kip")}
    keys |= {"length": draw.size(14, 34, "in"), "width": draw.size(14, 34, "in")}
    keys |= {"thickness": draw.size(0.5, 3, "in"), "strength": draw.size(3.5, 8, "ksi")}
    keys |= {"Fy": draw.size(36, 50, "ksi"), "rod_diameter": draw.size(0.75, 1.5, "in")}
    keys |= {"rod_edge": "2 in", "moment": draw.maybe(draw.size(5, 900, "kip-ft"))}
    keys |= {"anchorage": draw.maybe(draw.size(10, 200, "kip"))}
    # Axial load holds a bent plate down, and weaker concrete spreads the pressure under it.
    held = "rods|anchorage|thickness|overturning" if keys["moment"] else None
    spread = "thickness" if keys["moment"] else None
    weaker = [draw.less("strength", spread), draw.less("Fy"), draw.less("thickness")]
    return "base_plates", keys, [draw.more("axial", held), draw.more("moment"), *weaker]


def end_plate(draw):
    keys = {"beam": draw.choice(BEAMS[1:6]), "column": draw.maybe(draw.choice(COLUMNS))}
    keys |= {"moment": draw.size(20, 600, "kip-ft"), "shear": draw.size(5, 150, "kip")}
    keys |= {"axial": draw.maybe(draw.size(50, 1500, "kip")), "width": draw.size(9, 11, "in")}
    keys |= {"thickness": draw.size(0.3, 1.8, "in"), "gage": draw.size(3.5, 6, "in")}
    keys |= {"pitch": draw.size(1.3, 3, "in"), "bolt_diameter": draw.size(0.7, 1.25, "in")}
    keys |= {f"{part}_weld": draw.maybe(draw.size(0.3, 0.6, "in")) for part in ("flange", "web")}
    keys |= {"stiffeners": draw.maybe(draw.size(0.3, 1, "in")), "Fy": draw.size(36, 50, "ksi")}
    # A softer plate pries less hard on its bolts.
    weaker = [draw.less("Fy", "prying"), draw.less("thickness", "prying|_limits")]
    return "end_plates", keys, [*map(draw.more, ("moment", "shear", "axial")), *weaker]


def seat(draw):
    keys = {"beam": draw.choice(BEAMS), "column": draw.maybe(draw.choice(COLUMNS))}
    keys |= {"reaction": draw.size(3, 200, "kip"), "length": draw.size(6, 10, "in")}
    keys |= {
        "angle": draw.choice(["L4x4x3/8", "L6x4x5/8", "L8x4x1"]),
        "Fy": draw.size(36, 50, "ksi"),
    }
    keys |= draw.choice([{"bolts": draw.choice([2, 4, 6])}, {"weld": draw.size(0.2, 0.6, "in")}])
    return "seats", keys, [draw.more("reaction"), draw.less("Fy")]


def splice(draw):
    keys = {"upper": draw.choice(COLUMNS), "lower": draw.choice(COLUMNS)}
    keys |= {"axial": draw.size(10, 2000, "kip"), "moment": draw.maybe(draw.size(5, 600, "kip-ft"))}
    keys |= {"width": draw.size(8, 14, "in"), "thickness": draw.size(0.3, 1.2, "in")}
    keys |= {"bolts": draw.choice([2, 4, 8]), "Fy": draw.size(36, 50, "ksi")}
    keys |= draw.choice([{}, {"weld": "1/4 in", "weld_length": draw.size(8, 120, "in")}])
    # Axial load closes the joint, and so eases all that is not in bearing between the ends.
    closed = r"\]\.(?!bearing|flange_bearing)"
    weaker = [draw.less("Fy"), draw.less("thickness", "_limits")]
    return "splices", keys, [draw.more("axial", closed), draw.more("moment"), *weaker]


def d_beam(draw):
    keys = {
        "shape": draw.choice(["DB8x35", "DB9x46"]),
        "span": draw.size(6, 22, "ft"),
        "floor": "F",
    }
    keys |= {"tributary_width": draw.size(8, 35, "ft"), "element": draw.maybe("cantilever beam")}
    keys |= draw.line_loads() | {"Fy": draw.size(36, 50, "ksi"), "grout": draw.size(4, 8, "ksi")}
    more = ("dead", "live", "snow", "span", "tributary_width")
    return "d_beams", keys, [*map(draw.more, more), draw.less("Fy"), draw.less("grout")]


def joist(draw):
    keys = {"span": "30 ft", "method": draw.choice(["ASD", "LRFD"]), **draw.line_loads()}
    keys |= {
        "capacity": draw.size(0.3, 6, "klf"),
        "live_capacity": draw.maybe(draw.size(0.2, 4, "klf")),
    }
    more = map(draw.more, ("dead", "live", "snow", "roof_live"))
    return "joists", keys, [*more, draw.less("capacity"), draw.less("live_capacity")]


def deck(draw):
    keys = {"span": "6 ft", "method": draw.choice(["ASD", "LRFD"]), "floor": "F"}
    keys |= {key: draw.size(10, 300, "psf") for key in ("dead", "snow", "capacity")}
    return "decks", keys, [draw.more("dead"), draw.more("snow"), draw.less("capacity")]


def studs(draw):
    keys = {"method": draw.choice(["ASD", "LRFD"]), "floor": "F", "count": 9}
    keys |= {"tributary_area": draw.size(50, 2000, "SF"), "capacity": draw.size(2, 30, "kip")}
    return "studs", keys, [draw.more("tributary_area"), draw.less("capacity")]


MAKERS = (simple_beam, cantilever, overhanging_beam, frame, column, base_plate, end_plate, seat)
MAKERS += (splice, d_beam, joist, deck, studs)


def written(item):
    if isinstance(item, dict):
        return {key: written(each) for key, each in item.items() if each is not None}
    if isinstance(item, list):
        return [written(each) for each in item]
    return str(item) if isinstance(item, Size) else item


def scaled(keys, path, factor):
    key, _, inner = path.partition(".")
    if (old := keys.get(key)) is None:
        return keys
    if inner:
        return keys | {key: [scaled(each, inner, factor) for each in old]}
    return keys | {key: Size(old.number * factor, old.unit)}


def build(kind, keys, seed):
    draw = Draw(seed)
    loads = {"codes.loads": f"ASCE 7-{draw.choice(YEARS)}"}
    year, method = draw.choice(YEARS), draw.choice(["LRFD", "ASD"])
    return One(kind, written(keys), year, method, changes=loads, floors=FLOORS)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("make", MAKERS)
def test_a_harder_member_never_fares_better(make, seed):
    kind, keys, changes = make(Draw(seed))
    easier = build(kind, keys, seed)
    for change in changes:
        harder = scaled(keys, change.key, change.factor)
        if harder != keys:
            after = build(kind, harder, seed).analysis
            assert_no_better(easier.analysis, after, easier.prefix, change.relieved)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("make", MAKERS[:4])
def test_a_beam_s_load_reaches_its_supports(make, seed):
    kind, keys, _ = make(Draw(seed))
    keys |= {"live": None, "snow": None, "roof_live": None, "self_weight": "no", "method": "LRFD"}
    points = [{"at": each["at"], "dead": each["live"]} for each in keys.get("point_loads") or ()]
    member = build(kind, keys | {"point_loads": points or None}, seed)
    lengths = keys.get("spans") or [keys["span"]]
    lengths = lengths + [keys.get(key) for key in ("overhang", "left_overhang", "right_overhang")]
    load = keys["dead"].number * sum(length.number for length in lengths if length)
    load += sum(point["dead"].number for point in points)
    if kind == "steel_frames":
        envelope = member.result.envelope
        reactions = (envelope.R.value - envelope.uplift.value).m.sum()
    elif make is overhanging_beam:
        reactions = member["R_back"] + member["R_front"]
    else:
        ends = support_reactions(member.result.diagrams[0])
        assert member["Vr"] == approx(max(ends))
        reactions = sum(ends)
    assert reactions == approx(1.4 * load, rel=1e-4)
