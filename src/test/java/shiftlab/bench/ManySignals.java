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
import shiftlab.app.Wiring;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Receipt;
import shiftlab.db.DataFolder;
import shiftlab.part.program.ProgramPart;
import shiftlab.part.program.TestPrograms;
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
      try (Wiring wiring = open(home, size)) {
        fill(wiring, size);
      }
    }
    try (Jar process = Jar.running(ManySignals.class, home)) {
      process.process().waitFor(10, TimeUnit.MINUTES);
      System.out.print(process.output());
      assertThat(process.exitStatus()).isZero();
    }
  }

  private static Wiring open(Path home, int size) {
    return Wiring.open(new DataFolder(home.resolve("of-" + size)), Clock.systemUTC());
  }

  private static void fill(Wiring wiring, int size) {
    Classroom room = new Classroom(wiring);
    new WrittenWork(wiring, room).asking("program", "conclusion", "questions");
    Assignment assignment = room.assignment();
    new SimulatedCohort(wiring, assignment, size, 1);
    List<Student> students = wiring.students().enrolled(room.course().id());
    wiring
        .database()
        .change(
            () -> {
              for (int place = 0; place < size; place++) {
                // One in twenty has the texts of the student before.
                handInTexts(
                    wiring,
                    room,
                    students.get(place),
                    new Random(place % 20 == 19 ? place - 1 : place));
              }
            });
  }

  private static void handInTexts(Wiring wiring, Classroom room, Student student, Random random) {
    Assignment assignment = room.assignment();
    ProgramPart program = room.part("program", ProgramPart.class);
    Exercise exercise = program.exercise(assignment, student);
    CaseFile input = exercise.sample();
    String source = "def solve(text, pattern):\n    " + some(STATEMENTS, 40, "\n    ", random);
    source = Pattern.compile("#").matcher(source).replaceAll(unused -> some(TERMS, 1, "", random));
    source = Pattern.compile("@").matcher(source).replaceAll(unused -> "v" + random.nextInt(9));
    room.upload(
        student,
        "program",
        Secrets.hash(source),
        TestPrograms.checked(exercise.id(), input.check(input.rightOutput()), "solve.py", source),
        wiring.now());
    for (String part : List.of(WrittenPart.CONCLUSION, WrittenPart.QUESTIONS)) {
      Map<Integer, String> texts = new HashMap<>();
      new Questions(wiring.database())
          .asked(assignment, part)
          .forEach(
              question ->
                  texts.put(question.number(), some(WORDS, random.nextInt(30, 90), " ", random)));
      room.answer(student, texts, wiring.now());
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
    try (Wiring small = open(home, SIZES.get(0));
        Wiring large = open(home, SIZES.get(1))) {
      Bench.report(
          "signals, the first call of a process", "%,.0f ms", millis(large, large.signals()));
      compare(
          "cold",
          5,
          small,
          large,
          wiring ->
              millis(
                  wiring,
                  new Signals(
                      wiring.database(),
                      wiring.students(),
                      wiring.tasks(),
                      wiring.parts(),
                      wiring.grades())));

      compare("warm", 51, small, large, wiring -> millis(wiring, wiring.signals()));
      Random random = new Random(1);
      compare(
          "after a hand-in",
          31,
          small,
          large,
          wiring -> {
            List<Student> students = wiring.students().enrolled(assignment(wiring).course().id());
            Map<String, String> sheet = Map.of("h", "" + wiring.now().toEpochMilli());
            Receipt receipt =
                Classroom.of(wiring, assignment(wiring))
                    .enterPaper(students.get(random.nextInt(students.size())), sheet, wiring.now());
            require(receipt.kind() == Receipt.Kind.ACCEPTED, "The sheet was refused");
            return millis(wiring, wiring.signals());
          });
    }
  }

  /** The two courses take turns, so that compiling and a busy machine slow them alike. */
  private static void compare(
      String what, int rounds, Wiring small, Wiring large, ToDoubleFunction<Wiring> call) {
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

  private static double millis(Wiring wiring, Signals signals) {
    Assignment assignment = assignment(wiring);
    long start = System.nanoTime();
    require(!signals.of(assignment).byStudent().isEmpty(), "The course has no signals");
    return (System.nanoTime() - start) / 1e6;
  }

  private static Assignment assignment(Wiring wiring) {
    return wiring.assignments().all().iterator().next();
  }

  /** That process has only the jar's libraries. */
  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException(otherwise);
    }
  }
}
