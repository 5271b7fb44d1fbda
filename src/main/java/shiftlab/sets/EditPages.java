package shiftlab.sets;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shiftlab.attempt.StudentTasks;
import shiftlab.form.FormFields;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.search.Task;
import shiftlab.security.Secrets;
import shiftlab.variant.DraftSet;
import shiftlab.variant.Variant;
import shiftlab.variant.VariantGenerator;
import shiftlab.variant.VariantRow;

/**
 * The forms that add, edit and remove a variant of a set, and the one that mends its look-alike
 * letters.
 */
record EditPages(VariantChanges changes, StudentTasks tasks) {
  private static final String FIELDS = "sets.field";

  /** Well above the set's own limits, so that their more helpful messages are the ones shown. */
  private static final int MAX_TYPED = 2_000;

  void add(Visit visit, AtSet at) {
    List<Variant> variants = at.set().content().variants();
    int number = variants.get(variants.size() - 1).number() + 1;
    Messages messages = visit.messages();
    FormFields fields = FormFields.of(visit, FIELDS);
    VariantRow row =
        read(fields, drawnOr(visit, new VariantRow(String.valueOf(number), "", "", "")));
    SetChangeForm form = new SetChangeForm(changes, tasks, visit, at, fields);
    // A double click finds the variant that its first click added.
    if (!form.saved(with(at, other -> !VariantRow.of(other).equals(row), row))) {
      form.show(
          messages.get("sets.add"),
          "sets.variant.lead",
          "form.save",
          List.of(),
          Set.of(),
          new Link(messages.get("sets.variant.draw"), at.path() + "/add?drawn"));
    }
  }

  void edit(Visit visit, AtSet at) {
    Variant variant = variantIn(visit, at);
    VariantRow present = VariantRow.of(variant);
    Messages messages = visit.messages();
    FormFields fields = FormFields.editing(visit, FIELDS);
    if (visit.query().has("drawn")) {
      fields.merge().replacing("text", present.text());
      fields.merge().replacing("pattern", present.pattern());
      fields.merge().replacing("prime", present.prime());
    }
    VariantRow row = read(fields, drawnOr(visit, present));
    SetChangeForm form = new SetChangeForm(changes, tasks, visit, at, fields);
    if (!form.saved(with(at, other -> !other.equals(variant), row))) {
      String path = at.path() + "/variants/" + variant.number();
      form.show(
          messages.get("open.variant", variant.number()),
          "sets.variant.lead",
          "form.save",
          List.of(),
          Set.of(variant.number()),
          new Link(messages.get("sets.variant.draw"), path + "?drawn"),
          new Link(messages.get("sets.remove"), path + "/remove"));
    }
  }

  void remove(Visit visit, AtSet at) {
    Variant variant = variantIn(visit, at);
    Messages messages = visit.messages();
    FormFields fields = FormFields.editing(visit, FIELDS);
    if (fields.merge().hasChanged("variant", VariantRow.of(variant).toString())
        && fields.submitted()) {
      fields.problem("form.changed");
    }
    SetChangeForm form = new SetChangeForm(changes, tasks, visit, at, fields);
    if (!form.saved(rows(at, other -> !other.equals(variant)))) {
      form.show(
          messages.get("sets.remove"),
          "sets.remove.lead",
          "sets.remove.submit",
          List.of(VariantRow.of(variant)),
          Set.of(variant.number()));
    }
  }

  void mend(Visit visit, AtSet at) {
    Messages messages = visit.messages();
    FormFields fields = FormFields.of(visit, FIELDS);
    SetChangeForm form = new SetChangeForm(changes, tasks, visit, at, fields);
    DraftSet draft = DraftSet.of(at.set().content());
    if (!form.saved(draft.mended().rows())) {
      List<VariantRow> mended =
          draft.rows().stream()
              .filter(row -> !row.mended().equals(row))
              .map(VariantRow::mended)
              .toList();
      form.show(
          messages.get("sets.mend"),
          mended.isEmpty() ? "sets.mend.nothing" : "sets.mend.lead",
          "sets.mend",
          mended,
          mended.stream().map(row -> Integer.valueOf(row.number())).collect(Collectors.toSet()));
    }
  }

  private static Variant variantIn(Visit visit, AtSet at) {
    return at.set().content().find(visit.pathNumber("number")).orElseThrow(Refusal::notFound);
  }

  /** With {@code ?drawn}, the form starts with a generated task in place of the row's. */
  private static VariantRow drawnOr(Visit visit, VariantRow row) {
    if (!visit.query().has("drawn") || (visit.isPost() && visit.form().has("text"))) {
      return row;
    }
    Task task = VariantGenerator.task(Secrets.seed());
    return new VariantRow(
        row.number(),
        task.text().toString(),
        task.pattern().toString(),
        String.valueOf(task.prime()));
  }

  private static VariantRow read(FormFields fields, VariantRow initial) {
    return new VariantRow(
        fields.text("number", initial.number(), MAX_TYPED),
        letters(fields, "text", initial.text()),
        letters(fields, "pattern", initial.pattern()),
        fields.text("prime", initial.prime(), MAX_TYPED));
  }

  /**
   * A form tidies spaces, but here they are letters: a string that nobody touched keeps its own.
   */
  private static String letters(FormFields fields, String name, String initial) {
    String tidied = fields.optionalText(name, initial, MAX_TYPED);
    return fields.untidied(name).equals(initial) ? initial : tidied;
  }

  private static List<VariantRow> rows(AtSet at, Predicate<Variant> kept) {
    return at.set().content().variants().stream().filter(kept).map(VariantRow::of).toList();
  }

  /** The typed row goes last, so that a repeated number is its error and not the other row's. */
  private static List<VariantRow> with(AtSet at, Predicate<Variant> kept, VariantRow row) {
    return Stream.concat(rows(at, kept).stream(), Stream.of(row)).toList();
  }
}
