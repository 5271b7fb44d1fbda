package shiftlab.insight;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.insight.Insight.Success;
import shiftlab.marking.Cell;
import shiftlab.marking.SheetSection;
import shiftlab.sheet.CellHelp;
import shiftlab.sheet.Wording;

/** Turns an {@link Insight} into the charts of {@code insight/overview}. */
record InsightFigures(Insight insight, BigDecimal maxPoints, Messages messages) {
  private static final int MOST_VARIANTS = 40;
  private static final int BANDS = 10;
  private static final int MOST_MISTAKES_DRAWN = 8;
  private static final List<Cell.Kind> SERIES =
      List.of(Cell.Kind.T, Cell.Kind.F, Cell.Kind.MATCHED, Cell.Kind.BORDER, Cell.Kind.NEXT);

  /**
   * A chart of first and counted attempts, with the lines of its table. The key is that of the
   * first column's heading.
   */
  record Figure(String id, Chart chart, String headingKey, List<Line> lines) {}

  /**
   * One item of a chart. {@code tick} is its short name under an upright bar, or empty in a chart
   * of rows.
   */
  record Line(String name, String tick, Mean first, Mean counted) {
    Line(String name, String tick, Success success) {
      this(name, tick, success.first(), success.counted());
    }
  }

  /** How many students have points in a range. */
  record Band(BigDecimal from, BigDecimal below, int students) {}

  List<Band> bands() {
    int[] counts = new int[BANDS];
    insight.scores().forEach(score -> counts[Math.min(BANDS - 1, (int) (score / BANDS))]++);
    return IntStream.range(0, BANDS)
        .mapToObj(band -> new Band(points(band * BANDS), points((band + 1) * BANDS), counts[band]))
        .toList();
  }

  Chart scores() {
    List<Chart.Item> items = new ArrayList<>();
    int most = 1;
    for (Band band : bands()) {
      items.add(
          new Chart.Item(
              messages.format(band.from()) + "+", List.of((double) band.students()), ""));
      most = Math.max(most, band.students());
    }
    List<Double> scores = insight.scores();
    int count = scores.size();
    String inShort =
        messages.get(
            "insight.scores.short",
            count,
            points(scores.stream().mapToDouble(Double::doubleValue).average().orElseThrow()),
            points((scores.get((count - 1) / 2) + scores.get(count / 2)) / 2),
            points(scores.get(0)),
            points(scores.get(count - 1)));
    return Chart.columns(
        messages.get("insight.scores.chart", maxPoints), inShort, items, most + most % 2);
  }

  /** Null unless some mistake is sure for somebody. */
  @Nullable Chart mistakes() {
    List<Chart.Item> items = new ArrayList<>();
    for (Insight.Finding finding : insight.findings()) {
      long sure = finding.sure();
      if (sure > 0 && items.size() < MOST_MISTAKES_DRAWN) {
        String name = Wording.name(finding.mistake(), messages);
        items.add(new Chart.Item(name, List.of((double) sure), String.valueOf(sure)));
      }
    }
    if (items.isEmpty()) {
      return null;
    }
    Chart.Item top = items.get(0);
    String inShort = messages.get("insight.mistakes.short", top.label(), top.text());
    return Chart.rows(messages.get("insight.mistakes.chart"), inShort, items, top.values().get(0));
  }

  Figure parts() {
    return figure(
        "parts",
        "insight.part",
        insight.parts().stream()
            .map(part -> new Line(messages.get("sheet.part." + part.id()), "", part.success()))
            .toList());
  }

  /** The cells that stand alone, and then each numbered series. */
  List<Figure> cells() {
    Map<String, List<Line>> byFigure = new LinkedHashMap<>();
    byFigure.put("singles", new ArrayList<>());
    insight
        .cells()
        .forEach(
            (cell, success) -> {
              boolean inSeries = SERIES.contains(cell.kind());
              byFigure
                  .computeIfAbsent(
                      inSeries ? cell.kind().id() : "singles", unused -> new ArrayList<>())
                  .add(new Line(name(cell), inSeries ? String.valueOf(cell.index()) : "", success));
            });
    return byFigure.entrySet().stream()
        .filter(lines -> !lines.getValue().isEmpty())
        .map(lines -> figure(lines.getKey(), "sheet.compared.cell", lines.getValue()))
        .toList();
  }

  /** Rows of the trace go by number, since they are pooled over variants whose shifts differ. */
  private String name(Cell cell) {
    return cell.kind().section() == SheetSection.TRACE
        ? messages.get(
            "insight.trace-step", messages.get("sheet.trace." + cell.kind().id()), cell.index())
        : CellHelp.label(cell, messages);
  }

  /** Of a very large set, only those with the lowest first attempts. */
  Figure variants() {
    List<Line> lines =
        insight.variants().stream()
            .sorted(Comparator.comparingDouble(one -> one.success().first().value()))
            .limit(MOST_VARIANTS)
            .sorted(Comparator.comparingInt(Insight.VariantMean::variant))
            .map(
                one ->
                    new Line(
                        messages.get("open.variant", one.variant()),
                        String.valueOf(one.variant()),
                        one.success()))
            .toList();
    return figure("variants", "export.column.variant", lines);
  }

  private Figure figure(String id, String headingKey, List<Line> lines) {
    boolean upright = !lines.get(0).tick().isEmpty();
    List<Chart.Item> items = new ArrayList<>();
    for (Line line : lines) {
      List<Double> values = List.of(line.first().value(), line.counted().value());
      String text = messages.format(line.counted().rounded());
      items.add(new Chart.Item(upright ? line.tick() : line.name(), values, text));
    }
    String title = messages.get("insight.chart." + id);
    String weakest = weakest(lines);
    Chart chart =
        upright
            ? Chart.columns(title, weakest, items, 100)
            : Chart.rows(title, weakest, items, 100);
    return new Figure(id, chart, headingKey, lines);
  }

  /**
   * Names the lowest line. One that few sheets have, such as a late row of the trace, says little
   * of the class and is passed over.
   */
  private String weakest(List<Line> lines) {
    int enough = 1 + lines.stream().mapToInt(line -> line.counted().count()).max().orElse(0) / 4;
    boolean someRare =
        lines.stream().map(line -> line.counted().count()).anyMatch(n -> n > 0 && n < enough);
    String key = someRare ? "insight.weakest.common" : "insight.weakest";
    return lines.stream()
        .filter(line -> line.counted().count() >= enough && line.counted().value() < 100)
        .min(Comparator.comparingDouble(line -> line.counted().value()))
        .map(line -> messages.get(key, line.name(), line.counted().rounded()))
        .orElse(someRare ? "" : messages.get("insight.flawless"));
  }

  /** A score out of 100 in the assignment's points, to one decimal. */
  private BigDecimal points(double score) {
    return BigDecimal.valueOf(score * maxPoints.doubleValue() / 100)
        .setScale(1, RoundingMode.HALF_UP);
  }
}
