package shiftlab.part.written;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import shiftlab.account.Student;
import shiftlab.account.StudentFilter;
import shiftlab.account.Students;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Schedule;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.Attempts;
import shiftlab.attempt.StudentTasks;
import shiftlab.db.Database;
import shiftlab.http.Messages;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.part.MarkingList;

/**
 * Finds the answers that grades need a mark for, and gathers each question's into a {@link
 * MarkingQueue}.
 */
record MarkingQueues(
    Database database,
    Students students,
    StudentTasks tasks,
    Attempts attempts,
    Questions questions,
    Answers answers) {

  /**
   * The queue of the {@code {question}} in the path, narrowed to the students that the query asks
   * for.
   */
  MarkingQueue of(Visit visit, Assignment assignment, List<String> groups) {
    int number = visit.pathNumber("question");
    Question question =
        questions.all(assignment).stream()
            .filter(one -> one.number() == number && one.isAsked())
            .findFirst()
            .orElseThrow(Refusal::notFound);
    return of(StudentFilter.of(visit.query(), groups), assignment, question);
  }

  /** One for each question that the part asks. */
  List<MarkingList> lists(Assignment assignment, String part, Messages messages) {
    return questions.asked(assignment, part).stream()
        .map(
            question ->
                new MarkingList(
                    String.valueOf(question.number()),
                    question.name(messages),
                    question.textIn(messages),
                    filter -> of(filter, assignment, question).listed()))
        .toList();
  }

  MarkingQueue of(StudentFilter filter, Assignment assignment, Question question) {
    Predicate<Student> wanted = filter.test();
    List<Pile> all = piles(assignment, question);
    List<Pile> piles =
        all.stream()
            .map(
                pile ->
                    pile.holding(
                        pile.members().stream()
                            .filter(entry -> wanted.test(entry.student()))
                            .toList()))
            .filter(pile -> !pile.members().isEmpty())
            .toList();
    return new MarkingQueue(assignment, question, filter, piles, all, answers);
  }

  /** Everyone's answers to a question, with identical ones together. */
  private List<Pile> piles(Assignment assignment, Question question) {
    return database.snapshot(
        () -> {
          Map<Integer, Integer> variants =
              question.number() == Question.CONCLUSION ? tasks.variants(assignment) : Map.of();
          return Pile.of(
              queue(assignment, question),
              answers.gists(assignment, question),
              student -> variants.getOrDefault(student.id(), -student.id()));
        });
  }

  /** The answers that grades depend on, marked or not, in the order of the class list. */
  private List<Pile.Member> queue(Assignment assignment, Question question) {
    Map<Integer, StudentAnswers> work = answers.work(assignment, question);
    Map<Integer, List<Attempt>> handedIn =
        attempts.of(assignment, question.part()).stream()
            .collect(Collectors.groupingBy(Attempt::studentId));
    List<Pile.Member> queue = new ArrayList<>();
    for (Student student : students.enrolled(assignment.course().id())) {
      if (assignment.excuses(student)) {
        continue;
      }
      StudentAnswers own = work.getOrDefault(student.id(), StudentAnswers.NONE);
      Schedule schedule = assignment.scheduleFor(student);
      own
          .toBeMarked(
              handedIn.getOrDefault(student.id(), List.of()),
              assignment.grading(),
              attempt -> schedule.isLate(attempt.submittedAt()))
          .stream()
          .flatMap(attempt -> own.answerIn(attempt.number(), question.number()).stream())
          .distinct()
          .forEach(answer -> queue.add(new Pile.Member(student, answer)));
    }
    return queue;
  }
}
