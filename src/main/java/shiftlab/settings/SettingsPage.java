package shiftlab.settings;

import io.javalin.http.HttpStatus;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Staff;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Assignments;
import shiftlab.assignment.Settings;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.ServedTask;
import shiftlab.attempt.StudentTasks;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.grade.Change;
import shiftlab.grade.Grades;
import shiftlab.grade.Regrade;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.part.NewTasks;
import shiftlab.part.Parts;
import shiftlab.part.SeenSolutions;
import shiftlab.part.TaskText;
import shiftlab.search.Notation;
import shiftlab.sets.SetSummary;
import shiftlab.sets.VariantChanges;
import shiftlab.sets.VariantSets;
import shiftlab.solution.NotationSample;

/** Makes an assignment, or changes one. A change that moves grades is previewed first. */
public record SettingsPage(
    SettingsForm form,
    Parts parts,
    VariantSets sets,
    Assignments assignments,
    StudentTasks tasks,
    Grades grades,
    SeenSolutions seen,
    NewTasks newTasks,
    VariantChanges variantChanges,
    AssignmentChanges changes) {
  /** {@code solved} are the course's assignments whose right values students have had. */
  private record View(
      FormView form,
      Staff staff,
      Settings settings,
      List<SetSummary> sets,
      List<Assignment> solved,
      List<Start> starts,
      TaskText usualTask,
      List<NotationSample> samples,
      @Nullable Regrade regrade,
      @Nullable String deletePath) {}

  private record Start(Link link, boolean current) {}

  void create(Visit visit, Staff staff) {
    Messages messages = visit.messages();
    FormFields fields = FormFields.of(visit, SettingsForm.MESSAGES);
    Settings settings = form.read(fields, initial(visit, staff), staff.course(), messages);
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
    Assignment before = at.assignment();
    FormFields fields = FormFields.editing(visit, SettingsForm.MESSAGES);
    Settings settings = form.read(fields, before.settings(), at.course(), messages);
    Assignment after = before.with(settings);
    fields.section("change", false);
    boolean redeal = fields.checkbox("redeal", false);
    boolean renew = seen.byAnyone(before) && fields.safeguard("new-task");
    String reason = fields.optionalText("reason", "", Change.MAX_REASON);
    Regrade regrade = null;
    if (fields.accepted()) {
      visit.awaitTurnForHeavyWork();
      regrade = new Regrade(grades.moves(before, after));
      if (regrade.isAgreedIn(visit.form())) {
        List<Student> renewed =
            renew ? seen.needingNewTasks(before, after, grades.withExcused(before)) : List.of();
        Map<Student, ServedTask> unseen = newTasks.unseen(before, after, renewed);
        // Dealing anew comes first, so that it cannot replace an unseen task with one of the set.
        if (redeal) {
          variantChanges.redeal(before, after, at.instructor(), reason);
          parts.all().forEach(part -> part.redeal(after));
        }
        changes.revise(at, settings, form.changes(before, after, reason), unseen, reason);
        String saved = regrade.count() == 0 ? "form.saved" : "assignment.regraded";
        visit.redirect(at.path(), renewed.isEmpty() ? saved : "assignment.new-tasks");
        return;
      }
    }
    Page page = page(visit, fields.view("form.save"), at.staff(), settings, at, regrade);
    visit.show(page.under(at.trail(messages)));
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

  /** What a new assignment's form starts with. A set's own page links here with {@code ?set=}. */
  private Settings initial(Visit visit, Staff staff) {
    Settings usual =
        Settings.defaults(
                visit.messages().get("assignment.default-title"),
                visit.arrived(),
                staff.course().zone())
            .with(startOf(visit).grading(parts));
    return usual.with(
        sets.find(staff.course(), visit.query().text("set"))
            .map(set -> usual.tasks().from(set.id()))
            .orElseGet(() -> seen.forResit(staff.course(), usual.tasks())));
  }

  private static StartingPoint startOf(Visit visit) {
    return Messages.constantOf(StartingPoint.class, visit.query().text("start"))
        .orElse(StartingPoint.WORKSHEET);
  }

  private static List<Start> starts(Visit visit, Staff staff) {
    String set =
        visit.query().has("set")
            ? "&set=" + URLEncoder.encode(visit.query().text("set"), StandardCharsets.UTF_8)
            : "";
    return Stream.of(StartingPoint.values())
        .map(
            start ->
                new Start(
                    new Link(
                        visit.messages().about("assignment.start", start),
                        staff.path() + "/new-assignment?start=" + Messages.idOf(start) + set),
                    start == startOf(visit)))
        .toList();
  }

  /** Each table under both numberings, so that the page's script can show the chosen one. */
  private static List<NotationSample> samples(String name, Messages messages) {
    return Stream.of(Notation.Table.values())
        .flatMap(table -> Stream.of(new Notation(table, 0, name), new Notation(table, 1, name)))
        .map(notation -> new NotationSample(messages.writing(notation)))
        .toList();
  }

  /** {@code at} is null for a new assignment. */
  private Page page(
      Visit visit,
      FormView fields,
      Staff staff,
      Settings settings,
      @Nullable Teaching at,
      @Nullable Regrade regrade) {
    Messages messages = visit.messages();
    String setId = settings.tasks().setId();
    View view =
        new View(
            fields,
            staff,
            settings,
            sets.offered(staff.course()).map(set -> SetSummary.of(set, messages)).toList(),
            seen.solvedSets(staff.course()).stream()
                .filter(one -> at == null || one.settings().tasks().setId().equals(setId))
                .toList(),
            at == null ? starts(visit, staff) : List.of(),
            TaskText.usual(settings.grading(), parts, messages),
            samples(settings.tasks().notation().name(), messages),
            regrade,
            at != null && tasks.variants(at.assignment()).isEmpty() ? at.path() + "/delete" : null);
    String title = messages.get(at == null ? "assignment.new" : "assignment.settings");
    return fields.on(Page.of("settings/settings", title, view));
  }
}
