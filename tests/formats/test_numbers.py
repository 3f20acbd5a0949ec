import math
import random

import pytest

from mintri_viz.core.errors import InputError
from mintri_viz.formats.numbers import numbers, wholes


@pytest.mark.parametrize("cells", [[], ["0"], ["007", "12", "9" * 18], ["+3", "4"]])
def test_a_column_of_whole_numbers_keeps_each_value(cells):
    assert wholes(cells, range(len(cells))).tolist() == [int(cell) for cell in cells]


@pytest.mark.parametrize("cell", ["", "1 2", "-1", "1.5", "x", "9" * 19, str(2**64 + 5), "9" * 400])
def test_a_cell_that_is_no_whole_number_is_refused_by_its_line(cell):
    with pytest.raises(InputError, match="Line 8"):
        wholes(["1", cell, "3"], [7, 8, 9])


@pytest.mark.parametrize("most_digits", [1, 7, 15, 16, 22])
def test_a_long_column_of_decimals_is_rounded_as_python_rounds_it(most_digits):
    rng = random.Random(most_digits)
    cells = []
    for _ in range(2_000):
        digits = "".join(rng.choices("0123456789", k=rng.randint(1, most_digits)))
        point = rng.randint(0, len(digits))
        cells.append(digits[:point] + rng.choice(["", "."]) + digits[point:])
    assert numbers(cells).tolist() == [float(cell) for cell in cells]


@pytest.mark.parametrize("odd", ["", ".", "1.2.3", "1 2", "x", "\udc80"])
def test_one_odd_cell_in_a_long_column_of_decimals_is_no_number(odd):
    values = numbers(["2.5"] * 500 + [odd, "7"]).tolist()
    assert math.isnan(values.pop(500))
    assert values == [2.5] * 500 + [7]
