"""The tree structure TS of LB-Treedecomp, with the paper's variables and its function Neighbors."""

from collections import Counter, defaultdict, deque
from dataclasses import dataclass
from itertools import chain

from mintri_viz.core.graph import Edge, Graph, path_to


@dataclass
class Neighbourhood:
    """What Neighbors found out about x, and how."""

    closed: set[int]
    subtree: list[int]
    border: list[Edge]
    inner: set[int]
    inner_outer: set[int]
    count: dict[tuple[int, int], int]


class TreeStructure:
    """A tree decomposition whose separators stand for cliques without their edges being added."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.bags = [set(graph.vertices)]  # X_u
        self.links: list[dict[int, frozenset[int]]] = [{}]  # S_uv
        self.on_an_edge: set[int] = set()  # OneEd
        self.home = [0] * len(graph)  # u(y)
        self.degree: list[Counter[int]] = [Counter()]  # Deg(u, y)

    def neighbors(self, x: int) -> Neighbourhood:
        """N[x] in the graph with every separator saturated. O(m), as only the border's separators are read."""
        subtree, border = self._subtree_and_border(x)
        crossings: defaultdict[int, Counter[int]] = defaultdict(Counter)
        for u, v in border:
            crossings[u].update(self.links[u][v])
        count = {(u, y): self.degree[u][y] - times for u in crossings for y, times in crossings[u].items()}
        on_border = set[int]().union(*crossings.values())
        inner_outer = on_border - {y for (_, y), left in count.items() if left == 0}
        inner = {y for y in self.on_an_edge - on_border if x in self.bags[self.home[y]]}
        closed = self.graph.closed_neighbourhood(x) | inner | inner_outer
        return Neighbourhood(closed, subtree, border, inner, inner_outer, count)

    def search(self, c: int, x: int) -> list[int]:
        """The path from the home bag of c to the nearest bag that holds x."""
        parent = {self.home[c]: self.home[c]}
        queue = deque(parent)
        while x not in self.bags[u := queue.popleft()]:
            for v in self.links[u]:
                if v not in parent:
                    parent[v] = u
                    queue.append(v)
        return path_to(u, parent)

    def split(self, w: int, component: set[int], separator: frozenset[int]) -> int:
        """Return the new bag w1. The other half, w2, keeps the place and the neighbours of w."""
        self.bags.append(self.bags[w] & (component | separator))
        self.bags[w] -= component
        self.links.append({})
        self.degree.append(Counter())
        return len(self.bags) - 1

    def move(self, v: int, source: int, target: int) -> None:
        self.links[target][v] = self.links[v][target] = self.links[source].pop(v)
        del self.links[v][source]

    def join(self, w1: int, w2: int, separator: frozenset[int]) -> None:
        """Add the edge between the halves, then do the paper's UpdateVariables."""
        self.links[w1][w2] = self.links[w2][w1] = separator
        self.on_an_edge |= separator
        for w in (w1, w2):
            for y in self.bags[w]:
                self.home[y] = w
            self.degree[w] = Counter(chain.from_iterable(self.links[w].values()))

    def recall(self, bags: list[set[int]], links: list[tuple[int, int, frozenset[int]]], home: list[int]) -> None:
        """Become this tree. The links stand in the order in which they came to their places."""
        self.bags, self.links, self.home = bags, [{} for _ in bags], home
        for u, v, separator in links:
            self.links[u][v] = self.links[v][u] = separator
            self.on_an_edge |= separator
        self.degree = [Counter(chain.from_iterable(each.values())) for each in self.links]

    def edges(self) -> list[Edge]:
        return sorted((u, v) for u, links in enumerate(self.links) for v in links if u < v)

    def _subtree_and_border(self, x: int) -> tuple[list[int], list[Edge]]:
        subtree, border = [self.home[x]], []
        inside = set(subtree)
        for u in subtree:
            for v in self.links[u]:
                if x not in self.bags[v]:
                    border.append((u, v))
                elif v not in inside:
                    inside.add(v)
                    subtree.append(v)
        return subtree, border
