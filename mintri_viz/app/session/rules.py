"""The table from each kind of message to the function that applies it."""

from collections.abc import Callable
from typing import Any, TypeVar, get_type_hints

from mintri_viz.app.session.messages import Message
from mintri_viz.app.session.state import Session

Kind = TypeVar("Kind", bound=Message)
Rule = Callable[[Session, Any], Session]


class Rules(dict[type[Message], Rule]):
    def add(self, function: Callable[[Session, Kind], Session]) -> Callable[[Session, Kind], Session]:
        """A decorator. The function takes the kind that its parameter `message` is annotated with."""
        self[get_type_hints(function)["message"]] = function
        return function
