package shiftlab.roster;

import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.stream.Stream;
import shiftlab.account.Identity;
import shiftlab.account.Staff;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.grade.Change;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.moodle.LinkedStudents;
import shiftlab.security.Secrets;

/**
 * Merging a student's line with the one that {@code ?with=} names, under a preview of the result.
 */
public record MergePage(Lab lab) {
  private record View(
      List<String> lines,
      boolean differ,
      String code,
      List<Row> rows,
      List<String> givingWay,
      FormView form,
      String key,
      boolean changed) {}

  private record Row(String assignment, List<String> sides, String merged) {}

  public void answer(Visit visit, Staff staff) {
    Messages messages = visit.messages();
    List<Student> all = lab.students().all(staff.course().id());
    List<Integer> ids =
        List.of(visit.pathNumber("student"), visit.query().integer("with").orElse(0));
    List<Student> lines = all.stream().filter(student -> ids.contains(student.id())).toList();
    if (lines.isEmpty()) {
      throw Refusal.notFound();
    }
    if (lines.size() == 1) {
      // A double click finds one line left.
      visit.redirect(staff.path() + "/students/" + lines.get(0).id());
      return;
    }
    refuseTwoUsers(lines);
    LineMerger merger = LineMerger.of(lab, staff.course(), lines.get(0), lines.get(1));
    FormFields fields = FormFields.editing(visit, IdentityFields.PREFIX);
    fields.section("merged", true);
    Identity line =
        IdentityFields.from(
            fields,
            merger.proposal(),
            all.stream().filter(other -> !lines.contains(other)).toList());
    String reason =
        fields
            .labelled("reason", messages.get("assignment.field.reason"))
            .optionalText("reason", "", Change.MAX_REASON);
    List<LineMerger.Outcome> outcomes = merger.preview(line);
    List<Row> rows = outcomes.stream().map(outcome -> row(outcome, messages)).toList();
    String key =
        Secrets.hash(
            merger.kept().id() + " " + lines.stream().map(Student::identity).toList() + rows);
    if (fields.accepted() && visit.form().text("apply").equals(key)) {
      merger.apply(line, staff.instructor(), reason);
      visit.redirect(staff.path() + "/students/" + merger.kept().id(), "roster.merge.done");
      return;
    }
    String code =
        merger.absorbed().hasCode() ? "first" : merger.kept().hasCode() ? "stays" : "none";
    List<String> givingWay =
        outcomes.stream()
            .flatMap(
                outcome ->
                    outcome.givingWay().stream()
                        .map(
                            what ->
                                outcome.assignment().title()
                                    + ": "
                                    + messages.get("gradebook.log.gave-way." + what)))
            .toList();
    FormView form = fields.view("roster.merge.apply");
    View view =
        new View(
            Stream.of(merger.kept(), merger.absorbed())
                .map(one -> StudentWording.described(one, messages))
                .toList(),
            lines.get(0).identity().contradicts(lines.get(1).identity()),
            messages.get("roster.merge.code." + code),
            rows,
            givingWay,
            form,
            key,
            fields.accepted());
    visit.show(
        form.on(Page.of("roster/merge", messages.get("roster.merge"), view))
            .under(StudentPages.trail(visit, staff)));
  }

  /** One line's grade would otherwise go to both of the platform's users. */
  private void refuseTwoUsers(List<Student> lines) {
    List<String> users =
        lines.stream().flatMap(one -> new LinkedStudents(lab).userOf(one).stream()).toList();
    if (users.size() > 1) {
      throw new Refusal(HttpStatus.CONFLICT, "roster.merge.two-users", users.toArray());
    }
  }

  private static Row row(LineMerger.Outcome outcome, Messages messages) {
    return new Row(
        outcome.assignment().title(),
        Stream.of(outcome.kept(), outcome.absorbed()).map(side -> worded(side, messages)).toList(),
        worded(outcome.merged(), messages));
  }

  private static String worded(LineMerger.Side side, Messages messages) {
    String points = messages.outOf(side.grade().points(), side.grade().maxPoints());
    return side.variant()
        .map(variant -> messages.get("roster.merge.side", points, side.attempts(), variant))
        .orElse(points);
  }
}
