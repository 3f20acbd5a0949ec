"""Step through minimal triangulation algorithms."""
