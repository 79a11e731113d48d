"""The author's own Markdown and pictures, with each quoted result put in."""

import base64
import io
import re
from contextlib import suppress
from pathlib import Path
from urllib.parse import unquote

from thesisx.chapters import RESERVED_NAMES
from thesisx.display.blocks import Block
from thesisx.errors import InputError, Problem, UnknownId
from thesisx.inputs.files import project_file, read_bytes, read_text
from thesisx.inputs.report import PICTURE_SUFFIXES
from thesisx.studies.analysis import Analysis
from thesisx.working.numbers import value_text

LARGEST_PICTURE = 10_000_000
_MOST_PIXELS = 50_000_000
# A quotation starts like an id. Anything else in double braces is the author's text.
_QUOTATION = re.compile(r"\{\{\s*([A-Za-z_]\w*\.[^{}\n]+?)\s*\}\}")
_PICTURE = re.compile(r"\s*!\[(.*)\]\(<?(.+?)>?\)\s*")
_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")


class Authored:
    def __init__(self, analysis: Analysis) -> None:
        self.analysis = analysis

    @staticmethod
    def pictures_named_in(files: list[Path], project: Path) -> list[Path]:
        """Those that exist. A fault is reported later, when the words are read."""
        found = []
        for path in files:
            with suppress(ValueError):
                lines = (
                    read_text(path).split("\n") if path.suffix.lower() in (".md", ".txt") else []
                )
                for picture in filter(None, map(_PICTURE.fullmatch, lines)):
                    found.append(project_file(unquote(picture[2]), path, project))
        return found

    def words(self, path: Path | None, top_level: int = 2) -> list[Block]:
        """A Markdown file as blocks. Its headings start at `top_level`."""
        if path is None:
            return []
        try:
            lines = read_text(path).replace("\0", "").split("\n")
        except ValueError as error:
            raise InputError([Problem(str(path), None, "", str(error))]) from None
        blocks: list[Block] = []
        problems = []
        for number, line in enumerate(lines, 1):
            try:
                self._add(blocks, line, path, top_level)
            except (UnknownId, ValueError) as error:
                problems.append(Problem(str(path), number, "", str(error)))
        if problems:
            raise InputError(problems)
        return blocks

    def _add(self, blocks: list[Block], line: str, path: Path, top_level: int) -> None:
        if picture := _PICTURE.fullmatch(line):
            if "://" in picture[2]:
                raise ValueError(
                    "a picture cannot come from the web; save it in the building file's folder"
                )
            file = project_file(unquote(picture[2]), path, self.analysis.building.document.folder)
            caption = _QUOTATION.sub(self._value, picture[1])
            blocks.append({"type": "figure", "caption": [["text", caption]], **self._picture(file)})
            return
        if not blocks or blocks[-1]["type"] != "markdown":
            blocks.append({"type": "markdown", "source": "", "top_level": top_level})
        quoted = _QUOTATION.sub(
            lambda match: _PUNCTUATION.sub(r"\\\g<0>", self._value(match)), line
        )
        blocks[-1]["source"] += quoted + "\n"

    def _value(self, quotation: re.Match[str]) -> str:
        id, analysis = quotation[1], self.analysis
        is_ours = id.partition(".")[0] in RESERVED_NAMES
        if analysis.building.report.own_chapters and not (is_ours or analysis.own):
            raise UnknownId(f"there is no result {id}; if it is your own, pass --run-notebooks")
        return value_text(analysis[id].value)

    def picture(self, path: Path | None) -> Block | None:
        try:
            return self._picture(path) if path else None
        except ValueError as error:
            raise InputError([Problem(str(path), None, "", str(error))]) from None

    def _picture(self, path: Path) -> Block:
        if path.suffix.lower() not in PICTURE_SUFFIXES:
            raise ValueError(
                f"{path.name} is not a picture; use one of {', '.join(PICTURE_SUFFIXES)}"
            )
        if path.suffix.lower() == ".svg":
            if "<svg" not in (svg := read_text(path)):
                raise ValueError(f"{path.name} is not an SVG picture; save it again")
            return {"svg": svg}
        content = read_bytes(path, LARGEST_PICTURE)
        return {
            "bitmap": base64.b64encode(content).decode(),
            "format": _bitmap_format(path, content),
        }


def _bitmap_format(path: Path, content: bytes) -> str:
    from PIL import Image

    try:
        with Image.open(io.BytesIO(content), formats=("PNG", "JPEG")) as image:
            if image.width * image.height <= _MOST_PIXELS:
                image.load()
                return "png" if image.format == "PNG" else "jpeg"
    except (OSError, SyntaxError, Image.DecompressionBombError):
        pass
    raise ValueError(
        f"{path.name} is not a PNG or JPEG of up to {_MOST_PIXELS // 10**6} megapixels; "
        "save it again"
    )
