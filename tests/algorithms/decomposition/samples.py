"""Seeded graphs, and a walk through a run that asks every quiz."""

import random
from itertools import combinations

import networkx as nx

from mintri_viz.engine.pauses import pauses
from mintri_viz.engine.task import Task


def random_graphs(count, smallest, largest, seed):
    """Each with a shuffled order. Some are disconnected."""
    chance = random.Random(seed)
    for _ in range(count):
        size = chance.randint(smallest, largest)
        graph = nx.gnp_random_graph(size, chance.uniform(1.2 / size, min(0.7, 5 / size)), chance)
        yield graph, chance.sample(list(graph), size)


def filled(graph, fill):
    whole = graph.copy()
    whole.add_edges_from(fill)
    return whole


def pairs(edges):
    return frozenset(map(frozenset, edges))


def minimal_separators(graph):
    """By trying every set."""
    subsets = (frozenset(each) for size in range(1, len(graph)) for each in combinations(graph, size))
    return {each for each in subsets if [border for _, border in sides(graph, each)].count(each) >= 2}


def sides(graph, removed):
    """Each component outside `removed`, with its neighbourhood."""
    waiting, found = set(graph) - removed, []
    while waiting:
        component = [waiting.pop()]
        for vertex in component:
            component += (new := waiting.intersection(graph[vertex]))
            waiting -= new
        found.append((set(component), {near for vertex in component for near in graph[vertex]} & removed))
    return found


def is_tree_decomposition(graph, bags, tree_edges):
    """`bags` maps the tree's nodes to vertex sets."""
    tree = nx.Graph(list(tree_edges))
    tree.add_nodes_from(bags)
    holders = {vertex: {key for key in bags if vertex in bags[key]} for vertex in graph}
    return (
        len(tree) == len(bags)
        and nx.is_tree(tree)
        and all(keys and nx.is_connected(tree.subgraph(keys)) for keys in holders.values())
        and all(holders[a] & holders[b] for a, b in graph.edges)
    )


def quizzes(name, graph, **options):
    """Each quiz with the board that it is asked on."""
    task = Task.of(name, graph, None, options)
    board = task.board()
    return ((pause.question(), board) for pause in pauses(task, board) if pause.kind != "pick")
