package shiftlab.web.course;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.course.Lab;
import shiftlab.course.people.Identity;
import shiftlab.course.people.RosterPlan;
import shiftlab.course.people.Secrets;
import shiftlab.course.people.Student;
import shiftlab.course.people.Students;
import shiftlab.web.access.Staff;
import shiftlab.web.form.FormFields;
import shiftlab.web.form.FormView;
import shiftlab.web.page.Messages;
import shiftlab.web.page.Page;
import shiftlab.web.page.Visit;

/**
 * Importing a roster: a file or pasted text, then a preview that carries the table until it is
 * saved.
 */
record ImportPage(Lab lab) {
  private static final String FIELDS = "course.import";
  private static final int MAX_LISTED = 200;

  private record Preview(
      FormView form,
      List<String> problems,
      int moreProblems,
      List<Line> lines,
      int moreLines,
      String summary,
      String save,
      boolean changed) {}

  private record Line(
      Identity identity,
      String effect,
      @Nullable String formerName,
      @Nullable String sharesNumberWith) {}

  void answer(Visit visit, Staff staff) {
    if (visit.isPost() && visit.form().has("table")) {
      preview(visit, staff, SentList.carried(visit), FormFields.of(visit, FIELDS));
      return;
    }
    FormFields fields = FormFields.of(visit, FIELDS);
    Optional<SentList> sent = SentList.from(fields);
    if (sent.isPresent()) {
      preview(visit, staff, sent.get(), FormFields.fresh(visit.messages(), FIELDS));
    } else {
      Messages messages = visit.messages();
      visit.show(
          fields
              .view("course.import.preview")
              .page(messages.get("course.import"), messages.get("course.import.lead"))
              .under(StudentPages.trail(visit, staff)));
    }
  }

  private void preview(Visit visit, Staff staff, SentList sent, FormFields fields) {
    Messages messages = visit.messages();
    SentList.Reading reading = sent.read(fields, messages);
    List<Identity> lines = reading.lines();
    RosterPlan plan = lab.students().plan(staff.course().id(), lines);
    // Saving names what was previewed, so a changed column or a colleague's edit is seen first.
    String seen =
        Secrets.hash(
            lines
                + " "
                + plan.steps().stream()
                    .map(step -> Optional.ofNullable(step.known()).map(Student::identity))
                    .toList());
    boolean savedAlready =
        visit.form().has("save") && plan.count(RosterPlan.Effect.SAME) == lines.size();
    if (fields.accepted()
        && !lines.isEmpty()
        && (savedAlready || visit.form().text("save").equals(seen))) {
      if (lab.students().merge(staff.course().id(), lines)) {
        visit.redirect(staff.path() + "/codes", "course.import.saved");
        return;
      }
      fields.problem("course.full", Students.MAX_IN_COURSE);
    }
    Set<Student> listed =
        plan.steps().stream().map(RosterPlan.Step::known).collect(Collectors.toSet());
    List<Student> untouched =
        lab.students().enrolled(staff.course().id()).stream()
            .filter(student -> !listed.contains(student))
            .toList();
    FormView form = fields.view("course.import.update");
    Preview view =
        new Preview(
            form,
            reading.problems().stream().limit(MAX_LISTED).toList(),
            Math.max(0, reading.problems().size() - MAX_LISTED),
            plan.steps().stream()
                .limit(MAX_LISTED)
                .map(step -> line(step, untouched, messages))
                .toList(),
            Math.max(0, lines.size() - MAX_LISTED),
            messages.get(
                "course.import.summary",
                plan.count(RosterPlan.Effect.NEW),
                plan.count(RosterPlan.Effect.UPDATED) + plan.count(RosterPlan.Effect.RESTORED),
                plan.count(RosterPlan.Effect.SAME)),
            seen,
            fields.accepted() && visit.form().has("save"));
    visit.show(
        form.on(Page.of("course/preview", messages.get("course.import.check"), view))
            .under(StudentPages.trail(visit, staff)));
  }

  private static Line line(RosterPlan.Step step, List<Student> untouched, Messages messages) {
    Student known = step.known();
    return new Line(
        step.line(),
        messages.about("course.import.effect", step.effect()),
        known == null || known.name().equals(step.line().name()) ? null : known.name(),
        untouched.stream()
            .filter(
                other ->
                    other.number() == step.line().number()
                        && other.group().equals(step.line().group()))
            .map(Student::name)
            .findFirst()
            .orElse(null));
  }
}
