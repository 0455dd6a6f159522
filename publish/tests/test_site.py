"""The site, opened from its files in a real Chromium."""

import pytest
from playwright.sync_api import Page, expect

from publish import ROOT
from publish.tests.test_browser import page  # noqa: F401

pytestmark = pytest.mark.browser


def test_the_site_fits_a_phone_works_offline_and_folds_its_code(page: Page) -> None:  # noqa: F811
    site = ROOT / "build" / "appendix"
    requests: list[str] = []
    page.on("request", lambda request: requests.append(request.url))
    page.set_viewport_size({"width": 360, "height": 740})
    for file in sorted(site.glob("*.html")):
        page.goto(file.as_uri())
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, file.name
        assert page.evaluate("[...document.images].every(image => image.naturalWidth)"), file.name
    assert all(url.startswith(("file:", "data:")) for url in requests)
    page.get_by_role("link", name="Start reading").click()
    expect(page.locator(".code pre").first).to_be_visible()
    page.get_by_role("button", name="Hide code").click()
    page.locator("footer a[rel=next]").click()
    expect(page.locator(".code pre").first).to_be_hidden()
