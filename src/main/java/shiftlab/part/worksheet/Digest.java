package shiftlab.part.worksheet;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import shiftlab.marking.Cell;
import shiftlab.marking.Marks;
import shiftlab.marking.Verdict;
import shiftlab.marking.diagnosis.Confidence;
import shiftlab.marking.diagnosis.Diagnoser;
import shiftlab.marking.diagnosis.Mistake;

/**
 * An attempt's verdicts and diagnoses in one line, so that a whole class can be surveyed without
 * marking it again. For each kind of cell the line has a word with a character for each index; a
 * word for each diagnosis follows.
 */
public record Digest(int studentId, int attempt, String line) {
  private static final Cell.Kind[] KINDS = Cell.Kind.values();
  private static final Verdict[] VERDICTS = Verdict.values();
  private static final char NO_CELL = '-';
  private static final String DIAGNOSES = "|";

  static String lineOf(Marks marks) {
    StringBuilder[] words = new StringBuilder[KINDS.length];
    Arrays.setAll(words, unused -> new StringBuilder());
    marks
        .verdicts()
        .forEach(
            (cell, verdict) -> {
              StringBuilder word = words[Arrays.asList(KINDS).indexOf(cell.kind())];
              while (word.length() <= cell.index()) {
                word.append(NO_CELL);
              }
              word.setCharAt(cell.index(), (char) ('0' + Arrays.asList(VERDICTS).indexOf(verdict)));
            });
    return String.join(" ", words)
        + DIAGNOSES
        + Diagnoser.diagnose(marks).stream()
            .map(found -> found.mistake() + "=" + found.confidence())
            .collect(Collectors.joining(" "));
  }

  public void forEachCell(BiConsumer<Cell, Verdict> action) {
    int kind = 0;
    int index = 0;
    for (char sign : line.substring(0, line.indexOf(DIAGNOSES)).toCharArray()) {
      if (sign == ' ') {
        kind++;
        index = 0;
        continue;
      }
      if (sign != NO_CELL) {
        action.accept(new Cell(KINDS[kind], index), VERDICTS[sign - '0']);
      }
      index++;
    }
  }

  /** The best first. */
  public Map<Mistake, Confidence> diagnoses() {
    Map<Mistake, Confidence> diagnoses = new LinkedHashMap<>();
    for (String word : line.substring(line.indexOf(DIAGNOSES) + 1).split(" ", -1)) {
      int sign = word.indexOf('=');
      if (sign > 0) {
        diagnoses.put(
            Mistake.valueOf(word.substring(0, sign)), Confidence.valueOf(word.substring(sign + 1)));
      }
    }
    return diagnoses;
  }
}
