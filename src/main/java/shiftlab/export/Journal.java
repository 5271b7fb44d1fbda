package shiftlab.export;

import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Course;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.grade.Defence;
import shiftlab.grade.Grade;
import shiftlab.grade.Grades;
import shiftlab.http.Messages;
import shiftlab.part.Part;
import shiftlab.part.Parts;

/**
 * The record of a whole course: a line for each enrolled student, in the order of the list, with an
 * entry for each assignment.
 */
record Journal(Course course, List<Heading> headings, List<Line> lines) {
  private static final int MOST_TITLED = 4;

  /** A title, or one word of it, that is too long for a heading. */
  private static final Pattern LONG = Pattern.compile(".{61}|\\S{17}");

  /** What a student's result in one assignment amounts to, and the sign that follows its points. */
  enum Standing {
    GRADED(""),
    NO_GRADE("—"),
    NOT_ASSIGNED("×"),
    EXCUSED("§"),
    INCOMPLETE("?"),
    UNDEFENDED("◇"),
    NOT_PASSED("▼");

    private final String sign;

    Standing(String sign) {
      this.sign = sign;
    }

    String sign() {
      return sign;
    }

    static Standing of(Grade grade) {
      if (grade.incomplete()) {
        return grade.awaitsMark() ? INCOMPLETE : UNDEFENDED;
      }
      if (grade.share() == null) {
        return NO_GRADE;
      }
      return grade.hasFailed() ? NOT_PASSED : GRADED;
    }
  }

  /**
   * An assignment's column. It is {@code numbered} where the headings have no room for titles,
   * which the key then gives.
   */
  record Heading(int number, Assignment assignment, boolean hasDefence, boolean numbered) {
    Messages wording(Messages messages) {
      return assignment.grading().wording(messages);
    }

    String text() {
      return numbered ? String.valueOf(number) : assignment.title();
    }

    /** The number tells apart two assignments with one title. */
    String numberedTitle() {
      return number + ". " + assignment.title();
    }
  }

  /**
   * What the defence earned, in the assignment's points, and when. An override may have no time.
   */
  record DefenceResult(BigDecimal points, @Nullable ZonedDateTime at, boolean passed) {}

  /** All that is kept of a grade, so that only one assignment's work is in memory at a time. */
  record Entry(
      Standing standing,
      @Nullable BigDecimal points,
      BigDecimal most,
      @Nullable DefenceResult defence) {
    private static final Entry NOT_ASSIGNED =
        new Entry(Standing.NOT_ASSIGNED, null, BigDecimal.ZERO, null);

    private static final Entry EXCUSED = new Entry(Standing.EXCUSED, null, BigDecimal.ZERO, null);

    private static Entry of(Grade grade) {
      if (grade.excused()) {
        return EXCUSED;
      }
      Defence defence = grade.defence();
      BigDecimal points = defence == null ? null : defence.line().points().earned();
      return new Entry(
          Standing.of(grade),
          grade.points(),
          grade.maxPoints(),
          defence == null || points == null
              ? null
              : new DefenceResult(points, defence.at(), defence.passed()));
    }
  }

  record Line(Student student, List<Entry> entries) {
    Entry under(Heading heading) {
      return entries.get(heading.number() - 1);
    }

    /** The sum of the points as they are shown. It is incomplete while any of them is. */
    Entry total() {
      BigDecimal sum =
          entries.stream()
              .map(Entry::points)
              .filter(Objects::nonNull)
              .reduce(BigDecimal::add)
              .orElse(null);
      BigDecimal most = entries.stream().map(Entry::most).reduce(BigDecimal.ZERO, BigDecimal::add);
      for (Standing unfinished : List.of(Standing.INCOMPLETE, Standing.UNDEFENDED)) {
        if (entries.stream().anyMatch(entry -> entry.standing() == unfinished)) {
          return new Entry(unfinished, sum, most, null);
        }
      }
      if (most.signum() == 0 && entries.contains(Entry.EXCUSED)) {
        return Entry.EXCUSED;
      }
      return new Entry(sum == null ? Standing.NO_GRADE : Standing.GRADED, sum, most, null);
    }
  }

  static Journal of(
      Course course,
      List<Assignment> assignments,
      List<Student> students,
      Parts parts,
      Grades grades) {
    boolean numbered =
        assignments.size() > MOST_TITLED
            || assignments.stream().anyMatch(each -> LONG.matcher(each.title()).find());
    List<Heading> headings = new ArrayList<>();
    List<Line> lines = students.stream().map(one -> new Line(one, new ArrayList<>())).toList();
    for (Assignment assignment : assignments) {
      headings.add(
          new Heading(
              headings.size() + 1,
              assignment,
              parts.anyIn(assignment.grading(), Part::isDefence),
              numbered));
      Map<Integer, Grade> byStudent =
          grades.withExcused(assignment).stream()
              .collect(Collectors.toMap(grade -> grade.student().id(), grade -> grade));
      for (Line line : lines) {
        // An assignment has grades only for those who take part.
        Grade grade = byStudent.get(line.student().id());
        line.entries().add(grade == null ? Entry.NOT_ASSIGNED : Entry.of(grade));
      }
    }
    return new Journal(course, headings, lines);
  }

  /** The lines under their groups' names, in order. Students without a group have an empty one. */
  static Map<String, List<Line>> byGroup(List<Line> lines) {
    return lines.stream()
        .collect(
            Collectors.groupingBy(
                line -> line.student().group(), LinkedHashMap::new, Collectors.toList()));
  }

  /** What the signs mean, for under the table. */
  List<String> legend(Messages messages) {
    return Stream.of(Standing.values())
        .filter(standing -> standing != Standing.GRADED)
        .filter(standing -> standing != Standing.EXCUSED || excusesAnyone())
        .flatMap(
            standing ->
                (standing == Standing.UNDEFENDED ? awaited(messages) : Stream.of(messages))
                    .map(
                        words -> standing.sign() + " " + words.about("journal.standing", standing)))
        .toList();
  }

  private boolean excusesAnyone() {
    return lines.stream().anyMatch(line -> line.entries().contains(Entry.EXCUSED));
  }

  /** The words for a total, which may await any assignment's defence or quiz. */
  Messages wording(Messages messages) {
    return awaited(messages).findFirst().orElse(messages);
  }

  /** The different wordings of the assignments whose grades wait for a defence or a quiz. */
  private Stream<Messages> awaited(Messages messages) {
    return headings.stream()
        .filter(each -> each.hasDefence() && each.assignment().grading().defenceRequired())
        .map(each -> each.wording(messages))
        .distinct();
  }

  /** The titles and pass marks that the headings do not give, for under the table. */
  List<String> key(Messages messages) {
    List<String> key = new ArrayList<>();
    for (Heading heading : headings) {
      String title = heading.numbered() ? heading.numberedTitle() : heading.text();
      BigDecimal passMark = heading.assignment().grading().scale().passMark();
      if (passMark != null) {
        key.add(messages.get("journal.pass-mark", title, passMark));
      } else if (heading.numbered()) {
        key.add(title);
      }
    }
    return key;
  }
}
