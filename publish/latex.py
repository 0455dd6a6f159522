"""Tables as LaTeX that needs no package but booktabs, and compiles with pdflatex."""

import re
import unicodedata

from publish.notebooks import Json
from publish.runs import Runs

TEXT = {
    **{special: "\\" + special for special in "#$%&_{}"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\texttt{\char34}",
    "`": r"\textasciigrave{}",
    # After the end of a row, these two would be read as its options.
    "[": "{[}",
    "*": "{*}",
    "–": "--{}",
    "—": "---",
    "“": "``",
    "”": "''",
    "‘": "`",
    "’": "'",
    "…": r"\dots{}",
    "†": r"\dag{}",
    "✓": r"$\surd$",
}
MATH = dict(
    pair.split("=", 1)
    for pair in r"""
    ≤=\le ≥=\ge ≠=\ne ≈=\approx ±=\pm −=- ×=\times ·=\cdot ⋅=\cdot ∞=\infty √=\surd ℓ=\ell ∈=\in
    ∉=\notin ∑=\sum ∏=\prod ∫=\int →=\to ←=\gets ↦=\mapsto ⇒=\Rightarrow ⇔=\Leftrightarrow
    ∪=\cup ∩=\cap ⊂=\subset ⊆=\subseteq ⪰=\succeq ⪯=\preceq ≽=\succeq ≼=\preceq ∼=\sim ≃=\simeq
    ′=' ″='' ∂=\partial ∀=\forall ∃=\exists ⌊=\lfloor ⌋=\rfloor ⌈=\lceil ⌉=\rceil ∧=\wedge ∨=\vee
    ϱ=\varrho ε=\varepsilon ϵ=\epsilon φ=\varphi ϕ=\phi ϑ=\vartheta ς=\varsigma λ=\lambda Λ=\Lambda
    ο=o ∖=\setminus ✗=\times ≪=\ll ≫=\gg ∅=\emptyset ≡=\equiv
    """.split()  # noqa: SIM905
)
ACCENTS = {"\u0302": "hat", "\u0303": "tilde", "\u0304": "bar", "\u0305": "bar"}
GREEK = re.compile(
    r"GREEK (?:SMALL LETTER (\w+)|CAPITAL LETTER (GAMMA|DELTA|THETA|XI|PI|SIGMA|PHI|PSI|OMEGA))"
)
ROWS_IN_A_FLOAT = 36
# How many characters fit across an article's page at each size.
SIZES = {"small": 72, "footnotesize": 78, "scriptsize": 84, "tiny": 98}


def symbol(letter: str) -> str | None:
    """The letter in math mode, if text mode does not have it."""
    greek = GREEK.fullmatch(unicodedata.name(letter, ""))
    if letter in MATH or not greek:
        return MATH.get(letter)
    return "\\" + (greek[1].lower() if greek[1] else greek[2].capitalize())


def character(cluster: str) -> str:
    """One character with its accent. What has no command here is left to LaTeX's UTF-8 input."""
    letter = cluster[0]
    if cluster[1:] in ACCENTS:
        return rf"$\{ACCENTS[cluster[1]]}{{{symbol(letter) or letter}}}$"
    if letter in TEXT:
        return TEXT[letter]
    if math := symbol(letter):
        return f"${math}$"
    kind = unicodedata.decomposition(letter).partition(" ")[0]
    simpler = unicodedata.normalize("NFKC", letter)
    if kind in ("<sub>", "<super>"):
        return rf"\text{kind[1:-1]}script{{{escape(simpler)}}}"
    if kind in ("<font>", "<fraction>"):
        return escape(simpler.replace("⁄", "/"))
    return " " if letter.isspace() or unicodedata.category(letter) == "Cc" else letter


def escape(text: str) -> str:
    clusters = re.findall(r"(?s)[^\W\d_][\u0302-\u0305]|.", unicodedata.normalize("NFC", text))
    pieces = [character(cluster) for cluster in clusters]
    # Two hyphens or two apostrophes would merge into one sign.
    return "".join(
        piece + "{}" * (piece in ("-", "'", "!", "?") and following[:1] in ("-", "'", "`"))
        for piece, following in zip(pieces, [*pieces[1:], ""], strict=False)
    )


def rich(runs: Runs) -> str:
    forms = {0: "%s", -1: r"\textsubscript{%s}", 1: r"\textsuperscript{%s}"}
    return "".join(forms[level] % escape(text) for text, level in runs)


def layout(table: Json) -> tuple[str, list[float | None]]:
    """A font size, and each column's share of the line if its text must wrap."""
    rows = [["".join(text for text, _ in cell) for cell in row] for row in table["rows"]]
    natural, least = [], []
    for c, title in enumerate(table["header"]):
        head = "".join(text for text, _ in title)
        cells = [row[c] for row in rows]
        unbroken = cells if table["right"][c] else " ".join(cells).split()
        natural.append(max(map(len, [head, *cells])) + 2)
        least.append(max(map(len, ["", *head.split(), *unbroken])) + 2)
    comfortable = sum(max(low, min(full, 14)) for low, full in zip(least, natural, strict=True))
    size = next((size for size, room in SIZES.items() if comfortable <= room), "tiny")
    room = SIZES[size]
    if sum(natural) <= room:
        return size, [None] * len(natural)
    stretch = max(0, room - sum(least)) / max(1, sum(natural) - sum(least))
    return size, [
        None if low == full else (low + stretch * (full - low) - 2) / room
        for low, full in zip(least, natural, strict=True)
    ]


def table(block: Json) -> str:
    """One float, or several if the table is longer than a page."""
    size, shares = layout(block)

    def line(cells: list[Runs], is_header: bool = False) -> str:
        texts = []
        for cell, share, right in zip(cells, shares, block["right"], strict=True):
            text = rich(cell)
            if right and not is_header:
                text = re.sub(r"^-(?=\d)", "$-$", text)
            elif share:
                side = "raggedleft" if right else "raggedright"
                box = rf"\parbox[{'b' if is_header else 't'}]{{{share:.3f}\linewidth}}"
                text = rf"{box}{{\{side}\strut {text}\strut}}"
            texts.append(text)
        return " & ".join(texts) + r" \\"

    rows = block["rows"]
    height = ROWS_IN_A_FLOAT // (2 if any(shares) else 1)
    lines = [r"% Needs \usepackage{booktabs}."]
    for start in range(0, max(1, len(rows)), height):
        caption = rf"\caption{{{rich(block['caption'])}}}\label{{tab:{block['name']}}}"
        lines += [
            r"\begin{table}[htbp]",
            rf"Table~\ref{{tab:{block['name']}}}, continued.\par" if start else caption,
            rf"\smallskip\centering\{size}\setlength{{\tabcolsep}}{{0.45em}}",
            r"\begin{tabular}{" + "".join("r" if right else "l" for right in block["right"]) + "}",
            r"\toprule",
            line(block["header"], is_header=True),
            r"\midrule",
            *(line(row) for row in rows[start : start + height]),
            r"\bottomrule",
            r"\end{tabular}",
            *([rf"\par\smallskip {rich(block['note'])}"] if block["note"] else []),
            r"\end{table}",
        ]
    return "\n".join(lines) + "\n"
