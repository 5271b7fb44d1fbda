package shiftlab.part.defence;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeLine;

/** Students in the order in which they are best asked at the desk. */
public record DeskQueue(List<Place> places, DeskSignals.Found signals) {
  /** Why a student stands where they do, from the head of the queue down. */
  public enum Reason {
    SIGNALS,
    FAILED_IN_ROOM,
    UNTRIED,
    IN_ROOM,
    FAILED_AT_DESK,
    NO_WORK,
    DONE;

    public boolean waits() {
      return compareTo(UNTRIED) <= 0;
    }
  }

  /** One student's place, with the kinds of their signals. */
  public record Place(Grade grade, List<String> signals, Reason reason) {
    public Student student() {
      return grade.student();
    }

    private long kindsOfSignal() {
      return reason == Reason.SIGNALS ? signals.size() : 0;
    }
  }

  public static DeskQueue of(Examiner examiner, DeskSignals finder, Predicate<Student> wanted) {
    Assignment assignment = examiner.assignment();
    DeskSignals.Found signals = finder.of(assignment);
    Set<Integer> marked = examiner.attempts().markedAtDesk(assignment);
    Set<Integer> inRoom = examiner.attempts().runningAt(assignment, examiner.clock().instant());
    return new DeskQueue(
        examiner.grades().of(assignment).stream()
            .filter(grade -> wanted.test(grade.student()))
            .map(
                grade -> {
                  List<String> own = signals.kinds(grade.student());
                  return new Place(
                      grade,
                      own,
                      inRoom.contains(grade.student().id())
                          ? Reason.IN_ROOM
                          : reason(grade, !own.isEmpty(), marked.contains(grade.student().id())));
                })
            .sorted(
                Comparator.comparing(Place::reason)
                    .thenComparingLong(place -> -place.kindsOfSignal()))
            .toList(),
        signals);
  }

  /**
   * A room cannot answer for a program or a text, so a signal stands until the desk has seen it.
   */
  private static Reason reason(Grade grade, boolean signalled, boolean marked) {
    if (grade.share() == null && !grade.incomplete()) {
      return Reason.NO_WORK;
    }
    if (signalled && !marked) {
      return Reason.SIGNALS;
    }
    if (grade.hasDefended()
        || grade.line(DefencePart.ID).filter(GradeLine::overridden).isPresent()) {
      return Reason.DONE;
    }
    if (marked) {
      return Reason.FAILED_AT_DESK;
    }
    return grade.defenceAt() != null ? Reason.FAILED_IN_ROOM : Reason.UNTRIED;
  }

  public List<Student> waiting() {
    return places.stream().filter(place -> place.reason().waits()).map(Place::student).toList();
  }

  /** The one who waits behind this student, or else at the head of the queue. */
  public Optional<Student> after(Student student) {
    List<Student> waiting = waiting();
    int place = waiting.stream().map(Student::id).toList().indexOf(student.id());
    return waiting.isEmpty()
        ? Optional.empty()
        : Optional.of(waiting.get((place + 1) % waiting.size()))
            .filter(next -> next.id() != student.id());
  }
}
