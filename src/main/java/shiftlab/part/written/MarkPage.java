package shiftlab.part.written;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Teaching;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.grade.Adjustments;
import shiftlab.grade.Change;
import shiftlab.grade.Overruling;
import shiftlab.grade.Preview;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.marking.Points;
import shiftlab.marking.Worth;
import shiftlab.part.MarkingList;
import shiftlab.part.PartVisit;
import shiftlab.part.PartVisits;
import shiftlab.part.Piles;

/**
 * The page on which staff mark one answer beside the model answer. The mark can go to all identical
 * answers at once, and saving leads on to the next unmarked one.
 */
record MarkPage(
    PartVisits visits,
    MarkingQueues queues,
    Questions questions,
    Answers answers,
    HandMarks marks,
    Adjustments adjustments) {
  private static final int MOST_NAMED = 60;

  private record View(
      Named own,
      ShownAnswer answer,
      Worth worth,
      Twins twins,
      boolean hasPrecedent,
      @Nullable ShownAnswer markedBefore,
      Piles.Place place,
      @Nullable String newer,
      List<Piles.UsedNote> notes,
      FormView form,
      List<Overruling.Obstacle> obstacles) {}

  private record Onward(String path, String notice) {}

  /** A student, with a link. Only a conclusion has counts. */
  private record Named(Student student, String path, @Nullable ConclusionCounts counts) {}

  /**
   * The other students who gave an identical answer.
   *
   * @param otherCounts whether the right counts of some of those named differ from this student's
   */
  private record Twins(int count, List<Named> named, int more, boolean otherCounts) {
    static Twins of(Named own, List<Named> named, int count) {
      int more = count - named.size();
      boolean otherCounts =
          Stream.concat(Stream.of(own), named.stream())
                  .map(Named::counts)
                  .filter(Objects::nonNull)
                  .map(ConclusionCounts::rightText)
                  .distinct()
                  .count()
              > 1;
      return new Twins(count, named, more, otherCounts);
    }
  }

  void answer(Visit visit, Teaching at, Student student) {
    Assignment assignment = at.assignment();
    MarkingQueue queue = queues.of(visit, assignment, visits.grades().groups(assignment));
    Question question = queue.question();
    Answer answer =
        answers
            .find(assignment, student, question.number(), visit.pathNumber("attempt"))
            .filter(found -> !found.blank())
            .orElseThrow(Refusal::notFound);

    List<Pile.Member> twins = queue.twinsOf(answer);
    String storedNote = answers.text(assignment, answer).note();
    // The mark of an identical answer is only suggested in the form. A post that leaves the note
    // out must not be given that answer's note.
    Optional<Pile> precedent = visit.isPost() ? Optional.empty() : queue.precedentFor(answer);

    FormFields fields = FormFields.editing(visit, "parts.mark");
    if (precedent.isPresent()) {
      fields.merge().replacing("mark", "");
      fields.merge().replacing("note", storedNote);
    }
    BigDecimal mark =
        fields.decimal(
            "mark",
            precedent.map(Pile::mark).orElse(answer.mark()),
            BigDecimal.ZERO,
            Answer.TOP_MARK);
    String note =
        fields.optionalText(
            "note", precedent.map(Pile::note).orElse(storedNote), Change.MAX_REASON);
    fields.labelled("same", visit.messages().get("parts.mark.same", twins.size()));
    // Whoever picks a student by name, or changes a given mark, most likely means just that one.
    boolean likelyAll = answer.awaitsMark() && !visit.query().has("alone");
    boolean forAll = !twins.isEmpty() && fields.checkbox("same", likelyAll);
    Pile.Member own = new Pile.Member(student, answer);
    Overruling overruling = overruling(visit, at, student, question.part());
    overruling.overrides(
        Stream.concat(Stream.of(own), twins.stream()).map(Pile.Member::student), question.part());
    if (!fields.accepted()) {
      show(visit, at, own, queue, fields.view("parts.mark.submit"), overruling);
      return;
    }
    List<Pile.Member> marked = new ArrayList<>(forAll ? twins : List.of());
    marked.add(own);
    overruling.only(one -> forAll || one.student().id() == student.id());
    if (overruling.saveMark(
        new Preview(visit, student.name(), at.trail(visit.messages())),
        () ->
            marked.forEach(
                one ->
                    marks.mark(
                        at,
                        one.student(),
                        question.number(),
                        one.answer().attempt(),
                        mark,
                        note)))) {
      Onward next =
          onward(
              queues.of(queue.filter(), assignment, question),
              answer,
              queue.placeOf(answer),
              forAll);
      visit.redirect(next.path(), overruling.notice(next.notice()));
    }
  }

  /**
   * An oral mark stands in place of the written answers, and so keeps their marks from counting.
   */
  private Overruling overruling(Visit visit, Teaching at, Student student, String part) {
    Overruling overruling = adjustments.overruling(visit, at);
    BigDecimal oral = marks.oralMark(at.assignment(), student, part);
    if (oral != null) {
      overruling.add(
          student,
          part,
          "oral",
          oral,
          () -> marks.markOrally(at, student, part, null, ""),
          new Points(oral, Answer.TOP_MARK));
    }
    return overruling;
  }

  /**
   * Where to go after saving. The marked pile may have merged into an earlier one, so the search
   * for the next starts where it used to be.
   */
  private static Onward onward(
      MarkingQueue queue, Answer marked, int formerPlace, boolean several) {
    return queue
        .successorOf(marked)
        .filter(entry -> entry.answer().awaitsMark())
        .map(newer -> new Onward(queue.path(newer), "parts.mark.saved-but-changed"))
        .or(
            () ->
                queue
                    .listed()
                    .waitingFrom(formerPlace)
                    .map(
                        next ->
                            new Onward(
                                next, several ? "parts.mark.saved-same" : "parts.mark.saved")))
        .orElseGet(() -> new Onward(queue.path(), "parts.mark.saved-all"));
  }

  private void show(
      Visit visit,
      Teaching at,
      Pile.Member entry,
      MarkingQueue queue,
      FormView form,
      Overruling overruling) {
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    Question question = queue.question();
    Student student = entry.student();
    Answer answer = entry.answer();
    PartVisit work = visits.of(visit, at, student, question.part());
    List<Pile.Member> twins = queue.twinsOf(answer);
    Named own = named(assignment, entry, at.path(student));
    List<Named> named =
        twins.stream()
            .limit(MOST_NAMED)
            .map(twin -> named(assignment, twin, queue.pathAlone(twin)))
            .toList();
    View view =
        new View(
            own,
            ShownAnswer.of(work, question, answer, true, answers),
            questions.worthOfEach(assignment, question.part()),
            Twins.of(own, named, twins.size()),
            !visit.isPost() && queue.precedentFor(answer).isPresent(),
            answers
                .work(assignment, student, question.part())
                .markedBefore(answer)
                .map(earlier -> ShownAnswer.of(work, question, earlier, true, answers))
                .orElse(null),
            queue.listed().place(queue.placeOf(answer)),
            queue.successorOf(answer).map(queue::path).orElse(null),
            queue.usedNotes(),
            form,
            overruling.obstacles());
    String name = view.answer().name();

    visit.show(
        form.on(Page.of("part/written/mark", name + ": " + student.name(), view))
            .under(MarkingList.trail(at, queue.filter(), messages, new Link(name, queue.path()))));
  }

  private Named named(Assignment assignment, Pile.Member entry, String path) {
    return new Named(
        entry.student(),
        path,
        entry.answer().question() == Question.CONCLUSION
            ? ConclusionCounts.of(visits.parts(), assignment, entry.student())
            : null);
  }
}
