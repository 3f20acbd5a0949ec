"""What every layer shares: graphs, choices, steps, results and their certificates."""
