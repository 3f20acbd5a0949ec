"""Write a generated graph."""

import argparse
from pathlib import Path

from mintri_viz.api.recording import record_generation
from mintri_viz.core.errors import InputError
from mintri_viz.engine.generate import GENERATORS, STEPPED, generate
from mintri_viz.exports.disk import write_file
from mintri_viz.formats import WRITERS, write_graph


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("kind", metavar="KIND", help=", ".join(GENERATORS))
    parser.add_argument("--size", type=int, metavar="N", help="for most kinds, the number of vertices")
    parser.add_argument("--seed", type=int, default=0, metavar="S")
    parser.add_argument("--edges", type=int, metavar="M", help="the number of edges, for the kinds that take it")
    parser.add_argument(
        "--steps", action="store_true", help=f"for {STEPPED}: print how the graph is made, not the graph"
    )
    parser.add_argument("--format", choices=list(WRITERS), metavar="F", help="%(choices)s (default: by OUT's suffix)")
    parser.add_argument("-o", "--output", type=Path, metavar="OUT", help="default: an edge list on standard output")


def execute(arguments: argparse.Namespace) -> None:
    if arguments.steps:
        _narrate(arguments)
        return
    by_suffix = {writer.suffix: name for name, writer in WRITERS.items()}
    suffix = arguments.output.suffix.lower() if arguments.output else ""
    if not arguments.format and suffix and suffix not in by_suffix:
        raise InputError(f"No format has the suffix {suffix}. Use {', '.join(by_suffix)}, or give --format.")
    graph = generate(arguments.kind, arguments.size, arguments.seed, edges=arguments.edges)
    text = write_graph(graph, arguments.format or by_suffix.get(suffix, "edge-list"))
    if arguments.output:
        write_file(arguments.output, text.encode())
    else:
        print(text, end="")


def _narrate(arguments: argparse.Namespace) -> None:
    if arguments.kind != STEPPED:
        raise InputError(f"Only {STEPPED} is made in steps, not {arguments.kind}.")
    if arguments.output or arguments.format or arguments.edges is not None:
        raise InputError("--steps prints the narration, so it goes with --size and --seed only.")
    run = record_generation(arguments.size, arguments.seed)
    print(*(f"{number:>4}. {step.text}" for number, step in enumerate(run.steps)), sep="\n")
