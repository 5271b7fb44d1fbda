package shiftlab.part.defence;

import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Schedule;
import shiftlab.attempt.Edit;
import shiftlab.attempt.Receipt;
import shiftlab.attempt.Receipt.Kind;
import shiftlab.attempt.StudentTasks;
import shiftlab.db.Database;
import shiftlab.grade.Change;
import shiftlab.grade.ChangeLog;
import shiftlab.grade.Grade;
import shiftlab.grade.Grades;
import shiftlab.marking.Half;
import shiftlab.marking.diagnosis.Diagnoser;
import shiftlab.marking.diagnosis.Diagnosis;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.typed.Reading;
import shiftlab.part.worksheet.HandedInSheets;
import shiftlab.search.Notation;
import shiftlab.security.Secrets;
import shiftlab.variant.Quiz;

/**
 * The rules of the defence for one student: whether they may begin a go, which questions they get,
 * and which answers are taken.
 */
record Defender(
    Database database,
    StudentTasks tasks,
    Grades grades,
    ChangeLog log,
    Clock clock,
    DefenceAttempts attempts,
    Rooms rooms,
    HandedInSheets sheets,
    Assignment assignment,
    Student student) {
  Seat seat() {
    return seat(grades.of(assignment, student));
  }

  /** For a caller that has the student's grade already. */
  Seat seat(Grade grade) {
    if (grade.defence() == null || grade.excused() || assignment.course().archived()) {
      return new Seat(student, Seat.State.AWAY, null, null);
    }
    Instant now = clock.instant();
    List<Room> own = assignment.grading().quiz() ? List.of() : rooms.of(assignment, student);
    Room room =
        own.stream()
            .filter(one -> one.isOpenAt(now))
            .findFirst()
            .or(() -> own.stream().findFirst())
            .orElse(null);

    Seat seat =
        Seat.of(
            student,
            grade.hasDefended(),
            room,
            last().orElse(null),
            rooms.passes(assignment, now).get(student.id()),
            now);
    Schedule schedule = assignment.scheduleFor(student);
    boolean free =
        seat.state() == Seat.State.AWAY
            && assignment.grading().quiz()
            && schedule.at(now).takesWork()
            && grade.attemptsAt(DefencePart.ID) < assignment.attemptsFor(student);
    return free ? new Seat(student, Seat.State.FREE, null, schedule.nextEnd(now)) : seat;
  }

  /**
   * Starts a go if this code or a pass admits the student, or they are free to take it at home.
   * Returns whether they have a go now, so that a second click finds the first one's.
   */
  boolean begin(String code) {
    Seat before = seat();
    if (before.state() != Seat.State.FREE && admission(before.state(), code).isEmpty()) {
      return before.isWorking();
    }
    Quiz quiz = quiz(Secrets.seed(), mistakes());
    return database.write(
        () -> {
          Seat seat = seat();
          if (seat.state() == Seat.State.FREE) {
            startAtHome(quiz, Objects.requireNonNull(seat.ends()));
          } else {
            admission(seat.state(), code).ifPresent(pass -> start(quiz, pass));
          }
          return seat().isWorking();
        });
  }

  /** The questions for the desk, which stay the same until the student has a further result. */
  Quiz deskQuiz(List<Diagnosis> mistakes) {
    return quiz(
        Secrets.seedOf(student.seed() + " desk " + assignment.id() + " " + next()), mistakes);
  }

  /**
   * The mistakes that were diagnosed in the student's worksheets: the sure ones first, and among
   * equals the latest.
   */
  List<Diagnosis> mistakes() {
    Map<Mistake, Diagnosis> named = new LinkedHashMap<>();
    sheets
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
  Receipt answer(int number, Edit edit, boolean finishing, Instant arrived) {
    return database.write(
        () -> {
          DefenceAttempt go = followDates(arrived).orElse(null);
          Sitting sitting = go == null ? null : go.sitting();
          if (go == null || sitting == null || go.number() != number) {
            return Receipt.of(go != null && go.runsAt(arrived) ? Kind.TASK_CHANGED : Kind.CLOSED);
          }
          if (sitting.finished() || !go.runsAt(arrived) || assignment.course().archived()) {
            boolean repeated = finishing && sitting.finished();
            return new Receipt(
                repeated ? Kind.ACCEPTED : Kind.CLOSED,
                repeated ? number : 0,
                sitting.draft().revision());
          }
          return take(go, sitting, sitting.allowedOf(edit), finishing, arrived);
        });
  }

  /** The last attempt, with its end moved if the dates have. Call it inside a transaction. */
  Optional<DefenceAttempt> followDates(Instant now) {
    Optional<DefenceAttempt> stored = last();
    Optional<DefenceAttempt> moved =
        stored.map(go -> go.following(assignment.scheduleFor(student), now));
    if (!moved.equals(stored)) {
      attempts.put(assignment, moved.orElseThrow());
    }
    return moved;
  }

  private Receipt take(
      DefenceAttempt go, Sitting before, Edit edit, boolean finishing, Instant arrived) {
    Sitting sitting = before.with(edit);
    Kind kind =
        before.draft().conflictsWith(edit)
            ? Kind.CONFLICT
            : finishing ? finishing(sitting) : Kind.SAVED;
    // In a room the result waits for everyone. At home or in a rehearsal there is nobody to wait
    // for.
    boolean alone = sitting.atHome() || assignment.course().isRehearsal();
    DefenceAttempt next =
        kind == Kind.ACCEPTED
            ? go.with(sitting.finish(), alone ? arrived : go.at())
            : go.with(sitting, go.at());
    Outcome outcome = attempts.put(assignment, next);
    if (!sitting.atHome()) {
      log.complete(sitting.logEntry(), DeskMark.logged(outcome == null ? null : outcome.share()));
    }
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

  /**
   * On whose authority and until when the student may have a go, if they may begin one with this
   * code.
   */
  private Optional<Rooms.Pass> admission(Seat.State state, String code) {
    Instant now = clock.instant();
    if (state == Seat.State.INVITED) {
      return Optional.ofNullable(rooms.passes(assignment, now).get(student.id()));
    }
    return rooms.of(assignment, student).stream()
        .filter(
            room ->
                state == Seat.State.EXPECTED
                    && room.isOpenAt(now)
                    && Secrets.same(room.code(), code))
        .findFirst()
        .map(room -> new Rooms.Pass(room.instructorId(), room.closes()));
  }

  private void start(Quiz quiz, Rooms.Pass pass) {
    Notation notation = tasks.open(assignment, student).notation();
    int entry =
        log.add(
            assignment,
            student,
            pass.instructorId(),
            new Change(Change.Kind.DEFENCE, "room", "", "", ""));
    attempts.put(
        assignment,
        new DefenceAttempt(
            student.id(),
            next(),
            pass.ends(),
            Sitting.of(quiz, notation, clock.instant(), entry),
            null));
    rooms.setPass(assignment, student, null);
  }

  /** A go that ended without any answer has used no attempt, and is taken up again. */
  private void startAtHome(Quiz quiz, Instant ends) {
    Notation notation = tasks.open(assignment, student).notation();
    attempts.put(
        assignment,
        last()
            .filter(go -> go.isAtHome() && go.outcome() == null)
            .map(go -> go.endingAt(ends))
            .orElseGet(
                () ->
                    new DefenceAttempt(
                        student.id(),
                        next(),
                        ends,
                        Sitting.atHome(quiz, notation, clock.instant()),
                        null)));
  }

  private Quiz quiz(long seed, List<Diagnosis> mistakes) {
    return Quiz.draw(seed, halves(), mistakes.stream().findFirst().orElse(null));
  }

  /** Without a worksheet, the defence is about both algorithms. */
  private Set<Half> halves() {
    Set<Half> onSheet = assignment.grading().scheme().halves();
    return onSheet.isEmpty() ? EnumSet.allOf(Half.class) : onSheet;
  }

  Optional<DefenceAttempt> last() {
    return attempts.last(assignment, student);
  }

  int next() {
    return attempts.next(assignment, student);
  }
}
