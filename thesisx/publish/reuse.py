"""The keys under which a build keeps its work for the next, from what that work read."""

import json
from collections.abc import Collection, Iterable

from thesisx.inputs.document import Document
from thesisx.inputs.reads import values_read
from thesisx.publish.job import digest


def reuse_key(work: str, read: Collection[str], document: Document) -> str:
    """`work` is the digest of the code that ran, and `read` the keys of the file that it read."""
    return " ".join([digest(work, json.dumps(values_read(document, read))), *sorted(read)])


def key_that_holds(work: str, earlier: Iterable[str], document: Document) -> str | None:
    """The key of the same work in an earlier build, if all that it read is unchanged."""
    return next((k for k in earlier if k == reuse_key(work, k.split(" ")[1:], document)), None)
