package shiftlab.part.program;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.account.StudentFilter;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.Attempt;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.grade.Change;
import shiftlab.grade.Grades;
import shiftlab.grade.Overruling;
import shiftlab.grade.Preview;
import shiftlab.http.Fragment;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.Score;
import shiftlab.marking.Worth;
import shiftlab.part.MarkingList;
import shiftlab.part.PartVisit;
import shiftlab.part.Piles;
import shiftlab.part.program.SourceQueues.Piece;

/**
 * The page on which staff read one source beside its result and its signals, and accept it or give
 * fewer points. The same can go to all identical sources, and saving leads on to the next.
 */
record SourcePage(ProgramContext programs, Grades grades) {
  private static final int MOST_NAMED = 60;

  private record View(
      Student student,
      String studentPath,
      AttemptView program,
      Fragment signals,
      List<Twin> twins,
      int moreTwins,
      boolean hasPrecedent,
      Piles.Place place,
      List<Piles.UsedNote> notes,
      FormView form,
      List<Overruling.Obstacle> obstacles) {}

  private record Twin(Student student, String path, ProgramCredit credit) {}

  /** {@code given} is null for a source that is accepted. */
  private record Decision(@Nullable BigFraction given, String note) {}

  void answer(PartVisit work) {
    Visit visit = work.visit();
    visit.awaitTurnForHeavyWork();
    Teaching at = work.teaching();
    Attempt attempt = work.attempt().attempt();
    if (!work.standing().isAsked()) {
      throw Refusal.notFound();
    }
    StudentFilter filter = StudentFilter.of(visit.query(), grades.groups(at.assignment()));
    SourceQueues.Queue queue = programs.sources().of(at.assignment(), attempt.part(), filter);
    Piece own = new Piece(work.student(), attempt, ProgramCredit.of(attempt));
    List<Piece> twins = queue.twinsOf(attempt);
    Optional<Piece> precedent =
        visit.isPost() || work.attempt().scored().isMarked()
            ? Optional.empty()
            : queue.precedentFor(attempt);
    FormFields fields = FormFields.editing(visit, "parts.source");
    Decision decision = decision(work, fields, own.credit(), precedent.map(Piece::credit));
    fields.labelled("same", visit.messages().get("parts.source.same", twins.size()));
    // Whoever picks a student by name, or changes a given mark, most likely means just that one.
    boolean likelyAll = !own.isMarked() && !visit.query().has("alone");
    boolean forAll = !twins.isEmpty() && fields.checkbox("same", likelyAll);
    if (!fields.hidden("read", attempt.fingerprint()).equals(attempt.fingerprint())) {
      visit.redirect(visit.address(), "parts.source.changed.warning");
      return;
    }
    Overruling overruling = programs.adjustments().overruling(visit, at);
    List<Piece> all = Stream.concat(Stream.of(own), twins.stream()).toList();
    overruling.overrides(all.stream().map(Piece::student), attempt.part());
    if (!fields.accepted()) {
      show(work, queue, precedent.isPresent(), fields.view("parts.mark.submit"), overruling);
      return;
    }
    List<Piece> marked = forAll ? all : List.of(own);
    overruling.only(one -> forAll || one.student().id() == own.student().id());
    if (overruling.saveMark(
        new Preview(visit, own.student().name(), at.trail(visit.messages())),
        () ->
            marked.forEach(
                one ->
                    programs
                        .marks()
                        .mark(
                            at,
                            one.student(),
                            one.attempt(),
                            decision.given(),
                            decision.note())))) {
      Optional<String> next =
          programs
              .sources()
              .of(at.assignment(), attempt.part(), filter)
              .listed()
              .waitingFrom(queue.placeOf(attempt));
      visit.redirect(
          next.orElse(MarkingList.path(at.assignment(), attempt.part(), filter)),
          overruling.notice(next.isPresent() ? "parts.mark.saved" : "parts.source.saved-all"));
    }
  }

  /** The form suggests what the output earns, or what the same source has got before. */
  private static Decision decision(
      PartVisit work, FormFields fields, ProgramCredit credit, Optional<ProgramCredit> precedent) {
    Worth worth = work.assignment().grading().worth(work.part().id());
    BigDecimal most = worth.piece(credit.byOutput()).most();
    ProgramCredit shown = credit;
    if (!work.isPost() && !credit.isMarkedByStaff() && credit.outOf() > 0) {
      shown =
          precedent.map(one -> credit.read(one.most(), one.note())).orElse(credit.read(null, ""));
      fields.merge().replacing("mark", "");
      fields.merge().replacing("note", credit.note());
    }
    fields.labelled("mark", work.messages().get("parts.source.mark", most));
    BigDecimal mark =
        fields.decimal(
            "mark",
            worth.of(shown.isMarkedByStaff() ? shown.share() : null),
            BigDecimal.ZERO,
            most);
    String note = fields.optionalText("note", shown.note(), Change.MAX_REASON);
    if (mark.compareTo(most) == 0) {
      return new Decision(null, note);
    }
    fields.require(!note.isEmpty(), "note", "parts.source.note.needed");
    return new Decision(Score.exact(mark).divide(worth.exact()), note);
  }

  private void show(
      PartVisit work,
      SourceQueues.Queue queue,
      boolean hasPrecedent,
      FormView form,
      Overruling overruling) {
    Teaching at = work.teaching();
    Messages messages = work.messages();
    Attempt attempt = work.attempt().attempt();
    String alone = queue.filter().query(List.of(Map.entry("alone", "1")));
    List<Piece> twins = queue.twinsOf(attempt);
    View view =
        new View(
            work.student(),
            at.path(work.student()),
            AttemptView.of(work, work.attempt(), FeedbackLevel.FULL, programs),
            programs
                .signals()
                .of(at.assignment())
                .evidence(at, work.student(), attempt.part(), messages),
            twins.stream()
                .limit(MOST_NAMED)
                .map(
                    one ->
                        new Twin(
                            one.student(),
                            SourceQueues.path(at.assignment(), one.attempt()) + alone,
                            one.credit()))
                .toList(),
            Math.max(0, twins.size() - MOST_NAMED),
            hasPrecedent,
            queue.listed().place(queue.placeOf(attempt)),
            queue.listed().usedNotes(),
            form,
            overruling.obstacles());
    String name = work.standing().title();
    Link list = new Link(name, MarkingList.path(at.assignment(), attempt.part(), queue.filter()));
    work.visit()
        .show(
            form.on(Page.of("part/program/mark", name + ": " + work.student().name(), view))
                .under(MarkingList.trail(at, queue.filter(), messages, list)));
  }
}
