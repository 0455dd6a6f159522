"""JupyterLab as `run.py lab` starts it, in a real Chromium."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import pytest
from playwright.sync_api import Locator, Page, expect, sync_playwright

from publish import ROOT
from publish.tests.conftest import make_notebook

pytestmark = pytest.mark.browser
PATIENCE_SECONDS = 180


@pytest.fixture
def page() -> Iterator[Page]:
    found = map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))
    chromium = os.environ.get("CHROMIUM") or next(filter(None, found), None)
    if not chromium:
        pytest.fail("Chromium was not found: install it, or set CHROMIUM to its path", False)
    expect.set_options(timeout=1000 * PATIENCE_SECONDS)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=["--disable-quic"])
        page = browser.new_page(viewport={"width": 1280, "height": 900})
        page.set_default_timeout(1000 * PATIENCE_SECONDS)
        yield page
        browser.close()


@pytest.fixture
def lab(tmp_path: Path) -> Iterator[str]:
    """The address of a new server, with its token. It cannot save over the notebooks."""
    settings = tmp_path / "settings" / "@jupyterlab" / "docmanager-extension"
    settings.mkdir(parents=True)
    (settings / "plugin.jupyterlab-settings").write_text('{"autosave": false}')
    options = [
        "--no-browser",
        f"--LabApp.user_settings_dir={tmp_path / 'settings'}",
        f"--LabApp.workspaces_dir={tmp_path / 'workspaces'}",
    ]
    log = tmp_path / "log"
    with log.open("wb") as console:
        command = [sys.executable, "run.py", "lab", *options]
        server = subprocess.Popen(command, cwd=ROOT, stdout=console, stderr=console)
    try:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not (url := re.search(r"http://127\.0\.0\.1:\S+token=\w{20,}\s", log.read_text())):
            assert server.poll() is None, log.read_text()
            assert time.monotonic() < deadline, log.read_text()
            time.sleep(0.2)
        yield url[0].strip()
    finally:
        server.terminate()
        server.wait(PATIENCE_SECONDS)


def choose(page: Page, menu: str, command: str) -> None:
    page.get_by_role("menuitem", name=menu, exact=True).click()
    page.locator(f'.lm-Menu-item[data-command="{command}"]').click()


def test_the_lab_runs_the_first_notebook_and_draws_a_chart(lab: str, page: Page) -> None:
    page.goto(lab)
    expect(page.locator("#jp-main-statusbar")).to_contain_text("Java | Idle")
    charts = page.locator(".jp-OutputArea-output img")
    choose(page, "Edit", "editmenu:clear-all")
    expect(charts).to_have_count(0)
    choose(page, "Run", "runmenu:run-all")
    expect(page.locator(".jp-InputPrompt", has_text="[1]")).to_have_count(1)
    expect(page.locator(".jp-InputPrompt", has_text="[*]")).to_have_count(0)
    expect(page.locator(".jp-OutputArea-output", has_text="Exception")).to_have_count(0)
    charts.first.evaluate("image => image.scrollIntoView()")
    expect(charts.first).to_be_visible()
    assert charts.first.evaluate("image => image.naturalWidth") > 400


def test_a_changed_input_names_the_assumption_that_fails(lab: str, page: Page) -> None:
    page.goto(lab)
    expect(page.locator("#jp-main-statusbar")).to_contain_text("Java | Idle")
    inputs = page.locator(".cm-content", has_text="// Inputs").first
    inputs.click()
    page.keyboard.press("Control+End")
    page.keyboard.insert_text("\ninstance = instance.mapJobs(job -> lognormal(job.mean(), 20));")
    choose(page, "Run", "runmenu:run-all")
    expect(
        page.locator(".jp-OutputArea-output", has_text="Unmet assumption").first
    ).to_be_attached()
    expect(page.locator(".jp-InputPrompt", has_text="[*]")).to_have_count(0)
    expect(page.locator(".jp-OutputArea-output", has_text="is false")).to_have_count(0)


def test_a_new_notebook_in_any_folder_is_ready_for_work(lab: str, page: Page) -> None:
    def run(code: str) -> Locator:
        cell = page.locator(".jp-Cell").nth(page.locator(".jp-Cell").count() - 1)
        cell.locator(".cm-content").fill(code)
        page.keyboard.press("Shift+Enter")
        return cell.locator(".jp-OutputArea")

    with tempfile.TemporaryDirectory(dir=ROOT / "build") as folder:
        make_notebook(Path(folder, "new.ipynb"), "")
        page.goto(re.sub(r"/lab\S*\?", f"/lab/tree/build/{Path(folder).name}/new.ipynb?", lab))
        expect(page.locator("#jp-main-statusbar")).to_contain_text("Java | Idle")
        expect(run("density(pareto(1, 3)).size(300, 200)").locator("img")).to_be_visible()
        expect(run('help("lognorml")')).to_contain_text("Distributions.lognormal")
        expect(run("assert 1 > 2;")).to_contain_text("AssertionError")
        loop = run('{ show("started"); var law = gamma(1, 1); while (true) law.stopLoss(1); }')
        expect(loop).to_contain_text("started")
        choose(page, "Kernel", "kernelmenu:interrupt")
        expect(loop).to_contain_text("interrupted")
        expect(loop).not_to_contain_text("NOT stopped")
        page.locator(".jp-Cell .cm-content").last.fill("lognormal(")
        page.keyboard.press("Shift+Tab")
        expect(page.locator(".jp-Tooltip")).to_contain_text("lognormal(double mean, double scv)")
