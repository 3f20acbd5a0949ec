"""The terms of art, for the player's hover definitions and for the lessons. They are kept in `glossary.toml`."""

import tomllib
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
