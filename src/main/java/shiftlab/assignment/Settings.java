package shiftlab.assignment;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import shiftlab.account.Names;
import shiftlab.http.Messages;
import shiftlab.marking.FeedbackLevel;
import shiftlab.problem.Exercise;
import shiftlab.search.Notation;

/**
 * Everything that an instructor chooses for an assignment.
 *
 * @param instructions the instructor's own words, or empty for the lab's usual task
 * @param groups empty if it is for everyone
 */
public record Settings(
    String title,
    String instructions,
    Tasks tasks,
    Schedule schedule,
    Rules rules,
    Grading grading,
    List<String> groups) {
  public static final int MAX_TITLE = 200;
  public static final int MAX_INSTRUCTIONS = 5_000;

  public Settings {
    groups = groups.stream().distinct().sorted(Comparator.comparing(Names::sortKey)).toList();
  }

  /**
   * The messages in which to speak of the assignment as a whole. A student's task may have another
   * notation.
   */
  public Messages wording(Messages messages) {
    return grading.wording(messages).writing(tasks.notation());
  }

  public Settings forGroups(List<String> chosen) {
    return new Settings(title, instructions, tasks, schedule, rules, grading, chosen);
  }

  public Settings titled(String other) {
    return new Settings(other, instructions, tasks, schedule, rules, grading, groups);
  }

  public Settings with(Tasks other) {
    return new Settings(title, instructions, other, schedule, rules, grading, groups);
  }

  public Settings with(Schedule other) {
    return new Settings(title, instructions, tasks, other, rules, grading, groups);
  }

  public Settings with(Rules other) {
    return new Settings(title, instructions, tasks, schedule, other, grading, groups);
  }

  public Settings with(Grading other) {
    return new Settings(title, instructions, tasks, schedule, rules, other, groups);
  }

  /** What students are given. A student keeps all of it from when their task is frozen. */
  public record Tasks(String setId, CodingMode coding, Notation notation, Programs programs) {
    public static final String HANDOUT = "lab5";

    /** Stands for a set's id where each student gets a generated variant of their own. */
    public static final String PERSONAL = "personal";

    public Tasks from(String otherSet) {
      return new Tasks(otherSet, coding, notation, programs);
    }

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

  /** Which algorithm a student programs. The first is the handout's rule. The names are stored. */
  public enum Programs {
    EVEN_RABIN_KARP,
    ODD_RABIN_KARP,
    RABIN_KARP,
    KMP;

    public Exercise of(int listNumber) {
      boolean even = listNumber % 2 == 0;
      boolean rabinKarp =
          switch (this) {
            case EVEN_RABIN_KARP -> even;
            case ODD_RABIN_KARP -> !even;
            case RABIN_KARP -> true;
            case KMP -> false;
          };
      return rabinKarp ? Exercise.RABIN_KARP : Exercise.KMP;
    }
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
        "",
        new Tasks(Tasks.HANDOUT, CodingMode.ASSIGNED, Notation.HANDOUT, Programs.EVEN_RABIN_KARP),
        new Schedule(
            now.truncatedTo(ChronoUnit.MINUTES), due.toInstant(), due.plusWeeks(1).toInstant()),
        new Rules(3, FeedbackLevel.HINTS, Solutions.AFTER_CLOSING, false),
        Grading.DEFAULT,
        List.of());
  }
}
