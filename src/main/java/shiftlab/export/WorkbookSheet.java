package shiftlab.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import shiftlab.grade.Change;

/** A workbook's sheet with one table from A1, which prints on A4, one page wide. */
record WorkbookSheet<R>(Worksheet sheet, List<Column<R>> columns, List<R> rows) {
  private static final int ROWS_HELD = 200;

  /** Widths are in digits. */
  private static final int MOST_WIDTH = 40;

  private static final int TIME_WIDTH = 15;
  private static final int PADDING = 2;
  private static final int PORTRAIT_WIDTH = 125;

  /** Excel lets a row grow to 31 lines, so a longer text needs a wider column. */
  private static final int MOST_LINES = 25;

  private static final int LINE_HEIGHT = 13;
  private static final String FONT = "Arial";

  /** Excel allows a header 255 characters, of which the codes for its font take 29. */
  private static final int MOST_HEADER = 225;

  static Workbook book(OutputStream out) {
    Workbook book = new Workbook(out, "Shiftlab", "1.0");
    // Every system has this font or one of the same measure, so the widths hold.
    book.setGlobalDefaultFont(FONT, 10);
    return book;
  }

  /** The names go into the page's header, where they move no cell, and the notes below the rows. */
  void write(List<String> names, List<String> notes) throws IOException {
    int[] widths = columns.stream().mapToInt(this::width).toArray();
    int whole = IntStream.of(widths).sum();
    int lines = 1;
    for (int place = 0; place < columns.size(); place++) {
      String heading = columns.get(place).heading();
      sheet.width(place, widths[place]);
      sheet.value(0, place, heading);
      ruled(sheet.style(0, place)).bold().horizontalAlignment("center").set();
      lines = Math.max(lines, lines(heading, widths[place]));
    }
    // A filter's button covers the end of the last line.
    makeRoom(0, lines + 1);
    sheet.freezePane(1, 1);
    setUpPage(names, whole > PORTRAIT_WIDTH);
    for (int from = 1; from <= rows.size(); from += ROWS_HELD) {
      fill(from, Math.min(rows.size(), from + ROWS_HELD - 1), widths);
      sheet.flush();
    }
    int row = rows.size() + 2;
    for (String note : notes) {
      sheet.value(row, 0, note);
      sheet.range(row, 0, row, columns.size() - 1).style().merge().wrapText(true).set();
      makeRoom(row++, lines(note, whole));
    }
    sheet.finish();
  }

  private void setUpPage(List<String> names, boolean wide) {
    sheet.paperSize(PaperSize.A4_PAPER);
    sheet.pageOrientation(wide ? "landscape" : "portrait");
    sheet.fitToWidth((short) 1);
    sheet.fitToHeight((short) 0);
    sheet.repeatRows(0);
    sheet.leftMargin(0.4f);
    sheet.rightMargin(0.4f);
    sheet.topMargin(1f);
    sheet.bottomMargin(0.6f);
    sheet.header(header(names), Position.LEFT, FONT, 12);
    sheet.footer("&P / &N", Position.RIGHT, FONT, 9);
  }

  /** The first name has a line of its own. The longest gives way until all of them fit. */
  static String header(List<String> names) {
    List<String> kept = new ArrayList<>(names);
    while (true) {
      // A single & would start a code.
      String header =
          (kept.get(0) + "\n" + String.join(" · ", kept.subList(1, kept.size())))
              .replace("&", "&&");
      if (header.length() <= MOST_HEADER) {
        return header;
      }
      String longest = Collections.max(kept, Comparator.comparingInt(String::length));
      int end = longest.offsetByCodePoints(longest.length(), -2);
      kept.set(kept.indexOf(longest), longest.substring(0, end) + "…");
    }
  }

  private void fill(int from, int to, int[] widths) {
    ruled(sheet.range(from, 0, to, columns.size() - 1).style()).set();
    for (int row = from; row <= to; row++) {
      int lines = 1;
      for (int place = 0; place < columns.size(); place++) {
        Column.Value value = columns.get(place).value().apply(rows.get(row - 1));
        put(row, place, value);
        if (value instanceof Column.Text text) {
          lines = Math.max(lines, lines(text.text(), widths[place]));
        }
      }
      makeRoom(row, lines);
    }
  }

  /** LibreOffice does not fit a row to its wrapped text when it opens the file. */
  private void makeRoom(int row, int lines) {
    if (lines > 1) {
      sheet.rowHeight(row, Math.min(Worksheet.MAX_ROW_HEIGHT, lines * LINE_HEIGHT + 2));
    }
  }

  /** How many lines the text takes once it is wrapped between its words. */
  private static int lines(String text, int width) {
    int lines = 0;
    for (String paragraph : text.split("\n", -1)) {
      double used = 0;
      lines++;
      for (String word : paragraph.split(" ", -1)) {
        double length = measure(word);
        if (used > 0 && used + length > width - 1) {
          lines++;
          used = 0;
        }
        lines += (int) (length / width);
        used += length % width + 0.5;
      }
    }
    return lines;
  }

  /** Roughly, in digits. */
  private static double measure(String text) {
    return text.chars()
        .mapToDouble(letter -> letter == ' ' ? 0.5 : Character.isUpperCase(letter) ? 1.4 : 1.05)
        .sum();
  }

  private static StyleSetter ruled(StyleSetter style) {
    return style.borderStyle(BorderStyle.THIN).verticalAlignment("top").wrapText(true);
  }

  private void put(int row, int place, Column.Value value) {
    if (value instanceof Column.Text text && !text.text().isEmpty()) {
      sheet.value(row, place, text.text());
      // In the text format, 00123 and =1+1 stay as they are even when the cell is edited.
      format(row, place, "@");
    } else if (value instanceof Column.Term term) {
      sheet.value(row, place, term.word());
    } else if (value instanceof Column.Figure figure) {
      put(row, place, figure);
    } else if (value instanceof Column.Time time && time.time() != null) {
      sheet.value(row, place, time.time().toLocalDateTime());
      format(row, place, "yyyy-mm-dd hh:mm");
    }
  }

  private void put(int row, int place, Column.Figure figure) {
    if (figure.number() != null) {
      sheet.value(row, place, figure.number());
      if (!figure.sign().isEmpty()) {
        format(row, place, "General\\" + figure.sign());
      }
    } else if (!figure.sign().isEmpty()) {
      sheet.value(row, place, figure.sign());
      ruled(sheet.style(row, place)).horizontalAlignment("right").set();
    }
  }

  private void format(int row, int place, String format) {
    sheet.style(row, place).format(format).set();
  }

  /** A heading wraps between its words, so that it does not shrink the print. */
  private int width(Column<R> column) {
    double longest =
        Stream.of(column.heading().split("[ \n]", -1))
            .mapToDouble(WorkbookSheet::measure)
            .reduce(measure(column.heading()) / 4, Math::max);
    for (R row : rows) {
      longest = Math.max(longest, span(column.value().apply(row)));
    }
    return (int) Math.ceil(Math.max(Math.min(MOST_WIDTH, longest + PADDING), longest / MOST_LINES));
  }

  private static double span(Column.Value value) {
    if (value instanceof Column.Text text) {
      return measure(text.text());
    }
    if (value instanceof Column.Term term) {
      return measure(term.word());
    }
    if (value instanceof Column.Figure figure) {
      return Change.plain(figure.number()).length() + 1.5 * figure.sign().length();
    }
    return TIME_WIDTH;
  }
}
