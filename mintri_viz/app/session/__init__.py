"""One value for all that a visitor has done, and the messages that change it. Nothing here needs Streamlit."""
