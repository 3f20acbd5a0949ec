"""The errors that a user can cause."""

_LONGEST_MESSAGE = 1_200


class InputError(ValueError):
    """Bad input. The message names the cause, and the vertex or line where there is one."""

    def __str__(self) -> str:
        """Without its middle, if it repeats a very long name or value."""
        text, half = super().__str__(), _LONGEST_MESSAGE // 2
        return text if len(text) <= _LONGEST_MESSAGE else f"{text[:half]}…{text[-half:]}"


class LimitError(InputError):
    """Well-formed input that is past one of the stated limits."""


class UnfitOption(InputError):
    """A well-formed value that does not suit the graph, such as an unfinished fill. Work that holds one still opens."""
