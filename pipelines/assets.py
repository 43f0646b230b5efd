"""The Dagster graph: raw and normalised per catalog, the curated tables, then the database."""

from collections.abc import Callable, Iterator

import dagster as dg

from ..schemas.column import Relation
from ..schemas.relations import CURATED_RELATIONS, RECIPE_RELATIONS
from . import steps
from .plan import CatalogFolder, Plan
from .publish import publish

Report = Callable[[str], None]
SCHEMA_CHECK = "pandera_schema"


def build_assets(plan: Plan, report: Report = lambda _: None) -> list[dg.AssetsDefinition]:
    """Every asset of one plan. They return nothing: their data is in the plan's work folder."""
    raw = [_raw_asset(plan, catalog) for catalog in plan.catalogs]
    normalised = [_normalised_asset(plan, catalog, report) for catalog in plan.catalogs]
    values = [_curated_asset(plan, relation, normalised) for relation in RECIPE_RELATIONS.values()]
    # Tables about the values come after them, so that a fault is reported where it starts.
    about_values = [
        _curated_asset(plan, relation, normalised + values)
        for name, relation in CURATED_RELATIONS.items()
        if name not in RECIPE_RELATIONS
    ]
    curated = values + about_values

    @dg.asset(deps=curated, group_name="published", kinds={"duckdb"})
    def database() -> dg.MaterializeResult[None]:
        """The published DuckDB file."""
        report("Publishing")
        publish(plan, report)
        return dg.MaterializeResult(metadata={"path": str(plan.db)})

    return [*raw, *normalised, *curated, database]


def _raw_asset(plan: Plan, catalog: CatalogFolder) -> dg.AssetsDefinition:
    @dg.asset(key=["raw", catalog.name], group_name="raw")
    def raw() -> dg.MaterializeResult[None]:
        """The catalog's tables as printed, with its recipe and errata."""
        changed = steps.snapshot_raw(plan, catalog)
        return dg.MaterializeResult(metadata={"folder": str(catalog.folder), "changed": changed})

    return raw


def _normalised_asset(plan: Plan, catalog: CatalogFolder, report: Report) -> dg.AssetsDefinition:
    @dg.asset(
        key=["normalised", catalog.name],
        deps=[dg.AssetKey(["raw", catalog.name])],
        group_name="normalised",
    )
    def normalised() -> dg.MaterializeResult[None]:
        """The catalog's values in standard units, with their facts and findings."""
        changed = steps.normalise_raw(plan, catalog)
        report(f"{catalog.name}: {'read and checked' if changed else 'unchanged'}")
        return dg.MaterializeResult(metadata={"changed": changed})

    return normalised


def _curated_asset(
    plan: Plan, relation: Relation, upstream: list[dg.AssetsDefinition]
) -> dg.AssetsDefinition:
    key = dg.AssetKey(["curated", relation.name])

    @dg.asset(
        key=key,
        deps=upstream,
        group_name="curated",
        description=relation.meaning,
        check_specs=[dg.AssetCheckSpec(SCHEMA_CHECK, asset=key, blocking=True)],
    )
    def curated() -> Iterator[object]:
        rows, violations = steps.curate(plan, relation)
        check = dg.AssetCheckResult(
            check_name=SCHEMA_CHECK,
            passed=not violations,
            description="\n".join(violations) or None,
        )
        yield dg.MaterializeResult(metadata={"dagster/row_count": rows}, check_results=[check])

    return curated
