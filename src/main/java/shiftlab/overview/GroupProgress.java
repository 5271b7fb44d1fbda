package shiftlab.overview;

import java.math.BigDecimal;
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

/**
 * A row of the table of how far each group has got. The row of totals has an empty group and no
 * schedule.
 */
record GroupProgress(
    String group,
    int students,
    long started,
    long handedIn,
    long waiting,
    @Nullable BigDecimal mean,
    long passed,
    @Nullable ScheduleView schedule) {

  /**
   * Students without a group count only in the totals, which are left out if there is just one
   * group.
   */
  static List<GroupProgress> of(Assignment assignment, List<Grade> grades, Instant now) {

    Map<String, List<Grade>> byGroup =
        grades.stream()
            .collect(
                Collectors.groupingBy(
                    grade -> grade.student().group(), LinkedHashMap::new, Collectors.toList()));
    if (byGroup.size() > 1 || byGroup.containsKey("")) {
      byGroup.remove("");
      byGroup.put("", grades);
    }
    List<GroupProgress> rows = new ArrayList<>();
    byGroup.forEach(
        (group, theirs) ->
            rows.add(
                new GroupProgress(
                    group,
                    theirs.size(),
                    count(theirs, Grade::hasBegun),
                    count(theirs, grade -> grade.attemptCount() > 0),
                    count(theirs, Grade::awaitsMark),
                    Grade.meanPoints(theirs),
                    count(theirs, Grade::hasPassed),
                    group.isEmpty()
                        ? null
                        : new ScheduleView(assignment, assignment.scheduleOf(group), now))));
    return rows;
  }

  private static long count(List<Grade> grades, Predicate<Grade> test) {
    return grades.stream().filter(test).count();
  }
}
