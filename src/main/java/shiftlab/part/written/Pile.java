package shiftlab.part.written;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;

/**
 * Identical answers to one question that have the same mark and note, or none yet. They are marked
 * as one. Piles that differ only in those have the same {@code text}.
 */
public record Pile(String text, @Nullable BigDecimal mark, String note, List<Queued> members) {
  /** In the order of their first members. */
  public static List<Pile> of(
      List<Queued> queue, Map<Answer, Answers.Gist> gists, ToIntFunction<Student> variant) {
    Map<Pile, List<Queued>> piles = new LinkedHashMap<>();
    for (Queued entry : queue) {
      Answer answer = entry.answer();
      Answers.Gist gist = Objects.requireNonNull(gists.get(answer));
      // A conclusion's figures can be right for one variant and wrong for another.
      boolean ofVariant = answer.question() == Question.CONCLUSION && gist.likeness().hasFigures();
      String text =
          gist.likeness().key() + (ofVariant ? " " + variant.applyAsInt(entry.student()) : "");
      BigDecimal mark = answer.mark() == null ? null : answer.mark().stripTrailingZeros();
      piles
          .computeIfAbsent(
              new Pile(text, mark, gist.note(), List.of()), unused -> new ArrayList<>())
          .add(entry);
    }
    return piles.entrySet().stream().map(pile -> pile.getKey().holding(pile.getValue())).toList();
  }

  public Pile holding(List<Queued> others) {
    return new Pile(text, mark, note, others);
  }

  public Queued first() {
    return members.get(0);
  }

  public boolean has(Answer answer) {
    return members.stream().anyMatch(member -> member.answer().equals(answer));
  }
}
