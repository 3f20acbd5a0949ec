"""Random graphs in every notation: how many are read, how many give a question, and how many go wrong.

python -m benchmarks.misreading [--each 2000] [--seed 1]
"""

import argparse
import sys
from collections import Counter

from mintri_viz.core.errors import InputError
from mintri_viz.formats import AmbiguousInput, parse_graph
from tests.formats.notations.spellings import SPELLINGS, Case, cases, is_meant

OUTCOMES = ("read", "asked", "refused", "wrong")


def outcome(case: Case) -> str:
    """A question that does not offer the graph counts as a refusal."""
    try:
        return "read" if is_meant(parse_graph(case.text), case) else "wrong"
    except AmbiguousInput as question:
        return "asked" if any(is_meant(reading.graph, case) for reading in question.readings) else "refused"
    except InputError:
        return "refused"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--each", type=int, default=2_000, help="texts in each family of notations")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    total: Counter[str] = Counter()
    faults = []
    print(f"| notation | {' | '.join(OUTCOMES)} |\n|---|--:|--:|--:|--:|")
    for spelling in SPELLINGS:
        found = [(outcome(case), case.text) for case in cases(spelling, options.each, options.seed)]
        total += (counts := Counter(result for result, _ in found))
        faults += [each for each in found if each[0] in OUTCOMES[2:]]
        print(f"| {spelling.__name__} | {' | '.join(f'{counts[each]:,}' for each in OUTCOMES)} |", flush=True)
    print(f"\nOf {total.total():,} texts, {total['asked'] / total.total():.2%} gave a question.")
    for result, text in faults[:20]:
        print(f"{result}: {text!r:.300}")
    return int(bool(faults))


if __name__ == "__main__":
    sys.exit(main())
