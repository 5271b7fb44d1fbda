package shiftlab.part.defence;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.DraftEdit;
import shiftlab.attempt.HandedIn;
import shiftlab.attempt.Outcome.Kind;
import shiftlab.attempt.Receipt;
import shiftlab.grade.Change;
import shiftlab.grade.Grade;
import shiftlab.grade.PartResult;
import shiftlab.marking.Credit;
import shiftlab.marking.Half;
import shiftlab.marking.Score;
import shiftlab.marking.diagnosis.Diagnoser;
import shiftlab.marking.diagnosis.Diagnosis;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.typed.Reading;
import shiftlab.part.FurtherPart;
import shiftlab.part.written.Answer;
import shiftlab.security.Secrets;
import shiftlab.variant.Quiz;

/** One student's side of the defence: their questions, and their go in a room. */
public record Defender(Lab lab, Assignment assignment, Student student) {
  public Seat seat() {
    return seat(lab.grades().of(assignment, student));
  }

  /** For a caller that has the student's grade already. */
  public Seat seat(Grade grade) {
    if (grade.defence() == null) {
      return new Seat(student, Seat.State.AWAY, null, null);
    }
    Instant now = lab.now();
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
    return lab.database()
        .write(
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
    HandedIn.lastFirst(lab.submissions().attempts(assignment, student)).stream()
        .flatMap(
            attempt -> lab.submissions().find(assignment, student.id(), attempt.number()).stream())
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
  public Receipt answer(int number, DraftEdit edit, boolean finishing, Instant arrived) {
    return lab.database()
        .write(
            () -> {
              DefenceAttempts.Entry go = last().orElse(null);
              Sitting sitting = go == null ? null : go.sitting();
              if (go == null || sitting == null || go.number() != number) {
                return Receipt.of(
                    go != null && go.runsAt(arrived) ? Kind.TASK_CHANGED : Kind.CLOSED, 0);
              }
              if (sitting.finished() || !go.runsAt(arrived)) {
                boolean repeated = finishing && sitting.finished();
                return new Receipt(
                    repeated ? Kind.ACCEPTED : Kind.CLOSED,
                    repeated ? number : 0,
                    sitting.draft().revision());
              }
              return take(go, sitting.edited(edit), finishing);
            });
  }

  private Receipt take(DefenceAttempts.Entry go, Sitting.Edited edited, boolean finishing) {
    Sitting sitting = edited.sitting();
    Kind kind = finishing && edited.kind() == Kind.SAVED ? finishing(sitting) : edited.kind();
    DefenceAttempts.Entry next =
        go.with(kind == Kind.ACCEPTED ? sitting.finish() : sitting, go.at());
    Credit credit = lab.parts().defences().put(assignment, next);
    lab.log().complete(sitting.logEntry(), markOf(credit));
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
    Instant now = lab.now();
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
    lab.parts().tasks().open(assignment, student, FurtherPart.DEFENCE);
    int entry =
        lab.log()
            .add(
                assignment,
                student,
                pass.instructorId(),
                new Change(Change.Kind.DEFENCE, "room", "", "", ""));
    lab.parts()
        .defences()
        .put(
            assignment,
            new DefenceAttempts.Entry(
                student.id(), next(), pass.ends(), Sitting.of(quiz, lab.now(), entry), null));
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
    PartResult.Scored counted =
        lab.grades()
            .result(assignment, student, FurtherPart.DEFENCE, lab.parts().work(assignment, student))
            .counted();
    return markOf(counted == null ? null : counted.attempt().credit());
  }

  private static String markOf(@Nullable Credit credit) {
    return credit == null
        ? ""
        : Change.plain(
            Score.rounded(credit.share(BigDecimal.ZERO).multiply(Score.exact(Answer.TOP_MARK))));
  }

  public Optional<DefenceAttempts.Entry> last() {
    return lab.parts().defences().last(assignment, student);
  }

  public int next() {
    return last().map(DefenceAttempts.Entry::number).orElse(0) + 1;
  }

  /** The newest first. */
  List<Room> ownRooms() {
    return rooms().all().stream().filter(room -> room.isFor(student)).toList();
  }

  private Rooms rooms() {
    return new Rooms(lab.database(), assignment);
  }
}
