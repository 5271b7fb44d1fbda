package shiftlab.moodle;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import shiftlab.account.Course;
import shiftlab.account.Identity;
import shiftlab.account.Origin;
import shiftlab.account.Staff;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.http.Form;
import shiftlab.http.HiddenField;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.ShortenedList;
import shiftlab.http.Visit;
import shiftlab.moodle.lti.LtiException;
import shiftlab.moodle.lti.Member;
import shiftlab.moodle.lti.Platform;
import shiftlab.moodle.lti.RosterService;
import shiftlab.roster.ListPreview;
import shiftlab.roster.RosterChanges;
import shiftlab.roster.StudentPages;
import shiftlab.roster.StudentWording;
import shiftlab.roster.UploadedList;
import shiftlab.security.Tickets;

/**
 * Fetches a linked course's students from its platform, and takes them through the same preview as
 * an imported list. It also unlinks a student who was matched wrongly.
 */
record PlatformListPage(
    Students students,
    RosterChanges changes,
    LinkedCourses linkedCourses,
    LinkedStudents linkedStudents,
    PlatformRoster roster,
    RosterService service,
    Tickets<Fetched> fetched) {
  private static final String FIELDS = "moodle.list";
  private static final int MAX_SHOWN_LINE = 80;

  /**
   * A fetched list stays on the server, since a form that carried it could be made to name any of
   * the platform's users.
   */
  record Fetched(int courseId, List<Member> members) {}

  private record View(LinkedCourse link, FormView form, ShortenedList<Link> unlinked) {}

  /**
   * It holds only a few lists, since one may take 2 MB. A list that was dropped is fetched again.
   */
  static Tickets<Fetched> cache(Clock clock) {
    return new Tickets<>(clock, Duration.ofHours(2), 4);
  }

  void answer(Visit visit, Staff staff) {
    Optional<LinkedCourse> found = linkedCourses.of(staff.course());
    if (found.isEmpty()) {
      visit.redirect(staff.path() + "/import");
      return;
    }
    LinkedCourse link = found.get();
    Messages messages = visit.messages();
    FormFields fields = FormFields.fresh(messages, FIELDS);
    if (link.context().rosterUrl().isEmpty()) {
      fields.problem("moodle.list.not-offered");
    } else if (FormFields.of(visit, FIELDS).submitted()
        || (visit.isPost() && visit.form().has("order"))) {
      try {
        preview(visit, staff, link);
        return;
      } catch (LtiException failure) {
        fields.problem("moodle.list.failed", FaultWording.of(failure, messages));
        fields.carry(visit.form().toResend(Set.of("save")));
      }
    }
    FormView form = fields.view("moodle.list.fetch");
    Set<Integer> linked = linkedStudents.byStudent(link.id()).keySet();
    ShortenedList<Link> unlinked =
        ShortenedList.first(
            students.enrolled(link.id()).stream()
                .filter(one -> !linked.contains(one.id()))
                .toList(),
            one -> new Link(StudentWording.described(one, messages), staff.path(one)));
    String title = messages.get("moodle.list", link.registration().product());
    Page page = Page.of("moodle/list", title, new View(link, form, unlinked));
    visit.show(form.on(page).under(StudentPages.trail(visit, staff)));
  }

  private void preview(Visit visit, Staff staff, LinkedCourse link) {
    Messages messages = visit.messages();
    FormFields fields =
        visit.form().has("order")
            ? FormFields.of(visit, FIELDS)
            : FormFields.fresh(messages, FIELDS);
    ListOrder order = new ListOrder(roster.offered(link, members(visit, link, fields)));
    visit.awaitTurnForHeavyWork();
    fields.section("order", false);
    ListOrder.Reading typed =
        order.read(fields.lines("order", order.text(), Form.MAX_UPLOAD_BYTES));
    if (!typed.unknown().isEmpty()) {
      String line = typed.unknown().get(0);
      String shown = line.substring(0, Math.min(line.length(), MAX_SHOWN_LINE));
      fields.reject("order", "moodle.list.unknown", shown);
    }
    boolean renumber = fields.checkbox("renumber", hasNoNumbersOfItsOwn(staff.course()));
    List<PlatformRoster.Entry> entries = typed.entries();
    boolean nameless = entries.stream().anyMatch(entry -> entry.member().name().isEmpty());
    List<String> notes =
        nameless
            ? List.of(messages.get("moodle.list.nameless"))
            : order.text().isEmpty() ? List.of(messages.get("moodle.list.empty")) : List.of();
    List<Identity> rows = entries.stream().map(PlatformRoster.Entry::identity).toList();
    ListPreview.Source source =
        new ListPreview.Source(
            new UploadedList.Reading(rows, List.of(), notes, List.of(), List.of()),
            index -> entries.get(index).member().userId(),
            entries + " " + renumber,
            answers -> roster.plan(link, entries, renumber, answers),
            plan -> roster.save(staff, entries, plan),
            () -> visit.redirect(staff.path() + "/students", "moodle.list.saved"));
    new ListPreview(changes, visit, staff, fields).answer(source);
  }

  /** After a restart the list is fetched again, and the typed order still holds. */
  private List<Member> members(Visit visit, LinkedCourse link, FormFields fields) {
    String ticket = visit.form().text("fetched");
    Fetched list = fetched.find(ticket).filter(kept -> kept.courseId() == link.id()).orElse(null);
    if (list == null) {
      Platform platform = link.registration().platform();
      String address = link.context().rosterUrl();
      list = new Fetched(link.id(), service.students(platform, address, Students.MAX_IN_COURSE));
      ticket = fetched.issue(list);
    }
    fields.carry(List.of(new HiddenField("fetched", ticket)));
    return list.members();
  }

  /**
   * Whether all students were added by launches, and so are numbered only in their order of
   * arrival.
   */
  private boolean hasNoNumbersOfItsOwn(Course course) {
    return students.from(course.id(), Origin.PLATFORM).size()
        == students.enrolled(course.id()).size();
  }

  void unlink(Visit visit, Staff staff, Student student) {
    linkedStudents.unlink(student);
    visit.redirect(staff.path(student), "form.saved");
  }
}
