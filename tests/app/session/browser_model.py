"""A browser tab and its server without either: the channel's storage and history, around a real exchange."""

import json
from dataclasses import replace
from urllib.parse import parse_qsl

from mintri_viz.app.explore.modes import show, state_of
from mintri_viz.app.session import messages as m
from mintri_viz.app.session.exchange import Exchange
from mintri_viz.app.session.project import Source
from mintri_viz.app.session.state import Asked
from mintri_viz.render.style.metrics import UNIT
from mintri_viz.work.opening import open_content
from mintri_viz.work.work import Work

FIRST = Work.of_example()


class BrowserTab:
    def __init__(self, link="", page="explore", shared=None):
        self.shared = {} if shared is None else shared
        self.tab, self.own, self.visits = "", None, 0
        self.history, self.at = [{"page": page, "query": dict(parse_qsl(link)), "project": ""}], 0
        self.reload()

    @property
    def session(self):
        return self.exchange.session

    @property
    def project(self):
        return self.session.project

    @property
    def address(self):
        return self.history[self.at]

    def reload(self):
        """As good as a restart of the server: only the browser's texts are left."""
        self.visits += 1
        self.exchange, self.count = Exchange(f"{len(self.shared)} {self.visits}"), 0
        self.texts = self.shared | ({self.own["id"]: self.own["text"]} if self.own else {})
        recent = [{"id": id, "text": text} for id, text in reversed(self.shared.items())]
        arrival = {"kind": "arrived", "address": self.address, "tab": self.tab, "project": self.own, "recent": recent}
        self.exchange.receive(json.loads(json.dumps({"arrival": arrival})), lambda: FIRST)
        return self.store()

    def store(self):
        if page := self.session.destination:
            self._push({"page": page})
        self.exchange.send(m.PageShown(self.address["page"]))
        kept = json.loads(json.dumps(self.exchange.to_keep(self.address["page"])))
        self.exchange.delivered()
        for id in kept["dropped"]:
            self.shared.pop(id, None)
        self.tab = kept["tab"]["text"] or self.tab
        for each in kept["projects"]:
            if each["text"] is not None:
                self.shared[each["id"]] = self.texts[each["id"]] = each["text"]
        id = kept["projects"][0]["id"]
        self.own = {"id": id, "text": self.texts[id]}
        self.shared[id] = self.shared.pop(id, self.texts[id])
        address = kept["address"]
        query = dict(parse_qsl(address["query"])) | ({} if address["step"] is None else {"step": str(address["step"])})
        self.history[self.at] = {"page": address["page"], "query": query, "project": address["project"]}
        return self

    def send(self, *messages):
        for message in messages:
            self.exchange.send(message)
        return self.store()

    def post(self, **message):
        self.count += 1
        self.exchange.receive(json.loads(json.dumps({"messages": [message | {"number": self.count}]})), None)
        return self.store()

    def _push(self, address):
        self.history[self.at + 1 :] = [address]
        self.at += 1

    def turn_to(self, page):
        self._push({"page": page})
        return self.store()

    def visit(self, link, page="explore"):
        self._push({"page": page, "query": dict(parse_qsl(link)), "project": ""})
        return self.reload()

    def travel(self, way):
        self.at = max(0, min(len(self.history) - 1, self.at + way))
        return self.post(kind="returned", address=self.address)

    def shown(self):
        """Makes the player's screen, as the Explore page does."""
        project = self.project
        shown = show(replace(project.work, mode=project.explore.mode), state_of(project))
        self.send(m.TurnMade(Asked(project.view(project.explore.mode), shown.situation, shown.replays)))
        return shown

    def look(self, step, ticks=()):
        project, mode = self.project, self.project.explore.mode
        return self.post(kind="looked", project=project.id, mode=mode, view=project.view(mode), step=step, ticks=ticks)

    def press(self, action, *selected):
        keys = [str(key) if isinstance(key, int) else f"{key[0]},{key[1]}" for key in selected]
        return self.post(kind="move", view=self.project.view(self.project.explore.mode), action=action, selected=keys)

    def answer_rightly(self):
        if question := self.shown().situation.question:
            self.press("answer", *([question.default] if question.is_pick else question.right))
        return self

    def sketch(self):
        """The editor's copy of the graph."""
        graph, key = self.project.setup.graph, dict(zip(self.project.setup.graph, self.project.keys, strict=True))
        vertices = [{"key": key[v], "name": v, "x": x * UNIT, "y": -y * UNIT} for v, (x, y) in graph.nodes(data="pos")]
        return vertices, [[key[a], key[b], None if d is None else str(d)] for a, b, d in graph.edges(data="length")]

    def draw(self, vertices, edges):
        editor = self.project.editor
        return self.post(
            kind="drawing", drawing=editor.drawing, revision=editor.revision + 1, vertices=vertices, edges=edges
        )

    def paste(self, text, name=""):

        source = Source(name, text.encode())
        work = open_content(text, name, replace(self.project.setup, title="Pasted graph"))
        return self.send(m.Given(source)).send(m.Read(source, work))
