from itertools import pairwise

from playwright.sync_api import expect

from mintri_viz.algorithms.catalogue import CATALOGUE

PENTAGON = [(650, 180), (830, 310), (760, 510), (540, 510), (470, 310)]
SQUARE = b"c a 4-cycle and a vertex on its own\np edge 5 4\ne 1 2\ne 2 3\ne 3 4\ne 4 1\n"


def picks(visit):
    """The order in which a finished run gave the vertices their turns."""
    turns = visit.press("Last step").player.locator(".vertex .number").all_text_contents()
    return "".join(name for _, name in sorted(zip(turns, visit.names, strict=True)))


def test_a_five_cycle_drawn_with_the_mouse_is_triangulated_and_outlives_a_reload(visit):
    visit.open().mode("Edit").press("Clear")
    for spot in PENTAGON:
        visit.page.mouse.click(*spot)
    for a, b in pairwise(PENTAGON):
        visit.drag(a, b)
    expect(visit.panel).to_contain_text("✓ Chordal")
    visit.click("5", "1")
    expect(visit.panel).to_contain_text("5 vertices, 5 edges")
    expect(visit.panel).to_contain_text("Not chordal")
    visit.press("Show a chordless cycle")
    assert visit.with_role("witness") == list("12345")
    visit.mode("Watch").press("Last step")
    assert visit.fill_drawn == 2
    before = [visit.spot(name) for name in "12345"], visit.sentence.text_content()
    visit.page.reload()
    expect(visit.sentence).to_have_text(before[1])
    assert [visit.spot(name) for name in "12345"] == before[0]


def test_moving_renaming_deleting_tidying_and_undo(visit):
    visit.open("?example=five-cycle&order=c,a").mode("Edit").press("Move")
    start = visit.spot("a")
    visit.drag(start, (start[0] + 90, start[1] + 20))
    assert visit.spot("a") == (start[0] + 90, start[1] + 20)
    for name, message in [("b", "called “b” already"), ("x", "Drag a vertex")]:
        visit.page.mouse.dblclick(*visit.spot("c"))
        visit.player.get_by_role("textbox").fill(name)
        visit.page.keyboard.press("Enter")
        expect(visit.player.locator(".edit-bar")).to_contain_text(message)
    expect(visit.sidebar.get_by_role("textbox", name="Order")).to_have_value("x, a")
    visit.press("Erase")
    visit.page.mouse.click(*visit.between("a", "b"))
    visit.click("e")
    expect(visit.panel).to_contain_text("4 vertices, 2 edges")
    visit.press("Undo", "Undo", "Undo", "Redo")
    expect(visit.panel).to_contain_text("5 vertices, 5 edges")
    assert visit.names == list("abxde")
    moved = visit.settle().spot("a")
    visit.rerun(lambda: visit.press("Tidy"))
    assert visit.spot("a") != moved
    assert visit.names == list("abxde")


def test_no_quick_edit_is_lost(visit):
    visit.open().mode("Edit").press("Clear")
    for i in range(20):
        visit.page.mouse.click(380 + 110 * (i % 5), 180 + 100 * (i // 5))
    visit.mode("Watch")
    expect(visit.sentence).to_contain_text("20 vertices and no edge")


def test_an_uploaded_graph_runs_and_can_be_edited(visit):
    visit.open()
    visit.rerun(lambda: visit.upload("square.col", SQUARE))
    expect(visit.sentence).to_contain_text("5 vertices and 4 edges")
    assert visit.press("Last step").fill_drawn == 1
    visit.mode("Edit").click("1", "3")
    expect(visit.panel).to_contain_text("✓ Chordal")
    visit.mode("Watch").press("Last step")
    expect(visit.sentence).to_contain_text("No fill was needed")


def test_the_order_is_typed_dragged_clicked_or_shuffled_and_nothing_moves(visit):
    visit.open("?example=five-cycle&algorithm=lb-triang")
    places = [visit.spot(name) for name in "abcde"]
    visit.rerun(lambda: visit.type_order("d, b"))
    assert picks(visit) == "dbace"
    chip = visit.sidebar.get_by_role("group", name="The order").get_by_role("button", name="e")
    visit.rerun(lambda: chip.drag_to(visit.sidebar.get_by_role("button", name="d", exact=True)))
    assert picks(visit) == "edbac"
    visit.mode("Order").press("Start again").settle().click("c", "e", "a", "e")
    expect(visit.sidebar.get_by_role("textbox", name="Order")).to_have_value("c, a")
    visit.rerun(lambda: visit.press("Done"))
    assert picks(visit) == "cabde"
    visit.rerun(visit.sidebar.get_by_role("button", name="Shuffle").click)
    shuffled = picks(visit)
    expect(visit.sidebar.get_by_role("spinbutton", name="Seed")).to_have_value("1")
    expect(visit.sidebar.get_by_role("textbox", name="Order")).to_have_value(", ".join(shuffled))
    visit.pick(CATALOGUE["lex-m"])
    assert [visit.spot(name) for name in "abcde"] == places
    assert visit.seek(2).with_role("current") == [shuffled[0]]


def test_bad_input_is_named_and_the_graph_stays(visit):
    alert = visit.page.get_by_role("alert")
    visit.open("?example=five-cycle")
    visit.type_order("a, z")
    expect(alert).to_have_text("The order names 'z', which is not a vertex of the graph.")
    visit.type_order("a b a")
    expect(alert).to_have_text("The order names 'a' twice.")
    visit.rerun(lambda: visit.type_order("b"))
    visit.upload("broken.gr", b"p tw 3 2\n1 2\n2 x\n")
    expect(alert).to_contain_text("Line 3")
    assert visit.settle().names == list("abcde")
    visit.sidebar.get_by_role("button", name="Discard").click()
    expect(alert).to_have_count(0)
    for query, cause in [("example=nope", "no example 'nope'"), ("work=eNo", "cut short"), ("step=x", "whole number")]:
        visit.open(f"?{query}")
        expect(alert).to_contain_text(cause)
        expect(visit.sentence).to_contain_text("5 vertices and 5 edges")
    visit.open("?example=star&step=9999")
    expect(alert).to_contain_text("no step 9999")


def test_a_graph_past_the_stepping_limit_is_refused_at_once_and_the_drawing_can_be_had_back(visit):
    visit.open()
    visit.rerun(lambda: visit.paste("x-y, y-z"))
    visit.upload("path.txt", "\n".join(f"v{i} v{i + 1}" for i in range(5_000)).encode())
    expect(visit.page.get_by_test_id("stMain")).to_contain_text("The limit for stepping is 5,000 vertices")
    visit.reopen("Pasted graph")
    expect(visit.sentence).to_contain_text("3 vertices and 2 edges")


def test_names_stay_text(visit):
    names = ["</script>", "<a href=x>", "$x_1$", "**a**", ":smile:", "é漢"]
    rows = "\n".join(f'"{a}","{b}"' for a, b in zip(names, [*names[1:], names[0]], strict=True))
    visit.open("?algorithm=lb-treedecomp")
    visit.rerun(lambda: visit.upload("**<b>x.csv", f"source,target\n{rows}".encode()))
    assert visit.player.locator(".outer-name").all_text_contents() == names
    expect(visit.press("Next step").sentence).to_contain_text("vertex </script>.")
    expect(visit.sidebar.locator(".remark b")).to_have_text("**<b>x.csv:")
    visit.type_order("**a**, **b** <i>")
    expect(visit.page.get_by_role("alert")).to_contain_text("'**b** <i>'")
    assert visit.page.locator('a[href="x"]').count() == 0


def test_a_users_own_fill_is_used_or_refused_with_a_cycle(visit):
    visit.open("?example=five-cycle&algorithm=clique-tree")
    visit.rerun(lambda: visit.select("Triangulation", "your own fill"))
    expect(visit.sentence).to_contain_text("chordless")
    field = visit.sidebar.get_by_role("textbox", name="Fill edges")
    field.fill("b-d, b-e")
    visit.rerun(lambda: field.press("Enter"))
    visit.press("Last step")
    expect(visit.player.locator(".bag")).to_have_count(3)
    expect(visit.player.locator(".bag", has_text="b, d, e")).to_have_count(1)
