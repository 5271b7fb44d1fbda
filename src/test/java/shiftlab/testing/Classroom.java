package shiftlab.testing;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.account.Course;
import shiftlab.account.Identity;
import shiftlab.account.Instructor;
import shiftlab.account.Instructors;
import shiftlab.account.Student;
import shiftlab.account.Zones;
import shiftlab.app.Wiring;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Scale;
import shiftlab.assignment.Settings;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.Drafts;
import shiftlab.attempt.Edit;
import shiftlab.attempt.Receipt;
import shiftlab.attempt.ServedTask;
import shiftlab.grade.Grade;
import shiftlab.marking.Sheet;
import shiftlab.marking.SheetSection;
import shiftlab.marking.cost.Marking;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.part.Part;
import shiftlab.part.Submission;
import shiftlab.part.defence.DefencePart;
import shiftlab.part.program.ProgramPart;
import shiftlab.part.program.ProgramRun;
import shiftlab.part.program.TestPrograms;
import shiftlab.part.worksheet.HandedInSheet;
import shiftlab.part.worksheet.HandedInSheets;
import shiftlab.part.worksheet.SheetHandIn;
import shiftlab.part.worksheet.WorksheetPart;
import shiftlab.part.written.Answers;
import shiftlab.part.written.HandMarks;
import shiftlab.part.written.Question;
import shiftlab.part.written.StudentAnswers;
import shiftlab.part.written.WrittenPart;
import shiftlab.search.Solution;
import shiftlab.security.Secrets;

/** A made-up course with one open assignment under the default settings. */
public final class Classroom {
  public static final String PASSWORD = "a long enough password";
  public static final String GROUP = "КН-21";

  private static final Map<String, Instructors.Application> ACCOUNTS = new ConcurrentHashMap<>();

  private final Wiring wiring;
  private final Instructor instructor;
  private final Course course;
  private final int assignmentId;

  public Classroom(Wiring wiring) {
    this(wiring, "teacher");
  }

  public Classroom(Wiring wiring, String login) {
    this(
        wiring,
        wiring
            .instructors()
            .add(
                ACCOUNTS.computeIfAbsent(
                    login,
                    unused -> new Instructors.Application(login, "Викладачка Тестова", PASSWORD)))
            .orElseThrow());
  }

  public Classroom(Wiring wiring, Instructor instructor) {
    this(wiring, instructor, newAssignment(wiring, instructor));
  }

  private Classroom(Wiring wiring, Instructor instructor, Assignment assignment) {
    this.wiring = wiring;
    this.instructor = instructor;
    course = assignment.course();
    assignmentId = assignment.id();
  }

  /** Around an assignment that exists already. */
  public static Classroom of(Wiring wiring, Assignment assignment) {
    return new Classroom(wiring, wiring.courses().staff(assignment.course()).get(0), assignment);
  }

  private static Assignment newAssignment(Wiring wiring, Instructor instructor) {
    Course course =
        wiring
            .courses()
            .create(instructor, "Алгоритми", Zones.named(Zones.KYIV).orElseThrow(), false);
    return wiring
        .assignments()
        .create(course, Settings.defaults("Lab 5", wiring.now(), course.zone()));
  }

  public Instructor instructor() {
    return instructor;
  }

  public Course course() {
    return course;
  }

  public Assignment assignment() {
    return wiring.assignments().find(assignmentId).orElseThrow();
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
    return wiring.students().add(course.id(), new Identity(name, GROUP, number, "", ""));
  }

  public String codeOf(Student student) {
    return wiring.codes().issue(List.of(student), Secrets.token()).get(0).code().printed();
  }

  public void handInWith(Student student, Mistake mistake) {
    Solution right = solution(student);
    handIn(
        student,
        Sheets.fields(SimulatedStudent.withMistake(right.task(), right.coding(), mistake)));
  }

  public Solution solution(Student student) {
    ServedTask served = wiring.tasks().taskOf(assignment(), student);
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

  /** Changes the settings directly, with no preview and no entry in the log. */
  public void change(UnaryOperator<Settings> change) {
    wiring.assignments().update(assignment(), change.apply(assignment().settings()));
  }

  /** A second assignment of this course, for one group. */
  public Classroom another(String title, String group) {
    Settings settings = Settings.defaults(title, wiring.now(), course().zone());
    return of(wiring, wiring.assignments().create(course(), settings.forGroups(List.of(group))));
  }

  /** Switches these lines of the grade on, each with this weight. */
  public void weigh(int weight, String... lines) {
    Map<String, Integer> weights = new HashMap<>(assignment().grading().weights());
    Stream.of(lines).forEach(line -> weights.put(line, weight));
    weights
        .entrySet()
        .removeIf(
            line -> line.getValue() == 0 && !Grading.DEFAULT.weights().containsKey(line.getKey()));
    change(old -> old.with(old.grading().with(weights, old.grading().defenceRequired())));
  }

  /** Every part keeps its share of the points. */
  public void outOf(int points) {
    change(
        old ->
            old.with(
                old.grading()
                    .with(
                        new Scale(
                            BigDecimal.valueOf(points),
                            old.grading().scale().rounding(),
                            old.grading().scale().passMark()))));
  }

  public void switchTheWorksheetOff() {
    weigh(0, Stream.of(SheetSection.values()).map(SheetSection::id).toArray(String[]::new));
  }

  /** The grade of everyone who has work then waits for a defence. */
  public void requireDefence() {
    weigh(25, DefencePart.ID);
    change(old -> old.with(old.grading().with(old.grading().weights(), true)));
  }

  public void count(Grading.Counted counted) {
    regrade(counted, assignment().grading().marking());
  }

  public void markBy(Marking marking) {
    regrade(assignment().grading().counted(), marking);
  }

  private void regrade(Grading.Counted counted, Marking marking) {
    Grading was = assignment().grading();
    Grading grading =
        new Grading(
            was.weights(),
            was.slipPenalty(),
            was.lateFactor(),
            was.scale(),
            counted,
            marking,
            was.defenceRequired(),
            was.quiz());
    change(old -> old.with(grading));
  }

  public Teaching teaching() {
    return new Teaching(instructor, assignment());
  }

  public <T extends Part> T part(String id, Class<T> type) {
    return type.cast(wiring.parts().byId(id).orElseThrow());
  }

  public Submission submission(Student student, String part, Instant at) {
    return new Submission(assignment(), student, part(part, Part.class), at);
  }

  public Receipt handIn(Student student, Map<String, String> fields) {
    return handIn(student, fields, wiring.now());
  }

  public Receipt handIn(Student student, Map<String, String> fields, Instant at) {
    return sheets().submit(assignment(), student, sheetEdit(fields), at);
  }

  public Receipt enterPaper(Student student, Map<String, String> fields, Instant handedIn) {
    return sheets().enterPaper(teaching(), student, sheetEdit(fields), handedIn, "");
  }

  public void withdrawPaper(Student student, int attempt) {
    sheets().withdrawPaper(teaching(), student, sheet(student, attempt).attempt(), "Made up");
  }

  public void saveDraft(Student student, Map<String, String> fields) {
    wiring.handIn().save(submission(student, WorksheetPart.ID, wiring.now()), sheetEdit(fields));
  }

  /** The fields of the worksheet's draft. */
  public Map<String, String> draft(Student student) {
    return new Drafts(wiring.database()).of(assignment(), student, WorksheetPart.ID).texts();
  }

  /** The attempts at the worksheet that stand, by number. */
  public List<Attempt> attempts(Student student) {
    return attempts(student, WorksheetPart.ID);
  }

  public List<Attempt> attempts(Student student, String part) {
    return wiring.attempts().of(assignment(), student, part);
  }

  public HandedInSheet sheet(Student student, int attempt) {
    return new HandedInSheets(wiring.database())
        .find(assignment(), student.id(), attempt)
        .orElseThrow();
  }

  /**
   * Hands in a program that has been checked already, and accepts its source. The fingerprint
   * stands for its output.
   */
  public Receipt upload(
      Student student, String part, String fingerprint, ProgramRun run, Instant at) {
    Submission sent = submission(student, part, at);
    Receipt receipt =
        part(part, ProgramPart.class)
            .handIn()
            .submit(sent, wiring.handIn().next(sent), fingerprint, run);
    acceptSources(student, part);
    return receipt;
  }

  public void acceptSources(Student student, String part) {
    TestPrograms.accept(wiring, this, student, part);
  }

  /**
   * Hands in answers by their questions' numbers, which must be of one part. The others stay as
   * they were.
   */
  public Receipt answer(Student student, Map<Integer, String> texts, Instant at) {
    String part = Question.partOf(texts.keySet().iterator().next());
    return part(part, WrittenPart.class).submit(submission(student, part, at), numbered(texts));
  }

  /** An edit of just these fields, for a part that numbers them. */
  public static Edit numbered(Map<Integer, String> texts) {
    Map<String, String> fields = new HashMap<>();
    texts.forEach((number, text) -> fields.put(String.valueOf(number), text));
    return new Edit(fields, false, "", null, "", 0);
  }

  /** The student's answers and marks in a written part. */
  public StudentAnswers answers(Student student, String part) {
    return new Answers(wiring.database()).work(assignment(), student, part);
  }

  public void mark(Student student, int question, int attempt, BigDecimal mark, String note) {
    new HandMarks(wiring.database(), wiring.log())
        .mark(teaching(), student, question, attempt, mark, note);
  }

  public void markOrally(Student student, String part, BigDecimal mark) {
    new HandMarks(wiring.database(), wiring.log()).markOrally(teaching(), student, part, mark, "");
  }

  public void override(Student student, String line, BigFraction share, String reason) {
    wiring.adjustments().override(teaching(), student, line, share, reason);
  }

  private SheetHandIn sheets() {
    return part(WorksheetPart.ID, WorksheetPart.class).handIn();
  }

  private static Edit sheetEdit(Map<String, String> fields) {
    return Edit.unconditional(TypedSheet.from(fields).fields());
  }

  public Grade grade(Student student) {
    return wiring.grades().of(assignment(), student);
  }
}
