package shiftlab.settings;

import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Staff;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Assignments;
import shiftlab.assignment.Settings;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.ServedTask;
import shiftlab.attempt.StudentTasks;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.grade.Change;
import shiftlab.grade.GradeItem;
import shiftlab.grade.Grades;
import shiftlab.grade.RegradeView;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.part.SeenSolutions;
import shiftlab.sets.SetSummary;
import shiftlab.sets.VariantChanges;
import shiftlab.sets.VariantSets;

/** Makes an assignment, or changes one. A change that moves grades is previewed first. */
public record SettingsPage(
    Students students,
    VariantSets sets,
    Assignments assignments,
    StudentTasks given,
    Grades grades,
    SeenSolutions seen,
    VariantChanges variants,
    AssignmentChanges changes) {

  /** {@code solved} names the course's assignments whose right values students have had. */
  private record View(
      FormView form,
      String coursePath,
      String setId,
      List<SetSummary> sets,
      List<String> solved,
      List<GradeItem> items,
      @Nullable RegradeView regrade,
      @Nullable String deletePath) {}

  void create(Visit visit, Staff staff) {
    Messages messages = visit.messages();
    FormFields fields = FormFields.of(visit, SettingsForm.MESSAGES);
    Settings settings = form().read(fields, initial(visit, staff), staff.course(), messages);
    if (!fields.accepted()) {
      Page page = page(visit, fields.view("assignment.new.submit"), staff, settings, null, null);
      visit.show(page.under(staff.trail(messages)));
      return;
    }
    Assignment assignment = assignments.findOrCreate(staff.course(), settings);
    visit.redirect(new Teaching(staff.instructor(), assignment).path(), "assignment.created");
  }

  void edit(Visit visit, Teaching at) {
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    FormFields fields = FormFields.editing(visit, SettingsForm.MESSAGES);
    Settings settings = form().read(fields, assignment.settings(), at.course(), messages);
    fields.section("change", false);
    boolean redeal = fields.checkbox("redeal", false);
    boolean renew = seen.byAnyone(assignment) && fields.safeguard("new-task");
    String reason = fields.optionalText("reason", "", Change.MAX_REASON);
    RegradeView regrade = null;
    if (fields.accepted()) {
      visit.awaitTurnForHeavyWork();
      regrade = RegradeView.of(grades.moves(assignment, assignment.with(settings)), messages);
      if (regrade.isAgreedIn(visit.form())) {
        Assignment after = assignment.with(settings);
        Map<Student, ServedTask> tasks =
            renew
                ? changes
                    .newTasks()
                    .unseen(
                        assignment,
                        after,
                        seen.needingNewTasks(assignment, after, grades.of(assignment)))
                : Map.of();
        apply(at, settings, redeal, tasks, reason);
        String saved = regrade.count() == 0 ? "form.saved" : "assignment.regraded";
        visit.redirect(at.path(), tasks.isEmpty() ? saved : "assignment.new-tasks");
        return;
      }
    }
    Page page = page(visit, fields.view("form.save"), at.staff(), settings, at, regrade);
    visit.show(page.under(at.trail(messages)));
  }

  /** A set's own page links here with {@code ?set=}. */
  private Settings initial(Visit visit, Staff staff) {
    Settings usual =
        Settings.defaults(
            visit.messages().get("assignment.default-title"),
            changes.clock().instant(),
            staff.course().zone());
    Settings.Tasks tasks =
        sets.find(staff.course(), visit.query().text("set"))
            .map(set -> new Settings.Tasks(set.id(), usual.tasks().coding()))
            .orElseGet(() -> seen.forResit(staff.course(), usual.tasks()));
    return usual.with(tasks);
  }

  /** {@code at} is null for a new assignment. */
  private Page page(
      Visit visit,
      FormView form,
      Staff staff,
      Settings settings,
      @Nullable Teaching at,
      @Nullable RegradeView regrade) {
    Messages messages = visit.messages();
    View view =
        new View(
            form,
            staff.path(),
            settings.tasks().setId(),
            sets.offered(staff.course()).map(set -> SetSummary.of(set, messages)).toList(),
            seen.solvedSets(staff.course()).stream()
                .filter(
                    one ->
                        at == null
                            || one.settings().tasks().setId().equals(settings.tasks().setId()))
                .map(Assignment::title)
                .toList(),
            changes.parts().items(),
            regrade,
            at != null && given.variants(at.assignment()).isEmpty() ? at.path() + "/delete" : null);
    return form.on(
        Page.of(
            "settings/settings",
            messages.get(at == null ? "assignment.new" : "assignment.settings"),
            view));
  }

  private void apply(
      Teaching at,
      Settings settings,
      boolean redeal,
      Map<Student, ServedTask> tasks,
      String reason) {
    Assignment before = at.assignment();
    // First, so that it puts no task of the set in place of an unseen one.
    if (redeal) {
      variants.redeal(before, before.with(settings), at.instructor(), reason);
    }
    changes.revise(
        at,
        settings,
        Change.ofSettings(
            form().values(before.settings(), at.course()),
            form().values(settings, at.course()),
            reason),
        tasks,
        reason);
  }

  void release(Visit visit, Teaching at) {
    changes.release(at, visit.form().text("released").equals("true"));
    visit.redirect(at.path(), "form.saved");
  }

  void delete(Visit visit, Teaching at) {
    if (!assignments.deleteIfUnused(at.assignment())) {
      throw new Refusal(HttpStatus.CONFLICT, "assignment.delete.used");
    }
    visit.redirect(at.staff().path(), "assignment.deleted");
  }

  private SettingsForm form() {
    return new SettingsForm(students, sets, changes.parts());
  }
}
