import lzma

import networkx as nx
from playwright.sync_api import expect

import mintri_viz as mv
from mintri_viz.formats import write_decomposition


def row(visit, title):
    return visit.page.get_by_role("row").filter(has=visit.page.get_by_role("rowheader", name=title, exact=True))


def test_a_packed_decomposition_is_judged_a_damaged_copy_is_blamed_and_inspect_has_its_rows(visit):
    grid = nx.convert_node_labels_to_integers(nx.grid_2d_graph(3, 12), 1)
    tree = mv.solve("treewidth", grid)
    damaged = [bag - {2} if 1 in bag else bag for bag in tree.bags]
    visit.open().rerun(lambda: visit.upload("grid.gr.xz", lzma.compress(mv.write_graph(grid, "pace").encode())))
    visit.give_answer("damaged.td", write_decomposition(grid, damaged, tree.tree_edges).encode())
    expect(visit.sentence).to_have_text("No bag holds the edge 1–2.")
    expect(visit.player.locator('[data-roles~="extra-edge"]')).to_have_attribute("data-keys", "0,1")
    visit.give_answer("grid.td.xz", lzma.compress(write_decomposition(grid, tree.bags, tree.tree_edges).encode()))
    expect(visit.reload().panel).to_contain_text("Its width of 3 is the least possible.")
    assert abs(visit.button("Export").bounding_box()["y"] - visit.button("Yours").bounding_box()["y"]) < 10
    visit.give_answer("other.td", b"s td 1 1 99\nb 1 99\n")
    expect(visit.sidebar.get_by_role("alert")).to_contain_text("vertex 99")
    visit.turn_to("Inspect")
    for title in ("Yours", "Yours, made minimal"):
        expect(row(visit, title).get_by_role("cell").nth(1)).to_have_text("3")


def test_an_ambiguous_order_is_asked_about_and_made_minimal_in_explore_and_compare(visit):
    visit.open("?example=six-cycle").give_answer("", "a c\ne b\nd f")
    visit.sidebar.get_by_role("button", name="An order, by the vertices' names").click()
    expect(visit.panel).to_contain_text("Your order holds")
    visit.give_answer("", "a-c, a-d, a-e, b-d")
    expect(visit.sentence).to_contain_text("can go")
    visit.rerun(lambda: visit.press("Make it minimal, step by step"))
    assert visit.press("Last step").fill_drawn == 3
    visit.mode("Yours").press("Compare the two")
    expect(visit.player.locator(".heading:visible")).to_have_text(["Left: Elimination game", "Right: LB-Triang"])


def test_a_decomposition_of_the_six_cycle_is_built_by_touch_and_keys_with_one_mistake(new_visit):
    visit = new_visit(has_touch=True).open("?example=six-cycle&mode=practise")
    visit.rerun(lambda: visit.press("Build a tree"))
    for bag in ("abc", "cde", "aef"):
        if bag != "abc":
            visit.rerun(lambda: visit.press("New bag"))
        for name in bag:
            visit.page.touchscreen.tap(*visit.spot(name))
        expect(visit.settle().player.locator(".bag").filter(has_text=", ".join(bag))).to_be_visible()
    expect(visit.player.locator(".checks")).to_contain_text("a lies in {a, b, c} and in {a, e, f}")
    assert visit.with_role("extra") == ["a"]
    visit.rerun(visit.reload().player.locator('[data-bag="1"]').tap)
    visit.rerun(lambda: visit.vertex("a").press("Enter"))
    expect(visit.panel).to_contain_text("The treewidth is 2, so it can be narrower.")
    visit.rerun(lambda: visit.press("Split"))
    visit.click("d").rerun(lambda: visit.press("Split"))
    expect(visit.panel).to_contain_text("The treewidth is 2 too")
    bags = visit.player.get_by_role("group", name="Bags")
    bags.press(".")
    visit.rerun(lambda: bags.press("Enter"))
    expect(visit.sentence).to_contain_text("bag 1")
    visit.press("Undo")
    expect(visit.panel).to_contain_text("width 3")
