"""The player, the data that it is given, and the pages that hold it."""
