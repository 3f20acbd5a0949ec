"""The page's style sheet."""

from pathlib import Path

from mintri_viz.render.charts.witness import colour_variables

_CSS = Path(__file__).with_name("inspect.css").read_text("utf-8")

STYLE = f"<style>.st-key-inspect {{{colour_variables()}}}{_CSS}</style>"
