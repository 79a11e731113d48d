"""Runs notebooks through papermill, on kernels of this interpreter."""

import asyncio
import json
import logging
import os
import re
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from jupyter_client.kernelspec import KernelSpec, KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from jupyter_core.utils import run_sync

from thesisx.errors import BuildError

if TYPE_CHECKING:
    from nbformat import NotebookNode

    from thesisx.publish.chapters import Run

_LONGEST_SOCKET_PATH = 70
_NOTE_READS = "import thesisx.inputs.reads; thesisx.inputs.reads.note_from_here()"
_PRINT_READS = "import thesisx.inputs.reads; print(*thesisx.inputs.reads.keys_noted(), sep='\\n')"
_ONE_THREAD = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1")


@dataclass(frozen=True)
class Setup:
    """What every notebook of a building is told before its first cell."""

    building_file: str
    digest: str
    edits: str
    """As JSON, the changes to the file that the build has adopted."""
    tolerance: float
    """For the claims on own results, which only the notebook's kernel can judge."""

    def around(self, run: "Run", unreported: list[str]) -> tuple[str, str]:
        """The cell before the notebook's own, and the one after them."""
        held = f"thesisx.notebook.opening.hold{self.building_file, self.digest, self.edits}"
        if run.work:
            return f"import thesisx.notebook; {held}\n{_NOTE_READS}", _PRINT_READS
        ledger = "import thesisx.notebook.ledger; thesisx.notebook.ledger"
        return (
            f"{ledger}.open_ledger({held}, {str(run.folder)!r}, {run.name!r}, {unreported!r})",
            f"{ledger}.close_ledger({self.tolerance})",
        )


class _OwnInterpreter(KernelSpecManager):
    """Ignores the kernels that the user has registered, which may not have thesisx."""

    def get_kernel_spec(self, kernel_name: str) -> KernelSpec:
        # -P keeps a file in the working directory from shadowing a module.
        argv = [
            sys.executable,
            "-P",
            "-m",
            "thesisx.publish.kernel_main",
            "-f",
            "{connection_file}",
        ]
        return KernelSpec(argv=argv, display_name="thesisx", language="python")


class Kernel(AsyncKernelManager):
    """It starts at once, and does its imports while the caller does other work."""

    _client: Any = None

    def __init__(self) -> None:
        self._folder = tempfile.TemporaryDirectory(prefix="thesisx-", ignore_cleanup_errors=True)
        folder = self._folder.name
        super().__init__(
            kernel_spec_manager=_OwnInterpreter(), connection_file=str(Path(folder, "kernel.json"))
        )
        if os.name == "posix" and len(folder) < _LONGEST_SOCKET_PATH:
            # Socket files cannot clash with a port, or be reached from the network.
            self.transport, self.ip = "ipc", str(Path(folder, "socket"))
        # A private IPython folder keeps the user's startup scripts out of the build.
        run_sync(self.start_kernel)(env={**_ONE_THREAD, **os.environ, "IPYTHONDIR": folder})

    @property
    def is_running(self) -> bool:
        return self.has_kernel and self.provisioner.process.poll() is None  # type: ignore[union-attr]

    def client(self, **kwargs: Any) -> Any:
        # papermill leaves its client open on a kernel that it does not own.
        self._close_client()
        self._client = super().client(**kwargs)
        return self._client

    def _close_client(self) -> None:
        client, self._client = self._client, None
        if client:
            client.stop_channels()

    def kill(self) -> None:
        """Safe from any thread. A notebook that is running then fails as on a dead kernel."""
        if self.is_running:
            self.provisioner.process.kill()  # type: ignore[union-attr]

    def close(self) -> None:
        self._close_client()
        if self.has_kernel:
            run_sync(self.shutdown_kernel)(now=True)
        self._folder.cleanup()

    def run(self, run: "Run", place: str, setup: Setup, seconds: int) -> "NotebookNode":
        """Execute a notebook in an empty namespace. `place` starts any error.

        Its metadata gains the keys of the building file that it read or, for a user's notebook,
        the account of what it showed.
        """
        import nbformat
        import papermill
        from nbclient.exceptions import CellTimeoutError, DeadKernelError

        from thesisx.publish.outline import EXERCISE, is_exercise, is_reported

        # Its errors reach the user as one BuildError, so papermill need not log them too.
        logging.getLogger("papermill").setLevel(logging.CRITICAL)
        try:
            notebook = nbformat.v4.upgrade(
                nbformat.reads(run.source.decode("utf-8-sig"), as_version=4)
            )
            sources = [cell.source for cell in notebook.cells]
        except (ValueError, AttributeError, KeyError, TypeError, nbformat.ValidationError) as error:
            raise BuildError(f"{place}: cannot be read as a notebook ({error})") from None
        for cell in filter(is_exercise, notebook.cells):
            if cell.cell_type == "code":
                cell.update(outputs=[], execution_count=None)
        reported = {cell.source.strip() for cell in filter(is_reported, notebook.cells)}
        code = {cell.source.strip() for cell in notebook.cells if cell.cell_type == "code"}
        first, last = setup.around(run, sorted(code - reported))
        opening = [nbformat.v4.new_code_cell(f"%reset -f\n{first}")]
        if not any("parameters" in cell.metadata.get("tags", ()) for cell in notebook.cells):
            # papermill would put its own cell first, where the reset wipes it out.
            opening.append(nbformat.v4.new_code_cell(metadata={"tags": ["parameters"]}))
        notebook.cells = [*opening, *notebook.cells, nbformat.v4.new_code_cell(last)]
        try:
            executed = papermill.execute_notebook(
                notebook,
                None,
                parameters={"building_file": setup.building_file},
                kernel_name="python3",
                language="python",
                progress_bar=False,
                request_save_on_cell_execute=False,
                execution_timeout=seconds,
                iopub_timeout=seconds,
                skip_cells_with_tag=EXERCISE,
                km=self,
            )
        except papermill.PapermillExecutionError as error:
            unrun = [c.source for c in filter(is_exercise, notebook.cells) if c.cell_type == "code"]
            fault = f"{error.ename}: {error.evalue}{exercise_remedy(error.evalue, unrun)}"
            raise BuildError(f"{place}, {_cell(error.source, sources)}: {fault}") from None
        except CellTimeoutError as error:
            self.kill()
            hung = next(
                (each for each in sources if each.strip() and each.strip()[:200] in str(error)), ""
            )
            raise BuildError(
                f"{place}, {_cell(hung, sources)}: ran for over {seconds} s; see --timeout"
            ) from None
        except (DeadKernelError, RuntimeError, asyncio.CancelledError):
            if self.is_running:
                raise
            raise BuildError(f"{place}: the kernel died; it may have run out of memory") from None
        del executed.cells[: len(opening)]
        outputs, ours = executed.cells.pop().outputs, executed.metadata.setdefault("thesisx", {})
        if run.work:
            ours["read"] = "".join(output.get("text", "") for output in outputs).splitlines()
            return executed
        accounts = (output.get("metadata", {}).get("account") for output in outputs)
        ours["account"] = next(filter(None, accounts), None)
        if ours["account"] is None:
            raise BuildError(f"{place}: stopped before its last cell; take out its exit()")
        return executed


def exercise_remedy(message: str, exercises: list[str]) -> str:
    """For a name that the notebook has in JupyterLab, and lacks in a build."""
    missing = re.fullmatch(r"name '(\w+)' is not defined", message)
    if missing and any(re.search(rf"\b{missing[1]}\b", source) for source in exercises):
        return "; a build runs no cell that is tagged exercise, so set it in a plain cell"
    return ""


def _cell(source: str, sources: list[str]) -> str:
    if source not in sources:
        return "a cell"
    return f"cell {sources.index(source) + 1} ({next(iter(source.splitlines()), '')})"


def notebook_bytes(notebook: "NotebookNode") -> bytes:
    return json.dumps(notebook, ensure_ascii=False, separators=(",", ":")).encode(errors="replace")
