"""Merging one relation of all catalogs."""

from collections.abc import Sequence

import polars as pl

from ...schemas.column import Relation
from ..files.replace import replacing
from ..plan import CatalogFolder, Plan
from ..raw.step import read_snapshot
from ..work_folder import curated_folder, normalised_folder
from .validate import Origins, cell_locator, find_violations


def curate(plan: Plan, relation: Relation) -> tuple[int, list[str]]:
    """Merge, sort and validate one relation. Returns its row count and schema violations."""
    frame = _read_normalised(plan, plan.catalogs, relation.name)
    frame = frame.sort(relation.key, maintain_order=True)

    def origins() -> Origins:
        return [
            (read_snapshot(plan, c), _read_normalised(plan, [c], "facts").to_dicts())
            for c in plan.catalogs
        ]

    violations = find_violations(relation, frame, cell_locator(relation, origins))
    path = curated_folder(plan) / f"{relation.name}.parquet"
    if violations:
        path.unlink(missing_ok=True)
    else:
        with replacing(path) as temporary:
            frame.write_parquet(temporary)
    return frame.height, violations


def _read_normalised(plan: Plan, catalogs: Sequence[CatalogFolder], relation: str) -> pl.DataFrame:
    paths = [normalised_folder(plan, catalog.name) / f"{relation}.parquet" for catalog in catalogs]
    return pl.read_parquet(paths, glob=False, hive_partitioning=False)
