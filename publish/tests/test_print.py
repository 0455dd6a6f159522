"""What a reader of the full edition must find on its pages."""

import re
import subprocess
from pathlib import Path

import pytest

from publish import document
from publish.notebooks import PART, Notebook
from publish.tests.drafts import build, code, needs_poppler, printed, table, text


@needs_poppler
def test_a_list_of_calls_wraps_within_the_margins(tmp_path: Path) -> None:
    calls = ", ".join(f"`.call{k}()`" for k in range(30))
    build(tmp_path, {"01": [text(f"| a | b |\n|---|---|\n| c | {calls} |")]})
    command = ["pdftotext", "-bbox", str(tmp_path / "appendix" / "appendix.pdf"), "-"]
    words = subprocess.check_output(command, encoding="utf-8")
    ends = [float(end) for end in re.findall(r'xMax="([\d.]+)"[^>]*>[^<]*call\d', words)]
    assert len(ends) == 30
    assert max(ends) < (210 - 22) / 25.4 * 72


@needs_poppler
def test_a_warning_stands_above_its_table(tmp_path: Path) -> None:
    plan = table("plan")
    plan["outputs"][0]["data"][PART]["warning"] = "Warning: a <b> #c"
    build(tmp_path, {"01": [plan]})
    assert re.search(r"Warning: a <b> #c\W*Table S1", printed(tmp_path / "appendix/appendix.pdf"))
    assert "Warning: a &lt;b&gt; #c" in (tmp_path / "appendix" / "01.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("call", "seeds"),
    [("law.sample(5000, 7)", ["7"]), ("day.sample(3L)", ["3"]), ("law.sample(5000, s)", [])],
)
def test_the_seed_of_a_sample_is_listed_and_its_size_is_not(call: str, seeds: list[str]) -> None:
    assert document.seeds(Notebook(Path("01.ipynb"), [code(call, None)])) == seeds
