"""Worksheets and their solutions, as two PDF files."""

from collections.abc import Sequence

from mintri_viz.core.errors import LimitError
from mintri_viz.core.steps import Record
from mintri_viz.engine.recording import Recording
from mintri_viz.exports.catalogue import Files
from mintri_viz.exports.options import Options
from mintri_viz.exports.pictures import bound, counted, font_notes, printable
from mintri_viz.render.picture.fonts import family_with
from mintri_viz.render.picture.handout import add_opening, add_problem
from mintri_viz.render.picture.pages import Pages
from mintri_viz.render.picture.run_drawing import RunDrawing
from mintri_viz.render.screen import Screen
from mintri_viz.teaching.worksheets.worksheet_questions import Problem, variant

MOST_VERTICES = 40
NAME_LINE = "Name: " + "_" * 44


def worksheet(run: Recording, _: str, options: Options) -> Files:
    """Several variants are on new graphs, unless the level says otherwise."""
    level = options.level or ("medium" if options.variants > 1 else "own")
    if level == "own" and len(run.vertices) > MOST_VERTICES:
        raise LimitError(
            f"A worksheet takes a graph of up to {MOST_VERTICES} vertices, and this one has {len(run.vertices):,}. "
            "Choose a level, which makes new graphs."
        )
    sheets, solutions = Pages(options.paper), Pages(options.paper)
    for number in counted(range(1, options.variants + 1), options.variants, "Variant"):
        problems = variant(run, level, options.variant_seed, number)
        name = f"{run.algorithm.title}: worksheet {number}"
        for pages, title, solved in ((sheets, name, False), (solutions, f"{name}, solution", True)):
            pages.begin(f"{title} · {level}, seed {options.variant_seed}")
            for count, problem in enumerate(problems, 1):
                drawing = _drawing(run, problem, problem.solved if solved else problem.asked)
                if count == 1:
                    remarks: Sequence[str] = () if solved else (NAME_LINE, run.algorithm.summary)
                    add_opening(pages, drawing, title, remarks, not solved and options.pseudocode is not False)
                words = [*problem.question, *(problem.answer if solved else ())]
                blanks = 0 if solved else 6 if count == 1 else 3
                add_problem(
                    pages, drawing, f"Question {count}", list(map(printable, words)), len(problem.question), blanks
                )
    title = f"{run.algorithm.title}: worksheets"
    notes = font_notes(run) if level == "own" else ()
    return Files({"": bound(sheets, title), "-solutions": bound(solutions, f"{title}, solutions")}, notes)


def _drawing(run: Recording, problem: Problem, record: Record) -> RunDrawing:
    return RunDrawing.of(Screen(problem.task.indexed, record, run.algorithm, run.pseudocode), family_with)
