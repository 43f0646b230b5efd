"""A note is a value, and what is done with it follows from its weight."""

import io

import pytest
from support import ACME, REPO, copy_folder

import motioncat
from motioncat import Note


def order_of(catalog, text, **choices):
    return catalog.bom(io.StringIO(text), **choices).order


def test_a_code_that_its_maker_must_confirm_is_not_complete(catalog):
    (line,) = order_of(catalog, "1 x SFU2010 L=500", to="TBI")
    assert not line.complete
    assert (line.notes[0].code, line.notes[0].weight) == ("confirm_code", "stops")
    assert "have TBI confirm the code" in line.notes[0]


def test_a_note_has_its_figures(catalog):
    verdict = catalog.compare("TRS25VN", "SSR25XWY")  # 80 and 83 mm long
    (longer,) = (note for note in verdict.notes if note.code == "longer")
    assert (longer.weight, longer.audience, longer.figures["by_mm"]) == ("work", "fitter", 3)


def test_json_keeps_notes_as_text_with_their_values_beside_them(cli):
    verdict = cli("compare", "TRS25VN", "SSR25XWY", "--format", "json").json
    by_code = {d["code"]: n for n, d in zip(verdict["notes"], verdict["note_details"], strict=True)}
    assert by_code["longer"] == "It is 3 mm longer, which costs that much stroke."


@pytest.mark.parametrize(("length_mm", "is_stopped"), [(3300, False), (3301, True)])
def test_a_recipes_note_may_matter_only_over_a_length(catalog, length_mm, is_stopped):
    verdict = catalog.compare(f"SFU1605 L={length_mm}", "R16-05T3-DEB")
    (note,) = (note for note in verdict.notes if note.code == "longest_thread")
    assert note.stops_the_order == is_stopped


def test_what_stops_the_originals_order_does_not_stop_its_replacements(catalog):
    verdict = catalog.compare("SFA02010-3.8 L=500", "R20-10K3-FSCDIN")
    assert verdict.complete
    assert "confirm_code" in [note.code for note in verdict.notes]


def test_every_note_of_an_answer_is_a_value(catalog):
    answers = [
        catalog.equiv(t) for t in ("HSR25A 2 SS C1 + 1200L P QQ", "SFU1204", "ULC-02000/2/NSW43-3")
    ]
    sizing = catalog.size(REPO / "examples" / "router.yaml")
    matches = catalog.match(height_mm=40, width_mm=48)
    holders = [
        *answers,
        *(c for a in answers for c in a.candidates),
        sizing,
        *sizing.order,
        matches,
    ]
    assert {type(note) for holder in holders for note in holder.notes} == {Note}


def test_every_bundled_note_has_a_code(catalog):
    assert catalog.sql("FROM part_notes")
    assert catalog.sql("FROM part_notes WHERE code = 'recipe'") == []


@pytest.mark.usefixtures("quick_builds")
def test_a_users_notes_count_by_their_weight_and_never_by_their_words(small_db, tmp_path):
    folder = copy_folder(ACME, tmp_path)
    with (folder / "catalog.yaml").open("a", encoding="utf-8") as recipe:
        recipe.write(
            "notes:\n"
            "  - {models: AX15, text: No order code is harmed by this.}\n"
            "  - {models: AX20, text: Bitte anfragen., weight: stops}\n"
            "  - {models: AX25, text: It is machined to a drawing., weight: detail}\n"
        )
    motioncat.build(small_db, sources=[folder])
    with motioncat.Catalog(small_db) as catalog:
        lines = order_of(catalog, "4 x AX15\n4 x AX20\n4 x AX25", to="Acme")
    assert [(line.complete, len(line.notes)) for line in lines] == [
        (True, 1),
        (False, 1),
        (True, 0),
    ]
