import tomllib
from pathlib import Path

from mintri_viz.app.server import SCRIPT

ROOT = Path(__file__).parents[2]


def test_both_ways_to_start_have_the_same_private_settings():
    beside_app, packaged = (
        tomllib.loads((folder / ".streamlit" / "config.toml").read_text("utf-8")) for folder in (ROOT, SCRIPT.parent)
    )
    assert beside_app == packaged
    assert packaged["server"]["address"] == "127.0.0.1"
    assert not packaged["server"]["showEmailPrompt"]
    assert not packaged["browser"]["gatherUsageStats"]
