"""nbconvert exporters that turn the assembled notebook into the HTML and the PDF report."""

import base64
import heapq
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from markupsafe import escape
from nbconvert.exporters import TemplateExporter
from nbformat import NotebookNode
from nbformat.v4 import new_notebook

from thesisx.display.blocks import Runs
from thesisx.publish import fonts, pandoc
from thesisx.publish.outline import report_blocks
from thesisx.publish.typesetter import to_pdf

TEMPLATES = Path(__file__).parent / "templates"

_SLOT = re.compile("\0(\\d+)\0")
_LONG_WORD = re.compile(r"\S{28,}")
_MEASURED_ROWS = 2


class _ReportExporter(TemplateExporter):
    """The template leaves a slot for each piece of maths or Markdown, and pandoc fills them all."""

    target: str
    template_in_package: str
    style_in_package: str

    def __init__(self, **kwargs: Any) -> None:
        self._slots: dict[str, tuple[int, pandoc.Node]] = {}
        template = (TEMPLATES / self.template_in_package).read_text(encoding="utf-8")
        super().__init__(raw_template=template, default_preprocessors=[], **kwargs)

    def get_template_names(self) -> list[str]:
        # nbconvert's own templates are not used, and need not be installed.
        return []

    def default_filters(self) -> Iterator[tuple[str, Any]]:
        yield "literal", self.literal
        yield "inline", self.inline
        yield "equation", lambda latex: self.slot(pandoc.math_node(latex, display=True))
        yield "prose", self.slot
        yield "picture", self.picture

    def literal(self, text: str) -> str:
        raise NotImplementedError

    def verdict(self, kind: str, text: str) -> str:
        raise NotImplementedError

    def picture(self, block: dict[str, Any]) -> str:
        raise NotImplementedError

    def slot(self, node: pandoc.Node) -> str:
        number, _ = self._slots.setdefault(repr(node), (len(self._slots), node))
        return f"\0{number}\0"

    def link(self, target: dict[str, str], words: str) -> str:
        raise NotImplementedError

    def inline(self, runs: Runs) -> str:
        return "".join(self.run(kind, content) for kind, content in runs)

    def run(self, kind: str, content: Any) -> str:
        if kind == "math":
            return self.slot(pandoc.math_node(content, display=False))
        if kind == "link":
            return self.link(content, f"({content['number']})" if content["number"] else "step")
        return self.literal(content) if kind == "text" else self.verdict(kind, content)

    def source(self, nb: NotebookNode, resources: dict[str, Any]) -> tuple[str, Any]:
        """`resources` may bring the notebook's `blocks`, so that two formats share the work."""
        self._slots.clear()
        style = (TEMPLATES / self.style_in_package).read_text(encoding="utf-8")
        resources = {"report": nb.metadata.thesisx, **resources, "style": style}
        blocks = resources.pop("blocks", None) or report_blocks(nb)
        # nbconvert deep-copies its arguments, which takes seconds for a whole report.
        self.environment.globals["blocks"] = blocks
        text, resources = super().from_notebook_node(new_notebook(), resources)
        pieces = pandoc.write([node for _, node in self._slots.values()], self.target)
        return _SLOT.sub(lambda slot: pieces[int(slot[1])], text), resources


class HTMLReportExporter(_ReportExporter):
    """One file that needs no network: MathML, with its font and figures embedded."""

    target, template_in_package, style_in_package = "html", "report.html.j2", "report.css"

    def literal(self, text: str) -> str:
        return str(escape(text.replace("\0", "")))

    def verdict(self, kind: str, text: str) -> str:
        return f'<strong class="{kind}">{self.literal(text)}</strong>'

    def link(self, target: dict[str, str], words: str) -> str:
        return f'<a href="#{self.literal(target["anchor"])}">{words}</a>'

    def picture(self, block: dict[str, Any]) -> str:
        if "bitmap" in block:
            encoded = "".join(block["bitmap"].split())
            return self.literal(f"data:image/{block['format']};base64,{encoded}")
        return f"data:image/svg+xml;base64,{base64.b64encode(block['svg'].encode()).decode()}"

    def from_notebook_node(self, nb: NotebookNode, resources: Any = None, **kwargs: Any) -> Any:
        html, resources = self.source(nb, resources or {})
        return html.replace("MATHS_FONT", fonts.web_font("".join(set(html))), 1), resources


class PDFReportExporter(_ReportExporter):
    """Typeset by Typst, so it needs neither TeX nor a browser."""

    target, template_in_package, style_in_package = "typst", "report.typ.j2", "report.typ"

    def literal(self, text: str) -> str:
        # Inside a string nothing is markup. A very long word gets places to break.
        breakable = _LONG_WORD.sub(lambda word: "\N{ZERO WIDTH SPACE}".join(word[0]), text)
        return f"#{_typst_string(breakable)};"

    def verdict(self, kind: str, text: str) -> str:
        return f"#verdict({_typst_string(kind)})[{self.literal(text)}];"

    def picture(self, block: dict[str, Any]) -> str:
        content = base64.b64decode(block["bitmap"]) if "bitmap" in block else block["svg"].encode()
        name = f"{len(self._pictures)}.{block.get('format', 'svg')}"
        self._pictures[name] = content
        return _typst_string(name)

    def link(self, target: dict[str, str], words: str) -> str:
        return f"#link(<{target['label']}>)[{self.literal(words)}];"

    def default_filters(self) -> Iterator[tuple[str, Any]]:
        yield from super().default_filters()
        yield "quoted", _typst_string
        yield "widest_rows", _widest_rows

    def from_notebook_node(self, nb: NotebookNode, resources: Any = None, **kwargs: Any) -> Any:
        self._pictures: dict[str, bytes] = {}
        source, resources = self.source(nb, resources or {})
        return to_pdf(source, self._pictures), resources


def _widest_rows(columns: list[dict[str, Any]]) -> list[Runs]:
    """A few rows made of each column's longest cells. Measuring a whole table is costly."""

    def length(cell: Runs) -> float:
        return sum(len(str(content)) / (2 if kind == "math" else 1) for kind, content in cell)

    longest = (heapq.nlargest(_MEASURED_ROWS, each["cells"], key=length) for each in columns)
    return [cell for row in zip(*longest, strict=True) for cell in row]


def _typst_string(text: str) -> str:
    return '"' + text.replace("\0", "").replace("\\", "\\\\").replace('"', '\\"') + '"'


EXPORTERS = {"html": HTMLReportExporter, "pdf": PDFReportExporter}
