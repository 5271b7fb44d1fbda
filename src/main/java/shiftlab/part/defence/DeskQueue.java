package shiftlab.part.defence;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeLine;
import shiftlab.part.FurtherPart;
import shiftlab.signal.Signal;

/**
 * Students in the order in which they are best asked at the desk. The signals are everyone's, by
 * id.
 */
public record DeskQueue(List<Place> places, Map<Integer, List<Signal>> signals) {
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

  /** One student's. */
  public record Place(Grade grade, List<Signal> signals, Reason reason) {
    public Student student() {
      return grade.student();
    }

    private long kindsOfSignal() {
      return reason == Reason.SIGNALS ? signals.stream().map(Signal::kind).distinct().count() : 0;
    }
  }

  public static DeskQueue of(Lab lab, Assignment assignment, Predicate<Student> wanted) {
    Map<Integer, List<Signal>> signals = lab.signals().of(assignment);
    Set<Integer> marked = lab.parts().defences().markedAtDesk(assignment);
    Set<Integer> inRoom = lab.parts().defences().runningAt(assignment, lab.now());
    return new DeskQueue(
        lab.grades().of(assignment).stream()
            .filter(grade -> wanted.test(grade.student()))
            .map(
                grade -> {
                  List<Signal> own = signals.getOrDefault(grade.student().id(), List.of());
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
        || grade.part(FurtherPart.DEFENCE.id()).filter(GradeLine::overridden).isPresent()) {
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
