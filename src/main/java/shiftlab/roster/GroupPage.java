package shiftlab.roster;

import java.util.List;
import shiftlab.account.Identity;
import shiftlab.account.Staff;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.form.Field;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Visit;
import shiftlab.roster.matching.RosterPlan;

/** Renames a group. If it is given the name of another group, the two become one. */
record GroupPage(Students students, RosterChanges changes) {
  private record View(FormView form, Consequences consequences) {}

  void answer(Visit visit, Staff staff) {
    Messages messages = visit.messages();
    List<String> groups = students.groups(staff.course().id());
    String asked = visit.isPost() ? visit.form().text("group") : visit.query().text("group");
    if (groups.isEmpty() || (visit.isPost() && !groups.contains(asked))) {
      // A double click finds the group under its new name.
      visit.redirect(staff.path() + "/students");
      return;
    }
    FormFields fields = FormFields.of(visit, "roster.group");
    String group =
        fields.select(
            "group",
            groups.contains(asked) ? asked : groups.get(0),
            groups.stream().map(one -> new Field.Choice(one, one)).toList());
    List<Student> all = students.all(staff.course().id());
    List<Student> others = all.stream().filter(student -> !student.group().equals(group)).toList();
    String name =
        IdentityFields.group(fields, "name", fields.text("name", "", Identity.MAX_GROUP), others);
    RosterPlan plan =
        RosterPlan.ofEdits(
            all,
            all.stream()
                .filter(student -> student.group().equals(group))
                .map(student -> new RosterPlan.Step(student.identity().inGroup(name), student))
                .toList());

    if (fields.accepted() && !name.equals(group) && groups.contains(name)) {
      confirmJoining(
          fields,
          messages.get("roster.group.join", group, name),
          PlanView.losses(changes.losses(staff.course(), plan), messages));
    }
    Consequences consequences = Consequences.none(visit);
    if (fields.accepted()) {
      consequences = Consequences.of(visit, staff, changes, plan);
      if (StudentPages.editIfAgreed(visit, staff, changes, plan, consequences)) {
        return;
      }
    }
    FormView form = fields.view("form.save");
    Page page = Page.of("roster/group", messages.get("roster.group"), new View(form, consequences));
    visit.show(form.on(page).under(StudentPages.trail(visit, staff)));
  }

  /**
   * Asks for a tick, since one mistyped digit would mix two groups, and only an import can part
   * them again.
   */
  private static void confirmJoining(FormFields fields, String label, List<String> losses) {
    if (!fields.labelled("join", label).checkbox("join", false)) {
      fields.problem("roster.group.exists", String.join(" ", losses));
    }
  }
}
