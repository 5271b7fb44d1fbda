package shiftlab.part.worksheet;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.Drafts;
import shiftlab.attempt.ServedTask;
import shiftlab.attempt.StudentTasks;
import shiftlab.grade.PartResult;
import shiftlab.grade.ScoredAttempt;
import shiftlab.json.NotationJson;
import shiftlab.marking.Score;
import shiftlab.marking.SheetSection;
import shiftlab.search.Task;

/**
 * A student's worksheets as the JSON export has them. The records' components are the format's
 * fields.
 */
record SheetExport(HandedInSheets sheets, StoredMarks marks, StudentTasks tasks, Drafts drafts) {

  /** The draft is null until the student has a task. */
  record SheetsJson(List<AttemptJson> attempts, @Nullable TypedJson draft) {}

  record AttemptJson(
      int number,
      String submittedAt,
      boolean late,
      boolean onPaper,
      boolean counts,
      BigDecimal score,
      Map<String, BigDecimal> parts,
      List<DiagnosisJson> diagnoses,
      @JsonUnwrapped TypedJson sheet) {}

  record DiagnosisJson(String id, String kind, String confidence) {}

  record TypedJson(
      int variant,
      GivenJson task,
      Map<String, Integer> coding,
      boolean codingFixed,
      NotationJson notation,
      @JsonRawValue String typed) {}

  record GivenJson(String text, String pattern, int prime, int radix) {}

  SheetsJson of(Assignment assignment, Student student, PartResult result) {
    StoredMarks.Scores scores = marks.scores(assignment);
    Function<Attempt, HandedInSheets.Unparsed> stored = sheets.unparsed(assignment, student);
    ScoredAttempt counted = result.counted();
    return new SheetsJson(
        result.attempts().stream()
            .sorted(Comparator.comparingInt(ScoredAttempt::number))
            .map(
                one ->
                    attempt(
                        assignment,
                        one,
                        counted != null && one.number() == counted.number(),
                        scores.of(one.attempt(), result.lines()),
                        stored.apply(one.attempt())))
            .toList(),
        tasks
            .find(assignment, student)
            .map(served -> typed(served, drafts.textsJson(assignment, student, WorksheetPart.ID)))
            .orElse(null));
  }

  private AttemptJson attempt(
      Assignment assignment,
      ScoredAttempt scored,
      boolean counts,
      Score score,
      HandedInSheets.Unparsed sheet) {
    Attempt attempt = scored.attempt();
    Map<String, BigDecimal> earned = new LinkedHashMap<>();
    Stream.of(SheetSection.values())
        .filter(section -> score.scheme().weight(section) > 0)
        .forEach(section -> earned.put(section.id(), score.earned(section).stripTrailingZeros()));
    List<DiagnosisJson> diagnoses =
        sheets.digest(assignment, attempt).diagnoses().entrySet().stream()
            .map(
                found ->
                    new DiagnosisJson(
                        found.getKey().id(), found.getKey().kind().id(), found.getValue().id()))
            .toList();
    return new AttemptJson(
        attempt.number(),
        attempt.submittedAt().toString(),
        scored.late(),
        attempt.onPaper(),
        counts,
        score.total().stripTrailingZeros(),
        earned,
        diagnoses,
        typed(sheet.served(), sheet.typedJson()));
  }

  private static TypedJson typed(ServedTask served, String typedJson) {
    Task task = served.task();
    return new TypedJson(
        served.variant(),
        new GivenJson(
            task.text().toString(), task.pattern().toString(), task.prime(), task.radix()),
        served.coding().byLetter(),
        served.codingFixed(),
        NotationJson.of(served.notation()),
        typedJson);
  }
}
