"""Each stated limit, just past it: the refusal must come within 2 s of CPU, under a cap on memory. Linux only.

python -m benchmarks.limits [WORD ...]     runs the cases whose names hold a WORD
"""

import base64
import gc
import json
import multiprocessing
import re
import resource
import sys
import tempfile
import time
import zlib
from collections.abc import Callable
from functools import partial
from multiprocessing.connection import Connection
from pathlib import Path

import networkx as nx

from benchmarks.oversized_files import DENSE, OVERSIZED, too_many_edges
from mintri_viz import generate, record, solve, write_graph
from mintri_viz.algorithms.weakly_chordal.layouts.lengths import MAX_DIGITS
from mintri_viz.core import limits
from mintri_viz.core.errors import InputError
from mintri_viz.engine.generate import GENERATORS
from mintri_viz.engine.lengths import choose_lengths
from mintri_viz.engine.warm_up import warm_up
from mintri_viz.formats import MAX_BYTES, parse_graph
from mintri_viz.formats.limits import MAX_NESTING
from mintri_viz.teaching.lessons import lesson
from mintri_viz.work import links
from mintri_viz.work.saved_work import FORMAT, VERSION, parse_work

SECONDS = 2
MEMORY_CAP = 1_000_000_000
CPU_CAP = 20

Attempt = Callable[[], object]
"""Only this is timed. A case is a function that prepares one."""

_NAMES_A_LIMIT = re.compile(r"limit|entities|It cannot (be|have)|digits|up to|too dense|far beyond")


def reading(make: Callable[[], str | bytes]) -> Attempt:
    content = make()
    return partial(parse_graph, content.encode() if isinstance(content, str) else content)


def saved(vertices: int = 2, edges: str = "", padding: str = "") -> bytes:
    listed = json.dumps([{"id": str(vertex)} for vertex in range(vertices)])
    head = f'{{"format": "{FORMAT}", "version": {VERSION}, "order": [], "choices": [],{padding}'
    return f'{head} "vertices": {listed}, "edges": [{edges}]}}'.encode()


def linked(content: bytes) -> Attempt:
    return partial(links.work_of, {"work": base64.urlsafe_b64encode(zlib.compress(content)).decode()})


def filling(algorithm: str) -> Attempt:
    """Once a hub is eliminated, the leaves become a clique."""
    warm_up()
    leaves = int((2 * limits.MAX_FILL) ** 0.5) + 1
    hubs_last = algorithm in ("mcs-m", "lex-m")
    graph = nx.complete_bipartite_graph(2, leaves)
    return partial(solve, algorithm, graph, order=[0, *range(2, leaves + 2)] if hubs_last else None)


def saving(graph: nx.Graph, name: str, **options: object) -> Attempt:
    run = record("lb-triang", graph)

    def attempt() -> None:
        with tempfile.TemporaryDirectory() as folder:
            run.save(Path(folder, name), **options)

    return attempt


def with_length(length: int) -> nx.Graph:
    return nx.Graph([(0, 1, {"length": length})])


CASES: dict[str, Callable[[], Attempt]] = {
    **{name: partial(reading, make) for name, make in OVERSIZED.items()},
    "graph: vertices": lambda: partial(solve, "mcs", nx.empty_graph(limits.MAX_VERTICES + 1)),
    "graph: edges": lambda: partial(solve, "mcs", nx.Graph(too_many_edges())),
    **{
        f"fill: {algorithm}": partial(filling, algorithm)
        for algorithm in ("lb-triang", "elimination-game", "mcs-m", "lex-m", "lb-elimination", "minimal-chordal")
    },
    "fill: exact search": lambda: partial(solve, "minimum-fill", nx.random_regular_graph(60, 3_000, seed=1)),
    "stepping: vertices": lambda: partial(record, "mcs", nx.empty_graph(limits.MAX_RECORDED_VERTICES + 1)),
    "stepping: edges": lambda: partial(record, "mcs", nx.gnm_random_graph(200, limits.MAX_RECORDED_EDGES + 1, 1)),
    "stepping: removable edges": lambda: partial(record, "peripheral-order", nx.complete_graph(100)),
    "record size": lambda: partial(record, "lb-treedecomp", nx.gnm_random_graph(500, 5_000, 1)),
    "link: length": lambda: partial(links.work_of, {"work": "A" * (links.MAX_VALUE + 1)}),
    "link: unpacked size": lambda: linked(saved(padding=" " * links.MAX_UNPACKED)),
    "link: 60 MB unpacked": lambda: linked(b" " * MAX_BYTES),
    "link: nesting": lambda: linked(saved(edges="[" * MAX_NESTING + "]" * MAX_NESTING)),
    "saved work: size": lambda: partial(parse_work, saved(padding=" " * MAX_BYTES)),
    "saved work: nesting": lambda: partial(parse_work, saved(edges="[" * MAX_NESTING + "]" * MAX_NESTING)),
    "saved work: vertices": lambda: partial(parse_work, saved(limits.MAX_VERTICES + 1)),
    "saved work: edges": lambda: partial(
        parse_work, saved(DENSE, ",".join([f'["{a}","{b}"]' for a, b in too_many_edges()]))
    ),
    **{
        f"generator: {kind}": partial(partial, generate, kind, generator.greatest + 1)
        for kind, generator in GENERATORS.items()
    },
    **{
        f"generator: {kind}, edges": partial(partial, generate, kind, each.greatest, edges=each.most_edges + 1)
        for kind, each in GENERATORS.items()
        if each.most_edges
    },
    "layouts: digits of a length": lambda: partial(solve, "linear-layouts", with_length(10**MAX_DIGITS + 1)),
    "layouts: digits of chosen lengths": lambda: partial(choose_lengths, nx.path_graph(51), most_layouts=True),
    "writing: graph6": lambda: partial(write_graph, nx.empty_graph(int((12 * MAX_BYTES) ** 0.5) + 2), "graph6"),
    "export: pixels": lambda: saving(nx.cycle_graph(400), "a.png", scale=8),
    "export: pictures": lambda: saving(nx.cycle_graph(400), "a.pdf", by="step"),
    "lesson: size": lambda: partial(lesson.lesson_text, b"a" * (lesson.MOST_BYTES + 1)),
}


def bytes_in(field: str) -> int:
    return 1024 * int(re.findall(rf"{field}:\s*([0-9]+)", Path("/proc/self/status").read_text())[0])


def under_caps(attempt: Attempt, pipe: Connection) -> None:
    """Runs in a fork, whose peak starts at the memory that it inherits."""
    before = bytes_in("VmRSS")
    resource.setrlimit(resource.RLIMIT_AS, (bytes_in("VmSize") + MEMORY_CAP,) * 2)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    resource.setrlimit(resource.RLIMIT_CPU, (CPU_CAP, CPU_CAP))
    start = time.process_time()
    try:
        attempt()
        message = "NOT REFUSED"
    except InputError as error:
        message = str(error)
    except MemoryError:
        message = "OUT OF MEMORY"
    pipe.send((time.process_time() - start, (bytes_in("VmHWM") - before) / 1e6, message))


def measured(attempt: Attempt) -> tuple[float, float, str]:
    gc.freeze()
    forking = multiprocessing.get_context("fork")
    answers, pipe = forking.Pipe(duplex=False)
    child = forking.Process(target=under_caps, args=(attempt, pipe))
    child.start()
    child.join()
    gc.unfreeze()
    return answers.recv() if answers.poll() else (CPU_CAP, 0, "STOPPED OR CRASHED")


def main(words: list[str]) -> int:
    print("| case | seconds | further MB | refusal |\n|---|---|---|---|", flush=True)
    failures = []
    chosen = [name for name in CASES if not words or any(word in name for word in words)]
    for name in chosen:
        seconds, megabytes, message = measured(CASES[name]())
        print(f"| {name} | {seconds:.2f} | {megabytes:.0f} | {message[:90]} |", flush=True)
        if seconds > SECONDS or not _NAMES_A_LIMIT.search(message):
            failures.append(name)
    print(f"\n{len(chosen)} cases. Late or missing refusals: {'; '.join(failures) or 'none'}.")
    return int(bool(failures))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
