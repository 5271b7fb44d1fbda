package shiftlab.web.parts;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.course.Disclosure;
import shiftlab.course.HandMarks;
import shiftlab.course.Lab;
import shiftlab.course.assignment.Assignment;
import shiftlab.course.grade.Change;
import shiftlab.course.grade.Queued;
import shiftlab.course.part.Answer;
import shiftlab.course.part.Counts;
import shiftlab.course.part.Question;
import shiftlab.course.people.Student;
import shiftlab.web.access.Teaching;
import shiftlab.web.form.FormFields;
import shiftlab.web.form.FormView;
import shiftlab.web.page.Link;
import shiftlab.web.page.Messages;
import shiftlab.web.page.Page;
import shiftlab.web.page.Refusal;
import shiftlab.web.page.Visit;

/** One answer beside the model. A mark and Enter lead on to the next answer that has none. */
record MarkPage(Lab lab) {
  private static final int MAX_NOTE = 500;

  private record View(
      Student student,
      String studentPath,
      AttemptView.Written answer,
      AttemptView.@Nullable Written markedBefore,
      @Nullable CountsView counts,
      Place place,
      FormView form) {}

  /** The number is 0 for a version that no grade needs. */
  private record Place(
      int number,
      int total,
      int waiting,
      @Nullable String previous,
      @Nullable String next,
      @Nullable String newer) {
    static Place of(MarkingQueue queue, Answer answer) {
      int place = queue.placeOf(answer);
      return new Place(
          place + 1,
          queue.entries().size(),
          queue.waiting(),
          queue.pathAt(place - 1),
          queue.pathAt(place + 1),
          queue.successorOf(answer).map(queue::path).orElse(null));
    }
  }

  void answer(Visit visit, Teaching at, Student student) {
    Assignment assignment = at.assignment();
    Question question = MarkingQueue.questionIn(lab, visit, assignment);
    Answer answer = stored(visit, at, student, question);
    FormFields fields = FormFields.of(visit, "parts.mark");
    BigDecimal mark = fields.decimal("mark", answer.mark(), BigDecimal.ZERO, Answer.TOP_MARK);
    String storedNote = lab.parts().answers().text(assignment, answer).note();
    String note = fields.optionalText("note", storedNote, MAX_NOTE);
    fields.refuseIfStale(
        List.of(Change.plain(answer.mark()), storedNote), List.of(Change.plain(mark), note));
    if (fields.accepted()) {
      new HandMarks(lab, assignment, at.instructor()).mark(student, answer, mark, note);
      goOn(
          visit,
          MarkingQueue.of(lab, visit, assignment, question),
          stored(visit, at, student, question));
      return;
    }
    show(visit, at, student, question, answer, fields.view("parts.mark.submit"));
  }

  private Answer stored(Visit visit, Teaching at, Student student, Question question) {
    return lab.parts()
        .answers()
        .find(at.assignment(), student, question.number(), visit.pathNumber("attempt"))
        .filter(answer -> !answer.blank())
        .orElseThrow(Refusal::notFound);
  }

  private static void goOn(Visit visit, MarkingQueue queue, Answer marked) {
    Optional<Queued> newer = queue.successorOf(marked).filter(entry -> entry.answer().awaitsMark());
    Optional<Queued> next = queue.waitingAfter(queue.placeOf(marked));
    if (newer.isPresent()) {
      visit.redirect(queue.path(newer.get()), "parts.mark.saved-but-changed");
    } else if (next.isPresent()) {
      visit.redirect(queue.path(next.get()), "parts.mark.saved");
    } else {
      visit.redirect(queue.path(), "parts.mark.saved-all");
    }
  }

  private void show(
      Visit visit, Teaching at, Student student, Question question, Answer answer, FormView form) {
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    MarkingQueue queue = MarkingQueue.of(lab, visit, assignment, question);
    AttemptView.Reader reader = AttemptView.Reader.forStaff(lab, assignment, student, messages);
    Optional<Counts> counts =
        question.number() == Question.CONCLUSION
            ? lab.parts().lastCounts(assignment, student)
            : Optional.empty();
    View view =
        new View(
            student,
            at.path(student),
            reader.written(question, answer),
            lab.parts()
                .work(assignment, student)
                .markedBefore(answer)
                .map(earlier -> reader.written(question, earlier))
                .orElse(null),
            counts.map(given -> CountsView.of(given, Disclosure.ALL, messages)).orElse(null),
            Place.of(queue, answer),
            form);
    String name = view.answer().name();
    visit.show(
        form.on(Page.of("parts/mark", name + ": " + student.name(), view))
            .under(
                at.trail(
                    messages,
                    new Link(messages.get("parts.marking"), MarkingQueue.pathOf(assignment)),
                    new Link(name, queue.path()))));
  }
}
