"""The files that a run can be saved as."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

from mintri_viz.api.export_options import Options
from mintri_viz.core.errors import InputError
from mintri_viz.core.names import series

if TYPE_CHECKING:
    from mintri_viz.api.run import Run


@dataclass(frozen=True)
class Files:
    """What an export makes: its contents by what each adds to the file's name, and what the user should know."""

    contents: Mapping[str, bytes]
    notes: tuple[str, ...] = ()

    @classmethod
    def of_text(cls, text: str) -> Files:
        # Half of a character can stand only in a string of JSON, where this is its escape.
        return cls({"": text.encode("utf-8", "backslashreplace")})


@dataclass(frozen=True)
class Export:
    title: str
    suffix: str
    mime: str
    writer: str
    """A module of this package and a function in it. It is imported when needed, as most load matplotlib."""
    options: tuple[str, ...] = ()

    def files(self, run: Run, title: str, given: Mapping[str, Any]) -> Files:
        """`title` names the graph, and may be empty."""
        options = Options.of(given, self.options, f"The export “{self.title}”")
        module, function = self.writer.split(".")
        files: Files = getattr(import_module(f"mintri_viz.api.{module}"), function)(run, title, options)
        return files


_PARTS = ("caption", "legend", "tables", "pseudocode")
_STILL = ("step", *_PARTS, "theme")
_SHEETS = ("worksheet", "variants", "level", "variant_seed")

EXPORTS = {
    "html": Export("Offline page", ".html", "text/html", "export_texts.page", ("step", "theme")),
    "png": Export("PNG picture", ".png", "image/png", "export_pictures.png", (*_STILL, "scale")),
    "svg": Export("SVG picture", ".svg", "image/svg+xml", "export_pictures.svg", _STILL),
    "gif": Export(
        "Animation", ".gif", "image/gif", "export_pictures.gif", ("by", *_PARTS, "theme", "scale", "seconds")
    ),
    "handout": Export("Handout", ".pdf", "application/pdf", "export_pictures.handout", ("by", *_PARTS, "paper")),
    "worksheet": Export(
        "Worksheet", ".pdf", "application/pdf", "worksheets.worksheet", (*_SHEETS, "pseudocode", "paper")
    ),
    "tikz": Export("TikZ picture", ".tex", "application/x-tex", "export_pictures.tikz", _STILL),
    "beamer": Export(
        "Beamer slides", ".tex", "application/x-tex", "export_pictures.beamer", ("beamer", "by", *_PARTS, "theme")
    ),
    "md": Export("Narration", ".md", "text/markdown", "export_texts.narration"),
    "work": Export("Saved work", ".mintri.json", "application/json", "export_texts.saved_work", ("step",)),
    "json": Export("Whole record", ".json", "application/json", "export_texts.whole_record"),
}


def export_for(name: str, given: Mapping[str, Any]) -> tuple[Export, dict[str, Any]]:
    """The export that a file's name and these options ask for, and those of the options that say something."""
    given = {key: value for key, value in given.items() if value is not None}
    given = {key: value for key, value in given.items() if key not in ("beamer", "worksheet") or value is not False}
    found = next((export for export in EXPORTS.values() if name.lower().endswith(export.suffix)), None)
    if found is None:
        suffixes = list(dict.fromkeys(export.suffix for export in EXPORTS.values()))
        raise InputError(f"The name {name!r} ends in no suffix of an export. These are {series(suffixes)}.")
    if found.suffix == ".pdf" and any(key in given for key in _SHEETS):
        found = EXPORTS["worksheet"]
    elif found.suffix == ".tex" and ("beamer" in given or "by" in given):
        found = EXPORTS["beamer"]
    Options.of(given, found.options, f"The export “{found.title}”")
    return found, given


def save(
    run: Run, path: str | os.PathLike[str], title: str, given: Mapping[str, Any]
) -> tuple[tuple[Path, ...], tuple[str, ...]]:
    """The paths and the notes. Nothing is written until all is made, so a refusal leaves an older file as it was."""
    path = Path(path)
    export, given = export_for(path.name, given)
    require_folder(path)
    files = export.files(run, title, given)
    paths = tuple(path.with_name(f"{path.stem}{tail}{path.suffix}") for tail in files.contents)
    for target, content in zip(paths, files.contents.values(), strict=True):
        write_file(target, content)
    return paths, files.notes


def write_file(path: Path, content: bytes) -> None:
    try:
        path.write_bytes(content)
    except OSError as error:
        raise InputError(f"{path} cannot be written: {error.strerror}.") from None


def require_folder(path: Path) -> None:
    """Called before long work, which would otherwise be lost."""
    if not path.parent.is_dir():
        raise InputError(f"{path} cannot be written: there is no folder {path.parent}.")


def position_in(run: Run, step: int | None, default: int) -> int:
    if not -len(run.steps) <= (step := default if step is None else step) < len(run.steps):
        raise InputError(f"There is no step {step}: this run has the steps 0 to {len(run.steps) - 1}.")
    return step % len(run.steps)
