package shiftlab.web.course;

import java.math.BigDecimal;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import shiftlab.course.people.Student;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.TestSite;

/** A course whose instructor works through its pages. Everyone in the lists is made up. */
abstract class PeopleFixture {
  final TestSite site = new TestSite();
  final Classroom room = new Classroom(site.lab());
  final Client staff = site.as(room.instructor());

  @AfterEach
  void stop() {
    site.close();
  }

  List<Student> students() {
    return site.lab().students().all(room.course().id());
  }

  List<String> lines() {
    return students().stream()
        .map(one -> one.group() + " " + one.number() + " " + one.name())
        .toList();
  }

  Student now(Student student) {
    return site.lab().students().find(room.course().id(), student.id()).orElseThrow();
  }

  String pathOf(Student student) {
    return room.coursePath() + "/students/" + student.id();
  }

  Client.Answer preview(String list) {
    return staff.submit(room.coursePath() + "/import", Map.of("pasted", list));
  }

  Client.Answer save(Client.Answer preview) {
    return press(preview, "save", Map.of());
  }

  Client.Answer press(Client.Answer page, String button, Map<String, String> changes) {
    return staff.submit(
        page,
        Client.with(changes, Map.of(button, page.page().select("[name=" + button + "]").val())));
  }

  Student handsIn(Student student) {
    room.handIn(student, room.right(student));
    return student;
  }

  BigDecimal points(Student student) {
    return room.grade(now(student)).points();
  }

  /** Gives the group 5 extra days, and moves to 2 days after the common deadline. */
  void passTheDeadlineWithExtraDaysFor(String group) {
    staff.submit(
        room.staffPath() + "/terms?group=" + URLEncoder.encode(group, StandardCharsets.UTF_8),
        Map.of("days", "5"));
    site.clock().set(room.assignment().settings().schedule().due().plus(Duration.ofDays(2)));
  }

  /** Newest first. */
  List<String> log() {
    return site.lab().log().of(room.assignment()).stream()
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
