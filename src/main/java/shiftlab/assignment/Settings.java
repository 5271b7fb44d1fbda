package shiftlab.assignment;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import shiftlab.account.Names;
import shiftlab.marking.FeedbackLevel;

/** Everything that an instructor chooses for an assignment. With no groups, it is for everyone. */
public record Settings(
    String title,
    Tasks tasks,
    Schedule schedule,
    Rules rules,
    Grading grading,
    List<String> groups) {
  public static final int MAX_TITLE = 200;

  public Settings {
    groups = groups.stream().distinct().sorted(Comparator.comparing(Names::sortKey)).toList();
  }

  public Settings forGroups(List<String> chosen) {
    return new Settings(title, tasks, schedule, rules, grading, chosen);
  }

  public Settings titled(String other) {
    return new Settings(other, tasks, schedule, rules, grading, groups);
  }

  public Settings with(Tasks other) {
    return new Settings(title, other, schedule, rules, grading, groups);
  }

  public Settings with(Schedule other) {
    return new Settings(title, tasks, other, rules, grading, groups);
  }

  public Settings with(Rules other) {
    return new Settings(title, tasks, schedule, other, grading, groups);
  }

  public Settings with(Grading other) {
    return new Settings(title, tasks, schedule, rules, other, groups);
  }

  /** Where the students' tasks come from. */
  public record Tasks(String setId, CodingMode coding) {
    public static final String HANDOUT = "lab5";

    /** Stands for a set's id where each student gets a generated variant of their own. */
    public static final String PERSONAL = "personal";

    public boolean isPersonal() {
      return setId.equals(PERSONAL);
    }
  }

  /** What students may do and see. */
  public record Rules(
      int attempts, FeedbackLevel feedback, Solutions solutions, boolean explorerAllowed) {
    public Rules with(Solutions other) {
      return new Rules(attempts, feedback, other, explorerAllowed);
    }
  }

  /** Who chooses the digits of the letters. */
  public enum CodingMode {
    ASSIGNED,
    OWN,
    CHAR_CODE
  }

  /** When students may see their worked solution. */
  public enum Solutions {
    AFTER_CLOSING,
    ON_RELEASE,
    NEVER
  }

  /** Open from now, due at the end of the day in two weeks, and closed a week later. */
  public static Settings defaults(String title, Instant now, ZoneId zone) {
    ZonedDateTime due = now.atZone(zone).plusWeeks(2).with(LocalTime.of(23, 59));
    return new Settings(
        title,
        new Tasks(Tasks.HANDOUT, CodingMode.ASSIGNED),
        new Schedule(
            now.truncatedTo(ChronoUnit.MINUTES), due.toInstant(), due.plusWeeks(1).toInstant()),
        new Rules(3, FeedbackLevel.HINTS, Solutions.AFTER_CLOSING, false),
        Grading.DEFAULT,
        List.of());
  }
}
