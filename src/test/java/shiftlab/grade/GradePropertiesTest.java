package shiftlab.grade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.assignment.Grading;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.History;
import shiftlab.testing.TestSite;

/**
 * What holds of a grade over seeded random histories of every kind of part. {@code -Dhistories=N}
 * tries more.
 */
class GradePropertiesTest {
  private static final int STUDENTS = Integer.getInteger("histories", 60);
  private static final int STEPS = 24;

  private final TestSite site = new TestSite();
  private final Classroom room = new Classroom(site.wiring());
  private final Instant due = room.assignment().settings().schedule().due();

  /** The grade before and after one step. */
  private record Move(String step, int seed, BigFraction before, BigFraction after) {
    int direction() {
      return after.subtract(before).signum();
    }
  }

  @AfterEach
  void stop() {
    site.close();
  }

  /** The steps run from three days before the deadline to three after. */
  private Instant timeOf(int step) {
    return due.plus(Duration.ofHours(6L * (step - STEPS / 2) + 1));
  }

  private BigFraction share(Student student) {
    return Objects.requireNonNullElse(room.grade(student).share(), BigFraction.ZERO);
  }

  private List<Move> live(Grading.Counted counted, int students) {
    History.prepare(room, counted);
    List<Move> moves = new ArrayList<>();
    for (int seed = 1; seed <= students; seed++) {
      Student student =
          site.wiring()
              .students()
              .add(
                  room.course().id(),
                  new Identity("S" + seed, "G", seed, "s" + seed + "@example.org", ""));
      History history = new History(site.wiring(), room, student, seed);
      Random random = new Random(-seed);
      int days = 0;
      // Some begin only after the deadline, so that nothing of theirs is on time.
      int begins = random.nextBoolean() ? 0 : STEPS / 2;
      for (int step = 0; step < STEPS; step++) {
        BigFraction before = share(student);
        String kind =
            List.of(
                    "attempt",
                    "attempt",
                    "attempt",
                    "attempt",
                    "attempt",
                    "paper",
                    "marks",
                    "override",
                    "override",
                    "other")
                .get(random.nextInt(10));
        if (step < begins && !kind.equals("override")) {
          continue;
        }
        switch (kind) {
          case "attempt" -> history.handIn(timeOf(step));
          case "paper" -> history.paper(timeOf(begins + random.nextInt(step - begins + 1))).run();
          case "marks" ->
              history.marks().stream().filter(any -> random.nextInt(4) > 0).forEach(Runnable::run);
          case "override" -> history.overrides().get(0).run();
          default -> {
            kind = random.nextInt(5) == 0 ? "oral" : "time";
            if (kind.equals("oral")) {
              history.oralMark().run();
            } else {
              history.extend(++days);
            }
          }
        }
        moves.add(new Move(kind, seed, before, share(student)));
      }
    }
    return moves;
  }

  private static void assertOnlyRaise(List<Move> moves, String step) {
    assertThat(moves)
        .filteredOn(move -> move.step().equals(step))
        .anyMatch(move -> move.direction() > 0)
        .filteredOn(move -> move.direction() < 0)
        .isEmpty();
  }

  @Test
  void whereTheBestCountsNeitherAnAttemptNorMoreTimeLowersAGrade() {
    List<Move> moves = live(Grading.Counted.BEST, STUDENTS);

    List.of("attempt", "paper", "time").forEach(step -> assertOnlyRaise(moves, step));
  }

  @Test
  void whereTheLastCountsMoreTimeLowersNoGradeEither() {
    assertOnlyRaise(live(Grading.Counted.LAST, STUDENTS), "time");
  }

  @ParameterizedTest
  @EnumSource(Grading.Counted.class)
  void theOrderOfTypingInDoesNotMatter(Grading.Counted counted) {
    History.prepare(room, counted);
    for (int seed = 1; seed <= STUDENTS / 2; seed++) {
      Grade one = typedIn(seed, 0);
      Grade other = typedIn(seed, 1);

      assertThat(other.share()).as("seed " + seed).isNotNull().isEqualTo(one.share());
      assertThat(other.incomplete()).as("seed " + seed).isEqualTo(one.incomplete());
    }
  }

  private Grade typedIn(int seed, int order) {
    Student student = room.enrol("Twin " + order, seed);
    History history = new History(site.wiring(), room, student, seed);
    Random random = new Random(-seed);
    int begins = random.nextBoolean() ? 0 : STEPS / 2;
    List<Runnable> entries = new ArrayList<>(history.overrides().subList(0, 3));
    for (int step = begins; step < STEPS; step++) {
      if (random.nextInt(3) == 0) {
        entries.add(history.paper(timeOf(step)));
      } else {
        history.handIn(timeOf(step));
      }
    }
    history.marks().stream().filter(any -> random.nextInt(4) > 0).forEach(entries::add);
    entries.add(() -> history.extend(1));
    Collections.shuffle(entries, new Random(2L * seed + order));
    entries.forEach(Runnable::run);
    return room.grade(student);
  }

  @ParameterizedTest
  @EnumSource(Grading.Counted.class)
  void theStudentTheGradebookAndEveryExportAgree(Grading.Counted counted) throws IOException {
    live(counted, 20);
    Client staff = site.as(room.instructor());
    List<String> own =
        site.wiring().students().enrolled(room.course().id()).stream()
            .map(
                student ->
                    site.as(student)
                        .get(room.myPath())
                        .page()
                        .select("[data-points]")
                        .text()
                        .replace(" of 8", ""))
            .toList();
    String export = room.staffPath() + "/export/";

    assertThat(Set.copyOf(own)).hasSizeGreaterThan(10);
    assertThat(
            staff.get(room.staffPath() + "/gradebook").page().select("td.points").stream()
                .map(Element::ownText))
        .isEqualTo(own);
    assertThat(column(staff.get(export + "csv"), ",", 1, 5)).isEqualTo(own);
    assertThat(column(staff.get(export + "csv-excel"), ";", 1, 5)).isEqualTo(own);
    List<String> statuses = column(staff.get(export + "csv"), ",", 1, 8);
    List<String> complete =
        IntStream.range(0, own.size())
            .filter(i -> statuses.get(i).equals("graded"))
            .mapToObj(own::get)
            .toList();
    assertThat(column(staff.get(export + "moodle"), ",", 1, 3)).isNotEmpty().isEqualTo(complete);
    assertThat(column(staff.get(export + "canvas"), ",", 2, 5)).isEqualTo(complete);
    assertThat(new ObjectMapper().readTree(staff.get(export + "json").body()).get("students"))
        .extracting(student -> student.get("points").asText())
        .isEqualTo(own);
    try (ReadableWorkbook book =
        new ReadableWorkbook(
            new ByteArrayInputStream(staff.get(export + "xlsx").response().body()))) {
      assertThat(book.getFirstSheet().read().stream().skip(1))
          .extracting(row -> row.getCell(5).asNumber().stripTrailingZeros().toPlainString())
          .isEqualTo(own);
    }
  }

  private static List<String> column(
      Client.Answer file, String separator, int headings, int index) {
    return file.body()
        .lines()
        .skip(headings)
        .map(line -> line.split(separator)[index].replace("\"", "").replace(',', '.'))
        .toList();
  }
}
