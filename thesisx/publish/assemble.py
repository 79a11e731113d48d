"""Joins the executed chapters and the parts around them into one notebook."""

import datetime
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from nbformat import NotebookNode, v4

from thesisx.chapters import PART_TITLES, TITLES
from thesisx.display import comparison, review
from thesisx.display.authored import Authored
from thesisx.display.blocks import MIME_TYPE, Heading, to_blocks
from thesisx.display.frame import Frame
from thesisx.publish import pandoc
from thesisx.publish.outline import from_the_title, shown_ids, with_content
from thesisx.review.claims import TOLERANCE, unjudged
from thesisx.review.diagnosis import Finding
from thesisx.studies.analysis import Analysis
from thesisx.studies.comparison import COMPARISON

_PREFACES = {"abstract": "Abstract", "acknowledgements": "Acknowledgements"}


class Assembler:
    """Reads the author's files at once, so that a fault in one is found early."""

    def __init__(self, analysis: Analysis, parts: Sequence[str]) -> None:
        self.analysis, self.parts = analysis, parts
        report = analysis.building.report
        authored = Authored(analysis)
        self.words = {
            key: authored.words(report.file(key))
            for key in ("cover", *_PREFACES, "description", "conclusions")
        }
        self.cover_picture = authored.picture(report.file("cover_picture"))
        written = {part: words for part, words in report.chapters.items() if part in parts}
        self.introductions = {
            part: authored.words(words.file("introduction")) for part, words in written.items()
        }
        self.discussions = {
            part: authored.words(words.file("discussion"), 3) for part, words in written.items()
        }

    def assemble(
        self, executed: dict[str, NotebookNode], findings: Sequence[Finding], unrun: Sequence[str]
    ) -> NotebookNode:
        """`executed` holds the chapters, and after them the author's own notebooks."""
        frame = Frame(self.analysis, self.parts)
        chapters = [
            cell for name, notebook in executed.items() for cell in self.chapter(name, notebook)
        ]
        closing = self.closing(frame, findings, shown_ids(chapters))
        cells = [_cell(self.opening(frame, findings, unrun)), *chapters, _cell(closing)]
        return NotebookNode(
            v4.new_notebook(), cells=cells, metadata=NotebookNode(thesisx=self.title_block(frame))
        )

    def chapter(self, name: str, notebook: NotebookNode) -> list[NotebookNode]:
        cells = from_the_title(with_content(notebook.cells))
        has_title = cells and cells[0].cell_type == "markdown" and cells[0].source.startswith("# ")
        if name not in TITLES and not has_title:
            cells.insert(0, _cell([Heading(name.removeprefix("own-"), 1)]))
        return [
            *cells[:1],
            _cell(self.introductions.get(name, ())),
            *cells[1:],
            _cell(notebook.metadata.get("thesisx", {}).get("unshown", ())),
            _cell(self.discussion(name)),
        ]

    def discussion(self, part: str) -> list[Any]:
        words = self.discussions.get(part)
        return [Heading("Discussion"), words] if words else []

    def opening(
        self, frame: Frame, findings: Sequence[Finding], unrun: Sequence[str]
    ) -> Iterator[Any]:
        for key, title in _PREFACES.items():
            if self.words[key]:
                yield Heading(title, 1, numbered=False)
                yield [{**block, "top_level": 4} for block in self.words[key]]
        yield frame.summary(review.tally(findings) if findings else None)
        yield [
            f"The author's notebook {name} was not run, so its chapter is left out."
            for name in unrun
        ]
        if ids := unjudged(self.analysis):
            yield f"Not judged, since their notebook was not run: {', '.join(ids)}."
        if self.words["description"]:
            yield Heading("The building", 1)
            yield self.words["description"]
        yield frame.criteria()

    def closing(self, frame: Frame, findings: Sequence[Finding], shown: set[str]) -> Iterator[Any]:
        if "comparison" in self.parts:
            body = list(to_blocks(comparison.body(self.analysis.of(COMPARISON))))
            shown |= {block.get("id", "") for block in body}
            yield Heading(PART_TITLES["comparison"], 1)
            yield [self.introductions.get("comparison"), body, self.discussion("comparison")]
        if findings:
            yield Heading(review.TITLE, 1)
            yield review.body(findings, TOLERANCE, shown)
        yield frame.conclusions(self.words["conclusions"])

    def title_block(self, frame: Frame) -> dict[str, Any]:
        building = self.analysis.building
        project = building.project
        cover = pandoc.read_markdown(
            [block["source"] for block in self.words["cover"] if "source" in block]
        )
        picture = self.cover_picture or next(
            (b for b in self.words["cover"] if "source" not in b), None
        )
        return {
            "kind": "Structural calculations",
            "name": project.name,
            "location": project.location or "",
            "prepared_by": project.prepared_by or "",
            "checked_by": project.checked_by or "",
            "date": project.date or datetime.date.today().isoformat(),
            "revision": project.revision,
            "paper": project.paper or ("A4" if building.units == "SI" else "Letter"),
            "chapters": [TITLES[part] for part in self.parts if part in TITLES],
            "standards": [each.editions[building.edition(each)] for each in frame.standards],
            "cover": [pandoc.without_heading(node) for nodes in cover for node in nodes],
            "cover_picture": picture,
        }


def _cell(items: Iterable[Any]) -> NotebookNode:
    # Built by hand: nbformat's constructors would validate and convert every table cell.
    output = {
        "output_type": "display_data",
        "data": {MIME_TYPE: {"blocks": list(to_blocks(items))}},
    }
    cell = NotebookNode(cell_type="code", source="", metadata={})
    dict.__setitem__(cell, "outputs", [output])
    return cell
