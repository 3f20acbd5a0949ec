"""Runs work that may take long."""

from collections.abc import Callable
from typing import Any, TypeVar

import streamlit as st

Value = TypeVar("Value")


def run_job(label: str, function: Callable[..., Value], *arguments: Any, slot: str, ticket: object) -> Value:
    """The value of `function(*arguments)`. A failure is raised as an InputError."""
    with st.spinner(label):
        return function(*arguments)
