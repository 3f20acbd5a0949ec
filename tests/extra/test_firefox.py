"""Drives the app in Firefox. On Debian: apt-get install firefox-esr"""

import networkx as nx

import mintri_viz as mv
from tests.browser.server import Server
from tests.extra.firefox import firefox

END, HOME, RIGHT = "\ue010", "\ue011", "\ue014"
SENTENCE = ".sentence[role=status]"


def vertex(name):
    return f'.vertex[data-name="{name}"]'


def test_stepping_drawing_choosing_every_page_and_an_exported_one(tmp_path):
    with Server() as server, firefox(tmp_path / "profile") as tab:
        tab.open(f"{server.url}?example=five-cycle&algorithm=lb-treedecomp")
        tab.wait_for(SENTENCE, "5 vertices and 5 edges")
        tab.press(END)
        tab.wait_for(SENTENCE, "The tree has 3 bags")
        assert len(tab.read(".bag")) == 3
        tab.photograph(tmp_path / "explore.png")

        tab.drag(".modes :nth-child(1)")
        tab.wait_for(".badge", "Not chordal")
        tab.drag(vertex("a"), vertex("c"))
        tab.wait_for(".panel", "5 vertices, 6 edges")
        tab.drag(".modes :nth-child(4)")
        tab.wait_for(SENTENCE, "Choice 1")
        tab.drag(vertex("d"))
        tab.wait_for(SENTENCE, "Turn 1 goes to vertex d")
        tab.open(server.url)
        tab.wait_for(SENTENCE, "Turn 1 goes to vertex d")
        tab.press(HOME)
        tab.wait_for(SENTENCE, "5 vertices and 6 edges")

        for page, shown in {"compare": ".graph.second", "lessons?lesson=atoms": ".vertex"}.items():
            tab.open(server.url + page)
            tab.wait_for(shown)
            tab.photograph(tmp_path / f"{page[:7]}.png")
        tab.open(f"{server.url}experiments")
        tab.wait_for(".remark", "Press Run")

        run = mv.record("mcs-m", nx.cycle_graph("abcd"))
        tab.open(run.save(tmp_path / "run.html")[0].as_uri())
        tab.wait_for(SENTENCE, run.steps[0].text)
        tab.press(RIGHT)
        tab.wait_for(SENTENCE, run.steps[1].text)

        # Last, since its download button fetches its file ahead, and reports an error if the page is left meanwhile.
        tab.open(f"{server.url}inspect")
        tab.wait_for(".matrix")
        tab.wait_for("[data-testid=stDownloadButton]")
        tab.photograph(tmp_path / "inspect.png")
        assert tab.errors == []
