"""The shared server, and adding parts in the page. Nothing here opens a socket."""

import pytest
import yaml
from fastapi.testclient import TestClient
from support import DATA, REPO, finished

import motioncat
from motioncat.app.web.server import check_hosts, create_app
from motioncat.calc.sizing.axis import Axis

SHEET = (DATA / "datasheets" / "type_and_size.txt").read_text("utf-8")


def test_a_shared_server_only_reads_and_keeps_uploads_apart(catalog):
    app = create_app(catalog, ["parts.test"])
    with TestClient(app, base_url="http://parts.test") as web:
        assert web.get("/", headers={"host": "other.test"}).status_code == 400
        assert "/add" not in web.get("/").text
        assert web.get("/add").status_code == 403
        assert web.post("/add/part", data={"vendor": "X", "model": "X1"}).status_code == 403
        behind_a_proxy = {"origin": "https://parts.test"}
        review = web.post("/bom", files={"file": b"TRH25VN"}, headers=behind_a_proxy)
        assert review.status_code == 200
        web.cookies.clear()
        assert web.get(review.url).status_code == 404


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"origin": "null", "sec-fetch-site": "same-origin"}, 200),  # under no-referrer
        ({"origin": "null", "sec-fetch-site": "cross-site"}, 403),
        ({"origin": "null", "sec-fetch-site": "same-site"}, 403),
        ({"origin": "null"}, 403),
        ({"origin": "http://other.test", "sec-fetch-site": "same-origin"}, 403),
    ],
)
def test_only_the_pages_own_posts_are_taken(catalog, headers, status):
    with TestClient(create_app(catalog), base_url="http://localhost") as web:
        assert web.post("/bom", data={"text": "TRH25VN"}, headers=headers).status_code == status


def test_no_upload_costs_a_list_or_draft_that_is_in_use(own, monkeypatch):
    client, catalog = own
    draft = client.post("/add", data={"vendor": "Zed", "text": SHEET})
    listed = client.post("/bom", data={"text": "TRH25VN"})
    for _ in range(25):
        assert client.post("/api/v1/bom", files={"file": b"TRH25VN"}).status_code == 200
    assert client.get(listed.url).status_code == 200
    for _ in range(25):
        client.post("/bom", data={"text": "TRH25VN"}, follow_redirects=False)
    assert client.get(draft.url).status_code == 200

    monkeypatch.setattr("motioncat.app.web.uploads._KEPT_IN_ALL", 5)
    with TestClient(create_app(catalog, ["parts.test"]), base_url="http://parts.test") as web:
        listed, cookies = web.post("/bom", data={"text": "TRH25VN"}), dict(web.cookies)
        for _ in range(10):  # a script that keeps no cookie
            web.cookies.clear()
            web.post("/bom", data={"text": "TRH25VN"}, follow_redirects=False)
        web.cookies = cookies
        assert web.get(listed.url).status_code == 200


@pytest.mark.parametrize("is_multipart", [False, True])
def test_a_paste_may_be_as_large_as_an_upload(catalog, is_multipart):
    files = {"file": ("", b"")} if is_multipart else None
    with TestClient(create_app(catalog), base_url="http://localhost") as web:

        def paste(megabytes):
            data = {"text": "x" * megabytes * 1_000_000}
            return web.post("/bom", data=data, files=files, follow_redirects=False).status_code

        assert (paste(9), paste(11)) == (303, 413)


@pytest.mark.parametrize(
    ("host", "names"),
    [("127.0.0.2", []), ("127.0.0.1", ["*"]), ("127.0.0.1", ["a:80"]), ("x", ["a"])],
)
def test_hosts_must_be_spelled_out(host, names):
    with pytest.raises(motioncat.InputError):
        check_hosts(host, names)


def test_a_draft_is_changed_and_its_findings_are_settled(own):
    client, _ = own
    draft = client.post("/add", data={"vendor": "Zed", "text": SHEET.replace("\t2.2\t", "\t22\t")})
    assert "! suspect" in draft.text
    verdict = {"model": "QEB13", "field": "c50_n", "status": "corrected", "reason": "A lost point."}
    assert client.post(f"{draft.url}/settle", data=verdict | {"value": "x"}).status_code == 400
    assert (
        "2,200 / 3,300" in client.post(f"{draft.url}/settle", data=verdict | {"value": "2.2"}).text
    )
    tables = {"use.t001": "on", "use.t002": "on"}
    twice = client.post(draft.url, data=tables | {"column.t001.8.0": "width_mm mm"})
    assert "Two columns of t001 are given as block width" in twice.text
    assert "tick the box" in client.post(draft.url, data=tables | {"publish": "1"}).text


@pytest.mark.usefixtures("quick_builds")
def test_a_typed_part_is_kept_as_a_catalog(own):
    client, catalog = own
    block = {"vendor": "Zed", "model": "ZX 25", "height_mm": "40", "c100_n": "20 kN"}
    assert "Height:" in client.post("/add/part", data=block | {"height_mm": "tall"}).text
    assert "Published" in finished(client, client.post("/add/part", data=block))
    assert catalog.show("ZX25")["c50_n"] == 25_200
    finished(client, client.post("/add/part", data=block | {"model": "ZX25L"}))
    assert [part.model for part in catalog.browse("guide_block", vendor="Zed")] == ["ZX25", "ZX25L"]


@pytest.mark.parametrize("name", ["router", "lift", "door"])
def test_an_axis_file_comes_back_from_the_form_unchanged(catalog, name):
    path = REPO / "examples" / f"{name}.yaml"
    with TestClient(create_app(catalog), base_url="http://localhost") as web:
        files = {"file": (path.name, path.read_bytes())}
        address = web.post("/size/load", files=files, follow_redirects=False).headers["location"]
        saved = web.get(address.replace("/size", "/size/axis.yaml")).text
    before, after = (
        Axis.model_validate(yaml.safe_load(t)) for t in (path.read_text("utf-8"), saved)
    )
    assert after == before
