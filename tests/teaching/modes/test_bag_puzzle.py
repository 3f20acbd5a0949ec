import random
from itertools import combinations

import networkx as nx

import mintri_viz as mv
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.teaching.modes.bag_editing import BagTree
from mintri_viz.teaching.modes.bag_puzzle import BagPuzzle
from mintri_viz.teaching.modes.moves import Move

RING = IndexedGraph(nx.cycle_graph(6))
CHAIN = BagTree(((0, 1, 2), (2, 3, 4), (0, 4, 5)), ((0, 1), (1, 2)), 2)


def played(puzzle, *moves, indexed=RING):
    for action, *selected in moves:
        puzzle = puzzle.after(indexed, Move(action, tuple(selected)))
    return puzzle


def is_sound(graph, tree):
    shape = nx.empty_graph(len(tree.bags))
    shape.add_edges_from(tree.links)
    holders = [[key for key, bag in enumerate(tree.bags) if vertex in bag] for vertex in graph]
    covered = all({*holders[a]} & {*holders[b]} for a, b in graph.edges)
    return nx.is_tree(shape) and covered and all(each and nx.is_connected(shape.subgraph(each)) for each in holders)


def random_move(tree, size, chance):
    vertices, bag = chance.sample(range(size), chance.randrange(size + 1)), f"bag:{chance.randrange(len(tree.bags))}"
    return chance.choice(
        [
            [("answer", *vertices)],
            [("answer", *range(size))],
            [(chance.choice(("add", "delete", "undo", "redo", "hint", bag)),)],
            [("tool:split",), ("split", *vertices), ("tool:fill",)],
            [(chance.choice(("tool:join", "tool:link")),), (bag,), ("tool:fill",)],
        ]
    )


def test_any_moves_leave_a_forest_that_gets_the_verdict_of_the_definition():
    chance, outcomes = random.Random(1), set()
    for _ in range(40):
        graph = nx.gnp_random_graph(5, 0.5, chance)
        indexed, puzzle = IndexedGraph(graph), BagPuzzle()
        for _ in range(15):
            puzzle = played(puzzle, *random_move(puzzle.tree, 5, chance), indexed=indexed)
            assert puzzle.tree.is_forest_on(5)
            outcomes.add(finished := puzzle.screen(indexed).panel.title.startswith("A tree decomposition of width"))
            assert finished == is_sound(graph, puzzle.tree)
    assert outcomes == {True, False}


def test_splitting_and_joining_keep_a_decomposition_sound_and_splitting_reaches_the_treewidth():
    puzzle = played(BagPuzzle(), ("answer", *range(6)))
    for vertex in range(3):
        puzzle = played(puzzle, ("bag:0",), ("tool:split",), ("split", 2 * vertex))
        assert is_sound(RING.source, puzzle.tree)
    assert puzzle.screen(RING).panel.lines[1] == "The treewidth is 2 too, so none is narrower."
    for part in (*combinations(range(6), 1), *combinations(range(6), 2)):
        wide = played(puzzle, ("bag:0",), ("tool:join",), ("bag:1",))
        assert is_sound(RING.source, played(wide, ("tool:split",), ("split", *part)).tree)
    assert wide.screen(RING).panel.lines[1] == "The treewidth is 2, so it can be narrower."


def test_a_vertex_whose_bags_fall_apart_is_marked_with_them_and_the_hint_mends_it():
    screen = BagPuzzle(CHAIN, hinting=True).screen(RING)
    marks = {mark.caption: mark.items for mark in screen.prompt.marks}
    assert (marks["its bags fall apart"], marks["holds 0"]) == ((0,), (0, 2))
    assert screen.panel.lines[-1].startswith("Hint: Put 0 in bag 2 too")
    assert is_sound(RING.source, played(BagPuzzle(CHAIN), ("bag:1",), ("answer", 0, 2, 3, 4)).tree)


def test_a_link_or_a_join_that_would_close_a_cycle_is_refused():
    for tool in ("tool:link", "tool:join"):
        puzzle = played(BagPuzzle(CHAIN), (tool,), ("bag:0",))
        assert (puzzle.tree, "close a cycle" in puzzle.objection) == (CHAIN, True)


def test_undo_and_redo_go_through_every_change_but_not_the_choice_of_a_bag():
    puzzle = played(BagPuzzle(CHAIN), ("delete",), ("bag:0",), ("restart",))
    assert played(puzzle, ("undo",), ("undo",)).tree == CHAIN
    assert played(puzzle, ("undo",), ("undo",), ("redo",), ("redo",)).tree == BagTree()


def test_the_hint_for_a_wide_tree_is_a_bag_of_a_narrowest_one():
    puzzle = played(BagPuzzle(), ("answer", *range(6)), ("hint",))
    bags = [RING.names.set(bag) for bag in mv.solve("treewidth", RING.source).bags]
    assert puzzle.screen(RING).panel.lines[-1].removeprefix("Hint: a narrower one has the bag ")[:-1] in bags
