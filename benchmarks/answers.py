"""Judging an order and a decomposition of 100,000 vertices: the time for each edge of the filled graph.

python -m benchmarks.answers
"""

import sys
from functools import partial

import networkx as nx

import mintri_viz as mv
from benchmarks.tenfold import seconds
from mintri_viz.core.errors import LimitError

VERTICES = 100_000
MOST_GROWTH = 1.5
"""Of the time for an edge, from the thinnest strip to any other."""


def strip(width: int) -> tuple[nx.Graph, mv.Answer, mv.Answer]:
    """A grid so many vertices across, swept row by row."""
    graph = nx.convert_node_labels_to_integers(nx.grid_2d_graph(VERTICES // width, width))
    bags = [range(first, first + width + 1) for first in range(len(graph) - width)]
    return graph, mv.Answer(order=graph), mv.Answer(bags=bags, tree_edges=[(i - 1, i) for i in range(1, len(bags))])


def main() -> int:
    mv.check_answer(nx.cycle_graph(50_000), mv.Answer(order=range(50_000)))  # loads the kernels
    costs = []
    print(f"{'width':>6}{'fill':>12}{'order':>10}{'.td':>10}")
    for width in (10, 32, 100):
        graph, *answers = strip(width)
        fill = len(mv.check_answer(graph, answers[0]).fill)
        times = [min(seconds(partial(mv.check_answer, graph, answer)) for _ in range(2)) for answer in answers]
        costs.append([time / (fill + graph.number_of_edges()) for time in times])
        print(f"{width:>6}{fill:>12,}{times[0]:>9.2f}s{times[1]:>9.2f}s")
    growth = max(cost / first for row in costs[1:] for cost, first in zip(row, costs[0], strict=True))
    print(f"The time for an edge is at most {growth:.2f} times that of the thinnest.")
    star = nx.star_graph(VERTICES - 1)
    for name, answer in (("order", mv.Answer(order=star)), (".td", mv.Answer(bags=[star]))):
        print(f"Refusing 5 billion fill edges, by {name}: {seconds(partial(refuse, star, answer)):.2f} s")
    return int(growth > MOST_GROWTH)


def refuse(graph: nx.Graph, answer: mv.Answer) -> None:
    try:
        mv.check_answer(graph, answer)
    except LimitError:
        return
    raise AssertionError("A fill past the limit was listed.")


if __name__ == "__main__":
    sys.exit(main())
