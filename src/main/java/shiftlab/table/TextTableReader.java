package shiftlab.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.FieldModifier;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shiftlab.table.TableException.Reason;

/** Reads CSV, TSV and plain lists. */
final class TextTableReader {
  private static final Pattern DECLARATION =
      Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t ]*+(\\r\\n|\\r|\\n|\\z)");

  /** The way to make Excel keep leading zeros in a CSV file. */
  private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");

  /** Excel can pad a row with empty fields up to its own last column. */
  private static final int MAX_FIELDS = 16_384;

  private TextTableReader() {}

  static TableFile read(String whole) {
    // Word processors put these breaks into copied text.
    String text =
        whole
            .replace("\uFEFF", "")
            .replace('\u2028', '\n')
            .replace('\u2029', '\n')
            .replace('\u000B', '\n');
    Matcher declaration = DECLARATION.matcher(text);
    if (declaration.lookingAt()) {
      return parse(text.substring(declaration.end()), declaration.group(1).charAt(0));
    }
    String lines = Recipients.oneALine(text);
    return parse(lines, Separators.detect(lines));
  }

  private static TableFile parse(String text, char separator) {
    TableBuilder table = new TableBuilder();
    int row = 1;
    try (CsvReader<CsvRecord> records = open(text, separator)) {
      for (CsvRecord record : records) {
        table.add(row, record.getFields());
        row++;
      }
    } catch (CsvParseException e) {
      throw TableException.behind(e, Reason.BROKEN_QUOTES, row);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return table.build();
  }

  /** Strict about quotes, because one left open would swallow the rows below it. */
  private static CsvReader<CsvRecord> open(String text, char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .skipEmptyLines(false)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .allowUnclosedQuote(false)
        .trimWhitespacesAroundQuotes(separator > ' ')
        .build(
            CsvRecordHandler.of(
                handler -> handler.maxFields(2 * MAX_FIELDS).fieldModifier(new Fields())),
            text);
  }

  private static final class Fields implements FieldModifier {
    @Override
    public String modify(long line, int column, boolean quoted, String field) {
      if (column >= MAX_FIELDS) {
        throw new TableException(Reason.TOO_MANY_COLUMNS, (int) line, Table.MAX_COLUMNS);
      }
      Matcher formula = TEXT_FORMULA.matcher(field);
      return formula.matches() ? formula.group(1) : field;
    }
  }
}
