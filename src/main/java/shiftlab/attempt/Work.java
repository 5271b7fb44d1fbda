package shiftlab.attempt;

import shiftlab.marking.typed.TypedSheet;

/** A student's task, and their draft of the worksheet. */
public record Work(
    ServedTask served, TypedSheet draft, int revision, String writer, int writerEdits)
    implements Revision {}
