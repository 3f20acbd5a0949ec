"""Pictures and narration in each file format."""
