"""What a maker offers with one part, and what a code for that part means."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from ...schemas.column import Value
from ...schemas.grammar import Grammar, Option, Role
from ..bolts import bolt_diameter_mm
from ..part import Part
from ..rail_holes import hole_layout, least_end_mm
from ..replacement.fit import SCREW_KINDS
from .classes import Accuracy, Preload
from .reading import OrderCode
from .writing import is_written

FLOATING = "floating"
ROLE_WORDS: dict[Role, str] = {
    "model": "model",
    "literal": "fixed text",
    "block_count": "blocks per rail",
    "rail_type": "rail type",
    "length": "length",
    "accuracy": "accuracy",
    "preload": "preload",
    "seal": "seals",
    "rail_count": "rails per axis",
    "treatment": "finish",
    "hand": "thread hand",
    "undefined": "not defined",
}


@dataclass(frozen=True)
class Offer:
    """A part with its grammar, its classes, and the rail or shaft it runs on."""

    part: Part
    grammar: Grammar | None = None
    accuracy: Mapping[str, Accuracy] = field(default_factory=dict)
    preload: Mapping[str, Preload] = field(default_factory=dict)
    combinations: frozenset[tuple[str, str]] = frozenset()
    stock: Part | None = None

    def options(self, role: Role) -> dict[str, Option]:
        """The options that can be ordered with this part."""
        return {
            text: option
            for piece in (self.grammar.pieces if self.grammar else ())
            if piece.role == role and is_written(piece)
            for text, option in piece.options.items()
            if self.allows(option)
        }

    def allows(self, option: Option) -> bool:
        """Whether an option exists for this model."""
        return option.only is None or re.fullmatch(option.only, self.part.model) is not None

    def combines(self, accuracy: str | None, preload: str | None) -> bool:
        """Whether the maker offers the two classes together."""
        unlimited = not self.combinations or accuracy is None or preload is None
        return unlimited or (accuracy, preload) in self.combinations

    def accuracies_with(self, preload: str) -> str:
        """The accuracy classes that a preload class comes in."""
        return ", ".join(sorted(a for a, p in self.combinations if p == preload))


@dataclass(frozen=True)
class CodePiece:
    """One piece of a typed code, explained."""

    text: str
    role: Role
    meaning: str


def explain(code: OrderCode, offer: Offer) -> tuple[CodePiece, ...]:
    """What each piece says."""
    explained = [CodePiece(offer.part.model, "model", f"{offer.part.vendor} {offer.part.series}")]
    for piece, text in code.pieces:
        option = piece.options.get(text)
        meaning = option.meaning if option else piece.meaning or ROLE_WORDS[piece.role]
        classes = offer.accuracy if piece.role == "accuracy" else offer.preload
        figures = classes.get(option.value or text) if option else None
        if piece.role in ("accuracy", "preload") and figures:
            meaning += f": {figures.describe()}"
        if piece.role == "length":
            meaning = f"{'screw' if offer.part.kind in SCREW_KINDS else 'rail'} length in mm"
        if piece.role == "undefined":
            meaning = "not defined in the catalog's text"
        if piece.role != "model" and (piece.role != "literal" or piece.meaning):
            explained.append(CodePiece(text, piece.role, meaning))
    return tuple(explained)


def refusals(code: OrderCode, offer: Offer) -> Iterator[str]:
    """What the code asks for that its maker does not offer."""
    part = offer.part
    for piece, text in code.pieces:
        if (option := piece.options.get(text)) and not offer.allows(option):
            yield f"{part.vendor} does not offer {part.model} with {text} ({option.meaning})."
    accuracy, preload = code.class_of("accuracy"), code.class_of("preload")
    if preload and not offer.combines(accuracy, preload):
        yield (
            f"{part.vendor} does not offer preload {preload} in accuracy class {accuracy}, "
            f"only in {offer.accuracies_with(preload)}."
        )
    if problem := length_refusal(offer, code.number("length"), code.number("block_count")):
        yield problem


def length_refusal(offer: Offer, length_mm: int | None, count: int | None) -> str | None:
    """Why a rail of this length cannot be had, if it cannot."""
    if length_mm is None or offer.part.kind in SCREW_KINDS:
        return None
    shortest = offer.stock.trusted_number("min_length_mm") if offer.stock else None
    if shortest and length_mm < shortest:
        return f"The shortest rail for {offer.part.model} is {shortest:g} mm, not {length_mm}."
    taken_mm = (count or 1) * (offer.part.number("length_mm") or 0)
    if taken_mm > length_mm:
        return (
            f"{count or 1} × {offer.part.model} take {taken_mm:g} mm, more than the {length_mm} "
            "mm rail."
        )
    return None


def length_notes(offer: Offer, length_mm: int) -> Iterator[str]:
    """The length against the maker's limit, and where a rail's holes fall."""
    part, stock = offer.part, offer.stock
    screw = part.kind in SCREW_KINDS
    longest = stock.number("max_length_mm") if stock else None
    if longest is None:
        yield (
            f"{part.vendor}'s catalog gives no longest {'shaft' if screw else 'rail'}: ask for "
            f"{length_mm} mm."
        )
    elif length_mm > longest:
        remedy = (
            "ask the maker"
            if screw
            else f"it comes in {-(-length_mm // int(longest))} joined pieces"
        )
        yield (
            f"{length_mm} mm is over {part.vendor}'s maximum of {longest:g} mm in one piece: "
            f"{remedy}."
        )
    step = stock.number("length_step_mm") if stock else None
    if step and length_mm % step:
        yield f"Standard lengths are multiples of {step:g} mm, which {length_mm} is not."
    pitch, bolt = part.number("rail_pitch_mm"), part.values.get("rail_bolt")
    if pitch and bolt:
        layout = hole_layout(length_mm, pitch, least_end_mm(bolt_diameter_mm(str(bolt))))
        standard = stock.number("end_distance_mm") if stock else None
        unusual = f" (standard: {standard:g} mm)" if standard not in (None, layout.end_mm) else ""
        yield (
            f"A {length_mm} mm rail has {layout.holes} holes at {pitch:g} mm, with equal end "
            f"distances of {layout.end_mm:g} mm{unusual}."
        )


def is_floating(code: OrderCode) -> bool:
    """Whether the code names a rail in which its slider floats."""
    return any(FLOATING in option.features for _, option in code.choices("rail_type"))


def in_floating_rail(offer: Offer) -> Part:
    """The slider as it acts in its maker's floating rail, if there is one for it."""
    if not any(FLOATING in option.features for option in offer.options("rail_type").values()):
        return offer.part
    floats: dict[str, Value] = {
        "guidance": FLOATING,
        "c0_axial_n": 0.0,
        "mx_nm": 0.0,
        "my_nm": 0.0,
        "note": None,
    }
    return replace(offer.part, values={**offer.part.values, **floats})
