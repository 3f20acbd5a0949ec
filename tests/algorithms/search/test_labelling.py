import networkx as nx
import pytest

from mintri_viz import InclusionError, InputError, Labelling, check_inclusion, check_order, label_search, record, solve
from mintri_viz.algorithms.search import structures
from tests.algorithms.elimination.definitions import is_minimal, random_cases

BY_SUM = Labelling("Sum", 0, lambda label, i, n: label + i)
TWINS = [
    (structures.LEX_BFS, "lex-bfs", "lex-m"),
    (structures.MCS, "mcs", "mcs-m"),
    (structures.LEX_DFS, "lex-dfs", "lex-dfs-m"),
    (structures.MNS, "mns", "mns-m"),
]


@pytest.mark.parametrize("by_component", [False, True])
@pytest.mark.parametrize(("structure", "plain", "triangulating"), TWINS, ids=[plain for _, plain, _ in TWINS])
def test_comparing_the_labels_themselves_agrees_with_the_fast_queues(structure, plain, triangulating, by_component):
    for name in (plain, triangulating):
        slow = label_search(structure.labelling, triangulating=name == triangulating)
        for graph, order in random_cases(20, largest=30):
            graph.remove_edges_from(list(graph.edges)[::2])
            options = {"order": order, "by_component": by_component}
            assert solve(slow, graph, **options) == solve(name, graph, **options)


def test_a_new_structure_gives_mns_orders_and_minimal_triangulations():
    plain, triangulating = label_search(BY_SUM), label_search(BY_SUM, triangulating=True)
    for graph, order in random_cases(30):
        picks = solve(plain, graph, order=order).order
        assert check_order(plain, graph, picks).holds
        assert check_order("mns", graph, picks).holds
        assert is_minimal(graph, record(triangulating, graph, order=order).result.fill)


def test_a_new_structure_is_narrated_with_its_own_labels():
    shown = Labelling("Sum", 0, BY_SUM.increase, show="Σ{}".format)
    assert "Now 1 and 4 have Σ5." in record(label_search(shown), nx.cycle_graph(5)).steps[3].text


def test_a_label_may_be_changed_in_place():
    def append(label, i, n):
        label.append(i)
        return label

    graph = nx.petersen_graph()
    assert solve(label_search(Labelling("lists", [], append)), graph) == solve("lex-bfs", graph)


def test_a_structure_that_forgets_is_refused_with_the_two_sets():
    with pytest.raises(InclusionError, match=r"\{3\} is a proper subset of \{3, 2\}") as refusal:
        label_search(Labelling("oldest", 0, lambda label, i, n: max(label, i)))
    assert (refusal.value.smaller, refusal.value.larger) == ({3}, {3, 2})


def test_a_breach_that_only_large_sets_show_stops_the_run():
    capped = label_search(Labelling("capped", 0, lambda label, i, n: min(label + 1, 8)))
    graph = nx.complete_graph(11)
    graph.remove_edge(0, 9)
    with pytest.raises(InclusionError) as refusal:
        solve(capped, graph)
    assert len(refusal.value.larger - refusal.value.smaller) == 1


@pytest.mark.parametrize(
    ("labelling", "cause"),
    [
        (Labelling("weak", 0, BY_SUM.increase, less=lambda a, b: a <= b), "less than itself"),
        (Labelling("both", 0, BY_SUM.increase, less=lambda a, b: a != b), "not a strict order"),
        (Labelling("short", 0, lambda label, i: label + i), "fails with TypeError"),
        ("mcs", "must be a Labelling"),
    ],
)
def test_a_malformed_structure_is_refused_with_the_cause(labelling, cause):
    with pytest.raises(InputError, match=cause):
        check_inclusion(labelling)
