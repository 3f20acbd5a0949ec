"""From a file to a networkx graph."""

from __future__ import annotations

import os
from pathlib import Path
from typing import IO

import networkx as nx

from mintri_viz.formats.catalogue import FORMATS
from mintri_viz.formats.decoding import decode, tidy
from mintri_viz.formats.dimacs import HEADER
from mintri_viz.formats.draft import Draft


def read_graph(
    source: str | os.PathLike[str] | IO[bytes] | IO[str],
    *,
    format: str | None = None,
    index: int = 0,
    encoding: str | None = None,
) -> nx.Graph[str]:
    content = Path(source).read_bytes() if isinstance(source, str | os.PathLike) else source.read()
    return parse_graph(content, format=format, index=index, encoding=encoding)


def parse_graph(
    content: bytes | str, name: str = "", *, format: str | None = None, index: int = 0, encoding: str | None = None
) -> nx.Graph[str]:
    draft = Draft(index)
    text = tidy(content if isinstance(content, str) else decode(content, encoding, draft.notes))
    format = format or ("dimacs" if HEADER.search(text) else "edge-list")
    FORMATS[format].read(text, draft)
    graph = draft.finish()
    graph.graph["format"] = format
    return graph
