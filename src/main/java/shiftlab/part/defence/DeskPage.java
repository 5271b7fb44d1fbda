package shiftlab.part.defence;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.grade.Adjustments;
import shiftlab.grade.Change;
import shiftlab.grade.Overruling;
import shiftlab.grade.Preview;
import shiftlab.grade.ScoredAttempt;
import shiftlab.http.Fragment;
import shiftlab.http.HiddenField;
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
import shiftlab.variant.Quiz;

/**
 * The page on which an instructor examines one student at the desk. It shows what is known of their
 * work and some questions with the answers, and takes the mark.
 */
record DeskPage(
    PartVisit work,
    DefencePaths paths,
    Defender defender,
    Examiner examiner,
    Supplier<DeskQueue> queues,
    DefenceAttempts attempts,
    Students students,
    Adjustments adjustments,
    Clock clock) {
  private record View(
      Standing standing,
      List<HalfScore> halves,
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

  private record Earlier(ZonedDateTime when, boolean running, ResultView result) {}

  void answer() {
    Visit visit = work.visit();
    FormFields fields = FormFields.editing(visit, "defence.field");
    Optional<DefenceAttempt> last = defender.last();
    Optional<DeskMark> given = last.map(DefenceAttempt::desk);
    boolean changed = fields.merge().hasChanged("result", defender.next() + " " + given);
    Overruling overruling = overruling(student(), markedParts());
    if (fields.submitted() && (visit.form().has("again") || visit.form().has("remove"))) {
      act(overruling, changed);
      return;
    }
    fields.merge().replacing("mark", last.map(this::asStored).orElse(""));
    fields.merge().replacing("note", given.map(DeskMark::note).orElse(""));
    // Only tenths are taken, since a finer mark could fail and yet be shown rounded up to a pass.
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
    fields.carry(List.of(new HiddenField("attempt", String.valueOf(defender.next()))));
    visit.awaitTurnForHeavyWork();
    DeskQueue queue = queues.get();
    Optional<Student> next = queue.after(student());
    if (!fields.accepted()) {
      FormView form = fields.view(next.isPresent() ? "defence.desk.save-next" : "form.save");
      View view = view(form, given, queue, overruling);
      visit.show(
          form.on(Page.of("part/defence/desk", student().name(), view)).under(preview().trail()));
    } else if (overruling.saveMark(
        preview(), () -> examiner.mark(student(), isRepeated(mark, given) ? null : mark, oral))) {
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

  /**
   * How many attempts the student has gained since this form was shown. It is negative if a mark
   * was removed.
   */
  private int attemptsSinceShown() {
    int next = defender.next();
    return next - work.form().integer("attempt").orElse(next);
  }

  /** The result that a new mark would replace, as a colleague's conflicting form shows it. */
  private String asStored(DefenceAttempt attempt) {
    DeskMark desk = attempt.desk();
    return desk != null
        ? work.messages().decimal(desk.mark())
        : ResultView.of(attempt, false, clock.instant(), work.messages()).summary();
  }

  /** After a mark for the defence, the next student in the queue comes up. */
  private void goOn(boolean marked, Set<String> oral, Optional<Student> next) {
    Visit visit = work.visit();
    boolean oralOverruled = !oral.isEmpty() && overruling(student(), oral.stream()).remains();
    if (marked && next.isPresent()) {
      if (oralOverruled) {
        visit.announce(Overruling.NOT_COUNTED);
      }
      visit.redirect(paths.deskAfter(next.get(), student()));
    } else if (marked) {
      Overruling left =
          overruling(student(), Stream.concat(Stream.of(DefencePart.ID), oral.stream()));
      visit.redirect(paths.queue(), left.notice("defence.desk.saved-last"));
    } else {
      visit.redirect(paths.desk(student()), oralOverruled ? Overruling.NOT_COUNTED : "form.saved");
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
    return adjustments.overruling(work.visit(), paths.at()).overrides(whose, parts.toList());
  }

  private Preview preview() {
    Messages messages = work.messages();
    return new Preview(
        work.visit(),
        student().name(),
        paths.at().trail(messages, new Link(messages.get("defence.queue"), paths.queue())));
  }

  /**
   * The student who was marked just before, so that a mistyped mark is seen and can be put right.
   */
  private Optional<Previous> previous() {

    return students
        .find(paths.at().course().id(), work.visit().query().integer("after").orElse(0))
        .flatMap(
            other ->
                attempts
                    .last(work.assignment(), other)
                    .map(
                        mark ->
                            new Previous(
                                other.name(),
                                mark.summary(work.messages()),
                                paths.desk(other),
                                !overruling(other, Stream.of(DefencePart.ID)).remains())));
  }

  /**
   * Answers the two minor buttons: another go in a room, or removing the mark. {@code changed} says
   * that the result is no longer the one that the form showed.
   */
  private void act(Overruling overruling, boolean changed) {
    Visit visit = work.visit();
    String desk = paths.desk(student());
    if (visit.form().has("again")) {
      if (overruling.saveMark(preview(), () -> examiner.allowAgain(student()))) {
        visit.redirect(desk, "defence.desk.invited");
      }
    } else if (attemptsSinceShown() < 0) {
      // A double click finds the mark gone.
      visit.redirect(desk, "defence.desk.removed");
    } else if (changed || attemptsSinceShown() > 0) {
      visit.redirect(desk, "defence.desk.changed.warning");
    } else if (overruling.save(preview(), List.of(student()), () -> examiner.unmark(student()))) {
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
    Messages messages = work.messages();

    List<Diagnosis> mistakes = defender.mistakes();
    List<HalfScore> halves = HalfScore.of(work.grade());
    Quiz quiz = defender.deskQuiz(mistakes);
    return new View(
        work.standing(),
        halves,
        mistakes.stream().map(this::link).toList(),
        queue.signals().evidence(paths.at(), student(), null, messages),
        programs(),
        attempts.of(work.assignment(), student()).stream()
            .map(
                attempt ->
                    new Earlier(
                        work.assignment().local(attempt.at()),
                        attempt.runsAt(clock.instant()),
                        ResultView.of(attempt, true, clock.instant(), messages)))
            .toList(),
        SolvedStep.key(halves.isEmpty() ? quiz : quiz.startingWith(halves.get(0).half()), messages),
        form,
        given.map(DeskMark::mark).orElse(null),
        overruling.obstacles(),
        previous().orElse(null),
        queue.after(student()).map(next -> new Link(next.name(), paths.desk(next))).orElse(null),
        queue.waiting().size());
  }

  private Link link(Diagnosis found) {
    Wording wording = Wording.of(found, work.messages());
    return new Link(wording.name(found.confidence()), wording.path());
  }

  private List<Program> programs() {
    List<Program> programs = new ArrayList<>();
    for (PartVisit other : work.others()) {
      Standing standing = other.standing();
      ScoredAttempt counted = standing.result().foremost().orElse(null);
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
                            files.read(work.assignment(), counted.attempt()).source())));
      }
    }
    return programs;
  }

  private Student student() {
    return work.student();
  }
}
