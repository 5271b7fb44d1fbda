package shiftlab.variant;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.search.Task;
import shiftlab.variant.Finding.Kind;

/**
 * The errors and warnings of a variant set. It is for staff only, because it holds the answers. The
 * entries are in the order of the draft's rows, and there are none if the set as a whole has an
 * error.
 */
public record HealthReport(DraftSet draft, List<Finding> setErrors, List<Entry> entries) {

  /** One row. It has a task if its text, pattern and prime can be worked. */
  public record Entry(VariantRow row, @Nullable Task task, List<Finding> findings) {
    public List<Finding> errors() {
      return findings.stream().filter(finding -> finding.kind().isError()).toList();
    }

    public List<Finding> warnings() {
      return findings.stream().filter(finding -> !finding.kind().isError()).toList();
    }

    public boolean has(Kind kind) {
      return findings.stream().anyMatch(finding -> finding.kind() == kind);
    }

    /** Worked out anew at each call, because a short report has no need of it. */
    public Optional<TaskProfile> profile() {
      return Optional.ofNullable(task).map(TaskProfile::of);
    }
  }

  public static HealthReport of(VariantSet set) {
    return of(DraftSet.of(set));
  }

  public static HealthReport of(DraftSet draft) {
    List<Finding> setErrors = setErrors(draft);
    if (!setErrors.isEmpty()) {
      return new HealthReport(draft, setErrors, List.of());
    }
    int fitting = draft.fittingRadix();
    List<RowCheck> checks =
        draft.rows().stream().map(row -> new RowCheck(row, draft.radix(), fitting)).toList();
    SetCheck.compare(checks);
    return new HealthReport(
        draft,
        List.of(),
        checks.stream()
            .map(check -> new Entry(check.row(), check.task(), check.findings()))
            .toList());
  }

  public int errorCount() {
    return setErrors.size() + entries.stream().mapToInt(entry -> entry.errors().size()).sum();
  }

  public int warningCount() {
    return entries.stream().mapToInt(entry -> entry.warnings().size()).sum();
  }

  /** The rows that have a finding of this kind. */
  public List<Entry> with(Kind kind) {
    return entries.stream().filter(entry -> entry.has(kind)).toList();
  }

  /** The set, if the report has no error. Warnings do not stand in the way. */
  public Optional<VariantSet> set() {
    if (errorCount() > 0) {
      return Optional.empty();
    }
    List<Variant> variants = new ArrayList<>();
    for (Entry entry : entries) {
      int number = entry.row().numberValue().orElseThrow().intValue();
      variants.add(new Variant(number, Objects.requireNonNull(entry.task())));
    }
    return Optional.of(new VariantSet(draft.id(), draft.radix(), variants));
  }

  private static List<Finding> setErrors(DraftSet draft) {
    List<Finding> errors = new ArrayList<>();
    if (draft.rows().isEmpty()) {
      errors.add(Finding.of(Kind.NO_VARIANTS));
    } else if (draft.rows().size() > DraftSet.MAX_VARIANTS) {
      errors.add(Finding.of(Kind.TOO_MANY_VARIANTS, draft.rows().size(), DraftSet.MAX_VARIANTS));
    }
    if (draft.radix() < 2 || draft.radix() > Task.MAX_RADIX) {
      errors.add(Finding.of(Kind.RADIX_OUT_OF_RANGE, draft.radix(), Task.MAX_RADIX));
    }
    return List.copyOf(errors);
  }
}
