"""Text with subscripts and superscripts, as the toolkit sends it for captions, cells and checks."""

import html
import re

# Pieces of text, each with its level: 0, or -1 for a subscript, or 1 for a superscript.
Runs = list[tuple[str, int]]
# What the toolkit lowers and raises in a label: OPT_F, d_max, x_i, and anything in braces.
SCRIPT = re.compile(
    r"((?:(?<=LEPT)|(?<=OPT))_[A-Z]\b|(?<=\bd)_max\b|(?<=\S)[_^]\{[^{}]+\}"
    r"|(?:(?<=(?<![^\W\d])[^\W\d_])|(?<=[′\u0302\u0303]))_(?:[^\W_]|∞){1,3}(?!\w))"
)


def from_html(markup: str) -> Runs:
    """Reads the toolkit's escaped HTML, whose only tags are sub and sup."""
    pieces = re.findall(r"<(su[bp])>(.*?)</\1>|([^<]+)", markup, re.DOTALL)
    levels = {"sub": -1, "sup": 1, "": 0}
    return [(html.unescape(script or text), levels[tag]) for tag, script, text in pieces]


def from_label(label: str) -> Runs:
    """Reads a label as claims.csv has it."""
    return [
        (piece[1:].strip("{}"), -1 if piece[0] == "_" else 1) if k % 2 else (piece, 0)
        for k, piece in enumerate(SCRIPT.split(label))
        if piece
    ]


def plain(runs: Runs) -> str:
    return "".join({0: "", -1: "_", 1: "^"}[level] + text for text, level in runs)
