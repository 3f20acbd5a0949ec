"""A visit holds at most its graph and the one before unpacked, however many it has opened."""

import gc

import networkx as nx
import pytest
from streamlit.testing.v1 import AppTest

from mintri_viz import write_graph
from mintri_viz.app import jobs
from mintri_viz.app.workers.job import Job


def one_page(name):
    from mintri_viz.app import visit
    from mintri_viz.app.main import PAGES
    from mintri_viz.app.session.messages import SourceTabChosen
    from mintri_viz.work.work import Work

    visit._visit().exchange.receive({"arrival": {"kind": "arrived", "address": {"page": name}}}, Work.of_example)
    visit.send(SourceTabChosen("Paste"))
    assert visit.begin_run(name)
    PAGES[name]()
    visit.end_run()


def living(kind):
    gc.collect()
    return [each for each in gc.get_objects() if type(each) is kind]


@pytest.mark.parametrize("page", ["explore", "compare", "inspect"])
def test_a_page_lets_go_of_earlier_graphs_and_jobs(page, monkeypatch):
    monkeypatch.setattr(jobs, "_SECONDS_UNSEEN", 0)  # every job shows its button to cancel
    app = AppTest.from_function(one_page, args=(page,), default_timeout=60)
    app.run()
    held = []
    for size in range(5, 10):
        cycle = nx.relabel_nodes(nx.cycle_graph(size), lambda v, size=size: f"{page}-{size}-{v}")
        app.text_area[0].set_value(write_graph(cycle, "edge-list")).run()
        next(button for button in app.button if button.label == "Use this graph").click().run()
        assert not app.exception
        held.append(len(living(Job)))
    sizes = {size for graph in living(nx.Graph) for size in range(5, 10) if f"{page}-{size}-0" in graph}
    # Streamlit holds the widgets' state of the run before, too.
    assert sizes - {8} == {9}
    assert held[-1] <= held[1]
