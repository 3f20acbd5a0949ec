"""XML as a stream of events, with no entity expanded, nothing fetched and no tree built."""

import re
from collections.abc import Callable
from typing import NoReturn
from xml.parsers import expat

from mintri_viz.core.errors import InputError
from mintri_viz.formats import limits
from mintri_viz.formats.errors import on_line

Attributes = dict[str, str]
Start = Callable[[str, Attributes], None]
End = Callable[[str, str, int], None]

_ENTITY = re.compile(r"&(?!amp;|lt;|gt;|quot;|apos;)[^\W\d]\w{0,30};")


def walk_xml(text: str | bytes, start: Start, end: End, skipped: int = 0) -> None:
    """Call `start` with each tag and its attributes, and `end` with the tag, its own text and its first line.

    Tags lose their prefix, since real files misspell or omit their namespaces.
    """
    parser = expat.ParserCreate()
    parser.buffer_text = True
    texts: list[list[str]] = [[]]
    lines: list[int] = []

    def opened(tag: str, attributes: Attributes) -> None:
        if len(texts) > limits.MAX_NESTING:
            limits.require_nesting(len(texts))
        texts.append([])
        lines.append(parser.CurrentLineNumber + skipped)
        start(tag.rpartition(":")[2], attributes)

    parser.StartElementHandler = opened
    parser.EndElementHandler = lambda tag: end(tag.rpartition(":")[2], "".join(texts.pop()), lines.pop())
    parser.CharacterDataHandler = lambda piece: texts[-1].append(piece)
    _parse(parser, text, skipped)


def _parse(parser: expat.XMLParserType, text: str | bytes, skipped: int = 0) -> None:
    def refuse(*_: object) -> NoReturn:
        raise InputError("the XML declares or uses entities or defaults of its own, and these are never expanded.")

    def doctype(*_: object) -> None:
        # Under a DTD that it has not read, expat drops an unknown entity from an attribute without a word.
        if isinstance(text, str) and _ENTITY.search(text):
            refuse()

    parser.StartDoctypeDeclHandler = doctype
    parser.EntityDeclHandler = parser.AttlistDeclHandler = parser.SkippedEntityHandler = refuse
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        raise on_line(
            error.lineno + skipped, f"the XML is broken or cut short ({expat.ErrorString(error.code)})."
        ) from None
    except InputError as error:
        raise type(error)(
            f"Line {parser.CurrentLineNumber + skipped}: {str(error)[0].lower()}{str(error)[1:]}"
        ) from None


def walk_document(text: str, start: Start, end: End) -> None:
    """The same, allowing blank lines before the declaration."""
    document = text.lstrip()
    walk_xml(document, start, end, skipped=text.count("\n", 0, len(text) - len(document)))


def check_xml(content: bytes) -> None:
    """Refuse XML that is broken or declares entities, before another parser is given it."""
    try:
        _parse(expat.ParserCreate(), content)
    except LookupError:
        raise InputError("The XML declares an unknown encoding.") from None


def required(attributes: Attributes, name: str, tag: str) -> str:
    if name not in attributes:
        raise InputError(f"<{tag}> has no {name}.")
    return attributes[name]
