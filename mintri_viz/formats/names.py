"""What is no name: punctuation that a reading has left over, and several names that it has not parted."""

import re
from collections.abc import Collection

from mintri_viz.formats.draft import Draft
from mintri_viz.formats.source.rows import TAG, TUPLE
from mintri_viz.formats.source.text import Text

_SUSPECT = re.compile(r"^(?!\w++(?:[-.:]\w++)*+$|[^\W\d][\w ]*+$).++", re.MULTILINE)
_LEFTOVER = re.compile(
    r"""[{};=\\"…→←↔⟨⟩]|--|->|<-|\.\.\.|^[(\[<:,|]|[:,>|]$|^[!-/:-@\[-`{-~–—−∅ ]++$|^[01](?: [01]){2,}$"""
)
_WHOLE_NAME = re.compile(rf"{TUPLE}|\w++://\S++|<\w++://[^\s<>]++>")
_BRACKETS = re.compile(r"\([^()]*+\)|\[[^\[\]]*+\]")
_QUOTED = re.compile(r""""((?:[^"\n]|"")*+)"|(?<!\w)'([^'\n]*+)'|“([^”\n]*+)”""")
_PARTING = re.compile(r"(?<=\S)[ \t,;/&–—−-]++|(?<=\w)[<>](?=\w)")
_MANY = 50
"""Among so many names, one odd one is no sign of another notation."""


def check_names(text: Text, draft: Draft) -> None:
    names = list(draft.positions)
    if draft.insisted:
        return
    check_punctuation(names, text, draft)
    compound = _compound(names, text)
    uses = draft.uses() if compound else {}
    once = {name: pieces for name, pieces in compound.items() if uses[name] < 2}
    if 2 * len(once) >= len(names) > 0 and (_go_on(once) or (once == compound and _are_short(once))):
        raise text.about(next(iter(once)), "is more than one name. If it is one, put it in quotes.")
    for name, pieces in once.items() if len(names) < _MANY else ():
        if all(piece in uses for piece in pieces):
            draft.doubt(text.about(name, "could be an edge, or one name."))


def check_punctuation(names: Collection[str], text: Text, draft: Draft) -> None:
    odd = [name for name in _SUSPECT.findall("\n".join(names)) if _has_leftovers(name)]
    odd = _unquoted(odd, text)
    # What another notation leaves behind is on many lines, or on the first or last.
    ends = text.plain.strip()
    ends = ends.partition("\n")[0] + ends.rpartition("\n")[2]
    if _MANY * len(odd) > len(names) or any(name in ends[:10_000] + ends[-10_000:] for name in odd):
        draft.reject(text.about(odd[0], "is not understood. If it is a name, put it in quotes."))


def check_spaces(text: Text, draft: Draft) -> None:
    """In typed text a space may also be a missing sign, as in `a-b c-d e`, or part prose from a name."""
    names = draft.positions
    spaced = {name: name.split() for name in _unquoted([name for name in names if " " in name], text)}
    once = _never_recur(spaced, draft)
    letters = 2 * sum(len(name) == 1 for name in names) >= len(names) - len(spaced) > 0
    for name, words in spaced.items():
        alone = [word in names or (letters and len(word) == 1) for word in words]
        if all(alone) or (once and (alone[0] or alone[-1])):
            draft.doubt(text.about(name, "could be one name or several. Is a dash or a comma missing?"))
            return
    if once and (_go_on(spaced) or _are_short(spaced)):
        draft.doubt(text.about(next(iter(spaced)), "could be one name or several."))


def _has_leftovers(name: str) -> bool:
    if _WHOLE_NAME.fullmatch(name):
        return False
    name = re.sub(TAG, "x", name)
    return bool(_LEFTOVER.search(name) or re.search(r"[()\[\]]", _BRACKETS.sub("", _BRACKETS.sub("", name))))


def _unquoted(names: list[str], text: Text) -> list[str]:
    """Quotes make anything a name."""
    if not names:
        return names
    held = {found[found.lastindex or 0].replace('""', '"').strip() for found in _QUOTED.finditer(text.plain)}
    return [name for name in names if name.strip() not in held]


def _compound(names: list[str], text: Text) -> dict[str, list[str]]:
    if not _PARTING.search("\0".join(names).replace("\0-", "\0")):
        return {}
    return {name: _PARTING.split(name) for name in _unquoted([name for name in names if _PARTING.search(name)], text)}


def _never_recur(names: Collection[str], draft: Draft) -> bool:
    return bool(names) and max(map(draft.uses().__getitem__, names)) < 2


def _are_short(compound: dict[str, list[str]]) -> bool:
    return all(len(piece) == 1 or piece.isdigit() for pieces in compound.values() for piece in pieces)


def _go_on(compound: dict[str, list[str]]) -> bool:
    """Whether many go on with what another starts with, as `Ann-Bob` and `Bob-Cy` do."""
    firsts = {pieces[0] for pieces in compound.values()}
    return 3 * sum(not firsts.isdisjoint(pieces[1:]) for pieces in compound.values()) >= len(compound)
