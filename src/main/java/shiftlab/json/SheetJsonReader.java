package shiftlab.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Sheet;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.Coding;
import shiftlab.search.InvalidTaskException;
import shiftlab.search.Notation;
import shiftlab.search.PrefixTable;
import shiftlab.search.Task;
import shiftlab.variant.VariantSet;

/**
 * Reads one line of JSON with a task and a sheet. The sheet may be in any {@link Notation}, and
 * comes out in the handout's.
 */
public final class SheetJsonReader {
  public static final int MAX_LINE_LENGTH = 8 * 1024 * 1024;

  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .build();
  private static final List<String> FIELDS =
      List.of("coding h p t hits spurious rkShifts f trace kmpShifts positions".split(" "));
  private static final List<String> ROW_FIELDS =
      SheetJson.ROW_CELLS.stream().map(Kind::id).toList();

  private final VariantSet variants;
  private final Notation notation;

  /** A task given as a variant's number is looked up in this set. */
  public SheetJsonReader(VariantSet variants, Notation notation) {
    this.notation = notation;
    this.variants = variants;
  }

  public Sheet read(String line) throws BadInputException {
    if (line.length() > MAX_LINE_LENGTH) {
      throw new BadInputException("the line is longer than " + MAX_LINE_LENGTH + " characters");
    }
    // A decoder puts this character for any letter that it cannot read, so all would look the same.
    if (line.indexOf('\uFFFD') >= 0) {
      throw new BadInputException("this is not valid UTF-8; save the file as UTF-8");
    }
    JsonNode json = parse(line);
    try {
      Task task = TaskJson.read(new JsonField("task", json.path("task")), variants);
      return readSheet(task, new JsonField("sheet", json.path("sheet")).required());
    } catch (InvalidTaskException e) {
      throw new BadInputException(e.getMessage());
    }
  }

  private static JsonNode parse(String line) throws BadInputException {
    try (JsonParser parser = JSON.createParser(line)) {
      JsonNode json = JSON.readTree(parser);
      if (json == null || !json.isObject() || parser.nextToken() != null) {
        throw new BadInputException("a line must be one JSON object with \"task\" and \"sheet\"");
      }
      return json;
    } catch (JsonEOFException e) {
      throw new BadInputException("the JSON is cut short; each sheet must be on one line");
    } catch (StreamConstraintsException | NumberFormatException | ArithmeticException e) {
      throw new BadInputException(
          "a value is too long or nested too deep; numbers have at most %s digits"
              .formatted(Sheet.MAX_DIGITS));
    } catch (JsonProcessingException e) {
      // What follows the cause is advice on the parser's settings, of no use to the reader.
      String cause =
          e.getOriginalMessage().replaceFirst("(?s)(: enable | \\(for | \\(not rec).*", "");
      String place = e.getLocation() == null ? "" : " near column " + e.getLocation().getColumnNr();
      throw new BadInputException("not valid JSON" + place + ": " + cause);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Sheet readSheet(Task task, JsonField json) throws BadInputException {
    json.allowOnly(FIELDS);
    Sheet.Builder sheet = new Sheet.Builder(task, readCoding(task, json.get("coding")));
    json.get(Kind.H.id()).power().ifPresent(h -> sheet.number(Kind.H, 0, h));
    readNumber(sheet, Kind.P, 0, json.get(Kind.P.id()));
    int shift = 0;
    for (JsonField hash : json.get(Kind.T.id()).items(task.lastShift() + 1)) {
      readNumber(sheet, Kind.T, shift++, hash);
    }
    readTable(sheet, task, json.get(Kind.F.id()));
    // Room for a trace that runs on to the end of the text, and for whatever the form accepts.
    int longestList = Math.max(task.n() + 1, TypedSheet.MAX_TRACE_ROWS);
    int row = 1;
    for (JsonField cells : json.get("trace").items(longestList)) {
      readRow(sheet, row++, cells);
    }
    for (Kind kind : Kind.values()) {
      if (kind.isSet()) {
        json.get(kind.id()).set(longestList).ifPresent(set -> sheet.set(kind, set));
      }
    }
    return sheet.build().readFrom(notation);
  }

  /**
   * The array is the table as a book prints it. Its lead, if it has one, is no cell. Many books end
   * such a table one value early, and the value that they do not ask for then counts as right.
   */
  private void readTable(Sheet.Builder sheet, Task task, JsonField table) throws BadInputException {
    int leads = notation.lead().isPresent() ? 1 : 0;
    List<JsonField> values = table.items(leads + task.m());
    for (int place = 0; place < values.size(); place++) {
      Optional<BigInteger> value = values.get(place).number();
      if (place >= leads && value.isPresent()) {
        sheet.number(Kind.F, place + 1 - leads, value.get());
      }
    }
    if (leads == 1 && values.size() == task.m() && !values.get(task.m() - 1).isAbsent()) {
      sheet.number(Kind.F, task.m(), notation.value(PrefixTable.of(task.pattern()).f(task.m())));
    }
  }

  private static void readRow(Sheet.Builder sheet, int row, JsonField cells)
      throws BadInputException {
    cells.allowOnly(ROW_FIELDS);
    JsonField matched = cells.get(Kind.MATCHED.id());
    JsonField border = cells.get(Kind.BORDER.id());
    readNumber(sheet, Kind.MATCHED, row, matched);
    // With nothing matched the border is no cell, and people type a dash there.
    if (!border.value().isTextual() || !matched.number().equals(Optional.of(BigInteger.ZERO))) {
      readNumber(sheet, Kind.BORDER, row, border);
    }
    readNumber(sheet, Kind.NEXT, row, cells.get(Kind.NEXT.id()));
  }

  private static void readNumber(Sheet.Builder sheet, Kind kind, int index, JsonField field)
      throws BadInputException {
    field.number().ifPresent(number -> sheet.number(kind, index, number));
  }

  private static Coding readCoding(Task task, JsonField coding) throws BadInputException {
    List<String> letters = coding.names();
    Map<String, BigInteger> digits = new HashMap<>();
    for (String letter : letters) {
      if (letter.codePointCount(0, letter.length()) != 1) {
        throw new BadInputException(
            coding.path() + ": \"" + JsonField.shortened(letter) + "\" is not one letter");
      }
      coding.get(letter).number().ifPresent(digit -> digits.put(letter, digit));
    }
    return letters.isEmpty() ? Coding.alphabetical(task) : Coding.of(task, digits);
  }
}
