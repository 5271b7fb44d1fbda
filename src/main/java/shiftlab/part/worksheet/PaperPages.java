package shiftlab.part.worksheet;

import io.javalin.http.HttpStatus;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shiftlab.account.Guards;
import shiftlab.account.Student;
import shiftlab.account.StudentFilter;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.Edit;
import shiftlab.attempt.Outcome;
import shiftlab.attempt.ServedTask;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.grade.Change;
import shiftlab.grade.Grade;
import shiftlab.grade.Overruling;
import shiftlab.grade.Preview;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Paging;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.marking.SheetSection;
import shiftlab.marking.typed.Reading;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.sets.ClassPage;
import shiftlab.settings.AssignmentChanges;
import shiftlab.sheet.SheetState;
import shiftlab.sheet.SheetView;

/** Staff type in a sheet that a student handed in on paper, or withdraw such an entry. */
public record PaperPages(Lab lab) {
  private static final String SWITCH_LANGUAGE = "switch";

  private record ListView(String path, StudentFilter filter, Paging<Line> lines) {}

  private record Line(Grade grade, String points) {}

  private record EntryView(
      Student student,
      ServedTask served,
      int attempts,
      List<Integer> withdrawn,
      FormView form,
      SheetView sheet,
      List<Overruling.Obstacle> obstacles) {}

  public void list(Visit visit, Teaching at) {
    Messages messages = visit.messages();
    ClassPage page = ClassPage.of(lab, visit, at);
    Paging<Line> lines =
        page.students()
            .map(
                student -> {
                  Grade grade = lab.grades().of(at.assignment(), student);
                  BigDecimal points = grade.points();
                  return new Line(grade, points == null ? "—" : messages.decimal(points));
                });
    visit.show(
        Page.of(
                "sets/papers",
                messages.get("sets.paper"),
                new ListView(at.path(), page.filter(), lines))
            .under(at.trail(messages)));
  }

  public void enter(Visit visit, Teaching at, Student student) {
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    FormFields fields = FormFields.of(visit, "sets.paper");
    List<HandedInSheet> withdrawn = lab.submissions().withdrawn(assignment, student);
    // With ?from=, a withdrawn entry is corrected without being typed again.
    Optional<HandedInSheet> from = numbered(withdrawn, visit.query().integer("from").orElse(0));
    Instant handedIn = time(fields, at, student, from.map(HandedInSheet::submittedAt), messages);
    String reason = fields.optionalText("reason", "", Change.MAX_REASON);
    TypedSheet typed =
        visit.isPost()
            ? TypedSheet.from(visit.form().fields())
            : from.map(HandedInSheet::typed).orElse(TypedSheet.EMPTY);
    Overruling overruling =
        new Overruling(lab, visit, at)
            .overrides(student, Stream.of(SheetSection.values()).map(SheetSection::id).toList());
    Preview preview =
        new Preview(
            visit,
            messages.get("sets.paper.of", student.name()),
            at.trail(messages, new Link(messages.get("sets.paper"), at.path() + "/paper")));
    SheetState state = new SheetState.Unchecked();
    if (fields.accepted()
        && Stream.of("enter", "rows", Guards.RESUMED).noneMatch(visit.form()::has)) {
      Edit edit = new Edit(typed, visit.form().text("task"), null, "", 0);
      AssignmentChanges changes = new AssignmentChanges(lab, assignment, at.instructor());
      // Tried first, so that a sheet that is refused lifts no override.
      Outcome outcome = changes.tryPaper(student, edit, handedIn);
      if (outcome.kind() == Outcome.Kind.ACCEPTED || outcome.kind() == Outcome.Kind.UNCHANGED) {
        if (overruling.save(
            preview, List.of(student), () -> changes.enterPaper(student, edit, handedIn, reason))) {
          visit.redirect(
              at.path() + "/paper",
              overruling.notice("sets.paper." + Messages.idOf(outcome.kind())));
        }
        return;
      }
      state = refused(outcome, typed, fields);
    }
    ServedTask served = lab.works().taskOf(assignment, student);
    int rows = visit.isPost() ? visit.form().integer("rows").orElse(0) : 0;
    FormView form = fields.view("sets.paper.submit");
    EntryView view =
        new EntryView(
            student,
            served,
            lab.submissions().attempts(assignment, student).size(),
            withdrawn.stream().map(HandedInSheet::attempt).toList(),
            form,
            SheetView.editable(
                GradedSheets.worksheet(assignment, served), typed, state, rows, messages),
            overruling.obstacles());
    Page page =
        form.on(Page.of("sets/paper", preview.title(), view))
            .keeping("sheet", SWITCH_LANGUAGE)
            .under(preview.trail());
    visit.show(
        state instanceof SheetState.Unreadable
            ? page.withStatus(HttpStatus.UNPROCESSABLE_CONTENT)
            : page);
  }

  private static SheetState refused(Outcome outcome, TypedSheet typed, FormFields fields) {
    if (outcome.kind() == Outcome.Kind.UNREADABLE) {
      return new SheetState.Unreadable(
          ((Reading.Unreadable) outcome.work().served().read(typed)).errors());
    }
    fields.problem("sets.paper." + Messages.idOf(outcome.kind()));
    return new SheetState.Unchecked();
  }

  /** A double click finds the entry withdrawn already. */
  public void withdraw(Visit visit, Teaching at, Student student) {
    int number = visit.pathNumber("attempt");
    HandedInSheet paper =
        lab.submissions()
            .find(at.assignment(), student.id(), number)
            .or(() -> numbered(lab.submissions().withdrawn(at.assignment(), student), number))
            .filter(HandedInSheet::onPaper)
            .orElseThrow(Refusal::notFound);
    FormFields fields = FormFields.of(visit, "sets.withdraw");
    String reason = fields.text("reason", "", Change.MAX_REASON);
    Messages messages = visit.messages();
    Preview preview =
        new Preview(
            visit,
            messages.get("sets.withdraw"),
            at.trail(messages, new Link(student.name(), at.path(student))));
    if (fields.accepted()) {
      Runnable change =
          () ->
              new AssignmentChanges(lab, at.assignment(), at.instructor())
                  .withdrawPaper(student, number, reason);
      if (preview.allows(lab.grades().movesBy(at.assignment(), List.of(student), change))) {
        change.run();
        visit.redirect(at.path(student) + "/paper", "sets.withdraw.done");
      }
      return;
    }
    String handedIn = messages.time(paper.submittedAt(), at.course().zone());
    visit.show(
        fields
            .view("sets.withdraw.submit")
            .page(
                preview.title(),
                messages.get("sets.withdraw.lead", student.name(), number, handedIn))
            .under(preview.trail()));
  }

  private static Optional<HandedInSheet> numbered(List<HandedInSheet> papers, int number) {
    return papers.stream().filter(paper -> paper.attempt() == number).findFirst();
  }

  /** Typing a sheet in after the due time does not make it late, unless staff say that it was. */
  private Instant time(
      FormFields fields, Teaching at, Student student, Optional<Instant> known, Messages messages) {
    Instant now = lab.now();
    Instant due = at.assignment().scheduleFor(student).due();
    ZoneId zone = at.course().zone();
    fields.section(
        messages.get("sets.paper.receipt"),
        messages.get("sets.paper.receipt.help", messages.time(due, zone)),
        false);
    Instant handedIn = fields.time("handed-in", known.orElse(now.isAfter(due) ? due : now), zone);
    fields.require(!handedIn.isAfter(now), "handed-in", "sets.paper.future");
    return handedIn;
  }
}
