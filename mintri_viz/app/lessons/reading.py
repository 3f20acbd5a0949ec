"""One lesson, part by part."""

from collections.abc import Iterable, Sequence
from html import escape
from itertools import groupby

import streamlit as st

from mintri_viz.app import components
from mintri_viz.app.session.messages import Opened
from mintri_viz.app.session.project import CompareState
from mintri_viz.app.visit import send_and_rerun
from mintri_viz.render.style.glossary import Term
from mintri_viz.render.web.protocol import Json
from mintri_viz.teaching.compare.comparison import is_stacked
from mintri_viz.teaching.lessons.lesson import Figure, Lesson, LiveRun, Prose
from mintri_viz.teaching.lessons.questions import Question
from mintri_viz.work.work import Work, mode_named

TRIAL_LABELS = {
    "choose": "Make the choices yourself",
    "practise": "Practise it yourself",
    "puzzle": "Add the chords yourself",
    "edit": "Change this graph",
}
FIGURES_IN_A_ROW = 3


def show_lesson(lesson: Lesson, version: str) -> None:
    """`version` tells this text from every other, so that no answer or step carries over to another lesson."""
    numbered = [(f"{version}-{place}", part) for place, part in enumerate(lesson.parts)]
    for are_figures, group in groupby(numbered, lambda entry: isinstance(entry[1], Figure)):
        parts = list(group)
        if are_figures:
            _figures([(key, part) for key, part in parts if isinstance(part, Figure)])
        for key, part in parts:
            if isinstance(part, Prose):
                write(part.html)
            elif isinstance(part, Question):
                write(part.html(key))
            elif isinstance(part, LiveRun):
                _live(part, key)
    if lesson.terms:
        write(f"<details><summary>The words of this lesson</summary>{definitions(lesson.terms)}</details>")


def write(html: str) -> None:
    st.html(f'<div class="lesson">{html}</div>')


def definitions(terms: Iterable[Term]) -> str:
    ordered = sorted(terms, key=lambda term: term.forms[0].lower())
    rows = (f"<div><dt>{escape(term.forms[0])}</dt><dd>{escape(term.definition)}</dd></div>" for term in ordered)
    return f"<dl>{''.join(rows)}</dl>"


def _figures(figures: Sequence[tuple[str, Figure]]) -> None:
    for start in range(0, len(figures), FIGURES_IN_A_ROW):
        row = figures[start : start + FIGURES_IN_A_ROW]
        with st.container(key=f"figures-{row[0][0]}"):
            for column, (key, figure) in zip(st.columns(len(row)), row, strict=True):
                with column.container(gap="xsmall"):
                    _figure(figure, key)


def _figure(figure: Figure, key: str) -> None:
    if isinstance(figure.drawing, str):
        write(figure.drawing)
    else:
        _player(figure.drawing, key, "figure", "15rem" if len(figure.work.graph) <= 9 else "24rem")
    if figure.caption:
        write(f'<p class="caption">{figure.caption}</p>')
    _trial(figure.trial, figure.work, key)


def _live(part: LiveRun, key: str) -> None:
    with st.container(gap="xsmall", key=f"live-{key}"):
        _player(part.data, key, "lesson", "min(46rem, 100vh - 5rem)" if is_stacked(part.data) else "35rem")
        with st.container(horizontal=True):
            _trial(part.trial, part.work, key)
            if st.button("Open in Explore", key=f"explore-{key}", icon=":material/arrow_outward:"):
                send_and_rerun(Opened(part.work, "explore"))
            if part.sides and st.button("Open in Compare", key=f"compare-{key}", icon=":material/arrow_outward:"):
                send_and_rerun(Opened(part.work, "compare", CompareState(part.sides)))


def _player(data: Json, key: str, mode: str, height: str) -> None:
    components.player(data | {"graphId": key, "runId": key, "mode": mode}, f"{mode}-{key}", height=height)


def _trial(mode: str, work: Work, key: str) -> None:
    if mode and st.button(TRIAL_LABELS[mode], key=f"try-{key}", icon=":material/touch_app:"):
        send_and_rerun(Opened(work.restarted(mode=mode_named(mode)), "explore"))
