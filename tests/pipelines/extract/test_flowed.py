"""Flowed text is cut into cells in one way, or not at all."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import REPO, copy_folder, edit

import motioncat
from motioncat.pipelines.extract.flowed.lines import FlowError, Word, words_in
from motioncat.pipelines.extract.flowed.parsing import parse_flow
from motioncat.pipelines.extract.flowed.transcription import locate_cells
from motioncat.schemas.flow import Flow, Transcribed

HEADINGS = ["Model", "H", "L", "C"]


def words(text):
    lines = text.split("\n")
    return words_in(lines, Flow(lines=f"1-{len(lines)}"))


def parse(text, **flow):
    return parse_flow(Flow(**{"lines": 1, "starts": r"X \w+"} | flow), words(text), HEADINGS)


@pytest.mark.parametrize(
    ("text", "layout"),
    [
        ("X A 30 70 5 X B 90 7", {"rows": 2, "shared": 2}),
        ("X A X B 30 70 90 5 7", {"rows": 2, "shared": 2, "order": "columns"}),
        ("X A X B 30 70 5 90 7", {"rows": 2, "shared": 2, "leading": 1}),
        ("X A 30 70 5 X B 90 7", {"prints": ["1-4", "1, 3-4"]}),
    ],
)
def test_every_layout_gives_the_same_rows(text, layout):
    rows, _ = parse(text, layouts=[layout])
    assert rows == [["X A", "30", "70", "5"], ["X B", "〃", "90", "7"]]


def test_each_cell_keeps_its_line():
    _, lines = parse("X A\n30 70\n5\nX B 90\n7", layouts=[{"rows": 2, "shared": 2}])
    assert lines == [[1, 2, 2, 3], [4, 2, 4, 5]]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("X A 30 70\nX B 30 90 7", r"line 2: 'X' does not fit column 4 \(C\)"),
        ("X A 30 70 5 6\nX B 30 90 7", r"line 1: '6' does not fit column 1"),
        ("X A 30 70", r"the text ends before column 4"),
    ],
)
def test_a_missing_or_extra_cell_is_never_shifted_into_place(text, message):
    with pytest.raises(FlowError, match=message):
        parse(text)


def test_two_readings_are_refused_until_the_sequence_is_given():
    flow = {"starts": r"\d+", "layouts": [{}, {"rows": 2, "shared": "1-2"}]}
    text = " ".join("1234567890")
    with pytest.raises(FlowError, match="more than one way"):
        parse(text, **flow)
    assert parse(text, **flow, sequence=[2, 1])[0][1] == ["〃", "〃", "5", "6"]


@settings(max_examples=200)
@given(st.lists(st.sampled_from(["X", "A", "30", "7,5", "-", "M6", "〃"]), min_size=1, max_size=24))
def test_any_text_is_refused_or_read_whole_and_in_order(texts):
    flow = Flow(lines=1, starts=r"X \w+", layouts=[{}, {"rows": 2, "shared": 2}])
    try:
        rows, _ = parse_flow(flow, [Word(text, 1) for text in texts], HEADINGS)
    except FlowError:
        return
    assert " ".join(cell for row in rows for cell in row if cell != "〃") == " ".join(texts)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (["A9", "12", "3.5"], None),
        (["A9", "2", "3.5"], "do not print '2' at all"),
        (["A9", "12", "5"], "do not print '5' at all"),
        (["A9", "12", "12"], "as often as the table has it"),
    ],
)
def test_a_transcribed_figure_must_stand_in_the_document(row, message):
    rule, text = Transcribed(lines="1-2", label="model-transcribed"), words("A 9 3.5\n12")
    if message is None:
        assert locate_cells(rule, text, [row], 0) == [[1, 2, 1]]
    else:
        with pytest.raises(FlowError, match=message):
            locate_cells(rule, text, [row], 0)


def test_a_recipe_reads_its_flowed_document_or_stops(tmp_path):
    folder = copy_folder(REPO / "examples" / "flowed", tmp_path)
    blocks = {part.model: part for part in motioncat.check_source(folder).parts}
    assert [blocks["FL20LA"][f] for f in ("height_mm", "length_mm", "c0_n")] == [30, 91, 44_000]
    assert [blocks["FL25LA"][f] for f in ("hole_along_mm", "c50_n")] == [50, 34_500]
    edit(folder / "catalog.txt", " 91 50", " 91")
    with pytest.raises(motioncat.InputError, match="catalog.txt, table blocks: line 10: 'FL'"):
        motioncat.check_source(folder)
