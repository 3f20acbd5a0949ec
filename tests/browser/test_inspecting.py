import networkx as nx
from playwright.sync_api import expect

from mintri_viz import generate, write_graph


def row(visit, title):
    return visit.page.get_by_role("row").filter(has=visit.page.get_by_role("rowheader", name=title, exact=True))


def test_the_page_gives_classes_methods_and_matrix_and_an_atom_opens_in_explore(visit):
    page = visit.open("inspect?example=exam-day", player=False).page
    expect(page.locator(".size")).to_have_text("11 vertices, 16 edges, connected.")
    for verdict in ("Chordal: no", "Weakly chordal: no", "Chordal bipartite: no"):
        expect(page.get_by_role("heading", name=verdict).first).to_be_visible()
    expect(page.locator(".markup figure svg")).to_have_count(3)
    expect(row(visit, "MCS-M").get_by_role("cell").first).to_have_text("3")
    expect(page.get_by_role("img", name="The adjacency matrix")).to_be_visible()
    visit.settle().select("Adjacency matrix", "Elimination game")
    expect(page.get_by_role("img", name="ordering by Elimination game")).to_be_visible()
    page.locator(".atom-map button", has_text="storm").click()
    expect(visit.sentence).to_contain_text("5 vertices and 5 edges")
    assert visit.names == ["storm", "flood", "wind", "bus", "train"]


def test_the_exact_optimum_comes_on_request_and_a_decomposition_is_saved(visit):
    page = visit.open("inspect?example=petersen", player=False).page
    expect(page.locator(".optimum")).to_contain_text("The minimum fill is between")
    page.get_by_role("button", name="Find the exact optimum").click()
    expect(page.locator(".optimum")).to_have_text("The minimum fill is exactly 12.The treewidth is exactly 4.")
    visit.settle().page.get_by_role("combobox", name="File", exact=True).click()
    page.get_by_role("option", name="The tree decomposition").click()
    expect(page.get_by_text("The list above the matrix")).to_be_visible()
    with page.expect_download() as saved:
        visit.settle().page.get_by_role("button", name="Download").click()
    assert saved.value.path().read_text().split()[3:5] == ["5", "10"]


def test_a_graph_too_large_to_step_leads_to_inspect_and_a_piece_leads_back(visit):
    visit.open().upload("ring.txt", write_graph(nx.cycle_graph(600), "edge-list").encode())
    visit.page.get_by_role("button", name="Inspect this graph").click()
    expect(visit.page.locator(".optimum")).to_contain_text("The minimum fill is exactly 597.", timeout=120_000)
    visit.settle().page.locator(".atom-map button").click()
    expect(visit.sentence).to_contain_text("100 vertices and 99 edges")


def test_an_exact_search_can_be_cancelled_and_the_findings_stay(visit):
    visit.open("inspect", player=False)
    visit.upload("hard.txt", write_graph(generate("connected-random", 60, 1, edges=200), "edge-list").encode())
    expect(visit.page.locator(".size")).to_contain_text("60 vertices")
    visit.settle().page.get_by_role("button", name="Find the exact optimum").click()
    visit.page.get_by_role("button", name="Cancel").click()
    expect(visit.page.get_by_role("alert")).to_contain_text("You cancelled this work")
    expect(row(visit, "LEX M")).to_contain_text("yes")
