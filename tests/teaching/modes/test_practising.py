import json
import pickle
import random
from dataclasses import asdict, fields, replace
from itertools import combinations

import networkx as nx
import pytest

from mintri_viz import InputError, solve
from mintri_viz.algorithms.catalogue import CATALOGUE
from mintri_viz.core.open_question import OpenQuestion
from mintri_viz.core.reasons import OwnReason, Reasons, Wording
from mintri_viz.core.roles import Mark
from mintri_viz.engine.pauses import Pause, pauses, questions
from mintri_viz.engine.task import Task
from mintri_viz.teaching.exercises import LEVELS, exercise
from mintri_viz.teaching.modes.choosing import Choosing
from mintri_viz.teaching.modes.grading import grade
from mintri_viz.teaching.modes.moves import Move
from mintri_viz.teaching.modes.practising import Practising
from mintri_viz.work.work import Work


def example_task(name):
    return Work.of_example(CATALOGUE[name].example, name).task()


def clickable(question, size):
    links = [link for link, _ in question.links]
    return {"vertex": range(size), "edge": combinations(range(size), 2), "link": links}[question.target]


def rebuilt(data):
    """From JSON, where a tuple has become a list and a dataclass a mapping."""
    if isinstance(data, dict):
        kinds = (OpenQuestion, Reasons, OwnReason, Wording, Mark)
        (kind,) = (kind for kind in kinds if {field.name for field in fields(kind)} == set(data))
        return kind(**{name: rebuilt(value) for name, value in data.items()})
    return tuple(map(rebuilt, data)) if isinstance(data, list) else data


def grades(question, names):
    """Of each answer that differs by one click from the right one, or for a pick from none."""
    start = set() if question.is_pick else set(question.right)
    return {item: grade(question, start ^ {item}, names) for item in clickable(question, len(names.all))}


@pytest.mark.parametrize("name", CATALOGUE)
def test_every_question_accepts_all_right_answers_and_explains_each_wrong_one(name):
    task = example_task(name)
    names = task.indexed.names
    asked = [pause.question() for pause in questions(task, task.board())]
    for question in asked:
        assert question.hint
        assert question.is_pick or grade(question, question.right, names).right
        for item, graded in grades(question, names).items():
            if question.is_pick:
                assert graded.right == (item in question.right) == (not graded.lines)
                continue
            (line,) = graded.lines
            assert not graded.right
            assert line.startswith("Missing: " if item in question.right else "Extra: ")
            assert line.endswith(question.reasons.why(item, names).text or "a reason")
            assert graded.marks[0].items == (item,)
    assert asked or Practising().turn(task).screen.panel.title == "No questions here"


@pytest.mark.parametrize("name", CATALOGUE)
def test_a_question_survives_json_and_pickle_and_grades_the_same_after_the_run_has_gone_on(name):
    task = example_task(name)
    names, board = task.indexed.names, task.board()
    asked = [(question := pause.question(), grades(question, names)) for pause in pauses(task, board)]
    assert asked
    for question, at_the_time in asked:
        for copy in (pickle.loads(pickle.dumps(question)), rebuilt(json.loads(json.dumps(asdict(question))))):
            assert copy == question
            assert hash(copy) == hash(question)
            assert grades(copy, names) == at_the_time


@pytest.mark.parametrize("name", ["mcs-m", "lb-triang", "elimination-game", "lb-treedecomp", "weakly-chordal"])
def test_the_pairs_of_a_large_graph_share_their_reasons(name):
    task = Task.of(name, nx.ladder_graph(60))
    of_pairs = (pause.question() for pause in pauses(task, task.board()))
    question = next(question for question in of_pairs if question.target == "edge")
    assert len(question.reasons.own) < 200
    assert all(question.reasons.why(pair, task.indexed.names).text for pair in clickable(question, 120))


@pytest.mark.parametrize("progress", [Practising(), Choosing()], ids=["practise", "choose"])
def test_a_move_replays_the_run_once_and_writes_out_one_question(progress, monkeypatch):
    runs, written = [], []

    def counted(*arguments, **options):
        runs.append(1)
        return CATALOGUE["mcs-m"].steps(*arguments, **options)

    write = Pause.question
    monkeypatch.setattr(Pause, "question", lambda pause: written.append(1) or write(pause))
    task, moves = Task.of(replace(CATALOGUE["mcs-m"], steps=counted), nx.cycle_graph(6)), 0
    while (situation := pickle.loads(pickle.dumps(progress.turn(task).situation))).question:
        question, moves = situation.question, moves + 1
        progress = progress.after(situation, Move("check", question.right[:1] if question.is_pick else question.right))
        assert len(runs) == len(written) == moves
    assert moves >= 6


@pytest.mark.parametrize("stray", [99, -1, (0, 99), (2, 2), (3, 1)], ids=str)
@pytest.mark.parametrize("name", ["mcs-m", "atom-tree", "peripheral-order"])
def test_an_answer_that_is_not_in_the_graph_is_wrong_and_no_error(name, stray):
    task = example_task(name)
    for pause in pauses(task, task.board()):
        assert not grade(pause.question(), [stray], task.indexed.names).right


@pytest.mark.parametrize(("move", "said"), [(Move("reveal"), "It was: 3."), (Move("check", (3,)), "is right.")])
def test_the_finished_panel_gives_the_last_answer(move, said):
    task = Task.of("mcs", nx.path_graph(4))
    last = Practising(answered=len(list(questions(task, task.board()))) - 1)
    panel = last.after(last.turn(task).situation, move).turn(task).screen.panel
    assert panel.title == "Exercise finished"
    assert panel.lines[0].endswith(said)


@pytest.mark.parametrize(
    ("name", "kinds"),
    [
        ("mcs-m", {"pick", "labels", "fill"}),
        ("lb-triang", {"separator", "fill"}),
        ("lb-treedecomp", {"split"}),
        ("atom-tree", {"merge"}),
        ("peripheral-order", {"pick"}),
    ],
)
def test_the_main_algorithms_ask_their_own_questions(name, kinds):
    task = example_task(name)
    assert kinds <= {pause.kind for pause in questions(task, task.board())}


def test_the_run_goes_on_from_whichever_valid_pick_the_learner_makes():
    graph, chance = nx.cycle_graph(7), random.Random(2)
    task, state = Task.of("mcs-m", graph), Practising()
    while question := (situation := state.turn(task).situation).question:
        answer = (chance.choice(question.right),) if question.is_pick else question.right
        state = state.after(situation, Move("check", answer))
    assert state.score == state.answered > len(graph)
    assert state.choices != solve("mcs-m", graph).order
    shown = state.turn(task).screen.record.state(-1)["edge"]
    assert set(shown) == set(solve("mcs-m", graph, order=state.choices).fill)


def test_only_a_first_try_scores_and_a_hint_counts_once():
    task, state = Task.of("lb-triang", nx.cycle_graph(4)), Practising()
    for move in [Move("hint"), Move("hint"), Move("check", (2,)), Move("check", (1, 3)), Move("reveal")]:
        state = state.after(state.turn(task).situation, move)
    assert (state.score, state.answered, state.hints) == (0, 2, 1)
    assert state.turn(task).screen.panel.lines[0] == "It was: 1–3."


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
