"""The ways in which a name can start at one place of a text. None is fuzzy."""

import re
from collections.abc import Callable
from typing import NamedTuple

from ...schemas.kinds import TRACK_KINDS
from ...schemas.notes import Notice
from ...schemas.words import maker_format
from ..codes.reading import NO_CODE, OrderCode, read_codes
from ..text.names import Typed, name_key
from ..text.vocabulary import PART_WORDS, meanings_in
from .index import NameIndex, first_in_line, needs_its_maker
from .mention import SHORT_NAME, Mention, Name
from .stated import stated_at
from .unloaded import any_unloaded, unloaded_series

_MOST_WORDS, _LONGEST_NAME, _LARGEST_SIZE = 8, 24, 100
NUT, SHAFT = "ball_nut", "screw_shaft"
_TOUCHING_LENGTH = re.compile(r"[XL]?[1-9]\d{1,3}MM|[XL][1-9]\d{2,3}")

_UNLISTED_VERSION = Notice(
    "unlisted_version",
    "stops",
    "buyer",
    "-{ending} is not a version that the loaded catalog lists.",
)
_A_SHAFT = Notice("a_shaft", "stops", "buyer", "{model} is a shaft: name the nut that runs on it.")
_OTHER_MAKER = Notice(
    "other_maker", "work", "buyer", "The catalog has {model} from {vendor}, not {typed}."
)
_ONLY_ONE = Notice(
    "only_one_begins_so",
    "work",
    "buyer",
    "{typed} is taken as {model}, the only loaded part that begins so.",
)
_ONLY_A_SIZE = Notice("only_a_size", "stops", "buyer", "{typed} is only a screw size, {size} mm.")
_NUTS_OF_SIZE = Notice("nuts_of_size", "detail", "buyer", "The choices are the nuts of {size} mm.")
_UNREAD_ENDING = Notice(
    "unread_ending", "stops", "buyer", "The ending {ending} is not in the order code of {model}."
)


class Place(NamedTuple):
    """Where a name may start, and the `ends` at which it may stop, the farthest first."""

    typed: Typed
    start: int
    ends: list[int]
    vendor: str | None
    about_screws: bool


class Found(NamedTuple):
    """A mention, and where in the text's letters and digits it ends."""

    end: int
    mention: Mention


def _name_or_code(index: NameIndex, place: Place) -> Found | None:
    typed, start, ends, vendor, _ = place
    readings: list[tuple[int, list[Name], OrderCode]] = [
        (end, names, NO_CODE)
        for end in ends
        if (names := index.named(typed.key[start:end])) and not _by_chance(typed, start, end)
    ]
    # No code beats a bare name that reaches as far as a code could, and none is only digits.
    limit = typed.reach(start)
    if not (readings and readings[0][0] == limit) and not typed.key[start:limit].isdigit():
        readings += _codes_at(index, typed, start)
    readings = [
        r for r in readings if r[1][0].vendor == vendor or not needs_its_maker(r[1][0].name_key)
    ]
    if not readings:
        return None

    def merit(reading: tuple[int, list[Name], OrderCode]) -> tuple[object, ...]:
        """The longest wins, and then the simplest: UP is one class, not seal U and class P."""
        end, (name, *_), code = reading
        return end, name.vendor == vendor, -len(code.pieces), len(name.name_key), -name.precedence

    end, names, code = max(readings, key=merit)
    text, following = typed.key[start:end], typed.word(end)
    is_version = typed.separators.get(end) in ("-", ".") and re.fullmatch(r"\d\w?", following)
    if is_version and "-" in names[0].model and not code.has_options:
        notes = (_UNLISTED_VERSION(ending=following),)
        unlisted = Mention(
            "unknown", text, None, index.choices(names), NO_CODE, notes, names[0].kind
        )
        return Found(typed.word_end(end), unlisted)
    code = code if code.has_options else NO_CODE
    return Found(end, _mention_of(index, text, names, code, vendor))


def _codes_at(
    index: NameIndex, typed: Typed, start: int
) -> list[tuple[int, list[Name], OrderCode]]:
    readings = []
    openings = (opening for opening in index.grammars if opening.match(typed.key, start))
    for maker, grammar in (each for opening in openings for each in index.grammars[opening]):
        for end, code in read_codes(grammar, typed, start):
            own = (name for name in index.named(code.model_key) if name.vendor == maker)
            if names := [name for name in own if name.series in (None, *grammar.series)]:
                readings.append((end, names, code))
    return readings


def _mention_of(
    index: NameIndex, text: str, names: list[Name], code: OrderCode, vendor: str | None
) -> Mention:
    name, *others = names = first_in_line([n for n in names if n.vendor == vendor] or names)
    if others:
        return Mention("ambiguous", text, None, index.choices(names), code, kind=name.kind)
    if name.kind == SHAFT:
        notes = (_A_SHAFT(model=name.model),)
        return Mention("ambiguous", text, name, index.runs_on(name), code, notes, NUT)
    of_maker = [_OTHER_MAKER(model=name.model, vendor=name.vendor, typed=vendor)]
    is_other = vendor not in (None, name.vendor)
    return Mention("matched", text, name, (), code, (*name.notes, *of_maker * is_other), name.kind)


def _touched_name(index: NameIndex, place: Place) -> Found | None:
    word = place.typed.word(place.start)
    for length in range(min(len(word) - 2, _LONGEST_NAME), SHORT_NAME - 1, -1):
        name, rest = word[:length], word[length:]
        names = index.named(name)
        if names and (_TOUCHING_LENGTH.fullmatch(rest) or meanings_in(rest) & PART_WORDS):
            return Found(
                place.start + length, _mention_of(index, name, names, NO_CODE, place.vendor)
            )
    return None


def _unloaded_series(index: NameIndex, place: Place) -> Found | None:
    typed, start = place.typed, place.start
    first = typed.span(start, start + 1)[0]
    for series in unloaded_series() if any_unloaded().match(typed.text, first) else ():
        if found := series.pattern.match(typed.text, first):
            shown_end = start + len(name_key(found[0]))
            end = typed.word_end(shown_end - 1)
            loaded = _name_or_code(index, place)
            if not index.named(typed.key[start:end]) and not (loaded and loaded.end >= shown_end):
                length = maker_format("length_in_unloaded_code").search(typed.text, found.end() - 2)
                code = NO_CODE.with_length(int(length[1] or length[2])) if length else NO_CODE
                key = typed.key[start:end]
                choices = series.loaded_like(index, key)
                notes = (series.advice(choices),)
                mention = Mention("unknown", key, None, choices, code, notes, series.kind)
                return Found(end, mention._replace(unloaded=True))
    return None


def _stated_pattern(index: NameIndex, place: Place) -> Found | None:
    typed, start = place.typed, place.start
    first = typed.span(start, start + 1)[0]
    if not (stated := stated_at(typed.text, first)):
        return None
    end = typed.word_end(start + len(name_key(stated.typed)) - 1)
    sizes = [stated.size] if stated.size else [stated.likely_size, *range(_LARGEST_SIZE)]
    models = dict.fromkeys(stated.model(size) for size in sizes if size)
    choices = tuple(model for model in models if index.named(name_key(model)))
    if not choices or index.named(typed.key[start:end]):
        return None
    notes, text = (stated.note,), typed.key[start:end]
    code = NO_CODE.with_length(stated.length_mm) if stated.length_mm else NO_CODE
    code = code.with_unread(stated.options + text.removeprefix(name_key(stated.typed)))
    if stated.statement.reads_as:
        old, new = stated.statement.reads_as
        as_loaded = Typed(typed.text[:first] + typed.text[first:].replace(old, new, 1))
        read = _name_or_code(index, place._replace(typed=as_loaded))
        if read and read.end >= end:
            end, code, text = read.end, read.mention.code, typed.key[start : read.end]
    mention = Mention("unknown", text, None, choices, code, notes, "guide_block", unloaded=True)
    return Found(end, mention._replace(stated=stated))


def _start_of_names(index: NameIndex, place: Place) -> Found | None:
    typed, start = place.typed, place.start
    for end in place.ends:
        key = typed.key[start:end]
        if not maker_format("telling_start").match(key) or _by_chance(typed, start, end):
            continue
        names = index.starting_with(key)
        names = [name for name in names if name.kind not in TRACK_KINDS] or names
        if not (names := [name for name in names if name in index.meaning(name.name_key)]):
            continue
        choices, name = index.choices(names), min(names, key=lambda name: len(name.name_key))
        guess = Mention("ambiguous", key, None, choices, kind=name.kind, guessed=True)
        if len(choices) > 1:
            return Found(end, guess)
        if all(re.match(rf"{key}(?<=\d)\d", name.name_key) for name in names):
            return Found(end, guess._replace(status="unknown"))  # it stops inside a number
        notes = (_ONLY_ONE(typed=key, model=name.model), *name.notes)
        return Found(end, guess._replace(status="matched", name=name, choices=(), notes=notes))
    return None


def _screw_size(index: NameIndex, place: Place) -> Found | None:
    typed, start = place.typed, place.start
    for end in place.ends[-2:]:
        found = maker_format("screw_size").fullmatch(typed.key[start:end])
        if not found or typed.word(end) == "MM":
            continue
        series, diameter_mm, lead_mm = found["series"], int(found["diameter"]), int(found["lead"])
        is_series = len(series) > 2 and any(n.kind == NUT for n in index.starting_with(series))
        written = typed.text[slice(*typed.span(start, end))]
        is_one_name = (
            typed.word_end(start) >= end
            or (place.about_screws and maker_format("parted_screw_size").fullmatch(written))
            or (is_series and typed.word(start) == series)
        )
        if not is_one_name or maker_format("no_screw_series").fullmatch(series):
            continue
        is_likely = place.about_screws or (series and end - start == len(typed.key))
        nuts = index.nuts_of(diameter_mm, lead_mm) if is_likely or is_series else ()
        size = f"{diameter_mm} × {lead_mm}"
        mention = Mention("unknown", found[0], None, nuts, kind=NUT, ending=found["grade"] or "")
        if nuts and not series:
            notes = (_ONLY_A_SIZE(typed=found[0], size=size),)
            return Found(end, mention._replace(status="ambiguous", notes=notes, guessed=True))
        if nuts or is_series:
            return Found(end, mention._replace(notes=(_NUTS_OF_SIZE(size=size),) if nuts else ()))
    return None


def _unread_ending(index: NameIndex, place: Place) -> Found | None:
    word = place.typed.word(place.start)
    for length in range(min(len(word) - 1, _LONGEST_NAME), SHORT_NAME + 1, -1):
        names = [name for name in index.named(word[:length]) if name.kind not in TRACK_KINDS]
        if names and not word[length - 1 : length + 1].isdigit():
            notes = (_UNREAD_ENDING(ending=word[length:], model=names[0].model),)
            choices, kind = index.choices(names), names[0].kind
            mention = Mention("unknown", word, None, choices, NO_CODE, notes, kind, guessed=True)
            return Found(place.start + len(word), mention)
    return None


def _by_chance(typed: Typed, start: int, end: int) -> bool:
    """A short name in a longer text may be something else: `at 18 V`, the thread Tr20 x 4."""
    if end - start > SHORT_NAME or end - start == len(typed.key):
        return False
    first = typed.span(start, end)[0]
    is_a_thread = maker_format("thread").match(typed.text, first)
    return typed.word_end(start) < end or is_a_thread is not None


class NamePattern(NamedTuple):
    """Of those that match, the one that takes most words wins, and then the surest."""

    name: str
    example: str
    sureness: int
    read: Callable[[NameIndex, Place], Found | None]


NAME_PATTERNS = (
    NamePattern("a series that is said to mount as another", "KUVE25-B-H", 7, _stated_pattern),
    NamePattern("a series without figures", "SSEB13-270", 6, _unloaded_series),
    NamePattern("a name or an order code", "HSR25A 2 SS C1 + 1200L P", 5, _name_or_code),
    NamePattern("the start of some names", "TRH25V", 4, _start_of_names),
    NamePattern("a screw's diameter and lead", "ball screw 2010", 3, _screw_size),
    NamePattern("a name that a length or a word touches", "HGR25520mm", 2, _touched_name),
    NamePattern("a name with an ending that is not read", "HGH25CAXYZ", 1, _unread_ending),
)


def read_name(
    index: NameIndex, typed: Typed, start: int, vendor: str | None, about_screws: bool
) -> Found | None:
    """The name that starts at one place of a text, by the pattern that wins there."""
    limit = typed.reach(start)
    ends = [end for end in typed.separators if start < end <= limit][:_MOST_WORDS]
    place = Place(
        typed, start, [e for e in reversed(ends) if typed.may_end_at(e)], vendor, about_screws
    )
    if place.ends[:1] == [len(typed.key)] and index.named(typed.key[start:]):
        return _name_or_code(index, place) or _best_at(index, place)  # nothing could take more
    return _best_at(index, place)


def _best_at(index: NameIndex, place: Place) -> Found | None:
    matches = [(p.sureness, found) for p in NAME_PATTERNS if (found := p.read(index, place))]
    best = max(matches, key=lambda m: (place.typed.word_end(m[1].end - 1), m[0]), default=None)
    return best and best[1]
