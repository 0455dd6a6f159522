"""Runs notebooks on the Java kernel, several at a time, and remembers their outputs."""

import hashlib
import json
import os
import re
import threading
import time
from collections.abc import Callable, Collection, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any, TypeVar

import nbformat
from nbclient.client import NotebookClient
from nbclient.exceptions import CellExecutionError, DeadKernelError

from publish import BuildError, kernel, notebooks
from publish.notebooks import Json, Notebook
from publish.toolchain import JAR, fingerprint, java

T = TypeVar("T")
SET_UP = "%load setup.jsh"
CELL_LIMIT_SECONDS = 600
ANSI_COLOUR = re.compile(r"\x1b\[[0-9;]*m")
STACK_FRAME = re.compile(r"\s*at \S*\(.*\)$|-+$|\s*$")


class Runner:
    """Runs each notebook in a kernel of its own."""

    def __init__(self, cache: Path) -> None:
        self.cache = cache
        self.clients: list[NotebookClient] = []
        self.stopping = threading.Event()

    def run(
        self, paths: Sequence[Path], reusable: Collection[Path] = ()
    ) -> tuple[list[Notebook], list[str]]:
        """The notebooks that ran to their end, and a message for each that did not."""
        books = [notebooks.read(path) for path in paths]
        due = [book for book in books if not (book.path in reusable and self.recall(book))]
        # The slowest first, so that no core idles at the end.
        due.sort(key=lambda book: -self.remembered(book).get("seconds", len(book.cells)))
        print(f"Running {len(due)} of {len(books)} notebooks", flush=True)
        outcomes = self.each(self.execute, due)
        failed = {book.name: why for book, why in zip(due, outcomes, strict=True) if why}
        done = [book for book in books if book.name not in failed]
        return done, [failed[name] for name in sorted(failed)]

    def each(self, task: Callable[[T], str | None], items: Iterable[T]) -> list[str | None]:
        """Runs tasks that each start a kernel, and leaves none running if it is stopped."""
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
        # One more than there are cores, since a kernel sleeps between cells.
        with ThreadPoolExecutor(min(4, cores or 1) + 1) as pool:
            try:
                return list(pool.map(task, items))
            except BaseException:
                self.stop()
                raise

    def stop(self) -> None:
        self.stopping.set()
        for client in self.clients:
            process = getattr(client.km and client.km.provisioner, "process", None)
            if process:
                process.kill()

    def execute(self, book: Notebook) -> str | None:
        """Runs a notebook for the appendix, and remembers its outputs."""
        began = time.monotonic()
        failure, seconds = self.run_cells(book, book.name, publishing=True)
        if failure:
            if not self.stopping.is_set():
                print(f"  {book.name:30} FAILED", flush=True)
                self.cached(book).unlink(missing_ok=True)
            return failure
        total = time.monotonic() - began
        self.remember(book, total)
        slowest = max(seconds, key=lambda index: seconds[index], default=0)
        claims = sum(len(part.get("claims", [])) for part in book.parts())
        print(
            f"  {book.name:30} {total:5.1f} s  {claims:3} claims  "
            f"slowest: cell {slowest + 1}, {seconds.get(slowest, 0):.1f} s",
            flush=True,
        )
        return None

    def run_cells(
        self, book: Notebook, name: str, publishing: bool
    ) -> tuple[str | None, dict[int, float]]:
        """Fills in the outputs. Returns what went wrong, if anything, and each cell's seconds."""
        starts: dict[int, float] = {}
        seconds: dict[int, float] = {}

        def begin(cell_index: int, **_: Any) -> None:
            if self.stopping.is_set():
                raise DeadKernelError("stopped")
            starts[cell_index] = time.monotonic()

        def end(cell_index: int, **_: Any) -> None:
            seconds[cell_index] = time.monotonic() - starts[cell_index]

        if self.stopping.is_set():
            return "stopped", seconds
        for cell in book.code_cells:
            cell["outputs"], cell["execution_count"] = [], None
        node = nbformat.v4.new_notebook()
        # The kernel has loaded setup.jsh already, and an empty cell is skipped.
        blank = nbformat.v4.new_code_cell()
        node.cells = [blank if cell["source"].strip() == SET_UP else cell for cell in book.cells]
        client = NotebookClient(
            node,
            kernel_name="java",
            timeout=CELL_LIMIT_SECONDS,
            startup_timeout=120,
            shutdown_kernel="immediate",
            record_timing=False,
            force_raise_errors=True,
            resources={"metadata": {"path": str(book.path.parent)}},
            on_cell_execute=begin,
            on_cell_executed=end,
        )
        self.clients.append(client)
        self.cache.mkdir(parents=True, exist_ok=True)
        log = self.cache / f"{name}.log"
        try:
            # A kernel ends itself when its owner has gone, even if that was killed.
            env = os.environ | {"SEBP_OWNER": str(os.getpid())}
            env |= {"SEBP_PUBLISH": "1"} if publishing else {}
            with (
                log.open("wb") as console,
                client.setup_kernel(env=env, stdout=console, stderr=console),
            ):
                client.execute(cleanup_kc=False)
        except (CellExecutionError, RuntimeError, TimeoutError) as error:
            return describe_failure(book, max(starts, default=None), error, log), seconds
        for cell in book.code_cells:
            cell["outputs"] = tidied(cell["outputs"])
        return None, seconds

    def cached(self, book: Notebook) -> Path:
        return self.cache / f"{book.name}.json"

    def remembered(self, book: Notebook) -> Json:
        try:
            return dict(json.loads(self.cached(book).read_text("utf-8")))
        except (OSError, ValueError):
            return {}

    def remember(self, book: Notebook, seconds: float) -> None:
        outputs = [cell["outputs"] for cell in book.code_cells]
        record = {"key": key(book), "seconds": seconds, "outputs": outputs}
        self.cached(book).write_text(json.dumps(record), "utf-8")

    def recall(self, book: Notebook) -> bool:
        """Fills in the outputs of the last run, if nothing that they depend on has changed."""
        record = self.remembered(book)
        if record.get("key") != key(book):
            return False
        for cell, outputs in zip(book.code_cells, record["outputs"], strict=True):
            cell["outputs"] = outputs
        return True


def key(book: Notebook) -> str:
    folder = book.path.parent
    inputs = fingerprint([JAR, *sorted(folder.glob("*.jsh")), folder / "data"])
    code = [cell["source"] for cell in book.code_cells]
    return hashlib.sha256(
        json.dumps([java()[1], kernel.chosen(), inputs, code]).encode()
    ).hexdigest()


def tidied(outputs: list[Json]) -> list[Json]:
    """Joins printed text, which the kernel cuts into pieces at places that vary."""
    joined: list[Json] = []
    for output in outputs:
        if output["output_type"] != "stream":
            joined.append(output)
            continue
        output["text"] = output["text"].replace("\r\n", "\n")
        if joined and joined[-1].get("name") == output["name"]:
            joined[-1]["text"] += output["text"]
        else:
            joined.append(output)
    return joined


def describe_failure(book: Notebook, index: int | None, error: Exception, log: Path) -> str:
    """Names the notebook, the cell and the cause, without the kernel's own stack frames."""
    console = log.read_text("utf-8", "replace").splitlines()[:6]
    if index is None:
        return "\n  ".join([f"{book.path.name}: the Java kernel did not start: {error}", *console])
    cell = book.cells[index]
    if isinstance(error, CellExecutionError):
        trace = [line for output in cell["outputs"] for line in output.get("traceback", [])]
        lines = ANSI_COLOUR.sub("", "\n".join(trace)).splitlines()
        causes = [line for line in lines if not STACK_FRAME.match(line)][:25]
        causes = causes or [f"{error.ename}: {error.evalue}"]
        if "AssertionError" not in causes[0]:
            causes += [line for line in lines if re.match(r"\s*at sebp\.", line)][:4]
    elif isinstance(error, TimeoutError):
        causes = [f"The cell ran for more than {CELL_LIMIT_SECONDS} s."]
    else:
        causes = [f"The kernel stopped: {error}", *console]
    code = cell["source"].splitlines()
    excerpt = [f"  > {line}" for line in code[:6]] + ["  > ..."] * (len(code) > 6)
    heading = f"{book.path.name}, cell {index + 1} failed:"
    return "\n".join([heading, *excerpt, *(f"  {line}" for line in causes)])


def require_none(problems: Sequence[str]) -> None:
    if problems:
        raise BuildError("\n" + "\n\n".join(problems))
