"""Opens whatever a user hands over: a graph file, or saved work."""

from mintri_viz.api.saved_work import is_saved_work, parse_work
from mintri_viz.api.work import Work
from mintri_viz.formats import parse_graph


def open_content(content: bytes | str, name: str, current: Work, format: str | None = None, index: int = 0) -> Work:
    """A graph takes over `current`'s algorithm. Saved work brings its own."""
    if format is None and is_saved_work(content, name):
        return parse_work(content).placed()
    graph = parse_graph(content, name, format=format, index=index)
    return current.with_graph(graph, name or "Pasted graph").placed()
