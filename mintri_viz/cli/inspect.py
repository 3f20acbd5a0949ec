"""Report on a graph file: its classes, its atoms, and the fill and width by each method."""

import argparse
import json
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from mintri_viz.algorithms.exact.budget import DEFAULT_BUDGET
from mintri_viz.api.inspection.findings import DEFAULT_SECONDS, whole_report
from mintri_viz.api.inspection.text import report_json, report_text
from mintri_viz.cli.files import add_input, read_input
from mintri_viz.core.instance import Instance
from mintri_viz.core.progress import watching

_WIDTH = 40


def configure(parser: argparse.ArgumentParser) -> None:
    add_input(parser)
    parser.add_argument("--json", action="store_true", help="print JSON, with the report's field names as keys")
    parser.add_argument("--exact", action="store_true", help="search for the minimum fill and the treewidth too")
    for flag, default, meaning in (
        ("--budget", DEFAULT_BUDGET, "the work for each exact search, in units of roughly a second"),
        ("--seconds", DEFAULT_SECONDS, "the processor time for each other part, or inf"),
    ):
        parser.add_argument(flag, type=float, default=default, metavar="N", help=f"{meaning} (default: {default:g})")


def execute(arguments: argparse.Namespace) -> None:
    instance = Instance(read_input(arguments).graph)
    with _progress_line():
        report = whole_report(instance.source, arguments.exact, arguments.budget, arguments.seconds)
    print(json.dumps(report_json(report, instance)) if arguments.json else report_text(report, instance.names))


@contextmanager
def _progress_line() -> Iterator[None]:
    """On a terminal, one line that is written over and at last wiped."""

    def write(text: str) -> None:
        if sys.stderr.isatty():
            print(f"{text[:_WIDTH]:<{_WIDTH}}", end="\r", file=sys.stderr, flush=True)

    try:
        with watching(lambda text, share: write("" if share is None else f"{share:4.0%} {text}")):
            yield
    finally:
        write("")
