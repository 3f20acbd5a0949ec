"""The stated limits on files, beside those on graphs in `core.limits`."""

from mintri_viz.core.errors import LimitError
from mintri_viz.core.limits import MAX_EDGES, MAX_VERTICES

MAX_BYTES = 60_000_000
MAX_NESTING = 100
MAX_PACKING = 3
MAX_CHOICES = 10_000

# Room to list each edge in both directions, with a full diagonal.
MAX_LISTED_EDGES = 2 * MAX_EDGES + MAX_VERTICES


def require_size(size: int) -> None:
    if size > MAX_BYTES:
        raise LimitError(f"The file is past the limit of {MAX_BYTES // 1_000_000} MB, unpacked.")


def require_vertices(vertices: int) -> None:
    if vertices > MAX_VERTICES:
        raise LimitError(f"The graph has at least {vertices:,} vertices. The limit is {MAX_VERTICES:,}.")


def require_edges(edges: int) -> None:
    if edges > MAX_EDGES:
        raise LimitError(f"The graph has at least {edges:,} edges. The limit is {MAX_EDGES:,}.")


def require_listed_edges(listed: int) -> None:
    if listed > MAX_LISTED_EDGES:
        raise LimitError(
            f"The file lists at least {listed:,} edges. The limit is {MAX_EDGES:,} edges, "
            f"or {MAX_LISTED_EDGES:,} with loops and repeats."
        )


def require_statements(edges: int) -> None:
    """For formats that are slow to parse, whose edges are counted beforehand."""
    if edges > MAX_EDGES:
        raise LimitError(f"The file lists {edges:,} edges. The limit is {MAX_EDGES:,}; in this format, repeats count.")


def require_nesting(depth: int) -> None:
    if depth > MAX_NESTING:
        raise LimitError(f"The file is nested deeper than the limit of {MAX_NESTING} levels.")
