"""Typed parts, corrections and added vendors: changing them, and taking them back."""

import re
import shutil

import pytest
from support import DATA, finished

import motioncat

pytestmark = pytest.mark.usefixtures("quick_builds")
SHEET = (DATA / "datasheets" / "type_and_size.txt").read_text("utf-8")
TABLES = {"use.t001": "on", "use.t002": "on"}


def type_in(client, **fields):
    answer = client.post("/add/part", data=fields)
    assert answer.status_code == 200, answer.text
    text = finished(client, answer)
    assert "Not published" not in text, re.search(r"role=.alert.>(.*)", text)[1]


def test_makers_named_in_another_script_are_kept_apart(own):
    client, catalog = own
    type_in(client, vendor="南京工艺", model="GGB25", height_mm="36")
    type_in(client, vendor="汉江机床", model="HJG25", height_mm="40")
    assert [catalog.show(name).vendor for name in ("GGB25", "HJG25")] == ["南京工艺", "汉江机床"]


def test_a_folder_that_two_makers_once_shared_stays_with_its_maker(own):
    client, catalog = own
    folder = catalog.path.parent / "catalogs" / "catalog__typed_guide_blocks"
    shutil.copytree(DATA / "released" / "format2" / folder.name, folder)
    motioncat.build(catalog.path, sources=[folder])
    type_in(client, vendor="汉江机床", model="HJG25", height_mm="40")
    type_in(client, vendor="南京工艺", model="GGB30", height_mm="42")
    makers = [catalog.show(name).vendor for name in ("GGB25", "GGB30", "HJG25")]
    assert makers == ["南京工艺", "南京工艺", "汉江机床"]
    assert "GGB30" in (folder / "parts.csv").read_text("utf-8")


def test_a_typed_value_wins_is_shown_as_the_users_and_can_be_withdrawn(own, cli):
    client, catalog = own
    printed = catalog.show("TRH25VN")
    type_in(client, vendor="comtop", model="trh 25 vn", c50_n="30 kN")
    type_in(client, vendor="COMTOP", model="TRH25VN", width_mm="50")
    part = catalog.show("TRH25VN")
    assert (part["c50_n"], part["width_mm"], part["side_offset_mm"]) == (30_000, 50, (50 - 23) / 2)
    assert part["c100_n"] == pytest.approx(30_000 / 1.26)
    assert (part["c0_n"], part.series) == (printed["c0_n"], printed.series)
    assert part["mounting_key"] != printed["mounting_key"]
    assert "30,000 N (yours; printed: 25,311 N)" in cli("show", "TRH25VN").text  # 2581 kgf
    assert "(yours; printed: 48 mm)" in client.get("/parts/TRH25VN").text
    assert any(note.code == "own_value" for note in catalog.equiv("TRH25VN").notes)

    withdraw = re.search(r'action="(/add/own/[^"]+)"', client.get("/add/own").text)[1]
    assert "Removed" in finished(client, client.post(withdraw, data={"model": "TRH25VN"}))
    assert catalog.show("TRH25VN").values == printed.values


def test_a_typed_part_is_changed_and_removed(own):
    client, catalog = own
    type_in(client, vendor="Zed", model="ZX25", height_mm="40", width_mm="48")
    type_in(client, vendor="Zed", model="ZX30", height_mm="45")
    form = client.get("/add/part", params={"vendor": "Zed", "model": "ZX25", "change": 1}).text
    assert 'name="width_mm" value="48"' in form
    type_in(client, vendor="Zed", model="ZX25A", replaces="ZX25", height_mm="36")
    assert (catalog.show("ZX25A")["height_mm"], catalog.show("ZX25A")["width_mm"]) == (36, None)
    finished(client, client.post("/add/own/zed_typed_guide_blocks/remove", data={"model": "ZX30"}))
    assert [part.model for part in catalog.browse("guide_block", vendor="Zed")] == ["ZX25A"]


def test_an_added_vendor_is_changed_and_removed_but_its_folder_is_kept(own):
    client, catalog = own
    draft = client.post("/add", data={"vendor": "Zed", "text": SHEET})
    finished(client, client.post(draft.url, data=TABLES | {"publish": "1", "confirmed": "on"}))
    table = (catalog.path.parent / "catalogs" / "zed" / "t002.tsv").read_text("utf-8")
    broken = client.post("/add/own/zed", data={"t002.tsv": table.replace("2.2", "two")})
    assert (broken.status_code, "t002.tsv" in broken.text) == (400, True)
    finished(client, client.post("/add/own/zed", data={"t002.tsv": table.replace("2.2", "2.3")}))
    assert catalog.show("QEB13")["c50_n"] == 2300
    finished(client, client.post("/add/own/zed/remove"))
    assert "Zed" not in catalog.vendors()
    assert list((catalog.path.parent / "catalogs" / "set-aside").glob("zed-*/t002.tsv"))


def test_a_series_name_is_asked_for_and_never_made_up(own):
    client, _ = own
    bare = re.sub(r"(?m)^(Type|QEB QEBL|)\t", "", SHEET)
    draft = client.post("/add", data={"vendor": "Zed", "text": bare})
    assert "ZED13" not in draft.text
    publish = TABLES | {"publish": "1", "confirmed": "on"}
    assert "Name the series of table t001" in client.post(draft.url, data=publish).text
    assert "QX13" in client.post(draft.url, data=TABLES | {"series.t001": "qx"}).text


def test_any_table_can_be_taken_by_hand(own):
    client, _ = own
    rows = ("Note|Maker|Row|Kind|Name|H|x", "new|Zed|a|b|ZX25|40|c", "old|Zed|a|b|ZX30|45|c")
    text = "\n".join(rows).replace("|", "\t")
    draft = client.post("/add", data={"vendor": "Zed", "text": text})
    assert "by hand" in draft.text
    told = {"table": "t001", "relation": "guide_blocks", "heading_rows": "1", "sizes": ""}
    assert (
        "no columns of figures" in client.post(f"{draft.url}/take", data=told | {"names": "9"}).text
    )
    assert client.post(f"{draft.url}/take", data=told | {"names": "5"}).status_code == 200
    chosen = client.post(draft.url, data={"use.t001": "on", "column.t001.5.0": "height_mm mm"})
    assert re.search(r"ZX30.*?height 45", chosen.text, re.DOTALL)
