package shiftlab.assignment;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import shiftlab.account.Course;
import shiftlab.account.Student;

/**
 * The lab as it is set for one course.
 *
 * @param released whether the instructor has switched the solutions on
 * @param allowances the special terms of students and groups
 * @param farthest those terms of enrolled students that could end last
 */
public record Assignment(
    int id,
    Course course,
    Settings settings,
    boolean released,
    List<Allowance> allowances,
    List<Allowance> farthest) {
  /** Takes every allowance to be an enrolled student's, and so to count for the last closing. */
  public Assignment(
      int id, Course course, Settings settings, boolean released, List<Allowance> allowances) {
    this(id, course, settings, released, allowances, allowances);
  }

  public String title() {
    return settings.title();
  }

  public Grading grading() {
    return settings.grading();
  }

  /** A moment on the course's clock. */
  public ZonedDateTime local(Instant moment) {
    return moment.atZone(course.zone());
  }

  /** This assignment as it would be under other settings. */
  public Assignment with(Settings other) {
    return new Assignment(id, course, other, released, allowances, farthest);
  }

  /** This assignment as it would be if these terms replaced those of their student or group. */
  public Assignment with(Allowance terms) {
    List<Allowance> next = new ArrayList<>(allowances);
    next.removeIf(
        old ->
            Objects.equals(old.studentId(), terms.studentId())
                && Objects.equals(old.group(), terms.group()));
    next.add(terms);
    return new Assignment(id, course, settings, released, next);
  }

  /**
   * This assignment once each group has its new name. Terms that an earlier group left under one of
   * the new names are dropped.
   */
  public Assignment renamed(Map<String, String> newNames) {
    List<Allowance> next = new ArrayList<>();
    for (Allowance terms : allowances) {
      String name = terms.group() == null ? null : newNames.get(terms.group());
      if (name != null) {
        next.add(terms.ofGroup(name));
      } else if (terms.group() == null || !newNames.containsValue(terms.group())) {
        next.add(terms);
      }
    }
    List<String> groups =
        settings.groups().stream().map(group -> newNames.getOrDefault(group, group)).toList();
    return new Assignment(id, course, settings.forGroups(groups), released, next);
  }

  /**
   * Whether it is set for this group. Other students may take part too; {@code Grades.takesPart}
   * decides.
   */
  public boolean isFor(String group) {
    return settings.groups().isEmpty() || settings.groups().contains(group);
  }

  /** The student's own times. Of their own and their group's extension, the longer holds. */
  public Schedule scheduleFor(Student student) {
    return scheduleUnder(termsOf(student.id(), student.group()));
  }

  /** The times of those who have no special terms. */
  public Schedule commonSchedule() {
    return scheduleUnder(new Allowance(null, null, 0, 0));
  }

  public Schedule scheduleOf(String group) {
    return scheduleUnder(termsOf(0, group));
  }

  public int attemptsFor(Student student) {
    return settings.rules().attempts() + termsOf(student.id(), student.group()).extraAttempts();
  }

  public boolean excuses(Student student) {
    return ownTermsOf(student).excused();
  }

  /** The student's terms without their group's. They may give nothing. */
  public Allowance ownTermsOf(Student student) {
    for (Allowance terms : allowances) {
      if (terms.studentId() != null && terms.covers(student)) {
        return terms;
      }
    }
    return new Allowance(student.id(), null, 0, 0);
  }

  /** When it closes for the last student, and no earlier than the common closing. */
  public Instant lastClosing() {
    Instant last = settings.schedule().closes();
    for (Allowance terms : farthest) {
      Instant closes = scheduleUnder(terms).closes();
      last = closes.isAfter(last) ? closes : last;
    }
    return last;
  }

  /** Whether its dates have it scheduled or open for anyone. */
  public boolean isRunning(Instant now) {
    return !Schedule.minuteOf(now).isAfter(lastClosing());
  }

  /**
   * Whether its own settings show the solutions. Another assignment may still hold them back;
   * {@code Holds} decides.
   */
  public boolean showsSolutions(Instant now) {
    return switch (settings.rules().solutions()) {
      case AFTER_CLOSING -> !isRunning(now);
      case ON_RELEASE -> released;
      case NEVER -> false;
    };
  }

  Schedule scheduleUnder(Allowance terms) {
    Schedule times = terms.applyTo(settings.schedule(), course.zone());
    return new Schedule(times.opens(), times.due(), times.closes(), course.archived());
  }

  /** A student's own terms and their group's together. */
  Allowance termsOf(int studentId, String group) {
    Allowance terms = new Allowance(studentId, null, 0, 0);
    for (Allowance allowance : allowances) {
      if (allowance.covers(studentId, group)) {
        terms = terms.atLeast(allowance);
      }
    }
    return terms;
  }
}
