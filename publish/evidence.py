"""Sums up the checks: as an index of results, and as a table for each chapter of the journal."""

import re
from collections import Counter
from collections.abc import Callable, Iterable

from publish import paper, runs
from publish.notebooks import Json

# The words by which a check's basis names each kind of number, and their short forms.
KINDS = {
    "sampled": "sampled",
    "floating point": "float",
    "computed condition": "float",
    "proven": "proven",
    "tabulated": "tabulated",
    "exact": "exact",
}


def grouped(claims: Iterable[Json], key: Callable[[Json], str]) -> dict[str, list[Json]]:
    groups: dict[str, list[Json]] = {}
    for claim in claims:
        groups.setdefault(key(claim), []).append(claim)
    return groups


def count(number: int, one: str, many: str = "") -> str:
    return f"{number:,} {one if number == 1 else many or one + 's'}"


def tally(claims: list[Json]) -> str:
    words = {"holds": ("check", "checks"), "erratum": ("erratum", "errata")}
    counts = Counter(claim["status"] for claim in claims)
    return ", ".join(count(n, *word) for status, word in words.items() if (n := counts[status]))


def index(claims: list[Json]) -> list[Json]:
    """Groups of results. Each result leads to its first check in each notebook."""
    by_result = grouped(claims, lambda claim: claim["result"])
    known = paper.NUMBERED | paper.OTHERS
    groups = {
        "Numbered results": paper.NUMBERED,
        "Unnumbered claims, figures and tables of the paper": paper.OTHERS,
        "Further statements": {result: "" for result in by_result if result not in known},
    }

    def entry(result: str, about: str) -> Json:
        found = grouped(by_result[result], lambda claim: claim["notebook"]).values()
        places = [here[0]["block"]["place"] | {"tally": tally(here)} for here in found]
        return {"result": runs.from_label(result), "about": about, "places": places}

    return [
        {"title": title, "entries": entries}
        for title, results in groups.items()
        if (entries := [entry(*item) for item in results.items() if item[0] in by_result])
    ]


def rows(claims: list[Json]) -> list[Json]:
    """For each result, its number of checks and the one that says most."""
    found = []
    for result, checks in grouped(claims, lambda claim: claim["result"]).items():
        shown = max(reversed(checks), key=merit)
        block = shown["block"]
        whole = block["kind"] == "claim"
        basis = runs.plain(block["basis"]) if whole else shown["basis"]
        found.append(
            {
                "result": runs.from_label(result),
                "count": len(checks),
                "check": block["check"] if whole else runs.from_label(shown["check"]),
                "sides": runs.plain(block["sides"]) if whole else sides(shown),
                "basis": kind(basis),
                "tolerance": "".join(re.findall(r"tolerance ([^\s;]+)", basis)[:1]),
            }
        )
    return found


def merit(claim: Json) -> tuple[bool, ...]:
    """An author's choice, then a slip, then a check that stands alone and compares two numbers."""
    return (
        "evidence" in claim["block"]["tags"],
        claim["status"] == "erratum",
        claim["block"]["kind"] == "claim",
        claim["computed"] not in ("true", "false"),
        claim["computed"] != claim["expected"] or claim["computed"] not in ("0", "1"),
        claim["relation"] in "≤≥<>" and short(claim["computed"]) != short(claim["expected"]),
    )


def short(number: str) -> str:
    try:
        return re.sub(r"e\+?(-?)0*", r"e\1", f"{float(number):.7g}")
    except ValueError:
        return number


def sides(claim: Json) -> str:
    """A step of a chain, to 7 digits unless it takes more to tell the sides of < apart."""
    left, relation, right = short(claim["computed"]), claim["relation"], short(claim["expected"])
    if left == right and relation in "<>":
        left, right = claim["computed"], claim["expected"]
    return f"{left} {'≈' if relation == '=' and left != right else relation} {right}"


def kind(basis: str) -> str:
    """How the two sides are known, in a word or two."""
    found = {basis.index(word): name for word, name in KINDS.items() if word in basis}
    names = list(dict.fromkeys(found[position] for position in sorted(found)))
    return ", ".join(names) or basis
