package shiftlab.settings;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.assignment.Allowance;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.ScheduleView;
import shiftlab.assignment.Teaching;
import shiftlab.grade.Grades;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Visit;

/**
 * The page that lists the dates of an assignment's groups, and of the students who have special
 * terms.
 */
record TermsList(Students students, Grades grades) {
  private record View(String path, List<Terms> terms, List<Student> everyone) {}

  /** The student's id is null for a group. */
  private record Terms(
      String who,
      @Nullable Integer studentId,
      ScheduleView schedule,
      int attempts,
      boolean special,
      boolean excused) {}

  void show(Visit visit, Teaching at) {
    Messages messages = visit.messages();
    List<Student> everyone = grades.studentsWithExcused(at.assignment());
    View view = new View(at.path(), terms(at.assignment(), everyone, visit.arrived()), everyone);
    visit.show(
        Page.of("settings/terms-list", messages.get("assignment.terms"), view)
            .under(at.trail(messages)));
  }

  /** Every group that takes part or has terms, and then the students who have their own. */
  private List<Terms> terms(Assignment assignment, List<Student> everyone, Instant now) {
    Map<String, Integer> extraAttempts = new HashMap<>();
    List<Terms> personal = new ArrayList<>();
    for (Allowance allowance : assignment.allowances()) {
      Integer id = allowance.studentId();
      if (id == null) {
        extraAttempts.put(Objects.requireNonNull(allowance.group()), allowance.extraAttempts());
      } else {
        Student student = students.find(assignment.course().id(), id).orElseThrow();
        ScheduleView times = new ScheduleView(assignment, assignment.scheduleFor(student), now);
        personal.add(
            new Terms(
                student.name(),
                id,
                times,
                assignment.attemptsFor(student),
                true,
                allowance.excused()));
      }
    }
    Set<String> groups = new LinkedHashSet<>(everyone.stream().map(Student::group).toList());
    groups.addAll(extraAttempts.keySet());
    groups.remove("");
    List<Terms> terms = new ArrayList<>();
    for (String group : groups) {
      ScheduleView times = new ScheduleView(assignment, assignment.scheduleOf(group), now);
      int attempts =
          assignment.settings().rules().attempts() + extraAttempts.getOrDefault(group, 0);
      terms.add(new Terms(group, null, times, attempts, extraAttempts.containsKey(group), false));
    }
    terms.addAll(personal);
    return terms;
  }
}
