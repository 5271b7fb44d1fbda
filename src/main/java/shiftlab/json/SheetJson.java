package shiftlab.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Sheet;
import shiftlab.search.Notation;

/** Writes a sheet with its task in the form that {@link SheetJsonReader} reads. */
public final class SheetJson {
  static final List<Kind> ROW_CELLS = List.of(Kind.MATCHED, Kind.BORDER, Kind.NEXT);

  private SheetJson() {}

  /** An object with {@code task} and {@code sheet}; its {@code toString()} is one line of JSON. */
  public static ObjectNode of(Sheet marked, Notation notation) {
    Sheet sheet = marked.writtenIn(notation);
    ObjectNode line = JsonNodeFactory.instance.objectNode();
    line.set("task", TaskJson.of(sheet.task()));
    ObjectNode json = line.putObject("sheet");
    ObjectNode coding = json.putObject("coding");
    sheet.coding().byLetter().forEach(coding::put);
    json.put(Kind.H.id(), sheet.number(Kind.H, 0));
    json.put(Kind.P.id(), sheet.number(Kind.P, 0));
    putNumbers(json, sheet, Kind.T, IntStream.rangeClosed(0, sheet.task().lastShift()));
    putSets(json, sheet, Kind.HITS, Kind.SPURIOUS, Kind.RK_SHIFTS);
    putNumbers(json, sheet, Kind.F, IntStream.rangeClosed(1, sheet.task().m()));
    notation.lead().ifPresent(lead -> json.withArray(Kind.F.id()).insert(0, lead));
    ArrayNode trace = json.putArray("trace");
    int rows = sheet.traceRows();
    for (int row = 1; row <= rows; row++) {
      ObjectNode cells = trace.addObject();
      for (Kind kind : ROW_CELLS) {
        cells.put(kind.id(), sheet.number(kind, row));
      }
    }
    putSets(json, sheet, Kind.KMP_SHIFTS, Kind.POSITIONS);
    return line;
  }

  private static void putNumbers(ObjectNode json, Sheet sheet, Kind kind, IntStream indexes) {
    ArrayNode numbers = json.putArray(kind.id());
    indexes.forEach(index -> numbers.add(sheet.number(kind, index)));
  }

  private static void putSets(ObjectNode json, Sheet sheet, Kind... kinds) {
    for (Kind kind : kinds) {
      Set<BigInteger> set = sheet.set(kind);
      if (set == null) {
        json.putNull(kind.id());
      } else {
        ArrayNode members = json.putArray(kind.id());
        set.stream().sorted().forEach(members::add);
      }
    }
  }
}
