"""Typesetting as the commands see it: what is done before the notebooks run, and what after."""

import atexit
import os
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path

from publish import BuildError, appendix, document, javadoc, notebooks, settings
from publish.notebooks import Notebook


class Press:
    """Make one before the first notebook runs. It fails at once on all that needs no run."""

    def __init__(self, paths: Sequence[Path], target: Path, cache: Path) -> None:
        self.target = target
        self.manuscript = appendix.prepare([notebooks.read(path) for path in paths], target)
        background = ExitStack()
        atexit.register(background.close)
        self.wait_for_javadoc = background.enter_context(javadoc.meanwhile(cache))

    def typeset(self, books: Sequence[Notebook], strict: bool = False) -> None:
        """Writes the appendix. What a journal would object to is a note, or if strict a failure."""
        print("Typesetting", flush=True)
        content = document.assemble(self.manuscript, books)
        if unchecked := content.unchecked():
            raise BuildError(f"No notebook has a check that holds for: {', '.join(unchecked)}")
        pages, objections = appendix.write(content, self.target, self.wait_for_javadoc())
        print(
            f"Wrote {len(content.claims)} checks, {len(content.figures)} figures and "
            f"{len(content.tables)} tables; journal.pdf has {pages} pages. "
            f"Open {os.path.relpath(self.target / 'index.html')}"
        )
        if missing := self.manuscript.settings.missing():
            print(f"Before you submit, fill in {' and '.join(missing)} in {settings.FILE}")
        if objections and strict:
            raise BuildError("\n".join(objections))
        for objection in objections:
            print(f"Note: {objection}")
