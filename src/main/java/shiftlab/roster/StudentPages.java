package shiftlab.roster;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Course;
import shiftlab.account.Guards;
import shiftlab.account.Identity;
import shiftlab.account.Origin;
import shiftlab.account.Staff;
import shiftlab.account.Student;
import shiftlab.account.StudentFilter;
import shiftlab.account.Students;
import shiftlab.app.Lab;
import shiftlab.form.Field;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.grade.RegradeView;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Paging;
import shiftlab.http.Visit;
import shiftlab.moodle.LinkedCourses;
import shiftlab.moodle.LinkedStudents;
import shiftlab.security.Secrets;

/** The course's list of students, and the forms that add or change a line. */
public record StudentPages(Lab lab, Guards guards) {
  private static final int MAX_CLASHES_SHOWN = 50;
  private static final Identity NOBODY = new Identity("", "", 0, "", "");

  private record ListView(
      Staff staff, StudentFilter filter, Paging<Row> students, List<Clash> clashes) {}

  private record Row(Student student, @Nullable String platform) {}

  private record Clash(String place, List<Student> claimants, @Nullable String merging) {}

  private record OneView(
      String path,
      Student student,
      FormView form,
      @Nullable RegradeView regrade,
      String batch,
      List<Field.Choice> others,
      @Nullable String platformUser) {}

  public void list(Visit visit, Staff staff) {
    List<Student> all = lab.students().all(staff.course().id());
    StudentFilter filter =
        StudentFilter.of(visit.query(), lab.students().groups(staff.course().id()));
    List<Student> shown =
        all.stream().filter(filter.test()).sorted(Comparator.comparing(Student::removed)).toList();
    List<Clash> clashes =
        clashes(lab, staff.course(), all).stream()
            .limit(MAX_CLASHES_SHOWN)
            .map(lines -> clash(lines, staff, visit.messages()))
            .toList();
    Set<Integer> linked = new LinkedStudents(lab).studentIds(staff.course());
    String platform = new LinkedCourses(lab).productOf(staff.course());
    Paging<Row> rows =
        Paging.of(shown, visit.query())
            .map(one -> new Row(one, linked.contains(one.id()) ? platform : null));
    visit.show(
        Page.of(
                "roster/students",
                visit.messages().get("course.students"),
                new ListView(staff, filter, rows, clashes))
            .under(staff.trail(visit.messages())));
  }

  /** Lines that share a number in one group, or may be one student. */
  public static List<List<Student>> clashes(Lab lab, Course course, List<Student> all) {
    Stream<List<Student>> twins =
        Students.twins(all).stream()
            .filter(pair -> pair.get(0).removed() || pair.get(0).number() != pair.get(1).number());
    return Stream.concat(
            Students.clashes(all.stream().filter(student -> !student.removed()).toList()).stream(),
            Stream.concat(twins, new SecondLines(lab).in(course.id()).stream()))
        .distinct()
        .toList();
  }

  private static Clash clash(List<Student> lines, Staff staff, Messages messages) {
    Student first = lines.get(0);
    Student last = lines.get(lines.size() - 1);
    boolean onePlace = first.number() == last.number() && first.group().equals(last.group());
    return new Clash(
        onePlace
            ? messages.get("course.place", first.group(), first.number())
            : messages.get(
                "roster.clashes.name",
                first.group().isEmpty() ? messages.get("course.no-group") : first.group()),
        lines,
        onePlace && first.identity().contradicts(last.identity())
            ? null
            : staff.path() + "/students/" + first.id() + "/merge?with=" + last.id());
  }

  /** Whoever is typed in here is somebody new, whatever their name. */
  public void add(Visit visit, Staff staff) {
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
      if (lab.students().addIfRoom(course, line, Origin.STAFF).isPresent()) {
        boolean namesake = all.stream().anyMatch(known -> known.identity().mayBe(line));
        visit.redirect(
            staff.path() + "/students", namesake ? "course.student.namesake" : "form.saved");
        return;
      }
      fields.problem("roster.full", Students.MAX_IN_COURSE);
    }
    visit.show(
        fields
            .view("roster.add-student")
            .page(visit.messages().get("roster.add-student"), null)
            .under(trail(visit, staff)));
  }

  public void edit(Visit visit, Staff staff) {
    Messages messages = visit.messages();
    Student student = guards.studentIn(visit, staff.course());
    List<Student> all = lab.students().all(staff.course().id());
    List<Student> others = all.stream().filter(other -> other.id() != student.id()).toList();
    FormFields fields = FormFields.editing(visit, IdentityFields.PREFIX);
    Identity line = IdentityFields.from(fields, student.identity(), others);
    RegradeView regrade = null;
    if (fields.accepted()) {
      regrade =
          editOrAsk(
              visit,
              staff,
              new PeopleChanges(lab, staff.course(), staff.instructor()),
              RosterPlan.ofEdits(all, List.of(new RosterPlan.Step(line, student))));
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
                    new Field.Choice(
                        String.valueOf(other.id()), StudentWording.described(other, messages)))
            .toList();
    OneView view =
        new OneView(
            staff.path() + "/students/" + student.id(),
            student,
            form,
            regrade,
            Secrets.token(),
            lines,
            new LinkedStudents(lab).userOf(student).orElse(null));
    visit.show(form.on(Page.of("roster/student", student.name(), view)).under(trail(visit, staff)));
  }

  /**
   * Saves and leaves the page, or returns the grades that would move and have not been shown yet.
   */
  static @Nullable RegradeView editOrAsk(
      Visit visit, Staff staff, PeopleChanges changes, RosterPlan plan) {
    RegradeView regrade = RegradeView.of(changes.moves(plan), visit.messages());
    if (!regrade.isAgreedIn(visit.form())) {
      return regrade;
    }
    changes.edit(plan);
    visit.redirect(staff.path() + "/students", "form.saved");
    return null;
  }

  public void removeOrRestore(Visit visit, Staff staff) {
    Student student = guards.studentIn(visit, staff.course());
    boolean removed = visit.form().text("removed").equals("true");
    lab.students().setRemoved(student, removed);
    visit.redirect(
        staff.path() + "/students",
        removed ? "course.student.was-removed" : "course.student.was-restored");
  }

  public void unlink(Visit visit, Staff staff) {
    Student student = guards.studentIn(visit, staff.course());
    new LinkedStudents(lab).untie(student);
    visit.redirect(staff.path() + "/students/" + student.id(), "form.saved");
  }

  public static List<Link> trail(Visit visit, Staff staff) {
    return staff.trail(
        visit.messages(),
        new Link(visit.messages().get("course.students"), staff.path() + "/students"));
  }
}
