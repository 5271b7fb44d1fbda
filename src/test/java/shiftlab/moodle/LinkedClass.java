package shiftlab.moodle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.moodle.lti.ToolKey;
import shiftlab.testing.Campus;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.Sql;
import shiftlab.testing.TestSite;
import shiftlab.testing.platform.Dialect;
import shiftlab.testing.platform.StandIn;
import shiftlab.testing.platform.StandInActivity;
import shiftlab.testing.platform.User;

/** A classroom whose assignment is an activity on a stand-in platform. */
final class LinkedClass implements AutoCloseable {
  protected static final String LIST = "/courses/1/platform";

  /** Making a key takes longer than most tests. RegistrationTest sees the site make its own. */
  private static final String SITE_KEY = ToolKey.generate().stored();

  protected final TestSite site = new TestSite();
  protected final Classroom room = new Classroom(site.wiring());
  protected final Client staff = site.as(room.instructor());
  protected final Campus campus;
  protected final StandIn platform;
  protected final StandInActivity activity;

  protected LinkedClass() {
    this(Dialect.MOODLE);
  }

  protected LinkedClass(Dialect dialect) {
    try {
      Files.writeString(site.folder().path().resolve("lti-key.json"), SITE_KEY);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    campus = new Campus(site.root(), staff, dialect, site.clock());
    platform = campus.platform();
    activity = campus.connect(staff, room.course().id(), room.assignment().id());
  }

  protected List<Student> students() {
    return site.wiring().students().all(room.course().id());
  }

  protected Student listed(String name, int number, String email) {
    return site.wiring()
        .students()
        .add(room.course().id(), new Identity(name, Classroom.GROUP, number, email, ""));
  }

  /** The line that the user gets by opening the activity. */
  protected Student lineOf(User user) {
    campus.open(activity, user);
    String id =
        column("SELECT student_id FROM lti_student WHERE user_id = '" + user.id() + "'").get(0);
    return site.wiring().students().find(room.course().id(), Integer.parseInt(id)).orElseThrow();
  }

  protected void override(Student student, String points) {
    changeTotal(room.assignment().id(), student, Map.of("value", points, "reason", "A test"));
  }

  protected void removeOverride(Student student) {
    changeTotal(room.assignment().id(), student, Map.of("remove", "on", "reason", "A test"));
  }

  private void changeTotal(int assignment, Student student, Map<String, String> fields) {
    confirm("/assignments/" + assignment + "/students/" + student.id() + "/override/total", fields);
  }

  /** Makes a change as staff, past the preview that it gets if it lowers a grade. */
  protected void confirm(String path, Map<String, String> fields) {
    Client.Answer answer = staff.send(path, fields);
    boolean previewed = !answer.page().select("[name=apply]").isEmpty();
    assertThat((previewed ? staff.apply(answer) : answer).status()).isEqualTo(200);
  }

  protected User settle() {
    return settle(room.assignment().id());
  }

  /**
   * Waits until all that is due has gone out, by sending a new student's grade after it. Returns
   * that student.
   */
  protected User settle(int assignment) {
    site.clock().advance(Duration.ofMinutes(1));
    User witness = campus.student("Свідок", "Вигаданий", "");
    changeTotal(assignment, lineOf(witness), Map.of("value", "1", "reason", "A test"));
    Campus.await(() -> activity.grade(witness).isPresent());
    Campus.await(() -> column("SELECT 1 FROM lti_score WHERE state = 'WAITING'").isEmpty());
    site.clock().advance(Duration.ofSeconds(1));
    return witness;
  }

  protected Client.Answer fetch() {
    return staff.send(LIST, Map.of());
  }

  protected Client.Answer save(Client.Answer preview, Map<String, String> changes) {
    Client.Answer seen = staff.submit(preview, changes);
    return staff.submit(seen, Map.of("save", seen.page().select("button[name=save]").val()));
  }

  protected List<String> lines() {
    return students().stream()
        .map(one -> (one.group() + " " + one.number() + " " + one.name()).strip())
        .toList();
  }

  protected Client.Answer scores() {
    return staff.get(room.staffPath() + "/platform");
  }

  /** Waits until the staff's page says this about some grade. */
  protected void awaitRow(String state, String text) {
    Campus.await(
        () -> scores().page().select("tr[data-state=" + state + "]").text().contains(text));
  }

  protected List<String> column(String sql) {
    return Sql.column(site.folder().database(), sql);
  }

  @Override
  public void close() {
    site.close();
    campus.close();
  }
}
