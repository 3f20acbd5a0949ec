import pytest
from playwright.sync_api import expect

from benchmarks.graph_files import zipped

VAGUE = b"Lender,Borrower\nAnn,Bob\nBob,Cy\nCy,Ann\n"


def offer(visit, words):
    return visit.sidebar.locator('[class*="st-key-reading-"]').filter(has_text=words)


def drawn(place):
    return place.locator("svg text").all_text_contents()


def test_an_archive_opens_its_first_graph_and_offers_the_others_even_past_a_broken_one(visit):
    files = {"square.txt": b"a-b, b-c, c-d, d-a", "**cut**.gr": b"p tw 3 2\n1 2\n2 9", "vague.csv": VAGUE}
    visit.open().rerun(lambda: visit.upload("graphs.zip", zipped(files)))
    assert visit.names == list("abcd")
    expect(visit.sidebar.get_by_role("note")).to_contain_text("holds 3 graphs")
    visit.select("Graph in this file", "**cut**.gr")
    expect(visit.sidebar.get_by_role("alert")).to_contain_text("“**cut**.gr”, one of 3 parts of the file: Line 3")
    assert visit.settle().names == list("abcd")
    visit.select("Graph in this file", "vague.csv")
    visit.rerun(offer(visit, "first row is a header").get_by_role("button").click)
    assert visit.names == ["Ann", "Bob", "Cy"]
    visit.rerun(lambda: visit.select("Graph in this file", "square.txt"))
    assert visit.names == list("abcd")


def test_an_ambiguous_file_asks_and_the_graph_stays_until_the_answer(visit):
    before = visit.open().names
    visit.upload("loans.csv", VAGUE)
    expect(visit.sidebar.get_by_role("note")).to_contain_text("“Lender, Borrower” could be a header or an edge")
    assert visit.settle().names == before
    visit.reload()
    expect(offer(visit, "first row is a header")).to_contain_text("3 vertices, 3 edges")
    assert drawn(offer(visit, "first row is a header")) == ["Ann", "Bob", "Cy"]
    expect(offer(visit, "first row is an edge")).to_contain_text("Line 1Lender–Borrower")
    visit.rerun(offer(visit, "first row is an edge").get_by_role("button").click)
    assert visit.names == ["Lender", "Borrower", "Ann", "Bob", "Cy"]
    expect(offer(visit, "first row")).to_have_count(0)
    expect(visit.sidebar.locator(".read dl")).to_be_visible()


def test_a_paste_is_previewed_and_replaces_the_graph_only_once_it_has_been_seen(visit):
    before, field = visit.open().names, visit.sidebar.locator("textarea")
    use = visit.sidebar.get_by_role("button", name="Use this graph")
    visit.source("Paste")
    field.fill("# roads\nN(a) = {b, c}\nN(b) = {c}")
    visit.sidebar.get_by_role("button", name="Preview").click()
    expect(offer(visit, "3 vertices, 3 edges")).to_contain_text("Line 2a–b a–cLine 3b–c")
    assert visit.settle().names == before
    field.fill("<b>p</b>-q, q-r, r-s")
    use.click()
    expect(offer(visit, "4 vertices, 3 edges")).to_contain_text("Line 1<b>p</b>–q")
    assert visit.reload().names == before
    visit.rerun(use.click)
    assert visit.names == ["<b>p</b>", "q", "r", "s"]
    visit.preview("x-y").sidebar.get_by_role("button", name="Discard").click()
    visit.settle()
    expect(field).to_have_value("<b>p</b>-q, q-r, r-s")


def test_the_format_of_pasted_text_is_shown_and_can_be_overridden(visit):
    visit.open().rerun(lambda: visit.paste("1 2 7\n2 3 8"))
    assert visit.names == list("123")
    expect(visit.sidebar).to_contain_text("Format: Edge list")
    visit.select("Format", "Adjacency list")
    visit.rerun(offer(visit, "5 vertices, 4 edges").get_by_role("button").click)
    assert visit.names == list("12738")
    visit.select("Format", "GraphML")
    expect(visit.sidebar.get_by_role("alert")).to_contain_text("XML is broken")
    assert visit.settle().names == list("12738")


def test_notes_are_shown_as_text_and_a_guessed_encoding_can_be_changed(visit):
    content = "<b>Week</b> *3*;\nfrom;to\nGül;Ayşe\nAyşe;Ayşe\nAyşe;Gül\n".encode("cp1254")
    visit.open().rerun(lambda: visit.upload("week.csv", content))
    for note in ("not UTF-8", "title “<b>Week</b> *3*”", "as a header", "1 loop", "1 repeated"):
        expect(visit.sidebar.get_by_role("note")).to_contain_text(note)
    assert visit.names != ["Gül", "Ayşe"]
    visit.rerun(lambda: visit.select("Encoding", "Turkish (cp1254)"))
    assert visit.names == ["Gül", "Ayşe"]


def test_a_files_own_coordinates_are_kept_with_y_up(visit):
    spots = {"a": (0, 0), "b": (8, 0), "c": (8, 2), "d": (3, 5)}
    placed = "".join(f'{name} [pos="{x},{y}"];' for name, (x, y) in spots.items())
    visit.open().rerun(lambda: visit.upload("own.dot", f"graph {{ {placed} a -- b -- c -- d -- a }}".encode()))
    (left, bottom), scale = visit.spot("a"), (visit.spot("b")[0] - visit.spot("a")[0]) / 8
    assert scale > 10
    for name, (x, y) in spots.items():
        assert visit.spot(name) == pytest.approx((left + scale * x, bottom - scale * y), abs=2)
