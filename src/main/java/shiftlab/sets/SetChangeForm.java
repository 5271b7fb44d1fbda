package shiftlab.sets;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.StudentTasks;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.grade.Change;
import shiftlab.http.Link;
import shiftlab.http.Page;
import shiftlab.http.Visit;
import shiftlab.variant.DraftSet;
import shiftlab.variant.Finding;
import shiftlab.variant.HealthReport;
import shiftlab.variant.VariantRow;
import shiftlab.variant.VariantSet;

/**
 * The end of every form that changes a set's variants. Where an assignment uses the set, it says
 * who has a task already and asks for consent.
 */
final class SetChangeForm {
  private final VariantChanges changes;
  private final StudentTasks tasks;
  private final Visit visit;
  private final AtSet at;
  private final FormFields fields;
  private final List<Assignment> assignments;
  private boolean redeal;
  private String reason = "";

  /** {@code shown} are variants to look at above the form, and {@code links} go below it. */
  private record View(
      String leadKey, List<VariantRow> shown, List<Use> uses, FormView form, List<Link> links) {}

  /**
   * An assignment that uses the set, and how many of its students have a variant that would change.
   */
  private record Use(String title, long holders) {}

  /** Adds its fields after those that the form has. */
  SetChangeForm(
      VariantChanges changes, StudentTasks tasks, Visit visit, AtSet at, FormFields fields) {
    at.requireEditable();
    this.changes = changes;
    this.tasks = tasks;
    this.visit = visit;
    this.at = at;
    this.fields = fields;
    assignments = changes.using(at.staff().course(), at.set());
    if (!assignments.isEmpty()) {
      fields.section("in-use", false);
      fields.require(fields.checkbox("consent", false), "consent", "sets.consent-needed");
      redeal = fields.checkbox("redeal", false);
      reason = fields.optionalText("reason", "", Change.MAX_REASON);
    }
  }

  /**
   * Makes these rows the set's variants and leads back to it, unless they or the form have an
   * error. Returns whether it did.
   */
  boolean saved(List<VariantRow> rows) {
    VariantSet next = fields.submitted() ? checked(rows).orElse(null) : null;
    if (next == null || !fields.accepted()) {
      return false;
    }
    if (!next.variants().equals(at.set().content().variants())
        && !changes.revise(at.staff(), at.set(), next, redeal, reason)) {
      fields.problem("sets.changed-meanwhile");
      return false;
    }
    visit.redirect(at.path(), "form.saved");
    return true;
  }

  /** {@code numbers} are those of the variants that the form would change. */
  void show(
      String title,
      String leadKey,
      String submitKey,
      List<VariantRow> shown,
      Set<Integer> numbers,
      Link... links) {
    List<Use> uses =
        assignments.stream()
            .map(
                assignment ->
                    new Use(
                        assignment.title(),
                        tasks.variants(assignment).values().stream()
                            .filter(numbers::contains)
                            .count()))
            .toList();
    FormView form = fields.view(submitKey);
    View view = new View(leadKey, shown, uses, form, List.of(links));
    visit.show(form.on(Page.of("sets/edit", title, view)).under(at.trail(visit.messages())));
  }

  /** Empty, with the errors on the form, unless the rows make a sound set. */
  private Optional<VariantSet> checked(List<VariantRow> rows) {
    HealthReport report =
        HealthReport.of(new DraftSet(at.set().id(), at.set().content().radix(), rows));
    for (Finding error : report.setErrors()) {
      fields.problem("sets.finding." + error.kind().id(), error.details().toArray());
    }
    for (HealthReport.Entry entry : report.entries()) {
      for (Finding error : entry.errors()) {
        fields.reject(
            fieldOf(error, entry.row()),
            "sets.finding." + error.kind().id(),
            error.details().toArray());
      }
    }
    return report.set();
  }

  private static String fieldOf(Finding error, VariantRow row) {
    return switch (error.kind()) {
      case BAD_NUMBER, REPEATED_NUMBER -> "number";
      case NOT_PRIME, PRIME_TOO_LARGE -> "prime";
      case EMPTY_PATTERN, PATTERN_LONGER_THAN_TEXT -> "pattern";
      case INVISIBLE_CHARACTER -> {
        int character = Integer.parseInt(error.details().get(0).substring("U+".length()), 16);
        yield row.text().indexOf(character) >= 0 ? "text" : "pattern";
      }
      default -> "text";
    };
  }
}
