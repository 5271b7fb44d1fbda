package shiftlab.sets.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import shiftlab.search.Letters;
import shiftlab.sets.table.VariantTable.Cause;
import shiftlab.sets.table.VariantTable.Problem;
import shiftlab.variant.VariantRow;

/** Gathers values into variants, and reports what each one lacks. */
final class VariantCollector {
  private static final int MAX_DETAIL = 40;

  private record Draft(int row, Map<VariantField, String> values, List<Problem> problems) {}

  private final List<Draft> drafts = new ArrayList<>();

  void begin(int row) {
    drafts.add(new Draft(row, new EnumMap<>(VariantField.class), new ArrayList<>()));
  }

  /** Whether a value for this field would belong to the variant begun last. */
  boolean awaits(VariantField field) {
    return !drafts.isEmpty() && !last().values().containsKey(field);
  }

  void put(VariantField field, String value) {
    last().values().put(field, value);
  }

  void extra(VariantCell cell) {
    String shown = Letters.shortened(cell.value(), MAX_DETAIL);
    last().problems().add(new Problem(cell.row(), Cause.EXTRA_CELL, shown));
  }

  /**
   * Unless primes are expected, a table may have none at all. Where it has some, an empty cell is
   * more likely a slip.
   */
  VariantTable finish(int firstNumber, boolean expectsPrimes) {
    List<VariantRow> entries = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    boolean numbered = anyHas(VariantField.NUMBER);
    boolean needsPrimes = expectsPrimes || anyHas(VariantField.PRIME);
    for (int i = 0; i < drafts.size(); i++) {
      Draft draft = drafts.get(i);
      if (!numbered) {
        draft.values().put(VariantField.NUMBER, Integer.toString(firstNumber + i));
      }
      for (VariantField field : VariantField.values()) {
        if (value(draft, field).isEmpty() && (needsPrimes || field != VariantField.PRIME)) {
          draft.problems().add(new Problem(draft.row(), field.missing(), ""));
        }
      }
      problems.addAll(draft.problems());
      if (draft.problems().isEmpty()) {
        entries.add(
            new VariantRow(
                value(draft, VariantField.NUMBER),
                value(draft, VariantField.TEXT),
                value(draft, VariantField.PATTERN),
                value(draft, VariantField.PRIME)));
      }
    }
    if (drafts.isEmpty()) {
      problems.add(new Problem(0, Cause.NO_VARIANTS, ""));
    }
    return new VariantTable(entries, problems);
  }

  private boolean anyHas(VariantField field) {
    return drafts.stream().anyMatch(draft -> !value(draft, field).isEmpty());
  }

  private Draft last() {
    return drafts.get(drafts.size() - 1);
  }

  private static String value(Draft draft, VariantField field) {
    return draft.values().getOrDefault(field, "");
  }
}
