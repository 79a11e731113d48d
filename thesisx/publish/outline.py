"""From executed notebooks to one numbered list of blocks."""

import json
import re
from collections import Counter
from collections.abc import Iterator
from itertools import dropwhile
from typing import Any

from nbformat import NotebookNode

from thesisx.display.blocks import MIME_TYPE, Block, Runs
from thesisx.publish import pandoc

NOTEBOOK_ONLY = "notebook-only"
"""The tag of a cell that the report leaves out."""
EXERCISE = "exercise"
"""The tag of a cell that a build neither runs nor shows."""

_DEEPEST_HEADING = 3


def report_blocks(notebook: NotebookNode) -> list[Block]:
    """Code is hidden: only Markdown cells and outputs reach the report."""
    blocks = [block for cell in notebook.cells for block in _cell_blocks(cell)]
    parsed = iter(pandoc.read_markdown([b["source"] for b in blocks if b["type"] == "markdown"]))
    opened: list[Block] = []
    for block in blocks:
        opened += (
            _prose_blocks(next(parsed), block.get("top_level"))
            if block["type"] == "markdown"
            else [block]
        )
    _number(opened)
    _link(opened)
    return opened


def shown_ids(cells: list[NotebookNode]) -> set[str]:
    """The results whose working these cells print."""
    cells = list(filter(is_reported, cells))
    outputs = (output.get("data", {}) for cell in cells for output in cell.get("outputs", ()))
    return {
        block.get("id") for data in outputs for block in data.get(MIME_TYPE, {}).get("blocks", ())
    }


def from_the_title(cells: list[NotebookNode]) -> list[NotebookNode]:
    """Leave out the cells that come first and print nothing, such as the parameters."""
    return list(dropwhile(lambda cell: not any(_cell_blocks(cell)), cells))


def with_content(cells: list[NotebookNode]) -> list[NotebookNode]:
    """Leave out the exercises, and each section that holds nothing else or whose code shows
    nothing, such as one on members that are absent."""
    levels = [_heading_level(cell) for cell in cells]
    empty = {index for index, cell in enumerate(cells) if is_exercise(cell)}
    for start, level in enumerate(levels):
        if level > 1:
            end = next(
                (i for i in range(start + 1, len(cells)) if 0 < levels[i] <= level), len(cells)
            )
            if _shows_nothing(cells[start + 1 : end]):
                empty.update(range(start, end))
    return [cell for index, cell in enumerate(cells) if index not in empty]


def is_exercise(cell: NotebookNode) -> bool:
    return EXERCISE in cell.metadata.get("tags", ())


def is_reported(cell: NotebookNode) -> bool:
    return not {NOTEBOOK_ONLY, EXERCISE} & set(cell.metadata.get("tags", ()))


def _shows_nothing(body: list[NotebookNode]) -> bool:
    if code := [cell for cell in body if cell.cell_type == "code" and not is_exercise(cell)]:
        return not any(map(_has_output, code))
    # Words under the heading are content, unless the exercises are all that follows them.
    rest = [cell for cell in body if is_reported(cell) and not _heading_level(cell)]
    return any(map(is_exercise, body)) and not rest


def _has_output(cell: NotebookNode) -> bool:
    """The line that names the building is for the screen alone."""
    return any(output.get("data", {}).get(MIME_TYPE) != {"blocks": []} for output in cell.outputs)


def _heading_level(cell: NotebookNode) -> int:
    heading = cell.cell_type == "markdown" and re.match(r"(#+) ", cell.source)
    return len(heading[1]) if heading else 0


def _cell_blocks(cell: NotebookNode) -> Iterator[Block]:
    if not is_reported(cell):
        return
    if cell.cell_type == "markdown":
        yield {"type": "markdown", "source": cell.source}
    for output in cell.get("outputs", ()):
        yield from output_blocks(output)


def output_blocks(output: NotebookNode) -> Iterator[Block]:
    data = output.get("data", {})
    if MIME_TYPE in data:
        # A plain copy: numbering writes to it, and a notebook's own dicts are slow.
        for block in json.loads(json.dumps(data[MIME_TYPE]["blocks"])):
            yield (
                {"svg": data.get("image/svg+xml"), **block} if block["type"] == "figure" else block
            )
    elif "image/svg+xml" in data:
        yield {"type": "figure", "caption": [], "svg": data["image/svg+xml"]}
    elif "image/png" in data:
        yield {"type": "figure", "caption": [], "bitmap": data["image/png"], "format": "png"}
    elif source := data.get("text/markdown") or data.get("text/latex"):
        yield {"type": "markdown", "source": source}
    elif text := data.get("text/plain") or (output.get("name") == "stdout" and output.text):
        yield {"type": "verbatim", "text": text}


def _prose_blocks(nodes: list[pandoc.Node], top_level: int | None) -> list[Block]:
    """With `top_level`, the headings are moved so that the highest of them has that level."""
    highest = min((node["c"][0] for node in nodes if node["t"] == "Header"), default=1)
    return [_prose_block(node, top_level - highest if top_level else 0) for node in nodes]


def _prose_block(node: pandoc.Node, shift: int) -> Block:
    if node["t"] != "Header":
        return {"type": "prose", "node": node}
    level, inlines = node["c"][0] + shift, node["c"][2]
    if level > _DEEPEST_HEADING:
        return {"type": "label", "text": _runs(inlines)}
    return {"type": "heading", "level": level, "numbered": True, "text": _runs(inlines)}


def _runs(node: Any) -> Runs:
    """The words and maths in pandoc's inline nodes, without their emphasis."""
    if isinstance(node, list):
        return [run for item in node for run in _runs(item)]
    match node:
        case {"t": "Str", "c": text} | {"t": "Code", "c": [_, text]}:
            return [["text", text]]
        case {"t": "Space" | "SoftBreak"}:
            return [["text", " "]]
        case {"t": "Math", "c": [_, latex]}:
            return [["math", latex]]
        case {"c": content}:
            return _runs(content)
    return []


def _number(blocks: list[Block]) -> None:
    """Number headings, and equations, tables and figures by chapter (S in the summary)."""
    section = [0] * _DEEPEST_HEADING
    counts: Counter[str] = Counter()
    anchored = set()
    for position, block in enumerate(blocks):
        kind, block["number"], block["anchor"] = block["type"], "", f"b{position}"
        if kind == "heading" and block["numbered"]:
            level = block["level"]
            section[level - 1 :] = [section[level - 1] + 1] + [0] * (_DEEPEST_HEADING - level)
            block["number"] = ".".join(map(str, section[:level]))
            if level == 1:
                counts.clear()
        elif kind in ("table", "figure") or (kind == "step" and _mark_last_equation(block)):
            counts[kind] += 1
            block["number"] = f"{section[0] or 'S'}.{counts[kind]}"
        if block.get("id") and block["id"] not in anchored:
            anchored.add(block["id"])
            block["anchor"] = block["id"].replace(" ", "_")
            block["label"] = f"step-{position}"


def _mark_last_equation(step: Block) -> bool:
    equations = [line for line in step["lines"] if "math" in line]
    if equations:
        equations[-1]["numbered"] = True
    return bool(equations)


def _link(blocks: list[Block]) -> None:
    """Point each step at those that it came from, and each `link` run at its step."""
    steps = {block["id"]: block for block in blocks if "label" in block}
    for block in blocks:
        block["sources"] = [
            {"anchor": steps[id]["anchor"], "number": steps[id]["number"], "name": name}
            for id, name in block.get("sources", ())
            if id in steps
        ]
        for column in block.get("columns", ()):
            for run in (run for cell in column["cells"] for run in cell if run[0] == "link"):
                step = steps.get(run[1])
                run[:] = (
                    ["link", {k: step[k] for k in ("anchor", "label", "number")}]
                    if step
                    else ["text", "–"]
                )
