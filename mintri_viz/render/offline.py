"""The player and one run as a single page that asks for nothing else, and that page inside a notebook."""

from html import escape

from mintri_viz.render import bundle
from mintri_viz.render.palette import DARK, LIGHT, THEMES
from mintri_viz.render.screen import Screen, screen_json

# The browser itself then refuses whatever would reach for the network.
_POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:"

_START = """
const data = JSON.parse(document.getElementById("run").textContent);
const asked = /^#step=(\\d+)$/.exec(location.hash);
new Player(document.querySelector("main"), { pageKeys: true }).show(asked ? { ...data, step: +asked[1] } : data);
"""


def page_html(screen: Screen, title: str, theme: str = "") -> str:
    """With no theme it follows the reader's system. A link that ends in `#step=5` opens that step."""
    papers = (THEMES[theme], THEMES[theme]) if theme else (LIGHT, DARK)
    return f"""<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="{_POLICY}">
<title>{escape(title)}</title>
<link rel="icon" href="data:,">
<style>
html {{ --st-background-color: {papers[0]["paper"]}; background: var(--st-background-color) }}
@media (prefers-color-scheme: dark) {{ html {{ --st-background-color: {papers[1]["paper"]} }} }}
body {{ margin: 10px; --player-height: calc(100vh - 20px) }}
</style>
</head>
<body>
<main></main>
<noscript>This page needs JavaScript to step through the run.</noscript>
<script type="application/json" id="run">{bundle.script_json(screen_json(screen))}</script>
<script type="module">
{bundle.script()}
{_START}</script>
</body>
</html>
"""


def frame_html(screen: Screen, title: str) -> str:
    """In a frame of its own, a player shares no key, style or name with the notebook or with another player."""
    return (
        f'<iframe title="{escape(title)}" sandbox="allow-scripts" allow="fullscreen *" '
        f'style="width: 100%; height: 560px; border: 0" srcdoc="{escape(page_html(screen, title))}"></iframe>'
    )
