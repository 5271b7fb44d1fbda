package shiftlab.testing;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.account.Student;
import shiftlab.app.Wiring;
import shiftlab.assignment.Allowance;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Scale;
import shiftlab.assignment.Settings;
import shiftlab.grade.GradeLine;
import shiftlab.marking.Comparison;
import shiftlab.part.Submission;
import shiftlab.part.counts.CountsPart;
import shiftlab.part.program.ProgramRun;
import shiftlab.part.program.TestPrograms;
import shiftlab.part.worksheet.WorksheetPart;
import shiftlab.part.written.Answer;
import shiftlab.part.written.WrittenPart;
import shiftlab.problem.CaseKind;
import shiftlab.problem.CaseOutcome;
import shiftlab.problem.Exercise;
import shiftlab.problem.OutputReport;
import shiftlab.search.Notation;

/** One student's random doings at every kind of part, and what staff do about them. */
public final class History {
  /** The parts beside the worksheet that a history uses. */
  public static final List<String> PARTS =
      List.of("program", "comparison", "conclusion", "questions");

  private final Wiring wiring;
  private final Classroom room;
  private final Student student;
  private final Random random;

  public History(Wiring wiring, Classroom room, Student student, long seed) {
    this.wiring = wiring;
    this.room = room;
    this.student = student;
    random = new Random(seed);
  }

  /** Switches the parts on. With character codes, one list number means one task. */
  public static void prepare(Classroom room, Grading.Counted counted) {
    PARTS.forEach(part -> room.weigh(15, part));
    room.count(counted);
    room.change(
        old ->
            old.with(
                    new Settings.Tasks(
                        old.tasks().setId(),
                        Settings.CodingMode.CHAR_CODE,
                        Notation.HANDOUT,
                        old.tasks().programs()))
                .with(old.grading().with(Scale.outOf(BigDecimal.valueOf(8)))));
  }

  /** The student sends something at that time. It may be a repeat, or be refused. */
  public void handIn(Instant at) {
    int kind = random.nextInt(PARTS.size() + 1);
    String part = kind < PARTS.size() ? PARTS.get(kind) : WorksheetPart.ID;
    switch (part) {
      case WorksheetPart.ID -> room.handIn(student, sheet(), at);
      case "program" -> {
        int right = random.nextInt(5);
        room.upload(student, part, "output " + right, run(right), at);
      }
      case CountsPart.ID -> {
        CountsPart counts = room.part(part, CountsPart.class);
        Submission sent = room.submission(student, part, at);
        counts.submit(
            sent,
            counts.basis(room.assignment(), student).key(),
            wiring.handIn().next(sent),
            counts());
      }
      default -> room.answer(student, texts(part), at);
    }
  }

  /** The entry of a sheet that came on paper at that time. */
  public Runnable paper(Instant handedIn) {
    Map<String, String> sheet = sheet();
    return () -> room.enterPaper(student, sheet, handedIn);
  }

  /** The giving of a mark to each version of an answer that there is now, needed or not. */
  public List<Runnable> marks() {
    List<Runnable> marks = new ArrayList<>();
    List<Answer> answers = new ArrayList<>(room.answers(student, WrittenPart.CONCLUSION).answers());
    answers.addAll(room.answers(student, WrittenPart.QUESTIONS).answers());
    for (Answer answer : answers) {
      BigDecimal mark = BigDecimal.valueOf(random.nextInt(11));
      if (!answer.blank()) {
        marks.add(() -> room.mark(student, answer.question(), answer.attempt(), mark, ""));
      }
    }
    return marks;
  }

  public Runnable oralMark() {
    BigDecimal mark = BigDecimal.valueOf(random.nextInt(11));
    return () -> room.markOrally(student, WrittenPart.QUESTIONS, mark);
  }

  /** The setting by hand of each part, none twice. */
  public List<Runnable> overrides() {
    List<Runnable> overrides = new ArrayList<>();
    for (GradeLine part : room.grade(student).lines()) {
      int earned = random.nextBoolean() ? part.weight() : random.nextInt(part.weight());
      overrides.add(
          () ->
              room.override(student, part.id(), BigFraction.of(earned, part.weight()), "Made up"));
    }
    Collections.shuffle(overrides, random);
    return overrides;
  }

  public void extend(int days) {
    wiring.assignments().allow(room.assignment(), new Allowance(student.id(), null, days, 1));
  }

  /** There are few different ones, so that repeats are common. */
  private Map<String, String> sheet() {
    Map<String, String> fields = room.right(student);
    switch (random.nextInt(5)) {
      case 0 -> fields.keySet().removeIf(name -> name.startsWith("trace."));
      case 1 -> fields.keySet().removeIf(name -> name.startsWith("t."));
      case 2 -> fields.keySet().removeIf(name -> !name.equals("h"));
      case 3 -> fields.put("h", "100");
      default -> {}
    }
    return fields;
  }

  /** A checked program that got so many of four cases right. */
  public static ProgramRun run(int right) {
    List<OutputReport.CaseResult> cases =
        IntStream.range(0, 4)
            .mapToObj(
                index ->
                    new OutputReport.CaseResult(
                        index + 1,
                        CaseKind.values()[0],
                        index < right ? CaseOutcome.RIGHT : CaseOutcome.WRONG))
            .toList();
    return TestPrograms.checked(
        Exercise.KMP.id(), new OutputReport(cases, null, List.of()), "a.py", "print(-1)");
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

  private Map<Integer, String> texts(String part) {
    List<String> texts = List.of("", "one", "two");
    Map<Integer, String> chosen = new TreeMap<>();
    for (int question : part.equals(WrittenPart.CONCLUSION) ? List.of(0) : List.of(1, 2)) {
      chosen.put(question, texts.get(random.nextInt(texts.size())));
    }
    return chosen;
  }
}
