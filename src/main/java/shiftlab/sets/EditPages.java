package shiftlab.sets;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shiftlab.app.Lab;
import shiftlab.form.FormFields;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.search.Task;
import shiftlab.security.Secrets;
import shiftlab.variant.DraftSet;
import shiftlab.variant.Finding;
import shiftlab.variant.HealthReport;
import shiftlab.variant.Variant;
import shiftlab.variant.VariantGenerator;
import shiftlab.variant.VariantRow;
import shiftlab.variant.VariantSet;

/** The forms that change a set's variants, one variant at a time but for mending. */
record EditPages(Lab lab) {
  private static final String FIELDS = "sets.field";

  /** Well above the set's own limits, whose messages say more. */
  private static final int MAX_TYPED = 2_000;

  void add(Visit visit, AtSet at) {
    List<Variant> variants = at.set().content().variants();
    int number = variants.get(variants.size() - 1).number() + 1;
    Messages messages = visit.messages();
    FormFields fields = FormFields.of(visit, FIELDS);
    VariantRow row =
        read(fields, drawnOr(visit, new VariantRow(String.valueOf(number), "", "", "")));
    SetChangeForm revision = new SetChangeForm(lab, visit, at, fields);
    // A double click finds the variant that its first click added.
    Optional<VariantSet> next = with(at, other -> !VariantRow.of(other).equals(row), row, fields);
    if (!revision.saved(next)) {
      revision.show(
          messages.get("sets.add"),
          messages.get("sets.variant.lead"),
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
    SetChangeForm revision = new SetChangeForm(lab, visit, at, fields);
    if (!revision.saved(with(at, other -> !other.equals(variant), row, fields))) {
      String path = at.path() + "/variants/" + variant.number();
      revision.show(
          messages.get("open.variant", variant.number()),
          messages.get("sets.variant.lead"),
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
    SetChangeForm revision = new SetChangeForm(lab, visit, at, fields);
    if (!revision.saved(checked(at, rows(at, other -> !other.equals(variant)), fields))) {
      revision.show(
          messages.get("sets.remove"),
          messages.get("sets.remove.lead"),
          "sets.remove.submit",
          List.of(VariantRow.of(variant)),
          Set.of(variant.number()));
    }
  }

  void mend(Visit visit, AtSet at) {
    Messages messages = visit.messages();
    FormFields fields = FormFields.of(visit, FIELDS);
    SetChangeForm revision = new SetChangeForm(lab, visit, at, fields);
    DraftSet draft = DraftSet.of(at.set().content());
    if (!revision.saved(checked(at, draft.mended().rows(), fields))) {
      List<VariantRow> mended =
          draft.rows().stream()
              .filter(row -> !row.mended().equals(row))
              .map(VariantRow::mended)
              .toList();
      revision.show(
          messages.get("sets.mend"),
          messages.get(mended.isEmpty() ? "sets.mend.nothing" : "sets.mend.lead"),
          "sets.mend",
          mended,
          mended.stream().map(row -> Integer.valueOf(row.number())).collect(Collectors.toSet()));
    }
  }

  private static Variant variantIn(Visit visit, AtSet at) {
    return at.set().content().find(visit.pathNumber("number")).orElseThrow(Refusal::notFound);
  }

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
  private static Optional<VariantSet> with(
      AtSet at, Predicate<Variant> kept, VariantRow row, FormFields fields) {
    return checked(at, Stream.concat(rows(at, kept).stream(), Stream.of(row)).toList(), fields);
  }

  private static Optional<VariantSet> checked(AtSet at, List<VariantRow> rows, FormFields fields) {
    if (!fields.submitted()) {
      return Optional.empty();
    }
    HealthReport report =
        HealthReport.of(new DraftSet(at.set().id(), at.set().content().radix(), rows));
    report
        .setErrors()
        .forEach(
            error ->
                fields.problem("sets.finding." + error.kind().id(), error.details().toArray()));
    for (HealthReport.Entry entry : report.entries()) {
      entry
          .errors()
          .forEach(
              error ->
                  fields.reject(
                      fieldOf(error, entry.row()),
                      "sets.finding." + error.kind().id(),
                      error.details().toArray()));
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
