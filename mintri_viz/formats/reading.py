"""From a file to a networkx graph: unpack, decode, detect, read."""

from __future__ import annotations

import os
from pathlib import Path
from typing import IO

import networkx as nx

from mintri_viz.core.errors import InputError
from mintri_viz.formats import limits
from mintri_viz.formats.catalogue import FORMATS
from mintri_viz.formats.detection import detect
from mintri_viz.formats.draft import Draft
from mintri_viz.formats.errors import among_choices
from mintri_viz.formats.source.decoding import decode, tidy
from mintri_viz.formats.source.spelling import note_near_names, regular
from mintri_viz.formats.source.unpacking import unpack


def read_graph(
    source: str | os.PathLike[str] | IO[bytes] | IO[str],
    *,
    format: str | None = None,
    index: int = 0,
    encoding: str | None = None,
) -> nx.Graph[str]:
    """Read a path or an open file. The options and the result are those of `parse_graph`."""
    is_path = isinstance(source, str | os.PathLike)
    if not is_path and not hasattr(source, "read"):
        raise InputError(f"The source must be a path or an open file, not {type(source).__name__}.")
    name = str(os.fspath(source) if isinstance(source, str | os.PathLike) else getattr(source, "name", ""))
    try:
        content = _content(source)
    except UnicodeDecodeError as error:
        raise InputError(f"The file is not valid {error.encoding}. Open it in binary mode.") from None
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"Cannot read {name[:200] or 'the file'}: {str(cause).rstrip('.')}.") from None
    return parse_graph(content, name, format=format, index=index, encoding=encoding)


def parse_graph(
    content: bytes | str, name: str = "", *, format: str | None = None, index: int = 0, encoding: str | None = None
) -> nx.Graph[str]:
    """Read the content of a file, or pasted text.

    `format` is a key of `FORMATS`, `index` picks among several graphs, and `encoding` names a code page.
    Vertices are strings, with `label` and `pos` where the file gives them; an edge may have a `length`.
    `graph.graph` holds the `format`, the `choices` for `index`, the `encoding` if it had to be guessed, and `notes` on
    what was dropped or guessed.

    >>> list(parse_graph("a-b, b-c").edges)
    [('a', 'b'), ('b', 'c')]
    """
    if format is not None and format not in FORMATS:
        raise InputError(f"There is no format called {format!r}. The formats are {', '.join(FORMATS)}.")
    if not isinstance(index, int) or index < 0:
        raise InputError(f"The index of a graph is a whole number from 0, not {index!r}.")
    limits.require_size(len(content))
    draft = Draft(index)
    try:
        return _parsed(content, name, format, encoding, draft)
    except InputError as error:
        if not draft.chosen:
            raise
        raise among_choices(error, draft.chosen, draft.choices) from None


def _parsed(content: bytes | str, name: str, format: str | None, encoding: str | None, draft: Draft) -> nx.Graph[str]:
    if not isinstance(content, str):
        content, name = unpack(bytes(content), name, draft)
    text = tidy(content if isinstance(content, str) else decode(content, encoding, draft))
    del content
    format = format or detect(text, name)
    if FORMATS[format].exact:
        FORMATS[format].read(text, draft)
    else:
        FORMATS[format].read(regular(text), draft)
        note_near_names(draft)
    graph = draft.finish()
    graph.graph["format"] = format
    return graph


def _content(source: str | os.PathLike[str] | IO[bytes] | IO[str]) -> bytes | str:
    """No more than it takes to see that a file is too large."""
    if not isinstance(source, str | os.PathLike):
        return source.read(limits.MAX_BYTES + 1)
    with Path(source).open("rb") as file:
        return file.read(limits.MAX_BYTES + 1)
