package shiftlab.part.written;

import shiftlab.account.Student;

/** An answer in the marking queue. */
public record Queued(Student student, Answer answer) {}
