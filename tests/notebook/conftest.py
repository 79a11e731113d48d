import pytest

from tests.support.shell import open_notebook


@pytest.fixture(scope="module")
def opened():
    with open_notebook() as notebook:
        yield notebook


@pytest.fixture
def notebook(opened):
    return opened.start()
