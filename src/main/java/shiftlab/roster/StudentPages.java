package shiftlab.roster;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Guards;
import shiftlab.account.Identity;
import shiftlab.account.Origin;
import shiftlab.account.Staff;
import shiftlab.account.Student;
import shiftlab.account.StudentFilter;
import shiftlab.account.Students;
import shiftlab.form.Field;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Paging;
import shiftlab.http.Visit;
import shiftlab.roster.matching.Namesakes;
import shiftlab.roster.matching.RosterPlan;
import shiftlab.security.Secrets;

/** The course's list of students, and the forms that add, change and remove one. */
public record StudentPages(
    Guards guards,
    Students students,
    RosterChanges changes,
    Duplicates duplicates,
    PlatformUsers platform) {
  private static final int MAX_CLASHES_SHOWN = 50;
  private static final Identity NOBODY = new Identity("", "", 0, "", "");

  private record ListView(
      Staff staff, StudentFilter filter, Paging<Row> students, List<Clash> clashes) {}

  private record Row(Student student, @Nullable String platform) {}

  /**
   * Entries that clash, with the path of the page that merges them unless they cannot be one
   * person.
   */
  private record Clash(String place, List<Student> claimants, @Nullable String merging) {}

  private record OneView(
      String path,
      Student student,
      FormView form,
      Consequences consequences,
      String batch,
      List<Field.Choice> others,
      PlatformUsers.@Nullable User platformUser) {}

  void list(Visit visit, Staff staff) {
    List<Student> all = students.all(staff.course().id());
    StudentFilter filter = StudentFilter.of(visit.query(), students.groups(staff.course().id()));
    List<Student> shown =
        all.stream().filter(filter.test()).sorted(Comparator.comparing(Student::removed)).toList();
    List<Clash> clashes =
        duplicates.clashes(staff.course().id(), all).stream()
            .limit(MAX_CLASHES_SHOWN)
            .map(entries -> clash(entries, staff, visit.messages()))
            .toList();
    Set<Integer> linked = platform.byStudent(staff.course().id()).keySet();
    String product = platform.productOf(staff.course());
    Paging<Row> rows =
        Paging.of(shown, visit.query())
            .map(one -> new Row(one, linked.contains(one.id()) ? product : null));
    ListView view = new ListView(staff, filter, rows, clashes);
    Page page = Page.of("roster/students", visit.messages().get("course.students"), view);
    visit.show(page.under(staff.trail(visit.messages())));
  }

  private static Clash clash(List<Student> entries, Staff staff, Messages messages) {
    Student first = entries.get(0);
    Student last = entries.get(entries.size() - 1);
    boolean onePlace = first.number() == last.number() && first.group().equals(last.group());
    return new Clash(
        onePlace
            ? messages.get("course.place", first.group(), first.number())
            : messages.get(
                "roster.clashes.name",
                first.group().isEmpty() ? messages.get("course.no-group") : first.group()),
        entries,
        onePlace && first.identity().contradicts(last.identity())
            ? null
            : staff.path(first) + "/merge?with=" + last.id());
  }

  /** Whoever is typed in here is somebody new, whatever their name. */
  void add(Visit visit, Staff staff) {
    int course = staff.course().id();
    List<Student> all = students.all(course);
    FormFields fields = FormFields.of(visit, IdentityFields.PREFIX);
    Identity identity = IdentityFields.typed(fields, NOBODY, all);
    if (fields.accepted()
        && all.stream().anyMatch(known -> !known.removed() && known.identity().equals(identity))) {
      visit.redirect(staff.path() + "/students", "course.student.listed");
      return;
    }
    IdentityFields.refuseTaken(fields, identity, NOBODY, all);
    if (fields.accepted()) {
      if (students.addIfRoom(course, identity, Origin.STAFF).isPresent()) {
        boolean namesake =
            all.stream().anyMatch(known -> Namesakes.mayBeOne(known.identity(), identity));
        visit.redirect(
            staff.path() + "/students", namesake ? "course.student.namesake" : "form.saved");
        return;
      }
      fields.problem("roster.full", Students.MAX_IN_COURSE);
    }
    String title = visit.messages().get("roster.add-student");
    visit.show(fields.view("roster.add-student").page(title, null).under(trail(visit, staff)));
  }

  void edit(Visit visit, Staff staff) {
    Messages messages = visit.messages();
    Student student = guards.studentIn(visit, staff.course());
    List<Student> all = students.all(staff.course().id());
    List<Student> others = all.stream().filter(other -> other.id() != student.id()).toList();
    FormFields fields = FormFields.editing(visit, IdentityFields.PREFIX);
    Identity identity = IdentityFields.from(fields, student.identity(), others);
    Consequences consequences = Consequences.none(visit);
    if (fields.accepted()) {
      RosterPlan plan = RosterPlan.ofEdits(all, List.of(new RosterPlan.Step(identity, student)));
      consequences = Consequences.of(visit, staff, changes, plan);
      if (editIfAgreed(visit, staff, changes, plan, consequences)) {
        return;
      }
    }
    FormView form = fields.view("form.save");
    List<Field.Choice> entries =
        others.stream()
            .sorted(
                Comparator.comparing(
                        (Student other) ->
                            !Namesakes.mayBeOne(other.identity(), student.identity()))
                    .thenComparing(other -> !other.group().equals(student.group())))
            .map(
                other ->
                    new Field.Choice(
                        String.valueOf(other.id()), StudentWording.described(other, messages)))
            .toList();
    OneView view =
        new OneView(
            staff.path(student),
            student,
            form,
            consequences,
            Secrets.token(),
            entries,
            platform.byStudent(student.courseId()).get(student.id()));
    visit.show(form.on(Page.of("roster/student", student.name(), view)).under(trail(visit, staff)));
  }

  /** Saves and leaves the page, or returns false if the consequences have yet to be shown. */
  static boolean editIfAgreed(
      Visit visit, Staff staff, RosterChanges changes, RosterPlan plan, Consequences consequences) {
    if (!consequences.areAgreedIn(visit.form())) {
      return false;
    }
    changes.edit(staff, plan, consequences.offers().chosenExcuses());
    visit.redirect(staff.path() + "/students", "form.saved");
    return true;
  }

  void removeOrRestore(Visit visit, Staff staff) {
    Student student = guards.studentIn(visit, staff.course());
    boolean removed = visit.form().text("removed").equals("true");
    students.setRemoved(student, removed);
    visit.redirect(
        staff.path() + "/students",
        removed ? "course.student.was-removed" : "course.student.was-restored");
  }

  /** The breadcrumbs of a page below the list of students. */
  public static List<Link> trail(Visit visit, Staff staff) {
    return staff.trail(
        visit.messages(),
        new Link(visit.messages().get("course.students"), staff.path() + "/students"));
  }
}
