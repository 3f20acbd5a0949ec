"""How a result shows itself to `print` and in a notebook."""

from mintri_viz.api.result_text import result_text
from mintri_viz.core.results import Result

MOST_ITEMS = 60


def _words(result: Result) -> str:
    return result_text(result, most=MOST_ITEMS)


def _bundle(result: Result, **_: object) -> dict[str, str]:
    # IPython would prefer a dataclass's own repr to an inherited `_repr_pretty_`, but not to this.
    return {"text/plain": _words(result)}


def teach_results_to_print() -> None:
    """Results are defined in a layer that knows no wording, so they get these methods from here."""
    for name, method in {"__str__": _words, "_repr_mimebundle_": _bundle}.items():
        setattr(Result, name, method)
