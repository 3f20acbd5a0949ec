"""What the player, Choose mode and Practice mode rely on, for every algorithm that picks vertices one by one."""

import random
from copy import deepcopy
from itertools import combinations

import networkx as nx
import pytest

from mintri_viz import record, solve
from mintri_viz.algorithms import elimination, recognition, search
from mintri_viz.api.gallery import find_example
from tests.algorithms.elimination.definitions import random_cases
from tests.algorithms.elimination.walks import picks, walk

ALGORITHMS = [*recognition.ALGORITHMS, *elimination.ALGORITHMS, *search.ALGORITHMS]
VARIANTS = {"by_component": True, "test_order": True, "strategy": "min-fill"}
SETTINGS = [(each.name, {}) for each in ALGORITHMS] + [
    (each.name, {option.name: VARIANTS[option.name]})
    for each in ALGORITHMS
    for option in each.options
    if option.name in VARIANTS
]
each_setting = pytest.mark.parametrize(("name", "options"), SETTINGS, ids=str)


@each_setting
def test_a_record_follows_its_pseudocode_to_a_certified_answer(name, options):
    for graph, order in [(nx.Graph(), []), *random_cases(15)]:
        run = record(name, graph, order=order, **options)
        assert run.result == solve(name, graph, order=order, **options)
        assert {step.line for step in run.steps} <= {line.name for line in run.pseudocode}
        assert (run.steps[0].line, run.steps[-1].line) == ("start", "done")
        assert run.steps[-2].iteration < run.steps[-1].iteration
        assert {check.holds for check in run.certificate} == {True}


@each_setting
def test_any_legal_choices_lead_to_a_certified_answer(name, options):
    chance = random.Random(1)
    for graph, _ in random_cases(5, largest=8, seed=2):
        script = []
        while True:
            run = record(name, graph, choices=script, **options)
            made = [step.choice for step in run.steps if step.choice]
            assert [choice.picked for choice in made[: len(script)]] == script
            assert {check.holds for check in run.certificate} == {True}
            if len(made) == len(script):
                break
            script.append(chance.choice(made[len(script)].legal))


@each_setting
def test_each_illegal_pick_meets_an_objection_that_names_it(name, options):
    for graph, order in random_cases(5, seed=3):
        names = record("mcs", nx.relabel_nodes(graph, "<{}>".format)).task.instance.names
        for pick in picks(name, graph, order, **options):
            for vertex in set(graph) - set(pick.legal):
                assert f"<{vertex}>" in pick.objection(names, vertex)


@pytest.mark.parametrize("algorithm", ALGORITHMS, ids=lambda each: each.name)
def test_a_quiz_explains_every_possible_answer_and_leaves_the_board_alone(algorithm):
    asked = 0
    for graph, order in [(find_example(algorithm.example).graph(), None), *random_cases(8, seed=4)]:
        vertices = range(len(graph))
        for event, board, _ in walk(algorithm.name, graph, order):
            before = deepcopy([board.layer(name) for name in ("vertex", "edge", "label")]), len(board)
            if quiz := event.quiz(board):
                items = set(vertices if quiz.target == "vertex" else combinations(vertices, 2))
                assert set(quiz.right) <= items
                assert all(quiz.explain(item).text.endswith(".") for item in items)
                assert before == ([board.layer(name) for name in ("vertex", "edge", "label")], len(board))
                asked += 1
    assert asked
