"""Tolerance classes, torques and the many small tables that describe a series, not a part."""

from .column import Column, Relation, bolt, computed, from_zero, positive, signed, text
from .quantities import QUANTITIES
from .shared_columns import CATALOG, MODEL, RAIL_MEASURES, SIZE, SUSPECT_FIELDS, VENDOR

_SERIES = text("series", "series", "a part's `series` or its `family`", required=True)
_CLASS = text("class", "class", "the maker's symbol", required=True)
_ENTRY = computed("entry", "entry", "this row's `model` in `facts` and `findings`", required=True)
_BOOKKEEPING = (_ENTRY, SUSPECT_FIELDS, CATALOG)

ACCURACY_CLASSES = Relation(
    "accuracy_classes",
    "Accuracy classes of guides, by size",
    ("vendor", "series", "size", "class"),
    (
        VENDOR,
        _SERIES,
        SIZE,
        _CLASS,
        signed("height_lower_mm", "height tolerance, lower limit", 1),
        signed("height_upper_mm", "height tolerance, upper limit", 1),
        positive("height_pair_mm", "height difference within a set", 1),
        signed("offset_lower_mm", "side offset tolerance, lower limit", 1),
        signed("offset_upper_mm", "side offset tolerance, upper limit", 1),
        positive("offset_pair_mm", "side offset difference within a set", 1),
        *_BOOKKEEPING,
    ),
)

PRELOAD_CLASSES = Relation(
    "preload_classes",
    "Preload classes of guides; `size` is NULL where one row serves every size",
    ("vendor", "series", "size", "class"),
    (
        VENDOR,
        _SERIES,
        SIZE,
        _CLASS,
        from_zero(
            "preload_share", "preload", 0.5, "share of the dynamic rating; the top of a range"
        ),
        signed("clearance_lower_um", "clearance, lower limit", 500, "negative is preload"),
        signed("clearance_upper_um", "clearance, upper limit", 500, "negative is preload"),
        from_zero("rating_reduction", "rating reduction y", 1, "for roller guides"),
        positive("interference_um", "interference", 500, "between rollers and raceways"),
        *_BOOKKEEPING,
        from_zero("preload_share_lower", "least preload", 0.5, "where a range is printed"),
    ),
)

RAIL_OPTIONS = Relation(
    "rail_options",
    "Other drillings of a rail than the standard one in `guide_blocks` and `rails`",
    ("vendor", "series", "size", "option"),
    (
        VENDOR,
        _SERIES,
        SIZE,
        text("option", "option", "its symbol, or its `value`, in the order code", required=True),
        bolt("rail_bolt", "rail bolt"),
        positive("rail_pitch_mm", "rail hole pitch", 500, "NULL for the standard one"),
        *RAIL_MEASURES,
        positive("thread_depth_mm", "thread depth", 100, "of holes tapped from below"),
        *_BOOKKEEPING,
    ),
)

CLASS_COMBINATIONS = Relation(
    "class_combinations",
    "Accuracy and preload classes offered together; a series with no row states no limits",
    ("vendor", "series", "accuracy_class", "preload_class", "supply"),
    (
        VENDOR,
        _SERIES,
        text("accuracy_class", "accuracy class", required=True),
        text("preload_class", "preload class", required=True),
        text("supply", "supply", choices=("matched_set", "interchangeable")),
        *_BOOKKEEPING,
    ),
)

LEAD_ACCURACY = Relation(
    "lead_accuracy",
    "Lead accuracy grades of ball screws, by thread length",
    ("vendor", "grade", "over_mm", "up_to_mm"),
    (
        VENDOR,
        text("grade", "grade", "C0 is the finest", required=True),
        from_zero("over_mm", "thread length over", 50000),
        positive("up_to_mm", "thread length up to", 50000),
        positive("mean_deviation_um", "mean travel deviation", 2000, "±E"),
        positive("variation_um", "travel variation", 2000, "e"),
        positive("deviation_300_um", "deviation per 300 mm", 2000, "±, for grades with no lengths"),
        *_BOOKKEEPING,
    ),
)

BOLT_TORQUES = Relation(
    "bolt_torques",
    "Tightening torques of rail bolts",
    ("vendor", "series", "size", "bolt", "material", "head"),
    (
        VENDOR,
        _SERIES,
        SIZE,
        bolt("bolt", "bolt"),
        text(
            "material",
            "material",
            "of the base, where stated",
            choices=("iron", "casting", "aluminium"),
        ),
        text("head", "bolt head", "where stated", choices=("torx", "countersunk")),
        positive("torque_nm", "torque", 10000),
        *_BOOKKEEPING,
    ),
)

SERIES_SPECS = Relation(
    "series_specs",
    "Limits and factors in long form; a single value has equal `lower` and `upper`",
    ("vendor", "series", "size", "quantity", "class", "condition", "range_from", "range_to"),
    (
        VENDOR,
        _SERIES,
        SIZE,
        text("quantity", "quantity", choices=tuple(QUANTITIES), required=True),
        text("class", "class", "accuracy, preload, grade or option"),
        text("condition", "condition", "what else the value depends on"),
        from_zero("range_from", "range start", 1e6),
        from_zero("range_to", "range end", 1e6),
        computed("range_unit", "unit of the range"),
        signed("lower", "lower limit", 1e9),
        signed("upper", "upper limit", 1e9),
        computed("unit", "unit of the limits"),
        *_BOOKKEEPING,
    ),
)

DRAWING_VALUES = Relation(
    "drawing_values",
    "Printed columns of part tables whose meaning only the maker's drawing gives",
    ("vendor", "model", "symbol"),
    (
        VENDOR,
        MODEL,
        text("symbol", "symbol", "the column heading", required=True),
        Column("value", "DOUBLE", "value", "where it is a number"),
        text("unit", "unit"),
        text("text", "text", "where it is not a number"),
        CATALOG,
    ),
)
