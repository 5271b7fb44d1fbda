package shiftlab.insight;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.insight.Insight.Success;
import shiftlab.marking.Cell;
import shiftlab.marking.SheetSection;
import shiftlab.sheet.CellHelp;
import shiftlab.sheet.Wording;

/** Turns an {@link Insight} into the charts and tables of {@code insight/overview}. */
record InsightFigures(Insight insight, BigDecimal maxPoints, Messages messages) {
  private static final int MOST_VARIANTS = 40;
  private static final int BANDS = 10;
  private static final int MOST_MISTAKES_DRAWN = 8;
  private static final List<Cell.Kind> SERIES =
      List.of(Cell.Kind.T, Cell.Kind.F, Cell.Kind.MATCHED, Cell.Kind.BORDER, Cell.Kind.NEXT);

  /**
   * One item of a chart. {@code tick} is its short name under an upright bar, or empty in a chart
   * of rows.
   */
  private record Line(String name, String tick, Success success) {}

  Figure scores() {
    int[] counts = new int[BANDS];
    insight.scores().forEach(score -> counts[Math.min(BANDS - 1, (int) (score / BANDS))]++);
    List<Chart.Item> items = new ArrayList<>();
    List<Figure.Row> rows = new ArrayList<>();
    for (int band = 0; band < BANDS; band++) {
      String from = points(band * BANDS);
      items.add(new Chart.Item(from + "+", List.of((double) counts[band]), ""));
      String range =
          band == BANDS - 1
              ? messages.get("insight.band.last", from)
              : messages.get("insight.band", from, points((band + 1) * BANDS));
      rows.add(new Figure.Row(range, List.of(String.valueOf(counts[band]))));
    }
    int most = Math.max(1, Arrays.stream(counts).max().orElse(0));
    return new Figure(
        "scores",
        Chart.columns(
            messages.get("insight.scores.chart", messages.decimal(maxPoints)),
            scoresInShort(),
            items,
            most + most % 2),
        false,
        List.of(messages.get("my.score"), messages.get("insight.students")),
        rows);
  }

  private String scoresInShort() {
    List<Double> scores = insight.scores();
    int count = scores.size();
    return messages.get(
        "insight.scores.short",
        count,
        points(scores.stream().mapToDouble(Double::doubleValue).average().orElseThrow()),
        points((scores.get((count - 1) / 2) + scores.get(count / 2)) / 2),
        points(scores.get(0)),
        points(scores.get(count - 1)));
  }

  /** Null unless some mistake is sure for somebody. */
  @Nullable Chart mistakes() {
    List<Chart.Item> items =
        insight.findings().stream()
            .filter(finding -> finding.sure() > 0)
            .limit(MOST_MISTAKES_DRAWN)
            .map(
                finding ->
                    new Chart.Item(
                        Wording.name(finding.mistake(), messages),
                        List.of((double) finding.sure()),
                        String.valueOf(finding.sure())))
            .toList();
    if (items.isEmpty()) {
      return null;
    }
    Chart.Item top = items.get(0);
    return Chart.rows(
        messages.get("insight.mistakes.chart"),
        messages.get("insight.mistakes.short", top.label(), top.text()),
        items,
        top.values().get(0));
  }

  Figure parts() {
    return success(
        "parts",
        "insight.part",
        insight.parts().stream()
            .map(part -> new Line(messages.get("sheet.part." + part.id()), "", part.success()))
            .toList());
  }

  /** The cells that stand alone, and then each numbered series. */
  List<Figure> cells() {
    List<Figure> figures = new ArrayList<>();
    List<Line> singles = cellLines(kind -> !SERIES.contains(kind));
    if (!singles.isEmpty()) {
      figures.add(success("singles", "sheet.compared.cell", singles));
    }
    for (Cell.Kind kind : SERIES) {
      List<Line> lines = cellLines(kind::equals);
      if (!lines.isEmpty()) {
        figures.add(success(kind.id(), "sheet.compared.cell", lines));
      }
    }
    return figures;
  }

  /** Of a very large set, only those with the lowest first attempts. */
  Figure variants() {
    return success(
        "variants",
        "export.column.variant",
        insight.variants().stream()
            .sorted(Comparator.comparingDouble(variant -> variant.success().first().value()))
            .limit(MOST_VARIANTS)
            .sorted(Comparator.comparingInt(Insight.VariantMean::variant))
            .map(
                variant ->
                    new Line(
                        messages.get("open.variant", variant.variant()),
                        String.valueOf(variant.variant()),
                        variant.success()))
            .toList());
  }

  private List<Line> cellLines(Predicate<Cell.Kind> wanted) {
    List<Line> lines = new ArrayList<>();
    insight
        .cells()
        .forEach(
            (cell, success) -> {
              if (wanted.test(cell.kind())) {
                String name =
                    cell.kind().part() == SheetSection.TRACE
                        // Rows are pooled over the variants, whose shifts differ.
                        ? messages.get(
                            "insight.trace-step",
                            messages.get("sheet.trace." + cell.kind().id()),
                            cell.index())
                        : CellHelp.label(cell, messages);
                lines.add(
                    new Line(
                        name,
                        SERIES.contains(cell.kind()) ? String.valueOf(cell.index()) : "",
                        success));
              }
            });
    return lines;
  }

  private Figure success(String id, String headingKey, List<Line> lines) {
    boolean upright = !lines.get(0).tick().isEmpty();
    List<Chart.Item> items =
        lines.stream()
            .map(
                line ->
                    new Chart.Item(
                        upright ? line.tick() : line.name(),
                        List.of(line.success().first().value(), line.success().counted().value()),
                        rough(line.success().counted().value())))
            .toList();
    String title = messages.get("insight.chart." + id);
    // A cell that few sheets have, such as a late row of the trace, says little of the class.
    int enough =
        1 + lines.stream().mapToInt(line -> line.success().counted().count()).max().orElse(0) / 4;
    boolean someRare =
        lines.stream()
            .map(line -> line.success().counted().count())
            .anyMatch(count -> count > 0 && count < enough);
    String weakest =
        lines.stream()
            .filter(line -> line.success().counted().count() >= enough)
            .filter(line -> line.success().counted().value() < 100)
            .min(Comparator.comparingDouble(line -> line.success().counted().value()))
            .map(
                line ->
                    messages.get(
                        someRare ? "insight.weakest.common" : "insight.weakest",
                        line.name(),
                        rough(line.success().counted().value())))
            .orElse(someRare ? "" : messages.get("insight.flawless"));
    return new Figure(
        id,
        upright
            ? Chart.columns(title, weakest, items, 100)
            : Chart.rows(title, weakest, items, 100),
        true,
        Stream.of(
                headingKey,
                "insight.first",
                "insight.students",
                "insight.counted",
                "insight.students")
            .map(messages::get)
            .toList(),
        lines.stream().map(line -> new Figure.Row(line.name(), numbers(line.success()))).toList());
  }

  private List<String> numbers(Success success) {
    return Stream.of(success.first(), success.counted())
        .flatMap(mean -> Stream.of(rough(mean.value()), String.valueOf(mean.count())))
        .toList();
  }

  private String points(double score) {
    return rough(score * maxPoints.doubleValue() / 100);
  }

  /** To one decimal, or a dash for NaN. */
  private String rough(double number) {
    return messages.format(
        Double.isNaN(number) ? null : BigDecimal.valueOf(number).setScale(1, RoundingMode.HALF_UP));
  }
}
