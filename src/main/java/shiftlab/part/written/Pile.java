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
 * Identical answers to one question, which are marked as one. They also have the same mark and
 * note, or none yet.
 *
 * @param textKey the same for two piles that differ only in their marks or notes
 */
record Pile(String textKey, @Nullable BigDecimal mark, String note, List<Member> members) {
  record Member(Student student, Answer answer) {}

  /** Sorts answers into piles, in the order of their first members. */
  static List<Pile> of(
      List<Member> queue, Map<Answer, AnswerGist> gists, ToIntFunction<Student> variant) {
    Map<Pile, List<Member>> piles = new LinkedHashMap<>();
    for (Member entry : queue) {
      Answer answer = entry.answer();
      AnswerGist gist = Objects.requireNonNull(gists.get(answer));
      // A conclusion's figures can be right for one variant and wrong for another.
      boolean ofVariant = answer.question() == Question.CONCLUSION && gist.hasFigures();
      String textKey = gist.hash() + (ofVariant ? " " + variant.applyAsInt(entry.student()) : "");
      BigDecimal mark = answer.mark() == null ? null : answer.mark().stripTrailingZeros();
      piles
          .computeIfAbsent(
              new Pile(textKey, mark, gist.note(), List.of()), unused -> new ArrayList<>())
          .add(entry);
    }
    return piles.entrySet().stream().map(pile -> pile.getKey().holding(pile.getValue())).toList();
  }

  Pile holding(List<Member> others) {
    return new Pile(textKey, mark, note, others);
  }

  Member first() {
    return members.get(0);
  }

  boolean has(Answer answer) {
    return members.stream().anyMatch(member -> member.answer().equals(answer));
  }
}
