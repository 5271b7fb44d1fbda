package shiftlab.roster.matching;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import shiftlab.account.Student;
import shiftlab.roster.ListedLine;
import shiftlab.roster.NameIndex;
import shiftlab.roster.PersonName;

/** Finds the students of a course whose names fit each other, and who so may be one person. */
public final class Namesakes {
  private Namesakes() {}

  /** For each of some students, by their id, the ids of the others whose names can be theirs. */
  public static Map<Integer, List<Integer>> of(List<Student> some, List<Student> others) {
    NameIndex names = new NameIndex(ListedLine.of(others.stream().map(Student::identity).toList()));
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
}
