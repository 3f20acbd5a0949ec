"""However a graph is written, it comes back as that graph or as a question that offers it."""

import pytest

from mintri_viz.formats import AmbiguousInput, parse_graph
from tests.formats.notations.spellings import SPELLINGS, cases, is_meant


@pytest.mark.parametrize("spelling", SPELLINGS, ids=lambda spelling: spelling.__name__)
def test_a_random_graph_is_never_read_as_another_and_questions_are_rare(spelling):
    questions = 0
    for case in cases(spelling, 150):
        try:
            graphs = [parse_graph(case.text)]
        except AmbiguousInput as question:
            questions += 1
            graphs = [parse_graph(case.text, format=format) for format in question.formats]
        assert any(is_meant(graph, case) for graph in graphs), case.text
    assert questions <= 10
