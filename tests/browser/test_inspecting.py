import networkx as nx
from playwright.sync_api import expect

from mintri_viz import generate, write_graph
from mintri_viz.render.style.palette import LIGHT


def row(visit, title):
    return visit.page.get_by_role("row").filter(has=visit.page.get_by_role("rowheader", name=title, exact=True))


def test_the_page_gives_classes_methods_and_matrix_and_an_atom_opens_in_explore(visit):
    page = visit.open("inspect?example=exam-day", player=False).page
    expect(page.locator(".size")).to_have_text("11 vertices, 16 edges, connected.")
    for verdict in ("Chordal: no", "Weakly chordal: no", "Chordal bipartite: no"):
        expect(page.get_by_role("heading", name=verdict).first).to_be_visible()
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
    visit.open().upload("ring.txt", write_graph(nx.cycle_graph(5_001), "edge-list").encode())
    visit.page.get_by_role("button", name="Inspect this graph").click()
    expect(visit.page.locator(".optimum")).to_contain_text("The minimum fill is exactly 4,998.", timeout=120_000)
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


def colours_in(page):
    script = """canvas => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const solid = new Uint32Array(data.buffer).filter(pixel => pixel >>> 24 === 255);
      return [...new Set(solid)];
    }"""
    pixels = page.get_by_role("img", name="Graph drawing").evaluate(script)
    return {"#" + pixel.to_bytes(4, "little")[:3].hex() for pixel in pixels}


def test_the_page_opens_on_the_graph_with_its_atoms_its_order_and_its_witnesses(visit):
    graph = nx.relabel_nodes(nx.cycle_graph(5), {0: "<b>0</b>"})
    nx.add_cycle(graph, [4, "x", "y"])
    visit.open("inspect", player=False).upload("g.graphml", write_graph(graph, "graphml").encode())
    page, drawing = visit.page, visit.page.get_by_role("img", name="Graph drawing")
    expect(page.get_by_text("the largest atom, of 5")).to_be_visible()
    visit.settle()
    expect(drawing).to_be_in_viewport(ratio=1)
    assert colours_in(page) >= {LIGHT[name] for name in ("blue", "green", "ink", "purple")}
    assert sorted(page.locator(".on-cycle").all_inner_texts()) == ["1", "2", "3", "4", "<b>0</b>"]
    assert all(line.bounding_box()["height"] < 32 for line in page.locator(".verdict").all())
    page.get_by_role("button", name="Elimination order").click()
    expect(drawing).to_have_attribute("data-colouring", "Elimination order")
    page.get_by_role("button", name="Show why, for Chordal bipartite").click()
    expect(page.get_by_role("button", name="Show why, for Chordal: no")).to_have_attribute("aria-pressed", "false")


def test_a_witness_in_a_graph_of_thousands_is_brought_close_and_named(visit):
    graph = nx.path_graph(6_000)
    graph.add_edge(3_000, 3_004)
    visit.open("inspect", player=False).upload("long.txt", write_graph(graph, "edge-list").encode())
    expect(visit.page.get_by_text("5,995 other atoms")).to_be_visible(timeout=120_000)
    visit.page.get_by_role("button", name="Show why, for Chordal: no").click()
    expect(visit.page.locator(".on-cycle")).to_have_count(5)
    assert sorted(visit.page.locator(".on-cycle").all_inner_texts()) == [str(v) for v in range(3_000, 3_005)]
    expect(visit.page.locator(".name:not(.on-cycle)", has_text="2999")).to_be_visible()
