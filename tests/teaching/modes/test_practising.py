import random
from itertools import combinations

import networkx as nx
import pytest

from mintri_viz import InputError, solve
from mintri_viz.algorithms.catalogue import CATALOGUE
from mintri_viz.core.chooser import Pick
from mintri_viz.core.quiz import Quiz
from mintri_viz.engine.pauses import questions
from mintri_viz.engine.task import Task
from mintri_viz.teaching.exercises import LEVELS, exercise
from mintri_viz.teaching.modes.grading import grade, hint_for
from mintri_viz.teaching.modes.moves import Move
from mintri_viz.teaching.modes.practising import Practising
from mintri_viz.work.work import Work


def example_task(name):
    return Work.of_example(CATALOGUE[name].example, name).task()


def clickable(target, board):
    if target == "link":
        return list(board.layer("link"))
    return list(board.graph.vertices if target == "vertex" else combinations(board.graph.vertices, 2))


@pytest.mark.parametrize("name", CATALOGUE)
def test_every_question_accepts_all_right_answers_and_explains_each_wrong_one(name):
    task = example_task(name)
    board, asked = task.board(), 0
    for pause in questions(task, board):
        ask, asked = pause.ask, asked + 1
        assert hint_for(ask, board)
        if isinstance(ask, Quiz):
            assert grade(ask, list(ask.right), board).right
            for item in clickable(ask.target, board):
                verdict = grade(ask, set(ask.right) ^ {item}, board)
                (line,) = verdict.lines
                assert not verdict.right
                assert line.startswith("Missing: " if item in ask.right else "Extra: ")
                assert line.endswith(ask.explain(item).text or "a reason")
                assert verdict.marks[0].items == (item,)
        else:
            for item in clickable("vertex" if isinstance(ask, Pick) else "edge", board):
                verdict = grade(ask, [item], board)
                assert verdict.right == (item in ask.legal) == (not verdict.lines)
    assert asked or Practising().screen(task).panel.title == "No questions here"


@pytest.mark.parametrize(
    ("name", "kinds"),
    [
        ("mcs-m", {"Pick", "labels", "fill"}),
        ("lb-triang", {"separator", "fill"}),
        ("lb-treedecomp", {"split"}),
        ("atom-tree", {"merge"}),
        ("peripheral-order", {"EdgePick"}),
    ],
)
def test_the_main_algorithms_ask_their_own_questions(name, kinds):
    task = example_task(name)
    assert kinds <= {getattr(pause.ask, "kind", type(pause.ask).__name__) for pause in questions(task, task.board())}


def test_the_run_goes_on_from_whichever_valid_pick_the_learner_makes():
    graph, chance = nx.cycle_graph(7), random.Random(2)
    task, state = Task.of("mcs-m", graph), Practising()
    while (pause := state._pause(task)[1]) is not None:
        ask = pause.ask
        answer = tuple(ask.right) if isinstance(ask, Quiz) else (chance.choice(sorted(ask.legal)),)
        state = state.after(task, Move("check", answer))
    assert state.score == state.answered > len(graph)
    assert state.choices != solve("mcs-m", graph).order
    shown = state.screen(task).record.state(-1)["edge"]
    assert set(shown) == set(solve("mcs-m", graph, order=state.choices).fill)


def test_only_a_first_try_scores_and_a_hint_counts_once():
    task, state = Task.of("lb-triang", nx.cycle_graph(4)), Practising()
    for move in [Move("hint"), Move("hint"), Move("check", (2,)), Move("check", (1, 3)), Move("reveal")]:
        state = state.after(task, move)
    assert (state.score, state.answered, state.hints) == (0, 2, 1)
    assert state.screen(task).panel.lines[0] == "It was: 1–3."


@pytest.mark.parametrize("name", CATALOGUE)
def test_an_exercise_has_questions_wherever_the_example_has(name):
    task = exercise(Work.of_example(CATALOGUE[name].example, name), "easy", 1).task()
    model = example_task(name)
    assert any(questions(task, task.board())) == any(questions(model, model.board()))


@pytest.mark.parametrize("level", LEVELS)
def test_an_exercise_is_repeatable_fresh_for_each_seed_and_needs_fill(level):
    graphs = [exercise(Work.of_example(), level, seed).graph for seed in (1, 1, 2, 3)]
    edges = [sorted(graph.edges) for graph in graphs]
    assert edges[0] == edges[1] not in edges[2:]
    assert all(len(graph) == LEVELS[level] and nx.is_connected(graph) and not nx.is_chordal(graph) for graph in graphs)


def test_an_unknown_level_is_named():
    with pytest.raises(InputError, match="no level 'brutal'"):
        exercise(Work.of_example(), "brutal", 1)
