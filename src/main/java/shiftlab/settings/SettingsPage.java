package shiftlab.settings;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Guards;
import shiftlab.account.Staff;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Schedule;
import shiftlab.assignment.ScheduleFields;
import shiftlab.assignment.Settings;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.ServedTask;
import shiftlab.form.Field;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.grade.Change;
import shiftlab.grade.GradeItem;
import shiftlab.grade.RegradeView;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.http.Visit;
import shiftlab.part.Disclosure;
import shiftlab.part.NewTasks;
import shiftlab.sets.SetSummary;
import shiftlab.sets.VariantChanges;
import shiftlab.sets.VariantSets;

/** Makes an assignment, or changes one. A change that moves grades is previewed first. */
public record SettingsPage(Lab lab) {

  private static final String FIELDS = "assignment.field";
  private static final int MAX_ATTEMPTS = 50;

  /** {@code solved} names the course's assignments whose right values students have had. */
  private record View(
      FormView form,
      String coursePath,
      String setId,
      List<SetSummary> sets,
      List<String> solved,
      List<GradeItem> strands,
      @Nullable RegradeView regrade,
      @Nullable String deletePath) {}

  public List<Route> routes(Guards guards) {
    return new Routes()
        .form("/courses/{course}/new-assignment", guards.staff(this::create))
        .form("/assignments/{assignment}/settings", guards.teaching(this::edit))
        .form("/assignments/{assignment}/copy", guards.teaching(new CopyPage(lab)::answer))
        .list();
  }

  private void create(Visit visit, Staff staff) {
    Messages messages = visit.messages();
    FormFields fields = FormFields.of(visit, FIELDS);
    Settings settings = read(fields, initial(visit, staff), staff, messages);
    if (!fields.accepted()) {
      Page page = page(visit, fields.view("assignment.new.submit"), staff, settings, null, null);
      visit.show(page.under(staff.trail(messages)));
      return;
    }
    Assignment assignment = lab.assignments().findOrCreate(staff.course(), settings);
    visit.redirect(new Teaching(staff.instructor(), assignment).path(), "assignment.created");
  }

  private void edit(Visit visit, Teaching at) {
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    FormFields fields = FormFields.editing(visit, FIELDS);
    Settings settings = read(fields, assignment.settings(), at.staff(), messages);
    fields.section("change", false);
    boolean redeal = fields.checkbox("redeal", false);
    boolean renew = Disclosure.hasBegun(lab, assignment) && fields.safeguard("new-task");
    String reason = fields.optionalText("reason", "", Change.MAX_REASON);
    RegradeView regrade = null;
    if (fields.accepted()) {
      visit.awaitTurnForHeavyWork();
      regrade = RegradeView.of(lab.grades().moves(assignment, assignment.with(settings)), messages);
      if (regrade.isAgreedIn(visit.form())) {
        NewTasks unseen = new NewTasks(lab, assignment, assignment.with(settings));
        Map<Student, ServedTask> tasks =
            renew ? unseen.dealTo(unseen.needing(lab.grades().of(assignment))) : Map.of();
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
            visit.messages().get("assignment.default-title"), lab.now(), staff.course().zone());
    Settings.Tasks tasks =
        lab.sets()
            .find(staff.course(), visit.query().text("set"))
            .map(set -> new Settings.Tasks(set.id(), usual.tasks().coding()))
            .orElseGet(() -> NewTasks.forResit(lab, staff.course(), usual.tasks()));
    return new Settings(usual.title(), tasks, usual.schedule(), usual.rules(), usual.grading());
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
            lab.sets().offered(staff.course()).map(set -> SetSummary.of(set, messages)).toList(),
            lab.assignments().of(staff.course().id()).stream()
                .filter(one -> !one.settings().tasks().setId().equals(VariantSets.PERSONAL))
                .filter(
                    one ->
                        at == null
                            || one.settings().tasks().setId().equals(settings.tasks().setId()))
                .filter(one -> Disclosure.hasBegun(lab, one))
                .map(Assignment::title)
                .toList(),
            GradeItem.ALL,
            regrade,
            at != null && lab.works().variants(at.assignment()).isEmpty()
                ? at.path() + "/delete"
                : null);
    return form.on(
        Page.of(
            "assignment/settings",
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
      new VariantChanges(lab).redeal(before, before.with(settings), at.instructor(), reason);
    }
    new AssignmentChanges(lab, before, at.instructor())
        .revise(
            settings,
            Change.ofSettings(
                    SettingValues.byField(before.settings()),
                    SettingValues.byField(settings),
                    reason)
                .stream()
                .map(change -> TaskFields.withSetsNamed(change, lab, at.staff()))
                .toList(),
            tasks,
            reason);
  }

  private Settings read(FormFields fields, Settings initial, Staff staff, Messages messages) {
    String title = fields.text("title", initial.title(), Settings.MAX_TITLE);
    Schedule schedule =
        ScheduleFields.from(fields, initial.schedule(), staff.course().zone(), messages);
    String set = TaskFields.set(fields, initial.tasks().setId(), lab, staff, messages);
    GradingFields grading = GradingFields.first(fields, initial.grading(), messages);

    fields.section("groups", false);
    fields.fold();
    List<String> groups = groups(fields, initial.groups(), staff);
    Settings.Tasks tasks =
        new Settings.Tasks(set, fields.choice("coding", initial.tasks().coding()));
    return new Settings(
        title,
        tasks,
        schedule,
        rules(fields, initial.rules()),
        grading.rest(fields, messages),
        groups);
  }

  /** A chosen group stays on offer when its last student has gone. */
  private List<String> groups(FormFields fields, List<String> initial, Staff staff) {
    List<Field.Choice> offered =
        Stream.concat(lab.students().groups(staff.course().id()).stream(), initial.stream())
            .distinct()
            .map(group -> new Field.Choice(group, group, initial.contains(group)))
            .toList();
    return offered.isEmpty() ? initial : fields.ticks("groups", offered);
  }

  private static Settings.Rules rules(FormFields fields, Settings.Rules initial) {
    fields.section("rules", false);
    fields.fold();
    return new Settings.Rules(
        fields.integer("attempts", initial.attempts(), 1, MAX_ATTEMPTS),
        fields.choice("feedback", initial.feedback()),
        fields.choice("solutions", initial.solutions()),
        fields.checkbox("explorer", initial.explorerAllowed()));
  }
}
