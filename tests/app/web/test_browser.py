"""The page in a real Chromium, served by the real command."""

import os
import shutil
import signal
import socket
import subprocess
import sys
from contextlib import contextmanager

import pytest
from pdf_writer import table, write_pdf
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


@contextmanager
def served(db):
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


@pytest.fixture(scope="module")
def address(db):
    with served(db) as started:
        yield started


@pytest.fixture(scope="module")
def window(browser, address):
    with browser.new_context(base_url=address) as context:
        yield context


@pytest.fixture
def page(window, address):
    page = window.new_page()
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
    page.get_by_label("Vendor").select_option("HIWIN")
    page.get_by_label("Every candidate").check()
    page.get_by_role("button", name="Show").click()
    page.get_by_label("Compare with HGL30CA").click()
    expect(page.locator(".verdict")).to_contain_text("Needs rework, at least as strong")
    expect(page.locator("tr.differs")).to_contain_text("rail bolt")
    expect(page.locator(".views figure").first.locator(".candidate .hole")).to_have_count(4)


def test_upload_settle_and_download(page):
    page.goto("/bom")
    page.get_by_label("List", exact=True).set_input_files(REPO / "examples" / "bom.csv")
    page.get_by_role("button", name="Check the list").click()
    expect(page.locator(".questions")).to_contain_text("2010 is only a screw size")
    page.locator(".questions").get_by_role("link", name="SFU2010", exact=True).click()
    expect(page.locator("main")).to_contain_text("settle 2010 = SFU2010")
    page.get_by_label("Count of row 5").fill("8")
    page.get_by_role("button", name="Update the order").click()
    expect(page.locator("p.verdict").first).to_contain_text("13 blocks")
    expect(page.locator("main")).to_contain_text("settle 2010 = SFU2010")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download the workbook").click()
    assert download.value.suggested_filename == "bom-checked.xlsx"
    with download.value.path().open("rb") as file:
        rows = CalamineWorkbook.from_filelike(file).get_sheet_by_name("Parts").to_python()
    assert "matched" in next(row for row in rows if "Ball screw 2010" in row)


def test_sizing_and_its_report(page):
    page.goto("/size")
    page.get_by_label("Moving mass").fill("heavy")
    page.get_by_role("button", name="Size the axis").click()
    expect(page.get_by_role("alert")).to_contain_text("Moving mass m: 'heavy' is not a number")
    page.get_by_label("Moving mass").fill("200")
    page.get_by_role("button", name="Add a mass").click()
    page.get_by_label("Moving mass").nth(1).fill("30")
    page.get_by_label("Supports").select_option("fixed-supported")
    page.get_by_role("button", name="Size the axis").click()
    expect(page.locator("#result")).to_contain_text("screws pass")
    expect(page.locator(".sketch").first).to_contain_text("30 kg")
    expect(page.locator("table.order")).to_contain_text("The fixed end")
    page.get_by_role("link", name="Calculation sheet").click()
    expect(page.locator("main")).to_contain_text("mass 200 kg")


def test_the_home_page_leads_to_the_chart(page):
    page.goto("/")
    page.get_by_role("link", name="Interchange chart").click()
    page.get_by_label("Size").fill("25")
    page.get_by_label("THK").check()
    page.get_by_label("HIWIN").check()
    page.get_by_role("button", name="Show").click()
    expect(page.get_by_role("row").filter(has_text="HGH25CA")).to_contain_text("HSR25R")
    with page.expect_download() as download:
        page.get_by_role("link", name="Workbook").click()
    assert download.value.suggested_filename == "interchange.xlsx"


def test_a_vendor_is_added_from_a_pdf(browser, small_db, tmp_path):
    rows = [
        ["Model", "H", "W", "L", "K", "C kN", "C0 kN"],
        ["ZX15", "28", "34", "60", "39", "12.5", "20"],
        ["ZX20", "30", "44", "75", "50", "18", "31"],
    ]
    with served(small_db) as address, browser.new_page(base_url=address) as page:
        page.goto("/add")
        page.get_by_label("Maker").fill("Zeta")
        page.get_by_label("PDF, workbook").set_input_files(
            write_pdf(tmp_path / "z.pdf", table(rows))
        )
        page.get_by_role("button", name="Read the tables").click()
        expect(page.get_by_alt_text("Page 1")).not_to_have_js_property("naturalWidth", 0)
        expect(page.locator(".views")).to_contain_text("[C] 34")
        page.get_by_label("column E").select_option("")
        page.get_by_label("The dynamic rating is for").select_option("100")
        page.get_by_label("I have checked").check()
        page.get_by_role("button", name="Publish 2 parts").click()
        expect(page.locator("h1")).to_have_text("Published Zeta")
        part = page.request.get("/api/v1/parts/ZX20").json()
    assert (part["c100_n"], part["body_length_mm"]) == (18_000, None)


@pytest.mark.parametrize(
    "url",
    [
        "/",
        "/parts/SFU01605-4",
        "/compare?original=SSR30XW&candidate=TRS30VN",
        "/browse",
        "/chart",
        "/add",
        "/add/part",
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


def test_a_phone_breaks_no_word_of_a_code(page):
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto("/parts/SFU1605")
    code = page.locator(".abreast code", has_text="GSFNUR01605T4D")
    assert code.bounding_box()["height"] < 30  # one line
