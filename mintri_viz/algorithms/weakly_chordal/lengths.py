"""Edge lengths as exact numbers: reading them, writing them, and choosing valid ones."""

import random
from decimal import Decimal, InvalidOperation
from fractions import Fraction
from numbers import Rational, Real

from networkx.utils import UnionFind

from mintri_viz.algorithms.weakly_chordal.parts import Structure
from mintri_viz.core.errors import InputError, LimitError
from mintri_viz.core.graph import Edge, Graph, edge, path_edges
from mintri_viz.core.instance import Instance
from mintri_viz.core.names import agree

MAX_DIGITS = 100
# A chosen length must pass unharmed through the floating point of a browser.
MAX_CHOSEN_DIGITS = 15


def read_lengths(instance: Instance) -> dict[Edge, Fraction]:
    """Each edge's `length`. A float stands for the decimal that it prints as."""
    lengths: dict[Edge, Fraction] = {}
    for a, b, data in instance.source.edges(data=True):
        pair, value = edge(instance.index[a], instance.index[b]), data.get("length")
        if pair[0] == pair[1] or value is None or (isinstance(value, str) and not value.strip()):
            continue
        try:
            length = _exact(value)
        except ValueError as fault:
            raise InputError(f"The length of the edge {instance.names.path(pair)} {fault}.") from None
        if lengths.setdefault(pair, length) != length:
            both = f"{number_text(lengths[pair])} and {number_text(length)}"
            raise InputError(f"The edge {instance.names.path(pair)} is given twice, with the lengths {both}.")
    if missing := [pair for pair in instance.graph.edges() if pair not in lengths]:
        edges, has = agree(len(missing), "edge", "edges"), agree(len(missing), "has", "have")
        raise InputError(f"The {edges} {instance.names.edges(missing)} {has} no length. A layout needs one on each.")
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
    return f"{'-' * (number < 0)}{whole}.{decimals:0{places}}"


def valid_lengths(graph: Graph, rng: random.Random) -> dict[Edge, int]:
    """The distances of a random placement on distinct points."""
    spots = rng.sample(range(len(graph) * 3 // 2), len(graph))
    return {(a, b): abs(spots[a] - spots[b]) for a, b in graph.edges()}


def freest_lengths(structure: Structure, rng: random.Random) -> dict[Edge, int]:
    """Lengths with the most layouts.

    Edges that must turn round together form a class. The pieces that are left without a class get distinct heights,
    in a unit so large that the classes before it cannot make up one step. No choice of turns then joins two vertices.
    """
    graph = structure.graph
    tied: UnionFind[int] = UnionFind()
    for cycle in structure.flexible.values():
        sides = [structure.part_of(side).key for side in path_edges(cycle, closed=True)]
        tied.union(*sides[::2])
        tied.union(*sides[1::2])
    classes: dict[int, list[Edge]] = {}
    for pair in graph.edges():
        classes.setdefault(tied[structure.part_of(pair).key], []).append(pair)
    lengths: dict[Edge, int] = {}
    unit = 1
    for members in rng.sample(list(classes.values()), len(classes)):
        rest, ends = graph.with_edges(), {end for pair in members for end in pair}
        rest.remove_edges(members)
        pieces = [piece for piece, _ in rest.components_outside(()) if piece & ends]
        rng.shuffle(pieces)
        height = {vertex: i for i, piece in enumerate(pieces) for vertex in piece}
        lengths |= {(a, b): unit * abs(height[a] - height[b]) for a, b in members}
        unit *= len(pieces)
        if unit > 10**MAX_CHOSEN_DIGITS:
            raise LimitError(
                f"To keep all {len(classes) - 1:,} flips and turns free, the lengths would run to more than "
                f"{MAX_CHOSEN_DIGITS} digits. Choose valid lengths without asking for the most layouts."
            )
    return lengths
