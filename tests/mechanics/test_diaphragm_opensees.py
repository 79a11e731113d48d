"""The stiffness model against OpenSees, which is given the building file and not our matrices."""

from itertools import combinations, count, product

import numpy as np
import pytest

from tests.support.buildings import analyse, value
from tests.support.lateral import random_building, spring, wall
from tests.support.opensees import opensees
from thesisx.units import inch, ksi, psi

TOLERANCE = 0.005
STIFF = 1e11


@pytest.fixture
def ops():
    return opensees()


def _static(ops, algorithm="Linear"):
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("BandGeneral")
    ops.test("NormDispIncr", 1e-5, 20)
    ops.algorithm(algorithm)
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    assert ops.analyze(1) == 0


class Oracle:
    """Three-dimensional beams on rigid diaphragms, in kip and inch."""

    def __init__(self, ops, building, stiffening=1.0):
        self.ops, self.building, self.tags = ops, building, count(1)
        self.names = building.level_names
        self.z = [0.0, *(level.elevation.m_as(inch) for level in building.levels_upward)]
        self.nodes, self.members, self.stiffening = {}, {}, stiffening
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        # The local z axis of a wall lies in its plane; that of an arm is vertical.
        for tag, vector in enumerate(((1, 0, 0), (0, 1, 0), (0, 0, 1)), 1):
            ops.geomTransf("Linear", tag, *vector)
        self.masters = [self.floor(n, level) for n, level in enumerate(building.levels_upward, 1)]
        for element in (*building.walls, *building.torsion.springs):
            self.element(element)
        for one, other in combinations(building.walls, 2):
            if one.core and one.core == other.core and one.direction != other.direction:
                self.join(*sorted((one, other), key=lambda wall: wall.direction))

    def node(self, x, y, floor):
        self.ops.node(tag := next(self.tags), x.m_as(inch), y.m_as(inch), self.z[floor])
        return tag

    def floor(self, number, level):
        tag = self.node(level.mass_center.x, level.mass_center.y, number)
        self.ops.fix(tag, 0, 0, 1, 1, 1, 0)
        plan, mass = level.plan or self.building.plan, level.weight.magnitude / 386.09
        inertia = mass * (plan.x.m_as(inch) ** 2 + plan.y.m_as(inch) ** 2) / 12
        self.ops.mass(tag, mass, mass, 0, 0, 0, inertia)
        return tag

    def element(self, element):
        stories = element.stories(self.building)
        foot = self.names.index(stories[0])
        for floor in range(foot, foot + len(stories) + 1):
            tag = self.nodes[element.name, floor] = self.node(element.x, element.y, floor)
            if floor == 0:
                self.ops.fix(tag, 1, 1, 1, 1, 1, 1)
            else:
                self.ops.rigidDiaphragm(3, self.masters[floor - 1], tag)
                if floor == foot or hasattr(element, "stiffness"):
                    self.ops.fix(tag, 0, 0, 1, 1, 1, 0)
            if floor > foot:
                self.member(element, self.names[floor - 1], floor)

    def member(self, element, story, floor):
        ends = self.nodes[element.name, floor - 1], self.nodes[element.name, floor]
        tag = self.members[element.name, story] = next(self.tags)
        if hasattr(element, "stiffness"):
            # A beam held upright at both ends has the stiffness 12 E I / h³.
            I = element.stiffness.magnitude * (self.z[floor] - self.z[floor - 1]) ** 3 / 12
            properties = (1.0, 1.0, 1.0, 1e-6, I, 1e-6, 1.0, 1e15)
        else:
            given = {key: getattr(element, key) for key in ("length", "thickness", "strength")}
            for change in element.changes:
                if self.names.index(change.above) < floor - 1:
                    given |= {key: new for key in given if (new := getattr(change, key))}
            L, t, f = given["length"].m_as(inch), given["thickness"].m_as(inch), given["strength"]
            E = 57 * f.m_as(psi) ** 0.5 if element.material == "concrete" else 900 * f.m_as(ksi)
            E *= min(self.stiffening * (element.cracking or 0.5), 1)
            properties = (E, 0.4 * E, L * t, 1e-3, t * L**3 / 12, 1e-3, L * t, L * t / 1.2)
        plane = 1 if element.direction == "x" else 2
        self.ops.element("ElasticTimoshenkoBeam", tag, *ends, *properties, plane)

    def join(self, along_x, along_y):
        """A stiff arm from each wall's centre to the corner, and a vertical link between them."""
        self.ops.uniaxialMaterial("Elastic", material := next(self.tags), STIFF)
        for story in along_x.stories(self.building):
            floor, tips = self.names.index(story) + 1, []
            for leg in (along_x, along_y):
                tips.append(self.node(along_y.x, along_x.y, floor))
                ends = self.nodes[leg.name, floor], tips[-1]
                arm = (1.0, 1e4, 1e4, 1e3, STIFF, 1e3)
                self.ops.element("elasticBeamColumn", next(self.tags), *ends, *arm, 3)
            self.ops.element("zeroLength", next(self.tags), *tips, "-mat", material, "-dir", 3)

    def lean(self, factor):
        """Each floor's weight goes to the ground down four columns with no sway stiffness."""
        self.ops.geomTransf("PDelta", 4, 1, 0, 0)
        for top, level in enumerate(self.building.levels_upward, 1):
            plan, center = level.plan or self.building.plan, level.mass_center
            for i, j in product((1, -1), repeat=2):
                x, y = center.x + i * plan.x / 12**0.5, center.y + j * plan.y / 12**0.5
                self.ops.fix(below := self.node(x, y, 0), 1, 1, 1, 1, 1, 1)
                for floor in range(1, top + 1):
                    self.ops.fix(node := self.node(x, y, floor), 0, 0, 0, 1, 1, 0)
                    self.ops.rigidDiaphragm(3, self.masters[floor - 1], node)
                    column = (1e4, 1e4, 1.0, 1e-6, 1e-6, 1e-6)
                    self.ops.element("elasticBeamColumn", next(self.tags), below, node, *column, 4)
                    below = node
                self.ops.load(below, 0, 0, -factor * level.weight.magnitude / 4, 0, 0, 0)

    def load(self, loads, gravity=0):
        """Two forces and a torque at each centre of mass, with this factor on the weights."""
        self.ops.timeSeries("Constant", 1)
        self.ops.pattern("Plain", 1, 1)
        if gravity:
            self.lean(gravity)
        for master, (x, y, torque) in zip(self.masters, loads, strict=True):
            self.ops.load(master, x, y, 0, 0, 0, torque)
        _static(self.ops, "Newton" if gravity else "Linear")

    def displacements(self):
        return np.array([[self.ops.nodeDisp(tag, i) for i in (1, 2, 6)] for tag in self.masters])

    def forces(self, element, story):
        """Shear, the size of the moment at the worse end, and axial force."""
        f = self.ops.eleForce(self.members[element.name, story])
        along, about = (0, 4) if element.direction == "x" else (1, 3)
        return f[6 + along], max(abs(f[about]), abs(f[6 + about])) / 12, f[8]


def _close(ours, theirs):
    return np.ravel(ours) == pytest.approx(
        np.ravel(theirs), rel=TOLERANCE, abs=1e-4 * np.abs(theirs).max()
    )


@pytest.mark.parametrize("seed", range(2))
def test_forces_and_displacements(ops, seed):
    """Through the whole chapter: both directions of seismic load, with both offsets."""
    analysis = analyse({"seismic.SDS": 0.2, "seismic.SD1": 0.1}, random_building(seed))
    building, study = analysis.building, analysis.study("torsion")
    elements = (*building.walls, *building.torsion.springs)
    places = [(e, story) for e in elements for story in e.stories(building)]
    everything = []
    for index, axis in enumerate("xy"):
        force = analysis.study("seismic").directions[index].distribution.load.force.value.magnitude
        width = analysis.model.stories.extent["yx"[index]].value.m_as(inch)
        forces, moved = [], []
        for sign in (1, -1):
            ops.wipe()
            oracle = Oracle(ops, building)
            loads = np.zeros((len(force), 3))
            loads[:, index], loads[:, 2] = force, sign * 0.05 * width * force
            oracle.load(loads)
            forces.append([oracle.forces(*place) for place in places])
            moved.append(oracle.displacements()[:, index])
        shears = [study.seismic.model_shear[axis][e.name].at(s).magnitude for e, s in places]
        assert _close(shears, np.abs(forces).max(axis=0)[:, 0])
        ids = [f"torsion.seismic.{axis}.elastic_displacement[{n}]" for n in building.level_names]
        assert _close([value(analysis, id) for id in ids], np.abs(moved).max(axis=0))
        everything += forces
    worst = dict(zip([(e.name, s) for e, s in places], np.abs(everything).max(axis=0), strict=True))
    for column, effect in ((1, "moment"), (2, "axial")):
        keys = [
            (w.name, s)
            for w in building.walls
            for s in w.stories(building)
            if column == 1 or w.core
        ]
        ours = [value(analysis, f"torsion.design.seismic.{effect}[{w}][{s}]") for w, s in keys]
        assert _close(ours, [worst[key][column] for key in keys])


@pytest.mark.parametrize("seed", range(2))
def test_periods(ops, seed):
    analysis = analyse(base=random_building(seed))
    Oracle(ops, analysis.building)
    ops.constraints("Transformation")
    periods = 2 * np.pi / np.sqrt(ops.eigen(6))
    ours = [value(analysis, f"torsion.model.period[{mode}]") for mode in range(1, 7)]
    assert ours == pytest.approx(periods, rel=TOLERANCE)


@pytest.mark.parametrize("east", [80, 100])
def test_p_delta_under_wind(ops, east):
    """Walls off center, so that the lean turns the floors."""
    walls = [wall("A", "y", 20, 40, 32), wall("B", "y", east, 40, 22)]
    walls += [wall("1", "x", 60, 25, 24), wall("2", "x", 60, 55, 24)]
    floor = {"weight": "1500 kip", "mass_center": {"x": "64 ft", "y": "38 ft"}}
    levels = [{"name": n, "elevation": f"{12 * n} ft", **floor} for n in range(1, 13)]
    analysis = analyse({"levels": levels, "walls": walls, "seismic": None, "wind.damping": 0.02})
    building, study = analysis.building, analysis.study("torsion")
    force = analysis.study("wind").y.forces.load.force.value.magnitude
    loads = np.outer(force, [0, 1, -48])

    def solved(gravity, stiffening=1.0):
        ops.wipe()
        oracle = Oracle(ops, building, stiffening)
        oracle.load(loads, gravity)
        forces = [[oracle.forces(w, s)[:2] for s in building.level_names] for w in building.walls]
        return np.array(forces), oracle.displacements()

    first, second = solved(0)[0], solved(1.2)[0]
    assert second[1, 0, 1] > 1.1 * first[1, 0, 1]
    case = next(c for c in study.wind.envelopes["model"].cases if c.name.endswith("1 along +y"))
    assert _close(case.terms[0][1].shear, second[..., 0])
    for index, name in enumerate("AB"):
        for column, effect in enumerate(("shear", "moment")):
            design = analysis.series(f"torsion.design.wind.{effect}[{name}]").value.magnitude
            assert (design >= 0.995 * np.maximum(first, second)[index, :, column]).all()
    added = second[:2, 0, 1].sum() / first[:2, 0, 1].sum()
    assert value(analysis, "torsion.wind.y.p_delta") == pytest.approx(added, rel=TOLERANCE)
    _, along, turn = solved(1.0, 1.4)[1][-1]
    edge = max(abs(along + arm * turn) for arm in (-64 * 12, 56 * 12))
    assert value(analysis, "torsion.wind.y.roof_drift") == pytest.approx(0.6 * edge, rel=TOLERANCE)


def test_a_force_at_the_centre_of_rigidity_does_not_turn_its_floor(ops):
    analysis, level = analyse(base=random_building(7)), 3
    center = analysis.building.levels_upward[level].mass_center
    x, y = (analysis[f"torsion.model.rigidity_center.{axis}[4]"].value for axis in "xy")
    turns = []
    for shift in (0, 120):
        ops.wipe()
        oracle, loads = Oracle(ops, analysis.building), np.zeros((6, 3))
        loads[level] = (1, 2, (2 * (x - center.x) - (y - center.y)).m_as(inch) + shift)
        oracle.load(loads)
        turns.append(oracle.displacements()[level, 2])
    assert abs(turns[0]) < TOLERANCE * abs(turns[1])


@pytest.mark.parametrize(
    ("stories", "bays", "feet", "tolerance"),
    [(1, 1, "fixed", 0.005), (1, 1, "pinned", 0.005), (5, 3, "fixed", 0.1), (5, 3, "pinned", 0.1)],
)
def test_frame_stiffness(ops, stories, bays, feet, tolerance):
    """Exact for a portal; an approximation for a frame of many stories and bays."""
    frame = {"name": "F", "direction": "x", "x": "60 ft", "y": "0 ft", "bays": bays, "feet": feet}
    frame |= {"span": "25 ft", "column": "W14x90", "beam": "W24x68"}
    levels = [{"name": n, "elevation": f"{13 * n} ft"} for n in range(1, stories + 1)]
    springs = [spring("A", "y", 0, 40, 100), spring("B", "y", 120, 40, 100)]
    analysis = analyse(
        {"levels": levels, "seismic": None, "torsion": {"frames": [frame], "springs": springs}}
        | {"wind.gust_factor": 0.85}
    )
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    tags = count(1)
    for floor in range(stories + 1):
        for line in range(bays + 1):
            ops.node(node := 100 * floor + line + 1, 300.0 * line, 156.0 * floor)
            if floor == 0:
                ops.fix(node, 1, 1, int(feet == "fixed"))
                continue
            ops.element("elasticBeamColumn", next(tags), node - 100, node, 1e6, 29000, 999, 1)
            if line:
                ops.element("elasticBeamColumn", next(tags), node - 1, node, 1e6, 29000, 1830, 1)
    ops.load(node, 1, 0, 0)
    _static(ops)
    ours = value(analysis, f"torsion.rigidity[F][{stories}]")
    assert ours == pytest.approx(1 / ops.nodeDisp(node, 1), rel=tolerance)
