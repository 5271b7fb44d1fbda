package shiftlab.problem;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.diagnosis.MistakeKind;

/**
 * The result of checking a program's output. It is small, and can be shown without the files. It is
 * stored as JSON, so its components must keep their names.
 */
public record OutputReport(
    List<CaseResult> cases, @Nullable Failure smallestFailure, List<Finding> mistakes) {
  /** A named mistake, with the smallest failing case that shows it. */
  public record Finding(String id, Failure smallestFailure) {
    /**
     * Whether a program with that mistake gives the same information in another form. A negative
     * remainder does so on a worksheet, but makes a program miss most occurrences.
     */
    public static boolean isNotation(Mistake mistake) {
      return mistake.kind() == MistakeKind.NOTATION && mistake != Mistake.REMAINDER_NEGATIVE;
    }

    public Mistake mistake() {
      return Mistake.byId(id).orElseThrow();
    }
  }

  /** One case, under the number that it has in the input file. */
  public record CaseResult(int number, CaseKind kind, CaseOutcome outcome) {}

  /** Long texts are cut with "…": the input at its end, the answers around their difference. */
  public record Failure(CaseResult result, String input, String expected, String given) {
    private static final int INPUT_LENGTH = 2400;
    private static final int ANSWER_LENGTH = 160;

    static Failure shortened(CaseResult result, String input, String expected, String given) {
      int same = 0;
      while (same < Math.min(expected.length(), given.length())
          && expected.charAt(same) == given.charAt(same)) {
        same++;
      }
      int from = same < ANSWER_LENGTH ? 0 : same - ANSWER_LENGTH / 2;
      return new Failure(
          result,
          cut(input.stripTrailing(), 0, INPUT_LENGTH),
          cut(expected, from, ANSWER_LENGTH),
          cut(given, from, ANSWER_LENGTH).replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}&&[^\\t]]", "\uFFFD"));
    }

    private static String cut(String text, int from, int length) {
      int to = Math.min(text.length(), from + length);
      return (from > 0 ? "…" : "") + text.substring(from, to) + (to < text.length() ? "…" : "");
    }
  }

  public OutputReport {
    cases = List.copyOf(cases);
    // Reports from before mistakes were named are stored without any.
    mistakes = List.copyOf(Objects.requireNonNullElse(mistakes, List.of()));
  }

  public int count(CaseOutcome outcome) {
    return (int) cases.stream().filter(result -> result.outcome() == outcome).count();
  }
}
