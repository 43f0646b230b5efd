"""The entry point for Dagster's own tools: `dagster dev -m motioncat.pipelines.definitions`."""

import dagster as dg

from ..schemas.storage import database_path
from .assets import build_assets
from .build import stored_folders
from .plan import Plan, name_catalogs

_db = database_path()
defs = dg.Definitions(assets=build_assets(Plan(_db, name_catalogs(stored_folders(_db)))))
