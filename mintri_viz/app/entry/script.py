"""The script that the command hands to Streamlit. It stands alone here, as Streamlit puts its folder on sys.path."""

from mintri_viz.app.main import main

main()
