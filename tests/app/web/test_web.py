import math
import re

import pytest
import yaml
from fastapi.testclient import TestClient
from support import ACME, REPO, copy_folder, edit

import motioncat
from motioncat.app.web.outlines import outlines
from motioncat.app.web.server import create_app

SCRIPT = "<script>alert(1)</script>"


@pytest.fixture(scope="module")
def web(catalog):
    with TestClient(create_app(catalog), base_url="http://localhost") as client:
        yield client


@pytest.mark.parametrize(
    ("route", "command"),
    [
        ("search?q=25VN", "search 25VN"),
        ("parts/SSR20XV?sources=true", "show SSR20XV --sources"),
        ("equiv/SSR25XWY?to=wfl", "equiv SSR25XWY --to wfl"),
        ("compare?original=SSR30XW&candidate=TRS30VN", "compare SSR30XW TRS30VN"),
        ("match?height_mm=40&width_mm=48", "match --height 40 --width 48"),
        ("life/TRH30FE?load=2614N&fw=1.5", "life TRH30FE --load 2614N --fw 1.5"),
        ("findings?vendor=THK", "findings --vendor THK"),
        ("query/nuts_for_screw?diameter_mm=25", "query nuts_for_screw diameter_mm=25"),
        ("chart?size=25&vendor=THK&vendor=HIWIN", "chart --size 25 --vendor THK --vendor HIWIN"),
        ("diff", "diff"),
        ("sources", "sources"),
    ],
)
def test_the_api_answers_as_the_command_does(web, cli, route, command):
    assert web.get(f"/api/v1/{route}").json() == cli(*command.split(), "--format", "json").json


def test_the_api_takes_lists_and_axes(web, cli):
    bom, axis = REPO / "examples" / "bom.csv", REPO / "examples" / "router.yaml"
    answer = web.post("/api/v1/bom", files={"file": bom.read_bytes()})
    assert answer.json() == cli("bom", bom, "--format", "json").json
    answer = web.post("/api/v1/size", json=yaml.safe_load(axis.read_text("utf-8")))
    assert answer.json() == cli("size", axis, "--format", "json").json


def test_browsing_filters_and_puts_unknown_values_last(web):
    found = web.get(
        "/api/v1/parts?kind=guide_block&vendor=skf&min_size=12&max_c0_n=5000&sort=-c0_n"
    ).json()
    assert [part["model"] for part in found] == ["LLMHS12TA"]
    nuts = web.get("/api/v1/parts?kind=ball_nut&sort=-ca_n").json()
    assert (nuts[0]["ca_n"] is None, nuts[-1]["ca_n"] is None) == (False, True)


def test_every_kind_of_every_maker_has_a_page_with_working_sources(web, catalog):
    for row in catalog.sql(
        "SELECT vendor || ' ' || min(model) AS model FROM parts GROUP BY vendor, kind"
    ):
        part = web.get(f"/parts/{row['model']}")
        assert part.status_code == 200, row
        last = re.findall(r'href="(/source[^"]+)"', part.text)[-1]
        assert web.get(last.replace("&amp;", "&")).status_code == 200, last


def test_a_value_opens_its_printed_cell_and_doubts_are_marked(web):
    assert (
        '<mark id="cell">66,5 47,7</mark>' in web.get("/source?part=SSR20XW&field=length_mm").text
    )
    assert "! suspect" in web.get("/parts/WFR15SC").text


def test_a_spelling_in_doubt_stays_in_doubt_when_compared(web):
    url = re.search(r'href="(/compare\?[^"]+)"', web.get("/?q=SSR25XW").text)[1]
    assert "Fit unverified" in web.get(url.replace("&amp;", "&")).text


@pytest.mark.parametrize(
    ("model", "holes"),
    [
        ("TRH25VN", {(x, y) for x in (-17.5, 17.5) for y in (-17.5, 17.5)}),
        ("SSR15XV", {(0, -13), (0, 13)}),
        ("NSW28-3", {(-39, 0), (-17.5, 0), (17.5, 0), (39, 0)}),
        ("NSW28L-3", {(-65, 0), (-13, 0), (13, 0), (65, 0)}),
    ],
)
def test_holes_are_drawn_where_the_catalog_puts_them(catalog, model, holes):
    shapes = outlines(catalog.show(model))[0].shapes
    assert {(shape.x, shape.y) for shape in shapes if shape.role == "hole"} == holes


@pytest.mark.parametrize(
    ("url", "status"),
    [
        (f"/?q={SCRIPT}", 200),
        (f"/parts/{SCRIPT}", 404),
        (f"/compare?original={SCRIPT}&candidate=TRH25VN", 400),
        ("/compare?original=SFU1605&candidate=TRH25VN", 400),
        ("/compare?original=NSW28-3&candidate=TRH25VN", 200),
        (f"/browse?sort={SCRIPT}", 400),
        (f"/browse?kind={SCRIPT}", 400),
        (f"/browse?min_size={SCRIPT}", 400),
        ("/browse?kind=accessory&page=99", 200),
        ("/browse?page=x", 400),
        (f"/match?height_mm={SCRIPT}", 400),
        (f"/findings?model={SCRIPT}", 200),
        (f"/size?name={SCRIPT}&life=-1", 400),
        (f"/source?part=TRH25VN&field={SCRIPT}", 404),
        ("/history?publish=99", 400),
        ("/bom/unknown", 404),
        ("/static/%2e%2e/main.py", 404),
    ],
)
def test_odd_input_gets_a_page_and_stays_text(web, url, status):
    answer = web.get(url)
    assert answer.status_code == status
    assert "<h1>" in answer.text
    assert SCRIPT not in answer.text


@pytest.mark.usefixtures("quick_builds")
def test_a_refreshed_catalog_is_seen_and_its_text_escaped(small_db, tmp_path):
    folder = copy_folder(ACME, tmp_path)
    edit(folder / "catalog.yaml", "vendor: Acme", f"vendor: {SCRIPT}")
    with (
        motioncat.Catalog(small_db) as catalog,
        TestClient(create_app(catalog), base_url="http://localhost") as web,
    ):
        assert web.get("/parts/AX25").status_code == 404
        motioncat.build(small_db, sources=[folder])
        for url in ("/parts/AX25", "/browse", "/history", "/compare?original=AX25&candidate=AX20"):
            text = web.get(url).text
            assert "&lt;script&gt;" in text
            assert SCRIPT not in text


def test_foreign_hosts_and_sites_are_refused(web):
    assert web.get("/", headers={"host": "example.com"}).status_code == 400
    sent = web.post("/bom", files={"file": b"TRH25VN"}, headers={"origin": "http://example.com"})
    assert sent.status_code == 403


def test_uploads_are_limited_and_their_faults_named(web):
    assert web.post("/bom", files={"file": b"x" * 10_000_001}).status_code == 413
    assert web.post("/api/v1/size", content=iter([b"{}"])).status_code == 411
    answer = web.post("/api/v1/bom", files={"file": ("../my list.csv", b"")})
    assert answer.json()["error"].startswith("_my list.csv: ")


def test_a_flanges_holes_are_drawn_where_they_are_stated(catalog):
    def holes(model):
        return [shape for shape in outlines(catalog.show(model))[1].shapes if shape.role == "hole"]

    assert {round(math.hypot(hole.x, hole.y)) for hole in holes("R150201065")} == {19}
    assert (len(holes("R150201065")), holes("SFU1605")) == (6, [])


def test_every_known_hole_of_a_block_is_drawn(parts):
    for block in parts["guide_block"]:
        if block["mounting_key"] and block["length_mm"] and block["width_mm"]:
            drawn = [shape for shape in outlines(block)[0].shapes if shape.role == "hole"]
            assert len(drawn) == block["hole_count"], block
