package shiftlab.part.written;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.marking.Comparison;
import shiftlab.marking.Verdict;
import shiftlab.part.Parts;
import shiftlab.part.counts.Counts;
import shiftlab.part.counts.CountsBasis;
import shiftlab.part.counts.CountsPart;

/**
 * The counts of comparisons that staff read a conclusion beside, for the fragments of {@code
 * part/written/counts}: those that the student handed in last, and the right ones.
 *
 * @param asked whether the assignment asks for counts
 * @param variant the one that the lines are about
 * @param rightNow the right counts of the student's present task, if they differ from the lines'
 */
record ConclusionCounts(boolean asked, int variant, List<Line> lines, @Nullable String rightNow) {

  /** The student's count and its verdict are null if they have handed in none. */
  record Line(
      Comparison.Search search, @Nullable Integer given, @Nullable Verdict verdict, long right) {}

  static ConclusionCounts of(Parts parts, Assignment assignment, Student student) {
    CountsPart part = (CountsPart) parts.byId(CountsPart.ID).orElseThrow();
    boolean asked = part.isAskedBy(assignment.grading());
    CountsBasis basis = part.basis(assignment, student);
    List<Line> present =
        Stream.of(Comparison.Search.values())
            .map(
                search ->
                    new Line(
                        search,
                        null,
                        null,
                        Comparison.rightCount(basis.marks().solution(), search)))
            .toList();
    Counts last = part.last(assignment, student).orElse(null);
    if (last == null) {
      return new ConclusionCounts(asked, basis.variant(), present, null);
    }
    List<Line> handedIn =
        last.counts().stream()
            .map(count -> new Line(count.search(), count.given(), count.verdict(), count.right()))
            .toList();
    String rightNow = listed(present, Line::right);
    return new ConclusionCounts(
        asked,
        last.variant(),
        handedIn,
        rightNow.equals(listed(handedIn, Line::right)) ? null : rightNow);
  }

  boolean handedIn() {
    return lines.get(0).given() != null;
  }

  String givenText() {
    return listed(lines, line -> String.valueOf(line.given()));
  }

  String rightText() {
    return listed(lines, Line::right);
  }

  private static String listed(List<Line> lines, Function<Line, Object> count) {
    return lines.stream().map(count).map(Object::toString).collect(Collectors.joining(", "));
  }
}
