package shiftlab.testing;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Allowance;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Scale;
import shiftlab.assignment.Settings;
import shiftlab.attempt.Edit;
import shiftlab.grade.Adjustments;
import shiftlab.grade.GradeLine;
import shiftlab.marking.Comparison;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.part.HandIn;
import shiftlab.part.program.ProgramRun;
import shiftlab.part.written.Answer;
import shiftlab.part.written.HandMarks;
import shiftlab.problem.CaseKind;
import shiftlab.problem.CaseOutcome;
import shiftlab.problem.Exercise;
import shiftlab.problem.Report;

/** One student's random doings at every kind of part, and what staff do about them. */
public final class History {
  /** The parts beside the worksheet that a history uses. */
  public static final List<FurtherPart> PARTS =
      List.of(
          FurtherPart.PROGRAM,
          FurtherPart.COMPARISON,
          FurtherPart.CONCLUSION,
          FurtherPart.QUESTIONS);

  private final Lab lab;
  private final Classroom room;
  private final Student student;
  private final Random random;

  public History(Lab lab, Classroom room, Student student, long seed) {
    this.lab = lab;
    this.room = room;
    this.student = student;
    random = new Random(seed);
  }

  /** Switches the parts on. With character codes, one list number means one task. */
  public static void prepare(Lab lab, Classroom room, Grading.Counted counted) {
    Settings old = room.assignment().settings();
    Map<String, Integer> weights = new HashMap<>(old.grading().weights());
    PARTS.forEach(part -> weights.put(part.id(), 15));
    Grading grading = old.grading();
    lab.assignments()
        .update(
            room.assignment(),
            new Settings(
                old.title(),
                new Settings.Tasks(old.tasks().setId(), Settings.CodingMode.CHAR_CODE),
                old.schedule(),
                old.rules(),
                new Grading(
                    weights,
                    grading.slipPenalty(),
                    grading.lateFactor(),
                    Scale.outOf(BigDecimal.valueOf(8)),
                    counted,
                    grading.marking())));
  }

  /** The student sends something at that time. It may be a repeat, or be refused. */
  public void handIn(Instant at) {
    int kind = random.nextInt(PARTS.size() + 1);
    if (kind == PARTS.size()) {
      new HandIn(lab.database(), lab.tasks(), lab.submissions(), Clock.fixed(at, ZoneOffset.UTC))
          .submit(room.assignment(), student, sheet());
      return;
    }
    FurtherPart part = PARTS.get(kind);
    PartHandIn handIn = lab.parts().handIn();
    PartHandIn.Arrival arrival = new PartHandIn.Arrival(room.assignment(), student, part, at);
    int number = lab.parts().work(room.assignment(), student).attemptsAt(part).size() + 1;
    switch (part.kind()) {
      case UPLOAD -> {
        int right = random.nextInt(5);
        handIn.run(arrival, number, "output " + right, run(right));
      }
      case COUNTS ->
          handIn.counts(
              arrival,
              lab.parts().tasks().countsBasis(room.assignment(), student).key(),
              number,
              counts());
      case WRITTEN -> handIn.answers(arrival, new DraftEdit(texts(part), null, "", 0));
    }
  }

  /** The entry of a sheet that came on paper at that time. */
  public Runnable paper(Instant handedIn) {
    Edit sheet = sheet();
    return () -> lab.handIn().enterFromPaper(room.assignment(), student, sheet, handedIn);
  }

  /** The giving of a mark to each version of an answer that there is now, needed or not. */
  public List<Runnable> marks() {
    List<Runnable> marks = new ArrayList<>();
    for (Answer answer : lab.parts().work(room.assignment(), student).answers()) {
      BigDecimal mark = BigDecimal.valueOf(random.nextInt(11));
      if (!answer.blank()) {
        marks.add(
            () ->
                new HandMarks(lab, room.assignment(), room.instructor())
                    .mark(student, answer, mark, ""));
      }
    }
    return marks;
  }

  public Runnable oralMark() {
    BigDecimal mark = BigDecimal.valueOf(random.nextInt(11));
    return () ->
        new HandMarks(lab, room.assignment(), room.instructor())
            .markOrally(student, FurtherPart.QUESTIONS, mark, "");
  }

  /** The setting by hand of each part, none twice. */
  public List<Runnable> overrides() {
    List<Runnable> overrides = new ArrayList<>();
    for (GradeLine part : room.grade(student).parts()) {
      BigDecimal value =
          BigDecimal.valueOf(random.nextBoolean() ? part.weight() : random.nextInt(part.weight()));
      overrides.add(
          () ->
              new Adjustments(lab, room.assignment(), student, room.instructor())
                  .override(part.id(), value, "Made up"));
    }
    Collections.shuffle(overrides, random);
    return overrides;
  }

  public void extend(int days) {
    lab.assignments().allow(room.assignment(), new Allowance(student.id(), null, days, 1));
  }

  /** There are few different ones, so that repeats are common. */
  private Edit sheet() {
    Map<String, String> fields = room.right(student);
    switch (random.nextInt(5)) {
      case 0 -> fields.keySet().removeIf(name -> name.startsWith("trace."));
      case 1 -> fields.keySet().removeIf(name -> name.startsWith("t."));
      case 2 -> fields.keySet().removeIf(name -> !name.equals("h"));
      case 3 -> fields.put("h", "100");
      default -> {}
    }
    return Edit.unconditional(TypedSheet.from(fields));
  }

  private static ProgramRun run(int right) {
    List<Report.CaseResult> cases =
        IntStream.range(0, 4)
            .mapToObj(
                index ->
                    new Report.CaseResult(
                        index + 1,
                        CaseKind.values()[0],
                        index < right ? CaseOutcome.RIGHT : CaseOutcome.WRONG))
            .toList();
    return new ProgramRun(
        Exercise.programFor(1).id(), new Report(cases, null), "a.py", "print(-1)");
  }

  private Map<Comparison.Search, Integer> counts() {
    Map<Comparison.Search, Integer> counts = new EnumMap<>(Comparison.Search.class);
    for (Comparison.Search search : Comparison.Search.values()) {
      counts.put(
          search,
          random.nextBoolean() ? 999 : (int) Comparison.rightCount(room.solution(student), search));
    }
    return counts;
  }

  private Map<Integer, String> texts(FurtherPart part) {
    List<String> texts = List.of("", "one", "two");
    Map<Integer, String> chosen = new TreeMap<>();
    for (int question : part == FurtherPart.CONCLUSION ? List.of(0) : List.of(1, 2)) {
      chosen.put(question, texts.get(random.nextInt(texts.size())));
    }
    return chosen;
  }
}
