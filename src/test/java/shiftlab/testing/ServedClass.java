package shiftlab.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shiftlab.account.Student;
import shiftlab.app.Wiring;
import shiftlab.assignment.Allowance;
import shiftlab.db.DataFolder;

/** A made-up class in a data folder, for tests that serve it with the packaged jar. */
public final class ServedClass implements AutoCloseable {
  public static final String TOKEN = "token";
  public static final String SHEET = "/my/1/sheet";

  private final Path home;
  private final DataFolder folder;
  private final List<Pupil> pupils = new ArrayList<>();
  private final String staffSession;
  private Jar jar;
  private String root;

  public record Pupil(int id, String code, String session, Map<String, String> right) {
    /** Sheets with different numbers are different attempts. */
    public Map<String, String> sheet(int h) {
      return Client.with(right, Map.of("h", String.valueOf(h), "csrf", TOKEN));
    }
  }

  /** One stored attempt, known by what was typed for h. */
  public record Stored(int student, int attempt, int h) {}

  public ServedClass(Path home, int students, int attempts) {
    this.home = home;
    folder = new DataFolder(home.resolve("shiftlab-data"));
    try (Wiring wiring = Wiring.open(folder, Clock.systemUTC())) {
      Classroom room = new Classroom(wiring);
      wiring
          .assignments()
          .allow(
              room.assignment(),
              new Allowance(
                  null,
                  Classroom.GROUP,
                  0,
                  attempts - room.assignment().settings().rules().attempts()));
      staffSession = wiring.sessions().start(room.instructor(), Duration.ofDays(1));
      wiring
          .database()
          .change(
              () ->
                  IntStream.rangeClosed(1, students)
                      .forEach(number -> enrol(wiring, room, number)));
    }
  }

  private void enrol(Wiring wiring, Classroom room, int number) {
    Student student = room.enrol("Student " + number, number);
    pupils.add(
        new Pupil(
            student.id(),
            room.codeOf(student),
            wiring.sessions().start(student, Duration.ofDays(1)),
            room.right(student)));
  }

  public ServedClass serve(String... options) throws IOException, InterruptedException {
    return servedBy(
        new Jar(
            home,
            Stream.concat(Stream.of("serve", "--port", "0"), Stream.of(options))
                .toArray(String[]::new)));
  }

  public ServedClass servedBy(Jar server) throws IOException, InterruptedException {
    jar = server;
    root = jar.root();
    return this;
  }

  public Jar jar() {
    return jar;
  }

  public String root() {
    return root;
  }

  public DataFolder folder() {
    return folder;
  }

  public List<Pupil> pupils() {
    return pupils;
  }

  public Client guest() {
    return new Client(root);
  }

  public Client as(Pupil pupil) {
    return signedIn(pupil.session()).withoutRedirects();
  }

  public Client asInstructor() {
    return signedIn(staffSession);
  }

  private Client signedIn(String session) {
    return guest().withCookie("shiftlab_session", session).withCookie("shiftlab_csrf", TOKEN);
  }

  public List<Stored> attempts() {
    return attemptsIn(folder);
  }

  public static List<Stored> attemptsIn(DataFolder folder) {
    return Sql.rows(
            folder.database(),
            "SELECT student_id, attempt, content ->> '$.typed.h' FROM part_attempt JOIN part_content USING (assignment_id, student_id, part, attempt)")
        .stream()
        .map(row -> row.stream().map(Integer::valueOf).toList())
        .map(row -> new Stored(row.get(0), row.get(1), row.get(2)))
        .toList();
  }

  @Override
  public void close() {
    if (jar != null) {
      jar.close();
    }
  }
}
