"""What a user has set up, and the files and links that hold it."""
