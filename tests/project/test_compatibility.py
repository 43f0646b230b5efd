"""What was released keeps working. The files in data/released are only ever added to."""

import csv
import lzma
import shutil

import duckdb
import pytest
from interface import interface
from support import DATA

import motioncat
from motioncat.schemas.storage import beside

RELEASED = DATA / "released"


@pytest.mark.usefixtures("quick_builds")
def test_the_public_interface_only_grows(own_db):
    recorded = set((RELEASED / "interface.txt").read_text("utf-8").splitlines())
    assert sorted(recorded - interface(own_db)) == []


def unpacked(format_name, folder, name="catalog"):
    """A released database, with its added catalogs where it can find them."""
    db = folder / "old.duckdb"
    db.write_bytes(lzma.decompress((RELEASED / format_name / f"{name}.duckdb.xz").read_bytes()))
    with duckdb.connect(db) as connection:
        for recipe in RELEASED.glob("*/*/catalog.yaml"):
            source = shutil.copytree(recipe.parent, folder / recipe.parent.name)
            moved = "UPDATE sources SET folder = ? WHERE catalog = ?"
            connection.execute(moved, [str(source), source.name])
    return db


def assert_whole(catalog):
    assert catalog.show("AX20")["c50_n"] == 21_500
    assert [row["model"] for row in catalog.diff(2).added] == ["AX15", "AX20", "AX25"]
    assert [row["printed"] for row in catalog.findings(vendor="Acme")] == ["21.0"]
    assert "TRH25VN" in [candidate.model for candidate in catalog.equiv("AX25").drop_ins]


@pytest.mark.usefixtures("quick_builds")
def test_a_format_1_database_is_upgraded_whole(db, tmp_path):
    old = unpacked("format1", tmp_path)
    # This spares reading the bundled catalogs again, which the old file has no part in.
    shutil.copytree(beside(db, "work"), beside(old, "work"))
    with motioncat.Catalog(old) as catalog:
        assert_whole(catalog)
        assert catalog.show("MGN12H").vendor == "HIWIN"


def test_a_format_1_database_is_read_though_it_cannot_be_refreshed(tmp_path):
    db = unpacked("format1", tmp_path)
    shutil.rmtree(tmp_path / "acme")
    with motioncat.Catalog(db) as catalog:
        assert_whole(catalog)


@pytest.mark.usefixtures("quick_builds")
def test_a_format_2_database_opens_whole_and_builds_on(small_db, tmp_path):
    db = unpacked("format2", tmp_path)
    with motioncat.Catalog(db) as catalog:
        assert catalog.sql("FROM equivalents WHERE original = 'AX25' AND candidate = 'TRH25VN'")
        assert catalog.show("AX20")["c50_n"] == 21_500
        assert [row["model"] for row in catalog.diff(2).added] == ["AX15", "AX20", "AX25"]


def test_a_format_2_database_is_read_though_it_cannot_be_refreshed(tmp_path):
    db = unpacked("format2", tmp_path, "with_notes")
    shutil.rmtree(tmp_path / "acme")
    with motioncat.Catalog(db) as catalog:
        assert_whole(catalog)
        assert "Unbranded copies" in " ".join(catalog.equiv("SFU1605").notes)
        assert catalog.sql("FROM drop_in_pairs WHERE original = 'AX25' AND candidate = 'TRH25VN'")
        assert "parts" in [each.relation for each in catalog.export(tmp_path / "out", kind="csv")]
        for query in (
            "SELECT count(*) FROM equivalents",
            "FROM equivalents WHERE rank = 1",
            "FROM equivalents WHERE original = 'AX25' AND candidate = 'TRH25VN'",
        ):
            with pytest.raises(motioncat.InputError, match="`motioncat build` adds it"):
                catalog.sql(query)


@pytest.mark.usefixtures("quick_builds")
def test_typed_parts_of_format_2_are_upgraded_with_their_history(small_db, tmp_path):
    db = unpacked("format2", tmp_path, "typed")
    motioncat.build(db)
    with motioncat.Catalog(db) as catalog:
        part = catalog.show("GGB25")
        assert (part.vendor, part["height_mm"], part["c50_n"]) == ("南京工艺", 36, 20_000)
        assert [row["model"] for row in catalog.diff(2).added] == ["GGB25"]


@pytest.mark.usefixtures("quick_builds")
def test_a_format_3_database_keeps_its_stock_and_its_own_values(small_db, tmp_path):
    db = unpacked("format3", tmp_path)
    motioncat.build(db, full=True)
    with motioncat.Catalog(db) as catalog:
        assert_whole(catalog)
        assert catalog.show("TRH25VN")["c50_n"] == 30_000
        stock = catalog.sql("SELECT model, quantity, price FROM stock ORDER BY position")
        assert [tuple(row.values()) for row in stock] == [("TRH25VN", 4, 31.5), ("AX25", 2, 28)]


def test_every_name_of_format_2_means_the_same_part(catalog):
    with lzma.open(RELEASED / "format2" / "names.csv.xz", "rt", encoding="utf-8") as file:
        released = [tuple(row) for row in csv.reader(file)][1:]
    resolve = catalog._current().naming.resolve
    meant = ((text, resolve(text).name) for text, *_ in released)
    today = {(text, name.vendor, name.model) for text, name in meant if name}
    assert len(released) > 4000
    assert [row for row in released if row not in today] == []


def test_every_name_of_format_1_means_the_same_part(catalog, tmp_path):
    with duckdb.connect(unpacked("format1", tmp_path), read_only=True) as old:
        names = old.execute(
            "SELECT name_key, any_value(vendor), any_value(model) FROM part_names "
            "WHERE vendor <> 'Acme' GROUP BY name_key HAVING count(DISTINCT model) = 1"
        ).fetchall()
        blocks = old.execute("FROM guide_blocks WHERE vendor = 'HIWIN'")
        rows = [
            dict(zip([c[0] for c in blocks.description], row, strict=True))
            for row in blocks.fetchall()
        ]
    meaning = catalog._current().naming.resolver.meaning
    assert len(names) > 760
    assert [
        key for key, *part in names if [[n.vendor, n.model] for n in meaning(key)] != [part]
    ] == []
    for row in rows:
        figures = {k: v for k, v in row.items() if isinstance(v, float)}
        assert {k: catalog.show(row["model"])[k] for k in figures} == pytest.approx(figures)


@pytest.mark.parametrize("name", ["router", "lift", "door"])
def test_a_format_1_axis_file_is_sized(catalog, name):
    assert catalog.size(RELEASED / "format1" / f"{name}.yaml").guides
