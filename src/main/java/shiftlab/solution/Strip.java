package shiftlab.solution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Markup;
import shiftlab.http.Messages;
import shiftlab.search.Coding;
import shiftlab.search.Letters;
import shiftlab.search.Notation;
import shiftlab.search.PrefixTable;
import shiftlab.search.Solution;
import shiftlab.search.Task;

/**
 * A picture of strings: rows of squares, a letter or a digit in each, under a ruler.
 *
 * @param label what a screen reader says in its place
 */
public record Strip(String label, List<Row> rows) implements Markup.Source {
  private static final int ACROSS_A_PAGE = 33;
  private static final int DIGITS_IN_A_SQUARE = 2;
  private static final String TABLE_ROW = "letters table";

  /** The style is a class name in {@code strip.css}. */
  public record Row(String name, String style, List<Box> boxes) {}

  /** One square. A digit's square names its letter, so that a script can follow the coding. */
  public record Box(String text, @Nullable String style, @Nullable String letter) {}

  /** Whether a number, such as a character code, needs a wider square than a letter does. */
  private boolean hasLongDigits() {
    return rows.stream()
        .flatMap(row -> row.boxes().stream())
        .anyMatch(box -> box.letter() != null && box.text().length() > DIGITS_IN_A_SQUARE);
  }

  private String style() {
    if (rows.get(rows.size() - 1).style().equals(TABLE_ROW)) {
      return "strip over-table";
    }
    return hasLongDigits() ? "strip long-digits" : "strip";
  }

  @Override
  public void writeTo(Markup out) {
    out.start("div", style()).with("role", "group");
    out.with("tabindex", "0").with("aria-label", label).with("translate", "no");
    for (Row row : rows) {
      out.start("div", "strip-row " + row.style()).with("aria-hidden", "true");
      out.start("b", null).ending(row.name()).start("div", null);
      for (Box box : row.boxes()) {
        out.start("span", box.style()).with("data-letter", box.letter()).ending(box.text());
      }
      out.end().end();
    }
    out.end();
  }

  /** The numbers of so many letters. */
  public static Row ruler(int length, Messages messages) {
    return numbers(messages.notation().firstIndex(), length);
  }

  private static Row numbers(int first, int count) {
    return new Row(
        "", "ruler", boxes(count, i -> new Box(Integer.toString(first + i - 1), null, null)));
  }

  public static Row letters(String name, String style, Letters letters) {
    return new Row(
        name, style, boxes(letters.length(), i -> new Box(letters.letter(i), null, null)));
  }

  public static Row digits(Letters letters, Function<String, String> digitOf) {
    return new Row(
        "",
        "digits",
        boxes(
            letters.length(),
            i -> new Box(digitOf.apply(letters.letter(i)), null, letters.letter(i))));
  }

  public static Row digits(Letters letters, Coding coding) {
    return digits(letters, letter -> Integer.toString(coding.digit(letter.codePointAt(0))));
  }

  /** The letters, with so many of them lit after those that are skipped. */
  public static Row lit(String name, Letters letters, int skipped, int count) {
    IntFunction<Box> box =
        i -> new Box(letters.letter(i), i > skipped && i <= skipped + count ? "lit" : null, null);
    return new Row(name, "letters", boxes(letters.length(), box));
  }

  /** The pattern over its prefix table. */
  public static Strip table(Letters pattern, Messages messages) {
    Notation notation = messages.notation();
    List<Integer> values = notation.values(PrefixTable.of(pattern));
    return overTable(
        messages.get("solution.picture.table", Formulas.listed(values, messages)),
        letters("P", "letters", pattern),
        values.stream().map(Formulas::signed).toList(),
        notation);
  }

  /**
   * The pattern over a table's first values, its lead among them. A value stands under the letter
   * that has its index.
   */
  public static Strip overTable(String label, Row pattern, List<String> values, Notation notation) {
    int first = notation.index(notation.lead().isPresent() ? 0 : 1);
    List<Box> letters =
        new ArrayList<>(
            Collections.nCopies(notation.firstIndex() - first, new Box("", "gap", null)));
    letters.addAll(pattern.boxes());
    return new Strip(
        label,
        List.of(
            numbers(first, notation.index(pattern.boxes().size()) - first + 1),
            new Row(pattern.name(), pattern.style(), letters),
            new Row(
                notation.name(),
                TABLE_ROW,
                boxes(values.size(), i -> new Box(values.get(i - 1), null, null)))));
  }

  /** The text with the window at a shift lit, over its digits. */
  static Strip window(String label, Solution solution, int shift, Messages messages) {
    Task task = solution.task();
    return new Strip(
        label,
        List.of(
            ruler(task.n(), messages),
            lit("T", task.text(), shift, task.m()),
            digits(task.text(), solution.coding())));
  }

  /**
   * The pattern under the text at a shift. Its first letters are known to match, those up to {@code
   * matched} were compared and match, and the next one differs.
   */
  public static Strip alignment(Task task, int shift, int known, int matched, Messages messages) {
    IntFunction<Box> textBox =
        i ->
            new Box(
                task.text().letter(i), comparedStyle(i - shift, known, matched, task.m()), null);
    IntFunction<Box> patternBox =
        i ->
            i <= shift
                ? new Box("", "gap", null)
                : new Box(
                    task.pattern().letter(i - shift),
                    comparedStyle(i - shift, known, matched, task.m()),
                    null);
    return new Strip(
        messages.get("solution.picture.alignment", shift),
        List.of(
            ruler(task.n(), messages),
            new Row("T", "letters", boxes(task.n(), textBox)),
            new Row("P", "letters", boxes(shift + task.m(), patternBox))));
  }

  /** Cuts a text that is too long for a printed page down to the letters around this shift. */
  Strip around(int shift, Task task) {
    int length = Math.max(ACROSS_A_PAGE, task.m() + 2);
    if (task.n() <= length) {
      return this;
    }
    int first = Math.max(0, Math.min(shift - (length - task.m()) / 2, task.n() - length));
    return new Strip(
        label,
        rows.stream()
            .map(
                row ->
                    new Row(
                        row.name(),
                        row.style(),
                        row.boxes().stream().skip(first).limit(length).toList()))
            .toList());
  }

  private static @Nullable String comparedStyle(int position, int known, int matched, int m) {
    if (position < 1 || position > Math.min(matched + 1, m)) {
      return null;
    }
    if (position <= known) {
      return "known";
    }
    return position <= matched ? "match" : "mismatch";
  }

  private static List<Box> boxes(int count, IntFunction<Box> box) {
    return IntStream.rangeClosed(1, count).mapToObj(box).toList();
  }
}
