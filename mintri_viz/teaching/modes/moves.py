"""What a learner does in the player."""

from dataclasses import dataclass

from mintri_viz.core.steps import Key


@dataclass(frozen=True)
class Move:
    action: str
    selected: tuple[Key, ...] = ()

    @property
    def verb(self) -> str:
        return self.action.partition(":")[0]

    @property
    def object(self) -> str:
        """An action may be written 'verb:object'."""
        return self.action.partition(":")[2]
