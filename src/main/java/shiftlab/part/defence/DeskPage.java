package shiftlab.part.defence;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.form.Hidden;
import shiftlab.grade.Adjustments;
import shiftlab.grade.Change;
import shiftlab.grade.Grade;
import shiftlab.grade.Overruling;
import shiftlab.grade.Preview;
import shiftlab.grade.ScoredAttempt;
import shiftlab.http.Fragment;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Visit;
import shiftlab.marking.Points;
import shiftlab.marking.diagnosis.Diagnosis;
import shiftlab.part.PartVisit;
import shiftlab.part.SourceFile;
import shiftlab.part.Standing;
import shiftlab.part.written.Answer;
import shiftlab.sheet.Wording;

/** One student at the desk: what is known of their work, questions with answers, and the mark. */
record DeskPage(
    Examining asked,
    PartVisit work,
    Students students,
    Adjustments adjustments,
    DeskSignals signals) {
  private record View(
      Grade grade,
      String workPath,
      List<Link> mistakes,
      Fragment signals,
      List<Program> programs,
      List<Earlier> earlier,
      List<SolvedStep> steps,
      FormView form,
      @Nullable BigDecimal removable,
      List<Overruling.Obstacle> obstacles,
      @Nullable Previous previous,
      @Nullable Link next,
      int waiting) {}

  private record Program(String title, Points points, SourceFile source) {}

  private record Previous(String name, String result, String path, boolean counts) {}

  private record Earlier(String when, ResultView result) {}

  void answer() {
    Visit visit = asked.visit();
    FormFields fields = FormFields.editing(visit, "defence.field");
    Optional<DefenceAttempts.Entry> last = defender().last();
    Optional<DeskMark> given = last.map(DefenceAttempts.Entry::desk);
    boolean changed = fields.merge().hasChanged("result", defender().next() + " " + given);
    Overruling overruling = overruling(student(), markedParts());
    if (fields.submitted() && (visit.form().has("again") || visit.form().has("remove"))) {
      act(overruling, changed);
      return;
    }
    fields.merge().replacing("mark", last.map(this::asStored).orElse(""));
    fields.merge().replacing("note", given.map(DeskMark::note).orElse(""));
    // A finer mark could fail and yet be shown rounded up to a pass.
    BigDecimal typed = fields.optionalTenths("mark", BigDecimal.ZERO, Answer.TOP_MARK);
    String note = fields.optionalText("note", "", Change.MAX_REASON);
    DeskMark mark = typed == null ? null : new DeskMark(typed, note);
    Map<String, BigDecimal> oral = oralMarks(fields);
    fields.require(
        mark != null || ((!oral.isEmpty() || overruling.liftsAny()) && note.isEmpty()),
        "mark",
        "form.tenths",
        0,
        Answer.TOP_MARK);
    fields.carry(List.of(new Hidden("attempt", String.valueOf(defender().next()))));
    visit.awaitTurnForHeavyWork();
    DeskQueue queue = DeskQueue.of(asked.examiner(), signals, asked.filter().test());
    Optional<Student> next = queue.after(student());
    if (!fields.accepted()) {
      FormView form = fields.view(next.isPresent() ? "defence.desk.save-next" : "form.save");
      View view = view(form, given, queue, overruling);
      visit.show(
          form.on(Page.of("part/defence/desk", student().name(), view)).under(preview().trail()));
    } else if (overruling.saveMark(
        preview(),
        () -> asked.examiner().mark(student(), isRepeated(mark, given) ? null : mark, oral))) {
      goOn(mark != null, oral.keySet(), next);
    }
  }

  /** A double click sends what is already stored, and must not be a second attempt. */
  private boolean isRepeated(@Nullable DeskMark mark, Optional<DeskMark> given) {
    return mark != null
        && attemptsSinceShown() != 0
        && given
            .filter(stored -> stored.mark().compareTo(mark.mark()) == 0)
            .filter(stored -> mark.note().isEmpty() || mark.note().equals(stored.note()))
            .isPresent();
  }

  private int attemptsSinceShown() {
    int next = defender().next();
    return next - asked.visit().form().integer("attempt").orElse(next);
  }

  /** The result that a new mark would replace. */
  private String asStored(DefenceAttempts.Entry attempt) {
    DeskMark desk = attempt.desk();
    return desk != null
        ? asked.messages().decimal(desk.mark())
        : ResultView.of(attempt, false, asked.now(), asked.messages()).summary();
  }

  private void goOn(boolean marked, Set<String> oral, Optional<Student> next) {
    Visit visit = asked.visit();
    boolean oralOverruled = !oral.isEmpty() && overruling(student(), oral.stream()).remains();
    if (marked && next.isPresent()) {
      if (oralOverruled) {
        visit.announce(Overruling.NOT_COUNTED);
      }
      visit.redirect(asked.deskPathAfter(next.get(), student()));
    } else if (marked) {
      Overruling left =
          overruling(student(), Stream.concat(Stream.of(DefencePart.ID), oral.stream()));
      visit.redirect(asked.queuePath(), left.notice("defence.desk.saved-last"));
    } else {
      visit.redirect(
          asked.deskPath(student()), oralOverruled ? Overruling.NOT_COUNTED : "form.saved");
    }
  }

  private List<Standing> writtenParts() {
    return work.others().stream()
        .filter(other -> other.part().isMarkedByHand())
        .map(PartVisit::standing)
        .toList();
  }

  private Stream<String> markedParts() {
    return Stream.concat(
        Stream.of(DefencePart.ID), writtenParts().stream().map(written -> written.part().id()));
  }

  private Overruling overruling(Student whose, Stream<String> parts) {
    return adjustments.overruling(asked.visit(), asked.at()).overrides(whose, parts.toList());
  }

  private Preview preview() {
    Messages messages = asked.messages();
    return new Preview(
        asked.visit(),
        student().name(),
        asked.at().trail(messages, new Link(messages.get("defence.queue"), asked.queuePath())));
  }

  /** Who was marked just before, so that a slip of the finger is seen and can be put right. */
  private Optional<Previous> previous() {

    return students
        .find(asked.at().course().id(), asked.visit().query().integer("after").orElse(0))
        .flatMap(
            other ->
                asked
                    .examiner()
                    .attempts()
                    .last(asked.assignment(), other)
                    .map(
                        mark ->
                            new Previous(
                                other.name(),
                                ResultView.summary(mark, asked.messages()),
                                asked.deskPath(other),
                                !overruling(other, Stream.of(DefencePart.ID)).remains())));
  }

  private void act(Overruling overruling, boolean changed) {
    Visit visit = asked.visit();
    String desk = asked.deskPath(student());
    if (visit.form().has("again")) {
      if (overruling.saveMark(preview(), () -> asked.examiner().allowAgain(student()))) {
        visit.redirect(desk, "defence.desk.invited");
      }
    } else if (attemptsSinceShown() < 0) {
      // A double click finds the mark gone.
      visit.redirect(desk, "defence.desk.removed");
    } else if (changed || attemptsSinceShown() > 0) {
      visit.redirect(desk, "defence.desk.changed.warning");
    } else if (overruling.save(
        preview(), List.of(student()), () -> asked.examiner().unmark(student()))) {
      visit.redirect(desk, "defence.desk.removed");
    }
  }

  /** The written parts may be answered aloud at the same desk. An empty field changes nothing. */
  private Map<String, BigDecimal> oralMarks(FormFields fields) {
    Map<String, BigDecimal> marks = new LinkedHashMap<>();
    fields.section("oral", true);
    fields.fold();
    for (Standing written : writtenParts()) {
      String part = written.part().id();
      String name = "oral-" + part;
      fields.merge().replacing(name, Change.plain(written.result().oralMark()));
      fields.labelled(name, written.title());
      BigDecimal mark = fields.optionalDecimal(name, null, BigDecimal.ZERO, Answer.TOP_MARK);
      if (mark != null) {
        marks.put(part, mark);
      }
    }
    return marks;
  }

  private View view(
      FormView form, Optional<DeskMark> given, DeskQueue queue, Overruling overruling) {
    Messages messages = asked.messages();

    List<Diagnosis> mistakes = defender().mistakes();
    return new View(
        work.grade(),
        asked.at().path(student()),
        mistakes.stream().map(this::link).toList(),
        queue.signals().evidence(asked.at(), student(), messages),
        programs(),
        asked.examiner().attempts().of(asked.assignment(), student()).stream()
            .map(
                attempt ->
                    new Earlier(when(attempt), ResultView.of(attempt, true, asked.now(), messages)))
            .toList(),
        SolvedStep.key(defender().deskQuiz(mistakes), messages),
        form,
        given.map(DeskMark::mark).orElse(null),
        overruling.obstacles(),
        previous().orElse(null),
        queue
            .after(student())
            .map(next -> new Link(next.name(), asked.deskPath(next)))
            .orElse(null),
        queue.waiting().size());
  }

  private String when(DefenceAttempts.Entry attempt) {
    String time = asked.messages().time(attempt.at(), asked.at().course().zone());
    return attempt.runsAt(asked.now()) ? asked.messages().get("defence.until", time) : time;
  }

  private Link link(Diagnosis found) {
    Wording wording = Wording.of(found, asked.messages());
    return new Link(wording.name(found.confidence()), wording.path());
  }

  private List<Program> programs() {
    List<Program> programs = new ArrayList<>();
    for (PartVisit other : work.others()) {
      Standing standing = other.standing();
      ScoredAttempt counted = standing.result().counted();
      if (counted != null) {
        other
            .part()
            .sourceFiles()
            .ifPresent(
                files ->
                    programs.add(
                        new Program(
                            standing.title(),
                            counted.total().points(),
                            files.read(asked.assignment(), counted.attempt()))));
      }
    }
    return programs;
  }

  private Defender defender() {
    return asked.examiner().defender(student());
  }

  private Student student() {
    return work.student();
  }
}
