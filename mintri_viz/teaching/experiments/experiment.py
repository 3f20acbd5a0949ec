"""What an experiment is: independent trials, and a reading of their rows."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from mintri_viz.core.errors import InputError
from mintri_viz.core.names import series
from mintri_viz.render.charts.plots import Plot

Row = Mapping[str, Any]
Trial = Callable[[], Row]
"""It is sent to another process, so it is a `partial` of a module's function."""


@dataclass(frozen=True)
class Setting:
    """A whole number within `values` if that is a range, and otherwise one of them."""

    name: str
    default: int | str
    summary: str
    values: range | tuple[str, ...]

    def checked(self, value: object) -> object:
        if type(value) is type(self.default) and value in self.values:
            return value
        if isinstance(self.values, range):
            wanted = f"a whole number from {self.values[0]:,} to {self.values[-1]:,}"
        else:
            wanted = f"one of {series(self.values)}"
        raise InputError(f"The setting {self.name} must be {wanted}, not {value!r}.")


SEED = Setting("seed", 1, "The same seed gives the same graphs and orders.", range(10**9))


@dataclass(frozen=True)
class Reading:
    """What the rows of all trials say."""

    findings: Sequence[str]
    plots: Sequence[Plot]
    table: Sequence[Row]
    replays: Mapping[str, Sequence[Any]] = field(default_factory=dict)
    """Orders that are worth watching, by what sets them apart."""


@dataclass(frozen=True)
class Experiment:
    name: str
    title: str
    about: str
    settings: tuple[Setting, ...]
    trials: Callable[..., Iterable[Trial]]
    """Called with the settings, and with `graph` if it takes one."""
    read: Callable[..., Reading]
    """Called with the rows, and with the same as `trials`."""
    takes_graph: bool = False

    def checked(self, given: Mapping[str, object]) -> dict[str, object]:
        known = [setting.name for setting in self.settings]
        if unknown := [name for name in given if name not in known]:
            raise InputError(f"{self.name} has no setting {unknown[0]!r}. Its settings are {series(known)}.")
        return {each.name: each.checked(given.get(each.name, each.default)) for each in self.settings}
