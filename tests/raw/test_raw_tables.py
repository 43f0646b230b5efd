"""raw/ holds what `extract` cuts from the documents, and no prose."""

import pytest
from support import REPO, copy_folder, shared

import motioncat
from motioncat.pipelines.raw.source import load_source

FOLDERS = sorted(path.parent for path in (REPO / "raw").glob("*/catalog.yaml"))


def content(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.slow
@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)
def test_extracting_again_gives_the_same_bytes(folder, tmp_path):
    """For a transcribed table, this finds each of its figures at its lines in the document."""
    source = load_source(folder)
    name = source.manifest.document
    document = shared(f"outside/vendor_pdf/{name}" if name.endswith(".pdf") else f"catalogs/{name}")
    again = copy_folder(folder, tmp_path)
    (again / "tables.yaml").unlink()
    for table_id, table in source.recipe.tables.items():
        if not table.transcribed:
            (again / f"{table_id}.tsv").unlink()
    motioncat.extract(document, again)
    assert content(again) == content(folder)


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)
def test_every_table_is_loaded_or_skipped_by_name(folder):
    source = load_source(folder)
    assert source.manifest.tables.keys() == source.tables.keys() | source.recipe.skipped.keys()
    assert {path.stem for path in folder.glob("*.tsv")} == source.tables.keys()


def test_extract_keeps_cells_and_lines(tmp_path):
    document = tmp_path / "catalog.txt"
    document.write_text('Title\n\nA\tB\n1,5\t\n\nWords.\nC\tD\n\t\n2"\t3\n', "utf-8")
    first, second = motioncat.extract(document, tmp_path / "out")
    assert (first.line, second.line) == (3, 7)
    assert (tmp_path / "out/t001.tsv").read_text() == "A\tB\n1,5\t\n"
    assert "lines: [7, 9]" in (tmp_path / "out/tables.yaml").read_text()


def test_a_document_without_tables_is_refused(tmp_path):
    (tmp_path / "letter.txt").write_text("Dear customer\n")
    with pytest.raises(motioncat.InputError, match="letter.txt: no table found"):
        motioncat.extract(tmp_path / "letter.txt", tmp_path / "out")
