"""Files past the stated limits are refused by name, in a process that has little memory."""

import subprocess
import sys
import zipfile

import pytest
import xlsxwriter
import xlwt
from pdf_writer import write_pdf

CAPPED = (
    "import resource; resource.setrlimit(resource.RLIMIT_DATA, (1_000_000_000, 1_000_000_000));"
    "from motioncat.__main__ import start; start()"
)


def huge(path):
    with path.open("wb") as file:
        file.truncate(3_000_000_000)


def workbook_bomb(path):
    xlsxwriter.Workbook(path).close()
    with (
        zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as book,
        book.open("xl/sharedStrings.xml", "w") as strings,
    ):
        for _ in range(210):
            strings.write(b" " * 1_000_000)


def many_sheets(path):
    with xlsxwriter.Workbook(path) as book:
        for _ in range(40):
            book.add_worksheet().write(4900, 999, "x")


def many_old_sheets(path):
    book = xlwt.Workbook()
    for number in range(60):
        book.add_sheet(f"s{number}").write(3000, 250, "x")
    book.save(path)


def text(content):
    return lambda path: path.write_text(content)


WIDE_TABLE = "<table><tr><td colspan=1000>x</td></tr>{}</table>\n"
SHORT_ROW = "<tr><td>a</td></tr>"


def alias_bomb(path):
    levels = [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]" for n in range(1, 12)]
    path.write_text("\n".join(["a0: &a0 [x]", *levels]))


@pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's limit on a process's memory")
@pytest.mark.parametrize(
    ("command", "name", "make", "limit"),
    [
        ("bom", "list.csv", huge, "20 MB"),
        ("bom", "list.csv", lambda path: path.write_text("TRH25VN\n" * 200_001), "200,000 rows"),
        ("bom", "list.csv", lambda path: path.write_text("a," * 1001), "1,000 columns"),
        ("bom", "list.xlsx", workbook_bomb, "200 MB"),
        ("bom", "list.xlsx", many_sheets, "5,000,000 cells"),
        ("bom", "list.xls", many_old_sheets, "5,000,000 cells"),
        ("bom", "list.html", text(WIDE_TABLE.format(SHORT_ROW * 150_000)), "5,000,000 cells"),
        ("bom", "list.html", text("<table>" * 20_000), "10,000 tags"),
        ("bom", "list.md", text(WIDE_TABLE.format(SHORT_ROW * 4000) * 50), "5,000,000 cells"),
        ("bom", "list.md", text("|a|b|\n|-|-|\n" + "|a|1|\n" * 3_000_000), "200,000 rows"),
        ("size", "axis.yaml", huge, "2 MB"),
        ("size", "axis.yaml", alias_bomb, "200,000 values"),
        ("size", "axis.yaml", lambda path: path.write_text("[" * 31 + "]" * 31), "30 levels"),
        (
            "extract --out tables",
            "a.pdf",
            lambda path: write_pdf(path, *[""] * 2001),
            "2,000 pages",
        ),
    ],
)
def test_too_much_is_refused(db, tmp_path, command, name, make, limit):
    make(tmp_path / name)
    arguments = [sys.executable, "-c", CAPPED, *command.split(), name, "--db", db]
    refused = subprocess.run(arguments, cwd=tmp_path, capture_output=True, text=True)
    assert refused.returncode == 2, refused.stderr
    assert name in refused.stderr
    assert f"limit of {limit}" in " ".join(refused.stderr.split())
