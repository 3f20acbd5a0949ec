"""How quickly the player steps, and how soon a new run or a report is on screen, in headless Chromium.

    python -m benchmarks.player [--inspect FILE]

A step's time is the main thread's: from the click, through the script, to the end of the frame that shows it, less
the wait for that frame to begin. It is taken on 200 steps, at the pace of a held key, in ten stretches
spread over the run. A new run's time goes
from the click on Shuffle to the end of the frame that shows it. The Inspect page's times start at the upload.
"""

import argparse
import sys
from pathlib import Path
from statistics import median, quantiles
from time import perf_counter

from playwright.sync_api import expect, sync_playwright

from benchmarks.graphs import connected_random
from mintri_viz import write_graph
from mintri_viz.engine.warm_up import warm_up
from tests.browser import chromium
from tests.browser.server import Server
from tests.browser.visit import Visit

ALGORITHMS = ("lb-triang", "mcs-m", "lb-treedecomp", "atom-tree")
STEP_BARS = {(100, 200): 16, (500, 1_000): 50}
NEW_RUN_BAR, FIRST_FACTS_BAR, REPORT_BAR = 500, 1_000, 5_000

FRAME = """const frame = () => new Promise((done) => requestAnimationFrame(() => {
  const [begun, channel] = [performance.now(), new MessageChannel()];
  channel.port1.onmessage = () => done(performance.now() - begun);
  channel.port2.postMessage(0);
}));"""
# vis-network and the tree ask for frames of their own. Asking before the click puts this one's start ahead of theirs.
# Chromium may lay the page out before a frame's first callback, unseen by the clock. The hit test does it sooner.
STEPS = f"""async (player) => {{ {FRAME}
  const [slider, next] = [player.querySelector("[type=range]"), player.querySelector('[aria-label="Next step"]')];
  const times = [];
  for (let stretch = 0; stretch < 10; stretch++) {{
    slider.value = Math.floor((stretch * (slider.max - 20)) / 9);
    slider.dispatchEvent(new Event("input"));
    await frame();
    for (let i = 0; i < 20; i++) {{
      const [drawn, start] = [frame(), performance.now()];
      next.click();
      document.elementFromPoint(0, 0);
      times.push(performance.now() - start + (await drawn));
      await new Promise((done) => setTimeout(done, 33));
    }}
  }}
  return times;
}}"""
NEW_RUN = f"""async (player) => {{ {FRAME}
  const shuffle = [...document.querySelectorAll("button")].find((button) => button.innerText === "Shuffle");
  const shown = new Promise((done) => new MutationObserver(done).observe(player, {{attributeFilter: ["data-run"]}}));
  const start = performance.now();
  shuffle.click();
  await shown;
  await frame();
  return performance.now() - start;
}}"""


def opened(visit, algorithm, size):
    content = write_graph(connected_random(*size), "edge-list").encode()
    visit.open(f"?algorithm={algorithm}").rerun(lambda: visit.upload("random.txt", content))
    assert len(visit.names) == size[0]
    assert visit.last_step > 20, visit.sentence.text_content()
    return visit


def verdict(what, times, bar):
    """The bar is held against the 95th percentile."""
    slow = quantiles(times, n=20, method="inclusive")[-1]
    figures = f"median {median(times):6.1f}  95% {slow:6.1f}  worst {max(times):6.1f}  bar {bar:,} ms"
    print(f"{'met   ' if slow <= bar else 'MISSED'} {what:<40}{figures}", flush=True)
    return slow <= bar


def stepping(visit):
    sent = []
    visit.page.on("websocket", lambda socket: socket.on("framesent", lambda frame: sent.append(frame)))
    visit.page.on("request", lambda request: sent.append(request))
    for size, bar in STEP_BARS.items():
        for algorithm in ALGORITHMS:
            opened(visit, algorithm, size).page.wait_for_timeout(1_000)
            sent.clear()
            times = visit.player.evaluate(STEPS)
            yield verdict(f"step, {algorithm}, {size[0]}, {len(sent)} messages", times, bar) and not sent


def new_runs(visit):
    for algorithm in ALGORITHMS:
        opened(visit, algorithm, (50, 100))
        times = [visit.settle().player.evaluate(NEW_RUN) for _ in range(20)]
        yield verdict(f"new run, {algorithm}, 50", times, NEW_RUN_BAR)


def inspecting(visit, path):
    """The first upload finds a worker that has not loaded the kernels, and is shown apart."""
    firsts, wholes = [], []
    for turn in range(6):
        page = visit.open("inspect", player=False).page
        page.locator(".matrix").wait_for()
        visit.source("Upload")
        start = perf_counter()
        file = {"name": f"{turn}{path.name}", "mimeType": "text/plain", "buffer": path.read_bytes()}
        visit.sidebar.locator("input[type=file]").set_input_files(file)
        for times, shown in ((firsts, f"h1:text('{file['name']}')"), (wholes, "text=Each dot stands for")):
            page.locator(shown).wait_for()
            times.append(1000 * (perf_counter() - start))
        expect(page.locator(".missing")).to_have_count(0)
    print(f"first upload after a start: first facts {firsts[0]:,.0f} ms, complete {wholes[0]:,.0f} ms")
    yield verdict(f"Inspect, first facts, {path.name}", firsts[1:], FIRST_FACTS_BAR)
    yield verdict(f"Inspect, complete, {path.name}", wholes[1:], REPORT_BAR)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--inspect", type=Path, metavar="FILE", help="time the Inspect page on a large graph instead")
    path = parser.parse_args().inspect
    warm_up()
    with Server() as server, sync_playwright() as playwright:
        visit = Visit(chromium.launch(playwright), server.url)
        verdicts = [*inspecting(visit, path)] if path else [*stepping(visit), *new_runs(visit)]
    return int(not all(verdicts))


if __name__ == "__main__":
    sys.exit(main())
