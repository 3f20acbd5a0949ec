from dataclasses import replace

import networkx as nx
import pytest

import mintri_viz as mv
from mintri_viz.app.session import messages as m
from mintri_viz.app.session.project import InspectState
from mintri_viz.inspection.findings import whole_report
from mintri_viz.inspection.improving import gains, improved_outcome
from mintri_viz.inspection.trees import tree_run
from mintri_viz.work.work import Work
from tests.app.session.browser_model import BrowserTab

GRAPH = nx.relabel_nodes(nx.random_regular_graph(4, 30, 3), str)
WHOLE = mv.Answer(bags=[list(GRAPH)])


@pytest.fixture
def tab():
    tab = BrowserTab().send(m.Opened(Work(GRAPH, answer=WHOLE)))
    report = whole_report(tab.project.setup.graph, False, 1, None, WHOLE)
    return tab.send(m.Inspected(tab.project.id, InspectState(tab.project.structure, report, complete=True)))


def search_of(tab):
    return tab.project.inspection.improving


def asked(tab):
    """The messages that the search would send."""
    request = search_of(tab.send(m.ImprovingAsked("fill", 0.5))).request
    return [m.Gained(tab.project.id, request.seed, gain) for gain in gains(GRAPH, request)]


def finish(tab):
    search = search_of(tab)
    assert search.stage == "finishing"
    tab.send(m.Improved(tab.project.id, search.request.seed, improved_outcome(GRAPH, "fill", search.latest.order, 0)))
    (row,) = (each for each in tab.project.inspection.report.methods if each.method == "improved-fill")
    return row


def test_a_search_starts_from_the_visitors_answer_and_goes_on_after_a_reload(tab):
    report, messages = tab.project.inspection.report, asked(tab)
    assert search_of(tab).start == "yours"
    assert search_of(tab).curve == ((0, 30 * 29 // 2 - 60),)
    assert search_of(tab).request.starts[0] == report.methods[0].elimination_order
    for message in messages[:5]:
        tab.send(message)
    before = search_of(tab)
    assert search_of(tab.reload()) == before
    for message in messages:
        tab.send(message)
    assert search_of(tab).curve[1:] == tuple((each.gain.share, each.gain.cost) for each in messages)
    row = finish(tab)
    assert row.minimal
    assert row.fill <= report.least_fill.fill
    assert row in tab.reload().project.inspection.report.methods


def test_a_search_that_is_stopped_early_leaves_a_better_row_alone_and_hears_no_more(tab):
    for message in (earlier := asked(tab)):
        tab.send(message)
    best, later = finish(tab), asked(tab)
    assert search_of(tab.send(earlier[0])).latest is None
    tab.send(later[0]).send(m.ImprovingStopped(tab.project.id, later[0].seed)).send(later[-1])
    assert len(search_of(tab).curve) == 2
    assert finish(tab) == best


def test_every_result_opens_at_its_own_tree_and_leaves_the_findings(tab):
    home, report = tab.project.id, tab.project.inspection.report
    for outcome in report.methods:
        tab.send(m.TreeAsked(outcome.method)).send(m.TreeFound(home, tree_run(GRAPH, outcome, WHOLE)))
        work = tab.project.work
        run = mv.Run.of(work.task())
        assert (tab.address["page"], work.step) == ("explore", len(run.steps) - 1)
        verdict = mv.check_answer(GRAPH, mv.Answer(bags=run.result.bags, tree_edges=run.result.tree_edges))
        assert (len(verdict.fill), verdict.width) == (outcome.fill, outcome.width)
        findings = tab.post(kind="reopened", value=home).project.inspection
        assert (findings.report, findings.tree) == (report, "")


def test_a_graph_too_large_to_record_opens_in_lb_treedecomp_with_the_same_fill():
    graph = nx.relabel_nodes(nx.grid_2d_graph(4, 130), str)
    outcome = improved_outcome(graph, "fill", tuple(range(len(graph))), 0)
    run = tree_run(graph, outcome, None)
    assert (run.algorithm, run.made_minimal) == ("lb-treedecomp", False)
    assert len(mv.solve(run.algorithm, graph, order=run.order).fill) == outcome.fill
    assert tree_run(graph, replace(outcome, minimal=False), None).made_minimal
