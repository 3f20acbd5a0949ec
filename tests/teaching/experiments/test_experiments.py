import csv
import io
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import networkx as nx
import pytest
from distributed import Client, LocalCluster

import mintri_viz as mv
from mintri_viz.cli import main
from mintri_viz.core.progress import watching
from mintri_viz.engine.user_input import shuffled
from mintri_viz.teaching.experiments import fill_table, runner

K23 = nx.complete_bipartite_graph(2, 3)


def run(name, graph=None, **settings):
    with ThreadPoolExecutor(1) as executor:
        return mv.experiment(name, graph, executor=executor, **settings)


def graph_of(row):
    return mv.generate("connected-random", row["vertices"], row["graph seed"], edges=row["edges"])


def test_table_1_stands_beside_the_papers_and_each_row_can_be_made_again():
    outcome = run("fill-table", graphs=1)
    assert [(row["vertices"], row["edges"]) for row in outcome.table] == list(fill_table.PAPER)
    assert outcome.table[0]["paper: standard"] == 617
    assert all(row["standard"] <= row["minimum degree"] for row in outcome.rows)
    first = outcome.rows[0]
    assert first["dynamic"] == len(mv.solve("lb-triang", graph_of(first), strategy="min-degree").fill)
    better = sum(row["dynamic"] < row["standard"] for row in outcome.rows)
    assert f"on {better} of 9 graphs" in outcome.findings[2]


def test_figure_3_gives_both_lb_algorithms_one_order_over_rising_densities():
    rows = run("time-treedecomp", vertices=20, points=4).rows
    assert [row["edges"] for row in rows] == [25, 77, 128, 180]
    for row in rows:
        order = shuffled(graph := graph_of(row), row["graph seed"])
        assert (
            row["LB-Triang, fill"] == row["LB-Treedecomp, fill"] == len(mv.solve("lb-triang", graph, order=order).fill)
        )
        assert row["LEX M, fill"] == len(mv.solve("lex-m", graph, order=order[::-1]).fill)


def test_figure_4_stays_within_the_fill_of_minimum_degree():
    for row in run("time-minimal-chordal", vertices=20, points=4).rows:
        game = len(mv.solve("elimination-game", graph_of(row), strategy="min-degree").fill)
        assert max(row["MinimalChordal, fill"], row["LB-Triang, fill"]) <= game


def test_the_spread_counts_every_order_and_its_replays_give_the_least_and_the_most():
    outcome = run("order-spread", K23, orders=40)
    assert [row["fill"] for row in outcome.table] == [1, 3]
    assert sum(row["orders"] for row in outcome.table) == 40
    fills = {name: len(mv.solve("lb-triang", K23, order=order).fill) for name, order in outcome.replays.items()}
    assert fills == {"best": 1, "worst": 3}


def test_a_wide_spread_is_put_in_bins_and_none_at_all_is_said_so():
    outcome = run("order-spread", mv.generate("connected-random", 50, 1), algorithm="elimination-game", orders=300)
    assert sum(row["orders"] for row in outcome.table) == 300
    assert 5 < len(outcome.table) <= 30
    assert run("order-spread", nx.Graph(), orders=2).findings == ["Every order tried gave no fill edge."]


def test_the_atom_work_is_that_of_the_two_traversals():
    for row in run("atom-work", vertices=25, points=6).rows:
        costs = mv.atom_costs(graph_of(row))
        assert (row["t"], row["m0"]) == (costs.t, costs.m0)
        assert row["bottom-up additions"] == costs.forecast["bottom-up"].additions
        assert row["top-down removals"] <= row["t"]


def test_local_processes_and_a_dask_cluster_give_the_same_rows_as_one_thread(capsys):
    settings = {"vertices": 20, "points": 5, "seed": 3}
    expected = run("atom-work", **settings)
    assert expected.rows != run("atom-work", **settings | {"seed": 4}).rows
    assert mv.experiment("atom-work", **settings).rows == expected.rows
    loopback = {"host": "127.0.0.1", "dashboard_address": None, "worker_dashboard_address": "127.0.0.1:0"}
    scheduler = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with LocalCluster(n_workers=2, threads_per_worker=1, scheduler_kwargs=scheduler, **loopback) as cluster:
        with Client(cluster) as client:
            assert mv.experiment("atom-work", executor=client.get_executor(), **settings).rows == expected.rows
        flags = [f"--{name}={value}" for name, value in settings.items()]
        assert main(["experiment", "atom-work", *flags, "--scheduler", cluster.scheduler_address]) == 0
    assert capsys.readouterr().out.endswith("\n".join(expected.findings) + "\n")


def test_progress_is_reported_and_a_failure_cancels_the_trials_that_wait(monkeypatch):
    def fail():
        raise mv.InputError("no good")

    monkeypatch.setattr(runner, "_SECONDS_BETWEEN_REPORTS", 0.001)
    reports, begun = [], []

    def nap():
        begun.append(time.sleep(0.02))

    reported = threading.Event()
    watch = watching(lambda *report: (reports.append(report), reported.set()))
    with ThreadPoolExecutor(1) as executor, watch, pytest.raises(mv.InputError, match="no good"):
        runner._rows([lambda: reported.wait(60), fail, *[nap] * 198], executor)
    assert reports[0][0].endswith(" of 200")
    assert len(begun) < 199


def test_the_command_writes_the_rows_and_the_plots(tmp_path, capsys):
    (graph := tmp_path / "k23.txt").write_text("a x\na y\na z\nb x\nb y\nb z\n")
    outputs = [f"-o{tmp_path / name}" for name in ("rows.csv", "plot.png", "plot.svg")]
    assert main(["experiment", "order-spread", str(graph), "--orders", "30", "--workers", "1", *outputs]) == 0
    assert "ranged from 1 to 3 edges" in capsys.readouterr().out
    rows = list(csv.DictReader(io.StringIO((tmp_path / "rows.csv").read_text())))
    assert [int(row["shuffle seed"]) for row in rows] == list(range(1, 31))
    assert (tmp_path / "plot.png").read_bytes().startswith(b"\x89PNG")
    assert "LB-Triang on 30 random orders" in (tmp_path / "plot.svg").read_text()
    assert main(["experiment", "atom-work", "-o", "rows.doc"]) == 2
    assert "rows.doc ends in none of .csv" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("name", "graph", "settings", "cause"),
    [
        ("table", None, {}, "no experiment 'table'"),
        ("order-spread", None, {}, "needs a graph"),
        ("atom-work", K23, {}, "makes its own graphs"),
        ("atom-work", None, {"orders": 3}, "no setting 'orders'"),
        ("atom-work", None, {"vertices": 9}, "from 10 to 500, not 9"),
        ("atom-work", None, {"points": "3"}, "whole number"),
        ("order-spread", K23, {"algorithm": "mcs"}, "not 'mcs'"),
    ],
)
def test_a_bad_request_names_its_fault(name, graph, settings, cause):
    with pytest.raises(mv.InputError, match=cause):
        mv.experiment(name, graph, **settings)
