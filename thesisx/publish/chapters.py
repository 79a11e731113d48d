"""Runs a building's notebooks side by side on kept kernels, or takes them from the last build."""

import json
import queue
from collections.abc import Callable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Self

from thesisx.chapters import TITLES
from thesisx.publish.kernel import Kernel, Setup, notebook_bytes

if TYPE_CHECKING:
    from nbformat import NotebookNode

Progress = Callable[[str], None]


@dataclass(frozen=True)
class Run:
    """One notebook to execute."""

    name: str
    source: bytes
    work: str | None
    """The digest of its code. None for a user's, which may read more than the building."""
    kept: bytes | None = None
    """As the last build left it, if all that it read is unchanged."""
    folder: Path | None = None
    """Where a user's notebook stands, and runs."""


class Kernels:
    """Kernels that are kept from one notebook and building to the next.

    Only the shipped notebooks share them. A user's notebook gets a new kernel, which is then
    thrown away, so nothing that it sets can reach another.
    """

    def __init__(self, count: int = 1) -> None:
        self.count = count
        self._idle: queue.LifoQueue[Kernel] = queue.LifoQueue()
        self._started: list[Kernel] = []
        self._threads = ThreadPoolExecutor(count)
        self._closed = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def close(self) -> None:
        self._closed = True
        for kernel in list(self._started):
            kernel.kill()
        self._threads.shutdown(cancel_futures=True)
        while self._started:
            self._started.pop().close()

    def _start(self) -> Kernel:
        kernel = Kernel()
        self._started.append(kernel)
        if self._closed:
            kernel.kill()
        return kernel

    def warm_up(self, count: int) -> None:
        """Have this many kernels starting, to be ready by the time that they are needed."""
        for _ in range(min(count, self.count) - len(self._started)):
            self._idle.put(self._start())

    def submit(
        self, run: Run, file: Path, setup: Setup, seconds: int, progress: Progress
    ) -> "Future[NotebookNode]":
        return self._threads.submit(self._execute, run, file, setup, seconds, progress)

    def _execute(
        self, run: Run, file: Path, setup: Setup, seconds: int, progress: Progress
    ) -> "NotebookNode":
        kernel = self._kept() if run.work else self._start()
        progress(f"running {run.name}")
        is_sound = False
        try:
            notebook = kernel.run(run, f"{file}: chapter {run.name}", setup, seconds)
            is_sound = run.work is not None
            return notebook
        finally:
            if is_sound:
                self._idle.put(kernel)
            else:
                self._discard(kernel)

    def _kept(self) -> Kernel:
        while True:
            try:
                kernel = self._idle.get_nowait()
            except queue.Empty:
                return self._start()
            if kernel.is_running:
                return kernel
            self._discard(kernel)

    def _discard(self, kernel: Kernel) -> None:
        self._started.remove(kernel)
        kernel.close()


class Chapters:
    """The notebooks of one building, running in the background until they are asked for."""

    def __init__(
        self,
        runs: Sequence[Run],
        submit: "Callable[[Run], Future[NotebookNode]]",
    ) -> None:
        self.runs = runs
        # An edited chapter may change the building for all the others, so it goes first.
        in_order = sorted(runs, key=lambda run: (run.work is not None, run.name not in TITLES))
        self._running = {run.name: submit(run) for run in in_order if run.kept is None}

    def executed(self, name: str) -> "NotebookNode":
        return self._running[name].result()

    def cancel(self) -> None:
        for future in self._running.values():
            future.cancel()

    def wait(self) -> "tuple[dict[str, NotebookNode], dict[str, bytes]]":
        """Each executed notebook, and the same as files."""
        from nbformat import NotebookNode

        executed, files = {}, {}
        for run in self.runs:
            if run.kept is None:
                executed[run.name] = self.executed(run.name)
                files[f"notebooks/{run.name}.ipynb"] = notebook_bytes(executed[run.name])
            else:
                files[f"notebooks/{run.name}.ipynb"] = run.kept
                executed[run.name] = json.loads(run.kept, object_pairs_hook=NotebookNode)
        return executed, files
