"""The register of all stored relations."""

from . import guides, provenance, reference, screws
from .column import Column, Relation

FORMAT_VERSION = 2
DRAWING_PREFIX = "drawing."

PART_RELATIONS = (
    guides.GUIDE_BLOCKS,
    guides.ROLLER_SLIDERS,
    screws.BALL_NUTS,
    screws.SCREW_ASSEMBLIES,
    guides.RAILS,
    guides.ROLLERS,
    screws.SCREW_SHAFTS,
    guides.ACCESSORIES,
    screws.END_SUPPORTS,
)
REFERENCE_RELATIONS = (
    reference.ACCURACY_CLASSES,
    reference.PRELOAD_CLASSES,
    reference.CLASS_COMBINATIONS,
    reference.RAIL_OPTIONS,
    reference.LEAD_ACCURACY,
    reference.BOLT_TORQUES,
    reference.SERIES_SPECS,
)
RECIPE_RELATIONS = {relation.name: relation for relation in PART_RELATIONS + REFERENCE_RELATIONS}
CURATED_RELATIONS = {
    relation.name: relation
    for relation in (
        *RECIPE_RELATIONS.values(),
        reference.DRAWING_VALUES,
        provenance.FACTS,
        provenance.FINDINGS,
        provenance.WITNESSES,
        provenance.CATALOGS,
        provenance.RAW_TABLES,
        provenance.PART_NAMES,
        provenance.ORDER_CODES,
    )
}
RELATION_OF_KIND: dict[str, Relation] = {str(part.kind): part for part in PART_RELATIONS}


def column_of(kind: str, field: str) -> Column:
    """The declaration of one field of one kind of part, or of the rail that it runs on."""
    return RELATION_OF_KIND[kind].by_name.get(field) or guides.RAILS.by_name[field]
