package shiftlab.part.defence;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.grade.Change;
import shiftlab.grade.Grade;
import shiftlab.marking.Sheet;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.TestSite;
import shiftlab.variant.Quiz;

/**
 * Three students who have handed in, in an assignment whose grade waits for a defence worth a
 * third.
 */
public abstract class DefenceFixture {
  protected final TestSite site = new TestSite();
  protected final Classroom room = new Classroom(site.wiring());
  protected final Student olena = room.enrol("Вигадана Олена", 1);
  protected final Student taras = seeded(room.enrol("Вигаданий Тарас", 2));
  protected final Student iryna = room.enrol("Уявна Ірина", 3);
  protected final String mine = room.myPath() + "/parts/defence";
  protected final String ofGroup =
      "?group=" + URLEncoder.encode(Classroom.GROUP, StandardCharsets.UTF_8);
  protected final String queue = room.staffPath() + "/defence" + ofGroup;
  protected final String roomPage = room.staffPath() + "/defence/room" + ofGroup;

  @BeforeEach
  protected void handIn() {
    room.requireDefence();
    room.weigh(50, DefencePart.ID);
    room.handIn(olena, room.right(olena));
    room.handInWith(taras, Mistake.OUTGOING_KEPT);
    room.handIn(iryna, room.right(iryna));
  }

  @AfterEach
  protected void stop() {
    site.close();
  }

  /**
   * The secret seed decides the coding, and under a few a mistake does not show or looks like
   * another.
   */
  protected Student seeded(Student student) {
    site.wiring().database().update("UPDATE student SET seed = id WHERE id = ?", student.id());
    return site.wiring().students().find(room.course().id(), student.id()).orElseThrow();
  }

  protected Client staff() {
    return site.as(room.instructor());
  }

  /** The site may have restarted since the classroom was made. */
  protected Assignment assignment() {
    return site.wiring().assignments().of(room.course().id()).get(0);
  }

  protected Grade grade(Student student) {
    return site.wiring().grades().of(assignment(), student);
  }

  protected Defender defender(Student student) {
    DefencePart part = (DefencePart) site.wiring().parts().byId(DefencePart.ID).orElseThrow();
    return part.defender(assignment(), student);
  }

  protected String code() {
    return new Rooms(site.wiring().database())
        .of(assignment(), Classroom.GROUP)
        .orElseThrow()
        .code();
  }

  protected void openRoom() {
    staff().submit(roomPage, Map.of());
  }

  protected Client.Answer begin(Student student) {
    return site.as(student).send(mine + "/begin", Map.of("code", code()));
  }

  protected Sitting sitting(Student student) {
    return defender(student).last().orElseThrow().sitting();
  }

  /** The right answers to those steps of the student's present go, by their fields. */
  protected Map<String, String> right(Student student, int... steps) {
    Quiz quiz = sitting(student).quiz();
    TypedSheet solved = TypedSheet.of(Sheet.solved(quiz.solution()));
    Map<String, String> fields = new LinkedHashMap<>();
    IntStream.of(steps)
        .boxed()
        .flatMap(step -> quiz.steps().get(step).cells().stream())
        .forEach(
            cell ->
                fields.put(
                    StepView.fieldName(defender(student).next() - 1, cell),
                    solved.text(cell.name())));
    return fields;
  }

  protected Map<String, String> wrong(Student student, int... steps) {
    Map<String, String> fields = right(student, steps);
    fields.replaceAll((name, text) -> "99");
    return fields;
  }

  protected Client.Answer save(Student student, Map<String, String> fields) {
    return site.as(student).send(mine + "/draft", fields);
  }

  protected void pass(int minutes) {
    site.clock().advance(Duration.ofMinutes(minutes));
  }

  /** Of the defence's 50. */
  protected String earned(Student student) {
    return Change.plain(grade(student).line("defence").orElseThrow().earned());
  }

  protected String desk(Student student) {
    return room.staffPath() + "/defence/students/" + student.id() + ofGroup;
  }
}
