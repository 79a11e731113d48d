import pytest

from tests.support.alone import entry_alone, sheet_alone
from thesisx.errors import InputError
from thesisx.inputs.gravity import Gravity
from thesisx.inputs.gravity.proprietary import Joist
from thesisx.members.kind import kinds
from thesisx.members.loads import Loads

JOIST = {"name": "J", "span": "20 ft", "capacity": "500 plf", "method": "LRFD"}


def loaded(**keys):
    sheet, joist = sheet_alone(), entry_alone(Joist, JOIST | keys)
    loads = Loads()
    return loads.on_line(sheet, joist, loads.method(sheet, joist), sheet.given(joist, "span"))


@pytest.mark.parametrize(("method", "klf"), [("LRFD", 1.2 * 0.1 + 1.6 * 0.2), ("ASD", 0.3)])
def test_a_member_alone_combines_its_own_loads(method, klf):
    loading = loaded(dead="100 plf", live="200 plf", method=method)
    assert loading.combined.value.m_as("klf") == pytest.approx(klf)


def test_a_member_alone_refuses_a_floor_that_it_cannot_find():
    with pytest.raises(InputError, match="floor: needs a building"):
        loaded(floor="Office", tributary_width="4 ft")


def test_every_list_of_members_has_its_kind():
    assert Gravity().member_lists.keys() == kinds().keys()
