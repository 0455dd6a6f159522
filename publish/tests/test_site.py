"""The site, opened from its files in a real Chromium."""

import re
from collections.abc import Iterator
from pathlib import Path

import pytest
from playwright.sync_api import Locator, Page, expect

from publish import ROOT, appendix, notebooks
from publish.execute import Runner
from publish.tests.conftest import assembled, make_notebook, make_project
from publish.tests.drafts import build, claim, code, needs_poppler, printed, text

pytestmark = pytest.mark.browser
SITE = ROOT / "build" / "appendix"


@pytest.fixture
def phone(page: Page) -> Iterator[Page]:
    """A narrow window. Its pages may ask for nothing but their own files, and must get them."""
    faults: list[str] = []

    def note(url: str) -> None:
        if not url.startswith(("file:", "data:")):
            faults.append(url)

    page.on("request", lambda request: note(request.url))
    page.on("requestfailed", lambda r: faults.append(r.url) if "FOUND" in str(r.failure) else None)
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.set_viewport_size({"width": 360, "height": 740})
    yield page
    assert not faults


def search(phone: Page, words: str) -> Locator:
    phone.get_by_role("searchbox").fill(words)
    expect(phone.locator("#found p")).to_be_visible()
    return phone.locator("#found a")


def test_every_page_fits_a_phone_with_tables_that_can_be_read(phone: Page) -> None:
    smallest = """Math.min(99, ...[...document.querySelectorAll('td')].map(
        cell => parseFloat(getComputedStyle(cell).fontSize) * cell.currentCSSZoom))"""
    for file in sorted(SITE.glob("*.html")):
        phone.goto(file.as_uri())
        assert phone.evaluate("document.documentElement.scrollWidth") <= 360, file.name
        assert phone.evaluate("[...document.images].every(image => image.naturalWidth)"), file.name
        assert phone.evaluate(smallest) >= 14, file.name


def test_the_table_of_guarantees_scrolls_beside_the_names_of_its_rows(phone: Page) -> None:
    phone.goto(next(SITE.glob("07c-*.html")).as_uri())
    box = phone.locator("figure .scroll", has_text="1.2334").first
    box.scroll_into_view_if_needed()
    box.evaluate("box => box.scrollLeft = box.scrollWidth")
    assert box.evaluate("box => box.scrollLeft") > 0
    row = box.locator("tbody tr").first
    expect(row.locator("td").first).to_be_in_viewport(ratio=0.9)
    expect(row.locator("td").last).to_be_in_viewport(ratio=0.9)


@pytest.mark.parametrize(
    ("words", "address"),
    [("Lemma 4.3", r"/04-.*#Lemma-4\.3"), ("table 2", "/07c-"), ("Pietra", "/07[ae]-")],
)
def test_the_search_leads_to_the_place(phone: Page, words: str, address: str) -> None:
    phone.goto((SITE / "index.html").as_uri())
    search(phone, words)
    phone.keyboard.press("Enter")
    expect(phone).to_have_url(re.compile(address))


def test_the_search_keeps_numbers_whole_and_text_as_text(phone: Page, tmp_path: Path) -> None:
    cells = [text("## Lemma 4.31"), text("## Other\n\nMöhring's Lemma 4.3. `<img src=x>` (a+")]
    build(tmp_path, {"01": cells})
    phone.goto((tmp_path / "appendix" / "index.html").as_uri())
    for words in ("lemma 4.3", "mohring", "(a+", "<img"):
        expect(search(phone, words)).to_have_text([re.compile("^Other.*<img src=x>")])
    search(phone, "nothing like it")
    expect(phone.locator("#found")).to_have_text("Nothing found")


def test_code_folds_but_for_inputs_and_answers_unfold(phone: Page, tmp_path: Path) -> None:
    cells = [code("int m = 3;", None, "parameters"), code("m + 1", None), text("Why?", "exercise")]
    cells += [text("Because.", "answer"), claim("Lemma 2.5", "solved", "1 ≤ 2", "answer")]
    build(tmp_path, {"01": cells})
    phone.goto((tmp_path / "appendix" / "01.html").as_uri())
    expect(phone.get_by_text("Because.")).to_be_hidden()
    phone.get_by_text("Answer").click()
    expect(phone.get_by_text("Because.")).to_be_visible()
    phone.get_by_role("button", name="Hide code").click()
    phone.goto((tmp_path / "appendix" / "index.html").as_uri())
    phone.locator("table.index a").click()
    expect(phone.locator(".claim")).to_be_visible()
    expect(phone.locator(".code", has_text="m + 1")).to_be_hidden()
    expect(phone.locator(".code", has_text="Inputs")).to_contain_text("int m = 3;")
    expect(phone.locator(".inputs pre")).to_be_visible()


@needs_poppler
def test_sliders_move_and_paper_has_one_frame(phone: Page, tmp_path: Path) -> None:
    folder = make_project(tmp_path)
    make_notebook(
        folder / "01.ipynb",
        'figure("power", "A power.",'
        ' slider("Δ", values(1, 2, 3), d -> plot(x -> pow(x, d), 0, 1)).startAt(2));',
        'slider("n", values(5, 7), n -> columns("square", "job").add(n * n, "<b>"))',
    )
    done, failures = Runner(tmp_path / "cache").run(notebooks.find(folder))
    assert not failures
    appendix.write(assembled(*done), tmp_path / "appendix")
    assert "A power. Shown for Δ = 2." in printed(tmp_path / "appendix" / "appendix.pdf")
    phone.goto((tmp_path / "appendix" / "01.html").as_uri())
    chart, table = phone.locator(".slider").all()
    before = chart.locator("img:visible").screenshot()
    chart.get_by_role("slider").press("ArrowRight")
    expect(chart.locator("output")).to_have_text("3")
    assert chart.locator("img:visible").screenshot() != before
    expect(table.locator("td:visible")).to_have_text(["25", "<b>"])
    table.get_by_role("slider").press("End")
    expect(table.locator("td:visible")).to_have_text(["49", "<b>"])


def test_the_javadoc_opens_offline(phone: Page) -> None:
    phone.goto((SITE / "index.html").as_uri())
    phone.get_by_role("link", name="Javadoc", exact=True).click()
    phone.get_by_role("link", name="sebp.distribution", exact=True).click()
    expect(phone.get_by_role("link", name="Distributions", exact=True).first).to_be_visible()
