"""Sliders in real JupyterLab: they move on both kernels, and untrusted they leave one frame."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

import pytest
from playwright.sync_api import Locator, Page, expect

from publish import ROOT, kernel, notebooks
from publish.execute import Runner
from publish.tests.browser import address_of, choose, running_lab
from publish.tests.conftest import make_notebook

pytestmark = pytest.mark.browser
CHART = 'slider("Δ", grid(0.1, 0.5, 5), d -> density(lognormal(1, d)).size(500, 220)).startAt(0.3)'
TABLE = 'slider("m", range(2, 5), m -> columns("job", "square").add("<b>\'&", m * m))'


@pytest.fixture
def folder() -> Iterator[Path]:
    """A folder that the lab can see."""
    (ROOT / "build").mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(dir=ROOT / "build") as name:
        yield Path(name)


@pytest.fixture(params=kernel.NAMES)
def address(request: pytest.FixtureRequest, folder: Path, tmp_path: Path) -> Iterator[str]:
    """A lab on a notebook with two stored sliders, which it does not trust."""
    book = make_notebook(folder / "sliders.ipynb", CHART, TABLE)
    assert Runner(tmp_path / "cache").execute(book) is None
    notebooks.store(book)
    with running_lab(tmp_path, request.param) as lab:
        yield address_of(book.path, lab)


def drag_to_the_end(control: Locator) -> None:
    box = control.bounding_box()
    assert box
    control.click(position={"x": box["width"] - 2, "y": box["height"] / 2})


def test_a_slider_shows_one_frame_until_it_is_run_and_then_moves(
    address: str,
    page: Page,
) -> None:
    page.goto(address)
    expect(page.locator("#jp-main-statusbar")).to_contain_text("Java | Idle")
    chart, table = (page.locator(".jp-OutputArea-output").nth(k) for k in range(2))
    expect(chart.locator("img")).to_be_visible()
    expect(chart).to_have_text("Δ0.3")
    expect(table.locator("td")).to_have_text(["<b>'&", "4"])
    expect(page.locator(".jp-OutputArea-output input:enabled")).to_have_count(0)

    choose(page, "Run", "runmenu:run-all")
    expect(page.locator(".jp-OutputArea-output input:enabled")).to_have_count(2)
    first = chart.locator("img").screenshot()
    drag_to_the_end(chart.locator("input"))
    expect(chart).to_have_text("Δ0.5")
    expect(chart.locator("img")).to_have_js_property("naturalWidth", 500)
    assert chart.locator("img").screenshot() != first
    page.keyboard.press("ArrowLeft")
    expect(chart).to_have_text("Δ0.4", timeout=20_000)
    drag_to_the_end(table.locator("input"))
    expect(table.locator("td")).to_have_text(["<b>'&", "16"])
