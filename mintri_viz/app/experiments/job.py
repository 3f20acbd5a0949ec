"""What the Experiments page asks a worker for."""

from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from mintri_viz.core.indexed_graph import UserGraph
from mintri_viz.teaching.experiments.runner import Outcome, experiment


def carry_out(name: str, graph: UserGraph | None, settings: Mapping[str, Any]) -> Outcome:
    """One trial at a time, since a visitor gets one worker and no more."""
    with ThreadPoolExecutor(1) as executor:
        return experiment(name, graph, executor=executor, **settings)


def draw(outcome: Outcome, theme: str) -> tuple[bytes, dict[str, bytes]]:
    """The picture for the screen, and the files."""
    return outcome.content("png", theme), {format: outcome.content(format) for format in ("csv", "png", "pdf")}
