package shiftlab.web.lti;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import shiftlab.course.people.Identity;
import shiftlab.course.people.Student;
import shiftlab.lti.ToolKey;
import shiftlab.testing.Campus;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.Sql;
import shiftlab.testing.TestSite;
import shiftlab.testing.platform.Activity;
import shiftlab.testing.platform.Dialect;
import shiftlab.testing.platform.StandIn;
import shiftlab.testing.platform.User;

/** A classroom whose assignment is an activity on a stand-in platform. */
final class LinkedClass implements AutoCloseable {
  static final String LIST = "/courses/1/platform";

  /** Making a key takes longer than most tests. RegistrationTest sees the site make its own. */
  private static final String SITE_KEY = ToolKey.generate().stored();

  final TestSite site = new TestSite();
  final Classroom room = new Classroom(site.lab());
  final Client staff = site.as(room.instructor());
  final Campus campus;
  final StandIn platform;
  final Activity activity;

  LinkedClass() {
    this(Dialect.MOODLE);
  }

  LinkedClass(Dialect dialect) {
    Sql.rows(site.folder().database(), "INSERT INTO lti_key VALUES (1, '" + SITE_KEY + "')");
    campus = new Campus(site.root(), staff, dialect, site.clock());
    platform = campus.platform();
    activity = campus.connect(staff, room.course().id(), room.assignment().id());
  }

  List<Student> students() {
    return site.lab().students().all(room.course().id());
  }

  Student listed(String name, int number, String email) {
    return site.lab()
        .students()
        .add(room.course().id(), new Identity(name, Classroom.GROUP, number, email, ""));
  }

  /** The line that the user gets by opening the activity. */
  Student lineOf(User user) {
    campus.open(activity, user);
    String id =
        column("SELECT student_id FROM lti_student WHERE user_id = '" + user.id() + "'").get(0);
    return site.lab().students().find(room.course().id(), Integer.parseInt(id)).orElseThrow();
  }

  void override(Student student, String points) {
    Client.Answer answer =
        staff.send(
            room.staffPath() + "/students/" + student.id() + "/override/total",
            Map.of("value", points, "reason", "A test"));
    assertThat(answer.status()).isEqualTo(200);
  }

  Client.Answer fetch() {
    return staff.send(LIST, Map.of());
  }

  Client.Answer save(Client.Answer preview, Map<String, String> changes) {
    Client.Answer seen = staff.submit(preview, changes);
    return staff.submit(seen, Map.of("save", seen.page().select("button[name=save]").val()));
  }

  List<String> lines() {
    return students().stream()
        .map(one -> (one.group() + " " + one.number() + " " + one.name()).strip())
        .toList();
  }

  Client.Answer scores() {
    return staff.get(room.staffPath() + "/platform");
  }

  /** Waits until the staff's page says this about some grade. */
  void awaitRow(String state, String text) {
    Campus.await(
        () -> scores().page().select("tr[data-state=" + state + "]").text().contains(text));
  }

  List<String> column(String sql) {
    return Sql.column(site.folder().database(), sql);
  }

  @Override
  public void close() {
    site.close();
    campus.close();
  }
}
