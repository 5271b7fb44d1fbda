package shiftlab.sets;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shiftlab.form.FormFields;
import shiftlab.http.Visit;
import shiftlab.search.Letters;
import shiftlab.search.Task;

/** The fields of a task that an instructor types in. */
final class TypedTask {
  static final int MAX_TEXT = 300;

  /** A window with its neighbours must fit across a printed page. */
  static final int MAX_PATTERN = 30;

  private static final int MAX_PRIME = 999_999_999;
  private static final Pattern UNSEEN = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

  private TypedTask() {}

  /** Empty unless the fields were posted and make a task. */
  static Optional<Task> from(FormFields fields, Visit visit) {
    String text = letters(fields, visit, "text", MAX_TEXT);
    String pattern = letters(fields, visit, "pattern", MAX_PATTERN);
    int prime = fields.integer("prime", 13, 2, MAX_PRIME);
    int radix = fields.integer("radix", Task.DEFAULT_RADIX, 2, Task.MAX_RADIX);
    boolean fits = length(pattern) <= length(text);
    fields.require(
        fits || text.isEmpty(),
        "pattern",
        "learn.fault.pattern-longer",
        length(pattern),
        length(text));
    fields.require(Task.isPrime(prime), "prime", "learn.fault.prime");
    return fields.accepted()
        ? Optional.of(new Task(Letters.of(text), Letters.of(pattern), prime, radix))
        : Optional.empty();
  }

  /** A space is a letter too, so the field's own tidying is not used. */
  private static String letters(FormFields fields, Visit visit, String name, int most) {
    fields.optionalText(name, "", Integer.MAX_VALUE);
    String letters =
        visit.isPost() ? Normalizer.normalize(visit.form().text(name), Normalizer.Form.NFC) : "";
    fields.require(!letters.isEmpty(), name, "learn.fault.empty");
    fields.require(length(letters) <= most, name, "learn.fault.too-long", most, length(letters));
    Matcher unseen = UNSEEN.matcher(letters);
    if (unseen.find()) {
      fields.reject(name, "learn.fault.unseen", letters.codePointCount(0, unseen.start()) + 1);
    }
    return letters;
  }

  private static int length(String letters) {
    return letters.codePointCount(0, letters.length());
  }
}
