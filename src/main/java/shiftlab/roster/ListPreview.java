package shiftlab.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import shiftlab.account.Identity;
import shiftlab.account.Staff;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.form.Field;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.grade.Regrade;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.ShortenedList;
import shiftlab.http.Visit;
import shiftlab.roster.matching.RosterPlan;
import shiftlab.security.Secrets;

/**
 * Answers one request of a list's preview. It shows what the list would do to the course, asks
 * about doubtful rows, and saves the list once all that has been seen.
 */
public record ListPreview(RosterChanges changes, Visit visit, Staff staff, FormFields fields) {
  /**
   * A list from a file or from a platform.
   *
   * @param rowKey what tells the row at an index from an equal one
   * @param choices whatever else must have been previewed before the list is saved
   * @param saver saves the plan, or returns false if the students would be too many
   * @param saved leads to the next page
   */
  public record Source(
      UploadedList.Reading reading,
      IntFunction<String> rowKey,
      String choices,
      Function<RosterPlan.Answers, RosterPlan> planner,
      Predicate<RosterPlan> saver,
      Runnable saved) {}

  public void answer(Source source) {
    Messages messages = visit.messages();
    UploadedList.Reading reading = source.reading();
    List<Identity> rows = reading.rows();
    MatchQuestions questions = new MatchQuestions(rows, source.rowKey(), visit.form());
    RosterPlan plan = source.planner().apply(questions);

    Regrade regrade = new Regrade(changes.moves(staff.course(), plan));
    String fingerprint = Secrets.hash(fingerprint(rows, plan) + source.choices());
    List<String> losses = PlanView.losses(changes.losses(staff.course(), plan), messages);
    // The save button carries this. It may carry more, if an answer has just removed a consequence.
    String seen =
        regrade.count() == 0 && losses.isEmpty()
            ? fingerprint
            : fingerprint + Secrets.hash(regrade.key() + losses);
    boolean saving = visit.form().has("save");
    if (saving) {
      questions
          .chosenTwice(plan)
          .ifPresent(student -> fields.problem("roster.import.twice", student.name()));
    }
    Offers offers = Offers.of(visit, plan.removed(), changes.excuses(staff.course(), plan));
    boolean savedAlready =
        plan.count(RosterPlan.Effect.SAME) + plan.count(RosterPlan.Effect.STAYS_REMOVED)
            == rows.size();
    if (saving
        && fields.accepted()
        && !rows.isEmpty()
        && offers.wereShown()
        && (savedAlready || visit.form().text("save").startsWith(seen))) {
      if (changes.excusing(staff, offers.chosenExcuses(), () -> source.saver().test(plan))) {
        source.saved().run();
        return;
      }
      fields.problem("roster.full", Students.MAX_IN_COURSE);
    }
    ImportPreview view =
        new ImportPreview(
            fields.view("roster.import.update"),
            ShortenedList.first(reading.problems()),
            ShortenedList.first(reading.notes()),
            ShortenedList.first(reading.offered()),
            ShortenedList.first(reading.transfers()),
            questions.questions(plan, messages),
            questions.batch(plan, messages),
            offers,
            regrade,
            PlanView.of(rows, plan, losses, staff, messages),
            seen,
            saving && fields.accepted());
    visit.show(
        view.form()
            .on(Page.of("roster/preview", messages.get("roster.import.check"), view))
            .under(StudentPages.trail(visit, staff)));
  }

  private record ImportPreview(
      FormView form,
      ShortenedList<String> problems,
      ShortenedList<String> notes,
      ShortenedList<Field.Choice> offered,
      ShortenedList<MatchQuestions.Question> transfers,
      ShortenedList<MatchQuestions.Question> questions,
      MatchQuestions.Batch batch,
      Offers offers,
      Regrade regrade,
      PlanView plan,
      String save,
      boolean changed) {}

  /**
   * What must be unchanged between the preview and saving, so that a changed column or a
   * colleague's edit is seen first. A typed group and an answer are left out: they need a second
   * look only if they move someone else or a grade, or take an assignment away.
   */
  private static String fingerprint(List<Identity> rows, RosterPlan plan) {
    List<String> matches = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      RosterPlan.Step step = plan.steps().get(i);
      Student known = step.known();
      matches.add(
          known == null
              ? ""
              : known.identity() + (known.group().isEmpty() ? "" : step.identity().group()));
    }
    plan.doubts()
        .forEach(
            doubt ->
                matches.set(
                    doubt.index(),
                    doubt.candidates().stream().map(Student::identity).toList().toString()));
    return rows.stream().map(row -> row.inGroup("")).toList() + " " + matches;
  }
}
