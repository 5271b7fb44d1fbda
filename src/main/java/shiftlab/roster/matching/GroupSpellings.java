package shiftlab.roster.matching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import shiftlab.account.Names;
import shiftlab.account.Student;

/**
 * Finds the group of a course that a typed name means, whatever its case, dashes, spaces or script.
 * So "kn 22", "KN-22" and the Latin "KH22" all mean "КН-22".
 */
public final class GroupSpellings {
  private final Set<String> names = new HashSet<>();

  /** Every spelling of a name has the same digits, so few groups need comparing. */
  private final Map<String, List<Spelling>> byDigits = new HashMap<>();

  private record Spelling(String name, String plain, String looks, String digits) {
    static Spelling of(String name) {
      String plain = Names.folded(name).replace(" ", "");
      return new Spelling(
          name, plain, Names.groupKey(name).replace('у', 'y'), plain.replaceAll("\\D", ""));
    }

    boolean mayMean(Spelling other) {
      return looks.equals(other.looks)
          || Transliteration.spells(plain, other.plain)
          || Transliteration.spells(other.plain, plain);
    }
  }

  private GroupSpellings() {}

  /** The groups of these students. An enrolled student's spelling goes before a removed one's. */
  public static GroupSpellings of(List<Student> students) {
    GroupSpellings spellings = new GroupSpellings();
    students.stream()
        .sorted(Comparator.comparing(Student::removed))
        .forEach(student -> spellings.add(student.group()));
    return spellings;
  }

  /** The course's name for the group, or the typed one if it means none or may mean several. */
  public String spelt(String typed) {
    List<String> meant = meantBy(typed);
    return meant.size() == 1 ? meant.get(0) : typed;
  }

  /** Like {@link #spelt}, and a new group's later spellings then follow this one. */
  String learn(String typed) {
    String name = spelt(typed);
    add(name);
    return name;
  }

  /** There can be several: "PI-21" looks like "РІ-21", and is read as "ПІ-21". */
  public List<String> meantBy(String typed) {
    if (names.contains(typed)) {
      return List.of(typed);
    }
    Spelling wanted = Spelling.of(typed);
    Map<String, String> byLooks = new LinkedHashMap<>();
    for (Spelling known : byDigits.getOrDefault(wanted.digits(), List.of())) {
      if (known.plain().equals(wanted.plain())) {
        return List.of(known.name());
      }
      if (wanted.mayMean(known)) {
        byLooks.putIfAbsent(known.looks(), known.name());
      }
    }
    return List.copyOf(byLooks.values());
  }

  private void add(String name) {
    if (names.add(name)) {
      Spelling spelling = Spelling.of(name);
      if (!spelling.plain().isEmpty()) {
        byDigits.computeIfAbsent(spelling.digits(), unused -> new ArrayList<>()).add(spelling);
      }
    }
  }
}
