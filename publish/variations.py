"""Runs notebooks with other inputs and with broken steps, as notebooks/variations/ lists them."""

import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from publish import BuildError, notebooks
from publish.execute import Runner, report
from publish.notebooks import Notebook

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

UNMET = "Unmet assumption"


@dataclass(frozen=True)
class Variation:
    """A change of the code, and its outcome: all "holds", something is "unmet", or it "fails"."""

    path: Path
    name: str
    replace: list[list[str]]
    expect: str
    says: str = ""
    ci: bool = False

    def __str__(self) -> str:
        return f"{self.path.stem}, {self.name}"

    def apply(self) -> Notebook:
        book = notebooks.read(self.path)
        for old, new in self.replace:
            cells = [cell for cell in book.code_cells if old in cell["source"]]
            count = sum(cell["source"].count(old) for cell in cells)
            if count != 1:
                raise BuildError(f"{self}: the code has {old!r} {count} times, not once")
            if self.expect != "fails" and "parameters" not in cells[0]["metadata"].get("tags", []):
                raise BuildError(f"{self}: {old!r} is not in a cell tagged parameters")
            cells[0]["source"] = cells[0]["source"].replace(old, new)
        return book

    def judge(self, book: Notebook, failure: str | None) -> str | None:
        """What was not as expected, if anything."""
        if self.expect == "fails":
            verdicts = [line for line in (failure or "").splitlines() if "AssertionError" in line]
            if any(self.says in line for line in verdicts):
                return None
            return f"no check of {self.says!r} failed\n{failure or ''}"
        if failure:
            return failure
        unmet = [line for line in text(book) if UNMET in line]
        if self.expect == "unmet":
            if any(self.says in line for line in unmet):
                return None
            return "\n  ".join([f"no unmet assumption says {self.says!r}", *unmet[:3]])
        if text(book) == text(notebooks.read(self.path)):
            return "no output changed"
        return unmet[0] if unmet else None


def text(book: Notebook) -> list[str]:
    return [line for cell in book.code_cells for line in notebooks.text_of(cell)]


def read(path: Path) -> list[Variation]:
    """The variations of this notebook."""
    file = path.parent / "variations" / f"{path.stem}.toml"
    if not file.exists():
        return []
    try:
        entries = tomllib.loads(file.read_text("utf-8-sig")).get("variation", [])
        found = [Variation(path, **entry) for entry in entries]
    except (ValueError, TypeError) as error:
        raise BuildError(f"{file.name}: {error}") from error
    for variation in found:
        if variation.expect not in ("holds", "unmet", "fails"):
            raise BuildError(f"{variation}: expect must be holds, unmet or fails")
        if variation.expect != "holds" and not variation.says:
            raise BuildError(f"{variation}: says must name the assumption or the result")
    return found


def run(variations: Sequence[Variation], runner: Runner) -> list[str]:
    """Runs each as the lab would. Returns a message for each that was not as expected."""
    books = [variation.apply() for variation in variations]

    def attempt(index: int) -> str | None:
        variation, book = variations[index], books[index]
        failure, _ = runner.run_cells(book, publishing=False)
        surprise = variation.judge(book, failure)
        report(f"{variation}: {'UNEXPECTED' if surprise else variation.expect}")
        return surprise and f"{variation}: {surprise}"

    print(f"Running {len(variations)} variations", flush=True)
    return [surprise for surprise in runner.each(attempt, range(len(books))) if surprise]
