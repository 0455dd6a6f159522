"""The notebooks as files: finding them, storing their outputs, and noticing stale ones."""

import copy
import difflib
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import nbformat

from publish import ROOT, BuildError

# The toolkit sends each figure, table and claim as data under this type, for typesetting.
PART = "application/vnd.sebp+json"
METADATA = {
    "kernelspec": {"display_name": "Java", "language": "java", "name": "java"},
    "language_info": {
        "codemirror_mode": "java",
        "file_extension": ".jshell",
        "mimetype": "text/x-java-source",
        "name": "Java",
        "pygments_lexer": "java",
    },
}
# Hidden files, and the names that JupyterLab gives to new notebooks and to copies.
SCRATCH = re.compile(r"\..*|Untitled\d*|.*-Copy\d+")
MOST_BYTES = 8_000_000
UNSTEADY = {
    "an object id": r"[\w;]@[0-9a-f]{6,8}\b|\$Lambda|\$JShell\$|\b[0-9a-f]{8}(-[0-9a-f]{4}){3}-",
    "a local path": re.escape(str(ROOT)) + r"[/\\]",
}

Json = dict[str, Any]


@dataclass
class Notebook:
    path: Path
    cells: list[Json]

    @property
    def name(self) -> str:
        return self.path.stem

    @property
    def code_cells(self) -> list[Json]:
        return [cell for cell in self.cells if cell["cell_type"] == "code"]

    def parts(self, cell: Json | None = None) -> list[Json]:
        """The figures, tables and claims of one cell, or of all."""
        outputs = [o for c in ([cell] if cell else self.code_cells) for o in c["outputs"]]
        return [output["data"][PART] for output in outputs if PART in output.get("data", {})]


def find(folder: Path, names: Sequence[str] = ()) -> list[Path]:
    """The notebooks whose file names begin with one of these names, or all, in order."""
    every = sorted(path for path in folder.glob("*.ipynb") if not SCRATCH.fullmatch(path.stem))
    if not every:
        raise BuildError(f"There are no notebooks in {folder}")
    chosen: set[Path] = set()
    for name in names:
        matches = [path for path in every if path.name.startswith(Path(name).name)]
        if not matches:
            known = ", ".join(path.stem for path in every)
            raise BuildError(f"No notebook's name begins with {name}. There are: {known}")
        chosen.update(matches)
    return sorted(chosen) if names else every


def read(path: Path) -> Notebook:
    try:
        return Notebook(path, nbformat.read(path, as_version=4).cells)
    except (ValueError, AttributeError, nbformat.ValidationError) as error:
        raise BuildError(f"{path.name} is not a valid notebook: {error}") from error


def store(notebook: Notebook) -> None:
    """Writes the notebook with its outputs, less the data that only the typesetting needs."""
    cells = copy.deepcopy(notebook.cells)
    for number, cell in enumerate(cells):
        cell.setdefault("id", f"cell-{number}")
        for output in cell.get("outputs", []):
            output.get("data", {}).pop(PART, None)
    node = {"nbformat": 4, "nbformat_minor": 5, "metadata": METADATA, "cells": cells}
    partial = notebook.path.with_name(f".{notebook.path.name}.partial")
    partial.write_text(nbformat.writes(nbformat.from_dict(node)) + "\n", "utf-8", newline="\n")
    partial.replace(notebook.path)


def text_of(cell: Json) -> list[str]:
    """A cell's outputs as lines of text. Images are left out: they differ with the fonts."""
    lines: list[str] = []
    for output in cell["outputs"]:
        data = output.get("data", {})
        html = None if "image/png" in data else data.get("text/html")  # A slider's holds images.
        for text in (output.get("text"), data.get("text/plain"), html):
            lines += (text or "").splitlines()
        lines += output.get("traceback", [])
    return lines


def stale_outputs(fresh: Notebook) -> list[str]:
    """Where the file's outputs differ from those of a fresh run."""
    problems = []
    cells = zip(read(fresh.path).cells, fresh.cells, strict=True)
    for number, (old, new) in enumerate(cells, 1):
        if new["cell_type"] == "code" and text_of(old) != text_of(new):
            diff = list(difflib.unified_diff(text_of(old), text_of(new), n=0, lineterm=""))[3:9]
            problems.append(
                f"{fresh.path.name}, cell {number}: the stored output is stale; "
                f"run: python3 run.py refresh {fresh.name}\n"
                + "\n".join(f"    {line[:160]}" for line in diff)
            )
    return problems[:3]


def unsteady_outputs(book: Notebook) -> list[str]:
    """Outputs that would differ in the next run, or on another machine."""
    return [
        f"{book.path.name}, cell {number}: the output holds {what}: {line.strip()[:160]}"
        for number, cell in enumerate(book.cells, 1)
        if cell["cell_type"] == "code"
        for what, pattern in UNSTEADY.items()
        for line in [line for line in text_of(cell) if re.search(pattern, line)][:1]
    ]


def oversize(folder: Path) -> list[str]:
    size = sum(path.stat().st_size for path in find(folder))
    complaint = (
        f"The notebooks take {size:,} bytes with their outputs; the limit is {MOST_BYTES:,}."
    )
    return [complaint] if size >= MOST_BYTES else []
