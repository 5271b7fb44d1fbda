package shiftlab.part.program;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.account.StudentFilter;
import shiftlab.account.Students;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Schedule;
import shiftlab.attempt.Attempt;
import shiftlab.part.MarkingList;
import shiftlab.part.Piles;

/** Finds the sources that grades need read, and gathers identical ones. */
record SourceQueues(Students students, ProgramRuns runs) {
  record Piece(Student student, Attempt attempt, ProgramCredit credit) {
    boolean isMarked() {
      return credit.isMarkedByStaff();
    }
  }

  /** One part's sources in piles, in the order of the class list. */
  record Queue(StudentFilter filter, List<List<Piece>> piles, Piles listed) {
    /** The index of the attempt's pile, or −1. */
    int placeOf(Attempt attempt) {
      return piles.stream()
          .map(pile -> pile.stream().anyMatch(piece -> piece.attempt().equals(attempt)))
          .toList()
          .indexOf(true);
    }

    List<Piece> twinsOf(Attempt attempt) {
      int place = placeOf(attempt);
      return place < 0
          ? List.of()
          : piles.get(place).stream().filter(piece -> !piece.attempt().equals(attempt)).toList();
    }

    /** A marked attempt with the same source. */
    Optional<Piece> precedentFor(Attempt attempt) {
      return piles.stream()
          .map(pile -> pile.get(0))
          .filter(Piece::isMarked)
          .filter(
              piece ->
                  ProgramRuns.sourceKey(piece.attempt()).equals(ProgramRuns.sourceKey(attempt)))
          .findFirst();
    }
  }

  private record Likeness(
      String source, boolean checked, boolean marked, @Nullable BigFraction most, String note) {}

  static String path(Assignment assignment, Attempt attempt) {
    return "%s/sources/%s/students/%s/attempts/%s"
        .formatted(
            MarkingList.pathOfAll(assignment),
            attempt.part(),
            attempt.studentId(),
            attempt.number());
  }

  Queue of(Assignment assignment, String part, StudentFilter filter) {
    Map<Integer, List<Attempt>> handedIn =
        runs.attempts().of(assignment, part).stream()
            .collect(Collectors.groupingBy(Attempt::studentId));
    ProgramMarker marker = new ProgramMarker(assignment.grading());
    Map<Likeness, List<Piece>> piles = new LinkedHashMap<>();
    students.enrolled(assignment.course().id()).stream()
        .filter(filter.test())
        .filter(student -> handedIn.containsKey(student.id()) && !assignment.excuses(student))
        .flatMap(
            student ->
                pieces(assignment, student, handedIn.getOrDefault(student.id(), List.of()), marker))
        .forEach(
            piece ->
                piles.computeIfAbsent(likeness(piece), unused -> new ArrayList<>()).add(piece));
    return new Queue(
        filter,
        List.copyOf(piles.values()),
        new Piles(piles.values().stream().map(pile -> line(assignment, filter, pile)).toList()));
  }

  /** Those that staff have marked, and the one that they had best read next. */
  private static Stream<Piece> pieces(
      Assignment assignment, Student student, List<Attempt> own, ProgramMarker marker) {
    Schedule schedule = assignment.scheduleFor(student);
    Attempt next =
        marker.awaited(own, one -> schedule.isLate(one.submittedAt())).stream()
            .filter(one -> ProgramCredit.of(one).state() != ProgramCredit.State.WAITING)
            .findFirst()
            .orElse(null);
    return own.stream()
        .map(one -> new Piece(student, one, ProgramCredit.of(one)))
        .filter(piece -> piece.isMarked() || piece.attempt().equals(next));
  }

  private static Likeness likeness(Piece piece) {
    ProgramCredit credit = piece.credit();
    return new Likeness(
        ProgramRuns.sourceKey(piece.attempt()),
        credit.outOf() > 0,
        piece.isMarked(),
        piece.isMarked() ? credit.most() : null,
        credit.note());
  }

  private Piles.Line line(Assignment assignment, StudentFilter filter, List<Piece> pile) {
    Piece first = pile.get(0);
    return new Piles.Line(
        first.student(),
        pile.size() - 1,
        path(assignment, first.attempt()) + filter.query(List.of()),
        () -> runs.of(assignment, first.attempt()).sourceName(),
        assignment
            .grading()
            .worth(first.attempt().part())
            .of(first.isMarked() ? first.credit().share() : null),
        first.credit().note());
  }
}
