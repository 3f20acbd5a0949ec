"""A task, its run, and the choice between steps and a kernel."""
