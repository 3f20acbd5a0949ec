"""Edges as people type them: `a-b, b-c`, chains such as `a-b-c`, arrows, and a length after an edge."""

import re
from itertools import pairwise

from mintri_viz.core.names import agree
from mintri_viz.formats import limits
from mintri_viz.formats.draft import Draft, some
from mintri_viz.formats.errors import on_line, quoted
from mintri_viz.formats.numbers import NUMBER, number
from mintri_viz.formats.source.rows import bare, filled_lines, words
from mintri_viz.formats.source.table import title_note, without_comments

LINK = re.compile(r"<?-{1,3}>|<-{1,3}|-{2,3}|=>|[–—−→←↔]|(?<=\s)-(?=\s)")
"""Where one of these joins two names, a plain hyphen is part of a name."""
LIST_NAME = re.compile(r"(?:[VE](?:\(\w\))?|edges|vertices|nodes|isolated|graph|G)\s*+[:=]\s*+", re.IGNORECASE)

_LIST_MARK = re.compile(r"^(?:[-*•]|[0-9]{1,4}[.)])[ \t]++(?=[^-–—→]++[-–—→])|^graph (?:TD|TB|LR|RL|BT);|^Graph(?=\[)")
_ITEM = re.compile(r"""(?:"[^"]*+"|[^,;])++""")
_PLAIN_EDGE = re.compile(r"(\w++) ?--? ?(\w++)")
_BRACKETED = re.compile(r"\(([^()]++)\)")
_QUOTED = re.compile(r'"[^"]*+"|“[^”]*+”')
_LENGTH = re.compile(rf"(?:[:=]\s*+({NUMBER})|[(\[](?:\w++ ?= ?)?({NUMBER})[)\]])$")
_DECIMAL_COMMA = re.compile(r"(?<=\w)([ :=]++[0-9]++),([0-9]++)(?=;|$|, )")
_JOIN, _HIDDEN = "\0", "\x01"


def without_latex(text: str) -> str:
    return text.replace("\\{", "{").replace("\\}", "}").replace("$", "") if "\\{" in text else text


def without_wrapping(content: str) -> str:
    """A line without a bullet or `E = {` before its edges, and `}` or a full stop after them."""
    content = _LIST_MARK.sub("", without_latex(content))
    if named := LIST_NAME.match(content):
        content = content[named.end() :]
    content = content.removesuffix(".")
    content = content[1:-1] if content.startswith("[{") and content.endswith("}]") else content
    content = content.removeprefix("{").removesuffix("}")
    return content.removeprefix("[").removesuffix("]") if content[:1] == "[" or "[" not in content else content


def has_link(content: str) -> bool:
    return "-" in content or bool(LINK.search(content))


def read_typed(text: str, draft: Draft) -> None:
    text, notes = without_comments(text)
    draft.notes += notes
    arrows = sum(map(text.count, ("--", "->", " - ", "–", "—", "→")))
    limits.require_statements(arrows or text.count("-"))
    lone: dict[str, None] = {}
    for line, whole_line in filled_lines(text):
        content = without_wrapping(whole_line)
        if has_link(content):
            content = _DECIMAL_COMMA.sub(r"\1.\2", content) if "," in content else content
        elif not draft.positions and content == whole_line and re.fullmatch(r"[^,;]*[ :][^,;]*", content):
            draft.note(title_note((line, [content])))
            continue
        for item in _ITEM.finditer(content):
            if item[0].strip():
                alone = _read_item(item[0].strip(), line, draft)
                if alone and not LIST_NAME.match(whole_line):
                    lone.update(dict.fromkeys(alone))
    if lone:
        draft.note(f"{some(lone)} {agree(len(lone), 'has', 'have')} no dash, which gives a vertex and no edge.")


def _read_item(item: str, line: int, draft: Draft) -> list[str]:
    """Returns the names that stand alone."""
    if item in draft.positions:
        return [item]
    if plain := _PLAIN_EDGE.fullmatch(item):
        draft.edge(plain[1], plain[2])
        return []
    if bracketed := _BRACKETED.fullmatch(item):
        item = bracketed[1]
    alone = []
    names = iter(_QUOTED.findall(item))
    masked = _QUOTED.sub(_HIDDEN, item)
    draft.directed |= bool(re.search("[^<-]-*>|<-+[^->]|[→←]", masked))
    marked = LINK.sub(_JOIN, masked)
    if _JOIN not in marked:
        marked = marked.replace("-", _JOIN)
    for chain in _chains(_JOIN.join(part.strip() for part in marked.split(_JOIN)), line):
        length = _LENGTH.search(chain) if _JOIN in chain else None
        ends = [
            bare(re.sub(_HIDDEN, lambda _: next(names), end) if _HIDDEN in end else end)
            for end in chain[: length.start() if length else None].split(_JOIN)
        ]
        if not all(ends):
            raise on_line(line, f"{quoted(item)} lacks a name at one end.")
        draft.vertex(ends[0])
        alone += ends if len(ends) == 1 else []
        for source, target in pairwise(ends):
            draft.edge(source, target, number(length[1] or length[2]) if length else None)
    return alone


def _chains(item: str, line: int) -> list[str]:
    """`a-b b-c 3` is two edges and a length, but `New York-Los Angeles` is one edge."""
    parts = words(item, line)
    if len(parts) > 1 and _JOIN in parts[-1] and parts[-2] == "and" and (len(parts) == 2 or _JOIN in parts[-3]):
        del parts[-2]
        item = " ".join(parts)
    joined = sum(_JOIN in part for part in parts)
    if _JOIN not in parts[0] or (joined == 1 and (len(parts) != 2 or number(parts[1]) is None)):
        return [item]
    chains: list[str] = []
    for part in parts:
        if chains and _JOIN in chains[-1] and number(part) is not None and not _LENGTH.search(chains[-1]):
            chains[-1] = f"{chains[-1].rstrip(':=')}:{part}"
        else:
            chains.append(part)
    return chains
