"""The BibTeX file, read and formatted by Pandoc."""

import json
import re
from pathlib import Path

from publish import TEMPLATES, BuildError, pandoc, prose, textfile
from publish.notebooks import Json

FILE = "references.bib"
ENTRY = re.compile(r"(?mi)^[ \t]*@[ \t]*(?!comment|string|preamble)\w+\s*[{(]\s*([^\s,{}]+)")


def read(path: Path) -> dict[str, Json]:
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
    tree = parse(source, path.name, list(lines.values()))
    entries: dict[str, Json] = {}
    pieces = []
    for node in pandoc.nodes(tree["blocks"]):
        if node["t"] == "Div" and "csl-entry" in node["c"][0][1]:
            key, inlines = node["c"][0][0].removeprefix("ref-"), node["c"][1][0]["c"]
            for inline in pandoc.nodes(inlines):
                prose.defuse(inline)
                if inline["t"] == "Link" and not re.match("https?://", inline["c"][2][0]):
                    inline.update(t="Span", c=inline["c"][:2])
            entries[key] = {"label": f"reference{len(entries)}", "words": prose.words(inlines)}
            where = f"{path.name}, line {lines.get(key, 1)}"
            pieces.append((entries[key], [{"t": "Plain", "c": inlines}], where))
    if pieces:
        prose.convert(pieces, tree["pandoc-api-version"])
    return entries


def parse(source: str, name: str, beginnings: list[int]) -> Json:
    style = f"--csl={TEMPLATES / 'references.csl'}"
    try:
        return dict(
            json.loads(pandoc.run(source, name, "--from=bibtex", "--citeproc", style, "--to=json"))
        )
    except BuildError as error:
        if not (found := re.search(r"\(line (\d+), column \d+\):\n(.*)", str(error))):
            raise
        line = min(int(found[1]), source.rstrip().count("\n") + 1)
        first = max((start for start in beginnings if start <= line), default=line)
        raise BuildError(
            f"{name}, line {line}: {found[2]}, in or before the entry that begins in line {first}. "
            "See that its braces match, and that commas part its fields."
        ) from error
