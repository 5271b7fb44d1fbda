package shiftlab.part;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import shiftlab.account.Student;
import shiftlab.grade.GradeLine;
import shiftlab.problem.Exercise;
import shiftlab.problem.FaultyPrograms;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.TestSite;

/**
 * A class of two students whose assignment has eight further parts, each of weight 10, and no
 * defence.
 */
public abstract class PartsFixture {
  public static final String SOURCE = "# розв’язок\nif a < b: print('<b>x</b>')\n";

  /** Named one by one, so that a new kind of part moves no total that a test expects. */
  private static final List<String> PARTS =
      List.of(
          "program",
          "comparison",
          "conclusion",
          "questions",
          "bracelet",
          "signature",
          "passwords",
          "desert");

  public final TestSite site = new TestSite();
  public final Classroom room = new Classroom(site.wiring());
  public final Student student = room.enrol("Непарна Олена", 1);
  public final Student classmate = room.enrol("Парний Тарас", 2);
  private final int assignmentId = room.assignment().id();
  public final Client me = site.as(student);
  public final Client staff = site.as(room.instructor());

  @BeforeEach
  protected void switchEverythingOn() {
    room.weigh(10, PARTS.toArray(String[]::new));
  }

  protected void onlyTheWorksheet() {
    room.weigh(0, PARTS.toArray(String[]::new));
  }

  @AfterEach
  protected void stop() {
    site.close();
  }

  /** Changes settings as the instructor does, and confirms the preview if there is one. */
  protected void set(Map<String, String> changes) {
    Client.Answer answer = staff.submit(room.staffPath() + "/settings", changes);
    if (answer.path().endsWith("/settings")) {
      answer = staff.submit(answer, Map.of("apply", answer.page().select("[name=apply]").val()));
    }
    assertThat(answer.path()).isEqualTo(room.staffPath());
  }

  protected String path(String part) {
    return room.myPath() + "/parts/" + part;
  }

  protected GradeLine grade(String part) {
    return room.grade(student).line(part).orElseThrow();
  }

  protected int used(String part) {
    return site.wiring().attempts().of(room.assignment(), student, part).size();
  }

  protected void passTheDeadline() {
    site.clock().set(room.assignment().settings().schedule().due().plusSeconds(60));
  }

  protected void close() {
    site.clock().set(room.assignment().lastClosing().plusSeconds(60));
  }

  /** Posts with an ended session, signs in when asked, and returns where that leads. */
  protected Client.Answer afterSigningInAgain(Function<Client, Client.Answer> post) {
    Client guest = site.guest();
    Client.Answer held = post.apply(guest);
    assertThat(held.text()).contains("Your session has ended");
    return guest.submit(held, Map.of("code", room.codeOf(student)));
  }

  protected static void twiceAtOnce(Runnable request) {
    CompletableFuture<Void> other = CompletableFuture.runAsync(request);
    request.run();
    other.join();
  }

  /** Staff then accept the source. The answer is the page from before they did. */
  protected Client.Answer upload(Client client, String part, String output) {
    Client.Answer answer = uploadUnread(client, part, output);
    Classroom present =
        Classroom.of(site.wiring(), site.wiring().assignments().find(assignmentId).orElseThrow());
    site.wiring()
        .students()
        .all(room.course().id())
        .forEach(one -> present.acceptSources(one, part));
    return answer;
  }

  protected Client.Answer uploadUnread(Client client, String part, String output) {
    return client.upload(
        path(part),
        Map.of("csrf", client.token()),
        Map.of("output", output.getBytes(UTF_8), "source", SOURCE.getBytes(UTF_8)));
  }

  protected String output(Client client, String part, Exercise exercise, FaultyPrograms.Bug bug) {
    return FaultyPrograms.output(exercise, client.get(path(part) + "/input").body(), bug);
  }

  protected Client.Answer mark(Student whose, int question, int attempt, String mark) {
    return staff.submit(markingPath(whose, question, attempt), Map.of("mark", mark));
  }

  protected String markingPath(Student whose, int question, int attempt) {
    return room.staffPath()
        + "/marking/"
        + question
        + "/students/"
        + whose.id()
        + "/attempts/"
        + attempt;
  }
}
