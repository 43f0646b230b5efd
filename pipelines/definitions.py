"""The entry point for Dagster's tools: `-m motioncat.pipelines.definitions`, with MOTIONCAT_DB."""

from ..schemas.storage import database_path
from .orchestration.automation import definitions_for

defs = definitions_for(database_path())
