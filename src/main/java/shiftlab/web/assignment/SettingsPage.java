package shiftlab.web.assignment;

import java.time.ZoneId;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import shiftlab.course.Lab;
import shiftlab.course.VariantChanges;
import shiftlab.course.assignment.Assignment;
import shiftlab.course.assignment.Grading;
import shiftlab.course.assignment.Schedule;
import shiftlab.course.assignment.Settings;
import shiftlab.course.grade.Change;
import shiftlab.course.people.Secrets;
import shiftlab.course.people.Zones;
import shiftlab.web.access.Staff;
import shiftlab.web.access.Teaching;
import shiftlab.web.form.FormFields;
import shiftlab.web.form.FormView;
import shiftlab.web.form.Hidden;
import shiftlab.web.page.Link;
import shiftlab.web.page.Messages;
import shiftlab.web.page.Page;
import shiftlab.web.page.Visit;
import shiftlab.web.sets.SetSummary;

/** Makes an assignment, or changes one. A change that moves grades is previewed first. */
final class SettingsPage {

  private static final String FIELDS = "assignment.field";
  private static final int MAX_TITLE = 200;
  private static final int MAX_ATTEMPTS = 50;

  private final Lab lab;

  private record View(
      FormView form,
      String coursePath,
      String setId,
      List<SetSummary> sets,
      @Nullable RegradeView regrade) {}

  SettingsPage(Lab lab) {
    this.lab = lab;
  }

  void create(Visit visit, Staff staff) {
    Messages messages = visit.messages();
    FormFields fields = FormFields.of(visit, FIELDS);
    Settings settings = read(fields, initial(visit, staff), staff, messages);
    if (!fields.accepted()) {
      show(
          visit,
          messages.get("assignment.new"),
          new View(
              fields.view("assignment.new.submit"),
              staff.path(),
              settings.tasks().setId(),
              TaskFields.offered(lab, staff, messages),
              null),
          staff.trail(messages));
      return;
    }
    // A double click finds the assignment that its first click made.
    Assignment assignment =
        lab.database()
            .write(
                () -> {
                  TaskFields.requireSet(lab, settings);
                  return lab.assignments().of(staff.course().id()).stream()
                      .filter(known -> known.settings().equals(settings))
                      .findFirst()
                      .orElseGet(() -> lab.assignments().create(staff.course(), settings));
                });
    visit.redirect(new Teaching(staff.instructor(), assignment).path(), "assignment.created");
  }

  void edit(Visit visit, Teaching at) {
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    FormFields fields = FormFields.of(visit, FIELDS);
    Settings settings = read(fields, assignment.settings(), at.staff(), messages);
    fields.section("change", false);
    boolean redeal = fields.checkbox("redeal", false);
    String reason = fields.optionalText("reason", "", Change.MAX_REASON);
    refuseStaleForm(visit, fields, assignment.settings(), settings);
    RegradeView regrade = null;
    if (fields.accepted()) {
      visit.awaitTurnForHeavyWork();
      regrade =
          lab.database()
              .snapshot(
                  () ->
                      RegradeView.of(
                          lab.grades().of(assignment),
                          lab.grades().of(assignment.with(settings)),
                          messages));
      if (regrade.count() == 0 || visit.form().text("apply").equals(regrade.key())) {
        apply(at, settings, redeal, reason);
        visit.redirect(at.path(), regrade.count() == 0 ? "form.saved" : "assignment.regraded");
        return;
      }
    }
    show(
        visit,
        messages.get("assignment.settings"),
        new View(
            fields.view("form.save"),
            at.staff().path(),
            settings.tasks().setId(),
            TaskFields.offered(lab, at.staff(), messages),
            regrade),
        at.trail(messages));
  }

  /** The form holds every setting, so one that was opened before a change would undo it. */
  private static void refuseStaleForm(
      Visit visit, FormFields fields, Settings stored, Settings typed) {
    Grading grading = stored.grading();
    String present =
        Secrets.hash(
            List.of(
                    stored.title(),
                    stored.tasks(),
                    stored.schedule(),
                    stored.rules(),
                    new TreeMap<>(grading.weights()),
                    grading.slipPenalty(),
                    grading.lateFactor(),
                    grading.points(),
                    grading.counted(),
                    grading.marking())
                .toString());
    String seen = visit.isPost() && visit.form().has("seen") ? visit.form().text("seen") : present;
    if (fields.submitted() && !seen.equals(present) && !typed.equals(stored)) {
      fields.problem("assignment.stale");
    }
    fields.carry(List.of(new Hidden("seen", fields.submitted() ? present : seen)));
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
            .orElse(usual.tasks());
    return new Settings(usual.title(), tasks, usual.schedule(), usual.rules(), usual.grading());
  }

  private static void show(Visit visit, String title, View view, List<Link> trail) {
    visit.show(view.form().on(Page.of("assignment/settings", title, view)).under(trail));
  }

  private void apply(Teaching at, Settings settings, boolean redeal, String reason) {
    Assignment changed = at.assignment().with(settings);
    lab.database()
        .change(
            () -> {
              TaskFields.requireSet(lab, settings);
              lab.assignments().update(changed, settings);
              if (!settings.tasks().equals(at.assignment().settings().tasks())) {
                lab.works().held().recount(changed);
              }
              SettingChanges.between(at.assignment().settings(), settings, reason)
                  .forEach(
                      change ->
                          lab.log()
                              .record(
                                  changed,
                                  null,
                                  at.instructor(),
                                  TaskFields.withSetsNamed(change, lab, at.staff())));
            });
    lab.submissions().storeMarks(changed);
    if (redeal) {
      new VariantChanges(lab).redeal(at.assignment(), changed, at.instructor(), reason);
    }
  }

  private Settings read(FormFields fields, Settings initial, Staff staff, Messages messages) {
    return new Settings(
        fields.text("title", initial.title(), MAX_TITLE),
        TaskFields.from(fields, initial.tasks(), lab, staff, messages),
        schedule(fields, initial.schedule(), staff.course().zone(), messages),
        rules(fields, initial.rules()),
        GradingFields.from(fields, initial.grading(), messages));
  }

  private static Schedule schedule(
      FormFields fields, Schedule initial, ZoneId zone, Messages messages) {
    fields.section(
        messages.get("assignment.times"),
        messages.get("assignment.zone", Zones.nameOf(zone))
            + " "
            + messages.get("assignment.times.help"),
        true);
    Schedule schedule =
        new Schedule(
            fields.time("opens", initial.opens(), zone),
            fields.time("due", initial.due(), zone),
            fields.time("closes", initial.closes(), zone));
    fields.require(schedule.due().isAfter(schedule.opens()), "due", "assignment.due-too-early");
    fields.require(
        !schedule.closes().isBefore(schedule.due()), "closes", "assignment.closes-too-early");
    return schedule;
  }

  private static Settings.Rules rules(FormFields fields, Settings.Rules initial) {
    fields.section("rules", false);
    return new Settings.Rules(
        fields.integer("attempts", initial.attempts(), 1, MAX_ATTEMPTS),
        fields.choice("feedback", initial.feedback()),
        fields.choice("solutions", initial.solutions()),
        fields.checkbox("explorer", initial.explorerAllowed()));
  }
}
