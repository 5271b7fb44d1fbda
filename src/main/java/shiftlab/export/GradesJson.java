package shiftlab.export;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Course;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.account.Zones;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Schedule;
import shiftlab.assignment.Settings;
import shiftlab.db.Database;
import shiftlab.grade.Change;
import shiftlab.grade.ChangeLog;
import shiftlab.grade.Grade;
import shiftlab.grade.Grades;
import shiftlab.grade.Overrides;
import shiftlab.grade.Progress;
import shiftlab.http.Messages;
import shiftlab.json.NotationJson;
import shiftlab.marking.Score;
import shiftlab.part.Part;
import shiftlab.part.Parts;
import shiftlab.signal.Signals;

/**
 * The JSON export: some students' grades, attempts and drafts in an assignment. The records'
 * components are the fields of the documented format.
 */
public record GradesJson(
    Students students,
    Parts parts,
    Grades grades,
    Overrides overrides,
    ChangeLog log,
    Signals signals,
    Clock clock) {
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .build();

  record FileJson(
      String exportedAt,
      CourseJson course,
      AssignmentJson assignment,
      List<EntryJson> log,
      Iterable<StudentJson> students) {}

  record CourseJson(String title, String timeZone, boolean madeUp) {}

  record TermsJson(String opens, String due, String closes, int attemptsAllowed) {
    TermsJson(Schedule times, int attempts) {
      this(times.opens().toString(), times.due().toString(), times.closes().toString(), attempts);
    }
  }

  record AssignmentJson(
      int id,
      String title,
      @JsonUnwrapped TermsJson terms,
      List<String> groups,
      String marking,
      String counted,
      @Nullable BigDecimal maxPoints,
      String rounding,
      @Nullable BigDecimal passMark,
      boolean defenceRequired,
      boolean quiz,
      @Nullable BigDecimal lateFactor,
      @Nullable BigDecimal slipPenalty,
      Map<String, Integer> weights,
      NotationJson notation,
      String programs,
      String instructions) {}

  /** The main part's fields stand beside the student's own. */
  record StudentJson(
      String name,
      String group,
      int number,
      String email,
      String id,
      boolean removed,
      @JsonUnwrapped TermsJson terms,
      @JsonUnwrapped GradeJson grade,
      List<OverrideJson> overrides,
      String comment,
      @JsonUnwrapped @Nullable Record mainPart,
      List<Record> furtherParts,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<SignalsJson.Entry> signals,
      List<EntryJson> log) {}

  record GradeJson(
      int variant,
      String status,
      @Nullable BigDecimal points,
      @Nullable BigDecimal score,
      @Nullable Boolean passed,
      @Nullable DefenceJson defence,
      boolean late,
      boolean overridden,
      Map<String, @Nullable BigDecimal> parts) {}

  record DefenceJson(boolean passed, @Nullable String at) {}

  record OverrideJson(String part, @Nullable BigDecimal percent, String reason) {}

  record EntryJson(
      String at,
      String by,
      String kind,
      String subject,
      String before,
      String after,
      String reason) {}

  /**
   * What staff have stored, by the student's id. Few students have any, so it is read for all at
   * once.
   */
  private record StaffMarks(
      Map<Integer, List<Overrides.Entry>> overrides,
      Map<Integer, String> comments,
      Set<Integer> logged) {}

  /**
   * Writes one object and leaves the stream open, so that it can be part of a larger file. Call it
   * inside {@link Database#export}.
   */
  void write(Assignment assignment, List<Student> whose, OutputStream out) throws IOException {
    write(
        assignment,
        whose,
        grades.ofEveryPart(assignment),
        new SignalsJson(signals.of(assignment), students.all(assignment.course().id())),
        out);
  }

  /** For all of the course's students, removed ones too. */
  void writeAll(Assignment assignment, OutputStream out) throws IOException {
    write(assignment, students.all(assignment.course().id()), out);
  }

  /** For the student to read, and so without signals, which are for staff and name classmates. */
  void writeFor(Assignment assignment, Student student, OutputStream out) throws IOException {
    write(assignment, List.of(student), one -> grades.ofEveryPart(assignment, one), null, out);
  }

  private void write(
      Assignment assignment,
      List<Student> whose,
      Function<Student, Grade> grading,
      @Nullable SignalsJson found,
      OutputStream out)
      throws IOException {
    Course course = assignment.course();
    StaffMarks marks =
        new StaffMarks(
            overrides.of(assignment), overrides.comments(assignment), log.studentsIn(assignment));
    // Each student's work is read as it is written, so that a large course fits the heap.
    Iterable<StudentJson> each =
        () ->
            whose.stream()
                .map(student -> student(assignment, grading.apply(student), marks, found))
                .iterator();
    JSON.writeValue(
        out,
        new FileJson(
            clock.instant().toString(),
            new CourseJson(course.title(), Zones.nameOf(course.zone()), course.madeUp()),
            assignment(assignment),
            entries(assignment, null),
            each));
    out.write('\n');
  }

  private AssignmentJson assignment(Assignment assignment) {
    Settings settings = assignment.settings();
    Grading grading = assignment.grading();
    return new AssignmentJson(
        assignment.id(),
        assignment.title(),
        new TermsJson(settings.schedule(), settings.rules().attempts()),
        settings.groups(),
        grading.marking().id(),
        Messages.idOf(grading.counted()),
        plain(grading.points()),
        Messages.idOf(grading.scale().rounding()),
        plain(grading.scale().passMark()),
        grading.defenceRequired() && parts.anyIn(grading, Part::isDefence),
        grading.quiz() && parts.anyIn(grading, Part::isDefence),
        plain(grading.lateFactor()),
        plain(grading.slipPenalty()),
        new TreeMap<>(grading.weights()),
        NotationJson.of(settings.tasks().notation()),
        Messages.idOf(settings.tasks().programs()),
        settings.instructions());
  }

  private StudentJson student(
      Assignment assignment, Grade grade, StaffMarks marks, @Nullable SignalsJson found) {
    Student student = grade.student();
    Function<Part, Optional<Record>> work =
        part -> part.export(assignment, student, grade.result(part.id()).orElseThrow());
    return new StudentJson(
        student.name(),
        student.group(),
        student.number(),
        student.identity().email(),
        student.identity().externalId(),
        student.removed(),
        new TermsJson(assignment.scheduleFor(student), assignment.attemptsFor(student)),
        grade(grade),
        marks.overrides().getOrDefault(student.id(), List.of()).stream()
            .map(
                one ->
                    new OverrideJson(
                        one.line(), plain(Score.rounded(one.share().multiply(100))), one.reason()))
            .toList(),
        marks.comments().getOrDefault(student.id(), ""),
        work.apply(parts.main()).orElse(null),
        parts.all().stream().skip(1).map(work).flatMap(Optional::stream).toList(),
        found == null ? null : found.of(student),
        marks.logged().contains(student.id()) ? entries(assignment, student) : List.of());
  }

  private static GradeJson grade(Grade grade) {
    Map<String, @Nullable BigDecimal> earned = new LinkedHashMap<>();
    grade.lines().forEach(line -> earned.put(line.id(), plain(line.earned())));
    ZonedDateTime defended = grade.defenceAt();
    return new GradeJson(
        grade.variant(),
        Messages.idOf(Progress.of(grade)),
        plain(grade.points()),
        plain(grade.score()),
        grade.passed(),
        grade.defence() == null
            ? null
            : new DefenceJson(
                grade.hasDefended(), defended == null ? null : defended.toInstant().toString()),
        grade.late(),
        grade.overridden(),
        earned);
  }

  private List<EntryJson> entries(Assignment assignment, @Nullable Student student) {
    return log.only(assignment, student).stream()
        .map(
            entry -> {
              Change change = entry.change();
              return new EntryJson(
                  entry.at().toString(),
                  entry.author(),
                  Messages.idOf(change.kind()),
                  change.subject(),
                  change.before(),
                  change.after(),
                  change.reason());
            })
        .toList();
  }

  private static @Nullable BigDecimal plain(@Nullable BigDecimal number) {
    return number == null ? null : number.stripTrailingZeros();
  }
}
