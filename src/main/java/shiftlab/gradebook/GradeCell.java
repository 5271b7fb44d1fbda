package shiftlab.gradebook;

import java.time.ZonedDateTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.grade.Defence;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeItem;
import shiftlab.grade.GradeLine;
import shiftlab.http.Markup;
import shiftlab.http.Messages;
import shiftlab.marking.Worth;

/**
 * A cell of the gradebook: points, with signs after them. Its shade goes from 0 to 4 with the share
 * earned, and only the defence has a date. It writes its own HTML, since a page has thousands.
 */
record GradeCell(
    String style, String figure, @Nullable String shade, Set<Sign> signs, @Nullable String date)
    implements Markup.Source {
  private static final List<Double> SHADES_FROM = List.of(0.35, 0.6, 0.75, 0.9);

  /** What can be special about a grade. */
  enum Sign {
    AWAITS("?", "gradebook.progress.incomplete"),
    UNDEFENDED("◇", "defence.awaited"),
    OVERRIDDEN("*", "my.overridden"),
    LATE("◷", "my.late"),
    NOT_PASSED("▼", "my.not-passed");

    private final String glyph;
    private final String wordKey;

    Sign(String glyph, String wordKey) {
      this.glyph = glyph;
      this.wordKey = wordKey;
    }

    String glyph() {
      return glyph;
    }

    String wordKey() {
      return wordKey;
    }
  }

  /** An incomplete grade is not shaded, as it would look like a poor one. */
  static GradeCell ofTotal(Grade grade, Messages messages) {
    Set<Sign> signs = signs(grade.awaitsMark(), grade.overridden(), grade.late());
    if (grade.awaitsDefence()) {
      signs.add(Sign.UNDEFENDED);
    }
    if (grade.hasFailed()) {
      signs.add(Sign.NOT_PASSED);
    }
    return new GradeCell(
        "number points",
        messages.format(grade.points()),
        grade.incomplete() ? null : shade(grade.share()),
        signs,
        null);
  }

  static GradeCell ofItem(Grade grade, GradeItem item, Worth worth, Messages messages) {
    GradeLine line = GradeLine.sum(item.id(), grade.linesOf(item));
    BigFraction share = line.afterLateness();
    Defence defence = grade.defence();
    ZonedDateTime at = defence != null && item.has(defence.line().id()) ? defence.at() : null;
    return new GradeCell(
        "number",
        line.awaitsMark() && share == null ? "" : messages.format(worth.of(share)),
        shade(share),
        signs(line.awaitsMark(), line.overridden(), line.late()),
        at == null ? null : messages.format(at.toLocalDate()));
  }

  @Override
  public void writeTo(Markup out) {
    out.start("td", style).with("data-shade", shade);
    if (date != null) {
      // The year would cost a wide table its room.
      out.start("small", "date")
          .with("title", date)
          .ending("(" + date.substring(0, date.lastIndexOf('.')) + ") ");
    }
    out.text(figure).start("span", "signs");
    for (Sign sign : signs) {
      out.start("abbr", null)
          .with("role", "img")
          .with("title", out.message(sign.wordKey()))
          .ending(sign.glyph());
    }
    out.end().end();
  }

  private static @Nullable String shade(@Nullable BigFraction share) {
    return share == null
        ? null
        : String.valueOf(
            SHADES_FROM.stream().filter(least -> share.doubleValue() >= least).count());
  }

  private static Set<Sign> signs(boolean awaits, boolean overridden, boolean late) {
    Set<Sign> signs = EnumSet.noneOf(Sign.class);
    if (awaits) {
      signs.add(Sign.AWAITS);
    }
    if (overridden) {
      signs.add(Sign.OVERRIDDEN);
    }
    if (late) {
      signs.add(Sign.LATE);
    }
    return signs;
  }
}
