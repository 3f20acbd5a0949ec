"""The command line. Each command is a module with `configure(parser)` and `execute(arguments)`."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib.metadata import version

from mintri_viz.cli import algorithms, check, experiment, generate, improve, inspect, run, serve
from mintri_viz.core.errors import InputError

COMMANDS = {
    "algorithms": algorithms,
    "run": run,
    "inspect": inspect,
    "check": check,
    "improve": improve,
    "generate": generate,
    "experiment": experiment,
}


def parser_for(name: str) -> argparse.ArgumentParser:
    """The parser of one command, or for any other name the one that starts the app."""
    command = COMMANDS.get(name, serve)
    parser = argparse.ArgumentParser(
        f"mintri-viz {name}" if name in COMMANDS else "mintri-viz",
        description=command.__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    command.configure(parser)
    if command is serve:
        parser.add_argument("--version", action="version", version=version("mintri-viz"))
        parser.epilog = "commands:\n" + "\n".join(f"  {n:<12}{each.__doc__}" for n, each in COMMANDS.items())
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    name = words.pop(0) if words and words[0] in COMMANDS else ""
    arguments = parser_for(name).parse_args(words)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        status: int = COMMANDS.get(name, serve).execute(arguments) or 0
        sys.stdout.flush()
    except InputError as error:
        print(f"mintri-viz: {error}", file=sys.stderr)
        return 2
    except BrokenPipeError:
        # The reader has had enough, as `head` does. Python would complain again on flushing at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except KeyboardInterrupt:
        return 130
    return status
