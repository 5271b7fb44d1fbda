package shiftlab.part.counts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.Miscount;
import shiftlab.marking.Verdict;
import shiftlab.part.Disclosure;
import shiftlab.solution.Formulas;

/** Marked counts, with only what their reader may be told of them. */
public record CountsView(Counts counts, String coding, List<Row> rows) {

  record Row(
      String search,
      int given,
      @Nullable String verdict,
      String style,
      @Nullable String note,
      @Nullable String right) {}

  public static CountsView of(Counts counts, Disclosure disclosure, Messages messages) {
    return new CountsView(
        counts,
        Formulas.coding(counts.coding()),
        counts.counts().stream().map(count -> row(counts, count, disclosure, messages)).toList());
  }

  private static Row row(
      Counts counts, Counts.Count count, Disclosure disclosure, Messages messages) {
    String search = messages.about("parts.search", count.search());
    if (disclosure.level() == FeedbackLevel.SCORE) {
      return new Row(search, count.given(), null, "", null, null);
    }
    String style =
        switch (count.verdict()) {
          case CORRECT -> "success";
          case CARRIED -> "warning";
          case WRONG, BLANK -> "error";
        };
    return new Row(
        search,
        count.given(),
        messages.about("sheet.verdict", count.verdict()),
        style,
        note(counts, count, messages),
        disclosure.unanswered() && count.verdict() != Verdict.CORRECT
            ? String.valueOf(count.right())
            : null);
  }

  private static @Nullable String note(Counts counts, Counts.Count count, Messages messages) {
    if (count.verdict() == Verdict.CARRIED) {
      return messages.about("parts.carried", count.search(), counts.sheetAttempt());
    }
    Miscount miscount = count.miscount();
    return miscount == null ? null : messages.about("parts.miscount", miscount);
  }
}
