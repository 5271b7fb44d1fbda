package shiftlab.sets;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.grade.Change;
import shiftlab.http.Link;
import shiftlab.http.Page;
import shiftlab.http.Visit;
import shiftlab.variant.VariantRow;
import shiftlab.variant.VariantSet;

/**
 * The end of every form that changes a set's variants. Where an assignment uses the set, it says
 * who has a task already and asks for consent.
 */
final class SetChangeForm {

  private final Lab lab;
  private final Visit visit;
  private final AtSet at;
  private final FormFields fields;
  private final List<Assignment> assignments;
  private boolean redeal;
  private String reason = "";

  /** {@code shown} are variants to look at above the form, and {@code links} go below it. */
  private record View(
      String lead, List<VariantRow> shown, List<Use> uses, FormView form, List<Link> links) {}

  private record Use(String title, long holders) {}

  /** Adds its fields after those that the form has. */
  SetChangeForm(Lab lab, Visit visit, AtSet at, FormFields fields) {
    at.requireEditable();
    this.lab = lab;
    this.visit = visit;
    this.at = at;
    this.fields = fields;
    assignments = lab.variantChanges().using(at.staff().course(), at.set());
    if (!assignments.isEmpty()) {
      fields.section("in-use", false);
      fields.require(fields.checkbox("consent", false), "consent", "sets.consent-needed");
      redeal = fields.checkbox("redeal", false);
      reason = fields.optionalText("reason", "", Change.MAX_REASON);
    }
  }

  /** Stores the set and leads back to it, unless the form has an error. Returns whether it did. */
  boolean saved(Optional<VariantSet> next) {
    if (!fields.accepted() || next.isEmpty()) {
      return false;
    }
    if (!next.get().variants().equals(at.set().content().variants())
        && !lab.variantChanges()
            .revise(
                at.staff().course(),
                at.set(),
                next.get(),
                redeal,
                at.staff().instructor(),
                reason)) {
      fields.problem("sets.changed-meanwhile");
      return false;
    }
    visit.redirect(at.path(), "form.saved");
    return true;
  }

  /** {@code numbers} are those of the variants that the form would change. */
  void show(
      String title,
      String lead,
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
                        lab.tasks().variants(assignment).values().stream()
                            .filter(numbers::contains)
                            .count()))
            .toList();
    FormView form = fields.view(submitKey);
    visit.show(
        form.on(Page.of("sets/edit", title, new View(lead, shown, uses, form, List.of(links))))
            .under(at.trail(visit.messages())));
  }
}
