"""An edge list whose first line gives the number of vertices, and perhaps of edges, as in programming contests."""

from mintri_viz.formats.draft import Draft
from mintri_viz.formats.errors import Misfit, quoted
from mintri_viz.formats.numbered import NumberedEdges
from mintri_viz.formats.numbers import is_whole, whole
from mintri_viz.formats.source.text import Text


def read_counted_edge_list(text: Text, draft: Draft) -> None:
    draft.rule_out(text.plain.lstrip()[:1] in ("{", "[", "("))
    table = text.table
    if not table.head:
        raise Misfit("The file holds no graph: it has only comments.")
    used = 2 if len(table.head) > 1 and len(table.head[0][1]) == len(table.head[1][1]) == 1 else 1
    line, top = table.head[used - 1][0], [cell for _, cells in table.head[:used] for cell in cells]
    draft.rule_out(not all(map(is_whole, top)))
    size, *rest = [whole(cell, line) for cell in top]
    body = [cells for _, cells in table.head[used:]]
    draft.rule_out(not body or not _could_count(size, rest, body, table.text))
    edges = NumberedEdges(size, draft)
    for block in table.columns(line):
        edges.add(block)
    edges.finish(starts_at_one=False)
    draft.note(f"Took {quoted(' '.join(top))} at the top as the size of the graph, not as part of it.")
    draft.compare_counts(edges=rest[-1] if rest else None)
    in_use = sum(map(bool, draft.uses().values()))
    could_be_edge = used == 1 and len(top) == len(body[0]) if body else False
    if not rest:
        fits = draft.confirmed = edges.highest >= size - 1
    elif rest[-1] == draft.listed:
        draft.confirmed = not could_be_edge or rest[-1] >= size
        fits = draft.confirmed or (size <= 2 * edges.highest and draft.listed > 1)
    else:
        # A miscounted header, or else an edge to a vertex beyond all others.
        fits = in_use == size and (rest[-1] > size + 1 or not could_be_edge)
    draft.rule_out(not fits)


def _could_count(size: int, rest: list[int], body: list[list[str]], text: str) -> bool:
    """Whether the top is `n`, `n m` or `n n m`, as far as the first rows and the number of lines can tell."""
    if len(rest) > 2 or (len(rest) == 2 and rest[0] != size):
        return False
    if rest and not text.count("\n") // 2 - 5 <= rest[-1] <= text.count("\n") + 2:
        return False
    ends = [cell for cells in body for cell in cells[:2]]
    return all(len(cells) in (2, 3) for cells in body) and all(
        is_whole(c) and len(c) < 9 and int(c) <= size for c in ends
    )
