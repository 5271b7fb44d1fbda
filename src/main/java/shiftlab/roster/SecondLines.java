package shiftlab.roster;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shiftlab.account.Origin;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.moodle.LinkedStudents;
import shiftlab.roster.matching.Namesakes;

/**
 * The lines that the join link or a platform made for someone who may have one already. Only staff
 * can tell, and merge the two.
 */
public record SecondLines(Lab lab) {
  /** Each pair is the line that was not claimed, and the one that was made instead. */
  public List<List<Student>> in(int courseId) {
    Set<Integer> launched = lab.students().fromPlatform(courseId);
    Set<Integer> joined = lab.students().from(courseId, Origin.LINK);
    if (launched.isEmpty() && joined.isEmpty()) {
      return List.of();
    }
    Map<Integer, String> emails = new LinkedStudents(lab).emailsOnPlatform(courseId);
    List<Student> all = lab.students().enrolled(courseId);
    List<Student> free = all.stream().filter(one -> !emails.containsKey(one.id())).toList();
    List<Student> codeless = free.stream().filter(one -> !one.hasCode()).toList();
    List<Student> linked =
        among(all, launched).stream().filter(one -> emails.containsKey(one.id())).toList();
    EmptyLines empty = new EmptyLines(lab.database());
    return Stream.of(
            sharingEmail(linked, free, emails),
            namesakes(linked, free),
            // Whoever joined was offered the empty lines of that name, and took none.
            namesakes(among(all, joined), codeless)
                .filter(pair -> !pair.get(0).identity().contradicts(pair.get(1).identity()))
                .filter(pair -> !joined.contains(pair.get(0).id()) && !empty.isEmpty(pair.get(0))))
        .flatMap(Function.identity())
        .distinct()
        .toList();
  }

  public boolean has(Student made) {
    return in(made.courseId()).stream().anyMatch(pair -> pair.get(1).id() == made.id());
  }

  private static List<Student> among(List<Student> all, Set<Integer> ids) {
    return all.stream().filter(one -> ids.contains(one.id())).toList();
  }

  private static Stream<List<Student>> sharingEmail(
      List<Student> made, List<Student> free, Map<Integer, String> emails) {
    Map<String, List<Student>> holders =
        free.stream()
            .filter(one -> !one.identity().email().isEmpty())
            .collect(Collectors.groupingBy(one -> one.identity().email().toLowerCase(Locale.ROOT)));
    return made.stream()
        .flatMap(
            newer ->
                holders.getOrDefault(emails.getOrDefault(newer.id(), ""), List.of()).stream()
                    .map(older -> List.of(older, newer)));
  }

  private static Stream<List<Student>> namesakes(List<Student> made, List<Student> free) {
    if (made.isEmpty()) {
      return Stream.empty();
    }
    Map<Integer, Student> byId =
        free.stream().collect(Collectors.toMap(Student::id, Function.identity()));
    Map<Integer, List<Integer>> namesakes = Namesakes.of(made, free);
    return made.stream()
        .flatMap(
            newer ->
                namesakes.getOrDefault(newer.id(), List.of()).stream()
                    .flatMap(id -> Stream.ofNullable(byId.get(id)))
                    .map(older -> List.of(older, newer)));
  }
}
