package shiftlab.marking.typed;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Sheet;
import shiftlab.marking.Skill;
import shiftlab.marking.typed.Reading.FieldError;
import shiftlab.search.Coding;
import shiftlab.search.InvalidTaskException;
import shiftlab.search.Notation;
import shiftlab.search.Task;

/**
 * Turns text that was typed in some notation into a sheet in the handout's. It never looks at the
 * right answers.
 */
public final class SheetReader {
  private final Task task;
  private final Notation notation;
  private final TypedSheet typed;
  private final List<FieldError> errors = new ArrayList<>();
  private final Map<Cell, BigInteger> numbers = new HashMap<>();
  private final Map<Cell, Set<BigInteger>> sets = new HashMap<>();

  private SheetReader(Task task, Notation notation, TypedSheet typed) {
    this.notation = notation;
    this.task = task;
    this.typed = typed;
  }

  /** Reads a sheet whose coding the student chooses; with none typed, it is alphabetical. */
  public static Reading read(Task task, Notation notation, TypedSheet typed) {
    SheetReader reader = new SheetReader(task, notation, typed);
    return reader.readCells(typed.hasCoding() ? reader.readCoding() : Coding.alphabetical(task));
  }

  /** Reads a sheet under a given coding, whatever the coding fields say. */
  public static Reading read(Task task, Coding coding, Notation notation, TypedSheet typed) {
    return new SheetReader(task, notation, typed).readCells(coding);
  }

  /**
   * Reads what was typed for one step of guided work. The cells before the step are filled in from
   * the right sheet, and those after it stay blank.
   */
  public static Reading readStep(Sheet right, Notation notation, Map<Cell, String> step) {
    TypedSheet solved = TypedSheet.of(right.writtenIn(notation));
    Map<String, String> fields = new HashMap<>();
    Set<Cell> ahead = new HashSet<>(step.keySet());
    for (Cell cell : Skill.ALL.cells(right)) {
      if (!ahead.isEmpty()) {
        fields.put(cell.name(), step.getOrDefault(cell, solved.text(cell.name())));
      }
      ahead.remove(cell);
    }
    return read(right.task(), right.coding(), notation, TypedSheet.from(fields));
  }

  private Reading readCells(@Nullable Coding coding) {
    readCell(Kind.H, 0);
    readCell(Kind.P, 0);
    IntStream.rangeClosed(0, task.lastShift()).forEach(shift -> readCell(Kind.T, shift));
    List.of(Kind.HITS, Kind.SPURIOUS, Kind.RK_SHIFTS).forEach(kind -> readCell(kind, 0));
    IntStream.rangeClosed(1, task.m()).forEach(i -> readCell(Kind.F, i));
    readTrace();
    List.of(Kind.KMP_SHIFTS, Kind.POSITIONS).forEach(kind -> readCell(kind, 0));
    return coding != null && errors.isEmpty()
        ? new Reading.Read(new Sheet(task, coding, numbers, sets).readFrom(notation))
        : new Reading.Unreadable(List.copyOf(errors));
  }

  private void readTrace() {
    int rows = typed.traceRows();
    for (int row = 1; row <= Math.min(rows, TypedSheet.MAX_TRACE_ROWS); row++) {
      readCell(Kind.MATCHED, row);
      if (!hasNoBorder(row)) {
        readCell(Kind.BORDER, row);
      }
      readCell(Kind.NEXT, row);
    }
    if (rows > TypedSheet.MAX_TRACE_ROWS) {
      String last = new Cell(Kind.NEXT, TypedSheet.MAX_TRACE_ROWS).name();
      errors.add(
          new FieldError(last, ReadingProblem.TOO_MANY_ROWS, "" + TypedSheet.MAX_TRACE_ROWS));
    }
  }

  /**
   * A row in which nothing matched has no border. The handout puts a dash there, so any text
   * passes.
   */
  private boolean hasNoBorder(int row) {
    return BigInteger.ZERO.equals(numbers.get(new Cell(Kind.MATCHED, row)));
  }

  private void readCell(Kind kind, int index) {
    Cell cell = new Cell(kind, index);
    String text = typed.text(cell.name());
    try {
      if (kind.isSet()) {
        TypedValues.set(text).ifPresent(set -> sets.put(cell, Set.copyOf(set)));
      } else {
        (kind == Kind.H ? TypedValues.power(text) : TypedValues.number(text))
            .ifPresent(number -> numbers.put(cell, number));
      }
    } catch (UnreadableException e) {
      refuse(cell.name(), e);
    }
  }

  private @Nullable Coding readCoding() {
    Map<String, BigInteger> chosen = new HashMap<>();
    for (int codePoint : task.alphabet()) {
      String letter = Character.toString(codePoint);
      String field = TypedSheet.codingField(letter);
      try {
        TypedValues.number(typed.text(field))
            .ifPresentOrElse(
                digit -> chosen.put(letter, digit),
                () -> errors.add(new FieldError(field, ReadingProblem.DIGIT_MISSING, "")));
      } catch (UnreadableException e) {
        refuse(field, e);
      }
    }
    try {
      return errors.isEmpty() ? Coding.of(task, chosen) : null;
    } catch (InvalidTaskException e) {
      ReadingProblem problem =
          e.reason() == InvalidTaskException.Reason.DIGIT_REPEATED
              ? ReadingProblem.DIGIT_REPEATED
              : ReadingProblem.DIGIT_OUT_OF_RANGE;
      errors.add(
          new FieldError(TypedSheet.codingField(e.details().get(0)), problem, e.details().get(1)));
      return null;
    }
  }

  private void refuse(String field, UnreadableException cause) {
    String limit = cause.problem() == ReadingProblem.TOO_MANY_DIGITS ? "" + Sheet.MAX_DIGITS : "";
    errors.add(new FieldError(field, cause.problem(), limit));
  }
}
