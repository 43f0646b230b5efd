"""Dagster's shell over the stages. Nothing outside this folder imports Dagster."""
