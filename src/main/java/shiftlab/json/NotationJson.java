package shiftlab.json;

import shiftlab.search.Notation;

/** A notation as the JSON export has it. */
public record NotationJson(String table, int firstIndex, String tableName) {
  public static NotationJson of(Notation notation) {
    return new NotationJson(notation.table().id(), notation.firstIndex(), notation.name());
  }
}
