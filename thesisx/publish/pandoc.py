"""Markdown and LaTeX maths into HTML or Typst, many pieces to one run of pandoc."""

import json
import re
import subprocess
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import pypandoc

from thesisx.errors import BuildError

Node = dict[str, Any]

_BOUNDARY = "thesisxboundary7f3a9c"
_BOUNDARY_NODE: Node = {"t": "Para", "c": [{"t": "Str", "c": _BOUNDARY}]}
# Nothing raw passes through, so Markdown can carry no script and no Typst code.
_MARKDOWN = (
    "markdown_strict+tex_math_dollars+pipe_tables+backtick_code_blocks+strikeout+smart"
    "+intraword_underscores+lists_without_preceding_blankline+all_symbols_escapable"
    "+space_in_atx_header-raw_html"
)
_FRACTION = re.compile(r"\\[dt]?frac\s*\{")
_WRITERS = {"html": ["--to=html", "--mathml"], "typst": ["--to=typst"]}


def _bundled_pandoc() -> str:
    """pypandoc's own search may prefer another on the machine, such as Anaconda's."""
    folder = Path(pypandoc.__file__).parent / "files"
    for path in (folder / "pandoc.exe", folder / "pandoc"):
        if path.is_file():
            return str(path)
    raise BuildError(
        f"the pandoc that comes with thesisx is not in {folder}; "
        "run pip install --force-reinstall pypandoc-binary"
    )


def _run(arguments: list[str], text: str) -> str:
    command = [
        _bundled_pandoc(),
        "--sandbox",
        "--wrap=none",
        "--syntax-highlighting=none",
        *arguments,
    ]
    done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8", check=False)
    if done.returncode:
        raise BuildError(f"pandoc failed: {done.stderr.strip()}")
    return done.stdout


def _parse(text: str) -> Node:
    return json.loads(_run([f"--from={_MARKDOWN}", "--to=json"], text))


@cache
def _empty_document() -> Node:
    return _parse("")


def read_markdown(texts: Sequence[str]) -> list[list[Node]]:
    """The top-level blocks of each text."""
    if not texts:
        return []
    pieces: list[list[Node]] = [[]]
    for node in _parse(f"\n\n{_BOUNDARY}\n\n".join(texts))["blocks"]:
        if node == _BOUNDARY_NODE:
            pieces.append([])
        else:
            pieces[-1].append(node)
    if len(pieces) != len(texts):
        # An unclosed code fence has swallowed a boundary.
        pieces = [_parse(text)["blocks"] for text in texts]
    return _rewritten(pieces, _offline)


def _rewritten(node: Any, change: Callable[[Node], Node]) -> Any:
    """With `change` made to each node that has content, from the inside out."""
    if isinstance(node, list):
        return [_rewritten(item, change) for item in node]
    if not isinstance(node, dict) or "c" not in node:
        return node
    return change({**node, "c": _rewritten(node["c"], change)})


def _offline(node: Node) -> Node:
    """Keep only the words of an image, or of a link that is not to a web page."""
    if node["t"] == "Image" or (node["t"] == "Link" and not node["c"][2][0].startswith("http")):
        return {"t": "Span", "c": [["", [], []], node["c"][1]]}
    return node


def math_node(latex: str, display: bool) -> Node:
    kind = "DisplayMath" if display else "InlineMath"
    return {"t": "Plain", "c": [{"t": "Math", "c": [{"t": kind}, latex]}]}


def _with_explicit_fractions(node: Node) -> Node:
    """pandoc writes a over b/c as `a / b / c`, which Typst sets as a/b over c.

    A space of no width in each numerator makes it write `frac(a, b)`, which cannot be misread.
    """
    if node["t"] != "Math":
        return node
    kind, latex = node["c"]
    return {**node, "c": [kind, _FRACTION.sub(r"\g<0>\\hspace{0pt}", latex)]}


def write(nodes: Sequence[Node], target: str) -> list[str]:
    """Each block in `target`, which is `html` or `typst`."""
    boundary = {"t": "RawBlock", "c": [target, _BOUNDARY]}
    blocks = [each for node in nodes for each in (node, boundary)]
    if target == "typst":
        blocks = _rewritten(blocks, _with_explicit_fractions)
    document = json.dumps({**_empty_document(), "blocks": blocks})
    return [
        piece.strip()
        for piece in _run(["--from=json", *_WRITERS[target]], document).split(_BOUNDARY)[:-1]
    ]


def without_heading(node: Node) -> Node:
    """A heading as a bold paragraph, for a page that has no sections."""
    return (
        {"t": "Para", "c": [{"t": "Strong", "c": node["c"][2]}]} if node["t"] == "Header" else node
    )
