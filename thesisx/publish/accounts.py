"""Acts on the account that `notebook.ledger` gives of a user's notebook."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from nbformat import NotebookNode, from_dict

from thesisx.chapters import TITLES
from thesisx.display.blocks import MIME_TYPE, TOKEN, Block
from thesisx.errors import UsageError
from thesisx.inputs.building import Building
from thesisx.inputs.edits import Edit, edit_words, value_words, with_edits
from thesisx.publish.outline import is_reported, output_blocks
from thesisx.recording.packing import unpack_onto
from thesisx.recording.sheet import Sheet
from thesisx.studies.analysis import Analysis

_REMEDY = "make the change in the building file, and take it out of the notebooks"


class Account:
    def __init__(self, name: str, notebook: NotebookNode, data: dict[str, Any]) -> None:
        self.name, self.notebook, self.data = name, notebook, data

    def _entries(self) -> Iterator[tuple[NotebookNode, Any, Block, dict[str, Any]]]:
        """Each block that the report prints, with its cell, its output and its entry."""
        for cell in filter(is_reported, self.notebook.cells):
            loose = self.data["loose"].get(str(cell.get("execution_count")))
            for output in cell.get("outputs", ()):
                ours = output.get("data", {}).get(MIME_TYPE)
                for block in ours["blocks"] if ours else output_blocks(output):
                    if TOKEN in block:
                        yield cell, output, block, self.data["shown"][block[TOKEN]]
                    elif loose and not _is_blank(block):
                        yield cell, output, block, loose

    def edits_asked(self, file: Path) -> list[Edit]:
        """Those of the changed analysis that a chapter works on in place of the file's."""
        if self.name not in TITLES:
            return []
        versions = self.data["versions"]
        shown = {number for *_, entry in self._entries() for number in entry["versions"]}
        for other in filter(None, (versions[number]["other_building"] for number in shown)):
            raise UsageError(
                f"{file}: the {self.name} chapter's notebook shows another building, {other}; "
                "open the building with analyse(building_file), or build that file instead"
            )
        for number in shown if 0 not in shown else ():
            if all(each == number or number in versions[each]["made_from"] for each in shown):
                return [(tuple(path), value) for path, value in versions[number]["edits"] or ()]
        return []

    def mark(self) -> None:
        """Mark the what-ifs, give each step its id in the report, and add the unshown steps."""
        announced = set()
        for cell, output, block, entry in list(self._entries()):
            if TOKEN in block or block["type"] in ("step", "table"):
                _mark_block(block, entry)
                block.pop(TOKEN, None)
            elif entry["mark"] and block["type"] == "figure":
                _caption_figure(output, block, entry["mark"])
            elif entry["mark"] and id(cell) not in announced:
                announced.add(id(cell))
                words = f"{entry['mark']}: the output below draws on this change."
                label = {"type": "label", "text": [["text", words]]}
                at = next(n for n, each in enumerate(cell.outputs) if each is output)
                cell.outputs.insert(at, _output(label, words))
        self.notebook.metadata["thesisx"]["unshown"] = self.data["unshown"]


def _is_blank(block: Block) -> bool:
    return block["type"] == "verbatim" and not block["text"].strip()


def _output(block: Block, words: str) -> NotebookNode:
    data = {"text/plain": words, MIME_TYPE: {"blocks": [block]}}
    return from_dict({"output_type": "display_data", "data": data, "metadata": {}})


def _caption_figure(output: Any, block: Block, mark: str) -> None:
    caption = [["text", mark + ": " * bool(block["caption"])], *block["caption"]]
    output["data"][MIME_TYPE] = {"blocks": [{**block, "caption": caption}]}


def _mark_block(block: Block, entry: Mapping[str, Any]) -> None:
    ids, mark = entry["ids"], entry["mark"]
    if block["type"] == "step":
        block["id"] = "" if mark else ids.get(block["id"], block["id"])
        sources = () if mark else block.get("sources", ())
        block["sources"] = [[ids.get(id, id), name] for id, name in sources]
    if not mark:
        return
    prefix = ["text", f"{mark}: "]
    for key in {"title", "caption", "text"} & block.keys():
        block[key] = (
            [prefix, *block[key]] if isinstance(block[key], list) else f"{mark}:\n{block[key]}"
        )
    if block["type"] == "bullets":
        block["entries"] = [[prefix, *each] for each in block["entries"]]
    for column in block.get("columns", ()):
        column["cells"] = [[r for r in cell if r[0] != "link"] for cell in column["cells"]]


def edits_agreed(
    accounts: Sequence[Account], building: Building, file: Path
) -> dict[str, list[Edit]]:
    """By chapter. Notebooks may change different keys, but not one key in two ways."""
    asked = {each.name: edits for each in accounts if (edits := each.edits_asked(file))}
    every = [(name, *edit) for name, edits in asked.items() for edit in edits]
    for name, path, value in every:
        for other, other_path, other_value in every:
            if other_path[: len(path)] == path and (path, value) != (other_path, other_value):
                raise UsageError(
                    f"{file}: the notebooks disagree: {name} sets {building.document.key(path)} to "
                    f"{value_words(value)}, and {other} sets {building.document.key(other_path)} "
                    f"to {value_words(other_value)}; {_REMEDY}"
                )
    return asked


def unsettled(asked: Mapping[str, list[Edit]], building: Building, file: Path) -> UsageError:
    name, ((path, value), *_) = next(iter(asked.items()))
    return UsageError(
        f"{file}: the notebooks do not settle on one value of {building.document.key(path)}: given "
        f"{value_words(building.document.value_at(path))}, the {name} chapter's notebook changes "
        f"it again, to {value_words(value)}; {_REMEDY}"
    )


def adopting(building: Building, asked: Mapping[str, list[Edit]]) -> tuple[Building, list[Edit]]:
    """The building with the notebooks' changes and a warning of each, and those changes."""
    by_path = {edit[0]: (name, edit) for name, edits in asked.items() for edit in edits}
    edits, filed = [edit for _, edit in by_path.values()], building.document
    adopted = with_edits(building, edits)
    warnings = []
    for path, (name, edit) in by_path.items():
        if words := edit_words(filed, edit):
            message = (
                f"is {'left out' if edit[1] is None else words[1]} throughout this report, since "
                f"the {name} chapter's notebook changed it; the building file has "
                f"{value_words(filed.value_at(path))}"
            )
            warnings.append(filed.place(path).problem(words[0], message))
    adopted.document.warnings[:0] = warnings
    return adopted, edits


def take_in_sheets(accounts: Sequence[Account], analysis: Analysis, file: Path) -> None:
    """Give the analysis the own sheets of every notebook."""
    recorded: dict[tuple[str, str], tuple[str, Any]] = {}
    for account in accounts:
        for data in account.data["sheets"]:
            for kind in ("results", "checks"):
                for id, entry in data[kind].items():
                    first, known = recorded.setdefault((kind, id), (account.name, entry))
                    if known != entry:
                        raise UsageError(
                            f"{file}: {id} has one value in the notebook {first} and another in "
                            f"{account.name}; give each notebook's sheet a name of its own"
                        )
            blank = Sheet(data["name"], analysis.inputs)
            unpack_onto(analysis.own.setdefault(data["name"], blank), data)
