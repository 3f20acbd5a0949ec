"""Writes files, and says why one cannot be written."""

from pathlib import Path

from mintri_viz.core.errors import InputError


def write_file(path: Path, content: bytes) -> None:
    try:
        path.write_bytes(content)
    except OSError as error:
        raise InputError(f"{path} cannot be written: {error.strerror}.") from None


def require_folder(path: Path) -> None:
    """Called before long work, which would otherwise be lost."""
    if not path.parent.is_dir():
        raise InputError(f"{path} cannot be written: there is no folder {path.parent}.")
