"""The page in a real Chromium, served by the real command."""

import os
import shutil
import signal
import socket
import subprocess
import sys

import pytest
from playwright.sync_api import Error, expect, sync_playwright
from python_calamine import CalamineWorkbook
from support import REPO

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        try:
            yield playwright.chromium.launch(executable_path=shutil.which("chromium"))
        except Error as error:
            if os.environ.get("REQUIRE_BROWSER"):
                raise
            pytest.skip(f"no Chromium; .ci/install-chromium installs one ({error.message[:60]})")


@pytest.fixture(scope="module")
def address(db):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    command = [sys.executable, "-m", "motioncat", "serve", "--db", db, "--port", str(port)]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
        try:
            assert f"http://127.0.0.1:{port}" in server.stderr.readline()
            yield f"http://127.0.0.1:{port}"
        finally:
            server.send_signal(signal.SIGINT if os.name == "posix" else signal.SIGTERM)
        assert "Traceback" not in server.stderr.read()


@pytest.fixture
def page(browser, address):
    page = browser.new_page(base_url=address)
    faults = []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("request", lambda sent: sent.url.startswith(address) or faults.append(sent.url))
    yield page
    page.close()
    assert faults == []


def test_search_by_keyboard_then_compare(page):
    page.goto("/")
    page.get_by_role("combobox").press_sequentially("ssr30")
    expect(page.locator("#suggestions option[value=SSR30XW]")).to_be_attached()
    page.keyboard.type("xw\n")
    expect(page.locator("h1")).to_have_text("THK SSR30XW")
    page.get_by_label("Compare with HGL30CA").click()
    expect(page.locator(".verdict")).to_contain_text("Needs rework, at least as strong")
    expect(page.locator("tr.differs")).to_contain_text("rail bolt")
    expect(page.locator(".views .candidate .hole")).to_have_count(4)


def test_upload_settle_and_download(page):
    page.goto("/bom")
    page.get_by_label("List").set_input_files(REPO / "examples" / "bom.csv")
    page.get_by_role("button", name="Check the list").click()
    expect(page.locator("main")).to_contain_text("2 ambiguous")
    page.get_by_label("“2010” means").select_option("FSVW2010-2.5P")
    page.get_by_role("button", name="Apply").click()
    expect(page.locator("main")).to_contain_text("1 ambiguous")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download the workbook").click()
    assert download.value.suggested_filename == "bom-checked.xlsx"
    with download.value.path().open("rb") as file:
        rows = CalamineWorkbook.from_filelike(file).get_sheet_by_index(0).to_python()
    assert "matched" in next(row for row in rows if "Ball screw 2010" in row)


def test_sizing_and_its_report(page):
    page.goto("/size")
    page.get_by_label("Moving mass").fill("heavy")
    page.get_by_role("button", name="Size the axis").click()
    expect(page.get_by_role("alert")).to_contain_text("Moving mass m: 'heavy' is not a number")
    page.get_by_label("Moving mass").fill("200")
    page.get_by_label("Supports").select_option("fixed-supported")
    page.get_by_role("button", name="Size the axis").click()
    expect(page.locator("#result")).to_contain_text("screws pass")
    page.get_by_role("link", name="Calculation sheet").click()
    expect(page.locator("main")).to_contain_text("mass 200 kg")


@pytest.mark.parametrize(
    "url",
    [
        "/",
        "/parts/SFU01605-4",
        "/compare?original=SSR30XW&candidate=TRS30VN",
        "/browse",
        "/match?height_mm=40",
        "/size",
        "/findings",
        "/history",
    ],
)
def test_no_page_is_wider_than_a_phone(page, url):
    page.set_viewport_size({"width": 360, "height": 700})
    assert page.goto(url).ok
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
