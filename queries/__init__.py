"""The read side: the Catalog, SQL views and named queries. Imports neither Dagster nor pandera."""
