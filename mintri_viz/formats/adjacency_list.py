"""The notations that give each vertex with its neighbours. Their first lines tell them apart."""

from mintri_viz.formats.draft import Draft
from mintri_viz.formats.notations.dictionary import DICTIONARY, LISTS, read_dictionary, read_lists
from mintri_viz.formats.notations.keyed_lists import has_keys, read_keyed_lists
from mintri_viz.formats.source.text import Text
from mintri_viz.formats.tables.adjacency_rows import MULTILINE, read_adjacency_rows, read_multiline

_START = 2_000


def read_adjacency_list(text: Text, draft: Draft) -> None:
    if MULTILINE.match(text.plain):
        read_multiline(text, draft)
    elif DICTIONARY.search(text.formula, 0, _START):
        read_dictionary(text, draft)
    elif LISTS.search(text.formula, 0, _START):
        read_lists(text, draft)
    elif has_keys(text.formula):
        read_keyed_lists(text, draft)
    else:
        read_adjacency_rows(text, draft)
