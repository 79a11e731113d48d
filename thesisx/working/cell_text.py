"""What a `%%render` cell holds beside its code: comments, and handcalcs' options and inputs."""

import ast
import io
import tokenize
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from handcalcs import get_option
from handcalcs.config import DEFAULTS
from handcalcs.parsing.commands import command_parser
from handcalcs.parsing.inputs import RESOLVER, InputBinding

from thesisx.errors import UsageError

INPUT_RESOLVER = RESOLVER


@dataclass(frozen=True)
class Comment:
    text: str
    """Without its first `#`."""
    column: int
    stands_alone: bool

    @property
    def options(self) -> dict[str, Any] | None:
        """Those of an `# hc:` comment. It is read and never run."""
        if not self.text.strip().startswith("hc:"):
            return None
        words = self.text.strip().removeprefix("hc:").strip()
        with suppress(ValueError, SyntaxError):
            if words.startswith("-"):
                given, _ = command_parser.parse_known_args(words.split())
                return {name: value for name, value in vars(given).items() if value}
            return {
                ast.unparse(each.targets[0]): ast.literal_eval(each.value)
                for each in ast.parse(words).body
                if isinstance(each, ast.Assign)
            }
        return {}


def comments_by_line(source: str) -> dict[int, Comment]:
    return {
        token.start[0]: Comment(token.string[1:], token.start[1], token.line.lstrip()[:1] == "#")
        for token in tokenize.generate_tokens(io.StringIO(source).readline)
        if token.type == tokenize.COMMENT
    }


def session_options() -> dict[str, Any]:
    """What `%hc_format_code` has set."""
    code = get_option("format_code")
    return {} if code == DEFAULTS["format_code"] else {"format_code": code}


def with_inputs(source: str, line: str, namespace: dict[str, Any]) -> str:
    """The source under `%%render inputs=case`. Words with no `=`, as in `params`, do nothing."""
    if "=" not in line.partition("#")[0]:
        return source
    try:
        arguments = eval(f"given({line}\n)", namespace, {"given": dict})
        if not isinstance(arguments.get("inputs"), dict):
            raise TypeError("inputs must be a dict")
        binding = InputBinding(source, **arguments)
    except (KeyError, NameError, SyntaxError, TypeError, ValueError) as error:
        raise UsageError(
            f"%%render {line.strip()}: {error.args[0]}\nIts arguments are inputs={{name: value}}, "
            "strict and allow_computed. The calculation starts on the next line."
        ) from None
    namespace.update(binding.namespace())
    return str(binding.exec_source)
