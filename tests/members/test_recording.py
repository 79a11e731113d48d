"""What the recorder offers to every member."""

from pytest import approx

from tests.support.alone import sheet_alone
from thesisx.members.combinations import summed
from thesisx.recording.work import Work
from thesisx.units import kip, quantity


def test_a_sum_prints_its_terms_under_their_own_symbols_and_is_shown():
    work = Work(sheet_alone())
    dead = work.sheet.value("D", 3 * kip, "Dead load", "P_D", "Given")
    live = work.sheet.value("L", quantity(500.0, "lbf"), "Live load", "P_L", "Given")
    total = summed(work, "P", "Whole load", "P_a", dead, live)
    assert total.value.m_as(kip) == approx(3.5)
    assert total.symbol == "P_a"
    assert [total.step.symbols[name] for name in ("Q_0", "Q_1")] == ["P_D", "P_L"]
    assert work.steps == [total]


def test_numbered_rows_count_from_one():
    sheet = sheet_alone()
    rows = sheet.numbered("R", quantity([4.0, 7.0], "kip"), "Reaction", "R", "Given", (), "pile")
    assert rows.keys == ("1", "2")
    assert sheet.find("member.R[2]").value == 7 * kip
