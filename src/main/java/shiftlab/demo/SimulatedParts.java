package shiftlab.demo;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.account.Instructor;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.DraftEdit;
import shiftlab.grade.Adjustments;
import shiftlab.grade.GradeLine;
import shiftlab.marking.Comparison;
import shiftlab.marking.SheetSection;
import shiftlab.part.FurtherPart;
import shiftlab.part.FurtherParts;
import shiftlab.part.PartHandIn.Arrival;
import shiftlab.part.counts.CountsBasis;
import shiftlab.part.defence.DeskMark;
import shiftlab.part.defence.Examiner;
import shiftlab.part.program.ProgramRun;
import shiftlab.part.written.Answer;
import shiftlab.part.written.HandMarks;
import shiftlab.part.written.Question;
import shiftlab.problem.CaseFile;
import shiftlab.problem.Exercise;
import shiftlab.security.Secrets;

/** Hands in the further parts of those who have a worksheet in, and does half of the marking. */
final class SimulatedParts {
  /** For each question's made-up answers, from the best to the poorest. */
  private static final List<Integer> MARKS = List.of(10, 8, 5, 1);

  /** How often each of the short answers is given. They are too short to raise a signal. */
  private static final List<Integer> DRAWS = List.of(1, 1, 1, 1, 1, 1, 1, 2, 2, 3);

  /** The places in the list of those who share the best answers and a longer program. */
  private static final Set<Integer> SHARING = Set.of(4, 6, 34, 36);

  /** No whole program, which students could hand in as their own. */
  private static final String SOURCE =
      """
      # A made-up excerpt, not a solution. Вигаданий уривок, а не розв’язок.
      def occurrences(text, pattern):
          n, m = len(text), len(pattern)
          shifts = []
          for shift in range(n - m + 1):
              k = 0
              while k < m and text[shift + k] == pattern[k]:
                  k += 1
              if k == m:
                  shifts.append(shift)
          return shifts
      """;

  private static final String SHORT_SOURCE =
      """
      # A made-up excerpt, not a solution. Вигаданий уривок, а не розв’язок.
      for case in read_cases():
          print(solve(case))
      """;

  private final Lab lab;
  private final FurtherParts parts;
  private final Assignment assignment;
  private final Instructor instructor;
  private final Random random = new Random(5);

  SimulatedParts(Lab lab, Assignment assignment, Instructor instructor) {
    this.lab = lab;
    this.assignment = assignment;
    this.instructor = instructor;
    parts = lab.parts();
  }

  void work(List<Student> students) {
    for (int place = 0; place < students.size(); place++) {
      boolean marked = place < (students.size() + 1) / 2 || place % 8 == 0;
      work(students.get(place), place, marked);
    }
    adjust(students.get(0)).comment(Phrases.get("comment"));
    Student defended =
        students.stream().filter(this::lostOnTrace).findFirst().orElse(students.get(0));
    adjust(defended)
        .overrideShare(SheetSection.TRACE.id(), BigFraction.ONE, Phrases.get("override"));
  }

  private boolean lostOnTrace(Student student) {
    return lab.grades()
        .of(assignment, student)
        .part(SheetSection.TRACE.id())
        .map(GradeLine::share)
        .filter(share -> !share.equals(BigFraction.ONE))
        .isPresent();
  }

  private Adjustments adjust(Student student) {
    return new Adjustments(lab, assignment, student, instructor);
  }

  private void work(Student student, int place, boolean marked) {
    boolean visitor = place == 0;
    boolean shares = SHARING.contains(place);
    List<Attempt> sheets = lab.submissions().attempts(assignment, student);
    if (sheets.isEmpty()) {
      return;
    }
    Instant at = sheets.get(sheets.size() - 1).submittedAt();
    for (FurtherPart part : assignment.grading().furtherParts()) {
      at = at.plus(Duration.ofMinutes(5 + random.nextInt(15)));
      // Whoever tries the student's side has one part still to do.
      if (visitor ? part == FurtherPart.BRACELET : random.nextInt(12) == 0) {
        continue;
      }
      Arrival arrival = new Arrival(assignment, student, part, at);
      switch (part.kind()) {
        case UPLOAD -> upload(arrival, shares ? SOURCE : SHORT_SOURCE);
        case COUNTS -> count(arrival);
        case WRITTEN -> write(arrival, shares, marked);
        case DEFENCE -> defend(student, marked && !visitor && !shares);
      }
    }
  }

  /** One in six does not pass, and the rest of the list is still in the queue. */
  private void defend(Student student, boolean asked) {
    if (asked) {
      DeskMark mark =
          new DeskMark(BigDecimal.valueOf(random.nextInt(6) == 0 ? 3 : 6 + random.nextInt(5)), "");
      new Examiner(lab, assignment, instructor).mark(student, mark, Map.of());
    }
  }

  /** One program in three gets some cases wrong. */
  private void upload(Arrival arrival, String source) {
    Exercise exercise = parts.tasks().exercise(assignment, arrival.student(), arrival.part());
    CaseFile input =
        exercise.input(parts.tasks().seed(assignment, arrival.student(), arrival.part(), 1));
    boolean faulty = random.nextInt(3) == 0;
    Random cases = new Random(random.nextLong());
    String output =
        input
            .rightOutput()
            .lines()
            .map(line -> faulty && cases.nextInt(4) == 0 ? line.replaceAll(":.*", ": -1") : line)
            .collect(Collectors.joining("\n"));
    ProgramRun run =
        new ProgramRun(exercise.id(), input.check(output), exercise.id() + ".py", source);
    parts.handIn().run(arrival, 1, Secrets.hash(output), run);
  }

  /** Counts follow the student's own worksheet, and one in five is a little off. */
  private void count(Arrival arrival) {
    CountsBasis basis = parts.tasks().countsBasis(assignment, arrival.student());
    Map<Comparison.Search, Integer> given = new EnumMap<>(Comparison.Search.class);
    for (Comparison.Search search : Comparison.Search.values()) {
      long count =
          Comparison.ownCount(basis.marks(), search)
              .orElseGet(() -> Comparison.rightCount(basis.marks().solution(), search));
      given.put(search, (int) Math.max(0, count - (random.nextInt(5) == 0 ? 1 : 0)));
    }
    parts.handIn().counts(arrival, basis.key(), 1, given);
  }

  private void write(Arrival arrival, boolean shares, boolean marked) {
    Map<Integer, Integer> ranks = new HashMap<>();
    Map<Integer, String> texts = new HashMap<>();
    for (Question question : parts.questions().asked(assignment, arrival.part())) {
      int rank = shares ? 0 : DRAWS.get(random.nextInt(DRAWS.size()));
      ranks.put(question.number(), rank);
      texts.put(question.number(), Phrases.get("answer." + question.number() + "." + rank));
    }
    parts.handIn().answers(arrival, new DraftEdit(texts, null, "", 0));
    if (marked) {
      ranks.forEach((question, rank) -> mark(arrival.student(), question, rank));
    }
  }

  private void mark(Student student, int question, int rank) {
    Answer answer = parts.answers().find(assignment, student, question, 1).orElseThrow();
    String note =
        switch (rank) {
          case 0 -> "";
          case 1 -> Phrases.get(question % 2 == 1 ? "note.example" : "note.cost");
          case 2 -> Phrases.get("note.why");
          default -> Phrases.get("note.reread");
        };
    new HandMarks(lab, assignment, instructor)
        .mark(student, answer, BigDecimal.valueOf(MARKS.get(rank)), note);
  }
}
