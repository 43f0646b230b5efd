"""What each asset does. Steps hand data on only through files, so any executor can run them."""

from collections.abc import Sequence
from pathlib import Path

import polars as pl

from ..schemas.column import Relation
from ..schemas.errors import BuildError
from ..schemas.recipe import RECIPE_NAME
from ..schemas.relations import CURATED_RELATIONS
from ..schemas.storage import checksum
from .engine.source import Source, load_source
from .files import replacing, write_text
from .normalise import normalise
from .plan import CatalogFolder, Plan, fingerprint
from .validate import Origins, cell_locator, find_violations

_STAMP = "fingerprint"


def raw_path(plan: Plan, catalog: str) -> Path:
    """The snapshot of a catalog's folder."""
    return plan.work / "raw" / f"{catalog}.json"


def normalised_folder(plan: Plan, catalog: str) -> Path:
    """One Parquet file per relation, and the fingerprint of the folder they came from."""
    return plan.work / "normalised" / catalog


def curated_folder(plan: Plan) -> Path:
    """The validated relations. Named after their inputs, so that two runs cannot mix theirs."""
    inputs = [
        (catalog.name, normalised_fingerprint(plan, catalog.name)) for catalog in plan.catalogs
    ]
    return plan.work / "curated" / checksum((), repr(inputs))[:16]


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
    stamp, current = path.with_suffix(f".{_STAMP}"), fingerprint(catalog)
    if not plan.full and path.exists() and _read_stamp(stamp) == current:
        return False
    source = load_source(catalog.folder)
    if source.recipe.draft:
        raise BuildError(
            f"{catalog.folder / RECIPE_NAME}: this recipe is a draft. Check its guesses, "
            "then delete the line `draft: true`."
        )
    stamp.unlink(missing_ok=True)
    write_text(path, source.model_dump_json())
    write_text(stamp, current)
    return True


def normalise_raw(plan: Plan, catalog: CatalogFolder) -> bool:
    """Run the recipe and the checks. False if the snapshot is unchanged."""
    path, folder = raw_path(plan, catalog.name), normalised_folder(plan, catalog.name)
    current = path.with_suffix(f".{_STAMP}").read_text("utf-8")
    if not plan.full and normalised_fingerprint(plan, catalog.name) == current:
        return False
    tables = normalise(_read_raw(plan, catalog), catalog.name)
    (folder / _STAMP).unlink(missing_ok=True)
    for name, frame in tables.items():
        with replacing(folder / f"{name}.parquet") as temporary:
            frame.write_parquet(temporary)
    write_text(folder / _STAMP, current)
    return True


def curate(plan: Plan, relation: Relation) -> tuple[int, list[str]]:
    """Merge, sort and validate one relation. Returns its row count and schema violations."""
    frame = _read_normalised(plan, plan.catalogs, relation.name)
    frame = frame.sort(relation.key, maintain_order=True)

    def origins() -> Origins:
        return [
            (_read_raw(plan, c), _read_normalised(plan, [c], "facts").to_dicts())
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


def _read_raw(plan: Plan, catalog: CatalogFolder) -> Source:
    source = Source.model_validate_json(raw_path(plan, catalog.name).read_bytes())
    return source.model_copy(update={"folder": catalog.folder})
