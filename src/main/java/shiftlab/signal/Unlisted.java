package shiftlab.signal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shiftlab.account.Origin;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.search.Task;

/**
 * Finds students who joined by link though the course has an imported list, since such an account
 * may be a listed student's second one. Each signal names the listed students with a like name or
 * the same task.
 */
record Unlisted(List<Student> joined, List<Student> listed) {
  static Optional<Unlisted> among(List<Student> takingPart, Students students, int courseId) {
    Set<Integer> joined = students.from(courseId, Origin.LINK);
    Set<Integer> listed = joined.isEmpty() ? Set.of() : students.from(courseId, Origin.LIST);
    return listed.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Unlisted(
                takingPart.stream().filter(student -> joined.contains(student.id())).toList(),
                takingPart.stream().filter(student -> listed.contains(student.id())).toList()));
  }

  /**
   * @param namesakes the listed students whose names can be a joined student's, by that one's id
   * @param tasks of those who have opened theirs
   * @param byNumber whether one list number gives one task
   */
  List<Signal> signals(
      Map<Integer, List<Integer>> namesakes, Map<Integer, Task> tasks, boolean byNumber) {
    Map<Task, List<Student>> withTask =
        listed.stream()
            .filter(student -> tasks.containsKey(student.id()))
            .collect(Collectors.groupingBy(student -> requireNonNull(tasks.get(student.id()))));
    Map<Integer, List<Student>> withNumber =
        byNumber ? listed.stream().collect(Collectors.groupingBy(Student::number)) : Map.of();
    List<Signal> signals = new ArrayList<>();
    for (Student student : joined) {
      Task task = tasks.get(student.id());
      Set<Integer> others = new LinkedHashSet<>(namesakes.getOrDefault(student.id(), List.of()));
      Stream.concat(
              task == null ? Stream.empty() : withTask.getOrDefault(task, List.of()).stream(),
              withNumber.getOrDefault(student.number(), List.of()).stream()
                  .filter(other -> task == null || !tasks.containsKey(other.id())))
          .sorted(Comparator.comparing(other -> !other.group().equals(student.group())))
          .forEach(other -> others.add(other.id()));
      signals.add(
          new Signal(
              Signal.Kind.NOT_ON_LIST,
              student.id(),
              null,
              null,
              0,
              others.stream().limit(Signal.MOST_OTHERS).map(id -> new Signal.Other(id, 0)).toList(),
              others.size(),
              0,
              0));
    }
    return signals;
  }
}
