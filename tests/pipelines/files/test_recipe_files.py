"""A recipe in several files, with named templates."""

import re

import pytest
from support import ACME, REPO, copy_folder, edit

import motioncat
from motioncat import InputError, MotioncatError
from motioncat.pipelines.drafting.typed import TypedCatalog, typed_row
from motioncat.pipelines.files.recipe_files import read_recipe
from motioncat.pipelines.plan import CatalogFolder, fingerprint

IDENTITY = "name: x\nvendor: X\ntitle: X\nseries: {}\n"
TABLE = "title: T, headings: [], rows: 1, into: guide_blocks"


@pytest.fixture
def folder(tmp_path):
    return copy_folder(REPO / "examples" / "split", tmp_path)


def recipe_of(folder, text, **files):
    for name, content in {"catalog": IDENTITY + text, **files}.items():
        (folder / f"{name}.yaml").write_text(content, "utf-8")
    return read_recipe(folder).recipe


def error_of(folder):
    with pytest.raises(MotioncatError) as raised:
        motioncat.check_source(folder)
    return str(raised.value).replace(str(folder / "_")[:-1], "")


def test_a_split_recipe_gives_its_parts(folder):
    parts = motioncat.check_source(folder).parts
    assert [(part.model, part["height_mm"], part["c50_n"]) for part in parts] == [
        ("SA15", 28, 12_000),
        ("SA20", 30, 21_000),
        ("SB25", 40, pytest.approx(29_419.95)),
    ]
    assert {part["rating_basis_km"] for part in parts} == {50}


def test_entries_follow_the_order_of_the_files(tmp_path):
    def file(name):
        return (
            f"tables: {{{name}: {{{TABLE}, columns: []}}}}\nnotes: [{{models: m, text: {name}}}]\n"
        )

    text = "include: [z.yaml, a.yaml]\n" + file("own")
    recipe = recipe_of(tmp_path, text, a=file("a"), z=file("z"))
    assert list(recipe.tables) == [note.text for note in recipe.notes] == ["own", "z", "a"]


def test_templates_stand_for_texts_lists_and_keys(tmp_path):
    templates = f"""
templates:
  digits: '\\d+'
  sizes: [{{field: size, pattern: {{use: digits}}}}, height_mm]
  outline: [model, {{use: sizes}}]
  base: {{{TABLE}, remark: Shared., set: {{size: 15, hole_count: 4}}, columns: {{use: outline}}}}
  longer: {{use: base, rows: 7}}
"""
    tables = """
include: [shared.yaml]
tables:
  same: {use: base}
  changed:
    set: {size: 20}
    use: longer
    remark:
    columns: [{use: outline}, width_mm]
"""
    same, changed = recipe_of(tmp_path, tables, shared=templates).tables.values()
    assert [rule.field for rule in same.columns] == ["model", "size", "height_mm"]
    assert (same.rows, same.remark, same.columns[1].pattern) == (1, "Shared.", r"\d+")
    assert same.set == {"size": "15", "hole_count": "4"}
    assert [rule.field for rule in changed.columns] == ["model", "size", "height_mm", "width_mm"]
    assert (changed.rows, changed.remark, changed.set) == (7, None, {"size": "20"})


def test_unused_templates_are_listed(folder):
    assert read_recipe(folder).unused_templates == ()
    edit(folder / "catalog.yaml", "templates:", "templates:\n  spare: {use: inner}\n  inner: x")
    assert read_recipe(folder).unused_templates == ("spare", "inner")


def test_use_is_an_ordinary_key_without_templates_or_in_quotes(tmp_path):
    text = f"tables: {{use: {{{TABLE}, columns: [{{field: model, map: {{use: A, b: B}}}}]}}}}\n"
    plain = recipe_of(tmp_path, text)
    assert plain.tables["use"].columns[0].map == {"use": "A", "b": "B"}
    assert recipe_of(tmp_path, text.replace("use:", "'use':") + "templates: {A: x}") == plain


def test_anchors_and_merges_still_work(tmp_path):
    text = f"""
tables:
  a: &a {{{TABLE}, remark: First., columns: &columns [model, &height height_mm]}}
  b:
    <<: [&tall {{rows: 9}}, *a]
    remark: ~
    also: [{{into: guide_blocks, columns: [*height]}}]
  c: {{<<: *a, title: C, columns: *columns}}
"""
    a, b, c = recipe_of(tmp_path, text).tables.values()
    assert (b.rows, b.remark, b.also[0].columns[0].field) == (9, None, "height_mm")
    assert (c.title, c.rows, c.remark, c.columns) == ("C", 1, "First.", a.columns)


@pytest.mark.parametrize(
    ("file", "old", "new", "expected"),
    [
        (
            "sa",
            "use: block_table",
            "use: blok_table",
            "sa.yaml, line 9, key tables.sa.use: there is no template blok_table; did you mean "
            "block_table?",
        ),
        (
            "sa",
            "use: block_table",
            "use: [a, b]",
            "sa.yaml, line 9, key tables.sa.use: give the name of one template.…",
        ),
        (
            "sa",
            "use: block_table",
            "use: outline_columns",
            "sa.yaml, line 9, key tables.sa.use: template outline_columns is a list…",
        ),
        (
            "sa",
            "use: block_table",
            "uses: block_table",
            "sa.yaml, line 7, key tables.sa.into: this key is required…line 9, key "
            "tables.sa.uses: unknown key; did you mean use?",
        ),
        (
            "sa",
            "rows: 2",
            "rows: 2\n    decimals: ','",
            "sa.yaml, line 11, key tables.sa.decimals: unknown key; did you mean decimal?",
        ),
        ("sa", "    rows: 2\n", "", "sa.yaml, line 7, key tables.sa.rows: this key is required…"),
        (
            "sa",
            "tables:",
            "table:",
            "sa.yaml, line 6, key table: unknown key; did you mean tables?",
        ),
        (
            "sa",
            "tables:",
            "vendor: X\ntables:",
            "sa.yaml, line 6, key vendor: this key belongs in catalog.yaml.",
        ),
        (
            "sa",
            "tables:",
            "include: [sb.yaml]\ntables:",
            "sa.yaml, line 6, key include: this key belongs in catalog.yaml.",
        ),
        ("sa", "tables:", "notes: {a: b}\ntables:", "sa.yaml, line 6, key notes: expected a list…"),
        (
            "sa",
            "tables:",
            "templates: [a]\ntables:",
            "sa.yaml, line 6, key templates: expected keys with values…",
        ),
        (
            "sa",
            "tables:",
            "templates: {a: }\ntables:",
            "sa.yaml, line 6, key templates.a: this template is empty.",
        ),
        (
            "sa",
            "tables:",
            "skipped: {sb: x}\ntables:",
            "sa.yaml, line 6, key skipped.sb: table sb is both loaded and skipped…",
        ),
        ("sa", "rows: 2", "rows: [2", "sa.yaml, line 11: not valid YAML…"),
        ("sa", "rows: 2", "rows: 3", "sa.tsv: has 2 rows…See sa.yaml, line 7."),
        (
            "sb",
            "C kgf|",
            "C N|",
            "sb.tsv, row 1, column 5: the heading is 'C kgf'…See sb.yaml, line 7.",
        ),
        (
            "sb",
            "  sb:",
            "  sa:",
            "sb.yaml, line 7, key tables.sa: sa is defined twice; first in sa.yaml, line 7.",
        ),
        (
            "sb",
            "  SB:",
            "  SA:",
            "sb.yaml, line 4, key series.SA: SA is defined twice; first in sa.yaml, line 4.",
        ),
        (
            "sb",
            "notes:",
            "templates: {block_table: x}\nnotes:",
            "sb.yaml, line 17, key templates.block_table: block_table is defined twice; first "
            "in catalog.yaml, line 20.",
        ),
        (
            "sb",
            "c0_n kgf",
            "c0 kgf",
            "sb.yaml, line 15, key tables.sb.columns.3: guide_blocks has no field 'c0'…",
        ),
        (
            "sb",
            "'SB.*'",
            "'(SB'",
            "sb.yaml, line 18, key notes.1.models: not a regular expression…",
        ),
        (
            "sb",
            "notes:",
            "aliases:\n  - {models: SB25, spelling: '\\9'}\nnotes:",
            "sb.yaml, line 18: alias…",
        ),
        (
            "sb",
            "notes:",
            "statements:\n  - {line: 1, set: {upper: x, quantity: hardness}}\nnotes:",
            "sb.yaml, line 18: the stated…",
        ),
        (
            "sb",
            "notes:",
            "order_codes:\n  - {series: [SC], example: x, pieces: []}\nnotes:",
            "sb.yaml, line 18, key order_codes.1.series: order_codes names the unknown series SC…",
        ),
        (
            "catalog",
            "c0_n kN",
            "c0 kN",
            "catalog.yaml, line 26, key templates.block_table.columns.3: guide_blocks has no "
            "field 'c0'…(used in sa.yaml, line 9, key tables.sa)",
        ),
        (
            "catalog",
            "width_mm",
            "wide",
            "catalog.yaml, line 18, key templates.outline_columns.3: guide_blocks has no field "
            "'wide'…(used in sa.yaml, line 9, key tables.sa)",
        ),
        (
            "catalog",
            "    into:",
            "    pair: true\n    into:",
            "catalog.yaml, line 22, key templates.block_table.pair: unknown key; did you mean "
            "pairs?…(used in sa.yaml, line 9, key tables.sa)",
        ),
        ("catalog", "km: 50", "km: far", "sa.yaml, line 4: the stated rating_basis_km…"),
        (
            "catalog",
            "length_mm]",
            "{use: block_table}]",
            "catalog.yaml, line 18, key templates.outline_columns.4.use: template block_table "
            "uses itself: block_table uses outline_columns uses block_table.",
        ),
        (
            "catalog",
            "- sb.yaml",
            "- sc.yaml",
            "catalog.yaml, line 9, key include.2: there is no file sc.yaml; did you mean sb.yaml?",
        ),
        (
            "catalog",
            "- sb.yaml",
            "- sa.yaml",
            "catalog.yaml, line 9, key include.2: sa.yaml is included twice.",
        ),
        (
            "catalog",
            "- sb.yaml",
            "- errata.yaml",
            "catalog.yaml, line 9, key include.2: errata.yaml has a job of its own…",
        ),
        (
            "catalog",
            "- sb.yaml",
            "- ../split/sb.yaml",
            "catalog.yaml, line 9, key include.2: name a file of this folder…",
        ),
        (
            "catalog",
            "- sb.yaml",
            "- sb.yml",
            "catalog.yaml, line 9, key include.2: name a file of this folder that ends in .yaml…",
        ),
        (
            "catalog",
            "\n  - sa.yaml\n  - sb.yaml",
            " sa.yaml",
            "catalog.yaml, line 7, key include: expected a list…",
        ),
        (
            "catalog",
            "include:",
            "includes:",
            "…catalog.yaml, line 7, key includes: unknown key; did you mean include?",
        ),
    ],
)
def test_an_error_names_its_file_line_and_key(folder, file, old, new, expected):
    edit(folder / f"{file}.yaml", old, new)
    message = error_of(folder)
    assert re.fullmatch(re.escape(expected).replace("…", ".*"), message, re.DOTALL), message
    assert message.count("(used in") <= 1


def test_an_included_file_may_not_be_empty(folder):
    (folder / "sb.yaml").write_text("# Nothing yet.\n")
    assert error_of(folder).startswith("sb.yaml: this file is empty.")


def test_a_table_copied_without_its_template_says_so(tmp_path):
    folder = copy_folder(ACME, tmp_path)
    edit(folder / "catalog.yaml", "into: guide_blocks", "use: block_table")
    assert error_of(folder).startswith(
        "catalog.yaml, line 27, key tables.t001.use: there is no template block_table. Declare it"
    )


def chain(first, step, length):
    lines = (f"  t{n}: {step.replace('@', f'{{use: t{n - 1}}}')}" for n in range(1, length + 1))
    return "\n".join([f"notes: {{use: t{length}}}", "templates:", f"  t0: {first}", *lines])


@pytest.mark.parametrize(
    ("text", "others", "limit"),
    [
        (chain("[x]", "[@, @, @, @, @, @, @, @, @]", 12), "", "200,000 values"),
        (chain("x", "{a: @, b: @, c: @, d: @, e: @}", 12), "", "200,000 values"),
        (chain("x" * 100_000, "[@, @, @, @, @]", 2), "", "2 MB"),
        (chain("x", "{a: {b: @}}", 16), "", "30 levels"),
        (chain("x", "@", 2000), "", "30 levels"),
        ("include: [a.yaml, b.yaml]", f"notes: [{'x,' * 110_000}]", "200,000 values"),
        ("include: [a.yaml, b.yaml]", "notes: []\n" + "#" * 1_100_000, "2 MB"),
    ],
    ids=["lists", "keys", "texts", "depth", "chain", "values of files", "bytes of files"],
)
def test_the_limits_of_one_file_hold_for_the_whole(tmp_path, text, others, limit):
    with pytest.raises(InputError, match=rf"\.yaml, line \d+.* limit of {limit}"):
        recipe_of(tmp_path, text, a=others, b=others)


def test_a_change_to_an_included_file_changes_the_fingerprint(folder):
    catalog = CatalogFolder("split", folder, False)
    before = fingerprint(catalog)
    edit(folder / "sb.yaml", "80 °C", "90 °C")
    assert fingerprint(catalog) != before


@pytest.mark.usefixtures("quick_builds")
def test_a_split_recipe_is_built(folder, small_db):
    motioncat.build(small_db, sources=[folder])
    with motioncat.Catalog(small_db) as catalog:
        assert catalog.show("SA20")["c0_n"] == 34_000


def test_a_part_can_be_typed_into_a_recipe_that_was_split(tmp_path):
    kept = tmp_path / "kept"
    typed = TypedCatalog("Zed", "guide_blocks", kept)
    typed.put(kept, typed_row("guide_blocks", {"model": "Z1", "height_mm": "24"}))
    identity, series, rest = (kept / "catalog.yaml").read_text("utf-8").partition("series:")
    (kept / "catalog.yaml").write_text(f"{identity}include: [parts.yaml]\n", "utf-8")
    (kept / "parts.yaml").write_text(series + rest, "utf-8")
    typed.put(kept, typed_row("guide_blocks", {"model": "Z2", "height_mm": "28"}))
    assert [part.model for part in motioncat.check_source(kept).parts] == ["Z1", "Z2"]
