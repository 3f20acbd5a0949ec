"""How a reader refuses a file."""

from collections.abc import Iterable

from mintri_viz.core.errors import InputError


class AmbiguousInput(InputError):
    """A file with several fair readings. `formats` names them, the likeliest first."""

    def __init__(self, message: str, formats: Iterable[str] = ()) -> None:
        super().__init__(message)
        self.formats = tuple(formats)


def on_line(line: int, cause: str) -> InputError:
    return InputError(f"Line {line}: {cause}")


def at_offset(text: str, offset: int, cause: str) -> InputError:
    return on_line(text.count("\n", 0, offset) + 1, cause)


def quoted(text: str) -> str:
    """A piece of the user's file, short enough for a message."""
    shown = "".join(letter if letter.isprintable() else " " for letter in text[:40])
    return f"“{shown}{'…' if len(text) > 40 else ''}”"
