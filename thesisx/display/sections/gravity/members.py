"""The gravity chapter's sections that gather several kinds of member."""

from collections.abc import Iterator

from thesisx.display.blocks import Bullets
from thesisx.display.gravity import conclusion, members_table
from thesisx.display.tables import checks_table
from thesisx.studies.gravity import GravityStudy


def catalog_checks(gravity: GravityStudy) -> Iterator[object]:
    checks = [check for key in ("decks", "joists", "studs") for check in gravity.checks(key)]
    yield checks_table("Loads against the makers' capacities", checks)


def result(gravity: GravityStudy, limits: Bullets) -> Iterator[object]:
    yield members_table(gravity), conclusion(gravity), limits
