"""The terms of art, for the player's hover definitions and for the lessons. They are kept in `glossary.toml`."""

import re
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path


@dataclass(frozen=True)
class Term:
    forms: tuple[str, ...]
    """The headword, then other spellings. Each also matches with a final s."""
    definition: str


@cache
def glossary() -> tuple[Term, ...]:
    entries = tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))
    terms = (Term(tuple(forms.split(" | ")), definition) for forms, definition in entries.items())
    return tuple(sorted(terms, key=lambda term: term.forms[0].lower()))


def terms_in(text: str) -> Iterator[tuple[re.Match[str], Term]]:
    """Each use of a term, found as the player's `terms.js` finds it: whole words, and the longest form first."""
    pattern, by_form = _index()
    return ((match, term) for match in pattern.finditer(text) if (term := by_form.get(match[1].lower())))


@cache
def _index() -> tuple[re.Pattern[str], dict[str, Term]]:
    by_form = {form.lower(): term for term in glossary() for form in term.forms}
    forms = "|".join(map(re.escape, sorted(by_form, key=len, reverse=True)))
    return re.compile(rf"(?<![\w-])({forms})s?(?![\w-])", re.IGNORECASE), by_form
