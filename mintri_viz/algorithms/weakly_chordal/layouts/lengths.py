"""Edge lengths as exact numbers, read and written."""

from decimal import Decimal, InvalidOperation
from fractions import Fraction
from numbers import Rational, Real

from mintri_viz.core.errors import InputError
from mintri_viz.core.graph import Edge, edge
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.core.names import agree

MAX_DIGITS = 100


def read_lengths(indexed: IndexedGraph) -> dict[Edge, Fraction]:
    """Each edge's `length`. A float stands for the decimal that it prints as."""
    lengths: dict[Edge, Fraction] = {}
    for a, b, data in indexed.source.edges(data=True):
        pair, value = edge(indexed.index[a], indexed.index[b]), data.get("length")
        if pair[0] == pair[1] or value is None or (isinstance(value, str) and not value.strip()):
            continue
        try:
            length = _exact(value)
        except ValueError as fault:
            raise InputError(f"The length of the edge {indexed.names.path(pair)} {fault}.") from None
        if lengths.setdefault(pair, length) != length:
            both = f"{number_text(lengths[pair])} and {number_text(length)}"
            raise InputError(f"The edge {indexed.names.path(pair)} is given twice, with the lengths {both}.")
    if missing := [pair for pair in indexed.graph.edges() if pair not in lengths]:
        edges, has = agree(len(missing), "edge", "edges"), agree(len(missing), "has", "have")
        raise InputError(f"The {edges} {indexed.names.edges(missing)} {has} no length. A layout needs one on each.")
    return lengths


def _exact(value: object) -> Fraction:
    if isinstance(value, Rational) and not isinstance(value, bool):
        length = Fraction(int(value.numerator), int(value.denominator))
    elif isinstance(value, Real | Decimal | str):
        top, slash, bottom = str(value).partition("/")
        if not (divisor := _decimal(bottom, value) if slash else Fraction(1)):
            raise ValueError("divides by zero")
        length = _decimal(top, value) / divisor
    else:
        raise ValueError(f"must be a number, not {type(value).__name__}")
    if max(abs(length.numerator), length.denominator) > 10**MAX_DIGITS:
        raise ValueError(f"needs more than {MAX_DIGITS} digits")
    if length <= 0:
        raise ValueError(f"must be positive, not {number_text(length)}")
    return length


def _decimal(text: str, whole: object) -> Fraction:
    try:
        number = Decimal(text)
    except InvalidOperation:
        number = Decimal("NaN")
    if not number.is_finite():
        raise ValueError(f"must be a finite number, not {str(whole)[:40]!r}")
    # The exponent is checked first, as 1e999999999 would fill the memory.
    if abs(number.adjusted()) > MAX_DIGITS:
        raise ValueError(f"needs more than {MAX_DIGITS} digits")
    return Fraction(number)


def number_text(number: Fraction | int) -> str:
    """A decimal where that is exact, or else a fraction."""
    rest, places = number.denominator, 0
    while rest % 2 == 0 or rest % 5 == 0:
        rest //= 10 if rest % 10 == 0 else 2 if rest % 2 == 0 else 5
        places += 1
    if rest > 1 or not places:
        return str(number)
    whole, decimals = divmod(int(abs(number) * 10**places), 10**places)
    return f"{'-' if number < 0 else ''}{whole}.{decimals:0{places}}"
