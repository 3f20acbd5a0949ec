"""JSON, measured before it is parsed: the parsed form takes many times the memory of the text."""

import ast
import json
import re
import warnings
from typing import Any

import numpy as np

from mintri_viz.core.errors import InputError, LimitError
from mintri_viz.formats import limits
from mintri_viz.formats.errors import on_line

_NOT_STRUCTURE = bytes(set(range(256)) - set(b'[]{}"'))
_SCRIPT = re.compile(r"(?:\s++|//.*+|#.*+|/\*(?s:.*?)\*/)*+(?:(?:var|let|const) [\w$]++\s*+=\s*+)?(?=[\[{])")
_LONGEST_LITERAL = 500_000


def without_script(text: str) -> str:
    """Without the comments and the `var graph = …;` that let a web page load it. Lines keep their numbers."""
    start = _SCRIPT.match(text)
    if not start or not start[0].strip():
        return text
    return "\n" * start[0].count("\n") + text[start.end() :].rstrip().removesuffix(";")


def load_json(text: str) -> Any:
    """Objects that stand one to a line give a list. A short text may also be the same data as Python prints it."""
    text = without_script(text)
    measure_json(text)
    try:
        return json.loads(text, strict=False)
    except json.JSONDecodeError as error:
        if error.msg == "Extra data" and text[error.pos] == "{" and "\n" not in text[: error.pos].strip():
            return load_json("[" + re.sub(r"\}[ \t]*+(?=\n\s*+\{)", "},", text) + "]")
        if (printed := _python_literal(text)) is not None:
            return printed
        raise on_line(error.lineno, f"the JSON is broken or cut short ({error.msg.lower()}).") from None
    except ValueError:
        raise InputError("The JSON holds a number that is too long.") from None


def measure_json(text: str) -> int:
    """The number of lists. Text that is past a limit on nesting or on size is refused."""
    signs = text.encode().replace(b"\\\\", b"").replace(b'\\"', b"").translate(None, _NOT_STRUCTURE)
    brackets = re.sub(rb'"[^"]*+"', b"", signs.replace(b'""', b"")).replace(b'"', b"")
    start = np.frombuffer(brackets[: 2 * limits.MAX_LISTED_EDGES], np.uint8)
    steps = ((start == ord("[")) | (start == ord("{"))).astype(np.int8) * 2 - 1
    limits.require_nesting(int(np.cumsum(steps, dtype=np.int32).max(initial=0)))
    if brackets.count(b"[") + brackets.count(b"{") > limits.MAX_LISTED_EDGES:
        raise LimitError(f"The JSON has more lists and objects than the limit of {limits.MAX_LISTED_EDGES:,}.")
    return brackets.count(b"[")


def _python_literal(text: str) -> Any:
    if len(text) > _LONGEST_LITERAL:
        return None
    try:
        with warnings.catch_warnings(action="ignore"):
            return json.loads(json.dumps(ast.literal_eval(text.strip())))
    except (SyntaxError, ValueError, TypeError, RecursionError, MemoryError, OverflowError):
        return None
