"""How a reader refuses a file."""

from collections.abc import Iterable, Sequence

from mintri_viz.core.errors import InputError


class AmbiguousInput(InputError):
    """A file with several fair readings. `formats` names them, the likeliest first."""

    def __init__(self, message: str, formats: Iterable[str] = ()) -> None:
        super().__init__(message)
        self.formats = tuple(formats)


def among_choices(error: InputError, chosen: str, choices: Sequence[str]) -> InputError:
    """The refusal of one graph among several. It keeps its type, and carries the others for `choices_of`."""
    error.args = (f"In {quoted(chosen)}, one of {len(choices):,} parts of the file: {error}",)
    vars(error)["choices"] = tuple(choices)
    return error


def choices_of(error: InputError) -> tuple[str, ...]:
    return tuple(vars(error).get("choices", ()))


def on_line(line: int, cause: str) -> InputError:
    return InputError(f"Line {line}: {cause}")


def at_offset(text: str, offset: int, cause: str) -> InputError:
    return on_line(text.count("\n", 0, offset) + 1, cause)


def quoted(text: str) -> str:
    """A piece of the user's file, short enough for a message."""
    shown = "".join(letter if letter.isprintable() else " " for letter in text[:40])
    return f"“{shown}{'…' if len(text) > 40 else ''}”"
