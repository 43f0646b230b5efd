import csv
import sqlite3

import polars
import pytest
from python_calamine import CalamineWorkbook

import motioncat

TWO_RELATIONS = ("--relation", "guide_blocks", "--relation", "catalogs")


def from_parquet(path):
    return polars.read_parquet(path / "guide_blocks.parquet").to_dicts()


def from_csv(path):
    with (path / "guide_blocks.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def from_xlsx(path):
    names, *rows = CalamineWorkbook.from_path(path).get_sheet_by_name("guide_blocks").to_python()
    return [dict(zip(names, row, strict=True)) for row in rows]


def from_sqlite(path):
    connection = sqlite3.connect(path)
    connection.row_factory = sqlite3.Row
    rows = [dict(row) for row in connection.execute("SELECT * FROM guide_blocks")]
    connection.close()
    return rows


@pytest.mark.parametrize(
    ("kind", "read"),
    [("parquet", from_parquet), ("csv", from_csv), ("xlsx", from_xlsx), ("sqlite", from_sqlite)],
)
def test_an_export_holds_every_block(cli, catalog, tmp_path, kind, read):
    assert cli("export", tmp_path / "it's out", "--as", kind, *TWO_RELATIONS).code == 0
    rows = {row["model"]: row for row in read(tmp_path / "it's out")}
    assert rows.keys() == {row["model"] for row in catalog.sql("FROM guide_blocks")}
    assert float(rows["TRH25VN"]["height_mm"]) == 40
    assert rows["SSR15XV"]["hole_along_mm"] in (None, "")


@pytest.mark.parametrize("kind", ["parquet", "csv", "xlsx", "sqlite"])
def test_an_export_holds_every_relation_by_default(small_db, tmp_path, kind):
    with motioncat.Catalog(small_db) as catalog:
        written = {each.relation: each.rows for each in catalog.export(tmp_path / "out", kind=kind)}
        for relation in ("parts", "guide_blocks", "facts", "equivalents", "publishes"):
            assert written[relation] == len(catalog.sql(f"FROM {relation}")) > 0


def test_an_export_never_replaces_the_database(cli, own_db):
    before = own_db.read_bytes()
    assert cli("export", own_db, "--as", "sqlite", "--db", own_db).code == 2
    assert own_db.read_bytes() == before
