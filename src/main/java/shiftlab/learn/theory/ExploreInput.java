package shiftlab.learn.theory;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import shiftlab.http.Form;
import shiftlab.http.Messages;
import shiftlab.marking.typed.TypedValues;
import shiftlab.search.Coding;
import shiftlab.search.Letters;
import shiftlab.search.Solution;
import shiftlab.search.Task;

/** What was typed into the explorer. A blank prime or radix is chosen for the visitor. */
record ExploreInput(String text, String pattern, String prime, String radix) {
  static final int MAX_LETTERS = 2000;
  private static final int DEFAULT_PRIME = 13;
  private static final Pattern UNSEEN = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

  /** A field that cannot be used, and why. */
  record Fault(String field, String message) {}

  /** Spaces are letters here, so the strings are not trimmed. */
  static ExploreInput from(Form form) {
    return new ExploreInput(
        composed(form.text("text")),
        composed(form.text("pattern")),
        TypedValues.narrowed(form.text("prime")).strip(),
        TypedValues.narrowed(form.text("radix")).strip());
  }

  /** Some keyboards and PDF files give й as и and a separate mark. */
  private static String composed(String typed) {
    return Normalizer.normalize(typed, Normalizer.Form.NFC);
  }

  List<Fault> faults(Messages messages) {
    List<Fault> faults = new ArrayList<>();
    checkLetters("text", text, messages).ifPresent(faults::add);
    checkLetters("pattern", pattern, messages).ifPresent(faults::add);
    if (faults.isEmpty() && length(pattern) > length(text)) {
      faults.add(
          new Fault(
              "pattern",
              messages.get("learn.fault.pattern-longer", length(pattern), length(text))));
    }
    if (!prime.isEmpty() && !(isNumber(prime) && Task.isPrime(Integer.parseInt(prime)))) {
      faults.add(new Fault("prime", messages.get("learn.fault.prime")));
    }
    int least = Math.max(2, differentLetters());
    if (!radix.isEmpty()
        && !(isNumber(radix) && radixNumber() >= least && radixNumber() <= Task.MAX_RADIX)) {
      faults.add(new Fault("radix", messages.get("learn.fault.radix", least, Task.MAX_RADIX)));
    }
    return faults;
  }

  /** Only for an input without faults. */
  Solution solve() {
    int q = prime.isEmpty() ? DEFAULT_PRIME : Integer.parseInt(prime);
    Task task = new Task(Letters.of(text), Letters.of(pattern), q, radixNumber());
    return Solution.of(task, Coding.alphabetical(task));
  }

  /** Latin a and Cyrillic а look the same, and are the usual cause of a puzzling "not found". */
  boolean mixesScripts() {
    Set<Character.UnicodeScript> scripts =
        (text + pattern)
            .codePoints()
            .mapToObj(Character.UnicodeScript::of)
            .collect(Collectors.toSet());
    return scripts.contains(Character.UnicodeScript.LATIN)
        && scripts.contains(Character.UnicodeScript.CYRILLIC);
  }

  private static Optional<Fault> checkLetters(String field, String letters, Messages messages) {
    if (letters.isEmpty()) {
      return Optional.of(new Fault(field, messages.get("learn.fault.empty")));
    }
    if (length(letters) > MAX_LETTERS) {
      return Optional.of(
          new Fault(field, messages.get("learn.fault.too-long", MAX_LETTERS, length(letters))));
    }
    return UNSEEN
        .matcher(letters)
        .results()
        .findFirst()
        .map(unseen -> letters.codePointCount(0, unseen.start()) + 1)
        .map(position -> new Fault(field, messages.get("learn.fault.unseen", position)));
  }

  private int radixNumber() {
    return radix.isEmpty()
        ? Math.max(Task.DEFAULT_RADIX, differentLetters())
        : Integer.parseInt(radix);
  }

  private int differentLetters() {
    return Math.toIntExact((text + pattern).codePoints().distinct().count());
  }

  private static boolean isNumber(String typed) {
    return typed.matches("\\d{1,9}");
  }

  private static int length(String letters) {
    return letters.codePointCount(0, letters.length());
  }
}
