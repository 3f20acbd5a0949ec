"""Choose, Practise and the puzzle: the modes in which the learner makes the moves."""
