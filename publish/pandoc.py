"""Finds a Pandoc that runs here, and calls it."""

import json
import re
import shutil
import subprocess
from collections.abc import Iterator
from functools import cache
from importlib import util
from pathlib import Path
from typing import Any

from publish import BuildError
from publish.advice import advice
from publish.notebooks import Json

OLDEST = (3, 6)


def candidates() -> list[str]:
    """The wheel's first, since it is pinned. Some systems have no wheel, or one that cannot run."""
    wheel = util.find_spec("pypandoc")
    folders = [str(Path(wheel.origin).parent / "files")] if wheel and wheel.origin else []
    return [found for path in [*folders, None] if (found := shutil.which("pandoc", path=path))]


@cache
def find() -> tuple[str, str]:
    """The path and the version."""
    faults = []
    for path in candidates():
        try:
            said = subprocess.check_output([path, "--version"], text=True, errors="replace")
        except (OSError, subprocess.CalledProcessError) as error:
            faults.append(f"{path} does not run: {error}")
            continue
        version = re.search(r"(\d+)\.(\d+)[.\d]*", said)
        if version and (int(version[1]), int(version[2])) >= OLDEST:
            return path, version[0]
        faults.append(f"{path} is too old: {version[0] if version else 'it states no version'}")
    need = f"Pandoc {OLDEST[0]}.{OLDEST[1]} or later was not found: {advice('pandoc')}"
    raise BuildError("\n  ".join([need, *faults]))


def run(source: str, what: str, *options: str) -> str:
    command = [find()[0], "--fail-if-warnings", "--sandbox", "--wrap=none", *options]
    done = subprocess.run(command, input=source, capture_output=True, encoding="utf-8")
    if done.returncode:
        raise BuildError(f"{what} cannot be typeset:\n{done.stderr.strip()}")
    return done.stdout


def read(source: str, what: str, *options: str) -> list[Json]:
    return list(json.loads(run(source, what, *options, "--to=json"))["blocks"])


def write(blocks: list[Json], form: str, what: str) -> str:
    tree = {"pandoc-api-version": [1, 23], "meta": {}, "blocks": blocks}
    return run(json.dumps(tree), what, "--from=json", f"--to={form}", "--mathml")


def nodes(tree: Any) -> Iterator[Json]:
    """Every element of Pandoc's syntax tree, parents first."""
    if isinstance(tree, dict):
        if "t" in tree:
            yield tree
        yield from nodes(tree.get("c"))
    elif isinstance(tree, list):
        for child in tree:
            if isinstance(child, (dict, list)):
                yield from nodes(child)


def plain(tree: Any) -> str:
    """The text without markup. A formula is its TeX."""
    pieces = []
    for node in nodes(tree):
        if node["t"] == "Str":
            pieces.append(node["c"])
        elif node["t"] in ("Code", "Math"):
            pieces.append(node["c"][1])
        elif node["t"] in ("Space", "SoftBreak"):
            pieces.append(" ")
    return "".join(pieces)
