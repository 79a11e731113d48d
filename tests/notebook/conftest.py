import pytest

from tests.support.shell import open_notebook


@pytest.fixture(scope="module")
def opened(tmp_path_factory):
    with open_notebook(tmp_path_factory.mktemp("ipython")) as notebook:
        yield notebook


@pytest.fixture
def notebook(opened):
    return opened.start()
