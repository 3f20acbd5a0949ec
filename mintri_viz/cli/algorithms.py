"""List the algorithms and their options."""

import argparse
import textwrap

from mintri_viz.algorithms.catalogue import CATALOGUE
from mintri_viz.core.algorithm import Option, Question


def configure(parser: argparse.ArgumentParser) -> None:
    """It takes no arguments."""


def flag_of(option: Option) -> str:
    return "--" + option.name.replace("_", "-")


def execute(arguments: argparse.Namespace) -> None:
    options: dict[Option, None] = {}
    for question in Question:
        print(question.value)
        for algorithm in (each for each in CATALOGUE.values() if each.question is question):
            flags = f" [{' '.join(map(flag_of, algorithm.options))}]" if algorithm.options else ""
            _entry(algorithm.name, algorithm.summary + flags)
            options |= dict.fromkeys(algorithm.options)
        print()
    print("Options")
    for option in options:
        values = f" One of: {', '.join(option.choices)}." if option.choices else ""
        _entry(flag_of(option), f"{option.summary}{values} Default: {option.default}.")


def _entry(name: str, text: str) -> None:
    print(textwrap.fill(text, 110, initial_indent=f"  {name:<22}", subsequent_indent=" " * 24, break_on_hyphens=False))
