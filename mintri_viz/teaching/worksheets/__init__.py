"""Questions on paper, with their solutions."""
