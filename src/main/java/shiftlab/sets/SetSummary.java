package shiftlab.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import shiftlab.http.Messages;
import shiftlab.variant.Finding;
import shiftlab.variant.HealthReport;

/** A set's health in short, for {@code sets/summary}: each kind of warning with its variants. */
public record SetSummary(String id, String title, String source, int size, List<Warning> warnings) {
  private static final int MAX_NUMBERS = 20;

  /** {@code numbers} names the first of the variants. */
  public record Warning(String kind, String text, int count, String numbers) {}

  public static SetSummary of(KnownSet set, Messages messages) {
    return of(set, HealthReport.of(set.content()), messages);
  }

  static SetSummary of(KnownSet set, HealthReport report, Messages messages) {
    List<Warning> warnings = new ArrayList<>();
    for (Finding.Kind kind : Finding.Kind.values()) {
      List<HealthReport.Entry> entries = report.with(kind);
      if (!entries.isEmpty()) {
        String numbers =
            entries.stream()
                .limit(MAX_NUMBERS)
                .map(entry -> entry.row().number())
                .collect(Collectors.joining(", "));
        warnings.add(
            new Warning(
                kind.id(),
                messages.about("sets.summary", kind, entries.size()),
                entries.size(),
                entries.size() > MAX_NUMBERS ? numbers + "…" : numbers));
      }
    }
    return new SetSummary(
        set.id(),
        title(set, messages),
        messages.about("sets.source", set.source(), set.origin()),
        set.content().variants().size(),
        warnings);
  }

  public static String title(KnownSet set, Messages messages) {
    return switch (set.source()) {
      case HANDOUT -> messages.get("assignment.field.set.lab5");
      case OWN -> set.title();
      case FILE -> set.origin();
      case FORMER_FILE -> messages.get("sets.former-file", set.origin());
    };
  }
}
