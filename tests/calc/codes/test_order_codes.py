import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from motioncat import InputError
from motioncat.calc.codes.writing import write_code

THK_CODE = "SSR20 W 2 UU C1 + 580L P M-II"


def test_each_piece_is_explained(catalog):
    pieces = {piece.text: piece for piece in catalog.equiv(THK_CODE).code}
    assert list(pieces) == ["SSR20XW", "2", "UU", "C1", "580", "P", "M", "II"]
    assert "-12 to -5 µm" in pieces["C1"].meaning
    assert "not defined" in pieces["M"].meaning


@pytest.mark.parametrize(
    ("code", "candidate", "expected", "unmapped"),
    [
        (THK_CODE, "TRS20VN", "TRS20VN-2-580-P-Z1-II", ["M"]),
        # WFL's P allows 40 µm where THK's allows 30, and its preload has no clearance figures.
        (THK_CODE, "WGR20TA", "WGR20TA2T580 II SP", ["preload", "seals", "M"]),
        ("SSR25XWY 1 DD + 640L", "TRS25VN", "TRS25VN-1-UZ-640-N-Z0", []),
        ("TRS25VN-2-1000-H-Z0", "SSR25XWY", "SSR25XWY 2 SS + 1000L H", []),
        # WFL's C allows 20 µm in side offset within a set; COMTOP's N allows 30.
        ("WGL25CA2T1200 II C Z1", "TRH25VN", "TRH25VN-2-1200-H-Z1-II", []),
        # WFL offers Z2 only from class H.
        ("TRH25VN-2-1000-N-Z2", "WGL25CA", "WGL25CA2T1000 H Z2", []),
        # WFL's Z3 is 0.08 C, more than COMTOP's heaviest.
        ("WGL25CA2T1200 P Z3", "TRH25VN", "TRH25VN-2-1200-P", ["preload"]),
        # COMTOP does not offer UP without preload.
        ("SSR25XWY2UU+1000LUP", "TRS25VN", "TRS25VN-2-1000-UP-Z1", []),
        ("EGH20CA2R3250Z0C", "SSR20XW", "SSR20XW 2 UU + 3250L", ["preload", "accuracy"]),
        ("TLV-02000/2/NSW43-3-2RS-N", "RV43G-3", "TGV-02000/2/RV43G-3-N", []),
        ("TMGC-00800/1/RVG18-4A", "CS18-080-A", "TLC-00800/1/CS18-080-2RS-A", []),
        ("SFU1605 L300", "FSIN1605-3.0P", "FSIN1605-3.0P", ["length"]),
        ("LFSIN2505-4.0P", "FSIW2505-4.0P", "LFSIW2505-4.0P", []),
        ("LFSIN2505-4.0P", "SFU02505-4", None, []),
        ("SSR25XWY", "TRS25VN", None, []),
    ],
)
def test_options_are_mapped_by_their_figures(catalog, code, candidate, expected, unmapped):
    verdict = catalog.compare(code, candidate)
    assert verdict.order_code == expected
    assert [text.split()[0].rstrip(".") for text in verdict.unmapped] == unmapped


def test_a_right_hand_nut_is_no_drop_in_for_a_left_hand_one(catalog):
    assert catalog.compare("LFSIN2505-4.0P", "SFU02505-4").fit == "unverified"


@pytest.mark.parametrize(
    ("code", "message"),
    [
        ("WGL25CA2T1200 C Z3", "preload Z3 in accuracy class C"),
        ("TRH25VN-1000-P-ZF", "preload ZF in accuracy class P, only in N"),
        ("KLC-02000/1/NSW43-3", "NSW43-3 with KLC"),
        ("LFSIN1605-3.0P", "left-hand"),
        ("TLC-00320/1/NSW43-3", "shortest rail .* is 400 mm"),
        ("TRH25VN-9-200", "take 720 mm"),
    ],
)
def test_what_the_maker_does_not_offer_is_refused(catalog, code, message):
    with pytest.raises(InputError, match=message):
        catalog.equiv(code)


def test_rail_length_and_end_distances(catalog):
    notes = " ".join(catalog.compare("TRS20VN-2-3250-N-Z0", "SSR20XW").notes)
    assert "3250 mm is over THK's maximum of 3000 mm" in notes
    assert "54 holes at 60 mm, with equal end distances of 35 mm" in notes  # 53 × 60 + 2 × 35


def test_every_recipe_reads_its_own_example(catalog):
    snapshot = catalog._current()
    assert len({vendor for vendor, _ in snapshot.offers.grammars}) == 6
    for _, grammar in snapshot.offers.grammars:
        mention = snapshot.naming.resolve(grammar.example)
        assert catalog.show(grammar.example).series in grammar.series
        assert not any("read up to" in note for note in mention.notes)


@settings(max_examples=150)
@given(data=st.data())
def test_every_generated_code_parses_back(catalog, parts, data):
    snapshot = catalog._current()
    kind = data.draw(st.sampled_from(["guide_block", "roller_slider", "ball_nut"]))
    offer = snapshot.offers.offer(data.draw(st.sampled_from(parts[kind])))
    texts = {
        "length": data.draw(st.sampled_from(["", "800", "1000", "4560"])),
        "block_count": data.draw(st.sampled_from(["", "1", "2"])),
    }
    for role in ("rail_type", "seal", "accuracy", "preload", "rail_count", "treatment", "hand"):
        texts[role] = data.draw(st.sampled_from(["", *offer.options(role)]))
    typed, _ = write_code(offer.grammar, offer.part.model, texts)
    try:
        candidates = catalog.equiv(typed).candidates
    except InputError:
        assume(False)
    for candidate in filter(lambda c: c.order_code, candidates):
        back = catalog.equiv(candidate.order_code, to=candidate.vendor)  # raises if not offered
        mention = snapshot.naming.resolve(candidate.order_code)
        assert (back.part.model, mention.notes) == (candidate.model, ())
        pieces = [(p.role, text) for p, text in mention.code.pieces] if mention.code else []
        read = {role: text.lstrip("0") for role, text in pieces if role != "model"}
        grammar = snapshot.offers.offer(candidate.part).grammar
        assert write_code(grammar, candidate.model, read)[0] == candidate.order_code
        assert read.get("length") in (None, texts["length"])
        break
