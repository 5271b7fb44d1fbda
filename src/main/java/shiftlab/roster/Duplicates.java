package shiftlab.roster;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shiftlab.account.Origin;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.roster.matching.Namesakes;

/**
 * Finds the students who may be in a course's list twice. The join link and a platform make a
 * "second entry" for anyone whom they cannot safely match with the first. Only staff can tell
 * whether two entries are one person, and merge them.
 */
public record Duplicates(Students students, StoredWork work, PlatformUsers platform) {
  /**
   * The sets of entries that share a number in one group, or may be one person. {@code all} is the
   * course's whole list.
   */
  public List<List<Student>> clashes(int courseId, List<Student> all) {
    Stream<List<Student>> sameNumber =
        all.stream()
            .filter(student -> !student.removed())
            .collect(
                Collectors.groupingBy(
                    student -> student.number() + " " + student.group(),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .filter(claimants -> claimants.size() > 1);
    Stream<List<Student>> sameName =
        Namesakes.inOneGroup(all).stream()
            .filter(pair -> pair.get(0).removed() || pair.get(0).number() != pair.get(1).number());
    return Stream.of(sameNumber, sameName, secondEntries(courseId).stream())
        .flatMap(Function.identity())
        .distinct()
        .toList();
  }

  /** Each pair is the entry that was not claimed, and the one that was made instead. */
  public List<List<Student>> secondEntries(int courseId) {
    return secondEntries(
        courseId, students.fromPlatform(courseId), students.from(courseId, Origin.LINK));
  }

  /**
   * It compares only this student with the others, and a student whom staff have listed with
   * nobody.
   */
  public boolean isSecondEntry(Student student) {
    Origin origin = students.originOf(student);
    Set<Integer> own = Set.of(student.id());
    return !secondEntries(
            student.courseId(),
            origin.isPlatform() ? own : Set.of(),
            origin == Origin.LINK ? own : Set.of())
        .isEmpty();
  }

  /** Whether a student who has just joined seems to have been in the list before. */
  boolean hasJoinedAgain(Student student) {
    List<Student> group =
        students.all(student.courseId()).stream()
            .filter(other -> other.group().equals(student.group()))
            .toList();
    return Namesakes.inOneGroup(group).stream().anyMatch(pair -> pair.get(1).id() == student.id())
        || isSecondEntry(student);
  }

  /** Looks for the first entries of these students, who came from a platform or joined by link. */
  private List<List<Student>> secondEntries(
      int courseId, Set<Integer> fromPlatform, Set<Integer> joined) {
    if (fromPlatform.isEmpty() && joined.isEmpty()) {
      return List.of();
    }
    Map<Integer, PlatformUsers.User> users = platform.byStudent(courseId);
    List<Student> all = students.enrolled(courseId);
    List<Student> unlinked = those(all, one -> !users.containsKey(one.id()));
    List<Student> launched =
        those(all, one -> fromPlatform.contains(one.id()) && users.containsKey(one.id()));
    // Whoever joined was offered the entries of that name that have no work, and took none.
    Stream<List<Student>> ofJoined =
        namesakes(
                those(all, one -> joined.contains(one.id())),
                those(unlinked, one -> !one.hasCode()))
            .filter(pair -> !pair.get(0).identity().contradicts(pair.get(1).identity()))
            .filter(
                pair ->
                    students.originOf(pair.get(0)) != Origin.LINK && !work.hasNone(pair.get(0)));
    return Stream.of(
            sharingEmail(launched, unlinked, users), namesakes(launched, unlinked), ofJoined)
        .flatMap(Function.identity())
        .distinct()
        .toList();
  }

  private static List<Student> those(List<Student> all, Predicate<Student> test) {
    return all.stream().filter(test).toList();
  }

  private static Stream<List<Student>> sharingEmail(
      List<Student> launched, List<Student> unlinked, Map<Integer, PlatformUsers.User> users) {
    Map<String, List<Student>> holders =
        unlinked.stream()
            .filter(one -> !one.identity().email().isEmpty())
            .collect(Collectors.groupingBy(one -> one.identity().emailKey()));
    return launched.stream()
        .flatMap(
            second ->
                holders
                    .getOrDefault(requireNonNull(users.get(second.id())).email(), List.of())
                    .stream()
                    .map(first -> List.of(first, second)));
  }

  private static Stream<List<Student>> namesakes(List<Student> made, List<Student> unclaimed) {
    if (made.isEmpty()) {
      return Stream.empty();
    }
    Map<Integer, Student> byId =
        unclaimed.stream().collect(Collectors.toMap(Student::id, Function.identity()));
    Map<Integer, List<Integer>> namesakes = Namesakes.of(made, unclaimed);
    return made.stream()
        .flatMap(
            second ->
                namesakes.getOrDefault(second.id(), List.of()).stream()
                    .map(id -> List.of(requireNonNull(byId.get(id)), second)));
  }
}
