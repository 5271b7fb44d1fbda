package shiftlab.roster.matching;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import shiftlab.account.Student;
import shiftlab.roster.matching.RosterPlan.Step;

/**
 * The groups that only change their name, with the new name of each, and those of their students
 * who were not named and follow the rest.
 */
public record Renaming(Map<String, String> newNames, List<Step> followers) {

  /**
   * A group is renamed when most of its students go to one name, none of them is said to stay, and
   * no other group is left with that name or takes it.
   */
  static Renaming of(List<Student> known, List<Step> steps) {
    Map<String, Long> sizes =
        known.stream()
            .filter(student -> !student.removed())
            .collect(Collectors.groupingBy(Student::group, Collectors.counting()));
    Map<String, Map<String, Long>> going = new TreeMap<>();
    Set<Student> named = new HashSet<>();
    for (Step step : steps) {
      Student student = step.known();
      if (student != null) {
        named.add(student);
        if (!student.removed() && !student.group().isEmpty()) {
          going
              .computeIfAbsent(student.group(), unused -> new HashMap<>())
              .merge(step.identity().group(), 1L, Long::sum);
        }
      }
    }
    Map<String, String> newNames = new TreeMap<>();
    going.forEach(
        (old, targets) ->
            targets.forEach(
                (target, count) -> {
                  if (!target.isEmpty()
                      && !targets.containsKey(old)
                      && count * 2 > sizes.getOrDefault(old, 0L)) {
                    newNames.put(old, target);
                  }
                }));
    Map<String, Long> takers =
        newNames.values().stream()
            .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    newNames.values().removeIf(name -> takers.getOrDefault(name, 0L) > 1);
    // Last year's second-years give up their name to the first-years, unless they stay themselves.
    boolean dropped;
    do {
      Set<String> vacated = Set.copyOf(newNames.keySet());
      dropped =
          newNames.values().removeIf(name -> sizes.containsKey(name) && !vacated.contains(name));
    } while (dropped);
    List<Step> followers = new ArrayList<>();
    for (Student student : known) {
      String name = newNames.get(student.group());
      if (name != null && !named.contains(student)) {
        followers.add(new Step(student.identity().inGroup(name), student));
      }
    }
    return new Renaming(newNames, followers);
  }

  public String nameOf(String group) {
    return newNames.getOrDefault(group, group);
  }

  /** Whether a known student ends up in another group than their own. */
  public boolean moves(Step step) {
    Student student = step.known();
    return student != null && !nameOf(student.group()).equals(step.identity().group());
  }
}
