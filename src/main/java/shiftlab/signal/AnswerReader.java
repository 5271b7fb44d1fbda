package shiftlab.signal;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shiftlab.http.MessageFile;
import shiftlab.part.written.Question;

/**
 * Reads a written answer as the stems of its longer words, so that endings, numbers and small words
 * make no difference. Wording that every student was given is set aside.
 */
final class AnswerReader {
  /** The words in a passage. */
  static final int PASSAGE = 2;

  /** So many words in a row make a quotation. */
  private static final int QUOTATION = 3;

  private static final int SHORTEST_WORD = 3;
  private static final int STEM = 5;
  private static final String APOSTROPHES = "'’ʼ‘`´′";

  /** Each letter is read as the Latin one below it, which it resembles in one case or the other. */
  private static final String CYRILLIC = "авекмнорстухіјѕ";

  private static final String LATIN = "abekmhopctyxijs";

  private static final int[] THEORY =
      quotations(Stream.of("learn", "parts").flatMap(AnswerReader::strings));

  private final int[] edited;

  /** The built-in questions and their model answers are among the theory's strings. */
  AnswerReader(List<Question> questions) {
    edited =
        quotations(
            questions.stream()
                .flatMap(question -> Stream.of(question.text(), question.model()))
                .filter(Objects::nonNull));
  }

  Fingerprints prints(String answer) {
    return Fingerprints.winnowed(ownHashes(tokens(answer)), 1);
  }

  /** The hashes of the passages that are not wholly quoted. */
  int[] ownHashes(Tokens words) {
    BitSet quoted = quoted(words);
    int[] hashes = words.hashes(PASSAGE);
    return IntStream.range(0, hashes.length)
        .filter(i -> quoted.nextClearBit(i) < i + PASSAGE)
        .map(i -> hashes[i])
        .toArray();
  }

  private BitSet quoted(Tokens words) {
    return words.covered(
        QUOTATION,
        hash -> Arrays.binarySearch(THEORY, hash) >= 0 || Arrays.binarySearch(edited, hash) >= 0);
  }

  static Tokens tokens(String text) {
    Tokens words = new Tokens();
    int at = 0;
    while (at < text.length()) {
      int start = at;
      int letters = 0;
      int stem = 0;
      for (; at < text.length(); at++) {
        char next = text.charAt(at);
        if (isSilent(next) && letters > 0) {
          continue;
        }
        if (!Character.isLetter(next) || isSilent(next)) {
          break;
        }
        if (letters++ < STEM) {
          stem = 65_599 * stem + plain(next);
        }
      }
      if (letters >= SHORTEST_WORD) {
        words.add(stem, start, at);
      }
      at++;
    }
    return words;
  }

  /** An apostrophe, an accent or an invisible character, none of which ends a word. */
  private static boolean isSilent(char character) {
    int type = Character.getType(character);
    return type == Character.NON_SPACING_MARK
        || type == Character.FORMAT
        || APOSTROPHES.indexOf(character) >= 0;
  }

  private static char plain(char letter) {
    char lower = Character.toLowerCase(letter);
    if (lower > 'z' && (lower < 'а' || lower > 'я' || lower == 'й') && lower != 'і') {
      lower = Normalizer.normalize(String.valueOf(lower), Normalizer.Form.NFKD).charAt(0);
    }
    int twin = CYRILLIC.indexOf(lower);
    return twin < 0 ? lower : LATIN.charAt(twin);
  }

  private static int[] quotations(Stream<String> texts) {
    return texts
        .flatMapToInt(text -> Arrays.stream(tokens(text).hashes(QUOTATION)))
        .sorted()
        .toArray();
  }

  private static Stream<String> strings(String feature) {
    return Stream.of("en", "uk")
        .flatMap(language -> MessageFile.load(feature, language).values().stream())
        .map(Object::toString);
  }
}
