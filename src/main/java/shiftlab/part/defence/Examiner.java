package shiftlab.part.defence;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.StudentTasks;
import shiftlab.db.Database;
import shiftlab.grade.Change;
import shiftlab.grade.ChangeLog;
import shiftlab.grade.Grade;
import shiftlab.grade.Grades;
import shiftlab.grade.PartResult;
import shiftlab.part.written.HandMarks;
import shiftlab.security.Secrets;

/** What an instructor does in the defence. Each change is one transaction, and is logged. */
record Examiner(
    Database database,
    StudentTasks tasks,
    Grades grades,
    ChangeLog log,
    Clock clock,
    DefenceAttempts attempts,
    Rooms rooms,
    HandMarks marks,
    Teaching at) {
  static final Duration MORE_TIME = Duration.ofMinutes(5);
  private static final int CODES = 10_000;

  private Assignment assignment() {
    return at.assignment();
  }

  /**
   * Opens a room with a new code. One that is open already stays as it is, so that a second click
   * does not change the code.
   */
  void open(String group, int minutes) {
    Instant now = clock.instant();
    String code = String.format(Locale.ROOT, "%04d", Math.floorMod(Secrets.seed(), CODES));
    Room room =
        new Room(
            group, at.instructor().id(), code, now, now.plus(Duration.ofMinutes(minutes)), minutes);
    database.change(
        () -> {
          if (rooms.of(assignment(), group).filter(old -> old.isOpenAt(now)).isEmpty()) {
            rooms.put(assignment(), room);
            log(null, Change.Kind.DEFENCE_TIME, group, null, room.closes());
          }
        });
  }

  /**
   * The students whom the room is or was for, in the order of the list. Those who had passed before
   * it opened are left out.
   */
  List<Seat> seats(Room room) {
    return database.snapshot(
        () -> {
          Instant now = clock.instant();
          Map<Integer, DefenceAttempt> last = attempts.lastSince(assignment(), room.opened());
          Map<Integer, Rooms.Pass> passes = rooms.passes(assignment(), now);
          List<Seat> seats = new ArrayList<>();
          for (Grade grade : gradesIn(room)) {
            int id = grade.student().id();
            boolean passed = grade.hasDefended();
            Seat seat = Seat.of(grade.student(), passed, room, last.get(id), passes.get(id), now);
            if (seat.state() != Seat.State.AWAY || !passed) {
              seats.add(seat);
            }
          }
          return seats;
        });
  }

  /** A room's page asks every few seconds, so for one group only that group is graded. */
  private List<Grade> gradesIn(Room room) {
    return room.group().isEmpty()
        ? grades.of(assignment())
        : grades.students(assignment()).stream()
            .filter(room::isFor)
            .map(student -> grades.of(assignment(), student))
            .toList();
  }

  /** Ends the room and every go in it, even one that had more time. */
  void close(Room room) {
    Instant now = clock.instant();
    database.change(
        () -> {
          for (Seat seat : seats(room)) {
            if (seat.hasTimeAt(now) && seat.state() != Seat.State.EXPECTED) {
              stop(seat.student(), now);
              if (!room.closes().equals(seat.ends())) {
                log(seat.student(), Change.Kind.DEFENCE_TIME, "", seat.ends(), now);
              }
            }
          }
          if (room.isOpenAt(now)) {
            rooms.put(assignment(), room.closingAt(now));
            log(null, Change.Kind.DEFENCE_TIME, room.group(), room.closes(), now);
          }
        });
  }

  /** More time for everyone, which opens a closed room again. */
  void extend(Room room) {
    Instant closes = later(room.closes());
    database.change(
        () -> {
          for (Seat seat : seats(room)) {
            boolean waits = seat.state() == Seat.State.FINISHED;
            if (seat.ends() != null
                && seat.state() != Seat.State.EXPECTED
                && (waits || seat.isUnfinished())) {
              giveTime(seat, later(seat.ends()));
            }
          }
          rooms.put(assignment(), room.closingAt(closes));
          log(null, Change.Kind.DEFENCE_TIME, room.group(), room.closes(), closes);
        });
  }

  /** More time for one student, whether or not they have begun. */
  void extend(Seat seat) {
    Instant ends = later(Objects.requireNonNullElse(seat.ends(), clock.instant()));
    database.change(
        () -> {
          giveTime(seat, ends);
          log(seat.student(), Change.Kind.DEFENCE_TIME, "", seat.ends(), ends);
        });
  }

  /**
   * Lets the student begin another go, for as many minutes as their last room lasted. A go that is
   * under way ends now.
   */
  void allowAgain(Student student) {
    Instant now = clock.instant();
    int minutes =
        rooms.of(assignment(), student).stream()
            .findFirst()
            .map(Room::minutes)
            .orElse(Room.USUAL_MINUTES);
    Instant ends = now.plus(Duration.ofMinutes(minutes));
    database.change(
        () -> {
          stop(student, now);
          rooms.setPass(assignment(), student, new Rooms.Pass(at.instructor().id(), ends));
          log(student, Change.Kind.DEFENCE_AGAIN, "", null, ends);
        });
  }

  /** A mark for the defence, oral marks for written parts, or both. */
  void mark(Student student, @Nullable DeskMark mark, Map<String, BigDecimal> oral) {

    database.change(
        () -> {
          oral.forEach((part, given) -> marks.markOrally(at, student, part, given, ""));
          if (mark != null) {
            changeResult(student, mark.note(), () -> add(student, mark));
          }
        });
  }

  /** A mark is stored as a further attempt, so that every earlier result stays on record. */
  private void add(Student student, DeskMark mark) {
    Instant now = clock.instant();
    stop(student, now);
    tasks.open(assignment(), student);
    attempts.put(
        assignment(),
        new DefenceAttempt(student.id(), attempts.next(assignment(), student), now, null, mark));
  }

  /** Takes back the last attempt if it is a mark from the desk, so that the one before counts. */
  void unmark(Student student) {
    attempts
        .last(assignment(), student)
        .filter(last -> last.desk() != null)
        .ifPresent(last -> changeResult(student, "", () -> attempts.remove(assignment(), last)));
  }

  private void changeResult(Student student, String note, Runnable change) {
    database.change(
        () -> {
          String before = countedMark(student);
          change.run();
          log.record(
              assignment(),
              student,
              at.instructor(),
              new Change(Change.Kind.DEFENCE, "desk", before, countedMark(student), note));
        });
  }

  /** The result that counts, as the log holds it. */
  private String countedMark(Student student) {
    return DeskMark.logged(
        grades
            .of(assignment(), student)
            .result(DefencePart.ID)
            .map(PartResult::counted)
            .map(counted -> counted.total().share())
            .orElse(null));
  }

  /** The go is read again here, since an answer may have come in after the seat was looked at. */
  private void giveTime(Seat seat, Instant ends) {
    DefenceAttempt go =
        attempts
            .last(assignment(), seat.student())
            .filter(last -> seat.go() != null || last.runsAt(clock.instant()))
            .orElse(null);
    Sitting sitting = go == null ? null : go.sitting();
    if (go == null || sitting == null) {
      rooms.setPass(assignment(), seat.student(), new Rooms.Pass(at.instructor().id(), ends));
    } else {
      attempts.put(
          assignment(), go.with(go.runsAt(clock.instant()) ? sitting : sitting.reopened(), ends));
    }
  }

  private void stop(Student student, Instant now) {
    rooms.setPass(assignment(), student, null);
    attempts
        .last(assignment(), student)
        .filter(go -> go.runsAt(now))
        .ifPresent(go -> attempts.put(assignment(), go.endingAt(now)));
  }

  private Instant later(Instant end) {
    return (end.isAfter(clock.instant()) ? end : clock.instant()).plus(MORE_TIME);
  }

  private void log(
      @Nullable Student student,
      Change.Kind kind,
      String group,
      @Nullable Instant before,
      Instant after) {
    log.record(
        assignment(),
        student,
        at.instructor(),
        new Change(kind, group, Objects.toString(before, ""), after.toString(), ""));
  }
}
