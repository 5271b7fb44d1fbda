package shiftlab.part.defence;

import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shiftlab.attempt.Draft;
import shiftlab.attempt.Edit;
import shiftlab.marking.Cell;
import shiftlab.marking.Half;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.marking.typed.Reading;
import shiftlab.marking.typed.SheetReader;
import shiftlab.search.Notation;
import shiftlab.variant.Quiz;

/**
 * The questions and answers of one go, in a room or at home. It is stored as JSON, so its
 * components must keep their names.
 *
 * @param draft holds each answer under the index of its cell among the quiz's cells
 * @param shown the indexes of the steps whose right answers the student may have seen before they
 *     got more time
 * @param logEntry the id of the log's entry that holds the go's result, or 0 at home
 * @param notationId that of the student's task when the go began
 */
record Sitting(
    Quiz quiz,
    long begunAt,
    Draft draft,
    Set<Integer> shown,
    boolean finished,
    int logEntry,
    boolean atHome,
    @Nullable String notationId) {
  /** A phone's keyboard turns two spaces into a full stop. */
  private static final Pattern AFTER_NUMBER = Pattern.compile("[\\s.,;]+$");

  /** People join numbers with any of these signs, or with a word. */
  private static final Pattern BETWEEN_NUMBERS =
      Pattern.compile("(?iu)[.,;]|(?<!\\p{L})(?:і|й|та|and)(?!\\p{L})");

  static Sitting of(Quiz quiz, Notation notation, Instant begun, int logEntry) {
    return new Sitting(
        quiz, begun.toEpochMilli(), Draft.EMPTY, Set.of(), false, logEntry, false, notation.id());
  }

  static Sitting atHome(Quiz quiz, Notation notation, Instant begun) {
    return new Sitting(
        quiz, begun.toEpochMilli(), Draft.EMPTY, Set.of(), false, 0, true, notation.id());
  }

  Notation notation() {
    return Notation.byId(notationId);
  }

  String typed(Cell cell) {
    return draft.text(quiz.cells().indexOf(cell));
  }

  /**
   * Whether every cell of the step is filled in. Half an answer does not count, since it may be all
   * that a phone sent before its connection failed.
   */
  boolean hasAnswerTo(Quiz.Step step) {
    return step.cells().stream().noneMatch(cell -> typed(cell).isBlank());
  }

  int answered() {
    return (int) quiz.steps().stream().filter(this::hasAnswerTo).count();
  }

  boolean mayChange(Quiz.Step step) {
    return !finished && !shown.contains(quiz.steps().indexOf(step));
  }

  /**
   * Reads a step's answers more leniently than a sheet's, since the time may end before the student
   * sees a warning.
   */
  Reading read(Quiz.Step step) {
    return SheetReader.readStep(
        Sheet.solved(quiz.solution()),
        notation(),
        step.cells().stream().collect(Collectors.toMap(cell -> cell, this::tidied)));
  }

  private String tidied(Cell cell) {
    return (cell.kind().isSet() ? BETWEEN_NUMBERS : AFTER_NUMBER)
        .matcher(typed(cell))
        .replaceAll(" ");
  }

  boolean isRight(Quiz.Step step) {
    return read(step) instanceof Reading.Read read && step.isRightIn(Marks.of(read.sheet()));
  }

  /** A go without any answer has no result, so a phone that fails costs nothing. */
  @Nullable Outcome outcome() {
    return outcomeOf(quiz.steps().stream().filter(this::hasAnswerTo).toList());
  }

  /**
   * What the go had earned before it was {@linkplain #reopened reopened}, or null if it never was.
   * Those answers are locked and the student has seen them marked, so they count while the go runs.
   */
  @Nullable Outcome settled() {
    return outcomeOf(shown.stream().map(quiz.steps()::get).toList());
  }

  private @Nullable Outcome outcomeOf(List<Quiz.Step> answered) {
    if (answered.isEmpty()) {
      return null;
    }
    List<Half> right = answered.stream().filter(this::isRight).map(Quiz.Step::half).toList();
    List<Half> asked = quiz.steps().stream().map(Quiz.Step::half).toList();
    return new Outcome(
        right.size(),
        asked.size(),
        asked.stream()
            .distinct()
            .map(
                half ->
                    new Outcome.OfHalf(
                        half,
                        Collections.frequency(right, half),
                        Collections.frequency(asked, half),
                        quiz.neededInEach()))
            .toList());
  }

  /** The edit without the answers to the steps that may not change. */
  Edit allowedOf(Edit edit) {
    Map<String, String> allowed = new HashMap<>(edit.texts());
    quiz.steps().stream()
        .filter(step -> !mayChange(step))
        .flatMap(step -> step.cells().stream())
        .forEach(cell -> allowed.remove(String.valueOf(quiz.cells().indexOf(cell))));
    return edit.with(allowed);
  }

  Sitting with(Edit edit) {
    return new Sitting(
        quiz, begunAt, draft.with(edit), shown, finished, logEntry, atHome, notationId);
  }

  Sitting finish() {
    return new Sitting(quiz, begunAt, draft, shown, true, logEntry, atHome, notationId);
  }

  /**
   * The sitting when it gets more time after its end. The answered steps are locked, since the
   * student has been shown their right answers.
   */
  Sitting reopened() {
    Set<Integer> told =
        IntStream.range(0, quiz.steps().size())
            .filter(step -> hasAnswerTo(quiz.steps().get(step)))
            .boxed()
            .collect(Collectors.toSet());
    return new Sitting(quiz, begunAt, draft, told, finished, logEntry, atHome, notationId);
  }
}
