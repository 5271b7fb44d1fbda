package shiftlab.web.course;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.course.Lab;
import shiftlab.course.PeopleChanges;
import shiftlab.course.people.Identity;
import shiftlab.course.people.RosterPlan;
import shiftlab.course.people.Secrets;
import shiftlab.course.people.Student;
import shiftlab.course.people.Students;
import shiftlab.web.access.Guards;
import shiftlab.web.access.Staff;
import shiftlab.web.assignment.RegradeView;
import shiftlab.web.form.Field;
import shiftlab.web.form.FormFields;
import shiftlab.web.form.FormView;
import shiftlab.web.page.Link;
import shiftlab.web.page.Messages;
import shiftlab.web.page.Page;
import shiftlab.web.page.Paging;
import shiftlab.web.page.Visit;

/** The course's list of students, and the forms that change a line or a group of it. */
record StudentPages(Lab lab, Guards guards) {
  private static final int MAX_CLASHES_SHOWN = 50;
  private static final Identity NOBODY = new Identity("", "", 0, "", "");

  private record ListView(
      Staff staff, StudentFilter filter, Paging<Student> students, List<Clash> clashes) {}

  record Clash(String group, int number, List<Student> claimants) {
    Student first() {
      return claimants.get(0);
    }

    /** The claimant who may be the first one again, as after joining twice. */
    @Nullable Student twin() {
      return claimants.stream()
          .skip(1)
          .filter(other -> other.identity().mayBe(first().identity()))
          .findFirst()
          .orElse(null);
    }
  }

  private record OneView(
      String path,
      Student student,
      FormView form,
      @Nullable RegradeView regrade,
      String batch,
      List<Field.Choice> others) {}

  private record GroupView(FormView form, @Nullable RegradeView regrade) {}

  void list(Visit visit, Staff staff) {
    List<Student> all = lab.students().all(staff.course().id());
    StudentFilter filter =
        StudentFilter.of(visit.query(), lab.students().groups(staff.course().id()));
    List<Student> shown =
        all.stream().filter(filter.test()).sorted(Comparator.comparing(Student::removed)).toList();
    List<Clash> clashes =
        Students.clashes(all.stream().filter(student -> !student.removed()).toList()).stream()
            .limit(MAX_CLASHES_SHOWN)
            .map(
                claimants ->
                    new Clash(claimants.get(0).group(), claimants.get(0).number(), claimants))
            .toList();
    visit.show(
        Page.of(
                "course/students",
                visit.messages().get("course.students"),
                new ListView(staff, filter, Paging.of(shown, visit.query()), clashes))
            .under(staff.trail(visit.messages())));
  }

  /** Whoever is typed in here is somebody new, whatever their name. */
  void add(Visit visit, Staff staff) {
    int course = staff.course().id();
    List<Student> all = lab.students().all(course);
    FormFields fields = FormFields.of(visit, IdentityFields.PREFIX);
    Identity line = IdentityFields.typed(fields, NOBODY, all);
    if (fields.accepted()
        && all.stream().anyMatch(known -> !known.removed() && known.identity().equals(line))) {
      visit.redirect(staff.path() + "/students", "course.student.listed");
      return;
    }
    IdentityFields.refuseTaken(fields, line, NOBODY, all);
    if (fields.accepted()) {
      if (lab.students().enrol(course, new RosterPlan(List.of(new RosterPlan.Step(line, null))))) {
        boolean namesake = all.stream().anyMatch(known -> known.identity().mayBe(line));
        visit.redirect(
            staff.path() + "/students", namesake ? "course.student.namesake" : "form.saved");
        return;
      }
      fields.problem("course.full", Students.MAX_IN_COURSE);
    }
    visit.show(
        fields
            .view("course.add-student")
            .page(visit.messages().get("course.add-student"), null)
            .under(trail(visit, staff)));
  }

  void edit(Visit visit, Staff staff) {
    Messages messages = visit.messages();
    Student student = guards.studentIn(visit, staff.course());
    List<Student> all = lab.students().all(staff.course().id());
    List<Student> others = all.stream().filter(other -> other.id() != student.id()).toList();
    FormFields fields = FormFields.of(visit, IdentityFields.PREFIX);
    Identity line = IdentityFields.from(fields, student.identity(), others);
    fields.refuseIfStale(student.identity(), line);
    RegradeView regrade = null;
    if (fields.accepted()) {
      regrade =
          editOrAsk(
              visit, staff, RosterPlan.ofEdits(all, List.of(new RosterPlan.Step(line, student))));
      if (regrade == null) {
        return;
      }
    }
    FormView form = fields.view("form.save");
    List<Field.Choice> lines =
        others.stream()
            .sorted(
                Comparator.comparing((Student other) -> !other.identity().mayBe(student.identity()))
                    .thenComparing(other -> !other.group().equals(student.group())))
            .map(
                other ->
                    new Field.Choice(String.valueOf(other.id()), Lines.described(other, messages)))
            .toList();
    OneView view =
        new OneView(
            staff.path() + "/students/" + student.id(),
            student,
            form,
            regrade,
            Secrets.token(),
            lines);
    visit.show(form.on(Page.of("course/student", student.name(), view)).under(trail(visit, staff)));
  }

  /** Gives {@code ?group=} a new name. Under the name of another group, it joins that one. */
  void renameGroup(Visit visit, Staff staff) {
    String group = visit.query().text("group");
    List<Student> all = lab.students().all(staff.course().id());
    Map<Boolean, List<Student>> members =
        all.stream().collect(Collectors.partitioningBy(student -> student.group().equals(group)));
    List<Student> inside = members.getOrDefault(true, List.of());
    if (inside.isEmpty()) {
      visit.redirect(staff.path() + "/students");
      return;
    }
    FormFields fields = FormFields.of(visit, "course.group");
    String name =
        IdentityFields.groupAmong(
            members.getOrDefault(false, List.of()), fields.text("name", group, Identity.MAX_GROUP));
    RegradeView regrade = null;
    if (fields.accepted()) {
      List<RosterPlan.Step> steps =
          inside.stream()
              .map(student -> new RosterPlan.Step(student.identity().inGroup(name), student))
              .toList();
      regrade = editOrAsk(visit, staff, RosterPlan.ofEdits(all, steps));
      if (regrade == null) {
        return;
      }
    }
    FormView form = fields.view("form.save");
    String title = visit.messages().get("course.group.rename", group);
    visit.show(
        form.on(Page.of("course/group", title, new GroupView(form, regrade)))
            .under(trail(visit, staff)));
  }

  /**
   * Saves and leaves the page, or returns the grades that would move and have not been shown yet.
   */
  private @Nullable RegradeView editOrAsk(Visit visit, Staff staff, RosterPlan plan) {
    PeopleChanges changes = new PeopleChanges(lab, staff.course(), staff.instructor());
    RegradeView regrade = RegradeView.of(changes.moves(plan), visit.messages());
    if (!regrade.isAgreedIn(visit.form())) {
      return regrade;
    }
    changes.edit(plan);
    visit.redirect(staff.path() + "/students", "form.saved");
    return null;
  }

  void removeOrRestore(Visit visit, Staff staff) {
    Student student = guards.studentIn(visit, staff.course());
    boolean removed = visit.form().text("removed").equals("true");
    lab.students().setRemoved(student, removed);
    visit.redirect(
        staff.path() + "/students",
        removed ? "course.student.was-removed" : "course.student.was-restored");
  }

  static List<Link> trail(Visit visit, Staff staff) {
    return staff.trail(
        visit.messages(),
        new Link(visit.messages().get("course.students"), staff.path() + "/students"));
  }
}
