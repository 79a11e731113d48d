"""Runs a batch on a Dask cluster. Each task carries its files there and its report back."""

import asyncio
import atexit
import logging
import os
import tempfile
import threading
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import CancelledError
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from itertools import islice
from pathlib import Path
from typing import Any

from thesisx.errors import BuildError, InputError, Problem, ThesisxError, UsageError
from thesisx.publish.build import store
from thesisx.publish.chapters import Kernels
from thesisx.publish.job import Options, Product, code_digest, digests_as_read
from thesisx.publish.render import render
from thesisx.publish.sources import chapter_notebooks, project_sources

_CONNECT_SECONDS = 10
_TASKS_A_WORKER = 2
# Long enough for a worker that died to be started again.
_SECONDS_WITHOUT_WORKERS = 30
_POLL_SECONDS = 1
_CANCELLED = (CancelledError, asyncio.CancelledError)
# matplotlib's settings are global, so a worker's threads take turns.
_one_at_a_time = threading.Lock()


@dataclass(frozen=True)
class Parcel:
    """A building's project folder and the notebooks to run, by relative path."""

    file: str
    project: dict[str, bytes]
    notebooks: dict[str, bytes]
    options: Options
    code: str


def _pack(file: Path, options: Options) -> tuple[Parcel, dict[str, str]]:
    """The parcel, and the digests of the files on this machine that it stands for."""
    try:
        own = {path: path.read_bytes() for path in project_sources(file)}
        chapters = {
            path: path.read_bytes() if path.is_file() else None
            for path in chapter_notebooks(options)
        }
    except OSError as error:
        message = f"cannot be read ({error.strerror}); close it in any program that has it open"
        raise InputError([Problem(str(error.filename), None, "", message)]) from None
    # As named, not as resolved: the worker follows the same names.
    project = {
        Path(os.path.relpath(path, file.parent)).as_posix(): content
        for path, content in own.items()
    }
    notebooks = {path.name: content for path, content in chapters.items() if content is not None}
    sources = digests_as_read([*own.items(), *chapters.items()])
    # A path of this machine's kind may not unpickle on a worker.
    portable = replace(options, out=None, notebooks=None)  # type: ignore[arg-type]
    return Parcel(file.name, project, notebooks, portable, code_digest()), sources


@cache
def _kernels() -> Kernels:
    kernels = Kernels()
    atexit.register(kernels.close)
    return kernels


def build_parcel(parcel: Parcel, origin: str) -> Product | ThesisxError:
    """Runs on a worker. Messages name the files as they are named at `origin`."""
    if parcel.code != code_digest():
        return BuildError(
            f"{parcel.file}: a worker has another version of thesisx; install the same one on all"
        )
    with _one_at_a_time, tempfile.TemporaryDirectory(prefix="thesisx-") as temporary:
        project, notebooks = Path(temporary, "project"), Path(temporary, "notebooks")
        for folder, files in ((project, parcel.project), (notebooks, parcel.notebooks)):
            for name, content in files.items():
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                (folder / name).write_bytes(content)

        def at_home(text: str) -> str:
            return text.replace(str(project), origin)

        try:
            product = render(
                project / parcel.file,
                replace(parcel.options, notebooks=notebooks),
                _kernels(),
                {},
                lambda stage: None,
            )
        except InputError as error:
            return InputError(replace(p, file=at_home(p.file)) for p in error.problems)
        except ThesisxError as error:
            return type(error)(at_home(str(error)))
        summary = replace(product.summary, warnings=list(map(at_home, product.summary.warnings)))
        return replace(product, summary=summary, reuse_keys={})


def _connect(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError:
        raise UsageError("--scheduler needs Dask; install thesisx with its cluster extra") from None
    # A lost scheduler reaches the user as a message, so Dask need not log its tracebacks too.
    logging.getLogger("distributed.client").setLevel(logging.CRITICAL)
    try:
        return Client(address, timeout=_CONNECT_SECONDS)
    except (OSError, ValueError, TypeError) as error:
        raise UsageError(
            f"no Dask scheduler answers at {address} ({error}); check the address"
        ) from None


class _ClusterUnusable(Exception):
    """No building that is left can be built."""


def build_on_cluster(files: Sequence[Path], options: Options, address: str) -> Iterator[Any]:
    unfinished = dict.fromkeys(files)
    with _connect(address) as client:
        try:
            for file, outcome in _build_with(client, files, options):
                del unfinished[file]
                yield file, outcome
        except _ClusterUnusable as error:
            for file in unfinished:
                yield file, BuildError(f"{file}: the cluster at {address} {error}")


def _build_with(client: Any, files: Sequence[Path], options: Options) -> Iterator[Any]:
    """Dask runs a task again if its worker dies. Few are sent at a time, which bounds memory."""
    unsent = iter(files)
    running: dict[Any, tuple[Path, dict[str, str]]] = {}
    left = len(files)
    while left:
        # Tasks are sent even to an empty cluster, since an adaptive one starts workers for them.
        room = _TASKS_A_WORKER * max(_worker_count(client), 1) - len(running)
        for file in islice(unsent, max(room, 0)):
            try:
                parcel, sources = _pack(file, options)
                future = client.submit(
                    build_parcel, parcel, str(file.parent), pure=False, retries=1
                )
                running[future] = file, sources
            except ThesisxError as error:
                left -= 1
                yield file, error
        for future in _first_done(client, list(running)) if running else ():
            file, sources = running.pop(future)
            left -= 1
            yield file, _collect(future, file, options, sources)


def _worker_count(client: Any) -> int:
    with suppress(OSError, RuntimeError, *_CANCELLED):
        if client.status == "running":
            return len(client.nthreads())
    raise _ClusterUnusable("stopped answering; start it again, or build without --scheduler")


def _first_done(client: Any, futures: list[Any]) -> list[Any]:
    """Those that have finished, failed or been cancelled, once there is one."""
    from distributed import wait

    staffed_at = time.monotonic()
    while not (done := [future for future in futures if future.done()]):
        if _worker_count(client):
            staffed_at = time.monotonic()
        elif time.monotonic() - staffed_at >= _SECONDS_WITHOUT_WORKERS:
            raise _ClusterUnusable(
                f"has had no workers for {_SECONDS_WITHOUT_WORKERS} s; start one with "
                "`dask worker`, or build without --scheduler"
            )
        with suppress(TimeoutError, *_CANCELLED):
            wait(futures, timeout=_POLL_SECONDS, return_when="FIRST_COMPLETED")
    return done


def _collect(future: Any, file: Path, options: Options, sources: dict[str, str]) -> Any:
    try:
        product = future.result()
    except _CANCELLED:
        return BuildError(
            f"{file}: its task was cancelled on the cluster; check that the cluster is running, "
            "and give the same command to resume"
        )
    except Exception as error:  # Whatever a worker raised arrives here.
        return BuildError(
            f"{file}: the cluster could not build it ({type(error).__name__}: {error})"
        )
    if isinstance(product, ThesisxError):
        return product
    try:
        return store(file, options, replace(product, sources=sources))
    except ThesisxError as error:
        return error
