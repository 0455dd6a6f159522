"""The BibTeX file, read and formatted by Pandoc."""

import re
from pathlib import Path

from publish import TEMPLATES, BuildError, pandoc, prose, textfile
from publish.notebooks import Json
from publish.prose import Piece

FILE = "references.bib"
ENTRY = re.compile(r"(?mi)^[ \t]*@[ \t]*(?!comment|string|preamble)\w+\s*[{(]\s*([^\s,{}]+)")


def read(path: Path) -> dict[str, Piece]:
    """The entries by key, in the order of a bibliography. Without the file there are none."""
    if not path.exists():
        return {}
    source = prose.CONTROL.sub("", textfile.read(path))
    lines: dict[str, int] = {}
    for entry in ENTRY.finditer(source):
        line = textfile.line_of(source, entry.start(1))
        if entry[1] in lines:
            raise BuildError(
                f"{path.name}, line {line}: the key {entry[1]} is taken in line {lines[entry[1]]}"
            )
        lines[entry[1]] = line
    entries: dict[str, Piece] = {}
    for node in pandoc.nodes(parse(source, path.name, list(lines.values()))):
        if node["t"] == "Div" and "csl-entry" in node["c"][0][1]:
            key, inlines = node["c"][0][0].removeprefix("ref-"), node["c"][1][0]["c"]
            for inline in pandoc.nodes(inlines):
                prose.defuse(inline)
                if inline["t"] == "Link" and not re.match("https?://", inline["c"][2][0]):
                    inline.update(t="Span", c=inline["c"][:2])
            result = {"label": f"reference{len(entries)}", "words": prose.words(inlines)}
            where = f"{path.name}, line {lines.get(key, 1)}"
            entries[key] = Piece(result, [{"t": "Plain", "c": inlines}], where)
    return entries


def parse(source: str, name: str, beginnings: list[int]) -> list[Json]:
    style = f"--csl={TEMPLATES / 'references.csl'}"
    try:
        return pandoc.read(source, name, "--from=bibtex", "--citeproc", style)
    except BuildError as error:
        if not (found := re.search(r"\(line (\d+), column \d+\):\n(.*)", str(error))):
            raise
        line = min(int(found[1]), source.rstrip().count("\n") + 1)
        first = max((start for start in beginnings if start <= line), default=line)
        raise BuildError(
            f"{name}, line {line}: {found[2]}, in or before the entry that begins in line {first}. "
            "See that its braces match, and that commas part its fields."
        ) from error
