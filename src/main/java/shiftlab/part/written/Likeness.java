package shiftlab.part.written;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import shiftlab.security.Secrets;

/**
 * What tells one answer's text from another's, without holding the text. Letter case, spacing and
 * the kind of apostrophe make no difference.
 */
public record Likeness(String key, boolean hasFigures) {
  private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\s]+");
  private static final Pattern APOSTROPHES = Pattern.compile("[’ʼ‘`]");

  static Likeness of(String body) {
    String spaced =
        SPACES.matcher(Normalizer.normalize(body, Normalizer.Form.NFC)).replaceAll(" ").strip();
    String plain = APOSTROPHES.matcher(spaced).replaceAll("'").toLowerCase(Locale.ROOT);
    return new Likeness(Secrets.hash(plain), plain.chars().anyMatch(Character::isDigit));
  }
}
