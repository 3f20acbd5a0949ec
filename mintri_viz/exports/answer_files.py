"""The graph and the parts of a run's answer, as files that other programs read."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from mintri_viz.core.steps import Table
from mintri_viz.engine.recording import Recording
from mintri_viz.formats import WRITERS, write_decomposition, write_order, write_shown_graph, write_table


@dataclass(frozen=True)
class AnswerFile:
    title: str
    tail: str
    """What it adds to the file's name. A graph's suffix follows from its format."""
    text: Callable[[], str]


def answer_files(run: Recording, graph_format: str) -> Iterator[AnswerFile]:
    """Those that this run has. A table is as it stands at the end, or if it is gone by then, at its longest."""
    graph, result, suffix = run.task.indexed.source, run.result, WRITERS[graph_format].suffix
    yield AnswerFile("The graph", f"-graph{suffix}", partial(write_shown_graph, graph, graph_format))
    if (fill := getattr(result, "fill", None)) is not None:
        yield AnswerFile("The filled graph", f"-filled{suffix}", partial(write_shown_graph, graph, graph_format, fill))
    for field, title in (("order", "The order of picks"), ("elimination_order", "The elimination order")):
        if (order := getattr(result, field, None)) is not None:
            yield AnswerFile(title, f"-{field.replace('_', '-')}.txt", partial(write_order, graph, order))
    if hasattr(result, "bags"):
        yield AnswerFile(
            "The tree decomposition", ".td", partial(write_decomposition, graph, result.bags, result.tree_edges)
        )
    for number, table in enumerate(run.record.tables, 1):
        yield AnswerFile(f"Table: {table.title}", f"-table-{number}.csv", partial(_table_text, run, table))


def _table_text(run: Recording, table: Table) -> str:
    """With the mark by which Excel knows UTF-8."""
    sizes = [len(state.get(table.layer, ())) for _, state in run.record.states()]
    _, position = (0, -1) if sizes[-1] else max((size, position) for position, size in enumerate(sizes))
    rows = sorted(run.record.state(position).get(table.layer, {}).items())
    return "\ufeff" + write_table(table.columns, (cells for _, cells in rows))
