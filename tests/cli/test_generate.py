import pytest

from mintri_viz import generate, read_graph, record_generation
from mintri_viz.cli import main


def test_the_written_graph_is_the_one_that_generate_makes(tmp_path):
    main(["generate", "weakly-chordal", "--size", "12", "--seed", "3", "-o", str(path := tmp_path / "made.graphml")])
    made = generate("weakly-chordal", 12, 3)
    assert set(map(frozenset, read_graph(path).edges)) == {frozenset(map(str, pair)) for pair in made.edges}


def test_steps_prints_how_the_graph_is_made(capsys):
    main(["generate", "from-rigidity-tree", "--seed", "2", "--steps"])
    printed = [line.split(". ", 1)[1] for line in capsys.readouterr().out.splitlines()]
    assert printed == [step.text for step in record_generation(seed=2).steps]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [(["cycle"], "Only from-rigidity-tree"), (["from-rigidity-tree", "--edges", "9"], "--size and --seed only")],
)
def test_steps_is_refused_where_it_makes_no_sense(arguments, cause, capsys):
    assert main(["generate", *arguments, "--steps"]) == 2
    assert cause in capsys.readouterr().err
