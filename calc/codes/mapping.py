"""Carrying the options of one order code over to another part."""

from dataclasses import replace

from ...schemas.grammar import Role
from ..replacement.equivalence import Candidate
from .classes import accuracy_choices, preload_choices
from .offer import FLOATING, ROLE_WORDS, Offer, length_notes, length_refusal
from .reading import OrderCode
from .writing import write_code

_FEATURE_ROLES: tuple[Role, ...] = ("rail_type", "seal", "treatment", "hand")
# A code that says nothing of seals means the usual end seals, where a maker lets them be left off.
_USUAL_SEALS = frozenset({"end"})


def with_order_code(candidate: Candidate, code: OrderCode, old: Offer, new: Offer) -> Candidate:
    """The candidate with its own order code, and with what could not be carried over."""
    if old.part.kind != new.part.kind:
        return candidate
    mapping = _Mapping(code, old, new)
    order_code = mapping.write()
    wrong_hand = bool(code.texts("hand")) and order_code is None
    return replace(
        candidate,
        fit="unverified" if wrong_hand and candidate.fit == "drop_in" else candidate.fit,
        order_code=order_code,
        unmapped=tuple(mapping.unmapped),
        notes=(*candidate.notes, *mapping.notes, *(f"Not mapped: {u}" for u in mapping.unmapped)),
    )


class _Mapping:
    def __init__(self, code: OrderCode, old: Offer, new: Offer) -> None:
        self._code, self._old, self._new = code, old, new
        self._same_family = all(old.part[key] == new.part[key] for key in ("vendor", "family"))
        self._texts: dict[Role, str] = {}
        self._refused = False
        self.notes: list[str] = []
        self.unmapped: list[str] = []

    def write(self) -> str | None:
        code, new = self._code, self._new
        if new.grammar is None:
            self.unmapped.append(f"every option. {new.part.vendor}'s recipe has no order code.")
            return None
        self._carry_numbers()
        self._map_classes()
        for role in _FEATURE_ROLES:
            self._map_features(role)
        for text in dict.fromkeys(code.texts("undefined")):
            self.unmapped.append(f"{text}. {self._old.part.vendor}'s text does not define it.")
        written, left_out = write_code(new.grammar, new.part.model, self._texts)
        for role in left_out:
            if (role, self._texts[role]) != ("block_count", "1"):
                self.unmapped.append(
                    f"{ROLE_WORDS[role]} {self._texts[role]}. This code has no place for it: "
                    "state it in the order."
                )
        if new.grammar.note:
            self.notes.append(new.grammar.note)
        if new.stock and new.stock.kind == "screw_shaft":
            self.notes.append(f"Its shaft is {new.stock.model}.")
        return None if self._refused else written

    def _refuse(self, reason: str) -> None:
        self._refused = True
        self.notes.append(f"No order code: {reason}")

    def _carry_numbers(self) -> None:
        length_mm, count = self._code.number("length"), self._code.number("block_count")
        self._texts |= {"length": str(length_mm or ""), "block_count": str(count or "")}
        self._texts["rail_count"] = "".join(self._code.texts("rail_count"))
        if problem := length_refusal(self._new, length_mm, count):
            self._refuse(problem)
        elif length_mm:
            self.notes += length_notes(self._new, length_mm)

    def _map_classes(self) -> None:
        """The lightest preload that will do, in the loosest accuracy that it is offered in."""
        accuracy, preload = self._code.class_of("accuracy"), self._code.class_of("preload")
        preloads = self._classes_for("preload", preload)
        accuracies = self._classes_for("accuracy", accuracy)
        pairs = [(a, p) for p in preloads or [None] for a in accuracies or [None]]
        offered = next((pair for pair in pairs if self._new.combines(*pair)), None)
        if offered is None:
            self._refuse(f"{self._new.part.vendor} offers no such accuracy with such a preload.")
            return
        if offered != pairs[0]:
            self.notes.append(f"Preload {pairs[0][1]} is not offered in class {pairs[0][0]}.")
        if offered[0]:
            self._choose("accuracy", accuracy, offered[0])
        if offered[1]:
            self._choose("preload", preload, offered[1])

    def _choose(self, role: Role, old_class: str | None, new_class: str) -> None:
        options = self._new.options(role)
        spellings = (
            text for text, option in options.items() if (option.value or text) == new_class
        )
        self._texts[role] = next(spellings, new_class)
        if old_class != new_class:
            self.notes.append(f"By its figures, {role} {old_class} becomes {new_class}.")

    def _classes_for(self, role: Role, name: str | None) -> list[str | None]:
        """The new part's classes that are at least as tight as the old one's, loosest first."""
        old, new = self._old, self._new
        if name is None or self._same_family:
            return [name] if name else []
        if role == "accuracy":
            known, offered = name in old.accuracy, bool(new.accuracy)
            choices = accuracy_choices(old.accuracy[name], new.accuracy) if known else []
        else:
            known, offered = name in old.preload, bool(new.preload)
            choices = preload_choices(old.preload[name], new.preload) if known else []
        if not (known and offered):
            lacking = (new if known else old).part
            self.unmapped.append(
                f"{role} {name}. {lacking.vendor}'s catalog has no such figures for "
                f"{lacking.model}."
            )
        elif not choices:
            self.unmapped.append(
                f"{role} {name}. The figures show no class of {new.part.vendor}'s to be as tight."
            )
        return [*choices]

    def _map_features(self, role: Role) -> None:
        offered = {text: set(option.features) for text, option in self._new.options(role).items()}
        chosen = self._code.choices(role)
        if role == "seal" and not chosen:
            self._texts[role] = _closest(_USUAL_SEALS, offered) or ""
        for number, (text, option) in enumerate(chosen):
            wanted = frozenset(option.features)
            # A slider may float by itself, in any rail; the fit says whether it does.
            match = _closest(wanted, offered)
            match = _closest(wanted - {FLOATING}, offered) if match is None else match
            if match is not None and number == 0 and (wanted or not text):
                self._texts[role] = match
            elif role == "hand":
                self._refuse(f"{self._new.part.model} is not listed with a {option.meaning}.")
            elif text:
                self.unmapped.append(
                    f"{ROLE_WORDS[role]} {text} ({option.meaning}). "
                    f"{self._new.part.vendor}'s code has no such option."
                )


def _closest(wanted: frozenset[str], offered: dict[str, set[str]]) -> str | None:
    """The option that has every wanted feature and the fewest others."""
    enough = [text for text, features in offered.items() if wanted <= features]
    return min(enough, key=lambda text: len(offered[text]), default=None)
