package shiftlab.part;

import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempt;

/**
 * The program of an attempt: the exercise that it solves, the name that its file had, and its text.
 */
public record SourceFile(String exercise, String name, String text) {
  /** Reads the source files of one part. */
  public interface Reader {
    SourceFile read(Assignment assignment, Attempt attempt);
  }
}
