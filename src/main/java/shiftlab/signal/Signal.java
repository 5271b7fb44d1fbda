package shiftlab.signal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.part.written.Question;

/**
 * One fact about a student's work. It says only where its evidence is, so that a whole course's
 * signals stay small.
 *
 * @param part the part's id, or null for the worksheet and for a signal about no work
 * @param question the written question, where the part has questions
 * @param attempt the student's own attempt, or 0 where the signal is about no work
 * @param others the closest few of the classmates' works that it was compared with
 * @param otherCount how many classmates there are in all
 * @param found how many of the things compared bear it out: cells, or hundredths of a text
 * @param outOf how many were compared
 */
public record Signal(
    Kind kind,
    int studentId,
    @Nullable String part,
    @Nullable Integer question,
    int attempt,
    List<Other> others,
    int otherCount,
    int found,
    int outOf) {

  static final int MOST_OTHERS = 5;

  /** The JSON export has these names, in lower case and with hyphens. */
  public enum Kind {
    CLASSMATES_CODING,
    SAME_WRONG_VALUES,
    GUESSING,
    SIMILAR_PROGRAM,
    SIMILAR_ANSWER,
    NOT_ON_LIST
  }

  /**
   * A classmate's attempt. Number 0 stands for their task, where no attempt is meant.
   *
   * @param part null unless programs for different exercises were compared
   */
  public record Other(int studentId, int attempt, @Nullable String part) {
    public Other(int studentId, int attempt) {
      this(studentId, attempt, null);
    }
  }

  /** The classmate's work that is most like the student's. Only for a signal of copying. */
  Other closest() {
    return others.get(0);
  }

  /** The number of the control question, or null if the signal is about anything else. */
  @Nullable Integer controlQuestion() {
    return question == null || question == Question.CONCLUSION ? null : question;
  }
}
