import pickle

import numpy as np
import pytest

from mintri_viz.core.fill import Fill

PAIRS = [(3, 1), (0, 2), (0, 3)]


@pytest.fixture(params=[PAIRS, np.array(PAIRS, np.int32)], ids=["list", "array"])
def fill(request):
    return Fill(request.param, "abcd")


def test_pairs_come_in_the_graphs_order(fill):
    assert list(fill) == [("a", "c"), ("a", "d"), ("b", "d")]


def test_a_pair_is_found_either_way_round(fill):
    assert ("d", "b") in fill
    assert {"b", "d"} in fill
    assert not any(other in fill for other in [("a", "b"), ("c", "d"), ("a", "z"), ("a",), ([], []), 7])


def test_fills_are_equal_when_they_join_the_same_vertices(fill):
    renumbered = Fill([(0, 2), (3, 1), (3, 0)], "dcba")
    assert fill == Fill(sorted(PAIRS), "abcd") == renumbered == pickle.loads(pickle.dumps(fill))
    assert hash(fill) == hash(renumbered)
    assert fill != Fill([(3, 1), (0, 2), (1, 2)], "abcd")
    assert fill != Fill(PAIRS, "abdc")


def test_the_index_array_cannot_change_the_fill(fill):
    assert fill.indices().tolist() == [[3, 1], [0, 2], [0, 3]]
    with pytest.raises(ValueError, match="read-only"):
        fill.indices()[0, 0] = 2


def test_an_empty_fill_has_an_array_of_no_rows():
    assert Fill([]).indices().shape == (0, 2)


def test_a_long_fill_is_read_in_full():
    pairs = [(i, i + 2) for i in range(70_000)]
    assert list(Fill(np.array(pairs[::-1], np.int32))) == pairs
