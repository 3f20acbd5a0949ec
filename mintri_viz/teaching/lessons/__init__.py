"""Lessons: text files with live runs and questions. docs/teaching.md specifies their format."""
