package shiftlab.part.defence;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Edit;
import shiftlab.attempt.Receipt;
import shiftlab.attempt.Receipt.Kind;
import shiftlab.attempt.StudentTasks;
import shiftlab.db.Database;
import shiftlab.grade.Change;
import shiftlab.grade.ChangeLog;
import shiftlab.grade.Grade;
import shiftlab.grade.Grades;
import shiftlab.grade.PartResult;
import shiftlab.marking.Credit;
import shiftlab.marking.Half;
import shiftlab.marking.Score;
import shiftlab.marking.diagnosis.Diagnoser;
import shiftlab.marking.diagnosis.Diagnosis;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.typed.Reading;
import shiftlab.part.worksheet.HandedInSheets;
import shiftlab.part.written.Answer;
import shiftlab.security.Secrets;
import shiftlab.variant.Quiz;

/** One student's side of the defence: their questions, and their go in a room. */
public record Defender(
    Database database,
    StudentTasks tasks,
    Grades grades,
    ChangeLog log,
    Clock clock,
    Assignment assignment,
    Student student) {
  public Seat seat() {
    return seat(grades.of(assignment, student));
  }

  /** For a caller that has the student's grade already. */
  public Seat seat(Grade grade) {
    if (grade.defence() == null) {
      return new Seat(student, Seat.State.AWAY, null, null);
    }
    Instant now = clock.instant();
    List<Room> rooms = ownRooms();
    Room room =
        rooms.stream()
            .filter(one -> one.isOpenAt(now))
            .findFirst()
            .or(() -> rooms.stream().findFirst())
            .orElse(null);

    return Seat.of(
        student,
        grade.hasDefended(),
        room,
        last().orElse(null),
        rooms().passes(now).get(student.id()),
        now);
  }

  /** Returns whether the student has a go now. A second click finds the first one's. */
  public boolean begin(String code) {
    if (admission(code).isEmpty()) {
      return seat().state() == Seat.State.WORKING;
    }
    Quiz quiz = quiz(Secrets.seed(), mistakes());
    return database.write(
        () -> {
          admission(code).ifPresent(pass -> start(quiz, pass));
          return seat().state() == Seat.State.WORKING;
        });
  }

  /** The questions for the desk, which stay the same until the student has a further result. */
  public Quiz deskQuiz(List<Diagnosis> mistakes) {
    return quiz(
        Secrets.seedOf(student.seed() + " desk " + assignment.id() + " " + next()), mistakes);
  }

  /** The named mistakes of their worksheets: the sure ones first, and then the latest. */
  public List<Diagnosis> mistakes() {
    Map<Mistake, Diagnosis> named = new LinkedHashMap<>();
    new HandedInSheets(database)
        .lastFirst(assignment, student)
        .flatMap(sheet -> Diagnoser.diagnose(sheet.marks()).stream())
        .filter(found -> halves().contains(found.mistake().half()))
        .sorted(Comparator.comparing(Diagnosis::confidence))
        .forEach(found -> named.putIfAbsent(found.mistake(), found));
    return List.copyOf(named.values());
  }

  /**
   * Saves answers to go {@code number}, and finishes it if asked. They count if they reached the
   * server before its end.
   */
  public Receipt answer(int number, Edit edit, boolean finishing, Instant arrived) {
    return database.write(
        () -> {
          DefenceAttempts.Entry go = last().orElse(null);
          Sitting sitting = go == null ? null : go.sitting();
          if (go == null || sitting == null || go.number() != number) {
            return Receipt.of(go != null && go.runsAt(arrived) ? Kind.TASK_CHANGED : Kind.CLOSED);
          }
          if (sitting.finished() || !go.runsAt(arrived)) {
            boolean repeated = finishing && sitting.finished();
            return new Receipt(
                repeated ? Kind.ACCEPTED : Kind.CLOSED,
                repeated ? number : 0,
                sitting.draft().revision());
          }
          return take(go, sitting, sitting.allowedOf(edit), finishing);
        });
  }

  private Receipt take(DefenceAttempts.Entry go, Sitting before, Edit edit, boolean finishing) {
    Sitting sitting = before.with(edit);
    Kind kind =
        before.draft().conflictsWith(edit)
            ? Kind.CONFLICT
            : finishing ? finishing(sitting) : Kind.SAVED;
    DefenceAttempts.Entry next =
        go.with(kind == Kind.ACCEPTED ? sitting.finish() : sitting, go.at());
    Credit credit = new DefenceAttempts(database).put(assignment, next);
    log.complete(sitting.logEntry(), markOf(credit == null ? null : credit.share(BigDecimal.ZERO)));
    return new Receipt(kind, kind == Kind.ACCEPTED ? go.number() : 0, sitting.draft().revision());
  }

  private static Kind finishing(Sitting sitting) {
    if (sitting.answered() == 0) {
      return Kind.BLANK;
    }
    return sitting.quiz().steps().stream()
            .filter(sitting::mayChange)
            .anyMatch(step -> sitting.read(step) instanceof Reading.Unreadable)
        ? Kind.UNREADABLE
        : Kind.ACCEPTED;
  }

  private Optional<Rooms.Pass> admission(String code) {
    Instant now = clock.instant();
    Seat.State state = seat().state();
    if (state == Seat.State.INVITED) {
      return Optional.ofNullable(rooms().passes(now).get(student.id()));
    }
    return ownRooms().stream()
        .filter(
            room ->
                state == Seat.State.EXPECTED
                    && room.isOpenAt(now)
                    && Secrets.same(room.code(), code))
        .findFirst()
        .map(room -> new Rooms.Pass(room.instructorId(), room.closes()));
  }

  private void start(Quiz quiz, Rooms.Pass pass) {
    tasks.open(assignment, student);
    int entry =
        log.add(
            assignment,
            student,
            pass.instructorId(),
            new Change(Change.Kind.DEFENCE, "room", "", "", ""));
    new DefenceAttempts(database)
        .put(
            assignment,
            new DefenceAttempts.Entry(
                student.id(), next(), pass.ends(), Sitting.of(quiz, clock.instant(), entry), null));
    rooms().setPass(student, null);
  }

  private Quiz quiz(long seed, List<Diagnosis> mistakes) {
    return Quiz.draw(seed, halves(), mistakes.stream().findFirst().orElse(null));
  }

  /** Without a worksheet, the defence is about both algorithms. */
  private Set<Half> halves() {
    Set<Half> asked = assignment.grading().scheme().halves();
    return asked.isEmpty() ? EnumSet.allOf(Half.class) : asked;
  }

  /** The result that counts, as the log holds it. */
  String countedMark() {
    return markOf(
        grades
            .of(assignment, student)
            .result(DefencePart.ID)
            .map(PartResult::counted)
            .map(counted -> counted.total().share())
            .orElse(null));
  }

  private static String markOf(@Nullable BigFraction share) {
    return share == null
        ? ""
        : Change.plain(Score.rounded(share.multiply(Score.exact(Answer.TOP_MARK))));
  }

  public Optional<DefenceAttempts.Entry> last() {
    return new DefenceAttempts(database).last(assignment, student);
  }

  public int next() {
    return last().map(DefenceAttempts.Entry::number).orElse(0) + 1;
  }

  /** The newest first. */
  List<Room> ownRooms() {
    return rooms().all().stream().filter(room -> room.isFor(student)).toList();
  }

  private Rooms rooms() {
    return new Rooms(database, assignment);
  }
}
