"""Small turns of phrase that the chapters share."""

from thesisx.working.text import Text, Words, joined


def sentences(*parts: Words | None) -> Text:
    """One paragraph, of the parts that say anything."""
    return joined([part for part in parts if part], " ")


def counted(number: float, noun: str) -> str:
    return f"{number:,.0f} {noun}{'s' * (number != 1)}"


def upper_first(words: str) -> str:
    return words[0].upper() + words[1:]


def lower_first(words: str) -> str:
    return words[0].lower() + words[1:]
