import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest

import mintri_viz as mv
from mintri_viz.core.progress import watching
from mintri_viz.engine import dispatch
from mintri_viz.engine.task import Task

LARGE = "nx.relabel_nodes(nx.grid_2d_graph(3, 130), str)"


def output_of(code):
    code = f"import sys, networkx as nx, mintri_viz as mv\n{code}"
    root = Path(mv.__file__).parents[1]
    return subprocess.run([sys.executable, "-c", code], cwd=root, check=True, capture_output=True, text=True).stdout


def test_a_small_graph_never_loads_numba():
    code = """
from mintri_viz.algorithms.catalogue import CATALOGUE
from mintri_viz.engine.quality import quality
graph = nx.gnm_random_graph(60, 200, seed=1)
for name, each in CATALOGUE.items():
    if each.kernel:
        mv.solve(name, graph)
quality(graph, mv.solve("mcs-m", graph).fill)
print("numba" in sys.modules)
"""
    assert output_of(code) == "False\n"


def test_a_large_graph_has_the_same_answer_without_numba():
    pytest.importorskip("numba")
    code = f"""
from mintri_viz.engine.quality import quality
result = mv.solve("mcs-m", {LARGE})
compiled = "mintri_viz.kernels.minimal_searches" in sys.modules
print(compiled, result.order, list(result.fill), quality({LARGE}, result.fill))
"""
    used, answer = output_of(code).split(" ", 1)
    used_without, answer_without = output_of(f"sys.modules['numba'] = None\n{code}").split(" ", 1)
    assert (used, used_without) == ("True", "False")
    assert answer == answer_without


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("mcs-m", {"by_component": True}),
        ("mcs", {"test_order": True}),
        ("lb-triang", {"strategy": "min-fill"}),
        ("atom-tree", {"triangulation": "mns-m"}),
        ("lex-dfs", {}),
    ],
)
def test_what_no_kernel_does_is_stepped(name, options):
    assert not dispatch.has_twin(Task.of(name, nx.path_graph(3), None, options))


def test_solve_on_a_large_graph_equals_the_steps_in_the_users_vertices():
    graph = nx.grid_2d_graph(3, 130)
    task = Task.of("lb-triang", graph, [(1, 60)])
    assert mv.solve("lb-triang", graph, order=[(1, 60)]) == dispatch.stepped(task).relabelled(list(graph))


def test_a_long_kernel_reports_its_progress_and_stops_when_the_watcher_raises(monkeypatch):
    pytest.importorskip("numba")
    monkeypatch.setattr("mintri_viz.kernels.pacing._STEPS_PER_STRETCH", 0)
    monkeypatch.setattr("mintri_viz.kernels.pacing._SECONDS_BETWEEN_REPORTS", -1)
    shares = []

    def watcher(_, share):
        if share is not None:
            shares.append(share)
            if share >= 0.5:
                raise InterruptedError

    with watching(watcher), pytest.raises(InterruptedError):
        mv.solve("mcs-m", nx.cycle_graph(1_000))
    assert shares == [turn / 1_000 for turn in range(501)]
