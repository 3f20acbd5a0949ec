"""What every layer shares: graphs, choices, steps, questions and results."""
