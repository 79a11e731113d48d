"""Blocks as Markdown, which is how JupyterLab shows them."""

import re

from thesisx.display.blocks import Block, Runs

_SPECIAL = re.compile(r"[\\`*_\[\]<>&#|~$]|^[-+]|(?<=^\d)\.")


def _escaped(match: re.Match[str]) -> str:
    entity = f"&#{ord(match[0])};"
    # MathJax reads the page after the entities are decoded; an element stops its search.
    return f"<span>{entity}</span>" if match[0] in "$\\" else entity


def inline(runs: Runs) -> str:
    forms = {"math": "${}$", "pass": "{}", "incomplete": "*{}*", "fail": "**{}**", "link": ""}
    return "".join(
        forms[kind].format(text) if kind in forms else _SPECIAL.sub(_escaped, text)
        for kind, text in runs
    )


def code(text: str) -> str:
    """An id, which may hold any name that a user typed."""
    return f"<code>{inline([['text', text]])}</code>"


def _table(block: Block) -> str:
    columns = block["columns"]
    rows = [
        [inline(column["header"]) for column in columns],
        ["--:" if column["align"] == "right" else ":--" for column in columns],
        *zip(*([inline(cell) for cell in column["cells"]] for column in columns), strict=True),
    ]
    return f"*{inline(block['caption'])}*\n\n" + "\n".join(f"| {' | '.join(row)} |" for row in rows)


def to_markdown(block: Block) -> str:
    match block["type"]:
        case "heading":
            return f"{'#' * block['level']} {inline(block['text'])}"
        case "label":
            return f"#### {inline(block['text'])}"
        case "bullets":
            return "\n".join(f"- {inline(entry)}" for entry in block["entries"])
        case "step":
            basis = f" ({inline([['text', block['basis']]])})" if block["basis"] else ""
            lines = [
                f"$${line['math']}$$" if "math" in line else inline(line["text"])
                for line in block["lines"]
            ]
            id = f" <small>{code(block['id'])}</small>" if block["id"] else ""
            title = [f"**{inline(block['title'])}**{basis}{id}"] if block["title"] else []
            return "\n\n".join([*title, *lines])
        case "table":
            return _table(block)
        case "figure":
            return f"*{inline(block['caption'])}*" if block["caption"] else ""
        case _:
            return inline(block["text"])
