package shiftlab.sets;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import shiftlab.account.Staff;
import shiftlab.form.FormFields;
import shiftlab.http.Messages;
import shiftlab.http.Visit;
import shiftlab.marking.typed.TypedValues;
import shiftlab.security.Secrets;
import shiftlab.variant.DraftSet;
import shiftlab.variant.GeneratorSettings;
import shiftlab.variant.ImpossibleSettingsException;
import shiftlab.variant.VariantGenerator;

/**
 * The form that generates a set. It comes with its seed filled in, so that sending it twice makes
 * one set.
 */
record GeneratePage(VariantSets sets) {
  private static final int MAX_LIST = 500;
  private static final String SEPARATORS = "[,; ]+";

  void answer(Visit visit, Staff staff) {
    Messages messages = visit.messages();
    GeneratorSettings usual = GeneratorSettings.DEFAULT;
    FormFields fields = FormFields.of(visit, "sets.field");
    String title =
        fields.text("title", messages.get("sets.generate.default-title"), KnownSet.MAX_TITLE);
    fields.section("sizes", true);
    int count = fields.integer("count", usual.count(), 1, DraftSet.MAX_VARIANTS);
    int m =
        fields.integer(
            "pattern-length",
            usual.patternLength(),
            GeneratorSettings.MIN_PATTERN_LENGTH,
            GeneratorSettings.MAX_PATTERN_LENGTH);
    int n = fields.integer("text-length", usual.textLength(), 1, DraftSet.MAX_TEXT_LENGTH);
    fields.section("material", false);
    String letters = fields.text("letters", usual.letters(), MAX_LIST).replaceAll(SEPARATORS, "");
    List<Integer> primes = primes(fields, usual.primes());
    long seed = seed(fields);
    if (fields.accepted()) {
      visit.awaitTurnForHeavyWork();
      try {
        GeneratorSettings settings = new GeneratorSettings(count, m, n, letters, primes);
        Optional<String> id =
            sets.add(
                staff.course(),
                title,
                command(settings, seed),
                VariantGenerator.set("", settings, seed));
        if (id.isPresent()) {
          visit.redirect(AtSet.listPath(staff) + "/" + id.get(), "sets.created");
          return;
        }
        fields.problem("sets.too-many", VariantSets.MAX_PER_COURSE);
      } catch (ImpossibleSettingsException e) {
        explain(fields, e);
      }
    }
    visit.show(
        fields
            .view("sets.generate.submit")
            .page(messages.get("sets.generate"), messages.get("sets.generate.lead"))
            .under(AtSet.belowList(staff, messages)));
  }

  private static List<Integer> primes(FormFields fields, List<Integer> initial) {
    List<String> words =
        Pattern.compile(SEPARATORS)
            .splitAsStream(
                TypedValues.narrowed(fields.text("primes", joined(initial, ", "), MAX_LIST)))
            .filter(word -> !word.isEmpty())
            .toList();
    boolean readable = words.stream().allMatch(word -> word.matches("\\d{1,9}"));
    fields.require(readable, "primes", "sets.generate.bad-primes");
    return readable ? words.stream().map(Integer::valueOf).toList() : initial;
  }

  private static long seed(FormFields fields) {
    long drawn = Secrets.seed() >>> 1;
    String typed = fields.optionalText("seed", String.valueOf(drawn), MAX_LIST);
    try {
      return typed.isEmpty() ? drawn : Long.parseLong(typed);
    } catch (NumberFormatException e) {
      fields.reject("seed", "sets.generate.bad-seed");
      return drawn;
    }
  }

  private static void explain(FormFields fields, ImpossibleSettingsException e) {
    String key = "sets.impossible." + Messages.idOf(e.reason());
    Object[] details = e.details().toArray();
    switch (e.reason()) {
      case COUNT_OUT_OF_RANGE -> fields.reject("count", "form.integer", 1, details[1]);
      case PATTERN_LENGTH_OUT_OF_RANGE ->
          fields.reject("pattern-length", "form.integer", details[1], details[2]);
      case TEXT_LENGTH_OUT_OF_RANGE -> fields.reject("text-length", key, details);
      case LETTER_COUNT_OUT_OF_RANGE, NOT_A_LETTER, MIXED_LOOK_ALIKES ->
          fields.reject("letters", key, details);
      case NO_PRIMES, NOT_PRIME, PRIME_TOO_LARGE, PRIME_DIVIDES_RADIX ->
          fields.reject("primes", key, details);
      case TOO_FEW_FOUND -> fields.problem(key, details);
    }
  }

  private static String command(GeneratorSettings settings, long seed) {
    return "variants generate --count "
        + settings.count()
        + " --seed "
        + seed
        + " --pattern-length "
        + settings.patternLength()
        + " --text-length "
        + settings.textLength()
        + " --letters "
        + settings.letters()
        + " --primes "
        + joined(settings.primes(), ",");
  }

  private static String joined(List<Integer> numbers, String separator) {
    return numbers.stream().map(String::valueOf).collect(Collectors.joining(separator));
  }
}
