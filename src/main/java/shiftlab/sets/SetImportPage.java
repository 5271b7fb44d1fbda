package shiftlab.sets;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import shiftlab.account.Staff;
import shiftlab.form.FormFields;
import shiftlab.http.Messages;
import shiftlab.http.Visit;
import shiftlab.json.UnreadableSetException;
import shiftlab.json.VariantSetJson;
import shiftlab.search.Task;
import shiftlab.sets.table.VariantSheets;
import shiftlab.table.TableInput;
import shiftlab.variant.DraftSet;
import shiftlab.variant.Finding;
import shiftlab.variant.HealthReport;
import shiftlab.variant.VariantSet;

/**
 * The form that makes a set from a table or from JSON. If there is any error, nothing is stored.
 */
record SetImportPage(VariantSets sets) {
  private static final int MAX_PROBLEMS = 30;

  void answer(Visit visit, Staff staff) {
    Messages messages = visit.messages();
    FormFields fields = FormFields.of(visit, "sets.field");
    String title =
        fields.text("title", messages.get("sets.import.default-title"), KnownSet.MAX_TITLE);
    TableInput input = new TableInput(fields);
    int radix = fields.integer("radix", Task.DEFAULT_RADIX, 2, Task.MAX_RADIX);
    boolean mend = fields.checkbox("mend", false);
    if (fields.accepted()) {
      visit.awaitTurnForHeavyWork();
      boolean isJson = VariantSetJson.resembles(input.bytes());
      Optional<VariantSheets> sheets = isJson ? Optional.empty() : input.read(VariantSheets::read);
      Optional<VariantSet> set =
          (isJson ? json(input) : sheets.flatMap(read -> rows(read, radix, fields, messages)))
              .flatMap(draft -> checked(mend ? draft.mended() : draft, !isJson, fields, messages));
      if (set.isPresent()) {
        Optional<String> id = sets.add(staff.course(), title, "", set.get());
        if (id.isPresent()) {
          visit.redirect(
              AtSet.listPath(staff) + "/" + id.get(),
              sheets.map(SetImportPage::notice).orElse("sets.created"));
          return;
        }
        fields.problem("sets.too-many", VariantSets.MAX_PER_COURSE);
      }
    }
    visit.show(
        fields
            .view("sets.import.submit")
            .page(messages.get("sets.import"), messages.get("sets.import.lead"))
            .under(AtSet.belowList(staff, messages)));
  }

  private static String notice(VariantSheets read) {
    if (read.unread().isEmpty()) {
      return read.lacksPrimes() ? "sets.table.saved-with-primes" : "sets.created";
    }
    return read.lacksPrimes() ? "sets.table.saved-in-part-with-primes" : "sets.table.saved-in-part";
  }

  private static Optional<DraftSet> json(TableInput input) {
    try {
      return Optional.of(VariantSetJson.read(input.bytes()));
    } catch (UnreadableSetException e) {
      input.reject("sets.unreadable." + Messages.idOf(e.reason()), e.details());
      return Optional.empty();
    }
  }

  private static Optional<DraftSet> rows(
      VariantSheets read, int radix, FormFields fields, Messages messages) {
    List<String> problems = read.problems(messages);
    shown(problems).forEach(problem -> fields.problem("sets.import.of-table", problem));
    countRest(problems, fields);
    return problems.isEmpty() ? Optional.of(read.draft("", radix)) : Optional.empty();
  }

  private static Optional<VariantSet> checked(
      DraftSet draft, boolean isTable, FormFields fields, Messages messages) {
    HealthReport report = HealthReport.of(draft);
    report
        .setErrors()
        .forEach(
            error ->
                fields.problem("sets.finding." + error.kind().id(), error.details().toArray()));
    List<HealthReport.Entry> faulty =
        report.entries().stream().filter(entry -> !entry.errors().isEmpty()).toList();
    for (HealthReport.Entry entry : shown(faulty)) {
      String causes =
          entry.errors().stream()
              .map(error -> messages.about("sets.finding", error.kind(), error.details().toArray()))
              .collect(Collectors.joining(" "));
      fields.problem("sets.import.of-variant", causes, KnownSet.fitted(entry.row().number(), ""));
    }
    countRest(faulty, fields);
    if (faulty.stream()
        .anyMatch(
            entry ->
                entry.has(Finding.Kind.LOOK_ALIKES)
                    && entry.has(Finding.Kind.MORE_LETTERS_THAN_DIGITS))) {
      fields.reject("mend", "sets.import.try-mending");
    }
    if (isTable && !report.with(Finding.Kind.MORE_LETTERS_THAN_DIGITS).isEmpty()) {
      fields.reject("radix", "sets.import.try-radix", draft.fittingRadix());
    }
    return report.set();
  }

  private static <T> List<T> shown(List<T> problems) {
    return problems.subList(0, Math.min(problems.size(), MAX_PROBLEMS));
  }

  private static void countRest(List<?> problems, FormFields fields) {
    if (problems.size() > MAX_PROBLEMS) {
      fields.problem("course.more", problems.size() - MAX_PROBLEMS);
    }
  }
}
