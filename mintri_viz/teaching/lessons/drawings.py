"""What a lesson draws: still figures for the player, and the pattern of a matrix."""

from collections.abc import Sequence
from html import escape

from mintri_viz.core import roles
from mintri_viz.core.errors import InputError
from mintri_viz.core.graph import Edge, edge, path_edges
from mintri_viz.core.indexed_graph import IndexedGraph, edge_lengths
from mintri_viz.core.roles import Mark
from mintri_viz.core.steps import Key, Record, Step
from mintri_viz.engine.recording import Recording
from mintri_viz.engine.user_input import edges_named
from mintri_viz.render.screen import Screen
from mintri_viz.render.web.protocol import Json, screen_json
from mintri_viz.teaching.compare.outcome import Outcome
from mintri_viz.teaching.lessons.setups import notes_on, places_of
from mintri_viz.teaching.lessons.source import Block, Field, LessonError, at
from mintri_viz.work.work import Work

_VERTEX_ROLES = {
    "vertex": roles.CURRENT,
    "neighbours": roles.NEIGHBOUR,
    "separator": roles.SEPARATOR,
    "component": roles.COMPONENT,
    "grey": roles.NUMBERED,
}
MARK_KEYS = (*_VERTEX_ROLES, "cycle", "path", "thick")
FIGURE_KEYS = (*MARK_KEYS, "fill", "labels")
MOST_ROWS = 24


def figure_json(block: Block, work: Work) -> Json:
    indexed = IndexedGraph(work.graph)
    fill = _pairs(field, indexed) if (field := block.get("fill")) else []
    if field and (old := [pair for pair in fill if indexed.graph.has_edge(*pair)]):
        raise LessonError(field.line, f"{indexed.names.path(old[0])} is an edge already, so it is no fill.")
    marks = [_mark(each, indexed, fill) for each in block.fields if each.key in MARK_KEYS]
    lengths: dict[Key, str] = {
        edge(indexed.index[a], indexed.index[b]): str(length)
        for a, b, length in edge_lengths(work.graph)
        if length is not None
    }
    changes: dict[str, dict[Key, str]] = {"edge": dict.fromkeys(fill, roles.FILL.name), "edge-text": lengths}
    if field := block.get("labels"):
        with at(field.line):
            labels = notes_on(work, field.text, 1, "label, such as “a 1”")
            changes["label"] = {indexed.index[name]: words[0] for name, words in labels}
    return screen_json(Screen(indexed, Record([Step("", "", 0, tuple(marks), changes)], (), {})))


def _mark(field: Field, indexed: IndexedGraph, fill: Sequence[Edge]) -> Mark:
    if field.key in _VERTEX_ROLES:
        return _VERTEX_ROLES[field.key](places_of(field, indexed))
    if field.key == "thick":
        mark = roles.PRESENT(pairs := _pairs(field, indexed))
    else:
        mark = roles.PATH(pairs := list(path_edges(places_of(field, indexed), closed=field.key == "cycle")))
    if absent := [pair for pair in pairs if not indexed.graph.has_edge(*pair) and edge(*pair) not in fill]:
        raise LessonError(field.line, f"{indexed.names.path(absent[0])} is not an edge of this graph.")
    return mark


def _pairs(field: Field, indexed: IndexedGraph) -> list[Edge]:
    with at(field.line):
        pairs = edges_named(field.text, indexed)
        if any(a == b for a, b in pairs):
            raise InputError("An edge joins two different vertices.")
        return [edge(indexed.index[a], indexed.index[b]) for a, b in pairs]


def matrix_html(run: Recording) -> str:
    """A row and a column for each vertex, first eliminated first."""
    indexed, fill = run.task.indexed, Outcome.of(run).fill
    if (eliminated := getattr(run.result, "elimination_order", None)) is None:
        raise InputError(f"A matrix needs an elimination order, and this run of {run.algorithm.title} gives none.")
    if len(eliminated) > MOST_ROWS:
        raise InputError(f"A matrix is drawn with up to {MOST_ROWS} rows, and this one has {len(eliminated)}.")
    order = [indexed.index[vertex] for vertex in eliminated]

    def cell(a: int, b: int) -> str:
        if a == b or indexed.graph.has_edge(a, b):
            return '<td class="entry" aria-label="not zero">●</td>'
        return '<td class="fill" aria-label="fill">+</td>' if edge(a, b) in fill else "<td></td>"

    names = [escape(name) for name in indexed.names.all]
    head = "".join(f'<th scope="col">{names[b]}</th>' for b in order)
    rows = (f'<tr><th scope="row">{names[a]}</th>{"".join(cell(a, b) for b in order)}</tr>' for a in order)
    return f'<table class="matrix"><tr><td></td>{head}</tr>{"".join(rows)}</table>'
