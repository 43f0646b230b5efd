"""What each publish changed. These rows are carried from one database file to the next."""

from .column import Column, Relation, count, text

PUBLISHES = Relation(
    "publishes",
    "The first publish, and every later one that changed something",
    ("publish",),
    (
        count("publish", "number of the publish", 1e9, "counted from 1"),
        text("published_at", "time", "ISO 8601, in UTC"),
        text("package_version", "version of motioncat"),
        Column("parts", "INTEGER", "parts", "how many the catalog then held"),
        Column(
            "pairs_truncated", "BOOLEAN", "pairs truncated", "too many changed to list them all"
        ),
    ),
)

CHANGE_KINDS = ("added", "removed", "changed", "pair_gained", "pair_lost")
CHANGES = Relation(
    "changes",
    "Parts added and removed, values changed, and drop-in pairs gained and lost",
    ("publish", "change", "vendor", "model", "field", "candidate_vendor", "candidate"),
    (
        count("publish", "number of the publish", 1e9),
        text("change", "kind of change", choices=CHANGE_KINDS),
        text("vendor", "maker"),
        text("model", "part", "the original of a pair, or the `entry` of a row that is no part"),
        text("field", "column that changed"),
        text("old", "value before"),
        text("new", "value after"),
        text("candidate_vendor", "maker of a pair's candidate"),
        text("candidate", "a pair's candidate"),
    ),
)
