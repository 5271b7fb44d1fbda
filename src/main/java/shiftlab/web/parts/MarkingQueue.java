package shiftlab.web.parts;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shiftlab.course.Lab;
import shiftlab.course.assignment.Assignment;
import shiftlab.course.grade.Queued;
import shiftlab.course.part.Answer;
import shiftlab.course.part.Question;
import shiftlab.course.people.Student;
import shiftlab.web.course.StudentFilter;
import shiftlab.web.page.Refusal;
import shiftlab.web.page.Visit;

/** The answers to one question, of all students or of those that the query's filter leaves. */
record MarkingQueue(
    Assignment assignment, Question question, StudentFilter filter, List<Queued> entries) {

  static MarkingQueue of(Lab lab, Visit visit, Assignment assignment, Question question) {
    StudentFilter filter = StudentFilter.of(visit.query(), lab.grades().groups(assignment));
    Predicate<Student> wanted = filter.test();
    return new MarkingQueue(
        assignment,
        question,
        filter,
        lab.grades().queue(assignment, question).stream()
            .filter(entry -> wanted.test(entry.student()))
            .toList());
  }

  /** The {@code {question}} of the path. */
  static Question questionIn(Lab lab, Visit visit, Assignment assignment) {
    int number = visit.pathNumber("question");
    return lab.parts().questions().all(assignment).stream()
        .filter(question -> question.number() == number && question.isAsked())
        .findFirst()
        .orElseThrow(Refusal::notFound);
  }

  static String pathOf(Assignment assignment) {
    return "/assignments/" + assignment.id() + "/marking";
  }

  static String pathOf(Assignment assignment, Answer answer) {
    return pathOf(assignment)
        + "/"
        + answer.question()
        + "/students/"
        + answer.studentId()
        + "/attempts/"
        + answer.attempt();
  }

  String path() {
    return pathOf(assignment) + "/" + question.number() + filter.query(List.of());
  }

  String path(Queued entry) {
    return pathOf(assignment, entry.answer()) + filter.query(List.of());
  }

  int waiting() {
    return (int) entries.stream().filter(entry -> entry.answer().awaitsMark()).count();
  }

  /** Counted from 0; -1 for a version that no grade needs. */
  int placeOf(Answer answer) {
    return entries.stream().map(Queued::answer).toList().indexOf(answer);
  }

  @Nullable String pathAt(int place) {
    return place < 0 || place >= entries.size() ? null : path(entries.get(place));
  }

  /** The first unmarked answer after that place, going round to the start. */
  Optional<Queued> waitingAfter(int place) {
    return IntStream.rangeClosed(1, entries.size())
        .mapToObj(step -> entries.get((place + step) % entries.size()))
        .filter(entry -> entry.answer().awaitsMark())
        .findFirst();
  }

  /** The student's newer version of an answer, if the queue has one. */
  Optional<Queued> successorOf(Answer answer) {
    return entries.stream()
        .filter(
            entry ->
                entry.answer().studentId() == answer.studentId()
                    && entry.answer().attempt() > answer.attempt())
        .findFirst();
  }
}
