"""The files through which the stages hand data on, so that any executor can run them."""

from pathlib import Path

from ..schemas.relations import CURATED_RELATIONS
from ..schemas.storage import checksum
from .plan import Plan

STAMP = "fingerprint"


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
    return read_stamp(folder / STAMP) if whole else None


def read_stamp(path: Path) -> str | None:
    """The fingerprint that a stage left, if it finished."""
    return path.read_text("utf-8") if path.exists() else None
