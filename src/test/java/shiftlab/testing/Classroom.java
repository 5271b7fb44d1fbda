package shiftlab.testing;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import shiftlab.account.Course;
import shiftlab.account.Identity;
import shiftlab.account.Instructor;
import shiftlab.account.Instructors;
import shiftlab.account.Student;
import shiftlab.account.Zones;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Settings;
import shiftlab.attempt.Edit;
import shiftlab.attempt.ServedTask;
import shiftlab.grade.Grade;
import shiftlab.marking.Sheet;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.Solution;
import shiftlab.security.Secrets;

/** A made-up course with one open assignment under the default settings. */
public final class Classroom {
  public static final String PASSWORD = "a long enough password";
  public static final String GROUP = "КН-21";

  private static final Map<String, Instructors.Application> ACCOUNTS = new ConcurrentHashMap<>();

  private final Lab lab;
  private final Instructor instructor;
  private final Course course;
  private final int assignmentId;

  public Classroom(Lab lab) {
    this(lab, "teacher");
  }

  public Classroom(Lab lab, String login) {
    this(
        lab,
        lab.instructors()
            .add(
                ACCOUNTS.computeIfAbsent(
                    login,
                    unused -> new Instructors.Application(login, "Викладачка Тестова", PASSWORD)))
            .orElseThrow());
  }

  public Classroom(Lab lab, Instructor instructor) {
    this.lab = lab;
    this.instructor = instructor;
    course =
        lab.courses().create(instructor, "Алгоритми", Zones.named(Zones.KYIV).orElseThrow(), false);
    assignmentId =
        lab.assignments().create(course, Settings.defaults("Lab 5", lab.now(), course.zone())).id();
  }

  public Instructor instructor() {
    return instructor;
  }

  public Course course() {
    return course;
  }

  public Assignment assignment() {
    return lab.assignments().find(assignmentId).orElseThrow();
  }

  public String coursePath() {
    return "/courses/" + course.id();
  }

  public String staffPath() {
    return "/assignments/" + assignmentId;
  }

  public String myPath() {
    return "/my/" + assignmentId;
  }

  public Student enrol(String name, int number) {
    return lab.students().add(course.id(), new Identity(name, GROUP, number, "", ""));
  }

  public String codeOf(Student student) {
    return lab.codes().issue(List.of(student), Secrets.token()).get(0).code().printed();
  }

  public Solution solution(Student student) {
    ServedTask served = lab.tasks().taskOf(assignment(), student);
    return Solution.of(served.task(), served.coding());
  }

  /** The fields of the student's right sheet. */
  public Map<String, String> right(Student student) {
    return Sheets.fields(Sheet.solved(solution(student)));
  }

  /** A right sheet but for h, which is this number. From 100 up it is wrong and costs 5 of 100. */
  public Map<String, String> withH(Student student, int h) {
    Map<String, String> fields = right(student);
    fields.put("h", String.valueOf(h));
    return fields;
  }

  public Outcome handIn(Student student, Map<String, String> fields) {
    return lab.handIn().submit(assignment(), student, Edit.unconditional(TypedSheet.from(fields)));
  }

  public Grade grade(Student student) {
    return lab.grades().of(assignment(), student);
  }
}
