import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from mintri_viz.teaching.lessons.lesson_files import lesson_files

OWN_MARKUP = '[data-testid="stHtml"], [data-testid^="stBidiComponent"]'
PHONE = {"viewport": {"width": 390, "height": 844}, "has_touch": True, "is_mobile": True}


def faults(visit):
    """What axe-core finds serious or critical in the markup that this project writes."""
    assert visit.settle().page.locator(OWN_MARKUP).count()
    found = Axe().run(visit.page, context={"include": [OWN_MARKUP]}).response["violations"]
    grave = [each for each in found if each["impact"] in ("serious", "critical")]
    return [(each["id"], node["html"][:200], node["failureSummary"]) for each in grave for node in each["nodes"][:2]]


def turn_to(visit, page, shown):
    visit.page.get_by_role("link", name=page).click()
    expect(visit.page.locator(shown).first).to_be_visible()
    return visit


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_axe_finds_no_grave_fault_on_any_page(new_visit, theme):
    visit = new_visit(color_scheme=theme).open("?example=three-atoms&algorithm=atom-tree&step=25")
    found = faults(visit) + faults(visit.press("Last step", "The graph as text"))
    visit.press("The graph as text")
    for mode in ("Edit", "Order", "Choose", "Practise"):
        found += faults(visit.mode(mode))
    found += faults(turn_to(visit, "Compare", ".graph.second"))
    found += faults(turn_to(visit, "Inspect", ".matrix"))
    found += faults(turn_to(visit, "Lessons", ".entry"))
    visit.page.get_by_role("button", name=f"Lesson {len(lesson_files())}").click()
    expect(visit.page.locator(".question").first).to_be_visible()
    found += faults(visit)
    turn_to(visit, "Experiments", ".st-key-experiment").sidebar.get_by_text("Your graph in many").click()
    expect(visit.page.get_by_role("spinbutton", name="Orders")).to_be_visible()
    visit.page.get_by_role("button", name="Run").click()
    expect(visit.page.locator(".plots")).to_be_visible()
    assert found + faults(visit) == []


def test_axe_would_find_a_fault_inside_the_player(visit):
    visit.open().button("Next step").evaluate("button => { button.ariaLabel = button.title = '' }")
    assert [fault[0] for fault in faults(visit)] == ["button-name"]


def tab_to(visit, target):
    """With no pointer, and with the focus seen at the end."""
    for _ in range(120):
        if target.evaluate_all("all => all.some(each => each.matches(':focus'))"):
            focused = target.and_(visit.page.locator(":focus"))
            assert focused.evaluate("each => getComputedStyle(each).outlineStyle") != "none"
            return
        visit.page.keyboard.press("Tab")
    raise AssertionError("The Tab key never gets there.")


def activate(visit, name):
    tab_to(visit, visit.button(name))
    visit.rerun(lambda: visit.page.keyboard.press("Enter"))


def press_vertices(visit, names):
    tab_to(visit, visit.player.locator(".vertex"))
    for name in names:
        for _ in visit.names:
            if visit.player.locator(".vertex:focus").get_attribute("data-name") != name:
                visit.page.keyboard.press(".")
        visit.page.keyboard.press("Enter")


def test_editing_choosing_and_practising_need_only_the_keyboard(visit):
    visit.open("?example=five-cycle&algorithm=lb-triang")
    tab_to(visit, visit.button("Share"))
    visit.page.keyboard.press("Enter")
    expect(visit.page.get_by_role("dialog")).to_be_visible()
    visit.page.keyboard.press("Escape")
    expect(visit.page.get_by_role("dialog")).to_have_count(0)
    activate(visit, "Edit")
    visit.page.keyboard.press("n")
    press_vertices(visit, "fa")
    expect(visit.panel).to_contain_text("6 vertices, 6 edges")
    visit.page.keyboard.press("Delete")
    expect(visit.panel).to_contain_text("5 vertices, 3 edges")
    visit.page.keyboard.press("Control+z")
    expect(visit.panel).to_contain_text("6 vertices, 6 edges")
    activate(visit, "Choose")
    visit.rerun(lambda: press_vertices(visit, "c"))
    visit.page.keyboard.press("End")
    assert visit.fill_drawn == 1
    activate(visit, "Practise")
    expect(visit.sentence).to_contain_text("separator")
    press_vertices(visit, "be")
    activate(visit, "Check")
    expect(visit.panel).to_contain_text("Score: 1 of 1")


def test_the_graph_has_a_text_form_and_reduced_motion_stops_the_tree_from_sliding(new_visit):
    visit = new_visit(reduced_motion="reduce").open("?example=five-cycle&algorithm=lb-treedecomp")
    assert not visit.moves_within(12)
    visit.page.emulate_media(reduced_motion="no-preference")
    assert visit.press("First step").moves_within(12)
    visit.press("First step", "The graph as text")
    expect(visit.player.get_by_role("row").filter(has_text="b, e").first).to_contain_text("a")


def test_a_phone_steps_and_draws_by_touch_and_no_page_scrolls_sideways(new_visit):
    def overflow():
        return visit.page.get_by_test_id("stMain").evaluate("main => main.scrollWidth - main.clientWidth")

    visit = new_visit(**PHONE).open("?example=five-cycle&algorithm=lb-triang")
    for part in (visit.vertex("c"), visit.button("Play"), visit.sentence):
        expect(part).to_be_in_viewport(ratio=1)
    visit.button("Next step").tap()
    assert (visit.step, overflow()) == (1, 0)
    visit.rerun(visit.button("Edit").tap)
    for name in "ac":
        visit.page.touchscreen.tap(*visit.spot(name))
    touch = visit.context.new_cdp_session(visit.page)
    for kind, share in (("touchStart", 0), ("touchMove", 0.5), ("touchMove", 1), ("touchEnd", None)):
        points = [] if share is None else [dict(zip("xy", visit.between("a", "d", share), strict=True))]
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    expect(visit.panel).to_contain_text("5 vertices, 7 edges")
    expect(visit.panel).to_contain_text("✓ Chordal")
    for path, shown in (("compare", ".graph.second"), ("inspect", ".matrix"), ("experiments", ".st-key-experiment")):
        expect(visit.open(path, player=False).page.locator(shown)).to_be_visible()
        assert overflow() == 0
