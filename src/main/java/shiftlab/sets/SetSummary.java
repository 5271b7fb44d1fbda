package shiftlab.sets;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shiftlab.http.Messages;
import shiftlab.variant.Finding;
import shiftlab.variant.HealthReport;

/**
 * A set's health in short, for {@code sets/summary}. It does not hold the variants, since a page
 * may list fifty sets.
 */
public record SetSummary(
    String id,
    String title,
    KnownSet.Source source,
    String origin,
    int size,
    List<Warning> warnings) {
  private static final int MAX_NUMBERS = 20;

  /** A kind of warning, with the numbers of the variants that have it. */
  record Warning(Finding.Kind kind, List<String> variants) {
    String firstNumbers() {
      String first = variants.stream().limit(MAX_NUMBERS).collect(Collectors.joining(", "));
      return variants.size() > MAX_NUMBERS ? first + "…" : first;
    }
  }

  /** In how many variants KMP never resumes from a border. */
  int withoutResuming() {
    return warnings.stream()
        .filter(warning -> warning.kind() == Finding.Kind.NO_RESUME)
        .mapToInt(warning -> warning.variants().size())
        .sum();
  }

  public static SetSummary of(KnownSet set, Messages messages) {
    return of(set, HealthReport.of(set.content()), messages);
  }

  static SetSummary of(KnownSet set, HealthReport report, Messages messages) {
    List<Warning> warnings =
        Stream.of(Finding.Kind.values())
            .map(
                kind ->
                    new Warning(
                        kind,
                        report.with(kind).stream().map(entry -> entry.row().number()).toList()))
            .filter(warning -> !warning.variants().isEmpty())
            .toList();
    return new SetSummary(
        set.id(),
        set.titleIn(messages),
        set.source(),
        set.origin(),
        set.content().variants().size(),
        warnings);
  }
}
