"""The files that a build would read, found without building."""

from pathlib import Path

from thesisx.chapters import TITLES
from thesisx.display.authored import Authored
from thesisx.inputs.reader import read_building
from thesisx.inputs.report import NamesFiles
from thesisx.publish.job import Options, shipped_notebooks


def project_sources(file: Path) -> list[Path]:
    """The building file, and the tables, words, pictures and notebooks that it leads to."""
    building = read_building(file)
    named = [
        path
        for section in building.sections()
        if isinstance(section, NamesFiles)
        for path in section.files()
    ]
    pictures = Authored.pictures_named_in(named, building.document.folder)
    return [*building.document.sources, *named, *pictures]


def chapter_notebooks(options: Options) -> list[Path]:
    """Every place for a chapter's notebook, filled or not. The later of two is the one run."""
    folders = filter(None, (shipped_notebooks(), options.notebooks))
    return [folder / f"{chapter}.ipynb" for folder in folders for chapter in TITLES]
