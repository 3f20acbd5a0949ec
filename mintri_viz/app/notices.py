"""Text that may hold a user's words. Streamlit's own messages would read it as Markdown."""

from html import escape
from typing import Literal

import streamlit as st


def notice(text: str, tone: Literal["error", "info"] = "error") -> None:
    role = "alert" if tone == "error" else "note"
    st.html(f'<p class="notice {tone}" role="{role}">{escape(text)}</p>')


def remark(text: str, lead: str = "") -> None:
    """Small print, after an optional lead in bold."""
    st.html(f'<p class="remark">{f"<b>{escape(lead)}</b> " if lead else ""}{escape(text)}</p>')
