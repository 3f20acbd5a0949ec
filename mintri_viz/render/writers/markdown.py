"""A run's narration as Markdown."""

import re
from collections.abc import Iterable, Sequence
from itertools import groupby

from mintri_viz.core.algorithm import Line
from mintri_viz.core.certificate import checks_in
from mintri_viz.core.steps import Record
from mintri_viz.render.picture.run_drawing import visible

# What CommonMark would read as markup, or GitHub as a table, mathematics, a link, a mention or an emoji.
_MARKUP = re.compile(r"[\\`*_\[\]<>&|~$#@]|:(?=\S)|(?<=www)\.")
_BLOCK_MARKUP = re.compile(r"^(\d*)([-+=.)])")


def literal(text: str) -> str:
    """Markdown that shows just this text, even at the start of a line."""
    return _BLOCK_MARKUP.sub(r"\1\\\2", _MARKUP.sub(r"\\\g<0>", visible(text).strip()))


def markdown_text(
    title: str, remarks: Iterable[str], code: Sequence[Line], record: Record, result: Iterable[str]
) -> str:
    blocks = [f"# {literal(title)}", *map(literal, remarks)]
    blocks += ["## Pseudocode", "\n".join(f"    {line.text}" for line in code), "## Steps"]
    for _, steps in groupby(enumerate(record.steps), key=lambda entry: entry[1].iteration):
        blocks += [f"**{position}.** {literal(step.text)}" for position, step in steps] + ["---"]
    state = record.state(-1)
    blocks[-1:] = ["## Result", "\n".join(f"- {literal(line)}" for line in result)]
    if checks := checks_in(state):
        claims = (f"- {'Checked' if check.holds else 'FAILED'}: {literal(check.text)}" for check in checks)
        blocks += ["## Certificate", "\n".join(claims)]
    for table in record.tables:
        if rows := [map(literal, cells) for _, cells in sorted(state.get(table.layer, {}).items())]:
            lines = [map(literal, table.columns), ["---"] * len(table.columns), *rows]
            blocks += [f"## {literal(table.title)}", "\n".join(f"| {' | '.join(cells)} |" for cells in lines)]
    return "\n\n".join(blocks) + "\n"
