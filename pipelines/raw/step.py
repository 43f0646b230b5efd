"""Taking a snapshot of a catalog's folder."""

from ...schemas.errors import BuildError
from ...schemas.recipe import RECIPE_NAME
from ..files.replace import write_text
from ..plan import CatalogFolder, Plan, fingerprint
from ..work_folder import STAMP, raw_path, read_stamp
from .source import Source, load_source


def snapshot_raw(plan: Plan, catalog: CatalogFolder) -> bool:
    """Read the catalog's folder. False if it is unchanged, and was not read again."""
    path = raw_path(plan, catalog.name)
    stamp, current = path.with_suffix(f".{STAMP}"), fingerprint(catalog)
    if not plan.full and path.exists() and read_stamp(stamp) == current:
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


def read_snapshot(plan: Plan, catalog: CatalogFolder) -> Source:
    """The catalog as `snapshot_raw` last read it."""
    source = Source.model_validate_json(raw_path(plan, catalog.name).read_bytes())
    return source.model_copy(update={"folder": catalog.folder})
