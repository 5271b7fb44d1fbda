package shiftlab.roster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import shiftlab.form.Field;
import shiftlab.form.FormFields;
import shiftlab.http.Messages;
import shiftlab.roster.list.RosterColumn;
import shiftlab.roster.list.RosterLayout;
import shiftlab.roster.list.RosterList;
import shiftlab.search.Letters;

/**
 * The preview's fields for the columns and the first row of each list. Lists whose columns were
 * recognised alike share their choices, so that a workbook of many groups is corrected once.
 */
final class LayoutFields {
  private static final int SAMPLES = 2;
  private static final int MAX_SAMPLE = 24;
  private static final int LAST_ROW = 1_048_576;

  /** A form takes 500 fields, and the rest of the preview needs its share. */
  private static final int MAX_FIELDS = 120;

  private final FormFields fields;
  private final Messages messages;
  private final Map<List<RosterColumn>, List<RosterColumn>> chosen = new HashMap<>();
  private int declared;

  LayoutFields(FormFields fields, Messages messages) {
    this.fields = fields;
    this.messages = messages;
  }

  /**
   * Adds the fields of a list, and returns the layout that they choose. A list after the first gets
   * no fields once the form has too many.
   */
  RosterLayout declare(RosterList list, String suffix, String prefix) {
    RosterLayout recognised = list.layout();
    boolean isNew = !list.layout().hasNames() || !chosen.containsKey(recognised.columns());
    List<RosterColumn> columns = chosen.getOrDefault(recognised.columns(), recognised.columns());
    int needed = 1 + (isNew ? columns.size() : 0);
    if (declared > 0 && declared + needed > MAX_FIELDS) {
      return new RosterLayout(recognised.firstRow(), columns);
    }
    declared += needed;
    if (isNew) {
      columns = columns(list, suffix, prefix);
    }
    if (recognised.hasNames()) {
      chosen.put(recognised.columns(), columns);
    }
    String name = "first-row" + suffix;
    fields.labelled(name, prefix + messages.get("list.field.first-row"));
    int firstRow = recognised.firstRow();
    return new RosterLayout(
        fields.integer(name, firstRow, 1, Math.max(LAST_ROW, firstRow)), columns);
  }

  private List<RosterColumn> columns(RosterList list, String suffix, String prefix) {
    List<Field.Choice> kinds =
        Arrays.stream(RosterColumn.values())
            .map(kind -> new Field.Choice(kind.name(), messages.about("list.column", kind)))
            .toList();
    List<RosterColumn> columns = new ArrayList<>();
    for (RosterColumn recognised : list.layout().columns()) {
      int number = columns.size() + 1;
      String name = "column-" + number + suffix;
      fields.labelled(
          name, prefix + messages.get("list.field.column", number, samples(list, number - 1)));
      columns.add(RosterColumn.valueOf(fields.select(name, recognised.name(), kinds)));
    }
    return columns;
  }

  private static String samples(RosterList list, int column) {
    return list.table().rows().stream()
        .filter(row -> row.number() >= list.layout().firstRow())
        .map(row -> row.cell(column))
        .filter(cell -> !cell.isBlank())
        .limit(SAMPLES)
        .map(cell -> Letters.shortened(cell, MAX_SAMPLE))
        .collect(Collectors.joining("; "));
  }
}
