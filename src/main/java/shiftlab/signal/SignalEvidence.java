package shiftlab.signal;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempt;
import shiftlab.http.Link;
import shiftlab.http.Markup;
import shiftlab.marking.Verdict;
import shiftlab.signal.TextEvidence.Passage;

/** What a signal rests on, side by side: a table of values, or pairs of texts. */
record SignalEvidence(List<String> headings, List<Row> rows, List<Pair> pairs, List<Link> actions) {
  static final SignalEvidence NONE = texts(List.of());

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

  record Row(String label, List<Value> values) {
    static <T> Row of(String label, List<T> columns, Function<T, Value> value) {
      return new Row(label, columns.stream().map(value).toList());
    }
  }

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

  record Pair(Signal signal, List<Side> sides) {}

  /** One student's text, from the attempt that holds the whole of it. */
  record Side(Assignment assignment, Student author, Attempt attempt, List<Passage> passages)
      implements Markup.Source {
    private static final int MOST_SHOWN = 20_000;

    ZonedDateTime time() {
      return assignment.local(attempt.submittedAt());
    }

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
