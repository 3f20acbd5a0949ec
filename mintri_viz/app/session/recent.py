"""Going from one graph to another. The one that is left joins the recent ones, and nothing is overwritten."""

from dataclasses import replace

from mintri_viz.app.session.persistence import MOST_FOR_RECENT, packed, recent_text, unpacked
from mintri_viz.app.session.project import EditorState, Progress, Project
from mintri_viz.app.session.sharing import as_shared, choices_of, progress_in
from mintri_viz.app.session.state import Notice, Recent, Session
from mintri_viz.core.errors import InputError
from mintri_viz.core.names import agree, series
from mintri_viz.work.fingerprints import answer_of, digest, drawing_of, is_huge, run_of
from mintri_viz.work.work import Work

MOST_RECENT = 12


def opened(session: Session, work: Work, *, own: bool = False, resume: bool = False) -> Session:
    """A project of the same graph is taken up again, unless this work would replace something of the visitor's.

    With `resume`, the work says only where to begin, and the progress made since then stays.
    """
    work, before = work.placed(), session.project
    setup = replace(work.restarted(), mode=Work.mode)
    resume = resume and work.mode != "watch"
    known = [*([packed(before)] if before.id else []), *session.recent]
    if same := next((each for each in known if _can_take(each, work, resume)), None):
        project = before if same.id == before.id else unpacked(same)
        if project.run != run_of(setup):
            project = project.exploring(shuffle_seed=None)
    else:
        project = Project(digest(session.salt, drawing_of(work.graph), [each.id for each in known]), setup)
        if before.compare:
            project = replace(project, compare=replace(before.compare, sides=before.compare.sides.moved_to(setup)))
    editor = EditorState(digest(project.id, project.editor.drawing))
    project = replace(project, setup=setup, own=own or project.own, editor=editor).in_mode(work.mode)
    return _switched(session, project if resume else as_shared(project, work))


def _can_take(recent: Recent, work: Work, resume: bool) -> bool:
    if (
        not recent.setup
        or is_huge(work.graph)
        or (recent.drawing, recent.title) != (drawing_of(work.graph), work.title)
    ):
        return False
    run = run_of(work)
    if recent.custom and (recent.run, recent.answer) != (run, answer_of(work)):
        return False
    choices = recent.explore.progress.get(run, Progress()).choosing.choices
    done = progress_in(recent.explore, run, work.mode)
    given = {name: value for name, value in work.progress.items() if name != "ticks"}
    return resume or (choices in ((), choices_of(work)) and done in ({}, given))


def reopened(session: Session, id: str) -> Session:
    if id == session.project.id:
        return session
    recent = next((each for each in session.recent if each.id == id), None)
    if recent is None:
        raise InputError("That graph is no longer among the recent ones.")
    try:
        held = session.unpackable
        project = held if held and held.id == id else unpacked(recent)
    except InputError as error:
        raise InputError(f"“{recent.title}” cannot be opened. {error}") from None
    return _switched(session, project)


def _switched(session: Session, project: Project) -> Session:
    """What was under way for the graph before ends here."""
    before, held = session.project, session.unpackable
    recent = [each for each in session.recent if each.id != project.id]
    if before.id not in ("", project.id):
        recent.insert(0, packed(before))
        held = held if recent[0].setup else before
    return trimmed(
        replace(
            session,
            project=project,
            recent=tuple(recent),
            unpackable=None if held and held.id == project.id else held,
            tab=replace(session.tab, generation=None),
            given=None,
            lengths=None,
            move=None,
            dialog="",
        )
    )


def trimmed(session: Session) -> Session:
    """Examples that were only looked at go first, and the visitor's own graphs last. A loss is announced."""
    held = session.unpackable.id if session.unpackable else None
    kept = [each for each in session.recent if each.setup or each.id == held]
    gone = [each for each in session.recent if each not in kept]
    while len(kept) > MOST_RECENT or sum(len(recent_text(each)) for each in kept) > MOST_FOR_RECENT:
        kept.remove(least := min(reversed(kept), key=lambda each: each.worth))
        gone.append(least)
    notice = session.notice
    if lost := [f"“{each.title}”" for each in gone if each.worth]:
        left = f"{series(lost)} {agree(len(lost), 'has', 'have')} left the recent graphs, for want of room."
        notice = Notice(f"{notice.text} {left}") if notice else Notice(left, tone="info")
    unpackable = session.unpackable if any(each.id == held for each in kept) else None
    return replace(session, recent=tuple(kept), unpackable=unpackable, notice=notice)
