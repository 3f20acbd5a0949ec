"""The files that commands read and write."""

import argparse
import sys
from pathlib import Path

from mintri_viz.api.saved_work import is_saved_work, parse_work
from mintri_viz.api.work import Work
from mintri_viz.core.errors import InputError
from mintri_viz.formats import FORMATS, MAX_BYTES, AmbiguousInput, parse_graph


def add_input(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a graph file or saved work, or - for standard input")
    parser.add_argument("--format", choices=list(FORMATS), metavar="F", help="the file's format: %(choices)s")
    parser.add_argument("--index", type=int, default=0, metavar="I", help="which of several graphs, from 0")
    parser.add_argument("--encoding", metavar="E", help="the file's text encoding, if the guess is wrong")


def content_of(file: str) -> bytes:
    """One byte past the limit is enough for the reader to refuse it."""
    try:
        if file == "-":
            return sys.stdin.buffer.read(MAX_BYTES + 1)
        with Path(file).open("rb") as stream:
            return stream.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"{file} cannot be read: {error.strerror}.") from None


def read_input(arguments: argparse.Namespace) -> Work:
    """What the reader dropped or guessed goes to standard error."""
    content, name = content_of(arguments.file), "" if arguments.file == "-" else Path(arguments.file).name
    if arguments.format is None and is_saved_work(content, name):
        return parse_work(content)
    try:
        graph = parse_graph(content, name, format=arguments.format, index=arguments.index, encoding=arguments.encoding)
    except AmbiguousInput as error:
        raise InputError(f"{error} Say which with --format: {', '.join(error.formats)}.") from None
    for note in graph.graph["notes"]:
        print(f"note: {note}", file=sys.stderr)
    return Work(graph, name or Work.title)


def write_output(path: Path, text: str) -> None:
    try:
        path.write_text(text, "utf-8", newline="")
    except OSError as error:
        raise InputError(f"{path} cannot be written: {error.strerror}.") from None
