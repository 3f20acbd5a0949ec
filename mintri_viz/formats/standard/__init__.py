"""The formats that have a specification."""
