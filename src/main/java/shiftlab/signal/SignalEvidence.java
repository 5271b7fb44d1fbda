package shiftlab.signal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Link;
import shiftlab.http.Markup;
import shiftlab.marking.Verdict;
import shiftlab.signal.TextEvidence.Passage;

/** What a signal rests on, side by side: a table of values, or pairs of texts. */
record SignalEvidence(List<String> headings, List<Row> rows, List<Pair> pairs, List<Link> actions) {
  /** The first heading stands over the rows' labels. */
  static SignalEvidence table(List<String> headings, List<Row> rows, List<Link> actions) {
    return new SignalEvidence(headings, rows, List.of(), actions);
  }

  static SignalEvidence texts(List<Pair> pairs) {
    return new SignalEvidence(List.of(), List.of(), pairs, List.of());
  }

  boolean isEmpty() {
    return rows.isEmpty() && pairs.isEmpty();
  }

  record Row(String label, List<Value> values) {}

  record Value(String text, boolean shared, @Nullable Verdict verdict) implements Markup.Source {
    static Value plain(String text) {
      return new Value(text, false, null);
    }

    @Override
    public void writeTo(Markup out) {
      out.start(shared ? "mark" : "span", null).ending(text);
      if (verdict != null) {
        out.start("small", "verdict " + verdict.id())
            .ending(out.message("sheet.verdict." + verdict.id()));
      }
    }
  }

  record Pair(@Nullable String title, boolean code, List<Side> sides) {}

  /** One student's text, with a link to the attempt that holds the whole of it. */
  record Side(Link attempt, String time, List<Passage> passages) implements Markup.Source {
    private static final int MOST_SHOWN = 20_000;

    @Override
    public void writeTo(Markup out) {
      int room = MOST_SHOWN;
      for (Passage passage : passages) {
        String text = passage.text();
        out.start(passage.shared() ? "mark" : "span", null)
            .ending(text.substring(0, Math.min(room, text.length())));
        room -= text.length();
        if (room < 0) {
          out.start("em", null).ending("\n" + out.message("signal.cut"));
          return;
        }
      }
    }
  }
}
