package shiftlab.part;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import shiftlab.attempt.Attempt;
import shiftlab.grade.PartResult;
import shiftlab.grade.ScoredAttempt;

/** A student's work at a part as the JSON export has it, among {@code furtherParts}. */
public record PartRecord(
    String part,
    @Nullable Integer countedAttempt,
    boolean awaitsMark,
    @Nullable BigDecimal oralMark,
    Iterable<Entry> attempts,
    Map<String, String> draft) {

  /** An attempt. Its score is out of 100, before lateness, and null until it is marked. */
  record Entry(
      int number,
      String submittedAt,
      boolean late,
      @Nullable BigDecimal score,
      @JsonAnyGetter Map<String, @Nullable Object> content) {}

  /**
   * Empty if the student has nothing at the part.
   *
   * @param field the name under which each attempt has its content
   */
  public static Optional<Record> of(
      PartResult result,
      Map<String, String> draft,
      String field,
      Function<Attempt, Object> content) {
    if (result.attempts().isEmpty() && result.oralMark() == null && draft.isEmpty()) {
      return Optional.empty();
    }
    ScoredAttempt counted = result.counted();
    // Each is read as it is written, since a student's programs together may not fit the heap.
    Iterable<Entry> entries =
        () ->
            result.attempts().stream()
                .map(one -> entry(one, field, content.apply(one.attempt())))
                .iterator();
    return Optional.of(
        new PartRecord(
            result.part(),
            counted == null ? null : counted.number(),
            result.awaitsMark(),
            result.oralMark(),
            entries,
            draft));
  }

  private static Entry entry(ScoredAttempt scored, String field, Object value) {
    // The format has these four fields in every attempt, whatever its part.
    Map<String, @Nullable Object> content = new LinkedHashMap<>();
    content.put("run", null);
    content.put("counts", null);
    content.put("answers", List.of());
    content.put("defence", null);
    content.put(field, value);
    return new Entry(
        scored.number(),
        scored.attempt().submittedAt().toString(),
        scored.late(),
        scored.total().score(),
        content);
  }
}
