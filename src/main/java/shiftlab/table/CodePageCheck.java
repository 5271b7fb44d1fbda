package shiftlab.table;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Almost any bytes decode as Windows-1251, so only the words can show that a file was really in
 * KOI8, a DOS or Mac code page, or a Western one.
 */
final class CodePageCheck {
  private static final int SAMPLE_WORDS = 500;
  private static final Pattern WORD = Pattern.compile("[A-Za-z[^\\x00-\\x7F\\u00A0№]]{2,}+");
  private static final Pattern NOT_ASCII = Pattern.compile("[^\\x00-\\x7F]");
  private static final Pattern GARBLED =
      Pattern.compile(
          // The DOS and Mac code pages have letters where Windows-1251 has these.
          "[ЂЃѓЉЊЌЋЏђљњќћџЎўЈјЅѕ¤¦§©¬®†‡€‰‹›‚™]|^[„…‘’]\\p{Ll}"
              // KOI8 has the cases the other way round.
              + "|^[а-я][А-Я]{3}"
              // An accented letter in a Western name. Typists do put a Latin i in Ukrainian ones.
              + "|^(?=\\p{Lu}\\P{Lu}*$)(?=.*[A-HJ-Za-hj-z].*[A-HJ-Za-hj-z])"
              + "[A-Za-z]*+(\\p{IsCyrillic}{1,2}[A-Za-z]++)*\\p{IsCyrillic}?$");

  private static final int LONGEST_WORD = 40;

  private CodePageCheck() {}

  static boolean looksGarbled(String windows1251) {
    List<String> words =
        WORD.matcher(windows1251)
            .results()
            .map(MatchResult::group)
            .filter(word -> word.length() <= LONGEST_WORD && NOT_ASCII.matcher(word).find())
            .limit(SAMPLE_WORDS)
            .toList();
    return 4 * words.stream().filter(GARBLED.asPredicate()).count() > words.size();
  }
}
