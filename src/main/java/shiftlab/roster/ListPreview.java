package shiftlab.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;
import shiftlab.account.Identity;
import shiftlab.account.Staff;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.app.Lab;
import shiftlab.form.Field;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.grade.RegradeView;
import shiftlab.http.Listed;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Visit;
import shiftlab.security.Secrets;

/**
 * Shows what a list would do to the course, asks who is who, and saves it once that has been seen.
 */
public record ListPreview(Lab lab, Visit visit, Staff staff, FormFields fields) {
  /**
   * A list from a file or from a platform.
   *
   * @param rowKey what tells the line at an index from an equal one
   * @param choices whatever else must have been previewed before it is saved
   * @param saver returns false if the students would be too many
   */
  public record Source(
      SentList.Reading reading,
      IntFunction<String> rowKey,
      String choices,
      Function<RosterPlan.Answers, RosterPlan> planner,
      BiPredicate<PeopleChanges, RosterPlan> saver,
      Runnable saved) {}

  public void answer(Source source) {
    Messages messages = visit.messages();
    SentList.Reading reading = source.reading();
    List<Identity> lines = reading.lines();
    WhoIsWho who = new WhoIsWho(lines, source.rowKey(), visit.form());
    RosterPlan plan = source.planner().apply(who);
    PeopleChanges changes = new PeopleChanges(lab, staff.course(), staff.instructor());
    RegradeView regrade = RegradeView.of(changes.moves(plan), messages);
    String shown = Secrets.hash(shown(lines, plan) + source.choices());
    List<String> losses = PlanView.losses(changes, plan, messages);
    // The button may name more than that, if an answer has made a consequence go away.
    String seen =
        regrade.count() == 0 && losses.isEmpty()
            ? shown
            : shown + Secrets.hash(regrade.key() + losses);
    boolean saving = visit.form().has("save");
    if (saving) {
      who.chosenTwice(plan)
          .ifPresent(student -> fields.problem("roster.import.twice", student.name()));
    }
    boolean savedAlready = plan.count(RosterPlan.Effect.SAME) == lines.size();
    if (saving
        && fields.accepted()
        && !lines.isEmpty()
        && (savedAlready || visit.form().text("save").startsWith(seen))) {
      if (source.saver().test(changes, plan)) {
        source.saved().run();
        return;
      }
      fields.problem("roster.full", Students.MAX_IN_COURSE);
    }
    ImportPreview view =
        new ImportPreview(
            fields.view("roster.import.update"),
            Listed.first(reading.problems()),
            Listed.first(reading.notes()),
            Listed.first(reading.offered()),
            Listed.first(reading.transfers()),
            who.questions(plan, messages),
            who.batch(plan, messages),
            regrade,
            PlanView.of(plan, losses, staff, messages),
            seen,
            saving && fields.accepted());
    visit.show(
        view.form()
            .on(Page.of("roster/preview", messages.get("roster.import.check"), view))
            .under(StudentPages.trail(visit, staff)));
  }

  private record ImportPreview(
      FormView form,
      Listed<String> problems,
      Listed<String> notes,
      Listed<Field.Choice> offered,
      Listed<WhoIsWho.Question> transfers,
      Listed<WhoIsWho.Question> questions,
      WhoIsWho.Batch batch,
      RegradeView regrade,
      PlanView plan,
      String save,
      boolean changed) {}

  /**
   * Saving names what was previewed, so that a changed column or a colleague's edit is seen first.
   * A typed group and an answer are left out: they need a second look only if they move someone
   * else or a grade, or take an assignment away.
   */
  private static String shown(List<Identity> lines, RosterPlan plan) {
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      RosterPlan.Step step = plan.steps().get(i);
      Student known = step.known();
      rows.add(
          known == null
              ? ""
              : known.identity() + (known.group().isEmpty() ? "" : step.line().group()));
    }
    plan.doubts()
        .forEach(
            doubt ->
                rows.set(
                    doubt.index(),
                    doubt.candidates().stream().map(Student::identity).toList().toString()));
    return lines.stream().map(line -> line.inGroup("")).toList() + " " + rows;
  }
}
