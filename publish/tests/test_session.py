"""The kernel of the lab, on JJava and on IJava, in a folder that is not the notebooks'."""

import os
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from unittest import mock

import psutil
import pytest
from jupyter_client.manager import start_new_kernel

from publish import ROOT, kernel

PATIENCE_SECONDS = 120


class Session:
    def __init__(self, folder: Path) -> None:
        self.manager, self.client = start_new_kernel(
            kernel_name="java", cwd=str(folder), startup_timeout=PATIENCE_SECONDS
        )

    def run(self, *cells: str, interrupt_at: str | None = None) -> list[str]:
        """Sends all cells at once, as Run All does, and returns the text that each shows."""
        shown = {self.client.execute(cell): "" for cell in cells}
        running = set(shown)
        while running:
            message = self.client.get_iopub_msg(timeout=PATIENCE_SECONDS)
            cell, content = message["parent_header"].get("msg_id"), message["content"]
            if cell in shown:
                text = content.get("text") or content.get("data", {}).get("text/plain", "")
                shown[cell] += text + "".join(content.get("traceback", []))
                if interrupt_at and interrupt_at in text:
                    self.manager.interrupt_kernel()
                if content.get("execution_state") == "idle":
                    running.remove(cell)
        return list(shown.values())

    def inspect(self, code: str) -> str:
        reply = self.client.inspect(code, reply=True, timeout=PATIENCE_SECONDS)
        return str(reply["content"]["data"].get("text/plain"))


@pytest.fixture(scope="module", params=kernel.NAMES)
def session(
    request: pytest.FixtureRequest, tmp_path_factory: pytest.TempPathFactory
) -> Iterator[Session]:
    with mock.patch.dict(os.environ, kernel.describe(request.param)):
        session = Session(tmp_path_factory.mktemp("any folder"))
    try:
        assert session.run("lognormal(2, 0.25).mean()") == ["2"], "no set-up line is needed"
        yield session
    finally:
        session.client.stop_channels()
        session.manager.shutdown_kernel(now=True)


def test_the_set_up_line_works_in_any_folder(session: Session) -> None:
    path = (ROOT / "notebooks" / "setup.jsh").as_posix()
    assert session.run("%load setup.jsh", f'%load "{path}"', "sqrt(4)") == ["", "", "2"]


def test_variables_keep_their_values_when_java_compiles_them_anew(session: Session) -> None:
    said = session.run(
        "double more(double x) { return x + 1; }",
        "var two = more(1); var both = List.of(two, more(2)); two += 10;",
        "double more(double x) { return x + 100; }",
        'two + " " + both',
        "// Not on the first line.\nimport java.nio.charset.*;",
        'two + " " + both + " " + more(1)',
    )
    assert said[2:] == ["", "12.0 [2.0, 3.0]", "", "12.0 [2.0, 3.0] 101.0"]


def test_a_variable_whose_type_changes_is_said_to_be_emptied(session: Session) -> None:
    *_, said = session.run("class Box {}", "Box box = new Box();", "class Box { int size; }")
    assert "emptied the variable box" in said


def test_assert_is_on(session: Session) -> None:
    assert "AssertionError" in session.run("assert 1 > 2;")[0]


@pytest.mark.parametrize("fault", ['claim("Lemma 1", "words").atMost(2, 1);', "no_such_name"])
def test_run_all_stops_at_a_failure_and_the_next_cell_runs(session: Session, fault: str) -> None:
    before, _, *after = session.run("Thread.sleep(300); 1", fault, "2", "3")
    assert before == "1"
    assert [text.strip() for text in after] == ["Not run: an earlier cell failed."] * 2
    assert session.run("4") == ["4"]


@pytest.mark.parametrize(
    ("code", "advice"),
    [
        ('sweep("m", integers(2, 5)).compute("i", m -> Instance.of(m))', "write range(2, 6)"),
        ("values(1, Estimate.exact(2))", "List.of(a, b)"),
        ("Estimate.exact(2) / Estimate.exact(3)", "a.dividedBy(b)"),
        ('claim("Mine", "words").atMost(1, 2).atLeast(1, 0);', "a second claim"),
    ],
)
def test_a_guess_that_cannot_compile_gets_a_hint(session: Session, code: str, advice: str) -> None:
    (said,) = session.run(code)
    assert advice in said


@pytest.mark.parametrize(
    "law",
    [
        "org.apache.commons.statistics.distribution.PoissonDistribution.of(3)",
        "new org.apache.commons.math3.distribution.BinomialDistribution(12, 0.25)",
    ],
)
def test_the_hint_for_a_discrete_law_of_commons_runs(session: Session, law: str) -> None:
    (said,) = session.run(f"var law = {law};\nDistributions.of(law)")
    hint = said[said.index("discrete(integers") :].splitlines()[0]
    assert session.run(f"{hint}.mean()") == ["3"]


def test_printf_and_setters_show_no_object_id(session: Session) -> None:
    said = session.run('System.out.printf("two");', "plot().getStyler().setMarkerSize(3);")
    assert [words.strip() for words in said] == ["two", ""]


def test_a_list_shows_each_estimate_on_a_line(session: Session) -> None:
    (said,) = session.run("List.of(0.1 + 0.2, Estimate.exact(2), Guarantees.general())")
    assert [line.split(" by ")[0] for line in said.splitlines()] == ["0.3", "2 (exact)", "1.36788"]
    assert session.run('List.of("a", 1)') == ["[a, 1]"]


def test_an_unmet_assumption_does_not_stop_the_lab(session: Session) -> None:
    check = 'claim("Lemma 1", "words").given(assumption("m ≥ 2", false)).atMost(2, 1);'
    said, after = session.run(check, "1")
    assert "Unmet assumption: m ≥ 2" in said
    assert after == "1"


def test_help_and_shift_tab_show_the_documentation(session: Session) -> None:
    (page,) = session.run('help("lognormal")')
    assert "lognormal(double mean, double scv)" in page
    assert "Example:" in page
    assert session.inspect("var job = lognormal(sqrt(2), ") == page
    assert "substring" in session.inspect('"text".substring(')


def test_an_interrupted_loop_stops_or_the_reader_is_told(session: Session) -> None:
    session.run("var turns = new java.util.concurrent.atomic.AtomicLong();")
    loop = '{ show("started"); while (turns.incrementAndGet() > 0) {} }'
    (said,) = session.run(loop, interrupt_at="started")
    first, second = session.run("turns.get()", "Thread.sleep(100); turns.getAndSet(Long.MIN_VALUE)")
    assert (first != second) == ("has NOT stopped" in said)


@pytest.mark.parametrize("signal", ["SIGHUP", "SIGKILL"])
def test_no_kernel_outlives_its_build(signal: str, tmp_path: Path) -> None:
    started = tmp_path / "started"
    build = f"""if True:
        import pathlib, signal, nbformat, publish
        from publish.execute import Runner
        from publish.notebooks import Notebook
        signal.signal(signal.SIGHUP, signal.SIG_DFL)  # Under nohup a build rightly goes on.
        publish.stop_on_signals()
        cell = nbformat.v4.new_code_cell('new File("started").createNewFile(); while (true) {{}}')
        runner = Runner(pathlib.Path({str(tmp_path)!r}))
        runner.each(runner.execute, [Notebook(runner.cache / "loop.ipynb", [cell])])"""
    with subprocess.Popen([sys.executable, "-c", build], cwd=ROOT, stderr=subprocess.DEVNULL) as p:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not started.exists() and p.poll() is None and time.monotonic() < deadline:
            time.sleep(0.1)
        (java,) = psutil.Process(p.pid).children()
        subprocess.run(["kill", "-s", signal.removeprefix("SIG"), str(p.pid)], check=True)
        try:
            p.wait(PATIENCE_SECONDS)  # The limit on a cell would end it too, but much later.
        finally:
            p.kill()
    try:
        while java.status() != psutil.STATUS_ZOMBIE:
            assert time.monotonic() < deadline
            time.sleep(0.1)
    except psutil.NoSuchProcess:
        return
    finally:
        if java.is_running():
            java.kill()
