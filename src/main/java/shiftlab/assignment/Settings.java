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
import shiftlab.sets.VariantSets;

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

  public Settings(String title, Tasks tasks, Schedule schedule, Rules rules, Grading grading) {
    this(title, tasks, schedule, rules, grading, List.of());
  }

  public Settings forGroups(List<String> chosen) {
    return new Settings(title, tasks, schedule, rules, grading, chosen);
  }

  /** Where the students' tasks come from. */
  public record Tasks(String setId, CodingMode coding) {}

  /** What students may do and see. */
  public record Rules(
      int attempts, FeedbackLevel feedback, Solutions solutions, boolean explorerAllowed) {}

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
        new Tasks(VariantSets.HANDOUT, CodingMode.ASSIGNED),
        new Schedule(
            now.truncatedTo(ChronoUnit.MINUTES), due.toInstant(), due.plusWeeks(1).toInstant()),
        new Rules(3, FeedbackLevel.HINTS, Solutions.AFTER_CLOSING, false),
        Grading.DEFAULT);
  }
}
