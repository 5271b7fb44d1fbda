package shiftlab.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import shiftlab.http.Markup;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.search.Letters;
import shiftlab.search.Notation;
import shiftlab.search.PrefixTable;
import shiftlab.search.Task;
import shiftlab.solution.Formulas;
import shiftlab.solution.Strip;

/**
 * Shows what one step of the work needs: the letters that it is about, and the earlier values that
 * it takes. Those come from the student's sheet alone, so a picture gives nothing away.
 *
 * @param givens single values, written in a line
 * @param series values under their indexes, such as a whole prefix table
 */
public record Picture(List<Strip> strips, List<Value> givens, List<Value> series)
    implements Markup.Source {
  /** A value with its name. The first of a series holds the headings for the others. */
  record Value(String name, String text) {}

  public static Picture of(Cell cell, Marks marks, Messages messages) {
    return new Painter(marks.sheet(), marks.rowStarts(), marks.sheet().task(), messages)
        .paint(cell);
  }

  @Override
  public void writeTo(Markup out) {
    write(out, "givens", givens);
    strips.forEach(strip -> strip.writeTo(out));
    write(out, "series", series);
  }

  private static void write(Markup out, String style, List<Value> values) {
    if (!values.isEmpty()) {
      out.start("dl", style).with("translate", "no");
      for (Value value : values) {
        out.start("div", null).start("dt", null).ending(value.name());
        out.start("dd", null).ending(value.text()).end();
      }
      out.end();
    }
  }

  static Picture of(Strip strip, Value... givens) {
    return new Picture(List.of(strip), List.of(givens), List.of());
  }

  static Picture values(List<Value> series, Value... givens) {
    return new Picture(List.of(), List.of(givens), series);
  }

  static Value given(String name, int number) {
    return new Value(name, Integer.toString(number));
  }

  /** Adds the right prefix table, for a sheet that gives it to the student. */
  Picture withGivenTable(Task task, Notation notation) {
    List<String> table =
        PrefixTable.of(task.pattern()).values().stream()
            .map(notation::value)
            .map(Formulas::signed)
            .toList();
    return new Picture(strips, givens, series("k", notation.write(Labels.LOOKED_UP), 1, table));
  }

  public Picture seriesAlone() {
    return new Picture(List.of(), List.of(), series);
  }

  private static List<Value> series(String index, String name, int first, List<String> texts) {
    List<Value> series = new ArrayList<>(List.of(new Value(index, name)));
    texts.forEach(text -> series.add(new Value(Integer.toString(first + series.size() - 1), text)));
    return series;
  }

  /** Draws the picture for a cell. It is given the student's sheet and never the solution. */
  private record Painter(Sheet sheet, List<Integer> rowStarts, Task task, Messages messages) {
    Picture paint(Cell cell) {
      int index = cell.index();
      Value d = given("d", task.radix());
      Value q = given("q", task.prime());
      return switch (cell.kind()) {
        case H -> values(List.of(), d, given("m", task.m()), q);
        case P ->
            Picture.of(digits(Strip.lit("P", task.pattern(), 0, task.m()), task.pattern()), d, q);
        case T ->
            index == 0
                ? of(window(0), d, q)
                : of(
                    window(index),
                    d,
                    q,
                    own("h", Kind.H, 0),
                    own(Formulas.hashName(index - 1), Kind.T, index - 1));
        case HITS -> values(own("S", "t", Kind.T, 0, task.lastShift()), own("p", Kind.P, 0));
        case SPURIOUS -> of(alignment(0, 0), named(Kind.HITS));
        case RK_SHIFTS -> values(List.of(), named(Kind.HITS), named(Kind.SPURIOUS));
        case F -> of(prefix(index));
        case MATCHED -> of(alignment(rowStarts.get(index - 1), task.m()));
        case BORDER ->
            values(
                own("k", messages.notation().write(Labels.LOOKED_UP), Kind.F, 1, task.m()),
                own("k", Kind.MATCHED, index));
        case NEXT -> move(index);
        case KMP_SHIFTS -> values(rows(), given("m", task.m()));
        case POSITIONS -> values(List.of(), named(Kind.KMP_SHIFTS));
      };
    }

    private Picture move(int row) {
      int start = rowStarts.get(row - 1);
      Value matched = own("k", Kind.MATCHED, row);
      Strip strip = alignment(start, sheet.numberWithin(Kind.MATCHED, row, 0, task.m()).orElse(0));
      return matched.text().equals("0")
          ? of(strip, given("S", start), matched)
          : of(
              strip,
              given("S", start),
              matched,
              own(messages.notation().write("f[k]"), Kind.BORDER, row));
    }

    private Value named(Kind kind) {
      return own(messages.get("sheet.short." + kind.id()), kind, 0);
    }

    /** One of the student's values, or a question mark if it is blank. */
    private Value own(String name, Kind kind, int index) {
      String text = CellText.of(sheet, new Cell(kind, index), messages);
      return new Value(name, text.isEmpty() ? Labels.UNKNOWN : text);
    }

    /** A series of the student's values. It is empty if none of them is written. */
    private List<Value> own(String index, String name, Kind kind, int first, int last) {
      List<String> texts =
          IntStream.rangeClosed(first, last).mapToObj(i -> own("", kind, i).text()).toList();
      return texts.stream().allMatch(Labels.UNKNOWN::equals)
          ? List.of()
          : series(index, name, first, texts);
    }

    private List<Value> rows() {
      List<Value> rows = new ArrayList<>(List.of(new Value("S", "k")));
      rowStarts.forEach(start -> rows.add(own(start.toString(), Kind.MATCHED, rows.size())));
      return rows;
    }

    private Strip window(int shift) {
      return digits(Strip.lit("T", task.text(), shift, task.m()), task.text());
    }

    private Strip digits(Strip.Row row, Letters letters) {
      return new Strip(
          messages.get("sheet.strip.digits"),
          List.of(
              Strip.ruler(letters.length(), messages), row, Strip.digits(letters, sheet.coding())));
    }

    private Strip prefix(int i) {
      List<String> known = new ArrayList<>();
      messages.notation().lead().ifPresent(lead -> known.add(Formulas.signed(lead)));
      IntStream.range(1, i).forEach(j -> known.add(own("", Kind.F, j).text()));
      known.add(Labels.UNKNOWN);
      return Strip.overTable(
          messages.get("sheet.strip.pattern"),
          Strip.lit("P", task.pattern(), 0, i),
          known,
          messages.notation());
    }

    private Strip alignment(int shift, int lit) {
      List<Strip.Box> pattern =
          new ArrayList<>(Collections.nCopies(shift, new Strip.Box("", "gap", null)));
      pattern.addAll(Strip.letters("P", "letters", task.pattern()).boxes());
      return new Strip(
          messages.get("solution.picture.alignment", shift),
          List.of(
              Strip.ruler(task.n(), messages),
              Strip.lit("T", task.text(), shift, lit),
              new Strip.Row("P", "letters", pattern)));
    }
  }
}
