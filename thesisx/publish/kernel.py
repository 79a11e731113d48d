"""Runs notebooks through papermill, on kernels of this interpreter."""

import asyncio
import json
import logging
import os
import sys
import tempfile
from pathlib import Path
from typing import TYPE_CHECKING, Any

from jupyter_client.kernelspec import KernelSpec, KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from jupyter_core.utils import run_sync

from thesisx.errors import BuildError
from thesisx.publish.job import located

if TYPE_CHECKING:
    from nbformat import NotebookNode

_LONGEST_SOCKET_PATH = 70
_NOTE_READS = "import thesisx.inputs.reads; thesisx.inputs.reads.note_from_here()"
_PRINT_READS = "import thesisx.inputs.reads; print(*thesisx.inputs.reads.keys_noted(), sep='\\n')"
_ONE_THREAD = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1")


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

    def run(
        self, source: bytes, place: str, building_file: Path, setup: str, seconds: int
    ) -> "NotebookNode":
        """Execute a notebook in an empty namespace, after `setup`. `place` starts any error.

        Its metadata gains the keys of the building file that it read.
        """
        import nbformat
        import papermill
        from nbclient.exceptions import CellTimeoutError, DeadKernelError

        from thesisx.publish.outline import EXERCISE, is_exercise

        # Its errors reach the user as one BuildError, so papermill need not log them too.
        logging.getLogger("papermill").setLevel(logging.CRITICAL)
        try:
            notebook = nbformat.v4.upgrade(nbformat.reads(source.decode("utf-8-sig"), as_version=4))
            sources = [cell.source for cell in notebook.cells]
        except (ValueError, AttributeError, KeyError, TypeError, nbformat.ValidationError) as error:
            raise BuildError(f"{place}: cannot be read as a notebook ({error})") from None
        for cell in filter(is_exercise, notebook.cells):
            if cell.cell_type == "code":
                cell.update(outputs=[], execution_count=None)
        notebook.cells.insert(0, nbformat.v4.new_code_cell(f"%reset -f\n{setup}\n{_NOTE_READS}"))
        notebook.cells.append(nbformat.v4.new_code_cell(_PRINT_READS))
        try:
            executed = papermill.execute_notebook(
                notebook,
                None,
                parameters={"building_file": str(located(building_file))},
                kernel_name="python3",
                language="python",
                progress_bar=False,
                request_save_on_cell_execute=False,
                execution_timeout=seconds,
                skip_cells_with_tag=EXERCISE,
                km=self,
            )
        except papermill.PapermillExecutionError as error:
            raise BuildError(
                f"{place}, {_cell(error.source, sources)}: {error.ename}: {error.evalue}"
            ) from None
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
        del executed.cells[0]
        printed = "".join(output.get("text", "") for output in executed.cells.pop().outputs)
        executed.metadata.setdefault("thesisx", {})["read"] = printed.splitlines()
        return executed


def _cell(source: str, sources: list[str]) -> str:
    if source not in sources:
        return "a cell"
    return f"cell {sources.index(source) + 1} ({next(iter(source.splitlines()), '')})"


def notebook_bytes(notebook: "NotebookNode") -> bytes:
    return json.dumps(notebook, ensure_ascii=False, separators=(",", ":")).encode(errors="replace")
