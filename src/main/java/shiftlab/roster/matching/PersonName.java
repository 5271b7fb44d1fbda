package shiftlab.roster.matching;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import shiftlab.account.Names;

/**
 * A person's name as words, which lists give in any order, in full, or with parts cut or left out.
 */
public record PersonName(List<String> words) {
  private static final int MAX_INDEXED_WORDS = 4;
  private static final Pattern CYRILLIC = Pattern.compile("\\p{IsCyrillic}");

  public static PersonName of(String name) {
    return new PersonName(List.of(Names.withoutTwins(name).replace('ґ', 'г').split(" ", -1)));
  }

  /** The same for the same words in any order. */
  String key() {
    return words.stream().sorted().collect(Collectors.joining(" "));
  }

  /** Whether both can be one name: "Лис Анна Петрівна", "Анна Лис" and "Лис А. П." all fit. */
  public boolean fits(PersonName other) {
    List<String> mine = new ArrayList<>();
    List<String> theirs = new ArrayList<>(other.words);
    for (String word : words) {
      if (isInitial(word) || !theirs.remove(word)) {
        mine.add(word);
      }
    }
    if (mine.size() == words.size() || Math.min(words.size(), other.words.size()) < 2) {
      return words.equals(other.words);
    }
    for (int i = 0; i < Math.min(mine.size(), theirs.size()); i++) {
      String one = mine.get(i);
      String two = theirs.get(i);
      if (!(isInitial(one) && two.startsWith(one)) && !(isInitial(two) && one.startsWith(two))) {
        return false;
      }
    }
    return true;
  }

  /** Whether it has the word that the other begins with, which in a list is the surname. */
  public boolean hasFirstWordOf(PersonName other) {
    return words.contains(other.words.get(0));
  }

  public boolean hasTwoWholeWords() {
    return wordsInCommon(this) > 1;
  }

  int wordsInCommon(PersonName other) {
    return (int)
        words.stream().filter(word -> !isInitial(word) && other.words.contains(word)).count();
  }

  /**
   * Names that fit share one of these, so a list need not be compared with a course name by name.
   */
  Set<String> indexKeys() {
    Set<String> keys = new HashSet<>(Set.of(key()));
    int indexed = Math.min(words.size(), MAX_INDEXED_WORDS);
    for (int i = 0; i < indexed; i++) {
      for (int j = 0; j < indexed; j++) {
        if (i != j && !isInitial(words.get(i))) {
          keys.add(words.get(i) + "." + words.get(j).charAt(0));
        }
      }
    }
    return keys;
  }

  /** Whether the other name has the surname of the listed one, in either script. */
  public static boolean haveOneSurname(String listed, String other) {
    if (!inOneScript(listed, other)) {
      return Transliteration.haveOneSurname(listed, other);
    }
    return of(other).hasFirstWordOf(of(listed)) || of(listed).fits(of(other));
  }

  static boolean inOneScript(String one, String other) {
    return isCyrillic(one) == isCyrillic(other);
  }

  /** What to call one person whom an older and a newer list name differently. */
  static String fuller(String older, String newer) {
    PersonName old = of(older);
    PersonName next = of(newer);
    if (!inOneScript(older, newer)) {
      return isCyrillic(older) ? older : newer;
    }
    if (!old.fits(next)) {
      // A new surname from a list without patronymics.
      String[] given = older.split(" ", -1);
      boolean cut =
          given.length == 3
              && next.words.size() == 2
              && next.words.get(1).equals(of(given[1]).key());
      return cut ? newer + " " + given[2] : newer;
    }
    if (old.letters() != next.letters()) {
      return old.letters() > next.letters() ? older : newer;
    }
    if (isOneCase(older) != isOneCase(newer)) {
      return isOneCase(older) ? newer : older;
    }
    return old.equals(next) ? newer : older;
  }

  private int letters() {
    return words.stream().mapToInt(String::length).sum();
  }

  static boolean isCyrillic(String name) {
    return CYRILLIC.matcher(name).find();
  }

  private static boolean isOneCase(String name) {
    return name.chars().noneMatch(Character::isUpperCase)
        || name.chars().noneMatch(Character::isLowerCase);
  }

  private static boolean isInitial(String word) {
    return word.length() == 1 && Character.isLetter(word.charAt(0));
  }
}
