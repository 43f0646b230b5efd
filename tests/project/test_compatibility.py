"""What was released keeps working. The files in data/released are only ever added to."""

import lzma
import shutil

import duckdb
import pytest
from interface import interface
from support import DATA

import motioncat

RELEASED = DATA / "released"


def test_the_public_interface_only_grows(own_db):
    recorded = set((RELEASED / "interface.txt").read_text("utf-8").splitlines())
    assert sorted(recorded - interface(own_db)) == []


def test_a_format_1_database_opens_whole_and_builds_on(tmp_path):
    db, source = tmp_path / "old.duckdb", tmp_path / "acme"
    db.write_bytes(lzma.decompress((RELEASED / "format1" / "catalog.duckdb.xz").read_bytes()))
    shutil.copytree(RELEASED / "format1" / "acme", source)
    with duckdb.connect(db) as connection:
        connection.execute("UPDATE sources SET folder = ? WHERE catalog = 'acme'", [str(source)])
    for _ in range(2):
        with motioncat.Catalog(db) as catalog:
            assert catalog.show("AX20")["c50_n"] == 21_500
            assert [row["model"] for row in catalog.diff(2).added] == ["AX15", "AX20", "AX25"]
            assert [row["printed"] for row in catalog.findings(vendor="Acme")] == ["21.0"]
            assert "TRS25VN" in [
                candidate.model for candidate in catalog.equiv("SSR25XWY").drop_ins
            ]
        motioncat.build(db, full=True)


@pytest.mark.parametrize("name", ["router", "lift", "door"])
def test_a_format_1_axis_file_is_sized(catalog, name):
    assert catalog.size(RELEASED / "format1" / f"{name}.yaml").guides
