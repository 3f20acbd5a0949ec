"""Edges as pairs: Python's `[(1, 2), (2, 3)]`, a textbook's `{a, b}` or `ab, bc`, and `1 2, 2 3`."""

import re

from mintri_viz.core.errors import InputError
from mintri_viz.formats import limits
from mintri_viz.formats.attributes import length_in_dict
from mintri_viz.formats.draft import Draft
from mintri_viz.formats.errors import at_offset, on_line, quoted
from mintri_viz.formats.notations.edge_text import without_latex, without_wrapping
from mintri_viz.formats.numbers import number
from mintri_viz.formats.source.rows import bare, filled_lines
from mintri_viz.formats.source.table import head_lines, without_comments

NAME = r"""(?:"[^"\n]*+"|'[^'\n]*+'|[^\s,;:()\[\]{}"'][^\n,;:()\[\]{}"]*+)"""
_TUPLE = r"\([-0-9, ]++\)"
_VERTICES = r"(?:\b(?i:V|V\(\w\)|vertices|nodes)\s*+[=:]|add_nodes_from\(|add_node(?=\())\s*+"
VERTEX_LIST = re.compile(rf"{_VERTICES}(?:[\[{{(]([^\[\]{{}}()]*+)[\]}})]|([^\[\]{{}}()\n]++))")
_BETWEEN = re.compile(r"(?:[\s,;\[\]{}().]++|[^\W\d][\w.]*+(?:(?:\(\w\))?\s*+[=:]|(?=\())|\band\b)*+")
_PREAMBLE = re.compile(r"^(?:import|from) .*+|\bG\s*+=\s*+\(V, ?E\)", re.MULTILINE)
_PRINTED_ARRAY = re.compile(r"\s*+\[\[ *+(?:[-0-9.]++|'[^'\n]*+') ++[-0-9']")
_LOOSE_PAIRS = (
    (re.compile(r"[^;]++"), re.compile(r"\s*+([^\s,]++)\s*+,\s*+([^\s,]++)\s*+")),
    (re.compile(r"[^,;]++"), re.compile(r"\s*+(\S++)\s++(\S++)\s*+")),
    (re.compile(r"\S++"), re.compile(r"([^,]++),([^,]++)")),
    (re.compile(r"[^,;\s]++"), re.compile(r"([^\W\d_])([^\W\d_])")),
)
_DIGIT_PAIRS = (_LOOSE_PAIRS[-1][0], re.compile("([0-9])([0-9])"))


def _pair(name: str) -> re.Pattern[str]:
    data = rf"(?:,\s*+(\{{[^{{}}]*+\}}|{NAME})\s*+)?"
    return re.compile(rf"[(\[{{]\s*+({name})\s*+,\s*+({name})\s*+{data},?\s*+[)\]}}](?:\s*+[:=]\s*+([-+.0-9]++))?")


PAIR = _pair(NAME)
_PAIR_OF_TUPLES = _pair(_TUPLE)


def plain_pairs(text: str) -> str:
    """Pairs as LaTeX sets them, as NumPy prints them, or in angle brackets, with the usual brackets and commas."""
    text = without_latex(text)
    if _PRINTED_ARRAY.match(text):
        return re.sub("(?<=') ++(?=')" if "'" in text else "(?<=[0-9.]) ++(?=[-0-9])", ", ", text)
    if re.match(r"\s*+(?:\w++\s*+=\s*+\{?)?[<⟨][^<>⟨⟩,]++,[^<>⟨⟩]++[>⟩]", text):
        return text.translate(str.maketrans("<>⟨⟩", "()()"))
    return re.sub(r",\s*+dtype=[^()]*+\)\s*+\Z", ")", text) if "dtype=" in text[-100:] else text


def loose_style(lines: list[str]) -> tuple[re.Pattern[str], re.Pattern[str]] | None:
    """How to split lines that hold several pairs without brackets, if they do."""
    lines = [without_wrapping(line) for line in lines if not VERTEX_LIST.match(line)]
    if len(lines) > 2 and all(_LOOSE_PAIRS[-1][1].fullmatch(line) for line in lines):
        lines = [" ".join(lines)]
    if len(lines) == 1 and re.fullmatch(r"(?:[0-9]{2}[, ]++){3,}+[0-9]{2}", lines[0]) and ", " in lines[0]:
        return _DIGIT_PAIRS
    for items, pair in _LOOSE_PAIRS if lines else ():
        found = [[pair.fullmatch(item) for item in items.findall(line)] for line in lines]
        # A long line has been cut, perhaps inside its last pair.
        if all(all(row[:200]) for row in found) and len(found[0]) >= (2 if len(lines) == 1 else 3):
            names = [name for match in found[0] if match for name in match.groups()]
            if len({*names}) < len(names) and (len(found[0]) > 2 or len(found[0][0][0] if found[0][0] else "") > 2):
                return items, pair
    return None


def read_pairs(text: str, draft: Draft) -> None:
    text, notes = without_comments(text)
    draft.notes += notes

    def declare(listing: re.Match[str]) -> str:
        for name in re.finditer(NAME, listing[1] or listing[2] or ""):
            draft.declare(bare(name[0]))
        return "\n" * listing[0].count("\n")

    tuples = re.search(r"[\[{]\s*+\(\([-0-9]", text[:200])
    limits.require_statements((text.count("(") + text.count("[") - 1) // (3 if tuples else 1))
    text = VERTEX_LIST.sub(declare, _PREAMBLE.sub("", plain_pairs(text)))
    if style := loose_style(head_lines(text)):
        _read_loose(text, *style, draft)
    else:
        _read_bracketed(text, _PAIR_OF_TUPLES if tuples else PAIR, draft)
    if not draft.positions:
        raise InputError("The text holds no graph: it has no pair such as (a, b).")


def _read_bracketed(text: str, pair: re.Pattern[str], draft: Draft) -> None:
    end = 0
    for match in pair.finditer(text):
        _require_nothing_between(text, end, match.start())
        data = match[3] or match[4] or ""
        length = number(data.strip())
        draft.edge(bare(match[1]), bare(match[2]), length_in_dict(data, draft) if length is None and data else length)
        end = match.end()
    _require_nothing_between(text, end, len(text))
    if text.count("[") > text.count("]"):
        draft.note("A “[” never closes. Is the list cut short?")


def _require_nothing_between(text: str, start: int, end: int) -> None:
    skipped = _BETWEEN.match(text, start, end + 1)
    if (stray := skipped.end() if skipped else start) < end:
        raise at_offset(
            text, stray, f"expected a pair such as (a, b), found {quoted(text[stray : min(end, stray + 41)])}."
        )


def _read_loose(text: str, items: re.Pattern[str], pair: re.Pattern[str], draft: Draft) -> None:
    if items is _DIGIT_PAIRS[0]:
        draft.note("Read each word of two characters as an edge between those two.")
    for line, content in filled_lines(text):
        for item in items.finditer(without_wrapping(content)):
            if not (match := pair.fullmatch(item[0])):
                raise on_line(line, f"{quoted(item[0].strip())} is not a pair like the others.")
            draft.edge(bare(match[1]), bare(match[2]))
