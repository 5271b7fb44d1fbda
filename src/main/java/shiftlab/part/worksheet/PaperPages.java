package shiftlab.part.worksheet;

import io.javalin.http.HttpStatus;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shiftlab.account.Guards;
import shiftlab.account.Student;
import shiftlab.account.StudentFilter;
import shiftlab.assignment.Schedule;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.Edit;
import shiftlab.attempt.Receipt;
import shiftlab.attempt.ServedTask;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.grade.Adjustments;
import shiftlab.grade.Change;
import shiftlab.grade.Grade;
import shiftlab.grade.Grades;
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
import shiftlab.part.PartVisit;
import shiftlab.roster.StudentWording;
import shiftlab.sheet.SheetState;
import shiftlab.sheet.SheetView;

/** Staff type in a sheet that a student handed in on paper, or withdraw such an entry. */
record PaperPages(
    HandedInSheets sheets, SheetHandIn handIn, Grades grades, Adjustments adjustments) {
  private static final String SWITCH_LANGUAGE = "switch";

  private record ListView(String path, StudentFilter filter, Paging<Grade> grades) {}

  private record EntryView(
      Student student,
      ServedTask served,
      int attempts,
      List<Attempt> withdrawn,
      FormView form,
      SheetView sheet,
      List<Overruling.Obstacle> obstacles) {}

  void list(Visit visit, Teaching asked) {
    Teaching at = withWorksheet(asked);
    Messages messages = visit.messages();
    StudentFilter filter = StudentFilter.of(visit.query(), grades.groups(at.assignment()));
    Paging<Grade> page =
        Paging.of(
                grades.students(at.assignment()).stream().filter(filter.test()).toList(),
                visit.query())
            .map(student -> grades.of(at.assignment(), student));
    visit.show(
        Page.of(
                "part/worksheet/papers",
                messages.get("sets.paper"),
                new ListView(at.path(), filter, page))
            .under(at.trail(messages)));
  }

  private static Teaching withWorksheet(Teaching at) {
    if (!at.assignment().grading().hasWorksheet()) {
      throw Refusal.notFound();
    }
    return at;
  }

  void enter(PartVisit work) {
    Visit visit = work.visit();
    Messages messages = visit.messages();
    Teaching at = withWorksheet(work.teaching());
    Student student = work.student();
    FormFields fields = FormFields.of(visit, "sets.paper");
    List<Attempt> withdrawn =
        sheets.history(at.assignment(), student).stream().filter(Attempt::withdrawn).toList();
    // With ?from=, a withdrawn entry is corrected without being typed again.
    Optional<Attempt> from = numbered(withdrawn, visit.query().integer("from").orElse(0));
    Instant handedIn = time(fields, work, from.map(Attempt::submittedAt));
    String reason = fields.optionalText("reason", "", Change.MAX_REASON);
    TypedSheet typed =
        visit.isPost()
            ? TypedSheet.from(visit.form().fields())
            : from.map(one -> sheets.of(at.assignment(), one).typed()).orElse(TypedSheet.EMPTY);
    Overruling overruling =
        adjustments
            .overruling(visit, at)
            .overrides(student, Stream.of(SheetSection.values()).map(SheetSection::id).toList());
    Preview preview =
        new Preview(
            visit,
            messages.get("sets.paper.of", student.name()),
            at.trail(messages, new Link(messages.get("sets.paper"), at.path() + "/paper")));
    ServedTask served = work.task();
    SheetState state = new SheetState.Unchecked();
    if (fields.accepted()
        && Stream.of("enter", "rows", Guards.RESUMED).noneMatch(visit.form()::has)) {
      Edit edit = Edit.unconditional(typed.fields()).ofWholeTask(visit.form().text("task"));
      // Tried first, so that a sheet that is refused lifts no override.
      Receipt receipt = handIn.tryPaper(at, student, edit, handedIn);
      String outcome = "sets.paper." + Messages.idOf(receipt.kind());
      if (receipt.isHandedIn()) {
        if (overruling.save(
            preview,
            List.of(student),
            () -> handIn.enterPaper(at, student, edit, handedIn, reason))) {
          visit.redirect(at.path() + "/paper", overruling.notice(outcome));
        }
        return;
      }
      if (receipt.kind() == Receipt.Kind.UNREADABLE
          && served.read(typed) instanceof Reading.Unreadable unreadable) {
        state = new SheetState.Unreadable(unreadable.errors());
      } else {
        fields.problem(outcome);
      }
    }
    int rows = visit.isPost() ? visit.form().integer("rows").orElse(0) : 0;
    FormView form = fields.view("sets.paper.submit");
    EntryView view =
        new EntryView(
            student,
            served,
            work.standing().next() - 1,
            withdrawn,
            form,
            SheetView.editable(
                SheetFeedback.task(at.assignment(), served), typed, state, rows, messages),
            overruling.obstacles());
    Page page =
        form.on(Page.of("part/worksheet/paper", preview.title(), view))
            .keeping("sheet", SWITCH_LANGUAGE)
            .under(preview.trail());
    visit.show(
        state instanceof SheetState.Unreadable
            ? page.withStatus(HttpStatus.UNPROCESSABLE_CONTENT)
            : page);
  }

  /** A double click finds the entry withdrawn already. */
  void withdraw(PartVisit work) {
    Visit visit = work.visit();
    Messages messages = visit.messages();
    Teaching at = work.teaching();
    Student student = work.student();
    Attempt paper =
        numbered(sheets.history(at.assignment(), student), visit.pathNumber("attempt"))
            .filter(Attempt::onPaper)
            .orElseThrow(Refusal::notFound);
    FormFields fields = FormFields.of(visit, "sets.withdraw");
    String reason = fields.text("reason", "", Change.MAX_REASON);
    Preview preview = new Preview(visit, messages.get("sets.withdraw"), work.trail());
    if (fields.accepted()) {
      if (adjustments
          .overruling(visit, at)
          .save(
              preview, List.of(student), () -> handIn.withdrawPaper(at, student, paper, reason))) {
        visit.redirect(
            at.path(student) + (at.assignment().grading().hasWorksheet() ? "/paper" : ""),
            "sets.withdraw.done");
      }
      return;
    }
    String lead =
        messages.get(
            "sets.withdraw.lead",
            StudentWording.described(student, messages),
            paper.number(),
            at.assignment().local(paper.submittedAt()));
    visit.show(
        fields.view("sets.withdraw.submit").page(preview.title(), lead).under(preview.trail()));
  }

  private static Optional<Attempt> numbered(List<Attempt> attempts, int number) {
    return attempts.stream().filter(attempt -> attempt.number() == number).findFirst();
  }

  /** Typing a sheet in after the due time does not make it late, unless staff say that it was. */
  private static Instant time(FormFields fields, PartVisit work, Optional<Instant> known) {
    Instant now = work.now();
    Schedule schedule = work.at().schedule();
    Instant due = schedule.due();
    ZoneId zone = work.assignment().course().zone();
    fields.section(
        work.messages().get("sets.paper.receipt"),
        work.messages().get("sets.paper.receipt.help", work.assignment().local(due)),
        false);
    Instant handedIn = fields.time("handed-in", known.orElse(now.isAfter(due) ? due : now), zone);
    fields.require(!handedIn.isAfter(now), "handed-in", "sets.paper.future");
    // A class may work on paper before the site opens, and such a sheet is entered as of today.
    Instant earliest =
        now.isBefore(schedule.opens())
            ? LocalDate.ofInstant(now, zone).atStartOfDay(zone).toInstant()
            : Schedule.minuteOf(schedule.opens());
    fields.require(
        !handedIn.isBefore(earliest),
        "handed-in",
        "sets.paper.early",
        work.assignment().local(schedule.opens()));
    return handedIn;
  }
}
