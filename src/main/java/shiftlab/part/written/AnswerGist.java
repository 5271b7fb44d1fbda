package shiftlab.part.written;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import shiftlab.security.Secrets;

/**
 * What the marking pages keep of an answer in order to find identical ones, without holding its
 * text.
 *
 * @param hash of the text; letter case, spacing and the kind of apostrophe make no difference to it
 * @param note the instructor's note on the answer
 */
record AnswerGist(String hash, boolean hasFigures, String note) {
  private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\s]+");
  private static final Pattern APOSTROPHES = Pattern.compile("[’ʼ‘`]");

  static AnswerGist of(String body, String note) {
    String spaced =
        SPACES.matcher(Normalizer.normalize(body, Normalizer.Form.NFC)).replaceAll(" ").strip();
    String plain = APOSTROPHES.matcher(spaced).replaceAll("'").toLowerCase(Locale.ROOT);
    return new AnswerGist(Secrets.hash(plain), plain.chars().anyMatch(Character::isDigit), note);
  }
}
