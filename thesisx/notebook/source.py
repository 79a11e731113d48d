"""Where a step comes from: its id, its clause, its inputs, and the Python that calculates it."""

import inspect
import re
import textwrap
from typing import Any

from IPython import get_ipython
from IPython.display import display

from thesisx.display.blocks import MIME_TYPE, Label, Table, mixed, origin_words, to_blocks
from thesisx.display.markdown import to_markdown
from thesisx.display.terminal import aligned, override_line
from thesisx.errors import UnknownId, UsageError
from thesisx.studies.analysis import Analysis
from thesisx.units import printing_in
from thesisx.working.derivation import derive
from thesisx.working.numbers import value_text
from thesisx.working.results import Check, Result, Series, Step


def show_source(analysis: Analysis, id: str | Result | Series | Check) -> None:
    """On the screen alone, since a report holds no code."""
    target = _found(analysis, id) if isinstance(id, str) else id
    if isinstance(target, Series):
        target = target[target.keys[-1]]
    if not isinstance(target, Result | Check):
        raise UsageError('give the id of a step in quotes, as in show.source("wind.qh")')
    step = target.working if isinstance(target, Result) else None
    with printing_in(target.units):
        heading, about = f"{target.id}: {target.title}", _about(target)
        rows = [_row(name, item) for name, item in _inputs(target).items()]
        headers = ("Argument" if step else "Symbol", mixed("Value"), "Id")
        table = Table.of_rows("Inputs", [dict(zip(headers, row, strict=True)) for row in rows])
        last = _home(step) if step else _no_formula(target)
        markdown = [*map(to_markdown, to_blocks([Label(heading), about, table, last]))]
    plain = [heading, about, *(f"  {line}" for line in aligned(rows)), last]
    if step:
        python = textwrap.dedent(inspect.getsource(step.provision.function))
        fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", python))])
        markdown.append(f"{fence}python\n{python}{fence}")
        plain.append(python)
    if get_ipython() is None:
        print("\n".join(plain))
        return
    bundle = {"text/markdown": "\n\n".join(markdown), "text/plain": "\n".join(plain)}
    display({**bundle, MIME_TYPE: {"blocks": []}}, raw=True)


def _found(analysis: Analysis, id: str) -> Result | Series | Check:
    for find in (analysis.__getitem__, analysis.series, analysis.check):
        try:
            return find(id)
        except UnknownId:
            continue
    return analysis.inputs.used.get(id) or analysis[id]


def _about(target: Result | Check) -> str:
    if isinstance(target, Check):
        return f"Its status is {target.status} ({target.clause})."
    if target.ours:
        return override_line(target)
    basis = derive(target).basis if target.origin == "calculated" else origin_words(target)
    return f"Its value is {value_text(target.value)}" + (f" ({basis})." if basis else ".")


def _inputs(target: Result | Check) -> dict[str, Any]:
    if isinstance(target, Result) and target.working:
        return {name: item for name, item in target.working.arguments.items() if item is not None}
    return {getattr(each, "symbol", "") or each.id: each for each in target.parents}


def _row(name: str, item: Any) -> tuple[str, str, str]:
    if isinstance(item, Series):
        rows = [item[key].id for key in dict.fromkeys(item.keys[:1] + item.keys[-1:])]
        return name, f"{len(item)} rows", " to ".join(rows)
    if isinstance(item, Result):
        return name, value_text(item.value), item.id
    return name, str(item) if name == "edition" else value_text(item), ""


def _no_formula(target: Result | Check) -> str:
    if isinstance(target, Check):
        return "A check has no formula. Its demand and its capacity each have their own source."
    if target.origin == "calculated":
        return "It has no formula of its own: it comes from a table, a solver or another value."
    return "It is given, so it has no formula."


def _home(step: Step) -> str:
    function = step.provision.function
    module = f"{function.__module__}." if str(function.__module__).startswith("thesisx.") else ""
    return f"It is calculated by {module}{function.__name__}:"
