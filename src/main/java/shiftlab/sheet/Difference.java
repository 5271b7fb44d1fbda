package shiftlab.sheet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.typed.TypedSheet;

/** A cell in which two versions of a sheet differ. */
public record Difference(String label, String here, String there) {

  /** In the order of the work. */
  public static List<Difference> between(
      SheetTask worksheet, TypedSheet here, TypedSheet there, Messages messages) {
    Map<String, String> labels = new LinkedHashMap<>();
    if (!worksheet.codingFixed()) {
      worksheet
          .coding()
          .byLetter()
          .keySet()
          .forEach(
              letter ->
                  labels.put(
                      TypedSheet.codingField(letter), messages.get("sheet.label.coding", letter)));
    }
    int rows = Math.min(TypedSheet.MAX_TRACE_ROWS, Math.max(here.traceRows(), there.traceRows()));
    for (Kind kind : Kind.values()) {
      IntStream indexes =
          switch (kind) {
            case T -> IntStream.rangeClosed(0, worksheet.task().lastShift());
            case F -> IntStream.rangeClosed(1, worksheet.task().m());
            case MATCHED, BORDER, NEXT -> IntStream.rangeClosed(1, rows);
            default -> IntStream.of(0);
          };
      indexes
          .mapToObj(index -> new Cell(kind, index))
          .forEach(cell -> labels.put(cell.name(), Labels.of(cell, here, messages)));
    }
    return labels.entrySet().stream()
        .map(
            field ->
                new Difference(
                    field.getValue(), here.text(field.getKey()), there.text(field.getKey())))
        .filter(difference -> !difference.here().strip().equals(difference.there().strip()))
        .toList();
  }
}
