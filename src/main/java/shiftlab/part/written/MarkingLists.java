package shiftlab.part.written;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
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

/** What is left to mark: question by question, and then pile by pile. */
public record MarkingLists(MarkingQueues queues, Answers texts, Grades grades) {
  private static final int EXCERPT = 160;

  private record Overview(
      String path,
      StudentFilter filter,
      List<Progress> questions,
      @Nullable String start,
      List<String> parts,
      List<Student> everyone) {}

  private record Progress(
      String path,
      String name,
      String text,
      int answers,
      int waiting,
      long different,
      @Nullable String start) {}

  /** {@code start} is this question's first unmarked answer, and {@code onward} else another's. */
  private record QueueView(
      String text,
      MarkingQueue queue,
      @Nullable String start,
      @Nullable String onward,
      String gradebook,
      Paging<Row> rows) {}

  private record Row(
      Student student, int others, String path, String excerpt, @Nullable BigDecimal mark) {}

  public void overview(Visit visit, Teaching at) {
    visit.awaitTurnForHeavyWork();
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    StudentFilter filter = StudentFilter.of(visit.query(), grades.groups(assignment));
    List<Progress> questions =
        queues
            .each(filter, assignment)
            .map(
                queue ->
                    new Progress(
                        queue.path(),
                        QuestionWording.ofQuestion(queue.question().number(), messages),
                        QuestionWording.text(queue.question(), messages),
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
                .map(Progress::start)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null),
            Stream.of(WrittenPart.CONCLUSION, WrittenPart.QUESTIONS)
                .filter(part -> assignment.grading().weight(part) > 0)
                .toList(),
            grades.students(assignment).stream().filter(filter.test()).toList());
    visit.show(
        Page.of("part/written/marking", messages.get("parts.marking"), view)
            .under(at.trail(messages)));
  }

  public void answers(Visit visit, Teaching at) {
    visit.awaitTurnForHeavyWork();
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    MarkingQueue queue = queues.of(visit, assignment);
    Question question = queue.question();
    Optional<String> start = queue.waitingAfter(-1);
    String query = queue.filter().query(List.of());
    QueueView view =
        new QueueView(
            QuestionWording.text(question, messages),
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
        Page.of("part/written/queue", QuestionWording.ofQuestion(question.number(), messages), view)
            .under(at.trail(messages, overview)));
  }

  private Row row(MarkingQueue queue, Pile pile) {
    Queued first = pile.first();
    String body = texts.text(queue.assignment(), first.answer()).body();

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
