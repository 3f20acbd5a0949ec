"""From bytes to text, and from text to lines and cells."""
