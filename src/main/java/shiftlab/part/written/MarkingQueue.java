package shiftlab.part.written;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.StudentFilter;
import shiftlab.assignment.Assignment;

/**
 * The answers to one question, in piles of identical ones. {@code piles} holds those that the
 * query's filter leaves, and {@code all} everyone's.
 */
record MarkingQueue(
    Assignment assignment,
    Question question,
    StudentFilter filter,
    List<Pile> piles,
    List<Pile> all) {
  private static final int MOST_NOTES = 12;

  /** A note, with the mark that went with it and the number of answers that have both. */
  record UsedNote(BigDecimal mark, String note, int uses) {}

  static String pathOf(Assignment assignment) {
    return "/assignments/" + assignment.id() + "/marking";
  }

  static String pathOf(Assignment assignment, Answer answer) {
    return pathOf(assignment)
        + "/"
        + answer.question()
        + "/students/"
        + answer.studentId()
        + "/attempts/"
        + answer.attempt();
  }

  String path() {
    return pathOf(assignment) + "/" + question.number() + filter.query(List.of());
  }

  String path(Pile.Member entry) {
    return pathOf(assignment, entry.answer()) + filter.query(List.of());
  }

  /** The path for marking just this answer, and not the identical ones with it. */
  String pathAlone(Pile.Member entry) {
    return pathOf(assignment, entry.answer()) + filter.query(List.of(Map.entry("alone", "1")));
  }

  int answers() {
    return piles.stream().mapToInt(pile -> pile.members().size()).sum();
  }

  int waiting() {
    return unmarked().mapToInt(pile -> pile.members().size()).sum();
  }

  /** How many marks the waiting answers need. */
  long different() {
    return unmarked().count();
  }

  /** The index of the answer's pile, or -1 for a version of an answer that no grade needs. */
  int placeOf(Answer answer) {
    return IntStream.range(0, piles.size())
        .filter(place -> piles.get(place).has(answer))
        .findFirst()
        .orElse(-1);
  }

  @Nullable String pathAt(int place) {
    return place < 0 || place >= piles.size() ? null : path(piles.get(place).first());
  }

  /** The path of the first unmarked pile after that place, going round to the start. */
  Optional<String> waitingAfter(int place) {
    return IntStream.rangeClosed(1, piles.size())
        .mapToObj(step -> piles.get((place + step) % piles.size()))
        .filter(pile -> pile.mark() == null)
        .findFirst()
        .map(pile -> path(pile.first()));
  }

  /** The student's newer version of an answer, if the queue has one. */
  Optional<Pile.Member> successorOf(Answer answer) {
    return piles.stream()
        .flatMap(pile -> pile.members().stream())
        .filter(
            entry ->
                entry.answer().studentId() == answer.studentId()
                    && entry.answer().attempt() > answer.attempt())
        .findFirst();
  }

  /** The others in the answer's pile. */
  List<Pile.Member> twinsOf(Answer answer) {
    return piles.stream()
        .filter(pile -> pile.has(answer))
        .flatMap(pile -> pile.members().stream())
        .filter(entry -> !entry.answer().equals(answer))
        .toList();
  }

  /** For an answer without a mark: the largest marked pile of the same text, in any group. */
  Optional<Pile> precedentFor(Answer answer) {
    return all.stream()
        .filter(pile -> pile.mark() == null && pile.has(answer))
        .flatMap(
            own ->
                all.stream()
                    .filter(pile -> pile.mark() != null && pile.textKey().equals(own.textKey())))
        .max(Comparator.comparingInt(pile -> pile.members().size()));
  }

  /** The notes that staff have given to this question, the most used first. */
  List<UsedNote> usedNotes() {
    Map<UsedNote, Integer> uses = new LinkedHashMap<>();
    for (Pile pile : all) {
      BigDecimal mark = pile.mark();
      if (mark != null && !pile.note().isEmpty()) {
        uses.merge(new UsedNote(mark, pile.note(), 0), pile.members().size(), Integer::sum);
      }
    }
    return uses.entrySet().stream()
        .map(used -> new UsedNote(used.getKey().mark(), used.getKey().note(), used.getValue()))
        .sorted(Comparator.comparingInt(UsedNote::uses).reversed())
        .limit(MOST_NOTES)
        .toList();
  }

  private Stream<Pile> unmarked() {
    return piles.stream().filter(pile -> pile.mark() == null);
  }
}
