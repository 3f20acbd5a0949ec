import pytest

from mintri_viz.core.errors import InputError
from mintri_viz.formats.numbers import wholes


@pytest.mark.parametrize("cells", [[], ["0"], ["007", "12", "9" * 18], ["+3", "4"]])
def test_a_column_of_whole_numbers_keeps_each_value(cells):
    assert wholes(cells, range(len(cells))).tolist() == [int(cell) for cell in cells]


@pytest.mark.parametrize("cell", ["", "1 2", "-1", "1.5", "x", "9" * 19, str(2**64 + 5), "9" * 400])
def test_a_cell_that_is_no_whole_number_is_refused_by_its_line(cell):
    with pytest.raises(InputError, match="Line 8"):
        wholes(["1", cell, "3"], [7, 8, 9])
