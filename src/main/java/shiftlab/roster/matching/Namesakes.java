package shiftlab.roster.matching;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import shiftlab.account.Identity;
import shiftlab.account.Student;

/** Tells which students may be one person, because their names fit each other. */
public final class Namesakes {
  private Namesakes() {}

  /** For each of some students, by their id, the ids of the others whose names can be theirs. */
  public static Map<Integer, List<Integer>> of(List<Student> some, List<Student> others) {
    NameIndex names = new NameIndex(MatchRow.of(others.stream().map(Student::identity).toList()));
    return some.stream()
        .collect(
            Collectors.toMap(
                Student::id,
                student ->
                    names
                        .fitting(PersonName.of(student.name()), row -> true)
                        .map(row -> others.get(row.index()).id())
                        .toList()));
  }

  /** Whether the names fit each other, and no email or ID tells the two apart. */
  public static boolean mayBeOne(Identity one, Identity other) {
    return !one.contradicts(other) && PersonName.of(one.name()).fits(PersonName.of(other.name()));
  }

  /**
   * The pairs of students in one group that may be one person who joined again. The second of each
   * pair is the newer, is enrolled and has a code.
   */
  public static List<List<Student>> inOneGroup(List<Student> all) {
    List<MatchRow> rows = MatchRow.of(all.stream().map(Student::identity).toList());
    List<List<Student>> pairs = new ArrayList<>();
    for (List<MatchRow> group :
        rows.stream()
            .collect(
                Collectors.groupingBy(MatchRow::group, LinkedHashMap::new, Collectors.toList()))
            .values()) {
      NameIndex names = new NameIndex(group);
      for (MatchRow row : group) {
        Student newer = all.get(row.index());
        if (newer.hasCode() && !newer.removed()) {
          names
              .fitting(
                  row.name(),
                  other -> all.get(other.index()).id() < newer.id() && !other.contradicts(row))
              .findFirst()
              .ifPresent(other -> pairs.add(List.of(all.get(other.index()), newer)));
        }
      }
    }
    return pairs;
  }

  /**
   * One person's details from two sources. What the newer leaves out or cuts short comes from the
   * older.
   */
  public static Identity merged(Identity newer, Identity older) {
    boolean keepsEmail = newer.email().isEmpty() || newer.email().equalsIgnoreCase(older.email());
    boolean lostZeros =
        newer.idKey().equals(older.idKey())
            && newer.externalId().length() <= older.externalId().length();
    return new Identity(
        PersonName.fuller(older.name(), newer.name()),
        newer.group().isEmpty() ? older.group() : newer.group(),
        newer.number() == 0 ? older.number() : newer.number(),
        keepsEmail ? older.email() : newer.email(),
        newer.externalId().isEmpty() || lostZeros ? older.externalId() : newer.externalId());
  }
}
