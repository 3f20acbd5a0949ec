"""Graph formats that are not read. They are known by sight, since most would pass for a list of edges."""

import re

from mintri_viz.core.errors import InputError

_COMMENTS = r"(?:\s++|[#%].*+)*+"
_SIGNATURES = {
    "Harwell-Boeing or Rutherford-Boeing": r".*+\n[ 0-9]++\n(?i:[rcpiq][suhzr][ae]) ++[0-9]++ ++[0-9]",
    "a Hugin network": rf"{_COMMENTS}net\s*+\{{",
    "a UAI model": r"\s*+(?:MARKOV|BAYES)\s++[0-9]",
    "UCINET's DL": r"(?i)\s*+dl[\s,]++n[rcm]? *+[= ] *+[0-9]",
    "GUESS's GDF": r"(?i)\s*+nodedef>",
    "LEDA's format": rf"{_COMMENTS}LEDA\.GRAPH\b",
    "LGL": r"# \S++\n(?:\S++(?: [-+.0-9e]++)?\n)*?[^\s#]++\n# \S++\n[^\s#]++\n",
    "the Trivial Graph Format": r"\s*+1 [^\W\d].*+\n(?:[0-9]++ .*+\n)++#[ \t]*+\n[0-9]++ [0-9]",
    "igraph's printed summary": r"\s*+IGRAPH (?:\w{7} )?[UD][-N][-W][-B] [0-9]",
    "digraph6": r"\s*+(?:>>digraph6<<|&[?-~]{2,}+(?:\n|\Z))",
}
_SUFFIXES = {".lgl": "LGL", ".tgf": "the Trivial Graph Format"}


def refuse_other_formats(start: str, suffix: str) -> None:
    for name, signature in _SIGNATURES.items():
        if re.match(signature, start) or _SUFFIXES.get(suffix) == name:
            raise InputError(
                f"This file is {name}, which is not among the formats that can be read. "
                "Save it as an edge list, GraphML, Matrix Market or BIF."
            )
