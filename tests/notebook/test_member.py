"""`member(...)`: one member in a line of Python."""

import pytest

from tests.support import walls
from tests.support.buildings import analyse
from thesisx.errors import ThesisxError
from thesisx.inputs.one_member import find_kind
from thesisx.members.kind import kinds
from thesisx.notebook import member
from thesisx.units import ft, inch, kip, klf, kN, ksf, ksi, m

BEAM = {"shape": "W18x35", "span": 24 * ft, "dead": 1 * klf, "live": "0.8 klf"}
BRACED = BEAM | {"unbraced_length": 0}
MOMENT = (1.2 * 1.035 + 1.6 * 0.8) * 24**2 / 8
FOOTING = {"size": 8 * ft, "thickness": 24 * inch, "bars": "8 #7", "pedestal": 18 * inch}
FOOTING |= {"dead": 200 * kip, "live": 100 * kip, "bearing": 5 * ksf}
WALL = walls.CONCRETE | {"load": "wind", "axial": "0 kip", "shear": "200 kip", "moment": 0}
LINE = 'member("steel beam", shape="W18x35", span=24 * ft, dead=1 * klf, unbraced_length=0)'


def refusal(*kind, **keys):
    with pytest.raises(ThesisxError) as caught:
        member(*kind, **keys)
    return str(caught.value)


def test_a_beam_gives_its_results_and_its_verdict():
    beam = member("steel beam", **BRACED)
    assert beam["Mr"].value.m_as(kip * ft) == pytest.approx(MOMENT)
    assert beam["gravity.steel_beams[B1].Mr"] is beam["Mr"] and "Mr" in beam and "M" not in beam
    assert beam.check("flexure").ratio == pytest.approx(MOMENT / (0.9 * 50 * 66.5 / 12))
    deflection = 5 * 1.835 / 12 * 288**4 / (384 * 29000 * 510)
    assert beam.ratio == pytest.approx(deflection / (288 / 240))
    assert (beam.status, beam.passed) == ("pass", True)
    assert repr(beam) == "Steel beam B1: pass (total deflection, ratio 0.77)"
    unbraced = beam.changed(unbraced_length=None)
    assert (unbraced.status, unbraced.passed, beam.status) == ("fail", False, "pass")


def test_it_is_the_file_of_that_member():
    keys = {"name": "B1", **BRACED, "span": "24 ft", "dead": "1 klf"}
    file = analyse(base={"gravity": {"steel_beams": [keys]}}).to_json()
    ours = member("steel beam", **BRACED).analysis.to_json()
    assert all(ours[part] == file[part] for part in ("results", "checks", "notes"))


@pytest.mark.parametrize(
    ("words", "chapter", "key"),
    [
        ("Steel Beams", "gravity", "steel_beams"),
        ("steel-girder", "gravity", "steel_beams"),
        ("flat plate", "gravity", "two_way_slabs"),
        ("spread footing", "foundation", "footings"),
        ("caisson", "foundation", "piers"),
        ("wall pier", "shear_wall", "piers"),
        ("masonry shear wall", "shear_wall", "piers"),
        *((key, "gravity", key) for key in kinds()),
    ],
)
def test_a_kind_has_many_spellings(words, chapter, key):
    assert find_kind(words).path[:2] == (chapter, key)


@pytest.mark.parametrize(
    ("words", "remedy"),
    [
        ("column", "did you mean steel column or concrete column?"),
        ("pier", "did you mean drilled pier or wall?"),
        ("steel baem", "did you mean steel beam?"),
        ("timber beam", "timber members are not covered"),
        ("bridge", "is not a kind of member."),
        (3, "give the kind first"),
    ],
)
def test_a_wrong_kind_lists_the_kinds(words, remedy):
    said = refusal(words)
    assert remedy in said and "steel beam, " in said and "footing, " in said


@pytest.mark.parametrize(
    ("kind", "keys", "start"),
    [
        ("steel beam", BEAM | {"span": 24}, "span: 24 has no unit"),
        ("steel beam", BEAM | {"span": None}, "span: is missing"),
        ("steel beam", BEAM | {"dead": 1 * kip}, "dead: '1 kip' is not a line load"),
        ("steel beam", BEAM | {"length": 3}, "length: is not a known key; did you mean span?"),
        ("steel beam", BEAM | {"colour": 3}, "colour: is not a known key; the keys are name,"),
        ("footing", FOOTING | {"bearing": None}, "bearing: is missing"),
        ("footing", FOOTING | {"dead": 200}, "dead.P: 200 has no unit"),
        ("footing", FOOTING | {"fc": 3}, "fc: is not a known key; did you mean strength?"),
    ],
)
def test_a_mistake_is_named_by_the_key_as_it_was_given(kind, keys, start):
    assert refusal(kind, **keys).startswith(f'member("{kind}"): {start}')


def test_a_value_needs_its_key_and_an_id_must_exist():
    assert "give each value its key" in refusal("steel beam", "W18x35")
    beam = member(kind="steel beam", **BEAM)
    with pytest.raises(KeyError, match="its results are shape, Fy"):
        beam["nothing"]
    with pytest.raises(KeyError, match="it is a check"):
        beam["flexure"]
    with pytest.raises(KeyError, match="did you mean flexure"):
        beam.check("flexur")


def test_editions_and_units_are_given_beside_the_keys():
    beam = member("steel beam", **BRACED, edition=["AISC 360-10", "asce 7-16"], units="SI")
    assert beam.check("flexure").clause.startswith("AISC 360-10")
    assert "names no edition" not in str(beam.analysis.to_json()["notes"])
    row = beam.frame("Mr").loc["Mr"]
    assert (row["value"], row["unit"]) == (pytest.approx(MOMENT * 1.355818), "kN·m")
    assert member("steel beam", **BEAM, codes={"steel": "360-16"})["Mc"].basis[:11] == "AISC 360-16"


def test_values_may_be_si_arrays_flags_or_results():
    keys = {"shape": "W18x35", "dead": 10 * kN / m, "self_weight": False}
    beam = member("steel beam", span=6 * m, **keys)
    assert beam["Mr"].value.m_as(kN * m) == pytest.approx(1.4 * 10 * 6**2 / 8)
    assert beam.changed(span=beam["span"])["Mr"].value == beam["Mr"].value
    frame = member("steel frame", spans=[6, 6] * m, **keys)
    demands = [c.demand.m_as(kN * m) for c in frame.checks if "negative" in c.id and c.demand]
    assert demands == [pytest.approx(1.4 * 10 * 6**2 / 8)]


def test_a_floor_is_given_in_place():
    floor = {"live": "50 psf", "layers": [{"name": "Slab", "weight": "60 psf"}]}
    keys = {"shape": "W18x35", "span": 20 * ft, "tributary_width": 8 * ft, "self_weight": False}
    beam = member("steel beam", floor=floor, **keys)
    assert beam["wu"].value.m_as(klf) == pytest.approx((1.2 * 0.06 + 1.6 * 0.05) * 8)


def test_a_footing_takes_its_soil_its_loads_and_its_materials():
    footing = member("footing", **FOOTING, fy=75 * ksi, strength=3 * ksi)
    assert footing.check("bearing").ratio == pytest.approx(300 / 64 / 5)
    assert footing.analysis.building.foundation.fy == 75 * ksi
    both = footing.changed(live=None, loads={"L": "56 kip"})
    assert both["qmax"].value.m_as(ksf) == pytest.approx(256 / 64)


def test_a_pile_group_takes_its_pile_either_way():
    pile = {"size": 12 * inch, "capacity": 100 * kip}
    for keys in (pile, {"pile": pile}):
        group = member("pile group", dead=380 * kip, **keys)
        assert (group["pile_count"].value, group.status) == (4, "incomplete")


def test_a_wall_has_short_ids_and_takes_its_detailing():
    wall = member("wall", **WALL, story_height=12 * ft)
    assert wall["shear.Acv"].value.m_as(inch**2) == 240 * 12
    assert wall["Vu"].value == wall.check("shear").demand == 200 * kip
    assert wall.changed(detailing="special")["detailing"].value == "special"
    masonry = member("masonry wall", **(WALL | {"material": None, "strength": 2 * ksi}))
    assert masonry.check("shear").clause.startswith("TMS 402-22")


def test_a_result_is_overridden_by_its_short_id():
    mine = {"value": 300 * kip * ft, "reason": "Composite action"}
    beam = member("steel beam", **BRACED, overrides={"Mc": mine})
    assert beam.check("flexure").ratio == pytest.approx(MOMENT / 300)
    wall = member("wall", **WALL, overrides={"hs": {"value": "10 ft", "reason": "Girts"}})
    assert wall["hs"].value == 10 * ft


def test_it_prints_its_working_at_the_end_of_a_cell_and_under_show(notebook):
    page = notebook.run(f"beam = {LINE}\nbeam")
    assert "Required flexural strength" in page and "Checks of beam B1" in page
    assert "the latest, AISC 360-22, is used" in page
    kinds_of_block = [block["type"] for block in notebook.blocks]
    assert notebook.run("Show(analysis)([beam])") == page
    assert [block["type"] for block in notebook.blocks] == kinds_of_block
    assert "```python" in notebook.run('Show(beam).source(beam["Mr"])')
    assert "Warning: span is 4,000 ft" in notebook.run("beam.changed(span=4000 * ft)")
    assert "span: 24 has no unit" in notebook.refusal("beam.changed(span=24)")


def test_it_takes_the_units_of_the_notebook(notebook):
    notebook.start({"units": "SI"})
    assert "kN·m" in notebook.run(f'{LINE}["Mr"]')
    assert "kip·ft" in notebook.run(f'{LINE}.changed(units="US")["Mr"]')
