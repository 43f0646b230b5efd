"""What a buyer must settle before the order is sent."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from ...calc.replacement.fit import GUIDE_KINDS
from .ordering import Choice
from .reading import UNREAD_LENGTH
from .results import BomLine, Decision
from .supply import Group, Need

_CHOICES_SHOWN = 6


def line_question(line: BomLine) -> str | None:
    """What is open on one line by itself."""
    listed = ", ".join(line.choices[:_CHOICES_SHOWN]) + (
        ", …" if line.choices[_CHOICES_SHOWN:] else ""
    )
    if line.status == "ambiguous":
        return " ".join((*line.notes, f"Which is meant: {listed}?" if listed else "")).strip()
    if line.status == "unknown":
        return " ".join(
            (*line.notes, f"Not the same, but near: {listed}." if listed else "")
        ).strip()
    if line.status == "matched" and line.quantity is None:
        return "How many? The list gives no quantity."
    return next((note for note in line.notes if note.startswith(UNREAD_LENGTH)), None)


def pairing_question(
    group: Group, others: Iterable[Group], unsettled: Sequence[BomLine]
) -> str | None:
    """Why a group of rails cannot be paired with its blocks, so that nothing is ordered for it."""
    if group.kinds != {"rail"}:
        return None
    rail = group.needs[0].original
    runners = {block.model for block in rail.snapshot.offers.blocks_on(rail.part)}
    if line := next((line for line in unsettled if runners.intersection(line.choices)), None):
        return f"Its replacement depends on the blocks of row {line.row}: settle those first."
    for other in others:
        block = other.needs[0].original.part
        is_alone = other.kinds == {"guide_block"} and not any(n.with_rail for n in other.needs)
        if is_alone and block["rail_width_mm"] == rail.part["rail_width_mm"]:
            return (
                f"The list has no block for this rail, and no rail for {block.model}, which does "
                "not run on it. Which of the two is meant?"
            )
    return None


def need_questions(group: Group, need: Need, choice: Choice) -> Iterator[str]:
    """What is open on a part that is ordered."""
    if not choice.purchases:
        return
    part, new = need.original.part, choice.purchases[0].candidate
    if any(purchase.lacks_length for purchase in choice.purchases):
        yield "How long is the rail? The list gives no length."
    if new.vendor == part.vendor:
        return
    has_length = any(other.original.code.number("length") for other in group.needs)
    has_rail = "rail" in group.kinds or any(other.with_rail for other in group.needs)
    if part.kind in GUIDE_KINDS and not has_rail:
        yield f"{new.model} runs only on {new.vendor}'s rail: add the rail and its length."
    elif group.kinds == {"rail"}:
        yield f"{new.model} takes only {new.vendor}'s blocks, and the list has none: add them."
    elif part.kind == "ball_nut" and not has_length:
        yield f"{new.model} runs only on {new.vendor}'s shaft: add the screw's length."


def gathered(asked: Iterable[tuple[BomLine, str]]) -> tuple[Decision, ...]:
    """One decision for all the rows that have the same text and question."""
    rows: dict[tuple[str, str], dict[int, None]] = defaultdict(dict)
    for line, question in asked:
        rows[line.text, question][line.row] = None
    return tuple(Decision(tuple(numbers), *key) for key, numbers in rows.items())
