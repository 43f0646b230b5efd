"""What each asset does. Steps hand data on only through files, so any executor can run them."""

from pathlib import Path
from typing import Any

import polars as pl

from ..schemas.column import Relation
from ..schemas.frames import polars_schema
from ..schemas.relations import CURATED_RELATIONS
from .engine.source import Source, load_source
from .files import replacing, write_text
from .normalise import normalise
from .plan import CatalogFolder, Plan, fingerprint
from .validate import find_violations

_STAMP = "fingerprint"


def raw_path(plan: Plan, catalog: str) -> Path:
    """The snapshot of a catalog's folder."""
    return plan.work / "raw" / f"{catalog}.json"


def normalised_folder(plan: Plan, catalog: str) -> Path:
    """One Parquet file per relation, and the fingerprint of the folder they came from."""
    return plan.work / "normalised" / catalog


def curated_path(plan: Plan, relation: str) -> Path:
    """A validated relation, with the rows of every catalog."""
    return plan.work / "curated" / f"{relation}.parquet"


def normalised_fingerprint(plan: Plan, catalog: str) -> str | None:
    """The fingerprint of the files that the catalog's normalised tables were made from."""
    folder = normalised_folder(plan, catalog)
    whole = all((folder / f"{name}.parquet").exists() for name in CURATED_RELATIONS)
    return _read_stamp(folder / _STAMP) if whole else None


def _read_stamp(path: Path) -> str | None:
    return path.read_text("utf-8") if path.exists() else None


def snapshot_raw(plan: Plan, catalog: CatalogFolder) -> bool:
    """Read the catalog's folder. False if it is unchanged, and was not read again."""
    path = raw_path(plan, catalog.name)
    stamp, current = path.with_suffix(f".{_STAMP}"), fingerprint(catalog.folder)
    if not plan.full and path.exists() and _read_stamp(stamp) == current:
        return False
    snapshot = load_source(catalog.folder).model_dump_json()
    stamp.unlink(missing_ok=True)
    write_text(path, snapshot)
    write_text(stamp, current)
    return True


def normalise_raw(plan: Plan, catalog: CatalogFolder) -> bool:
    """Run the recipe and the checks. False if the snapshot is unchanged."""
    path, folder = raw_path(plan, catalog.name), normalised_folder(plan, catalog.name)
    current = path.with_suffix(f".{_STAMP}").read_text("utf-8")
    if not plan.full and normalised_fingerprint(plan, catalog.name) == current:
        return False
    source = Source.model_validate_json(path.read_bytes())
    tables = normalise(source.model_copy(update={"folder": catalog.folder}), catalog.name)
    (folder / _STAMP).unlink(missing_ok=True)
    for name, relation in CURATED_RELATIONS.items():
        with replacing(folder / f"{name}.parquet") as temporary:
            as_frame(relation, tables.get(name, [])).write_parquet(temporary)
    write_text(folder / _STAMP, current)
    return True


def as_frame(relation: Relation, rows: list[dict[str, Any]]) -> pl.DataFrame:
    """Rows as a frame of exactly the relation's columns."""
    schema = polars_schema(relation)
    return pl.DataFrame({name: [row.get(name) for row in rows] for name in schema}, schema)


def curate(plan: Plan, relation: Relation) -> tuple[int, list[str]]:
    """Merge, sort and validate one relation. Returns its row count and schema violations."""
    frames = [_read_normalised(plan, catalog.name, relation.name) for catalog in plan.catalogs]
    frame = pl.concat(frames).sort(relation.key, maintain_order=True)
    violations = find_violations(
        relation, frame, lambda row, field: _locate(plan, relation, row, field)
    )
    path = curated_path(plan, relation.name)
    if violations:
        path.unlink(missing_ok=True)
    else:
        with replacing(path) as temporary:
            frame.write_parquet(temporary)
    return frame.height, violations


def _read_normalised(plan: Plan, catalog: str, relation: str) -> pl.DataFrame:
    return pl.read_parquet(normalised_folder(plan, catalog) / f"{relation}.parquet", glob=False)


def _locate(plan: Plan, relation: Relation, row: dict[str, Any], field: str) -> str:
    """Every cell that gave this field of this row."""
    places = []
    for catalog in plan.catalogs:
        facts = _read_normalised(plan, catalog.name, "facts").filter(
            pl.col("table_id").is_not_null(),
            relation=relation.name,
            vendor=row.get("vendor") or "",
            model=row.get("model") or row.get("entry") or "",
        )
        own = facts.filter(field=field)
        cells = (own if own.height else facts.head(1)).select(
            "table_id", "table_row", "table_column"
        )
        places += [
            f"{catalog.folder / f'{table}.tsv'}, row {number}, column {column}"
            for table, number, column in cells.iter_rows()
        ]
    recipes = [
        str(c.folder / "catalog.yaml") for c in plan.catalogs if c.name == row.get("catalog")
    ]
    return " and ".join(places or recipes or [relation.name])
