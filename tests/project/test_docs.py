"""The examples in the README, the manual and `--help` run, and the manual leaves nothing out."""

import doctest
import re
import shlex
import shutil

import pytest
import yaml
from interface import commands
from pydantic import BaseModel
from support import REPO, shared

import motioncat
from motioncat.app.coverage_page import coverage_page
from motioncat.calc.sizing import axis
from motioncat.schemas import errata, grammar, recipe

PAGES = [REPO / "README.md", *sorted((REPO / "docs").glob("*.md"))]
SERVERS = ("motioncat serve", "motioncat dagster")
# These name no bundled part, and so their builds can be small ones.
OF_ANY_CATALOG = ("refresh.md", "build", "sources", "diff", "export")


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


@pytest.fixture
def run(cli, tmp_path, monkeypatch):
    """Runs a line as a reader would in a checkout."""
    shutil.copytree(REPO / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)

    def run_line(line):
        outcome = cli(*shlex.split(line, comments=True)[1:])
        assert outcome.code == 0, f"{line}: {outcome.err}"
        return outcome.out

    return run_line


def has_examples(page):
    return any(blocks(page, language) for language in ("sh", "console", "sql", "yaml", "pycon"))


@pytest.mark.parametrize("page", list(filter(has_examples, PAGES)), ids=lambda page: page.name)
@pytest.mark.usefixtures("quick_builds")
def test_the_examples_of_a_page_run(page, run, request, monkeypatch):
    own_db = request.getfixturevalue("small_db" if page.name in OF_ANY_CATALOG else "own_db")
    monkeypatch.setenv("MOTIONCAT_DB", str(own_db))
    for line in "".join(blocks(page, "sh")).splitlines():
        if line.startswith("cp nsk.pdf"):
            shutil.copy("nsk.pdf", line.split()[-1])
        elif "nsk.pdf" in line:
            shutil.copy(shared("outside/vendor_pdf/nsk_nh_ns_linear_guides_ru.pdf"), "nsk.pdf")
        if line.startswith("motioncat ") and not line.startswith(SERVERS):
            run(line)
    for block in blocks(page, "console"):
        line, shown = block.removeprefix("$ ").split("\n", 1)
        assert doctest.OutputChecker().check_output(shown, run(line), doctest.ELLIPSIS), line
    for block in blocks(page, "sql"):
        assert run(f"motioncat sql {shlex.quote(block)} --format csv").count("\n") > 1
    for block in blocks(page, "yaml"):
        if "masses" in (data := yaml.safe_load(block)):
            assert motioncat.Catalog(own_db).size(data).guides
    python = doctest.DocTestParser().get_doctest("\n".join(blocks(page, "pycon")), {}, "", "", 0)
    assert not doctest.DocTestRunner().run(python).failed


def run_help_examples(run, *, of_any_catalog):
    removing_last = sorted(commands(), key=lambda each: each[0][-1] == "remove")
    for path, command in removing_last:
        example = " ".join(command.help.partition("Example: ")[2].split())
        assert example.startswith("motioncat ")
        if (path[0] in OF_ANY_CATALOG) == of_any_catalog and not example.startswith(SERVERS):
            run(example)


@pytest.mark.usefixtures("quick_builds")
def test_the_examples_in_help_run(run, own_db, monkeypatch):
    monkeypatch.setenv("MOTIONCAT_DB", str(own_db))
    run_help_examples(run, of_any_catalog=False)


def test_the_examples_in_help_that_build_run(run, small_db):
    run("motioncat build --source examples/acme")
    run_help_examples(run, of_any_catalog=True)


def test_every_command_and_flag_is_documented():
    manual = (REPO / "docs" / "commands.md").read_text("utf-8")
    for path, command in commands():
        assert f"`{' '.join(path)}" in manual
        for flags in (p.opts for p in command.params if p.opts[0].startswith("--")):
            assert any(re.search(rf"{flag}(?![\w-])", manual) for flag in flags), flags


@pytest.mark.parametrize(
    ("page", "modules"), [("recipes.md", (recipe, errata, grammar)), ("sizing.md", (axis,))]
)
def test_every_key_of_a_file_is_documented(page, modules):
    words = set(
        re.findall(
            r"\w+", " ".join(re.findall("`(.+?)`", (REPO / "docs" / page).read_text("utf-8")))
        )
    )
    classes = (c for module in modules for c in vars(module).values() if isinstance(c, type))
    for model in (c for c in classes if c.__module__.startswith("motioncat")):
        keys = (
            model.model_fields
            if issubclass(model, BaseModel)
            else getattr(model, "__dataclass_fields__", ())
        )
        assert set(keys) - words == set()


def test_every_method_of_the_catalog_is_documented():
    manual = (REPO / "docs" / "python.md").read_text("utf-8")
    assert [n for n in dir(motioncat.Catalog) if n[0] != "_" and f"`{n}(" not in manual] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!http|#)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_coverage_page_is_current(catalog):
    written = (REPO / "docs" / "coverage.md").read_text("utf-8")
    assert written == coverage_page(catalog), "run `make generated`"
