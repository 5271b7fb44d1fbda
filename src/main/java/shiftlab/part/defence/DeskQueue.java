package shiftlab.part.defence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import shiftlab.account.Student;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeLine;
import shiftlab.part.StudentSignals;

/** Students in the order in which they are best asked at the desk. */
record DeskQueue(List<Place> places, StudentSignals.Found signals) {
  /** Why a student stands where they do, from the head of the queue down. */
  enum Reason {
    SIGNALS,
    FAILED_IN_ROOM,
    UNTRIED,
    IN_ROOM,
    FAILED_AT_DESK,
    NO_WORK,
    DONE;

    boolean waits() {
      return compareTo(UNTRIED) <= 0;
    }
  }

  /** One student's place, with the kinds of their signals. */
  record Place(Grade grade, List<String> signals, List<HalfScore> halves, Reason reason) {
    Student student() {
      return grade.student();
    }

    private double weakerHalf() {
      return halves.isEmpty() ? 1 : halves.get(0).strength();
    }

    private long kindsOfSignal() {
      return reason == Reason.SIGNALS ? signals.size() : 0;
    }
  }

  /**
   * The two sets hold the ids of the students who have a mark from the desk, and of those whose go
   * is running.
   */
  static DeskQueue of(
      List<Grade> grades, StudentSignals.Found signals, Set<Integer> marked, Set<Integer> inRoom) {
    List<Place> places = new ArrayList<>();
    for (Grade grade : grades) {
      int id = grade.student().id();
      List<String> own = signals.kinds(grade.student());
      places.add(
          new Place(
              grade,
              own,
              HalfScore.of(grade),
              inRoom.contains(id)
                  ? Reason.IN_ROOM
                  : reason(grade, !own.isEmpty(), marked.contains(id))));
    }
    places.sort(
        Comparator.comparing(Place::reason)
            .thenComparingLong(place -> -place.kindsOfSignal())
            .thenComparingDouble(Place::weakerHalf));
    return new DeskQueue(places, signals);
  }

  /**
   * The quiz in a room cannot show who wrote a program or a text, so a student with a signal stays
   * at the head until they are marked at the desk.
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

  long defended() {
    return places.stream().filter(place -> place.grade().hasDefended()).count();
  }

  List<Student> waiting() {
    return places.stream().filter(place -> place.reason().waits()).map(Place::student).toList();
  }

  /**
   * Whom to call after this student: the one who waits behind them, or else the head of the queue.
   */
  Optional<Student> after(Student student) {
    List<Student> waiting = waiting();
    int place = waiting.stream().map(Student::id).toList().indexOf(student.id());
    return waiting.isEmpty()
        ? Optional.empty()
        : Optional.of(waiting.get((place + 1) % waiting.size()))
            .filter(next -> next.id() != student.id());
  }
}
