import pytest

from tests.support.shell import open_notebook


@pytest.fixture(scope="module")
def cells(tmp_path_factory):
    with open_notebook(tmp_path_factory.mktemp("ipython")) as notebook:
        yield notebook.start()


@pytest.mark.parametrize(
    "use", ["{} * 2", "3 * psf * {}", "{} + 3 * psf", "{} > 3 * psf", "round({}, 1)"]
)
def test_arithmetic_on_a_result_says_to_use_its_value(cells, use):
    assert "calculate with its .value" in cells.refusal(use.format('analysis["wind.qh"]'))


@pytest.mark.parametrize(
    ("value", "printed"), [("14 * ft", "14 ft"), ("0.75", "0.75"), ("6 * inch / (2 * ft)", "0.25")]
)
def test_a_bare_number_can_be_shown(cells, value, printed):
    assert cells.run(f"Show(analysis)({value})") == printed
