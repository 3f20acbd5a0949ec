"""An ordinary Firefox, driven over WebDriver BiDi. Playwright drives only its own build."""

import json
import shutil
import subprocess
from base64 import b64decode
from contextlib import contextmanager, suppress

from websockets.sync.client import connect

from tests.app.workers.test_pool import until
from tests.browser.server import free_port

# No name is looked up, so Firefox reaches no other host.
PREFERENCES = {"network.dns.disabled": True, "network.proxy.type": 0, "network.captive-portal-service.enabled": False}
FIND = """(selector) => [document, ...[...document.querySelectorAll("*")].flatMap((each) => each.shadowRoot ?? [])]
  .flatMap((root) => [...root.querySelectorAll(selector)])"""


class Tab:
    def __init__(self, socket):
        self.socket, self.errors = socket, []
        self.send("session.new", capabilities={})
        self.send("session.subscribe", events=["log.entryAdded"])
        self.context = self.send("browsingContext.create", type="tab")["context"]
        self.send("browsingContext.setViewport", context=self.context, viewport={"width": 1366, "height": 768})

    def send(self, method, **params):
        self.socket.send(json.dumps({"id": 1, "method": method, "params": params}))
        while (message := json.loads(self.socket.recv(60)))["type"] == "event":
            if message["params"]["level"] == "error":
                self.errors.append(message["params"]["text"])
        assert message["type"] == "success", message
        return message["result"]

    def open(self, url):
        self.send("browsingContext.navigate", context=self.context, url=url, wait="complete")

    def read(self, selector, expression="each.textContent"):
        script = f"JSON.stringify(({FIND})({json.dumps(selector)}).map((each) => {expression}))"
        answer = self.send("script.evaluate", expression=script, target={"context": self.context}, awaitPromise=False)
        return json.loads(answer["result"]["value"])

    def wait_for(self, selector, text=""):
        until(lambda: any(text in each for each in self.read(selector)))

    def drag(self, *selectors):
        """From the first to the last. With one, it is a click."""
        boxes = [self.read(selector, "each.getBoundingClientRect()")[0] for selector in selectors]
        first, *rest = (
            {"type": "pointerMove", "x": int(box["x"] + box["width"] / 2), "y": int(box["y"] + box["height"] / 2)}
            for box in boxes
        )
        self._act("pointer", [first, {"type": "pointerDown", "button": 0}, *rest, {"type": "pointerUp", "button": 0}])

    def press(self, key):
        self._act("key", [{"type": "keyDown", "value": key}, {"type": "keyUp", "value": key}])

    def _act(self, kind, actions):
        self.send(
            "input.performActions", context=self.context, actions=[{"type": kind, "id": kind, "actions": actions}]
        )

    def photograph(self, path):
        path.write_bytes(b64decode(self.send("browsingContext.captureScreenshot", context=self.context)["data"]))


@contextmanager
def firefox(profile):
    profile.mkdir()
    lines = (f'user_pref("{name}", {json.dumps(value)});\n' for name, value in PREFERENCES.items())
    (profile / "user.js").write_text("".join(lines))
    program, port, sockets = shutil.which("firefox-esr") or shutil.which("firefox"), free_port(), []

    def connected():
        with suppress(OSError):
            sockets.append(connect(f"ws://127.0.0.1:{port}/session", proxy=None, max_size=None))
        return sockets

    with subprocess.Popen([program, "--headless", "--profile", profile, f"--remote-debugging-port={port}"]) as process:
        try:
            until(connected)
            with sockets[0] as socket:
                yield Tab(socket)
        finally:
            process.terminate()
