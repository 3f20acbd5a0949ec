"""Work as the query of a URL. Nothing is kept on the server."""

import base64
import binascii
import json
import zlib
from collections.abc import Mapping
from dataclasses import replace

from mintri_viz.core.errors import InputError, LimitError
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.engine.user_input import option_value, vertices_named
from mintri_viz.work.saved_work import parse_work, work_json
from mintri_viz.work.work import FIRST_EXAMPLE, Work

# nginx and Apache refuse a request line of more than about 8,190 bytes unless they are told otherwise.
MAX_QUERY = 7_500
MAX_VALUE = 100_000
MAX_UNPACKED = 8_000_000


def pack(work: Work) -> str:
    """The saved work's JSON, less the step, deflated and in URL-safe base64."""
    saved = {name: value for name, value in work_json(work).items() if name != "step"}
    packed = zlib.compress(json.dumps(saved, separators=(",", ":")).encode(), 9)
    return base64.urlsafe_b64encode(packed).decode().rstrip("=")


def unpack(code: str) -> Work:
    inflater = zlib.decompressobj()
    try:
        content = inflater.decompress(base64.urlsafe_b64decode(code.encode("ascii") + b"=="), MAX_UNPACKED + 1)
    except (UnicodeError, binascii.Error, zlib.error):
        raise InputError("The link is damaged: it was changed or cut short on its way.") from None
    if len(content) > MAX_UNPACKED:
        raise LimitError(f"The link unpacks to more than the limit of {MAX_UNPACKED // 10**6} MB.")
    if not inflater.eof:
        raise InputError("The link is cut short. Copy all of it, or ask for the saved file.")
    return parse_work(content, "The link")


def query_of(work: Work) -> str | None:
    """The query without its step, or None if it would be too long. An example as it comes is only named."""
    if work.example and not work.choices:
        plain = Work.of_example(work.example, work.algorithm)
        if (plain.order, plain.options) == (work.order, work.options):
            return f"example={work.example}&algorithm={work.algorithm}"
    if work.graph.number_of_edges() + len(work.graph) > 4 * MAX_QUERY:
        return None
    query = f"work={pack(work)}"
    return query if len(query) <= MAX_QUERY else None


def work_of(query: Mapping[str, str]) -> Work:
    """`algorithm`, `order`, `step` and the algorithm's options may be given beside `work` or `example`."""
    if max(map(len, query.values()), default=0) > MAX_VALUE:
        raise LimitError(f"The link is longer than the limit of {MAX_VALUE:,} characters. Ask for the saved file.")
    work = unpack(query["work"]) if "work" in query else Work.of_example(query.get("example", FIRST_EXAMPLE))
    work = work.with_algorithm(query.get("algorithm", work.algorithm))
    indexed = IndexedGraph(work.graph)
    if "order" in query:
        work = work.restarted(order=tuple(vertices_named(query["order"], indexed)))
    if given := [option for option in work.chosen.options if option.name in query]:
        options = {option.name: option_value(option, query[option.name], indexed) for option in given}
        work = work.restarted(options={**work.options, **options})
    step = query.get("step", str(work.step))
    if not (step.isascii() and step.isdigit() and len(step) < 10):
        raise InputError(f"The link's step must be a whole number from 0 up, not {step[:20]!r}.")
    work.require_sound()
    return replace(work, step=int(step))
