"""Sums up the checks: as an index of results, and as a table for each chapter of the journal."""

import re
from collections import Counter
from collections.abc import Callable, Iterable

from publish import paper, runs
from publish.notebooks import Json
from publish.runs import Runs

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
        if block["kind"] == "claim":
            check, compared, basis = (
                block["check"],
                runs.plain(block["sides"]),
                runs.plain(block["basis"]),
            )
        else:
            check, compared, basis = of_chain([c for c in checks if c["block"] is block])
        row = {"result": runs.from_label(result), "count": len(checks), "check": check}
        tolerance = max(re.findall(r"tolerance ([^\s;]+)", basis), key=float, default="")
        found.append(row | {"sides": compared, "basis": kind(basis), "tolerance": tolerance})
    return found


def of_chain(steps: list[Json]) -> tuple[Runs, str, str]:
    """The words, sides and basis of a chain from end to end, or of its last step if it turns."""
    relations = {step["relation"] for step in steps} - {"="} or {"="}
    first, last = steps[0] if len(relations) == 1 else steps[-1], steps[-1]
    rows = last["block"]["rows"]
    start = rows[0 if first is steps[0] else -2][0]
    words = runs.from_label(last["check"].split(": ")[0])
    check = [*words, (": from “", 0), *start, ("” to “", 0), *rows[-1][0], ("”", 0)]
    relation = min(relations) if first is steps[0] else last["relation"]
    ends = [first["basis"].split("; right: ")[0], last["basis"].split("; right: ")[-1]]
    tolerances = [f"tolerance {step['tolerance']}" for step in steps if step["tolerance"] != "0"]
    return check, sides(first["computed"], relation, last["expected"]), "; ".join(ends + tolerances)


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


def sides(computed: str, relation: str, expected: str) -> str:
    left, right = short(computed), short(expected)
    return f"{left} {'≈' if relation == '=' and left != right else relation} {right}"


def kind(basis: str) -> str:
    """How the two sides are known, in a word or two."""
    found = {basis.index(word): name for word, name in KINDS.items() if word in basis}
    names = list(dict.fromkeys(found[position] for position in sorted(found)))
    level = re.search(r"[\d.]+%", basis)
    return (
        ", ".join(names).replace("sampled", f"sampled {level[0]}" if level else "sampled") or basis
    )
