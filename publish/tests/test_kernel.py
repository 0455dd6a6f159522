"""The jar alone in a user's own notebook, in another folder, as it behaves in the lab."""

import os
import re
import shutil
from collections.abc import Callable, Iterator
from pathlib import Path
from unittest import mock

import pytest
from jupyter_client.blocking.client import BlockingKernelClient
from jupyter_client.manager import KernelManager, start_new_kernel

from publish import ROOT, toolchain
from publish.notebooks import Json
from publish.tests.conftest import make_project

Cell = Callable[..., list[Json]]
FIRST_CELL, CHART, *_ = re.findall(
    r"(?s)```java\n(.*?)```", (ROOT / "docs" / "outside.md").read_text("utf-8")
)


def bare_kernel(folder: Path) -> tuple[KernelManager, BlockingKernelClient]:
    """JJava as pip installs it, which knows nothing of the library."""
    with mock.patch.dict(os.environ, JUPYTER_PATH=str(toolchain.VENV / "share" / "jupyter")):
        return start_new_kernel(kernel_name="java", cwd=str(folder), startup_timeout=120)


@pytest.fixture(scope="module")
def cell(tmp_path_factory: pytest.TempPathFactory) -> Iterator[Cell]:
    """Runs code and returns what it displays. The kernel is interrupted when `stop` appears."""
    folder: Path = tmp_path_factory.mktemp("own folder")
    shutil.copy(toolchain.JAR, folder)
    manager, client = bare_kernel(folder)

    def run(code: str, stop: str | None = None) -> list[Json]:
        shown: list[Json] = []

        def hear(message: Json) -> None:
            if data := message["content"].get("data"):
                shown.append(data)
                if stop and stop in data["text/plain"]:
                    manager.interrupt_kernel()

        reply = client.execute_interactive(code, timeout=120, output_hook=hear)
        assert (reply["content"]["status"] == "ok") == (stop is None), reply["content"]
        return shown

    try:
        run(FIRST_CELL)
        yield run
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


def test_the_example_of_the_docs_draws_a_chart(cell: Cell) -> None:
    (chart,) = cell(CHART)
    assert chart.keys() == {"text/plain", "image/png"}


def test_a_table_of_tablesaw_is_html(cell: Cell) -> None:
    (table,) = cell('tech.tablesaw.api.Table.read().csv("job\\n<b>", "jobs")')
    assert "&lt;b&gt;" in table["text/html"]


def test_long_work_shows_progress_and_stops_on_an_interrupt(cell: Cell) -> None:
    cell("var steps = new java.util.concurrent.atomic.AtomicInteger();")
    shown = cell(
        """import static sebp.notebook.Tables.*;
           sweep("x", integers(1, 5000)).compute("y", x -> {
             java.util.concurrent.locks.LockSupport.parkNanos(20_000_000);
             return steps.incrementAndGet();
           })""",
        stop="Computing y",
    )
    assert shown[-1] == {"text/plain": ""}, "the line of progress is cleared"
    count = "Thread.sleep(300); steps.get()"
    stopped_at = cell(count)
    assert int(stopped_at[0]["text/plain"]) < 5000
    assert cell(count) == stopped_at


def test_the_set_up_finds_the_jar_from_a_subfolder_or_says_that_there_is_none(
    tmp_path: Path,
) -> None:
    folder = make_project(tmp_path) / "mine"
    folder.mkdir()
    manager, client = bare_kernel(folder)

    def run(code: str) -> str:
        reply = client.execute_interactive(code, timeout=120, output_hook=lambda _: None)
        return str(reply["content"].get("evalue", "ok"))

    try:
        (folder.parents[1] / "lib").rename(tmp_path / "elsewhere")
        assert "No folder above this notebook has lib/target" in run("%load ../setup.jsh")
        (tmp_path / "elsewhere").rename(folder.parents[1] / "lib")
        assert run("%load ../setup.jsh") == "ok"
        assert run("lognormal(1, 0.25)") == "ok"
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)
