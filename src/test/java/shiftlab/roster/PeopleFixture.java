package shiftlab.roster;

import java.math.BigDecimal;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import shiftlab.account.Student;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.TestSite;

/** A course whose instructor works through its pages. Everyone in the lists is made up. */
public abstract class PeopleFixture {
  public final TestSite site = new TestSite();
  public final Classroom room = new Classroom(site.wiring());
  public final Client staff = site.as(room.instructor());

  @AfterEach
  protected void stop() {
    site.close();
  }

  protected List<Student> students() {
    return site.wiring().students().all(room.course().id());
  }

  protected List<String> lines() {
    return students().stream()
        .map(one -> one.group() + " " + one.number() + " " + one.name())
        .toList();
  }

  protected Student now(Student student) {
    return site.wiring().students().find(room.course().id(), student.id()).orElseThrow();
  }

  protected String pathOf(Student student) {
    return room.coursePath() + "/students/" + student.id();
  }

  protected Client.Answer preview(String list) {
    return staff.submit(room.coursePath() + "/import", Map.of("pasted", list));
  }

  protected Client.Answer save(Client.Answer preview) {
    return press(preview, "save", Map.of());
  }

  protected Client.Answer press(Client.Answer page, String button, Map<String, String> changes) {
    return staff.submit(
        page,
        Client.with(changes, Map.of(button, page.page().select("[name=" + button + "]").val())));
  }

  protected Student handsIn(Student student) {
    room.handIn(student, room.right(student));
    return student;
  }

  protected BigDecimal points(Student student) {
    return room.grade(now(student)).points();
  }

  /** Gives the group 5 extra days, and moves to 2 days after the common deadline. */
  protected void passTheDeadlineWithExtraDaysFor(String group) {
    staff.submit(
        room.staffPath() + "/terms?group=" + URLEncoder.encode(group, StandardCharsets.UTF_8),
        Map.of("days", "5"));
    site.clock().set(room.assignment().settings().schedule().due().plus(Duration.ofDays(2)));
  }

  /** Newest first. */
  protected List<String> log() {
    return site.wiring().log().of(room.assignment()).stream()
        .map(
            entry ->
                entry.change().kind()
                    + " "
                    + entry.change().before()
                    + " > "
                    + entry.change().after())
        .toList();
  }
}
