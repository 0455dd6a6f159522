"""JupyterLab as `run.py lab` starts it, and the site, in a real Chromium."""

import os
import re
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path

import pytest
from playwright.sync_api import Page, expect, sync_playwright

from publish import ROOT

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


def test_the_lab_runs_the_first_notebook_and_draws_a_chart(lab: str, page: Page) -> None:
    def choose(menu: str, command: str) -> None:
        page.get_by_role("menuitem", name=menu, exact=True).click()
        page.locator(f'.lm-Menu-item[data-command="{command}"]').click()

    page.goto(lab)
    expect(page.locator("#jp-main-statusbar")).to_contain_text("Java | Idle")
    charts = page.locator(".jp-OutputArea-output img")
    choose("Edit", "editmenu:clear-all")
    expect(charts).to_have_count(0)
    choose("Run", "runmenu:run-all")
    expect(page.locator(".jp-InputPrompt", has_text="[1]")).to_have_count(1)
    expect(page.locator(".jp-InputPrompt", has_text="[*]")).to_have_count(0)
    expect(page.locator(".jp-OutputArea-output", has_text="Exception")).to_have_count(0)
    charts.first.evaluate("image => image.scrollIntoView()")
    expect(charts.first).to_be_visible()
    assert charts.first.evaluate("image => image.naturalWidth") > 400
