"""A step as plain shapes and words, which every writer takes."""
