"""Normalising a catalog's snapshot, unless that is already done."""

from ..files.replace import replacing, write_text
from ..plan import CatalogFolder, Plan
from ..raw.step import read_snapshot
from ..work_folder import STAMP, normalised_fingerprint, normalised_folder, raw_path
from .tables import normalise


def normalise_raw(plan: Plan, catalog: CatalogFolder) -> bool:
    """Run the recipe and the checks. False if the snapshot is unchanged."""
    path, folder = raw_path(plan, catalog.name), normalised_folder(plan, catalog.name)
    current = path.with_suffix(f".{STAMP}").read_text("utf-8")
    if not plan.full and normalised_fingerprint(plan, catalog.name) == current:
        return False
    tables = normalise(read_snapshot(plan, catalog), catalog.name)
    (folder / STAMP).unlink(missing_ok=True)
    for name, frame in tables.items():
        with replacing(folder / f"{name}.parquet") as temporary:
            frame.write_parquet(temporary)
    write_text(folder / STAMP, current)
    return True
