package shiftlab.json;

import shiftlab.variant.Finding;
import shiftlab.variant.ImpossibleSettingsException;

/** The English wording of a health report's findings and of impossible settings. */
public final class EnglishFindings {
  private EnglishFindings() {}

  public static String of(Finding finding) {
    String wording =
        switch (finding.kind()) {
          case NO_VARIANTS -> "the set has no variants";
          case TOO_MANY_VARIANTS -> "the set has %s variants, and the limit is %s";
          case RADIX_OUT_OF_RANGE -> "the radix is %s, and it must be from 2 to %s";
          case BAD_NUMBER -> "the number \"%s\" is not a whole number from 1 to %s";
          case REPEATED_NUMBER -> "an earlier variant has the number %s too";
          case NOT_PRIME -> "q = %s is not a prime";
          case PRIME_TOO_LARGE -> "q = %s is too large: the prime must be below 2^31";
          case EMPTY_PATTERN -> "the pattern is empty";
          case PATTERN_LONGER_THAN_TEXT -> "the pattern (m = %s) is longer than the text (n = %s)";
          case TOO_LARGE_FOR_WORKSHEET -> "the text has %s letters, and a worksheet holds %s";
          case MORE_LETTERS_THAN_DIGITS -> "there are %s different letters, but only %s digits";
          case INVISIBLE_CHARACTER -> "the character %s cannot stand as a letter; type it again";
          case NO_OCCURRENCE -> "the pattern does not occur in the text";
          case COMMON_ANSWER -> "the answer, shift %s, is that of %s of the %s variants";
          case UNUSUAL_LENGTH -> "the pattern has %s letters, and most have %s";
          case LOOK_ALIKES -> "Latin and Cyrillic look-alikes are mixed; mending turns %s into %s";
          case SAME_TASK -> "the text and the pattern are those of variant %s";
          case HAS_SPACE -> "there is a space, which counts as a letter";
          case PRIME_DIVIDES_RADIX -> "q = %s divides the radix %s, so only last letters count";
        };
    return wording.formatted(finding.details().toArray());
  }

  public static String of(ImpossibleSettingsException e) {
    String wording =
        switch (e.reason()) {
          case COUNT_OUT_OF_RANGE -> "the count is %s, and it must be from 1 to %s";
          case PATTERN_LENGTH_OUT_OF_RANGE -> "the pattern length is %s; it must be from %s to %s";
          case TEXT_LENGTH_OUT_OF_RANGE ->
              "the text length is %s; with this pattern length and count it must be from %s to %s";
          case LETTER_COUNT_OUT_OF_RANGE -> "different letters given: %s; give from %s to %s";
          case NOT_A_LETTER -> "the letters include %s; give letters or digits, with no separator";
          case MIXED_LOOK_ALIKES -> "the letters mix Latin and Cyrillic look-alikes";
          case NO_PRIMES -> "give at least one prime";
          case NOT_PRIME -> "%s is not a prime";
          case PRIME_TOO_LARGE -> "q = %s would hardly ever give a spurious hit; the limit is %s";
          case PRIME_DIVIDES_RADIX ->
              "q = %s divides the radix 10, so only last letters would count";
          case TOO_FEW_FOUND ->
              "only %s of %s variants were found; try a longer text, more letters or smaller primes";
        };
    return wording.formatted(e.details().toArray());
  }
}
