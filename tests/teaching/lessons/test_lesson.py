import pickle
import random
import re
from html.parser import HTMLParser

import pytest

from mintri_viz import InputError
from mintri_viz.teaching.lessons.lesson import Figure, LiveRun, Prose, read_lesson
from mintri_viz.teaching.lessons.lesson_files import FOLDER_VARIABLE, lesson_files
from mintri_viz.teaching.lessons.questions import Question

RUN = "```run ring\nedges: a-b, b-c, c-d, d-e, e-a\nalgorithm: mcs-m\n```\n"


def html_of(lesson):
    kinds = {
        Prose: lambda p: p.html,
        Question: lambda p: p.html("q"),
        Figure: lambda p: p.caption,
        LiveRun: lambda p: "",
    }
    return "".join(kinds[type(part)](part) for part in lesson.parts)


def words(text):
    return re.sub("<[^>]*>", "", html_of(read_lesson(f"# T\n{text}"))).strip().removeprefix("T").strip()


@pytest.mark.parametrize(
    ("path", "value"),
    [
        ("fill", "b–e and c–e"),
        ("fill.count", "2"),
        ("fill.first", "b–e"),
        ("order", "a, b, e, c, d"),
        ("order.last", "d"),
        ("edges.count", "5"),
        ("width", "2"),
        ("minimal", "yes"),
    ],
)
def test_a_sentence_quotes_a_run_below_it(path, value):
    assert words(f"It is {{{{ring.{path}}}}}.\n{RUN}") == f"It is {value}."


def test_a_changed_graph_changes_the_quoted_number():
    assert words("{{ring.fill.count}}\n" + RUN.replace("e-a", "e-f, f-g, g-a")) == "4"


def test_order_options_and_step_reach_the_run():
    text = "# T\n```run\nexample: k23\nalgorithm: lb-triang\norder: z\nstrategy: min-degree\nstep: fill\n```\n"
    part = read_lesson(text).parts[1]
    assert (part.work.order, part.work.options) == (("z",), {"strategy": "min-degree"})
    assert part.data["run"]["steps"][part.data["step"]]["text"].startswith("Add the fill edge a–b.")
    assert part.work.step == part.data["step"]


def test_a_matrix_shows_the_fill_in_the_order_of_elimination():
    text = "# T\n```run r\nedges: a-b, b-c\nalgorithm: elimination-game\norder: b\n```\n```matrix\nrun: r\n```\n"
    rows = [re.sub("<[^>]*>", "", row) for row in read_lesson(text).parts[2].drawing.split("</tr>")[:-1]]
    assert rows == ["bac", "b●●●", "a●●+", "c●+●"]


def test_a_comparison_opens_on_the_compare_page_with_the_same_orders():
    other = "```run other\ngraph: ring\nalgorithm: mcs-m\norder: c\n```\n"
    part = read_lesson(f"# T\n{RUN}{other}```compare\nleft: other\nright: ring\n```\n").parts[-1]
    assert [work.order[0] for work in part.sides.works(part.work)] == ["c", "a"]


def test_a_term_is_defined_at_its_first_use_even_across_a_line_break():
    lesson = read_lesson("# A clique\nA perfect\nelimination order, a clique, a clique.")
    assert re.findall(r'class="term"[^>]*>([^<]*)', html_of(lesson)) == ["perfect elimination order", "clique"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_file_saved_on_windows_is_read(encoding):
    lesson = read_lesson(f"# Café – one\n{RUN}".replace("\n", "\r\n").encode(encoding))
    assert (lesson.title, len(lesson.parts)) == ("Café – one", 2)


def test_markup_in_a_lesson_stays_text():
    markup = '<b id="x">bold</b>'
    text = (
        f"# {markup}\n{markup} ![picture](picture.png) [link](javascript:void(0)) `{markup}` {{{{r.order}}}}\n"
        "```run r\nedges: <i>-b, b-c\nalgorithm: mcs\n```\n```matrix\nrun: r\n```\n"
        f"```figure\ngraph: r\ncaption: {markup}\n```\n```text\n{markup}\n```\n"
        f"```question\nask: {markup}\nright: {markup}\nbecause: {markup}\nwrong: no\nbecause: {markup}\n```\n"
    )
    lesson, tags = read_lesson(text), []
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: tags.append((tag, dict(attributes)))
    parser.feed(html := html_of(lesson) + lesson.parts[2].drawing)
    assert not [tag for tag, attributes in tags if tag in ("a", "img", "i") or "id" in attributes]
    assert html.count("&lt;b id=") == 9
    assert html.count("&lt;i&gt;") == 3


def test_a_web_link_opens_apart_from_the_app():
    html = html_of(read_lesson("# T\n[a clique](https://example.org/)"))
    assert '<a href="https://example.org/" target="_blank" rel="noopener noreferrer">a clique</a>' in html


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("```runs\n```", 7, "no block called 'runs'"),
        ("```run\nexample: k23", 7, "not closed"),
        ("```run\nexample: k23\n\nText.\n```run\n```", 7, "not closed"),
        ("```run\nexample: k23\n```", 7, "needs a line that starts with “algorithm:”"),
        ("```run\nexample: k32\nalgorithm: mcs\n```", 8, "no example 'k32'"),
        ("```run\nexample: k23\nalgorithm: msc\n```", 9, "'msc'"),
        ("```run\nexample: k23\nalgorithm: mcs\norder: a, q\n```", 10, "'q', which is not a vertex"),
        ("```run\nexample: k23\nalgorithm: mcs\nstrategy: random\n```", 10, "has no “strategy”"),
        ("```run\nexample: k23\nalgorithm: lb-triang\nstrategy: best\n```", 10, "no strategy 'best'"),
        ("```run\nexample: k23\nalgorithm: mcs\nstep: 99\n```", 10, "a number from 0 to"),
        ("```run\nexample: k23\nalgorithm: mcs\ntry: it\n```", 10, "takes one of choose"),
        ("```run\nexample: k23\nedges: a-b\nalgorithm: mcs\n```", 9, "just one of"),
        ("```run\nexample: k23\nalgorithm mcs\n```", 9, "Write “name: value”"),
        ("```run\nexample: five-cycle\nalgorithm: rigidity-tree\n```", 7, "weakly chordal"),
        ("```run ring\nexample: k23\nalgorithm: mcs\n```", 7, "'ring' is taken"),
        ("```figure\ngraph: rign\n```", 8, "called 'rign'"),
        ("```figure\ngraph: ring\ncycle: a, b, d\n```", 9, "is not an edge"),
        ("```figure\ngraph: ring\nfill: a-b\n```", 9, "an edge already"),
        ("```figure\ngraph: ring\nseparator: q\n```", 9, "“separator” names 'q'"),
        ("```figure\ngraph: ring\npositions: a 0 0\n```", 9, "'b' has no position"),
        ("```figure\ngraph: ring\nlengths: a-b far\n```", 9, "'far' is not a number"),
        ("```figure\ngraph: ring\ncaption: x\ncaption: y\n```", 10, "given twice"),
        ("```run k\nexample: k23\nalgorithm: mcs\n```\n```compare\nleft: ring\nright: k\n```", 13, "same graph"),
        ("```question\nask: Why?\nright: So.\nwrong: No.\nbecause: No.\n```", 9, "needs a “because:”"),
        ("```question\nask: Why?\nwrong: No.\nbecause: No.\n```", 7, "“right:”"),
        ("One.\nTwo {{rign.fill}}", 8, "no run called 'rign'"),
        ("{{ring.bags}}", 7, "has no 'bags'"),
        ("{{ring.width.count}}", 7, "has no 'count'"),
        ("{{ring.fill}", 7, "not closed"),
    ],
)
def test_a_fault_is_named_with_its_line(text, line, cause):
    with pytest.raises(InputError, match=f"^Line {line}: .*{re.escape(cause)}") as caught:
        read_lesson(f"# T\n{RUN}\n{text}\n")
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "Line 1: A lesson starts with its title"),
        (b"PK\x03\x04\0\0", "not a text file"),
        (b"# T\n" + b"word " * 30_000, "up to 100 kB"),
        ("# T\n" + "```figure\nexample: k23\n```\n" * 41, "up to 40 blocks"),
        ("# T\n```figure\nedges: " + ", ".join(f"a-v{i}" for i in range(100)) + "\n```\n", "limit is 100"),
    ],
    ids=["empty", "binary", "long", "many blocks", "large graph"],
)
def test_what_is_no_lesson_or_too_large_is_refused(content, cause):
    with pytest.raises(InputError, match=cause):
        read_lesson(content)


def test_a_slip_of_the_keyboard_is_either_harmless_or_named_by_line():
    chance, named = random.Random(1), 0
    texts = [lesson_files()[name].text() for name in ("chordless-cycles", "from-mcs-to-mcs-m", "weakly-chordal-graphs")]
    for _ in range(60):
        text = chance.choice(texts)
        place = chance.choice([match.start() for match in re.finditer(r"(?m)(?<=[a-z]: ).|^[a-z]+:|[`{}]", text)])
        try:
            read_lesson(text[:place] + chance.choice(["", ",", " ", "\n", "-", "0"]) + text[place + 1 :])
        except InputError as error:
            named += 1
            assert str(error).startswith("Line ")  # noqa: PT017
    assert named > 20


def test_a_teachers_folder_replaces_and_adds_lessons(tmp_path, monkeypatch):
    own = list(lesson_files())
    (tmp_path / "08-atoms.md").write_text("# Our atoms\n")
    (tmp_path / "Week 3_extra.md").write_text("# Extra\n")
    monkeypatch.setenv(FOLDER_VARIABLE, str(tmp_path))
    assert list(lesson_files()) == [*own, "week-3-extra"]
    assert lesson_files()["atoms"].text() == "# Our atoms\n"
    monkeypatch.setenv(FOLDER_VARIABLE, str(tmp_path / "missing"))
    with pytest.raises(InputError, match="not to a folder"):
        lesson_files()


@pytest.mark.parametrize(
    ("right", "slip", "fault"),
    [
        ("c-d", "c d", "Line 3: “c d” could be an edge"),
        ("c-d", "cd", "Line 3: “cd” has no dash"),
        ("c-d", "c=d", "Line 3: Expected an edge such as a-b, found “c=d"),
        ("```run", "``run", "Line 2: This run must be opened by three backticks"),
        ("```", "'''", "Line 2: This run must be opened by three backticks"),
    ],
)
def test_a_slip_in_a_block_is_reported_by_its_line(right, slip, fault):
    with pytest.raises(InputError, match=fault):
        read_lesson("# T\n" + RUN.replace(right, slip))


def test_code_in_a_sentence_may_name_a_block():
    assert words("Write\n``run``\nor `figure`.") == "Write run or figure."
