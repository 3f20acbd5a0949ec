"""The errors that a user can cause."""


class InputError(ValueError):
    """Bad input. The message names the cause, and the vertex or line where there is one."""


class LimitError(InputError):
    """Well-formed input that is past one of the stated limits."""


class UnfitOption(InputError):
    """A well-formed value that does not suit the graph, such as an unfinished fill. Work that holds one still opens."""
