package shiftlab.roster;

import io.javalin.http.HttpStatus;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import shiftlab.account.Identity;
import shiftlab.account.Staff;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.assignment.Assignment;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.grade.Change;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.security.Secrets;

/**
 * Merges the student in the path with the one that {@code ?with=} names, after a preview of the
 * result.
 */
record MergePage(Students students, StudentMerger merger, PlatformUsers platform) {
  /**
   * {@code code} says what becomes of the access codes, and {@code key} is the hash of what the
   * preview shows.
   */
  private record View(
      List<String> entries,
      boolean differ,
      String code,
      List<Row> rows,
      Set<Loss> givingWay,
      Offers offers,
      FormView form,
      String key,
      boolean changed) {}

  /** {@code subject} names what only one of the two entries can keep in that assignment. */
  private record Loss(Assignment assignment, String subject) {}

  private record Row(String assignment, List<String> sides, String merged, boolean endsAnExcuse) {}

  void answer(Visit visit, Staff staff) {
    Messages messages = visit.messages();
    List<Student> all = students.all(staff.course().id());
    List<Integer> ids =
        List.of(visit.pathNumber("student"), visit.query().integer("with").orElse(0));
    List<Student> entries = all.stream().filter(student -> ids.contains(student.id())).toList();
    if (entries.isEmpty()) {
      throw Refusal.notFound();
    }
    if (entries.size() == 1) {
      // A double click finds one entry left.
      visit.redirect(staff.path(entries.get(0)));
      return;
    }
    refuseTwoUsers(entries);
    StudentMerger.Pair pair = merger.pair(entries.get(0), entries.get(1));
    FormFields fields = FormFields.editing(visit, IdentityFields.PREFIX);
    fields.section("merged", true);
    Identity identity =
        IdentityFields.from(
            fields,
            merger.proposal(pair),
            all.stream().filter(other -> !entries.contains(other)).toList());
    String reason =
        fields
            .labelled("reason", messages.get("assignment.field.reason"))
            .optionalText("reason", "", Change.MAX_REASON);
    List<StudentMerger.Outcome> outcomes = merger.preview(pair, identity);
    List<Row> rows =
        outcomes.stream()
            .filter(StudentMerger.Outcome::matters)
            .map(outcome -> row(outcome, messages))
            .toList();
    Offers offers =
        Offers.of(
            visit,
            List.of(),
            Excuse.among(outcomes.stream().map(StudentMerger.Outcome::place).toList()));
    String key =
        Secrets.hash(
            pair.kept().id() + " " + entries.stream().map(Student::identity).toList() + rows);
    if (fields.accepted() && offers.wereShown() && visit.form().text("apply").equals(key)) {
      merger.apply(pair, identity, offers.chosenExcuses(), staff.instructor(), reason);
      visit.redirect(staff.path(pair.kept()), "roster.merge.done");
      return;
    }
    String code = pair.absorbed().hasCode() ? "first" : pair.kept().hasCode() ? "stays" : "none";
    FormView form = fields.view("roster.merge.apply");
    View view =
        new View(
            Stream.of(pair.kept(), pair.absorbed())
                .map(one -> StudentWording.described(one, messages))
                .toList(),
            entries.get(0).identity().contradicts(entries.get(1).identity()),
            code,
            rows,
            givingWay(outcomes),
            offers,
            form,
            key,
            fields.accepted());
    Page page = Page.of("roster/merge", messages.get("roster.merge"), view);
    visit.show(form.on(page).under(StudentPages.trail(visit, staff)));
  }

  private static Set<Loss> givingWay(List<StudentMerger.Outcome> outcomes) {
    Set<Loss> losses = new LinkedHashSet<>();
    for (StudentMerger.Outcome outcome : outcomes) {
      outcome
          .givingWay()
          .forEach(lost -> losses.add(new Loss(outcome.assignment(), lost.subject())));
    }
    return losses;
  }

  /** The merged student's grade would otherwise go to two users of the platform. */
  private void refuseTwoUsers(List<Student> entries) {
    Map<Integer, PlatformUsers.User> users = platform.byStudent(entries.get(0).courseId());
    Object[] labels =
        entries.stream()
            .flatMap(one -> Stream.ofNullable(users.get(one.id())))
            .map(PlatformUsers.User::label)
            .toArray();
    if (labels.length > 1) {
      throw new Refusal(HttpStatus.CONFLICT, "roster.merge.two-users", labels);
    }
  }

  private static Row row(StudentMerger.Outcome outcome, Messages messages) {
    return new Row(
        outcome.assignment().title(),
        Stream.of(outcome.kept(), outcome.absorbed()).map(side -> worded(side, messages)).toList(),
        worded(outcome.merged(), messages),
        outcome.endsAnExcuse());
  }

  private static String worded(StudentMerger.Side side, Messages messages) {
    String points =
        side.grade().excused()
            ? messages.get(side.grade().progressKey())
            : messages.outOf(side.grade().points(), side.grade().maxPoints());
    return side.variant()
        .map(
            variant ->
                messages.get("roster.merge.side", points, side.grade().attemptCount(), variant))
        .orElse(points);
  }
}
