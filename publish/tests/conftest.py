"""Small projects with notebooks of their own, which run on the real kernel."""

import os
import shutil
from collections.abc import Iterator
from pathlib import Path
from unittest import mock

import nbformat
import pytest

from publish import ROOT, document, kernel, manuscript, notebooks
from publish.tests.browser import page  # noqa: F401


@pytest.fixture(scope="session", autouse=True)
def jupyter() -> Iterator[None]:
    with mock.patch.dict(os.environ, kernel.set_up("requirements-dev.txt"), clear=True):
        yield


def make_project(root: Path) -> Path:
    """Returns the folder for notebooks."""
    folder = root / "a project" / "notebooks"
    folder.mkdir(parents=True)
    shutil.copy(ROOT / "notebooks" / "setup.jsh", folder)
    (folder.parent / "lib").symlink_to(ROOT / "lib")
    return folder


def make_notebook(path: Path, *sources: str) -> notebooks.Notebook:
    """A source that starts with "md:" is a Markdown cell."""
    cells = [
        nbformat.v4.new_markdown_cell(source[3:])
        if source.startswith("md:")
        else nbformat.v4.new_code_cell(source)
        for source in sources
    ]
    notebooks.store(notebooks.Notebook(path, cells))
    return notebooks.read(path)


def assembled(*books: notebooks.Notebook) -> document.Document:
    return document.assemble(manuscript.read(books), books)
