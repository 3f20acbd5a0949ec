"""Mangled saved work, links and typed lists, each opened and then run as the app would run it."""

import base64
import json
import random
import zlib
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from mintri_viz.algorithms.catalogue import CATALOGUE
from mintri_viz.app.explore.modes import show, state_of
from mintri_viz.app.session.persistence import packed, recent_of, recent_text, unpacked
from mintri_viz.app.session.project import Project
from mintri_viz.app.session.recent import opened
from mintri_viz.app.session.state import Session
from mintri_viz.core.answer import Answer
from mintri_viz.work.gallery import gallery
from mintri_viz.work.links import pack, query_of, unpack, work_of
from mintri_viz.work.opening import open_content, open_generated
from mintri_viz.work.saved_work import SUFFIX, work_json, work_text
from mintri_viz.work.work import GENERATION, Mode, Work

Mangle = Callable[[bytes], bytes]

OPTIONS = {option.name: option for algorithm in CATALOGUE.values() for option in algorithm.options}
WORDS = [*CATALOGUE, GENERATION, *(choice for option in OPTIONS.values() for choice in option.choices)]
VALUES = [
    *(None, True, False, 0, 1, -1, 3, 2.5, 1e-320, 1e299, 10**400, float("nan"), float("inf")),
    *("", " ", "a", "1", "1/0", "1e999999", "\ud800", "\0", "<b>", "x" * 3000),
    *([], [[]], [[], []], ["a", "b"], [["a", "c"]], [["1", "1"]], [{}, {}], {}, {"id": "a"}),
]
TEXTS = ["a, b", "1 2 3", "a-c, b-d", "1-3", '"a', "[1, '2']", "true", "0", "-1", "nan", "1e9", "9" * 30, "", "٣"]
PROGRESS: dict[Mode, dict[str, Any]] = {
    "choose": {"tried": [[[1, 2], "2 fill edges"]]},
    "practise": {"picks": [0], "answered": 1, "score": 1, "hint": "a", "ticks": [[1, 4], 2]},
    "puzzle": {"chords": [[0, 2]], "hinting": True},
    "bags": {"bags": [[0, 1, 2], [0, 2, 3, 4]], "links": [[0, 1]], "current": 1},
}


def originals() -> list[Work]:
    works = [Work.of_example(algorithm.example, name) for name, algorithm in CATALOGUE.items()]
    works += [replace(work, choices=tuple(work.graph)[:2], step=3) for work in works[::3]]
    works.append(replace(Work.of_example("five-cycle", "clique-tree"), options={"triangulation": []}))
    ring = Work.of_example("five-cycle", "lb-triang")
    works += [replace(ring, mode=mode, step=2, progress=progress) for mode, progress in PROGRESS.items()] * 3
    answers = Answer(order="cab"), Answer(fill=["ac", "ad"]), Answer(bags=["abc", "acde"], tree_edges=[(0, 1)])
    works += [replace(ring, mode="answer", answer=answer) for answer in answers] * 3
    return [*works, open_generated(works[0], "from-rigidity-tree", 2, 1, None, stepwise=True)]


def altered(saved: Any, chance: random.Random) -> Any:
    """The same JSON with one value dropped, doubled or replaced."""
    saved = json.loads(json.dumps(saved))
    holder = saved
    while True:
        key = chance.choice(list(holder)) if isinstance(holder, dict) else chance.randrange(len(holder))
        if not (isinstance(holder[key], dict | list) and holder[key] and chance.random() < 0.85):
            break
        holder = holder[key]
    value = chance.choice(chance.choice([VALUES, VALUES, WORDS]))
    match chance.randrange(6):
        case 0:
            del holder[key]
        case 1 if isinstance(holder, list):
            holder.append(chance.choice([holder[key], value]))
        case 2 if isinstance(saved.get("options"), dict):
            known = CATALOGUE.get(str(saved.get("algorithm")))
            names = [option.name for option in known.options] if known else ["size", "seed"]
            saved["options"][chance.choice(names or list(OPTIONS))] = value
        case 3:
            saved["algorithm"] = chance.choice(list(CATALOGUE))
        case _:
            holder[key] = value
    return saved


def work_trials(chance: random.Random, mangle: Mangle) -> Iterator[tuple[object, Callable[[], Work]]]:
    """Without end: an input, and the call that opens it."""
    works = originals()
    while True:
        work = chance.choice(works)
        saved = work_json(work)
        for _ in range(chance.choice((1, 1, 2, 3))):
            saved = altered(saved, chance)
        content = mangle(work_text(work).encode()) if chance.random() < 0.25 else json.dumps(saved).encode()
        yield content, partial(open_content, content, "work" + SUFFIX, work)
        query = _query(work, content, chance, mangle)
        yield query, partial(work_of, query)


def _query(work: Work, content: bytes, chance: random.Random, mangle: Mangle) -> dict[str, str]:
    def spoilt(text: str) -> str:
        return mangle(text.encode()).decode(errors="replace") if chance.random() < 0.3 else text

    if chance.random() < 0.3:
        return {"work": spoilt(base64.urlsafe_b64encode(zlib.compress(content)).decode())}
    query = chance.choice([{"work": pack(work)}, {"example": chance.choice(list(gallery()))}])
    algorithm = chance.choice(list(CATALOGUE.values()))
    names = ["order", "step", *(option.name for option in algorithm.options)]
    for name in chance.sample(names, chance.randint(0, 2)):
        choices = OPTIONS[name].choices if name in OPTIONS else ()
        query[name] = spoilt(chance.choice([*TEXTS, *choices]))
    return query | {"algorithm": algorithm.name}


def open_and_run(opening: Callable[[], Work]) -> None:
    work = opening().placed()
    work_text(work).encode()
    query_of(work)
    try:
        again = unpack(pack(work))
    except ValueError as error:
        raise AssertionError("Work that was opened cannot be shared again.") from error
    if list(again.graph.nodes(data=True)) != list(work.graph.nodes(data=True)):
        raise AssertionError("Work that was shared again has other vertices.")
    project = unpacked(recent_of("id", recent_text(packed(opened(Session(Project("", work)), work).project))))
    shown = show(replace(project.work, mode=work.mode), state_of(project))
    json.dumps(shown.data, allow_nan=False, ensure_ascii=False).encode()
