"""The stated limits on graphs, fills and step records."""

from mintri_viz.core.errors import LimitError

MAX_VERTICES = 100_000
MAX_EDGES = 2_000_000
MAX_FILL = 50_000_000

MAX_STEPPED_VERTICES = 500
MAX_STEPPED_EDGES = 5_000

# A record's size counts the vertices, edges and cells that its steps mention, and its words.
MAX_RECORD_SIZE = 4_000_000

# The routine steps of a run are shared out evenly among its iterations.
ROUTINE_STEPS = 5_000


def require_steppable(vertices: int, edges: int) -> None:
    if vertices > MAX_STEPPED_VERTICES or edges > MAX_STEPPED_EDGES:
        raise LimitError(
            f"This graph has {vertices:,} vertices and {edges:,} edges. The limit for stepping is "
            f"{MAX_STEPPED_VERTICES:,} vertices and {MAX_STEPPED_EDGES:,} edges."
        )
