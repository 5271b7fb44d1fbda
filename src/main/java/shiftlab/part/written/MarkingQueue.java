package shiftlab.part.written;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import shiftlab.account.StudentFilter;
import shiftlab.assignment.Assignment;
import shiftlab.part.MarkingList;
import shiftlab.part.Piles;

/**
 * The answers to one question, in piles of identical ones. {@code piles} holds those that the
 * query's filter leaves, and {@code all} everyone's.
 */
record MarkingQueue(
    Assignment assignment,
    Question question,
    StudentFilter filter,
    List<Pile> piles,
    List<Pile> all,
    Answers answers) {
  static String pathOf(Assignment assignment, Answer answer) {
    return MarkingList.pathOfAll(assignment)
        + "/"
        + answer.question()
        + "/students/"
        + answer.studentId()
        + "/attempts/"
        + answer.attempt();
  }

  String path() {
    return MarkingList.path(assignment, String.valueOf(question.number()), filter);
  }

  String path(Pile.Member entry) {
    return pathOf(assignment, entry.answer()) + filter.query(List.of());
  }

  /** The path for marking just this answer, and not the identical ones with it. */
  String pathAlone(Pile.Member entry) {
    return pathOf(assignment, entry.answer()) + filter.query(List.of(Map.entry("alone", "1")));
  }

  Piles listed() {
    return listed(piles);
  }

  /** The notes that staff have given to this question, in any group. */
  List<Piles.UsedNote> usedNotes() {
    return listed(all).usedNotes();
  }

  private Piles listed(List<Pile> some) {
    return new Piles(
        some.stream()
            .map(
                pile ->
                    new Piles.Line(
                        pile.first().student(),
                        pile.members().size() - 1,
                        path(pile.first()),
                        () -> answers.text(assignment, pile.first().answer()).body(),
                        pile.mark(),
                        pile.note()))
            .toList());
  }

  /** The index of the answer's pile, or -1 for a version of an answer that no grade needs. */
  int placeOf(Answer answer) {
    return IntStream.range(0, piles.size())
        .filter(place -> piles.get(place).has(answer))
        .findFirst()
        .orElse(-1);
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
}
