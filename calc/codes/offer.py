"""What a maker offers with one part, and what a code for that part means."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from ...schemas.column import Value
from ...schemas.grammar import Grammar, Option, Role
from ..bolts import bolt_diameter_mm
from ..part import Part
from ..rail_holes import HoleLayout, hole_layout, least_end_mm
from ..replacement.fit import SCREW_KINDS
from .classes import Accuracy, LeadGrade, Preload
from .reading import OrderCode
from .writing import is_written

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
    "material": "material",
    "rail_material": "rail material",
    "lubricator": "lubricator",
    "joint": "joined rail",
    "cover": "rail hole cover",
    "supply": "supply",
    "special": "special option",
    "end_distance": "end distance",
    "far_end_distance": "far end distance",
    "thread_length": "thread length",
}


@dataclass(frozen=True)
class Offer:
    """A part with its grammars, its classes, and the rail or shaft it runs on.

    `drillings` holds, for each of its other rails, the values that differ on it.
    """

    part: Part
    grammars: tuple[Grammar, ...] = ()
    accuracy: Mapping[str, Accuracy] = field(default_factory=dict)
    preload: Mapping[str, Preload] = field(default_factory=dict)
    combinations: frozenset[tuple[str, str]] = frozenset()
    stock: Part | None = None
    grades: Mapping[str, LeadGrade] = field(default_factory=dict)
    drillings: Mapping[str, Mapping[str, Value]] = field(default_factory=dict)
    float_mm: float | None = None
    shafts: tuple[Part, ...] = ()
    longest_by_grade_mm: Mapping[str | None, float] = field(default_factory=dict)

    @property
    def grammar(self) -> Grammar | None:
        """The one that codes are written in."""
        return next(iter(self.grammars), None)

    @property
    def has_set_code(self) -> bool:
        """Whether some code of this part has a place for the length."""
        pieces = (piece for grammar in self.grammars for piece in grammar.pieces)
        return any(piece.role == "length" and is_written(piece) for piece in pieces)

    def ordered(self, *, with_length: bool) -> "Offer":
        """The offer with the grammar first that suits a set, or a part alone."""

        def is_unsuited(grammar: Grammar) -> bool:
            lengths = [p for p in grammar.pieces if p.role == "length" and is_written(p)]
            return not lengths if with_length else any(not piece.optional for piece in lengths)

        if len(self.grammars) < 2:
            return self
        return replace(self, grammars=tuple(sorted(self.grammars, key=is_unsuited)))

    def in_grade(self, grade: str | None) -> "Offer":
        """The offer with the shaft that is made in a grade, where each grade has its own."""
        shafts = (shaft for shaft in self.shafts if grade in made_in_grades(shaft, None))
        has_it = self.stock and grade in made_in_grades(self.stock, None)
        return self if has_it or not self.shafts else replace(self, stock=next(shafts, self.stock))

    def longest_mm(self, grade: str | None = None) -> float | None:
        """The longest rail or shaft in one piece: in this grade, or else in any."""
        by_grade = self.longest_by_grade_mm
        own = self.stock.number("max_length_mm") if self.stock else None
        limits = (own, by_grade.get(grade) or max(by_grade.values(), default=None))
        return own if own and grade not in by_grade else min(filter(None, limits), default=None)

    def spelling(self, role: Role, value: str) -> str | None:
        """The text of the option that the reference tables call `value`."""
        options = self.options(role).items()
        return next((text for text, option in options if (option.value or text) == value), None)

    def options(self, role: Role) -> dict[str, Option]:
        """The options that can be ordered with this part."""
        key = (role, id(self.grammar))
        known: dict[object, dict[str, Option]] = self.part.memo.setdefault("options", {})
        if key not in known:
            known[key] = {
                text: option
                for piece in (self.grammar.pieces if self.grammar else ())
                if piece.role == role and is_written(piece)
                for text, option in piece.options.items()
                if self.allows(option)
            }
        return known[key]

    def allows(self, option: Option) -> bool:
        """Whether an option exists for this model."""
        return option.only is None or re.fullmatch(option.only, self.part.model) is not None

    def combines(self, accuracy: str | None, preload: str | None) -> bool:
        """Whether the maker offers the two classes together."""
        listed = accuracy in {a for a, _ in self.combinations}
        unlimited = not listed or preload not in {p for _, p in self.combinations}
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
        classes = offer.preload if piece.role == "preload" else offer.accuracy or offer.grades
        figures = classes.get((option and option.value) or text)
        if piece.role in ("accuracy", "preload") and figures:
            meaning += f": {figures.describe()}"
        if piece.role == "length":
            meaning = f"{'screw' if offer.part.kind in SCREW_KINDS else 'rail'} length in mm"
        if piece.role == "undefined":
            meaning = "not defined in the catalog's text"
        if piece.role != "model" and (piece.role != "literal" or piece.meaning):
            explained.append(CodePiece(text, piece.role, meaning))
    if code.unread:
        explained.append(CodePiece(code.unread, "undefined", "not read"))
    return tuple(explained)


def refusals(code: OrderCode, offer: Offer) -> Iterator[str]:
    """What the code asks for that the loaded catalog does not list."""
    part = offer.part
    for piece, text in code.pieces:
        if (option := piece.options.get(text)) and not offer.allows(option):
            yield f"The loaded catalog does not list {part.model} with {text} ({option.meaning})."
    accuracy, preload = code.class_of("accuracy"), code.class_of("preload")
    if preload and not offer.combines(accuracy, preload):
        yield (
            f"The loaded catalog does not list preload {preload} in accuracy class {accuracy}, "
            f"only in {offer.accuracies_with(preload)}."
        )
    # A screw in hand may be longer than its catalog's standard, so only replacements are refused.
    length_mm = None if part.kind in SCREW_KINDS else code.number("length")
    if problem := length_refusal(offer, length_mm, code.number("block_count")):
        yield problem


def length_refusal(
    offer: Offer, length_mm: int | None, count: int | None, grade: str | None = None
) -> str | None:
    """Why a rail or screw of this length cannot be had, if it cannot."""
    if length_mm is None:
        return None
    if offer.part.kind in SCREW_KINDS:
        longest_mm = offer.longest_mm(grade)
        if longest_mm and length_mm > longest_mm:
            return f"Its shaft is made up to {longest_mm:g} mm, not {length_mm}."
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


def length_notes(offer: Offer, length_mm: int, *, ends: bool = True) -> Iterator[str]:
    """The length against the maker's limit, and where a rail's holes fall."""
    part, stock = offer.part, offer.stock
    screw = part.kind in SCREW_KINDS
    longest = offer.longest_mm()
    if longest is None:
        yield (
            f"The loaded catalog gives no longest {'shaft' if screw else 'rail'}: ask for "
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
    if screw:
        yield "The ends are machined to a drawing, which goes with the order."
    step = stock.number("length_step_mm") if stock else None
    if step and length_mm % step:
        yield f"Standard lengths are multiples of {step:g} mm, which {length_mm} is not."
    if ends and (layout := rail_holes(part, length_mm)):
        pitch = part.number("rail_pitch_mm")
        standard = stock.number("end_distance_mm") if stock else None
        unusual = f" (standard: {standard:g} mm)" if standard not in (None, layout.end_mm) else ""
        yield (
            f"A {length_mm} mm rail has {layout.holes} holes at {pitch:g} mm, with equal end "
            f"distances of {layout.end_mm:g} mm{unusual}."
        )


def rail_holes(part: Part, length_mm: int) -> HoleLayout | None:
    """Where the holes fall on a part's rail, if its pitch and bolt are known."""
    pitch_mm, bolt = part.number("rail_pitch_mm"), part.values.get("rail_bolt")
    if not (pitch_mm and bolt):
        return None
    return hole_layout(length_mm, pitch_mm, least_end_mm(bolt_diameter_mm(str(bolt))))


def made_in_grades(part: Part, shaft: Part | None) -> list[str]:
    """The lead grades listed for a screw or its shaft; none where the catalog is silent."""
    listed = part.values.get("grade") or part.values.get("grades") or (shaft and shaft["grades"])
    return [grade.strip() for grade in str(listed).split(",")] if listed else []
