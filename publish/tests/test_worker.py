"""Notebooks that share a kernel must not notice it."""

from pathlib import Path

import pytest

from publish import notebooks
from publish.execute import Runner
from publish.tests.conftest import make_notebook

PID = "ProcessHandle.current().pid()"


def in_turn(folder: Path, *books: list[str]) -> list[list[str]]:
    """What each notebook shows, or its failure, when one thread runs them all."""
    runner = Runner(folder)
    shown = []
    try:
        for cells in books:
            book = make_notebook(folder / "book.ipynb", *cells)
            failure, _ = runner.run_cells(book, publishing=True)
            lines = [line for cell in book.code_cells for line in notebooks.text_of(cell)]
            shown.append([failure] if failure else lines)
    finally:
        runner.dismiss()
    return shown


def test_the_next_notebook_gets_the_kernel_but_no_declaration(tmp_path: Path) -> None:
    first = ["var x = 1; double max(double a, double b) { return 7; } record R(int a) {}", PID]
    again = ["var x = 2.5; record R(String b) {}", 'max(x, 1) + new R("!").b()', PID]
    pid, failure, shown, _, last = in_turn(
        tmp_path,
        first,
        ["x"],
        again,
        ["double f() { return 1; }"],
        ["double f() { return 2; } f()"],
    )
    assert "cannot find symbol" in failure[0]
    assert shown == ["2.5!", *pid]
    assert last == ["2"]


@pytest.mark.parametrize("change", ["Locale.setDefault(Locale.GERMANY);", "import sebp.cost.*;"])
def test_a_changed_set_up_gets_a_new_kernel(tmp_path: Path, change: str) -> None:
    cell = '"%.1f".formatted(Load.of(constant(1.5)).cost(1).value())'
    (before,), (after, text) = in_turn(tmp_path, [change, PID], [PID, cell])
    assert before != after
    assert text == "1.5"
