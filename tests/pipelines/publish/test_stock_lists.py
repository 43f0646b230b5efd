"""Stock lists as sources: remembered, refreshed, and kept through faults."""

import gzip
import os
import socket
import sqlite3
import time
from contextlib import closing
from decimal import Decimal

import dagster as dg
import duckdb
import pytest
from stocking import serving
from support import ACME

import motioncat
from motioncat import BuildError, Catalog, InputError
from motioncat.pipelines.files import download
from motioncat.pipelines.orchestration.automation import JOB_NAME, definitions_for
from motioncat.schemas.storage import beside

pytestmark = pytest.mark.usefixtures("quick_builds")
MODIFIED = "Mon, 05 Jan 2026 10:00:00 GMT"


@pytest.fixture(autouse=True)
def no_waiting(monkeypatch):
    monkeypatch.setattr(download, "_BACKOFF_S", 0)


@pytest.fixture
def shop(small_db):
    with Catalog(small_db) as catalog:
        yield catalog


@pytest.fixture
def models(shop):
    return [row["model"] for row in shop.sql("SELECT model FROM guide_blocks ORDER BY 1 LIMIT 8")]


def listing(models, quantity=4, price="10.50"):
    return (
        "Part,Stock,Price EUR\n" + "".join(f"{m},{quantity},{price}\n" for m in models)
    ).encode()


def stock_of(catalog):
    return {row["model"]: row["quantity"] for row in catalog.sql("FROM stock")}


def test_answers_follow_their_lines_to_the_next_copy(shop, models, tmp_path):
    file = tmp_path / "erp.csv"
    file.write_text(f"Part,Stock\nLinear guide old type,2\n{models[1]},2 or 3\nGuide rail odd,1\n")
    assert shop.add_stock(file, "Shelf").stock_list.open == 3
    shop.answer_stock("shelf", {"part.2": models[0], "count.3": 2, "skip.4": "yes"})
    file.write_text(f"Part,Stock\nGuide rail odd,1\n{models[1]},2 or 3\nLinear guide old type,7\n")
    motioncat.build(shop.path)
    assert stock_of(shop) == {models[1]: 2, models[0]: 7}
    file.write_text(f"Part,Stock\n{models[1]},4 or 5\nLinear guide old type,7\n")
    assert [each.rows for each in shop.add_stock(file, "shelf").questions] == [(2,)]
    assert shop.answer_stock("shelf", {}, forget=True).stock_list.matched == 0


def test_diff_shows_what_came_and_went_and_changed_in_price(shop, models, tmp_path, cli):
    first, second, third = models[:3]
    file = tmp_path / "list.csv"
    file.write_text(f"Part,Stock,Price EUR\n{first},4,10.10\n{second},0,5.00\n{third},1,7.00\n")
    shop.add_stock(file, "shelf")
    assert not motioncat.build(shop.path).published
    file.write_text(f"Part,Stock,Price EUR\n{first},9,10.30\n{second},2,5.00\n")
    assert motioncat.build(shop.path).changes == {"came_in": 1, "repriced": 1, "went_out": 1}
    diff = shop.diff()
    assert ([r["model"] for r in diff.came_in], [r["model"] for r in diff.went_out]) == (
        [second],
        [third],
    )
    assert [(r["old_price"], r["price"]) for r in diff.repriced] == [
        (Decimal("10.1"), Decimal("10.3"))
    ]
    assert f"{first} from 10.10 EUR to 10.30 EUR" in cli("diff").out


def test_lists_survive_a_rebuild_and_a_lost_database_and_learn_new_names(shop, models, tmp_path):
    acme = motioncat.check_source(ACME).parts[0].model
    (file := tmp_path / "list.csv").write_bytes(listing([models[0], f"Linear guide {acme}"]))
    shop.add_stock(file, "shelf")
    file.unlink()
    shop.path.write_bytes(b"")
    told = []
    motioncat.build(shop.path, sources=[ACME], progress=told.append)
    assert stock_of(shop) == {models[0]: 4, acme: 4}
    assert any("shelf keeps its copy" in line and "no such file" in line for line in told)
    assert [row["model"] for row in shop.diff().came_in] == [acme]
    with duckdb.connect(shop.path, read_only=True) as connection:
        assert connection.execute("SELECT sum(price) FROM stock").fetchone() == (Decimal(21),)


def test_a_refused_list_changes_nothing(shop, models, tmp_path):
    (file := tmp_path / "list.csv").write_bytes(listing(models))
    shop.add_stock(file, "shelf")
    before = shop.path.read_bytes()
    (letter := tmp_path / "letter.txt").write_text("Dear customer,\nwe have moved.\n")
    for source, name, words in (
        (letter, "shelf", "names no guide"),
        (file, " ", "a name"),
        (tmp_path / "x", "x", "no such file"),
    ):
        with pytest.raises(InputError, match=words):
            shop.add_stock(source, name)
    with pytest.raises(InputError, match="The lists are: shelf"):
        shop.remove_stock("other")
    assert shop.path.read_bytes() == before == beside(shop.path, "backup").read_bytes()
    shop.remove_stock("SHELF")
    assert (shop.stock_lists(), stock_of(shop), file.exists()) == ([], {}, True)


def test_export_leaves_stock_out_unless_it_is_asked_for(shop, models, tmp_path):
    (file := tmp_path / "list.csv").write_bytes(listing(models[:1]))
    shop.add_stock(file, "shelf")
    assert not [each for each in shop.export(tmp_path / "a.sqlite") if "stock" in each.relation]
    written = {each.relation for each in shop.export(tmp_path / "b.sqlite", with_stock=True)}
    assert {name for name in written if "stock" in name} == {
        "stock",
        "stock_lists",
        "stock_changes",
    }
    with closing(sqlite3.connect(tmp_path / "b.sqlite")) as connection:
        assert connection.execute("SELECT price FROM stock").fetchall() == [(10.5,)]
    for kind in ("xlsx", "parquet", "csv"):
        assert shop.export(tmp_path / f"stock.{kind}", relations=["stock"])[0].rows == 1


@pytest.mark.parametrize(
    ("header", "value", "asked"),
    [("ETag", '"one"', "If-None-Match"), ("Last-Modified", MODIFIED, "If-Modified-Since")],
)
def test_an_address_is_fetched_only_if_it_has_changed(shop, models, header, value, asked):
    with serving(listing(models), "/list.csv?key=secret", **{header: value}) as site:
        report = shop.add_stock(site.url, "dealer")
        assert report.stock_list.source == site.url.removesuffix("?key=secret")
        assert (report.stock_list.date == "2026-01-05") == (header == "Last-Modified")
        assert not motioncat.build(shop.path).published
        assert site.requests[-1][asked] == value
        site.body, site.headers = gzip.compress(listing(models, 9)), {"Content-Encoding": "gzip"}
        motioncat.build(shop.path, offline=True)
        assert len(site.requests) == 2
        motioncat.build(shop.path)
    assert set(stock_of(shop).values()) == {9}


def cut_off(handler, *, with_length=True):
    handler.send_response(200)
    if with_length:
        handler.send_header("Content-Length", "5000")
    handler.end_headers()
    handler.wfile.write(handler.server.whole[:-3])


def trickling(handler):
    handler.send_response(200)
    handler.end_headers()
    for _ in range(200):
        handler.wfile.write(b"x")
        time.sleep(0.01)


FAULTS = {
    "answered 503": {"status": 503},
    "answered 404": {"status": 404},
    "no table": {"body": b"<html><body><h1>Please sign in</h1></body></html>"},
    "has 0 lines": {"body": b"Service unavailable\n"},
    "cut off": {"misbehave": cut_off},
    "was cut off": {"misbehave": lambda handler: cut_off(handler, with_length=False)},
    "cannot be reached": {
        "misbehave": lambda handler: handler.connection.shutdown(socket.SHUT_RDWR)
    },
    "no answer within": {"misbehave": lambda _: time.sleep(1)},
    "not complete after": {"misbehave": trickling},
    "larger than the limit": {
        "body": gzip.compress(b"x" * 30_000_000),
        "headers": {"Content-Encoding": "gzip"},
    },
}


@pytest.mark.parametrize("cause", FAULTS)
def test_a_fault_keeps_the_last_good_copy_and_says_how_old_it_is(
    shop, models, cause, monkeypatch, cli
):
    with serving(listing(models), **{"Last-Modified": MODIFIED}) as site:
        shop.add_stock(site.url, "dealer")
        monkeypatch.setattr(
            "http.server.ThreadingHTTPServer.whole", listing(models, 1), raising=False
        )
        limit = {"no answer within": "SILENCE_S", "not complete after": "WHOLE_DOWNLOAD_S"}.get(
            cause
        )
        if limit:
            monkeypatch.setattr(download, limit, 0.1)
        vars(site).update({"headers": {}} | FAULTS[cause])
        run = cli("build")
        assert (run.code, cause in run.err, "copy of 2026-01-05" in run.err) == (0, True, True)
        assert len(site.requests) <= 2 + download.RETRIES
        assert stock_of(shop) == dict.fromkeys(models, 4)
        assert "days old" in cli("equiv", models[0]).out
        monkeypatch.setattr(download, "SILENCE_S", 10)
        monkeypatch.setattr(download, "WHOLE_DOWNLOAD_S", 10)
        vars(site).update(status=200, body=listing(models), misbehave=None, headers={})
        motioncat.build(shop.path)
    assert shop.stock_lists()[0].problem is None


def test_a_list_that_lost_most_lines_is_taken_only_by_force(shop, models):
    with serving(listing(models)) as site:
        shop.add_stock(site.url, "dealer")
        site.body = listing(models[:2])
        motioncat.build(shop.path)
        assert "it has 2 lines of guides and screws, and had 8" in shop.stock_lists()[0].problem
        with pytest.raises(BuildError, match="--force"):
            shop.add_stock(site.url, "dealer")
        motioncat.build(shop.path, force=True)
    assert len(stock_of(shop)) == 2


def test_a_lookup_that_refreshes_the_database_fetches_nothing(shop, models):
    with serving(listing(models)) as site:
        shop.add_stock(site.url, "dealer")
        shop.path.unlink()
        with Catalog(shop.path) as reopened:
            assert reopened.equiv(models[0]).holding.available
        assert len(site.requests) == 1


def acme_by_address(folder, url):
    folder.mkdir()
    recipe = (ACME / "catalog.yaml").read_text("utf-8")
    (folder / "catalog.yaml").write_text(
        f"document: {url}\n{recipe.replace('rows: 3', 'rows: any')}"
    )
    return folder


def test_a_catalogs_document_is_fetched_and_a_broken_one_is_not_taken(shop, tmp_path):
    whole = (ACME / "catalog.csv").read_bytes()
    with serving(whole, ETag='"one"') as site:
        folder = acme_by_address(tmp_path / "acme", site.url)
        parts = motioncat.build(shop.path, sources=[folder]).parts_by_vendor
        assert not motioncat.build(shop.path).published
        assert site.requests[-1]["If-None-Match"] == '"one"'
        for body in (b"<html>Moved</html>", b"".join(whole.splitlines(keepends=True)[:1])):
            site.body, site.headers, told = body, {}, []
            assert motioncat.build(shop.path, progress=told.append).parts_by_vendor == parts
            assert "acme keeps its document" in told[0]
            assert next(row for row in shop.sources() if row["catalog"] == "acme")["problem"]
        assert (folder / "fetched-list.csv").read_bytes() == whole
        site.body = b"".join(whole.splitlines(keepends=True)[:-1])
        assert motioncat.build(shop.path).changes["removed"] == 1


def test_a_document_that_never_came_fails_the_build(shop, tmp_path):
    with serving(b"") as site:
        site.status = 404
        with pytest.raises(BuildError, match="answered 404"):
            motioncat.build(shop.path, sources=[acme_by_address(tmp_path / "acme", site.url)])


def test_a_recipe_is_drafted_from_an_address(small_db, tmp_path):
    with serving((ACME / "catalog.csv").read_bytes(), ETag='"one"') as site:
        motioncat.draft_source(site.url, tmp_path / "drafted")
        assert site.url in (tmp_path / "drafted" / "catalog.yaml").read_text()
        assert motioncat.check_source(tmp_path / "drafted").parts


def test_the_schedule_fetches_and_the_sensor_sees_a_stock_file(shop, models, tmp_path):
    (file := tmp_path / "list.csv").write_bytes(listing(models[:1]))
    shop.add_stock(file, "shelf")
    whole = (ACME / "catalog.csv").read_bytes()
    with serving(listing(models[1:2])) as site, serving(whole) as maker:
        shop.add_stock(site.url, "dealer")
        motioncat.build(shop.path, sources=[acme_by_address(tmp_path / "acme", maker.url)])
        definitions = definitions_for(shop.path)
        sensor = definitions.resolve_sensor_def("source_changes")
        assert not sensor(dg.build_sensor_context()).run_requests
        file.write_bytes(listing(models[:1], 50))
        os.utime(file, (1e9, 1e9))
        assert sensor(dg.build_sensor_context()).run_requests
        site.body = listing(models[1:2], 60)
        maker.body = b"".join(whole.splitlines(keepends=True)[:-1])
        assert definitions.resolve_job_def(JOB_NAME).execute_in_process().success
        assert not sensor(dg.build_sensor_context()).run_requests
    assert stock_of(shop) == {models[0]: 50, models[1]: 60}
    assert (shop.stock_lists()[0].date, len(shop.diff().removed)) == ("2001-09-09", 1)
