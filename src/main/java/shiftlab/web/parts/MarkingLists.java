package shiftlab.web.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.course.Lab;
import shiftlab.course.assignment.Assignment;
import shiftlab.course.assignment.FurtherPart;
import shiftlab.course.part.Question;
import shiftlab.course.people.Student;
import shiftlab.web.access.Teaching;
import shiftlab.web.form.Field;
import shiftlab.web.page.Link;
import shiftlab.web.page.Messages;
import shiftlab.web.page.Page;
import shiftlab.web.page.Paging;
import shiftlab.web.page.Visit;

/** What is left to mark: question by question, and then student by student. */
record MarkingLists(Lab lab) {

  private record Overview(
      String path, List<Progress> questions, List<Field.Choice> parts, List<Student> everyone) {}

  private record Progress(String path, String name, String text, int answers, int waiting) {}

  private record Answers(
      String text, MarkingQueue queue, @Nullable String start, String overview, Paging<Row> rows) {}

  private record Row(Student student, String path, int attempt, @Nullable String mark) {}

  void overview(Visit visit, Teaching at) {
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    List<Progress> questions = new ArrayList<>();
    List<Field.Choice> parts = new ArrayList<>();
    for (FurtherPart part : assignment.grading().writtenParts()) {
      parts.add(
          new Field.Choice(part.id(), PartNames.of(part, messages), part == FurtherPart.QUESTIONS));
      for (Question question : lab.parts().questions().asked(assignment, part)) {
        MarkingQueue queue = MarkingQueue.of(lab, visit, assignment, question);
        questions.add(
            new Progress(
                queue.path(),
                PartNames.ofQuestion(question.number(), messages),
                PartNames.text(question, messages),
                queue.entries().size(),
                queue.waiting()));
      }
    }
    visit.show(
        Page.of(
                "parts/marking",
                messages.get("parts.marking"),
                new Overview(at.path(), questions, parts, lab.grades().students(at.assignment())))
            .under(at.trail(messages)));
  }

  void answers(Visit visit, Teaching at) {
    Messages messages = visit.messages();
    Question question = MarkingQueue.questionIn(lab, visit, at.assignment());
    MarkingQueue queue = MarkingQueue.of(lab, visit, at.assignment(), question);
    String overview = MarkingQueue.pathOf(at.assignment());
    Paging<Row> rows =
        Paging.of(queue.entries(), visit.query())
            .map(
                entry ->
                    new Row(
                        entry.student(),
                        queue.path(entry),
                        entry.answer().attempt(),
                        Optional.ofNullable(entry.answer().mark())
                            .map(messages::decimal)
                            .orElse(null)));
    Answers view =
        new Answers(
            PartNames.text(question, messages),
            queue,
            queue.waitingAfter(-1).map(queue::path).orElse(null),
            overview,
            rows);
    visit.show(
        Page.of("parts/queue", PartNames.ofQuestion(question.number(), messages), view)
            .under(at.trail(messages, new Link(messages.get("parts.marking"), overview))));
  }
}
