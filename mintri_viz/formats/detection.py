"""Tell a format from a file's content. The name only settles what the content leaves open."""

import re
from pathlib import PurePath

from mintri_viz.core.errors import InputError
from mintri_viz.formats.errors import quoted
from mintri_viz.formats.notations.adjacency_list import COUNTED, DICTIONARY, KEYED
from mintri_viz.formats.notations.edge_text import LINK, LIST_NAME, has_link, without_wrapping
from mintri_viz.formats.notations.pairs import PAIR, VERTEX_LIST, loose_style, plain_pairs
from mintri_viz.formats.numbers import number
from mintri_viz.formats.source.safe_json import without_script
from mintri_viz.formats.source.spelling import regular
from mintri_viz.formats.source.table import head_lines, without_comments
from mintri_viz.formats.standard import dimacs, graph6
from mintri_viz.formats.standard.dot import COMMENT
from mintri_viz.formats.standard.matrix_market import BANNER
from mintri_viz.formats.standard.other_formats import refuse_other_formats
from mintri_viz.formats.tables.edge_list import OWN_HEADING
from mintri_viz.formats.tables.matrix import bracketed_matrix
from mintri_viz.formats.tables.table_detection import is_bare_matrix, table_format

_PREAMBLE = rf"(?:\s++|{COMMENT})*+"
_DOT_NAME = r'(?:"[^"]*+"|[\w.-]++)'
_SIGNATURES = {
    "matrix-market": BANNER,
    "edge-list": OWN_HEADING,
    "dot": re.compile(rf"(?i){_PREAMBLE}(?:strict\s++)?(?:di)?graph\b{_PREAMBLE}{_DOT_NAME}?{_PREAMBLE}\{{"),
    "gml": re.compile(r'(?:\s++|#.*+|(?!graph\b)\w++[ \t]++(?:"[^"]*+"|\S++)){0,200}+graph\s*+\[(?!\{)', re.IGNORECASE),
    "bif": re.compile(rf"{_PREAMBLE}(?:network|variable)\s[^{{}}\n,;=]*+\s*+\{{"),
    "pajek": re.compile(r"(?:\s++|[%#].*+)*+\*(?:network|vertices|nodes|edges|arcs)\b", re.IGNORECASE),
}
_XML_ROOT = re.compile(
    r"(?:\s++|<\?[^>]*+>|<!--(?s:.*?)-->|<!DOCTYPE[^>\[]*+(?:\[[^\]]*+\]\s*+)?>)*+<(?:\w++:)?([\w-]++)[\s/>]"
)
_JSON = re.compile(r'\s*+(?:\[\s*+\{\s*+|\{\s*+)"(?:[^"\\]|\\.)*+"\s*+:')
_DECOMPOSITION = re.compile(r"^s td [0-9]+ [0-9]+ [0-9]+", re.MULTILINE)
_BARE_EDGE_LINES = re.compile(r"(?:p .*+\n)?(?:e [0-9]++ [0-9]++\s++){2,60}+(?:e [0-9]|\Z)")
_STRICT_SUFFIXES = {
    **{".graphml": "graphml", ".gexf": "gexf", ".gml": "gml", ".dot": "dot", ".gv": "dot", ".bif": "bif"},
    **{".g6": "graph6", ".s6": "sparse6", ".adjlist": "adjacency-list", ".metis": "metis"},
}
_WINDOW = 200_000


def detect(text: str, name: str = "") -> str:
    suffix = PurePath(name).suffix.lower()
    found = _by_signature(text) or _as_graph6(text) or _as_xml(text) or _as_dimacs(text)
    if found:
        return found
    if _is_json(text[:_WINDOW]):
        return "json"
    refuse_other_formats(text[:_WINDOW], suffix)
    text = regular(text)
    plain, _ = without_comments(text[:_WINDOW])
    lines = head_lines(plain)
    found = _as_literal(text, plain, lines) or _as_typed(lines) or _as_keyed(lines)
    if found:
        return found
    # Text that fits nothing else is a table, unless its name says that it is a broken file of another kind.
    found = table_format(text, suffix)
    return _STRICT_SUFFIXES.get(suffix, found) if found == "edge-list" else found


def _by_signature(text: str) -> str | None:
    return next((format for format, signature in _SIGNATURES.items() if signature.match(text)), None)


def _is_json(start: str) -> bool:
    start = without_script(start)
    if re.match(r"\s*+(?:\[\s*+)?\{", start) and re.search(r"""\b(?:nodes|links|edges|source)['"]?\s*+:""", start):
        return True
    # A dictionary with double quotes may still hold what JSON cannot: sets, tuples or a last comma.
    return bool(_JSON.match(start)) and not re.search(r':\s*+(?:\(|set\(|\{"[^"]*+"\s*+[,}])|,\s*+\}', start)


def _as_graph6(text: str) -> str | None:
    if header := re.match(r"\s*+>>(graph6|sparse6)<<", text):
        return header[1]
    first = re.match(r"\s*+(\S++)[ \t]*+$", text, re.MULTILINE)
    code = graph6.CODE.fullmatch(first[1]) if first else None
    if not code or not all(map(graph6.CODE.fullmatch, lines := head_lines(text))):
        return None
    # `AB`, `BC`, `CD` are edges. Of the codes of two letters, only those of four vertices start a list of graphs.
    if (
        len(lines) > 1
        and all(re.fullmatch("[A-Z]{2}", line) for line in lines)
        and {line[0] for line in lines} != {"C"}
    ):
        return None
    if code[1]:
        return "sparse6"
    # No vertex has a name of hundreds of characters, so a long line of the wrong length is damaged graph6.
    return "graph6" if len(code[3]) == graph6.digits_for(graph6.size_of(code)) or len(code[3]) > 200 else None


def _as_xml(text: str) -> str | None:
    root = _XML_ROOT.match(text, 0, _WINDOW)
    if root and root[1].lower() in ("graphml", "graph", "gexf"):
        return "gexf" if root[1].lower() == "gexf" else "graphml"
    if root and root[1].lower() == "html":
        raise InputError("This is a web page, not a graph file. Download the raw file instead.")
    if root and text.rstrip().endswith((f"{root[1]}>", "/>")):
        raise InputError(f"This XML is neither GraphML nor GEXF: it starts with {quoted('<' + root[1] + '>')}.")
    return "graphml" if re.match(r"\s*+<[?!]", text) else None


def _as_dimacs(text: str) -> str | None:
    comments = re.match(r"(?:\s*+(?:c\b|[#%]).*+)*+(?:\s*\n)?", text)
    start = comments.end() if comments else 0
    if _DECOMPOSITION.match(text, start):
        raise InputError("This is a tree decomposition in PACE's .td format, not a graph.")
    header = dimacs.HEADER.match(text, start) or dimacs.HEADER.search(text, 0, 2000)
    if not header and _BARE_EDGE_LINES.match(text, start):
        return "dimacs"
    if not header or (header.start() > start and header[1].lower() not in ("tw", "edge", "col", "edges")):
        return None
    return "dimacs" if header[1].lower() in ("edge", "edges", "col", "sp", "max", "clq") else "pace"


def _as_literal(text: str, plain: str, lines: list[str]) -> str | None:
    if DICTIONARY.match(plain) or COUNTED.match(plain):
        return "adjacency-list"
    if (table := bracketed_matrix(text)) and is_bare_matrix(table, "pairs"):
        return "matrix"
    start = VERTEX_LIST.sub("", plain_pairs(plain))[:5000]
    if pair := PAIR.search(start):
        before = start[: pair.start()].rpartition("\n")[2].lstrip(",; ")
        starts_line = re.fullmatch(r"[\s\[{(]*+(?:[\w.()]++\s*+[=:]\s*+|[\w.]++[\[{(]*+)*+[\s\[{(]*+", before)
        listed = LIST_NAME.match(before.strip()) or ":" not in before
        if starts_line and listed and not any(map(_has_inner_link, lines[-1:])):
            return "pairs"
    return "pairs" if loose_style(lines) and not any(map(has_link, lines)) else None


def _has_inner_link(line: str) -> bool:
    """As in `{a-b, b-c}`, which is a list of edges and not one pair."""
    content = without_wrapping(line)
    return not re.search(r"""[(\[{'"]""", content) and all(map(_joins, content.rstrip(",").split(",")))


def _joins(item: str) -> bool:
    return bool(LINK.search(item) or re.search(r"""[\w'"”)]\s?-\s?[\w'"“]""", item)) and number(item) is None


def _as_typed(lines: list[str]) -> str | None:
    """`a-b, b-c` joins names with dashes, while `Jean-Luc,Marie` and `x-1 x-2` have dashes inside names."""
    lines = [without_wrapping(line) for line in lines if has_link(line) or not LIST_NAME.match(line)]
    if _as_keyed(lines) or _two_columns([line for line in lines if has_link(line)]):
        return None
    rows = [_cells(re.sub('"[^"]*"', "q", line), r"[,;\t]") for line in lines]
    rows = [row for row in rows if row]
    while rows and len(rows[0]) == 1 and not _joins(rows[0][0]):
        title = rows.pop(0)[0].split()
        if len(title) == 2 and any(word in row[0].split() for word in title for row in rows):
            return None
    if not any(_joins(row[0]) for row in rows):
        return None
    if all(_joins(row[0]) or (len(row) == 1 and " " not in row[0]) for row in rows):
        return "typed"
    return "typed" if sum(len(row) > 2 and all(map(_joins, row[:3])) for row in rows) * 2 >= len(rows) else None


def _cells(line: str, delimiter: str) -> list[str]:
    return [cell.strip() for cell in re.split(delimiter, line) if cell.strip()]


def _two_columns(lines: list[str]) -> bool:
    """Whether lines that each hold a dash are rows of a table."""
    if any(re.search(r"-[->]|[→↔]", line) for line in lines):
        return False
    parted = all(re.search(r"[,;\t]\s*+\S", line) for line in lines)
    rows = [_cells(line, r"[,;\t]" if parted else r"\s") for line in lines]
    if len(rows) < 2 or len({*map(len, rows)}) > 1 or len(rows[0]) < 2 or any(LINK.fullmatch(row[1]) for row in rows):
        return False
    dashed = [name for row in rows for name in row[:2] if _joins(name)]
    if len({*dashed}) < len(dashed) and (parted or len(rows[0]) == 2 or number(rows[0][2]) is not None):
        return True
    if not all(_joins(row[0]) for row in rows):
        return False
    if all(_joins(row[1]) for row in rows):
        return all(re.search(r"[^\W\d]-[0-9]+$|-.*-", name) for name in dashed)
    weights = all(number(row[-1].strip("()[]")) is not None for row in rows) and (len(rows[0]) == 2 or not parted)
    return not weights and not any(re.search(r"[:=]|\s[0-9]+$", row[0]) for row in rows)


def _as_keyed(lines: list[str]) -> str | None:
    """`a: b c` lists neighbours, while `GO:1 GO:2` has colons inside names and `a -> b` is one edge."""
    found = [match for line in lines if (match := KEYED.match(line))]
    strays = [line for line in lines[1:] if not KEYED.match(line) and len(re.split(r"[\s,;]+", line)) > 1]
    if not found or 2 * len(found) < len(lines) or 4 * len(strays) > len(found):
        return None
    if any(LIST_NAME.match(match[0]) and has_link(match[2]) for match in found):
        return None
    if all(_joins(match[1]) and number(re.split("[,;]", match[2])[0]) is not None for match in found):
        return None
    arrows = [match for match in found if ":" not in match[0]]
    if 2 * len(arrows) > len(found):
        several = any(re.search(r"\S[ ,]+[^\s,]", match[2]) and not has_link(match[2]) for match in arrows)
        weights = all(re.fullmatch(r"\s*\S+,? \(?[0-9.]+\)?", m[2]) for m in arrows) and number(arrows[0][1]) is None
        spaced = any(" " in match[1] for match in arrows) and not any("," in match[2] for match in arrows)
        return "adjacency-list" if several and not weights and not spaced else None
    spaced = all(not match[2] or match[2][0].isspace() for match in found)
    distinct = len({match[1] for match in found}) == len(found)
    more_colons = any(":" in match[2].split(";")[0] for match in found)
    return "adjacency-list" if (spaced or distinct) and not more_colons else None
