"""More load, less strength or less bracing never gives a wall a better verdict."""

import numpy as np
import pytest

from tests.support.buildings import stories, value
from tests.support.monotonic import assert_no_better
from tests.support.walls import CORES, concrete, masonry, two_cores
from thesisx.members.wall.core_bending import segments_of

# Weaker concrete needs less steel and fewer hoops, and gives a special wall less shear to resist.
_BY_STRENGTH = r"\.(steel|boundary)\["


def _building(seed, speed=1.0, strength=1.0, weight=1.0, dead=1.0, bars=0):
    random = np.random.default_rng(seed)
    is_masonry, in_cores = seed % 2, seed % 3
    grade = ("ordinary", "special")[seed // 2 % 2]
    shape = CORES[str(random.choice(list(CORES)))]
    changes = {
        "levels": stories(int(random.integers(1, 7)), int(random.integers(9, 18)), 300 * weight),
        "wind": {"speed": f"{random.uniform(90, 190) * speed} mph", "exposure": "C"},
        "seismic.system": f"building frame, {grade} {('concrete', 'masonry')[is_masonry]}",
        "seismic.SDS": 0.3,
        "seismic.SD1": 0.12,
        "codes.concrete": f"ACI 318-{random.choice(['05', '14', '19'])}",
        "codes.masonry": f"TMS 402-{random.choice(['05', '16', '22'])}",
    }
    if not in_cores:
        changes |= {f"walls.{index}.core": None for index in range(2 * len(shape))}
    size = int(random.integers(5, 8)) + bars
    rows = [
        {"vertical": f"#{size} @ 16 in", "horizontal": f"#{5 + bars} @ 16 in"},
        {"dead": f"{random.uniform(0, 6) * dead} klf", "live": "0.5 klf"},
        {"walls": ["Web1"], "dead": f"{random.uniform(0, 12) * dead} klf"},
    ]
    f_c = random.uniform(1600, 3500) if is_masonry else random.uniform(2600, 8000)
    keys = {
        "material": ("concrete", "masonry")[is_masonry],
        "thickness": f"{random.choice([8, 10, 12])} in",
        "strength": f"{f_c * strength} psi",
        "modulus": "3000 ksi",
    }
    return two_cores(shape, changes, rows, **keys)


def hold_building(seed):
    base = _building(seed)
    assert_no_better(base, _building(seed, speed=1.15), "shear_wall")
    assert_no_better(base, _building(seed, weight=1.3), "shear_wall")
    assert_no_better(base, _building(seed, strength=0.8), "shear_wall", _BY_STRENGTH)
    # Fewer bars fit better and leave masonry more ductile, and they displace less of it.
    eased = r"\.(fit|spacing|ductility|steel|axial|slenderness)\["
    assert_no_better(base, _building(seed, bars=-1), "shear_wall", eased)
    # Gravity load clamps a wall, which helps it in bending and shear until it crushes.
    eased = r"\.(flexure|shear|sliding|steel|axial|spacing)\["
    assert_no_better(base, _building(seed, dead=1.4), "shear_wall", eased)


def hold_pier(seed):
    random = np.random.default_rng(seed)
    make = (concrete, masonry)[seed % 2]
    scale = (3000, 600)[seed % 2]
    forces = dict(zip("PVM", random.uniform([-0.1, 0, 0], [1, 0.3, 5]) * scale, strict=True))
    feet, inches = random.uniform(8, 26), random.uniform(6, 16)

    def pier(taller=1.0, thinner=1.0, **factors):
        own = {key: force * factors.get(key, 1) for key, force in forces.items()}
        levels = {"levels": stories(1, feet * taller)}
        return make(**own, thickness=f"{inches * thinner} in", curtains=2, changes=levels).analysis

    base = pier()
    assert_no_better(base, pier(M=1.2), "shear_wall")
    assert_no_better(base, pier(V=1.2, M=1.2), "shear_wall")
    # A taller story moves the critical section for shear up, away from the greatest moment.
    assert_no_better(base, pier(taller=1.3), "shear_wall", r"\.(shear|steel)\[")
    # The same bars are a greater ratio of a thinner wall.
    assert_no_better(base, pier(thinner=0.85), "shear_wall", r"\.(steel|curtains)\[")


@pytest.mark.parametrize("seed", range(3))
def test_a_harder_building_is_never_better(seed):
    hold_building(seed)


@pytest.mark.parametrize("seed", range(8))
def test_a_harder_pier_is_never_better(seed):
    hold_pier(seed)


@pytest.mark.parametrize("seed", [1, 2])
def test_the_sections_of_the_cores_carry_all_the_load(seed):
    analysis = _building(seed)
    cores = {design.member.core for design in analysis.study("shear_wall").walls}
    feet = [segments_of(core)[0] for core in cores]
    dead = sum(value(analysis, f"shear_wall.D[{wall.name}][1]") for wall in analysis.building.walls)
    assert sum(piece.loads[0, 0].sum() for piece in feet) == pytest.approx(1.4 * dead)
    case = feet[0].core.laterals["wind"].names.index("case 1 along +y")
    wind, heights = analysis.study("wind").y.forces.load.force, analysis.model.stories.elevation
    overturning = (wind.value * heights.value).sum().m_as("kip*inch")
    resisted = sum(piece.moments("wind")[0, case] for piece in feet)
    assert resisted == pytest.approx([0, overturning], abs=1e-6 * overturning)
