package shiftlab.part.written;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.account.StudentFilter;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Teaching;
import shiftlab.grade.Grades;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Paging;
import shiftlab.http.Visit;

/**
 * The staff's two lists of what is left to mark: the questions, and one question's piles of
 * answers.
 */
record MarkingLists(MarkingQueues queues, Answers answers, Grades grades) {
  private static final int EXCERPT = 160;

  private record Overview(
      String path,
      StudentFilter filter,
      List<QuestionRow> questions,
      @Nullable String start,
      List<String> parts,
      List<Student> everyone) {}

  private record QuestionRow(
      String path,
      String name,
      String text,
      int answers,
      int waiting,
      long different,
      @Nullable String start) {}

  /**
   * {@code start} leads to this question's first unmarked answer. If there is none, {@code onward}
   * leads to another question's.
   */
  private record QueueView(
      String text,
      MarkingQueue queue,
      @Nullable String start,
      @Nullable String onward,
      String gradebook,
      Paging<Row> rows) {}

  private record Row(
      Student student, int others, String path, String excerpt, @Nullable BigDecimal mark) {}

  void overview(Visit visit, Teaching at) {
    visit.awaitTurnForHeavyWork();
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    StudentFilter filter = StudentFilter.of(visit.query(), grades.groups(assignment));
    List<QuestionRow> questions =
        queues
            .each(filter, assignment)
            .map(
                queue ->
                    new QuestionRow(
                        queue.path(),
                        queue.question().name(messages),
                        queue.question().textIn(messages),
                        queue.answers(),
                        queue.waiting(),
                        queue.different(),
                        queue.waitingAfter(-1).orElse(null)))
            .toList();
    Overview view =
        new Overview(
            at.path(),
            filter,
            questions,
            questions.stream()
                .map(QuestionRow::start)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null),
            WrittenPart.idsIn(assignment.grading()),
            grades.students(assignment).stream().filter(filter.test()).toList());
    visit.show(
        Page.of("part/written/marking", messages.get("parts.marking"), view)
            .under(at.trail(messages)));
  }

  void queue(Visit visit, Teaching at) {
    visit.awaitTurnForHeavyWork();
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    MarkingQueue queue = queues.of(visit, assignment);
    Question question = queue.question();
    Optional<String> start = queue.waitingAfter(-1);
    String query = queue.filter().query(List.of());
    QueueView view =
        new QueueView(
            question.textIn(messages),
            queue,
            start.orElse(null),
            start.isPresent()
                ? null
                : queues
                    .each(queue.filter(), assignment)
                    .map(other -> other.waitingAfter(-1))
                    .flatMap(Optional::stream)
                    .findFirst()
                    .orElse(null),
            at.path() + "/gradebook" + query,
            Paging.of(queue.piles(), visit.query()).map(pile -> row(queue, pile)));
    Link overview =
        new Link(messages.get("parts.marking"), MarkingQueue.pathOf(assignment) + query);
    visit.show(
        Page.of("part/written/queue", question.name(messages), view)
            .under(at.trail(messages, overview)));
  }

  private Row row(MarkingQueue queue, Pile pile) {
    Pile.Member first = pile.first();
    String body = answers.text(queue.assignment(), first.answer()).body();

    return new Row(
        first.student(),
        pile.members().size() - 1,
        queue.path(first),
        body.codePointCount(0, body.length()) <= EXCERPT
            ? body
            : body.substring(0, body.offsetByCodePoints(0, EXCERPT)) + "…",
        pile.mark());
  }
}
