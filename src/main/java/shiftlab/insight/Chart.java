package shiftlab.insight;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A bar chart for the fragments of {@code insight/chart}. Lengths along the page are percentages,
 * so it fits any screen while its text keeps its size.
 */
record Chart(
    String title,
    String description,
    int height,
    List<Bar> bars,
    List<Label> labels,
    List<Tick> ticks) {
  private static final int ROW_HEIGHT = 46;
  private static final int TEXT_HEIGHT = 20;
  private static final int ROW_BARS = 18;
  private static final int PLOT_TOP = 10;
  private static final int PLOT_HEIGHT = 130;
  private static final double AXIS_WIDTH = 9;
  private static final double PLOT_END = 98;
  private static final double COLUMN_FILL = 0.76;
  private static final double ROW_FILL = 86;
  private static final int LABELS_ON_A_PHONE = 11;

  /** A label with a value for each series. NaN stands for no value, and is drawn as a cross. */
  record Item(String label, List<Double> values, String text) {}

  record Bar(String style, String x, double y, String width, double height) {}

  record Label(String style, String x, double y, String text) {}

  record Tick(String x, double y, int value) {}

  /** Long labels, each above its bars. The item's text stands where the longest bar ends. */
  static Chart rows(String title, String description, List<Item> items, double most) {
    List<Bar> bars = new ArrayList<>();
    List<Label> labels = new ArrayList<>();
    for (int row = 0; row < items.size(); row++) {
      Item item = items.get(row);
      int top = row * ROW_HEIGHT + TEXT_HEIGHT;
      double thickness = (double) ROW_BARS / item.values().size();
      labels.add(new Label("name", "0", top - 5, item.label()));
      labels.add(new Label("value", "100%", top + ROW_BARS - 4, item.text()));
      bars.add(new Bar("track", "0", top, percent(ROW_FILL), ROW_BARS));
      for (int series = 0; series < item.values().size(); series++) {
        bars.add(
            new Bar(
                style(item, series),
                "0",
                top + series * thickness,
                percent(ROW_FILL * share(item, series, most)),
                thickness));
      }
    }
    return new Chart(title, description, items.size() * ROW_HEIGHT, bars, labels, List.of());
  }

  /** Short labels under upright bars. The top of the scale must be even. */
  static Chart columns(String title, String description, List<Item> items, int most) {
    List<Bar> bars = new ArrayList<>();
    List<Label> labels = new ArrayList<>();
    double slot = (PLOT_END - AXIS_WIDTH) / items.size();
    int labelEvery = (items.size() + LABELS_ON_A_PHONE - 1) / LABELS_ON_A_PHONE;
    int floor = PLOT_TOP + PLOT_HEIGHT;
    for (int column = 0; column < items.size(); column++) {
      Item item = items.get(column);
      double middle = AXIS_WIDTH + (column + 0.5) * slot;
      double width = slot * COLUMN_FILL / item.values().size();
      labels.add(
          new Label(
              column % labelEvery == 0 ? "under" : "under minor",
              percent(middle),
              floor + 16,
              item.label()));
      for (int series = 0; series < item.values().size(); series++) {
        if (Double.isNaN(item.values().get(series))) {
          labels.add(
              new Label(
                  "under",
                  percent(middle + (series + 0.5) * width - slot * COLUMN_FILL / 2),
                  floor - 3,
                  "×"));
        }
        long height = Math.round(Math.ceil(PLOT_HEIGHT * share(item, series, most)));
        bars.add(
            new Bar(
                style(item, series),
                percent(middle - slot * COLUMN_FILL / 2 + series * width),
                (double) (floor - height),
                percent(width),
                (double) height));
      }
    }
    List<Tick> ticks =
        IntStream.of(0, 1, 2)
            .mapToObj(
                half ->
                    new Tick(
                        percent(AXIS_WIDTH), floor - half * PLOT_HEIGHT / 2.0, half * most / 2))
            .toList();
    return new Chart(title, description, floor + 24, bars, labels, ticks);
  }

  private static double share(Item item, int series, double most) {
    double value = item.values().get(series);
    return Double.isNaN(value) ? 0 : Math.min(1, value / most);
  }

  private static String style(Item item, int series) {
    return series < item.values().size() - 1 ? "earlier" : "main";
  }

  private static String percent(double value) {
    return Math.round(value * 100) / 100.0 + "%";
  }
}
