package shiftlab.app;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.variant.Finding;
import shiftlab.variant.HealthReport;
import shiftlab.variant.TaskProfile;
import shiftlab.variant.VariantRow;

/** A health report for the terminal. */
final class HealthReportText {
  private HealthReportText() {}

  static List<String> lines(HealthReport report) {
    List<String> lines = new ArrayList<>();
    lines.add("Set " + report.draft().id() + ", radix " + report.draft().radix());
    report.setErrors().forEach(error -> lines.add(line(error)));
    for (HealthReport.Entry entry : report.entries()) {
      VariantRow row = entry.row();
      lines.add("");
      lines.add(
          "Variant %s: T = %s, P = %s, q = %s"
              .formatted(row.number(), row.text(), row.pattern(), row.prime()));
      entry.profile().ifPresent(profile -> lines.addAll(lines(profile)));
      entry.errors().forEach(error -> lines.add(line(error)));
      entry.warnings().forEach(warning -> lines.add(line(warning)));
    }
    lines.add("");
    lines.add(
        "Variants: %s, errors: %s, warnings: %s"
            .formatted(report.draft().rows().size(), report.errorCount(), report.warningCount()));
    for (Finding.Kind kind : Finding.Kind.values()) {
      List<String> numbers = report.with(kind).stream().map(entry -> entry.row().number()).toList();
      if (!numbers.isEmpty()) {
        lines.add("  %s (%s): %s".formatted(kind.id(), numbers.size(), listed(numbers)));
      }
    }
    // A file's control characters must not reach the terminal.
    return lines.stream().map(line -> line.replaceAll("\\p{Cc}", "?")).toList();
  }

  private static List<String> lines(TaskProfile profile) {
    List<String> hidden =
        Arrays.stream(Mistake.values())
            .filter(mistake -> !profile.exposes().contains(mistake))
            .map(Mistake::id)
            .toList();
    return List.of(
        "  occurrences: %s; spurious hits: %s; trace rows: %s; real steps: %s"
            .formatted(
                listed(profile.occurrences()),
                listed(profile.spuriousHits()),
                profile.traceRows(),
                profile.realSteps()),
        "  exposes %s of %s mistakes%s"
            .formatted(
                profile.exposes().size(),
                Mistake.values().length,
                hidden.isEmpty() ? "" : ", all but " + listed(hidden)));
  }

  /** Where the first error is and what it is. The report must have one. */
  static String firstError(HealthReport report) {
    Stream<String> ofSet =
        report.setErrors().stream().map(error -> "the set as a whole: " + error.english());
    Stream<String> ofRows =
        report.entries().stream()
            .filter(entry -> !entry.errors().isEmpty())
            .map(
                entry ->
                    "variant " + entry.row().number() + ": " + entry.errors().get(0).english());
    return Stream.concat(ofSet, ofRows).findFirst().orElseThrow();
  }

  private static String line(Finding finding) {
    return (finding.kind().isError() ? "  error: " : "  warning: ") + finding.english();
  }

  private static String listed(List<?> items) {
    return items.isEmpty()
        ? "none"
        : items.stream().map(Object::toString).collect(Collectors.joining(", "));
  }
}
