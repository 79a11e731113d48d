"""Results, checks and tables by themselves, as DataFrames, and with their source."""

import pytest

from tests.support.buildings import analyse, stories
from thesisx import units
from thesisx.display.blocks import Column, Table
from thesisx.errors import UnknownId, UsageError
from thesisx.notebook import Show, member

SI = {"units": "SI"}
CATEGORY_D = {"seismic.SDS": 0.6}
KILONEWTONS = 4.448222
# Cs = SDS / R, on 3,750 kip.
BASE_SHEAR = 0.4 / 6 * 3750
OWN_STEP = """
__name__ = "__main__"

@provision("Force on the sign", "Statics", "kip")
def sign_force(q, A):
    F = q * A
    return F

force = own_sheet(analysis, "sign").step("F", sign_force, q=analysis["wind.qh"], A=40 * ft**2)
"""


def line(item):
    return str(item).replace("\N{NO-BREAK SPACE}", " ")


def test_each_is_one_line_in_the_units_of_its_own_building():
    us = analyse()
    assert line(us["seismic.x.base_shear"]) == "seismic.x.base_shear = 250 kip"
    si = us.changed(SI)
    assert line(si["seismic.x.base_shear"]) == "seismic.x.base_shear = 1,112 kN"
    assert line(si.series("seismic.x.shear")).startswith("seismic.x.shear: 2 = 1,112 kN; 3 = ")
    assert line(us.series("seismic.x.shear")).startswith("seismic.x.shear: 2 = 250 kip; 3 = ")
    assert "12.192 m / 48.768 m = 0.250" in line(analyse(SI | CATEGORY_D).check("seismic.x.system"))
    assert line(us.check("seismic.x.system")).startswith("Pass")
    assert line(us) == "Analysis of Office: wind, seismic"
    assert len(line(us.checks).splitlines()) == len(us.checks)


def test_a_long_series_and_a_table_keep_to_a_line():
    rows = line(analyse({"levels": stories(12)}).series("seismic.x.force")).split("; ")
    assert len(rows) == 8 and rows[-2] == "…" and rows[-1].startswith("12 = ")
    assert line(Table("Loads", [Column("Level", ["2"]), Column("P", [1])])) == (
        "Loads: 1 row of Level, P"
    )


@pytest.mark.parametrize(
    ("bare", "shown"),
    [
        ('analysis["wind.qh"]', "show({})"),
        ('analysis.check("seismic.x.system")', "show({})"),
        ("analysis.checks", "show({})"),
        ("analysis", "show({})"),
        ('analysis.series("wind.x.force")', 'show.table("wind.x.force")'),
    ],
)
def test_the_end_of_a_cell_gives_the_report_what_show_does(notebook, bare, shown):
    notebook.start(SI | CATEGORY_D)
    page, blocks = notebook.run(bare), notebook.blocks
    assert "kip" not in page and any(unit in page for unit in ("kN", "kPa", " m "))
    assert notebook.run(f"show = Show(analysis)\n{shown.format(bare)}") == page
    assert notebook.blocks == blocks


def test_a_table_of_bare_quantities_takes_the_units_of_the_notebook(notebook):
    notebook.start(SI).names["table"] = Table("Loads", [Column("P", [100 * units.kip])])
    assert "P (kN)" in notebook.run("table")


def test_series_are_columns_of_a_frame():
    frame = analyse().frame("seismic.x.force", "seismic.x.shear")
    assert list(frame.index) == ["2", "3", "Roof"]
    assert frame["seismic.x.force (kip)"].sum() == pytest.approx(BASE_SHEAR)
    metric = analyse(SI)
    shears = metric.frame("seismic.x.shear")["seismic.x.shear (kN)"]
    assert shears["2"] == pytest.approx(BASE_SHEAR * KILONEWTONS)
    table = Table("Shears", [Column("V", metric.series("seismic.x.shear"))])
    assert list(table.frame()["V (kN)"]) == pytest.approx(list(shears))


def test_single_results_and_checks_are_rows_of_a_frame():
    analysis = analyse()
    frame = analysis.frame("seismic.x.base_shear", "seismic.category")
    assert list(frame["value"]) == [pytest.approx(BASE_SHEAR), "C"]
    assert list(frame["unit"]) == ["kip", ""]
    assert set(analysis.frame().index) == set(analysis.to_json()["results"])
    row = analysis.checks.frame().loc["seismic.x.system"]
    assert row["status"] == "pass" and row["clause"] == "ASCE 7-16 Table 12.2-1"
    column = member("steel column", shape="W10x49", height="12 ft", dead="100 kip", units="SI")
    first = column.checks.frame().iloc[0]
    assert (first["demand"], first["unit"]) == (pytest.approx(140 * KILONEWTONS), "kN")


def test_a_frame_refuses_what_it_cannot_hold():
    analysis = analyse()
    with pytest.raises(UsageError, match=r"wind\.qh is one value and wind\.x\.force has rows"):
        analysis.frame("wind.qh", "wind.x.force")
    with pytest.raises(UsageError, match="each id by itself"):
        analysis.frame(["wind.qh"])
    with pytest.raises(UnknownId, match=r"did you mean wind\.x\.force"):
        analysis.frame("wind.x.forces")


def test_a_step_shows_its_id_on_the_screen(notebook):
    assert "<code>wind.x.force&#91;Roof&#93;</code>" in notebook.run(
        'analysis["wind.x.force[Roof]"]'
    )


def test_the_source_of_a_step_is_for_the_screen_alone(notebook):
    page = notebook.run('Show(analysis).source("wind.qh")')
    assert "wind.qh: Velocity pressure" in page and "ASCE 7-16 Eq. 26.10-1" in page
    assert "| V | 110 mph | input.wind.speed |" in page
    assert "```python\n@provision(" in page and "q_z = 0.00256 *" in page
    assert notebook.blocks == []


@pytest.mark.parametrize(
    ("id", "words"),
    [
        ('"wind.x.base_shear"', "| 3 rows | wind.x.force&#91;2&#93; to wind.x.force&#91;Roof"),
        ('"seismic.x.force"', "#### seismic.x.force&#91;Roof&#93;"),
        ('"seismic.x.system"', "Its status is pass"),
        ('"input.wind.speed"', "110 mph (Given)"),
        ('analysis["wind.Kd"]', "K_d = 0.85"),
    ],
)
def test_anything_with_an_id_has_a_source(notebook, id, words):
    assert words in notebook.run(f'analysis["wind.qh"]\nShow(analysis).source({id})')


def test_the_source_of_an_override_is_the_author(notebook):
    notebook.start({"overrides": {"wind.Kd": {"value": 1.0, "reason": "A round tower"}}})
    page = notebook.run('Show(analysis).source("wind.Kd")')
    assert "is 1 (the author's value), in place of the calculated 0.85" in page
    assert "A round tower" in page and "Its value is" not in page


def test_an_own_step_has_its_source_too(notebook):
    notebook.run(OWN_STEP)
    page = notebook.run("Show(analysis).source(force.id)")
    assert "    F = q * A\n" in page and "| wind.qh |" in page
    assert "__main__" not in page and "by sign&#95;force:" in page


def test_a_script_gets_the_source_as_plain_text(capsys, monkeypatch):
    monkeypatch.setattr("thesisx.notebook.source.get_ipython", lambda: None)
    Show(analyse()).source("wind.Kd")
    lines = capsys.readouterr().out.splitlines()
    assert lines[0] == "wind.Kd: Directionality factor" and "    K_d = 0.85" in lines


def test_a_source_needs_an_id(notebook):
    assert "did you mean wind.x.G?" in notebook.refusal('Show(analysis).source("wind.x.GG")')
    assert "in quotes" in notebook.refusal("Show(analysis).source(3)")


def test_the_public_units_are_us_and_si():
    assert all(hasattr(units, name) for name in units.__all__)
    assert (1 * units.MPa).m_as(units.N / units.mm**2) == pytest.approx(1)
    assert (1 * units.ton + 1000 * units.lb).m_as(units.kN) == pytest.approx(3 * KILONEWTONS)
    assert (180 * units.degree).m_as(units.radian) == pytest.approx(3.141593)
