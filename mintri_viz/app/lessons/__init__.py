"""The Lessons page: the list of lessons, one lesson, or the glossary."""
