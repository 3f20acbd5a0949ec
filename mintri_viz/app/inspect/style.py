"""The page's style sheet."""

from pathlib import Path

from mintri_viz.render.style.palette import DARK, LIGHT

_CSS = Path(__file__).with_name("inspect.css").read_text("utf-8")
_COLOURS = "".join(f"--{name}: light-dark({LIGHT[name]}, {DARK[name]});" for name in LIGHT)

STYLE = f"<style>.st-key-inspect {{{_COLOURS}}}{_CSS}</style>"
