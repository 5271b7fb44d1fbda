package shiftlab.sets.table;

import java.util.ArrayList;
import java.util.List;
import shiftlab.http.Messages;
import shiftlab.table.RowPlaces;
import shiftlab.table.Table;
import shiftlab.table.TableFile;
import shiftlab.variant.DraftSet;
import shiftlab.variant.PrimeChoice;

/** The variants of all of a file's sheets, and the names of the sheets that were not read. */
public record VariantSheets(List<Part> parts, List<String> unread) {
  /** A sheet's variants. The name is empty if the file has no other sheet. */
  record Part(String sheet, VariantTable table) {}

  /** Passes over hidden sheets and those without variants, unless that would leave none. */
  public static VariantSheets read(TableFile file) {
    List<TableFile.Sheet> sheets = file.sheets();
    List<TableFile.Sheet> visible = sheets.stream().filter(sheet -> !sheet.hidden()).toList();
    List<TableFile.Sheet> wanted =
        sheets.size() == 1
            ? sheets
            : visible.stream().filter(sheet -> hasVariants(sheet.table())).toList();
    List<TableFile.Sheet> read =
        wanted.isEmpty() ? (visible.isEmpty() ? sheets : visible).subList(0, 1) : wanted;
    List<Part> parts = new ArrayList<>();
    int count = 0;
    for (TableFile.Sheet sheet : read) {
      VariantTable table = VariantTableReader.read(sheet.table(), count + 1);
      parts.add(new Part(sheets.size() == 1 ? "" : sheet.name(), table));
      count += table.entries().size();
    }
    return new VariantSheets(
        List.copyOf(parts),
        sheets.stream().filter(sheet -> !read.contains(sheet)).map(TableFile.Sheet::name).toList());
  }

  /** Words each fault with its sheet and row. The variants are complete only if there is none. */
  public List<String> problems(Messages messages) {
    List<String> lines = new ArrayList<>();
    for (Part part : parts) {
      for (VariantTable.Problem problem : part.table().problems()) {
        String cause = messages.about("sets.table", problem.cause(), problem.detail());
        lines.add(RowPlaces.before(cause, part.sheet(), problem.row(), messages));
      }
    }
    return lines;
  }

  /** Whether a sheet has no primes, so that {@link #draft} chooses them. */
  public boolean lacksPrimes() {
    return parts.stream().anyMatch(part -> part.table().lacksPrimes());
  }

  public DraftSet draft(String id, int radix) {
    return new DraftSet(
        id,
        radix,
        parts.stream()
            .flatMap(part -> part.table().entries().stream())
            .map(row -> row.prime().isEmpty() ? PrimeChoice.completed(row, radix) : row)
            .toList());
  }

  private static boolean hasVariants(Table table) {
    VariantTable read = VariantTableReader.read(table, 1);
    return (VariantTableReader.hasHeader(table)
            && read.problems().stream().noneMatch(problem -> problem.row() == 0))
        || read.entries().stream()
            .anyMatch(
                entry ->
                    entry.prime().matches("\\d++")
                        && !(entry.text() + entry.pattern()).contains(" "));
  }
}
