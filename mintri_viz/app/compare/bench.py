"""The Compare page's own state, and its copy in the address, which a reload reads."""

import hashlib
from dataclasses import dataclass, field
from urllib.parse import parse_qsl

import streamlit as st

from mintri_viz.app.desk import Desk
from mintri_viz.core.errors import InputError
from mintri_viz.teaching.compare.outcome import DEFAULT_BUDGET
from mintri_viz.teaching.compare.sides import HANDS, Sides
from mintri_viz.work.links import query_of, work_of
from mintri_viz.work.work import Work

MOST_BUDGET = 60.0


@dataclass
class Bench:
    sides: Sides
    graph: str
    """The fingerprint of the graph that `sides` is for."""
    every_step: bool = False
    budget: float = DEFAULT_BUDGET
    address: dict[str, str] | None = None
    """The query that was last read or written."""
    awaited: dict[str, str] = field(default_factory=dict)
    """A query whose graph is too large for an address. The browser sends that graph a moment later."""
    faults: dict[str, str] = field(default_factory=dict)
    """By side, or for the link: why what was given is not in use."""
    shuffles: int = 0

    def set(self, sides: Sides) -> None:
        self.sides, self.faults = sides, {}


def fingerprint(here: Desk) -> str:
    def digest() -> str:
        graph = here.work.graph
        edges = sorted(map(sorted, graph.edges))
        return hashlib.sha256(repr((list(graph), edges)).encode()).hexdigest()[:10]

    return here.kept("fingerprint", here.changes, digest)


def bench_of(here: Desk) -> Bench:
    """The state, brought up to date with the address and with the desk's graph."""
    if "bench" not in st.session_state:
        st.session_state["bench"] = Bench(Sides.first(here.work), fingerprint(here))
    bench: Bench = st.session_state["bench"]
    query = st.query_params.to_dict()
    if query != bench.address and any(key.partition(".")[0] in HANDS for key in query):
        bench.address = bench.awaited = query
    try:
        if bench.awaited and bench.awaited.get("graph", fingerprint(here)) == fingerprint(here):
            query, bench.awaited = bench.awaited, {}
            _read(query, bench, here)
    except InputError as error:
        bench.faults["link"] = f"This link's comparison could not be set up. {error}"
    if bench.graph != fingerprint(here):
        bench.sides, bench.graph = bench.sides.moved_to(here.work), fingerprint(here)
    return bench


def _read(query: dict[str, str], bench: Bench, here: Desk) -> None:
    named = {key: value for key, value in query.items() if key in ("example", "work", "algorithm")}
    if named.keys() & {"example", "work"} and named != _graph_query(here):
        here.open(work_of(named))
    bench.set(Sides.of_query(query, here.work))
    bench.graph, bench.every_step = fingerprint(here), query.get("steps") == "all"
    budget = query.get("best", f"{DEFAULT_BUDGET:g}")
    if not (budget.isascii() and budget.replace(".", "", 1).isdigit() and float(budget) <= MOST_BUDGET):
        raise InputError(f"Its budget must be a number from 0 to {MOST_BUDGET:g}.")
    bench.budget = float(budget)


def _graph_query(here: Desk) -> dict[str, str]:
    work: Work = here.work
    return dict(parse_qsl(here.kept("graph query", here.changes, lambda: query_of(work)) or ""))


def write_address(bench: Bench, here: Desk) -> None:
    query = bench.sides.query(here.work)
    query |= {"steps": "all"} if bench.every_step else {}
    query |= {"best": f"{bench.budget:g}"} if bench.budget != DEFAULT_BUDGET else {}
    bench.address = (_graph_query(here) or {"graph": fingerprint(here)}) | query
    if bench.address != st.query_params.to_dict():
        st.query_params.from_dict(bench.address)
