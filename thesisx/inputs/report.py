"""The `report` section: the author's own words, pictures and notebooks."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from thesisx.chapters import PART_TITLES
from thesisx.inputs.fields import Problems, Reads, Section, entry, one_of, optional
from thesisx.inputs.files import project_file

if TYPE_CHECKING:
    from thesisx.inputs.building import Building

PICTURE_SUFFIXES = (".png", ".jpg", ".jpeg", ".svg")


def _file_ending_in(*suffixes: str) -> Reads:
    expects = f"the path of a {' or '.join(suffixes)} file"

    def read(text: str) -> str:
        if not text.lower().endswith(suffixes):
            raise ValueError(f"is not a file name; write {expects}")
        return text

    return Reads(read, expects, is_text=True)


MarkdownFile = Annotated[str, _file_ending_in(".md", ".txt")]


class NamesFiles(Section):
    """A section whose text values are all paths of files in the project folder."""

    def file(self, field: str) -> Path | None:
        name = getattr(self, field)
        if name is None:
            return None
        named_in = self._document.place((*self._path, field)).file
        return project_file(name, named_in, self._document.folder)

    def files(self) -> list[Path]:
        named = (self.file(field) for field, value in self if isinstance(value, str))
        return [path for path in named if path]

    def problems(self, building: "Building") -> Problems:
        for field, value in self:
            try:
                if isinstance(value, str):
                    self.file(field)
            except ValueError as error:
                yield self.problem(field, str(error))


class ChapterWords(NamesFiles):
    introduction: MarkdownFile | None = optional("Follows the chapter's opening paragraph")
    discussion: MarkdownFile | None = optional("Ends the chapter")


class OwnChapter(NamesFiles):
    notebook: Annotated[str, _file_ending_in(".ipynb")] = entry(
        "Your own notebook", note="It runs only under `--run-notebooks`."
    )


class Report(NamesFiles):
    cover: MarkdownFile | None = optional("Words on the cover")
    cover_picture: Annotated[str, _file_ending_in(*PICTURE_SUFFIXES)] | None = optional(
        "Picture on the cover"
    )
    abstract: MarkdownFile | None = optional("Abstract")
    acknowledgements: MarkdownFile | None = optional("Acknowledgements")
    description: MarkdownFile | None = optional("Description of the building")
    chapters: dict[Annotated[str, one_of(*PART_TITLES)], ChapterWords] = entry(
        "Words for each chapter", default={}, note="By the chapter's name, or `comparison`."
    )
    own_chapters: tuple[OwnChapter, ...] = entry("Chapters of your own", default=())
    conclusions: MarkdownFile | None = optional("Conclusions")
