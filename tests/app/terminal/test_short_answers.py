"""An answer says what to buy first, and fits on one screen."""

import pytest
from support import REPO

from motioncat.app.terminal.equiv_text import show_equivalents


@pytest.fixture(autouse=True)
def wide(monkeypatch):
    monkeypatch.setenv("COLUMNS", "100")


@pytest.mark.parametrize(
    ("text", "first_line"),
    [
        ("MGN9H", "For HIWIN MGN9H, buy THK SRS9XGN with its rail: a drop-in, and as strong."),
        ("MGN12H", "Buy HIWIN MGN12H again, or THK SRS12GN with its rail if 96% strength will do."),
        # HIWIN's compact catalog rates HGH25CA at 26,480 N, and NSK prints 33,500 N.
        ("NH25AN", "For NSK NH25AN, buy HIWIN HGH25CA with its rail: it drops in; 79% strength by"),
        ("MGN12", "MGN12 is taken for a rail. Its blocks are MGN12C, MGN12H, "),
        ("SSR25XW", "No sure drop-in for THK SSR25XWY."),
        ("NSW28-3", "Buy Rollon NSW28-3 again: no drop-in from another maker is loaded."),
    ],
)
def test_the_first_line(cli, text, first_line):
    assert cli("equiv", text).out.startswith(first_line)


@pytest.mark.parametrize("ending", ["", " L=4500 XQ7"])
def test_no_answer_is_over_24_lines(catalog, parts, capsys, ending):
    kinds = ("guide_block", "ball_nut", "rail", "roller_slider")
    for part in (part for kind in kinds for part in parts[kind][::20]):
        answer = catalog.equiv(f"{part.vendor} {part.model}{ending}")
        show_equivalents(answer, everything=False, every_note=False)
        lines = capsys.readouterr().out.splitlines()
        assert len(lines) <= 24, part
        assert max(map(len, lines)) <= 100, part
        notes = " ".join(lines).split(" - ")
        assert len(set(notes)) == len(notes), part


def test_a_code_has_its_reason_beside_it_and_detail_waits_for_the_flag(cli):
    brief, whole = (cli("equiv", "HGH25CA2R1000Z0C", *flag).text for flag in ((), ("--notes",)))
    assert "NH251000ANC2-**P" in brief
    assert "NSK puts its design number there" in brief
    assert "temperature limit" not in brief
    assert "temperature limit" in whole
    assert "blocks per rail" in whole


def test_an_order_is_not_called_ready_while_a_question_is_open(cli, tmp_path):
    (rails := tmp_path / "rails.csv").write_text("Part,Qty\nHGR25R1000,2\n")
    assert "1 line: settle the questions before you send it." in cli("bom", rails).text
    assert "1 line: ready to send." in cli("bom", rails, "--to", "HIWIN").text


def test_an_order_tells_weaker_from_not_ready(cli):
    text = cli("bom", REPO / "examples" / "bom.csv").text
    assert "4 lines: 2 weaker, 1 perhaps weaker, 1 not ready to send." in text
    assert (text.count("WEAKER"), text.count("CANNOT BE SENT YET")) == (3, 1)
    assert "8 mm longer, which costs that much stroke" in text  # 92 against 84
    assert "check rail bolt length" in text
