package shiftlab.overview;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.ScheduleView;
import shiftlab.grade.Grade;
import shiftlab.http.Messages;

/** How far a group has got. The line of everyone has an empty group and no times. */
record GroupProgress(
    String group,
    String name,
    int students,
    long started,
    long handedIn,
    long waiting,
    String mean,
    long passed,
    @Nullable ScheduleView schedule) {

  /**
   * Students without a group count only in the line of everyone, which a lone group does without.
   */
  static List<GroupProgress> of(
      Assignment assignment, List<Grade> grades, Instant now, Messages messages) {

    Map<String, List<Grade>> byGroup =
        grades.stream()
            .collect(
                Collectors.groupingBy(
                    grade -> grade.student().group(), LinkedHashMap::new, Collectors.toList()));
    if (byGroup.size() > 1 || byGroup.containsKey("")) {
      byGroup.remove("");
      byGroup.put("", grades);
    }
    List<GroupProgress> lines = new ArrayList<>();
    byGroup.forEach(
        (group, theirs) ->
            lines.add(
                new GroupProgress(
                    group,
                    group.isEmpty() ? messages.get("overview.groups.all") : group,
                    theirs.size(),
                    count(theirs, Grade::hasBegun),
                    count(theirs, grade -> grade.attemptCount() > 0),
                    count(theirs, Grade::awaitsMark),
                    messages.decimalOrDash(Grade.meanPoints(theirs)),
                    count(theirs, Grade::hasPassed),
                    group.isEmpty()
                        ? null
                        : new ScheduleView(assignment, assignment.scheduleOf(group), now))));
    return lines;
  }

  private static long count(List<Grade> grades, Predicate<Grade> test) {
    return grades.stream().filter(test).count();
  }
}
