import networkx as nx

from mintri_viz import record, solve
from mintri_viz.work.gallery import find_example
from tests.algorithms.decomposition.samples import filled, is_tree_decomposition, quizzes, random_graphs

PAPER = find_example("lb-triang-paper").graph()


def written(vertices):
    return "".join(str(vertex + 1) for vertex in sorted(vertices))


def marked(step, role):
    return next(mark.items for mark in step.marks if mark.role == role)


def tree_of(state):
    """Each tree edge as its two bags, with its separator."""
    bags = state["bag"]
    return {
        frozenset((written(bags[i][0]), written(bags[j][0]))): written(separator)
        for (i, j), (separator, _) in state["link"].items()
    }


def tree(*edges):
    return {frozenset((a, b)): separator for a, separator, b in map(str.split, edges)}


def test_example_7_7_finds_the_neighbourhoods_and_separators_of_the_paper():
    steps = [step for step in record("lb-treedecomp", PAPER).steps if step.iteration <= 3]
    closed = [written(marked(s, "neighbour") + marked(s, "current")) for s in steps if s.line == "neighbourhood"]
    found = [
        (step.iteration, written(marked(step, "component")), written(marked(step, "separator")))
        for step in steps
        if step.line == "separator"
    ]
    assert closed == ["12345", "1234568", "12367"]
    assert found == [(1, "67", "23"), (1, "89", "245"), (2, "7", "36"), (2, "9", "58"), (3, "4589", "12")]


def test_example_7_7_splits_the_tree_five_times_as_in_the_paper():
    states = record("lb-treedecomp", PAPER).record.states()
    assert [(step.iteration, tree_of(state)) for step, state in states if step.line == "join"] == [
        (1, tree("2367 23 1234589")),
        (1, tree("2367 23 12345", "12345 245 24589")),
        (2, tree("367 36 236", "236 23 12345", "12345 245 24589")),
        (2, tree("367 36 236", "236 23 12345", "12345 245 2458", "2458 58 589")),
        (3, tree("367 36 236", "236 23 123", "123 12 1245", "1245 245 2458", "2458 58 589")),
    ]


def test_the_tree_is_a_tree_decomposition_at_every_step_outside_a_split():
    splits = 0
    for graph, order in random_graphs(60, 4, 13, seed=1):
        for step, state in record("lb-treedecomp", graph, order=order).record.states():
            # Between these two lines and `join`, the old bag's neighbours are still being re-attached.
            if step.line not in ("split", "reattach"):
                bags = {key: set(bag[0]) for key, bag in state["bag"].items()}
                links = state.get("link", {})
                assert is_tree_decomposition(filled(graph, state.get("edge", {})), bags, links)
                assert all(set(separator) == bags[i] & bags[j] for (i, j), (separator, _) in links.items())
                splits += step.line == "join"
    assert splits > 200


def test_it_makes_the_fill_of_lb_triang_under_every_strategy():
    for graph, order in random_graphs(30, 5, 16, seed=2):
        for strategy in ("given", "min-degree", "min-fill", "random"):
            fills = [solve(name, graph, order=order, strategy=strategy).fill for name in ("lb-treedecomp", "lb-triang")]
            assert fills[0] == fills[1]


def test_the_star_keeps_a_bag_that_is_no_clique_and_the_last_step_says_so():
    assert "not a clique tree" in record("lb-treedecomp", nx.star_graph(3)).steps[-1].text


def test_the_quizzes_ask_for_the_halves_and_the_fill_of_example_7_7():
    asked = [quiz for quiz, _ in quizzes("lb-treedecomp", PAPER)]
    assert [written(quiz.right) for quiz in asked if quiz.kind == "split"] == ["2367", "24589", "367", "589", "1245"]
    implied = [written(pair) for quiz in asked if quiz.kind == "implied-fill" for pair in quiz.right]
    assert implied == ["23", "24", "25", "45", "36", "58"]
    assert next(written(quiz.right) for quiz in asked if quiz.kind == "neighbours") == "134568"
