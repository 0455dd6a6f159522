"""The three editions of a document: which blocks each has, their numbers, and their links."""

import html
import json
import re
from collections import Counter
from dataclasses import dataclass, field
from itertools import groupby
from urllib.parse import quote

from publish import BuildError, evidence, paper, prose, settings
from publish.document import Document, number
from publish.manuscript import Link
from publish.notebooks import Json

ABOUT = (
    "Each chapter is a Java notebook, printed with the outputs of one run. In that run {holds} "
    "held, and {errata} showed a printed statement to be a slip. A check evaluates a "
    "statement on stated examples, so it supports a proof and does not replace it. Each check says "
    "whether its numbers are exact, proven intervals, sampled, or plain floating point. Figures "
    "and tables numbered with an S belong to this appendix; all other numbers are the paper's."
)
# How a notebook without tags is likely to head its exercises.
EXERCISES = re.compile(r"(?i)(exercises?|things to try|answers?|solutions?)\b[\s\d.:]*")
CLAIM = re.compile(r"\A=+ (.*[^.?!\n])\n(<[\w-]+>)\s+(#lead-in\[\s*)?#strong\[Claim\.\];?")
# "(Theorem A (§14))" reads better as "(Theorem A, §14)".
NESTED = re.compile(r"\u00a0\((#link\(<[\w-]+>\)\[§\d+\];)\)\];\\?\)")


@dataclass
class Edition:
    """Chapters in "html" or "typst". Making one fills in the links of their prose."""

    document: Document
    form: str
    chapters: list[Json]
    claims: list[Json]
    first_section: int = 1
    # The figures and tables that this edition has, and those that it cites, by kind and name.
    published: dict[tuple[str, str], Json] = field(default_factory=dict)
    cited: dict[tuple[str, str], Link] = field(default_factory=dict)
    references: dict[str, Json] = field(default_factory=dict)
    labels: set[str] = field(default_factory=set)

    def __post_init__(self) -> None:
        manuscript = self.document.manuscript
        counts: Counter[str] = Counter()
        for position, chapter in enumerate(self.chapters, self.first_section):
            chapter["section"] = position
            for block in chapter["blocks"]:
                if block.get("heading"):
                    self.labels.add(block["heading"]["label"])
                if block.get("name"):
                    kind = "figure" if block["kind"] == "figure" else "table"
                    counts[kind] += 1
                    block["number"] = number(kind, counts[kind])
                    self.published[block["kind"], block["name"]] = block
                for mark in prose.LINK.finditer(block.get(self.form, "")):
                    link = manuscript.links[chapter["name"]][int(mark[1])]
                    self.cited.setdefault((link.kind, link.target), link)
        for key, entry in manuscript.references.items():
            if key == paper.KEY or ("reference", key) in self.cited:
                self.references[key] = entry | {"number": len(self.references) + 1}
        for chapter in self.chapters:
            for block in chapter["blocks"]:
                if block["kind"] == "prose":
                    block[self.form] = self.filled(block[self.form], chapter)

    def filled(self, text: str, chapter: Json) -> str:
        links = self.document.manuscript.links[chapter["name"]]
        text = prose.LINK.sub(lambda m: self.link(links[int(m[1])], m[2], chapter), text)
        return NESTED.sub(r", \1];)", text)

    def link(self, link: Link, words: str, chapter: Json) -> str:
        if self.form == "typst" and re.match(r"([-+/]|=+|\d+\.) ", words):
            words = f"#[];{words}"  # At the start of a bracket, that would begin a list.
        if link.kind == "reference":
            entry = self.references[link.target]
            mark = self.to(f"index.html#{entry['label']}", entry["label"], str(entry["number"]))
            brackets = "[{}]" if self.form == "html" else "\\[{}\\]"
            return self.text(words + "\u00a0" * bool(words) + brackets.format(mark))
        if link.kind in ("figure", "table"):
            if block := self.published.get((link.kind, link.target)):
                page = quote(f"{block['place']['page']}.html")
                name = block["number"].replace(" ", "~" if self.form == "typst" else " ")
                return self.to(f"{page}#{block['anchor']}", block["anchor"], name)
            return self.text(f"{self.elsewhere(link)['number']} of the full edition")
        if link.kind == "notebook":
            return self.to_notebook(link, words, chapter)
        if self.form == "html":
            return self.to(
                link.target if link.kind == "web" else quote(f"files/{link.target}"), "", words
            )
        address = json.dumps(quote(link.target, safe="%/:=&?~#+!$,;'@()*[]"))
        return f"#link({address})[{words}];" if link.kind == "web" else self.text(words)

    def to_notebook(self, link: Link, words: str, chapter: Json) -> str:
        target = next((other for other in self.chapters if other["name"] == link.target), None)
        if self.form == "html":
            anchor = f"#{quote(link.anchor)}" if link.anchor else ""
            return self.to(quote(f"{link.target}.html") + anchor, "", words)
        if target is None or (target is chapter and link.label not in self.labels):
            return self.text(words)
        label = link.label if link.label in self.labels else target["label"]
        if target is chapter:
            return self.to("", label, words)
        # On paper, a link must say where it leads.
        return self.text(f"{words}\u00a0({self.to('', label, '§' + str(target['section']))})")

    def to(self, address: str, label: str, words: str) -> str:
        if self.form == "html":
            return f'<a href="{html.escape(address)}">{words}</a>'
        return f"#link(<{label}>)[{words}];"

    def text(self, words: str) -> str:
        return words if self.form == "html" else f"#[{words}];"

    def elsewhere(self, link: Link) -> Json:
        for block in self.document.figures if link.kind == "figure" else self.document.tables:
            if block["name"] == link.target:
                return block
        raise BuildError(f"{link.where}: the link to #{link.kind}:{link.target} leads nowhere")

    def content(self) -> Json:
        """What the templates receive."""
        chosen = self.document.manuscript.settings
        claims = self.claims
        errata = sum(claim["status"] == "erratum" for claim in claims)
        holds = evidence.count(len(claims) - errata, "check")
        source = self.references.get(paper.KEY)
        return {
            "front": chosen.front_matter() | {"abstract": chosen.abstract or abstract(claims)},
            "paper": {"title": paper.TITLE, "authors": paper.AUTHORS, "reference": source},
            "chapters": self.chapters,
            "references": list(self.references.values()),
            "index": evidence.index(claims),
            "about": ABOUT.format(holds=holds, errata=errata),
            "checks": {"holds": holds, "errata": errata},
        }


def abstract(claims: list[Json]) -> str:
    results = evidence.count(len({claim["result"] for claim in claims}), "statement")
    return (
        f"This appendix accompanies the paper “{paper.TITLE}” by {paper.AUTHORS}. "
        f"It evaluates {results} on explicit instances, in {evidence.count(len(claims), 'check')}, "
        "and says of each number how it is known."
    )


def full(document: Document, form: str) -> Edition:
    chapters = [c | {"blocks": [dict(b) for b in c["blocks"]]} for c in document.chapters]
    return Edition(document, form, chapters, document.claims)


def grouped(blocks: list[Json]) -> list[Json]:
    """A chapter's blocks, with those of each answer together."""
    groups = groupby(blocks, lambda block: "answer" in block["tags"])
    return [{"answer": is_answer, "blocks": list(group)} for is_answer, group in groups]


def journal(document: Document) -> Edition:
    by_name = {chapter["name"]: chapter for chapter in document.chapters}
    chapters: list[Json] = []
    shown: list[Json] = []
    for name in document.manuscript.settings.chapters:
        blocks = [as_statement(block) for block in for_journal(by_name[name])]
        own = (claim for claim in document.claims if claim["notebook"] == f"{name}.ipynb")
        if claims := [claim for claim in own if "answer" not in claim["block"]["tags"]]:
            shown += claims
            rows = evidence.rows(claims)
            summary = f"{evidence.count(len(claims), 'check')} of this section"
            anchor = f"{by_name[name]['label']}-evidence"
            table = {"kind": "evidence", "name": name, "anchor": anchor, "rows": rows}
            blocks.append(table | {"summary": summary, "tags": []})
        chapters.append(by_name[name] | {"blocks": blocks})
    return Edition(document, "typst", chapters, shown, first_section=2)  # After the method.


def as_statement(block: Json) -> Json:
    """A copy, in which a heading and the word "Claim." below it become "Lemma 4.3." in the line."""
    if block["kind"] != "prose":
        return dict(block)
    return block | {"typst": CLAIM.sub(r"#v(1.2em, weak: true)\3#strong[\1.]\2", block["typst"])}


def for_journal(chapter: Json) -> list[Json]:
    """The cells that are tagged for it. If none is, all but exercises and empty sections."""
    blocks = [block for block in chapter["blocks"] if block["kind"] != "code"]
    if chapter["tagged"]:
        return [block for block in blocks if "journal" in block["tags"]]
    kept: list[Json] = []
    skipped_level = None
    for block in blocks:
        if (heading := block.get("heading")) and heading["level"] <= (skipped_level or 6):
            skipped_level = heading["level"] if EXERCISES.fullmatch(heading["plain"]) else None
        if not skipped_level and not {"exercise", "answer"} & set(block["tags"]):
            kept.append(block)
    filled: list[Json] = []
    for block in reversed(kept):
        following = (filled[-1].get("heading") or {"level": 7})["level"] if filled else 0
        if not block.get("bare") or following > block["heading"]["level"]:
            filled.append(block)
    return filled[::-1]


def objections(edition: Edition, pages: int) -> list[str]:
    """What a journal would send back. A notebook without tags is printed as it is."""
    tagged = {chapter["name"] for chapter in edition.chapters if chapter["tagged"]}
    found = [
        f"{block['where']}: no journal cell cites this {kind}; write [the {kind}](#{kind}:{name})"
        for (kind, name), block in edition.published.items()
        if kind != "evidence" and block["place"]["page"] in tagged
        if (kind, name) not in edition.cited
    ]
    found += [
        f"{link.where}: the {kind} {name} is cited in the journal edition, but not tagged for it"
        for (kind, name), link in edition.cited.items()
        if kind in ("figure", "table") and (kind, name) not in edition.published
        if edition.elsewhere(link)["place"]["page"] in tagged
    ]
    limit = edition.document.manuscript.settings.page_limit
    if limit and pages > limit:
        found.append(f"journal.pdf has {pages} pages; the page_limit in {settings.FILE} is {limit}")
    return found
