package shiftlab.sheet;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Sheet;
import shiftlab.solution.Formulas;

/** Some cells of a sheet, laid out small and for reading only. */
public record WorkView(
    List<Value> hashes, List<Value> hits, List<Value> table, List<Row> trace, List<Value> answers) {

  /** The style, if any, marks a value that is not the right one. */
  record Value(String caption, String text, @Nullable String style) {}

  record Row(String start, List<Value> values) {}

  private static final Value NOT_YET = new Value("", "", null);
  private static final Value NO_BORDER = new Value("", "–", null);

  public static WorkView of(Sheet sheet, List<Cell> cells, Sheet right, Messages messages) {
    Map<Cell, Value> values = new LinkedHashMap<>();
    for (Cell cell : cells) {
      String text = Picture.text(sheet, cell, messages);
      String style = text.equals(Picture.text(right, cell, messages)) ? null : "differs";
      values.put(cell, new Value(caption(cell, messages), text, style));
    }
    return new WorkView(
        ofKinds(values, Kind.H, Kind.T),
        ofKinds(values, Kind.HITS, Kind.RK_SHIFTS),
        ofKinds(values, Kind.F, Kind.F),
        trace(values),
        ofKinds(values, Kind.KMP_SHIFTS, Kind.POSITIONS));
  }

  private static String caption(Cell cell, Messages messages) {
    return switch (cell.kind()) {
      case H, P -> cell.name();
      case T -> Formulas.hashName(cell.index());
      case F -> "f[" + cell.index() + "]";
      case MATCHED, BORDER, NEXT -> "";
      default -> CellHelp.label(cell, messages);
    };
  }

  private static List<Value> ofKinds(Map<Cell, Value> values, Kind first, Kind last) {
    Set<Kind> kinds = EnumSet.range(first, last);
    return values.entrySet().stream()
        .filter(entry -> kinds.contains(entry.getKey().kind()))
        .map(Map.Entry::getValue)
        .toList();
  }

  private static List<Row> trace(Map<Cell, Value> values) {
    List<Row> rows = new ArrayList<>();
    String start = "0";
    for (int row = 1; values.containsKey(new Cell(Kind.MATCHED, row)); row++) {
      Value matched = values.getOrDefault(new Cell(Kind.MATCHED, row), NOT_YET);
      Value border =
          values.getOrDefault(
              new Cell(Kind.BORDER, row), matched.text().equals("0") ? NO_BORDER : NOT_YET);
      Value next = values.getOrDefault(new Cell(Kind.NEXT, row), NOT_YET);
      rows.add(new Row(start, List.of(matched, border, next)));
      start = next.text();
    }
    return rows;
  }
}
