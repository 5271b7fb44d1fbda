package shiftlab.learn.theory;

/** A question to answer on paper, with its answer folded away. */
record TheoryExercise(String question, String answer) {}
