"""Report on a graph file: its classes, its atoms, and the fill and width by each method."""

import argparse
import json

from mintri_viz.algorithms.exact.budget import DEFAULT_BUDGET
from mintri_viz.cli.answers import add_answer_format, read_answer_file
from mintri_viz.cli.files import add_input, read_input
from mintri_viz.cli.progress import showing_progress
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.inspection.findings import DEFAULT_SECONDS, whole_report
from mintri_viz.inspection.text import report_json, report_text


def configure(parser: argparse.ArgumentParser) -> None:
    add_input(parser)
    parser.add_argument("--json", action="store_true", help="print JSON, with the report's field names as keys")
    parser.add_argument("--exact", action="store_true", help="search for the minimum fill and the treewidth too")
    parser.add_argument("--answer", metavar="F", help="your own order, fill or decomposition, for two more rows")
    add_answer_format(parser)
    for flag, default, meaning in (
        ("--budget", DEFAULT_BUDGET, "the work for each exact search, in units of roughly a second"),
        ("--seconds", DEFAULT_SECONDS, "the processor time for each other part, or inf"),
    ):
        parser.add_argument(flag, type=float, default=default, metavar="N", help=f"{meaning} (default: {default:g})")


def execute(arguments: argparse.Namespace) -> None:
    work = read_input(arguments)
    indexed, answer = IndexedGraph(work.graph), work.answer
    if arguments.answer:
        answer = read_answer_file(arguments.answer, work.graph, arguments.answer_format)
    with showing_progress():
        report = whole_report(indexed.source, arguments.exact, arguments.budget, arguments.seconds, answer)
    print(json.dumps(report_json(report, indexed)) if arguments.json else report_text(report, indexed.names))
