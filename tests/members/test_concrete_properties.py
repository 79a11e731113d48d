"""Seeded members: a harder case never gets a better verdict, and no load is lost."""

import random

import pytest
from pytest import approx

from tests.support.concrete import Member
from tests.support.monotonic import assert_no_better
from tests.validation.concrete_examples import PLANK

_LOADS = ("dead", "live", "snow", "factored", "shear", "moment", "moment_across")
QUAKE = {"SDS": 1.5, "SD1": 0.7, "S1": 0.6, "system": "building frame, special concrete"}


def some(draw, share, **keys):
    return keys if draw.random() < share else {}


def column(draw):
    b, h = draw.randint(12, 30), draw.randint(12, 30)
    size = b * h * draw.uniform(0.1, 2)
    keys = {"width": f"{b} in", "depth": f"{h} in", "length": f"{draw.uniform(6, 24)} ft"}
    keys |= {"bars": f"{draw.choice((4, 8))} #{draw.randint(7, 10)}"}
    keys |= {"dead": f"{size} kip", "live": f"{size * draw.uniform(0.02, 0.8)} kip"}
    keys |= some(draw, 0.7, ties=f"#4 @ {draw.randint(4, 12)} in")
    keys |= some(draw, 0.3, moment_across=f"{size * b * draw.uniform(0.005, 0.04)} kip-ft")
    if draw.random() < 0.7:
        keys |= {"moment": f"{size * h * draw.uniform(0.005, 0.05)} kip-ft"}
        keys |= some(draw, 0.5, curvature="double", moment_ratio=str(draw.random()))
    return keys | some(draw, 0.3, sway="yes", k="1.3", stability_index=str(draw.uniform(0, 0.3)))


def joint(draw):
    keys = {"c1": f"{draw.randint(12, 36)} in", "c2": f"{draw.randint(12, 36)} in"}
    keys |= {"thickness": f"{draw.randint(7, 14)} in", "tributary_area": "600 SF"}
    keys |= {"position": draw.choice(("interior", "edge", "corner"))}
    keys |= {"dead": f"{draw.uniform(5, 80)} psf", "live": f"{draw.uniform(5, 120)} psf"}
    keys |= some(draw, 0.4, edge_distance=f"{draw.randint(2, 60)} in")
    keys |= some(draw, 0.3, precompression=f"{draw.randint(100, 400)} psi")
    return keys | some(
        draw, 0.3, drop_panel={"length": "8 ft", "width": "8 ft", "projection": "4 in"}
    )


def two_way(draw):
    spans = [[f"{draw.randint(17, 25)} ft" for _ in range(3)] for _ in "xy"]
    keys = {"spans": spans[0], "spans_across": spans[1], "line": str(draw.randint(1, 3))}
    keys |= {"c1": f"{draw.randint(14, 30)} in", "c2": f"{draw.randint(14, 30)} in"}
    keys |= {"thickness": f"{draw.randint(6, 12)} in"}
    keys |= {"dead": f"{draw.uniform(5, 150)} psf", "live": f"{draw.uniform(5, 250)} psf"}
    keys |= {"top_bars": f"#6 @ {draw.randint(4, 12)} in", "bottom_bars": "#5 @ 10 in"}
    beam = {"width": f"{draw.randint(6, 18)} in", "depth": f"{draw.randint(14, 30)} in"}
    keys |= some(draw, 0.4, left_overhang=f"{draw.randint(2, 9)} ft")
    keys |= some(draw, 0.4, edge_beam=beam | some(draw, 0.5, stirrups="#4 @ 5 in"))
    return keys | some(
        draw, 0.3, drop_panel={"length": "9 ft", "width": "9 ft", "projection": "3 in"}
    )


def post_tensioned(draw):
    spans = [f"{draw.randint(16, 32)} ft" for _ in range(draw.randint(1, 4))]
    keys = {"spans": spans, "width": "24 ft", "thickness": f"{draw.randint(6, 11)} in"}
    keys |= {"transfer_strength": "2500 psi", "force": f"{draw.randint(250, 600)} kip"}
    keys |= {"dead": f"{draw.uniform(5, 60)} psf", "live": f"{draw.uniform(10, 150)} psf"}
    keys |= some(draw, 0.5, bottom_bars=f"#4 @ {draw.randint(6, 40)} in")
    keys |= some(draw, 0.4, right_overhang=f"{draw.randint(2, 12)} ft")
    keys |= some(draw, 0.5, top_bars=f"{draw.randint(6, 14)} #5")
    return keys | some(draw, 0.5, c1="24 in", c2=f"{draw.randint(14, 30)} in")


def plank(draw):
    keys = PLANK | {"span": f"{draw.randint(10, 36)} ft", "strands": str(draw.randint(3, 12))}
    keys |= {"transfer_strength": "2500 psi", "jacking": f"{draw.randint(58, 75)}%"}
    keys |= {"dead": f"{draw.uniform(5, 150)} psf", "live": f"{draw.uniform(10, 250)} psf"}
    keys |= some(draw, 0.4, overhang=f"{draw.randint(1, 8)} ft", top_bars="4 #5")
    return keys | some(draw, 0.4, topping={"thickness": "2 in"})


KINDS = {
    "concrete_columns": column,
    "punching": joint,
    "two_way_slabs": two_way,
    "post_tensioned_slabs": post_tensioned,
    "planks": plank,
}
# Middle strips get as many top bars as their moment needs, so their ratios step down as it grows.
_COUNTED = r"\]\.(flexure|one_way_shear)$"
# Load opposes the prestress: it eases an arch, and the face that the prestress stresses most.
_OPPOSED = r"sustained\.|service\.|later_deflection|cracking"
_RELIEVED = {
    ("two_way_slabs", "load"): _COUNTED + "|live_ratio",
    ("two_way_slabs", "strength"): _COUNTED,
    # Weaker bars work at less strain, so they are more ductile and allow a thinner slab.
    ("two_way_slabs", "grade"): _COUNTED + "|thickness|ductility",
    # They also yield sooner, which raises φ by more than it lowers the strength near balance.
    ("concrete_columns", "grade"): "interaction|biaxial",
    ("post_tensioned_slabs", "load"): _OPPOSED + "|end_column",
    ("planks", "load"): _OPPOSED,
    # Weaker concrete cracks sooner, so needs less steel, and loses more of its prestress.
    ("planks", "strength"): r"cracking|later_deflection|overhang\.(least_steel|tension)",
    # Less prestress takes a shorter length to transfer, and cracks the top of an overhang less.
    ("planks", "prestress"): _OPPOSED + "|release|development|overhang",
    # The same end moments cause less shear in a longer column.
    ("concrete_columns", "length"): "shear",
}


def scaled(keys, factor, *names):
    pairs = ((key, keys[key].partition(" ")) for key in names if key in keys)
    return keys | {key: f"{float(size) * factor} {unit}".strip() for key, (size, _, unit) in pairs}


def harder_cases(kind, keys, draw):
    more = draw.choice((1.03, 1.2, 2, 6))
    yield "load", scaled(keys, more, *_LOADS)
    yield "strength", scaled(keys, draw.uniform(0.65, 0.99), "strength")
    if kind in ("concrete_columns", "two_way_slabs", "post_tensioned_slabs"):
        yield "grade", keys | {"fy": f"{draw.randint(40, 59)} ksi"}
    # Axial load helps a lightly loaded column in bending, so it grows alone only with no moment.
    if not {"moment", "moment_across"} & keys.keys():
        yield "load", scaled(keys, more, draw.choice(("dead", "live")))
    if kind == "concrete_columns":
        yield "length", scaled(keys, min(more, 2), "length")
        if "sway" in keys:
            yield "bracing", scaled(keys, more, "stability_index")
        else:
            yield "bracing", keys | {"sway": "yes", "k": str(draw.uniform(1, 2.5))}
    if kind == "planks":
        yield "prestress", keys | {"jacking": "55%"}


def compare(kind, seed):
    draw = random.Random(f"{kind} {seed}")
    edition = draw.choice(("05", "08", "11", "14", "19"))
    building = some(draw, 0.3, seismic=QUAKE) | {
        "codes.loads": draw.choice(("ASCE 7-05", "ASCE 7-22"))
    }
    keys = KINDS[kind](draw) | {"strength": f"{draw.randint(40, 90) * 100} psi"}
    easier = Member(kind, keys, edition, building)
    for change, changed in harder_cases(kind, keys, draw):
        harder = Member(kind, changed, edition, building)
        try:
            relieved = _RELIEVED.get((kind, change))
            # With much strand, less prestress leaves a shallower block, so the standard's φ rises.
            if change == "prestress" and harder["phi"] > easier["phi"]:
                relieved += "|flexure"
            assert_no_better(easier.analysis, harder.analysis, easier.prefix, relieved)
        except AssertionError as error:
            raise AssertionError(f"{change}, 318-{edition}: {error}\n{keys}\n{changed}") from None


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("kind", KINDS)
def test_a_harder_case_is_no_better(kind, seed):
    compare(kind, seed)


def plain(kind, seed=0, **changes):
    keys = KINDS[kind](random.Random(seed)) | {"strength": "5000 psi"}
    return Member(kind, keys, **changes)


@pytest.mark.parametrize(
    ("kind", "demand"),
    [
        ("concrete_columns", "Pu"),
        ("punching", "Vu"),
        ("two_way_slabs", "Mo[1]"),
        ("two_way_slabs", "interior_column.Vu"),
        ("post_tensioned_slabs", "one_way.Vu"),
        ("post_tensioned_slabs", "sagging.MD"),
        ("planks", "Mu"),
    ],
)
def test_the_vertical_seismic_effect_reaches_every_kind(kind, demand):
    quiet, shaken = (plain(kind, live=None, building=each) for each in ({}, {"seismic": QUAKE}))
    if demand == "sagging.MD":
        factor = (shaken["sagging.Mu"] - shaken["sagging.Msec"]) / shaken[demand]
    else:
        factor = 1.4 * shaken[demand] / quiet[demand]
    assert factor == approx(1.2 + 0.2 * 1.5)
    shaken.proved()


@pytest.mark.parametrize("seed", range(3))
def test_every_load_reaches_the_supports(seed):
    at = plain("punching", seed, drop_panel=None)
    assert at["Vu"] + at["qu"] * at["b1"] * at["b2"] / 144_000 == approx(0.6 * at["qu"])

    slab = plain("two_way_slabs", seed)
    for span in (1, 2, 3):
        M_o = slab["qu"] * slab["l2"] * slab[f"ln[{span}]"] ** 2 / 8000
        shares = {f"span {span}": 1, f"support {span}": 0.5, f"support {span + 1}": 0.5}
        strips = ("column_strip", "middle_strip")
        carried = sum(k * slab[f"{s}.Mu[{place}]"] for place, k in shares.items() for s in strips)
        assert carried >= M_o * (1 - 1e-9)

    # With no live load and no faces, each span's moments close on its static moment.
    frame = plain(
        "post_tensioned_slabs",
        seed,
        spans=["26 ft", "21 ft"],
        live=None,
        c1=None,
        c2=None,
        right_overhang=None,
    )
    left, middle, right = frame.result.flexure[1].M_u.m[[0, 20, 40]]
    assert middle - (left + right) / 2 == approx(1.4 * frame["wD"] * 26**2 / 8)

    span = plain("planks", seed)
    assert span["shear.Vu"] / (1 - span["shear.x"] / 6 / span.result.inputs[0].value.m) == approx(
        span["qu"] * 4 * span.result.inputs[0].value.m / 2000
    )
    post = plain("concrete_columns", seed)
    assert post.check("axial").demand.m == approx(
        max(1.4 * post["D"], 1.2 * post["D"] + 1.6 * post["L"])
    )
