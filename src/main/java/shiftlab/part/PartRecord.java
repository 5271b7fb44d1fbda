package shiftlab.part;

import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.PartAttempt;
import shiftlab.grade.PartResult;
import shiftlab.part.counts.Counts;
import shiftlab.part.defence.DefenceRecord;
import shiftlab.part.program.ProgramRun;
import shiftlab.part.written.Answer;
import shiftlab.part.written.Question;

/** All that one student has handed in for a further part. It maps to JSON as it is. */
public record PartRecord(
    String part,
    @Nullable Integer countedAttempt,
    boolean awaitsMark,
    @Nullable BigDecimal oralMark,
    List<Entry> attempts,
    Map<Integer, String> draft) {

  /** An attempt. Its score is out of 100, before lateness, and null until it is marked. */
  public record Entry(
      int number,
      String submittedAt,
      boolean late,
      @Nullable BigDecimal score,
      @Nullable ProgramRun run,
      @Nullable Counts counts,
      List<Written> answers,
      @Nullable DefenceRecord defence) {
    @Deprecated
    public Entry(
        int number,
        String submittedAt,
        boolean late,
        @Nullable BigDecimal score,
        @Nullable ProgramRun run,
        @Nullable Counts counts,
        List<Written> answers) {
      this(number, submittedAt, late, score, run, counts, answers, null);
    }
  }

  /** An answer as it stood in an attempt. Question 0 is the conclusion. */
  public record Written(int question, String text, @Nullable BigDecimal mark, String note) {}

  /** The parts that hold anything of the student's, even those now switched off. */
  public static List<PartRecord> of(Lab lab, Assignment assignment, Student student) {
    return lab.database()
        .snapshot(
            () -> {
              PartWork work = lab.parts().work(assignment, student);
              List<PartRecord> records = new ArrayList<>();
              for (FurtherPart part : FurtherPart.values()) {
                Map<Integer, String> draft =
                    part.isWritten()
                        ? lab.parts().drafts().of(assignment, student, part).texts()
                        : Map.of();
                if (!work.attemptsAt(part).isEmpty()
                    || work.oralMark(part) != null
                    || !draft.isEmpty()) {
                  PartResult result = lab.grades().result(assignment, student, part, work);
                  PartResult.Scored counted = result.counted();
                  records.add(
                      new PartRecord(
                          part.id(),
                          counted == null ? null : counted.attempt().number(),
                          result.awaitsMark(),
                          result.oralMark(),
                          entries(lab.parts(), assignment, work, result.attempts()),
                          draft));
                }
              }
              return records;
            });
  }

  /**
   * Each is read when it is asked for, since a student's programs together may not fit the heap.
   */
  private static List<Entry> entries(
      FurtherParts parts, Assignment assignment, PartWork work, List<PartResult.Scored> attempts) {
    return new AbstractList<>() {
      @Override
      public Entry get(int index) {
        return entry(parts, assignment, work, attempts.get(index));
      }

      @Override
      public int size() {
        return attempts.size();
      }
    };
  }

  private static Entry entry(
      FurtherParts parts, Assignment assignment, PartWork work, PartResult.Scored scored) {
    PartAttempt attempt = scored.attempt();
    FurtherPart.Kind kind = attempt.part().kind();
    List<Written> answers = new ArrayList<>();
    for (int question = 0; question <= Question.MOST; question++) {
      Answer answer =
          Question.partOf(question) == attempt.part()
              ? work.answerIn(attempt.number(), question).orElse(null)
              : null;
      if (answer != null) {
        Answer.Text text = parts.answers().text(assignment, answer);
        answers.add(new Written(question, text.body(), answer.mark(), text.note()));
      }
    }
    return new Entry(
        attempt.number(),
        attempt.submittedAt().toString(),
        scored.late(),
        scored.score(),
        kind == FurtherPart.Kind.UPLOAD ? parts.attempts().run(assignment, attempt) : null,
        kind == FurtherPart.Kind.COUNTS ? parts.attempts().counts(assignment, attempt) : null,
        answers,
        kind == FurtherPart.Kind.DEFENCE
            ? DefenceRecord.of(parts.defences().get(assignment, attempt))
            : null);
  }
}
