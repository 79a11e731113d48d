"""Text that mixes words, symbols and values.

A plain `str` is always printed literally. Maths comes only from the template given to `prose`,
which must be a constant, so nothing that a user typed can reach a typesetting engine as code.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from string import Formatter
from typing import Any

from thesisx.working.numbers import value_text

Run = tuple[str, Any]
"""`("text", words)`, `("math", latex)`, `("symbol", identifier)` or `("value", quantity)`."""


@dataclass(frozen=True)
class Text:
    runs: tuple[Run, ...] = ()

    def __add__(self, other: "Text | str") -> "Text":
        return Text(self.runs + as_text(other).runs)

    def __bool__(self) -> bool:
        return any(kind != "text" or content for kind, content in self.runs)

    def __str__(self) -> str:
        return "".join(
            value_text(content) if kind == "value" else content for kind, content in self.runs
        )


Words = Text | str


def as_text(content: Any) -> Text:
    """Words as they are, or the value of a result or quantity."""
    if isinstance(content, Text):
        return content
    value = getattr(content, "value", content)
    return marked(Text((("text" if isinstance(value, str) else "value", value),)), content)


def marked(words: Words, result: Any) -> Text:
    """Words that give the value of a result, and then whether it is the author's."""
    is_override = getattr(result, "origin", "") == "overridden"
    text = Text() + words
    return text + " (the author's value)" if is_override else text


def symbol(identifier: str) -> Text:
    """A symbol, spelled as in a provision: `K_zt`, `alpha_bar`, `f_prime_c`, `phiM_n`."""
    return Text((("symbol", identifier),))


def prose(template: str, /, **values: Any) -> Text:
    """Fill a constant template, in which `$K_zt$` is a symbol and `{name}` a value or words."""
    text = Text()
    for index, part in enumerate(template.split("$")):
        if index % 2:
            text += symbol(part)
            continue
        for words, name, _, _ in Formatter().parse(part):
            text += words
            if name is not None:
                text += as_text(values[name])
    return text


def joined(parts: list[Any], separator: str = ", ", last: str | None = None) -> Text:
    text = Text()
    for index, part in enumerate(parts):
        if index:
            text += last if last and index == len(parts) - 1 else separator
        text += as_text(part)
    return text


def first_few(names: Sequence[str], most: int) -> str:
    """`A, B and 3 more`."""
    more = len(names) - most
    return ", ".join(names[:most]) + (f" and {more} more" if more > 0 else "")
