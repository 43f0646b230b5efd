import shutil

import pytest
from pdf_writer import table, write_pdf
from support import ACME, REPO, copy_folder, edit, shared

import motioncat

pytestmark = pytest.mark.usefixtures("quick_builds")
HEADINGS = ["Model", "Height H", "Width W", "Length L", "C kN", "C0 kN"]
BLOCKS = [["ZX15", "28", "34", "60", "12.5", "20"], ["ZX20", "30", "44", "75", "18", "31"]]


def test_a_drafted_recipe_is_confirmed_and_then_follows_its_document(cli, small_db, tmp_path):
    document, folder = write_pdf(tmp_path / "z.pdf", table([HEADINGS, *BLOCKS])), tmp_path / "zeta"
    assert cli("sources", "new", document, folder, "--vendor", "Zeta", "--direct").code == 0
    before = small_db.read_bytes()
    preview = cli("sources", "check", folder, "--db", small_db, "--format", "json").json
    assert [(p["model"], p["height_mm"], p["c0_n"]) for p in preview["parts"]] == [
        ("ZX15", 28, 20000),
        ("ZX20", 30, 31000),
    ]
    assert "is a draft" in cli("build", "--source", folder, "--db", small_db).err
    assert small_db.read_bytes() == before

    edit(folder / "catalog.yaml", "draft: true\n", "")
    edit(folder / "catalog.yaml", "rows: 2", "rows: any")
    motioncat.build(small_db, sources=[folder])
    new_block = ["ZX25", "40", "48", "84", "27", "45"]
    write_pdf(folder / "z.pdf", table([HEADINGS, BLOCKS[0], [*BLOCKS[1][:5], "32"], new_block]))
    motioncat.build(small_db)
    diff = cli("diff", "--db", small_db, "--format", "json").json
    assert [row["model"] for row in diff["added"]] == ["ZX25"]
    assert [(c["model"], c["field"], c["old"], c["new"]) for c in diff["changed"]] == [
        ("ZX20", "c0_n", "31000", "32000")
    ]


def test_a_draft_never_overwrites_a_recipe(cli, tmp_path):
    folder = copy_folder(ACME, tmp_path)
    assert cli("sources", "new", ACME / "catalog.csv", folder).code == 2
    assert (folder / "catalog.yaml").read_bytes() == (ACME / "catalog.yaml").read_bytes()


def test_a_source_is_listed_until_it_is_removed(cli, small_db):
    def added():
        listed = cli("sources", "--db", small_db, "--format", "json").json
        return [row["catalog"] for row in listed if row["origin"] == "added"]

    motioncat.build(small_db, sources=[ACME])
    assert added() == ["acme"]
    assert cli("sources", "remove", "acme", "--db", small_db).code == 0
    assert added() == []
    assert cli("show", "AX25", "--db", small_db).code == 1


def example(name, document, parent):
    folder = copy_folder(REPO / "examples" / name, parent)
    shutil.copy(shared(f"outside/vendor_pdf/{document}"), folder)
    return folder


def test_a_recipe_without_its_document_says_so(cli):
    outcome = cli("sources", "check", REPO / "examples" / "nsk")
    assert outcome.code == 2
    assert "*.pdf" in outcome.err


def test_nsk(catalog):
    blocks = catalog.sql("FROM guide_blocks WHERE vendor = 'NSK'")
    assert len(blocks) == 62
    for block in blocks:
        assert block["c100_n"] == pytest.approx(block["c100_printed_n"], rel=0.02)
    assert catalog.show("NH55AL")["c100_printed_n"] == 125_000
    assert catalog.show("NH45BL")["c100_printed_n"] == 104_000
    assert {"TRH25VN", "WGL25CA"} <= {c.model for c in catalog.equiv("NH25AN").drop_ins}
    assert catalog.findings(vendor="NSK") == []
    pages = {row["field"]: row["page"] for row in catalog.value_sources("NH25AN")}
    assert (pages["height_mm"], pages["c0_n"]) == (16, 17)


@pytest.mark.slow
def test_skf(tmp_path):
    preview = motioncat.check_source(example("skf", "skf_miniature_profile_rail.pdf", tmp_path))
    assert len(preview.parts) == 14
    assert preview.findings == []
    block = next(part for part in preview.parts if part.model == "LLMHS12TA")
    assert (block["c100_n"], block["side_offset_mm"]) == (2550, (27 - 12) / 2)


def test_a_draft_keeps_series_and_shapes_apart(tmp_path):
    low = ["ZXL 15", "24", "34", "58", "9", "15"]
    flanged = ["ZX15F", "24", "47", "60", "12.5", "20"]
    document = write_pdf(tmp_path / "z.pdf", table([HEADINGS, *BLOCKS, flanged, low]))
    motioncat.draft_source(document, tmp_path / "zeta")
    preview = motioncat.check_source(tmp_path / "zeta")
    assert [part.series for part in preview.parts] == ["ZX", "ZX", "ZX", "ZXL"]
    assert [part.model for part in preview.parts if part.suspect] == []
