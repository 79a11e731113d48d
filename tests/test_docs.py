import re

import nbformat
import pytest

from docs import generate
from tests.support.buildings import ROOT


@pytest.mark.parametrize("name", [*generate.PAGES, generate.SCHEMA])
def test_a_generated_page_is_current(name):
    assert (ROOT / "docs" / name).read_text(encoding="utf-8") == generate.page(name), (
        "run make docs"
    )


def test_links_between_pages_resolve():
    pages = [ROOT / "README.md", *(ROOT / "docs").rglob("*.md")]
    links = [
        (page, link)
        for page in pages
        for link in re.findall(r"\]\(([^)#:]+)(?:#[^)]*)?\)(?!`)", page.read_text(encoding="utf-8"))
    ]
    assert links
    assert [link for page, link in links if not (page.parent / link).exists()] == []


def test_the_example_of_a_kind_of_member_quotes_the_real_code():
    page = (ROOT / "docs" / "developing.md").read_text(encoding="utf-8")
    section = page[page.index("## Adding a kind of member") : page.index("## Adding a chapter")]
    cells = nbformat.read(ROOT / "notebooks" / "gravity.ipynb", 4).cells
    files = ("inputs/gravity/proprietary.py", "members/catalog.py")
    code = "".join((ROOT / "thesisx" / name).read_text(encoding="utf-8") for name in files)
    code += "\n".join(cell.source for cell in cells) + "\n"
    quoted = re.findall(r"```python\n(.*?)```", section, re.DOTALL)
    assert quoted and [block for block in quoted if block not in code] == []
