package shiftlab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Receipt;
import shiftlab.db.DataFolder;
import shiftlab.part.program.ProgramPart;
import shiftlab.part.program.ProgramRun;
import shiftlab.part.written.Questions;
import shiftlab.part.written.WrittenPart;
import shiftlab.problem.CaseFile;
import shiftlab.problem.Exercise;
import shiftlab.security.Secrets;
import shiftlab.signal.Signals;
import shiftlab.signal.SimulatedCohort;
import shiftlab.signal.WrittenWork;
import shiftlab.testing.Classroom;
import shiftlab.testing.Jar;

/** The signals of a small course and a large one, with copiers, guessers, programs and answers. */
public final class ManySignals {
  private static final List<Integer> SIZES = List.of(300, 3_000);
  private static final List<String> WORDS =
      List.of(
          ("the a of and then so because each every hash window shift pattern text letter prefix border table match mismatch prime radix remainder step time linear worst case compare skip roll equal differs longer shorter first last only never always again")
              .split(" "));
  private static final List<String> STATEMENTS =
      List.of(
          "@ = #",
          "@ += #",
          "if # < #:\n        @ = #",
          "while @ > #:\n        @ -= #",
          "for @ in range(#):\n        @.append(#)",
          "print(#, #)",
          "@[#] = #");
  private static final List<String> TERMS =
      List.of(
          "@", "1", "len(@)", "@[@]", "ord(@[@])", "(@ + @)", "@ * @ % @", "@ - 1", "max(@, @)");

  private ManySignals() {}

  static void run(Path home) throws Exception {
    for (int size : SIZES) {
      try (Lab lab = open(home, size)) {
        fill(lab, size);
      }
    }
    try (Jar process = Jar.running(ManySignals.class, home)) {
      process.process().waitFor(10, TimeUnit.MINUTES);
      System.out.print(process.output());
      assertThat(process.exitStatus()).isZero();
    }
  }

  private static Lab open(Path home, int size) {
    return Lab.open(new DataFolder(home.resolve("of-" + size)), Clock.systemUTC());
  }

  private static void fill(Lab lab, int size) {
    Classroom room = new Classroom(lab);
    new WrittenWork(lab, room).asking("program", "conclusion", "questions");
    Assignment assignment = room.assignment();
    new SimulatedCohort(lab, assignment, size, 1);
    List<Student> students = lab.students().enrolled(room.course().id());
    lab.database()
        .change(
            () -> {
              for (int place = 0; place < size; place++) {
                // One in twenty has the texts of the student before.
                handInTexts(
                    lab,
                    room,
                    students.get(place),
                    new Random(place % 20 == 19 ? place - 1 : place));
              }
            });
  }

  private static void handInTexts(Lab lab, Classroom room, Student student, Random random) {
    Assignment assignment = room.assignment();
    ProgramPart program = room.part("program", ProgramPart.class);
    Exercise exercise = program.exercise(assignment, student);
    CaseFile input = exercise.input(program.seed(assignment, student, 1));
    String source = "def solve(text, pattern):\n    " + some(STATEMENTS, 40, "\n    ", random);
    source = Pattern.compile("#").matcher(source).replaceAll(unused -> some(TERMS, 1, "", random));
    source = Pattern.compile("@").matcher(source).replaceAll(unused -> "v" + random.nextInt(9));
    room.upload(
        student,
        "program",
        Secrets.hash(source),
        new ProgramRun(exercise.id(), input.check(input.rightOutput()), "solve.py", source),
        lab.now());
    for (String part : List.of(WrittenPart.CONCLUSION, WrittenPart.QUESTIONS)) {
      Map<Integer, String> texts = new HashMap<>();
      new Questions(lab.database())
          .asked(assignment, part)
          .forEach(
              question ->
                  texts.put(question.number(), some(WORDS, random.nextInt(30, 90), " ", random)));
      room.answer(student, texts, lab.now());
    }
  }

  private static String some(List<String> among, int count, String between, Random random) {
    return random
        .ints(count, 0, among.size())
        .mapToObj(among::get)
        .collect(Collectors.joining(between));
  }

  /** In a process of its own, with the server's heap. */
  public static void main(String[] arguments) throws Exception {
    Path home = Path.of("").toAbsolutePath();
    try (Lab small = open(home, SIZES.get(0));
        Lab large = open(home, SIZES.get(1))) {
      Bench.report(
          "signals, the first call of a process", "%,.0f ms", millis(large, large.signals()));
      compare(
          "cold",
          5,
          small,
          large,
          lab ->
              millis(
                  lab,
                  new Signals(
                      lab.database(), lab.students(), lab.tasks(), lab.parts(), lab.grades())));

      compare("warm", 51, small, large, lab -> millis(lab, lab.signals()));
      Random random = new Random(1);
      compare(
          "after a hand-in",
          31,
          small,
          large,
          lab -> {
            List<Student> students = lab.students().enrolled(assignment(lab).course().id());
            Map<String, String> sheet = Map.of("h", "" + lab.now().toEpochMilli());
            Receipt receipt =
                Classroom.of(lab, assignment(lab))
                    .enterPaper(students.get(random.nextInt(students.size())), sheet, lab.now());
            require(receipt.kind() == Receipt.Kind.ACCEPTED, "The sheet was refused");
            return millis(lab, lab.signals());
          });
    }
  }

  /** The two courses take turns, so that compiling and a busy machine slow them alike. */
  private static void compare(
      String what, int rounds, Lab small, Lab large, ToDoubleFunction<Lab> call) {
    List<Double> ofSmall = new ArrayList<>();
    List<Double> ofLarge = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      ofSmall.add(call.applyAsDouble(small));
      ofLarge.add(call.applyAsDouble(large));
    }
    double few = Bench.percentile(ofSmall, 50);
    double many = Bench.percentile(ofLarge, 50);
    Bench.report(
        "signals " + what + ", 3,000 students",
        "%,.0f ms, %.1f times the %,.1f ms for 300",
        many,
        many / few,
        few);
  }

  private static double millis(Lab lab, Signals signals) {
    Assignment assignment = assignment(lab);
    long start = System.nanoTime();
    require(!signals.of(assignment).byStudent().isEmpty(), "The course has no signals");
    return (System.nanoTime() - start) / 1e6;
  }

  private static Assignment assignment(Lab lab) {
    return lab.assignments().all().iterator().next();
  }

  /** That process has only the jar's libraries. */
  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException(otherwise);
    }
  }
}
