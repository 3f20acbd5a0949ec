"""A bounded pool of worker processes. Nothing here needs Streamlit."""
