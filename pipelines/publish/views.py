"""The SQL of the views: the templates in queries/views, filled in from schemas and calc."""

from string import Template

from ...calc.replacement.fit import KEY_SEPARATOR, MAY_SHRINK, RULES
from ...calc.replacement.strength import RATING_FIELDS
from ...schemas.ddl import create_view, quote_text
from ...schemas.relations import RELATION_OF_KIND
from ...schemas.storage import PACKAGE_FOLDER
from ...schemas.views import DROP_IN_PAIRS, PARTS, SLIDER_RAILS


def view_statements() -> list[str]:
    """The statements that create every view."""
    rows_of_every_kind = " UNION ALL ".join(
        f"SELECT vendor, series, model, family, {quote_text(kind)} AS kind, catalog, "
        f"suspect_fields FROM {relation.name}"
        for kind, relation in RELATION_OF_KIND.items()
    )
    return [
        create_view(PARTS, _fill(PARTS.name, rows_of_every_kind=rows_of_every_kind)),
        create_view(DROP_IN_PAIRS, " UNION ALL ".join(map(_pairs_of_kind, RULES))),
        create_view(SLIDER_RAILS, _fill(SLIDER_RAILS.name)),
    ]


def _fill(view: str, **values: str) -> str:
    template = (PACKAGE_FOLDER / "queries" / "views" / f"{view}.sql").read_text("utf-8")
    return Template(template).substitute(values)


def _pairs_of_kind(kind: str) -> str:
    # With a mounting key, a NULL in the envelope means that the part has no such feature.
    no_larger = (f"AND (new.{f} IS NULL OR new.{f} <= old.{f})" for f in RULES[kind].envelope)
    where_stated = (
        f"AND coalesce({_trusted('new', f)} {'<=' if f in MAY_SHRINK else '='} "
        f"{_trusted('old', f)}, true)"
        for f in RULES[kind].where_stated
    )
    return _fill(
        DROP_IN_PAIRS.name,
        kind=quote_text(kind),
        relation=RELATION_OF_KIND[kind].name,
        dynamic_ratio=_ratio(kind, "dynamic"),
        static_ratio=_ratio(kind, "static"),
        keys_offered=_keys_offered(kind),
        and_no_larger=" ".join((*no_larger, *where_stated)),
    )


def _keys_offered(kind: str) -> str:
    if "other_mounting_keys" not in RELATION_OF_KIND[kind].by_name:
        return "mounting_key"
    keys = f"concat_ws('{KEY_SEPARATOR}', mounting_key, other_mounting_keys)"
    return f"unnest(string_split({keys}, '{KEY_SEPARATOR}'))"


def _trusted(side: str, field: str) -> str:
    suspects = f"string_split(coalesce({side}.suspect_fields, ''), ',')"
    return f"CASE WHEN NOT list_contains({suspects}, '{field}') THEN {side}.{field} END"


def _ratio(kind: str, rating: str) -> str:
    if rating not in RATING_FIELDS[kind]:
        return "NULL::DOUBLE"
    field = RATING_FIELDS[kind][rating][0]
    return f"round({_trusted('new', field)} / {_trusted('old', field)}, 4)"
