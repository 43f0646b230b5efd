import duckdb
import pytest
import yaml
from support import ACME, REPO, copy_folder, edit

import motioncat
from motioncat.pipelines.orchestration.assets import build_assets
from motioncat.pipelines.plan import Plan, with_bundled
from motioncat.schemas.relations import CURATED_RELATIONS


@pytest.mark.usefixtures("quick_builds")
def test_an_added_catalog_is_remembered_and_seen_by_an_open_reader(small_db):
    with motioncat.Catalog(small_db) as reader:
        motioncat.build(small_db, sources=[ACME])
        motioncat.build(small_db, full=True)
        assert "AX25" in [candidate.model for candidate in reader.equiv("TRH25VN").drop_ins]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (
            "\t34.0\t",
            "\t-34.0\t",
            "row 3, column 15: guide_blocks.c0_n of AX20 is -34000.0, but must be above 0",
        ),
        (
            "AX20",
            "AX15",
            "row 2, column 1 and .*row 3, column 1: Acme AX15 is in guide_blocks more than once",
        ),
        ("\t34.0\t", "\tx\t", "row 3, column 15: c0_n: 'x' is not a number"),
    ],
)
def test_a_failed_build_names_the_cell_and_changes_nothing(small_db, tmp_path, old, new, message):
    folder = copy_folder(ACME, tmp_path)
    edit(folder / "t001.tsv", old, new)
    before = small_db.read_bytes()
    with pytest.raises(motioncat.BuildError, match=f"t001.tsv, {message}"):
        motioncat.build(small_db, sources=[folder])
    assert small_db.read_bytes() == before


def test_the_first_lookup_builds_the_database(cli, small_db, tmp_path):
    outcome = cli("show", "TRH25VN", "--db", tmp_path / "néw [1]" / "c.duckdb", "--format", "json")
    assert outcome.json["height_mm"] == 40
    assert "Building the catalog" in outcome.err
    assert "DEBUG" not in outcome.err


def test_the_file_has_a_format_version_and_opens_in_old_duckdb(db):
    with duckdb.connect() as connection:
        connection.execute(f"ATTACH '{db}' AS c (READ_ONLY)")
        version = connection.execute("SELECT value FROM c.meta WHERE key = 'format_version'")
        assert version.fetchall() == [("3",)]
    # Bytes 12-19 hold the storage version, which is 64 for DuckDB 1.0 and 1.1.
    assert int.from_bytes(db.read_bytes()[12:20], "little") == 64


def test_every_curated_table_has_a_blocking_check(tmp_path):
    assets = build_assets(Plan(tmp_path / "c.duckdb", with_bundled([])))
    checked = {s.asset_key.path[-1] for asset in assets for s in asset.check_specs if s.blocking}
    assert checked == CURATED_RELATIONS.keys()


def test_telemetry_is_off():
    assert yaml.safe_load((REPO / "dagster.yaml").read_text())["telemetry"] == {"enabled": False}
